//! Labelled controls. Each shows its key's text exactly as it was typed, and the refusal if it is about that key.

use super::{Select, text::plain};
use crate::page::{Edit, Page, Step};
use gasbill_rating::request::{Field, Kind};
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A control's key and words.
#[derive(Clone, Copy)]
pub struct Named<'a> {
    pub key: &'a str,
    pub label: &'a str,
    pub hint: &'a str,
}

pub fn named<'a>(key: &'a str, label: &'a str, hint: &'a str) -> Named<'a> {
    Named { key, label, hint }
}

/// The id of a key's control.
pub fn id_of(key: &str) -> String {
    ["field-", key].concat()
}

/// What a control needs to be tied to its label, hint and error.
struct Ties {
    id: String,
    described_by: Option<String>,
    invalid: bool,
}

fn labelled(page: &Page, class: &'static str, name: Named, control: &dyn Fn(Ties) -> Html) -> Html {
    let (id, problem) = (id_of(name.key), page.problem_at(name.key));
    let note = problem.map(plain).or_else(|| Some(name.hint.to_owned()).filter(|hint| !hint.is_empty()));
    let note_id = [&id, "-note"].concat();
    let ties =
        Ties { id: id.clone(), described_by: note.as_ref().map(|_| note_id.clone()), invalid: problem.is_some() };
    html! {
        <div {class}>
            <label for={id}>{name.label.to_owned()}</label>
            {control(ties)}
            if let Some(note) = note { <p id={note_id} class={if problem.is_some() { "error" } else { "hint" }}>{note}</p> }
        </div>
    }
}

/// A handler for typing in a key's control.
fn typing(edit: &Callback<Edit>, key: &str) -> Callback<InputEvent> {
    let key: Rc<str> = key.into();
    edit.reform(move |event: InputEvent| Edit {
        step: Step::Typing(key.clone()),
        ..Edit::set(&key, &event.target_unchecked_into::<HtmlInputElement>().value())
    })
}

fn input(page: &Page, name: Named, kind: &'static str, inputmode: Option<&'static str>, edit: &Callback<Edit>) -> Html {
    labelled(page, "field", name, &|ties| {
        html! {
            <input type={kind} {inputmode} id={ties.id} name={name.key.to_owned()} autocomplete="off"
                value={page.form.text(name.key).to_owned()} oninput={typing(edit, name.key)}
                placeholder={(kind == "month").then_some("YYYY-MM")} max={(kind == "date").then_some("9999-12-31")}
                aria-describedby={ties.described_by} aria-invalid={ties.invalid.then_some("true")} />
        }
    })
}

pub fn text(page: &Page, name: Named) -> Html {
    input(page, name, "text", None, &page.edit)
}

pub fn number(page: &Page, name: Named, unit: &str) -> Html {
    let label = if unit.is_empty() { name.label.into() } else { [name.label, " (", unit, ")"].concat() };
    // A phone's decimal keypad has no minus sign, which a credit needs.
    input(page, Named { label: &label, ..name }, "text", (unit != "$").then_some("decimal"), &page.edit)
}

/// A number whose edits go through `edit`.
pub fn number_editing(page: &Page, name: Named, edit: &Callback<Edit>) -> Html {
    input(page, name, "text", Some("decimal"), edit)
}

pub fn file_button(id: &'static str, label: &'static str, chosen: Callback<web_sys::File>) -> Html {
    let onchange = move |event: Event| {
        let input = event.target_unchecked_into::<HtmlInputElement>();
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| chosen.emit(file));
        // So that the same file can be chosen again.
        input.set_value("");
    };
    html! { <label class="file-button">{label}<input type="file" {id} {onchange} /></label> }
}

pub fn date(page: &Page, name: Named) -> Html {
    input(page, name, "date", None, &page.edit)
}

