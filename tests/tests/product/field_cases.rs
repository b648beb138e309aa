//! The cases that other parsers got wrong. Each expectation restates the case's own right result.

use gnss_codec::nmea::{Gsv, SystemId};
use gnss_codec::{Codec, Frame, Message, rtcm};
use gnss_codec_tests::shared;
use serde_json::{Value, json};

use crate::support::*;

const LAT: f64 = 43.358_333_333_3;
const LON: f64 = 12.579_166_666_7;

fn gsv(signal: impl Into<Value>, satellites: Value) -> Value {
    let satellite = |row: &Value| json!({"id": row[0], "elevation": row[1], "azimuth": row[2], "cn0": row[3]});
    json!({"type": "GSV", "fields": {"signal_id": signal.into(), "satellites": satellites.as_array().unwrap().iter().map(satellite).collect::<Value>()}})
}

fn fields(fields: Value) -> Value {
    json!({"kind": "message", "fields": fields})
}

fn here(mut more: Value) -> Value {
    (more["latitude"], more["longitude"]) = (LAT.into(), LON.into());
    fields(more)
}

fn skipped(len: usize) -> Value {
    json!({"kind": "skipped", "len": len})
}

fn station(id: u16) -> Value {
    fields(json!({"station_id": id, "x": 4_512_345.678_9, "y": -1_007_123.456_7, "z": 4_356_123.789}))
}

fn cells(rows: &[(u8, u8)]) -> Value {
    rows.iter().map(|(satellite, signal)| json!({"satellite": satellite, "signal": signal})).collect()
}

