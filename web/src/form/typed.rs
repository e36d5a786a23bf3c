//! Numbers as people type them.

/// The plain decimal that `text` stands for, in a field of that unit. Text that is not clearly one number comes back
/// as it was typed, for the engine to refuse.
pub fn number(text: &str, unit: &str) -> String {
    let spellings: &[&str] = match unit {
        "GJ" => &["gigajoules", "gigajoule", "gj"],
        "m³" => &["m³", "m3"],
        "therms" => &["therms", "therm"],
        _ => &[unit],
    };
    let lower = text.trim().to_ascii_lowercase();
    let bare = spellings.iter().find_map(|suffix| lower.strip_suffix(suffix)).unwrap_or(&lower).trim_end();
    let (sign, unsigned) = bare.strip_prefix(['-', '−']).map_or(("", bare), |rest| ("-", rest));
    let digits = unsigned.strip_prefix('$').filter(|_| unit.starts_with('$')).unwrap_or(unsigned).trim_start();
    plain(digits).map_or_else(|| text.trim().into(), |digits| [sign, &digits].concat())
}

fn plain(text: &str) -> Option<String> {
    let ungrouped = |whole: &str| {
        let mut groups = whole.split(|letter: char| letter == ',' || letter.is_whitespace());
        let first = groups.next()?;
        let mut digits = String::from(first);
        for group in groups {
            (group.len() == 3 && (1..=3).contains(&first.len()) && !first.starts_with('0'))
                .then(|| digits.push_str(group))?;
        }
        Some(digits)
    };
    let (whole, places) = match (text.split_once('.'), ungrouped(text)) {
        (Some((whole, places)), _) => (ungrouped(whole)?, places),
        (None, Some(whole)) => (whole, ""),
        // A comma that cannot be between thousands is a decimal comma.
        (None, None) => text.split_once(',').and_then(|(whole, places)| Some((ungrouped(whole)?, places)))?,
    };
    let all_digits = whole.bytes().chain(places.bytes()).all(|byte| byte.is_ascii_digit());
    (all_digits && whole.len() + places.len() > 0)
        .then(|| if places.is_empty() { whole } else { [&whole, ".", places].concat() })
}

#[cfg(test)]
mod tests {
    use super::number;

    #[test]
    fn usual_spellings_are_read() {
        for (typed, unit, plain) in [
            ("1,204.5", "GJ", "1204.5"),
            (" 12 GJ", "GJ", "12"),
            ("12.", "GJ", "12"),
            ("1 204,5", "GJ", "1204.5"),
            ("12,5", "GJ", "12.5"),
            ("0,125", "GJ", "0.125"),
            ("1,204", "GJ", "1204"),
            ("250m3", "m³", "250"),
            ("−$1,003.62", "$", "-1003.62"),
            ("3.09 %", "%", "3.09"),
        ] {
            assert_eq!(number(typed, unit), plain, "{typed}");
        }
    }

    #[test]
    fn anything_doubtful_is_left_for_the_engine_to_refuse() {
        for typed in ["12 therms", "1,2,3", "1.204,5", "$12", "12 5", "ten", "GJ"] {
            assert_eq!(number(typed, "GJ"), typed);
        }
    }
}
