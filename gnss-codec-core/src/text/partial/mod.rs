//! Reading what can be read of a sentence that does not decode.
//!
//! This walks the schema, so that no message has code for it and a sound sentence pays nothing.

mod value;

use crate::error::{Error, ErrorCode, at, in_item, in_message};
use crate::frame::{RawFrame, token};
use crate::schema::Schema;
use crate::schema::field::{Field, Spec};
use crate::schema::framing::MAX_FRAME_LEN;
use crate::schema::layout::{MAX_SLOTS, is_tagged, slot_of, text_spec};
use crate::schema::shape::{Kind, Shape};
use crate::text::list::skip_gaps;
use crate::text::places::{Places, fields_in, is_fraction};
use crate::text::reader::{EXTRA, Reader};
use crate::text::separators::{QUOTED_COMMA, has_only_commas, with_commas};
use crate::text::spelling::TextSpelling;
use crate::text::tags::tags_of;
use crate::value::list::List;
use crate::value::reflect::{Reflect, View};
use crate::value::string::Text;

/// The faults that are kept.
pub const MAX_FAULTS: usize = 8;

/// The values of a sentence that were not read, by their places in the spelling.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Unread {
    single: [u64; MAX_SLOTS / 64],
    /// Nothing from this place on was read.
    from: usize,
}

impl Unread {
    pub const NONE: Self = Self { single: [0; _], from: usize::MAX };

    pub fn has(&self, slot: usize) -> bool {
        self.has_all_from(slot) || self.single.get(slot / 64).is_some_and(|word| word >> (slot % 64) & 1 == 1)
    }

    pub fn has_all_from(&self, slot: usize) -> bool {
        slot >= self.from
    }

    fn add(&mut self, slot: usize) {
        if let Some(word) = self.single.get_mut(slot / 64) {
            *word |= 1 << (slot % 64);
        }
    }

    fn add_all_from(&mut self, slot: usize) {
        self.from = self.from.min(slot);
    }

    /// Whether the value at `slot` lacks something that its type cannot be without.
    pub fn spoils(&self, shape: &Shape, slot: usize) -> bool {
        match shape.kind {
            Kind::Group(fields) => {
                with_slots(fields, slot).any(|(index, slot)| self.spoils(&fields[index].shape, slot))
            }
            Kind::Array { item, len } => {
                (0..len).any(|index| self.spoils(item, slot + index * item.tokens(&Spec::NEW)))
            }
            Kind::List { .. } => false,
            _ => !shape.optional && self.has(slot),
        }
    }
}

/// The index and the first slot of each field of a group that starts at this slot.
fn with_slots(fields: &[Field], mut next: usize) -> impl Iterator<Item = (usize, usize)> {
    fields.iter().enumerate().map(move |(index, field)| {
        let slot = next;
        next += field.slots();
        (index, slot)
    })
}

/// What reading a sentence found, beside its values.
pub struct Findings {
    pub unread: Unread,
    pub faults: List<Error, MAX_FAULTS>,
    /// Two values that may have changed places were given up after they were read.
    doubts_a_pair: bool,
}

/// Reads the sentence into `message`, which is of the type that `schema` describes.
pub fn read(message: &mut dyn Reflect, schema: &'static Schema, frame: &RawFrame<'_>) -> Findings {
    if has_only_commas(schema.id) && !is_tagged(schema.about.fields) {
        read_fields(message, schema, frame, frame, false)
    } else {
        read_copy(message, schema, frame)
    }
}

/// Apart from its caller, so that other sentences need no room for the copy.
#[inline(never)]
fn read_copy(message: &mut dyn Reflect, schema: &'static Schema, frame: &RawFrame<'_>) -> Findings {
    let mut copy = List::<u8, MAX_FRAME_LEN>::new();
    let misplaced = with_commas(frame, schema.id, &tags_of(schema.about.fields), &mut copy).is_none();
    read_fields(message, schema, frame, &frame.with_fields(&copy), misplaced)
}

/// Gives a text its commas back.
#[inline(never)]
fn set_quoted(target: &mut dyn Reflect, text: &str) -> Result<(), ErrorCode> {
    let mut copy = Text::<MAX_FRAME_LEN>::new();
    copy.push_valid(text.as_bytes())?;
    copy.replace_ascii(QUOTED_COMMA, b',');
    target.set(View::Text(&copy))
}

