//! Choosing one number, time or date.

use crate::sample::Plan;
use crate::sample::fill::{FieldToFill, Filler};
use crate::schema::field::{DataField, Span};
use crate::schema::layout::{mask, wire_bounds};
use crate::schema::scale::round;
use crate::schema::shape::{IntegerKind, Kind, Style};
use crate::value::decimal::{Decimal, MAX_DIGITS, POWERS_OF_TEN};
use crate::value::integer::{all_flags, name_of};
use crate::value::reflect::View;
use crate::value::time::{Date, Time};

/// Which of a field's values to choose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pick {
    Typical,
    Min,
    Max,
    Any,
    /// A value without a name.
    Unknown,
    /// A value that does not encode.
    Beyond,
}

/// What a receiver plausibly reports in each unit.
const PLAUSIBLE: &[(&str, f64, f64)] = &[
    ("deg", 5.0, 85.0),
    ("m", 0.5, 20.0),
    ("m/s", 0.1, 5.0),
    ("m/s^2", 0.1, 9.8),
    ("rad/s", 0.001, 0.2),
    ("dB-Hz", 30.0, 50.0),
    ("ms", 10.0, 990.0),
    ("degC", 15.0, 45.0),
    ("%", 50.0, 100.0),
];

impl Filler<'_> {
    fn between(&mut self, min: i128, max: i128) -> i128 {
        min + i128::from(self.entropy.up_to((max - min) as u64))
    }

    fn within(&mut self, pick: Pick, min: i128, max: i128) -> i128 {
        match pick {
            Pick::Min => min,
            Pick::Max => max,
            _ => self.between(min, max),
        }
    }

    fn plausible(&mut self, data: &DataField) -> Option<f64> {
        let range = PLAUSIBLE.iter().find(|(unit, ..)| *unit == data.unit);
        data.typical.or_else(|| range.map(|(_, min, max)| min + (max - min) * self.between(0, 1000) as f64 / 1000.0))
    }

    fn span(&mut self, spans: &'static [Span], pick: Pick) -> Option<&'static Span> {
        match pick {
            Pick::Min => spans.iter().min_by_key(|span| span.min),
            Pick::Max => spans.iter().max_by_key(|span| span.max),
            Pick::Any => spans.get(self.up_to(spans.len().saturating_sub(1))),
            _ => spans.first(),
        }
    }
}

fn integer(filler: &mut Filler<'_>, to_fill: &FieldToFill, kind: &IntegerKind, pick: Pick) -> i128 {
    let field = to_fill.field;
    let data = field.data_in(filler.schema.id.number());
    let (min, max) = wire_bounds(kind, data);
    let names = field.names(to_fill.selector);
    // Only a command is held to what the manual allows.
    let is_checked = filler.is_command() && !field.reserved;
    let spans = field.case(to_fill.selector).and_then(|case| case.allow).or(field.rule.allow);
    let widen = |bits: u64| if kind.signed { i128::from(bits as i64) } else { i128::from(bits) };
    let style = if kind.style == Style::Number && !names.is_empty() { Style::Code } else { kind.style };
    let unnamed = |raw: &i128| name_of(names, *raw as u64).is_none() && data.spec.invalid != Some(*raw as u64);
    let wants_plausible = matches!(pick, Pick::Typical | Pick::Unknown);
    let scale = field.scale(to_fill.selector);
    let to_raw = |value: f64| scale.map_or(round(value), |scale| scale.remove(value)).ok();

    match (pick, style) {
        (Pick::Beyond, Style::Word) => return b'*'.into(),
        (Pick::Beyond, _) => {
            let highest_allowed = spans.and_then(|spans| spans.iter().map(|span| span.max).max());
            let highest = highest_allowed.filter(|_| is_checked).map_or(max, i128::from);
            return highest + 1;
        }
        (Pick::Unknown, Style::Word) => {
            return (b'A'..=b'Z').rev().map(i128::from).find(unnamed).unwrap_or(b'z'.into());
        }
        (Pick::Unknown, Style::Code) => return (min..=max).rev().find(unnamed).unwrap_or(max),
        (Pick::Unknown, Style::Flags) => return max,
        _ if data.spec.sign_magnitude && filler.plan == Plan::Odd => return 0,
        _ => {}
    }
    if let Some(span) = spans.filter(|_| is_checked || wants_plausible).and_then(|spans| filler.span(spans, pick)) {
        let typical = data.typical.filter(|_| wants_plausible).and_then(to_raw);
        return typical.unwrap_or_else(|| filler.within(pick, span.min.into(), span.max.into()));
    }
    let named_only = wants_plausible || style == Style::Word || is_checked && !field.rule.open;
    if style == Style::Flags {
        let all = if named_only { all_flags(names) } else { max as u64 };
        let flags = filler.within(pick, 0, max) as u64 & all | field.rule.must_have;
        return if data.spec.invalid == Some(flags) { max } else { flags.into() };
    }
    let named = names.iter().map(|name| widen(name.bits)).filter(|raw| (min..=max).contains(raw));
    let named = match pick {
        _ if !named_only => None,
        Pick::Min => named.min(),
        Pick::Max => named.max(),
        _ => named.clone().nth(filler.up_to(named.count().saturating_sub(1))),
    };
    let raw = named.unwrap_or_else(|| {
        if style == Style::Word {
            return b'A'.into();
        }
        if !wants_plausible {
            return filler.within(pick, min, max);
        }
        let raw = filler.plausible(data).and_then(to_raw);
        raw.filter(|raw| (min..=max).contains(raw)).unwrap_or_else(|| match scale {
            // A scale is chosen to suit the values, so a modest part of its range is plausible.
            Some(_) if max > 255 => filler.between(min / 16, max / 16),
            _ => filler.between(min.max(1).min(max), max.min(12)),
        })
    });
    if data.spec.invalid == Some(raw as u64) { max } else { raw }
}

