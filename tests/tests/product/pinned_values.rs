//! Bytes pinned to values. The data files are model-labelled from the manuals' tables, apart from the declarations.

use std::collections::BTreeSet;

use gnss_codec::{Codec, Message, Protocol};
use gnss_codec_tests::{in_repository, shared};
use serde_json::{Value, json};

use crate::support::*;

fn names(wanted: impl Fn(&gnss_codec::Schema) -> bool) -> BTreeSet<String> {
    Message::catalogue().filter(|schema| wanted(schema)).map(|schema| schema.name().into()).collect()
}

#[test]
fn every_sentence_has_the_values_of_its_table() {
    let mut seen = BTreeSet::new();
    let files = ["", "-novatel", "-um98x", "-quectel", "-vendor-nmea"];
    for line in
        files.into_iter().flat_map(|name| read_lines(in_repository(&format!("tests/data/sentences{name}.jsonl"))))
    {
        let ending = if line["type"] == "TAG" { "" } else { "\r\n" };
        let found = record(format!("{}{ending}", line["text"].as_str().unwrap()).as_bytes());
        assert_holds(&found, &json!({"protocol": line["protocol"], "type": line["type"], "fields": line["fields"]}));
        assert_holds(&line["fields"], &found["fields"]);
        seen.insert(line["type"].as_str().unwrap().to_string());
    }
    assert_eq!(seen, names(gnss_codec::Schema::is_text));
}

/// Places a raw value at the offset that the manual prints.
fn place(payload: &mut [u8], offset: usize, form: &str, raw: &Value, big_endian: bool) {
    let whole = || raw.as_i64().map_or_else(|| raw.as_u64().unwrap(), |raw| raw as u64);
    let (bits, width) = match form {
        "TEXT" => {
            return payload[offset..]
                .iter_mut()
                .zip(raw.as_str().unwrap().bytes())
                .for_each(|(place, byte)| *place = byte);
        }
        "F32" => ((raw.as_f64().unwrap() as f32).to_bits().into(), 32),
        "F64" => (raw.as_f64().unwrap().to_bits(), 64),
        _ => (whole(), form[1..].parse::<usize>().unwrap()),
    };
    let start = if form.starts_with('B') { offset } else { offset * 8 };
    for (at, bit) in (start..start + width).zip(0..) {
        let (shift, bit) = if big_endian { (7 - at % 8, width - 1 - bit) } else { (at % 8, bit) };
        payload[at / 8] = payload[at / 8] & !(1 << shift) | ((bits >> bit & 1) as u8) << shift;
    }
}

fn leaves(value: &Value, path: String, placed: &BTreeSet<String>) {
    match value {
        _ if placed.contains(&path) => {}
        Value::Object(entries) => {
            entries.iter().for_each(|(key, value)| leaves(value, format!("{path}/{key}"), placed))
        }
        Value::Array(items) => {
            items.iter().enumerate().for_each(|(index, item)| leaves(item, format!("{path}/{index}"), placed))
        }
        _ => panic!("{path} is not asserted"),
    }
}

fn check_layouts(file: &str) -> BTreeSet<String> {
    let checked = read_lines(in_repository(file)).into_iter().map(|layout| {
        let (name, entries) = (layout["type"].as_str().unwrap(), layout["put"].as_array().unwrap());
        let (mut payload, sub) = (vec![0; layout["len"].as_u64().unwrap() as usize], name.strip_prefix("4074-"));
        entries.iter().for_each(|put| {
            place(&mut payload, put[0].as_u64().unwrap() as usize, put[1].as_str().unwrap(), &put[2], sub.is_some())
        });
        let id = |index: usize| layout["id"][index].as_u64().unwrap() as u8;
        let mut frame = match sub {
            Some(sub) => rtcm_frame(&[hex(&format!("FEA{sub}")), payload].concat()),
            None => [&[0xBA, 0xCE, 0, 0, id(0), id(1)], &payload[..], &[0; 4]].concat(),
        };
        gnss_codec::checksum::repair(&mut frame);
        let (found, mut placed) = (record(&frame), BTreeSet::new());
        assert_holds(&found, &json!({"kind": "message", "type": name}));
        for (path, expected) in entries.iter().filter_map(|put| Some((format!("/{}", put[3].as_str()?), &put[4]))) {
            let value = found["fields"].pointer(&path);
            assert!(
                value.is_some_and(|value| holds(value, expected, 1e-14)),
                "{name}{path}: {value:?}, not {expected}"
            );
            placed.insert(path);
        }
        leaves(&found["fields"], String::new(), &placed);
        name.to_string()
    });
    checked.collect()
}

#[test]
fn every_4074_field_is_at_its_offset() {
    let checked = check_layouts("tests/data/layouts-4074.jsonl");
    assert_eq!((checked.len(), checked), (20, names(|schema| schema.name().starts_with("4074"))));
}

