//! Sentences whose fields are named, as in `s:base,c:1364272372`, and come in any order.
//!
//! Their fields are put in the declared order before they are read, and back after they are written. The last field
//! takes those that are not declared.

use crate::schema::field::Field;
use crate::schema::framing::MAX_SENTENCE;
use crate::value::list::List;

/// An order has four bits for each tag, from the lowest: its field counted from 1, or this for any other.
const OTHER: usize = 15;
const MAX_TAGS: usize = 16;

/// For each field its letter, or 0, and the number of parts that hyphens join in its value.
pub type Tags = [(u8, u8); OTHER - 1];

/// The fields of a sentence, each after a comma.
pub type Fields = List<u8, MAX_SENTENCE>;

pub const fn tags_of(fields: &[Field]) -> Tags {
    let (mut tags, mut index) = ([(0, 0); _], 0);
    while index < fields.len() && fields[index].tag != 0 {
        (tags[index], index) = ((fields[index].tag, fields[index].tokens() as u8), index + 1);
    }
    tags
}

fn places(order: u64) -> impl Iterator<Item = usize> {
    (0..MAX_TAGS).map(move |at| (order >> (4 * at) & 15) as usize).take_while(|place| *place != 0)
}

/// An order as the tags' letters, with `?` for any other.
#[cfg(feature = "serde")]
pub fn letters(order: u64, tags: &Tags) -> impl Iterator<Item = char> {
    places(order).map(|place| tags.get(place - 1).filter(|tag| tag.0 != 0).map_or('?', |tag| tag.0.into()))
}

/// The reverse of [`letters`].
#[cfg(feature = "serde")]
pub fn order_of(letters: &str, tags: &Tags) -> Option<u64> {
    letters.bytes().enumerate().try_fold(0, |order, (at, letter)| {
        let place =
            if letter == b'?' { OTHER } else { 1 + tags.iter().position(|tag| tag.0 == letter && letter != 0)? };
        Some(order | (place as u64).checked_shl(4 * at as u32)?)
    })
}

fn push<const N: usize>(out: &mut List<u8, N>, parts: &[&[u8]], (from, to): (u8, u8)) -> Option<()> {
    out.push(b',').ok()?;
    parts.iter().copied().flatten().try_for_each(|byte| out.push(if *byte == from { to } else { *byte }).ok())
}

/// Puts tagged fields in the declared order, and gives the order that they had, or 0 if it is that one.
pub fn sort<const N: usize>(fields: &[u8], tags: &Tags, out: &mut List<u8, N>) -> Option<u64> {
    let tokens = || fields.split(|byte| *byte == b',').filter(|_| !fields.is_empty());
    let (mut values, mut order) = ([None; OTHER - 1], 0);
    for (at, token) in tokens().enumerate() {
        let takes = |&(letter, parts): &(u8, u8)| match token {
            [first, b':', value @ ..] if *first == letter => {
                let hyphens = value.iter().filter(|byte| **byte == b'-').count();
                if parts > 1 { hyphens + 1 == usize::from(parts) && hyphens < value.len() } else { !value.is_empty() }
            }
            _ => false,
        };
        let index = tags.iter().position(takes).filter(|index| values[*index].is_none());
        index.into_iter().for_each(|index| values[index] = token.get(2..));
        order |=
            (index.map_or(OTHER, |index| index + 1) as u64).checked_shl(4 * at as u32).filter(|_| !token.is_empty())?;
    }
    for (&(_, parts), value) in tags.iter().zip(values) {
        match value {
            Some(value) => push(out, &[value], if parts > 1 { (b'-', b',') } else { (0, 0) })?,
            None => (0..parts).try_for_each(|_| out.push(b',').ok())?,
        }
    }
    let mut others = tokens().zip(places(order)).filter(|(_, place)| *place == OTHER).map(|(token, _)| token);
    push(out, &[others.next().unwrap_or_default()], (0, 0))?;
    others.try_for_each(|token| push(out, &[token], (0, 0)))?;
    Some(if places(order).is_sorted() { 0 } else { order })
}

/// Names fields that are in the declared order, and puts them in `order`. Those that it does not list come last.
pub fn name(fields: &[u8], tags: &Tags, order: u64, out: &mut Fields) -> Option<()> {
    let (mut values, mut rest) = ([None; OTHER - 1], fields);
    for (&(_, parts), value) in tags.iter().zip(&mut values).filter(|(tag, _)| tag.0 != 0) {
        let mut commas = rest.iter().enumerate().filter(|(_, byte)| **byte == b',');
        let (own, after) = rest.split_at(commas.nth(parts.into()).map_or(rest.len(), |(at, _)| at));
        (*value, rest) = (own.get(1..).filter(|own| own.iter().any(|byte| *byte != b',')), after);
    }
    let mut others = rest.split(|byte| *byte == b',').filter(|token| !token.is_empty());
    for place in places(order).chain(1..OTHER) {
        match values.get_mut(place - 1).map(Option::take) {
            Some(Some(value)) => push(out, &[&[tags[place - 1].0, b':'], value], (b',', b'-'))?,
            Some(None) => {}
            None => others.next().into_iter().try_for_each(|token| push(out, &[token], (0, 0)))?,
        }
    }
    others.try_for_each(|token| push(out, &[token], (0, 0)))
}
