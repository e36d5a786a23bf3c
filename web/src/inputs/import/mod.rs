//! Takes a usage file that is dropped, picked or pasted, and shows what was read before it is used.

mod review;

use super::year_of_gas::{self, Way};
use crate::{
    form::{paste, typed},
    host::host,
    page::Edit,
    widgets::{button, fields::file_button, submit, text::plain},
};
use gasbill_rating::{Date, Service};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use web_sys::{ClipboardEvent, File, HtmlTextAreaElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub service: Service,
    pub today: Date,
    /// Shows the ways to give a file. Dropping and pasting work even when it does not.
    pub is_open: bool,
    pub edit: Callback<Edit>,
    pub children: Html,
}

pub enum Message {
    File(File),
    Paste(String),
    /// An option of the reader, and its value.
    Answer(String, String),
    /// A keystroke in the heat content's box.
    Heat(String),
    /// From the reading with that number.
    Reply(u32, Value),
    Close,
}

#[derive(Default)]
pub struct Importer {
    name: String,
    /// A file, or pasted text.
    source: JsValue,
    answers: Vec<(String, String)>,
    /// The text of the heat content's box, once it has been typed in.
    heat: Option<String>,
    /// Counts the readings, so that a late reply to an abandoned one is known.
    reading: u32,
    /// The latest reply, or null when there is no file.
    reply: Value,
}

impl Component for Importer {
    type Message = Message;
    type Properties = Props;

