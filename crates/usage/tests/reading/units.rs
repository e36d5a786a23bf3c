//! Units and decimal marks.

use crate::support::*;
use gasbill_model::Code;

fn january(heading: &str, figure: &str) -> String {
    format!("Month\t{heading}\nJan 2026\t{figure}")
}

#[test]
fn each_unit_has_its_own_worth() {
    for (heading, gj) in [
        ("Gigajoules", "100"),
        ("MJ", "0.1"),
        ("Usage (therms)", "10.55056"),
        ("Dth", "105.5056"),
        ("MMBtu", "105.5056"),
        ("kBtu (thousand Btu)", "0.1055056"),
        ("Gas (kWh)", "0.36"),
        ("m³", "4"),
        ("Mètres cubes", "4"),
        ("Cubic feet", "0.113267386368"),
        ("CCF", "11.3267386368"),
        ("Volume (100 cubic feet)", "11.3267386368"),
        ("Mcf", "113.267386368"),
    ] {
        check(january(heading, "100"), "gj_per_m3=0.04", &[&format!("2026-01-01 2026-01-31 {gj}")]);
    }
}

#[test]
fn portfolio_managers_m_is_a_million() {
    let file = |unit| format!("Start Date,End Date,Usage/Quantity,Usage Units\n2026-01-01,2026-01-31,1,{unit}");
    for (unit, gj) in [
        ("MCF", "1132.67386368"),
        ("MCF(million cubic feet)", "1132.67386368"),
        ("kcf (thousand cubic feet)", "1.13267386368"),
        ("ccf (hundred cubic feet)", "0.113267386368"),
        ("MBtu/MMBtu (million Btu)", "1.055056"),
        ("MBtu (million Btu)", "1.055056"),
        ("cm (Cubic meters)", "0.04"),
    ] {
        check(file(unit), "gj_per_m3=0.04", &[&format!("2026-01-01 2026-01-31 {gj}")]);
    }
    asked(january("Usage (MBtu)", "1"), "", "unit");
}

#[test]
fn a_volume_names_the_heat_content_assumed() {
    noted(&check(january("m3", "100"), "", &["2026-01-01 2026-01-31 3.874"]), "heat_content", "0.03874");
    refused(january("m3", "100"), "gj_per_m3=38.7", Code::InvalidInput, "from 0.01 to 0.15");
}

#[test]
fn a_name_in_the_title_is_not_a_unit() {
    asked(format!("CF Properties Ltd\n{}", january("Usage", "1")), "", "unit");
}

#[test]
fn an_answer_is_never_dropped_in_silence() {
    refused(january("therms", "1"), "unit=gj", Code::InvalidInput, "says that it is in therms");
    refused(january("GJ", "1.5"), "decimal_mark=comma", Code::InvalidInput, "cannot have a decimal comma");
    refused(january("GJ", "1"), "colour=red", Code::InvalidInput, "no option “colour”");
    noted(&usage(january("GJ", "1"), "date_order=dmy"), "option_unused", "date order");
}

#[test]
fn the_decimal_mark_comes_from_the_file_or_is_asked() {
    for (file, gj) in [
        ("Month\tGJ\nJan 2026\t1,234\nFeb 2026\t0,5", "1.234"),
        ("Month\tGJ\tCost\nJan 2026\t1,234\t$9,870.50", "1234"),
        ("Month\tGJ\nJan 2026\t1,234\nFeb 2026\t987", "1234"),
        ("Month,GJ\nJan 2026,1.234", "1.234"),
        ("Month;GJ\nJan 2026;1,234", "1.234"),
    ] {
        let usage = usage(file, "");
        assert_eq!(usage.periods[0].gj.to_string(), gj, "{file}");
        noted(&usage, "decimal_mark", &format!("is {gj}."));
    }
    assert_eq!(asked(january("GJ", "1,234"), "", "decimal_mark"), ["point", "comma"]);
    check(january("GJ", "1,234"), "decimal_mark=comma", &["2026-01-01 2026-01-31 1.234"]);
    asked("Month;GJ\nJan 2026;1.234", "", "decimal_mark");
}

#[test]
fn a_figure_split_by_its_own_comma_is_refused() {
    refused("Month,GJ\nJan 2026,987\nFeb 2026,1,234", "", Code::InvalidInput, "“1,234” may be one number or two");
}
