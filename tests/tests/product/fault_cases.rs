//! Inputs that once gave a wrong result. Each expectation restates the case's own right result.

use gnss_codec::nmea::{Gga, Gsa, SystemId};
use gnss_codec::{Codec, Decimal, Direction, ErrorCode, Message, Protocol, casic, unicore};
use gnss_codec_tests::shared;
use serde_json::{Value, json};

use crate::support::*;

const LAT: f64 = 43.358_333_333_3;
const LON: f64 = 12.579_166_666_7;

fn expected(id: &str) -> Value {
    let message = |fields: Value| json!([{"kind": "message", "fields": fields}]);
    let partial = |fields: Value| json!([{"kind": "invalid", "partial": fields}]);
    match id {
        "gsa-thirteen-satellites" => {
            message(json!({"satellites": (1..=13).collect::<Value>(), "pdop": 2.1, "hdop": 1.0, "vdop": 1.5}))
        }
        "gsa-thirteen-slots" => message(json!({"satellites": [1, 2, 3, 4, 5], "pdop": 2.1, "hdop": 1.0, "vdop": 1.5})),
        "minus-and-west" => message(json!({"latitude": LAT, "longitude": -2.579_166_666_67})),
        "minus-and-east" => partial(
            json!({"time": "10:15:30.200", "latitude": LAT, "longitude": null, "quality": "autonomous", "satellites_used": 12, "hdop": 1, "altitude": 0, "geoid_separation": 0}),
        ),
        "station-id-of-letters" => partial(
            json!({"time": "10:15:30.00", "latitude": LAT, "longitude": LON, "quality": "rtk_fixed", "satellites_used": 12, "hdop": 1, "altitude": 100, "geoid_separation": 0, "correction_age": 1, "station_id": null}),
        ),
        "speed-printed-from-a-double" => partial(
            json!({"latitude": LAT, "longitude": LON, "speed": "0.01943844492440605", "course": 90, "date": "2024-05-14"}),
        ),
        "altitude-nan" => partial(
            json!({"time": "10:15:30.00", "latitude": LAT, "longitude": LON, "quality": "autonomous", "satellites_used": 10, "hdop": 1.4, "altitude": null}),
        ),
        "placeholder-before-a-fix" => partial(
            json!({"time": "10:15:30.000", "latitude": null, "longitude": 0, "quality": "invalid", "satellites_used": 0, "altitude": 137, "geoid_separation": 13}),
        ),
        "vtg-without-letters" => partial(json!({"course": 120.5, "magnetic_course": null, "speed": null})),
        "star-without-digits" => message(json!({"latitude": LAT, "longitude": LON})),
        "query-with-closing-comma" => json!([{"kind": "message", "type": "PDTINFO-QUERY"}]),
        "line-without-dollar" => json!([{"kind": "skipped"}]),
        "ntrip-chunked" => json!([{"kind": "message", "type": "1005"}]),
        _ => panic!("no expectation for {id}"),
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_case_gives_its_right_result() {
    let cases = read_lines(shared("fault-cases.jsonl"));
    assert_eq!(cases.len(), 13);
    for case in cases {
        let id = case["id"].as_str().unwrap();
        let input = case["input"].as_str().map_or_else(|| hex(case["hex"].as_str().unwrap()), Vec::from);
        let decoded =
            run(if id == "star-without-digits" { "decode --allow-missing-checksum" } else { "decode" }, &input);
        assert_eq!(run("encode", &decoded.out).out, input, "{id}");
        let mut found = parse_lines(&decoded.out);
        match id {
            "line-without-dollar" => {
                assert!(decoded.err.contains('$') && !decoded.err.contains("--hex"), "{}", decoded.err)
            }
            "ntrip-chunked" => {
                assert!(decoded.err.contains("chunked"), "{}", decoded.err);
                found.retain(|record| record["kind"] != "skipped");
            }
            _ => assert_eq!(decoded.err, "", "{id}"),
        }
        assert_holds(&found.into(), &expected(id));
    }
}

#[test]
fn a_whole_vdop_after_an_odd_number_of_places_is_no_system_id() {
    for text in ["$GPGSA,A,3,04,05,06,,2.0,1.3,2", "$GPGSA,A,3,,,,,,,,,,,,2.0,1.3,2"] {
        let found = Gsa::decode(&sentence(text)).unwrap();
        assert_eq!(([found.pdop(), found.hdop(), found.vdop()], found.system_id), ([2.0, 1.3, 2.0].map(Some), None));
    }
}

#[test]
fn a_gsa_of_any_length_has_its_values_in_their_places() {
    let dilutions =
        [["2.1", "1.0", "1.5"], ["99.99", "99.99", "99.99"], ["", "", ""], ["", "1.2", ""], ["2.1", "1.0", ""]];
    for (places, filled) in (0..=32).flat_map(|places| [0, places / 2, places].map(|filled| (places, filled))) {
        for (dops, system) in dilutions.iter().flat_map(|dops| [None, Some(3)].map(|system| (dops, system))) {
            let ids: Vec<u16> = (1..=filled).collect();
            let mut fields: Vec<String> = ids.iter().map(|id| format!("{id:02}")).collect();
            fields.resize(places.into(), String::new());
            fields.extend(dops.map(String::from).into_iter().chain(system.map(|id: u8| id.to_string())));
            let frame = sentence(&format!("$GNGSA,A,3,{}", fields.join(",")));
            let found = Gsa::decode(&frame).unwrap();
            let stated = dops.map(|dop| dop.parse::<Decimal>().ok());
            // These bytes are also twelve places, no PDOP and an empty system id.
            if (places, system, dops) == (13, None, &["2.1", "1.0", ""]) && filled < 13 {
                continue;
            }
            assert_eq!(
                (&found.satellites[..], [found.pdop, found.hdop, found.vdop], found.system_id),
                (&ids[..], stated, system.map(SystemId)),
                "{}",
                frame.escape_ascii()
            );
            assert_eq!(record(&frame)["kind"], "message");
        }
    }
}

#[test]
fn a_minus_that_agrees_with_its_letter_is_kept() {
    let text = |longitude| sentence(&format!("$GPGGA,101530.00,-4321.5000,S,{longitude},1"));
    let fix = Gga::decode(&text("-0234.7500,W")).unwrap();
    assert_holds(&record(&text("-0234.7500,W"))["fields"], &json!({"latitude": -LAT, "longitude": -2.579_166_666_67}));
    assert_eq!(fix.with_longitude(2.5).unwrap().to_vec().unwrap(), text("0230.0000,E"));
    assert_eq!(record(&text("-00000.0000,W"))["fields"]["longitude"], 0.0);
    assert_eq!(record(&sentence("$GPRMC,,V,,,,,,,,-3.1,W"))["fields"]["magnetic_variation"], -3.1);
}

#[test]
fn every_unicore_query_may_end_in_a_comma() {
    let queries = gnss_codec_tests::typical(0).into_iter().filter(|sample| {
        let schema = sample.schema();
        (schema.protocol(), schema.direction()) == (Protocol::Unicore, Direction::Input)
            && schema.name().ends_with("-QUERY")
    });
    let checked = queries.map(|query| {
        let frame = String::from_utf8(query.to_vec().unwrap()).unwrap();
        let closed = sentence(&format!("{},", frame.split('*').next().unwrap()));
        assert_eq!((Message::decode(&closed), &record(&closed)["kind"]), (Ok(query), &json!("message")));
    });
    assert_eq!(checked.count(), 27);
    let empty = unicore::CfgSys::new().unchecked();
    assert_eq!(empty.to_vec().unwrap_err().code(), ErrorCode::Ambiguous);
}

/// Version 1 took these queries for settings and replies with no values.
#[test]
fn a_stored_record_of_a_query_with_a_comma_gives_its_bytes() {
    for (stored, text) in [
        (r#""PDTINFO","fields":{"product":{}},"spelling":{"count":1}"#, "$PDTINFO,"),
        (r#""CFGNMEA","fields":{"version":null}"#, "$CFGNMEA,"),
        (r#""CFGPRT","fields":{"port":"com1"},"unchecked":true,"spelling":{"count":2}"#, "$CFGPRT,1,"),
    ] {
        let encoded = run("encode", format!(r#"{{"protocol":"unicore","type":{stored}}}"#).as_bytes());
        assert_eq!(encoded.out, sentence(text), "{}", encoded.err);
    }
}

#[test]
fn a_setting_with_no_value_is_built_as_the_first_release_did() {
    assert_eq!(run("build CFGNMEA", b"").out, b"$CFGNMEA,*69\r\n");
}

#[test]
fn a_stored_record_of_a_misread_gsa_gives_its_bytes() {
    let stored = r#""kind":"message","protocol":"nmea","type":"GSA","talker":"GP","fields":{"selection":"automatic",
        "fix_type":"fix_3d","satellites":[4,5,6],"pdop":null,"hdop":2.0,"vdop":1.3,"system_id":null},
        "spelling":{"count":5,"extra":",1.5"}}"#;
    let encode = |len: usize| run("encode", format!(r#"{{"offset":0,"len":{len},{stored}"#).as_bytes());
    assert_eq!(encode(46).out, b"$GPGSA,A,3,04,05,06,,,,,,,,,,,2.0,1.3,1.5*1D\r\n");
    // This one was edited since.
    assert!(encode(47).err.contains("read back"));
}

#[test]
fn another_message_is_named() {
    let words = |error: gnss_codec::Error| {
        assert_eq!(error, ErrorCode::Unknown.into());
        error.to_string()
    };
    if !gnss_codec::__private::FAST {
        return assert!(!words(Gga::decode(&sentence("$GNRMC,,V")).unwrap_err()).contains("GNRMC"));
    }
    assert_eq!(words(Gga::decode(&sentence("$GNRMC,,V")).unwrap_err()), "the frame is another message, GNRMC");
    assert!(words(Message::decode(&sentence("$PXYZ_LONG_NAME")).unwrap_err()).ends_with(", PXYZ_LONG_NAME"));
    assert!(words(casic::NavPv::decode(&hex("bace0000060400000604")).unwrap_err()).ends_with(", 06-04"));
    assert!(words(Gga::decode(&rtcm_frame(&hex("3ED0"))).unwrap_err()).ends_with(", 1005"));
}
