//! Times of day and dates.

use core::fmt;
use core::str::FromStr;

use crate::error::{Error, ErrorCode};
use crate::schema::ascii::ascii;
use crate::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::value::pad::pad;
use crate::value::reflect::{Value, plain_value};

/// A UTC time of day, to the nanosecond. The second may be 60.
///
/// ```
/// let time: gnss_codec::Time = "23:59:60.25".parse()?;
/// assert_eq!((time.second(), time.nanosecond()), (60, 250_000_000));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Copy, Default)]
pub struct Time {
    hour: u8,
    minute: u8,
    second: u8,
    decimals: u8,
    /// In units of 10^-`decimals`.
    fraction: u32,
}

impl Time {
    /// A time from its parts.
    pub fn new(hour: u8, minute: u8, second: u8, nanosecond: u32) -> Result<Self, Error> {
        let fraction = Decimal::new(nanosecond.into(), 9).trimmed();
        if nanosecond >= 1_000_000_000 {
            return Err(ErrorCode::OutOfRange.into());
        }
        Ok(Self::checked([hour, minute, second], fraction.mantissa() as u32, fraction.decimals())?)
    }

    #[inline]
    pub(crate) fn checked([hour, minute, second]: [u8; 3], fraction: u32, decimals: u8) -> Result<Self, ErrorCode> {
        if hour > 23 || minute > 59 || second > 60 || decimals > 9 {
            return Err(ErrorCode::OutOfRange);
        }
        Ok(Self { hour, minute, second, decimals, fraction })
    }

    /// The hour, 0 to 23.
    pub const fn hour(self) -> u8 {
        self.hour
    }

    /// The minute, 0 to 59.
    pub const fn minute(self) -> u8 {
        self.minute
    }

    /// The second, 0 to 60.
    pub const fn second(self) -> u8 {
        self.second
    }

    /// The nanoseconds within the second.
    pub const fn nanosecond(self) -> u32 {
        self.fraction * POWERS_OF_TEN[9 - self.decimals as usize] as u32
    }

    /// The digits after the point, and how many there are.
    #[inline]
    pub(crate) const fn fraction(self) -> (u32, u8) {
        (self.fraction, self.decimals)
    }

    /// The same time without trailing zeros.
    #[cfg(feature = "serde")]
    pub(crate) fn trimmed(self) -> Self {
        let fraction = Decimal::new(self.fraction.into(), self.decimals).trimmed();
        Self { fraction: fraction.mantissa() as u32, decimals: fraction.decimals(), ..self }
    }

    fn key(self) -> (u8, u8, u8, u32) {
        (self.hour, self.minute, self.second, self.nanosecond())
    }

    /// `hh:mm:ss.fff` and its length, made without `core::fmt` because JSON output is hot.
    pub(crate) fn iso(self) -> ([u8; 18], usize) {
        let mut text = *b"00:00:00.000000000";
        let end = 9 + usize::from(self.decimals);
        digits(&mut text[..2], self.hour.into());
        digits(&mut text[3..5], self.minute.into());
        digits(&mut text[6..8], self.second.into());
        digits(&mut text[9..end], self.fraction);
        (text, if self.decimals == 0 { 8 } else { end })
    }
}

fn digits(out: &mut [u8], mut value: u32) {
    for digit in out.iter_mut().rev() {
        (*digit, value) = (b'0' + (value % 10) as u8, value / 10);
    }
}

/// Splits `text` into numbers of exactly these widths.
fn parts<const N: usize>(text: &str, separator: char, widths: [usize; N]) -> Result<[u32; N], ErrorCode> {
    let mut pieces = text.splitn(N, separator);
    let mut numbers = [0; N];
    for (number, width) in numbers.iter_mut().zip(widths) {
        let piece = pieces.next().filter(|piece| piece.len() == width && piece.bytes().all(|b| b.is_ascii_digit()));
        *number = piece.and_then(|piece| piece.parse().ok()).ok_or(ErrorCode::Syntax)?;
    }
    Ok(numbers)
}

impl PartialEq for Time {
    fn eq(&self, other: &Self) -> bool {
        self.key() == other.key()
    }
}

