//! A list that the user adds rows to.

use super::{button, fields, text::plain};
use crate::{
    form::item,
    page::{Edit, Page},
};
use gasbill_rating::request::{Field, Kind};
use yew::prelude::*;

/// A group of controls, with the refusal if it is about the group as a whole.
pub fn group(page: &Page, key: &str, legend: &str, hint: &str, content: Html) -> Html {
    html! {
        <fieldset class="field group" id={fields::id_of(key)} tabindex="-1">
            <legend>{legend.to_owned()}</legend>
            if !hint.is_empty() { <p class="hint">{hint.to_owned()}</p> }
            if let Some(problem) = page.problem_at(key) { <p class="error">{plain(problem)}</p> }
            {content}
        </fieldset>
    }
}

/// The rows of a list field. `shows` picks the columns.
pub fn list(page: &Page, key: &str, field: &Field, shows: &dyn Fn(&mut Field) -> bool) -> Html {
    let Kind::List(&kind) = field.kind else { return Html::default() };
    let mut columns = match kind {
        Kind::Object(fields) => fields(),
        _ => vec![Field { name: "", label: "Figure", hint: "", kind, required: true }],
    };
    columns.retain_mut(shows);
    let cell_key = |index, column: &Field| {
        [item(key, index).as_str(), if column.name.is_empty() { "" } else { "." }, column.name].concat()
    };
    let row = |index: usize| {
        let list = key.to_owned();
        let remove = page.on(Edit::new(move |form| form.remove_item(&list, index)));
        html! {
            <div class="row" role="group" aria-label={format!("Row {}", index + 1)}>
                {columns.iter().map(|column| fields::control(page, &cell_key(index, column), column)).collect::<Html>()}
                {button("quiet", format!("Remove row {}", index + 1), remove)}
            </div>
        }
    };
    let count = page.form.count(key);
    let add = button("", "Add a row", page.on(Edit::set(&cell_key(count, &columns[0]), "")));
    group(page, key, field.label, field.hint, html! { <>{(0..count).map(row).collect::<Html>()}{add}</> })
}
