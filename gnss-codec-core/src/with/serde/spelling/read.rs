//! Reading a spelling into a message whose values are in place.
//!
//! A note on a list item that is no longer there is passed over, so that a record can lose items and still encode.

use core::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::binary::spelling::BinarySpelling;
use crate::codec::erased::{Erased, SpellingMut};
use crate::codec::walk::{Path, walk};
use crate::frame::sentence::{Digits, Ending};
use crate::schema::Schema;
use crate::schema::ascii::{is_body_byte, unhex};
use crate::schema::field::Field;
use crate::schema::form::Form;
use crate::schema::shape::Kind;
use crate::text::spelling::TextSpelling;
use crate::text::tags::{order_of, tags_of};
use crate::value::list::List;
use crate::value::reflect::{Reflect, View, len_of};
use crate::with::serde::load::{Destination, Load, Short};
use crate::with::serde::spelling::other_slots;
use crate::with::serde::suggest::{Nearest, Quoted};

const TEXT_KEYS: [&str; 11] =
    ["reserved", "forms", "address", "count", "places", "gaps", "order", "alternate", "extra", "checksum", "ending"];
const BINARY_KEYS: [&str; 9] =
    ["reserved", "forms", "header", "alternate", "skew", "idle_signals", "padding", "tail", "zeros"];

/// Reads a record's `spelling` into its message.
pub struct LoadSpelling<'a>(pub &'a mut dyn Erased);

/// Implements the seed of a visitor that takes an object or a list.
macro_rules! seed {
    ($type:ty, $value:ty, $method:ident) => {
        impl<'de> DeserializeSeed<'de> for $type {
            type Value = $value;

            fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<$value, D::Error> {
                deserializer.$method(self)
            }
        }
    };
}

seed!(LoadSpelling<'_>, (), deserialize_map);
seed!(ByPath<'_>, (), deserialize_map);
seed!(Positions, u64, deserialize_seq);

fn bad<E: Error>(key: &str) -> E {
    E::custom(format_args!("`spelling`: `{}` has a value that a frame cannot have", Quoted(key)))
}

fn unknown<E: Error>(key: &str, known: &[&'static str]) -> E {
    E::custom(format_args!("`spelling`: unknown key `{}`{}", Quoted(key), Nearest(key, known.iter().copied())))
}

fn text_entry<'de, A: MapAccess<'de>>(
    key: &str,
    text: &mut TextSpelling,
    schema: &Schema,
    map: &mut A,
) -> Result<(), A::Error> {
    let (names, loose) = (schema.id.text().map_or(&[][..], |text| text.names), schema.id.is_loose());
    let mut word = || map.next_value().map(|Short::<96>(word)| word);
    match key {
        "address" => {
            text.address =
                word().map(|word| names.iter().position(|name| word == *name))?.ok_or_else(|| bad(key))? as u8
        }
        "checksum" => {
            text.digits = Some(
                word().map(|word| Digits::ALL.into_iter().find(|seal| word == seal.name()))?.ok_or_else(|| bad(key))?,
            )
        }
        "ending" => {
            text.ending = word()
                .map(|word| Ending::ALL.into_iter().find(|ending| word == ending.as_str()))?
                .ok_or_else(|| bad(key))?
        }
        "extra" => {
            let extra = word()?;
            let separated = extra.is_empty() || extra.starts_with(',') || loose && extra.starts_with(' ');
            text.extra =
                extra.parse().ok().filter(|_| separated && extra.bytes().all(is_body_byte)).ok_or_else(|| bad(key))?;
            text.has_extra = true;
        }
        "order" => text.gaps = order_of(&word()?, &tags_of(schema.about.fields)).ok_or_else(|| bad(key))?,
        "count" => text.count = map.next_value()?,
        "places" => text.places = map.next_value()?,
        "gaps" => text.gaps = map.next_value_seed(Positions(0..64))?,
        "alternate" => text.alternate = map.next_value()?,
        _ => return Err(unknown(key, &TEXT_KEYS)),
    }
    Ok(())
}

fn binary_entry<'de, A: MapAccess<'de>>(
    key: &str,
    binary: &mut BinarySpelling,
    header_bits: u8,
    map: &mut A,
) -> Result<(), A::Error> {
    match key {
        "header" => {
            binary.header =
                Some(map.next_value()?).filter(|bits| u32::from(*bits) >> header_bits == 0).ok_or_else(|| bad(key))?
        }
        "alternate" => binary.alternate = map.next_value()?,
        "skew" => binary.skew = map.next_value()?,
        "idle_signals" => binary.idle_signals = (map.next_value_seed(Positions(1..33))? as u32).reverse_bits(),
        "padding" => binary.padding = map.next_value()?,
        "zeros" => binary.zeros = map.next_value()?,
        "tail" => {
            let (Short::<128>(hex), mut bytes) = (map.next_value()?, [0; 64]);
            let len = unhex(&hex, &mut bytes).ok_or_else(|| bad(key))?;
            binary.tail = List::try_from_iter(bytes.into_iter().take(len)).map_err(|_| bad(key))?;
        }
        _ => return Err(unknown(key, &BINARY_KEYS)),
    }
    Ok(())
}

impl<'de> Visitor<'de> for LoadSpelling<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object for `spelling`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let schema = self.0.entry();
        while let Some(Short::<96>(key)) = map.next_key()? {
            match (key.as_str(), self.0.spelling_mut()) {
                ("forms" | "reserved", _) => map.next_value_seed(ByPath { message: self.0, forms: key == "forms" })?,
                (key, SpellingMut::Text(text)) => text_entry(key, text, schema, &mut map)?,
                (key, SpellingMut::Binary(binary)) => {
                    binary_entry(key, binary, schema.id.framing.binary().reserved.bits.max(6), &mut map)?
                }
            }
        }
        Ok(())
    }
}

/// A list of positions in this range, as the bits of a mask.
struct Positions(core::ops::Range<u32>);

impl<'de> Visitor<'de> for Positions {
    type Value = u64;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a list of positions in {:?}", self.0)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut seq: A) -> Result<u64, A::Error> {
        let mut mask = 0;
        while let Some(position) = seq.next_element::<u32>()? {
            if !self.0.contains(&position) {
                return Err(A::Error::invalid_value(serde::de::Unexpected::Unsigned(position.into()), &self));
            }
            mask |= 1 << (position - self.0.start);
        }
        Ok(mask)
    }
}

