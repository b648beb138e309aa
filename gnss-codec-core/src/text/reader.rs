//! The cursor that reads a sentence's fields and notes their spelling.

use crate::config::FAST;
use crate::error::{ErrorCode, Site};
use crate::frame::sentence::Digits;
use crate::frame::token::Split;
use crate::frame::{RawFrame, token};
use crate::schema::field::Spec;
use crate::schema::form::{Form, Radix};
use crate::schema::id::Id;
use crate::text::quick;
use crate::text::quick::at_field_end;
use crate::text::spelling::{SLOTS, TextSpelling};
use crate::value::number;
use crate::value::number::Number;

pub static EXTRA: Site = Site::new("spelling");

/// A place in the sentence that is being read.
pub struct Reader<'a> {
    /// Empty, or starting at a separator.
    pub(super) rest: &'a [u8],
    /// The fields, without a closing comma that the message has.
    payload: &'a [u8],
    /// The same with that comma.
    whole: &'a [u8],
    /// Set when the declared fields end early.
    extra: &'a [u8],
    pub(super) spelling: &'a mut TextSpelling,
    /// The forms beyond those that a spelling holds unpacked. Most messages have no room here.
    overflow: &'a mut [Form],
    /// The fields read so far outside the list.
    pub(super) count: usize,
    /// The commas of the whole sentence, or 0 where the scan did not count them.
    pub(super) commas: usize,
    pub(super) id: &'static Id,
}

/// Whether an unsigned field may be hex after `h` or `H`.
#[inline(always)]
pub fn takes_prefix(id: &Id, spec: &Spec) -> bool {
    id.framing.text().hex_prefix || !spec.form.prefix().is_empty()
}

/// Any number, or none, with its form.
fn any_number<'a>(
    rest: &'a [u8],
    id: &Id,
    spec: &Spec,
    unsigned: bool,
) -> Result<(Option<Number>, Form, &'a [u8]), ErrorCode> {
    let (token, pads, rest) = token::split(rest, id.is_loose());
    let pads = pads.ok_or(ErrorCode::Syntax)?;
    if token.is_empty() {
        return Ok((None, pads, rest));
    }
    // A `memcmp` of no bytes at a dangling address takes some CPUs hundreds of cycles.
    let bare = if spec.suffix.is_empty() { Some(token) } else { token.strip_suffix(spec.suffix.as_bytes()) };
    let number = number::parse(bare.unwrap_or(token), spec.form, unsigned && takes_prefix(id, spec))?;
    let form = match (bare, number.form.radix()) {
        (Some(_), _) => number.form,
        (None, Radix::Decimal) => number.form.without_suffix(),
        (None, _) => return Err(ErrorCode::Syntax),
    };
    Ok((Some(number), form.padded_like(pads), rest))
}

impl<'a> Reader<'a> {
    /// `fields` is the frame itself, or a copy in which only commas separate.
    #[inline(always)]
    pub fn new(
        frame: &RawFrame<'_>,
        fields: &RawFrame<'a>,
        id: &'static Id,
        spelling: &'a mut TextSpelling,
        overflow: &'a mut [Form],
    ) -> Self {
        spelling.digits = (frame.digits() != Digits::usual(id)).then_some(frame.digits());
        if id.text().is_some_and(|text| text.names.len() > 1) {
            spelling.address = id.name_of(frame).unwrap_or(0) as u8;
        }
        spelling.ending = frame.ending();
        let whole = fields.payload();
        let payload = whole.strip_suffix(b",").filter(|_| id.has_closing_comma()).unwrap_or(whole);
        let commas = fields.commas().saturating_sub(whole.len() - payload.len());
        Self { rest: payload, payload, whole, extra: &[], spelling, overflow, count: 0, commas, id }
    }

    #[inline(always)]
    pub(super) fn kept(&self, slot: usize) -> Form {
        self.spelling.forms.get(slot).or_else(|| self.overflow.get(slot - SLOTS)).copied().unwrap_or_default()
    }

