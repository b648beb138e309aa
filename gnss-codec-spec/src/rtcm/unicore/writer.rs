//! An epoch as 4074 messages.

use super::readings::{SYSTEMS, satellite};
use super::{AttitudeQuality, NavAtt, Quality, ReceiverInfo, Signal, SignalInfo, TrackedSatellite, Usage, Utc};
use crate::__private::reading::Fix;
use crate::Error;
use crate::epoch::parts::{Instant, count, id_of, level_velocity, nearest};
use crate::epoch::{Epoch, SatelliteInView};
use crate::quantities::Geodetic;
use crate::rtcm::Rtcm;

/// The id for a signal that has none. An MSM counts them from 1.
const UNNAMED_SIGNAL: u8 = 0;

/// A `with_` method that takes a physical value.
type Setter<T> = fn(T, f64) -> Result<T, Error>;

/// Sets those of some values that are there.
fn with_each<T, const N: usize>(message: T, values: [(Setter<T>, Option<f64>); N]) -> Result<T, Error> {
    values.into_iter().try_fold(message, |message, (set, value)| match value {
        Some(value) => set(message, value),
        None => Ok(message),
    })
}

fn utc<const N: usize>(epoch: &Epoch<N>, instant: &Instant) -> Utc {
    let mut utc = Utc::new();
    if let Some(date) = epoch.date {
        (utc.year, utc.month, utc.day) = (Some(date.year()), Some(date.month()), Some(date.day()));
    }
    if let Some(time) = epoch.time {
        (utc.hour, utc.minute) = (Some(time.hour()), Some(time.minute()));
        utc.millisecond = Some(1000 * u16::from(time.second()) + instant.millisecond);
    }
    utc
}

fn solution<const N: usize>(epoch: &Epoch<N>, instant: &Instant) -> Result<ReceiverInfo, Error> {
    let mut info = ReceiverInfo::new().with_utc(utc(epoch, instant)).with_station_id(epoch.correction_station);
    (info.week, info.time_of_week) = (instant.week, epoch.time.and(Some(instant.time_of_week)));
    info.quality = match epoch.fix {
        Some(Fix::None) => Quality::INVALID,
        None if epoch.latitude.is_none() => Quality::INVALID,
        Some(Fix::Differential) => Quality::DIFFERENTIAL,
        Some(Fix::RtkFloat) => Quality::RTK_FLOAT,
        Some(Fix::RtkFixed) => Quality::RTK_FIXED,
        Some(Fix::DeadReckoning) => Quality::INERTIAL,
        _ => Quality::AUTONOMOUS,
    };
    // The highest value of each of these means that there is none.
    info.satellites_used = epoch.satellites_used.map(|used| count(used).min(254));
    info.correction_age = epoch.correction_age.map(|age| nearest(Some(age)).unwrap_or(u8::MAX).min(254));

    let place = || Some(Geodetic::new(epoch.latitude()?, epoch.longitude()?, epoch.height()?).to_ecef());
    let (ecef, velocity) = (place(), level_velocity(epoch));
    let each_axis = |error: Option<f64>| error.map(|error| error / core::f64::consts::SQRT_2);
    with_each(
        info,
        [
            (ReceiverInfo::with_latitude, epoch.latitude()),
            (ReceiverInfo::with_longitude, epoch.longitude()),
            (ReceiverInfo::with_height, epoch.height()),
            (ReceiverInfo::with_altitude, epoch.altitude()),
            (ReceiverInfo::with_x, ecef.map(|ecef| ecef[0])),
            (ReceiverInfo::with_y, ecef.map(|ecef| ecef[1])),
            (ReceiverInfo::with_z, ecef.map(|ecef| ecef[2])),
            (ReceiverInfo::with_velocity_east, velocity.map(|[east, _]| east)),
            (ReceiverInfo::with_velocity_north, velocity.map(|[_, north]| north)),
            (ReceiverInfo::with_velocity_up, epoch.climb()),
            (ReceiverInfo::with_ground_speed, epoch.speed()),
            (ReceiverInfo::with_course, epoch.course()),
            (ReceiverInfo::with_hdop, epoch.hdop()),
            (ReceiverInfo::with_vdop, epoch.vdop()),
            (ReceiverInfo::with_pdop, epoch.pdop()),
            (ReceiverInfo::with_east_sigma, each_axis(epoch.horizontal_accuracy())),
            (ReceiverInfo::with_north_sigma, each_axis(epoch.horizontal_accuracy())),
            (ReceiverInfo::with_up_sigma, epoch.vertical_accuracy()),
            (ReceiverInfo::with_velocity_east_sigma, each_axis(epoch.speed_accuracy())),
            (ReceiverInfo::with_velocity_north_sigma, each_axis(epoch.speed_accuracy())),
        ],
    )
}

/// A satellite's entry, if 4074 has its system.
fn tracked(seen: &SatelliteInView) -> Result<Option<TrackedSatellite>, Error> {
    let own = SYSTEMS.into_iter().find(|(_, in_msm, _)| in_msm.common() == Some(seen.satellite().system()));
    let Some((system, in_msm, _)) = own else { return Ok(None) };
    let Some(number) = id_of(seen.satellite(), |number| Some(satellite(system, number)?.0)) else { return Ok(None) };
    let mut entry = TrackedSatellite::new().with_system(system).with_satellite(number);
    entry.usage = if seen.is_used() { Usage::USED } else { Usage::UNUSED };
    for strength in seen.signals() {
        let id = strength.signal().and_then(|signal| signal.id_by(|id| in_msm.signal(id))).unwrap_or(UNNAMED_SIGNAL);
        entry.signals.push(Signal::new().with_id(id).with_cn0(nearest(Some(strength.cn0()))?))?;
    }
    // The field has no room for an elevation below the horizon.
    let elevation = seen.elevation().map(f64::from).filter(|angle| *angle >= 0.0);
    let azimuth = seen.azimuth().map(f64::from);
    with_each(entry, [(TrackedSatellite::with_elevation, elevation), (TrackedSatellite::with_azimuth, azimuth)])
        .map(Some)
}

/// Writes an epoch as the receiver's information and its signals, with the attitude if it has one.
///
/// These have no NavIC, no manual or simulated fix, and do not say whether a fix is 2D or 3D. It fails for a value beyond its
/// field, or a sky that no frame holds.
pub fn write_epoch<const N: usize>(epoch: &Epoch<N>, mut write: impl FnMut(Rtcm)) -> Result<(), Error> {
    let info = solution(epoch, &Instant::of(epoch))?;
    let mut signals = SignalInfo::new().with_week(info.week).with_time_of_week(info.time_of_week);
    let mut attitude = NavAtt::new().with_quality(AttitudeQuality::VALID);
    (attitude.hour, attitude.minute, attitude.millisecond) = (info.utc.hour, info.utc.minute, info.utc.millisecond);
    write(info.into());

    for seen in &epoch.sky {
        tracked(seen)?.map_or(Ok(()), |entry| signals.satellites.push(entry))?;
    }
    write(signals.into());

    if epoch.heading.or(epoch.roll).or(epoch.pitch).is_some() {
        let angles: [(Setter<NavAtt>, _); 3] = [
            (NavAtt::with_roll, epoch.roll()),
            (NavAtt::with_pitch, epoch.pitch()),
            (NavAtt::with_heading, epoch.heading()),
        ];
        write(with_each(attitude, angles)?.into());
    }
    Ok(())
}
