//! The account calculations. Each one's form is made from its fields, so a new one needs no new view.

use crate::{
    chrome,
    form::{Form, item},
    inputs::premises,
    page::{Edit, Page, key_of},
    view::{self, Screen},
    widgets::{
        self, button,
        fields::{self, named, option},
        problem, rows, statement, table, text,
    },
};
use gasbill_model::{Date, Input, Refusal, tariff::Tariffs};
use gasbill_rating::{
    Account, CALCULATIONS, Calculation, Job, Service, Step, account,
    request::{Field, Kind, unknown},
};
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

/// Each calculation keeps its own figures. The schedule and area are everyone's.
fn key(calculation: &Calculation, name: &str) -> String {
    if matches!(name, "schedule" | "area") { name.into() } else { [calculation.id, ".", name].concat() }
}

fn fields_for(calculation: &Calculation, service: Service) -> Vec<Field> {
    let mut fields = (calculation.fields)();
    fields.retain(|field| calculation.takes(service, field.name));
    fields
}

fn keys(form: &Form, service: Service) -> Vec<String> {
    let calculation = chosen(form, service);
    [KEY.into()]
        .into_iter()
        .chain(fields_for(calculation, service).iter().map(|field| key(calculation, field.name)))
        .collect()
}

/// Opens the first row of each list that must have one. No figure is ever suggested here.
fn suggest(form: &mut Form, service: Service, _: Date) {
    let calculation = chosen(form, service);
    form.suggest(KEY, calculation.id);
    for field in fields_for(calculation, service).iter().filter(|field| field.required) {
        let list = key(calculation, field.name);
        if let (Kind::List(kind), false) = (field.kind, form.has(&list)) {
            let column =
                if let Kind::Object(columns) = kind { [".", columns()[0].name].concat() } else { String::new() };
            form.set(&(item(&list, 0) + &column), "");
        }
    }
}

/// The request, and its result.
pub fn compute(page: &Page, tariffs: &'static Tariffs) -> Result<(Input, Account), Refusal> {
    let (calculation, named) = (chosen(&page.form, page.service), page.form.text(KEY));
    if page.from_link && named != calculation.id {
        let ids: Vec<&str> = offered(page.service).map(|each| each.id).collect();
        return Err(unknown(KEY, "calculation on this schedule called", named, &ids));
    }
    let mut fields = vec![(KEY.into(), Input::Text(calculation.id.into()))];
    fields.extend(page.form.input(&fields_for(calculation, page.service), &|name| key(calculation, name)));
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
    let control = |field: &Field| match (field.name, field.kind) {
        ("schedule" | "area", _) => Html::default(),
        (name, Kind::List(_)) => {
            rows::list(page, &key(calculation, name), field, &|column| calculation.takes(service, column.name))
        }
        (name, _) => fields::control(page, &key(calculation, name), field),
    };
    let fields = html! { <>
        {premises::town(page)}
        {premises::schedule(page, "Rate schedule")}
        {fields::segments(page, "The job", Job::ALL.into_iter().filter_map(job).collect())}
        {picker}
        {fields_for(calculation, service).iter().map(control).collect::<Html>()}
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
    let step = |step: &Step| {
        let source = step.source.map(text::citation).unwrap_or_default();
        table::row("", &text::plain(&step.label), table::detail(&source), &[text::plain(&step.value)])
    };
    let to_bill = account.gj.map(|gj| {
        let open = chrome::open(page, &view::BILL);
        let edit = Edit::new(move |form| {
            (open.apply)(form);
            ["m3", "therms", "gj_per_m3", "unit"].iter().for_each(|key| form.remove(key));
            form.set("gj", &gj.to_string());
        });
        button("", "Price a bill with it", page.on(edit))
    });
    html! {
        <section class="card">
            <div class="top">
                {statement::headline("total", account.label, Some(figure(account)), "")}
                {statement::letterhead(page.service, chosen(&page.form, page.service).title.into())}
            </div>
            {table::table("steps", "The working", &["Step", "Figure"], account.steps.iter().map(step).collect())}
            {statement::notices(&account.notices)}
            {statement::actions(page, Some(&view::TOOLS), to_bill.unwrap_or_default())}
        </section>
    }
}
