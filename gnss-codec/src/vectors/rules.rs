//! Which rules of docs/wire.md a message uses, by what its entry in the schema has.

use std::collections::BTreeSet;

use serde_json::Value;

use super::items;
use crate::__private::min_bits;
use crate::Schema;
use crate::prelude::*;

/// Each rule with the constructs that bring it in: keys that are set, and `kind`s after a colon. `text/` and `bits/`
/// narrow one to sentences or to binary messages.
pub const RULES: &[(&str, &[&str])] = &[
    ("frame.text", &["text/start"]),
    ("frame.line", &["bare"]),
    ("frame.ending", &["text/start"]),
    ("frame.binary", &["bits/ids"]),
    ("frame.checksum", &["start", "ids"]),
    ("frame.checksum-needed", &["checksum"]),
    ("frame.truncated", &["start", "ids"]),
    ("address.name", &["addresses"]),
    ("address.talker", &["talker"]),
    ("address.keywords", &["keywords"]),
    ("address.count", &["min_fields", "max_fields", "spare_comma"]),
    ("address.ids", &["ids", "class", "id", "number", "poll", "sub", "sub_place", "min_payload", "max_payload"]),
    (
        "bits.order",
        &[
            "bits/bits",
            "bits/signed",
            "bits/:integer",
            "bits/:bool",
            "bits/:group",
            "bits/fields",
            "bits/:array",
            "bits/:list",
            "bits/length",
            "bits/item",
        ],
    ),
    ("bits.sign-magnitude", &["sign_magnitude"]),
    ("bits.swap", &["swap_bytes"]),
    ("bits.range", &["bits/range"]),
    ("bits.invalid", &["invalid", "bits/optional"]),
    ("bits.float", &["bits/:float"]),
    ("bits.text", &["bits/:text", "bits/encoding", "characters_bits"]),
    ("bits.count", &["count_bits", "count_before", "inner_capacity"]),
    ("bits.rest", &["bits/rest"]),
    ("bits.size", &["size"]),
    ("bits.mask", &["mask_bits", "key"]),
    ("bits.msm", &["role"]),
    ("bits.other-layout", &["other_bits"]),
    ("bits.sum-word", &["sum_word"]),
    ("bits.short", &["bits/fields"]),
    ("bits.tail", &["bits/ids"]),
    ("bits.read-back", &["bits/rest"]),
    ("text.split", &["text/fields", "text/:group", "text/:array", "text/length", "text/item"]),
    ("text.spaces", &["spaces_separate"]),
    ("text.semicolon", &["semicolon_after"]),
    ("text.quotes", &["quotes", "quoted"]),
    ("text.closing-comma", &["closing_comma"]),
    ("text.absent", &["text/optional", "text/fields"]),
    ("text.extra", &["text/start"]),
    ("text.number", &["text/range", ":decimal"]),
    ("text.form", &["form"]),
    ("text.integer", &["text/:integer", "text/:bool", "text/range", "text/bits", "text/signed"]),
    ("text.decimal", &[":decimal"]),
    ("text.float", &["text/:float"]),
    ("text.hex", &["hex_prefix", "hex_form"]),
    ("text.suffix", &["suffix"]),
    ("text.sign", &["sign_letters"]),
    ("text.then", &["then"]),
    ("text.coordinate", &[":latitude", ":longitude"]),
    ("text.time", &[":time"]),
    ("text.date", &[":date"]),
    ("text.word", &[":word"]),
    ("text.text", &["text/:text", "text/encoding"]),
    ("text.list", &["text/:list"]),
    ("text.slots", &["slots"]),
    ("text.empty-word", &["empty_word"]),
    ("text.trailing", &["trailing"]),
    ("text.rest", &["text/rest"]),
    ("text.alone", &["alone"]),
    ("text.swap", &["swap_over"]),
    ("text.tags", &["tag"]),
    ("value.scale", &["scale"]),
    ("value.names", &["names", ":code"]),
    ("value.flags", &[":flags"]),
    ("value.selector", &["selector", "cases"]),
    ("value.reserved", &["reserved", "usual"]),
    ("value.default", &["has_default", "default"]),
    ("command.allow", &["allow", "open"]),
    ("command.required", &["required"]),
    ("command.must-have", &["must_have"]),
    ("command.same-as", &["same_as"]),
    ("command.unset", &["unset"]),
    ("command.applied-by", &["applied_by", "applied_flag"]),
    ("command.length", &["max_command_len"]),
];

/// Keys that only describe a field, or that the rule of its kind covers.
const WORDS: [&str; 8] = ["name", "doc", "kind", "unit", "data_field", "aliases", "capacity", "settings"];

