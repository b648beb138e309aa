//! The laws of JSON records.

use serde_json::Value;

use super::laws::{decode_leniently, repaired};
use crate::__private::serde::deserialize;
use crate::prelude::*;
use crate::{Codec, Events, Schema, json};

/// What a tool that holds every number as a double makes of a value. It also sorts the keys.
fn as_doubles(value: Value) -> Value {
    match value {
        Value::Number(number) => match number.as_f64().unwrap_or_default() {
            whole if whole.fract() == 0.0 && whole.abs() < 1e17 => (whole as i64).into(),
            other => other.into(),
        },
        Value::Array(items) => items.into_iter().map(as_doubles).collect(),
        Value::Object(entries) => entries.into_iter().map(|(key, value)| (key, as_doubles(value))).collect(),
        other => other,
    }
}

fn comes_back_from_records<M: Codec>(bytes: &[u8]) -> Option<&'static Schema> {
    let (events, mut lines) = (Events::<M>::for_set(bytes).allow_missing_checksum(), Vec::new());
    events.clone().for_each(|event| json::write_event::<M>(&event, &mut lines));
    let records = serde_json::Deserializer::from_slice(&lines).into_iter::<Value>();
    let rewritten: String = records.map(|record| as_doubles(record.expect("a record is JSON")).to_string()).collect();
    for text in [&lines[..], rewritten.as_bytes()] {
        let frames: Result<Vec<_>, _> = json::Frames::<_, M>::new(text).collect();
        let again = frames.map(|frames| frames.concat()).map_err(|error| error.to_string());
        assert_eq!(again.as_deref(), Ok(bytes), "{}", String::from_utf8_lossy(text));
    }
    events.filter_map(|event| Some(event.frame()?.decode::<M>().ok()?.schema())).last()
}

/// Bytes become JSON records and then the same bytes, even after a tool has sorted the keys and held the numbers as
/// doubles. A record that encodes gives a frame with its values.
///
/// Input that starts with `{` is a record. Any other is a frame, which is repaired first.
pub fn check_records<M: Codec>(input: &[u8]) -> Option<&'static Schema> {
    if !input.starts_with(b"{") {
        return comes_back_from_records::<M>(&repaired::<M>(input));
    }
    let bytes = json::Frames::<_, M>::new(input).next()?.ok()?;
    let message: Option<M> = deserialize(&mut serde_json::Deserializer::from_slice(input)).ok();
    // A record of an empty setting does not encode by itself, and is written as the query that it was decoded from.
    if let Some(message) = message.filter(|message| message.to_vec().is_ok()) {
        // A record may ask for a spelling with no checksum.
        let decoded = decode_leniently::<M>(&bytes)
            .unwrap_or_else(|error| panic!("{} does not decode: {error}", bytes.escape_ascii()));
        assert_eq!(decoded, message, "{}", bytes.escape_ascii());
    }
    comes_back_from_records::<M>(&bytes)
}
