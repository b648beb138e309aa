//! The cursor that reads a sentence's fields and notes their spelling.

use super::form::{Form, Radix};
use super::number::{self, Number, kept_width};
use super::spelling::TextSpelling;
use super::token::{self, Split};
use crate::wire::error::{Error, ErrorCode, Site, fail};
use crate::wire::frame::Frame;
use crate::wire::frame::sentence::Seal;
use crate::wire::id::{Checksum, Id};
use crate::wire::schema::{Protocol, Spec};
use crate::wire::value::decimal::MAX_DIGITS;

pub static EXTRA: Site = Site::new("spelling");

pub struct Reader<'a> {
    /// Empty, or starting at a separator.
    pub(super) rest: &'a [u8],
    payload: &'a [u8],
    /// Set when the declared fields end early.
    extra: &'a [u8],
    pub(super) spelling: &'a mut TextSpelling,
    /// The fields read so far outside the list.
    pub(super) count: usize,
    pub(super) id: &'static Id,
}

/// Whether an unsigned field may be hex after `h` or `H`.
#[inline(always)]
pub fn takes_prefix(id: &Id, spec: &Spec) -> bool {
    matches!(id.protocol, Protocol::Unicore) || !spec.form.prefix().is_empty()
}

#[inline(always)]
fn at_field_end(rest: &[u8]) -> bool {
    matches!(rest, [] | [b',', ..])
}

/// Adds the digits that `text` starts with to `sum`, and gives what follows them.
#[inline(always)]
fn digits<'a>(mut text: &'a [u8], sum: &mut u64) -> &'a [u8] {
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        (*sum, text) = (sum.wrapping_mul(10).wrapping_add((digit - b'0').into()), rest);
    }
    text
}

/// Reads `,digits` or `,-digits.digits`, which is nearly every number that a receiver sends.
#[inline(always)]
fn plain_number(rest: &[u8], usual: Form, fraction: bool) -> Option<(Number, &[u8])> {
    let (negative, text) = match rest {
        [b',', b'-', text @ ..] => (true, text),
        [b',', text @ ..] => (false, text),
        _ => return None,
    };
    let mut magnitude = 0;
    let mut rest = digits(text, &mut magnitude);
    let (whole, mut decimals) = (text.len() - rest.len(), 0);
    if fraction && let [b'.', after @ ..] = rest {
        rest = digits(after, &mut magnitude);
        decimals = Some(after.len() - rest.len()).filter(|&len| len > 0)?;
    }
    if !at_field_end(rest) || whole == 0 || whole + decimals > MAX_DIGITS.into() || negative && magnitude == 0 {
        return None;
    }
    let form = Form::digits(kept_width(whole, text.first() == Some(&b'0'), usual), decimals);
    Some((Number { magnitude, negative, decimals: decimals as u8, whole: whole as u8, form }, rest))
}

/// Any number, or none, with its form.
#[cold]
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
    let bare = token.strip_suffix(spec.suffix.as_bytes());
    let number = number::parse(bare.unwrap_or(token), spec.form, unsigned && takes_prefix(id, spec))?;
    let form = match (bare, number.form.radix()) {
        (Some(_), _) => number.form,
        (None, Radix::Decimal) => number.form.without_suffix(),
        (None, _) => return Err(ErrorCode::Syntax),
    };
    Ok((Some(number), form.padded_like(pads), rest))
}

impl<'a> Reader<'a> {
    #[inline(always)]
    pub fn new(frame: &Frame<'a>, id: &'static Id, spelling: &'a mut TextSpelling) -> Self {
        if let Some(text) = id.text() {
            let usual = if text.checksum == Checksum::Omitted { Seal::None } else { Seal::Upper };
            spelling.seal = (frame.seal != usual).then_some(frame.seal);
            if text.names.len() > 1 {
                spelling.address = text.name_of(frame).unwrap_or(0) as u8;
            }
        }
        spelling.ending = frame.ending;
        Self { rest: frame.payload(), payload: frame.payload(), extra: &[], spelling, count: 0, id }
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

    /// Passes a field of one letter, if the next one is that and `accept` likes it.
    #[inline(always)]
    pub(super) fn letter_if(&mut self, accept: impl FnOnce(u8) -> bool) -> Option<u8> {
        match self.rest {
            [b',', letter, rest @ ..] if at_field_end(rest) && accept(*letter) => {
                self.advance(rest);
                Some(*letter)
            }
            _ => None,
        }
    }

    /// The next field without its spaces, which go to the form. An omitted field reads as empty.
    #[inline(always)]
    pub(super) fn token(&mut self, slot: usize) -> Result<&'a [u8], ErrorCode> {
        if self.skip_empty() { Ok(&[]) } else { self.accept(token::split(self.rest, self.id.is_loose()), slot) }
    }

