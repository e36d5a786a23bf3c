use super::{Render, Table, notes, optional, wrapped};
use gasbill_model::{Money, number};
use gasbill_rating::{Comparison, Eligible, History, RenewableChoice, Year};

impl Render for Year {
    fn render(&self) -> String {
        let mut table = Table::new("lrrrrr", &["Month", "GJ", "Charges", "Fee", "Taxes", "Total"]);
        for bill in &self.bills {
            let [charges, fee, taxes, total] = [bill.charges, bill.fee, bill.taxes, bill.total].map(Money::in_dollars);
            table.row(&[&bill.from.month(), &number::tidy(bill.gj, 3), &charges, &fee, &taxes, &total]);
        }
        table.row(&[&"Year", &number::tidy(self.gj, 3), &"", &"", &"", &self.total.in_dollars()]);
        let (first, payment) = (&self.bills[0], self.monthly_payment.in_dollars());
        format!(
            "{} in {}\n\n{table}\nEqual monthly payment: {payment}\n{}",
            first.schedule,
            first.area,
            notes(&self.notices)
        )
    }
}

impl Render for Comparison {
    fn render(&self) -> String {
        let against = if self.current_total.is_some() { "Against yours" } else { "" };
        let mut table = Table::new("llrr", &["Schedule", "Eligible", "A year", against]);
        for option in &self.options {
            let eligible = match option.eligible {
                Eligible::Yes => "yes",
                Eligible::Conditional => "conditional",
                Eligible::No => "no",
            };
            table.row(&[
                &option.schedule,
                &eligible,
                &optional(option.total),
                &option.difference.map(Money::signed).unwrap_or_default(),
            ]);
            for text in option.price_warning.iter().chain([&option.reason]) {
                table.row(&[&wrapped(text, "    ", "    ")]);
            }
        }
        format!("{} GJ a year\n\n{table}{}", number::tidy(self.gj, 3), notes(&self.notices))
    }
}

impl Render for RenewableChoice {
    fn render(&self) -> String {
        let mut table = Table::new("lr", &[]);
        table.row(&[&"Extra a month", &self.extra_per_month.in_dollars()]);
        table.row(&[&"Extra a year", &self.extra_per_year.in_dollars()]);
        table.row(&[&"Tonnes of CO₂e avoided", &self.tonnes_avoided.map_or("unknown".into(), number::grouped)]);
        table.row(&[&"Cost of a tonne", &optional(self.per_tonne)]);
        let warning = self.price_warning.as_deref().unwrap_or_default();
        format!("{} against {}\n\n{table}{warning}{}", self.schedule, self.base_schedule, notes(&self.notices))
    }
}

impl Render for History {
    fn render(&self) -> String {
        let mut table = Table::new("llrrl", &["From", "To", "GJ", "Total", ""]);
        for period in &self.periods {
            let mark = if period.older_than_rates { "older than our rates" } else { "" };
            let total = optional(period.bill.as_ref().map(|bill| bill.total));
            table.row(&[&period.from, &period.to, &number::tidy(period.gj, 3), &total, &mark]);
        }
        table.row(&[&"Total", &"", &"", &self.total.in_dollars()]);
        format!("{table}{}", notes(&self.notices))
    }
}
