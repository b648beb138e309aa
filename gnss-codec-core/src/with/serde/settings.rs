//! A list of keys and values, by the names and the types of its settings.

use serde::de::{DeserializeSeed, Deserializer};
use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::codec::erased::Erased;
use crate::codec::walk::Path;
use crate::error::ErrorCode;
use crate::schema::field::Field;
use crate::schema::layout::wire_bounds;
use crate::schema::setting::Setting;
use crate::schema::shape::Kind;
use crate::value::reflect::{Reflect, View, len_of, selector_of};
use crate::value::setting::{setting_bits, setting_view};
use crate::with::serde::load::{Destination, Load};
use crate::with::serde::ser::Item;

/// The value of a setting, whose type is known only from its table.
struct Held {
    view: View<'static>,
    field: &'static Field,
}

impl Reflect for Held {
    fn view(&self) -> View<'_> {
        self.view
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        self.view = match (view, self.field.shape.kind) {
            (View::Integer(raw), Kind::Integer(kind)) => {
                let (min, max) = wire_bounds(&kind, &self.field.data);
                (min..=max).contains(&raw).then_some(View::Integer(raw)).ok_or(ErrorCode::OutOfRange)?
            }
            (View::Float(bits), Kind::Float { .. }) => View::Float(bits),
            _ => return Err(ErrorCode::Syntax),
        };
        Ok(())
    }
}

/// Reads a value as a record would have it, and gives its bits.
pub fn load_setting<'de, D: Deserializer<'de>>(setting: &'static Setting, value: D) -> Result<u64, D::Error> {
    let (field, path) = (&setting.field, &Path::Field(&Path::Root, setting.name()));
    let mut held = Held { view: View::Absent, field };
    let place = Destination { field, shape: field.shape, path, number: 0, selector: None, raw: false };
    Load { target: &mut held, place }.deserialize(value)?;
    Ok(setting_bits(held.view, &field.shape))
}

/// The items of a message's list of settings that have a name, as an object. Of a repeated key the last counts.
pub struct NamedSettings<'a> {
    list: &'a dyn Reflect,
    table: &'static [Setting],
}

impl<'a> NamedSettings<'a> {
    /// `None` for a message whose last field is no list of keys and values with a table.
    #[inline]
    pub fn of(message: &'a dyn Erased) -> Option<Self> {
        let fields = message.entry().about.fields;
        let last = fields.last().filter(|last| !last.settings.is_empty())?;
        let has_values = matches!(last.shape.leaf().kind, Kind::Group(_));
        Some(Self { list: message.field(fields.len() - 1).filter(|_| has_values)?, table: last.settings })
    }

    /// The key and the bits of an item.
    fn pair(&self, index: usize) -> Option<(u64, u64)> {
        let mut pair = None;
        self.list.item(index, &mut |item| {
            pair = item.field(0).and_then(selector_of).zip(item.field(1).and_then(selector_of))
        });
        pair
    }

    /// Each setting with its value.
    pub fn iter(&self) -> impl Iterator<Item = (&'static str, impl Serialize)> {
        let len = len_of(self.list);
        (0..len).filter_map(move |index| {
            let (key, bits) = self.pair(index)?;
            let comes_again = (index + 1..len).any(|later| self.pair(later).is_some_and(|(other, _)| other == key));
            let setting = self.table.iter().find(|setting| u64::from(setting.key) == key && !comes_again)?;
            let field = &setting.field;
            Some((field.name, Held { view: setting_view(bits, &field.shape)?, field }))
        })
    }
}

impl Serialize for Held {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Item { value: self, field: self.field, shape: &self.field.shape, selector: None, raw: false }
            .serialize(serializer)
    }
}

impl Serialize for NamedSettings<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        self.iter().try_for_each(|(name, value)| map.serialize_entry(name, &value))?;
        map.end()
    }
}
