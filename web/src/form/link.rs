//! A form as the fragment of a link, and back.

use super::{Form, item};
use gasbill_model::{Code, Input, Refusal, words};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const LONGEST: usize = 200_000;
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'-').remove(b'_').remove(b'.').remove(b'[').remove(b']');
/// Lists that a link may give as JSON. The first may also be figures between commas.
const LISTS: [&str; 5] = ["monthly_gj", "curtailments", "demand_history", "periods", "billed_lines"];

pub fn write<'a>(entries: impl Iterator<Item = (&'a str, &'a str)>) -> String {
    let mut link = String::new();
    for (key, text) in entries {
        link.push_str(if link.is_empty() { "" } else { "&" });
        link.extend(utf8_percent_encode(key, ESCAPED).chain(["="]).chain(utf8_percent_encode(text, ESCAPED)));
    }
    link
}

/// The link to what is filled in under those keys.
pub fn of(form: &Form, keys: &[String]) -> String {
    write(keys.iter().flat_map(|key| form.under(key)).filter(|(key, text)| !text.is_empty() || key.contains('[')))
}

/// Fails on a link that is too long, repeats a key or holds broken JSON.
pub fn parse(fragment: &str) -> Result<Form, Refusal> {
    if fragment.len() > LONGEST {
        return Err(Code::TooLarge
            .at("", "The link is over 200,000 characters. Use the command line for a request this large."));
    }
    let decode = |text: &str| {
        let spaced: String = text.chars().map(|letter| if letter == '+' { ' ' } else { letter }).collect();
        percent_decode_str(&spaced).decode_utf8_lossy().into_owned()
    };
    let mut form = Form::default();
    for pair in fragment.split('&').filter(|pair| !pair.is_empty()) {
        let (key, text) = pair.split_once('=').unwrap_or((pair, "true"));
        let (key, text) = (decode(key), decode(text));
        if form.position(&key).is_ok() {
            return Err(Code::InvalidInput.at(&key, format!("The link gives {} twice. Keep one.", words::quoted(&key))));
        }
        if !LISTS.contains(&key.as_str()) {
            form.set(&key, &text);
        } else if key == LISTS[0] && !text.starts_with('[') {
            text.split(',').enumerate().for_each(|(index, figure)| form.set(&item(&key, index), figure));
        } else {
            let broken = || {
                Code::InvalidInput
                    .at(&key, format!("The link's {key} is not a JSON list. Check its brackets and quotes."))
            };
            let list = Input::from_js(&js_sys::JSON::parse(&text).map_err(|_| broken())?)?;
            matches!(list, Input::List(_)).then(|| flatten(&list, &key, &mut form)).ok_or_else(broken)?;
        }
    }
    Ok(form)
}

fn flatten(input: &Input, key: &str, form: &mut Form) {
    match input {
        Input::List(items) => {
            items.iter().enumerate().for_each(|(index, value)| flatten(value, &item(key, index), form))
        }
        Input::Object(fields) => {
            fields.iter().for_each(|(name, value)| flatten(value, &[key, ".", name].concat(), form))
        }
        Input::Flag(flag) => form.set(key, if *flag { "true" } else { "false" }),
        other => form.set(key, other.as_text().unwrap_or_default()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_text_survives_a_link() {
        let mut form = Form::default();
        form.set("schedule", "png/RS1");
        form.set("town", "Fort St. John & <b>+é=#%");
        let link = write(form.entries());
        assert!(link.starts_with("schedule=png/RS1&town=Fort%20St.%20John%20%26"));
        assert_eq!(parse(&link).unwrap(), form);
    }

    #[test]
    fn a_repeated_key_is_refused() {
        assert_eq!(parse("gj=1&gj=2").unwrap_err().field.as_deref(), Some("gj"));
    }
}
