//! A request for each command, shown by its `--help`.

pub const BILL: &str =
    r#"{"schedule": "png/RS1", "area": "png-west", "from": "2026-05-01", "to": "2026-05-31", "gj": "10"}"#;

pub const YEAR: &str =
    r#"{"schedule": "png/RS1", "area": "png-west", "start": "2026-07", "annual_gj": "66", "town": "Terrace"}"#;

pub const COMPARE: &str = r#"{"utility": "fortisbc", "use": "commercial", "area": "mainland", "start": "2026-07",
   "annual_gj": "1950", "town": "Kelowna", "current_schedule": "fortisbc/2"}"#;

pub const RENEWABLE: &str = r#"{"schedule": "fortisbc/1", "area": "mainland", "start": "2026-07",
   "annual_gj": "90", "town": "Victoria", "renewable_percent": "25"}"#;

pub const ACCOUNT: &str = r#"{"calculation": "service_line", "length_m": "30", "pipe_mm": "42"}"#;

pub const HISTORY: &str = r#"{"schedule": "fortisbc/1", "area": "mainland", "periods": [
    {"from": "2025-10-15", "to": "2025-11-14", "gj": "7.3"},
    {"from": "2025-12-12", "to": "2026-01-13", "gj": "10.6"}]}"#;

pub const CHECK: &str = r#"{"schedule": "fortisbc/1", "area": "mainland", "from": "2025-10-15", "to": "2025-11-14",
   "gj": "7.3", "billed_total": "104.88"}"#;

pub const CHANGE: &str = r#"{"before": {"schedule": "fortisbc/1", "area": "mainland",
              "from": "2026-06-01", "to": "2026-06-30", "gj": "4"},
   "after":  {"schedule": "fortisbc/1", "area": "mainland",
              "from": "2026-07-01", "to": "2026-07-31", "gj": "3"}}"#;

pub fn example(request: &str) -> String {
    format!("A request is JSON, such as:\n  {request}")
}
