//! Writing a message's record.

use core::fmt::{self, Write};

use serde::ser::{Serialize, SerializeMap, SerializeSeq, Serializer};

use crate::codec::erased::Erased;
use crate::schema::ascii::ascii;
use crate::schema::field::Field;
use crate::schema::shape::{IntegerKind, Kind, Shape, Style};
use crate::value::code::Word;
use crate::value::coordinate::to_degrees;
use crate::value::decimal::Decimal;
use crate::value::integer::{all_flags, name_of};
use crate::value::reflect::{Reflect, View, selector_of};
use crate::value::string::{ShowLatin1, Text};
use crate::with::serde::settings::NamedSettings;
use crate::with::serde::spelling::Notes;

/// The largest integer that a double holds apart from its neighbours.
pub const MAX_EXACT: u64 = (1 << 53) - 1;

pub fn serialize<S: Serializer>(message: &dyn Erased, serializer: S) -> Result<S::Ok, S::Error> {
    let (mut map, schema) = (serializer.serialize_map(None)?, message.entry());
    map.serialize_entry("protocol", schema.protocol_name())?;
    map.serialize_entry("type", schema.name())?;
    if let Some(talker) = message.talker() {
        map.serialize_entry("talker", Word::new(talker.0.into()).as_str())?;
    }
    map.serialize_entry("fields", &Fields::physical(message))?;
    serialize_notes(message, &mut map)?;
    map.end()
}

/// The keys that may follow `fields`.
#[inline]
pub fn serialize_notes<M: SerializeMap>(message: &dyn Erased, map: &mut M) -> Result<(), M::Error> {
    if let Some(settings) = NamedSettings::of(message).filter(|settings| settings.iter().next().is_some()) {
        map.serialize_entry("settings", &settings)?;
    }
    if message.spelling().is_unchecked() {
        map.serialize_entry("unchecked", &true)?;
    }
    Notes::of(message).map_or(Ok(()), |notes| map.serialize_entry("spelling", &notes))
}

/// The fields of a message or a group.
#[derive(Clone, Copy)]
pub struct Fields<'a> {
    value: &'a dyn Reflect,
    fields: &'static [Field],
    number: u16,
    selector: Option<u64>,
    raw: bool,
}

impl<'a> Fields<'a> {
    pub fn physical(message: &'a dyn Erased) -> Self {
        let schema = message.entry();
        Self { value: message, fields: schema.about.fields, number: schema.id.number(), selector: None, raw: false }
    }

    /// The values as the wire has them, with the reserved ones.
    pub fn raw(message: &'a dyn Erased) -> Self {
        Self { raw: true, ..Self::physical(message) }
    }
}

impl Serialize for Fields<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut map, mut selector) = (serializer.serialize_map(None)?, self.selector);
        for (index, field) in self.fields.iter().enumerate() {
            let shown = field.is_in(self.number) && (self.raw || !field.reserved);
            let Some(value) = self.value.field(index).filter(|_| shown) else { continue };
            map.serialize_entry(field.name, &Item { value, field, shape: &field.shape, selector, raw: self.raw })?;
            if field.selector {
                selector = selector_of(value);
            }
        }
        map.end()
    }
}

/// One value with its description, to be written.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    pub value: &'a dyn Reflect,
    pub field: &'static Field,
    pub shape: &'static Shape,
    pub selector: Option<u64>,
    pub raw: bool,
}

impl Serialize for Item<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match (self.value.view(), &self.shape.kind) {
            (View::Integer(raw), Kind::Integer(kind)) => self.integer(raw, kind, serializer),
            (View::Float(bits), &Kind::Float { bits: width }) if self.raw => {
                serializer.collect_str(&format_args!("{bits:#0digits$x}", digits = usize::from(width / 4 + 2)))
            }
            (View::Float(bits), &Kind::Float { bits: width }) => float(bits, width, serializer),
            (View::Decimal(value) | View::Minutes(value), _) if self.raw => serializer.collect_str(&value.trimmed()),
            (View::Decimal(value), _) => decimal(value, serializer),
            (View::Minutes(minutes), _) => serializer.serialize_f64(to_degrees(minutes)),
            (View::Time(time), _) => {
                let (text, len) = if self.raw { time.trimmed() } else { time }.iso();
                serializer.serialize_str(ascii(&text[..len]))
            }
            (View::Date(date), _) => serializer.serialize_str(ascii(&date.iso())),
            (View::Text(text), _) => serializer.serialize_str(text),
            (View::Latin1(bytes), _) => serializer.collect_str(&ShowLatin1(bytes)),
            (View::List(len), Kind::List { item, .. } | Kind::Array { item, .. }) => {
                let (mut list, mut result) = (serializer.serialize_seq(Some(len))?, Ok(()));
                for index in 0..len {
                    self.value.item(index, &mut |value| {
                        result = list.serialize_element(&Item { value, shape: item, ..*self })
                    });
                    core::mem::replace(&mut result, Ok(()))?;
                }
                list.end()
            }
            (View::Group, Kind::Group(fields)) => {
                Fields { value: self.value, fields, number: 0, selector: self.selector, raw: self.raw }
                    .serialize(serializer)
            }
            _ => serializer.serialize_none(),
        }
    }
}

