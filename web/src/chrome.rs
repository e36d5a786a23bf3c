//! What surrounds every view: navigation, heading and footer.

use crate::{
    form::Form,
    host::host,
    page::{Edit, Page},
    view::{self, View},
};
use gasbill_model::words;
use yew::prelude::*;

/// `content` is `None` while the view's code is loading.
pub fn around(page: &Page, current: &'static View, content: Option<Html>) -> Html {
    let content = content.unwrap_or_else(|| html! { <p class="loading" role="status">{"Loading…"}</p> });
    if page.embedded {
        return html! { <main aria-label={current.title}><h1 class="unseen">{current.title}</h1>{content}</main> };
    }
    let links = |views: &[&'static View]| -> Html {
        views.iter().map(|view| link(page, view, view.label, view.label == current.label)).collect()
    };
    html! { <>
        <header class="masthead">
            <button class="skip" onclick={|_| host().reveal("title")}>{"Skip to the content"}</button>
            <span class="brand">{"gasbill"}</span>
            <nav class="tabs" aria-label="Main">{links(&[&view::BILL, &view::YEAR, &view::COMPARE, &view::CHECK, &view::RATES])}</nav>
            <nav class="aside" aria-label="On this device">{links(&[&view::SAVED, &view::TOOLS])}</nav>
        </header>
        <main>
            <div class="heading"><h1 id="title" tabindex="-1">{current.title}</h1><p>{current.lead}</p></div>
            {content}
        </main>
        <footer>
            <p>{"gasbill is not affiliated with any utility. What you type stays on this device."}</p>
            <p>{age_of_rates(page)}{" "}{links(&[&view::PARTNERS])}</p>
        </footer>
    </> }
}

/// Opens a view, with the form as it is.
pub fn open(view: &'static View) -> Edit {
    Edit::new(move |form: &mut Form| {
        // One customer's name must not be left for the next one's quote.
        ["view", "estimate", "saving", "name", "note"].iter().for_each(|key| form.remove(key));
        if *view != view::BILL {
            form.set("view", view.id);
        }
    })
}

pub fn link(page: &Page, view: &'static View, label: &'static str, is_current: bool) -> Html {
    let (edit, open) = (page.edit.clone(), open(view));
    let onclick = move |event: MouseEvent| {
        if !(event.ctrl_key() || event.meta_key() || event.shift_key()) {
            event.prevent_default();
            edit.emit(open.clone());
        }
    };
    let href = ["#view=", view.id, "&schedule=", &page.service.schedule.id, "&area=", &page.service.area.id].concat();
    html! { <a {href} {onclick} aria-current={is_current.then_some("page")}>{label}</a> }
}

fn age_of_rates(page: &Page) -> String {
    let tariffs = page.service.tariffs;
    let Some(newest) = tariffs.newest_date() else { return String::new() };
    let days = i64::from(newest.days_through(page.today) - 1);
    let age = [words::count(days.abs(), "day").as_str(), if days < 0 { " from now" } else { " ago" }].concat();
    ["The newest rates here are those of ", &newest.in_words(), ", ", &age, " (edition ", &tariffs.edition, ")."]
        .concat()
}
