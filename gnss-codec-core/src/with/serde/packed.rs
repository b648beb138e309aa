//! Values in binary formats: exact, and readable by their shape alone, since such a format may not describe itself.

use core::fmt;

use serde::de::{Deserialize, DeserializeSeed, Deserializer, Error, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeSeq, SerializeTuple, Serializer};

use crate::error::ErrorCode;
use crate::schema::shape::{Kind, Shape};
use crate::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::value::reflect::{Reflect, View};
use crate::value::time::{Date, Time};

/// Writes a value of this shape.
pub(super) struct Pack<'a>(pub &'a dyn Reflect, pub Shape);

/// Writes the items of a list or an array.
fn each_item<E>(list: &dyn Reflect, len: usize, mut write: impl FnMut(&dyn Reflect) -> Result<(), E>) -> Result<(), E> {
    (0..len).try_for_each(|index| {
        let mut result = Ok(());
        list.item(index, &mut |item| result = write(item));
        result
    })
}

impl Serialize for Pack<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self(value, Shape { kind, optional }) = *self;
        match (value.view(), kind) {
            (View::Absent, _) => serializer.serialize_none(),
            _ if optional => serializer.serialize_some(&Pack(value, Shape::of(kind))),
            (View::Integer(raw), Kind::Integer(kind)) => match (kind.bits, kind.signed) {
                (1, _) => serializer.serialize_bool(raw == 1),
                (8, false) => serializer.serialize_u8(raw as u8),
                (8, true) => serializer.serialize_i8(raw as i8),
                (16, false) => serializer.serialize_u16(raw as u16),
                (16, true) => serializer.serialize_i16(raw as i16),
                (32, false) => serializer.serialize_u32(raw as u32),
                (32, true) => serializer.serialize_i32(raw as i32),
                (_, false) => serializer.serialize_u64(raw as u64),
                (_, true) => serializer.serialize_i64(raw as i64),
            },
            (View::Float(bits), Kind::Float { bits: 32 }) => serializer.serialize_f32(f32::from_bits(bits as u32)),
            (View::Float(bits), _) => serializer.serialize_f64(f64::from_bits(bits)),
            (View::Decimal(number) | View::Minutes(number), _) => {
                (number.mantissa(), number.decimals()).serialize(serializer)
            }
            (View::Time(time), _) => (time.hour(), time.minute(), time.second(), time.fraction()).serialize(serializer),
            (View::Date(date), _) => (date.year(), date.month(), date.day()).serialize(serializer),
            (View::Text(text), _) => serializer.serialize_str(text),
            (View::Latin1(bytes), _) => serializer.serialize_bytes(bytes),
            (View::List(len), Kind::List { item: shape, .. }) => {
                let mut list = serializer.serialize_seq(Some(len))?;
                each_item(value, len, |item| list.serialize_element(&Pack(item, *shape)))?;
                list.end()
            }
            (View::List(len), Kind::Array { item: shape, .. }) => {
                let mut tuple = serializer.serialize_tuple(len)?;
                each_item(value, len, |item| tuple.serialize_element(&Pack(item, *shape)))?;
                tuple.end()
            }
            (View::Group, Kind::Group(fields)) => {
                let mut tuple = serializer.serialize_tuple(fields.len())?;
                for (index, field) in fields.iter().enumerate() {
                    value.field(index).map_or(Ok(()), |child| tuple.serialize_element(&Pack(child, field.shape)))?;
                }
                tuple.end()
            }
            _ => Err(serde::ser::Error::custom(ErrorCode::Syntax)),
        }
    }
}

/// Reads a value of this shape into its place.
pub(super) struct Unpack<'a>(pub &'a mut dyn Reflect, pub Shape);

impl Unpack<'_> {
    fn set<E: Error>(self, view: View<'_>) -> Result<(), E> {
        self.0.set(view).map_err(E::custom)
    }
}

