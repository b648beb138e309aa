//! RTCM: observations, what other codecs lose, and agreement with rtcm-rs.

use std::collections::BTreeSet;

use gnss_codec::rtcm::*;
use gnss_codec::{Codec, ErrorCode, Message};
use serde_json::json;

use crate::laws;
use crate::support::*;

const LIGHT_MILLISECOND: f64 = 299_792.458;

fn seen() -> [Observation; 3] {
    let l1 =
        Observation::new(12, 2).with_pseudorange(21_000_123.456).with_phase_range(21_000_130.789).with_rate(-420.125);
    let l2 = Observation::new(12, 8).with_pseudorange(21_000_127.0).with_cn0(37.0).with_channel(-4);
    [
        l2,
        Observation::new(3, 2).with_phase_range(19_500_000.25).with_half_cycle(true),
        l1.with_cn0(45.0).with_lock_time(4096).with_channel(-4),
    ]
}

fn at_each_level(system: System, observations: &[Observation]) -> [Rtcm; 7] {
    macro_rules! levels {
        ($($level:ident),*) => {
            [$($level::new().with_system(system).with_observations(observations.to_vec()).unwrap().into()),*]
        };
    }
    levels!(Msm1, Msm2, Msm3, Msm4, Msm5, Msm6, Msm7)
}

#[test]
fn observations_go_in_and_come_out_at_each_level() {
    for (message, level) in at_each_level(System::GLONASS, &seen()).into_iter().zip(1..) {
        let message = Rtcm::decode(&message.to_vec().unwrap()).unwrap();
        assert_eq!((message.schema().name(), message.observations().count()), (&*format!("108{level}"), 3));
        for ((_, found), given) in message.observations().zip([1, 2, 0].map(|index| seen()[index])) {
            let agrees = |found: Option<f64>, given: Option<f64>, is_carried: bool| match (
                found,
                given.filter(|_| is_carried),
            ) {
                (Some(found), Some(given)) => {
                    (found - if level <= 3 { given % LIGHT_MILLISECOND } else { given }).abs() < 0.01
                }
                (found, given) => found == given,
            };
            let has_rates = matches!(level, 5 | 7);
            assert_eq!(
                (found.satellite, found.signal, found.channel),
                (given.satellite, given.signal, given.channel.filter(|_| has_rates))
            );
            assert!(
                agrees(found.pseudorange, given.pseudorange, level != 2)
                    && agrees(found.phase_range, given.phase_range, level != 1),
                "{found:?}"
            );
            assert!(agrees(found.rate, given.rate, has_rates) && agrees(found.cn0, given.cn0, level >= 4), "{found:?}");
            assert_eq!(
                (found.lock_time, found.half_cycle),
                ((level > 1).then(|| given.lock_time.unwrap_or(0)), given.half_cycle && level > 1)
            );
        }
    }
}

#[test]
fn an_observation_is_its_rough_and_fine_parts() {
    let satellite = RateSatellite::new()
        .with_satellite(5)
        .with_whole_milliseconds(70)
        .with_rough_range(0.5)
        .unwrap()
        .with_rough_rate(-100);
    let mut cell = Msm7Cell::new().with_satellite(5).with_signal(2);
    (cell.pseudorange, cell.phase_range, cell.rate, cell.cn0) = (Some(1 << 18), Some(-1 << 20), Some(2500), Some(720));
    let at = |index| {
        Msm7::new()
            .with_satellites([satellite])
            .unwrap()
            .with_cells([cell.with_lock_time(index)])
            .unwrap()
            .observations()
            .next()
            .unwrap()
    };
    let expected =
        [70.5 + 1.0 / 2048.0, 70.5 - 1.0 / 2048.0].map(|milliseconds| Some(milliseconds * LIGHT_MILLISECOND));
    assert_eq!(([at(0).pseudorange, at(0).phase_range], at(0).rate, at(0).cn0), (expected, Some(-99.75), Some(45.0)));
    // The lock times of RTKLIB's table.
    assert_eq!(
        [63, 64, 95, 96, 704, 705].map(|index| at(index).lock_time),
        [Some(63), Some(64), Some(126), Some(128), Some(67_108_864), None]
    );
}

