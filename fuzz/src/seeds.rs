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
            write("stream", name.clone(), &[&[number as u8, 7], &frame[..]].concat())?;
            write("payload", name.clone(), &frame)?;
            write("epochs", name.clone(), &frame)?;
            write("json", name.clone(), &if number % 2 == 0 { serde_json::to_vec(sample)? } else { frame.clone() })?;
            if !frame[0].is_ascii() {
                write("paths", name.clone(), &frame)?;
            } else {
                write("partial", name.clone(), &[&[number as u8], &frame[..]].concat())?;
            }
            if sample.schema().protocol() == Protocol::Rtcm {
                write("rtcm_rs", name, &frame)?;
            }
        }
        write("values", format!("seed-{index}"), &[&(index as u16).to_be_bytes()[..], &[0x55; 256]].concat())?;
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
