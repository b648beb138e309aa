//! The captures of NovAtel, Unicore UM980, Septentrio, Quectel and other receivers, of which the main messages are declared.

use gnss_codec_tests::{PARTLY_TYPED_FOLDERS, captures, shared};
use serde_json::{Value, json};

use crate::support::*;

fn capture(path: &str) -> Vec<u8> {
    std::fs::read(shared("captures").join(path)).unwrap()
}

fn fixes(log: &[u8]) -> Vec<Value> {
    parse_lines(&run("fixes", log).out)
}

/// The CRC of NovAtel and Unicore, bit by bit.
fn crc32(bytes: &[u8]) -> u32 {
    let step = |crc: u32, _| crc >> 1 ^ if crc & 1 == 1 { 0xEDB8_8320 } else { 0 };
    bytes.iter().fold(0, |crc, byte| (0..8).fold(crc ^ u32::from(*byte), step))
}

/// The CRC of SBF, bit by bit.
fn crc16(bytes: &[u8]) -> u16 {
    let step = |crc: u16, _| crc << 1 ^ if crc >> 15 == 1 { 0x1021 } else { 0 };
    bytes.iter().fold(0, |crc, byte| (0..8).fold(crc ^ u16::from(*byte) << 8, step))
}

fn fletcher(bytes: &[u8]) -> [u8; 2] {
    bytes.iter().fold([0_u8; 2], |[a, b], byte| [a.wrapping_add(*byte), b.wrapping_add(a.wrapping_add(*byte))])
}

/// The length of the sound frame that these bytes start with, judged without the codec. A line's ending is left out.
fn sound_frame(bytes: &[u8]) -> Option<usize> {
    let number = |at: usize| Some(usize::from(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?)));
    let with_crc32 = |len: usize| (crc32(bytes.get(..len + 4)?) == 0).then_some(len + 4);
    match *bytes {
        [0xAA, 0x44, 0x12, header_len, ..] => with_crc32(usize::from(header_len) + number(8)?),
        [0xAA, 0x44, 0x13, payload_len, ..] => with_crc32(12 + usize::from(payload_len)),
        [0xAA, 0x44, 0xB5, ..] => with_crc32(24 + number(6)?),
        [b'$', b'@', ..] => number(6).filter(|len| bytes.get(4..*len).map(|rest| crc16(rest).into()) == number(2)),
        [0xB5, 0x62, ..] => {
            let (covered, sum) = bytes.get(2..8 + number(4)?)?.split_last_chunk()?;
            (fletcher(covered) == *sum).then_some(covered.len() + 4)
        }
        [start @ (b'$' | b'#' | b'%'), ..] => {
            let star = 1 + bytes[1..].iter().position(|byte| !(b' '..=b'~').contains(byte) || b"*$".contains(byte))?;
            let xor = bytes[1..star].iter().fold(0, |sum, byte| sum ^ byte);
            let trailers =
                [format!("*{:08x}", crc32(&bytes[1..star])), format!("*{xor:02X}"), format!("*{:02X}", xor ^ start)];
            trailers
                .iter()
                .find(|trailer| bytes[star..].starts_with(trailer.as_bytes()))
                .map(|trailer| star + trailer.len())
        }
        _ => None,
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_sound_frame_is_found_and_comes_back() {
    let (mut sound, mut invalid) = (0, Vec::new());
    for (name, bytes) in PARTLY_TYPED_FOLDERS.into_iter().flat_map(captures) {
        let decoded = run("decode", &bytes);
        assert!(run("encode", &decoded.out).out == bytes, "{name}");
        let (records, mut offset) = (parse_lines(&decoded.out), 0);
        while offset < bytes.len() {
            let len = sound_frame(&bytes[offset..]);
            let is_found = || records.iter().any(|record| record["offset"] == offset && record["kind"] != "skipped");
            assert!(len.is_none() || is_found(), "{name} at {offset}");
            sound += usize::from(len.is_some());
            offset += len.unwrap_or(1);
        }
        invalid.extend(records.iter().filter(|record| record["kind"] == "invalid").map(|_| name.clone()));
    }
    assert!(sound > 3800, "{sound}");
    // With no fix, this receiver gives a latitude of 89 degrees and 60 minutes.
    assert_eq!(invalid, ["mtk-3301.log"; 12]);
}

#[test]
#[ignore = "needs ../shared"]
fn nearly_all_ubx_frames_are_typed() {
    let mut frames = Vec::from_iter(captures("ubx-more").iter().flat_map(|(_, bytes)| records(bytes)));
    frames.retain(|record| record["protocol"] == "ubx");
    let typed = frames.iter().filter(|record| record["kind"] == "message").count();
    assert!(100 * typed >= 97 * frames.len() && typed > 1000, "{typed} of {}", frames.len());
}

#[test]
#[ignore = "needs ../shared"]
fn both_forms_of_the_um980s_logs_give_the_epochs_that_its_text_states() {
    let log = capture("unicore-n4/satpulse-um980-bestnav.bin");
    let [ascii, binary] = ["A", "B"]
        .map(|form| fixes(&run(&format!("decode --format raw --type BESTNAV{form},RECTIME{form}"), &log).out));
    assert!(ascii.len() == 2 && ascii == binary && ascii == fixes(&log), "{ascii:?}\n{binary:?}");
    let stated = json!({
        "date": "2026-04-04", "time": "06:50:56.000", "fix": "3d", "latitude": 13.731803151, "longitude": 100.644725276,
        "altitude": 10.8046, "height": -20.0263, "speed": 0.0051, "course": 9.232753, "climb": -0.0082, "satellites_used": 28,
    });
    assert_holds(&ascii[0], &stated);
}

#[test]
#[ignore = "needs ../shared"]
fn the_lg290ps_own_sentences_give_the_epoch_that_they_state() {
    let stated = json!({
        "date": "2026-09-29", "time": "16:29:02.000", "fix": "3d", "latitude": 13.73182874, "longitude": 100.64474168,
        "altitude": 10.075, "height": -20.775, "hdop": 0.41, "vdop": 0.75, "pdop": 0.85, "satellites_used": 34,
    });
    assert_holds(fixes(&capture("quectel/satpulse-lg290p.nmea")).last().unwrap(), &stated);
}

/// tests/outside compares the epochs of the binary logs with what their makers' decoders read.
#[test]
#[ignore = "needs ../shared"]
fn each_receivers_log_gives_a_report() {
    for (path, day, message) in [
        ("novatel/oem7-bestpos.gps", "2020-12-04", "BESTPOSB"),
        ("novatel/oemv-2009.gps", "2009-12-18", "BESTPOSB"),
        ("unicore-n4/satpulse-um980-bestnav.bin", "2026-04-04", "BESTNAVA"),
        ("quectel/satpulse-lg290p.nmea", "2026-09-29", "PQTMPVT"),
        ("sbf/sbfparser-log.sbf", "2025-04-01", "PVTGeodetic"),
    ] {
        let report = run("report --out -", &capture(path));
        let has_all = [day, message, "<dt>First fix</dt>", "<svg"].iter().all(|part| report.text().contains(part));
        assert!(report.code == 0 && has_all, "{path}: {}", report.err);
    }
}
