//! Holds a file against its schema. A general validator would do this too, but could neither say how to fix a fault
//! in an analyst's words nor set an unknown key aside and let the deeper checks go on.

use crate::{problem::Place, schema::DECIMAL_PATTERN};
use gasbill_model::{Date, Decimal, limits, number, words};
use serde_json::Value;

/// Reports every misfit. Returns whether the value, less its unknown keys, can still be read.
pub fn check(value: &mut Value, schema: &Value, place: &Place) -> bool {
    Checker { root: schema }.check(value, schema, place)
}

/// A figure as the files must write it, or a report of why it is not one.
pub fn figure(text: &str, place: &Place) -> Option<Decimal> {
    let plain = text.bytes().all(|byte| byte.is_ascii_digit() || b"-.".contains(&byte));
    let in_range = |value: &Decimal| value.abs() <= limits::PRICE.into() && value.scale() <= 12;
    let figure = number::parse(text).ok().filter(|value| plain && in_range(value));
    if figure.is_none() {
        place.report(
            format!("{} is not a figure that can be used.", words::quoted(text)),
            "Write digits and a point, as in \"2.891\", up to 100000 and 12 places. A credit of (0.294) is \"-0.294\".",
        );
    }
    figure
}

struct Checker<'a> {
    root: &'a Value,
}

impl<'a> Checker<'a> {
    fn check(&self, value: &mut Value, schema: &'a Value, place: &Place) -> bool {
        let forms = self.forms(schema);
        let fitting: Vec<&Value> = forms.iter().copied().filter(|form| has_type(value, form)).collect();
        let Some(&first) = fitting.first() else {
            let expected = words::list(forms.iter().flat_map(|form| types(form)).map(type_in_words), "or");
            let fix = match value {
                Value::Number(number) if expected.contains("quotes") => format!("Put it in quotes: \"{number}\"."),
                _ => format!("Write {expected}."),
            };
            place.report(format!("{} is the wrong kind of value.", words::quoted(&value.to_string())), fix);
            return false;
        };
        match value {
            Value::String(text) => check_text(text, &fitting, place),
            Value::Array(items) => self.check_list(items, first, place),
            Value::Object(fields) => {
                let named = |form: &&Value| required(form).all(|key| fields.contains_key(key));
                self.check_object(fields, fitting.iter().copied().find(named).unwrap_or(first), place)
            }
            Value::Number(number) => {
                let most = first["maximum"].as_u64().unwrap_or(u32::MAX.into());
                let in_range = number.as_u64().is_some_and(|number| number <= most);
                place.require(
                    in_range,
                    "This number is out of range.",
                    &format!("Write a whole number from 0 to {most}."),
                );
                in_range
            }
            _ => true,
        }
    }

    /// The plain schemas that a value may match, with references followed and alternatives spread out.
    fn forms(&self, schema: &'a Value) -> Vec<&'a Value> {
        if let Some(target) = schema["$ref"].as_str().and_then(|pointer| self.root.pointer(&pointer[1..])) {
            return self.forms(target);
        }
        match ["anyOf", "oneOf", "allOf"].iter().find_map(|key| schema[key].as_array()) {
            Some(alternatives) => alternatives.iter().flat_map(|form| self.forms(form)).collect(),
            None => vec![schema],
        }
    }

    fn check_list(&self, items: &mut [Value], schema: &'a Value, place: &Place) -> bool {
        let wanted = schema["maxItems"].as_u64().filter(|&length| length != items.len() as u64);
        if let Some(length) = wanted {
            place.report(format!("The list has {} values.", items.len()), format!("Give exactly {length}."));
        }
        let checks = items.iter_mut().enumerate().map(|(at, item)| self.check(item, &schema["items"], &place.item(at)));
        checks.filter(|usable| !usable).count() == 0 && wanted.is_none()
    }

    fn check_object(&self, fields: &mut serde_json::Map<String, Value>, schema: &'a Value, place: &Place) -> bool {
        let known = || schema["properties"].as_object().into_iter().flatten().map(|(key, _)| key.as_str());
        let mut usable = true;
        fields.retain(|key, value| {
            let inner = schema["properties"].get(key).or(schema.get("additionalProperties").filter(|s| s.is_object()));
            match inner {
                Some(inner) => usable &= self.check(value, inner, &place.key(key)),
                None => _ = place.key(key).find("key", key, known()),
            }
            inner.is_some()
        });
        for key in required(schema).filter(|key| !fields.contains_key(*key)).collect::<Vec<_>>() {
            let about = schema["properties"][key]["description"].as_str().unwrap_or_default();
            place.report(format!("“{key}” is missing."), format!("Add “{key}”. {about}").trim_end());
            usable = false;
        }
        usable
    }
}

fn check_text(text: &str, forms: &[&Value], place: &Place) -> bool {
    let listed = forms.iter().flat_map(|form| form["enum"].as_array().into_iter().flatten().chain(form.get("const")));
    let choices: Vec<&str> = listed.filter_map(Value::as_str).collect();
    match forms[0]["pattern"].as_str() {
        _ if !choices.is_empty() => place.find("choice", text, choices).is_some(),
        Some(DECIMAL_PATTERN) => figure(text, place).is_some(),
        Some(_) => {
            let is_date = Date::parse(text).is_some();
            place.require(
                is_date,
                &format!("{} is not a date.", words::quoted(text)),
                "Write a real day as YYYY-MM-DD.",
            );
            is_date
        }
        None => {
            place.require(!text.trim().is_empty(), "This text is empty.", "Fill it in, or leave the key out.");
            place.require(
                !text.contains(char::is_control),
                "This text has a line break or another hidden character.",
                "Retype it on one line.",
            );
            true
        }
    }
}

fn required(schema: &Value) -> impl Iterator<Item = &str> {
    schema["required"].as_array().into_iter().flatten().filter_map(Value::as_str)
}

fn types(schema: &Value) -> impl Iterator<Item = &str> {
    let types = &schema["type"];
    types.as_array().into_iter().flatten().chain([types]).filter_map(Value::as_str)
}

fn has_type(value: &Value, schema: &Value) -> bool {
    let name = match value {
        Value::Null => "null",
        Value::Bool(_) => "boolean",
        Value::Number(_) => "integer",
        Value::String(_) => "string",
        Value::Array(_) => "array",
        Value::Object(_) => "object",
    };
    types(schema).any(|allowed| allowed == name)
}

fn type_in_words(name: &str) -> &str {
    match name {
        "boolean" => "true or false",
        "integer" => "a whole number",
        "string" => "a value in quotes",
        "array" => "a list in [ ]",
        "object" => "keys and values in { }",
        other => other,
    }
}
