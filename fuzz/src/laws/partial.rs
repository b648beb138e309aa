//! The law of partial values: each is right or absent.

use gnss_codec::checksum::repair;
use gnss_codec::{Codec, Frame, Message, Schema, events, json};
use serde_json::Value;

/// Whether each value of `partial` is `null` or that of `original`. A list may lack items.
pub fn is_right_or_absent(partial: &Value, original: &Value) -> bool {
    let is_void = |item: &Value| is_right_or_absent(item, &Value::Null);
    match (partial, original) {
        (Value::Null, _) => true,
        (Value::Object(entries), _) => entries.iter().all(|(key, value)| is_right_or_absent(value, &original[key])),
        (Value::Array(items), Value::Array(others)) => {
            let mut others = others.iter();
            items.iter().all(|item| is_void(item) || others.any(|other| is_right_or_absent(item, other)))
        }
        (Value::Number(a), Value::Number(b)) => a.as_f64() == b.as_f64(),
        _ => partial == original,
    }
}

/// Whether cutting a sentence at its commas could cut a quoted text in two.
pub fn has_quoted_comma(frame: &[u8]) -> bool {
    frame.split(|byte| *byte == b'"').skip(1).step_by(2).any(|quoted| quoted.contains(&b','))
}

fn record(frame: &[u8]) -> Option<Value> {
    let mut line = Vec::new();
    json::write_event::<Message>(&events(frame).next()?, &mut line);
    Some(serde_json::from_slice(&line).unwrap())
}

/// The input is a sentence. One that does not decode must name its faults. One that does, written in the manual's
/// spelling, gets junk in the field that the sum of the input's bytes chooses.
pub fn holds(input: &[u8]) -> Option<&'static Schema> {
    let choice: usize = input.iter().map(|byte| usize::from(*byte)).sum();
    let mut frame = input.to_vec();
    repair(&mut frame);
    let parsed = Frame::parse(&frame).ok().filter(|frame| !frame.address().is_empty())?;
    record(&frame);
    let partial = parsed.decode_partial::<Message>().ok()?;
    let whole = parsed.decode::<Message>();
    assert_eq!(partial.faults().is_empty(), whole.is_ok(), "{partial:?}");
    let original = serde_json::to_value(whole.ok()?).unwrap();
    let plain = serde_json::json!({"protocol": original["protocol"], "type": original["type"], "fields": original["fields"], "unchecked": true});
    let plain = serde_json::from_value::<Message>(plain).ok()?.to_vec().ok()?;
    let original = record(&plain).filter(|_| !has_quoted_comma(&plain))?;

    let mut fields: Vec<&[u8]> =
        plain.split(|byte| b"*\r".contains(byte)).next()?.split(|byte| *byte == b',').collect();
    let trailer = &plain[fields.join(&b',').len()..];
    let at = 1 + choice.checked_rem(fields.len() - 1)?;
    fields[at] = b"?junk-of-many-letters";
    let mut changed = [&fields.join(&b',')[..], trailer].concat();
    repair(&mut changed);
    let is_same_type = |found: &Value| ["protocol", "type"].iter().all(|key| found[key] == original[key]);
    let found = record(&changed).filter(|found| found["kind"] == "invalid" && is_same_type(found))?;
    assert!(is_right_or_absent(&found["partial"], &original["fields"]), "{}\n{found}", changed.escape_ascii());
    Some(partial.message.schema())
}
