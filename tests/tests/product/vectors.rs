//! What the vectors promise. tests/outside proves their content with other implementations.

use std::collections::BTreeSet;

use gnss_codec::vectors::{File, Vectors, rules};
use gnss_codec::{Codec, Message, Schema};
use serde_json::{Value, json};

use crate::support::*;

fn files(vectors: Vectors, names: &[&str]) -> Vec<File> {
    vectors.files::<Message>(|schema: &Schema| names.contains(&schema.name())).collect()
}

fn cases(file: &File) -> Vec<Value> {
    serde_json::from_str::<Value>(&file.text).unwrap()["cases"].as_array().unwrap().clone()
}

#[test]
fn a_file_depends_on_its_message_and_the_seed_alone() {
    let alone = Vectors::new().files::<gnss_codec::nmea::Gsv>(|_| true).next().unwrap();
    assert!(files(Vectors::new(), &["NAV-PV", "GSV", "1005"]).contains(&alone));
    let [reseeded, longer] =
        [Vectors::new().with_seed(1), Vectors::new().with_count(9)].map(|vectors| cases(&files(vectors, &["GSV"])[0]));
    assert_ne!(reseeded, cases(&alone));
    assert!(cases(&alone).iter().all(|case| longer.contains(case)));
}

#[test]
fn every_kind_of_case_is_there_and_gives_its_result() {
    let mut flags = BTreeSet::new();
    for file in &files(Vectors::new(), &["GSV", "CFGPRT", "4074-0E1", "1077", "CFG-MSG"])[..6] {
        let document: Value = serde_json::from_str(&file.text).unwrap();
        for case in cases(file) {
            flags.extend(case["flags"].as_array().unwrap().iter().map(Value::to_string));
            if case["result"] == "invalid" {
                continue;
            }
            let fields = case.get("given").unwrap_or(&case["fields"]);
            let unchecked = case["flags"].as_array().unwrap().contains(&json!("unchecked"));
            let record = json!({"protocol": document["protocol"], "type": document["type"], "talker": case["talker"], "fields": fields, "unchecked": unchecked, "spelling": case.get("spelling").unwrap_or(&json!({}))});
            let frame = gnss_codec::json::Frames::<_, Message>::new(record.to_string().as_bytes()).next().unwrap();
            assert_eq!(frame.ok(), case["hex"].as_str().map(hex), "{record}");
        }
    }
    assert_eq!(flags.len(), 22, "{flags:?}");
}

#[test]
fn the_stream_decoder_finds_the_pieces_of_each_stream() {
    for seed in 0..3 {
        let all = files(Vectors::new().with_seed(seed), &["GGA", "PCAS02", "NAV-PV", "CFGPRT", "OF", "1005"]);
        let streams: Value =
            serde_json::from_str(&all.iter().find(|file| file.path == "streams.json").unwrap().text).unwrap();
        for stream in streams["streams"].as_array().unwrap() {
            assert_holds(&records(&hex(stream["hex"].as_str().unwrap())).into(), &stream["records"]);
        }
    }
}

#[test]
fn every_construct_of_the_schema_has_a_rule() {
    let schema: Value = serde_json::from_str(&gnss_codec::export::schema(Message::catalogue())).unwrap();
    let constructs = schema["messages"].as_array().unwrap().iter().flat_map(rules::constructs);
    let without: BTreeSet<String> = constructs.filter(|(_, rules)| rules.is_empty()).map(|(name, _)| name).collect();
    assert_eq!(without, BTreeSet::new());
}

#[test]
fn every_error_that_a_frame_or_a_record_can_have_has_a_case() {
    let all = files(Vectors::new(), &["GSV", "TXT", "CFGPRT", "1077", "PDTINFO", "TAG"]);
    let cases = all.iter().filter(|file| file.path.contains('/')).flat_map(cases);
    let codes: BTreeSet<String> = cases.filter_map(|case| Some(case["error"]["code"].as_str()?.into())).collect();
    let expected = "ambiguous character checksum missing missing-checksum not-allowed order out-of-range syntax too-long \
        too-many too-short truncated unknown";
    assert_eq!(Vec::from_iter(codes).join(" "), expected);
}
