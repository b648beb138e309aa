//! `defmt::Format` for messages, their field types and errors. Field names are interned, and no float is formatted.

pub use defmt as library;
use defmt::{Format, Formatter, write};

use crate::wire::reflect::{Reflect, Value, View};
use crate::wire::schema::{Name, Style};
use crate::wire::value::code::Word;
use crate::wire::value::coordinate::to_nanodegrees;
use crate::wire::value::decimal::Decimal;
use crate::wire::value::integer::name_of;
use crate::wire::value::ragged::Row;
use crate::{Date, Error, ErrorCode, Latin1, Latitude, List, Longitude, Ragged, Text, Time};

/// Any field's value, whether or not its type has `Format` of its own.
pub struct Shown<'a, T>(pub &'a T);

impl<T: Reflect> Format for Shown<'_, T> {
    fn format(&self, f: Formatter<'_>) {
        self.0.log(f);
    }
}

pub fn log_items<T: Reflect>(items: impl Iterator<Item: core::borrow::Borrow<T>>, f: Formatter<'_>) {
    write!(f, "[");
    items.for_each(|item| write!(f, "{}, ", Shown::<T>(core::borrow::Borrow::borrow(&item))));
    write!(f, "]");
}

fn log_decimal(value: Decimal, f: Formatter<'_>) {
    write!(f, "{=i64}e-{=u8}", value.mantissa(), value.decimals());
}

pub fn log(view: View<'_>, f: Formatter<'_>) {
    match view {
        View::Decimal(value) => log_decimal(value, f),
        View::Minutes(value) => write!(f, "{=i64}e-9", to_nanodegrees(value)),
        View::Time(time) => {
            write!(
                f,
                "{=u8:02}:{=u8:02}:{=u8:02}.{=u32:09}",
                time.hour(),
                time.minute(),
                time.second(),
                time.nanosecond()
            );
        }
        View::Date(date) => write!(f, "{=u16:04}-{=u8:02}-{=u8:02}", date.year(), date.month(), date.day()),
        View::Text(text) => write!(f, "{=str}", text),
        View::Latin1(bytes) => write!(f, "{=[u8]:a}", bytes),
        // The types behind these log themselves.
        View::Absent | View::Integer(_) | View::Float(_) | View::List(_) | View::Group => write!(f, "?"),
    }
}

pub fn log_integer(bits: u64, signed: bool, style: Style, names: &'static [Name], f: Formatter<'_>) {
    match (style, name_of(names, bits)) {
        (Style::Flags, _) => write!(f, "{=u64:#x}", bits),
        (Style::Bool, _) => write!(f, "{=bool}", bits == 1),
        (_, Some(name)) => write!(f, "{=str}", name),
        (Style::Word, None) => write!(f, "{=str}", Word::new(bits).as_str()),
        _ if signed => write!(f, "{=i64}", bits as i64),
        _ => write!(f, "{=u64}", bits),
    }
}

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
