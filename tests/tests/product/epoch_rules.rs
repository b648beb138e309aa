//! One table for each rule of docs/epochs.md. A row is some sentences, and what their epochs have.

use gnss_codec::epoch::{Epoch, Epochs};
use gnss_codec::{Codec, Reader, events, ubx};
use serde_json::Value;

use crate::epochs::{fixes, names};
use crate::support::*;

/// A sentence from its short form: its name, its time if it has one, and any changes as `field=text`.
///
/// A name of three letters has the talker GP, and a time of two digits is that second of 10:15.
fn expand(short: &str) -> Vec<u8> {
    if short.starts_with('$') {
        return sentence(short);
    }
    let mut words = short.split(' ').peekable();
    let name = words.next().unwrap();
    let time = words.next_if(|word| !word.contains('=')).unwrap_or_default();
    let time = if time.split('.').next().unwrap().len() == 2 { format!("1015{time}") } else { time.into() };
    let (talker, name) = if name.len() == 3 { ("GP", name) } else { name.split_at(2) };
    let layout = match name {
        "GGA" => "{time},{north},N,{east},E,quality:1,used:08,hdop:1.4,altitude:87.0,M,separation:45.5,M,age:,station:",
        "RMC" => "{time},status:A,{north},N,{east},E,knots:1.5,course:90.0,date:,,,mode:A",
        "GLL" => "{north},N,{east},E,{time},status:A,mode:A",
        "ZDA" => "{time},day:14,month:05,year:2024,,",
        "VTG" => "course:90.0,T,,M,knots:1.5,N,kmh:,K,mode:A",
        "GSA" => "A,fix:3,used:05,also:,,,,,,,,,,,pdop:1.9,hdop:1.4,1.3",
        "GSV" => "1,1,01,id:05,40,100,42",
        _ => panic!("{name}"),
    };
    let changes = Vec::from_iter(words.map(|word| word.split_once('=').unwrap()));
    let layout =
        layout.replace("{time}", &time).replace("{north}", "north:4330.0000").replace("{east}", "east:01215.0000");
    let fields = layout.split(',').map(|field| match field.split_once(':') {
        Some((name, usual)) => changes.iter().find(|(changed, _)| *changed == name).map_or(usual, |(_, text)| text),
        None => field,
    });
    sentence(&format!("${talker}{name},{}", Vec::from_iter(fields).join(",")))
}

fn stream(row: &str) -> Vec<u8> {
    row.split(" | ").flat_map(expand).collect()
}

/// Some keys of each epoch, with `-` for an absent value.
fn show(epochs: &[Value], keys: &str) -> String {
    let value = |epoch: &Value, key: &str| match (key, &epoch[key]) {
        ("sky", _) => names(epoch, |_| true).join("+"),
        ("used", _) => names(epoch, |seen| seen["used"] == true).join("+"),
        (_, Value::Null) => "-".into(),
        ("time", Value::String(time)) => {
            time.trim_start_matches("10:15:").trim_end_matches('0').trim_end_matches('.').into()
        }
        (_, Value::String(text)) => text.clone(),
        (_, number) => format!("{}", (number.as_f64().unwrap() * 1e6).round() / 1e6),
    };
    let line = |epoch| Vec::from_iter(keys.split(' ').map(|key| value(epoch, key))).join(" ");
    Vec::from_iter(epochs.iter().map(line)).join(" | ")
}

fn epochs_of(bytes: &[u8]) -> Vec<Value> {
    Reader::new(bytes).epochs().map(|epoch| serde_json::to_value(epoch.unwrap()).unwrap()).collect()
}

#[track_caller]
fn check(keys: &str, rows: &[(&str, &str)]) {
    for (sentences, expected) in rows {
        assert_eq!(show(&epochs_of(&stream(sentences)), keys), *expected, "{sentences}");
    }
}

