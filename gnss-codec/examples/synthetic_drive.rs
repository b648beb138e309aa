//! Writes two minutes of a synthetic drive, as `tests/samples/drive.log` has them. No receiver sent any of it.
//!
//! It starts with no fix, has three systems on two bands, and loses eight seconds in a tunnel.

use std::error::Error;
use std::io::Write;

use gnss_codec::nmea::{FixType, Gga, Gsa, Gsv, Quality, Rmc, SatelliteInView, Status, SystemId, Txt};
use gnss_codec::quantities::GpsTime;
use gnss_codec::{Codec, Date, Message, Talker, Time, ubx};

const FIRST_FIX: u8 = 9;
const TUNNEL: std::ops::Range<u8> = 70..78;
const METRES_IN_A_DEGREE: f64 = 111_250.0;

/// A system's talker and id, the ids of two signals, and each satellite's number, elevation and azimuth.
type System = (Talker, SystemId, [u8; 2], &'static [(u16, i32, i32)]);

const SYSTEMS: [System; 3] = [
    (
        Talker::GP,
        SystemId::GPS,
        [1, 8],
        &[(5, 62, 48), (13, 41, 151), (15, 27, 296), (18, 74, 233), (23, 17, 95), (29, 6, 201)],
    ),
    (Talker::GA, SystemId::GALILEO, [7, 1], &[(3, 53, 318), (8, 34, 66), (24, 21, 243), (31, 47, 187)]),
    (Talker::GB, SystemId::BEIDOU, [1, 5], &[(19, 58, 121), (27, 38, 262), (35, 23, 29), (44, 8, 335)]),
];

/// The satellites that have been found by this second, with those over 10° in use once there is a fix.
fn sky(second: u8, (talker, id, signals, all): System, out: &mut Vec<Message>) -> Result<u16, Box<dyn Error>> {
    let found = &all[..all.len().min(1 + usize::from(second) / 2)];
    let used: Vec<u16> = found.iter().filter(|seen| second >= FIRST_FIX && seen.1 > 10).map(|seen| seen.0).collect();
    let gsa = Gsa::new().with_talker(Talker::GN).with_system_id(id).with_satellites(used.iter().copied())?;
    out.push(gsa.with_fix_type(if used.is_empty() { FixType::NONE } else { FixType::FIX_3D }).into());
    for (band, signal) in signals.into_iter().enumerate() {
        for (at, four) in found.chunks(4).enumerate() {
            let mut gsv =
                Gsv::new().with_talker(talker).with_signal_id(signal).with_satellites_in_view(found.len() as u16);
            for &(number, elevation, azimuth) in four {
                let fading = 2.5 * (f64::from(second) / 5.0 + f64::from(azimuth)).sin();
                let cn0 = 27.0 + 21.0 * f64::from(elevation).to_radians().sin() - 3.0 * band as f64 + fading;
                let seen = SatelliteInView::new().with_id(number).with_cn0(cn0.round())?;
                gsv.satellites.push(seen.with_elevation(elevation)?.with_azimuth(azimuth + i32::from(second) / 50)?)?;
            }
            out.push(gsv.with_sentences(found.len().div_ceil(4) as u8).with_sentence(at as u8 + 1).into());
        }
    }
    Ok(used.len() as u16)
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut out: Vec<Message> =
        vec![Txt::new().with_sentences(1).with_sentence(1).with_id(2).with_text("SYNTHETIC DRIVE")?.into()];
    let (date, mut north, mut east) = (Date::new(2024, 5, 14)?, 48.1173_f64, 11.5167_f64);
    for second in 0..=120_u8 {
        let (time, t) = (Time::new(10, 15 + second / 60, second % 60, 0)?, f64::from(second));
        let speed = (0.8 * (t - 14.0)).clamp(0.0, 13.0 + 3.0 * (t / 9.0).cos());
        let course = (40.0 + 1.3 * t + 65.0 * (t / 11.0).sin()).rem_euclid(360.0);
        north += speed * course.to_radians().cos() / METRES_IN_A_DEGREE;
        east += speed * course.to_radians().sin() / METRES_IN_A_DEGREE / north.to_radians().cos();
        if TUNNEL.contains(&second) {
            continue;
        }
        let mut skies = Vec::new();
        let used = SYSTEMS.into_iter().map(|system| sky(second, system, &mut skies)).sum::<Result<u16, _>>()?;
        let hdop = 0.8
            + 6.0
                / f64::from(
                    second.checked_sub(TUNNEL.end - 6).filter(|_| second >= TUNNEL.end).unwrap_or(second).max(1),
                );
        let mut gga = Gga::new()
            .with_talker(Talker::GN)
            .with_time(time)
            .with_quality(Quality::INVALID)
            .with_satellites_used(used);
        let mut rmc = Rmc::new().with_talker(Talker::GN).with_time(time).with_date(date).with_status(Status::VOID);
        if second >= FIRST_FIX {
            // Corrections take a while to come in, and again after the tunnel.
            let quality = if (35..TUNNEL.start).contains(&second) || second > 95 {
                Quality::DIFFERENTIAL
            } else {
                Quality::AUTONOMOUS
            };
            gga = gga.with_quality(quality).with_latitude(north)?.with_longitude(east)?.with_hdop(hdop)?;
            gga = gga.with_altitude(545.0 + 6.0 * (t / 25.0).sin())?.with_geoid_separation(46.9)?;
            rmc = rmc.with_status(Status::VALID).with_latitude(north)?.with_longitude(east)?;
            rmc = rmc.with_speed(speed * 3600.0 / 1852.0)?.with_course(course)?;
        }
        out.extend([rmc.rounded().into(), gga.rounded().into()].into_iter().chain(skies));
        let time_of_week = GpsTime::from_utc(date, time).ok_or("the date is before GPS time")?.time_of_week();
        if second >= FIRST_FIX {
            let dop = ubx::NavDop::new().with_time_of_week(time_of_week).with_hdop((10.0 * hdop).round() / 10.0)?;
            out.push(dop.with_vdop(1.5 * hdop)?.with_pdop(1.8 * hdop)?.into());
        }
        out.push(ubx::NavEoe::new().with_time_of_week(time_of_week).into());
    }
    out.iter().try_for_each(|message| Ok(std::io::stdout().write_all(&message.to_vec()?)?))
}
