//! An epoch as UBX messages.

use super::readings::{SYSTEMS, signal_of};
use super::*;
use crate::__private::reading::Fix;
use crate::Error;
use crate::epoch::Epoch;
use crate::epoch::parts::{Instant, both_heights, count, first_strength, level_velocity, nearest};

/// The least error that NAV-ATT can state. An epoch has none for its angles, and zero would mean that there is no angle.
const LEAST_ANGLE_ERROR: u32 = 1;

fn or_zero(value: Option<f64>) -> f64 {
    value.unwrap_or(0.0)
}

fn solution<const N: usize>(epoch: &Epoch<N>, instant: &Instant) -> Result<NavPvt, Error> {
    let mut pvt = NavPvt::new().with_time_of_week(instant.time_of_week);
    (pvt.year, pvt.month, pvt.day) = instant.date;
    (pvt.hour, pvt.minute, pvt.second) = (instant.time.hour(), instant.time.minute(), instant.time.second());
    pvt.nanosecond = instant.time.nanosecond() as i32;
    if epoch.time.is_some() {
        pvt.valid |= PvtValidity::TIME | PvtValidity::FULLY_RESOLVED;
    }
    if epoch.date.is_some() {
        pvt.valid |= PvtValidity::DATE;
    }
    pvt.fix_type = match epoch.fix {
        Some(Fix::None) => FixType::NONE,
        None if epoch.latitude.is_none() => FixType::NONE,
        Some(Fix::TwoD) => FixType::FIX_2D,
        Some(Fix::DeadReckoning) => FixType::DEAD_RECKONING,
        _ => FixType::FIX_3D,
    };
    pvt.carrier = match epoch.fix {
        Some(Fix::RtkFixed) => Carrier::FIXED,
        Some(Fix::RtkFloat) => Carrier::FLOAT,
        _ => Carrier::NONE,
    };
    pvt.fix_ok = pvt.fix_type != FixType::NONE;
    pvt.differential = matches!(epoch.fix, Some(Fix::Differential | Fix::RtkFloat | Fix::RtkFixed));
    pvt.position_invalid = epoch.latitude.is_none();
    pvt.heading_valid = epoch.heading.is_some();
    pvt.satellites_used = count(epoch.satellites_used.unwrap_or(0));

    let ([height, altitude], [east, north]) = (both_heights(epoch), level_velocity(epoch).unwrap_or_default());
    pvt.with_latitude(or_zero(epoch.latitude()))?
        .with_longitude(or_zero(epoch.longitude()))?
        .with_height(height)?
        .with_altitude(altitude)?
        .with_horizontal_accuracy(or_zero(epoch.horizontal_accuracy()))?
        .with_vertical_accuracy(or_zero(epoch.vertical_accuracy()))?
        .with_velocity_east(east)?
        .with_velocity_north(north)?
        .with_velocity_down(-or_zero(epoch.climb()))?
        .with_ground_speed(or_zero(epoch.speed()))?
        .with_course(or_zero(epoch.course()))?
        .with_speed_accuracy(or_zero(epoch.speed_accuracy()))?
        .with_pdop(or_zero(epoch.pdop()))?
        .with_heading(or_zero(epoch.heading()))
}

fn attitude<const N: usize>(epoch: &Epoch<N>, time_of_week: u32) -> Result<NavAtt, Error> {
    let mut attitude = NavAtt::new().with_time_of_week(time_of_week);
    let errors = [epoch.roll, epoch.pitch, epoch.heading].map(|angle| angle.map_or(0, |_| LEAST_ANGLE_ERROR));
    [attitude.roll_accuracy, attitude.pitch_accuracy, attitude.heading_accuracy] = errors;
    attitude
        .with_roll(or_zero(epoch.roll()))?
        .with_pitch(or_zero(epoch.pitch()))?
        .with_heading(or_zero(epoch.heading()))
}

fn write_sky<const N: usize>(epoch: &Epoch<N>, time_of_week: u32, write: &mut impl FnMut(Ubx)) -> Result<(), Error> {
    let mut satellites = NavSat::new().with_time_of_week(time_of_week);
    let mut signals = NavSig::new().with_time_of_week(time_of_week);
    for seen in &epoch.sky {
        let Some(&(system, ..)) = SYSTEMS.iter().find(|(_, own, _)| *own == seen.satellite().system()) else {
            continue;
        };
        let id = seen.satellite().prn();
        let mut satellite = Satellite::new().with_system(system).with_id(id).with_used(seen.is_used());
        (satellite.elevation, satellite.azimuth) = (nearest(seen.elevation())?, nearest(seen.azimuth())?);
        satellite.cn0 = nearest(first_strength(seen))?;
        satellite.quality = if satellite.cn0 > 0 { SignalQuality::CODE_LOCKED } else { SignalQuality::SEARCHING };
        satellites.satellites.push(satellite)?;
        for strength in seen.signals() {
            let Some(signal_id) = strength.signal().and_then(|signal| signal.id_by(|id| signal_of(system, id))) else {
                continue;
            };
            let mut signal = Signal::new().with_system(system).with_id(id).with_signal(signal_id);
            (signal.cn0, signal.quality) = (nearest(Some(strength.cn0()))?, SignalQuality::CODE_LOCKED);
            signal.flags = if seen.is_used() { SignalFlags::PSEUDORANGE_USED } else { SignalFlags(0) };
            signals.signals.push(signal)?;
        }
    }
    write(satellites.into());
    write(signals.into());
    Ok(())
}

/// Writes an epoch as NAV-PVT, NAV-DOP, NAV-SAT, NAV-SIG and NAV-EOE, with NAV-ATT if it has a roll or a pitch.
///
/// These have no manual or simulated fix, and no age or station of corrections. A value that the epoch lacks is zero. It
/// fails for a value beyond its field, or a sky of over 192 signals.
pub fn write_epoch<const N: usize>(epoch: &Epoch<N>, mut write: impl FnMut(Ubx)) -> Result<(), Error> {
    let instant = Instant::of(epoch);
    let time_of_week = instant.time_of_week;
    write(solution(epoch, &instant)?.into());
    let dop = NavDop::new().with_time_of_week(time_of_week).with_pdop(or_zero(epoch.pdop()))?;
    write(dop.with_hdop(or_zero(epoch.hdop()))?.with_vdop(or_zero(epoch.vdop()))?.into());
    if epoch.roll.is_some() || epoch.pitch.is_some() {
        write(attitude(epoch, time_of_week)?.into());
    }
    write_sky(epoch, time_of_week, &mut write)?;
    write(NavEoe::new().with_time_of_week(time_of_week).into());
    Ok(())
}