    fn create(_: &Context<Self>) -> Self {
        Self::default()
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let edit = &context.props().edit;
        match message {
            Message::File(file) => self.open(context, file.name(), file.into()),
            Message::Paste(text) => match paste::twelve_figures(&text) {
                Some(Ok(figures)) => edit.emit(year_of_gas::use_months(figures)),
                Some(Err(reason)) => host().say(&reason),
                None => self.open(context, "What you pasted".into(), text.into()),
            },
            Message::Answer(option, value) => {
                self.answers.retain(|(name, _)| *name != option);
                self.answers.push((option, value));
                self.read(context);
            }
            Message::Heat(text) => self.heat = Some(text),
            Message::Reply(reading, reply) if reading == self.reading => self.reply = reply,
            Message::Reply(..) => return false,
            Message::Close => {
                host().request("files.stop", &JsValue::NULL, Callback::noop());
                *self = Self { reading: self.reading + 1, ..Self::default() };
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let ondrop = link.batch_callback(|event: DragEvent| {
            let file = event.data_transfer()?.files()?.get(0)?;
            event.prevent_default();
            Some(Message::File(file))
        });
        let onpaste = link.batch_callback(|event: Event| {
            let clipboard = event.unchecked_ref::<ClipboardEvent>().clipboard_data()?;
            // A spreadsheet puts a picture of the cells beside their text, so the text comes first.
            let text = clipboard.get_data("text").ok().filter(|text| paste::is_table(text));
            let message = text.map(Message::Paste).or_else(|| clipboard.files()?.get(0).map(Message::File))?;
            event.prevent_default();
            Some(message)
        });
        html! {
            <div class="stack" {ondrop} {onpaste} ondragover={|event: DragEvent| event.prevent_default()}>
                {props.children.clone()}
                if props.is_open { if self.reply.is_null() { {invitation(link)} } else { {self.outcome(context)} } }
            </div>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        // The control that gave the file has gone, and would take the focus with it.
        let focus_is_lost = gloo::utils::document().active_element().is_none_or(|element| element.tag_name() == "BODY");
        if focus_is_lost && !self.reply.is_null() {
            host().reveal("import");
        }
    }
}

impl Importer {
    fn open(&mut self, context: &Context<Self>, name: String, source: JsValue) {
        (self.name, self.source, self.answers, self.heat) = (name, source, Vec::new(), None);
        context.props().edit.emit(Edit::new(|form| Way::History.choose(form)));
        self.read(context);
    }

    fn read(&mut self, context: &Context<Self>) {
        let (Props { service, today, .. }, reading) = (context.props(), self.reading + 1);
        let units = &service.region.units;
        let options = json!({
            "gj_per_therm": units.gj_per_therm.value,
            "m3_per_cubic_foot": units.m3_per_cubic_foot.value,
            "gj_per_m3": units.gj_per_m3.value,
            "today": today,
            "answers": self.answers,
        });
        (self.reading, self.reply) = (reading, json!({ "progress": 0 }));
        let request = js_sys::Array::of2(&self.source, &options.to_string().into());
        host().request("files.usage", &request, context.link().callback(move |reply| Message::Reply(reading, reply)));
    }

    fn outcome(&self, context: &Context<Self>) -> Html {
        let (link, error) = (context.link(), &self.reply["error"]);
        let answer = link.callback(|(option, value)| Message::Answer(option, value));
        let (content, accept) = if let Some(percent) = self.reply["progress"].as_u64() {
            (html! { <progress max="100" value={percent.to_string()} aria-label="Reading the file" /> }, None)
        } else if error.is_null() {
            let periods = review::periods(&self.reply["ok"]);
            let (edit, close) = (context.props().edit.clone(), link.callback(|()| Message::Close));
            let accept = Callback::from(move |_| {
                edit.emit(year_of_gas::use_history(periods.clone()));
                close.emit(());
                host().reveal("total");
            });
            (review::view(&self.reply["ok"]), Some(accept))
        } else {
            (refusal(error, &answer), None)
        };
        let heat = self.heat.as_ref().map(|text| ("gj_per_m3".to_owned(), typed::number(text, "")));
        let next = match heat.filter(|heat| !heat.1.is_empty() && !self.answers.contains(heat)) {
            Some(heat) => Some(submit("Apply the heat content", answer.reform(move |_| heat.clone()))),
            None => accept.map(|accept| button("primary", "Use these figures", accept)),
        };
        html! {
            <section class="stack" id="import" tabindex="-1" aria-label="The file">
                <p class="as-typed"><b>{self.name.clone()}</b></p>
                {content}
                if self.heat.is_some() || review::assumes_heat_content(&self.reply["ok"]) {
                    {review::heat_content(self.heat.clone(), &link.callback(Message::Heat))}
                }
                <div class="actions">
                    {next}
                    {button("", "Choose another", link.callback(|_| Message::Close))}
                </div>
            </section>
        }
    }
}

fn invitation(link: &html::Scope<Importer>) -> Html {
    // For text that was typed, or that came from a keyboard which pastes without a paste event.
    let read = link.batch_callback(|_| {
        let text = gloo::utils::document().get_element_by_id("usage-text")?.unchecked_into::<HtmlTextAreaElement>();
        Some(Message::Paste(text.value()))
    });
    html! {
        <div class="drop">
            {file_button("usage-file", "Choose a file", link.callback(Message::File))}
            <p class="hint">{"Or drop it here: CSV, Excel or Green Button, zipped or not. It never leaves this device."}</p>
            <div class="field"><label for="usage-text">{"Or paste a table"}</label><textarea id="usage-text" rows="2" /></div>
            {button("quiet", "Read this text", read)}
        </div>
    }
}

/// A question with a button for each answer, or why the file cannot be read.
fn refusal(error: &Value, answer: &Callback<(String, String)>) -> Html {
    let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
    let choices = error["choices"].as_array().map_or(&[][..], Vec::as_slice);
    let choice = |choice: &Value| {
        let chosen = (text(&error["field"]), text(&choice["value"]));
        button("", text(&choice["label"]), answer.reform(move |_| chosen.clone()))
    };
    html! {
        <div class={if choices.is_empty() { "problem" } else { "problem needed" }} role="alert">
            <p>{plain(&text(&error["message"]))}</p>
            <div class="actions">{choices.iter().map(choice).collect::<Html>()}</div>
        </div>
    }
}
