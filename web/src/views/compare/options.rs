//! The schedules that a customer could take, and those that they cannot.

use crate::{
    page::Page,
    widgets::{statement, text},
};
use gasbill_rating::{Comparison, Eligible, Money, ScheduleOption};
use yew::prelude::*;

pub fn warning(message: &Option<String>) -> Option<Html> {
    message.as_ref().map(|message| html! { <p class="note warning">{text::plain(message)}</p> })
}

pub fn view(page: &Page, comparison: &Comparison) -> Html {
    let (open, closed): (Vec<_>, Vec<_>) =
        comparison.options.iter().partition(|option| option.eligible != Eligible::No);
    let entry = |option: &&ScheduleOption| entry(option, option.schedule == page.service.schedule.id);
    html! { <>
        <ol class="entries" id="options" aria-label="Schedules that you could take, cheapest first">{open.iter().map(entry).collect::<Html>()}</ol>
        if !closed.is_empty() {
            <details class="more">
                <summary>{format!("Not open to you ({})", closed.len())}</summary>
                <ul class="entries">{closed.iter().map(entry).collect::<Html>()}</ul>
            </details>
        }
    </> }
}

fn entry(option: &ScheduleOption, is_present: bool) -> Html {
    let notices = option.notices.iter().map(|notice| statement::notice(notice.code, &notice.message));
    html! {
        <li>
            <div>
                <h3>
                    {[option.short_name, ": ", option.name].concat()}
                    if is_present { <span class="mark good">{"Yours now"}</span> }
                    if option.eligible == Eligible::Conditional { <span class="mark caution">{"Conditional"}</span> }
                </h3>
                <p class="hint">{text::plain(&option.reason)}</p>
            </div>
            <p><b>{option.total.map(Money::in_dollars)}</b><small>{option.difference.filter(|_| !is_present).map(Money::signed)}</small></p>
            {warning(&option.price_warning)}
            if !option.notices.is_empty() {
                <details class="notices aside"><summary>{"Notes on this figure"}</summary><ul>{notices.collect::<Html>()}</ul></details>
            }
        </li>
    }
}
