//! What was pasted: one figure, twelve, or a table for the file reader.

use crate::form::typed;
use gasbill_model::number;

/// More than would belong in one box.
pub fn is_table(text: &str) -> bool {
    text.trim().contains(['\n', '\r', '\t', ';']) || twelve_figures(text).is_some()
}

/// The figures as they were written, if the text is twelve and nothing else.
pub fn twelve_figures(text: &str) -> Option<Vec<String>> {
    let text = text.trim();
    let separators: [&[char]; 5] = [&['\n'], &['\r'], &['\t'], &[';'], &[',']];
    let separator = separators.into_iter().find(|separator| text.contains(*separator)).unwrap_or(&[' ']);
    let figures: Vec<String> = text.splitn(13, separator).map(|cell| cell.trim().trim_matches('"').into()).collect();
    let is_figure = |cell: &String| number::parse(&typed::number(cell, "GJ")).is_ok();
    (figures.len() == 12 && figures.iter().all(is_figure)).then_some(figures)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_row_or_a_column_is_twelve_figures() {
        for (figure, separator) in [("1,204.5", "\r\n"), ("12,5", "\t"), ("12,5", ";"), ("12.5", ", "), ("7", " ")] {
            assert_eq!(twelve_figures(&([figure; 12].join(separator) + "\n")).unwrap(), [figure; 12]);
        }
    }

    #[test]
    fn anything_else_goes_to_the_reader() {
        for text in [["1"; 11].join("\n"), ["1"; 13].join("\n"), ["1\t2"; 6].join("\n"), ["Jan\t2"; 12].join("\n")] {
            assert!(is_table(&text) && twelve_figures(&text).is_none(), "{text}");
        }
        assert!(!is_table("1,204.5\n"));
    }
}
