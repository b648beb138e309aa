//! How one field was spelt, apart from its value, and the picture that says so in declarations and JSON.

use core::fmt::{self, Write};

/// Bits 0-4 digits, 5-6 sign, 7-8 radix, 9-11 spaces before, 12-13 spaces after, 14 no comma, 15 set.
/// From bit 16: decimals, bare point, missing suffix and exponent; or which hex digits are lower case; or a letter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Form(u32);

/// The base that a number is written in, with its prefix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Decimal,
    /// Hex after `h`.
    LowerPrefix,
    /// Hex after `H`.
    UpperPrefix,
    /// Hex with no prefix.
    Bare,
}

/// How the exponent of a float is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exponent {
    /// The fewest digits.
    pub digits: usize,
    /// It follows `E`, and not `e`.
    pub is_capital: bool,
    /// One that is not negative has a plus.
    pub has_plus: bool,
}

impl Exponent {
    pub const MAX_DIGITS: usize = 3;
    /// As C prints it.
    pub const USUAL: Self = Self { digits: 2, is_capital: false, has_plus: true };
}

pub const MAX_DIGITS: usize = 29;
/// Two digit counts stand for other kinds of form.
const LETTER: u32 = 30;
const PADDING: u32 = 31;
const PLUS: u32 = 1 << 5;
const MINUS: u32 = 1 << 6;
const NO_COMMA: u32 = 1 << 14;
const PADS: u32 = 0b11_1111 << 9;
const SET: u32 = 1 << 15;
const DECIMALS: u32 = 31 << 16;
const BARE_POINT: u32 = 1 << 21;
const NO_SUFFIX: u32 = 1 << 22;
const EXPONENT_DIGITS_AT: u32 = 23;
const CAPITAL_E: u32 = 1 << 25;
const EXPONENT_PLUS: u32 = 1 << 26;

impl Form {
    /// The manual's spelling applies.
    pub const UNSET: Self = Self(0);

    /// A decimal number with at least these digits before and after the point.
    #[inline(always)]
    pub const fn digits(whole: usize, decimals: usize) -> Self {
        Self(SET | whole as u32 | (decimals as u32) << 16)
    }

    /// A hex number; bit 0 of `lower` is for the last digit.
    pub const fn hex(radix: Radix, digits: usize, lower: u16) -> Self {
        Self(SET | digits as u32 | (radix as u32) << 7 | (lower as u32) << 16)
    }

    /// A sign or unit field that holds this letter; 0 when it is empty.
    pub const fn letter(letter: u8) -> Self {
        Self(SET | LETTER | (letter as u32) << 16)
    }

    /// Spaces around a value that is otherwise spelt as usual; `None` when there are too many to keep.
    #[inline]
    pub const fn padding(before: usize, after: usize, comma: bool) -> Option<Self> {
        if before > 7 || after > 3 {
            return None;
        }
        let pads = (before as u32) << 9 | (after as u32) << 12 | if comma { 0 } else { NO_COMMA };
        Some(if pads == 0 { Self::UNSET } else { Self(SET | PADDING | pads) })
    }

    #[inline]
    pub const fn padded_like(self, other: Self) -> Self {
        Self(self.0 | other.0 & PADS)
    }

    pub const fn with_sign(self, plus: bool, minus_zero: bool) -> Self {
        Self(self.0 | if plus { PLUS } else { 0 } | if minus_zero { MINUS } else { 0 })
    }

    pub const fn with_bare_point(self) -> Self {
        Self(self.0 | BARE_POINT)
    }

    pub const fn without_suffix(self) -> Self {
        Self(self.0 | NO_SUFFIX)
    }

    pub const fn with_exponent(self, Exponent { digits, is_capital, has_plus }: Exponent) -> Self {
        let flags = if is_capital { CAPITAL_E } else { 0 } | if has_plus { EXPONENT_PLUS } else { 0 };
        Self(self.0 | (digits as u32) << EXPONENT_DIGITS_AT | flags)
    }

    pub const fn exponent(self) -> Option<Exponent> {
        let digits = (self.0 >> EXPONENT_DIGITS_AT & 3) as usize;
        if digits == 0 || !self.is_number() || !matches!(self.radix(), Radix::Decimal) {
            return None;
        }
        Some(Exponent { digits, is_capital: self.0 & CAPITAL_E != 0, has_plus: self.0 & EXPONENT_PLUS != 0 })
    }

