//! Values in users' own structs and format strings, and the messages that people read.

use std::fmt::Debug;

use gnss_codec::nmea::{Hdt, Quality, SatelliteInView, Status};
use gnss_codec::pcas::{Pcas02, Pcas04};
use gnss_codec::rtcm::{CodeBias, GpsCodeBiases};
use gnss_codec::{
    Codec, Date, Decimal, Group, Latin1, Latitude, List, Longitude, Message, Ragged, Talker, Text, Time, json,
};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

use crate::support::{command, parse_lines, rtcm_frame, run, sentence};

gnss_codec::code! {
    struct Slope(i8) { DOWN = -1, UP = 1 }
}
gnss_codec::words! {
    struct Turn(u32) { RIGHT = "CW" }
}
gnss_codec::flags! {
    struct Lamps(u8) { RED = 0, GREEN = 4 }
}

#[derive(Debug, Clone, Group)]
#[gnss(binary)]
struct Panel {
    lamps: Lamps,
    #[gnss(scale = 0.5)]
    heat: u8,
    #[gnss(invalid = 255)]
    fan: Option<u8>,
    gains: [f32; 2],
    #[gnss(count = 8)]
    slopes: List<Slope, 2>,
}

gnss_codec::impl_display!(Slope);
gnss_codec::impl_serde!(Slope, Turn, Lamps, Panel);

#[derive(Debug, Clone, Codec)]
enum Mine {
    Rate(Pcas02),
    Heading(Hdt),
}

fn parsed<T: std::str::FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

fn packed(value: &impl Serialize) -> Vec<u8> {
    postcard::to_slice(value, &mut [0; 8192]).unwrap().to_vec()
}

fn cbor(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

fn through_binary_formats<T: Serialize + DeserializeOwned>(value: &T) -> [T; 3] {
    [
        postcard::from_bytes(&packed(value)).unwrap(),
        bincode::deserialize(&bincode::serialize(value).unwrap()).unwrap(),
        ciborium::from_reader(&cbor(value)[..]).unwrap(),
    ]
}

#[track_caller]
fn spelt<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, text: &str) {
    assert_eq!(serde_json::to_string(&value).unwrap(), text);
    assert_eq!(serde_json::from_str::<T>(text).unwrap(), value);
    for back in through_binary_formats(&value) {
        // `Debug` shows trailing zeros, which `==` passes over.
        assert_eq!((format!("{back:?}"), &back), (format!("{value:?}"), &value));
    }
}

#[test]
fn a_precision_is_the_decimals_of_a_time() {
    let (time, whole): (Time, Time) = (parsed("07:15:59.9996"), parsed("07:15:56"));
    assert_eq!(format!("{time} {time:.0} {time:.3} {whole:.2}"), "07:15:59.9996 07:15:59 07:15:59.999 07:15:56.00");
    assert_eq!(format!("{time:.11}"), "07:15:59.99960000000");
    assert_eq!(format!("{time:>12.1}|{time:12.1}|{time:*^13.1}"), "  07:15:59.9|07:15:59.9  |*07:15:59.9**");
}

#[test]
fn a_precision_cuts_no_date_word_or_name() {
    assert_eq!(format!("{:>11.3}", parsed::<Date>("2024-05-14")), " 2024-05-14");
    assert_eq!(format!("{:3.1}|{:.1}|{:.1}", Talker::GN, Turn::RIGHT, Quality::RTK_FIXED), "GN |CW|rtk_fixed");
}

#[test]
fn codes_sort_by_number_and_show_their_names() {
    let mut codes = [Quality(77), Quality::RTK_FIXED, Quality::INVALID];
    codes.sort();
    assert_eq!(codes.map(|code| code.to_string()), ["invalid", "rtk_fixed", "77"]);
    assert_eq!(format!("{:5}|{:5}|", Slope::DOWN, Slope(-128)), "down |-128 |");
    assert!(Talker::GA < Talker::GP);
}

#[test]
fn a_list_iterates_by_value() {
    let list = List::<String, 4>::try_from_iter(["a".into(), "b".into()]).unwrap();
    assert_eq!(list.into_iter().rev().collect::<Vec<String>>(), ["b", "a"]);
}

