//! Each type of single value as text.

use crate::error::ErrorCode;
use crate::frame::token;
use crate::schema::ascii::is_body_byte;
use crate::schema::field::Spec;
use crate::schema::form::{Form, Radix};
use crate::schema::shape::Style;
use crate::text::field::TextValue;
use crate::text::quick;
use crate::text::reader::Reader;
use crate::text::separators::QUOTED_COMMA;
use crate::text::writer::Writer;
use crate::value::code::{Word, is_word_byte, pack_word};
use crate::value::coordinate::{Latitude, Longitude};
use crate::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::value::integer::{Integer, Primitive, bits_of, from_bits};
use crate::value::number::{Number, split};
use crate::value::string::Text;
use crate::value::time::{Date, Time};
use crate::value::{coordinate, time};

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
fn largest<T: Integer>() -> u64 {
    u64::MAX >> (64 - T::Raw::BITS + u32::from(T::Raw::SIGNED))
}

/// The work is done on raw bits, so that all integer types share one copy of it.
pub(super) fn parse_integer(
    reader: &mut Reader<'_>,
    slot: usize,
    spec: &Spec,
    signed: bool,
    largest: u64,
) -> Result<Option<u64>, ErrorCode> {
    let Some(number) = reader.number(slot, spec, Some(signed))? else { return Ok(None) };
    match (split(number.magnitude, number.decimals).ok_or(ErrorCode::OutOfRange)?, number.negative) {
        ((_, 1..), _) => Err(ErrorCode::Syntax),
        ((magnitude, _), false) if magnitude <= largest => Ok(Some(magnitude)),
        ((magnitude, _), true) if signed && magnitude - 1 <= largest => Ok(Some(magnitude.wrapping_neg())),
        _ => Err(ErrorCode::OutOfRange),
    }
}

pub(super) fn parse_word(reader: &mut Reader<'_>, slot: usize, bits: u32) -> Result<Option<u64>, ErrorCode> {
    let token = reader.token(slot)?;
    (!token.is_empty()).then(|| pack_word(token, bits).map_err(|_| ErrorCode::Syntax)).transpose()
}

fn print_word(bits: u64, writer: &mut Writer<'_>, slot: usize) -> Result<(), ErrorCode> {
    let word = Word::new(bits);
    pack_word(word.as_bytes(), 64).map_err(|_| if bits == 0 { ErrorCode::Missing } else { ErrorCode::Character })?;
    if writer.id.framing.marks().iter().any(|mark| word.as_bytes().contains(mark)) {
        return Err(ErrorCode::Character);
    }
    writer.text(writer.kept(slot), "", word.as_bytes());
    Ok(())
}

#[inline(always)]
fn integer_number<T: Integer>(value: T) -> Number {
    let (bits, negative) = (bits_of(value), T::Raw::SIGNED && (bits_of(value) as i64) < 0);
    Number::new(if negative { bits.wrapping_neg() } else { bits }, negative, 0)
}

impl<T: Integer> TextValue for T {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        let bits = match T::STYLE {
            Style::Word => parse_word(reader, slot, T::Raw::BITS),
            _ => parse_integer(reader, slot, spec, T::Raw::SIGNED, largest::<T>()),
        };
        Ok(bits?.map(from_bits))
    }

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let value = *or_empty!(value, writer, slot);
        if T::STYLE == Style::Word {
            return print_word(bits_of(value), writer, slot);
        }
        let form = writer.number_form(slot, spec, !T::Raw::SIGNED);
        writer.must_read_back |= spec.trailing && (form.decimals() > 0 || form.has_bare_point());
        writer.number(integer_number(value), form, spec);
        Ok(())
    }

    #[inline(always)]
    fn from_whole(whole: u64) -> Option<Self> {
        (T::STYLE != Style::Word && whole <= largest::<T>()).then(|| from_bits(whole))
    }

    #[inline(always)]
    fn to_whole(&self) -> Option<u64> {
        (T::STYLE != Style::Word && bits_of(*self) <= largest::<T>()).then(|| bits_of(*self))
    }

    #[inline(always)]
    fn quick_parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Option<Self> {
        if T::STYLE == Style::Word {
            let (letter, rest) = quick::letter(reader.rest).filter(|(letter, _)| is_word_byte(*letter))?;
            reader.advance(rest);
            return Some(from_bits(letter.into()));
        }
        reader.quick_number(slot, spec, false, 0, |number, rest| Some((Self::from_whole(number.magnitude)?, rest)))
    }

    #[inline(always)]
    fn quick_print(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Option<()> {
        if T::STYLE != Style::Word {
            return writer.quick_number(integer_number(*self), slot, spec, |_| true);
        }
        let letter = u8::try_from(bits_of(*self)).ok().filter(|letter| is_word_byte(*letter))?;
        (!writer.kept(slot).is_set()).then(|| writer.plain(&[letter]))
    }
}

