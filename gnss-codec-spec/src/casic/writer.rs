//! An epoch as binary messages.

use super::readings::{SYSTEMS, satellite, signal};
use super::*;
use crate::__private::reading;
use crate::Error;
use crate::epoch::parts::{Instant, both_heights, count, first_strength, id_of, level_velocity, nearest};
use crate::epoch::{Epoch, SatelliteInView};
use crate::quantities::{self, Signal};

/// The id for a signal that has none. No receiver is known to send it.
const UNNAMED_SIGNAL: SignalId = SignalId(0xFF);

fn float(value: Option<f64>) -> f32 {
    value.unwrap_or(0.0) as f32
}

/// The fixes of the position and of the velocity, in the later generation's terms.
fn solutions<const N: usize>(epoch: &Epoch<N>) -> [Solution; 2] {
    let position = match epoch.fix {
        _ if epoch.latitude.is_none() => Solution::INVALID,
        Some(reading::Fix::None) => Solution::INVALID,
        Some(reading::Fix::TwoD) => Solution::FIX_2D,
        Some(reading::Fix::Differential) => Solution::DIFFERENTIAL,
        Some(reading::Fix::RtkFloat) => Solution::RTK_FLOAT,
        Some(reading::Fix::RtkFixed) => Solution::RTK_FIXED,
        Some(reading::Fix::DeadReckoning) => Solution::DEAD_RECKONING,
        _ => Solution::FIX_3D,
    };
    [position, if epoch.speed.is_some() { position } else { Solution::INVALID }]
}

fn used_of<const N: usize>(epoch: &Epoch<N>, system: quantities::System) -> u8 {
    count(epoch.sky.iter().filter(|seen| seen.is_used() && seen.satellite().system() == system).count())
}

/// A bit for each system that has a satellite in the fix.
fn systems_used<const N: usize>(epoch: &Epoch<N>) -> u8 {
    SYSTEMS.into_iter().enumerate().map(|(bit, system)| u8::from(used_of(epoch, system) > 0) << bit).sum()
}

/// Fills in what NAV-PV and NAV2-PVH share.
macro_rules! fill_solution {
    ($message:ident, $epoch:ident) => {
        let [height, altitude] = both_heights($epoch);
        let [east, north] = level_velocity($epoch).unwrap_or_default();
        $message.latitude = $epoch.latitude().unwrap_or(0.0);
        $message.longitude = $epoch.longitude().unwrap_or(0.0);
        ($message.height, $message.geoid_separation) = (height as f32, (height - altitude) as f32);
        ($message.velocity_east, $message.velocity_north) = (east as f32, north as f32);
        $message.velocity_up = float($epoch.climb());
        ($message.ground_speed, $message.course) = (float($epoch.speed()), float($epoch.course()));
        $message.speed = libm::hypotf($message.ground_speed, $message.velocity_up);
        $message.satellites_used = count($epoch.satellites_used.unwrap_or(0));
        [$message.gps_used, $message.beidou_used, $message.glonass_used] =
            [0, 1, 2].map(|at| used_of($epoch, SYSTEMS[at]));
    };
}

/// The same for the two messages of the time.
macro_rules! fill_clock {
    ($message:ident, $instant:ident) => {
        ($message.year, $message.month, $message.day) = $instant.date;
        ($message.hour, $message.minute, $message.second) =
            ($instant.time.hour(), $instant.time.minute(), $instant.time.second());
    };
}

/// The satellites that the list of one system can name. That of GPS also has QZSS and SBAS.
fn listed<const N: usize, const M: usize>(
    epoch: &Epoch<N>,
    list: Constellation,
) -> Result<crate::List<SatelliteInfo, M>, Error> {
    use quantities::System::{Qzss, Sbas};
    let mut satellites = crate::List::new();
    for seen in &epoch.sky {
        let system = seen.satellite().system();
        let is_own =
            system == SYSTEMS[usize::from(list.0)] || list == Constellation::GPS && matches!(system, Qzss | Sbas);
        let Some(id) = id_of(seen.satellite(), |id| satellite(list, id)).filter(|_| is_own) else { continue };
        let mut info = SatelliteInfo::new().with_id(id).with_cn0(nearest(first_strength(seen))?);
        (info.elevation, info.azimuth) = (nearest(seen.elevation())?, nearest(seen.azimuth())?);
        info.flags = if seen.is_used() { SatelliteFlags::USED } else { SatelliteFlags(0) };
        satellites.push(info)?;
    }
    Ok(satellites)
}

