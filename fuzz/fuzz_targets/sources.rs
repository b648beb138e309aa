//! Sentences of several talkers, in any order and with any times, give no epoch a position that none of them stated.
#![no_main]

use gnss_codec::epoch::{Epoch, Epochs, HeightReference};
use gnss_codec::{checksum, events};

const TALKERS: [&str; 4] = ["GP", "GN", "II", "EC"];
/// What one step of the time is worth, in tenths of a second.
const STEPS: [i32; 4] = [1, 10, 100, 6000];
const DAY: i32 = 864_000;

/// A sentence with its checksum. `number` is its latitude's minutes, or a satellite.
fn sentence(kind: u8, tenths: i32, number: u8) -> Vec<u8> {
    let (hour, minute) = (tenths / 36_000, tenths / 600 % 60);
    let time = format!("{hour:02}{minute:02}{:02}.{}", tenths / 10 % 60, tenths % 10);
    let place = format!("43{:02}.0,N,01234.75,E", number % 60);
    let body = match kind / 4 % 8 {
        0 => format!("GGA,{time},{place},1,10,1.4,87.0,M,,M,,"),
        1 => format!("GGA,{time},{place},2,10,1.4,87.0,M,45.0,M,,"),
        2 => format!("RMC,{time},A,{place},9.7,71.5,140524,,,A"),
        3 => format!("RMC,{time},V,,,,,,,,,,N"),
        4 => format!("GLL,{place},{},A", &time[..6]),
        5 => format!("ZDA,{time},14,05,2024,,"),
        6 => format!("GSA,A,3,{number:02},,,,,,,,,,,,2.5,1.3,2.1"),
        _ => format!("GSV,1,1,01,{number:02},40,100,42"),
    };
    let mut frame = format!("${}{body}*00\r\n", TALKERS[usize::from(kind % 4)]).into_bytes();
    checksum::repair(&mut frame);
    frame
}

/// The first byte chooses the joiner's settings, and each three after it make a sentence.
fn check(input: &[u8]) {
    let Some((settings, rest)) = input.split_first() else { return };
    let (choices, _) = rest.as_chunks::<3>();
    let (mut tenths, mut log) = (DAY - 100, Vec::new());
    for &[kind, step, number] in choices {
        tenths = (tenths + i32::from(step as i8) * STEPS[usize::from(kind / 64)]).rem_euclid(DAY);
        log.extend(sentence(kind, tenths, number));
    }
    let mut epochs = match settings % 3 {
        0 => Epochs::new(),
        1 => Epochs::new().starting_on("2024-05-13".parse().unwrap()),
        _ => Epochs::new().with_heights(HeightReference::Ellipsoid),
    };
    let mut count = 0;
    let mut take = |epoch: &Epoch| {
        let is_stated =
            |degrees: f64| choices.iter().any(|[.., n]| (43.0 + f64::from(n % 60) / 60.0 - degrees).abs() < 1e-7);
        assert!(epoch.latitude().is_none_or(is_stated), "{epoch}");
        count += 1;
    };
    events(&log).for_each(|event| epochs.push(&event, &mut take));
    epochs.finish(&mut take);
    assert!(count <= choices.len());
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| check(input));
