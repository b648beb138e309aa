//! Finding what differs from the manual's spelling, and writing it.

use core::ops::Range;

use serde::ser::{Serialize, SerializeMap, Serializer};

use crate::binary::spelling::BinarySpelling;
use crate::codec::erased::{Erased, SpellingRef};
use crate::codec::walk::{Leaf, Path, walk_some};
use crate::frame::sentence::{Digits, Ending};
use crate::schema::Schema;
use crate::schema::field::Field;
use crate::schema::form::{Form, Radix};
use crate::schema::layout::{any_field, is_tagged};
use crate::schema::shape::Kind;
use crate::text::spelling::TextSpelling;
use crate::text::tags::{letters, tags_of};
use crate::value::reflect::View;
use crate::value::string::Text;
use crate::with::serde::ser::{Hex, Item, Shown};
use crate::with::serde::spelling::other_slots;

/// What a record's `spelling` must say.
pub struct Notes<'a> {
    message: &'a dyn Erased,
    has_forms: bool,
    /// Some of them belong to no value.
    has_other_forms: bool,
    has_reserved: bool,
}

/// Visits the leaves that may need a note, and passes over most others.
fn walk(message: &dyn Erased, visit: &mut dyn FnMut(Leaf<'_>)) {
    let has = |field: &Field, test: fn(&Field) -> bool| any_field(core::slice::from_ref(field), test);
    let spelling = message.spelling();
    let wanted = |field: &Field, mut slots: Range<usize>| match spelling {
        SpellingRef::Text(text) => slots.any(|slot| text.form(slot).is_set()) || has(field, |field| field.reserved),
        SpellingRef::Binary(binary) => {
            binary.minus_zeros != 0
                || has(field, |field| field.reserved || matches!(field.shape.leaf().kind, Kind::Float { .. }))
        }
    };
    walk_some(message, &wanted, visit);
}

/// The form of a value in a sentence, unless the manual's gives the same text.
fn text_form(leaf: &Leaf<'_>, spelling: &TextSpelling) -> Option<Form> {
    let (kept, usual) = (spelling.form(leaf.slot), leaf.field.form());
    if !kept.is_set() || kept == usual {
        return None;
    }
    let needed = match leaf.value.view() {
        _ if !kept.is_number() || kept.radix() != Radix::Decimal || usual.radix() != Radix::Decimal => {
            return Some(kept);
        }
        View::Decimal(value) | View::Minutes(value) => value.trimmed().decimals(),
        View::Time(time) => time.trimmed().fraction().1,
        _ => 0,
    };
    (kept.reaching(needed) != usual.reaching(needed)).then_some(kept)
}

/// Decides, leaf by leaf in wire order, which have a form to record.
fn former<'a>(spelling: SpellingRef<'a>) -> impl FnMut(&Leaf<'_>) -> Option<Form> + use<'a> {
    let mut signs = 0;
    move |leaf| {
        let minus_zero = match (&spelling, leaf.field.shape.leaf().kind) {
            (SpellingRef::Text(spelling), _) => return text_form(leaf, spelling),
            (_, Kind::Float { bits }) => matches!(leaf.value.view(), View::Float(raw) if raw == 1 << (bits - 1)),
            (SpellingRef::Binary(spelling), _) if leaf.field.data.spec.sign_magnitude => {
                signs += 1;
                spelling.minus_zeros.checked_shr(signs - 1).unwrap_or(0) & 1 == 1
            }
            _ => false,
        };
        minus_zero.then_some(Form::digits(1, 0).with_sign(false, true))
    }
}

fn is_unusual_reserved(leaf: &Leaf<'_>) -> bool {
    let usual = leaf.field.usual.or((!leaf.field.shape.leaf().optional).then_some(0));
    leaf.field.reserved
        && match leaf.value.view() {
            View::Integer(raw) => Some(raw) != usual.map(i128::from),
            View::Absent => usual.is_some(),
            _ => true,
        }
}

impl<'a> Notes<'a> {
    /// `None` when the spelling is the manual's.
    pub fn of(message: &'a dyn Erased) -> Option<Self> {
        let (mut notes, mut form_of) = (
            Self { message, has_forms: false, has_other_forms: false, has_reserved: false },
            former(message.spelling()),
        );
        let (mut forms_seen, spelling) = (0, message.spelling());
        let forms = match spelling {
            SpellingRef::Text(text) => Some(text.forms_set()),
            SpellingRef::Binary(_) => None,
        };
        let mut visit = |leaf: Leaf<'_>| {
            notes.has_forms |= form_of(&leaf).is_some();
            notes.has_reserved |= is_unusual_reserved(&leaf);
            forms_seen += usize::from(matches!(spelling, SpellingRef::Text(text) if text.form(leaf.slot).is_set()));
        };
        if forms != Some(0) || any_field(message.entry().about.fields, |field| field.reserved) {
            walk(message, &mut visit);
        }
        let plain = match spelling {
            SpellingRef::Text(text) => {
                if forms > Some(forms_seen) {
                    other_slots(message, &mut |_, slot| notes.has_other_forms |= text.form(slot).is_set());
                    notes.has_forms |= notes.has_other_forms;
                }
                (text.ending, text.digits, text.address, text.gaps) == (Ending::CrLf, None, 0, 0)
                    && (text.count, text.places, text.has_extra, text.alternate) == (None, None, false, false)
            }
            SpellingRef::Binary(binary) => {
                (binary.idle_signals, binary.skew, binary.zeros, binary.padding, binary.header) == (0, 0, 0, 0, 0)
                    && binary.tail.is_empty()
                    && !binary.alternate
            }
        };
        (!plain || notes.has_forms || notes.has_reserved).then_some(notes)
    }
}

