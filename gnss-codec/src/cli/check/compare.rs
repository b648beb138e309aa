//! Whether a program's values are a case's. docs/wire.md states the rules.

use serde_json::Value;

use crate::prelude::*;

/// What a double may be off by, as a part of its size: the rounding of a few operations.
const TOLERANCE: f64 = 1e-15;

/// A decimal or a time without the zeros that end its fraction.
fn trimmed(text: &str) -> &str {
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.') } else { text }
}

/// A number, or the number that a string holds. Any `NaN` is one.
fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| value.as_str()?.split(":0x").next()?.parse().ok())
}

fn is_same_single(expected: &Value, got: &Value, raw: &Value) -> bool {
    let float_bits =
        raw.as_str().and_then(|raw| raw.strip_prefix("0x")).filter(|_| expected != raw).map(|digits| 4 * digits.len());
    match (expected, got, number(expected).zip(number(got))) {
        _ if expected == got => true,
        (.., Some((a, b))) if float_bits.is_some() => {
            a.is_nan() && b.is_nan() || if float_bits == Some(32) { a as f32 == b as f32 } else { a == b }
        }
        (Value::Number(_), _, Some((a, b))) => (a - b).abs() <= TOLERANCE * a.abs(),
        // An integer or a decimal that is too long for a double.
        (Value::String(a), _, Some(pair)) if a.len() > 15 => match got {
            Value::String(b) => trimmed(a) == trimmed(b),
            _ => {
                if got.is_f64() {
                    pair.0 == pair.1
                } else {
                    a.parse::<Value>().is_ok_and(|a| a == *got)
                }
            }
        },
        (Value::String(a), Value::String(b), _) => {
            matches!(a.as_bytes(), [_, _, b':', _, _, b':', ..]) && trimmed(a) == trimmed(b)
        }
        _ => false,
    }
}

/// The first value that differs: its path, the expected one and the one got. `raw` has the shape of the expected.
pub fn difference<'a>(
    path: &str,
    expected: &'a Value,
    got: &'a Value,
    raw: &Value,
) -> Option<(String, &'a Value, &'a Value)> {
    let is_same = match (expected, got, raw) {
        (Value::Object(fields), Value::Object(_), Value::Object(_)) => {
            return fields.iter().find_map(|(name, value)| {
                difference(format!("{path}.{name}").trim_start_matches('.'), value, &got[name], &raw[name])
            });
        }
        (Value::Array(a), Value::Array(b), Value::Array(_)) if a.len() == b.len() => {
            return a
                .iter()
                .zip(b)
                .enumerate()
                .find_map(|(at, (a, b))| difference(&format!("{path}[{at}]"), a, b, &raw[at]));
        }
        (_, _, Value::Object(_) | Value::Array(_)) => false,
        // It has no physical value that a double holds.
        (Value::Object(_), ..) => !got.is_null(),
        (Value::Array(a), Value::Array(b), _) => {
            a.len() == b.len() && a.iter().all(|flag| b.iter().any(|other| is_same_single(flag, other, &Value::Null)))
        }
        _ => is_same_single(expected, got, raw),
    };
    (!is_same).then(|| (path.into(), expected, got))
}