pub fn checkbox(page: &Page, name: Named, checked: bool, toggle: Edit) -> Html {
    labelled(page, "field check", name, &|ties| {
        html! {
            <input type="checkbox" id={ties.id} name={name.key.to_owned()} {checked} onchange={page.on(toggle.clone())} aria-describedby={ties.described_by} />
        }
    })
}

/// A checkbox for a key that holds `true` or `false`.
pub fn flag(page: &Page, name: Named, default: bool) -> Html {
    let checked = if page.form.has(name.key) { page.form.text(name.key) == "true" } else { default };
    checkbox(page, name, checked, Edit::set(name.key, if checked { "false" } else { "true" }))
}

pub fn option(value: &str, label: &str) -> Html {
    html! { <option value={value.to_owned()}>{label.to_owned()}</option> }
}

pub fn select(page: &Page, name: Named, value: &str, options: Html, choose: Rc<dyn Fn(String) -> Edit>) -> Html {
    let onchange = page.edit.reform(move |value| choose(value));
    labelled(page, "field", name, &|ties| {
        html! {
            <Select id={ties.id} value={value.to_owned()} described_by={ties.described_by.map(AttrValue::from)} invalid={ties.invalid} onchange={&onchange}>
                {options.clone()}
            </Select>
        }
    })
}

/// A list for a key that holds one of the values.
pub fn choice(page: &Page, name: Named, options: Html) -> Html {
    let key = name.key.to_owned();
    select(page, name, page.form.text(name.key), options, Rc::new(move |value| Edit::set(&key, &value)))
}

/// A row of radio buttons: each one's label, whether it is chosen, and what choosing it does.
pub fn segments(page: &Page, legend: &'static str, choices: Vec<(&'static str, bool, Edit)>) -> Html {
    let segment = |(label, checked, edit): (&'static str, bool, Edit)| {
        html! {
            <label><input type="radio" name={legend} {checked} onchange={page.on(edit)} /><span>{label}</span></label>
        }
    };
    html! { <fieldset class="field"><legend>{legend}</legend><div class="segments">{choices.into_iter().map(segment).collect::<Html>()}</div></fieldset> }
}

/// A slider, whose `reading` says its value in words. `range` is the least, the most and the step.
pub fn slider(page: &Page, name: Named, range: [String; 3], reading: &str) -> Html {
    let value = Some(page.form.text(name.key)).filter(|text| !text.is_empty()).unwrap_or("0");
    let [min, max, step] = &range;
    labelled(page, "field slider", name, &|ties| {
        html! { <>
            <span aria-hidden="true">{reading.to_owned()}</span>
            <input type="range" id={ties.id} min={min.clone()} max={max.clone()} step={step.clone()} value={value.to_owned()}
                oninput={typing(&page.edit, name.key)} aria-valuetext={reading.to_owned()} aria-describedby={ties.described_by} />
        </> }
    })
}

/// The usual control for a field of a request.
pub fn control(page: &Page, key: &str, field: &Field) -> Html {
    let name = named(key, field.label, field.hint);
    match field.kind {
        Kind::Number(unit) => number(page, name, unit),
        Kind::Count => input(page, name, "text", Some("numeric"), &page.edit),
        Kind::Date => date(page, name),
        Kind::Month => input(page, name, "month", None, &page.edit),
        Kind::Flag => flag(page, name, field.name == "taxes"),
        Kind::Choice(choices) => {
            let none = Some(("", if field.required { "Choose one" } else { "Not given" }));
            choice(page, name, none.iter().chain(choices).map(|(value, label)| option(value, label)).collect())
        }
        Kind::List(_) => super::rows::list(page, key, field, &|_| true),
        Kind::Text | Kind::Object(_) => text(page, name),
    }
}

/// The usual control for the field of that name, whose key is its name too.
pub fn standard(page: &Page, fields: &[Field], name: &str) -> Html {
    fields.iter().filter(|field| field.name == name).map(|field| control(page, name, field)).collect()
}
