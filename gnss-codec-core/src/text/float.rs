//! A double as text, for a number with an exponent, which may have more decimals than a `Decimal` holds.

use core::fmt::{self, Write};
use core::ops::Range;

use crate::error::ErrorCode;
use crate::schema::ascii::ascii;
use crate::schema::field::Spec;
use crate::schema::form::{Exponent, Form, MAX_DIGITS};
use crate::text::field::TextValue;
use crate::text::reader::Reader;
use crate::text::writer::Writer;
use crate::value::string::Text;

/// The powers of ten for which a spelling with no exponent is followed.
const PLAIN_POWERS: Range<i32> = -12..17;

/// Room for a sign, 17 digits, a point, the most decimals of a form, and an exponent.
type Printed = Text<56>;

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn without_sign(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

/// How a number is spelt, if it is one.
fn form_of(text: &str) -> Result<Form, ErrorCode> {
    let (mantissa, power) = text.split_once(['e', 'E']).map_or((text, None), |(left, right)| (left, Some(right)));
    let digits = without_sign(mantissa);
    let (whole, fraction) = digits.split_once('.').map_or((digits, None), |(left, right)| (left, Some(right)));
    if !is_digits(whole) || !fraction.into_iter().chain(power.map(without_sign)).all(is_digits) {
        return Err(ErrorCode::Syntax);
    }
    let decimals = fraction.map_or(0, str::len);
    let power_digits = power.map_or(0, |power| without_sign(power).len());
    if decimals > MAX_DIGITS || power_digits > Exponent::MAX_DIGITS {
        return Err(ErrorCode::OutOfRange);
    }
    let form = Form::digits(1, decimals).with_sign(text.starts_with('+'), false);
    let exponent = power.map(|power| Exponent {
        digits: power_digits,
        is_capital: text.contains('E'),
        has_plus: power.starts_with(['+', '-']),
    });
    Ok(exponent.map_or(form, |exponent| form.with_exponent(exponent)))
}

/// Writes a finite number with the fewest digits that give it back, and with zeros up to the form's decimals.
fn print_to(out: &mut Printed, value: f64, form: Form) -> fmt::Result {
    let mut shortest = Printed::new();
    write!(shortest, "{:e}", value.abs())?;
    let (mantissa, power) = shortest.split_once('e').ok_or(fmt::Error)?;
    let power: i32 = power.parse().map_err(|_| fmt::Error)?;
    let exponent = form.exponent().or((!PLAIN_POWERS.contains(&power)).then_some(Exponent::USUAL));

    if value.is_sign_negative() {
        out.write_char('-')?;
    } else if form.has_plus() {
        out.write_char('+')?;
    }
    if exponent.is_some() {
        out.write_str(mantissa)?;
    } else {
        write!(out, "{}", value.abs())?;
    }
    let decimals = out.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    if decimals == 0 && form.decimals() > 0 {
        out.write_char('.')?;
    }
    (decimals..form.decimals()).try_for_each(|_| out.write_char('0'))?;

    let Some(Exponent { digits, is_capital, has_plus }) = exponent else { return Ok(()) };
    out.write_char(if is_capital { 'E' } else { 'e' })?;
    if power < 0 {
        out.write_char('-')?;
    } else if has_plus {
        out.write_char('+')?;
    }
    write!(out, "{:0digits$}", power.unsigned_abs())
}

fn print(value: f64, form: Form) -> Result<Printed, ErrorCode> {
    let mut out = Printed::new();
    let is_printed = value.is_finite() && print_to(&mut out, value, form).is_ok();
    if is_printed { Ok(out) } else { Err(ErrorCode::OutOfRange) }
}

impl TextValue for f64 {
    fn parse(reader: &mut Reader<'_>, slot: usize, spec: &Spec) -> Result<Option<Self>, ErrorCode> {
        let text = ascii(reader.token(slot)?);
        if text.is_empty() {
            return Ok(None);
        }
        let form = form_of(text)?;
        let value: Self = text.parse().map_err(|_| ErrorCode::Syntax)?;
        // The same bytes could not be written for digits that a double does not hold.
        if &*print(value, form)? != text {
            return Err(ErrorCode::OutOfRange);
        }
        // Some JSON tools turn a negative zero into zero, so the spelling says that it was one.
        let is_minus_zero = value == 0.0 && value.is_sign_negative();
        if is_minus_zero || &*print(value, spec.form)? != text {
            reader.note(slot, form.with_sign(false, is_minus_zero));
        }
        Ok(Some(value))
    }

    fn print(value: Option<&Self>, writer: &mut Writer<'_>, slot: usize, spec: &Spec) -> Result<(), ErrorCode> {
        let form = writer.number_form(slot, spec, false);
        match value {
            Some(value) => writer.text(form, "", print(*value, form)?.as_bytes()),
            None => writer.empty(slot),
        }
        Ok(())
    }
}