#[test]
fn what_does_not_fit_is_an_error() {
    let encode = |observations: Vec<Observation>| {
        Msm7::new()
            .with_observations(observations)
            .and_then(|message| message.to_vec())
            .map_err(|error| (error.code(), error.field()))
    };
    let apart = [(2, 2e7), (8, 2e7 + 900.0)].map(|(signal, range)| Observation::new(1, signal).with_pseudorange(range));
    assert_eq!(encode(apart.into()), Err((ErrorCode::OutOfRange, Some("pseudorange"))));
    assert_eq!(encode((1..=9).map(|id| Observation::new(id, id)).collect()), Err((ErrorCode::TooMany, Some("cells"))));
    assert_eq!(encode(vec![Observation::new(1, 2); 2]), Err((ErrorCode::Order, Some("cells"))));
    assert_eq!(encode(vec![Observation::new(65, 2)]), Err((ErrorCode::OutOfRange, Some("satellites"))));
    assert_eq!(
        Msg1005::new().with_station_id(4096).to_vec().unwrap_err().to_string(),
        "1005: station_id: the value does not fit the field"
    );
    assert_eq!(
        Msg1060::new().with_satellites([GpsOrbitAndClock::new(); 63]).unwrap().to_vec().unwrap_err().code(),
        ErrorCode::TooLong
    );
}

#[test]
fn what_other_codecs_lose_comes_back() {
    let payload = |message: Rtcm| gnss_codec::Frame::parse(&message.to_vec().unwrap()).unwrap().payload().to_vec();
    let mut glonass = payload(Msg1020::new().into());
    glonass[6] = 0x80;
    assert_holds(
        &record(&rtcm_frame(&glonass)),
        &json!({"fields": {"velocity_x": 0}, "spelling": {"forms": {"velocity_x": "-0"}}}),
    );
    let mut station = [payload(Msg1005::new().into()), vec![0; 7]].concat();
    station[9] = 0x40;
    assert_holds(&record(&rtcm_frame(&station)), &json!({"spelling": {"zeros": 7, "reserved": {"reserved": 1}}}));
    for (payload, name) in [("", "filler"), ("FE9001", "4073"), ("FEA123", "4074-123")] {
        assert_holds(&record(&rtcm_frame(&hex(payload))), &json!({"kind": "unknown", "type": name}));
    }
    let mut masks = [payload(Msm4::new().into()), vec![0; 200]].concat();
    (masks[10], masks[11], masks[18]) = (0xFF, 0xFF, 0xFF);
    assert_holds(
        &record(&rtcm_frame(&masks)),
        &json!({"kind": "invalid", "error": {"code": "too-many", "field": "cells"}}),
    );
}

#[test]
fn generated_frames_have_the_values_that_rtcm_rs_reads() {
    // rtcm-rs refuses the samples' signal 2 for NavIC.
    let navic = at_each_level(
        System::NAVIC,
        &[seen()[2], Observation::new(3, 0)].map(|mut one| {
            (one.signal, one.channel) = (22, None);
            one
        }),
    );
    // pyrtcm covers the drafts and 1305, which rtcm-rs lacks.
    let is_published = |number: u16| !matches!(number, 1240..=1270 | 1305);
    let frames = (0..4).flat_map(|seed| Rtcm::samples(seed, 6)).chain(navic).map(|sample| sample.to_vec().unwrap());
    let compared: BTreeSet<_> =
        frames.filter_map(|frame| laws::rtcm_rs::agrees(&frame)).map(|schema| schema.name()).collect();
    let standard: BTreeSet<_> =
        Message::catalogue().map(|schema| schema.name()).filter(|name| name.parse().is_ok_and(is_published)).collect();
    assert_eq!(standard.len(), 108);
    // pyrtcm covers the one that rtcm-rs lays out wrongly.
    assert_eq!(standard.difference(&compared).collect::<Vec<_>>(), [&"1230"]);
}