/// Reads an object whose keys are paths of fields.
struct ByPath<'a> {
    message: &'a mut dyn Erased,
    /// Pictures, or else reserved values.
    forms: bool,
}

/// Calls `change` on the value at `path`. It gives `None` for a path that the declaration does not have.
fn change_at(
    group: &mut dyn Reflect,
    fields: &'static [Field],
    path: &str,
    change: &mut dyn FnMut(&mut dyn Reflect, &'static Field),
) -> Option<()> {
    let (step, rest) = path.split_once('.').unwrap_or((path, ""));
    let (name, index) = match step.split_once('[') {
        Some((name, index)) => (name, Some(index.strip_suffix(']')?.parse::<usize>().ok()?)),
        None => (step, None),
    };
    let (position, field) = fields.iter().enumerate().find(|(_, field)| field.name == name)?;
    let (child, mut found) = (group.field_mut(position)?, Some(()));
    let mut descend = |value: &mut dyn Reflect| match field.shape.leaf().kind {
        Kind::Group(inner) => found = change_at(value, inner, rest, change),
        _ => change(value, field),
    };
    match index {
        Some(index) if index < len_of(child) => child.put_item(index, &mut descend).ok()?,
        Some(_) => {}
        None if matches!(field.shape.kind, Kind::List { .. } | Kind::Array { .. }) => {}
        None => descend(child),
    }
    found
}

impl ByPath<'_> {
    fn set_form(&mut self, key: &str, form: Form) -> Option<()> {
        let (mut slot, mut signs, mut sign) = (None, 0, None);
        walk(self.message, &mut |leaf| {
            let has_sign = leaf.field.data.spec.sign_magnitude;
            if leaf.path.is(key) {
                (slot, sign) = (Some(leaf.slot), has_sign.then_some(signs));
            }
            signs += u32::from(has_sign);
        });
        if slot.is_none() {
            other_slots(self.message, &mut |path, at| slot = slot.or(path.is(key).then_some(at)));
        }
        let fields = self.message.entry().about.fields;
        // Some JSON tools turn a negative zero into zero.
        let is_a_field = change_at(self.message, fields, key, &mut |value, field| {
            if let (View::Float(0), Kind::Float { bits }, true) =
                (value.view(), field.shape.leaf().kind, form.has_minus_zero())
            {
                let _ = value.set(View::Float(1 << (bits - 1)));
            }
        });
        match (self.message.spelling_mut(), slot, sign) {
            (SpellingMut::Text(text), Some(slot), _) => text.set_form(slot, form)?,
            (SpellingMut::Binary(binary), _, Some(sign)) => {
                binary.minus_zeros |= u64::from(form.has_minus_zero()).checked_shl(sign)?
            }
            _ => is_a_field?,
        }
        Some(())
    }
}

impl<'de> Visitor<'de> for ByPath<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object whose keys are fields")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<(), A::Error> {
        while let Some(Short::<96>(key)) = map.next_key()? {
            let no_field = || A::Error::custom(format_args!("`spelling`: there is no field `{}`", Quoted(&key)));
            if self.forms {
                let form = Form::parse(&map.next_value::<Short>()?.0).ok_or_else(|| bad(&key))?;
                self.set_form(&key, form).ok_or_else(no_field)?;
                continue;
            }
            let (mut result, fields) = (None, self.message.entry().about.fields);
            let found = change_at(self.message, fields, &key, &mut |target, field| {
                let path = &Path::Field(&Path::Root, &key);
                let place =
                    Destination { field, shape: *field.shape.leaf(), path, number: 0, selector: None, raw: false };
                result =
                    Some(if field.reserved { map.next_value_seed(Load { target, place }) } else { Err(bad(&key)) });
            });
            found.ok_or_else(no_field)?;
            result.unwrap_or_else(|| map.next_value::<IgnoredAny>().map(drop))?;
        }
        Ok(())
    }
}
