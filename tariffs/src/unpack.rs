//! Reads the bundle that postcard wrote at build time.
//!
//! Those bytes cannot be wrong, so this reader's error type has no values. The compiler then drops every path that
//! would report an error and free a half-read tariff, which is most of the code that serde derives.

use serde::de::{self, DeserializeOwned, DeserializeSeed, IntoDeserializer, Visitor};
use std::fmt;

pub fn unpack<T: DeserializeOwned>(bytes: &'static [u8]) -> T {
    let Ok(value) = T::deserialize(&mut Reader(bytes));
    value
}

#[derive(Debug)]
enum Never {}

#[cold]
fn mismatch() -> ! {
    unreachable!("the build wrote these bytes from the same type, with only the forms that are read here")
}

impl de::Error for Never {
    fn custom<T>(_: T) -> Self {
        mismatch()
    }
}

impl std::error::Error for Never {}

impl fmt::Display for Never {
    fn fmt(&self, _: &mut fmt::Formatter) -> fmt::Result {
        match *self {}
    }
}

struct Reader(&'static [u8]);

impl Reader {
    fn byte(&mut self) -> u8 {
        *self.0.split_off_first().unwrap_or_else(|| mismatch())
    }

    /// Seven bits a byte, the lowest first.
    fn count(&mut self) -> usize {
        let byte = usize::from(self.byte());
        if byte < 0x80 { byte } else { byte - 0x80 + (self.count() << 7) }
    }

    fn text(&mut self) -> &'static str {
        let length = self.count();
        self.0.split_off(..length).and_then(|bytes| str::from_utf8(bytes).ok()).unwrap_or_else(|| mismatch())
    }
}

/// Each method is `name(its other arguments) => what it tells the visitor`.
macro_rules! forms {
    ($reader:ident, $visitor:ident; $($name:ident($($argument:tt: $type:ty),*) => $visit:expr;)*) => {$(
        fn $name<V: Visitor<'static>>(self, $($argument: $type,)* $visitor: V) -> Result<V::Value, Never> {
            let $reader = self;
            $visit
        }
    )*};
}

impl de::Deserializer<'static> for &mut Reader {
    type Error = Never;

    forms! { reader, visitor;
        deserialize_bool() => visitor.visit_bool(reader.byte() == 1);
        deserialize_u8() => visitor.visit_u8(reader.byte());
        deserialize_u16() => visitor.visit_u16(reader.count() as u16);
        deserialize_u32() => visitor.visit_u32(reader.count() as u32);
        deserialize_u64() => visitor.visit_u64(reader.count() as u64);
        deserialize_str() => visitor.visit_str(reader.text());
        deserialize_string() => visitor.visit_str(reader.text());
        deserialize_option() => if reader.byte() == 0 { visitor.visit_none() } else { visitor.visit_some(reader) };
        deserialize_seq() => visitor.visit_seq(Items { left: reader.count(), reader });
        deserialize_tuple(_: usize) => visitor.visit_seq(reader);
        deserialize_struct(_: &str, _: &[&str]) => visitor.visit_seq(reader);
        deserialize_newtype_struct(_: &str) => visitor.visit_newtype_struct(reader);
        deserialize_enum(_: &str, _: &[&str]) => visitor.visit_enum(reader);
    }

    fn deserialize_any<V: Visitor<'static>>(self, _: V) -> Result<V::Value, Never> {
        mismatch()
    }

    serde::forward_to_deserialize_any! {
        <V: Visitor<'static>>
        i8 i16 i32 i64 f32 f64 char bytes byte_buf unit unit_struct tuple_struct map identifier ignored_any
    }
}

/// A struct's fields, all of which are there.
impl de::SeqAccess<'static> for Reader {
    type Error = Never;

    #[inline(always)]
    fn next_element_seed<S: DeserializeSeed<'static>>(&mut self, seed: S) -> Result<Option<S::Value>, Never> {
        seed.deserialize(self).map(Some)
    }

    #[inline(always)]
    fn next_element<T: de::Deserialize<'static>>(&mut self) -> Result<Option<T>, Never> {
        T::deserialize(self).map(Some)
    }
}

struct Items<'a> {
    reader: &'a mut Reader,
    left: usize,
}

impl de::SeqAccess<'static> for Items<'_> {
    type Error = Never;

    fn next_element_seed<S: DeserializeSeed<'static>>(&mut self, seed: S) -> Result<Option<S::Value>, Never> {
        let Some(left) = self.left.checked_sub(1) else { return Ok(None) };
        self.left = left;
        self.reader.next_element_seed(seed)
    }
}

impl de::EnumAccess<'static> for &mut Reader {
    type Error = Never;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'static>>(self, seed: S) -> Result<(S::Value, Self), Never> {
        Ok((seed.deserialize((self.count() as u32).into_deserializer())?, self))
    }
}

impl de::VariantAccess<'static> for &mut Reader {
    type Error = Never;

    fn unit_variant(self) -> Result<(), Never> {
        Ok(())
    }

    fn newtype_variant_seed<S: DeserializeSeed<'static>>(self, seed: S) -> Result<S::Value, Never> {
        seed.deserialize(self)
    }

    forms! { reader, visitor;
        tuple_variant(_: usize) => visitor.visit_seq(reader);
        struct_variant(_: &[&str]) => visitor.visit_seq(reader);
    }
}
