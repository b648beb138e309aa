//! Each single value as text.

use super::form::{Form, Radix};
use super::number::Number;
use super::reader::Reader;
use super::token;
use super::writer::Writer;
use crate::wire::error::{Error, ErrorCode};
use crate::wire::frame::sentence::is_body_byte;
use crate::wire::reflect::Value;
use crate::wire::schema::{Spec, Style};
use crate::wire::value::code::{Word, is_word_byte, pack_word};
use crate::wire::value::coordinate::{self, Latitude, Longitude};
use crate::wire::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::wire::value::integer::{Integer, Primitive, bits_of, from_bits};
use crate::wire::value::string::Text;
use crate::wire::value::time::{self, Date, Time};

/// A type that a text message can hold. `slot` is its first place in the spelling.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a field of a text message",
    note = "use `Decimal` for a number with a fraction, and `#[gnss(text)]` on a group"
)]
pub trait TextField: Value {
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error>;

    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error>;
}

/// A value that an empty field can stand in for.
pub trait TextValue: Value {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode>;

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode>;
}

impl<T: TextValue> TextField for T {
    #[inline(always)]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        *self = T::parse(reader, slot, spec)?.ok_or(ErrorCode::Missing)?;
        Ok(())
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        Ok(T::print(Some(self), writer, slot, spec)?)
    }
}

impl<T: TextValue> TextField for Option<T> {
    #[inline(always)]
    fn read(&mut self, reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        *self = T::parse(reader, slot, spec)?;
        Ok(())
    }

    #[inline(always)]
    fn write(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), Error> {
        Ok(T::print(self.as_ref(), writer, slot, spec)?)
    }
}

/// Inlines a field's codec into its message where that buys speed. Firmware keeps one copy, for its flash.
macro_rules! hot {
    ($($function:item)*) => {$(
        #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
        $function
    )*};
}

/// Gives the value, or writes an empty field and returns.
macro_rules! or_empty {
    ($value:expr, $writer:expr, $slot:expr) => {
        match $value {
            Some(value) => value,
            None => {
                $writer.empty($slot);
                return Ok(());
            }
        }
    };
}

#[inline(always)]
fn power(decimals: u8) -> Result<u64, ErrorCode> {
    POWERS_OF_TEN.get(usize::from(decimals)).copied().ok_or(ErrorCode::OutOfRange)
}

impl<T: Integer> TextValue for T {
    hot! {
        fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
            if T::STYLE == Style::Word {
                if let Some(letter) = reader.letter_if(is_word_byte) {
                    return Ok(Some(from_bits(letter.into())));
                }
                let token = reader.token(slot)?;
                let word = (!token.is_empty()).then(|| pack_word(token, T::Raw::BITS).map_err(|_| ErrorCode::Syntax));
                return Ok(word.transpose()?.map(from_bits));
            }
            let Some(number) = reader.number(slot, spec, Some(T::Raw::SIGNED))? else { return Ok(None) };
            let mut magnitude = number.magnitude;
            if number.decimals > 0 {
                let unit = power(number.decimals)?;
                magnitude = Some(magnitude / unit).filter(|_| magnitude % unit == 0).ok_or(ErrorCode::Syntax)?;
            }
            let largest = u64::MAX >> (64 - T::Raw::BITS + u32::from(T::Raw::SIGNED));
            match number.negative {
                false if magnitude <= largest => Ok(Some(from_bits(magnitude))),
                true if T::Raw::SIGNED && magnitude - 1 <= largest => Ok(Some(from_bits(magnitude.wrapping_neg()))),
                _ => Err(ErrorCode::OutOfRange),
            }
        }

        fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
            let bits = bits_of(*or_empty!(value, writer, slot));
            if T::STYLE == Style::Word {
                let (word, letter) = (Word::new(bits), [bits as u8]);
                let word = if T::Raw::BITS == 8 { &letter } else { word.as_bytes() };
                pack_word(word, 64).ok().filter(|_| bits != 0).ok_or(if bits == 0 { ErrorCode::Missing } else { ErrorCode::Character })?;
                writer.text(writer.spelling.form(slot), "", word);
                return Ok(());
            }
            let negative = T::Raw::SIGNED && (bits as i64) < 0;
            let form = writer.form(slot, spec, !T::Raw::SIGNED);
            writer.doubtful |= spec.trailing && form != spec.form;
            writer.number(Number::new(if negative { bits.wrapping_neg() } else { bits }, negative, 0), form, spec);
            Ok(())
        }
    }
}

/// Reads the field that holds a number's sign as a letter, and gives the number that sign.
/// A letter with no number is kept. A number with no letter stands as written, if it is `free` to or is zero.
#[inline(always)]
fn read_sign(
    reader: &mut Reader<'_>,
    slot: usize,
    number: Option<Number>,
    [plus, minus]: [u8; 2],
    free: bool,
) -> Result<Option<Number>, ErrorCode> {
    if let Some(number) = number.filter(|number| number.magnitude != 0 && !number.negative)
        && let Some(letter) = reader.letter_if(|letter| (letter == plus) | (letter == minus))
    {
        return Ok(Some(Number { negative: letter == minus, ..number }));
    }
    let letter = match (reader.token(slot)?, number) {
        ([], None) => return Ok(None),
        ([letter], None) if letter.is_ascii_alphanumeric() => *letter,
        ([], Some(number)) if free || number.magnitude == 0 && !number.has_minus() => 0,
        ([letter], Some(number)) if !number.has_minus() && [plus, minus].contains(&letter.to_ascii_uppercase()) => {
            *letter
        }
        _ => return Err(ErrorCode::Syntax),
    };
    if number.is_none_or(|number| letter != plus && (letter != minus || number.magnitude == 0)) {
        reader.note(slot, Form::letter(letter));
    }
    Ok(number.map(|number| Number { negative: number.negative || letter.to_ascii_uppercase() == minus, ..number }))
}

/// Writes a number without its sign, and then the sign as a letter.
#[inline(always)]
fn write_signed(
    writer: &mut Writer<'_>,
    slot: usize,
    number: Option<(Number, Form)>,
    spec: &Spec,
    [plus, minus]: [u8; 2],
    free: bool,
) {
    let letter_form = writer.spelling.form(slot + 1);
    let kept = letter_form.as_letter();
    let letter = match number {
        None => kept.unwrap_or(0),
        Some((number, _)) => {
            let usual = if number.negative { minus } else { plus };
            match kept {
                None => usual,
                Some(0) if free || number.magnitude == 0 => 0,
                Some(kept) if number.magnitude == 0 && kept.to_ascii_uppercase() == minus => kept,
                Some(kept) if kept.is_ascii_lowercase() => usual.to_ascii_lowercase(),
                Some(_) => usual,
            }
        }
    };
    match number {
        Some((number, form)) => {
            writer.doubtful |= form.has_minus_zero();
            writer.number(Number { negative: number.negative && letter == 0, ..number }, form, spec);
        }
        None => writer.empty(slot),
    }
    match letter {
        0 => writer.empty(slot + 1),
        letter => writer.text(letter_form, "", &[letter]),
    }
}

#[inline(always)]
fn number_of(value: Decimal) -> Number {
    Number::new(value.mantissa().unsigned_abs(), value.mantissa() < 0, value.decimals())
}

impl TextValue for Decimal {
    hot! {
        fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
            let mut number = reader.number(slot, spec, None)?;
            if spec.sign[0] != 0 {
                number = read_sign(reader, slot + 1, number, spec.sign, true)?;
            }
            number.map(Number::decimal).transpose()
        }

        fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
            let form = writer.form(slot, spec, false);
            if spec.sign[0] != 0 {
                write_signed(writer, slot, value.map(|value| (number_of(*value), form)), spec, spec.sign, true);
            } else {
                writer.number(number_of(*or_empty!(value, writer, slot)), form, spec);
            }
            Ok(())
        }
    }
}

/// Splits `value` at 10^`decimals`. Dividing by a constant is several times quicker, so the usual ones are spelt out.
#[inline(always)]
fn split(value: u64, decimals: u8) -> Result<(u64, u64), ErrorCode> {
    let high = match decimals {
        2 => value / 100,
        3 => value / 1000,
        6 => value / 1_000_000,
        7 => value / 10_000_000,
        _ => value.checked_div(power(decimals)?).unwrap_or(0),
    };
    Ok((high, value - high * power(decimals)?))
}

hot! {
    /// Reads `dddmm.mmm` and its hemisphere as signed minutes.
    fn read_minutes(reader: &mut Reader<'_>, slot: usize, spec: &Spec, letters: [u8; 2]) -> Result<Option<Decimal>, ErrorCode> {
        let number = reader.number(slot, spec, None)?;
        let Some(number) = read_sign(reader, slot + 1, number, letters, false)? else { return Ok(None) };
        let (degrees, minutes) = split(number.magnitude, number.decimals + 2)?;
        let degree = power(number.decimals)? * 60;
        if minutes >= degree || number.form.decimals() > coordinate::MAX_DECIMALS.into() {
            return Err(ErrorCode::OutOfRange);
        }
        Number { magnitude: degrees * degree + minutes, ..number }.decimal().map(Some)
    }

    fn write_minutes(minutes: Option<Decimal>, writer: &mut Writer<'_>, slot: usize, spec: &Spec, letters: [u8; 2]) {
        let form = writer.form(slot, spec, false);
        writer.doubtful |= form.decimals() > coordinate::MAX_DECIMALS.into();
        let number = minutes.map(|minutes| {
            let number = number_of(minutes);
            let degrees = number.magnitude.checked_div(minutes.unit() * 60).unwrap_or(0);
            (Number { magnitude: number.magnitude + degrees * 40 * minutes.unit(), ..number }, form)
        });
        write_signed(writer, slot, number, spec, letters, false);
    }
}

macro_rules! coordinates {
    ($($type:ident: $letters:literal),*) => {$(
        impl TextValue for $type {
            #[inline(always)]
            fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
                read_minutes(reader, slot, spec, *$letters)?.map(Self::checked).transpose()
            }

            #[inline(always)]
            fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
                write_minutes(value.map(|value| value.minutes()), writer, slot, spec, *$letters);
                Ok(())
            }
        }
    )*};
}

coordinates!(Latitude: b"NS", Longitude: b"EW");

impl TextValue for Time {
    hot! {
        fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
            let Some(number) = reader.number(slot, spec, None)? else { return Ok(None) };
            if number.whole != 6 || number.has_minus() {
                return Err(ErrorCode::Syntax);
            }
            let (clock, fraction) = split(number.magnitude, number.decimals)?;
            let clock = clock as u32;
            let parts = [clock / 10_000, clock / 100 % 100, clock % 100].map(|part| part as u8);
            Self::checked(parts, fraction as u32, number.form.decimals() as u8).map(Some)
        }

        fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
            let time = or_empty!(value, writer, slot);
            let (form, (fraction, decimals)) = (writer.form(slot, spec, false), time.fraction());
            writer.doubtful |= form.whole() != 6 || form.decimals() > 9 || form.has_minus_zero();
            let clock = u64::from(time.hour()) * 10_000 + u64::from(time.minute()) * 100 + u64::from(time.second());
            writer.number(Number::new(clock * power(decimals)? + u64::from(fraction), false, decimals), form, spec);
            Ok(())
        }
    }
}

