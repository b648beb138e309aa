//! A message's values, written straight into a vector. Groups, lists and the commonest single values have a quick way
//! here; any other value goes through its `Serialize`, which says what all of them must look like.

use serde::Serialize;

use super::compact::Compact;
use super::plan::{Step, Way};
use crate::__private::serde::{Item, MAX_EXACT};
use crate::__private::{Field, Reflect, View, selector_of, swar};
use crate::prelude::*;
use crate::{Decimal, Schema};

/// The punctuation of a way to write values.
pub trait Notation {
    const BRACKETS: [u8; 2];
    const SEPARATOR: u8;
    /// What stands before and after a key.
    const AROUND_KEY: [&[u8]; 2];
    const SHOWS_ABSENT: bool;

    /// What names a type of message.
    fn head(schema: &Schema) -> String;

    /// Adapts a single value that has been written as JSON from `start` on.
    fn adapt(_out: &mut Vec<u8>, _start: usize) {}
}

/// The notation of records.
pub struct Json;

impl Notation for Json {
    const BRACKETS: [u8; 2] = *b"{}";
    const SEPARATOR: u8 = b',';
    const AROUND_KEY: [&[u8]; 2] = [b"\"", b"\":"];
    const SHOWS_ABSENT: bool = true;

    fn head(schema: &Schema) -> String {
        let [protocol, name] = [schema.protocol_name(), schema.name()].map(serde_json::Value::from);
        format!(r#","kind":"message","protocol":{protocol},"type":{name}"#)
    }
}

/// Appends a number with at least `width` digits.
#[inline(always)]
pub fn digits(number: u64, width: usize, out: &mut Vec<u8>) {
    let digit = |place: u64| b'0' + (number / place % 10) as u8;
    match (number, width) {
        (0..10, ..=1) => out.push(digit(1)),
        (0..100, ..=2) => out.extend_from_slice(&[digit(10), digit(1)]),
        (0..1000, ..=3) => out.extend_from_slice(&[digit(100), digit(10), digit(1)]),
        (0..100_000_000, ..=8) => {
            let word = swar::digits(number as u32);
            let (len, end) = ((8 - word.trailing_zeros() as usize / 8).max(width), out.len());
            out.extend_from_slice(&((word | swar::splat(b'0')) >> (64 - 8 * len)).to_le_bytes());
            out.truncate(end + len);
        }
        _ => {
            let mut buffer = itoa::Buffer::new();
            let text = buffer.format(number).as_bytes();
            out.extend(std::iter::repeat_n(b'0', width.saturating_sub(text.len())));
            out.extend_from_slice(text);
        }
    }
}

/// Writes a decimal as its nearest double is written, which up to 15 digits is with the same ones. It says whether it
/// did: a longer or a tiny one has another form.
#[inline(always)]
fn decimal(value: Decimal, out: &mut Vec<u8>) -> bool {
    let (size, mut decimals) = (value.mantissa().unsigned_abs(), usize::from(value.decimals()));
    if size >= 1_000_000_000_000_000 || decimals > 4 {
        return false;
    }
    if value.mantissa() < 0 {
        out.push(b'-');
    }
    if decimals == 0 {
        digits(size, 1, out);
        return true;
    }
    // A division by a constant is a multiplication.
    let (whole, mut fraction) = match decimals {
        1 => (size / 10, size % 10),
        2 => (size / 100, size % 100),
        3 => (size / 1000, size % 1000),
        _ => (size / 10_000, size % 10_000),
    };
    while decimals > 1 && fraction.is_multiple_of(10) {
        (fraction, decimals) = (fraction / 10, decimals - 1);
    }
    digits(whole, 1, out);
    out.push(b'.');
    digits(fraction, decimals, out);
    true
}

/// Turns the separator before the first entry into the opening bracket, and closes it.
#[inline(always)]
fn enclose(start: usize, [open, close]: [u8; 2], out: &mut Vec<u8>) {
    match out.get_mut(start) {
        Some(first) => *first = open,
        None => out.push(open),
    }
    out.push(close);
}

/// Where a value stands: its field, and the selector that is in force.
type FieldAndSelector = (&'static Field, Option<u64>);

#[inline(always)]
fn value<N: Notation>(one: &dyn Reflect, view: View<'_>, way: &Way, place: FieldAndSelector, out: &mut Vec<u8>) {
    match (view, way) {
        (View::Absent, _) => out.extend_from_slice(b"null"),
        (View::Decimal(number), _) if decimal(number, out) => {}
        (View::Integer(raw), Way::Whole) if (0..=MAX_EXACT.into()).contains(&raw) => digits(raw as u64, 1, out),
        (View::Integer(raw), &Way::Scaled(numerator, denominator)) if scaled(raw, numerator, denominator, out) => {}
        (View::List(len), Way::List(way)) => list::<N>(one, len, way, place, out),
        (View::Group, Way::Group(steps)) => group::<N>(one, steps, place.1, out),
        _ => single::<N>(one, place, out),
    }
}

/// Writes a physical value, unless it is so large that a record gives the raw one.
#[inline(always)]
fn scaled(raw: i128, numerator: f64, denominator: f64, out: &mut Vec<u8>) -> bool {
    let Ok(raw) = i32::try_from(raw) else { return false };
    let physical = f64::from(raw) * numerator / denominator;
    physical.abs() <= MAX_EXACT as f64 && serde_json::to_writer(out, &physical).is_ok()
}

#[inline(never)]
fn single<N: Notation>(value: &dyn Reflect, (field, selector): FieldAndSelector, out: &mut Vec<u8>) {
    let (start, item) = (out.len(), Item { value, field, shape: field.shape.leaf(), selector, raw: false });
    item.serialize(Compact::<false>(out)).expect("a vector takes any bytes");
    N::adapt(out, start);
}

fn list<N: Notation>(list: &dyn Reflect, len: usize, way: &Way, place: FieldAndSelector, out: &mut Vec<u8>) {
    let start = out.len();
    for index in 0..len {
        out.push(N::SEPARATOR);
        list.item(index, &mut |one| match way {
            Way::Group(steps) => group::<N>(one, steps, place.1, out),
            _ => value::<N>(one, one.view(), way, place, out),
        });
    }
    enclose(start, *b"[]", out);
}

/// Appends the physical values of a message or a group, in brackets.
pub fn group<N: Notation>(group: &dyn Reflect, steps: &[Step], mut selector: Option<u64>, out: &mut Vec<u8>) {
    let start = out.len();
    for step in steps {
        let Some(one) = group.field(step.index) else { continue };
        let view = one.view();
        if N::SHOWS_ABSENT || !matches!(view, View::Absent) {
            step.key.write(out);
            value::<N>(one, view, &step.way, (step.field, selector), out);
        }
        if step.is_selector {
            selector = selector_of(one);
        }
    }
    enclose(start, N::BRACKETS, out);
}
