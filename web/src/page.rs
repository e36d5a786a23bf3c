//! What a view is given: the form, the service that it names, and the way to change it.

use crate::{
    form::{Fields, Form, link},
    host::host,
    place,
    view::{self, Screen},
};
use gasbill_model::{Code, Date, Refusal, js::to_js, tariff::Tariffs};
use gasbill_rating::{Request, Service};
use serde::Serialize;
use std::{
    cell::{Cell, OnceCell},
    rc::Rc,
};
use wasm_bindgen::UnwrapThrowExt;
use yew::Callback;

/// A change to what the user has typed.
#[derive(Clone)]
pub struct Edit {
    pub apply: Rc<dyn Fn(&mut Form)>,
    pub step: Step,
}

/// What an edit is to the Back button.
#[derive(Clone, PartialEq)]
pub enum Step {
    New,
    /// A keystroke in this key's field. A run of them is one step.
    Typing(Rc<str>),
    /// Part of the step before.
    Same,
}

impl Edit {
    pub fn new(apply: impl Fn(&mut Form) + 'static) -> Self {
        Self { apply: Rc::new(apply), step: Step::New }
    }

    pub fn set(key: &str, text: &str) -> Self {
        let (key, text) = (key.to_owned(), text.to_owned());
        Self::new(move |form| form.set(&key, &text))
    }

    pub fn remove(key: &str) -> Self {
        let key = key.to_owned();
        Self::new(move |form| form.remove(&key))
    }
}

pub struct Page {
    /// What the user typed that the schedule can use, with suggestions for the rest.
    pub form: Form,
    pub typed: Form,
    /// The keys that this view reads.
    pub keys: Vec<String>,
    pub service: Service,
    pub today: Date,
    pub embedded: bool,
    /// Nothing has been edited since a link was opened.
    pub from_link: bool,
    pub edit: Callback<Edit>,
    /// The first thing that is wrong.
    pub refusal: OnceCell<Refusal>,
    /// A field on screen has shown the refusal.
    pub refusal_has_field: Cell<bool>,
    /// The label of the month's box that the refusal is about.
    pub refused_month: OnceCell<String>,
}

impl Page {
    /// `screen` is `None` while the view's code is loading.
    pub fn new(screen: Option<&Screen>, typed: Form, from_link: bool, edit: Callback<Edit>) -> Self {
        let (mut form, today) = (typed.clone(), today());
        let service = place::suggest(&mut form);
        // What was typed for another schedule waits for its return. In a link, it is a mistake to be refused.
        if !from_link {
            place::drop_unusable(&mut form, service, screen.is_some_and(|screen| *screen.view == view::COMPARE));
        }
        let mut keys = place::KEYS.map(String::from).to_vec();
        if let Some(screen) = screen {
            (screen.suggest)(&mut form, service, today);
            keys.extend((screen.keys)(&form, service).into_iter().filter(|key| !place::KEYS.contains(&key.as_str())));
        }
        let (embedded, refusal, refusal_has_field) = (host().embedded(), OnceCell::new(), Cell::new(false));
        let refused_month = OnceCell::new();
        Self { form, typed, keys, service, today, embedded, from_link, edit, refusal, refusal_has_field, refused_month }
    }

    /// The fragment of the link to this view.
    pub fn link(&self) -> String {
        link::of(&self.form, &self.keys)
    }

    /// The filled-in fields of a request, of those that are this view's keys.
    pub fn fields_of<R: Request>(&self) -> Fields {
        let mut fields = R::fields();
        fields.retain(|field| self.keys.iter().any(|key| key == field.name));
        self.form.input(&fields, &|name| name.into())
    }

    /// The result, unless this or anything before it is refused. A view calls it before it draws its fields.
    pub fn answer<T: Serialize>(&self, compute: impl FnOnce(&'static Tariffs) -> Result<T, Refusal>) -> Option<T> {
        let result = self.attempt(compute)?;
        if self.embedded {
            host().publish("estimate", to_js(&result));
        }
        Some(result)
    }

    /// As [`Page::answer`], for a step on the way that a partner's page is not told of.
    pub fn attempt<T>(&self, compute: impl FnOnce(&'static Tariffs) -> Result<T, Refusal>) -> Option<T> {
        if self.refusal.get().is_some() {
            return None;
        }
        compute(self.service.tariffs).map_err(|refusal| self.refusal.set(refusal)).ok()
    }

    /// The refusal's message, if it is about this key.
    pub fn problem_at(&self, key: &str) -> Option<&str> {
        let refusal = self.refusal.get().filter(|refusal| key_of(refusal) == key)?;
        self.refusal_has_field.set(true);
        // A box that the user has not reached yet is not a mistake. The summary asks for it.
        (refusal.code != Code::MissingInput || self.typed.has(key)).then_some(&refusal.message)
    }

    /// A handler that makes this edit.
    pub fn on<E: 'static>(&self, edit: Edit) -> Callback<E> {
        self.edit.reform(move |_| edit.clone())
    }
}

/// The key of the field that a refusal is about.
pub fn key_of(refusal: &Refusal) -> &str {
    refusal.path.as_deref().or(refusal.field.as_deref()).unwrap_or_default()
}

fn today() -> Date {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year() as i32, now.get_month() as u8 + 1, now.get_date() as u8).unwrap_throw()
}
