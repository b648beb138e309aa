//! Exact fixed-point numbers.

use core::cmp::Ordering;
use core::fmt::{self, Write};
use core::num::NonZeroI64;
use core::str::FromStr;

use crate::error::{Error, ErrorCode};
use crate::schema::field::Rule;
use crate::value::number::parse_decimal;
use crate::value::reflect::plain_value;
use crate::value::string::Text;

pub const POWERS_OF_TEN: [u64; 20] = {
    let (mut powers, mut index) = ([1; 20], 1);
    while index < 20 {
        powers[index] = powers[index - 1] * 10;
        index += 1;
    }
    powers
};

/// The most significant digits that a decimal has, and the most decimals.
pub const MAX_DIGITS: u8 = 17;

/// A decimal number of up to 17 digits, held exactly.
///
/// It remembers its number of decimals and compares by value.
///
/// ```
/// use gnss_codec::Decimal;
///
/// let hdop: Decimal = "0.80".parse()?;
/// assert_eq!((hdop.mantissa(), hdop.decimals()), (80, 2));
/// assert_eq!(hdop, Decimal::new(8, 1));
/// assert_eq!(hdop.to_f64(), 0.8);
/// assert_eq!(hdop.to_units(3), Some(800));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Copy)]
// The mantissa above five bits that hold the decimals plus one, which leaves zero free for `None`.
pub struct Decimal(NonZeroI64);

impl Decimal {
    /// Zero, with no decimals.
    pub const ZERO: Self = Self::new(0, 0);

    /// The number `mantissa` × 10^-`decimals`. Every `i32` fits.
    ///
    /// # Panics
    ///
    /// With more than 17 digits or decimals. [`Decimal::try_new`] returns an error instead.
    #[inline]
    pub const fn new(mantissa: i64, decimals: u8) -> Self {
        Self::checked(mantissa, decimals).expect("a decimal has at most 17 digits")
    }

    /// The number `mantissa` × 10^-`decimals`, or an error with more than 17 digits or decimals.
    pub fn try_new(mantissa: i64, decimals: u8) -> Result<Self, Error> {
        Ok(Self::checked(mantissa, decimals).ok_or(ErrorCode::OutOfRange)?)
    }

    #[inline(always)]
    pub(crate) const fn checked(mantissa: i64, decimals: u8) -> Option<Self> {
        if mantissa.unsigned_abs() >= POWERS_OF_TEN[MAX_DIGITS as usize] || decimals > MAX_DIGITS {
            return None;
        }
        match NonZeroI64::new(mantissa << 5 | (decimals as i64 + 1)) {
            Some(packed) => Some(Self(packed)),
            None => None,
        }
    }

    /// All the digits as one integer.
    #[inline]
    pub const fn mantissa(self) -> i64 {
        self.0.get() >> 5
    }

    /// How many of the digits follow the point.
    #[inline]
    pub const fn decimals(self) -> u8 {
        (self.0.get() & 31) as u8 - 1
    }

    /// The value as a whole number of units of 10^-`decimals`, with further digits cut off; `None` if that overflows.
    /// It uses no floating point.
    pub fn to_units(self, decimals: u8) -> Option<i64> {
        let (size, own) = (self.mantissa().unsigned_abs(), self.decimals());
        let power = *POWERS_OF_TEN.get(usize::from(decimals.abs_diff(own)))?;
        let size =
            i64::try_from(if decimals < own { size.checked_div(power) } else { size.checked_mul(power) }?).ok()?;
        Some(if self.mantissa() < 0 { -size } else { size })
    }

    /// The nearest double, for up to 15 digits; with more it may be one unit in the last place off.
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.mantissa() as f64 / self.unit() as f64
    }

    /// The mantissa of 1 at these decimals.
    #[inline]
    pub(crate) fn unit(self) -> u64 {
        POWERS_OF_TEN.get(usize::from(self.decimals())).copied().unwrap_or(1)
    }

    /// The same value without trailing zeros.
    #[inline]
    pub(crate) fn trimmed(self) -> Self {
        let (mut mantissa, mut decimals) = (self.mantissa(), self.decimals());
        while decimals > 0 && mantissa % 10 == 0 {
            (mantissa, decimals) = (mantissa / 10, decimals - 1);
        }
        Self::checked(mantissa, decimals).unwrap_or(self)
    }
}

impl Default for Decimal {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let scaled = |a: Self, b: Self| i128::from(a.mantissa()) * i128::from(b.unit());
        scaled(*self, *other).cmp(&scaled(*other, *self))
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Decimal {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || self.cmp(other).is_eq()
    }
}

