//! Writing the values of a sentence that was read in part.

use serde::ser::{Serialize, SerializeMap, SerializeSeq, Serializer};

use crate::codec::Codec;
use crate::codec::partial::Partial;
use crate::schema::field::{Field, Spec};
use crate::schema::layout::slot_of;
use crate::schema::shape::{Kind, Shape};
use crate::text::partial::Unread;
use crate::value::reflect::{len_of, selector_of};
use crate::with::serde::ser::Item;

/// A record's `partial`: shaped like `fields`, with `null` for what was not read.
pub struct PartialFields<'a, M>(pub &'a Partial<M>);

impl<M: Codec> Serialize for PartialFields<'_, M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (value, fields) = (self.0.message.erased(), self.0.message.schema().about.fields);
        let item = Item { value, field: &Field::NEW, shape: &Field::NEW.shape, selector: None, raw: false };
        Part { item, slot: 0, unread: &self.0.unread }.group(fields, serializer)
    }
}

/// A value with its place in the spelling.
#[derive(Clone, Copy)]
struct Part<'a> {
    item: Item<'a>,
    slot: usize,
    unread: &'a Unread,
}

impl Part<'_> {
    fn group<S: Serializer>(&self, fields: &'static [Field], serializer: S) -> Result<S::Ok, S::Error> {
        let (mut map, mut selector) = (serializer.serialize_map(None)?, self.item.selector);
        for (index, field) in fields.iter().enumerate() {
            let Some(value) = self.item.value.field(index).filter(|_| !field.reserved) else { continue };
            let item = Item { value, field, shape: &field.shape, selector, raw: false };
            map.serialize_entry(field.name, &Part { item, slot: self.slot + slot_of(fields, index), ..*self })?;
            if field.selector {
                selector = selector_of(value);
            }
        }
        map.end()
    }

    /// An item that a list left out is `null`, so that the others keep their positions.
    fn items<S: Serializer>(&self, shape: &'static Shape, most: usize, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut list, mut kept, is_list) =
            (serializer.serialize_seq(None)?, 0, matches!(self.item.shape.kind, Kind::List { .. }));
        for slot in (0..most).map(|index| self.slot + index * shape.tokens(&Spec::NEW)) {
            let mut result = Ok(());
            if is_list && !self.unread.has_all_from(slot) && self.unread.spoils(shape, slot) {
                result = list.serialize_element(&None::<u8>);
            } else if kept < len_of(self.item.value) {
                self.item.value.item(kept, &mut |value| {
                    result = list.serialize_element(&Part { item: Item { value, shape, ..self.item }, slot, ..*self });
                });
                kept += 1;
            }
            result?;
        }
        list.end()
    }
}

impl Serialize for Part<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.item.shape.kind {
            Kind::Group(fields) => self.group(fields, serializer),
            Kind::Array { item, len } => self.items(item, len, serializer),
            Kind::List { item, capacity, .. } if !self.unread.has_all_from(self.slot) => {
                self.items(item, capacity, serializer)
            }
            _ if self.unread.has(self.slot) => serializer.serialize_none(),
            _ => self.item.serialize(serializer),
        }
    }
}
