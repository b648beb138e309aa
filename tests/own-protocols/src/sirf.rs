//! SiRF's binary protocol, whose checksum is a sum of bytes.

use std::process::Command;

use gnss_codec::{BinarySpelling, Codec, Event, Events, json};

use crate::support::records;

gnss_codec::framings! {
    SIRF: binary(
        protocol = "sirf", sync(0xA0, 0xA2), big_endian, header(length = 16), payload_id = 8,
        checksum = byte_sum(width = 15), covers = payload, end(0xB0, 0xB3), max_payload = 2047,
    );
}

/// Message 41: the geodetic position.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = SIRF, id(41), name = "GEODETIC", size = 91)]
struct Geodetic {
    faults: u16,
    solution: u16,
    week: u16,
    #[gnss(scale = 0.001, unit = "s")]
    time_of_week: u32,
    year: u16,
    month: u8,
    day: u8,
    hour: u8,
    minute: u8,
    #[gnss(scale = 0.001, unit = "s")]
    second: u16,
    satellite_mask: u32,
    #[gnss(scale = 1e-7, unit = "deg")]
    latitude: i32,
    #[gnss(scale = 1e-7, unit = "deg")]
    longitude: i32,
    #[gnss(scale = 0.01, unit = "m")]
    height: i32,
    #[gnss(scale = 0.01, unit = "m")]
    altitude: i32,
    datum: u8,
    #[gnss(scale = 0.01, unit = "m/s")]
    ground_speed: u16,
    #[gnss(scale = 0.01, unit = "deg")]
    course: u16,
    rates: [i16; 3],
    errors: [u32; 3],
    speed_error: u16,
    clock: [i32; 4],
    distance: u32,
    distance_and_heading_errors: [u16; 2],
    satellites_used: u8,
    #[gnss(scale = 0.2)]
    hdop: u8,
    mode: u8,
    spelling: BinarySpelling,
}

fn capture(name: &str) -> String {
    format!("{}/../../../shared/captures/sirf/{name}", env!("CARGO_MANIFEST_DIR"))
}

#[test]
#[ignore = "needs ../shared"]
fn every_frame_of_the_captures_is_found_and_comes_back() {
    // Counted by their markers and lengths alone.
    for (name, frames, positions) in [("bu303-moving.log", 65, 11), ("sirfstarv.log", 495, 59)] {
        let log = std::fs::read(capture(name)).unwrap();
        let lines = records::<Geodetic>(&log, 7);
        assert_eq!(lines.matches(r#""protocol":"sirf""#).count(), frames);
        assert_eq!(lines.matches(r#""kind":"message""#).count(), positions);
        assert!(json::Frames::<_, Geodetic>::new(lines.as_bytes()).flat_map(Result::unwrap).eq(log));
    }
}

#[test]
#[ignore = "needs ../shared and gpsdecode"]
fn message_41_gives_gpsdecodes_positions() {
    let path = capture("sirfstarv.log");
    let reports = Command::new("gpsdecode").stdin(std::fs::File::open(&path).unwrap()).output().unwrap().stdout;
    let (reports, log) = (String::from_utf8(reports).unwrap(), std::fs::read(path).unwrap());
    let frames = Events::<Geodetic>::for_set(&log).filter_map(Event::frame);
    let fixes = Vec::from_iter(frames.filter_map(|frame| frame.decode::<Geodetic>().ok()));
    assert_eq!(fixes.len(), 59);
    let is_reported = |fix: &&Geodetic| {
        let (latitude, longitude, height, altitude) = (fix.latitude(), fix.longitude(), fix.height(), fix.altitude());
        reports.contains(&format!(
            r#""lat":{latitude:.9},"lon":{longitude:.9},"altHAE":{height:.4},"altMSL":{altitude:.4}"#
        ))
    };
    let others = (1..).zip(&fixes).filter(|(_, fix)| !is_reported(fix)).map(|(number, _)| number);
    // From the 15th to the 23rd the fix is 2D or lost, and gpsd does not take its heights. The last cycle is cut off.
    assert_eq!(Vec::from_iter(others), [15, 16, 17, 18, 19, 20, 21, 22, 23, 59]);
}

#[test]
fn the_sum_keeps_fifteen_bits() {
    // 130 times 255 is 0x817E.
    let frame = |sum: [u8; 2]| [&[0xA0, 0xA2, 0, 130][..], &[0xFF; 130], &sum, &[0xB0, 0xB3]].concat();
    let is_found = |sum| gnss_codec::Frame::parse_for::<Geodetic>(&frame(sum)).is_ok();
    assert_eq!([[0x01, 0x7E], [0x81, 0x7E]].map(is_found), [true, false]);
    assert_eq!(crate::support::leave_vectors::<Geodetic>("sirf"), 1 + 4);
}
