//! Bills as a spreadsheet.

use crate::{host::host, widgets::button};
use gasbill_rating::Bill;
use yew::prelude::*;

const HEADINGS: &str = "Schedule,Area,Group,Line,From,To,Quantity,Unit,Rate,Amount,Source\r\n";

pub fn download_button(label: &'static str, bills: Vec<Bill>) -> Html {
    let download = move |_| {
        let (Some(first), Some(last)) = (bills.first(), bills.last()) else { return };
        host().download(&format!("gas-{}-to-{}.csv", first.from, last.to), "text/csv", &of_bills(&bills));
    };
    button("", label, download.into())
}

/// A row for each line and each bill's total. The byte-order mark tells Excel that it is UTF-8.
fn of_bills(bills: &[Bill]) -> String {
    let mut csv = ["\u{feff}", HEADINGS].concat();
    for bill in bills {
        let whose = [text(bill.schedule), text(bill.area)].join(",");
        for line in &bill.lines {
            let mut sources: Vec<String> =
                line.components.iter().map(|component| component.source.citation()).collect();
            sources.dedup();
            let (group, label, unit, sources) =
                (text(line.group), text(&line.label), text(line.unit), text(&sources.join("; ")));
            csv += &format!(
                "{whose},{group},{label},{},{},{},{unit},{},{},{sources}\r\n",
                line.from, line.to, line.quantity, line.rate, line.amount
            );
        }
        csv += &format!("{whose},,Total,{},{},{},GJ,,{},\r\n", bill.from, bill.to, bill.gj, bill.total);
        bill.notices.iter().for_each(|notice| csv += &format!("{whose},Notice,{},,,,,,,\r\n", text(&notice.message)));
    }
    csv
}

/// A cell that a spreadsheet will not run as a formula.
fn text(value: &str) -> String {
    let mut cell = String::from(if value.trim_start().starts_with(['=', '+', '-', '@']) { "\"'" } else { "\"" });
    value.chars().for_each(|letter| cell.extend(std::iter::repeat_n(letter, if letter == '"' { 2 } else { 1 })));
    cell + "\""
}

#[cfg(test)]
mod tests {
    use super::text;

    #[test]
    fn text_stays_text() {
        assert_eq!(text("=SUM(A1)"), "\"'=SUM(A1)\"");
        assert_eq!(text("\t@cmd"), "\"'\t@cmd\"");
        assert_eq!(text("a \"b\", c"), "\"a \"\"b\"\", c\"");
    }
}