impl Eq for Decimal {}

impl core::hash::Hash for Decimal {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.trimmed().0.hash(state);
    }
}

/// A precision, as in `{:.2}`, gives that many decimals, up to 17. A half is rounded away from zero.
impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let own = usize::from(self.decimals());
        let wanted = f.precision().map_or(own, |wanted| wanted.min(MAX_DIGITS.into()));
        let kept = wanted.min(own);
        let (dropped, unit) = (POWERS_OF_TEN[own - kept], POWERS_OF_TEN[kept]);
        let (magnitude, mut digits) = ((self.mantissa().unsigned_abs() + dropped / 2) / dropped, Text::<40>::new());
        write!(digits, "{}", magnitude / unit)?;
        if wanted > 0 {
            write!(digits, ".{:0wanted$}", magnitude % unit * POWERS_OF_TEN[wanted - kept])?;
        }
        f.pad_integral(self.mantissa() >= 0, "", &digits)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl FromStr for Decimal {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Ok(parse_decimal(text.as_bytes())?.decimal()?)
    }
}

impl From<i32> for Decimal {
    fn from(value: i32) -> Self {
        Self::new(value.into(), 0)
    }
}

impl From<Decimal> for f64 {
    fn from(value: Decimal) -> Self {
        value.to_f64()
    }
}

/// Gives the shortest decimal that reads back as the same double, rounded to 17 decimals where it has more.
impl TryFrom<f64> for Decimal {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self, Error> {
        if !(-1e17..1e17).contains(&value) {
            return Err(ErrorCode::OutOfRange.into());
        }
        // A double is the nearest to only one number of up to 15 digits, so the first that fits is its shortest.
        for (decimals, unit) in POWERS_OF_TEN[..8].iter().enumerate().filter(|_| (-1e8..1e8).contains(&value)) {
            let mantissa = (value * *unit as f64 + 0.5_f64.copysign(value)) as i64;
            if mantissa as f64 / *unit as f64 == value {
                return Ok(Self::new(mantissa, decimals as u8));
            }
        }
        let mut text = Text::<40>::new();
        if write!(text, "{value}").is_ok()
            && let Ok(exact) = text.parse()
        {
            return Ok(exact);
        }
        text = Text::new();
        write!(text, "{value:.17}").map_err(|_| ErrorCode::OutOfRange)?;
        text.parse().map(Self::trimmed)
    }
}

plain_value!(
    Decimal,
    Decimal,
    Self::ZERO,
    fn check(&self, rule: &Rule) -> Result<(), Error> {
        match rule.allow {
            Some(spans) if !spans.iter().any(|span| span.holds(*self)) => Err(ErrorCode::NotAllowed.into()),
            _ => Ok(()),
        }
    }
);

#[cfg(test)]
mod tests {
    use std::string::ToString;

    use super::*;

    #[test]
    fn text_and_doubles_convert_exactly() {
        for text in ["0", "-0.05", "12.500", "99999999999999999", "-0.00000000000000001"] {
            assert_eq!(text.parse::<Decimal>().unwrap().to_string(), text);
        }
        assert_eq!(Decimal::try_from(75.7).unwrap().to_string(), "75.7");
        assert_eq!(Decimal::try_from(1e-30).unwrap().to_string(), "0");
        assert_eq!(Decimal::try_from(0.001 / 3.0).unwrap().to_string(), "0.00033333333333333");
    }

    #[test]
    fn a_precision_rounds_or_pads() {
        let value = Decimal::new(-9950, 3);
        assert_eq!(std::format!("{value:.0} {value:.1} {value:.2} {value:>9.5}"), "-10 -10.0 -9.95  -9.95000");
    }

    #[test]
    fn junk_and_overflow_are_refused() {
        for text in ["", "-", ".", "1.2.3", "1e5", "1x"] {
            assert_eq!(text.parse::<Decimal>().unwrap_err().code(), ErrorCode::Syntax, "{text}");
        }
        assert_eq!("100000000000000000".parse::<Decimal>().unwrap_err().code(), ErrorCode::OutOfRange);
        assert!(Decimal::try_from(f64::NAN).is_err());
    }

    #[test]
    fn order_is_by_value() {
        assert!(Decimal::new(-15, 1) < Decimal::new(-149, 2));
        assert_eq!(Decimal::new(-15, 1).to_units(0), Some(-1));
        assert_eq!(size_of::<Option<Decimal>>(), 8);
    }
}
