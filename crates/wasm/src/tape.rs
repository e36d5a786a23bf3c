//! Carries a large result to JavaScript in one crossing, as words and one text. `js/tape.js` reads it.
//!
//! Setting a year's 4,000 fields one by one through serde-wasm-bindgen takes ten times as long as pricing it. On the
//! tape, the tariffs' words, sources, dates and rates are written once and then referred to.
//!
//! A count is its own word. Any other value starts with 0 if it is absent, with an odd word if it is new (twice its
//! text's length in UTF-16, plus one), or with twice its position among the new values, counted from 1.

use gasbill_model::{Date, Decimal, Money, number::Digits};
use std::{borrow::Cow, ptr};
use wasm_bindgen::prelude::*;

const SLOT_BITS: u32 = 10;

/// Two halves that name a value. For text they are its address, which must be `'static`, and its length. For other
/// values the second half is one of these, which no length reaches.
type Key = (u32, u32);
const OBJECT: u32 = 1 << 31;
const DAY: u32 = OBJECT + 1;
/// With the sign and the scale added.
const DECIMAL: u32 = OBJECT + 64;

#[wasm_bindgen]
extern "C" {
    pub type Reader;

    /// It gets views of the engine's memory, which last only for the call.
    #[wasm_bindgen(method)]
    fn read(this: &Reader, words: &[u32], text: &[u8]) -> JsValue;
}

pub struct Tape {
    words: Vec<u32>,
    text: Vec<u8>,
    new_values: u32,
    /// The last key that fell in each slot, with the word that refers to its value.
    written: [(Key, u32); 1 << SLOT_BITS],
}

pub trait Record {
    fn record(&self, tape: &mut Tape);
}

/// What the reader makes of the value's tape.
pub fn send(value: &dyn Record, reader: &Reader) -> JsValue {
    let (words, text) = (Vec::with_capacity(4096), Vec::with_capacity(16_384));
    let mut tape = Tape { words, text, new_values: 0, written: [((0, 0), 0); _] };
    value.record(&mut tape);
    reader.read(&tape.words, &tape.text)
}

impl Tape {
    pub fn count(&mut self, count: usize) {
        self.words.push(count as u32);
    }

    /// Writes the fields of an object that the tariffs own, unless they are on the tape already.
    pub fn shared<T>(&mut self, object: &'static T, fields: fn(&'static T, &mut Self)) {
        if self.is_new((ptr::from_ref(object).addr() as u32, OBJECT)) {
            self.add(&[], 0);
            fields(object, self);
        }
    }

    /// If it is, the caller must add the value next. If not, the value is now referred to.
    fn is_new(&mut self, key: Key) -> bool {
        let slot = (key.0 ^ key.1.rotate_left(16)).wrapping_mul(0x9E37_79B9) >> (32 - SLOT_BITS);
        let (known, word) = &mut self.written[slot as usize];
        if *known == key {
            self.words.push(*word);
            return false;
        }
        (*known, *word) = (key, 2 * (self.new_values + 1));
        true
    }

    fn add(&mut self, text: &[u8], utf16_length: usize) {
        self.new_values += 1;
        self.words.push(2 * utf16_length as u32 + 1);
        self.text.extend_from_slice(text);
    }

    fn add_text(&mut self, text: &str) {
        self.add(text.as_bytes(), if text.is_ascii() { text.len() } else { text.chars().map(char::len_utf16).sum() });
    }

    fn add_digits(&mut self, digits: &Digits) {
        let digits = digits.as_bytes();
        self.add(digits, digits.len());
    }
}

impl Record for &'static str {
    fn record(&self, tape: &mut Tape) {
        if tape.is_new((self.as_ptr().addr() as u32, self.len() as u32)) {
            tape.add_text(self);
        }
    }
}

impl Record for String {
    fn record(&self, tape: &mut Tape) {
        tape.add_text(self);
    }
}

impl Record for Cow<'static, str> {
    fn record(&self, tape: &mut Tape) {
        match self {
            Cow::Borrowed(text) => text.record(tape),
            Cow::Owned(text) => text.record(tape),
        }
    }
}

impl Record for Date {
    fn record(&self, tape: &mut Tape) {
        if tape.is_new((self.key().cast_unsigned(), DAY)) {
            tape.add_digits(&self.digits());
        }
    }
}

impl Record for Decimal {
    fn record(&self, tape: &mut Tape) {
        let parts = self.unpack();
        let key = (parts.lo, DECIMAL + 2 * parts.scale + u32::from(parts.negative));
        if parts.hi | parts.mid != 0 || tape.is_new(key) {
            tape.add_digits(&Digits::of(*self));
        }
    }
}

impl Record for Money {
    fn record(&self, tape: &mut Tape) {
        tape.add_digits(&Digits::of(self.dollars()));
    }
}

impl Record for i32 {
    fn record(&self, tape: &mut Tape) {
        tape.words.push(self.cast_unsigned());
    }
}

impl<T: Record> Record for Option<T> {
    fn record(&self, tape: &mut Tape) {
        match self {
            Some(value) => value.record(tape),
            None => tape.words.push(0),
        }
    }
}

impl<T: Record> Record for Vec<T> {
    fn record(&self, tape: &mut Tape) {
        tape.count(self.len());
        self.iter().for_each(|item| item.record(tape));
    }
}
