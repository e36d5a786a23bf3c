//! One bill.

pub mod lines;
mod share_chart;

use crate::{
    csv,
    form::Form,
    inputs::{self, options, period, premises},
    page::Page,
    view::{self, Screen},
    widgets::{self, problem, statement, text},
};
use gasbill_model::{Input, Money, words};
use gasbill_rating::{Bill, BillRequest, Request, Service, bill};
use yew::prelude::*;

pub const SCREEN: Screen = Screen { view: &view::BILL, keys, suggest: period::suggest, render };

pub const TOTAL: &str = "Estimated total";

pub fn keys(_: &Form, _: Service) -> Vec<String> {
    let mut keys = inputs::keys_of::<BillRequest>();
    keys.push("unit".into());
    keys
}

pub fn request(page: &Page) -> Input {
    Input::Object(page.fields_of::<BillRequest>())
}

/// The fields of a bill request, with `others` after its days.
pub fn fields(page: &Page, others: Html) -> Html {
    html! { <>
        {premises::town(page)}
        {premises::kind(page)}
        {period::fields(page)}
        {others}
        {premises::schedule(page, "Rate schedule")}
        {options::fields(page, options::For::OneBill)}
    </> }
}

pub fn period_of(bill: &Bill) -> String {
    [&text::days(bill.from, bill.to), " · ", &words::count(bill.days.into(), "day")].concat()
}

fn render(page: &Page) -> Html {
    let bill = page.answer(|tariffs| bill(tariffs, &BillRequest::read(&request(page))?));
    let fields = fields(page, Html::default());
    widgets::workbench(fields, bill.map_or_else(|| problem::card(page, "total", TOTAL), |bill| result(page, bill)))
}

fn result(page: &Page, bill: Bill) -> Html {
    let mut figures = vec![("Gas used", text::gj(bill.gj)), ("Per day", bill.per_day.in_dollars())];
    figures.extend(bill.per_gj.map(Money::in_dollars).map(|cost| ("Per GJ, all in", cost)));
    figures.extend(bill.daily_demand_gj.map(|gj| ("Daily Demand", text::gj(gj))));
    html! {
        <section class="card">
            {statement::top(page.service, "total", TOTAL, bill.total.in_dollars(), period_of(&bill), bill.rates_effective)}
            {statement::figures(&figures)}
            {share_chart::view(&bill)}
            {lines::view(&bill)}
            {statement::notices(&bill.notices)}
            {statement::actions(page, Some(&view::BILL), csv::download_button("Download CSV", vec![bill.clone()]))}
        </section>
    }
}
