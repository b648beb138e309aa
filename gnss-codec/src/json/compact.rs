//! The serializer of records. It writes what serde_json writes, and is quicker because it knows that no key needs an
//! escape: keys are our own words, field names, and paths made of those.

use serde::Serialize;
use serde::ser::{Error as _, Impossible, SerializeMap, SerializeSeq, Serializer};
use serde_json::{Error, Result};

use super::values::digits;
use crate::prelude::*;

/// Writes JSON straight into a vector. With `KEY` it writes the key of an object.
pub struct Compact<'a, const KEY: bool = false>(pub &'a mut Vec<u8>);

/// An object or a list. Each entry ends in a comma, and the closing bracket replaces the last one.
pub struct Open<'a>(pub &'a mut Vec<u8>);

impl Open<'_> {
    #[inline]
    fn close(self, bracket: u8) -> Result<()> {
        self.0.pop_if(|last| *last == b',');
        self.0.push(bracket);
        Ok(())
    }
}

macro_rules! by_serde_json {
    ($($method:ident($type:ty)),*) => {$(
        #[inline]
        fn $method(self, value: $type) -> Result<()> {
            serde_json::to_writer(self.0, &value)
        }
    )*};
}

macro_rules! in_no_record {
    ($($method:ident$(<$generic:ident>)?($($parameter:ty),*) -> $output:ty),*) => {$(
        fn $method$(<$generic: Serialize + ?Sized>)?(self, $(_: $parameter),*) -> Result<$output> {
            Err(Error::custom("no record holds such a value"))
        }
    )*};
}

/// A kind of value that no record has.
type Never = Impossible<(), Error>;
/// The name of a Rust type or variant, which JSON has no use for.
type Name = &'static str;

impl<'a, const KEY: bool> Serializer for Compact<'a, KEY> {
    type Ok = ();
    type Error = Error;
    type SerializeMap = Open<'a>;
    type SerializeSeq = Open<'a>;
    type SerializeStruct = Never;
    type SerializeStructVariant = Never;
    type SerializeTuple = Never;
    type SerializeTupleStruct = Never;
    type SerializeTupleVariant = Never;

    by_serde_json!(
        serialize_bool(bool),
        serialize_i8(i8),
        serialize_i16(i16),
        serialize_i32(i32),
        serialize_u8(u8),
        serialize_u16(u16),
        serialize_u32(u32),
        serialize_f32(f32),
        serialize_f64(f64),
        serialize_char(char),
        serialize_bytes(&[u8])
    );

    in_no_record!(
        serialize_unit() -> (), serialize_unit_struct(Name) -> (), serialize_unit_variant(Name, u32, Name) -> (),
        serialize_newtype_struct<T>(Name, &T) -> (), serialize_newtype_variant<T>(Name, u32, Name, &T) -> (),
        serialize_tuple(usize) -> Never, serialize_tuple_struct(Name, usize) -> Never,
        serialize_tuple_variant(Name, u32, Name, usize) -> Never, serialize_struct(Name, usize) -> Never,
        serialize_struct_variant(Name, u32, Name, usize) -> Never
    );

    #[inline]
    fn serialize_i64(self, value: i64) -> Result<()> {
        if value < 0 {
            self.0.push(b'-');
        }
        self.serialize_u64(value.unsigned_abs())
    }

    #[inline]
    fn serialize_u64(self, value: u64) -> Result<()> {
        digits(value, 1, self.0);
        Ok(())
    }

    #[inline(always)]
    fn serialize_str(self, text: &str) -> Result<()> {
        if !KEY && text.bytes().fold(false, |any, byte| any | (byte < b' ') | (byte == b'"') | (byte == b'\\')) {
            return serde_json::to_writer(self.0, text);
        }
        self.0.push(b'"');
        self.0.extend_from_slice(text.as_bytes());
        self.0.extend_from_slice(if KEY { b"\":" } else { b"\"" });
        Ok(())
    }

    #[inline]
    fn serialize_none(self) -> Result<()> {
        self.0.extend_from_slice(b"null");
        Ok(())
    }

    fn serialize_some<T: Serialize + ?Sized>(self, value: &T) -> Result<()> {
        value.serialize(self)
    }

    #[inline]
    fn serialize_seq(self, _: Option<usize>) -> Result<Open<'a>> {
        self.0.push(b'[');
        Ok(Open(self.0))
    }

    #[inline]
    fn serialize_map(self, _: Option<usize>) -> Result<Open<'a>> {
        self.0.push(b'{');
        Ok(Open(self.0))
    }
}

impl SerializeSeq for Open<'_> {
    type Ok = ();
    type Error = Error;

    #[inline(always)]
    fn serialize_element<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        value.serialize(Compact::<false>(self.0)).map(|()| self.0.push(b','))
    }

    fn end(self) -> Result<()> {
        self.close(b']')
    }
}

impl SerializeMap for Open<'_> {
    type Ok = ();
    type Error = Error;

    #[inline(always)]
    fn serialize_key<T: Serialize + ?Sized>(&mut self, key: &T) -> Result<()> {
        key.serialize(Compact::<true>(self.0))
    }

    #[inline(always)]
    fn serialize_value<T: Serialize + ?Sized>(&mut self, value: &T) -> Result<()> {
        self.serialize_element(value)
    }

    #[inline(always)]
    fn serialize_entry<K: Serialize + ?Sized, V: Serialize + ?Sized>(&mut self, key: &K, value: &V) -> Result<()> {
        self.serialize_key(key).and_then(|()| self.serialize_value(value))
    }

    fn end(self) -> Result<()> {
        self.close(b'}')
    }
}
