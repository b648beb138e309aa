//! Joining messages into epochs, and `fixes`.

use std::collections::BTreeMap;
use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use arbitrary::Unstructured;
use gnss_codec::epoch::{Epoch, Epochs, Fix};
use gnss_codec::vectors::Vectors;
use gnss_codec::{Message, Reader, Schema, events};
use gnss_codec_tests::{FOLDERS, captures, seeded_inputs, shared};
use serde_json::{Value, json};

use crate::support::*;

pub fn fixes(bytes: &[u8]) -> Vec<Value> {
    parse_lines(&run("fixes", bytes).out)
}

pub fn log(bodies: &[impl AsRef<str>]) -> Vec<u8> {
    bodies.iter().flat_map(|body| sentence(body.as_ref())).collect()
}

pub fn gga(time: &str) -> String {
    format!("$GPGGA,{time},4321.5000,N,01234.7500,E,1,10,1.4,87.0,M,45.5,M,,")
}

fn seen(system: &str, prn: u8, signals: &[(&str, u8)]) -> Value {
    let signals: Value = signals.iter().map(|(signal, cn0)| json!({"signal": signal, "cn0": cn0})).collect();
    json!({"system": system, "prn": prn, "signals": signals})
}

#[test]
#[ignore = "needs ../shared"]
fn every_case_gives_its_right_result() {
    let merged = read_lines(shared("field-cases.jsonl"))
        .into_iter()
        .filter(|case| case["right"].as_str().unwrap().contains("Merged"));
    let cases: Vec<Value> = read_lines(shared("epoch-cases.jsonl")).into_iter().chain(merged).collect();
    assert_eq!(cases.len(), 9);
    let used = |system, prn| json!({"system": system, "prn": prn, "used": true});
    let at = |date, time| json!({"date": date, "time": time});
    for case in cases {
        let input = case["input"].as_str().unwrap().as_bytes();
        let expected = match case["id"].as_str().unwrap() {
            "gsv-per-signal" => {
                json!([{"satellites": [seen("glonass", 1, &[("1C", 32)]), seen("glonass", 2, &[("1C", 33)]), seen("glonass", 9, &[])]}])
            }
            "gsv-dual-band" => json!([{"satellites": [seen("gps", 5, &[("1C", 42)]), seen("gps", 12, &[("1C", 38)])]}]),
            "beidou-over-32" => {
                json!([{"satellites": [seen("beidou", 41, &[("2I", 42), ("1X", 39)]), seen("beidou", 59, &[("2I", 35)])]}])
            }
            "vtg-not-a-boundary" => {
                json!([{"satellites": [used("gps", 3), used("gps", 9), used("gps", 22), used("galileo", 3), used("galileo", 11)]}])
            }
            "midnight-twice" => json!([
                at("2024-12-31", "23:59:30.000"),
                at("2025-01-01", "00:00:30.000"),
                at("2025-01-01", "00:01:30.000")
            ]),
            "stale-after-loss" => {
                json!([{"fix": "3d"}, {"fix": "none", "latitude": null, "altitude": null, "hdop": null}])
            }
            "week-rollover" => {
                assert_eq!(parse_lines(&run("fixes --not-before 2020-01-01", input).out)[0]["date"], "2024-05-14");
                json!([{"date": "2004-09-28"}])
            }
            "gsv-one-series-per-signal" => json!([{"satellites": [
                seen("gps", 4, &[("1C", 40), ("5Q", 37)]), seen("gps", 10, &[("1C", 46), ("5Q", 48)]), seen("gps", 26, &[("1C", 31)]),
            ]}]),
            _ => {
                json!([{"pdop": 2.8, "hdop": 1.6, "vdop": 2.3, "satellites_used": 5, "satellites": ([5, 13, 21, 24, 30].map(|prn| used("gps", prn)))}])
            }
        };
        assert_holds(&fixes(input).into(), &expected);
    }
}

