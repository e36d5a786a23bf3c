//! A box for each month's gas. A row or column from a spreadsheet fills them all.

use super::fields::{self, named};
use crate::{
    form::paste,
    host::host,
    page::{Edit, Page, key_of},
};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

/// Each month is its key and its label.
pub fn boxes(page: &Page, months: &[(String, String)]) -> Html {
    let shown: Rc<[_]> = months.iter().map(|(key, _)| (key.clone(), page.form.text(key).to_owned())).collect();
    let (cells, to_form) = (shown.clone(), page.edit.clone());
    let onpaste = move |event: Event| {
        let text = event.unchecked_ref::<ClipboardEvent>().clipboard_data().and_then(|data| data.get_data("text").ok());
        let Some(figures) = text.and_then(|text| paste::twelve_figures(&text)) else { return };
        event.prevent_default();
        event.stop_propagation();
        let cells = cells.clone();
        match figures {
            Ok(figures) => to_form.emit(Edit::new(move |form| {
                cells.iter().zip(&figures).for_each(|((key, _), figure)| form.set(key, figure));
            })),
            Err(reason) => host().say(&reason),
        }
    };
    // The first keystroke makes any suggested months the user's own, so that the other eleven do not vanish.
    let edit = page.edit.reform(move |Edit { apply, step }: Edit| {
        let shown = shown.clone();
        let adopt = Edit::new(move |form| {
            shown.iter().filter(|(_, text)| !text.is_empty()).for_each(|(key, text)| form.suggest(key, text));
            apply(form);
        });
        Edit { step, ..adopt }
    });
    let month = |(key, label): &(String, String)| {
        if page.refusal.get().is_some_and(|refusal| key_of(refusal) == key) {
            _ = page.refused_month.set(label.clone());
        }
        fields::number_editing(page, named(key, label, ""), &edit)
    };
    html! { <div class="months" {onpaste}>{months.iter().map(month).collect::<Html>()}</div> }
}
