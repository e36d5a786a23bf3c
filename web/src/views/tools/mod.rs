//! The account calculations, grouped by the job at hand.

mod form;

use crate::{
    chrome,
    form::Form,
    host::host,
    inputs::premises,
    page::{Edit, Page, key_of},
    view::{self, Screen},
    widgets::{
        self, button,
        fields::{self, named, option},
        problem, statement, table, text,
    },
};
use form::{fields_for, key};
use gasbill_model::{Date, Input, Refusal, tariff::Tariffs, words};
use gasbill_rating::{Account, CALCULATIONS, Calculation, Job, Service, Step, account, request::unknown};
use std::rc::Rc;
use yew::prelude::*;

pub const SCREEN: Screen = Screen { view: &view::TOOLS, keys, suggest, render };

const KEY: &str = "calculation";

fn offered(service: Service) -> impl Iterator<Item = &'static Calculation> {
    CALCULATIONS.iter().filter(move |calculation| calculation.applies_to(service))
}

/// The one named if this service has it, or else another for the same job.
pub fn chosen(form: &Form, service: Service) -> &'static Calculation {
    let named = CALCULATIONS.iter().find(|calculation| calculation.id == form.text(KEY));
    let same = |same: fn(&Calculation, &Calculation) -> bool| {
        offered(service).find(|each| named.is_some_and(|named| same(each, named)))
    };
    let nearest = same(|a, b| a.id == b.id).or(same(|a, b| a.job == b.job));
    nearest.or(offered(service).next()).unwrap_or(&CALCULATIONS[0])
}

fn keys(form: &Form, service: Service) -> Vec<String> {
    let calculation = chosen(form, service);
    [KEY.into()]
        .into_iter()
        .chain(fields_for(calculation, service).iter().map(|field| key(calculation, field.name)))
        .collect()
}

/// No figure is ever suggested here.
fn suggest(typed: &mut Form, service: Service, _: Date) {
    let calculation = chosen(typed, service);
    typed.set(KEY, calculation.id);
    form::open_lists(typed, calculation, service);
}

/// The request, and its result.
pub fn compute(page: &Page, tariffs: &'static Tariffs) -> Result<(Input, Account), Refusal> {
    let (calculation, named) = (chosen(&page.form, page.service), page.typed.text(KEY));
    if page.from_link && page.typed.has(KEY) && named != calculation.id {
        let ids: Vec<&str> = offered(page.service).map(|each| each.id).collect();
        return Err(unknown(KEY, "calculation on this schedule called", named, &ids));
    }
    let mut fields = vec![(KEY.into(), Input::Text(calculation.id.into()))];
    fields.extend(form::read(page, calculation));
    let input = Input::Object(fields);
    let result = account(tariffs, &input);
    Ok((input, result.map_err(|refusal| refusal.code.at(&key(calculation, key_of(&refusal)), &refusal.message))?))
}

fn render(page: &Page) -> Html {
    let (service, calculation) = (page.service, chosen(&page.form, page.service));
    let account = page.answer(|tariffs| Ok(compute(page, tariffs)?.1));
    let job = |job: Job| {
        offered(service)
            .find(|each| each.job == job)
            .map(|first| (job.label(), job == calculation.job, Edit::set(KEY, first.id)))
    };
    let titles = offered(service).filter(|each| each.job == calculation.job).map(|each| option(each.id, each.title));
    let picker = fields::select(
        page,
        named(KEY, "Calculation", calculation.about),
        calculation.id,
        titles.collect(),
        Rc::new(|id| Edit::set(KEY, &id)),
    );
    let unanswered: Vec<_> =
        Job::ALL.into_iter().filter(|each| job(*each).is_none()).map(|job| words::quoted(job.label())).collect();
    let fields = html! { <>
        {premises::town(page)}
        {premises::schedule(page, "Rate schedule")}
        {fields::segments(page, "The job", Job::ALL.into_iter().filter_map(job).collect())}
        if !unanswered.is_empty() {
            <p class="hint">{["We do not have ", &service.utility.short_name, "'s terms for ", &words::list(unanswered, "or"), " on this schedule."].concat()}</p>
        }
        {picker}
        {form::view(page, calculation)}
    </> };
    widgets::workbench(
        fields,
        account.map_or_else(|| problem::card(page, "total", calculation.title), |account| result(page, &account)),
    )
}

pub fn figure(account: &Account) -> String {
    account.headline().unwrap_or_else(|| "Ask the utility".into())
}

fn result(page: &Page, account: &Account) -> Html {
    let (calculation, mut cited) = (chosen(&page.form, page.service), None);
    let step = |step: &Step| {
        let is_repeated = std::mem::replace(&mut cited, step.source) == step.source;
        let source = step.source.map(|source| if is_repeated { "Same source.".into() } else { text::citation(source) });
        table::row(
            "",
            &text::plain(&step.label),
            table::detail(&source.unwrap_or_default()),
            &[text::plain(&step.value)],
        )
    };
    let to_bill = account.gj.filter(|_| calculation.job == Job::ReadMeter).map(|gj| {
        let open = chrome::open(&view::BILL);
        let edit = Edit::new(move |form| {
            (open.apply)(form);
            ["m3", "therms", "gj_per_m3", "unit"].iter().for_each(|key| form.remove(key));
            form.set("gj", &gj.to_string());
            host().say("The gas is from the readings. Check the bill's first and last day.");
        });
        button("", "Price a bill with it", page.on(edit))
    });
    html! {
        <section class="card">
            <div class="top">
                {statement::headline("total", account.label, Some(figure(account)), "")}
                {statement::letterhead(page.service, calculation.title.into())}
            </div>
            {table::table("steps", "The working", &["Step", "Figure"], account.steps.iter().map(step).collect())}
            {statement::notices(&account.notices)}
            {statement::actions(page, Some(&view::TOOLS), to_bill.unwrap_or_default())}
        </section>
    }
}
