//! Promises about the whole catalogue, and the committed files that are made from it.

use std::collections::BTreeSet;

use gnss_codec::{Codec, Decoder, MAX_FRAME_LEN, Message, Protocol, Schema, casic, nmea, rtcm};
use gnss_codec_tests::{FOLDERS, PARTLY_TYPED_FOLDERS, captures, in_repository, typical};

use crate::support::*;

#[test]
fn nothing_is_allocated() {
    let (samples, mut buffer, mut decoder, mut decoded) = (typical(0), [0; MAX_FRAME_LEN], Decoder::new(), 0);
    let heap = allocation_counter::measure(|| {
        for sample in &samples {
            let len = sample.encode(&mut buffer).unwrap();
            decoder.feed(&buffer[..len], |event| {
                decoded += usize::from(event.frame().unwrap().decode().as_ref() == Ok(sample))
            });
        }
    });
    assert_eq!((heap.count_total, decoded), (0, Message::catalogue().count()));
    assert_eq!(allocation_counter::measure(|| drop(samples[0].to_vec())).count_total, 1);
}

#[test]
fn every_sample_is_its_own_message_among_all_and_survives_json() {
    for sample in Message::samples(3, 3) {
        let frame = sample.to_vec().unwrap();
        assert_eq!(Message::decode(&frame).as_ref(), Ok(&sample));
        assert!(gnss_codec::fuzzing::check_records::<Message>(&frame).is_some());
    }
}

#[test]
fn every_message_names_its_source_and_has_its_own_name() {
    let names: BTreeSet<_> = Message::catalogue().map(|schema| (schema.protocol(), schema.name())).collect();
    assert_eq!(names.len(), Message::catalogue().count());
    for schema in Message::catalogue() {
        let is_standard = schema.protocol() == Protocol::Nmea || schema.name().parse::<u16>().is_ok();
        assert!(
            !schema.doc().is_empty()
                && !schema.about.source.is_empty()
                && (is_standard || !schema.about.products.is_empty()),
            "{}",
            schema.name()
        );
    }
}

#[test]
fn the_committed_schema_is_current() {
    assert_current("schema.json", &run("schema", b"").out);
}

#[test]
fn the_synthetic_sample_is_what_the_encoder_makes() -> Result<(), gnss_codec::Error> {
    let (latitude, longitude, time) = (48.1173, 11.5167, "12:35:19".parse::<gnss_codec::Time>()?);
    let satellite = nmea::SatelliteInView::new().with_id(5).with_elevation(41)?.with_azimuth(123)?.with_cn0(44)?;
    let observation = rtcm::Observation::new(5, 2).with_pseudorange(21_000_123.456).with_cn0(44.0);
    let messages: [Message; 6] = [
        nmea::Txt::new().with_sentences(1).with_sentence(1).with_id(2).with_text("SYNTHETIC SAMPLE")?.into(),
        nmea::Gga::new()
            .with_time(time)
            .with_latitude(latitude)?
            .with_longitude(longitude)?
            .with_quality(nmea::Quality::AUTONOMOUS)
            .with_altitude(545.4)?
            .into(),
        nmea::Gsv::new()
            .with_sentences(1)
            .with_sentence(1)
            .with_satellites_in_view(1)
            .with_satellites([satellite])?
            .into(),
        casic::CfgRate::new().with_interval(200).into(),
        casic::AckAck::new().with_message(casic::MessageId::CFG_RATE).into(),
        rtcm::Msm4::new().with_station_id(77).with_epoch(45_337_000).with_observations([observation])?.into(),
    ];
    assert_current(
        "tests/samples/synthetic.log",
        &messages.iter().flat_map(|message| message.to_vec().unwrap()).collect::<Vec<_>>(),
    );
    Ok(())
}

/// Records that a release wrote must give the same bytes for ever. The files are never rewritten.
#[test]
fn stored_records_still_encode() {
    let stored = |extension| std::fs::read(in_repository(&format!("tests/data/stored-v1.{extension}"))).unwrap();
    assert!(run("encode --hex", &stored("jsonl")).out == stored("hex"));
}

/// The types that no other decoder in our tests has, in protocols where most types have one.
const WITHOUT_PEER: &str = "GLC MMB MTA TAG VWR VWT PUBX-00-QUERY PUBX-03-QUERY PUBX-04-QUERY PSTI-030";

fn is_checked_by_another_decoder(schema: &Schema) -> bool {
    let name = schema.name();
    let has_peer = match schema.protocol() {
        Protocol::Nmea | Protocol::Ubx | Protocol::Novatel | Protocol::Sbf => true,
        Protocol::Rtcm => !name.starts_with("4074"),
        Protocol::Quectel => !name.starts_with("PMTK"),
        Protocol::Um98x => !schema.is_text() || name == "HPR",
        _ => false,
    };
    has_peer && !WITHOUT_PEER.split(' ').any(|other| other == name)
}

fn row(schema: &Schema, from_devices: &BTreeSet<(Protocol, &str)>) -> String {
    let evidence = [
        (from_devices.contains(&(schema.protocol(), schema.name())), "device output"),
        (is_checked_by_another_decoder(schema), "another decoder"),
        (!schema.about.examples.is_empty(), "manual's example"),
    ];
    let evidence: Vec<_> = evidence.into_iter().filter_map(|(applies, words)| applies.then_some(words)).collect();
    let summary = schema.doc().lines().next().unwrap().split(". ").next().unwrap().trim_end_matches('.');
    let summary = summary.split_once(": ").filter(|(name, _)| name.len() < 48).map_or(summary, |(_, rest)| rest);
    let is_second_hand = [" read it", " read them", " reads it", "The output of"]
        .iter()
        .any(|words| schema.about.source.contains(words));
    let evidence = match (evidence.is_empty(), is_second_hand) {
        (false, _) => evidence.join(", "),
        (true, false) => "manual's table alone".into(),
        (true, true) => "no test from outside".into(),
    };
    format!("| `{}` | {} | {summary} | {evidence} |\n", schema.name(), schema.direction().name())
}

#[test]
#[ignore = "needs ../shared"]
fn the_message_list_is_current() {
    // What a host sent is no device's output, and a parser's test lines are not known to be any.
    let logs = FOLDERS.into_iter().chain(PARTLY_TYPED_FOLDERS).flat_map(captures);
    let logs = logs.filter(|(name, _)| !name.contains(".host.") && !name.starts_with("pynmeagps-"));
    let logs: Vec<u8> = logs.flat_map(|(_, bytes)| bytes).collect();
    let decoded = gnss_codec::events(&logs).filter_map(|event| event.frame()?.decode::<Message>().ok());
    let from_devices = decoded
        .map(|message| message.schema())
        .filter(|schema| schema.direction() != gnss_codec::Direction::Input)
        .map(|schema| (schema.protocol(), schema.name()))
        .collect();
    let page = std::fs::read_to_string(in_repository("docs/messages.md")).unwrap();
    let mut page = page.split("\n## ").next().unwrap().to_string();
    for protocol in Protocol::ALL {
        let mut schemas: Vec<_> = Message::catalogue().filter(|schema| schema.protocol() == *protocol).collect();
        schemas.sort_by_key(|schema| schema.name());
        page += &format!("\n## {protocol}\n\n| Type | Direction | What it is | Checked against |\n|---|---|---|---|\n");
        page.extend(schemas.into_iter().map(|schema| row(schema, &from_devices)));
    }
    assert_current("docs/messages.md", page.as_bytes());
}