/// Writes an epoch as an L76K would: NAV-PV, NAV-DOP, NAV-TIMEUTC, and the satellites of GPS, BeiDou and GLONASS.
///
/// These messages have no corrected kinds of fix, no Galileo or NavIC, one unnamed signal for each satellite, and no
/// attitude. A value that the epoch lacks is zero. [`write_epoch_v6`] has room for more.
pub fn write_epoch<const N: usize>(epoch: &Epoch<N>, mut write: impl FnMut(Casic)) -> Result<(), Error> {
    let instant = Instant::of(epoch);
    // Any count of milliseconds will do as the run time.
    let run_time = instant.time_of_week;

    let mut fix = NavPv::new().with_run_time(run_time).with_pdop(float(epoch.pdop()));
    [fix.position_fix, fix.velocity_fix] = solutions(epoch).map(|solution| Fix(solution.0.min(Fix::FIX_3D.0)));
    fix.systems = Systems(systems_used(epoch) & 0b111);
    fill_solution!(fix, epoch);
    let errors = [epoch.horizontal_accuracy(), epoch.vertical_accuracy(), epoch.speed_accuracy()];
    [fix.horizontal_variance, fix.vertical_variance, fix.speed_variance] =
        errors.map(|error| float(error.map(|error| error * error)));
    write(fix.into());

    let mut dop = NavDop::new().with_run_time(run_time);
    [dop.pdop, dop.hdop, dop.vdop] = [epoch.pdop(), epoch.hdop(), epoch.vdop()].map(float);
    write(dop.into());

    let mut clock = NavTimeUtc::new().with_run_time(run_time).with_millisecond(instant.millisecond);
    fill_clock!(clock, instant);
    if epoch.time.is_some() {
        clock.validity = TimeValidity::TIME_OF_WEEK | TimeValidity::LEAP_SECONDS;
    }
    if epoch.date.is_some() {
        (clock.validity, clock.date_source) = (clock.validity | TimeValidity::WEEK, DateSource::SEVERAL_SATELLITES);
    }
    write(clock.into());

    macro_rules! write_lists {
        ($($message:ident: $system:ident),*) => {$(
            let mut list = $message::new().with_run_time(run_time).with_system(System::$system);
            list.satellites = listed(epoch, Constellation::$system)?;
            list.satellites_used = count(list.satellites.iter().filter(|seen| seen.flags.contains(SatelliteFlags::USED)).count());
            write(list.into());
        )*};
    }
    write_lists!(NavGpsInfo: GPS, NavBdsInfo: BEIDOU, NavGlnInfo: GLONASS);
    Ok(())
}

/// Adds an entry for each signal of a satellite, or one with no strength if it has none.
fn add_signals(message: &mut Nav2Sig, seen: &SatelliteInView) -> Result<(), Error> {
    let own = seen.satellite().system();
    let system = Constellation(SYSTEMS.iter().position(|system| *system == own).unwrap_or(0) as u8);
    let Some(id) = id_of(seen.satellite(), |id| satellite(system, id)) else { return Ok(()) };
    let mut entry = Nav2Signal::new().with_system(system).with_id(id).with_signal(UNNAMED_SIGNAL);
    // An elevation below the horizon does not fit, and zeros stand for a place that is not known.
    (entry.elevation, entry.azimuth) =
        nearest(seen.elevation()).ok().zip(nearest(seen.azimuth()).ok()).unwrap_or_default();
    entry.used = if seen.is_used() { SignalUse::PSEUDORANGE } else { SignalUse(0) };
    let signal_of =
        |id| signal(SignalId(id)).filter(|(system, _)| *system == own && SignalId(id) != SignalId::BEIDOU_B1I_GEO);
    let id_for = |signal: Signal| signal.id_by(|id| Some(signal_of(id)?.1)).map(SignalId);
    for strength in seen.signals() {
        let signal = strength.signal().and_then(id_for).unwrap_or(UNNAMED_SIGNAL);
        message.signals.push(entry.with_signal(signal).with_cn0(nearest(Some(strength.cn0()))?))?;
    }
    if seen.signals().is_empty() { message.signals.push(entry) } else { Ok(()) }
}

/// Writes an epoch as a receiver of protocol version 6 would: NAV2-PVH, NAV2-DOP, NAV2-TIMEUTC and NAV2-SIG.
///
/// These messages have no attitude, and their time is in hundredths of a second. A value that the epoch lacks is zero. It
/// fails for a sky of over 176 signals.
pub fn write_epoch_v6<const N: usize>(epoch: &Epoch<N>, mut write: impl FnMut(Casic)) -> Result<(), Error> {
    let instant = Instant::of(epoch);

    let mut fix = Nav2Pvh::new().with_week(instant.week.unwrap_or(0)).with_time_of_week(instant.time_of_week as i32);
    [fix.position_fix, fix.velocity_fix] = solutions(epoch);
    fix.systems = Constellations(systems_used(epoch));
    fill_solution!(fix, epoch);
    [fix.galileo_used, fix.qzss_used, fix.sbas_used, fix.navic_used] =
        [3, 4, 5, 6].map(|at| used_of(epoch, SYSTEMS[at]));
    let errors = [epoch.horizontal_accuracy(), epoch.vertical_accuracy(), epoch.speed_accuracy()];
    [fix.horizontal_accuracy, fix.vertical_accuracy, fix.speed_accuracy] = errors.map(float);
    write(fix.into());

    let mut dop = Nav2Dop::new();
    [dop.pdop, dop.hdop, dop.vdop] = [epoch.pdop(), epoch.hdop(), epoch.vdop()].map(float);
    write(dop.into());

    let mut clock = Nav2TimeUtc::new().with_centisecond((instant.millisecond / 10) as u8);
    fill_clock!(clock, instant);
    clock.leap_seconds = instant.leap_seconds as i8;
    if epoch.time.is_some() {
        clock.valid = TimeFlags::TIME_OF_WEEK | TimeFlags::LEAP_SECONDS | TimeFlags::RELIABLE;
    }
    if epoch.date.is_some() {
        clock.valid |= TimeFlags::WEEK;
    }
    write(clock.into());

    let mut signals = Nav2Sig::new().with_time_of_week(instant.time_of_week);
    epoch.sky.iter().try_for_each(|seen| add_signals(&mut signals, seen))?;
    signals.signals_used =
        count(signals.signals.iter().filter(|seen| seen.used.contains(SignalUse::PSEUDORANGE)).count());
    write(signals.into());
    Ok(())
}
