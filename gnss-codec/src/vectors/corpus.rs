//! Seeds and a dictionary for libFuzzer and AFL++.

use std::collections::BTreeSet;

use serde_json::Value;

use super::cases::Case;
use super::items;
use crate::Schema;
use crate::prelude::*;

/// The kinds of case that differ in more than one value.
const SEED_FLAGS: [&str; 9] =
    ["typical", "example", "real", "absent", "empty-lists", "full-lists", "unknown-codes", "odd-spelling", "random"];

/// The keys of the schema whose texts appear in frames.
const WORD_KEYS: [&str; 6] = ["addresses", "keywords", "word", "empty_word", "suffix", "then"];

/// Each seed of a message, with a name that is safe for a file.
pub fn seeds(schema: &Schema, cases: Vec<Case>) -> impl Iterator<Item = (String, Vec<u8>)> + use<> {
    let message = format!("{}-{}", schema.protocol_name(), schema.name());
    let is_seed = |case: &Case| case.flags.first().is_some_and(|flag| SEED_FLAGS.contains(flag));
    cases
        .into_iter()
        .filter(is_seed)
        .filter_map(move |case| Some((format!("{message}-{}", case.id.replace(':', "-")), case.hex?.0)))
}

fn add_words(value: &Value, is_word: bool, words: &mut BTreeSet<Vec<u8>>) {
    match value {
        Value::String(word) if is_word => _ = words.insert(word.clone().into()),
        Value::Object(entries) => {
            entries.iter().for_each(|(key, value)| add_words(value, WORD_KEYS.contains(&&**key), words))
        }
        _ => items(value).iter().for_each(|item| add_words(item, is_word, words)),
    }
}

/// The sync bytes, the addresses and the words of these messages, one on each line.
pub fn dictionary(schemas: impl Iterator<Item = &'static Schema>) -> String {
    let mut words = BTreeSet::new();
    for schema in schemas {
        let (framing, layout) = (schema.id.framing, schema.id.framing.binary());
        if !schema.is_text() {
            words.extend([layout.sync.to_vec(), layout.end.to_vec()]);
        } else if !framing.text().is_bare {
            words.extend([vec![framing.start()], b"*00\r\n".to_vec()]);
        }
        add_words(&crate::export::entry(schema), false, &mut words);
    }
    let escaped =
        |byte: &u8| if byte.is_ascii_alphanumeric() { char::from(*byte).to_string() } else { format!("\\x{byte:02X}") };
    let line = |word: &Vec<u8>| format!("\"{}\"\n", word.iter().map(escaped).collect::<String>());
    // Neither fuzzer takes an empty word.
    words.iter().filter(|word| !word.is_empty()).map(line).collect()
}
