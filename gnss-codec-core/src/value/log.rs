//! Logging any value through defmt. No float is formatted.

use defmt::{Format, Formatter, write};

use crate::schema::shape::{Name, Style};
use crate::value::code::Word;
use crate::value::coordinate::to_nanodegrees;
use crate::value::decimal::Decimal;
use crate::value::integer::name_of;
use crate::value::reflect::{Reflect, View};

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
