//! Writes each target's seed corpus, the dictionary and the list of types, all from the declarations.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use gnss_codec::{Codec, Message, Protocol, export};
use serde_json::Value;

fn words(value: &Value, key: &str, found: &mut BTreeSet<String>) {
    match value {
        Value::String(word)
            if ["type", "name", "word", "addresses", "keywords", "empty_word", "suffix"].contains(&key) =>
        {
            _ = found.insert(word.clone())
        }
        Value::Array(items) => items.iter().for_each(|item| words(item, key, found)),
        Value::Object(entries) => entries.iter().for_each(|(key, value)| words(value, key, found)),
        _ => {}
    }
}

const HEX_DUMPS: [&str; 4] = [
    "[10:15:30.123] BA CE 04 00 // a comment\n",
    "10:15:30.123 -> {0xBA,0xCE,0x4} # a comment\n",
    "00000000: bace 0400 0604  ......\n",
    "00000000  ba ce 04 00  |....|\n*\n00000004\n",
];

/// The arguments with which `build` makes a message.
fn arguments(message: &Message) -> serde_json::Result<Vec<String>> {
    let (schema, record) = (message.schema(), serde_json::to_value(message)?);
    let pair = |(name, value): (&String, &Value)| match value {
        Value::Null => format!("{name}="),
        Value::String(text) => format!("{name}={text}"),
        other => format!("{name}={other}"),
    };
    let pairs = record["fields"].as_object().into_iter().flatten().map(pair);
    Ok([schema.name(), "--protocol", schema.protocol_name()].map(String::from).into_iter().chain(pairs).collect())
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let corpus = Path::new(env!("CARGO_MANIFEST_DIR")).join("../fuzz/corpus");
    let write = |target: &str, name: String, bytes: &[u8]| {
        fs::create_dir_all(corpus.join(target)).and_then(|()| fs::write(corpus.join(target).join(name), bytes))
    };
    let samples: Vec<Message> = Message::samples(1, 2).collect();
    for (index, all) in samples.chunk_by(|a, b| std::ptr::eq(a.schema(), b.schema())).enumerate() {
        // The typical sample and those of other shapes come first, and the random ones last.
        for (number, sample) in all.iter().take(5).chain(all.last()).enumerate() {
            let (frame, name) = (sample.to_vec()?, format!("seed-{index}-{number}"));
            write("stream", name.clone(), &frame)?;
            write("payload", name.clone(), &frame)?;
            write("epochs", name.clone(), &frame)?;
            write("json", name.clone(), &if number % 2 == 0 { serde_json::to_vec(sample)? } else { frame.clone() })?;
            if !sample.schema().is_text() {
                write("paths", name.clone(), &frame)?;
            } else {
                write("partial", name.clone(), &frame)?;
            }
            if sample.schema().protocol() == Protocol::Rtcm {
                write("rtcm_rs", name, &frame)?;
            }
        }
        let words = arguments(&all[0])?;
        write("arguments", format!("seed-{index}"), words.join("\t").as_bytes())?;
        write("commands", format!("seed-{index}"), format!("'{}' # a comment\n", words.join("' '")).as_bytes())?;
        for target in ["values", "formats"] {
            write(target, format!("seed-{index}"), &[&(index as u16).to_be_bytes()[..], &[0x55; 256]].concat())?;
        }
    }
    for (index, dump) in HEX_DUMPS.iter().enumerate() {
        write("hex", format!("seed-{index}"), dump.as_bytes())?;
    }
    let mut dictionary: BTreeSet<String> =
        "spelling forms reserved unchecked raw extra gaps order places count alternate checksum ending address tail zeros padding skew header idle_signals null NaN -0.0 \r\n"
            .split(' ').map(String::from).collect();
    words(&serde_json::from_str(&export::schema(Message::catalogue()))?, "", &mut dictionary);
    // A tag block has no address, and libFuzzer takes no empty word.
    dictionary.remove("");
    let entry =
        |word: &String| format!("\"{}\"\n", word.bytes().map(|byte| format!("\\x{byte:02x}")).collect::<String>());
    fs::write(corpus.join("dictionary"), dictionary.iter().map(entry).collect::<String>())?;
    Ok(fs::write(
        corpus.join("types"),
        Message::catalogue().map(|schema| format!("{} {}\n", schema.protocol(), schema.name())).collect::<String>(),
    )?)
}
