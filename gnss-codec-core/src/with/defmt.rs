//! `defmt::Format` for messages, their field types and errors. Field names are interned.

pub use defmt as library;
use defmt::{Format, Formatter, write};

pub use crate::value::log::Shown;

use crate::error::{Error, ErrorCode};
use crate::value::coordinate::{Latitude, Longitude};
use crate::value::decimal::Decimal;
use crate::value::list::List;
use crate::value::ragged::{Ragged, Row};
use crate::value::reflect::Value;
use crate::value::string::{Latin1, Text};
use crate::value::time::{Date, Time};

impl Format for ErrorCode {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{=str}", self.name());
    }
}

impl Format for Error {
    fn format(&self, f: Formatter<'_>) {
        write!(f, "{} in {=str} {=str}", self.code(), self.message().unwrap_or("a frame"), self.field().unwrap_or(""));
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __defmt_by_reflection {
    ($type:ty $(, $($generics:tt)*)?) => {
        impl<$($($generics)*)?> $crate::__private::defmt::library::Format for $type {
            #[inline]
            fn format(&self, f: $crate::__private::defmt::library::Formatter<'_>) {
                $crate::__private::Reflect::log(self, f);
            }
        }
    };
}

/// The `log` method of a struct's `Reflect`.
#[doc(hidden)]
#[macro_export]
macro_rules! __defmt_log {
    ($format:literal $(, $field:ident)*) => {
        #[inline]
        fn log(&self, f: $crate::__private::defmt::library::Formatter<'_>) {
            use $crate::__private::defmt::library as defmt;
            defmt::write!(f, $format $(, $crate::__private::defmt::Shown(&self.$field))*);
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __defmt_enum {
    ($type:ty $(, $variant:ident)*) => {
        impl $crate::__private::defmt::library::Format for $type {
            #[inline]
            #[allow(unused_variables)]
            fn format(&self, f: $crate::__private::defmt::library::Formatter<'_>) {
                match *self {
                    $(Self::$variant(ref inner) => $crate::__private::defmt::library::Format::format(inner, f),)*
                }
            }
        }
    };
}

__defmt_by_reflection!(Decimal);
__defmt_by_reflection!(Latitude);
__defmt_by_reflection!(Longitude);
__defmt_by_reflection!(Time);
__defmt_by_reflection!(Date);
__defmt_by_reflection!(Text<N>, const N: usize);
__defmt_by_reflection!(Latin1<N>, const N: usize);
__defmt_by_reflection!(List<T, N>, T: Value, const N: usize);
__defmt_by_reflection!(Ragged<T, N, M>, T: Row, const N: usize, const M: usize);
