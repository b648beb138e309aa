//! Latitudes and longitudes as sentences give them: exact minutes of arc.

use core::fmt;

use crate::error::{Error, ErrorCode};
use crate::schema::scale::round;
use crate::schema::shape::{Kind, Shape};
use crate::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::value::reflect::{Reflect, Value, View};

/// Up to here, different minutes give different doubles of degrees, which JSON relies on.
pub const MAX_DECIMALS: u8 = 10;
/// Degrees that are no exact number of minutes are rounded to this, which is 0.2 mm.
const ROUNDED_DECIMALS: u8 = 7;

#[inline]
pub fn to_degrees(minutes: Decimal) -> f64 {
    minutes.mantissa() as f64 / (minutes.unit() * 60) as f64
}

/// Unsigned division is the only kind that a small target has linked in already.
pub fn to_nanodegrees(minutes: Decimal) -> i64 {
    let size = minutes.mantissa().unsigned_abs() * (POWERS_OF_TEN[10].checked_div(minutes.unit()).unwrap_or(0)) / 600;
    if minutes.mantissa() < 0 { -(size as i64) } else { size as i64 }
}

/// The shortest minutes that give these degrees back.
pub fn to_minutes(degrees: f64) -> Result<Decimal, ErrorCode> {
    let at = |decimals: u8| {
        let mantissa = round(degrees * (POWERS_OF_TEN[usize::from(decimals)] * 60) as f64).ok()?;
        Decimal::checked(mantissa.try_into().ok()?, decimals)
    };
    (0..=MAX_DECIMALS)
        .filter_map(at)
        .find(|minutes| to_degrees(*minutes) == degrees)
        .or_else(|| at(ROUNDED_DECIMALS).map(Decimal::trimmed))
        .ok_or(ErrorCode::OutOfRange)
}

macro_rules! coordinate {
    ($(#[$meta:meta])* $type:ident, $limit:literal) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $type(Decimal);

        impl $type {
            /// From signed degrees. A value that is no exact number of minutes is rounded to seven decimals of one.
            pub fn from_degrees(degrees: f64) -> Result<Self, Error> {
                Self::from_minutes(to_minutes(degrees)?)
            }

            /// From signed minutes of arc, counted from zero degrees, with at most ten decimals.
            pub fn from_minutes(minutes: Decimal) -> Result<Self, Error> {
                Ok(Self::checked(minutes)?)
            }

            #[inline]
            pub(crate) fn checked(minutes: Decimal) -> Result<Self, ErrorCode> {
                if minutes.decimals() > MAX_DECIMALS || minutes.mantissa().unsigned_abs() > $limit * 60 * minutes.unit() {
                    return Err(ErrorCode::OutOfRange);
                }
                Ok(Self(minutes))
            }

            /// Signed degrees.
            #[inline]
            pub fn degrees(self) -> f64 {
                to_degrees(self.0)
            }

            /// Signed billionths of a degree, cut towards zero. It uses no floating point.
            pub fn nanodegrees(self) -> i64 {
                to_nanodegrees(self.0)
            }

            /// The exact value: signed minutes of arc, counted from zero degrees.
            #[inline]
            pub const fn minutes(self) -> Decimal {
                self.0
            }
        }

        impl TryFrom<f64> for $type {
            type Error = Error;

            fn try_from(degrees: f64) -> Result<Self, Error> {
                Self::from_degrees(degrees)
            }
        }

        impl From<$type> for f64 {
            fn from(value: $type) -> Self {
                value.degrees()
            }
        }

        /// Writes signed degrees.
        impl fmt::Display for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                self.degrees().fmt(f)
            }
        }

        impl fmt::Debug for $type {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Display::fmt(self, f)
            }
        }

        impl Reflect for $type {
            fn view(&self) -> View<'_> {
                View::Minutes(self.0)
            }

            fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
                let View::Minutes(minutes) = view else { return Err(ErrorCode::Syntax) };
                *self = Self::checked(minutes)?;
                Ok(())
            }
        }

        impl Value for $type {
            const SHAPE: Shape = Shape::of(Kind::$type);

            const BLANK: Self = Self(Decimal::ZERO);

            fn same(&self, other: &Self) -> bool {
                self == other
            }
        }
    };
}

coordinate! {
    /// A latitude, north positive, held exactly. It takes two fields of a sentence: `ddmm.mmmmm` and `N` or `S`.
    ///
    /// ```
    /// let latitude = gnss_codec::Latitude::from_degrees(-48.1173)?;
    /// assert_eq!(latitude.minutes().to_string(), "-2887.038");
    /// assert_eq!(latitude.nanodegrees(), -48_117_300_000);
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    Latitude, 90
}

coordinate! {
    /// A longitude, east positive, held exactly. It takes two fields of a sentence: `dddmm.mmmmm` and `E` or `W`.
    Longitude, 180
}
