//! Quick ways with the spellings that nearly every field has. Each is small enough to inline into its message,
//! and gives up, having changed nothing, where it does not apply; the general code then reads any spelling.

use crate::frame::swar;
use crate::schema::field::Spec;
use crate::schema::form::{Form, Radix};
use crate::value::decimal::{MAX_DIGITS, POWERS_OF_TEN};
use crate::value::number::{Number, kept_width};

/// A value, and what follows its field.
pub type Read<'a, T> = Option<(T, &'a [u8])>;

#[inline(always)]
pub fn at_field_end(rest: &[u8]) -> bool {
    matches!(rest, [] | [b',', ..])
}

/// Reads a field of exactly `N` digits, up to four. The next field's place then depends on no byte, so fields overlap
/// in the CPU.
#[inline(always)]
fn exactly<const N: usize>(rest: &[u8]) -> Read<'_, u64> {
    let word = match (rest.first_chunk(), rest.first_chunk(), rest) {
        (Some(word), _, _) if N <= 2 => u32::from_le_bytes(*word).into(),
        (_, Some(word), _) => u64::from_le_bytes(*word),
        (_, _, &[comma, digit]) if N == 1 => u32::from_le_bytes([comma, digit, b',', 0]).into(),
        (_, _, &[comma, a, b]) if N == 2 => u32::from_le_bytes([comma, a, b, b',']).into(),
        (Some(word), _, &[_, _, _, _, after, ..]) if N == 3 => {
            u64::from(u32::from_le_bytes(*word)) | u64::from(after) << 32
        }
        _ => return None,
    };
    // With the expected text taken out, the two commas are zero and each digit is its value.
    let (digits, commas) = (swar::low_bytes(N) << 8, 0xFF | 0xFF << (8 * N + 8));
    let word = word ^ (digits & swar::splat(b'0') | commas & swar::splat(b','));
    // A sentence is ASCII, so the sum carries into no other byte, and sets the top bit of each that is too large.
    let room = digits & swar::splat(0x7F - 9) | commas & swar::splat(0x7F);
    if word.wrapping_add(room) & (digits | commas) & swar::splat(0x80) != 0 {
        return None;
    }
    let one = |place: usize| u64::from((word >> (8 * place)) as u8);
    let two = |place: usize| u64::from((((word >> (8 * place - 8)) as u32).wrapping_mul(1 + (10 << 8)) >> 16) as u8);
    let value = match N {
        1 => one(1),
        2 => two(1),
        3 => two(1) * 10 + one(3),
        _ => two(1) * 100 + two(3),
    };
    Some((value, rest.get(N + 1..)?))
}

/// Reads a whole number that is spelt just as the manual spells it, so that no form needs to be kept.
#[inline(always)]
pub fn usual<'a>(rest: &'a [u8], spec: &Spec) -> Read<'a, u64> {
    let form = spec.form;
    match form.whole() {
        _ if !spec.suffix.is_empty() => None,
        1 if form == Form::digits(1, 0) || form == Form::hex(Radix::Bare, 1, 0) => exactly::<1>(rest),
        2 if form == Form::digits(2, 0) => exactly::<2>(rest),
        3 if form == Form::digits(3, 0) => exactly::<3>(rest),
        4 if form == Form::digits(4, 0) => exactly::<4>(rest),
        _ => None,
    }
}

/// The value of up to eight digits. Their number is a constant where this is inlined.
#[inline(always)]
fn value_of(digits: &[u8]) -> Option<u64> {
    let mut word = [b'0'; 8];
    word[8 - digits.len()..].copy_from_slice(digits);
    let word = u64::from_le_bytes(word);
    match *digits {
        [digit] => digit.is_ascii_digit().then_some((digit & 15).into()),
        _ => (swar::outside(word, b'0', b'9') == 0).then(|| swar::decimal(word)),
    }
}

/// Reads a number with a fraction that has just the manual's digits on both sides of its point. All that is done with
/// it afterwards then goes by constants.
#[inline(always)]
pub fn usual_fraction<'a>(rest: &'a [u8], spec: &Spec) -> Read<'a, Number> {
    let (form, whole, decimals) = (spec.form, spec.form.whole(), spec.form.decimals());
    let is_short = (1..=8).contains(&whole) && (1..=8).contains(&decimals);
    if !is_short || form != Form::digits(whole, decimals) || !spec.suffix.is_empty() {
        return None;
    }
    let (field, rest) = rest.split_at_checked(whole + decimals + 2)?;
    if field[0] != b',' || field[whole + 1] != b'.' || !at_field_end(rest) {
        return None;
    }
    let magnitude = value_of(&field[1..=whole])? * POWERS_OF_TEN[decimals] + value_of(&field[whole + 2..])?;
    Some((Number { magnitude, negative: false, decimals: decimals as u8, whole: whole as u8, form }, rest))
}

/// A comma and three digits.
static THREE_DIGITS: [[u8; 4]; 1000] = {
    let (mut fields, mut value) = ([[0; 4]; 1000], 0);
    while value < 1000 {
        let [.., a, b, c] = (swar::digits(value as u32) | swar::splat(b'0')).to_le_bytes();
        fields[value] = [b',', a, b, c];
        value += 1;
    }
    fields
};

