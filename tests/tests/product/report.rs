//! What `report` finds and keeps. tests/outside opens its pages in a browser.

use gnss_codec_tests::in_repository;

use crate::support::*;

fn page(log: &[u8]) -> String {
    run("report --out -", log).text().into()
}

/// The headline and the detail of a finding.
fn finding(page: &str, name: &str) -> String {
    let rest = page.split_once(&format!("<dt>{name}</dt><dd class=\"headline\">")).unwrap().1;
    rest.split_once("</dd></div>").unwrap().0.replace("</dd><dd>", " | ")
}

fn gga(second: u32, minutes: f64, altitude: f64) -> Vec<u8> {
    let time = second / 3600 % 24 * 10_000 + second / 60 % 60 * 100 + second % 60;
    sentence(&format!("$GPGGA,{time:06},43{minutes:07.4},N,01234.7500,E,1,10,1.4,{altitude},M,,M,,"))
}

#[test]
fn the_findings_are_those_that_the_drive_was_made_with() {
    let page = page(&std::fs::read(in_repository("tests/samples/drive.log")).unwrap());
    assert_eq!(finding(&page, "Length"), "2 min | 2024-05-14 10:15:00 to 10:17:00 UTC");
    assert_eq!(finding(&page, "Rate"), "1 Hz | 113 epochs");
    assert_eq!(finding(&page, "Gaps"), "1 | 9 s long, from 10:16:09");
    assert_eq!(finding(&page, "First fix"), "After 9 s | Never lost after that");
    assert!(["Differential: 60 epochs", "3D: 44 epochs", "No fix: 9 epochs"].iter().all(|share| page.contains(share)));
    assert!(page.contains("GSA</td><td>321</td><td>16,119</td><td>3 in 1 s</td>"));
}

#[test]
fn thinning_keeps_a_short_gap_and_each_extreme() {
    let seconds = (80_000..110_000).filter(|second| !(90_001..90_005).contains(second));
    let log: Vec<u8> = seconds
        .flat_map(|second| match second {
            85_003 => gga(second, 20.0, 999.5),
            95_007 => gga(second, 1.0, -77.5),
            _ => gga(second, f64::from(second) / 2000.0 - 10.0, f64::from(second % 7)),
        })
        .collect();
    let page = page(&log);
    assert!(page.len() < 1_000_000 && page.matches("<circle").count() < 6000);
    assert!(
        ["23:36:43: Height 999.5 m", "02:23:27: Height -77.5 m", "02:23:27: 43.0166667° N"]
            .iter()
            .all(|name| page.contains(name))
    );
    assert_eq!(finding(&page, "Gaps"), "1 | 5 s long, from 01:00:00");
    let heights =
        page.split_once("id=\"altitude\"").unwrap().1.split_once("<path d=\"").unwrap().1.split_once('"').unwrap().0;
    assert_eq!(heights.matches('M').count(), 2);
}

#[test]
fn a_clock_that_is_set_or_runs_backwards_is_no_gap() {
    let searching = |time| sentence(&format!("$GPGGA,{time},,,,,0,00,,,M,,M,,"));
    let cold_start = ["", "", "000002", "000003", "101528"].map(searching).concat();
    let fixes: Vec<u8> = (36_929..36_935).chain(36_900..36_903).flat_map(|second| gga(second, 1.0, 5.0)).collect();
    let page = page(&[cold_start, fixes].concat());
    assert_eq!(finding(&page, "First fix"), "After 5 s | Never lost after that");
    assert_eq!(finding(&page, "Gaps"), "None | The longest interval is 1 s. The clock jumps at 1 place");
    assert!(page.contains("Time in the log") && !page.contains(">UTC<"));
}

#[test]
fn the_length_is_right_with_a_lagging_source_a_leap_second_or_a_slow_logger() {
    let two_sources = (10..40).flat_map(|second| [gga(second, 1.0, 5.0), gga(second - 2, 1.1, 5.0)]).flatten();
    let lagging = page(&Vec::from_iter(two_sources));
    assert!(finding(&lagging, "Length").starts_with("29 s |") && !lagging.contains("jumps"));

    let at = |time: &str, quality| sentence(&format!("$GPGGA,{time},4321.5,N,01234.7,E,{quality},10,1.4,5,M,,M,,"));
    let leap = page(&["235959", "235960", "235960.5", "000000", "000001"].map(|time| at(time, 1)).concat());
    assert!(finding(&leap, "Length").starts_with("3 s |") && leap.contains("23:59:60.5: ") && !leap.contains("jumps"));

    let slow = page(&[at("100000", 0), at("100200", 0), at("100400", 1), at("100600", 1)].concat());
    assert!(finding(&slow, "First fix").starts_with("After 4 min |"));
}

#[test]
fn a_slow_drift_is_a_track() {
    let drift = |step: u32| {
        let rmc = |at: u32| format!("$GPRMC,1000{at:02},A,4321.{:04},N,01234.7,E,0.5,0,140524,,,A", at * step);
        page(&Vec::from_iter((0..60).flat_map(|at| sentence(&rmc(at)))))
    };
    assert!(drift(1).contains("<h2>Scatter") && drift(15).contains("<h2>Track"));
}

#[test]
fn a_log_with_nothing_in_it_gets_the_hint_of_decode() {
    for log in [&b""[..], b"$GPHDT,4.0,T\r\n", b"BA CE 04 00"] {
        let (report, decode) = (run("report --out -", log), run("decode", log));
        assert_eq!((report.code, &report.err), (0, &decode.err));
        assert!(report.text().contains("No frame found: ") && !report.text().contains("<svg"));
    }
}

#[test]
fn a_page_replaces_neither_its_log_nor_another_page_for_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let [log, missing] = ["log", "missing"].map(|name| folder.path().join(name));
    std::fs::write(&log, "kept").unwrap();
    for (input, words) in [(&folder.path().join("./log"), "is the log itself"), (&missing, "cannot read")] {
        let output = command().arg("report").arg(input).arg("--out").arg(&log).output().unwrap();
        assert!(!output.status.success() && String::from_utf8(output.stderr).unwrap().contains(words));
        assert_eq!(std::fs::read(&log).unwrap(), b"kept");
    }
}

#[test]
fn the_wildest_values_give_a_page_of_numbers() {
    use gnss_codec::{Codec, casic::NavPv, nmea::Nmea, rtcm::Msm7, ubx::NavPvt};
    fn frames<M: Codec>() -> Vec<u8> {
        M::samples(5, 20).flat_map(|sample| sample.to_vec().unwrap()).collect()
    }
    let high = gga(0, 0.0, 9e16);
    for log in [frames::<Nmea>(), frames::<NavPv>(), frames::<NavPvt>(), frames::<Msm7>(), high] {
        let page = page(&log);
        assert!(page.contains("<svg") && !["NaN%", "NaN ", "inf%", "inf "].iter().any(|word| page.contains(word)));
    }
}
