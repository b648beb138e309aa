//! Numbers in every spelling. The reader has its own quick path for the usual ones.

use crate::config::FAST;
use crate::error::ErrorCode;
use crate::schema::ascii::hex_digit;
use crate::schema::form;
use crate::schema::form::{Form, Radix};
use crate::value::decimal::{Decimal, MAX_DIGITS, POWERS_OF_TEN};

/// A number as a sentence has it, before it takes the type of its field.
#[derive(Clone, Copy, Debug)]
pub struct Number {
    pub magnitude: u64,
    pub negative: bool,
    pub decimals: u8,
    /// The digits before the point, as written.
    pub whole: u8,
    pub form: Form,
}

impl Number {
    #[inline(always)]
    pub fn new(magnitude: u64, negative: bool, decimals: u8) -> Self {
        Self { magnitude, negative, decimals, whole: 0, form: Form::UNSET }
    }

    #[inline(always)]
    pub fn decimal(self) -> Result<Decimal, ErrorCode> {
        let mantissa = i64::try_from(self.magnitude).map_err(|_| ErrorCode::OutOfRange)?;
        Decimal::checked(if self.negative { -mantissa } else { mantissa }, self.decimals).ok_or(ErrorCode::OutOfRange)
    }

    /// Whether a minus was written, even before zero.
    #[inline(always)]
    pub fn has_minus(self) -> bool {
        self.negative || self.form.has_minus_zero()
    }
}

/// The width to keep for `len` digits. A number that only needed its digits must not pad a smaller one later.
#[inline(always)]
pub fn kept_width(len: usize, leading_zero: bool, usual: Form) -> usize {
    if leading_zero { len } else { len.min(usual.whole().max(1)) }
}

pub fn parse_decimal(text: &[u8]) -> Result<Number, ErrorCode> {
    parse(text, Form::UNSET, false)
}

/// `usual` is the manual's form, and `prefixed` allows hex after `h` or `H`.
pub fn parse(text: &[u8], usual: Form, prefixed: bool) -> Result<Number, ErrorCode> {
    let (sign, text) = match text {
        _ if usual.radix() == Radix::Bare => return parse_hex(text, Radix::Bare, usual),
        [b'h', digits @ ..] if prefixed => return parse_hex(digits, Radix::LowerPrefix, usual),
        [b'H', digits @ ..] if prefixed => return parse_hex(digits, Radix::UpperPrefix, usual),
        [sign @ (b'+' | b'-'), rest @ ..] => (*sign, rest),
        _ => (0, text),
    };
    let mut parts = text.splitn(2, |&byte| byte == b'.');
    let (whole, point) = (parts.next().unwrap_or_default(), parts.next());
    let fraction = point.unwrap_or_default();
    if whole.len() + fraction.len() == 0 || !whole.iter().chain(fraction).all(u8::is_ascii_digit) {
        return Err(ErrorCode::Syntax);
    }
    if whole.len().max(fraction.len()) > form::MAX_DIGITS {
        return Err(ErrorCode::OutOfRange);
    }
    // Zeros that do not fit the value live on in the form.
    let mut kept = fraction;
    while let [head @ .., b'0'] = kept
        && whole.len() + kept.len() > MAX_DIGITS.into()
    {
        kept = head;
    }
    let magnitude = (whole.iter().chain(kept))
        .try_fold(0_u64, |sum, digit| sum.checked_mul(10)?.checked_add((digit - b'0').into()))
        .ok_or(ErrorCode::OutOfRange)?;
    let form = Form::digits(kept_width(whole.len(), whole.first() == Some(&b'0'), usual), fraction.len())
        .with_sign(sign == b'+', sign == b'-' && magnitude == 0);
    let form = if point.is_some_and(<[u8]>::is_empty) { form.with_bare_point() } else { form };
    let negative = sign == b'-' && magnitude != 0;
    Ok(Number { magnitude, negative, decimals: kept.len() as u8, whole: whole.len() as u8, form })
}

fn parse_hex(digits: &[u8], radix: Radix, usual: Form) -> Result<Number, ErrorCode> {
    let (mut magnitude, mut lower, mut upper) = (0_u64, 0_u16, false);
    for &digit in digits {
        magnitude = magnitude << 4 | u64::from(hex_digit(digit).ok_or(ErrorCode::Syntax)?);
        (lower, upper) = (lower << 1 | u16::from(digit >= b'a'), upper || digit.is_ascii_uppercase());
    }
    let mixed = upper && lower != 0;
    let width = match digits {
        [] => return Err(ErrorCode::Syntax),
        _ if digits.len() > 16 => return Err(ErrorCode::OutOfRange),
        [first, ..] => kept_width(digits.len(), mixed || *first == b'0', usual),
    };
    // Digits alone have no case, so they are in the usual one.
    let is_usually_lower = usual.radix() != Radix::Decimal && usual.is_lower(0);
    let is_all_lower = !upper && (lower != 0 || is_usually_lower);
    let form = Form::hex(radix, width, if is_all_lower { u16::MAX } else { lower });
    Ok(Number { form, ..Number::new(magnitude, false, 0) })
}

/// Splits `value` at 10^`decimals`. Dividing by a constant is several times quicker, so the usual ones are spelt out.
#[cfg_attr(not(small), inline(always))]
pub fn split(value: u64, decimals: u8) -> Option<(u64, u64)> {
    let unit = *POWERS_OF_TEN.get(usize::from(decimals))?;
    let high = match decimals {
        _ if !FAST => value.checked_div(unit)?,
        1 => value / 10,
        2 => value / 100,
        3 => value / 1000,
        5 => value / 100_000,
        6 => value / 1_000_000,
        7 => value / 10_000_000,
        _ => value.checked_div(unit)?,
    };
    Some((high, value - high * unit))
}
