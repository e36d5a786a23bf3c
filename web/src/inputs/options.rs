//! The optional fields of a bill. Only those that the schedule uses are shown.

use crate::{
    form::{Form, item},
    page::{Edit, Page},
    widgets::{
        self, button,
        fields::{self, named, option},
        months, rows, text,
    },
};
use gasbill_model::Decimal;
use gasbill_rating::{Customer, Request, request::Field};
use yew::prelude::*;

const FOLDED: [&str; 6] = ["tomslake", "blend_percent", "daily_basic_charge", "pst_exempt", "taxes", "rates_on"];

/// Which of the fields a view can use.
#[derive(Clone, Copy, PartialEq)]
pub enum For {
    OneBill,
    /// Only what holds for both.
    TwoBills,
    /// Daily Demand comes from the months unless it is given.
    Months,
    /// The same, and the renewable share is asked for elsewhere.
    Comparison,
}

impl For {
    fn has(self, name: &str) -> bool {
        match name {
            "demand_history" => self == Self::OneBill,
            "curtailments" | "rates_on" => self != Self::TwoBills,
            _ => true,
        }
    }

    pub fn keys(self) -> impl Iterator<Item = String> {
        Customer::fields().into_iter().filter(move |field| self.has(field.name)).map(|field| field.name.into())
    }
}

pub fn fields(page: &Page, purpose: For) -> Html {
    let (service, all) = (page.service, Customer::fields());
    let shows = |name: &str| purpose.has(name) && service.takes(name);
    let folded = FOLDED.into_iter().filter(|name| shows(name)).map(|name| match service.charge_on_request() {
        Some(line) if name == "tomslake" => fields::flag(page, named(name, &line.label, &line.about), false),
        _ if name == "rates_on" && page.form.has(name) => {
            let undo = button("quiet", "Use each day's own rates", page.on(Edit::remove(name)));
            html! { <>{fields::standard(page, &all, name)}{undo}</> }
        }
        _ => fields::standard(page, &all, name),
    });
    html! { <>
        if purpose != For::Comparison { {renewable(page, &all)} }
        if shows("daily_demand_gj") { {demand(page, &all, purpose)} }
        if shows("curtailments") { {curtailments(page, &all)} }
        {fee(page, &all)}
        {widgets::more(page, "More options", &FOLDED, folded.collect())}
    </> }
}

fn renewable(page: &Page, all: &[Field]) -> Html {
    let Some(rule) = &page.service.schedule.renewable else { return Html::default() };
    let Some(step) = rule.step_percent else { return fields::standard(page, all, "renewable_percent") };
    let shares =
        (1..).map(|count| (step * Decimal::from(count)).normalize()).take_while(|share| *share <= Decimal::ONE_HUNDRED);
    let options = shares.map(|share| share.to_string()).map(|share| option(&share, &[&share, "%"].concat()));
    fields::choice(page, named("renewable_percent", "Renewable share", ""), options.collect())
}

fn fee(page: &Page, all: &[Field]) -> Html {
    let Some(fee) = &page.service.utility.fee else { return Html::default() };
    let is_charged = page.form.text("municipal_fee") == "true" || page.form.has("municipal_fee_percent");
    let toggle = Edit::new(move |form| {
        ["municipal_fee", "municipal_fee_percent"].iter().for_each(|key| form.remove(key));
        if !is_charged {
            form.set("municipal_fee", "true");
        }
    });
    let usual = fee.percent.on(page.today).map(|usual| format!(" ({}%)", usual.value.normalize())).unwrap_or_default();
    html! { <>
        {fields::checkbox(page, named("municipal_fee", &[fee.label.as_str(), &usual].concat(), &fee.about), is_charged, toggle)}
        if is_charged { {fields::standard(page, all, "municipal_fee_percent")} }
    </> }
}

fn curtailments(page: &Page, all: &[Field]) -> Html {
    let market = page.service.market_price_name();
    let shows = |column: &mut Field| {
        if column.name == "sumas_price" {
            column.hint = market.unwrap_or_default();
        }
        page.service.takes(column.name)
    };
    all.iter()
        .filter(|field| field.name == "curtailments")
        .map(|field| rows::list(page, field.name, field, &shows))
        .collect()
}

fn demand(page: &Page, all: &[Field], purpose: For) -> Html {
    const HISTORY: &str = "demand_history";
    const KNOWN: &str = "daily_demand_gj";
    let rule = match (&page.service.schedule.demand, purpose) {
        (Some(rule), For::OneBill) => rule,
        (_, For::TwoBills) => return fields::standard(page, all, KNOWN),
        _ => {
            let hint = "Leave it blank to work it out from the months.";
            return fields::number(page, named(KNOWN, "Daily Demand", hint), "GJ");
        }
    };
    let first = rule.history_starts(page.form.date("from").unwrap_or(page.today));
    let open_months = move |form: &mut Form| {
        (0..12).for_each(|index| form.set(&(item(HISTORY, index) + ".month"), &first.plus(index as i32).to_string()));
    };
    let start_again = Edit::new(move |form| {
        form.remove(HISTORY);
        open_months(form);
    });
    let switch = move |from, to| {
        Edit::new(move |form| {
            form.set_aside(from);
            form.take_back(to);
            if to == HISTORY && !form.has(HISTORY) {
                open_months(form);
            }
        })
    };
    let month = |index| {
        let month = page.form.month(&(item(HISTORY, index) + ".month"));
        (item(HISTORY, index) + ".gj", month.map_or("Unknown month".into(), text::short_month))
    };
    let by_months = page.form.has(HISTORY);
    let boxes = html! { <>
        if page.problem_at(HISTORY).is_some() { {button("", "Start again with the right months", page.on(start_again))} }
        {months::boxes(page, &(0..page.form.count(HISTORY)).map(month).collect::<Vec<_>>())}
    </> };
    let ways =
        vec![("I know it", !by_months, switch(HISTORY, KNOWN)), ("Work it out", by_months, switch(KNOWN, HISTORY))];
    html! { <>
        {fields::segments(page, "Your demand", ways)}
        if by_months {
            {rows::group(page, HISTORY, "Last contract year's gas (GJ)", "You can paste twelve from a spreadsheet.", boxes)}
        } else {
            {fields::standard(page, all, KNOWN)}
        }
    </> }
}