#[test]
fn values_are_spelt_as_in_records_and_come_back_exactly() {
    spelt(parsed::<Time>("23:59:60.25"), r#""23:59:60.25""#);
    spelt(parsed::<Date>("2024-05-14"), r#""2024-05-14""#);
    spelt(Decimal::new(-80, 2), "-0.8");
    spelt(Decimal::new(12_345_678_901_234_567, 3), r#""12345678901234.567""#);
    spelt(Latitude::from_minutes(Decimal::new(-29_100, 1)).unwrap(), "-48.5");
    spelt(Longitude::from_degrees(179.25).unwrap(), "179.25");
    spelt(parsed::<Text<8>>("ANT"), r#""ANT""#);
    spelt(parsed::<Latin1<6>>("Zürich"), r#""Zürich""#);
    spelt(List::<_, 3>::try_from_iter([Quality::RTK_FIXED, Quality(77)]).unwrap(), r#"["rtk_fixed",77]"#);
    spelt((Status::VALID, Talker::GN, parsed::<Turn>("CCW")), r#"["valid","GN","CCW"]"#);
    spelt(Pcas04::decode(&sentence("$PCAS04,3")).unwrap().systems, r#"["gps","beidou"]"#);
}

#[test]
fn groups_are_spelt_as_in_records_and_come_back_exactly() {
    spelt(SatelliteInView::new().with_id(7), r#"{"id":7,"elevation":null,"azimuth":null,"cn0":null}"#);
    let biases = [CodeBias::new().with_signal(2).with_bias(-1.25).unwrap()];
    let row = GpsCodeBiases::new().with_satellite(7).with_biases(biases).unwrap();
    spelt(
        Ragged::<_, 2, 4>::try_from_iter([row]).unwrap(),
        r#"[{"satellite":7,"biases":[{"signal":2,"bias":-1.25}]}]"#,
    );

    let slopes = List::try_from_iter([Slope::DOWN]).unwrap();
    let panel = Panel { lamps: Lamps(0x81), heat: 81, fan: Some(3), gains: [1.0, f32::INFINITY], slopes };
    assert_eq!(packed(&panel), [0x81, 81, 1, 3, 0, 0, 0x80, 0x3F, 0, 0, 0x80, 0x7F, 1, 0xFF]);
    spelt(panel, r#"{"lamps":["red",128],"heat":40.5,"fan":3,"gains":[1.0,"Infinity"],"slopes":["down"]}"#);
}

#[test]
fn a_stored_value_that_its_type_cannot_hold_is_refused() {
    fn takes<T: DeserializeOwned>(parts: impl Serialize) -> bool {
        postcard::from_bytes::<T>(&packed(&parts)).is_ok()
    }
    let times = [(23, 9, 1), (24, 9, 1), (23, 10, 1), (23, 0, 200)];
    let taken =
        times.map(|(hour, fraction, decimals): (u8, u32, u8)| takes::<Time>((hour, [0_u8; 2], fraction, decimals)));
    assert_eq!(taken, [true, false, false, false]);
    assert_eq!([12_u8, 13].map(|month| takes::<Date>((2024_u16, month, 1_u8))), [true, false]);
    assert_eq!([17_u8, 18].map(|decimals| takes::<Decimal>((1_i64, decimals))), [true, false]);
    assert_eq!([5400_i64, 5401].map(|minutes| takes::<Latitude>((minutes, 0_u8))), [true, false]);
    assert_eq!(["ab", "abc"].map(takes::<Text<2>>), [true, false]);
    assert_eq!(["ab", "abc"].map(takes::<Latin1<2>>), [true, false]);
    assert_eq!([&[1_u8, 2][..], &[1, 2, 3]].map(takes::<List<u8, 2>>), [true, false]);
}

#[test]
fn a_program_keeps_its_own_impls() {
    gnss_codec::code! {
        #[derive(PartialOrd, Ord, Serialize, Deserialize)]
        struct Gear(u8) { LOW = 1 }
    }
    impl std::fmt::Display for Gear {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            write!(f, "gear {}", self.0)
        }
    }
    #[derive(Debug, Clone, Group, Serialize, Deserialize)]
    #[gnss(binary)]
    struct Drive {
        gear: Gear,
    }
    spelt(Drive { gear: Gear::LOW }, r#"{"gear":1}"#);
    assert_eq!(Gear::LOW.max(Gear(2)).to_string(), "gear 2");
}

/// A message as a user stores it.
#[derive(Serialize, Deserialize)]
struct Framed<M: Codec>(#[serde(with = "gnss_codec::as_frame")] M);

#[test]
fn every_message_goes_through_binary_formats() {
    for message in Message::samples(1, 1).map(Framed) {
        for Framed(back) in through_binary_formats(&message) {
            assert_eq!((back.to_vec(), &back), (message.0.to_vec(), &message.0));
        }
    }
    let mine = Framed(Mine::from(Pcas02::new().with_interval(200)));
    assert_eq!(packed(&mine), b"\x10$PCAS02,200*1D\r\n");
    assert_eq!(postcard::from_bytes::<Framed<Mine>>(&packed(&mine)).unwrap().0, mine.0);
    assert!(postcard::from_bytes::<Framed<Hdt>>(&packed(&mine)).is_err());
}

#[test]
fn a_message_in_cbor_is_its_record() {
    let rate = Pcas02::new().with_interval(200);
    let record = json!({"protocol": "pcas", "type": "PCAS02", "fields": {"interval": 200}});
    assert_eq!(ciborium::from_reader::<serde_json::Value, _>(&cbor(&rate)[..]).unwrap(), record);
    assert_eq!(ciborium::from_reader::<Pcas02, _>(&cbor(&rate)[..]).unwrap(), rate);
}

#[test]
fn firmware_stores_a_message_with_no_allocation() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Stored(Time, Latitude, #[serde(with = "gnss_codec::as_frame")] Message);

    let rate = Pcas02::new().with_interval(200).into();
    let (stored, mut buffer) = (Stored(parsed("07:15:56"), Latitude::from_degrees(48.5).unwrap(), rate), [0; 128]);
    let allocations = allocation_counter::measure(|| {
        let len = serde_json_core::to_slice(&stored, &mut buffer).unwrap();
        assert_eq!(&buffer[..len], br#"["07:15:56",48.5,"245043415330322c3230302a31440d0a"]"#);
        assert_eq!(serde_json_core::from_slice::<Stored>(&buffer[..len]).unwrap().0, stored);
        assert_eq!(postcard::from_bytes::<Stored>(postcard::to_slice(&stored, &mut buffer).unwrap()).unwrap(), stored);
    });
    assert_eq!(allocations.count_total, 0);
}

/// Input that would clear a terminal, turn its text round, or fill it.
fn unruly(len: usize) -> [String; 3] {
    ["\x1b[2J\u{9b}\u{202e}\r".into(), "§".repeat(len), "§\n\x1b".repeat(len / 8)]
}

#[track_caller]
fn assert_tame(message: &str) {
    assert!(!message.is_empty() && !message.contains(['\x1b', '\u{9b}', '\u{202e}', '\r']), "{message:?}");
    assert!(message.matches('§').count() < 260 && message.len() < 1500, "{} bytes", message.len());
}

#[test]
fn errors_of_records_escape_and_shorten_their_input() {
    for text in unruly(400_000) {
        let rate = |key: &str, value| {
            let mut record = json!({"protocol": "pcas", "type": "PCAS02", "fields": {"interval": 200}});
            record[key] = value;
            record.to_string()
        };
        let mut records = ["kind", "protocol", "type", "talker", "unchecked", "fields", "spelling"]
            .map(|key| rate(key, json!(text)))
            .to_vec();
        records.extend([rate(&text, json!(1)), rate("fields", json!({&text: 1})), rate("spelling", json!({&text: 1}))]);
        records.push(rate("fields", json!({"interval": text})));
        for record in &records {
            assert_tame(&json::Frames::<_, Message>::new(record.as_bytes()).next().unwrap().unwrap_err().to_string());
        }
        let refusal = run("encode", records.last().unwrap().as_bytes()).err;
        assert_tame(&refusal);
        assert!(refusal.contains("field `interval`") && refusal.contains("is not an integer"), "{refusal}");
    }
}

#[test]
fn errors_of_arguments_escape_and_shorten_them() {
    for text in unruly(20_000) {
        for template in [
            "@",
            "decode @",
            "decode --@",
            "decode --type @",
            "decode -f @",
            "schema @",
            "build PCAS02 @",
            "build PCAS02 interval=@",
        ] {
            let output = command().args(template.split(' ').map(|word| word.replace('@', &text))).output().unwrap();
            assert_tame(str::from_utf8(&output.stderr).unwrap());
        }
    }
}

#[test]
fn each_misspelt_type_is_reported() {
    let log = [sentence("$GPHDT,4.0,T"), sentence("$PGRME,1")].concat();
    let result = run("decode --type HDT,GGAA,pgrme,GSV,RMCC", &log);
    assert_eq!((result.code, parse_lines(&result.out).len()), (0, 2));
    let expected = "gnss-codec: unknown type `GGAA`; did you mean `GGA`?\n\
                    gnss-codec: unknown type `RMCC`; did you mean `RMC`?\n";
    assert_eq!(result.err, expected);
}

#[test]
fn a_lost_dollar_sign_is_named() {
    let line = &sentence("$GPZDA,101530.00,14,05,2024,00,00")[1..];
    for log in [line.to_vec(), [b"12:00:01 ", line].concat()] {
        let hint = run("decode", &log).err;
        assert!(hint.contains("dollar sign") && !hint.contains("--hex"), "{hint}");
    }
    assert!(run("decode", b"BA,CE,00,00,06,04\n").err.contains("--hex"));
}

#[test]
fn chunked_transfer_is_named() {
    // Eight bytes each: the first chunk holds one frame and half of the next.
    let frames = rtcm_frame(&[0xFA, 0x10]).repeat(2);
    let head = b"HTTP/1.1 200 OK\r\ntransfer-encoding: Chunked\r\n\r\n";
    let result = run("decode", &[head, &b"c\r\n"[..], &frames[..12], b"\r\n4\r\n", &frames[12..], b"\r\n"].concat());
    assert_eq!(parse_lines(&result.out).iter().filter(|record| record["type"] == "4001").count(), 1);
    assert!(result.err.contains("chunked transfer"), "{}", result.err);
    // A client that removed the chunk sizes may still have saved the headers.
    assert_eq!(run("decode", &[&head[..], &frames].concat()).err, "");
}