impl Item<'_> {
    fn integer<S: Serializer>(&self, raw: i128, kind: &IntegerKind, serializer: S) -> Result<S::Ok, S::Error> {
        let (bits, names) = (raw as u64, self.field.names(self.selector));
        match (kind.style, name_of(names, bits)) {
            (Style::Word, _) if self.raw => serializer.serialize_str(Word::new(bits).as_str()),
            _ if self.raw => WholeNumber(raw).serialize(serializer),
            (Style::Bool, _) => serializer.serialize_bool(raw == 1),
            (Style::Flags, _) => {
                let mut list = serializer.serialize_seq(None)?;
                names
                    .iter()
                    .filter(|name| bits & name.bits != 0)
                    .try_for_each(|name| list.serialize_element(name.name))?;
                match bits & !all_flags(names) {
                    0 => {}
                    rest => list.serialize_element(&WholeNumber(rest.into()))?,
                }
                list.end()
            }
            (_, Some(name)) => serializer.serialize_str(name),
            (Style::Word, None) => {
                let word = Word::new(bits);
                let is_a_name = names.iter().any(|name| name.name == word.as_str());
                if is_a_name { as_raw(word.as_str(), serializer) } else { serializer.serialize_str(word.as_str()) }
            }
            _ if !self.field.is_scaled() => WholeNumber(raw).serialize(serializer),
            _ => {
                // Below 2^48 the few roundings on the way there and back stay far within half a step.
                let physical = self
                    .field
                    .scale(self.selector)
                    .filter(|_| raw.unsigned_abs() < 1 << 48)
                    .map(|scale| scale.apply(raw as i64 as f64));
                match physical.filter(|value| value.abs() <= MAX_EXACT as f64) {
                    Some(value) => serializer.serialize_f64(value),
                    None => as_raw(WholeNumber(raw), serializer),
                }
            }
        }
    }
}

fn as_raw<S: Serializer>(raw: impl Serialize, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map([("raw", raw)])
}

/// An integer as a number, or as a string where a double would corrupt it.
#[derive(PartialEq)]
pub struct WholeNumber(pub i128);

impl Serialize for WholeNumber {
    #[inline]
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.unsigned_abs() <= MAX_EXACT.into() {
            serializer.serialize_i64(self.0 as i64)
        } else {
            serializer.collect_str(&self.0)
        }
    }
}

fn decimal<S: Serializer>(value: Decimal, serializer: S) -> Result<S::Ok, S::Error> {
    const FIFTEEN_DIGITS: u64 = 1_000_000_000_000_000;
    let short = if value.mantissa().unsigned_abs() < FIFTEEN_DIGITS { value } else { value.trimmed() };
    match short {
        _ if short.mantissa().unsigned_abs() >= FIFTEEN_DIGITS => serializer.collect_str(&short),
        _ if short.decimals() == 0 => serializer.serialize_i64(short.mantissa()),
        _ => serializer.serialize_f64(short.to_f64()),
    }
}

/// The NaN that is written without its bits.
pub(super) const fn usual_nan(width: u8) -> u64 {
    if width == 32 { 0x7FC0_0000 } else { 0x7FF8_0000_0000_0000 }
}

fn float<S: Serializer>(bits: u64, width: u8, serializer: S) -> Result<S::Ok, S::Error> {
    let single = f32::from_bits(bits as u32);
    let value = if width == 32 { f64::from(single) } else { f64::from_bits(bits) };
    match value {
        _ if bits == usual_nan(width) => serializer.serialize_str("NaN"),
        _ if value.is_nan() => serializer.collect_str(&format_args!("NaN:{bits:#x}")),
        f64::INFINITY => serializer.serialize_str("Infinity"),
        f64::NEG_INFINITY => serializer.serialize_str("-Infinity"),
        // The one size of single whose shortest digits, read as a double, round to its neighbour.
        _ if width == 32 && single.abs().to_bits() != 0x15AE_43FD => serializer.serialize_f32(single),
        _ => serializer.serialize_f64(value),
    }
}

/// Bytes as lower-case hex.
pub struct Hex<'a>(pub &'a [u8]);

impl fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chunks(64).try_for_each(|chunk| {
            let mut text = [0; 128];
            for (digits, byte) in text.as_chunks_mut::<2>().0.iter_mut().zip(chunk) {
                *digits = [byte >> 4, byte & 15].map(|digit| b"0123456789abcdef"[usize::from(digit)]);
            }
            f.write_str(ascii(&text[..2 * chunk.len()]))
        })
    }
}

impl Serialize for Hex<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// Anything that displays, as a string.
pub(super) struct Shown<T>(pub T);

impl<T: fmt::Display> Serialize for Shown<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut text = Text::<96>::new();
        write!(text, "{}", self.0).map_err(serde::ser::Error::custom)?;
        serializer.serialize_str(&text)
    }
}