    /// This decimal form with at least `decimals` decimals.
    pub const fn reaching(self, decimals: u8) -> Self {
        if self.decimals() >= decimals as usize { self } else { Self(self.0 & !DECIMALS | (decimals as u32) << 16) }
    }

    /// The form as one word, and back.
    pub const fn bits(self) -> u32 {
        self.0
    }

    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    #[inline(always)]
    pub const fn is_set(self) -> bool {
        self.0 != 0
    }

    #[inline(always)]
    pub const fn is_number(self) -> bool {
        self.is_set() && self.0 & 31 < LETTER
    }

    /// Whether this is a decimal number with nothing odd but its digit counts.
    #[inline(always)]
    pub const fn is_plain(self) -> bool {
        self.0 & !(31 | DECIMALS) == SET && self.0 & 31 < LETTER
    }

    #[inline(always)]
    pub const fn is_padded(self) -> bool {
        self.0 & PADS != 0
    }

    #[inline(always)]
    pub const fn whole(self) -> usize {
        (self.0 & 31) as usize
    }

    #[inline(always)]
    pub const fn decimals(self) -> usize {
        (self.0 >> 16 & 31) as usize
    }

    #[inline(always)]
    pub const fn radix(self) -> Radix {
        [Radix::Decimal, Radix::LowerPrefix, Radix::UpperPrefix, Radix::Bare][(self.0 >> 7 & 3) as usize]
    }

    #[inline(always)]
    pub const fn prefix(self) -> &'static str {
        match self.radix() {
            Radix::LowerPrefix => "h",
            Radix::UpperPrefix => "H",
            Radix::Decimal | Radix::Bare => "",
        }
    }

    pub const fn has_plus(self) -> bool {
        self.0 & PLUS != 0
    }

    pub const fn has_minus_zero(self) -> bool {
        self.0 & MINUS != 0
    }

    pub const fn has_bare_point(self) -> bool {
        self.0 & BARE_POINT != 0
    }

    pub const fn lacks_suffix(self) -> bool {
        self.0 & NO_SUFFIX != 0 && matches!(self.radix(), Radix::Decimal)
    }

    /// Whether the hex digit at `place` from the end is in lower case.
    pub const fn is_lower(self, place: usize) -> bool {
        self.0 >> 16 >> (place & 15) & 1 == 1
    }

    #[inline(always)]
    pub const fn as_letter(self) -> Option<u8> {
        if self.0 & 31 == LETTER { Some((self.0 >> 16) as u8) } else { None }
    }

    /// The spaces before and after, and whether a comma leads.
    pub const fn pads(self) -> (usize, usize, bool) {
        ((self.0 >> 9 & 7) as usize, (self.0 >> 12 & 3) as usize, self.0 & NO_COMMA == 0)
    }

    /// Reads a picture; docs/json.md gives the grammar.
    pub const fn parse(picture: &str) -> Option<Self> {
        let (comma, rest) = match picture.as_bytes() {
            [b'_', rest @ ..] => (false, rest),
            rest => (true, rest),
        };
        let (before, mut rest) = take(rest, b' ');
        let mut after = 0;
        while let [head @ .., b' '] = rest {
            (after, rest) = (after + 1, head);
        }
        let Some(pads) = Self::padding(before, after, comma) else { return None };
        let form = match rest {
            _ if !comma && before == 0 => None,
            [b'?'] => Some(pads),
            [b'='] => Some(Self::letter(0)),
            [b'=', letter] if letter.is_ascii_alphanumeric() => Some(Self::letter(*letter)),
            [b'h', digits @ ..] => Self::parse_hex(Radix::LowerPrefix, digits),
            [b'H', digits @ ..] => Self::parse_hex(Radix::UpperPrefix, digits),
            [b'X' | b'x', ..] => Self::parse_hex(Radix::Bare, rest),
            _ => Self::parse_decimal(rest),
        };
        match form {
            Some(form) => Some(form.padded_like(pads)),
            None => None,
        }
    }

    /// The picture of a declaration.
    #[track_caller]
    pub const fn stated(picture: &str) -> Self {
        Self::parse(picture).expect("expected a picture such as \"00.0\" or \"hXX\"")
    }

    const fn parse_hex(radix: Radix, digits: &[u8]) -> Option<Self> {
        let (mut lower, mut upper, mut rest) = (0_u16, false, digits);
        while let [digit @ (b'X' | b'x'), more @ ..] = rest {
            (lower, upper, rest) = (lower << 1 | (*digit == b'x') as u16, upper || *digit == b'X', more);
        }
        if !rest.is_empty() || digits.len() > 16 {
            return None;
        }
        Some(Self::hex(radix, digits.len(), if upper || digits.is_empty() { lower } else { u16::MAX }))
    }

    const fn parse_decimal(picture: &[u8]) -> Option<Self> {
        let (plus, rest) = take(picture, b'+');
        let (minus, rest) = take(rest, b'-');
        let (whole, rest) = take(rest, b'0');
        let (points, rest) = take(rest, b'.');
        let (decimals, rest) = take(rest, b'0');
        if plus + minus > 1 || points > 1 || whole + decimals == 0 || whole > MAX_DIGITS || decimals > MAX_DIGITS {
            return None;
        }
        let form = Self::digits(whole, decimals).with_sign(plus == 1, minus == 1);
        let form = if points == 1 && decimals == 0 { form.with_bare_point() } else { form };
        match rest {
            [] => Some(form),
            [b'!'] => Some(form.without_suffix()),
            [letter @ (b'e' | b'E'), power @ ..] => {
                let (plus, rest) = take(power, b'+');
                let (digits, rest) = take(rest, b'0');
                if plus > 1 || digits == 0 || digits > Exponent::MAX_DIGITS || !rest.is_empty() {
                    return None;
                }
                Some(form.with_exponent(Exponent { digits, is_capital: *letter == b'E', has_plus: plus == 1 }))
            }
            _ => None,
        }
    }
}