    #[inline(always)]
    pub(super) fn accept(&mut self, (token, pads, rest): Split<'a>, slot: usize) -> Result<&'a [u8], ErrorCode> {
        self.spelling.set_form(slot, pads.ok_or(ErrorCode::Syntax)?);
        self.advance(rest);
        Ok(token)
    }

    /// Notes that the field just read at `slot` is spelt as `form`, within its spaces.
    #[inline]
    pub(super) fn note(&mut self, slot: usize, form: Form) {
        self.spelling.set_form(slot, form.padded_like(self.spelling.form(slot)));
    }

    /// `integer` is `Some(signed)` for an integer field.
    #[inline(always)]
    pub(super) fn number(
        &mut self,
        slot: usize,
        spec: &Spec,
        integer: Option<bool>,
    ) -> Result<Option<Number>, ErrorCode> {
        if spec.form.radix() == Radix::Bare {
            if spec.form.whole() == 1
                && let Some(digit) = self.letter_if(|digit| digit.is_ascii_digit())
            {
                return Ok(Some(Number::new((digit - b'0').into(), false, 0)));
            }
        } else if spec.suffix.is_empty()
            && let Some((number, rest)) = plain_number(self.rest, spec.form, integer.is_none())
        {
            self.spelling.set_form(slot, number.form);
            self.advance(rest);
            return Ok(Some(number));
        }
        if self.skip_empty() {
            return Ok(None);
        }
        // Some receivers put a decimal of their own where a later version of the standard put an integer.
        if integer.is_some() && spec.trailing && self.next_has_point() {
            self.extra = core::mem::take(&mut self.rest);
            return Ok(None);
        }
        let (number, form, rest) = any_number(self.rest, self.id, spec, integer == Some(false))?;
        self.spelling.set_form(slot, form);
        self.advance(rest);
        Ok(number)
    }

    #[inline(always)]
    pub(super) fn next_has_point(&self) -> bool {
        self.rest.iter().skip(1).take_while(|&&byte| byte != b',').any(|&byte| byte == b'.')
    }

    /// Passes a keyword of the address, which dispatch has matched already.
    #[inline]
    pub fn keyword(&mut self, slot: usize) -> Result<(), Error> {
        self.token(slot).map(drop).map_err(|code| fail(code, &EXTRA))
    }

    /// Passes the constant field after a value. It may be empty, or in lower case.
    #[inline(always)]
    pub fn constant(&mut self, slot: usize, word: &str) -> Result<(), ErrorCode> {
        if self.letter_if(|letter| word.as_bytes() == [letter]).is_some() || self.rest.is_empty() {
            return Ok(());
        }
        match self.token(slot)? {
            token if token == word.as_bytes() => {}
            token
                if token.is_empty() || token.iter().copied().eq(word.bytes().map(|byte| byte.to_ascii_lowercase())) =>
            {
                self.note(slot, Form::letter(token.first().copied().unwrap_or(0)));
            }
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
    #[inline(always)]
    pub fn finish(self, usual: usize) -> Result<(), Error> {
        let extra = if self.rest.is_empty() { self.extra } else { self.rest };
        let closing: &[u8] = if self.id.text().is_some_and(|text| text.closing_comma) { b"," } else { b"" };
        let mut odd_count = self.count < usual || self.count > usual && self.payload.ends_with(b",");
        if extra != closing {
            keep_extra(self.spelling, extra, self.id.is_loose())?;
            odd_count |= !extra.is_empty();
        }
        if odd_count {
            self.spelling.count = Some(self.count as u8);
        }
        Ok(())
    }
}

#[cold]
fn keep_extra(spelling: &mut TextSpelling, extra: &[u8], loose: bool) -> Result<(), Error> {
    spelling.has_extra = true;
    if !loose && extra.starts_with(b" ") {
        return Err(fail(ErrorCode::Syntax, &EXTRA));
    }
    spelling.extra.push_valid(extra).map_err(|code| fail(code, &EXTRA))
}
