//! The typical cases show one scene. These tests know none of its values, only how they must relate.

use std::collections::BTreeMap;
use std::process::Command;
use std::sync::LazyLock;

use gnss_codec::vectors::Vectors;
use gnss_codec::{Codec, Message, Schema};
use serde_json::Value;

use crate::support::hex;

/// The typical case of each report of a fix, a time, a sky or a station, by its file's name.
static TYPICAL: LazyLock<BTreeMap<String, Value>> = LazyLock::new(|| {
    let names = "GGA RMC GSA GSV VTG ZDA GLL GNS NAV-PV NAV-SOL NAV-TIMEUTC NAV-PVT NAV-POSECEF NAV-POSLLH NAV-TIMEGPS \
        NAV-VELNED 4074-0FF 1005 1006 1019 1020 NAV-GLNINFO 1077 1087 1097 1107 1117 1127 1137";
    let files = Vectors::new()
        .with_count(0)
        .files::<Message>(|schema: &Schema| names.split(' ').any(|name| name == schema.name()));
    let typical = |text: &str| serde_json::from_str::<Value>(text).unwrap()["cases"][0].take();
    files
        .filter(|file| file.path.contains('/'))
        .map(|file| (file.path.replace(".json", ""), typical(&file.text)))
        .collect()
});

fn number(name: &str, field: &str) -> f64 {
    TYPICAL[name]["fields"][field].as_f64().unwrap_or_else(|| panic!("{name} has no {field}"))
}

#[track_caller]
fn assert_near(a: f64, b: f64, tolerance: f64) {
    assert!((a - b).abs() <= tolerance, "{a} is not {b}");
}

#[test]
fn no_typical_case_falls_back_to_a_sample() {
    for seed in 0..4 {
        let entries = Message::catalogue().enumerate();
        let fallen =
            entries.filter(|(index, schema)| !gnss_codec::vectors::shows_the_scene::<Message>(*index, schema, seed));
        assert_eq!(Vec::from_iter(fallen.map(|(_, schema)| schema.name())), [""; 0], "with the seed {seed}");
    }
}

#[test]
fn messages_that_have_a_quantity_agree_on_it() {
    for (field, tolerance, least) in [
        ("latitude", 1e-7, 8),
        ("longitude", 1e-7, 8),
        ("height", 1e-3, 4),
        ("course", 0.01, 6),
        ("pdop", 0.01, 5),
        ("satellites_used", 0.0, 6),
        ("x", 0.01, 6),
    ] {
        // These two are about GLONASS and one of its satellites.
        let of_receiver =
            TYPICAL.iter().filter(|(name, _)| !["rtcm/1020", "casic/NAV-GLNINFO"].contains(&name.as_str()));
        let values: Vec<f64> = of_receiver.filter_map(|(_, case)| case["fields"][field].as_f64()).collect();
        assert!(values.len() >= least, "{field}: {values:?}");
        values.iter().for_each(|value| assert_near(*value, values[0], tolerance));
    }
}

#[test]
fn ecef_is_the_latitude_longitude_and_height() {
    let [latitude, longitude] = ["latitude", "longitude"].map(|field| number("nmea/GGA", field).to_radians());
    let height = number("nmea/GGA", "altitude") + number("nmea/GGA", "geoid_separation");
    let (a, b) = (6_378_137.0_f64, 6_356_752.314_245_f64);
    let radius = a * a / (a * latitude.cos()).hypot(b * latitude.sin());
    assert_near(number("rtcm/1005", "x"), (radius + height) * latitude.cos() * longitude.cos(), 1e-3);
    assert_near(number("casic/NAV-SOL", "y"), (radius + height) * latitude.cos() * longitude.sin(), 1e-3);
    assert_near(number("rtcm/4074-0FF", "z"), (radius * b * b / (a * a) + height) * latitude.sin(), 1e-3);
}

#[test]
fn counts_and_velocities_add_up() {
    let of = |field| number("casic/NAV-PV", field);
    assert_eq!(of("gps_used") + of("beidou_used") + of("glonass_used"), of("satellites_used"));
    assert_near(of("velocity_north").hypot(of("velocity_east")), number("nmea/RMC", "speed") * 1852.0 / 3600.0, 0.01);
    assert_near(of("velocity_east").atan2(of("velocity_north")).to_degrees(), of("course"), 0.01);
    let listed = |name: &str| TYPICAL[name]["fields"]["satellites"].as_array().unwrap();
    assert_eq!(listed("nmea/GSA").len() as f64, of("gps_used"));
    assert_eq!(listed("nmea/GSV").len() as f64, number("nmea/GSV", "satellites_in_view"));
    assert_eq!(number("nmea/GSV", "sentence"), number("nmea/GSV", "sentences"));
    assert!(listed("nmea/GSV").iter().all(|satellite| listed("nmea/GSA").contains(&satellite["id"])));
}

