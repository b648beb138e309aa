//! Visiting every single value of a message, with its path and its place in the spelling.

use core::fmt;
use core::ops::Range;

use crate::codec::erased::Erased;
use crate::schema::field::{Field, Spec};
use crate::schema::layout::slot_of;
use crate::schema::shape::{Kind, Shape};
use crate::value::reflect::{Reflect, len_of};

/// The way to a value, as a chain on the stack. It shows as `satellites[2].azimuth`.
#[derive(Clone, Copy)]
pub enum Path<'a> {
    Root,
    Field(&'a Path<'a>, &'a str),
    Item(&'a Path<'a>, usize),
}

impl Path<'_> {
    /// Whether it shows as this text.
    pub fn is(&self, text: &str) -> bool {
        match *self {
            Self::Root => text.is_empty(),
            Self::Field(Self::Root, name) => text == name,
            Self::Field(parent, name) => {
                text.strip_suffix(name).and_then(|rest| rest.strip_suffix('.')).is_some_and(|rest| parent.is(rest))
            }
            Self::Item(parent, index) => {
                let is_index =
                    |digits: &str| digits.parse() == Ok(index) && (digits == "0" || !digits.starts_with(['0', '+']));
                let parts = text.strip_suffix(']').and_then(|rest| rest.rsplit_once('['));
                parts.is_some_and(|(rest, digits)| is_index(digits) && parent.is(rest))
            }
        }
    }
}

impl fmt::Display for Path<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Root => Ok(()),
            Self::Field(Self::Root, name) => f.write_str(name),
            Self::Field(parent, name) => write!(f, "{parent}.{name}"),
            Self::Item(parent, index) => write!(f, "{parent}[{index}]"),
        }
    }
}

/// A single value that a walk has reached.
pub struct Leaf<'a> {
    pub path: &'a Path<'a>,
    pub field: &'static Field,
    pub value: &'a dyn Reflect,
    /// The value's first place in a text spelling.
    pub slot: usize,
}

/// Whether a field is worth a visit, with all that is in it. It has these places in a text spelling.
pub type Wanted<'a> = &'a dyn Fn(&Field, Range<usize>) -> bool;

/// Visits the leaves in the order of the declaration.
pub fn walk(message: &dyn Erased, visit: &mut dyn FnMut(Leaf<'_>)) {
    walk_some(message, &|_, _| true, visit);
}

/// The same for some of the message's own fields.
pub fn walk_some(message: &dyn Erased, wanted: Wanted<'_>, visit: &mut dyn FnMut(Leaf<'_>)) {
    let (schema, mut slot) = (message.entry(), 0);
    for (index, field) in schema.about.fields.iter().enumerate() {
        let slots = slot..slot + field.slots();
        if field.is_in(schema.id.number()) && wanted(field, slots.clone()) {
            shaped_field(message, index, field, (&Path::Root, slot), visit);
        }
        slot = slots.end;
    }
}

fn shaped_field(
    group: &dyn Reflect,
    index: usize,
    field: &'static Field,
    (path, slot): (&Path<'_>, usize),
    visit: &mut dyn FnMut(Leaf<'_>),
) {
    if let Some(value) = group.field(index) {
        shaped(Leaf { path: &Path::Field(path, field.name), field, value, slot }, &field.shape, visit);
    }
}

fn shaped(leaf: Leaf<'_>, shape: &'static Shape, visit: &mut dyn FnMut(Leaf<'_>)) {
    match shape.kind {
        Kind::Group(fields) => {
            let mut slot = leaf.slot;
            for (index, field) in fields.iter().enumerate() {
                if field.is_in(0) {
                    shaped_field(leaf.value, index, field, (leaf.path, slot), visit);
                }
                slot += field.slots();
            }
        }
        Kind::List { item, .. } | Kind::Array { item, .. } => {
            let width = item.tokens(&Spec::NEW);
            for index in 0..len_of(leaf.value) {
                let (path, slot) = (&Path::Item(leaf.path, index), leaf.slot + index * width);
                leaf.value.item(index, &mut |value| shaped(Leaf { path, field: leaf.field, value, slot }, item, visit));
            }
        }
        _ => visit(leaf),
    }
}

/// Visits the constant field that follows a value, a list or a group, with the path of what it follows.
pub fn walk_constants(
    value: &dyn Reflect,
    shape: &Shape,
    path: &Path<'_>,
    slot: usize,
    visit: &mut dyn FnMut(&Path<'_>, usize),
) {
    match shape.kind {
        Kind::Group(fields) => fields.iter().enumerate().for_each(|(index, field)| {
            let (path, slot) = (&Path::Field(path, field.name), slot + slot_of(fields, index));
            value.field(index).into_iter().for_each(|value| walk_constants(value, &field.shape, path, slot, visit));
            if !field.data.spec.then.is_empty() {
                visit(path, slot + field.slots() - 1);
            }
        }),
        Kind::List { item, .. } | Kind::Array { item, .. } => (0..len_of(value)).for_each(|index| {
            let (path, slot) = (&Path::Item(path, index), slot + index * item.tokens(&Spec::NEW));
            value.item(index, &mut |value| walk_constants(value, item, path, slot, visit));
        }),
        _ => {}
    }
}
