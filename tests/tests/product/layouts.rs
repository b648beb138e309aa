//! Binary messages that have several layouts.

use gnss_codec::{Codec, ErrorCode, rtcm, ubx};
use serde_json::json;

use crate::support::*;

#[test]
fn a_value_that_may_be_left_off_is_built_like_any_other() {
    assert_eq!(run("build CFG-PRT-POLL -p ubx port=uart1", b"").out, hex("b56206000100010822"));
    assert_eq!(run("build CFG-CFG -p ubx save=all devices=backup,flash", b"").out[18], 3);
    assert!(run("build CFG-PRT-POLL -p ubx --fields", b"").text().contains("port: one of i2c, uart1"));
}

#[test]
fn the_short_nav_pvt_of_u_blox_7_is_found_and_gives_a_fix() {
    let mut frame = [&hex("b56201075400")[..], &[0; 86]].concat();
    // A 3D fix within the limits, and a reserved byte that later receivers use for flags.
    frame[6 + 20..][..4].copy_from_slice(&[3, 0xC1, 0xEA, 9]);
    frame[6 + 28..][..4].copy_from_slice(&(-5_000_000_i32).to_le_bytes());
    gnss_codec::checksum::repair(&mut frame);
    assert_holds(&parse_lines(&run("decode --type NAV-PVT", &frame).out)[0], &json!({"type": "NAV-PVT-V14"}));
    assert_holds(
        &parse_lines(&run("fixes", &frame).out)[0],
        &json!({"fix": "3d", "latitude": -0.5, "satellites_used": 9}),
    );
}

#[test]
fn a_key_gives_the_size_of_its_value() {
    let item = |key, value| ubx::KeyValue::new().with_key(key).with_value(value);
    let set = |items: &[ubx::KeyValue]| ubx::CfgValSet::new().with_items(items.to_vec()).unwrap().to_vec();
    let frame = set(&[item(0x1074_0002, 1), item(0x3021_0001, 200), item(0x4052_0001, 115_200)]).unwrap();
    assert_eq!(frame[6..frame.len() - 2], hex("00010000020074100101002130c8000100524000c20100"));
    assert_eq!(set(&[item(0x2091_0007, 256)]).unwrap_err().path().to_string(), "items[0].value");
}

#[test]
fn both_drafts_of_a_qzss_message_are_read() {
    // One satellite, number 3, with the accuracy 9: after a count of six bits, and of four.
    for (count, alternate) in [("000001", None), ("0001", Some(&json!(true)))] {
        let bits = format!("{:012b}{}{count}0011001001", 1250, "0".repeat(49));
        let payload: Vec<u8> = (bits.as_bytes().chunks(8))
            .map(|byte| u8::from_str_radix(&format!("{:0<8}", str::from_utf8(byte).unwrap()), 2).unwrap())
            .collect();
        let found = record(&rtcm_frame(&payload));
        assert_eq!(found["fields"]["satellites"], json!([{"satellite": 3, "ura": 9}]));
        assert_eq!(found.pointer("/spelling/alternate"), alternate);
    }
    let lacking = rtcm::IgsIonosphere::new().with_layers([rtcm::IonosphereLayer::new()]).unwrap().to_vec().unwrap_err();
    assert_eq!((lacking.code(), lacking.field()), (ErrorCode::Missing, Some("cosines")));
}
