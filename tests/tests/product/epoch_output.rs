//! Epochs as JSON, as sentences and as chrono's time, and the flags of `fixes` that shape them.

use gnss_codec::Reader;
use gnss_codec::epoch::Epoch;
use gnss_codec_tests::in_repository;
use serde_json::{Value, json};

use crate::epochs::{fixes, gga, log};
use crate::support::*;

fn drive() -> Vec<u8> {
    std::fs::read(in_repository("tests/samples/drive.log")).unwrap()
}

#[test]
fn serde_has_the_shape_of_the_commands_json_and_reads_it_back() {
    let bytes = drive();
    let epochs = Vec::from_iter(Reader::new(&bytes[..]).epochs().map(Result::unwrap));
    let printed = run("fixes", &bytes);
    assert_eq!((epochs.len(), printed.text().lines().count()), (113, 113));
    for (epoch, line) in epochs.iter().zip(printed.text().lines()) {
        assert_eq!(serde_json::to_string(epoch).unwrap(), line);
        let read: Epoch = serde_json::from_str(line).unwrap();
        assert_eq!(serde_json::to_string(&read).unwrap(), line);
        assert_eq!((read.date, read.fix, &read.sky), (epoch.date, epoch.fix, &epoch.sky));
    }
}

#[test]
fn a_line_that_was_stored_before_the_newer_keys_opens() {
    let line = r#"{"date":"2024-05-14","time":"10:15:30.000","fix":"3d","latitude":43.5,"longitude":12.25,"altitude":87.0,
        "height":null,"speed":null,"course":null,"climb":null,"horizontal_accuracy":null,"vertical_accuracy":null,
        "speed_accuracy":null,"hdop":1.4,"vdop":null,"pdop":null,"satellites_used":10,"satellites":[
        {"system":"gps","prn":5,"used":false,"elevation":40,"azimuth":100,"signals":[{"signal":"1C","cn0":42}]}]}"#;
    let epoch: Epoch = serde_json::from_str(line).unwrap();
    assert_holds(&serde_json::to_value(&epoch).unwrap(), &serde_json::from_str(line).unwrap());
    assert_eq!(epoch.date_time().unwrap().timestamp(), 1_715_681_730);
}

#[test]
fn csv_has_the_keys_of_json() {
    let (bytes, mut keys) = (log(&[gga("101530")]), Vec::new());
    keys.extend(fixes(&bytes)[0].as_object().unwrap().keys().filter(|key| *key != "satellites").cloned());
    let table = run("fixes -f csv", &bytes);
    let mut header = Vec::from_iter(table.text().lines().next().unwrap().split(','));
    keys.sort();
    header.sort_unstable();
    assert_eq!(header, keys);
}

#[test]
fn sentences_are_written_as_the_standard_has_them() {
    let fix = "$PUBX,00,101530.00,4330.00000,N,01215.00000,E,132.5,G3,,,18.52,90.0,0.0,,0.9,1.2,0.8,9,0,0";
    let written = run("fixes --format nmea --date 2024-05-14", &log(&[fix, "$PUBX,03,1,5,U,100,40,42,064"]));
    let expected = log(&[
        "$GNRMC,101530.000,A,4330.00000,N,01215.00000,E,10.00,90.00,140524,,,A,V",
        "$GNGGA,101530.000,4330.00000,N,01215.00000,E,1,09,0.9,132.5,M,0.0,M,,",
        "$GNGSA,A,3,05,,,,,,,,,,,,,0.9,1.2,1",
        "$GPGSV,1,1,01,05,40,100,42,0",
    ]);
    assert_eq!(written.text(), str::from_utf8(&expected).unwrap());
}

#[test]
fn a_date_is_given_to_a_log_that_has_none() {
    let dates = |bodies: &[String]| {
        Value::from_iter(
            parse_lines(&run("fixes --date 2024-02-29", &log(bodies)).out).iter().map(|epoch| epoch["date"].clone()),
        )
    };
    assert_eq!(dates(&[gga("235959"), gga("000000")]), json!(["2024-02-29", "2024-03-01"]));
    assert_eq!(dates(&[gga("101530"), "$GPZDA,101530,14,05,2024,,".into()]), json!(["2024-05-14"]));
    assert!(run("fixes --date 2023-02-29", b"").err.contains("no such day"));
}

#[test]
fn a_height_in_doubt_is_mentioned_once_unless_the_user_has_said() {
    let bytes = log(&["101530", "101531"].map(|time| gga(time).replace("45.5", "")));
    assert_eq!(run("fixes", &bytes).err.matches("--heights ellipsoid").count(), 1);
    assert_eq!(run("fixes", &log(&[gga("101530")])).err, "");
    for (reference, expected) in
        [("ellipsoid", json!({"height": 87, "altitude": null})), ("sea-level", json!({"altitude": 87}))]
    {
        let said = run(&format!("fixes --heights {reference}"), &bytes);
        assert_holds(&parse_lines(&said.out)[0], &expected);
        assert_eq!(said.err, "");
    }
    assert!(run("fixes --heights ellipsoid -f text", &bytes).text().contains("87.0 m (ellipsoid)"));
}