/// `ddmmyy`, or `ddmmyyyy` where the form has eight digits. All zeros mean that there is no date yet.
impl TextValue for Date {
    hot! {
        fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
            let Some(number) = reader.number(slot, spec, None)? else { return Ok(None) };
            if usize::from(number.whole) != spec.form.whole() || number.form != spec.form || number.negative {
                return Err(ErrorCode::Syntax);
            }
            let (digits, years) = (number.magnitude as u32, if spec.form.whole() == 8 { 10_000 } else { 100 });
            if digits == 0 {
                reader.note(slot, Form::letter(b'0'));
                return Ok(None);
            }
            let year = (digits % years) as u16;
            let year = if years == 100 { time::year_from(time::FIRST_YEAR, year) } else { year };
            Self::checked(year, (digits / years % 100) as u8, (digits / years / 100) as u8).map(Some)
        }

        fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
            let (kept, years) = (writer.spelling.form(slot), if spec.form.whole() == 8 { 10_000 } else { 100 });
            let digits = match value {
                Some(date) if years == 100 && time::year_from(time::FIRST_YEAR, date.year()) != date.year() => {
                    return Err(ErrorCode::OutOfRange);
                }
                Some(date) => Some((u32::from(date.day()) * 100 + u32::from(date.month())) * years + u32::from(date.year()) % years),
                None => (kept.as_letter() == Some(b'0')).then_some(0),
            };
            let digits = or_empty!(digits, writer, slot);
            writer.number(Number::new(digits.into(), false, 0), spec.form.padded_like(kept), spec);
            Ok(())
        }
    }
}

/// Text keeps its spaces, except where they separate fields. A hex form makes it hex digits.
impl<const N: usize> TextValue for Text<N> {
    #[inline]
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        let (before, loose) = (reader.rest, reader.id.is_loose());
        if before.is_empty() {
            return Ok(None);
        }
        let split =
            if spec.rest { token::split_rest(before, loose, spec.after[1] > 0) } else { token::split(before, loose) };
        let mut text = if loose || spec.form.radix() != Radix::Decimal {
            reader.accept(split, slot)?
        } else {
            reader.advance(split.2);
            before[..before.len() - split.2.len()].strip_prefix(b",").ok_or(ErrorCode::Syntax)?
        };
        let [first, digits @ ..] = text else { return Ok(None) };
        if !spec.form.prefix().is_empty() {
            let radix = match first {
                b'h' => Radix::LowerPrefix,
                b'H' => Radix::UpperPrefix,
                _ => return Err(ErrorCode::Syntax),
            };
            reader.note(slot, Form::hex(radix, 0, 0));
            text = digits;
        }
        if spec.form.radix() != Radix::Decimal && !text.iter().all(u8::is_ascii_hexdigit) {
            return Err(ErrorCode::Syntax);
        }
        let mut value = Self::new();
        value.push_valid(text)?;
        Ok(Some(value))
    }

    #[inline]
    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let (loose, hex) = (writer.id.is_loose(), spec.form.radix() != Radix::Decimal);
        let kept = if loose || hex { writer.spelling.form(slot) } else { Form::UNSET };
        let prefix =
            if kept.prefix().is_empty() || spec.form.prefix().is_empty() { spec.form.prefix() } else { kept.prefix() };
        let Some(text) = value.map(Self::as_bytes) else {
            writer.text(kept, "", &[]);
            return Ok(());
        };
        let fits = |byte: &u8| match *byte {
            byte if hex => byte.is_ascii_hexdigit(),
            b',' => spec.rest,
            b' ' => spec.rest || !loose,
            byte => is_body_byte(byte),
        };
        if !text.iter().all(fits) {
            return Err(ErrorCode::Character);
        }
        // Empty text would read back as `None`.
        if text.is_empty() && prefix.is_empty() {
            return Err(ErrorCode::Missing);
        }
        writer.doubtful |= spec.rest && spec.after[1] > 0;
        writer.text(kept, prefix, text);
        Ok(())
    }
}