#[test]
fn two_times_are_compared_at_the_coarser_resolution() {
    check(
        "time altitude course",
        &[
            ("GGA 43.50 | RMC 43", "43.5 87 90"),
            ("RMC 43 | GGA 43.50", "43.5 87 90"),
            ("GGA 43.55 | RMC 43.5", "43.55 87 90"),
            ("GGA 43.50 | RMC 43.6", "43.5 87 - | 43.6 - 90"),
            ("GGA 43.50 | RMC 44", "43.5 87 - | 44 - 90"),
            ("GGA 43.00 | RMC 43 | GGA 43.50 | RMC 43", "43 87 90 | 43.5 87 90"),
        ],
    );
}

#[test]
fn a_message_with_no_time_goes_to_the_open_epoch() {
    check(
        "time course sky",
        &[
            ("GGA 30 | VTG | GSV | GGA 31", "30 90 G05 | 31 - "),
            ("GGA 30 | GSV | GGA 31 | GSV id=06 | GSV id=07", "30 - G05 | 31 - G06+G07"),
            // At the start of a log, these are the end of a cycle that is not in it.
            ("VTG | GSV | GGA 30", "30 - "),
        ],
    );
}

#[test]
fn a_message_with_no_time_opens_an_epoch_only_while_there_are_no_times() {
    check(
        "time sky",
        &[
            ("GSA | GSV | GSA used=06 | GSV id=06", "- G05 | - G06"),
            ("GGA quality=0 | GSV | GGA quality=0 | GSV id=06 | GGA 30", "- G05 | - G06 | 30 "),
            ("GGA 30 | GSA | GSV | GSA used=06 | GSV id=06", "30 G05+G06"),
        ],
    );
}

#[test]
fn a_clock_alone_does_not_hide_the_solutions_that_have_no_time() {
    check(
        "time fix",
        &[("ZDA 30 | GGA quality=0 | GGA quality=0 | ZDA 31 | GGA quality=0", "30 none | - none | 31 none")],
    );
}

#[test]
fn a_message_that_comes_twice_splits_no_epoch() {
    check(
        "time latitude",
        &[
            ("GGA 30 | GGA 30", "30 43.5"),
            ("GGA 30 | RMC 30 | GSA | GSA | GSV | GGA 30 | GSV | GGA 31", "30 43.5 | 31 43.5"),
            ("GGA 30.50 | GGA 30.50 north=4330.0060", "30.5 43.5001"),
            // But a fast receiver that prints whole seconds shows its next epoch by a new position.
            ("GGA 30 | GGA 30 north=4330.0060", "30 43.5 | 30 43.5001"),
        ],
    );
}

#[test]
fn a_copy_counts_only_where_there_is_no_receiver() {
    check(
        "time latitude",
        &[
            ("GGA 30 | IIGLL 30 north=1000.000000", "30 43.5"),
            ("IIGLL 29 north=1000.00 | GGA 30 | IIGLL 29 north=1000.00 | GGA 31", "30 43.5 | 31 43.5"),
            ("GGA 30 | ECRMC 101740 | GGA 31 | ECRMC 101741", "30 43.5 | 31 43.5"),
            ("IIGLL 30 | IIGLL 31", "30 43.5 | 31 43.5"),
            // A late copy opens no earlier epoch.
            ("IIGLL 30 | ECRMC 28 | IIGLL 31", "30 43.5 | 31 43.5"),
            // The receiver has gone once it has missed three epochs.
            ("GGA 30 | IIGLL 31 | IIGLL 33 | IIGLL 34 north=1000.00", "30 43.5 | 34 10"),
        ],
    );
}

#[test]
fn time_steps_back_only_where_the_receivers_clock_does() {
    check(
        "date time",
        &[
            ("RMC 40 date=140524 | GGA 40 | GGA 30 | GGA 31", "2024-05-14 40 | 2024-05-14 30 | 2024-05-14 31"),
            ("RMC 200000 date=140524 | GGA 090001", "2024-05-14 20:00:00 | 2024-05-14 09:00:01"),
            // This RMC is only late.
            ("GGA 30 | GGA 31 | RMC 30 | GGA 32", "- 30 | - 31 | - 32"),
        ],
    );
}

