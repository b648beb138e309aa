//! A record's `spelling`: what the same bytes need beyond `fields`. docs/json.md lists its keys.

pub(super) mod read;
mod write;

pub use self::write::Notes;
use crate::codec::erased::Erased;
use crate::codec::walk::{Path, walk, walk_constants};
use crate::schema::layout::slot_of;
use crate::schema::shape::{Kind, Shape};
use crate::value::reflect::len_of;

/// A place in a text spelling that holds no value of its own.
type Visit<'a> = &'a mut dyn FnMut(&Path<'_>, usize);

/// Visits the sign letters, the constants, the keywords and the word of an empty list.
pub(super) fn other_slots(message: &dyn Erased, visit: Visit<'_>) {
    let schema = message.entry();
    walk(message, &mut |leaf| {
        if leaf.field.shape.leaf().tokens(&leaf.field.data.spec) == 2 {
            visit(&Path::Field(leaf.path, "sign"), leaf.slot + 1);
        }
    });
    let whole = &Shape::of(Kind::Group(schema.about.fields));
    walk_constants(message, whole, &Path::Root, 0, &mut |path, slot| visit(&Path::Field(path, "then"), slot));
    for (index, field) in schema.fields() {
        if matches!(field.shape.kind, Kind::List { .. }) && message.field(index).is_some_and(|list| len_of(list) == 0) {
            visit(&Path::Field(&Path::Root, field.name), slot_of(schema.about.fields, index));
        }
    }
    let first = slot_of(schema.about.fields, schema.about.fields.len());
    for index in 0..schema.id.text().map_or(0, |text| text.keywords.len()) {
        visit(&Path::Item(&Path::Field(&Path::Root, "keyword"), index), first + index);
    }
}
