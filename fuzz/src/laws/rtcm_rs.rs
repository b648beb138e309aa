//! Our RTCM values against rtcm-rs's.
//!
//! The two name and nest their fields differently, so the check is that each of our numbers is among theirs, as often.
//! The comparison with pyrtcm is field by field, and so covers the order.

use gnss_codec::{Codec, Message, Schema};
use serde_json::Value;

/// Whether rtcm-rs gives this field's value in another form, or not at all. docs/departures.md has the reasons.
fn differs(number: u16, name: &str, value: f64) -> bool {
    match name {
        // It splits these into their parts.
        "tk" | "ura" if matches!(number, 1020 | 1061 | 1067) => true,
        // It gives the first year of the interval.
        "n4" => true,
        // It gives the channel, or nothing where that is unknown.
        "extended_info" => matches!(number, 1085 | 1087),
        // It names signals by band and letter.
        "signal" => true,
        // It takes these for markers of absence.
        "pseudorange" if number <= 1012 => [335_544.3, 671_088.62].contains(&value),
        _ => false,
    }
}

fn numbers(value: &Value, name: &str, found: &mut impl FnMut(&str, f64)) {
    match value {
        Value::Number(number) => found(name, number.as_f64().unwrap()),
        Value::Bool(flag) => found(name, u8::from(*flag).into()),
        Value::Array(items) => items.iter().for_each(|item| numbers(item, name, found)),
        Value::Object(entries) => entries.iter().for_each(|(name, value)| numbers(value, name, found)),
        Value::Null | Value::String(_) => {}
    }
}

/// Gives the type only where both decoded the frame and their values were compared.
pub fn agrees(input: &[u8]) -> Option<&'static Schema> {
    let frame = super::repaired(input);
    let theirs = ::rtcm_rs::MessageFrame::new(&frame).ok()?;
    let ours = Message::decode(&frame).ok()?;
    // It panics on some masks, and refuses unassigned signals and more than its own capacities.
    let number = theirs.message_number().filter(|_| is_safe(&ours))?;
    let theirs = Some(theirs.get_message()).filter(|message| message.number().is_some())?;
    let (ours_json, mut pool) = (serde_json::to_value(&ours).unwrap(), Vec::new());
    numbers(&serde_json::to_value(&theirs).ok()?, "", &mut |_, value| pool.push(value));
    numbers(&ours_json["fields"], "", &mut |name, value| {
        if value == 0.0 || differs(number, name, value) {
            return;
        }
        // Many of its fields are singles.
        let nearest = (0..pool.len()).min_by(|a, b| (pool[*a] - value).abs().total_cmp(&(pool[*b] - value).abs()));
        let index = nearest.filter(|index| (pool[*index] - value).abs() <= value.abs() * 1e-6);
        pool.swap_remove(index.unwrap_or_else(|| panic!("{number}: {name} = {value} is not in {theirs:?}")));
    });
    Some(ours.schema())
}

/// Whether rtcm-rs takes the message whole.
fn is_safe(message: &Message) -> bool {
    let record = serde_json::to_value(message).unwrap();
    let (fields, empty) = (&record["fields"], Vec::new());
    let list = |value: &Value| value.as_array().unwrap_or(&empty).clone();
    match message.schema().name() {
        // It leaves out the three reserved bits before the mask.
        "1230" => false,
        // It drops the signals that it does not know, and satellites that have none.
        "1059" | "1065" => list(&fields["satellites"]).iter().all(|satellite| {
            let biases = list(&satellite["biases"]);
            biases.len() == 1 && biases[0]["signal"].as_u64() < Some(3)
        }),
        _ => fields.get("cells").is_none_or(|cells| !list(cells).is_empty()),
    }
}
