//! Tag blocks, UBX, the drafts of RTCM, and names that protocols share.

use gnss_codec::marine::{TagBlock, TagGroup};
use gnss_codec::{Codec, ErrorCode, checksum, rtcm, ubx};
use serde_json::json;

use crate::support::*;

fn block(tags: &str) -> Vec<u8> {
    let mut frame = format!("\\{tags}*00\\").into_bytes();
    checksum::repair(&mut frame);
    frame
}

#[test]
fn tags_are_read_in_any_order_and_keep_it() {
    let found = record(&block("q:u,c:1418169601,s:a,g:1-2-0136,s:b,T:2014-12-10 00.00.01"));
    let fields = json!({"group": {"line": 1, "lines": 2, "id": 136}, "source": "a", "time": 1_418_169_601, "others": "q:u,s:b,T:2014-12-10 00.00.01"});
    assert_holds(&found, &json!({"type": "TAG", "fields": fields, "spelling": {"order": "?csg??"}}));
    assert_holds(&record(&block("c:x")), &json!({"kind": "invalid", "error": {"code": "syntax", "field": "time"}}));
    assert_holds(&record(&block("s:a,,c:1")), &json!({"kind": "invalid", "error": {"field": "separators"}}));

    let group = TagGroup::new().with_line(1).with_lines(2).with_id(7);
    let built = TagBlock::new().with_time(5).with_group(group).with_source("base").unwrap();
    assert_eq!(built.to_vec().unwrap(), block("g:1-2-7,s:base,c:5"));
    assert_eq!(built.clone().with_others("d:x").unwrap().to_vec().unwrap_err().code(), ErrorCode::Ambiguous);
    assert_eq!(built.with_source("a,c:6").unwrap().to_vec().unwrap_err().code(), ErrorCode::Character);
}

#[test]
fn text_cannot_end_its_tag_block() {
    let refused = run(r"build TAG text=a\b", b"");
    assert!(refused.code == 1 && refused.out.is_empty() && refused.err.contains("TAG: text: "), "{}", refused.err);
    assert!(gnss_codec::Message::decode(&block(r"t:a\b")).is_err());
}

#[test]
fn an_ais_sentence_is_built_with_its_own_talker() {
    assert!(run("build VDM sentences=1", b"").text().starts_with("!AIVDM,1,"));
}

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

#[test]
fn a_shared_name_means_casic_unless_ubx_is_named() {
    assert_eq!(run("build CFG-RATE interval=500", b"").out, hex("bace04000604f4010000f8010604"));
    assert_eq!(run("build CFG-RATE -p ubx interval=200", b"").out, hex("b56206080600c80001000100de6a"));
    let protocols = |args| {
        parse_lines(&run(args, b"").out)[0]["messages"]
            .as_array()
            .unwrap()
            .iter()
            .map(|message| message["protocol"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [protocols("schema NAV-DOP"), protocols("schema NAV-DOP -p ubx"), protocols("schema NAV-PVT")],
        [["casic"], ["ubx"], ["ubx"]]
    );
}

#[test]
fn a_sentence_is_found_with_or_without_its_talker() {
    let log = [sentence("$IIXYZ,1"), sentence("$WIMWV,297.8,R,0.0,N,A"), sentence("$IIMWV")].concat();
    for (types, count) in [("XYZ", 1), ("iixyz", 1), ("MWV", 2), ("WIMWV", 1), ("MWV,IIMWV", 2)] {
        let found = run(&format!("decode --type {types}"), &log);
        assert_eq!((found.text().lines().count(), &*found.err), (count, ""), "{types}");
    }
}

#[test]
fn sentences_that_only_the_nmea_crate_has_agree_with_it() {
    use ::nmea::ParseResult::{ALM, DBK, DBS, MDA};
    // Its general parser does not reach the one for DBS.
    let parse = |text: &str| match ::nmea::parse_nmea_sentence(text).unwrap() {
        sentence if text.contains("DBS") => ::nmea::sentences::parse_dbs(sentence).map(DBS).ok(),
        _ => ::nmea::parse_str(text).ok(),
    };
    let mut compared = 0;
    for sample in gnss_codec_tests::typical(0)
        .iter()
        .filter(|sample| ["ALM", "DBK", "DBS", "MDA"].contains(&sample.schema().name()))
    {
        let frame = sample.to_vec().unwrap();
        let wide = |value: Option<f32>| value.map(f64::from);
        let theirs = match parse(str::from_utf8(&frame).unwrap().trim_end()).unwrap() {
            DBK(depths) => {
                json!({"depth_feet": depths.depth_feet, "depth": depths.depth_meters, "depth_fathoms": depths.depth_fathoms})
            }
            DBS(depths) => {
                json!({"depth_feet": depths.water_depth_feet, "depth": depths.water_depth_meters, "depth_fathoms": depths.water_depth_fathoms})
            }
            MDA(air) => json!({
                "pressure_inches": wide(air.pressure_in_hg), "pressure": wide(air.pressure_bar), "air_temperature": wide(air.air_temp_deg),
                "water_temperature": wide(air.water_temp_deg), "relative_humidity": wide(air.rel_humidity), "absolute_humidity": wide(air.abs_humidity),
                "dew_point": wide(air.dew_point), "direction_true": wide(air.wind_direction_true), "direction_magnetic": wide(air.wind_direction_magnetic),
                "speed_knots": wide(air.wind_speed_knots), "speed": wide(air.wind_speed_ms),
            }),
            ALM(orbit) => json!({
                "sentences": orbit.total_number_of_messages, "sentence": orbit.sentence_number, "satellite": orbit.satellite_prn_number,
                "week": orbit.gps_week_number, "health": orbit.sv_health, "eccentricity": orbit.eccentricity, "reference_time": orbit.almanac_reference_time,
                "inclination": orbit.inclination_angle, "right_ascension_rate": orbit.rate_of_right_ascension, "sqrt_a": orbit.root_of_semi_major_axis,
                "perigee": orbit.argument_of_perigee, "ascending_node": orbit.longitude_of_ascension_node, "mean_anomaly": orbit.mean_anomaly,
                "af0": orbit.f0_clock_parameter, "af1": orbit.f1_clock_parameter,
            }),
            other => panic!("{other:?}"),
        };
        assert!(holds(&record(&frame)["fields"], &theirs, 1e-6), "{theirs} for {}", frame.escape_ascii());
        compared += 1;
    }
    assert_eq!(compared, 4);
}