/// Reads the field that holds a number's sign as a letter, and gives the number that sign.
/// A minus may stand beside its letter. A letter with no number is kept.
/// A number with no letter stands as written, if it is `free` to or is zero.
fn read_sign(
    reader: &mut Reader<'_>,
    slot: usize,
    number: Option<Number>,
    [plus, minus]: [u8; 2],
    free: bool,
) -> Result<Option<Number>, ErrorCode> {
    let letter = match (reader.token(slot)?, number) {
        ([], None) => return Ok(None),
        ([letter], None) if letter.is_ascii_alphanumeric() => *letter,
        ([], Some(number)) if free || number.magnitude == 0 && !number.has_minus() => 0,
        ([letter], Some(number)) if letter.to_ascii_uppercase() == plus && !number.has_minus() => *letter,
        ([letter], Some(number)) if letter.to_ascii_uppercase() == minus => {
            reader.note(slot - 1, reader.kept(slot - 1).with_sign(false, number.negative));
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
fn write_signed(
    writer: &mut Writer<'_>,
    slot: usize,
    number: Option<(Number, Form)>,
    spec: &Spec,
    [plus, minus]: [u8; 2],
    free: bool,
) {
    let letter_form = writer.kept(slot + 1);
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
            writer.must_read_back |= form.has_minus_zero();
            writer.number(
                Number { negative: number.negative && (letter == 0 || form.has_minus_zero()), ..number },
                form,
                spec,
            );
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

/// Takes a number that is not zero and its sign's capital letter.
#[inline(always)]
fn quick_read_signed<T>(
    reader: &mut Reader<'_>,
    slot: usize,
    spec: &Spec,
    [plus, minus]: [u8; 2],
    convert: impl Fn(Number) -> Result<T, ErrorCode>,
) -> Option<T> {
    reader.quick_number(
        slot,
        spec,
        true,
        1,
        #[inline(always)]
        |number, rest| {
            let (letter, rest) = quick::letter(rest).filter(|(letter, _)| (*letter == plus) | (*letter == minus))?;
            let number = Some(Number { negative: letter == minus, ..number })
                .filter(|_| number.magnitude != 0 && !number.negative)?;
            Some((convert(number).ok()?, rest))
        },
    )
}

#[inline(always)]
fn quick_write_signed(
    number: Number,
    writer: &mut Writer<'_>,
    slot: usize,
    spec: &Spec,
    [plus, minus]: [u8; 2],
) -> Option<()> {
    if writer.kept(slot + 1).is_set() {
        return None;
    }
    writer.quick_number(Number { negative: false, ..number }, slot, spec, |_| true)?;
    writer.plain(&[if number.negative { minus } else { plus }]);
    Some(())
}

impl TextValue for Decimal {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        let mut number = reader.number(slot, spec, None)?;
        if spec.sign[0] != 0 {
            number = read_sign(reader, slot + 1, number, spec.sign, true)?;
        }
        number.map(Number::decimal).transpose()
    }

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let form = writer.number_form(slot, spec, false);
        if spec.sign[0] != 0 {
            write_signed(writer, slot, value.map(|value| (number_of(*value), form)), spec, spec.sign, true);
        } else {
            writer.number(number_of(*or_empty!(value, writer, slot)), form, spec);
        }
        Ok(())
    }

    #[inline(always)]
    fn from_whole(whole: u64) -> Option<Self> {
        Self::checked(whole.try_into().ok()?, 0)
    }

    #[inline(always)]
    fn to_whole(&self) -> Option<u64> {
        self.mantissa().try_into().ok().filter(|_| self.decimals() == 0)
    }

    #[inline(always)]
    fn quick_parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Option<Self> {
        if spec.sign[0] != 0 {
            return quick_read_signed(reader, slot, spec, spec.sign, Number::decimal);
        }
        reader.quick_number(
            slot,
            spec,
            true,
            0,
            #[inline(always)]
            |number, rest| Some((number.decimal().ok()?, rest)),
        )
    }

    #[inline(always)]
    fn quick_print(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Option<()> {
        if spec.sign[0] != 0 {
            return quick_write_signed(number_of(*self), writer, slot, spec, spec.sign);
        }
        writer.quick_number(number_of(*self), slot, spec, |_| true)
    }
}

/// From `dddmm.mmm` to minutes.
#[cfg_attr(not(small), inline(always))]
pub(super) fn to_minutes(number: Number) -> Result<Decimal, ErrorCode> {
    let (degrees, minutes) = split(number.magnitude, number.decimals + 2).ok_or(ErrorCode::OutOfRange)?;
    let degree = POWERS_OF_TEN.get(usize::from(number.decimals)).ok_or(ErrorCode::OutOfRange)? * 60;
    if minutes >= degree || number.form.decimals() > coordinate::MAX_DECIMALS.into() {
        return Err(ErrorCode::OutOfRange);
    }
    Number { magnitude: degrees * degree + minutes, ..number }.decimal()
}

#[inline(always)]
fn from_minutes(minutes: Decimal) -> Number {
    let number = number_of(minutes);
    let degrees = split(number.magnitude, number.decimals).map_or(0, |(whole, _)| whole / 60);
    Number { magnitude: number.magnitude + degrees * 40 * minutes.unit(), ..number }
}

#[inline(never)]
fn parse_minutes(
    reader: &mut Reader<'_>,
    slot: usize,
    spec: &Spec,
    letters: [u8; 2],
) -> Result<Option<Decimal>, ErrorCode> {
    let number = reader.number(slot, spec, None)?;
    read_sign(reader, slot + 1, number, letters, false)?.map(to_minutes).transpose()
}

macro_rules! coordinates {
    ($($type:ident: $letters:literal),*) => {$(
        impl TextValue for $type {
            fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
                parse_minutes(reader, slot, spec, *$letters)?.map(Self::checked).transpose()
            }

            fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
                let form = writer.number_form(slot, spec, false);
                writer.must_read_back |= form.decimals() > coordinate::MAX_DECIMALS.into();
                let number = value.map(|value| (from_minutes(value.minutes()), form));
                write_signed(writer, slot, number, spec, *$letters, false);
                Ok(())
            }

            #[inline(always)]
            fn quick_parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Option<Self> {
                quick_read_signed(reader, slot, spec, *$letters, #[inline(always)] |number| Self::checked(to_minutes(number)?))
            }

            #[inline(always)]
            fn quick_print(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Option<()> {
                quick_write_signed(from_minutes(self.minutes()), writer, slot, spec, *$letters)
            }
        }
    )*};
}

coordinates!(Latitude: b"NS", Longitude: b"EW");

#[inline(always)]
pub(super) fn to_time(number: Number) -> Result<Time, ErrorCode> {
    if number.whole != 6 || number.has_minus() {
        return Err(ErrorCode::Syntax);
    }
    let (clock, fraction) = split(number.magnitude, number.decimals).ok_or(ErrorCode::OutOfRange)?;
    let clock = clock as u32;
    let parts = [(clock / 10_000) as u8, (clock / 100 % 100) as u8, (clock % 100) as u8];
    Time::checked(parts, fraction as u32, number.form.decimals() as u8)
}

#[inline(always)]
fn from_time(time: Time) -> Number {
    let (fraction, decimals) = time.fraction();
    let clock = u64::from(time.hour()) * 10_000 + u64::from(time.minute()) * 100 + u64::from(time.second());
    Number::new(clock * POWERS_OF_TEN.get(usize::from(decimals)).unwrap_or(&1) + u64::from(fraction), false, decimals)
}

impl TextValue for Time {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        reader.number(slot, spec, None)?.map(to_time).transpose()
    }

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let form = writer.number_form(slot, spec, false);
        writer.must_read_back |= form.whole() != 6 || form.decimals() > 9 || form.has_minus_zero();
        writer.number(from_time(*or_empty!(value, writer, slot)), form, spec);
        Ok(())
    }

    #[inline(always)]
    fn quick_parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Option<Self> {
        reader.quick_number(
            slot,
            spec,
            true,
            0,
            #[inline(always)]
            |number, rest| Some((to_time(number).ok()?, rest)),
        )
    }

    #[inline(always)]
    fn quick_print(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Option<()> {
        writer.quick_number(from_time(*self), slot, spec, |form| form.whole() == 6)
    }
}

/// What the digits of a date are divided by to leave the day and the month.
#[inline(always)]
fn years(spec: &Spec) -> u32 {
    if spec.form.whole() == 8 { 10_000 } else { 100 }
}

/// `None` for all zeros, which mean that there is no date yet.
#[inline(always)]
fn to_date(number: Number, spec: &Spec) -> Result<Option<Date>, ErrorCode> {
    if usize::from(number.whole) != spec.form.whole() || number.form != spec.form || number.negative {
        return Err(ErrorCode::Syntax);
    }
    let (digits, years) = (number.magnitude as u32, years(spec));
    let year = (digits % years) as u16;
    let year = if years == 100 { time::year_from(time::FIRST_YEAR, year) } else { year };
    (digits != 0).then(|| Date::checked(year, (digits / years % 100) as u8, (digits / years / 100) as u8)).transpose()
}

#[inline(always)]
fn from_date(date: Date, spec: &Spec) -> Result<Number, ErrorCode> {
    if years(spec) == 100 && time::year_from(time::FIRST_YEAR, date.year()) != date.year() {
        return Err(ErrorCode::OutOfRange);
    }
    let digits =
        (u32::from(date.day()) * 100 + u32::from(date.month())) * years(spec) + u32::from(date.year()) % years(spec);
    Ok(Number::new(digits.into(), false, 0))
}

/// `ddmmyy`, or `ddmmyyyy` where the form has eight digits.
impl TextValue for Date {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        let Some(number) = reader.number(slot, spec, None)? else { return Ok(None) };
        let date = to_date(number, spec)?;
        if date.is_none() {
            reader.note(slot, Form::letter(b'0'));
        }
        Ok(date)
    }

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let kept = writer.kept(slot);
        let zeros = (kept.as_letter() == Some(b'0')).then_some(Number::new(0, false, 0));
        let number = value.map(|date| from_date(*date, spec)).transpose()?.or(zeros);
        writer.number(or_empty!(number, writer, slot), spec.form.padded_like(kept), spec);
        Ok(())
    }

    #[inline(always)]
    fn quick_parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Option<Self> {
        reader.quick_number(
            slot,
            spec,
            false,
            0,
            #[inline(always)]
            |number, rest| Some((to_date(number, spec).ok()??, rest)),
        )
    }

    #[inline(always)]
    fn quick_print(&self, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Option<()> {
        writer.quick_number(from_date(*self, spec).ok()?, slot, spec, |form| form == spec.form)
    }
}

/// What stands between the quotes that a field starts and ends with.
fn unquoted(field: &[u8]) -> Result<&[u8], ErrorCode> {
    match field {
        [b'"', text @ .., b'"'] if !text.contains(&b'"') => Ok(text),
        _ => Err(ErrorCode::Syntax),
    }
}

/// Text keeps its spaces, except where they separate fields. A hex form makes it hex digits. Quoted text still has
/// [`QUOTED_COMMA`] for its commas.
pub(super) fn parse_text<'a>(reader: &mut Reader<'a>, slot: usize, spec: &Spec) -> Result<Option<&'a [u8]>, ErrorCode> {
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
    if spec.quoted {
        return unquoted(text).map(Some);
    }
    if reader.id.framing.text().has_quotes && text.contains(&QUOTED_COMMA) && !spec.rest {
        return Err(ErrorCode::Syntax);
    }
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
    Ok(Some(text))
}

