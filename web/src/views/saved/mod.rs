//! Estimates kept on the device.

mod detail;
mod list;
mod quote;
mod record;
mod shelf;

use crate::{
    page::Page,
    view::{self, Screen},
    widgets::problem,
};
use shelf::Shelf;
use yew::prelude::*;

pub const SCREEN: Screen =
    Screen { view: &view::SAVED, keys: |_, _| vec![OPENED.into(), SAVING.into()], suggest: |_, _, _| {}, render };

/// The key of the id of the estimate on show.
const OPENED: &str = "estimate";
/// The key of the view whose result is about to be saved.
const SAVING: &str = "saving";

fn render(page: &Page) -> Html {
    html! { <div class="stack">{problem::summary(page)}<Shelf typed={page.typed.clone()} edit={&page.edit} /></div> }
}
