//! The types of fields on their own: spelt as in a record where the format is human-readable, and else packed.

use core::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeSeq, Serializer};

use crate::codec::walk::Path;
use crate::schema::field::Field;
use crate::schema::shape::Kind;
use crate::value::coordinate::{Latitude, Longitude};
use crate::value::decimal::Decimal;
use crate::value::integer::Integer;
use crate::value::list::List;
use crate::value::ragged::{Ragged, Row};
use crate::value::reflect::{Reflect, Value};
use crate::value::string::{Latin1, Text};
use crate::value::talker::Talker;
use crate::value::time::{Date, Time};
use crate::with::serde::load::{Destination, Load};
use crate::with::serde::packed::{Pack, Unpack};
use crate::with::serde::ser::Item;

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_value {
    ($type:ty $(, const $size:ident)?) => {
        const _: () = {
            use $crate::__private::serde::{library as __serde, value as __value};

            impl<$(const $size: usize)?> __serde::Serialize for $type {
                fn serialize<__S: __serde::Serializer>(&self, to: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                    __value::serialize(self, to)
                }
            }

            impl<'de $(, const $size: usize)?> __serde::Deserialize<'de> for $type {
                fn deserialize<__D: __serde::Deserializer<'de>>(from: __D) -> ::core::result::Result<Self, __D::Error> {
                    __value::deserialize(from)
                }
            }
        };
    };
}

__serde_value!(Talker);
__serde_value!(Time);
__serde_value!(Date);
__serde_value!(Decimal);
__serde_value!(Latitude);
__serde_value!(Longitude);
__serde_value!(Text<N>, const N);
__serde_value!(Latin1<N>, const N);

/// A field of this type with no attributes.
fn plain<T: Value>() -> &'static Field {
    &const { Field { shape: T::SHAPE, ..Field::NEW } }
}

pub fn serialize<T: Value, S: Serializer>(value: &T, serializer: S) -> Result<S::Ok, S::Error> {
    write(value, plain::<T>(), serializer)
}

pub fn deserialize<'de, T: Value, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let mut value = T::BLANK;
    read(&mut value, plain::<T>(), deserializer).map(|()| value)
}

/// A record gives its talker by the letters, where any other word goes by its name.
fn is_talker(field: &Field) -> bool {
    field.shape.names() == Talker::NAMES
}

fn write<S: Serializer>(value: &dyn Reflect, field: &'static Field, serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        Item { value, field, shape: &field.shape, selector: None, raw: is_talker(field) }.serialize(serializer)
    } else {
        Pack(value, field.shape).serialize(serializer)
    }
}

fn read<'de, D: Deserializer<'de>>(target: &mut dyn Reflect, field: &'static Field, input: D) -> Result<(), D::Error> {
    if !input.is_human_readable() {
        return Unpack(target, field.shape).deserialize(input);
    }
    let place =
        Destination { field, shape: field.shape, path: &Path::Root, number: 0, selector: None, raw: is_talker(field) };
    let load = Load { target, place };
    // A type with one spelling names it, for the formats that cannot tell what comes next.
    match field.shape.kind {
        Kind::Time | Kind::Date | Kind::Text { .. } => input.deserialize_str(load),
        Kind::Latitude | Kind::Longitude => input.deserialize_f64(load),
        _ => load.deserialize(input),
    }
}

impl<T: Serialize, const N: usize> Serialize for List<T, N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (**self).serialize(serializer)
    }
}

impl<T: Row + Serialize, const N: usize, const M: usize> Serialize for Ragged<T, N, M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut list = serializer.serialize_seq(Some(self.len()))?;
        self.iter().try_for_each(|group| list.serialize_element(&group))?;
        list.end()
    }
}

impl<'de, T: Deserialize<'de> + Default, const N: usize> Deserialize<'de> for List<T, N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Collect(Self::new(), Self::push))
    }
}

impl<'de, T: Row + Deserialize<'de>, const N: usize, const M: usize> Deserialize<'de> for Ragged<T, N, M> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Collect(Self::new(), Self::push))
    }
}

/// An empty list, and the way to append to it.
struct Collect<L, T>(L, fn(&mut L, T) -> Result<(), crate::error::Error>);

impl<'de, L, T: Deserialize<'de>> Visitor<'de> for Collect<L, T> {
    type Value = L;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<L, A::Error> {
        let Self(mut list, push) = self;
        while let Some(item) = seq.next_element()? {
            push(&mut list, item).map_err(A::Error::custom)?;
        }
        Ok(list)
    }
}
