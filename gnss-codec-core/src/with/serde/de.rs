//! Reading a message's record.

use core::fmt;

use serde::de::{DeserializeSeed, Deserializer, Error, IgnoredAny, MapAccess, Visitor};

use crate::codec::walk::Path;
use crate::codec::{Codec, find};
use crate::schema::Schema;
use crate::schema::field::Field;
use crate::schema::protocol::Protocol;
use crate::schema::shape::{Kind, Shape};
use crate::with::serde::load::{Destination, Key, Load, Short, hold};
use crate::with::serde::spelling::read::LoadSpelling;
use crate::with::serde::suggest::{Nearest, Quoted};

/// The last four are passed over. They say where a message stood in a stream, or repeat its fields.
const KEYS: [&str; 10] =
    ["protocol", "type", "talker", "fields", "unchecked", "spelling", "offset", "len", "kind", "settings"];

pub fn deserialize<'de, M: Codec, D: Deserializer<'de>>(deserializer: D) -> Result<M, D::Error> {
    let mut message = None;
    deserialize_into(&mut message, deserializer)?;
    message.ok_or_else(|| D::Error::missing_field("type"))
}

/// The same in place, since a message of a large set is costly to move.
pub fn deserialize_into<'de, M: Codec, D: Deserializer<'de>>(place: &mut Option<M>, from: D) -> Result<(), D::Error> {
    *place = None;
    from.deserialize_map(Record(place))
}

/// Reads a record as a message of `M`, into this place.
struct Record<'a, M>(&'a mut Option<M>);

fn entry<M: Codec, E: Error>(protocol: &str, name: &str) -> Result<usize, E> {
    find::<M>(protocol, name).ok_or_else(|| {
        let entries = (0..M::COUNT).filter_map(M::entry_at);
        let protocols =
            Protocol::ALL.iter().map(|protocol| protocol.name()).chain(entries.clone().map(Schema::protocol_name));
        if !protocols.clone().any(|known| known == protocol) {
            E::custom(format_args!("unknown protocol `{}`{}", Quoted(protocol), Nearest(protocol, protocols)))
        } else if let Some(other) = entries.clone().find(|schema| schema.name() == name) {
            E::custom(format_args!(
                "unknown type `{name}` in `{protocol}`; did you mean protocol `{}`?",
                other.protocol_name()
            ))
        } else {
            let names = entries.filter(|schema| schema.protocol_name() == protocol).map(|schema| schema.name());
            E::custom(format_args!("unknown type `{}`{}", Quoted(name), Nearest(name, names)))
        }
    })
}

fn fields_of<M: Codec>(message: &mut M) -> Load<'_> {
    let schema = message.schema();
    let shape = Shape::of(Kind::Group(schema.about.fields));
    let place = Destination {
        field: &Field::NEW,
        shape,
        path: &Path::Root,
        number: schema.id.number(),
        selector: None,
        raw: false,
    };
    Load { target: message.erased_mut(), place }
}

impl<'de, M: Codec> Visitor<'de> for Record<'_, M> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object with `protocol`, `type` and `fields`")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let (mut protocol, mut name, mut talker) = (None::<Short>, None::<Short>, None::<Short>);
        let (message, mut fields, mut spelling) = (self.0, None, None);
        let (mut seen, mut loaded, mut unchecked) = ([false; KEYS.len()], false, false);
        let position = |key: &str| {
            KEYS.iter().position(|known| key == *known).ok_or_else(|| {
                A::Error::custom(format_args!("unknown key `{}`{}", Quoted(key), Nearest(key, KEYS.into_iter())))
            })
        };
        while let Some(index) = map.next_key_seed(Key(position))?.transpose()? {
            if core::mem::replace(&mut seen[index], true) {
                return Err(A::Error::duplicate_field(KEYS[index]));
            }
            match (KEYS[index], &mut *message) {
                ("protocol", _) => protocol = Some(map.next_value()?),
                ("type", _) => name = Some(map.next_value()?),
                ("talker", _) => talker = map.next_value()?,
                ("unchecked", _) => unchecked = map.next_value()?,
                ("fields", Some(message)) => loaded = map.next_value_seed(fields_of(message)).map(|()| true)?,
                ("fields", None) => fields = Some(hold(&mut map, "fields", "type")?),
                ("spelling", Some(message)) if loaded => map.next_value_seed(LoadSpelling(message.erased_mut()))?,
                ("spelling", _) => spelling = Some(hold(&mut map, "spelling", "fields")?),
                _ => drop(map.next_value::<IgnoredAny>()?),
            }
            if let (None, Some(protocol), Some(name)) = (&*message, &protocol, &name) {
                *message = M::blank_at(entry::<M, _>(&protocol.0, &name.0)?);
            }
        }
        let message = message
            .as_mut()
            .ok_or_else(|| A::Error::missing_field(if protocol.is_none() { "protocol" } else { "type" }))?;
        match fields {
            Some(fields) => fields_of(message).deserialize(fields).map_err(A::Error::custom)?,
            None if loaded => {}
            None => return Err(A::Error::missing_field("fields")),
        }
        if let Some(spelling) = spelling {
            LoadSpelling(message.erased_mut()).deserialize(spelling).map_err(A::Error::custom)?;
        }
        if let Some(Short(letters)) = talker {
            let talker = letters.parse().ok().filter(|_| letters.len() == 2 && message.erased().talker().is_some());
            let refusal = || {
                A::Error::custom(format_args!(
                    "`talker` \"{}\" does not suit {}",
                    Quoted(&letters),
                    message.schema().name()
                ))
            };
            let talker = talker.ok_or_else(refusal)?;
            message.erased_mut().set_talker(talker);
        }
        // A record states its values, so one that happens to be a placeholder was given all the same.
        unchecked |= message.schema().fields().any(|(index, field)| {
            field.allows_any() && message.erased().field(index).is_some_and(|value| field.is_unset(value.view()))
        });
        if unchecked {
            message.set_unchecked();
        }
        Ok(())
    }
}