/// Whether an epoch is as a line of fix-cases.jsonl expects.
fn meets(epoch: &Value, expected: &Value) -> bool {
    expected.as_object().unwrap().iter().all(|(key, value)| match (key.as_str(), value) {
        ("sky", _) => *value == json!(names(epoch, |_| true)),
        ("used", _) => *value == json!(names(epoch, |seen| seen["used"] == true)),
        ("speed_near", _) => {
            epoch["speed"].as_f64().is_some_and(|speed| (speed - value.as_f64().unwrap()).abs() <= 0.005)
        }
        (_, Value::Array(accepted)) => accepted.contains(&epoch[key]),
        _ => holds(&epoch[key], value, 1e-8),
    })
}

/// The RINEX names of some satellites of an epoch, sorted.
pub fn names(epoch: &Value, is_wanted: fn(&Value) -> bool) -> Vec<String> {
    let satellites = epoch["satellites"].as_array().unwrap().iter().filter(|seen| is_wanted(seen));
    let mut names = Vec::from_iter(satellites.map(|seen| {
        let systems = [("gps", 'G'), ("glonass", 'R'), ("galileo", 'E'), ("beidou", 'C'), ("qzss", 'J'), ("sbas", 'S')];
        let (_, letter) = systems.into_iter().find(|(name, _)| seen["system"] == *name).unwrap();
        format!("{letter}{:02}", seen["prn"].as_u64().unwrap())
    }));
    names.sort();
    names
}