fn expected(id: &str) -> Value {
    let (none, fix) = (Value::Null, here(json!({})));
    match id {
        "gsv-zero-satellites-with-signal-id" => json!([gsv(1, json!([]))]),
        "gsv-partial-last-sentence-with-signal-id" => {
            json!([gsv(1, json!([[14, 33, 120, 41], [19, 8, 275, 22], [27, 61, 44, 45]]))])
        }
        "gsv-hex-signal-id" => json!([gsv(11, json!([[9, 47, 210, 43], [16, 22, 98, 31]]))]),
        "gsv-tracked-without-sky-position" => {
            json!([gsv(0, json!([[3, 12, 200, 19], [11, null, null, 38], [22, 58, 310, 44]]))])
        }
        "gsv-padded-with-empty-groups" => json!([gsv(none, json!([[71, 15, 20, null], [80, 42, 133, null]]))]),
        "gsv-fractional-values" => json!([gsv(none, json!([[5, 41.5, 123.4, 37.8], [18, 7, 301.9, 22]]))]),
        "gsv-two-trailing-fields" => {
            json!([gsv(0, json!([[4, null, null, 35], [12, null, null, 31], [21, 18, 140, 33], [26, null, null, 29]]))])
        }
        "gsv-bd-talker-three-digit-numbers" => json!([gsv(none, json!([[207, 44, 150, 39], [229, 17, 281, 30]]))]),
        "gsv-beidou-number-in-sbas-range" => json!([gsv(0, json!([[39, 52, 77, 42], [44, 23, 305, 36]]))]),
        "gsv-one-series-per-signal" => json!([
            gsv(1, json!([[4, 30, 100, 40], [10, 62, 220, 46], [26, 14, 330, 31]])),
            gsv(8, json!([[4, 30, 100, 37], [10, 62, 220, 48]]))
        ]),
        "talker-gq" => json!([gsv(1, json!([[3, 71, 165, 43]]))]),
        "talker-pq-looks-proprietary" => json!([gsv(none, json!([[6, 38, 112, 34], [13, 59, 247, 40]]))]),
        "gsa-repeated-per-system" => json!([
            fields(
                json!({"system_id": "gps", "satellites": [5, 13, 21, 24, 30], "pdop": 2.8, "hdop": 1.6, "vdop": 2.3})
            ),
            fields(json!({"system_id": "beidou", "satellites": []}))
        ]),
        "gsa-ten-slots" => json!([fields(
            json!({"selection": "automatic", "fix_type": "none", "satellites": [], "pdop": 99.99, "hdop": 99.99, "vdop": 99.99})
        )]),
        "rmc-nav-status-caution" => json!([here(
            json!({"status": "valid", "magnetic_variation": 3.1, "mode": "autonomous", "navigational_status": "caution"})
        )]),
        "rmc-nav-status-v-on-good-fix" => json!([here(
            json!({"status": "valid", "time": "10:15:30.50", "course": null, "navigational_status": "not_given"})
        )]),
        "rmc-mode-rtk-letters" => json!([here(json!({"mode": "rtk_fixed"})), here(json!({"mode": "rtk_float"}))]),
        "rmc-variation-direction-without-value" => json!([here(json!({"course": 88.25, "magnetic_variation": null}))]),
        "rmc-void-but-dated" => json!([fields(
            json!({"status": "void", "mode": "no_fix", "time": "10:15:30.00", "date": "2024-05-14", "latitude": null, "speed": null, "course": null})
        )]),
        "rmc-two-digit-year" => json!([fields(json!({"date": "1996-07-17", "magnetic_variation": -2}))]),
        "vtg-empty-including-unit-letters" => json!([fields(
            json!({"course": null, "magnetic_course": null, "speed": null, "speed_kmh": null, "mode": "no_fix"})
        )]),
        "gns-six-mode-letters" => json!([fields(
            json!({"modes": "NNNNNN", "satellites_used": 0, "hdop": 99.99, "time": null, "altitude": null, "navigational_status": "not_given"})
        )]),
        "gga-eight-decimals-over-82-bytes" => json!([fields(
            json!({"latitude": 43.358_539_094_5, "longitude": -112.579_423_869_8, "altitude": 215.482, "geoid_separation": -21.337, "correction_age": 3, "station_id": 42})
        )]),
        "gga-fix-without-altitude" => {
            json!([here(json!({"satellites_used": 3, "altitude": null, "geoid_separation": 44}))])
        }
        "gga-last-two-fields-missing" => json!([here(
            json!({"quality": "differential", "altitude": 23.6, "geoid_separation": null, "station_id": null})
        )]),
        "gga-plus-sign-and-zero-padding" => {
            json!([fields(json!({"altitude": 87, "hdop": 1.4, "geoid_separation": null, "station_id": 0}))])
        }
        "time-without-fraction" => json!([fields(json!({"time": "00:07:09"}))]),
        "corruption-with-valid-checksum" => {
            json!([{"kind": "invalid", "error": {"code": "syntax", "field": "latitude"}}])
        }
        "checksum-lower-case" => json!([fix]),
        "checksum-absent" => json!([{"reason": "missing-checksum"}]),
        "checksum-one-digit" => json!([{"reason": "checksum"}]),
        "logger-timestamp-prefix" => json!([skipped(13), fix, skipped(13), fix]),
        "foreign-binary-between-sentences" => json!([fix, {"protocol": "ubx", "len": 60}, fix]),
        "non-utf8-in-first-sentence" => json!([skipped(19), fix]),
        "proprietary-address-with-suffix" => {
            json!([fields(json!({"interval": 500})), {"kind": "message", "type": "PGRME"}, {"kind": "message", "type": "PUBX-00-QUERY"}])
        }
        "unicore-bare-ok" => json!([{"kind": "message", "type": "OK"}]),
        "casic-frame-among-nmea" => {
            json!([fix, {"len": 14, "type": "ACK-NACK", "fields": {"message": "mon_ver"}}, fix])
        }
        "casic-checksum-class-id-order" => json!([fields(json!({"interval": 500}))]),
        "rtcm-false-preamble" => json!([skipped(1), skipped(3), station(77), station(78)]),
        "rtcm-zero-length-frame" => json!([{"kind": "unknown", "type": "filler"}, station(77)]),
        "msm-sparse-cell-mask" => json!([fields(
            json!({"station_id": 77, "epoch": 209_748_000, "satellites": [{"rough_range": 0.25}, {"rough_range": 0.5}, {"rough_range": 0.75}], "cells": cells(&[(3, 2), (3, 10), (14, 2), (14, 24), (27, 2)])})
        )]),
        "msm-unassigned-signal-id" => json!([fields(
            json!({"day_of_week": 2, "epoch": 47_730_000, "cells": cells(&[(5, 2), (12, 2), (12, 18)])})
        )]),
        "rtcm-payload-shorter-than-masks" => {
            json!([{"kind": "invalid", "type": "1127", "error": {"code": "too-short", "field": "cells"}}])
        }
        "rtcm-1019-scale-and-units" => json!([fields(
            json!({"satellite": 14, "week": 266, "iode": 45, "toe": 216_000, "eccentricity": 0.007_812_5, "sqrt_a": 5153.5, "m0": -0.25, "omega0": 0.5, "i0": 0.3125, "omega": -0.5, "crs": -30, "crc": 250})
        )]),
        "ntrip-icy-line-without-blank-line" => json!([skipped(12), station(77)]),
        _ => panic!("no expectation for {id}"),
    }
}