/// `misplaced` says that a separator is out of place.
fn read_fields(
    message: &mut dyn Reflect,
    schema: &'static Schema,
    frame: &RawFrame<'_>,
    fields: &RawFrame<'_>,
    misplaced: bool,
) -> Findings {
    let mut found =
        Findings { unread: Unread::NONE, faults: List::over([ErrorCode::Syntax.into(); _]), doubts_a_pair: false };
    // A fault can put earlier values in doubt, so the first pass finds what the second leaves out.
    for _ in 0..2 {
        let from = found.unread.from;
        found.faults.clear();
        if misplaced {
            found.unread.from = 0;
            let _ = found.faults.push(ErrorCode::Syntax.into());
        }
        let spelling = &mut TextSpelling::new();
        let reader = Reader::new(frame, fields, schema.id, spelling, &mut []);
        Salvage {
            reader,
            found: &mut found,
            confirmed_until: 0,
            maybe_split: None,
            lacks_selector: false,
            has_given_up: false,
        }
        .sentence(message, schema);
        if found.unread.from == from && !found.doubts_a_pair {
            break;
        }
    }
    found.faults.iter_mut().for_each(|fault| *fault = in_message(*fault, &schema.id.name));
    found
}

/// One pass over a sentence.
struct Salvage<'a> {
    reader: Reader<'a>,
    found: &'a mut Findings,
    /// The values before this slot are shown to be where they belong.
    confirmed_until: usize,
    /// The first decimal since then that has no point, and so may be the first half of one with a comma.
    maybe_split: Option<usize>,
    /// The selector was not read, so the fields that depend on it have no meaning.
    lacks_selector: bool,
    /// The fields have shifted, and there is nothing more to read.
    has_given_up: bool,
}

/// Whether a field is one of these letters, in either case.
fn is_among(field: &[u8], letters: &[u8]) -> bool {
    matches!(field, [letter] if letters.iter().any(|own| own.eq_ignore_ascii_case(letter)))
}

impl<'a> Salvage<'a> {
    fn fault(&mut self, code: ErrorCode) {
        let _ = self.found.faults.push(code.into());
    }

    /// Runs `read`, and has `name` say where its faults are.
    fn naming(&mut self, name: impl Fn(Error) -> Error, read: impl FnOnce(&mut Self)) {
        let before = self.found.faults.len();
        read(self);
        self.found.faults[before..].iter_mut().for_each(|fault| *fault = name(*fault));
    }

    fn give_up_from(&mut self, slot: usize) {
        self.found.unread.add_all_from(slot);
        self.has_given_up = true;
        self.reader.rest = &[];
    }

