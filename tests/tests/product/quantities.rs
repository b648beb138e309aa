//! What follows from an MSM or a station's message.

use std::collections::BTreeMap;
use std::process::Command;

use gnss_codec::rtcm::{Msg1005, Msm3, Msm4, Msm7, Observation, Rtcm, System};
use gnss_codec::{Codec, Date, ErrorCode, events};
use gnss_codec_tests::captures;

use crate::support::run;

/// Each value of a RINEX 3 file, by its millisecond of the GPS day, its satellite and its type, such as `L1C`.
fn observations(rinex: &str) -> BTreeMap<(u32, String, String), f64> {
    let (header, body) = rinex.split_once("END OF HEADER").unwrap();
    let (mut types, mut system) = (BTreeMap::<char, Vec<&str>>::new(), ' ');
    for line in header.lines().filter(|line| line.contains("SYS / # / OBS TYPES")) {
        system = line.chars().next().filter(|letter| *letter != ' ').unwrap_or(system);
        types.entry(system).or_default().extend(line[7..60].split_whitespace());
    }
    let (mut values, mut time) = (BTreeMap::new(), 0);
    for line in body.lines().skip(1) {
        if let Some(epoch) = line.strip_prefix('>') {
            let parts: Vec<f64> = epoch.split_whitespace().map(|part| part.parse().unwrap()).collect();
            time = ((parts[3] * 3600.0 + parts[4] * 60.0 + parts[5]) * 1000.0).round() as u32;
            continue;
        }
        for (at, kind) in types[&line.chars().next().unwrap()].iter().enumerate() {
            let value = line.get(3 + 16 * at..17 + 16 * at).and_then(|text| text.trim().parse().ok());
            values.extend(value.map(|value| ((time, line[..3].to_string(), kind.to_string()), value)));
        }
    }
    values
}

#[test]
#[ignore = "needs ../shared and RTKLIB"]
fn ranges_cycles_doppler_and_epochs_agree_with_rtklib() {
    let (mut compared, folder) = (BTreeMap::<String, usize>::new(), tempfile::tempdir().unwrap());
    let near: Date = "2024-05-15".parse().unwrap();
    for (name, bytes) in ["rtcm", "rtcm-more"].into_iter().flat_map(captures) {
        let frames = events(&bytes).filter_map(|event| Some((event.bytes(), event.frame()?.decode::<Rtcm>().ok()?)));
        let (frames, messages): (Vec<_>, Vec<_>) =
            frames.filter(|(_, message)| message.to_level::<Msm7>().is_some_and(|level| level.is_ok())).unzip();
        let Some((date, time)) = messages.first().and_then(|message| message.gps_time(near)?.to_utc()) else {
            continue;
        };
        std::fs::write(folder.path().join("in.rtcm3"), frames.concat()).unwrap();
        let arguments = [
            "-v",
            "3.04",
            "-f",
            "6",
            "-od",
            "-os",
            "-tr",
            &date.to_string().replace('-', "/"),
            &format!("{time:.0}"),
            "-o",
            "out.obs",
            "in.rtcm3",
        ];
        Command::new("convbin").args(arguments).current_dir(&folder).output().unwrap();
        let Ok(rinex) = std::fs::read_to_string(folder.path().join("out.obs")) else { continue };
        std::fs::remove_file(folder.path().join("out.obs")).unwrap();
        // Where two levels give one epoch, the later message counts.
        let (theirs, mut ours) = (observations(&rinex), BTreeMap::new());
        for (message, (system, seen)) in
            messages.iter().flat_map(|message| message.observations().map(move |one| (message, one)))
        {
            let Some((satellite, signal)) = system.satellite(seen.satellite).zip(system.signal(seen.signal)) else {
                continue;
            };
            let time = message.gps_time(near).unwrap().time_of_week() % 86_400_000;
            for (kind, value) in
                [('C', seen.pseudorange), ('L', seen.phase(system)), ('D', seen.doppler(system)), ('S', seen.cn0)]
            {
                ours.insert((time, satellite.to_string(), format!("{kind}{signal}")), value);
            }
        }
        for (key, ours, theirs) in ours.iter().filter_map(|(key, ours)| Some((key, (*ours)?, theirs.get(key)?))) {
            assert!((ours - theirs).abs() < 0.002, "{name} {key:?}: {ours} is not {theirs}");
            *compared.entry(format!("{}{}", &key.2[..1], &key.1[..1])).or_default() += 1;
        }
    }
    let kinds = "CLDS".chars().flat_map(|kind| "GRECJ".chars().map(move |system| format!("{kind}{system}")));
    assert!(kinds.into_iter().all(|kind| compared.get(&kind) > Some(&20)), "{compared:?}");
    println!("{} values", compared.values().sum::<usize>());
}

#[test]
fn each_systems_epoch_is_the_same_instant() {
    // 22:00 UTC on Saturday 2024-05-18 is 01:00 on Sunday in Moscow.
    let glonass =
        |day: Option<u8>| Msm4::new().with_system(System::GLONASS).with_day_of_week(day).with_epoch(3_600_000);
    let other = |system, epoch| Msm4::new().with_system(system).with_epoch(epoch);
    for (message, near) in [
        (other(System::GPS, 597_618_000), "2024-05-21"),
        (other(System::BEIDOU, 597_604_000), "2024-05-15"),
        (glonass(Some(0)), "2024-05-21"),
        (glonass(None), "2024-05-18"),
    ] {
        let (date, time) = message.gps_time(near.parse().unwrap()).unwrap().to_utc().unwrap();
        assert_eq!(format!("{date} {time}"), "2024-05-18 22:00:00", "{message:?}");
    }
}

#[test]
fn another_level_keeps_the_header_and_the_ranges() {
    let seen = Observation::new(5, 2).with_pseudorange(21_000_123.456).with_rate(-100.0).with_cn0(45.0);
    let full = Msm7::new()
        .with_system(System::GALILEO)
        .with_station_id(77)
        .with_epoch(1000)
        .with_more_follow(true)
        .with_observations([seen])
        .unwrap();
    let brief: Msm4 = full.to_level().unwrap();
    assert_eq!((brief.schema().name(), brief.station_id, brief.epoch, brief.more_follow), ("1094", 77, 1000, true));
    assert!((brief.observations().next().unwrap().pseudorange.unwrap() - 21_000_123.456).abs() < 0.01);
    assert_eq!(full.to_level::<Msm3>().unwrap().to_level::<Msm4>().unwrap_err().code(), ErrorCode::Missing);
    let text = run("decode --format text", &full.to_vec().unwrap());
    assert!(
        text.text().ends_with("1097 station_id=77 epoch=1000: E05 1C 21000123.456 m 45.0 dB-Hz\n"),
        "{}",
        text.text()
    );
}

#[test]
fn a_station_has_a_latitude_a_longitude_and_a_height() {
    // The worked example of EPSG's Guidance Note 7-2: 53°48'33.820" N, 2°07'46.380" E and 73.0 m.
    let station =
        Msg1005::new().with_x(3_771_793.968).and_then(|one| one.with_y(140_253.342)?.with_z(5_124_304.349)).unwrap();
    let place = station.position().unwrap();
    assert!(
        (place.latitude * 3600.0 - 193_713.82).abs() < 1e-4 && (place.longitude * 3600.0 - 7666.38).abs() < 1e-4,
        "{place:?}"
    );
    assert!((place.height - 73.0).abs() < 2e-3, "{place:?}");
    assert_eq!(Msg1005::new().position(), None);
}