#[test]
#[ignore = "needs ../shared"]
fn every_fix_case_gives_its_right_result() {
    let cases = read_lines(shared("fix-cases.jsonl"));
    assert!(cases.len() >= 21);
    for case in cases {
        let input = case["input"].as_str().map_or_else(|| hex(case["hex"].as_str().unwrap()), Vec::from);
        let found = fixes(&input);
        let expected = case["fixes"].as_array().or(case["last"].as_array()).unwrap();
        let passed_over = if case["last"].is_array() { found.len() - expected.len() } else { 0 };
        let is_right = found.len() == passed_over + expected.len()
            && found[passed_over..].iter().zip(expected).all(|(epoch, expected)| meets(epoch, expected));
        assert!(is_right, "{}: {} {}", case["id"], case["right"], Value::from(found));
        match case["id"].as_str().unwrap() {
            "unicore-bdsbas-dropped" => assert_eq!(found[0]["satellites_in_view"], 8),
            "stale-leap-count" => assert!(found.is_sorted_by(|a, b| a["time"].as_str() < b["time"].as_str())),
            _ => {}
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_logs_that_repeat_sentences_give_an_epoch_for_each_gga() {
    for name in ["aerorust-pqgsv.log", "inertialsense-2hz.nmea"] {
        let bytes = std::fs::read(shared(&format!("captures/epochs/{name}"))).unwrap();
        // For each GGA, the fields of the GSVs between it and the next.
        let mut cycles = Vec::<(String, usize)>::new();
        for line in String::from_utf8_lossy(&bytes).lines().filter(|line| line.len() > 6 && line.contains('*')) {
            let fields = Vec::from_iter(line.split([',', '*']));
            match (&line[3..6], cycles.last_mut()) {
                ("GGA", _) => cycles.push((fields[1].into(), 0)),
                ("GSV", Some((_, in_view))) if fields[2] == "1" => {
                    *in_view = fields[3].parse::<usize>().unwrap().max(*in_view)
                }
                _ => {}
            }
        }
        let found = fixes(&bytes);
        assert!(found.len() == cycles.len() && found.len() > 10, "{name}: {} of {}", found.len(), cycles.len());
        for (epoch, (time, in_view)) in found.iter().zip(cycles) {
            let own = epoch["time"].as_str().unwrap_or_default().replace(':', "");
            assert_eq!(own.parse::<f64>().ok(), time.parse().ok(), "{name}");
            assert!(epoch["satellites_in_view"].as_u64().unwrap_or(0) as usize >= in_view, "{name}: {epoch}");
        }
    }
}

#[test]
fn a_receiver_made_from_known_epochs_gives_them_back() {
    for input in seeded_inputs(2000) {
        crate::laws::receivers::gives_its_epochs(&mut Unstructured::new(&input)).unwrap();
    }
}

#[test]
fn an_epoch_comes_back_from_every_protocol() {
    for input in seeded_inputs(5000) {
        crate::laws::written::comes_back(&mut Unstructured::new(&input)).unwrap();
    }
}

#[test]
fn only_the_date_is_carried_and_it_rolls_at_midnight() {
    let zda = "$GPZDA,235959.50,28,02,2024,00,00".into();
    let bad = "$GPGGA,000001,4321.5000,N,01234.7500,E,1,10,1.4,nan,M,,M,,".into();
    let invalid = "$GPRMC,000002,V,4321.5000,N,01234.7500,E,1.5,90.0,,,,N".into();
    assert_holds(
        &fixes(&log(&[gga("235959.50"), zda, gga("235960.50"), gga("000000.50"), bad, invalid])).into(),
        &json!([
            {"date": "2024-02-28", "time": "23:59:59.500", "height": 132.5}, {"date": "2024-02-28", "time": "23:59:60.500"},
            {"date": "2024-02-29"}, {"latitude": 43.0 + 21.5 / 60.0, "altitude": null}, {"fix": "none", "latitude": null, "speed": null},
        ]),
    );
}

#[test]
fn an_epoch_comes_with_its_last_message_also_where_the_sky_is_slower() {
    let (mut epochs, mut given) = (Epochs::new(), Vec::new());
    for tenth in 0..50 {
        let mut cycle =
            vec![gga(&format!("10153{}.{}", tenth / 10, tenth % 10)), "$GPVTG,90.0,T,,M,1.5,N,2.8,K,A".into()];
        cycle.extend(
            [1, 2].map(|part| format!("$GPGSV,2,{part},02,0{part},40,100,42")).into_iter().filter(|_| tenth % 10 == 0),
        );
        events(&log(&cycle)).for_each(|event| epochs.push(&event, |epoch| given.push(epoch.sky.len())));
        assert!(tenth < 11 || given.len() == tenth + 1, "epoch {tenth} is late");
    }
    assert_eq!(given, Vec::from_iter((0..50).map(|tenth| if tenth % 10 == 0 { 2 } else { 0 })));
}

#[test]
fn a_live_pipe_gets_each_epoch_before_the_next_begins() {
    let mut child =
        command().args(["fixes", "-f", "csv"]).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut lines) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    input.write_all(&log(&["101530", "101531", "101532"].map(gga))).unwrap();
    assert!(
        lines.next().unwrap().unwrap().starts_with("date,time,fix,latitude,longitude,altitude,height,speed,course,")
    );
    assert!(lines.nth(2).unwrap().unwrap().starts_with(",10:15:32.000,3d,43.358333"));
    drop(input);
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_zda_that_is_stamped_as_it_is_sent_joins_its_fix() {
    let zda = |second, late| format!("$GPZDA,10153{second}.{late},14,05,2024,,");
    let vtg = |second| format!("$GPVTG,{second},T,,M,1.5,N,2.8,K,A");
    let expected: Value =
        (0..5).map(|at| json!({"date": "2024-05-14", "time": format!("10:15:3{at}.100"), "course": at})).collect();
    for (place, late) in [(0, 11), (1, 15), (2, 45)] {
        let cycles = (0..5).flat_map(|second| {
            let mut cycle = vec![gga(&format!("10153{second}.10")), vtg(second)];
            cycle.insert(place, zda(second, late));
            cycle
        });
        assert_holds(&fixes(&log(&Vec::from_iter(cycles))).into(), &expected);
    }
    assert_holds(&fixes(&log(&[zda(0, 25)])).into(), &json!([{"time": "10:15:30.250"}]));
}

#[test]
fn a_sentence_that_says_nothing_new_opens_no_epoch() {
    let gsa = |list: &str, system| format!("$GNGSA,A,3,{list},,,,,,,,,,,2.5,1.7,1.8,{system}");
    let two_bands = ["101530", "101531"].map(|time| {
        let sky = "$GPGSV,1,1,01,27,64,299,35,1".into();
        [gga(time), gsa("27,08", 1), gsa("24,16", 3), gsa("27,", 1), gsa(",", 3), sky]
    });
    let sky = json!({"satellites": [{"prn": 27, "elevation": 64}, {"prn": 8}, {"prn": 24}, {"prn": 16}], "hdop": 1.4});
    assert_holds(&fixes(&log(two_bands.as_flattened())).into(), &json!([sky, sky]));
    // A fast receiver that prints whole seconds has an epoch for each position.
    let moved = gga("101530").replace("21.5000", "21.5001");
    assert_eq!([gga("101530"), moved].map(|second| fixes(&log(&[gga("101530"), second])).len()), [1, 2]);
}

#[test]
fn a_gsv_with_no_signal_id_keeps_its_strength_beside_another_band() {
    let strengths = |id| {
        let second = format!("$GPGSV,2,2,02,06,,,40,{id}");
        fixes(&log(&[&gga("101530"), "$GPGSV,2,1,02,06,12,215,45", &second]))[0]["satellites"][0]["signals"].clone()
    };
    assert_eq!(strengths(8), json!([{"signal": null, "cn0": 45}, {"signal": "5Q", "cn0": 40}]));
    assert_eq!(strengths(1), json!([{"signal": "1C", "cn0": 40}]));
}

#[test]
fn a_height_from_too_few_satellites_is_no_3d_fix() {
    let kind = |count| fixes(&log(&[gga("101530").replace(",10,", count)]))[0]["fix"].clone();
    assert_eq!([",,", ",00,", ",02,", ",03,", ",04,"].map(kind), ["3d", "3d", "2d", "2d", "3d"]);
}

#[test]
fn geojson_cuts_a_line_at_the_date_line() {
    let places = ["17958.5,E", "17959.4,E", "17959.4,W", "17958.5,W"].into_iter().zip(101_530..);
    let bodies = places.map(|(east, time)| format!("$GPGLL,0030.0,S,{east},{time},A,A"));
    let track: Value = serde_json::from_slice(&run("fixes -f geojson", &log(&Vec::from_iter(bodies))).out).unwrap();
    let line = |easts: [f64; 3]| json!({"geometry": {"coordinates": easts.map(|east| [east, -0.5])}});
    assert_holds(&track["features"], &json!([line([179.975, 179.99, 180.0]), line([-180.0, -179.99, -179.975])]));
}

#[test]
fn a_small_sky_reports_what_it_left_out() {
    let bytes = log(&[&gga("101530"), "$GPGSV,1,1,03,04,30,100,40,10,62,220,46,26,14,330,31"]);
    let (mut epochs, mut found) = (Epochs::<2>::with_sky(), None);
    events(&bytes).for_each(|event| epochs.push(&event, |_| unreachable!()));
    epochs.finish(|epoch| found = Some((epoch.sky.len(), epoch.sky.has_overflowed())));
    assert_eq!(found, Some((2, true)));
    let whole: Vec<Epoch> = Reader::new(&bytes[..]).epochs().map(Result::unwrap).collect();
    assert_eq!(
        (whole.len(), whole[0].sky.len(), whole[0].sky.has_overflowed(), whole[0].fix),
        (1, 3, false, Some(Fix::ThreeD))
    );
}

#[test]
fn each_protocol_gives_the_scene_that_the_wire_rules_state() {
    let scene = json!([{"date": "2024-05-14", "time": "10:15:30.000", "latitude": 13.2563, "longitude": 100.5018, "height": -18.8, "speed": 5.0, "course": 71.5}]);
    for names in [
        "nmea/GGA nmea/RMC nmea/GSV",
        "casic/NAV-PV casic/NAV-TIMEUTC casic/NAV-GPSINFO",
        "casic/NAV-SOL casic/NAV-GPSINFO",
        "casic/NAV2-PVH casic/NAV2-TIMEUTC casic/NAV2-SAT",
        "casic/NAV2-SOL casic/NAV2-SIG",
        "ubx/NAV-PVT ubx/NAV-SAT ubx/NAV-SIG",
        "ubx/NAV-SOL ubx/NAV-SVINFO",
        "ubx/NAV-HPPOSLLH ubx/NAV-VELNED ubx/NAV-TIMEGPS ubx/NAV-SAT",
        "rtcm/4074-0FF rtcm/4074-0FE",
        "ubx/NAV-POSECEF ubx/NAV-VELECEF nmea/ZDA nmea/GSV",
    ] {
        let typical = names.split(' ').flat_map(|name| {
            let is_it = |schema: &Schema| format!("{}/{}", schema.protocol_name(), schema.name()) == name;
            let file = Vectors::new().with_count(0).files::<Message>(is_it).next().unwrap();
            hex(serde_json::from_str::<Value>(&file.text).unwrap()["cases"][0]["hex"].as_str().unwrap())
        });
        let found = Value::from(fixes(&Vec::from_iter(typical)));
        assert!(holds(&found, &scene, 2e-3), "{names}: {found}");
        assert_holds(&found[0]["satellites"][0], &json!({"system": "gps", "prn": 5, "elevation": 62, "azimuth": 48}));
    }
}

fn capture(stem: &str) -> Vec<u8> {
    FOLDERS.into_iter().flat_map(captures).find(|(name, _)| *name == format!("{stem}.log")).unwrap().1
}

#[test]
#[ignore = "needs ../shared"]
fn fixes_agree_with_gpsd() {
    let (mut compared, mut differences) = (0, BTreeMap::<String, usize>::new());
    for (name, reports) in captures("expected") {
        let stem = name.split('.').next().unwrap();
        let ours = fixes(&capture(stem));
        // gpsd reports an epoch several times as it grows, so the last of each class counts.
        let theirs: BTreeMap<_, Value> = (parse_lines(&reports).into_iter())
            .filter(|report| {
                report["time"].is_string() && (report["class"] == "TPV" || report["satellites"].is_array())
            })
            .map(|report| ((report["time"].to_string(), report["class"].to_string()), report))
            .collect();
        for report in theirs.values() {
            let mut differs = |what: &str| *differences.entry(format!("{stem} {what}")).or_default() += 1;
            let is_then =
                |epoch: &&Value| format!("{}T{}Z", epoch["date"], epoch["time"]).replace('"', "") == report["time"];
            let Some(epoch) = ours.iter().find(is_then) else {
                differs("time");
                continue;
            };
            // Where a log has CASIC too, we have the finer digits of that and gpsd has the sentence's.
            let (degrees, metres) = if stem.contains("dual") { (1e-7, 0.1) } else { (1e-9, 1e-3) };
            for (own, other, tolerance) in [
                ("latitude", "lat", degrees),
                ("longitude", "lon", degrees),
                ("altitude", "altMSL", metres),
                ("height", "altHAE", metres),
            ] {
                let is_near = |value: f64| epoch[own].as_f64().is_some_and(|own| (own - value).abs() <= tolerance);
                report[other].as_f64().into_iter().filter(|value| !is_near(*value)).for_each(|_| differs(own));
            }
            let used = |list: &Value, name: &dyn Fn(&Value) -> String| {
                let mut names: Vec<String> =
                    list.as_array().unwrap().iter().filter(|seen| seen["used"] == true).map(name).collect();
                names.sort();
                names.dedup();
                names
            };
            let systems = ["gps", "sbas", "galileo", "beidou", "", "qzss", "glonass", "navic"];
            let their_name =
                |seen: &Value| format!("{:?}{}", systems[seen["gnssid"].as_u64().unwrap_or(4) as usize], seen["svid"]);
            let our_name = |seen: &Value| format!("{}{}", seen["system"], seen["prn"]);
            if report["class"] == "SKY"
                && used(&report["satellites"], &their_name) != used(&epoch["satellites"], &our_name)
            {
                differs("used");
            }
            compared += 1;
        }
    }
    // docs/departures.md gives the reason for each.
    assert_eq!(
        (compared, format!("{differences:?}")),
        (
            333,
            r#"{"gp-320fw-2019-04-07-coldboot time": 1, "ublox-neo-f9v used": 4, "unicore-um621 height": 15}"#.into()
        )
    );
}

#[test]
#[ignore = "needs ../shared"]
fn an_l76k_gives_the_same_fixes_from_either_protocol_and_from_both() {
    let bytes = capture("quectel-l76k-dual");
    let only = |first: u8| {
        Vec::from_iter(
            events(&bytes).filter(|event| event.bytes()[0] == first).flat_map(|event| event.bytes()).copied(),
        )
    };
    let [both, sentences, frames] = [fixes(&bytes), fixes(&only(b'$')), fixes(&only(0xBA))];
    assert_eq!([both.len(), sentences.len(), frames.len()], [130; 3]);
    for ((both, sentences), frames) in both.iter().zip(&sentences).zip(&frames) {
        for key in ["date", "time", "fix", "satellites_used"] {
            assert!(both[key] == sentences[key] && both[key] == frames[key], "{key}: {both} {sentences} {frames}");
        }
        for (key, step) in [
            ("latitude", 1e-5 / 60.0),
            ("longitude", 1e-5 / 60.0),
            ("altitude", 0.1),
            ("height", 0.1),
            ("speed", 0.01),
            ("course", 0.01),
            ("hdop", 0.1),
        ] {
            assert_eq!(both[key], frames[key], "{key}");
            assert!(
                (frames[key].as_f64().unwrap() - sentences[key].as_f64().unwrap()).abs() <= step,
                "{key}: {sentences} {frames}"
            );
        }
        let count =
            |epoch: &Value| epoch["satellites"].as_array().unwrap().iter().filter(|seen| seen["used"] == true).count();
        assert!([both, sentences, frames].iter().all(|epoch| both["satellites_used"] == count(epoch)), "{both}");
    }
}

#[test]
#[ignore = "needs ../shared and gpsbabel"]
fn gpsbabel_reads_our_tracks_back() {
    let lost = log(&["$GPGGA,101531,,,,,0,00,,,M,,M,,"]);
    let bytes =
        [capture("ublox-neo-m9n-nmea"), lost.clone(), capture("ublox-neo-m8n"), lost, log(&[gga("101532")])].concat();
    let places =
        fixes(&bytes).into_iter().filter_map(|epoch| epoch["latitude"].as_f64().zip(epoch["longitude"].as_f64()));
    let mut places: Vec<String> = places.map(|(north, east)| format!("lat=\"{north:.9}\" lon=\"{east:.9}\"")).collect();
    places.sort();
    for (format, marker) in [("gpx", "<trkseg>"), ("geojson", "\"Feature\"")] {
        let (track, file) = (run(&format!("fixes --format {format}"), &bytes), tempfile::NamedTempFile::new().unwrap());
        assert_eq!(track.text().matches(marker).count(), 3);
        std::fs::write(&file, &track.out).unwrap();
        let read = Command::new("gpsbabel")
            .args(["-i", format, "-f"])
            .arg(file.path())
            .args(["-o", "gpx", "-F", "-"])
            .output()
            .unwrap();
        let text = String::from_utf8(read.stdout).unwrap();
        let mut found: Vec<&str> = text
            .lines()
            .filter_map(|line| Some(line[line.find("pt lat=")? + 3..].trim_end_matches(['/', '>'])))
            .collect();
        found.sort_unstable();
        assert!(found == places && found.len() > 50, "{format}: {found:?}");
    }
}