#[test]
fn every_casic_field_is_at_its_offset() {
    let with_payload = names(|schema| schema.protocol() == Protocol::Casic && !schema.name().ends_with("-POLL"));
    assert_eq!(check_layouts("tests/data/layouts-casic.jsonl"), with_payload);
}

#[test]
fn every_poll_has_the_id_of_its_message() {
    let layouts = read_lines(in_repository("tests/data/layouts-casic.jsonl"));
    for layout in layouts.iter().filter(|layout| layout["id"][0] != 5) {
        let [class, id] = [0, 1].map(|index| layout["id"][index].as_u64().unwrap() as u8);
        let name = layout["type"].as_str().unwrap();
        // Version 6 polls its reports through CFG-MSG.
        let poll = if class < 0x11 { format!("{name}-POLL") } else { format!("{class:02X}-{id:02X}") };
        assert_eq!(record(&[0xBA, 0xCE, 0, 0, class, id, 0, 0, class, id])["type"], poll);
        assert_eq!(gnss_codec::casic::MessageId::new(class, id).name(), Some(&*name.to_lowercase().replace('-', "_")));
    }
}

#[test]
fn the_worked_values_of_section_5_3() {
    let mut payload = [hex("FEA0FF"), vec![0; 160]].concat();
    for (offset, bytes) in [(3, "07920408"), (8, "000000743DECE6E1"), (57, "0000001B"), (133, "07E7")] {
        payload[3 + offset..][..bytes.len() / 2].copy_from_slice(&hex(bytes));
    }
    let info = gnss_codec::rtcm::unicore::ReceiverInfo::decode(&rtcm_frame(&payload)).unwrap();
    assert_eq!(
        (info.time_of_week, info.longitude, info.velocity_east, info.utc.year),
        (Some(127_009_800), Some(499_255_142_113), Some(27), Some(2023))
    );
    assert!((info.longitude().unwrap() - 116.241_896_085_67).abs() < 1e-11);
    assert_eq!(info.velocity_east(), Some(0.027));
}

#[test]
fn the_binary_examples_of_the_l76k_manual() {
    let port = |port, protocols, baud| json!({"port": port, "protocols": protocols, "data_bits": "eight", "parity": "none", "stop_bits": "one", "baud_rate": baud});
    let all = json!(["binary_in", "text_in", "binary_out", "text_out"]);
    let backup =
        ["ephemeris", "almanac", "health", "ionosphere", "position", "clock_drift", "oscillator", "utc", "rtc"];
    for (frame, name, fields) in [
        ("bace080006000107c00800c2010009c9c708", "CFG-PRT", port("uart1", json!(["binary_in", "text_in", 4]), 115_200)),
        ("bace080006000033c008004b0000087ec608", "CFG-PRT", port("uart0", all.clone(), 19_200)),
        ("bace08000600ff33c008802500008759c608", "CFG-PRT", port("current", all, 9600)),
        ("bace040006010311000007110601", "CFG-MSG", json!({"message": "rxm_svpos", "rate": 0})),
        ("bace040006014e00010052000701", "CFG-MSG", json!({"message": "nmea_gga", "rate": 1})),
        (
            "bace04000602ff01000003020602",
            "CFG-RST",
            json!({"clear": backup, "reset_mode": "hardware", "start_mode": "hot"}),
        ),
        ("bace04000604e8030000ec030604", "CFG-RATE", json!({"interval": 1000})),
        ("bace04000604f4010000f8010604", "CFG-RATE", json!({"interval": 500})),
        ("bace04000501060000000a000501", "ACK-ACK", json!({"message": "cfg_prt"})),
        ("bace04000501060100000a010501", "ACK-ACK", json!({"message": "cfg_msg"})),
        ("bace04000501060200000a020501", "ACK-ACK", json!({"message": "cfg_rst"})),
        ("bace04000501060400000a040501", "ACK-ACK", json!({"message": "cfg_rate"})),
    ] {
        assert_holds(&record(&hex(frame)), &json!({"type": name, "fields": fields}));
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_example_of_the_manuals_gives_its_stated_result() {
    let examples = read_lines(shared("manuals/examples.jsonl"));
    assert_eq!(examples.len(), 256);
    for example in examples {
        let frame = example["text"]
            .as_str()
            .map_or_else(|| hex(example["hex"].as_str().unwrap()), |text| format!("{text}\r\n").into());
        let (found, is_bad) = (record(&frame), example["status"] == "bad-checksum");
        assert_holds(
            &found,
            &if is_bad { json!({"kind": "skipped", "reason": "checksum"}) } else { json!({"kind": "message"}) },
        );
        assert_eq!(found.get("unchecked"), None, "{example}");
        assert!(is_bad || Message::decode(&frame).unwrap().to_vec().unwrap() == frame, "{example}");
    }
}
