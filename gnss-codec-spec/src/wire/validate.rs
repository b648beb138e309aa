//! The checks of a declaration that need its types. The derive runs each at compile time, at the token at fault.

use super::id::{Id, is_hidden};
use super::schema::{Field, Kind, Role, Shape, Style, min_bits, slot_of};
use super::text::form::Radix;
use super::text::spelling::SLOTS;
use super::value::code::ascii;

pub type Fault = Option<&'static str>;

const fn first(checks: &[(bool, &'static str)]) -> Fault {
    let mut index = 0;
    while index < checks.len() {
        if checks[index].0 {
            return Some(checks[index].1);
        }
        index += 1;
    }
    None
}

const fn keys(shape: &Shape) -> usize {
    let Kind::Group(fields) = shape.leaf().kind else { return 0 };
    let mut count = 0;
    while count < fields.len() && matches!(fields[count].role, Role::Key) {
        count += 1;
    }
    count
}

/// Whether an alias is a number that the field also takes as itself.
const fn hides_a_number(field: &Field) -> bool {
    let (mut aliases, (width, _, _)) = (field.aliases, field.shape.integer());
    while let [alias, rest @ ..] = aliases {
        if matches!(u128::from_str_radix(alias.name, 10), Ok(number) if number >> width == 0 || field.data.scale.is_some())
        {
            return true;
        }
        aliases = rest;
    }
    false
}

/// Checks the field that `applied_by` names.
pub const fn mask(field: &Field) -> Fault {
    let is_flags = matches!(field.shape.kind, Kind::Integer(kind) if matches!(kind.style, Style::Flags));
    first(&[(!is_flags, "`applied_by` needs a field of flags")])
}

const fn shared(field: &Field) -> Fault {
    let (width, _, style) = field.shape.integer();
    let number = matches!(field.shape.kind, Kind::Integer(_) | Kind::Float { .. } | Kind::Decimal);
    let decimal = matches!(field.shape.leaf().kind, Kind::Decimal);
    first(&[
        (field.data.scale.is_some() && width == 0, "`scale` needs an integer field"),
        (field.rule.allow.is_some() && width == 0 && !decimal, "`allow` needs an integer or a `Decimal` field"),
        (field.rule.required && !field.shape.leaf().optional, "`required` needs an `Option` field"),
        (field.selector && width == 0, "`selector` needs an integer field"),
        (field.unset.is_some() && (!number || field.shape.optional), "`unset` needs a number that is no `Option`"),
        (
            field.unset.is_some() && (field.has_default || field.reserved),
            "`unset` does not go with `default` or `reserved`",
        ),
        (field.applied_by.is_some() && !number, "`applied_by` needs a number, a code or flags"),
        (!field.aliases.is_empty() && (width == 0 || matches!(style, Style::Word)), "`aliases` needs an integer field"),
        (hides_a_number(field), "an alias that is a number must be too large for the field, which must have no scale"),
    ])
}

/// `scaled` says how a field that takes its form from a data field names it.
pub const fn width(field: &Field, scaled: Option<bool>) -> Fault {
    let ((natural, signed, _), data) = (field.shape.integer(), &field.data);
    first(&[
        (natural == 0, "a width needs an integer field"),
        (data.spec.bits > natural, "the width does not fit the field's type"),
        (
            matches!(field.instead, Some((_, _, other)) if other.spec.bits > natural || other.signed != signed),
            "the data field of `instead` does not fit the field's type",
        ),
        (scaled.is_some() && data.signed != signed, "the data field and the field's type differ in sign"),
        (matches!(scaled, Some(false)) && data.scale.is_some(), "the data field has a scale: use `scaled`"),
        (matches!(scaled, Some(true)) && data.scale.is_none(), "the data field has no scale: use `like`"),
    ])
}

pub const fn binary(field: &Field) -> Fault {
    let (spec, leaf) = (&field.data.spec, field.shape.leaf());
    let (_, signed, style) = field.shape.integer();
    let bits = leaf.width(spec);
    let is_list = matches!(field.shape.kind, Kind::List { .. });
    let is_text = matches!(field.shape.kind, Kind::Text { .. });
    let marker_fits = match spec.invalid {
        Some(marker) if bits > 0 && bits < 64 => {
            marker.wrapping_add(if signed { 1 << (bits - 1) } else { 0 }) >> bits == 0
        }
        _ => true,
    };
    let fault = first(&[
        (spec.sign_magnitude && (!signed || bits < 2), "`sign_magnitude` needs a signed field of two bits or more"),
        (spec.swap_bytes && (bits == 0 || bits % 8 != 0), "`swap_bytes` needs a number of whole bytes"),
        (spec.invalid.is_some() && !leaf.optional, "a field with an invalid marker must be an `Option`"),
        (spec.invalid.is_none() && leaf.optional, "an `Option` needs `invalid = ...`, the raw value that means absent"),
        (!marker_fits, "the invalid marker does not fit the field"),
        (matches!(style, Style::Word), "a `words!` type belongs in a text message"),
        (is_list && spec.count == 0 && spec.mask == 0, "a list needs `count = BITS` or `mask = BITS`"),
        (spec.count > 0 && !is_list && !is_text, "`count` needs a list or text"),
        (
            spec.characters > 0 && !matches!(field.shape.kind, Kind::Text { latin1: false, .. }),
            "`characters` needs `Text`",
        ),
        (
            matches!(field.shape.kind, Kind::Group(_)) && !field.shape.is_fixed(),
            "a group with a list in it must be an item of a list",
        ),
        (spec.mask > 0 && !leaf.is_fixed(), "an item of a masked list cannot hold a list"),
        (
            keys(&field.shape) != (spec.mask > 0) as usize + matches!(field.role, Role::Cells) as usize,
            "an item has one `key` field in a masked list, two in a list of cells, and none elsewhere",
        ),
    ]);
    if fault.is_some() { fault } else { shared(field) }
}

pub const fn text(field: &Field) -> Fault {
    let (spec, leaf) = (&field.data.spec, field.shape.leaf());
    let (width, signed, _) = field.shape.integer();
    let (is_list, is_text) = (matches!(field.shape.kind, Kind::List { .. }), matches!(leaf.kind, Kind::Text { .. }));
    let is_decimal = matches!(field.shape.kind, Kind::Decimal);
    let hex = !matches!(spec.form.radix(), Radix::Decimal);
    let digits = field.form().whole();
    let fault = first(&[
        (
            spec.form.is_set() && (!spec.form.is_number() || spec.form.is_padded()),
            "`form` must be the picture of a number",
        ),
        (hex && !is_text && (width == 0 || signed), "a hex form needs an unsigned integer or `Text`"),
        (matches!(leaf.kind, Kind::Time) && digits != 6, "a time has six digits before its point"),
        (matches!(leaf.kind, Kind::Date) && digits != 6 && digits != 8, "a date has six or eight digits"),
        (spec.sign[0] != 0 && !is_decimal, "`sign` needs a `Decimal` field"),
        (spec.swap_over > 0 && !is_decimal, "`swap_over` needs a `Decimal` field"),
        ((spec.rest || spec.alone) && !is_text, "`rest` and `alone` need a `Text` field"),
        ((spec.slots > 0 || !spec.empty.is_empty()) && !is_list, "`slots` and `empty` need a list"),
        (spec.trailing && !leaf.optional, "a trailing field must be an `Option`"),
        (is_list && leaf.optional, "the items of a list cannot be `Option`: empty ones are padding"),
        (!leaf.is_fixed(), "a group in a sentence cannot hold a list"),
    ]);
    if fault.is_some() { fault } else { shared(field) }
}

pub const fn sentence(fields: &[Field], keywords: usize) -> Fault {
    first(&[(
        slot_of(fields, fields.len()) + keywords > SLOTS,
        "a sentence has at most 40 fields, counting full lists",
    )])
}

pub const fn variant(variants: &[&[Id]], index: usize) -> Fault {
    first(&[(
        is_hidden(variants, index),
        "duplicate id: an earlier variant has this message's name, or takes all of its frames",
    )])
}

/// A message that compile-time code can put numbers in.
pub struct Complaint {
    bytes: [u8; 128],
    len: usize,
}

impl Complaint {
    const fn text(mut self, text: &str) -> Self {
        self.bytes.split_at_mut(self.len).1.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        self.len += text.len();
        self
    }

    const fn number(mut self, number: usize) -> Self {
        if number >= 10 {
            self = self.number(number / 10);
        }
        self.text(ascii(&[b'0' + (number % 10) as u8]))
    }

    pub const fn as_str(&self) -> &str {
        ascii(self.bytes.split_at(self.len).0)
    }
}

/// Compares the fields' size with the manual's. RTCM counts its message number, but not with a sub id.
pub const fn size(fields: &[Field], id: Option<&Id>, stated_bits: usize) -> Option<Complaint> {
    let bits = match id {
        Some(id) => min_bits(fields, id.number()) + if id.prefix_bits() == 24 { 0 } else { id.prefix_bits() },
        None => min_bits(fields, 0),
    };
    if bits == stated_bits {
        return None;
    }
    let (unit, name) =
        if bits.is_multiple_of(8) && stated_bits.is_multiple_of(8) { (8, " bytes") } else { (1, " bits") };
    let complaint = Complaint { bytes: [0; 128], len: 0 }.text("the fields take ").number(bits / unit).text(name);
    Some(complaint.text(", and the stated size is ").number(stated_bits / unit).text(name))
}
