//! The checks of a declaration that need its types. The derive runs each at compile time, at the token at fault.

use crate::schema::ascii::{ascii, same};
use crate::schema::field::{Field, Role};
use crate::schema::form::Radix;
use crate::schema::framing::{Framing, MAX_FOUND_LEN, MAX_HEADER_LEN, MAX_SENTENCE};
use crate::schema::id::{BinaryAddress, Id, IdTree};
use crate::schema::layout::{MAX_SLOTS, any_quoted, has_other_layout, is_tagged, min_bits, slot_of, text_spec};
use crate::schema::shape::{Kind, Shape, Style};

/// What is wrong with a declaration, if anything.
type Objection = Option<&'static str>;

/// The words of the first check whose condition is true.
const fn first(checks: &[(bool, &'static str)]) -> Objection {
    let mut index = 0;
    while index < checks.len() {
        if checks[index].0 {
            return Some(checks[index].1);
        }
        index += 1;
    }
    None
}

/// The number of `key` fields that an item starts with.
const fn key_count(shape: &Shape) -> usize {
    let Kind::Group(fields) = shape.leaf().kind else { return 0 };
    let mut count = 0;
    while count < fields.len() && matches!(fields[count].role, Role::Key) {
        count += 1;
    }
    count
}

/// Whether an alias is a number that the field also takes as itself.
const fn hides_a_number(field: &Field) -> bool {
    let (width, _, _) = field.shape.integer();
    let is_scaled = field.data.scale.is_some();
    let mut aliases = field.aliases;
    while let [alias, rest @ ..] = aliases {
        if let Ok(number) = u128::from_str_radix(alias.name, 10)
            && (number >> width == 0 || is_scaled)
        {
            return true;
        }
        aliases = rest;
    }
    false
}

const fn mask_fault(field: &Field) -> Objection {
    let is_flags = matches!(field.shape.kind, Kind::Integer(kind) if matches!(kind.style, Style::Flags));
    first(&[(!is_flags, "`applied_by` needs a field of flags")])
}

/// The checks that text and binary fields have in common.
const fn shared(field: &Field) -> Objection {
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
const fn width_fault(field: &Field, scaled: Option<bool>) -> Objection {
    let (type_bits, signed, _) = field.shape.integer();
    let data = &field.data;
    first(&[
        (type_bits == 0, "a width needs an integer field"),
        (data.spec.bits > type_bits, "the width does not fit the field's type"),
        (
            matches!(field.instead, Some((_, _, other)) if other.spec.bits > type_bits || other.signed != signed),
            "the data field of `instead` does not fit the field's type",
        ),
        (scaled.is_some() && data.signed != signed, "the data field and the field's type differ in sign"),
        (matches!(scaled, Some(false)) && data.scale.is_some(), "the data field has a scale: use `scaled`"),
        (matches!(scaled, Some(true)) && data.scale.is_none(), "the data field has no scale: use `like`"),
    ])
}

const fn holds_settings(item: &Shape) -> bool {
    match item.kind {
        Kind::Group([key, value]) => matches!((key.shape.kind, value.shape.kind), (Kind::Integer(_), Kind::Integer(_))),
        kind => matches!(kind, Kind::Integer(_)),
    }
}

const fn binary_fault(field: &Field) -> Objection {
    let (spec, leaf) = (&field.data.spec, field.shape.leaf());
    let (_, signed, style) = field.shape.integer();
    let bits = leaf.width(spec);
    let is_list = matches!(field.shape.kind, Kind::List { .. });
    let is_text = matches!(field.shape.kind, Kind::Text { .. });
    let marker_fits = match spec.invalid {
        Some(marker) if bits > 0 && bits < 64 => {
            // Adding half the range moves a signed field's values to start at 0.
            let bias = if signed { 1 << (bits - 1) } else { 0 };
            marker.wrapping_add(bias) >> bits == 0
        }
        _ => true,
    };
    let has_length = spec.count > 0 || spec.mask > 0 || spec.rest || field.size.is_some();
    let is_unsigned_integer = bits > 0 && !signed && !leaf.optional;
    let is_usually_wider = !is_list && bits > field.other_bits as u32;
    let suits_other_bits = !is_text && (spec.count > 0 || is_usually_wider);
    let suits_settings = is_list && holds_settings(leaf);
    let keys_wanted = (spec.mask > 0) as usize + matches!(field.role, Role::Cells) as usize;
    let fault = first(&[
        (spec.sign_magnitude && (!signed || bits < 2), "`sign_magnitude` needs a signed field of two bits or more"),
        (spec.swap_bytes && (bits == 0 || bits % 8 != 0), "`swap_bytes` needs a number of whole bytes"),
        (spec.invalid.is_some() && !leaf.optional, "a field with an invalid marker must be an `Option`"),
        (spec.invalid.is_none() && leaf.optional, "an `Option` needs `invalid = ...`, the raw value that means absent"),
        (!marker_fits, "the invalid marker does not fit the field"),
        (matches!(style, Style::Word), "a `words!` type belongs in a text message"),
        (is_list && !has_length, "a list needs `count = BITS` or `mask = BITS`"),
        (
            spec.rest && !is_text && (!is_list || leaf.min_bits(&spec.of_items()) < 8),
            "`rest` needs text, or a list of items of a byte or more",
        ),
        (field.size.is_some() && !is_list && !is_unsigned_integer, "`sized_by` needs an unsigned integer"),
        (
            field.other_bits > 0 && !suits_other_bits,
            "`other_bits` needs a counted list, or an integer that is usually wider",
        ),
        (spec.count > 0 && !is_list && !is_text, "`count` needs a list or text"),
        (
            spec.characters > 0 && !matches!(field.shape.kind, Kind::Text { latin1: false, .. }),
            "`characters` needs `Text`",
        ),
        (
            matches!(field.shape.kind, Kind::Group(_)) && !field.shape.is_fixed(),
            "a group with a list in it must be an item of a list",
        ),
        (
            !field.settings.is_empty() && !suits_settings,
            "`settings` needs a list of integer keys, or of groups of a key and a value that are integers",
        ),
        (spec.mask > 0 && !leaf.is_fixed(), "an item of a masked list cannot hold a list"),
        (
            key_count(&field.shape) != keys_wanted,
            "an item has one `key` field in a masked list, two in a list of cells, and none elsewhere",
        ),
    ]);
    if fault.is_some() { fault } else { shared(field) }
}

const fn text_fault(field: &Field) -> Objection {
    let (spec, leaf) = (&field.data.spec, field.shape.leaf());
    let (width, signed, _) = field.shape.integer();
    let (is_list, is_text) = (matches!(field.shape.kind, Kind::List { .. }), matches!(leaf.kind, Kind::Text { .. }));
    let is_decimal = matches!(field.shape.kind, Kind::Decimal);
    let is_float = matches!(leaf.kind, Kind::Float { .. });
    let hex = !matches!(spec.form.radix(), Radix::Decimal);
    let digits = field.form().whole();
    let fault = first(&[
        (
            spec.form.is_set() && (!spec.form.is_number() || spec.form.is_padded()),
            "`form` must be the picture of a number",
        ),
        (hex && !is_text && (width == 0 || signed), "a hex form needs an unsigned integer or `Text`"),
        (
            is_float && spec.form.exponent().is_none(),
            "use `Decimal`, or give an `f64` a form with an exponent, such as \"0.000e+00\"",
        ),
        (!is_float && spec.form.exponent().is_some(), "a form with an exponent needs an `f64` field"),
        (is_float && !spec.suffix.is_empty(), "`suffix` does not go with an exponent"),
        (spec.quoted && (!is_text || spec.form.is_set()), "`quoted` needs a `Text` field with no `form`"),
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

/// A message that compile-time code can put numbers in.
struct Complaint {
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

    const fn as_str(&self) -> &str {
        ascii(self.bytes.split_at(self.len).0)
    }
}

/// Compares the fields' size with the manual's. That counts an id in the payload, but not with a sub id, and no header.
#[track_caller]
pub const fn size(fields: &[Field], id: Option<&Id>, stated_bits: usize) {
    let bits = match id {
        Some(id) => {
            let has_sub_id = matches!(id.binary(), Some(BinaryAddress { sub: Some(_), .. }));
            let field_bits = min_bits(fields, id.number());
            if has_sub_id { field_bits } else { id.payload_bits(field_bits) }
        }
        None => min_bits(fields, 0),
    };
    if bits == stated_bits {
        return;
    }
    let (unit, name) =
        if bits.is_multiple_of(8) && stated_bits.is_multiple_of(8) { (8, " bytes") } else { (1, " bits") };
    let complaint = Complaint { bytes: [0; 128], len: 0 }.text("the fields take ").number(bits / unit).text(name);
    panic!("{}", complaint.text(", and the stated size is ").number(stated_bits / unit).text(name).as_str())
}

/// `choices` is the number of fields that hold a keyword of the address.
const fn can_be_split(fields: &[Field], choices: usize) -> Objection {
    let mut index = 0;
    while index < fields.len() {
        let (field, spec) = (&fields[index], text_spec(fields, index));
        let [after, with_trailing] = spec.after;
        if index < choices && (field.tokens() != 1 || spec.rest || spec.alone || spec.trailing) {
            return Some("a choice of keywords needs a plain field of one word to hold it");
        }
        if spec.rest && with_trailing > 1 {
            return Some("`rest` can have one comma-separated field after it at most, letters and constants included");
        }
        if let Kind::List { item, .. } = field.shape.kind
            && spec.slots == 0
            && (with_trailing - after) as usize >= item.tokens(&spec)
        {
            return Some("the `trailing` fields would be read as an item of the list: give the list `slots`");
        }
        index += 1;
    }
    None
}

/// Fails the build, at the caller's token.
#[track_caller]
const fn refuse(fault: Objection) {
    if let Some(fault) = fault {
        panic!("{}", fault);
    }
}

#[track_caller]
pub const fn text(fields: &[Field], index: usize) {
    refuse(text_fault(&fields[index]));
}

#[track_caller]
pub const fn binary(fields: &[Field], index: usize) {
    refuse(binary_fault(&fields[index]));
}

#[track_caller]
pub const fn width(fields: &[Field], index: usize, scaled: Option<bool>) {
    refuse(width_fault(&fields[index], scaled));
}

/// Checks the field that `applied_by` names.
#[track_caller]
pub const fn mask(fields: &[Field], index: Option<usize>) {
    refuse(match index {
        Some(index) => mask_fault(&fields[index]),
        None => Some("`applied_by` needs a field before this one"),
    });
}

/// Whether each name is in the list, unless that is empty.
const fn is_listed(mut names: &[&str], list: &[&str]) -> bool {
    while let ([name, rest @ ..], false) = (names, list.is_empty()) {
        let mut index = 0;
        while index < list.len() && !same(name, list[index]) {
            index += 1;
        }
        if index == list.len() {
            return false;
        }
        names = rest;
    }
    true
}

/// `start` is the first character of the address as it was declared, or 0 if that is a letter.
#[track_caller]
pub const fn sentence(fields: &[Field], id: &Id, start: u8) {
    let (Some(text), layout) = (id.text(), id.framing.text()) else { return };
    refuse(first(&[
        (!id.framing.is_text(), "a binary framing takes `id(..)`, not an address"),
        (id.framing.start() != start, "the address must start with the framing's character, if that has one"),
        (!is_listed(text.names, layout.addresses), "the address is not among the framing's `addresses`"),
        (layout.covers_start && !id.needs_checksum(), "a sentence whose checksum covers its start needs it"),
        (any_quoted(fields) && !layout.has_quotes, "`quoted` needs a framing with `quotes`"),
        (
            is_tagged(fields) && (layout.is_bare || layout.has_quotes || id.framing.max_len() > MAX_SENTENCE),
            "a tagged sentence needs a framing with a start, no quotes and the usual `max_len`",
        ),
        (
            layout.has_address == text.names[0].is_empty(),
            "an address has letters exactly when its framing has addresses",
        ),
        (layout.end != 0 && !id.needs_checksum(), "a sentence whose framing has an `end` needs its checksum"),
        (
            slot_of(fields, fields.len()) + text.keywords.len() > MAX_SLOTS,
            "a sentence has at most 2,048 fields, counting full lists",
        ),
    ]));
    refuse(can_be_split(fields, text.keywords.len() - text.constants()));
}

/// Whether the first fields, those of groups included, have a fixed size and take exactly this many bits.
const fn fields_end_at(mut fields: &[Field], mut bits: usize) -> bool {
    while let ([field, rest @ ..], 1..) = (fields, bits) {
        let own_bits = field.shape.min_bits(&field.data.spec);
        match field.shape.kind {
            Kind::Group(inner) if own_bits > bits => return fields_end_at(inner, bits),
            _ if own_bits > bits || !field.is_fixed() || field.only.is_some() || field.instead.is_some() => {
                return false;
            }
            _ => (fields, bits) = (rest, bits - own_bits),
        }
    }
    bits == 0
}

/// Checks the fields that lie in the header.
const fn header_fault(fields: &[Field], id: &Id) -> Objection {
    let (mut parts, mut bits) = (id.framing.binary().fields, 0);
    while let [part, rest @ ..] = parts {
        (parts, bits) = (rest, bits + part.bits as usize);
        if !fields_end_at(fields, bits) {
            return Some("the first fields must fill each `fields` part of the header exactly");
        }
    }
    let has_more_ids = matches!(id.binary(), Some(BinaryAddress { sub: Some(_), .. })) || id.has_sum_word();
    let is_odd = bits > 0 && (has_more_ids || has_other_layout(fields));
    first(&[(is_odd, "`sub`, `sum_word` and `other_bits` do not go with fields in the header")])
}

#[track_caller]
pub const fn packet(fields: &[Field], mut ids: &[Id]) {
    refuse(header_fault(fields, &ids[0]));
    while let [id, rest @ ..] = ids {
        let (Some(binary), layout) = (id.binary(), id.framing.binary()) else { return };
        refuse(first(&[
            (id.framing.is_text(), "a text framing takes `address = \"..\"`, not an id"),
            (binary.ids.len() != layout.ids.len(), "give as many ids as the framing has"),
            (
                binary.sum_word && (layout.id_in_payload || layout.big_endian),
                "`sum_word` needs a little-endian framing with its ids in the header",
            ),
            (
                matches!(binary.sub, Some(sub) if sub.value as u32 >> sub.place.bits != 0 || sub.place.bits == 0),
                "the framing has no room for this `sub`",
            ),
        ]));
        let mut index = 0;
        while index < binary.ids.len() {
            assert!(binary.ids[index] >> layout.ids[index].bits == 0, "the id does not fit the framing");
            index += 1;
        }
        ids = rest;
    }
}

/// Whether a message among `variants` hides `id`.
const fn any_hides(mut variants: &[&IdTree], id: &Id) -> bool {
    while let [variant, later_variants @ ..] = variants {
        let mut ids = variant.ids;
        while let [own, later_ids @ ..] = ids {
            if own.hides(id) {
                return true;
            }
            ids = later_ids;
        }
        variants = later_variants;
    }
    false
}

/// For each variant of a set, whether one before it hides it. A nested set hides nothing and is not hidden, so that a
/// message before it may replace one of its own.
pub const fn hidden<const N: usize>(set: &IdTree) -> [bool; N] {
    let (mut hidden, mut index) = ([false; N], 0);
    while index < N {
        let (earlier, _) = set.parts.split_at(index);
        let mut ids = set.parts[index].ids;
        while let [id, rest @ ..] = ids {
            hidden[index] |= any_hides(earlier, id);
            ids = rest;
        }
        index += 1;
    }
    hidden
}

#[track_caller]
pub const fn variant(is_hidden: bool) {
    assert!(!is_hidden, "duplicate id: an earlier variant has this message's name, or takes all of its frames");
}

#[track_caller]
pub const fn framing(framing: &Framing) {
    assert!(framing.max_len() <= MAX_FOUND_LEN, "a whole frame has at most 8,192 bytes: lower `max_payload`");
    assert!(framing.binary().header_len <= MAX_HEADER_LEN, "a header has at most 64 bytes");
}