/// What the records do not show.
fn check_more(id: &str, input: &[u8]) {
    match id {
        "checksum-absent" | "checksum-one-digit" => {
            let lenient = run("decode --allow-missing-checksum", input).out;
            assert_holds(&parse_lines(&lenient).into(), &json!([here(json!({"status": "valid"}))]));
            assert_eq!(run("encode", &lenient).out, input);
        }
        "gsv-two-trailing-fields" => assert!(Gsv::decode(input).unwrap().spelling.extra_fields().eq(["4"])),
        "gsv-bd-talker-three-digit-numbers" | "gsv-beidou-number-in-sbas-range" => {
            assert_eq!(Gsv::decode(input).unwrap().system(), Some(SystemId::BEIDOU))
        }
        "talker-gq" => assert_eq!(Gsv::decode(input).unwrap().system(), Some(SystemId::QZSS)),
        "talker-pq-looks-proprietary" => assert_eq!(Gsv::decode(input).unwrap().system(), None),
        "proprietary-address-with-suffix" => {
            let frames = gnss_codec::events(input).map(|event| event.frame().unwrap());
            assert!(frames.map(|frame: Frame<'_>| (frame.talker(), frame.fields().count())).eq([
                (None, 1),
                (None, 6),
                (None, 1)
            ]));
        }
        "msm-sparse-cell-mask" => {
            let cells = rtcm::Msm3::decode(input).unwrap().cells;
            let raw: Vec<_> = cells
                .iter()
                .map(|cell| (cell.pseudorange.unwrap(), cell.phase_range.unwrap(), cell.lock_time, cell.half_cycle))
                .collect();
            assert_eq!(
                raw,
                [
                    (100, 1000, 15, false),
                    (-200, -2000, 14, false),
                    (300, 3000, 13, true),
                    (-400, -4000, 12, false),
                    (500, 5000, 11, false)
                ]
            );
        }
        "msm-unassigned-signal-id" => {
            let Ok(Message::Rtcm(message)) = Message::decode(input) else { panic!() };
            let found: Vec<_> = message
                .observations()
                .map(|(system, one)| (system.signal_code(one.signal), one.cn0.unwrap(), one.channel.unwrap()))
                .collect();
            assert_eq!(found, [(Some("1C"), 45.0, 1), (Some("1C"), 40.5, -1), (None, 37.5, -1)]);
        }
        _ => {}
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_case_gives_its_right_result() {
    let cases = read_lines(shared("field-cases.jsonl"));
    assert_eq!(cases.len(), 45);
    for case in cases {
        let (id, input) = (
            case["id"].as_str().unwrap(),
            case["input"].as_str().map_or_else(|| hex(case["input_hex"].as_str().unwrap()), Vec::from),
        );
        assert_holds(&records(&input).into(), &expected(id));
        check_more(id, &input);
    }
}
