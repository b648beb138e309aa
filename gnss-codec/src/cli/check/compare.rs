//! Whether a program's values are a case's. docs/wire.md states the rules.

use serde_json::Value;

use crate::cli::args::Level;
use crate::prelude::*;

/// What a double may be off by, as a part of its size: the rounding of a few operations.
const DOUBLE_TOLERANCE: f64 = 1e-15;
/// The same for a parser that keeps 32-bit floats.
const SINGLE_TOLERANCE: f64 = 2.0 * f32::EPSILON as f64;

/// A value that is not the expected one.
pub struct Difference {
    /// Such as `satellites[2].azimuth`.
    pub path: String,
    pub expected: Value,
    pub got: Value,
}

/// A decimal or a time without the zeros that end its fraction.
fn trimmed(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// A number, or the number that a string holds. Any `NaN` is one.
pub fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.split(":0x").next()?.parse().ok())
}

/// The width of the float whose bits a raw value gives.
fn float_bits(expected: &Value, raw: &Value) -> Option<usize> {
    let digits = raw.as_str()?.strip_prefix("0x")?;
    (expected != raw).then_some(4 * digits.len())
}

/// Whether an integer or a decimal that is too long for a double is the one that the program gave.
fn is_same_long_number(expected: &str, got: &Value) -> bool {
    match got {
        Value::String(text) => trimmed(expected) == trimmed(text),
        _ if got.is_f64() => expected.parse().ok() == got.as_f64(),
        _ => expected.parse::<Value>().is_ok_and(|expected| expected == *got),
    }
}

fn is_same_exactly(expected: &Value, got: &Value, raw: &Value) -> bool {
    let numbers = number(expected).zip(number(got));
    match (expected, got, numbers, float_bits(expected, raw)) {
        _ if expected == got => true,
        (.., Some((a, b)), Some(bits)) => {
            a.is_nan() && b.is_nan() || if bits == 32 { a as f32 == b as f32 } else { a == b }
        }
        (Value::Number(_), _, Some((a, b)), _) => (a - b).abs() <= DOUBLE_TOLERANCE * a.abs(),
        (Value::String(a), _, Some(_), _) if a.len() > 15 => is_same_long_number(a, got),
        (Value::String(a), Value::String(b), ..) => {
            let is_time = matches!(a.as_bytes(), [_, _, b':', _, _, b':', ..]);
            is_time && trimmed(a) == trimmed(b)
        }
        _ => false,
    }
}

/// Whether a number is within half a step of the frame's last digit or bit, or as near as a 32-bit float gets.
fn is_near(expected: &Value, got: &Value, raw: &Value) -> bool {
    let Some((expected, got)) = expected.as_f64().zip(number(got)) else { return false };
    let decimals = raw.as_str().and_then(|digits| digits.split_once('.')).map_or(0, |(_, decimals)| decimals.len());
    let raw_step = 10_f64.powi(-(decimals as i32));
    // The raw value of a coordinate is in minutes, and that of a scaled integer in its steps.
    let step = number(raw).filter(|raw| *raw != 0.0).map_or(0.0, |raw| raw_step * (expected / raw).abs().min(1.0));
    let error = (expected - got).abs();
    error < step / 2.0 || error <= SINGLE_TOLERANCE * expected.abs()
}

/// Whether a name or some flags were answered by the number or the letters that the frame has for them.
fn is_raw_code(expected: &Value, got: &Value, raw: &Value) -> bool {
    let is_name = expected
        .as_str()
        .is_some_and(|name| name.starts_with(|first: char| first.is_ascii_lowercase() || first == '_'));
    let is_raw = got == raw || raw.as_f64().is_some_and(|raw| number(got) == Some(raw));
    (is_name || expected.is_array() || expected.is_boolean()) && is_raw
}

/// Compares the fields of a reply with those of a case.
pub struct Comparison {
    level: Level,
    pub differences: Vec<Difference>,
    /// How many values have been looked at.
    pub compared: usize,
}

impl Comparison {
    /// `raw` has the shape of the expected fields.
    pub fn of(level: Level, expected: &Value, got: &Value, raw: &Value) -> Self {
        let mut comparison = Self { level, differences: Vec::new(), compared: 0 };
        comparison.compare("", expected, got, raw);
        comparison
    }

    fn compare(&mut self, path: &str, expected: &Value, got: &Value, raw: &Value) {
        let is_same = match (expected, got, raw) {
            (Value::Object(fields), Value::Object(given), Value::Object(_)) => {
                for (name, value) in fields {
                    if self.level == Level::Strict || given.contains_key(name) {
                        self.compare(format!("{path}.{name}").trim_start_matches('.'), value, &got[name], &raw[name]);
                    }
                }
                return;
            }
            (Value::Array(items), Value::Array(given), Value::Array(_))
                if items.len() == given.len() && !items.is_empty() =>
            {
                for (at, (item, given)) in items.iter().zip(given).enumerate() {
                    self.compare(&format!("{path}[{at}]"), item, given, &raw[at]);
                }
                return;
            }
            (_, _, Value::Object(_) | Value::Array(_)) => expected == got,
            // It has no physical value that a double holds.
            (Value::Object(_), ..) => !got.is_null(),
            (Value::Array(flags), Value::Array(given), _) => {
                let is_given = |flag: &Value| given.iter().any(|other| is_same_exactly(flag, other, &Value::Null));
                flags.len() == given.len() && flags.iter().all(is_given)
            }
            _ => {
                is_same_exactly(expected, got, raw)
                    || is_raw_code(expected, got, raw)
                    || self.level == Level::Real && is_near(expected, got, raw)
            }
        };
        self.compared += 1;
        if !is_same {
            self.differences.push(Difference { path: path.into(), expected: expected.clone(), got: got.clone() });
        }
    }
}
