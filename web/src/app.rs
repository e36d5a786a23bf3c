//! The one component that owns the typed text, and keeps it in step with the browser's history.

use crate::{
    chrome,
    form::{Form, link},
    host::{self, Host, host},
    page::{Edit, Page, Step},
    place,
    view::{self, Screen, View},
};
use gasbill_model::{Refusal, js::to_js};
use gasbill_rating::request::unknown;
use gloo::{events::EventListener, utils};
use wasm_bindgen::prelude::*;
use yew::{AppHandle, Callback, Component, Context, Html, Properties};

/// The app on the page.
#[wasm_bindgen]
pub struct Running(AppHandle<App>);

#[wasm_bindgen]
impl Running {
    pub fn stop(self) {
        self.0.destroy();
    }
}

pub fn run(root: web_sys::Element, host: Host, screens: &'static [Screen]) -> Running {
    host::install(host);
    yew::set_custom_panic_hook(Box::new(|_| host::host().crashed()));
    Running(yew::Renderer::<App>::with_root_and_props(root, Screens { screens }).render())
}

#[derive(Properties)]
struct Screens {
    screens: &'static [Screen],
}

impl PartialEq for Screens {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.screens, other.screens)
    }
}

enum Message {
    Edit(Edit),
    /// Back, Forward, or a link opened in this tab.
    Travelled,
}

struct App {
    screens: &'static [Screen],
    typed: Form,
    /// The link could not be read at all.
    broken_link: Option<Refusal>,
    /// The form is a link's, as it was opened.
    from_link: bool,
    last_step: Step,
    shown: Option<&'static View>,
    _travel: EventListener,
}

impl Component for App {
    type Message = Message;
    type Properties = Screens;

    fn create(context: &Context<Self>) -> Self {
        let scope = context.link().clone();
        let _travel = EventListener::new(&utils::window(), "popstate", move |_| scope.send_message(Message::Travelled));
        let screens = context.props().screens;
        let mut app = Self {
            screens,
            typed: Form::default(),
            broken_link: None,
            from_link: false,
            last_step: Step::New,
            shown: None,
            _travel,
        };
        app.read_history();
        app
    }

    fn update(&mut self, _: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Travelled => self.read_history(),
            Message::Edit(edit) => {
                let continues = edit.step == Step::Same || edit.step != Step::New && edit.step == self.last_step;
                (edit.apply)(&mut self.typed);
                (self.last_step, self.from_link, self.broken_link) = (edit.step, false, None);
                self.write_history(continues || host().embedded());
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let page = self.page(context.link().callback(Message::Edit));
        page.attempt(|_| self.check(&page));
        let content = self.screen().map(|screen| (screen.render)(&page));
        if let Some(refusal) = page.refusal.get().filter(|_| page.embedded) {
            host().publish("error", to_js(refusal));
        }
        chrome::around(&page, self.current_view(), content)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let view = self.current_view();
        if self.screen().is_none() {
            host().load_all_views();
        }
        if self.shown != Some(view) && !host().embedded() {
            utils::document().set_title(&[view.title, " · gasbill"].concat());
            // Two views under one tab share the control that moves between them, which keeps the focus.
            if self.shown.map_or(self.screens.len() > 1, |shown| shown.label != view.label) {
                host().reveal("title");
            }
        }
        self.shown = Some(view);
    }
}

impl App {
    fn current_view(&self) -> &'static View {
        let is_allowed = |view: &&View| view.can_be_embedded || !host().embedded();
        view::ALL.into_iter().filter(is_allowed).find(|view| view.id == self.typed.text("view")).unwrap_or(&view::BILL)
    }

    /// `None` until the view's code has loaded.
    fn screen(&self) -> Option<&'static Screen> {
        let view = self.current_view();
        self.screens.iter().find(|screen| screen.view == view)
    }

    fn page(&self, edit: Callback<Edit>) -> Page {
        Page::new(self.screen(), self.typed.clone(), self.from_link, edit)
    }

    fn check(&self, page: &Page) -> Result<(), Refusal> {
        self.broken_link.clone().map_or(Ok(()), Err)?;
        if page.form.has("view") && page.form.text("view") != self.current_view().id {
            let views = view::ALL.iter().filter(|view| view.can_be_embedded || !page.embedded).map(|view| view.id);
            return Err(unknown("view", "view", page.form.text("view"), &views.collect::<Vec<_>>()));
        }
        if self.from_link && self.screen().is_some() {
            link::check_keys(&self.typed, &page.keys)?;
        }
        place::check(&page.form)
    }

    /// An entry that this page wrote holds all that was typed, in every view. Any other has only its link.
    fn read_history(&mut self) {
        let state = utils::history().state().ok().and_then(|state| state.as_string());
        let hash = utils::window().location().hash().unwrap_or_default();
        let parsed = state.as_deref().map_or_else(|| link::open(hash.trim_start_matches('#')), link::parse);
        self.broken_link = parsed.as_ref().err().cloned();
        (self.typed, self.last_step, self.from_link) = (parsed.unwrap_or_default(), Step::New, state.is_none());
        if state.is_some() && self.broken_link.is_none() {
            self.write_history(true);
        }
    }

    fn write_history(&self, replace: bool) {
        let (history, state) = (utils::history(), link::write(self.typed.entries()).into());
        let address = ["#", &self.page(Callback::noop()).link()].concat();
        // Safari refuses very frequent writes. The next edit writes the whole form again.
        _ = if replace {
            history.replace_state_with_url(&state, "", Some(&address))
        } else {
            history.push_state_with_url(&state, "", Some(&address))
        };
    }
}
