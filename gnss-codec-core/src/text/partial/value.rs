//! Reading one value by its kind, and judging a field that does not read.

use crate::error::ErrorCode;
use crate::schema::ascii::ascii;
use crate::schema::field::Spec;
use crate::schema::shape::{Kind, Style};
use crate::text::field::TextValue;
use crate::text::reader::Reader;
use crate::text::value::{parse_integer, parse_text, parse_word, to_minutes, to_time};
use crate::value::coordinate::{Latitude, Longitude, MAX_DECIMALS};
use crate::value::decimal::{Decimal, MAX_DIGITS, POWERS_OF_TEN};
use crate::value::number;
use crate::value::number::Number;
use crate::value::reflect::View;
use crate::value::time::{Date, Time};

/// Reads what the typed code would.
pub fn read<'a>(reader: &mut Reader<'a>, slot: usize, kind: &Kind, spec: &Spec) -> Result<View<'a>, ErrorCode> {
    let view = match kind {
        Kind::Integer(kind) if kind.style == Style::Word => {
            parse_word(reader, slot, kind.bits.into())?.map(|bits| View::Integer(bits.into()))
        }
        Kind::Integer(kind) => {
            let largest = u64::MAX >> (64 - kind.bits + u8::from(kind.signed));
            parse_integer(reader, slot, spec, kind.signed, largest)?
                .map(|bits| View::Integer(if kind.signed { (bits as i64).into() } else { bits.into() }))
        }
        Kind::Float { .. } => f64::parse(reader, slot, spec)?.map(|value| View::Float(value.to_bits())),
        Kind::Decimal => Decimal::parse(reader, slot, spec)?.map(View::Decimal),
        Kind::Latitude => Latitude::parse(reader, slot, spec)?.map(|value| View::Minutes(value.minutes())),
        Kind::Longitude => Longitude::parse(reader, slot, spec)?.map(|value| View::Minutes(value.minutes())),
        Kind::Time => Time::parse(reader, slot, spec)?.map(View::Time),
        Kind::Date => Date::parse(reader, slot, spec)?.map(View::Date),
        Kind::Text { .. } => parse_text(reader, slot, spec)?.map(|text| View::Text(ascii(text))),
        _ => None,
    };
    Ok(view.unwrap_or(View::Absent))
}

/// The letters for positive and negative, where the value has a field for them.
pub fn sign_letters(kind: &Kind, spec: &Spec) -> Option<[u8; 2]> {
    match kind {
        Kind::Latitude => Some(*b"NS"),
        Kind::Longitude => Some(*b"EW"),
        _ => (spec.sign[0] != 0).then_some(spec.sign),
    }
}

/// A number cut to at most `decimals` decimals and to the digits that we hold, and whether what was cut is half a step
/// or more. `None` where nothing needs cutting.
fn cut(text: &[u8], decimals: usize) -> Option<(Number, bool)> {
    let point = text.iter().position(|&byte| byte == b'.')?;
    let whole_digits = text[..point].iter().skip_while(|byte| !matches!(byte, b'1'..=b'9')).count();
    let room_for_decimals = usize::from(MAX_DIGITS).checked_sub(whole_digits)?;
    let (kept, dropped) = text.split_at_checked(point + 1 + decimals.min(room_for_decimals))?;
    let rounds_up = *dropped.first()? >= b'5';
    let number = number::parse_decimal(kept).ok()?;
    dropped.iter().all(u8::is_ascii_digit).then_some((number, rounds_up))
}

/// The nearest value to a number that has too many digits. `letter` is its sign's field, or empty.
pub fn rounded(text: &[u8], letter: &[u8], kind: &Kind, spec: &Spec) -> Option<View<'static>> {
    let text = text.strip_suffix(spec.suffix.as_bytes()).unwrap_or(text);
    let negative = match (sign_letters(kind, spec), letter, text.starts_with(b"-")) {
        (Some([_, minus]), [letter], _) if letter.to_ascii_uppercase() == minus => true,
        (Some([plus, _]), [letter], false) if letter.to_ascii_uppercase() == plus => false,
        (_, [], negative) if !matches!(kind, Kind::Latitude | Kind::Longitude) => negative,
        _ => return None,
    };
    let stepped = |size: Decimal, up: bool| {
        let mantissa = size.mantissa().abs() + i64::from(up);
        let sign = if negative { -1 } else { 1 };
        // A carry can add a digit, and then the last one is a zero.
        Decimal::checked(sign * mantissa, size.decimals())
            .or_else(|| Decimal::checked(sign * mantissa / 10, size.decimals().checked_sub(1)?))
    };
    match kind {
        Kind::Decimal => {
            let (number, up) = cut(text, MAX_DIGITS.into())?;
            stepped(number.decimal().ok()?, up).map(View::Decimal)
        }
        Kind::Latitude | Kind::Longitude => {
            let (number, up) = cut(text, MAX_DECIMALS.into())?;
            stepped(to_minutes(number).ok()?, up).map(View::Minutes)
        }
        Kind::Time => {
            let (number, up) = cut(text, 9)?;
            // A time is not rounded into the next second, which may be in another day.
            let would_carry = (number.magnitude + 1).is_multiple_of(POWERS_OF_TEN[usize::from(number.decimals)]);
            let magnitude = number.magnitude + u64::from(up && !would_carry);
            to_time(Number { magnitude, ..number }).ok().map(View::Time)
        }
        _ => None,
    }
}
