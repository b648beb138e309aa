//! The kinds of fix, the systems and the signals, by their names in JSON.

use core::fmt;

use serde::de::{Error, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::quantities::{Signal, System};
use crate::reading::Fix;

/// Reads a string as a value.
struct Parse<T> {
    expected: &'static str,
    parse: fn(&str) -> Option<T>,
}

impl<T> Visitor<'_> for Parse<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<T, E> {
        (self.parse)(text).ok_or_else(|| E::invalid_value(Unexpected::Str(text), &self))
    }
}

pub fn from_text<'de, D: Deserializer<'de>, T>(
    from: D,
    expected: &'static str,
    parse: fn(&str) -> Option<T>,
) -> Result<T, D::Error> {
    from.deserialize_str(Parse { expected, parse })
}

macro_rules! by_name {
    ($($type:ident: $name:ident, $expected:literal, $parse:expr;)*) => {$(
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
                to.serialize_str(self.$name())
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                from_text(from, $expected, $parse)
            }
        }
    )*};
}

by_name! {
    Fix: name, "a kind of fix, such as `3d`", |text| Fix::ALL.iter().copied().find(|fix| fix.name() == text);
    System: name, "a system, such as `gps`", |text| System::ALL.iter().copied().find(|system| system.name() == text);
    Signal: code, "a RINEX code, such as `1C`", Signal::from_code;
}
