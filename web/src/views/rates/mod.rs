//! A schedule's prices on any day, laid out like its filed table.

mod price_chart;

use crate::{
    form::Form,
    inputs::premises,
    page::Page,
    view::{self, Screen},
    widgets::{
        self,
        fields::{self, named},
        problem, statement, table, text,
    },
};
use gasbill_model::{Code, Date, Input, Refusal, number, tariff::Source};
use gasbill_rating::{
    RateRow, RateTable, Service,
    request::{At, Value},
    tariff::Mark,
};
use yew::prelude::*;

pub const SCREEN: Screen = Screen { view: &view::RATES, keys: |_, _| vec![DAY.into()], suggest, render };

const DAY: &str = "on";
const LABEL: &str = "Rates in force on";
const IN_FORCE: &str = "In force since";

fn suggest(form: &mut Form, service: Service, today: Date) {
    form.suggest(DAY, &today.max(service.offer.first_day()).to_string());
}

fn tables(page: &Page) -> Result<Vec<RateTable>, Refusal> {
    if page.form.text(DAY).is_empty() {
        return Err(Code::MissingInput.at(DAY, "The day is missing. Choose one."));
    }
    let day = Date::read_at(&Input::Text(page.form.text(DAY).into()), At { path: DAY, label: "The day" })?;
    page.service.rate_tables(day).map_err(|refusal| refusal.code.at(DAY, &refusal.message))
}

fn render(page: &Page) -> Html {
    let tables = page.answer(|_| tables(page));
    let fields = html! { <>{premises::town(page)}{premises::schedule(page, "Rate schedule")}{fields::date(page, named(DAY, LABEL, ""))}</> };
    widgets::workbench(
        fields,
        tables.map_or_else(|| problem::card(page, "since", IN_FORCE), |tables| result(page, &tables)),
    )
}

fn result(page: &Page, tables: &[RateTable]) -> Html {
    let (service, day) = (page.service, page.form.date(DAY).unwrap_or(page.today));
    let (rule, since) = (&service.schedule.eligibility, service.rates_effective(day));
    let mut sources: Vec<&Source> = Vec::new();
    let tables: Html = tables.iter().map(|table| one_table(table, &mut sources)).collect();
    let source = |(index, source): (usize, &&Source)| html! { <li><b>{index + 1}</b>{statement::source(source)}</li> };
    let confirmed = service.schedule.confirmed_through;
    let lapsed = format!("These prices are confirmed through {confirmed}. They may have changed by {day}.");
    html! { <>
        <section class="card">
            {statement::top(service, "since", IN_FORCE, since.in_words(), String::new(), since)}
            if day > confirmed { <p class="note warning">{text::plain(&lapsed)}</p> }
            <div><h3>{"Who qualifies"}</h3><p>{rule.who.as_str()}{" "}{rule.condition.as_deref()}</p></div>
            {tables}
            <div><h3>{"Sources"}</h3><ol class="footnotes">{sources.iter().enumerate().map(source).collect::<Html>()}</ol></div>
            {statement::actions(page, None, Html::default())}
        </section>
        {price_chart::view(service, day)}
    </> }
}

/// Adds each new source to `sources`, whose positions are the footnotes.
fn one_table(rates: &RateTable, sources: &mut Vec<&'static Source>) -> Html {
    let (mut rows, mut group) = (Vec::new(), "");
    for RateRow { group: heading, label, about, rate, unit, source } in &rates.rows {
        if std::mem::replace(&mut group, heading) != *heading {
            rows.push(html! { <tr class="section"><th colspan="3" scope="rowgroup">{*heading}</th></tr> });
        }
        let footnote = source.map(|source| {
            let known = sources.iter().position(|known| *known == source);
            sources.extend(known.is_none().then_some(source));
            html! { <>
                <sup><span class="unseen">{", source"}</span>{format!(" {}", known.map_or(sources.len(), |at| at + 1))}</sup>
                if source.mark == Mark::Derived { {" "}<b class="mark caution">{"Derived"}</b> }
            </> }
        });
        let class = if source.is_some() { "" } else { "strong" };
        rows.push(table::row(
            class,
            label,
            html! { <>{footnote}{table::detail(about)}</> },
            &[number::dollars(*rate), (*unit).into()],
        ));
    }
    table::table(
        "",
        rates.season.unwrap_or("Prices, before fees and taxes"),
        &["Charge", "Price", "Per"],
        rows.into_iter().collect(),
    )
}
