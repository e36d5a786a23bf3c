//! What stands in place of a result: the refusal, and a way to settle it.

use super::{button, fields::id_of, statement::headline, text::plain};
use crate::{
    host::host,
    page::{Edit, Page, key_of},
};
use gasbill_model::{Code, Refusal, words};
use yew::prelude::*;

/// A result's card with no figure in it. Draw it after the fields, which say whether they showed the refusal.
pub fn card(page: &Page, id: &'static str, label: &'static str) -> Html {
    html! { <section class="card">{headline(id, label, None, "")}{summary(page)}</section> }
}

pub fn summary(page: &Page) -> Html {
    let Some(refusal) = page.refusal.get() else { return Html::default() };
    let key = key_of(refusal);
    let (class, title) = match refusal.code {
        Code::MissingInput => ("problem needed", "One more thing is needed".into()),
        _ if page.from_link && !key.is_empty() && page.embedded => {
            let attribute: String = key.chars().map(|letter| if letter == '_' { '-' } else { letter }).collect();
            ("problem", ["There is a problem with the attribute ", &words::quoted(&attribute)].concat())
        }
        _ if page.from_link && !key.is_empty() => {
            ("problem", ["There is a problem with ", &words::quoted(key), " in this link"].concat())
        }
        _ => ("problem", "There is a problem".into()),
    };
    let index = key.split_once('[').and_then(|(_, rest)| rest.split_once(']')?.0.parse::<u16>().ok());
    let row = index.map(|index| format!("Row {}", u32::from(index) + 1));
    let entry = page.refused_month.get().cloned().or(row).map(|name| name + ": ");
    html! {
        <div {class} role="alert">
            <h3>{title}</h3>
            <p>{entry}{plain(&refusal.message)}</p>
            <div class="actions">{remedies(page, refusal, key)}</div>
        </div>
    }
}

fn remedies(page: &Page, refusal: &Refusal, key: &str) -> Html {
    let first = page.service.offer.first_day();
    let field = id_of(key);
    let key_named = |name| page.keys.iter().find(|key| key.rsplit('.').next() == Some(name));
    let older = key_named("older_rates_on").filter(|_| key.ends_with("periods"));
    let rates_key = older.or(key_named("rates_on")).filter(|_| refusal.code == Code::NoRates);
    html! { <>
        if let Some(rates_key) = rates_key {
            {button("primary", ["Use the rates of ", &first.in_words()].concat(), page.on(Edit::set(rates_key, &first.to_string())))}
        }
        if page.refusal_has_field.get() {
            {button("", "Go to the field", Callback::from(move |_| host().reveal(&field)))}
        } else if page.typed.has(key) {
            {button("", "Leave it out", page.on(Edit::remove(key)))}
        } else if page.from_link && refusal.code != Code::MissingInput {
            {button("", "Start again", page.on(Edit::new(|form| *form = Default::default())))}
        }
    </> }
}