impl<'de> DeserializeSeed<'de> for Unpack<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        let view = match self.1.kind {
            _ if self.1.optional => return input.deserialize_option(self),
            Kind::Text { latin1: false, .. } => return input.deserialize_str(self),
            Kind::Text { latin1: true, .. } => return input.deserialize_bytes(self),
            Kind::List { .. } => return input.deserialize_seq(self),
            Kind::Array { len, .. } => return input.deserialize_tuple(len, self),
            Kind::Group(fields) => return input.deserialize_tuple(fields.len(), self),
            Kind::Integer(kind) => Some(View::Integer(match (kind.bits, kind.signed) {
                (1, _) => bool::deserialize(input)?.into(),
                (8, false) => u8::deserialize(input)?.into(),
                (8, true) => i8::deserialize(input)?.into(),
                (16, false) => u16::deserialize(input)?.into(),
                (16, true) => i16::deserialize(input)?.into(),
                (32, false) => u32::deserialize(input)?.into(),
                (32, true) => i32::deserialize(input)?.into(),
                (_, false) => u64::deserialize(input)?.into(),
                (_, true) => i64::deserialize(input)?.into(),
            })),
            Kind::Float { bits: 32 } => Some(View::Float(f32::deserialize(input)?.to_bits().into())),
            Kind::Float { .. } => Some(View::Float(f64::deserialize(input)?.to_bits())),
            kind @ (Kind::Decimal | Kind::Latitude | Kind::Longitude) => {
                let (mantissa, decimals) = Deserialize::deserialize(input)?;
                let view = if matches!(kind, Kind::Decimal) { View::Decimal } else { View::Minutes };
                Decimal::checked(mantissa, decimals).map(view)
            }
            Kind::Time => {
                let (hour, minute, second, (fraction, decimals)) = Deserialize::deserialize(input)?;
                let time = Time::checked([hour, minute, second], fraction, decimals).ok();
                time.filter(|_| u64::from(fraction) < POWERS_OF_TEN[usize::from(decimals)]).map(View::Time)
            }
            Kind::Date => {
                let (year, month, day) = Deserialize::deserialize(input)?;
                Date::checked(year, month, day).ok().map(View::Date)
            }
        };
        self.set(view.ok_or_else(|| D::Error::custom(ErrorCode::OutOfRange))?)
    }
}

impl<'de> Visitor<'de> for Unpack<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.1.kind {
            Kind::Text { .. } => "text",
            Kind::List { .. } | Kind::Array { .. } => "a list",
            Kind::Group(_) => "every field of a group",
            _ => "an optional value",
        })
    }

    fn visit_none<E: Error>(self) -> Result<(), E> {
        self.set(View::Absent)
    }

    fn visit_some<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        Unpack(self.0, Shape::of(self.1.kind)).deserialize(input)
    }

    fn visit_str<E: Error>(self, text: &str) -> Result<(), E> {
        self.set(View::Text(text))
    }

    fn visit_bytes<E: Error>(self, bytes: &[u8]) -> Result<(), E> {
        self.set(View::Latin1(bytes))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<(), A::Error> {
        match self.1.kind {
            Kind::List { item, .. } => {
                self.0.set(View::List(0)).map_err(A::Error::custom)?;
                let mut index = 0;
                while seq.next_element_seed(UnpackItem(self.0, index, *item))?.is_some() {
                    index += 1;
                }
                Ok(())
            }
            Kind::Array { item, len } => (0..len).try_for_each(|index| {
                let read = seq.next_element_seed(UnpackItem(self.0, index, *item))?;
                read.ok_or_else(|| A::Error::invalid_length(index, &self))
            }),
            Kind::Group(fields) => fields.iter().enumerate().try_for_each(|(index, field)| {
                let Some(child) = self.0.field_mut(index) else { return Ok(()) };
                seq.next_element_seed(Unpack(child, field.shape))?.ok_or_else(|| A::Error::missing_field(field.name))
            }),
            _ => Err(A::Error::custom(ErrorCode::Syntax)),
        }
    }
}

/// Reads the item at an index of a list, which is made only once it is known to be there.
struct UnpackItem<'a>(&'a mut dyn Reflect, usize, Shape);

impl<'de> DeserializeSeed<'de> for UnpackItem<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, input: D) -> Result<(), D::Error> {
        let (Self(list, index, shape), mut input, mut result) = (self, Some(input), Ok(()));
        let stored = list.put_item(index, &mut |item| {
            result = input.take().map_or(Ok(()), |input| Unpack(item, shape).deserialize(input));
        });
        result.and(stored.map_err(D::Error::custom))
    }
}
