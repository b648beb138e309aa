//! What is left of a sentence with a bad field.

use gnss_codec::__private::sample::{Entropy, Rng};
use gnss_codec::nmea::{Gga, Gsa};
use gnss_codec::{Codec, Decimal, ErrorCode, Message, TextSpelling, pcas};
use serde_json::{Value, json};

use crate::laws::partial::{has_quoted_comma, is_right_or_absent};
use crate::support::*;

const JUNK: [&str; 8] = ["nan", "1z", "--", "1.2.3", "1e5", "?", "0x", "99999999999999999999999999999999"];

fn partial(text: &str) -> Value {
    let found = record(&sentence(text));
    assert_eq!(found["kind"], "invalid", "{text}");
    found["partial"].clone()
}

#[test]
fn junk_in_any_field_of_any_sample_leaves_each_value_right_or_absent() {
    let (mut rng, mut invalid, mut kept) = (Rng::new(11), 0, 0);
    for sample in Message::samples(5, 2).filter(|sample| sample.schema().is_text()) {
        let frame = sample.to_vec().unwrap();
        if frame.len() > 900 || frame[0] == b'\\' || has_quoted_comma(&frame) {
            continue;
        }
        let original = record(&frame);
        let fields: Vec<&str> =
            str::from_utf8(&frame).unwrap().split(['*', '\r', '\n']).next().unwrap().split(',').collect();
        let trailer = &frame[fields.join(",").len()..];
        for at in 1..fields.len() {
            let mut fields = fields.clone();
            let was_empty =
                std::mem::replace(&mut fields[at], JUNK[rng.up_to(JUNK.len() as u64 - 1) as usize]).is_empty();
            let mut changed = [fields.join(",").as_bytes(), trailer].concat();
            gnss_codec::checksum::repair(&mut changed);
            let found = records(&changed).remove(0);
            if found["kind"] != "invalid" || ["protocol", "type"].iter().any(|key| found[key] != original[key]) {
                continue;
            }
            let partial = &found["partial"];
            assert!(partial.is_object(), "{found}");
            assert!(is_right_or_absent(partial, &original["fields"]), "{}\n{partial}\n{original}", fields.join(","));
            invalid += 1;
            kept += usize::from(was_empty || partial.as_object().unwrap().values().any(|value| !value.is_null()));
        }
    }
    assert!(invalid > 8000 && kept * 10 > invalid * 9, "{kept} of {invalid}");
}

#[test]
fn a_field_too_many_in_a_list_gives_no_shifted_item() {
    let found = partial("$IIXDR,A,0.5,D,HEEL,C,C,10.7,C,AIRTEMP,P,1.026,B,BARO");
    assert_eq!(found, json!({"transducers": [{"quantity": "angle", "value": 0.5, "unit": "D", "name": "HEEL"}]}));
}

#[test]
fn a_dropped_or_split_field_of_a_fix_gives_no_wrong_value() {
    let text = "$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87.5,M,44.2,M,2.5,0042";
    let (original, fields) = (record(&sentence(text)), text.split(',').collect::<Vec<_>>());
    // Behind the last letter, nothing shows a shift.
    for at in 1..12 {
        let dropped = [&fields[..at], &fields[at + 1..]].concat().join(",");
        let split = [&fields[..at], &[&*fields[at].replace('.', ",")], &fields[at + 1..]].concat().join(",");
        for changed in [dropped, split].into_iter().filter(|changed| changed != text) {
            let found = partial(&changed);
            // A time that has lost its decimals is still the right second.
            let found = if at == 1 { json!({"latitude": found["latitude"], "hdop": found["hdop"]}) } else { found };
            assert!(is_right_or_absent(&found, &original["fields"]), "{changed}: {found}");
        }
    }
    assert_holds(
        &partial("$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87,5,M,44,2,M,,"),
        &json!({"quality": "autonomous", "satellites_used": 10, "hdop": 1.4, "altitude": null, "geoid_separation": null}),
    );
}

#[test]
fn a_value_in_another_unit_is_absent() {
    assert_eq!(partial("$GPHDT,4.5,M"), json!({"heading": null}));
}

#[test]
fn too_many_digits_are_rounded() {
    let found = partial(
        "$GPRMC,101530.1234567896,A,4321.99999999999,S,01234.75,E,0.019438444924406047,359.9999999999999999,140524",
    );
    assert_holds(
        &found,
        &json!({"time": "10:15:30.123456790", "latitude": -(43.0 + 22.0 / 60.0), "speed": "0.01943844492440605", "course": 360, "date": "2024-05-14"}),
    );
    assert_eq!(partial("$GPZDA,235959.9999999999")["time"], "23:59:59.999999999");
}

#[test]
fn a_junk_item_keeps_its_position_in_a_record_and_leaves_a_typed_list() {
    let text = "$GPGSA,A,3,05,x,21,,,,,,,,,,2.8,1.6,2.3";
    assert_holds(&partial(text), &json!({"satellites": [5, null, 21], "pdop": 2.8, "vdop": 2.3}));
    let typed = Gsa::decode_partial(&sentence(text)).unwrap();
    assert_eq!(typed.message.satellites, [5, 21]);
    assert_eq!(typed.faults()[0].to_string(), "GSA: satellites[1]: malformed value");
    assert_holds(
        &partial("$GPGSV,1,1,02,05,4x,123,40,07,12,300,nan,1"),
        &json!({"satellites": [{"id": 5, "elevation": null, "cn0": 40}, {"id": 7, "azimuth": 300, "cn0": null}], "signal_id": 1}),
    );
}

#[test]
fn every_fault_is_named_and_nothing_is_allocated() {
    let frame = sentence("$GNGGA,101530.000,8960.000000,N,00000.000000,E,0,0,nan,137.000,M,13.000,M,,WXYZ");
    let mut found = None;
    assert_eq!(allocation_counter::measure(|| found = Gga::decode_partial(&frame).ok()).count_total, 0);
    let found = found.unwrap();
    let faults: Vec<_> = found.faults().iter().map(|fault| (fault.field().unwrap(), fault.code())).collect();
    assert_eq!(
        faults,
        [("latitude", ErrorCode::OutOfRange), ("hdop", ErrorCode::Syntax), ("station_id", ErrorCode::Syntax)]
    );
    assert_eq!((found.message.talker, found.message.altitude()), (gnss_codec::Talker::GN, Some(137.0)));
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PXYZ,TEMP")]
struct Temperature {
    probe: u8,
    #[gnss(then = "C")]
    value: Option<Decimal>,
    spelling: TextSpelling,
}

#[test]
fn a_users_message_is_read_in_part_unless_it_loses_what_it_cannot_lack() {
    let found = Temperature::decode_partial(&sentence("$PXYZ,TEMP,3,nan,C")).unwrap();
    assert_eq!((found.message.probe, found.message.value, found.faults().len()), (3, None, 1));
    assert_eq!(Temperature::decode_partial(&sentence("$PXYZ,TEMP,x,4.5,C")).unwrap_err().field(), Some("probe"));
    assert_eq!(Temperature::decode_partial(&sentence("$PXYZ,TEMP,3,4.5,C")).unwrap().faults(), []);
    assert_eq!(partial("$PCAS02,x"), json!({"interval": null}));
    assert_eq!(pcas::Pcas02::decode_partial(b"$PCAS02,x*00\r\n").unwrap_err().code(), ErrorCode::Checksum);
}
