//! What a year will cost.

mod history;
mod months;

use crate::{
    chrome, csv,
    form::Form,
    inputs::{
        options::{self, For},
        premises,
        year_of_gas::{self, Way},
    },
    page::Page,
    view::{self, Screen},
    widgets::{self, button, problem, statement, text},
};
use gasbill_model::{Input, Refusal, tariff::Tariffs};
use gasbill_rating::{Request, Service, Year, YearRequest, year};
use yew::prelude::*;

pub const SCREEN: Screen = Screen { view: &view::YEAR, keys, suggest: year_of_gas::suggest, render };

pub const TOTAL: &str = "Estimated year";

fn keys(form: &Form, _: Service) -> Vec<String> {
    let older = (Way::of(form) == Way::History).then(|| history::OLDER.into());
    year_of_gas::keys(form).chain(For::Months.keys()).chain(older).collect()
}

/// The request, and its result.
pub fn compute(page: &Page, tariffs: &'static Tariffs) -> Result<(Input, Year), Refusal> {
    let (fields, notices) = year_of_gas::fields_of::<YearRequest>(page)?;
    let input = Input::Object(fields);
    let mut year = year(tariffs, &YearRequest::read(&input)?)?;
    year.notices.splice(0..0, notices);
    Ok((input, year))
}

fn render(page: &Page) -> Html {
    // The history comes first, because it can be priced even when it is too short to make a year.
    let mut history = history::price(page);
    let year = page.answer(|tariffs| Ok(compute(page, tariffs)?.1));
    if let (Some(year), Some(Ok(history))) = (&year, &mut history) {
        history.notices.retain(|notice| !year.notices.contains(notice));
    }
    let fields = html! { <>
        {premises::town(page)}
        {premises::kind(page)}
        {year_of_gas::fields(page)}
        {premises::schedule(page, "Rate schedule")}
        {options::fields(page, For::Months)}
        {year_of_gas::what_if(page)}
    </> };
    let year = year.map_or_else(|| problem::card(page, "total", TOTAL), |year| result(page, year));
    widgets::workbench(fields, html! { <>{year}{history.map(|history| history::view(page, history))}</> })
}

fn result(page: &Page, year: Year) -> Html {
    let mut figures =
        vec![("Equal monthly payment", year.monthly_payment.in_dollars()), ("Gas used", text::gj(year.gj))];
    figures.extend(year.what_if_difference.map(|difference| ("From your what-if", difference.signed())));
    let (period, rates) = (text::year_from(year.bills[0].from.month()), year.bills[11].rates_effective);
    let others = html! { <>
        {csv::download_button("Download CSV", year.bills.clone())}
        if !page.embedded { {button("", "Compare schedules", page.on(chrome::open(&view::COMPARE)))} }
    </> };
    html! {
        <section class="card">
            {statement::top(page.service, "total", TOTAL, year.total.in_dollars(), period, rates)}
            {statement::figures(&figures)}
            {months::view(&year)}
            {statement::notices(&year.notices)}
            {statement::actions(page, Some(&view::YEAR), others)}
        </section>
    }
}
