//! Results as readable tables.

mod account;
mod bills;
mod diff;
mod table;
mod tariffs;
mod usage;
mod years;

use gasbill_model::{Money, Notice, Refusal};
use table::Table;

const WIDTH: usize = 100;

pub trait Render {
    fn render(&self) -> String;
}

impl Render for Refusal {
    fn render(&self) -> String {
        let place = self.path.as_ref().or(self.field.as_ref());
        let place = place.map_or(String::new(), |at| format!(" ({at})"));
        let mut text = format!("gasbill: {}{place}: {self}", self.code.as_str());
        for choice in &self.choices {
            let option = self.field.as_deref().unwrap_or_default().replace('_', "-");
            text += &format!("\n  --{option} {:?}  {}", choice.value, choice.label);
        }
        text
    }
}

fn notes(notices: &[Notice]) -> String {
    notices.iter().map(|notice| format!("\n{}", wrapped(&notice.message, "* ", "  "))).collect()
}

fn wrapped(text: &str, first: &str, rest: &str) -> String {
    textwrap::fill(text, textwrap::Options::new(WIDTH).initial_indent(first).subsequent_indent(rest))
}

fn optional(amount: Option<Money>) -> String {
    amount.map(Money::in_dollars).unwrap_or_default()
}