#[test]
fn the_receivers_leap_count_outranks_the_table() {
    // 10:15:30 on a Tuesday, by the table's 18 leap seconds.
    let clock = ubx::NavTimeGps::new().with_week(2314).with_time_of_week(2 * 86_400_000 + 36_948_000);
    let known = ubx::GpsTimeValidity::TIME_OF_WEEK | ubx::GpsTimeValidity::WEEK;
    for (count, validity, expected) in [(19, known, "30"), (19, known | ubx::GpsTimeValidity::LEAP_SECONDS, "29")] {
        let frame = clock.clone().with_leap_seconds(count).with_valid(validity).to_vec().unwrap();
        assert_eq!(show(&epochs_of(&frame), "date time"), format!("2024-05-14 {expected}"));
    }
}

/// Checks rows whose sentences after the first give the same in either order.
#[track_caller]
fn check_both_orders(keys: &str, rows: &[(&str, &str, &str, &str)]) {
    for (first, one, other, expected) in rows {
        check(
            keys,
            &[(&format!("{first} | {one} | {other}"), expected), (&format!("{first} | {other} | {one}"), expected)],
        );
    }
}

#[test]
fn the_finer_value_wins_in_the_quantitys_own_unit() {
    check_both_orders("latitude", &[("ZDA 30", "GGA 30 north=4330.01", "RMC 30 north=4330.0060", "43.5001")]);
    check_both_orders("hdop", &[("ZDA 30", "GGA 30 hdop=1.4", "GSA hdop=1.43", "1.43")]);
    check_both_orders(
        "speed",
        &[
            // A tenth of a km/h is finer than a tenth of a knot, and coarser than a hundredth.
            ("ZDA 30", "RMC 30 knots=3.6", "VTG knots= kmh=7.2", "2"),
            ("ZDA 30", "RMC 30 knots=3.60", "VTG knots= kmh=7.2", "1.852"),
        ],
    );
}

#[test]
fn the_kind_of_fix_comes_from_the_message_that_tells_most_kinds_apart() {
    check_both_orders(
        "fix",
        &[
            ("ZDA 30", "GGA 30 quality=5", "RMC 30 mode=R", "rtk_float"),
            ("ZDA 30", "GGA 30 quality=1", "RMC 30 mode=D", "3d"),
            ("ZDA 30", "GSA fix=3", "RMC 30 mode=D", "differential"),
            ("ZDA 30", "GGA 30", "GSA fix=2", "2d"),
            ("ZDA 30", "GGA 30 quality=7", "RMC 30 status=V mode=M", "manual"),
            ("ZDA 30", "GGA 30 quality=8", "RMC 30 status=V mode=S", "simulated"),
        ],
    );
}

#[test]
fn what_one_message_marks_invalid_is_absent() {
    check_both_orders(
        "latitude altitude course",
        &[
            ("ZDA 30", "GGA 30", "RMC 30 status=V mode=N", "- - -"),
            ("ZDA 30", "GGA 30 quality=0", "RMC 30", "- - -"),
            ("GGA 30", "RMC 30", "VTG mode=N", "43.5 87 -"),
            ("ZDA 30", "GGA 30 north=0000.0 east=00000.0", "VTG", "- - 90"),
            ("ZDA 30", "GGA 30 north=0000.0", "VTG", "0 87 90"),
        ],
    );
}

#[test]
fn a_list_with_no_system_is_matched_against_the_satellites_in_view() {
    check_both_orders(
        "used satellites_used",
        &[
            ("RMC 30", "GNGSA used=05", "GBGSV id=05", "C05 1"),
            ("RMC 30", "GNGSA used=05 | GNGSA used=05 also=09", "GSV | GBGSV id=05 | GBGSV id=09", "C05+C09+G05 3"),
            // Either system could be meant.
            ("RMC 30", "GNGSA used=05", "GAGSV id=05 | GBGSV id=05", " 1"),
            ("RMC 30", "GNGSA used=05 | GNGSA used=09", "GSV", "G05 2"),
        ],
    );
}