impl<const N: usize> TextValue for Text<N> {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        let Some(text) = parse_text(reader, slot, spec)? else { return Ok(None) };
        let mut value = Self::new();
        value.push_valid(text)?;
        if reader.id.framing.text().has_quotes {
            value.replace_ascii(QUOTED_COMMA, b',');
        }
        Ok(Some(value))
    }

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let (loose, hex) = (writer.id.is_loose(), spec.form.radix() != Radix::Decimal);
        let kept = if loose || hex { writer.kept(slot) } else { Form::UNSET };
        let prefix =
            if kept.prefix().is_empty() || spec.form.prefix().is_empty() { spec.form.prefix() } else { kept.prefix() };
        let Some(text) = value.map(Self::as_bytes) else {
            writer.text(kept, "", &[]);
            return Ok(());
        };
        let is_bare = writer.id.framing.text().is_bare;
        let fits = |byte: &u8| match *byte {
            byte if hex => byte.is_ascii_hexdigit(),
            b',' => spec.quoted || spec.rest && !is_bare,
            b'"' if spec.quoted => false,
            b' ' => !is_bare && (spec.rest || !loose),
            byte => is_body_byte(byte) && !writer.id.framing.marks().contains(&byte),
        };
        if !text.iter().all(fits) {
            return Err(ErrorCode::Character);
        }
        if spec.quoted {
            writer.quoted(text);
            return Ok(());
        }
        // Empty text would read back as `None`.
        if text.is_empty() && prefix.is_empty() {
            return Err(ErrorCode::Missing);
        }
        writer.must_read_back |= spec.rest && spec.after[1] > 0;
        writer.text(kept, prefix, text);
        Ok(())
    }
}
