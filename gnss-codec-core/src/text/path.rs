//! The steps that generated code takes through a sentence, one call for each field.

use crate::config::INLINE;
use crate::error::{Error, Site};
use crate::frame::RawFrame;
use crate::schema::field::Spec;
use crate::schema::form::Form;
use crate::schema::layout::{slot_of, text_spec, tokens};
use crate::text::field::TextField;
use crate::text::reader::{EXTRA, Reader};
use crate::text::spelling::TextSpelling;
use crate::text::writer::Writer;
use crate::value::record::{Declaration, FieldPath, Record, outcome, passes, site};

/// A group in a sentence. `base` is its first place in the spelling.
pub trait TextGroup: Record {
    fn read<P: TextPath>(&mut self, cursor: &mut Reader<'_>, base: usize, fault: &mut Option<Error>) -> bool;

    fn write<P: TextPath>(&self, cursor: &mut Writer<'_>, base: usize, fault: &mut Option<Error>) -> bool;
}

#[inline(always)]
pub fn read_text_group<G: TextGroup>(group: &mut G, cursor: &mut Reader<'_>, base: usize) -> Result<(), Error> {
    outcome(
        #[inline(always)]
        |fault| group.read::<FieldPath<INLINE>>(cursor, base, fault),
    )
}

#[inline(always)]
pub fn write_text_group<G: TextGroup>(group: &G, cursor: &mut Writer<'_>, base: usize) -> Result<(), Error> {
    outcome(
        #[inline(always)]
        |fault| group.write::<FieldPath<INLINE>>(cursor, base, fault),
    )
}

/// The constants of one field.
struct Step {
    /// Fields that are alike share one.
    spec: &'static Spec,
    site: &'static Site,
    /// The letter of the constant field that follows, or 0.
    then: u8,
    /// Its first and its last place in the spelling.
    slots: (u16, u16),
}

#[inline(always)]
const fn spec<T: Record, const I: usize>() -> &'static Spec {
    &const { text_spec(T::FIELDS, I) }
}

const fn step<T: Record, const I: usize>() -> Step {
    let then = if let [letter] = T::FIELDS[I].data.spec.then.as_bytes() { *letter } else { 0 };
    let slots = (slot_of(T::FIELDS, I) as u16, slot_of(T::FIELDS, I + 1).saturating_sub(1) as u16);
    Step { spec: spec::<T, I>(), site: site::<T, I>(), then, slots }
}

impl Step {
    #[inline(always)]
    fn read(
        &self,
        value: &mut impl TextField,
        cursor: &mut Reader<'_>,
        base: usize,
        fault: &mut Option<Error>,
    ) -> bool {
        passes(value.read(cursor, base + usize::from(self.slots.0), self.spec), self.site, fault)
            && (self.then == 0
                || passes(cursor.constant(base + usize::from(self.slots.1), self.then), self.site, fault))
    }

    #[inline(always)]
    fn write(&self, value: &impl TextField, cursor: &mut Writer<'_>, base: usize, fault: &mut Option<Error>) -> bool {
        let is_written = passes(value.write(cursor, base + usize::from(self.slots.0), self.spec), self.site, fault);
        if self.then != 0 {
            cursor.constant(base + usize::from(self.slots.1), self.then);
        }
        is_written
    }

    #[inline(never)]
    fn read_shared(
        &self,
        value: &mut impl TextField,
        cursor: &mut Reader<'_>,
        base: usize,
        fault: &mut Option<Error>,
    ) -> bool {
        self.read(value, cursor, base, fault)
    }

    #[inline(never)]
    fn write_shared(
        &self,
        value: &impl TextField,
        cursor: &mut Writer<'_>,
        base: usize,
        fault: &mut Option<Error>,
    ) -> bool {
        self.write(value, cursor, base, fault)
    }
}

/// The first place in a spelling after those of the fields.
const fn after_fields<T: Record>() -> usize {
    slot_of(T::FIELDS, T::FIELDS.len())
}

/// The fields that are written even when they are empty, keywords included.
pub const fn usual_count<T: Declaration>() -> usize {
    tokens(T::FIELDS, 0, false) + if let Some(text) = T::IDS[0].text() { text.constants() } else { 0 }
}

/// Generated code is generic over this, so the compiler does no work on a step until a program uses its message.
/// Each step says whether it passed, and leaves its error in `fault`.
pub trait TextPath {
    const INLINED: bool;

    #[inline(always)]
    fn reader<'a, T: Declaration>(source: TextSource<'a>, spelling: &'a mut TextSpelling) -> Reader<'a> {
        Reader::new(source.frame, source.fields, &T::IDS[0], spelling, source.overflow)
    }

    #[inline(always)]
    fn read<T: Record, const I: usize, F: TextField>(
        value: &mut F,
        cursor: &mut Reader<'_>,
        base: usize,
        fault: &mut Option<Error>,
    ) -> bool {
        let step = &const { step::<T, I>() };
        if Self::INLINED { step.read(value, cursor, base, fault) } else { step.read_shared(value, cursor, base, fault) }
    }

    #[inline(always)]
    fn write<T: Record, const I: usize, F: TextField>(
        value: &F,
        cursor: &mut Writer<'_>,
        base: usize,
        fault: &mut Option<Error>,
    ) -> bool {
        let step = &const { step::<T, I>() };
        if Self::INLINED {
            step.write(value, cursor, base, fault)
        } else {
            step.write_shared(value, cursor, base, fault)
        }
    }

    /// Passes the keyword at this position of the address, which dispatch has matched already.
    #[inline(always)]
    fn read_keyword<T: Record>(position: usize, cursor: &mut Reader<'_>, fault: &mut Option<Error>) -> bool {
        passes(cursor.token(const { after_fields::<T>() } + position).map(drop), &EXTRA, fault)
    }

    #[inline(always)]
    fn write_keyword<T: Record>(position: usize, word: &str, cursor: &mut Writer<'_>) -> bool {
        cursor.keyword(const { after_fields::<T>() } + position, word);
        true
    }

    #[inline(always)]
    fn finish<T: Declaration>(cursor: &mut Reader<'_>, fault: &mut Option<Error>) -> bool {
        passes(cursor.finish(const { usual_count::<T>() }), &EXTRA, fault)
    }

    #[inline(always)]
    fn read_usual<'a, T: Record, const I: usize, F: TextField>(value: &mut F, rest: &'a [u8]) -> Option<&'a [u8]> {
        value.read_usual(rest, spec::<T, I>())
    }

    #[inline(always)]
    fn write_usual<'a, T: Record, const I: usize, F: TextField>(value: &F, room: &'a mut [u8]) -> Option<&'a mut [u8]> {
        value.write_usual(room, spec::<T, I>())
    }
}

impl<const INLINED: bool> TextPath for FieldPath<INLINED> {
    const INLINED: bool = INLINED;
}

/// What a sentence is read from.
pub struct TextSource<'a> {
    pub(super) frame: &'a RawFrame<'a>,
    /// The frame itself, or a copy in which only commas separate.
    pub(super) fields: &'a RawFrame<'a>,
    /// Room for the forms that a spelling cannot hold as they are.
    pub(super) overflow: &'a mut [Form],
}