#[test]
fn only_a_date_is_carried_over() {
    check(
        "date altitude",
        &[
            ("RMC 30 date=140524 | GGA 30 | RMC 31", "2024-05-14 87 | 2024-05-14 -"),
            ("ZDA 30 | GGA 31", "2024-05-14 - | 2024-05-14 87"),
            ("RMC 30 date=060180 status=V mode=N | GGA 31", "1980-01-06 - | - 87"),
            ("RMC 30 date=310224", "- -"),
            // To the next day only across midnight.
            ("ZDA 235959 | GGA 000000", "2024-05-14 - | 2024-05-15 87"),
            ("ZDA 001000 | GGA 233000", "2024-05-14 - | 2024-05-14 87"),
        ],
    );
}

#[test]
fn the_end_of_a_cycle_changes_nothing_in_a_file_or_a_slice() {
    // The VTG comes after what has always been the last message.
    let bytes = stream("GGA 30 | GSA | GGA 31 | GSA | GGA 32 | GSA | GGA 33 | GSA | VTG | GGA 34 | GSA");
    let expected = "30 - | 31 - | 32 - | 33 90 | 34 -";
    assert_eq!(show(&fixes(&bytes), "time course"), expected);

    /// Gives at most this many bytes at a time.
    struct Chunked<'a>(&'a [u8], usize);
    impl std::io::Read for Chunked<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
            let len = buffer.len().min(self.1);
            self.0.read(&mut buffer[..len])
        }
    }
    for size in 1..=bytes.len() {
        let found =
            Reader::new(Chunked(&bytes, size)).epochs().map(|epoch| serde_json::to_value(epoch.unwrap()).unwrap());
        assert_eq!(show(&Vec::from_iter(found), "time course"), expected, "in chunks of {size}");
    }

    // On a live port, each epoch after the first comes with its own GSA.
    let (mut epochs, mut given) = (Epochs::new(), Vec::new());
    for (at, event) in events(&bytes).enumerate().take(6) {
        epochs.push(&event, |_: &Epoch| given.push(at));
    }
    assert_eq!(given, [2, 3, 5]);
}

#[test]
fn a_reported_height_counts_from_what_the_receiver_says() {
    check(
        "altitude height",
        &[
            ("GGA 30", "87 132.5"),
            ("GGA 30 separation=", "87 -"),
            ("$CFGGEOID,0 | GGA 30 separation=", "- 87"),
            ("$CFGGEOID,0 | GGA 30 separation= | $CFGGEOID,1 | GGA 31 separation=", "- 87 | 87 -"),
        ],
    );
}

#[test]
fn attitude_and_corrections_are_part_of_an_epoch() {
    check(
        "heading correction_age correction_station",
        &[
            ("GGA 30 quality=4 age=1.5 station=0123 | $HEHDT,274.1,T", "274.1 1.5 123"),
            ("GGA 30 age=0.0 station=0000 | $GNTHS,274.1,A", "274.1 - -"),
            ("GGA 30 | $GNTHS,274.1,V", "- - -"),
        ],
    );
}

#[test]
fn beidous_signal_3_is_told_by_its_satellite() {
    let found = epochs_of(&stream("GGA 30 | $GBGSV,1,1,02,06,40,100,42,21,40,100,42,3"));
    assert_eq!([0, 1].map(|at| found[0]["satellites"][at]["signals"][0]["signal"].clone()), ["7I", "1X"]);
}

#[test]
fn pubx_sentences_give_a_fix_a_sky_and_a_date() {
    let fix = "$PUBX,00,101530.00,4330.00000,N,01215.00000,E,132.5,D3,2.1,2.0,36.0,90.0,-0.5,,0.9,1.2,0.8,9,0,0";
    let row = format!(
        "{fix} | $PUBX,03,2,5,U,100,40,42,064,7,-,200,10,,000 | $PUBX,04,101530.00,140524,209730.00,2314,18,0,0.0,21"
    );
    check("date fix height speed climb sky used", &[(&row, "2024-05-14 differential 132.5 10 0.5 G05+G07 G05")]);
}
