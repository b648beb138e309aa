//! Where fields lie: their bits in a payload, and their places in a sentence.

use crate::schema::field::{DataField, Field, Role, Spec};
use crate::schema::shape::{IntegerKind, Kind};

/// The size of the fields when every list is empty.
pub const fn min_bits(fields: &[Field], number: u16) -> usize {
    let (mut bits, mut index) = (0, 0);
    while index < fields.len() {
        let field = &fields[index];
        let spec = &field.data_in(number).spec;
        if field.is_in(number) && !matches!(field.role, Role::Key) {
            bits += match field.shape.kind {
                Kind::Integer(_) if field.size.is_some() => 8,
                Kind::Integer(_) if field.other_bits > 0 && field.other_bits < spec.bits => field.other_bits as usize,
                _ => field.shape.min_bits(spec) + (spec.count + spec.characters + spec.mask) as usize,
            };
        }
        index += 1;
    }
    bits
}

/// The comma-separated fields from `index` on, with or without the trailing ones.
pub const fn tokens(fields: &[Field], mut index: usize, trailing: bool) -> usize {
    let mut count = 0;
    while index < fields.len() {
        if trailing || !fields[index].data.spec.trailing {
            count += fields[index].tokens();
        }
        index += 1;
    }
    count
}

/// The first place in a text spelling of the field at `index`.
pub const fn slot_of(fields: &[Field], mut index: usize) -> usize {
    let mut slot = 0;
    while index > 0 {
        index -= 1;
        slot += fields[index].slots();
    }
    slot
}

/// The spec of a text field, with what follows from its type and its place.
/// What reading and writing do not need is left out, so that fields alike share one constant.
pub const fn text_spec(fields: &[Field], index: usize) -> Spec {
    let is_open = fields[index].data.spec.rest || matches!(fields[index].shape.kind, Kind::List { .. });
    let own = !fields[index].data.spec.then.is_empty() as usize;
    let after = if is_open {
        [(own + tokens(fields, index + 1, false)) as u16, (own + tokens(fields, index + 1, true)) as u16]
    } else {
        [0; 2]
    };
    Spec {
        form: fields[index].form(),
        after,
        ends_by_points: own == 0 && ends_by_points(fields.split_at(index).1),
        then: "",
        ..fields[index].data.spec
    }
}

/// Whether the fields are a padded list of integers, decimals that are written with a point, and a trailing integer.
pub const fn ends_by_points(fields: &[Field]) -> bool {
    let [list, decimals @ .., last] = fields else { return false };
    if list.data.spec.slots == 0 {
        return false;
    }
    let mut index = 0;
    while index < decimals.len() {
        let field = &decimals[index];
        let has_point = matches!(field.shape.kind, Kind::Decimal) && field.form().decimals() > 0;
        if !has_point || field.tokens() > 1 || field.data.spec.trailing {
            return false;
        }
        index += 1;
    }
    index > 1
        && matches!(list.shape.leaf().kind, Kind::Integer(_))
        && matches!(last.shape.kind, Kind::Integer(_))
        && last.data.spec.trailing
}

/// Whether a binary message has a second layout.
pub const fn has_other_layout(mut fields: &[Field]) -> bool {
    while let [field, rest @ ..] = fields {
        if field.other_bits > 0 || matches!(field.shape.leaf().kind, Kind::Group(inner) if has_other_layout(inner)) {
            return true;
        }
        fields = rest;
    }
    false
}

/// Whether any text stands between quotes.
pub const fn any_quoted(mut fields: &[Field]) -> bool {
    while let [field, rest @ ..] = fields {
        if field.data.spec.quoted || matches!(field.shape.leaf().kind, Kind::Group(inner) if any_quoted(inner)) {
            return true;
        }
        fields = rest;
    }
    false
}

/// The least bits that would be read as more of a payload's last field, if that takes the rest.
pub const fn rest_bits(fields: &[Field]) -> Option<usize> {
    match fields {
        [.., last] if last.data.spec.rest => match last.shape.kind {
            Kind::List { item, .. } => Some(item.min_bits(&last.data.spec.of_items())),
            _ => Some(8),
        },
        _ => None,
    }
}

/// Whether the fields of a sentence are named by tags.
pub const fn is_tagged(fields: &[Field]) -> bool {
    matches!(fields, [first, ..] if first.tag != 0)
}

/// Whether any field passes, those of groups included.
#[inline]
pub fn any_field(fields: &[Field], test: impl Fn(&Field) -> bool + Copy) -> bool {
    fields
        .iter()
        .any(|field| test(field) || matches!(field.shape.leaf().kind, Kind::Group(inner) if any_field(inner, test)))
}

#[inline(always)]
pub const fn mask(bits: u32) -> u64 {
    u64::MAX >> (64 - bits)
}

/// The least and the greatest raw value that an integer field carries.
pub fn wire_bounds(kind: &IntegerKind, data: &DataField) -> (i128, i128) {
    let (spec, signed) = (&data.spec, u32::from(kind.signed));
    let max = i128::from(mask(spec.width(kind.bits.into())) >> signed);
    let min = if kind.signed { -max - i128::from(!spec.sign_magnitude) } else { 0 };
    let is_marker = |raw: i128| i128::from(spec.invalid == Some(raw as u64));
    (min + is_marker(min), max - is_marker(max))
}

/// The places that a sentence's spelling can have: its fields with every list full, and its keywords.
pub const MAX_SLOTS: usize = 2048;