    #[inline(always)]
    fn keep(&mut self, slot: usize, form: Form) {
        if let Some(place) = self.spelling.forms.get_mut(slot).or_else(|| self.overflow.get_mut(slot - SLOTS)) {
            *place = form;
        }
    }

    /// Takes the closing comma as an empty field, and says whether there was one.
    #[inline(always)]
    pub(super) fn reopen(&mut self) -> bool {
        let is_closed = self.id.has_closing_comma() && self.payload.len() < self.whole.len();
        if is_closed {
            self.rest = self.whole.get(self.payload.len() - self.rest.len()..).unwrap_or_default();
            self.payload = self.whole;
        }
        is_closed
    }

    /// Passes an empty or omitted field, if the next one is that.
    #[inline(always)]
    pub(super) fn skip_empty(&mut self) -> bool {
        match self.rest {
            [] => true,
            [b',', rest @ ..] if at_field_end(rest) => {
                self.advance(rest);
                true
            }
            _ => false,
        }
    }

    #[inline(always)]
    pub(super) fn advance(&mut self, rest: &'a [u8]) {
        (self.rest, self.count) = (rest, self.count + 1);
    }

    /// Runs the general code on a copy, so that the quick paths can keep this reader in registers.
    #[inline(always)]
    pub(super) fn on_copy<T>(&mut self, read: impl FnOnce(&mut Reader<'_>) -> T) -> T {
        if !FAST {
            return read(self);
        }
        let mut copy = Reader { spelling: &mut *self.spelling, overflow: &mut *self.overflow, ..*self };
        let result = read(&mut copy);
        let (rest, extra, count) = (copy.rest.len(), copy.extra.len(), copy.count);
        let tail = |len: usize| self.payload.get(self.payload.len() - len..).unwrap_or_default();
        (self.rest, self.extra, self.count) = (tail(rest), tail(extra), count);
        result
    }

    /// Takes a number in a plain spelling, if `convert` likes it and passes `more` further fields with it.
    #[inline(always)]
    pub(super) fn quick_number<T>(
        &mut self,
        slot: usize,
        spec: &Spec,
        fraction: bool,
        more: usize,
        convert: impl Fn(Number, &'a [u8]) -> quick::Read<'a, T>,
    ) -> Option<T> {
        if more == 0
            && let Some((magnitude, rest)) = quick::usual(self.rest, spec)
        {
            let (value, rest) = convert(Number::new(magnitude, false, 0), rest)?;
            self.advance(rest);
            return Some(value);
        }
        if fraction && let Some((number, rest)) = quick::usual_fraction(self.rest, spec) {
            let (value, rest) = convert(number, rest)?;
            (self.rest, self.count) = (rest, self.count + 1 + more);
            return Some(value);
        }
        let (number, rest) = quick::plain(self.rest, spec, fraction)?;
        let (value, rest) = convert(number, rest)?;
        self.keep(slot, if number.form == spec.form { Form::UNSET } else { number.form });
        (self.rest, self.count) = (rest, self.count + 1 + more);
        Some(value)
    }

    /// The next field without its spaces, which go to the form. An omitted field reads as empty.
    pub(super) fn token(&mut self, slot: usize) -> Result<&'a [u8], ErrorCode> {
        if self.skip_empty() { Ok(&[]) } else { self.accept(token::split(self.rest, self.id.is_loose()), slot) }
    }

    pub(super) fn accept(&mut self, (token, pads, rest): Split<'a>, slot: usize) -> Result<&'a [u8], ErrorCode> {
        self.keep(slot, pads.ok_or(ErrorCode::Syntax)?);
        self.advance(rest);
        Ok(token)
    }

    /// Notes that the field just read at `slot` is spelt as `form`, within its spaces.
    #[inline]
    pub(super) fn note(&mut self, slot: usize, form: Form) {
        self.keep(slot, form.padded_like(self.kept(slot)));
    }

    /// `integer` is `Some(signed)` for an integer field.
    pub(super) fn number(
        &mut self,
        slot: usize,
        spec: &Spec,
        integer: Option<bool>,
    ) -> Result<Option<Number>, ErrorCode> {
        if self.skip_empty() {
            return Ok(None);
        }
        // Some receivers put a decimal of their own where a later version of the standard put an integer.
        if integer.is_some() && spec.trailing && self.next_has_point() {
            self.extra = core::mem::take(&mut self.rest);
            return Ok(None);
        }
        let (number, form, rest) = any_number(self.rest, self.id, spec, integer == Some(false))?;
        self.keep(slot, form);
        self.advance(rest);
        Ok(number)
    }

    #[inline(always)]
    pub(super) fn next_has_point(&self) -> bool {
        self.rest.iter().skip(1).take_while(|&&byte| byte != b',').any(|&byte| byte == b'.')
    }

    /// Passes the constant field after a value. It may be empty, or in the other case.
    #[cfg_attr(not(small), inline(always))]
    pub fn constant(&mut self, slot: usize, word: u8) -> Result<(), ErrorCode> {
        match quick::letter(self.rest) {
            Some((letter, rest)) if FAST && word == letter => {
                self.advance(rest);
                Ok(())
            }
            _ => self.on_copy(|reader| reader.any_constant(slot, word)),
        }
    }

    #[cold]
    fn any_constant(&mut self, slot: usize, word: u8) -> Result<(), ErrorCode> {
        if self.rest.is_empty() {
            return Ok(());
        }
        match self.token(slot)? {
            [letter] if *letter == word => {}
            [letter] if *letter == word ^ 0x20 => self.note(slot, Form::letter(*letter)),
            [] => self.note(slot, Form::letter(0)),
            _ => return Err(ErrorCode::Syntax),
        }
        Ok(())
    }

    /// Whether the sentence has one field, and that is no number.
    #[inline]
    pub fn is_alone(&mut self) -> bool {
        self.spelling.alternate = matches!(self.rest, [b',', text @ ..]
            if !text.contains(&b',') && !text.iter().all(|byte| matches!(byte, b' ' | b'+' | b'-' | b'.' | b'0'..=b'9')));
        self.spelling.alternate
    }

    /// Whether the next field is larger in size than `limit`.
    #[inline]
    pub fn is_swapped(&mut self, limit: u16) -> bool {
        let first = number::parse_decimal(token::split(self.rest, self.id.is_loose()).0);
        let size = first.and_then(|number| Number { negative: false, ..number }.decimal());
        self.spelling.alternate = size.is_ok_and(|size| size > i32::from(limit).into());
        self.spelling.alternate
    }

    /// Keeps what is left. `usual` is the number of fields that are written even when they are empty.
    #[cfg_attr(not(small), inline(always))]
    pub fn finish(&mut self, usual: usize) -> Result<(), ErrorCode> {
        let extra = if self.rest.is_empty() { self.extra } else { self.rest };
        let mut odd_count = self.count < usual || self.count > usual && self.payload.ends_with(b",");
        let (extra, closing): (_, &[u8]) = if self.id.has_closing_comma() {
            (self.whole.get(self.payload.len() - extra.len()..).unwrap_or_default(), b",")
        } else {
            (extra, b"")
        };
        if extra.len() != closing.len() || extra.first() != closing.first() {
            keep_extra(self.spelling, extra, self.id.is_loose())?;
            odd_count |= !extra.is_empty();
        }
        if odd_count {
            self.spelling.count = Some(self.count as u16);
        }
        Ok(())
    }
}

#[cold]
fn keep_extra(spelling: &mut TextSpelling, extra: &[u8], loose: bool) -> Result<(), ErrorCode> {
    spelling.has_extra = true;
    if !loose && extra.starts_with(b" ") {
        return Err(ErrorCode::Syntax);
    }
    spelling.extra.push_valid(extra)
}