fn decimal(filler: &mut Filler<'_>, to_fill: &FieldToFill, pick: Pick) -> Decimal {
    let field = to_fill.field;
    let usual = field.form().decimals().min(9) as u8;
    let limit = i64::from(field.data.spec.swap_over);
    let largest = if limit > 0 { limit } else { POWERS_OF_TEN[usize::from(MAX_DIGITS)] as i64 - 1 };
    let wants_plausible = matches!(pick, Pick::Typical | Pick::Unknown);
    let spans = field.rule.allow.filter(|_| wants_plausible || filler.is_command());
    let span = match spans.and_then(|spans| filler.span(spans, pick)) {
        Some(span) if pick == Pick::Beyond => return Decimal::new(span.max + 1, span.decimals),
        Some(span) => *span,
        None if wants_plausible => {
            let value = filler.plausible(&field.data).unwrap_or_else(|| filler.between(8, 30) as f64 / 10.0);
            let mantissa = round(value * POWERS_OF_TEN[usize::from(usual)] as f64).unwrap_or(0) as i64;
            Span { min: mantissa, max: mantissa, decimals: usual }
        }
        None if pick == Pick::Any => {
            let largest = largest.min(POWERS_OF_TEN[filler.up_to(17)] as i64);
            // Dividing makes few decimals likelier than many.
            let decimals = filler.up_to(17) as u8 / (1 + filler.up_to(3) as u8);
            Span { min: -largest, max: largest, decimals }
        }
        None => Span { min: -largest, max: largest, decimals: 0 },
    };
    Decimal::checked(filler.within(pick, span.min.into(), span.max.into()) as i64, span.decimals).unwrap_or_default()
}

fn minutes(filler: &mut Filler<'_>, to_fill: &FieldToFill, degrees: i128, pick: Pick) -> Decimal {
    let decimals = if pick == Pick::Any { filler.up_to(10) } else { to_fill.field.form().decimals().min(10) };
    let largest = degrees * 60 * i128::from(POWERS_OF_TEN[decimals]);
    Decimal::new(filler.within(pick, -largest, largest) as i64, decimals as u8)
}

fn float(filler: &mut Filler<'_>, to_fill: &FieldToFill, bits: u8, pick: Pick) -> u64 {
    let marker = to_fill.field.data.spec.invalid;
    let value = match pick {
        Pick::Beyond if filler.schema.is_text() => f64::INFINITY,
        Pick::Any if filler.schema.is_text() => {
            Some(f64::from_bits(filler.entropy.up_to(u64::MAX))).filter(|value| value.is_finite()).unwrap_or(0.0)
        }
        Pick::Beyond if marker.is_some() => return marker.unwrap_or_default(),
        Pick::Any | Pick::Beyond => return filler.entropy.up_to(mask(bits.into())),
        Pick::Min | Pick::Max => {
            let largest = if bits == 32 { f32::MAX.into() } else { f64::MAX };
            if pick == Pick::Min { -largest } else { largest }
        }
        _ if filler.plan == Plan::Odd => -0.0,
        _ => filler.plausible(&to_fill.field.data).unwrap_or_else(|| filler.between(4, 24) as f64 / 8.0),
    };
    if bits == 32 { (value as f32).to_bits().into() } else { value.to_bits() }
}

pub(super) fn choose(filler: &mut Filler<'_>, to_fill: &FieldToFill, pick: Pick) -> View<'static> {
    match to_fill.field.shape.leaf().kind {
        Kind::Integer(kind) => View::Integer(integer(filler, to_fill, &kind, pick)),
        Kind::Float { bits } => View::Float(float(filler, to_fill, bits, pick)),
        Kind::Decimal => View::Decimal(decimal(filler, to_fill, pick)),
        Kind::Latitude => View::Minutes(minutes(filler, to_fill, 90, pick)),
        Kind::Longitude => View::Minutes(minutes(filler, to_fill, 180, pick)),
        Kind::Time => {
            let edge = matches!(pick, Pick::Min | Pick::Max | Pick::Any);
            let clock = [23, 59, 59 + i128::from(edge)].map(|max| filler.within(pick, 0, max) as u8);
            let decimals = if edge { filler.within(pick, 0, 9) as u8 } else { 0 };
            let fraction = filler.within(pick, 0, i128::from(POWERS_OF_TEN[usize::from(decimals)]) - 1);
            View::Time(Time::checked(clock, fraction as u32, decimals).unwrap_or_default())
        }
        Kind::Date => {
            let (first, last, days) = match pick {
                Pick::Beyond => (2080, 2080, 28),
                Pick::Typical | Pick::Unknown => (2020, 2026, 28),
                _ => (1980, 2079, 31),
            };
            let [year, month, day] =
                [(first, last), (1, 12), (1, days)].map(|(min, max)| filler.within(pick, min, max));
            View::Date(Date::checked(year as u16, month as u8, day as u8).unwrap_or_default())
        }
        _ => View::Absent,
    }
}
