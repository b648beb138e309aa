//! Real receivers' output.

use std::collections::BTreeMap;

use gnss_codec_tests::{FOLDERS, captures, shared};
use serde_json::Value;

use crate::support::*;

fn count<'a>(records: &'a [Value], key: impl Fn(&'a Value) -> Option<&'a Value>) -> Vec<(&'a str, usize)> {
    let mut counts = BTreeMap::new();
    records.iter().filter_map(key).for_each(|key| *counts.entry(key.as_str().unwrap()).or_default() += 1);
    counts.into_iter().collect()
}

/// Whether a line is a whole sentence with a right checksum, judged without the codec.
fn is_sound(line: &[u8]) -> bool {
    let Some((body, _)) = str::from_utf8(line).ok().and_then(|line| line.split_once('*')) else { return false };
    // One log has the standard's `--` in the place of a talker, which is no address.
    body.starts_with(['$', '!'])
        && !body.starts_with("!--")
        && line.trim_ascii_end().eq_ignore_ascii_case(sentence(body).trim_ascii_end())
}

#[test]
#[ignore = "needs ../shared"]
fn every_capture_is_typed_and_comes_back() {
    let (mut files, mut invalid) = (0, Vec::new());
    for (name, bytes) in FOLDERS.into_iter().flat_map(captures) {
        let decoded = run("decode", &bytes);
        assert!(run("encode", &decoded.out).out == bytes, "{name}");
        gnss_codec::fuzzing::check_records::<gnss_codec::Message>(&[b"\n", &bytes[..bytes.len().min(10_000)]].concat());
        let records = parse_lines(&decoded.out);
        invalid.extend(
            count(&records, |record| (record["kind"] == "invalid").then(|| &record["type"]))
                .into_iter()
                .map(|(kind, count)| format!("{count} of {kind}")),
        );
        for (kind, _) in count(&records, |record| (record["kind"] == "unknown").then(|| &record["type"])) {
            let other_ubx = ["01-31", "02-20", "0D-04"];
            let undeclared = other_ubx.contains(&kind) && name.contains("blox") || ["63", "4072"].contains(&kind);
            let proprietary = kind.starts_with('P') && !["PGRME", "PGRMZ", "PGRMM", "PUBX"].contains(&kind);
            assert!(undeclared || proprietary && !name.starts_with("unicore"), "{name}: {kind}");
        }
        let mut offset = 0;
        for line in bytes.split_inclusive(|byte| *byte == b'\n') {
            let start = line.iter().rposition(|byte| b"$!".contains(byte)).unwrap_or(0);
            let record =
                records.binary_search_by_key(&Some((offset + start) as u64), |record| record["offset"].as_u64());
            assert!(
                !is_sound(&line[start..]) || record.is_ok_and(|index| records[index]["kind"] != "skipped"),
                "{name}: {}",
                line.escape_ascii()
            );
            offset += line.len();
        }
        files += 1;
    }
    // docs/departures.md says what is wrong with each.
    assert_eq!((files, invalid.join(", ")), (74, "249 of XDR, 141 of XDR, 6 of 1302, 4 of 1025".into()));
}

struct Fix {
    time: String,
    place: [Option<f64>; 3],
}

/// The fixes of GGA with the date of RMC, and those of NAV-PV with the time of NAV-TIMEUTC.
fn fixes(records: &[Value]) -> Vec<Fix> {
    let of = |name: &'static str| {
        records.iter().filter(move |record| record["type"] == name).map(|record| &record["fields"])
    };
    let fix = |time, fields: &Value, altitude| Fix {
        time,
        place: [fields["latitude"].as_f64(), fields["longitude"].as_f64(), altitude],
    };
    let sentences = of("RMC").map(|rmc| {
        let gga = of("GGA").find(|gga| gga["time"] == rmc["time"]);
        let time = format!("{}T{:0<12}Z", rmc["date"].as_str().unwrap(), rmc["time"].as_str().unwrap());
        assert!(gga.is_none_or(|gga| gga["latitude"] == rmc["latitude"] && gga["longitude"] == rmc["longitude"]));
        fix(time, rmc, gga.and_then(|gga| gga["altitude"].as_f64()))
    });
    let binary = of("NAV-PV").zip(of("NAV-TIMEUTC")).map(|(pv, utc)| {
        let [year, month, day, hour, minute, second, ms] =
            ["year", "month", "day", "hour", "minute", "second", "millisecond"].map(|name| utc[name].as_u64().unwrap());
        let altitude = pv["height"].as_f64().unwrap() - pv["geoid_separation"].as_f64().unwrap();
        fix(format!("{year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}.{ms:03}Z"), pv, Some(altitude))
    });
    sentences.chain(binary).collect()
}

/// Each position that gpsd reports with a time must be one of ours at that time, to its last printed digit.
fn assert_fixes_agree(records: &[Value], expected: &str, count: usize) {
    let (fixes, mut reports) = (fixes(records), read_lines(shared(expected)));
    reports.retain(|report| report["time"].is_string());
    assert_eq!(reports.len(), count);
    for report in reports {
        let agrees = |fix: &Fix| {
            let mut pairs = fix.place.iter().zip([("lat", 1e-9), ("lon", 1e-9), ("altMSL", 1e-4)]);
            report["time"] == fix.time
                && pairs.all(|(ours, (name, limit))| {
                    report[name].as_f64().is_none_or(|theirs| ours.is_some_and(|ours| (ours - theirs).abs() < limit))
                })
        };
        assert!(fixes.iter().any(agrees), "{report}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn the_mixed_l76k_log() {
    let records = records(&std::fs::read(shared("captures/casic/quectel-l76k-dual.log")).unwrap());
    assert_eq!(count(&records, |record| record.get("kind")), [("message", 2990), ("skipped", 1)]);
    assert_eq!(count(&records, |record| record.get("protocol")), [("casic", 910), ("nmea", 2080)]);
    assert_fixes_agree(&records, "captures/expected/quectel-l76k-dual.tpv.jsonl", 259);
}

#[test]
#[ignore = "needs ../shared"]
fn the_um621_log() {
    let records = records(&std::fs::read(shared("captures/unicore/unicore-um621.log")).unwrap());
    assert_fixes_agree(&records, "captures/expected/unicore-um621.tpv.jsonl", 420);
}