/// The field that [`usual`] reads as this number, comma first, and its length.
#[inline(always)]
pub fn usual_field(whole: u64, spec: &Spec) -> Option<([u8; 4], usize)> {
    let (form, digits) = (spec.form, spec.form.whole());
    let is_whole = form == Form::digits(digits, 0) || form == Form::hex(Radix::Bare, 1, 0);
    if !is_whole || !spec.suffix.is_empty() || !(1..=3).contains(&digits) || whole >= POWERS_OF_TEN[digits] {
        return None;
    }
    let field = u32::from_le_bytes(THREE_DIGITS[whole as usize]);
    let field = if digits == 3 { field } else { field >> (8 * (3 - digits)) & !0xFF | u32::from(b',') };
    Some((field.to_le_bytes(), digits + 1))
}

/// Adds the digits that `text` starts with to `sum`, and gives what follows them. `many` are expected.
#[inline(always)]
fn digits<'a>(mut text: &'a [u8], sum: &mut u64, many: bool) -> &'a [u8] {
    if many && let Some(word) = text.first_chunk() {
        let word = u64::from_le_bytes(*word);
        let len = swar::first(swar::outside(word, b'0', b'9'));
        if (1..8).contains(&len) {
            *sum = sum.wrapping_mul(POWERS_OF_TEN[len]).wrapping_add(swar::decimal(word << (64 - 8 * len)));
            return &text[len..];
        }
    }
    while let [digit @ b'0'..=b'9', rest @ ..] = text {
        (*sum, text) = (sum.wrapping_mul(10).wrapping_add((digit - b'0').into()), rest);
    }
    text
}

/// Reads `,digits`, or with `fraction` also `,-digits.digits`.
#[inline(always)]
pub fn plain<'a>(rest: &'a [u8], spec: &Spec, fraction: bool) -> Read<'a, Number> {
    let (negative, text) = match rest {
        _ if spec.form.radix() == Radix::Bare || !spec.suffix.is_empty() => return None,
        [b',', b'-', text @ ..] if fraction => (true, text),
        [b',', text @ ..] => (false, text),
        _ => return None,
    };
    let mut magnitude = 0;
    let mut rest = digits(text, &mut magnitude, spec.form.whole() > 3);
    let (whole, mut decimals) = (text.len() - rest.len(), 0);
    if fraction && let [b'.', after @ ..] = rest {
        rest = digits(after, &mut magnitude, spec.form.decimals() > 3);
        decimals = Some(after.len() - rest.len()).filter(|&len| len > 0)?;
    }
    if !at_field_end(rest) || whole == 0 || whole + decimals > MAX_DIGITS.into() || negative && magnitude == 0 {
        return None;
    }
    let form = Form::digits(kept_width(whole, text.first() == Some(&b'0'), spec.form), decimals);
    Some((Number { magnitude, negative, decimals: decimals as u8, whole: whole as u8, form }, rest))
}

/// Reads a field of one letter.
#[inline(always)]
pub fn letter(rest: &[u8]) -> Read<'_, u8> {
    match rest {
        [b',', letter, rest @ ..] if at_field_end(rest) => Some((*letter, rest)),
        _ => None,
    }
}

/// Passes `count` empty fields.
#[inline(always)]
pub fn empty(rest: &[u8], count: usize) -> Option<&[u8]> {
    rest.split_at_checked(count)
        .filter(|(commas, rest)| commas.iter().all(|byte| *byte == b',') && at_field_end(rest))
        .map(|(_, rest)| rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check_width<const N: usize>() {
        for number in 0..POWERS_OF_TEN[N] {
            let text = std::format!(",{number:0N$},~~~~~~");
            assert_eq!(exactly::<N>(text.as_bytes()), Some((number, &b",~~~~~~"[..])));
        }
        for (byte, place) in (b' '..=b'~').flat_map(|byte| (0..N + 2).map(move |place| (byte, place))) {
            for filler in ["0", "9"] {
                let mut text = std::format!(",{},~~~~~~", filler.repeat(N)).into_bytes();
                text[place] = byte;
                let is_sound = if (1..=N).contains(&place) { byte.is_ascii_digit() } else { byte == b',' };
                assert_eq!(exactly::<N>(&text).is_some(), is_sound, "{}", text.escape_ascii());
            }
        }
    }

    #[test]
    fn the_usual_fraction_is_read_as_any_other_is() {
        let spec = Spec { form: Form::digits(4, 3), ..Spec::NEW };
        assert_eq!(usual_fraction(b",0917.250,", &spec).map(|(number, _)| number.magnitude), Some(917_250));
        for (byte, place) in (b' '..=b'~').flat_map(|byte| (0..10).map(move |place| (byte, place))) {
            let mut text = *b",0917.250,";
            text[place] = byte;
            let parts = |(number, rest): (Number, &[u8])| (number.magnitude, number.form, rest.len());
            let general =
                plain(&text, &spec, true).map(parts).filter(|(_, form, rest)| (*form, *rest) == (spec.form, 1));
            assert_eq!(usual_fraction(&text, &spec).map(parts), general, "{}", text.escape_ascii());
        }
    }

    #[test]
    fn a_field_of_fixed_width_gives_each_number_and_refuses_each_other_byte() {
        check_width::<1>();
        check_width::<2>();
        check_width::<3>();
        check_width::<4>();
    }
}
