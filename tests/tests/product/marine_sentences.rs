//! Tag blocks, AIS and the sentences of boats.

use gnss_codec::marine::{TagBlock, TagGroup};
use gnss_codec::{Codec, ErrorCode, checksum};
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
