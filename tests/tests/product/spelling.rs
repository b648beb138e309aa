//! The neighbours of real receivers' quirks: each reads as the plain sentence does, and comes back as it was.

use gnss_codec::nmea::Gga;
use gnss_codec::{Codec, ErrorCode, Message};
use serde_json::json;

use crate::support::*;

#[test]
fn odd_spellings_give_the_plain_values() {
    for (plain, odd) in [
        (
            "$GPHDT,4.0,T",
            &["$GPHDT,+004.000,T", "$GPHDT,4,t", "$GPHDT,4.,", "$GPHDT, 4.0 , T", "$GPHDT,4.0", "$GPHDT,4.0,T,1,,x"][..],
        ),
        ("$GPHDT,0.0,T", &["$GPHDT,-0.0,T", "$GPHDT,.0,T"]),
        ("$GPGLL,4321.5,S,01234.75,W,235960.00,A", &["$GPGLL,4321.500000,s,1234.75,w,235960,A,"]),
        ("$GPRMC,,V,,,,,,,,,", &["$GPRMC,,V,,N,,E,,,000000,,E", "$GPRMC,,V"]),
        (
            "$GPGSA,A,3,05,13,,,,,,,,,,,2.8,1.6,2.3",
            &[
                "$GPGSA,A,3,5,13,2.8,1.6,2.3",
                "$GPGSA,A,3,,05,,13,,,,,,,,,2.8,1.6,2.3,1.1",
                "$GPGSA,A,3,05,13,,,,,,,,,,,,,,,,,,,,,,,2.8,1.6,2.3",
            ],
        ),
        (
            "$GPGSV,1,1,01,05,41,123,",
            &["$GPGSV,1,1,01,05,41,123", "$GPGSV,1,1,1,,,,,5,41,123,,", "$GPGSV,1,1,01,05,41.0,123.00,,,,,"],
        ),
        ("$CFGSYS,h55155", &["$CFGSYS,H55155", "$CFGSYS,348501", "$CFGSYS,h00055155"]),
        ("$CFG,MASK,BDS,22", &["$CFG MASK BDS 22", "$CFG, MASK, BDS, 22"]),
        (
            "#CFG,QRY,TIMING,POS,ok!",
            &["#CFG,QRY,TIMING,POS, ok!", "#CFG,QRY,TIMING,POS ok!", "#CFG,QRY,TIMING,POS,ok! ,"],
        ),
        ("$INSPVA,,,40.1,116.2", &["$INSPVA,,,116.2,40.1"]),
        ("$ENVINFOA,2338", &["$ENVINFO,2338"]),
    ] {
        for odd in odd {
            assert_eq!(Message::decode(&sentence(odd)), Ok(Message::decode(&sentence(plain)).unwrap()), "{odd}");
            assert_eq!(record(&sentence(odd))["kind"], "message");
        }
    }
}

#[test]
fn junk_is_refused_and_its_field_named() {
    for (text, code, field) in [
        ("$GPHDT,4.0.1,T", "syntax", "heading"),
        ("$GPHDT,4e1,T", "syntax", "heading"),
        ("$GPHDT,4.0,M", "syntax", "heading"),
        ("$GPGLL,4361.0,N", "out-of-range", "latitude"),
        ("$GPGLL,9100.0,N", "out-of-range", "latitude"),
        ("$GPGLL,4321.5,E", "syntax", "latitude"),
        ("$GPGLL,4321.5,", "syntax", "latitude"),
        ("$GPZDA,246000", "out-of-range", "time"),
        ("$GPZDA,,256", "out-of-range", "day"),
        ("$GPZDA,,1.5", "syntax", "day"),
        ("$GPGSV,1,1,01,05,4x,123,", "syntax", "elevation"),
        ("$PCAS02,", "missing", "interval"),
    ] {
        assert_holds(&record(&sentence(text)), &json!({"kind": "invalid", "error": {"code": code, "field": field}}));
    }
}

#[test]
fn changing_one_field_changes_only_its_bytes() {
    let text = |altitude| sentence(&format!("$GPGGA,101530,4321.5000,N,01234.7500,E,1,7,01.4,{altitude},M,,m"));
    let fix = Gga::decode(&text("+00087")).unwrap();
    assert_eq!(fix.clone().with_altitude(123).unwrap().to_vec().unwrap(), text("+00123"));
    assert_eq!(fix.clone().with_altitude(-0.25).unwrap().to_vec().unwrap(), text("-00000.25"));
    assert_eq!(fix.with_latitude(90.5).unwrap_err().code(), ErrorCode::OutOfRange);
}

#[test]
fn the_manuals_spelling_needs_no_note() {
    let found = record(b"$GNGGA,071556.000,3149.29103,N,11706.92916,E,1,21,0.7,75.7,M,-5.0,M,,*69\r\n");
    assert_eq!(found.get("spelling"), None);
}

#[test]
fn computed_floats_round_to_the_manuals_decimals() -> Result<(), gnss_codec::Error> {
    let time: gnss_codec::Time = "23:59:59.99972".parse()?;
    let fix = Gga::new()
        .with_time(time)
        .with_latitude(100.0 / 3.0 + 1e-3 / 7.0)?
        .with_hdop(2.0 / 3.0)?
        .with_altitude(-0.25)?;
    assert_eq!(fix.rounded().to_vec()?, sentence("$GPGGA,235959.999,3320.00857,N,,,,,0.7,-0.3,M,,M,,"));
    let satellite = gnss_codec::nmea::SatelliteInView::new().with_id(5).with_elevation(41.5)?.with_azimuth(7.49)?;
    let sky = Message::from(gnss_codec::nmea::Gsv::new().with_satellites([satellite])?);
    assert_eq!(sky.rounded().to_vec()?, sentence("$GPGSV,,,,05,42,007,"));
    Ok(())
}

#[test]
fn a_record_is_what_serde_json_writes_for_its_message() {
    for frame in Message::samples(3, 2).map(|sample| sample.to_vec().unwrap()) {
        let event = gnss_codec::events(&frame).allow_missing_checksum().next().unwrap();
        let (message, mut line) = (event.frame().unwrap().decode::<Message>().unwrap(), Vec::new());
        gnss_codec::json::write_event::<Message>(&event, &mut line);
        let rest = serde_json::to_string(&message).unwrap();
        let expected = format!("{{\"offset\":0,\"len\":{},\"kind\":\"message\",{}\n", frame.len(), &rest[1..]);
        assert_eq!(String::from_utf8(line).unwrap(), expected);
    }
}