impl Eq for Time {}

impl Ord for Time {
    fn cmp(&self, other: &Self) -> core::cmp::Ordering {
        self.key().cmp(&other.key())
    }
}

impl PartialOrd for Time {
    fn partial_cmp(&self, other: &Self) -> Option<core::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl core::hash::Hash for Time {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        self.key().hash(state);
    }
}

/// Writes `hh:mm:ss`, and as many decimals as the time came with. A precision, as in `{:.3}`, gives that many: further
/// digits are cut off, so the second never changes.
impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (text, len) = self.iso();
        let (len, zeros) = match f.precision() {
            None => (len, 0),
            Some(0) => (8, 0),
            Some(decimals) => (9 + decimals.min(9), decimals.saturating_sub(9)),
        };
        pad(ascii(&text[..len]), zeros, f)
    }
}

impl fmt::Debug for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Reads `hh:mm:ss` with up to nine decimals. Trailing zeros do not count as precision.
impl FromStr for Time {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (clock, fraction) = text.split_once('.').unwrap_or((text, "0"));
        let [hour, minute, second] = parts(clock, ':', [2; 3])?.map(|part| part as u8);
        let missing = 9_usize.checked_sub(fraction.len()).ok_or(ErrorCode::OutOfRange)?;
        let [fraction] = parts(fraction, '.', [fraction.len()])?;
        Self::new(hour, minute, second, fraction * POWERS_OF_TEN[missing] as u32)
    }
}

plain_value!(Time, Time, Self { hour: 0, minute: 0, second: 0, decimals: 0, fraction: 0 });

/// A calendar date as a receiver gives it.
///
/// A two-digit year is read as 1980 to 2079, from the start of GPS time; [`Date::in_century_from`] chooses another
/// hundred years. The day is not checked against the month's length.
///
/// ```
/// let date = gnss_codec::Date::new(1996, 7, 17)?;
/// assert_eq!(date.to_string(), "1996-07-17");
/// assert_eq!(date.in_century_from(2000)?.year(), 2096);
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

/// The first year of the century in which two-digit years are read.
pub const FIRST_YEAR: u16 = 1980;

#[inline]
pub const fn year_from(first_year: u16, digits: u16) -> u16 {
    first_year.saturating_add((digits % 100 + 100 - first_year % 100) % 100)
}

impl Date {
    /// A date from its parts; the year is at most 9999.
    pub fn new(year: u16, month: u8, day: u8) -> Result<Self, Error> {
        Ok(Self::checked(year, month, day)?)
    }

    #[inline]
    pub(crate) fn checked(year: u16, month: u8, day: u8) -> Result<Self, ErrorCode> {
        if year > 9999 || !(1..=12).contains(&month) || !(1..=31).contains(&day) {
            return Err(ErrorCode::OutOfRange);
        }
        Ok(Self { year, month, day })
    }

    /// The full year.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// The month, 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// The day of the month, 1 to 31.
    pub const fn day(self) -> u8 {
        self.day
    }

    /// The date with the same last two digits of the year, in the hundred years that start with `first_year`.
    pub fn in_century_from(self, first_year: u16) -> Result<Self, Error> {
        Self::new(year_from(first_year, self.year), self.month, self.day)
    }

    pub(crate) fn iso(self) -> [u8; 10] {
        let mut text = *b"0000-00-00";
        digits(&mut text[..4], self.year.into());
        digits(&mut text[5..7], self.month.into());
        digits(&mut text[8..], self.day.into());
        text
    }
}

/// The start of GPS time, 1980-01-06.
impl Default for Date {
    fn default() -> Self {
        Self::BLANK
    }
}

/// Writes `yyyy-mm-dd`, whatever the precision.
impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        pad(ascii(&self.iso()), 0, f)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// Reads `yyyy-mm-dd`.
impl FromStr for Date {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let [year, month, day] = parts(text, '-', [4, 2, 2])?;
        Self::new(year as u16, month as u8, day as u8)
    }
}

plain_value!(Date, Date, Self { year: FIRST_YEAR, month: 1, day: 6 });
