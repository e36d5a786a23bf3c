//! Reads the text that `js/tokens.js` makes of the caller's values.
//!
//! Each token ends with a zero byte and starts with its kind: `"` for text, `#` for a number, `t`, `f`, `n` for null,
//! `[` for a list, `{` for keys and values in turn, and `.` to end either.

use gasbill_rating::Input;

pub struct Tokens<'a>(&'a str);

impl<'a> Tokens<'a> {
    pub fn of(text: &'a str) -> Self {
        Self(text)
    }

    /// The next value, or `None` at the end of its list or object. The wrapper has limited the nesting.
    pub fn value(&mut self) -> Option<Input> {
        let end = self.0.bytes().position(|byte| byte == 0)?;
        let (kind, content) = (self.0.as_bytes()[0], self.0.get(1..end)?);
        self.0 = self.0.get(end + 1..)?;
        Some(match kind {
            b'"' => Input::Text(content.into()),
            b'#' => Input::Number(content.into()),
            b't' | b'f' => Input::Flag(kind == b't'),
            b'n' => Input::Null,
            b'[' => {
                let mut items = Vec::new();
                while let Some(item) = self.value() {
                    items.push(item);
                }
                Input::List(items)
            }
            b'{' => {
                let mut fields = Vec::new();
                while let Some(Input::Text(key)) = self.value() {
                    fields.push((key, self.value()?));
                }
                Input::Object(fields)
            }
            _ => return None,
        })
    }
}
