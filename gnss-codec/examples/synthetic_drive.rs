//! Writes two minutes of a synthetic drive, as `tests/samples/drive.log` has them. No receiver sent any of it.
//!
//! It starts with no fix, has three systems on two bands, and loses eight seconds in a tunnel. Each second is made as an
//! epoch, and written as sentences and two UBX messages.

use std::error::Error;
use std::io::Write;

use gnss_codec::epoch::{Epoch, Fix, Sighting, SignalName};
use gnss_codec::nmea::Txt;
use gnss_codec::quantities::{Satellite, Signal, System};
use gnss_codec::ubx::Ubx;
use gnss_codec::{Codec, Date, Decimal, Latitude, Longitude, Message, Time, nmea, ubx};

const FIRST_FIX: u8 = 9;
const TUNNEL: std::ops::Range<u8> = 70..78;
const METRES_IN_A_DEGREE: f64 = 111_250.0;
const GEOID_SEPARATION: f64 = 46.9;

/// A system, two of its signals, and each satellite's number, elevation and azimuth.
type Constellation = (System, [&'static str; 2], &'static [(u8, i32, i32)]);

const SKY: [Constellation; 3] = [
    (
        System::Gps,
        ["1C", "5Q"],
        &[(5, 62, 48), (13, 41, 151), (15, 27, 296), (18, 74, 233), (23, 17, 95), (29, 6, 201)],
    ),
    (System::Galileo, ["1X", "5X"], &[(3, 53, 318), (8, 34, 66), (24, 21, 243), (31, 47, 187)]),
    (System::Beidou, ["2I", "5X"], &[(19, 58, 121), (27, 38, 262), (35, 23, 29), (44, 8, 335)]),
];

fn rounded(value: f64, decimals: u8) -> Option<Decimal> {
    Some(Decimal::new((value * 10_f64.powi(decimals.into())).round() as i64, decimals))
}

/// Adds the satellites that have been found by this second. Those over 10° are in use once there is a fix.
fn add_sky(epoch: &mut Epoch, second: u8) -> Option<()> {
    for (system, signals, satellites) in SKY {
        for &(number, elevation, azimuth) in satellites.iter().take(1 + usize::from(second) / 2) {
            let seen = Sighting::of(Satellite::new(system, number)?).used(second >= FIRST_FIX && elevation > 10);
            let placed = seen.at(Some(elevation.into()), Some((azimuth + i32::from(second) / 50).into()));
            let fading = 2.5 * (f64::from(second) / 5.0 + f64::from(azimuth)).sin();
            let cn0 = 27.0 + 21.0 * f64::from(elevation).to_radians().sin() + fading;
            for (signal, loss) in signals.into_iter().zip([0.0, 3.0]) {
                epoch.sky.add(&placed.heard(SignalName::Known(Signal::from_code(signal)?), rounded(cn0 - loss, 0)));
            }
        }
    }
    epoch.satellites_used = Some(epoch.sky.used() as u16);
    Some(())
}

/// Gives the kind of fix and the dilutions. Both take a while to get better, and do so again after the tunnel.
fn add_quality(epoch: &mut Epoch, second: u8) {
    let has_corrections = (35..TUNNEL.start).contains(&second) || second > 95;
    epoch.fix = Some(if has_corrections { Fix::Differential } else { Fix::ThreeD });
    let settled_for = if second >= TUNNEL.end { second - TUNNEL.end + 6 } else { second };
    let hdop = 0.8 + 6.0 / f64::from(settled_for);
    [epoch.hdop, epoch.vdop, epoch.pdop] = [rounded(hdop, 1), rounded(1.5 * hdop, 2), rounded(1.8 * hdop, 2)];
}

fn main() -> Result<(), Box<dyn Error>> {
    let title = Txt::new().with_sentences(1).with_sentence(1).with_id(2).with_text("SYNTHETIC DRIVE")?;
    let mut messages: Vec<Message> = vec![title.into()];
    let (mut north, mut east) = (48.1173_f64, 11.5167_f64);
    for second in 0..=120_u8 {
        let elapsed = f64::from(second);
        let speed = (0.8 * (elapsed - 14.0)).clamp(0.0, 13.0 + 3.0 * (elapsed / 9.0).cos());
        let course = (40.0 + 1.3 * elapsed + 65.0 * (elapsed / 11.0).sin()).rem_euclid(360.0);
        north += speed * course.to_radians().cos() / METRES_IN_A_DEGREE;
        east += speed * course.to_radians().sin() / METRES_IN_A_DEGREE / north.to_radians().cos();
        if TUNNEL.contains(&second) {
            continue;
        }

        let mut epoch: Epoch = Epoch::EMPTY;
        epoch.date = Some(Date::new(2024, 5, 14)?);
        epoch.time = Some(Time::new(10, 15 + second / 60, second % 60, 0)?);
        epoch.fix = Some(Fix::None);
        add_sky(&mut epoch, second).ok_or("the sky has a satellite or a signal that does not exist")?;
        if second >= FIRST_FIX {
            add_quality(&mut epoch, second);
            epoch.latitude = rounded(60.0 * north, 5).map(Latitude::from_minutes).transpose()?;
            epoch.longitude = rounded(60.0 * east, 5).map(Longitude::from_minutes).transpose()?;
            let altitude = 545.0 + 6.0 * (elapsed / 25.0).sin();
            [epoch.altitude, epoch.height] = [rounded(altitude, 1), rounded(altitude + GEOID_SEPARATION, 1)];
            [epoch.speed, epoch.course] = [rounded(speed, 2), rounded(course, 1)];
        }

        nmea::write_epoch(&epoch, |sentence| messages.push(sentence.into()))?;
        ubx::write_epoch(&epoch, |message| {
            if matches!(message, Ubx::NavDop(_) | Ubx::NavEoe(_)) {
                messages.push(message.into());
            }
        })?;
    }
    messages.iter().try_for_each(|message| Ok(std::io::stdout().write_all(&message.to_vec()?)?))
}
