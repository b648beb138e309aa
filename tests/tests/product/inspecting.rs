//! Reading and building messages without their types.

use gnss_codec::inspect::{self, Builder, EventBuffer, FrameType, Value};
use gnss_codec::{Codec, Date, Decimal, Message, Schema, events, ubx};

use crate::support::*;

fn schema(name: &str) -> &'static Schema {
    Message::catalogue().find(|schema| schema.name() == name).unwrap()
}

/// Each value that is a number, with its path and its unit.
fn numbers(message: &impl Codec) -> Vec<String> {
    let mut found = Vec::new();
    inspect::walk(message, |field| {
        found.extend(field.number().map(|number| format!("{} {number} {}", field.path(), field.unit())))
    });
    found
}

#[test]
fn a_walk_gives_each_value_with_its_path_and_its_unit() {
    let sky = Message::decode(&sentence("$GPGSV,1,1,01,05,40,100,")).unwrap();
    let expected = [
        "sentences 1 ",
        "sentence 1 ",
        "satellites_in_view 1 ",
        "satellites[0].id 5 ",
        "satellites[0].elevation 40 deg",
        "satellites[0].azimuth 100 deg",
    ];
    assert_eq!(numbers(&sky), expected);
    assert_eq!(inspect::value(&sky, "satellites"), Some(Value::List(1)));
    assert_eq!((inspect::value(&sky, "signal_id"), inspect::value(&sky, "speed")), (Some(Value::Absent), None));
    assert_eq!(inspect::talker(&sky).unwrap().to_string(), "GP");

    let place = Message::decode(&sentence("$GPGLL,4330.0,S,01215.0,E,,,")).unwrap();
    assert_eq!(numbers(&place), ["latitude -43.5 deg", "longitude 12.25 deg"]);
    assert_eq!(inspect::value(&place, "latitude"), Some(Value::Minutes(Decimal::new(-2610, 0))));

    let mut scaled = ubx::NavDop::new();
    scaled.pdop = 125;
    assert!(numbers(&scaled).contains(&"pdop 1.25 ".into()));
    assert_eq!(inspect::value(&scaled, "pdop"), Some(Value::Integer(125)));
}

#[test]
fn a_message_is_built_by_name_or_refused_with_a_reason() {
    let interval = |value| Builder::new(schema("PCAS02")).with("interval", value);
    assert_eq!(interval("200").build::<Message>().unwrap().frame, b"$PCAS02,200*1D\r\n");

    let [forbidden, junk] = ["7", "x"].map(|value| interval(value).build::<Message>().unwrap_err());
    assert!(forbidden.is_forbidden() && !junk.is_forbidden() && junk.to_string().contains("interval"), "{junk}");
    assert_eq!(interval("7").unchecked().build::<Message>().unwrap().frame, sentence("$PCAS02,7"));
    assert!(interval("200").build::<ubx::Ubx>().is_err());
    assert!(inspect::describe(schema("PCAS02")).contains("interval"));
}

#[test]
fn buffered_events_keep_their_bytes_and_their_offsets() {
    let (bytes, mut buffer) =
        ([&b"noise"[..], &sentence("$PMTK001,220,3"), &sentence("$GPHDT,4.0,T")].concat(), EventBuffer::default());
    events(&bytes).for_each(|event| buffer.push(&event));
    let kept =
        buffer.iter().map(|event| (event.offset(), event.frame().map(|frame| FrameType::of(&frame).to_string())));
    assert_eq!(Vec::from_iter(kept), [(0, None), (5, Some("PMTK001".into())), (24, Some("GPHDT".into()))]);
    assert_eq!(buffer.bytes(), bytes);
}

#[test]
fn a_date_knows_its_calendar() {
    let date = |text: &str| text.parse::<Date>().unwrap();
    assert_eq!(["2024-02-29", "2023-02-29", "2100-02-29"].map(|text| date(text).exists()), [true, false, false]);
    assert_eq!(date("2024-03-01").days_since(date("2023-03-01")), 366);
}