/// The positions of a mask's set bits, as `position` numbers them.
struct Positions(u64, fn(u32) -> u32);

impl Serialize for Positions {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((0..64).filter(|bit| self.0 >> bit & 1 == 1).map(self.1))
    }
}

fn entry<M: SerializeMap>(map: &mut M, key: &'static str, value: Option<impl Serialize>) -> Result<(), M::Error> {
    value.map_or(Ok(()), |value| map.serialize_entry(key, &value))
}

fn text_entries<M: SerializeMap>(text: &TextSpelling, schema: &Schema, map: &mut M) -> Result<(), M::Error> {
    let (names, fields) = (schema.id.text().map_or(&[][..], |text| text.names), schema.about.fields);
    entry(map, "address", names.get(usize::from(text.address)).filter(|_| text.address > 0))?;
    entry(map, "count", text.count)?;
    entry(map, "places", text.places)?;
    if is_tagged(fields) {
        let mut order = Text::<16>::new();
        letters(text.gaps, &tags_of(fields)).for_each(|letter| _ = order.push_str(letter.encode_utf8(&mut [0; 4])));
        entry(map, "order", (text.gaps != 0).then_some(order.as_str()))?;
    } else {
        entry(map, "gaps", (text.gaps != 0).then_some(Positions(text.gaps, |bit| bit)))?;
    }
    entry(map, "alternate", text.alternate.then_some(true))?;
    entry(map, "extra", text.has_extra.then(|| text.extra.as_str()))?;
    entry(map, "checksum", text.digits.map(Digits::name))?;
    entry(map, "ending", (text.ending != Ending::CrLf).then_some(text.ending.as_str()))
}

fn binary_entries<M: SerializeMap>(binary: &BinarySpelling, map: &mut M) -> Result<(), M::Error> {
    let nonzero = |value: u32| (value != 0).then_some(value);
    entry(map, "header", nonzero(binary.header.into()))?;
    entry(map, "alternate", binary.alternate.then_some(true))?;
    entry(map, "skew", nonzero(binary.skew))?;
    entry(
        map,
        "idle_signals",
        nonzero(binary.idle_signals).map(|mask| Positions(mask.reverse_bits().into(), |bit| bit + 1)),
    )?;
    entry(map, "padding", nonzero(binary.padding.into()))?;
    entry(map, "tail", (!binary.tail.is_empty()).then_some(Hex(&binary.tail)))?;
    entry(map, "zeros", nonzero(binary.zeros.into()))
}

/// The fields that are not spelt as the manual spells them, and whether some are no values.
struct Forms<'a>(&'a dyn Erased, bool);

impl Serialize for Forms<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut map, mut result, mut form_of) = (serializer.serialize_map(None)?, Ok(()), former(self.0.spelling()));
        let mut put = |path: &Path<'_>, form: Option<Form>| {
            if let (Ok(()), Some(form)) = (&result, form) {
                result = map.serialize_entry(&Shown(path), &Shown(form));
            }
        };
        walk(self.0, &mut |leaf| put(leaf.path, form_of(&leaf)));
        if let (SpellingRef::Text(text), true) = (self.0.spelling(), self.1) {
            other_slots(self.0, &mut |path, slot| put(path, Some(text.form(slot)).filter(|form| form.is_set())));
        }
        result.and_then(|()| map.end())
    }
}

/// The reserved fields that do not hold their usual value.
struct Reserved<'a>(&'a dyn Erased);

impl Serialize for Reserved<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut map, mut result) = (serializer.serialize_map(None)?, Ok(()));
        walk(self.0, &mut |leaf| {
            if result.is_ok() && is_unusual_reserved(&leaf) {
                let item = Item {
                    value: leaf.value,
                    field: leaf.field,
                    shape: leaf.field.shape.leaf(),
                    selector: None,
                    raw: false,
                };
                result = map.serialize_entry(&Shown(leaf.path), &item);
            }
        });
        result.and_then(|()| map.end())
    }
}

impl Serialize for Notes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        entry(&mut map, "reserved", self.has_reserved.then_some(Reserved(self.message)))?;
        entry(&mut map, "forms", self.has_forms.then_some(Forms(self.message, self.has_other_forms)))?;
        match self.message.spelling() {
            SpellingRef::Text(text) => text_entries(text, self.message.entry(), &mut map)?,
            SpellingRef::Binary(binary) => binary_entries(binary, &mut map)?,
        }
        map.end()
    }
}
