//! One bill.

mod csv;
mod lines;
mod share_chart;

use crate::{
    chrome,
    host::host,
    inputs::{self, options, period, premises},
    page::{Edit, Page},
    view::{self, Screen},
    widgets::{self, button, problem, text},
};
use gasbill_model::{Money, number, words};
use gasbill_rating::{Bill, BillRequest, Request, Service, bill};
use std::rc::Rc;
use yew::prelude::*;

pub const SCREEN: Screen = Screen { view: &view::BILL, keys, suggest: period::suggest, render };

const TOTAL: &str = "Estimated total";

pub fn keys(_: &crate::form::Form) -> Vec<String> {
    let mut keys = inputs::keys_of::<BillRequest>();
    keys.push("unit".into());
    keys
}

/// The fields of a bill request.
pub fn fields(page: &Page) -> Html {
    html! { <>{premises::town(page)}{premises::kind(page)}{period::fields(page)}{premises::schedule(page, "Rate schedule")}{options::fields(page, options::For::OneBill)}</> }
}

fn render(page: &Page) -> Html {
    let bill = page.answer(|tariffs| bill(tariffs, &BillRequest::read(&page.input::<BillRequest>())?));
    let fields = fields(page);
    widgets::workbench(
        fields,
        bill.map_or_else(|| problem::card(page, "total", TOTAL), |bill| statement(page, Rc::new(bill))),
    )
}

/// Whose bill it is: utility, schedule and area.
pub fn letterhead(service: Service, period: String) -> Html {
    let Service { utility, schedule, area, .. } = service;
    html! {
        <div class="letterhead">
            <p><b>{utility.name.as_str()}</b>{[" · ", &area.name].concat()}</p>
            <p>{[&schedule.short_name, ": ", &schedule.name].concat()}</p>
            <p>{period}</p>
        </div>
    }
}

/// The date of the rates, which is always in view.
pub fn rates_line(bill: &Bill) -> Html {
    let dates =
        ["Rates of ", &bill.rates_effective.in_words(), ", confirmed through ", &bill.confirmed_through.in_words()]
            .concat();
    html! { <p class="rates-date">{dates}{". An independent estimate, not a bill."}</p> }
}

/// Print, copy and, on our own site, save.
pub fn actions(page: &Page, first: Html) -> Html {
    let (open, from) = (chrome::open(page, &view::SAVED), page.form.text("view").to_owned());
    let save = Edit::new(move |form| {
        let from = if from.is_empty() { view::BILL.id } else { &from };
        let kept = form.clone();
        (open.apply)(form);
        kept.under("renewable_percent").for_each(|(key, text)| form.set(key, text));
        form.set("saving", from);
    });
    html! {
        <div class="actions">
            if !page.embedded {
                {button("primary", "Save", page.on(save))}
                {button("", "Copy link", copy_link(page))}
            }
            {widgets::print_button()}
            {first}
        </div>
    }
}

/// A page that was opened bare has no link until something is edited.
fn copy_link(page: &Page) -> Callback<MouseEvent> {
    let link = page.link.clone();
    Callback::from(move |_| host().copy_link(&link))
}

fn statement(page: &Page, bill: Rc<Bill>) -> Html {
    let period = [&text::days(bill.from, bill.to), " · ", &words::count(bill.days.into(), "day")].concat();
    let mut figures = vec![("Gas used", number::tidy(bill.gj, 3) + " GJ"), ("A day", bill.per_day.in_dollars())];
    figures.extend(bill.per_gj.map(Money::in_dollars).map(|cost| ("A GJ, all in", cost)));
    figures.extend(bill.daily_demand_gj.map(|gj| ("Daily Demand", number::tidy(gj, 3) + " GJ")));
    let for_csv = bill.clone();
    let download = Callback::from(move |_| {
        host().download(&format!("gas-bill-{}.csv", for_csv.to), "text/csv", &csv::of_bills(&[&for_csv]))
    });
    html! {
        <section class="card statement">
            <div class="top">{widgets::headline("total", TOTAL, Some(bill.total.in_dollars()))}{letterhead(page.service, period)}</div>
            {rates_line(&bill)}
            {widgets::figures(&figures)}
            {share_chart::view(&bill)}
            {lines::view(&bill)}
            {widgets::notices(&bill.notices)}
            {actions(page, button("", "Download CSV", download))}
        </section>
    }
}
