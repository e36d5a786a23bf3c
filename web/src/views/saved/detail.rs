//! One estimate: about to be saved, or as it was given.

use super::{
    OPENED, SAVING, list,
    quote::{self, Priced},
    record::{Entry, Quote, Record, Row},
    shelf::{Message, Shelf, new_id, now},
};
use crate::{
    chrome,
    form::link,
    page::{Edit, Page, Step},
    view,
    widgets::{self, button, print_button, table, text},
};
use web_sys::HtmlTextAreaElement;
use yew::{html::Scope, prelude::*};

pub const NAME: &str = "name";
pub const NOTE: &str = "note";

fn boxes(name: &str, note: &str, typed: &Callback<(&'static str, String)>) -> Html {
    let oninput = |field| {
        typed.reform(move |event: InputEvent| (field, event.target_unchecked_into::<HtmlTextAreaElement>().value()))
    };
    html! { <>
        <div class="field"><label for="name">{"Name"}</label><input id="name" autocomplete="off" value={name.to_owned()} oninput={oninput(NAME)} /></div>
        <div class="field">
            <label for="note">{"Note"}</label>
            <textarea id="note" rows="3" value={note.to_owned()} oninput={oninput(NOTE)} aria-describedby="note-hint" />
            <p class="hint" id="note-hint">{"The name and note are printed on the quote."}</p>
        </div>
    </> }
}

pub fn unsaved(page: &Page, link: &Scope<Shelf>) -> Html {
    let from = page.form.text(SAVING);
    let back = view::ALL.into_iter().find(|view| view.id == from).unwrap_or(&view::BILL);
    let cancel = button("", "Cancel", page.on(chrome::open(back)));
    let Priced { link: address, request, result, quote } = match quote::price(from, page.typed.clone()) {
        Ok(priced) => priced,
        Err(refusal) => {
            return html! { <div class="problem" role="alert"><p>{text::plain(&refusal.message)}</p><div class="actions">{cancel}</div></div> };
        }
    };
    let (name, note) = (page.form.text(NAME).to_owned(), page.form.text(NOTE).to_owned());
    let (saved_on, edition) = (page.today.to_string(), page.service.tariffs.edition.clone());
    let record = Record {
        id: String::new(),
        name,
        note,
        saved_on,
        saved_at: String::new(),
        edition,
        link: address,
        request,
        result,
        quote,
    };
    let typed = page.edit.reform(|(key, text): (&str, String)| Edit { step: Step::Same, ..Edit::set(key, &text) });
    let (sheet, boxes) = (sheet(&record), boxes(&record.name, &record.note, &typed));
    let save = link.callback(move |_| {
        Message::Save(Box::new(Entry::of(&Record { id: new_id(), saved_at: now(), ..record.clone() })))
    });
    let fields = html! { <>{boxes}<div class="actions">{widgets::submit("Save estimate", save)}{print_button()}{cancel}</div></> };
    widgets::workbench(fields, sheet)
}

pub fn saved(page: &Page, link: &Scope<Shelf>, entry: &Entry, record: &Record) -> Html {
    let id = entry.id.clone();
    let typed = link.callback(move |(field, text)| Message::Amend(id.clone(), field, text));
    let form = link::parse(&record.link);
    let reopen = form.clone().ok().map(|saved| button("", "Work on it again", page.on(quote::reopen(saved))));
    let fields = html! { <>
        {boxes(&record.name, &record.note, &typed)}
        <div class="actions">{print_button()}{reopen}{list::actions(link, entry)}</div>
        <div class="actions">{button("quiet", "All saved estimates", page.on(Edit::remove(OPENED)))}</div>
    </> };
    let edition = &page.service.tariffs.edition;
    let again =
        (record.edition != *edition).then(|| form.and_then(|form| quote::price(form.clone().text("view"), form)));
    let (notice, second) = match again {
        None => (None, None),
        Some(Err(refusal)) => (
            Some(["The rates have changed since, and cannot price it. ", &text::plain(&refusal.message)].concat()),
            None,
        ),
        Some(Ok(now)) if now.quote.rows == record.quote.rows => {
            (Some("The rates have been updated since, and give the same result.".into()), None)
        }
        Some(Ok(now)) => (
            Some(format!(
                "The rates have changed since. Given as {}, it is now {}.",
                record.quote.figure, now.quote.figure
            )),
            Some(now.quote),
        ),
    };
    let results = html! { <>
        {notice.map(|notice| html! { <p class="note warning on-screen">{notice}</p> })}
        {sheet(record)}
        if let Some(quote) = &second {
            <section class="card on-screen"><h2>{"At the rates now"}</h2>{body("total-now", quote, &["Tariff edition ", edition, "."].concat())}</section>
        }
    </> };
    widgets::workbench(fields, results)
}

/// The quote, as the customer gets it on paper.
fn sheet(record: &Record) -> Html {
    let given = format!(
        "Given on {}, under tariff edition “{}”. An independent estimate, not a bill.",
        record.saved_on, record.edition
    );
    html! {
        <section class="card" id="quote">
            <div>
                <h2 class="as-typed">{if record.name.trim().is_empty() { "Estimate".into() } else { record.name.clone() }}</h2>
                <p class="as-typed">{record.note.clone()}</p>
            </div>
            {body("total", &record.quote, &text::plain(&given))}
        </section>
    }
}

fn body(id: &'static str, quote: &Quote, footing: &str) -> Html {
    let row =
        |Row { label, detail, value }: &Row| table::row("", label, table::detail(detail), std::slice::from_ref(value));
    html! { <>
        <div class="top">
            <div class="headline"><h3>{quote.label.clone()}</h3><p {id}>{quote.figure.clone()}</p></div>
            <div class="letterhead">{quote.about.iter().map(|line| html! { <p>{line.clone()}</p> }).collect::<Html>()}</div>
        </div>
        <p class="rates-date">{footing.to_owned()}</p>
        {table::table("steps", "The working", &["Item", "Figure"], quote.rows.iter().map(row).collect())}
        <ul class="notices">{quote.notices.iter().map(|notice| html! { <li>{notice.clone()}</li> }).collect::<Html>()}</ul>
        if !quote.sources.is_empty() { <p class="source">{"Sources: "}{quote.sources.join(" ")}</p> }
    </> }
}