/// The azimuth and the elevation of a place in ECEF, from the station.
fn direction_of(place: [f64; 3]) -> [f64; 2] {
    let [x, y, z] = [0, 1, 2].map(|axis| place[axis] - number("rtcm/1005", ["x", "y", "z"][axis]));
    let [(sin, cos), (across, along)] =
        ["latitude", "longitude"].map(|field| number("nmea/GGA", field).to_radians().sin_cos());
    let (east, outwards) = (y * along - x * across, x * along + y * across);
    let (north, up) = (z * cos - outwards * sin, z * sin + outwards * cos);
    [east.atan2(north).to_degrees().rem_euclid(360.0), up.atan2(east.hypot(north)).to_degrees()]
}

#[test]
fn an_ephemeris_puts_its_satellite_where_the_sky_has_it() {
    // IS-GPS-200, table 20-IV, less the terms that move a satellite by under a tenth of a degree.
    let angle = |field| number("rtcm/1019", field) * std::f64::consts::PI;
    let (radius, now) = (number("rtcm/1019", "sqrt_a").powi(2), number("casic/NAV-SOL", "time_of_week"));
    let argument =
        angle("omega") + angle("m0") + (3.986_005e14 / radius.powi(3)).sqrt() * (now - number("rtcm/1019", "toe"));
    let (sin, cos) = (angle("omega0") - 7.292_115e-5 * now).sin_cos();
    let (x, y) = (radius * argument.cos(), radius * argument.sin());
    let gps = [x * cos - y * angle("i0").cos() * sin, x * sin + y * angle("i0").cos() * cos, y * angle("i0").sin()];
    let glonass = ["x", "y", "z"].map(|axis| 1000.0 * number("rtcm/1020", axis));
    for (place, ephemeris, sky) in [(gps, "rtcm/1019", "nmea/GSV"), (glonass, "rtcm/1020", "casic/NAV-GLNINFO")] {
        let (seen, [azimuth, elevation]) = (&TYPICAL[sky]["fields"]["satellites"][0], direction_of(place));
        assert_eq!(seen["id"], TYPICAL[ephemeris]["fields"]["satellite"]);
        assert_near(azimuth, seen["azimuth"].as_f64().unwrap(), 0.6);
        assert_near(elevation, seen["elevation"].as_f64().unwrap(), 0.6);
    }
}

#[test]
fn gps_time_is_utc_and_the_leap_seconds() {
    let [year, month, day, hour, minute, second] =
        ["year", "month", "day", "hour", "minute", "second"].map(|field| number("ubx/NAV-PVT", field) as i64);
    // The Julian day number, by Fliegel and Van Flandern. That of 1980-01-06 is 2,444,245.
    let shift = (month - 14) / 12;
    let julian = 1461 * (year + 4800 + shift) / 4 + 367 * (month - 2 - 12 * shift) / 12
        - 3 * ((year + 4900 + shift) / 100) / 4
        + day
        - 32075;
    let utc = (julian - 2_444_245) * 86_400 + hour * 3600 + minute * 60 + second;
    let gps = number("rtcm/4074-0FF", "week") * 604_800.0 + number("casic/NAV-SOL", "time_of_week");
    assert_eq!(gps - number("ubx/NAV-TIMEGPS", "leap_seconds"), utc as f64);
    assert_eq!(TYPICAL["nmea/RMC"]["fields"]["date"], format!("{year}-{month:02}-{day:02}"));
    assert_eq!(TYPICAL["nmea/GGA"]["fields"]["time"], format!("{hour:02}:{minute:02}:{second:02}.000"));
}

#[test]
#[ignore = "needs RTKLIB"]
fn rtklib_completes_one_epoch_from_the_observations() {
    let folder = tempfile::tempdir().unwrap();
    let frames =
        (1077..=1137).step_by(10).flat_map(|number| hex(TYPICAL[&format!("rtcm/{number}")]["hex"].as_str().unwrap()));
    std::fs::write(folder.path().join("scene.rtcm3"), Vec::from_iter(frames)).unwrap();
    let date = TYPICAL["nmea/RMC"]["fields"]["date"].as_str().unwrap().replace('-', "/");
    let arguments = ["-v", "3.04", "-tr", &date, "12:00:00", "-o", "scene.obs", "scene.rtcm3"];
    assert!(Command::new("convbin").args(arguments).current_dir(&folder).output().unwrap().status.success());
    let rinex = std::fs::read_to_string(folder.path().join("scene.obs")).unwrap();
    let epochs: Vec<Vec<f64>> = (rinex.lines().filter_map(|line| line.strip_prefix('>')))
        .map(|line| line.split_whitespace().map(|word| word.parse().unwrap()).collect())
        .collect();
    let [epoch] = &epochs[..] else { panic!("{rinex}") };
    assert_eq!(epoch[3] * 3600.0 + epoch[4] * 60.0 + epoch[5], number("casic/NAV-SOL", "time_of_week") % 86_400.0);
    let sent = (1077..=1137)
        .step_by(10)
        .map(|number| TYPICAL[&format!("rtcm/{number}")]["fields"]["satellites"].as_array().unwrap().len());
    assert_eq!(epoch[7] as usize, sent.sum::<usize>());
}