/// How often `byte` starts `text`, and what follows.
const fn take(mut text: &[u8], byte: u8) -> (usize, &[u8]) {
    let mut count = 0;
    while let [first, rest @ ..] = text {
        if *first != byte {
            break;
        }
        (count, text) = (count + 1, rest);
    }
    (count, text)
}

/// Writes the picture.
impl fmt::Display for Form {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut put = |letter: char, count: usize| (0..count).try_for_each(|_| f.write_char(letter));
        let (before, after, comma) = self.pads();
        put('_', (!comma).into())?;
        put(' ', before)?;
        if let Some(letter) = self.as_letter() {
            put('=', 1)?;
            put(letter.into(), (letter != 0).into())?;
        } else if !self.is_number() {
            put('?', 1)?;
        } else if self.radix() == Radix::Decimal {
            put('+', self.has_plus().into())?;
            put('-', self.has_minus_zero().into())?;
            put('0', self.whole())?;
            put('.', (self.decimals() > 0 || self.has_bare_point()).into())?;
            put('0', self.decimals())?;
            put('!', self.lacks_suffix().into())?;
            if let Some(exponent) = self.exponent() {
                put(if exponent.is_capital { 'E' } else { 'e' }, 1)?;
                put('+', exponent.has_plus.into())?;
                put('0', exponent.digits)?;
            }
        } else {
            self.prefix().chars().try_for_each(|letter| put(letter, 1))?;
            (0..self.whole()).rev().try_for_each(|place| put(if self.is_lower(place) { 'x' } else { 'X' }, 1))?;
        }
        put(' ', after)
    }
}

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;

    #[test]
    fn pictures_come_back() {
        for picture in ["0", "+00000", "-0.0", ".00", "00.", " 0.00 ", "_ ?", "=W", " =", "hXX", "HxXx", "x", "H", "0!"]
        {
            assert_eq!(Form::parse(picture).unwrap().to_string(), picture);
        }
        for picture in ["0.000e+00", "-0E0"] {
            assert_eq!(Form::parse(picture).unwrap().to_string(), picture);
        }
    }

    #[test]
    fn pictures_cannot_carry_other_text() {
        for picture in ["", ".", "1", "=*", "=,", "=$", "0,0", "+-0", "_0", "h0", "0\r\n", "        0"] {
            assert_eq!(Form::parse(picture), None, "{picture:?}");
        }
    }
}