    /// The field that comes after `skipped` others.
    fn peek(&self, skipped: usize) -> &'a [u8] {
        let split = |rest| token::split(rest, self.reader.id.is_loose());
        let rest = (0..skipped).fold(self.reader.rest, |rest, _| split(rest).2);
        let (field, ..) = split(rest);
        field
    }

    fn pass(&mut self, fields: usize) {
        for _ in 0..fields {
            self.reader.advance(token::split(self.reader.rest, self.reader.id.is_loose()).2);
        }
    }

    fn sentence(mut self, message: &mut dyn Reflect, schema: &'static Schema) {
        let fields = schema.about.fields;
        let mut index = 0;
        for words in schema.id.text().map_or(&[][..], |text| text.keywords) {
            // Only a choice of keywords has a field to hold it.
            if let [_] = words {
                self.pass(1);
            } else {
                self.field(message, fields, index, slot_of(fields, index));
                index += 1;
            }
        }
        if fields.last().is_some_and(|last| last.data.spec.alone) && self.reader.is_alone() {
            index = fields.len() - 1;
        }
        let mut left = with_slots(fields, 0).skip(index);
        while let Some((index, slot)) = left.next() {
            let swap_over = fields[index].data.spec.swap_over;
            let starts_a_pair = swap_over > 0;
            if starts_a_pair
                && self.reader.is_swapped(swap_over)
                && let Some((second, its_slot)) = left.next()
            {
                self.field(message, fields, second, its_slot);
                self.field(message, fields, index, slot);
                continue;
            }
            let faults_before = self.found.faults.len();
            self.field(message, fields, index, slot);
            // Without the first of such a pair, nothing says which the second is.
            if starts_a_pair && self.found.faults.len() > faults_before {
                (slot..=slot_of(fields, index + 1)).for_each(|slot| self.found.unread.add(slot));
                self.found.doubts_a_pair = true;
            }
        }
        if let Err(error) = self.reader.finish(0) {
            let _ = self.found.faults.push(at(error, &EXTRA));
        }
    }

    /// Reads the field at `index` of a group, which starts at this slot.
    fn field(&mut self, group: &mut dyn Reflect, fields: &'static [Field], index: usize, slot: usize) {
        let field = &fields[index];
        let Some(value) = group.field_mut(index) else { return };
        let is_before_decimal = fields.get(index + 1).is_some_and(|next| matches!(next.shape.kind, Kind::Decimal));
        let shows_its_place = is_before_decimal
            && matches!(field.shape.kind, Kind::Integer(_))
            && !self.peek(0).contains(&b'.')
            && is_fraction(self.peek(1));
        self.naming(
            |error| at(error, &field.site),
            |this| {
                let spec = Spec { then: field.data.spec.then, ..text_spec(fields, index) };
                this.shaped(value, field, &field.shape, slot, &spec);
            },
        );
        // An integer before a decimal cannot be that decimal, come a field early.
        if shows_its_place {
            self.confirmed_until = slot + 1;
        }
        if field.selector {
            self.lacks_selector = self.found.unread.has(slot);
        }
    }

    fn shaped(&mut self, value: &mut dyn Reflect, field: &'static Field, shape: &Shape, slot: usize, spec: &Spec) {
        let inner = &Spec { then: "", ..*spec };
        match shape.kind {
            Kind::Group(fields) => {
                with_slots(fields, slot).for_each(|(index, slot)| self.field(value, fields, index, slot))
            }
            Kind::Array { item, len } => (0..len).for_each(|index| {
                let slot = slot + index * item.tokens(inner);
                let _ = value.put_item(index, &mut |value| {
                    self.naming(|error| in_item(error, index), |this| this.shaped(value, field, item, slot, inner));
                });
            }),
            Kind::List { item, capacity, .. } => self.list(value, field, item, capacity, slot, inner),
            _ => return self.single(value, field, shape, slot, spec),
        }
        if !spec.then.is_empty() && self.reader.constant(MAX_SLOTS, spec.then.as_bytes()[0]).is_err() {
            self.fault(ErrorCode::Syntax);
            self.give_up_from(slot);
        }
    }

    fn list(
        &mut self,
        list: &mut dyn Reflect,
        field: &'static Field,
        item: &Shape,
        capacity: usize,
        slot: usize,
        spec: &Spec,
    ) {
        let width = item.tokens(spec);
        let _ = list.set(View::List(0));
        if !spec.empty.is_empty() && self.peek(0) == spec.empty.as_bytes() {
            return self.pass(1);
        }
        let Places { count, certain, .. } = self.reader.places(width, spec);
        let slot_after_list = slot + capacity * width;
        // `index` counts the items of the sentence, and `kept` those of them that go into the list.
        let (mut index, mut kept) = (0, 0);
        // A fault among fields that make no whole items shows that one was added or dropped, and not where.
        let is_ragged =
            spec.after[1] == 0 && !fields_in(self.reader.rest, self.reader.id.is_loose()).is_multiple_of(width);
        let faults_before = self.found.faults.len();
        for place in 0..count {
            if self.has_given_up || skip_gaps(&mut self.reader, width, 1) > 0 {
                continue;
            }
            let is_padded_integers = spec.slots > 0 && matches!(item.kind, Kind::Integer(_));
            if is_padded_integers && self.reader.is_past_list() {
                // With more fields left than are declared, the point may be a fault of the list's own.
                if fields_in(self.reader.rest, self.reader.id.is_loose()) > spec.after[1].into() {
                    self.found.unread.add_all_from(slot_after_list);
                }
                break;
            }
            if index == capacity {
                self.fault(ErrorCode::TooMany);
                self.pass((count - place) * width);
                break;
            }
            let slot = slot + index * width;
            let _ = list.put_item(kept, &mut |value| {
                self.naming(|error| in_item(error, index), |this| this.shaped(value, field, item, slot, spec));
            });
            if is_ragged && self.found.faults.len() > faults_before {
                self.give_up_from(slot);
            }
            let is_usable = !self.found.unread.spoils(item, slot) && !self.found.unread.has_all_from(slot);
            kept += usize::from(is_usable);
            let _ = list.set(View::List(kept));
            index += 1;
        }
        if !certain {
            self.found.unread.add_all_from(slot_after_list);
        }
    }

    fn single(&mut self, target: &mut dyn Reflect, field: &Field, shape: &Shape, slot: usize, spec: &Spec) {
        let view = if self.has_given_up { Ok(View::Absent) } else { self.view(&shape.kind, slot, spec) };
        if self.lacks_selector && !field.cases.is_empty() {
            self.found.unread.add(slot);
        }
        let stored = view.and_then(|view| match view {
            View::Absent if !shape.optional && !self.has_given_up => Err(ErrorCode::Missing),
            View::Absent if !shape.optional => Ok(()),
            View::Text(text) if text.as_bytes().contains(&QUOTED_COMMA) => set_quoted(target, text),
            view => target.set(view),
        });
        if let Err(code) = stored {
            self.fault(code);
            self.found.unread.add(slot);
        }
        if self.found.unread.has(slot) {
            let _ = target.set(View::Absent);
        }
    }

    /// Reads one value with its letters: the sign, such as `N` or `S`, and the unit, such as `M`. Letters that are not
    /// where they belong show that the fields have shifted.
    fn view(&mut self, kind: &Kind, slot: usize, spec: &Spec) -> Result<View<'a>, ErrorCode> {
        let is_loose = self.reader.id.is_loose();
        let sign_letters = value::sign_letters(kind, spec);
        let tokens = 1 + usize::from(sign_letters.is_some());
        let (text, _, after_text) = token::split(self.reader.rest, is_loose);
        let (sign, after_sign) = if sign_letters.is_some() {
            let (sign, _, rest) = token::split(after_text, is_loose);
            (sign, rest)
        } else {
            (&[][..], after_text)
        };
        let unit = || token::split(after_sign, is_loose).0;
        let (rest_before, count_before) = (self.reader.rest, self.reader.count);

        let mut view = value::read(&mut self.reader, slot, kind, spec);
        if let Err(code) = view {
            // The reader may have stopped inside the value, so go back and pass all of it.
            self.reader.rest = rest_before;
            self.reader.count = count_before;
            if spec.rest {
                let leave_one = spec.after[1] > 0;
                (_, _, self.reader.rest) = token::split_rest(rest_before, is_loose, leave_one);
            } else {
                self.pass(tokens);
            }
            if let Some(rounded) = value::rounded(text, sign, kind, spec) {
                self.fault(code);
                view = Ok(rounded);
            }
        }

        let letters = sign_letters.as_ref().map_or(spec.then.as_bytes(), |signs| signs);
        let needs_sign = matches!(kind, Kind::Latitude | Kind::Longitude) && !text.is_empty();
        let has_sign = is_among(sign, letters);
        let letter_is_early = || is_among(text, letters);
        let sign_may_be_absent = || sign.is_empty() && !needs_sign && !letter_is_early();
        let sign_fits = view.is_ok() || has_sign || sign_may_be_absent();
        let unit_fits = spec.then.is_empty() || self.reader.constant(MAX_SLOTS, spec.then.as_bytes()[0]).is_ok();
        if sign_fits && unit_fits {
            let is_clock = matches!(view, Ok(View::Time(_) | View::Date(_)));
            let shows_its_place =
                has_sign || is_clock || !spec.then.is_empty() && is_among(unit(), spec.then.as_bytes());
            if shows_its_place {
                self.confirmed_until = slot + 1;
                self.maybe_split = None;
            } else if matches!(view, Ok(View::Decimal(_))) && !text.contains(&b'.') {
                self.maybe_split.get_or_insert(slot);
            }
            return view;
        }

        // A number with its own point, in a sentence with no letters at all, is the oldest form of some sentences.
        let number_follows_number = view.is_ok() && is_fraction(text) && is_fraction(unit());
        if number_follows_number && !rest_before.iter().any(u8::is_ascii_alphabetic) {
            self.fault(ErrorCode::Syntax);
            self.give_up_from(slot + 1);
            return view;
        }

        // A letter that comes early shows that a field was dropped, and one that comes late that a field was split.
        let letter_is_late = (0..3).any(|skipped| is_among(self.peek(skipped), letters));
        let first_doubted =
            if letter_is_early() { Some(self.confirmed_until) } else { self.maybe_split.filter(|_| letter_is_late) };
        self.give_up_from(first_doubted.unwrap_or(slot).min(slot));
        Err(ErrorCode::Syntax)
    }
}