fn collect(spec: &Value, found: &mut BTreeSet<String>) {
    for (key, value) in spec.as_object().into_iter().flatten() {
        let is_set =
            !matches!(value, Value::Null | Value::Bool(false)) && *value != 0 && *value != Value::Array(vec![]);
        let is_of_text = key == "count_bits" && spec["kind"] == "text";
        found.extend((is_set && !is_of_text && !WORDS.contains(&key.as_str())).then(|| key.clone()));
    }
    found.extend(spec["form"].as_str().filter(|form| form.contains(['X', 'x'])).map(|_| "hex_form".into()));
    for inner in spec["fields"].as_array().into_iter().flatten().chain(spec.get("item")) {
        found.insert(format!(":{}", inner["kind"].as_str().unwrap_or_default()));
        collect(inner, found);
    }
}

/// The constructs of a message's entry, each with the rules that cover it.
pub fn constructs(entry: &Value) -> Vec<(String, Vec<&'static str>)> {
    let (mut found, side) = (BTreeSet::new(), if entry["frame"]["kind"] == "text" { "text/" } else { "bits/" });
    collect(&entry["frame"], &mut found);
    // A field that holds the choice of a keyword goes by the rule of keywords.
    let choices = items(&entry["frame"]["keywords"]).iter().filter(|words| items(words).len() > 1).count();
    collect(&serde_json::json!({"fields": items(&entry["fields"]).get(choices..)}), &mut found);
    let covering = |construct: &str| {
        let covers = |own: &&str| own.strip_prefix(side).unwrap_or(own) == construct;
        RULES.iter().filter(|(_, own)| own.iter().any(covers)).map(|(rule, _)| *rule).collect()
    };
    found.into_iter().map(|construct| (construct.clone(), covering(&construct))).collect()
}

/// The rules that a message uses. One that its other properties leave nothing to decide is not among them.
pub fn used_by(schema: &Schema, entry: &Value) -> BTreeSet<&'static str> {
    let (constructs, frame) = (constructs(entry), &entry["frame"]);
    let has = |wanted: &str| constructs.iter().any(|(construct, _)| construct == wanted);
    let layout = schema.id.framing.text();
    let has_effect = |rule: &&str| match *rule {
        _ if rule.starts_with("command.") && entry["direction"] == "output" => false,
        "frame.text" | "frame.checksum" | "frame.checksum-needed" | "frame.truncated" | "address.name"
            if layout.is_bare =>
        {
            false
        }
        "address.name" => layout.has_address && layout.addresses.is_empty(),
        "frame.checksum-needed" => layout.end == 0 && !layout.covers_start,
        "command.length" => !schema.about.fields.is_empty() && !frame["max_fields"].is_u64(),
        "bits.short" => {
            let least = schema.id.payload_bits(min_bits(schema.about.fields, 0));
            frame["min_payload"]
                .as_u64()
                .is_none_or(|bytes| 8 * bytes.next_multiple_of(schema.id.framing.binary().align as u64) < least as u64)
        }
        "text.extra" => !frame["max_fields"].is_u64(),
        "text.hex" => has("hex_form") || has("range") || has(":decimal"),
        _ => true,
    };
    constructs.iter().flat_map(|(_, rules)| rules).copied().filter(has_effect).collect()
}

/// The rules that a case with this flag is about, as far as its message uses them.
pub fn of_flag(flag: &str) -> &'static [&'static str] {
    match flag {
        "min" | "max" => &["bits.range", "bits.swap", "text.number", "text.float", "text.form"],
        "absent" => &["bits.invalid", "text.absent", "text.trailing"],
        "empty-lists" | "full-lists" => {
            &["bits.count", "bits.rest", "bits.mask", "bits.msm", "text.list", "text.slots", "text.empty-word"]
        }
        "unknown-codes" => &["value.names", "value.flags", "value.selector"],
        "reserved-set" => &["value.reserved"],
        "odd-spelling" => &["bits.tail", "bits.sign-magnitude", "bits.msm", "frame.ending", "text.number"],
        "bad-checksum" => &["frame.checksum"],
        "missing-checksum" => &["frame.checksum-needed"],
        "truncated" => &["frame.truncated"],
        "junk" => &["text.number", "text.word", "text.sign", "text.then", "text.hex"],
        "short-payload" => &["bits.short"],
        "count-overrun" => &["bits.short", "bits.count"],
        "unencodable" => &[
            "bits.range",
            "bits.invalid",
            "bits.sign-magnitude",
            "command.allow",
            "text.word",
            "text.float",
            "text.text",
            "text.date",
        ],
        _ => &[],
    }
}
