//! What each CASIC message gives to an epoch. Floats are kept to four decimals, and degrees to nine.

use super::binary::{Entry, Utc, from_gps, sources, utc};
use super::cycle::{Counter::RunTime, Counter::TimeOfWeek, Kind};
use super::draft::{Claim, Draft};
use super::sky::Sighting;
use super::value::Quantity::*;
use crate::casic::{self, *};
use crate::quantities::{Satellite, Signal, System};

fn of_fix(fix: casic::Fix) -> Claim {
    match fix {
        Fix::DEAD_RECKONING => Claim::DeadReckoning,
        Fix::QUICK => Claim::Valid,
        Fix::FIX_2D => Claim::TwoD,
        Fix::FIX_3D | Fix::COMBINED => Claim::ThreeD,
        _ => Claim::Invalid,
    }
}

fn of_solution(solution: Solution) -> Claim {
    match solution {
        Solution::DIFFERENTIAL => Claim::Differential,
        Solution::RTK_FLOAT => Claim::RtkFloat,
        Solution::RTK_FIXED => Claim::RtkFixed,
        Solution::FIXED_POSITION => Claim::ThreeD,
        Solution(other) => of_fix(Fix(other)),
    }
}

/// QZSS and SBAS come with their sentences' numbers, also among the GPS satellites.
fn satellite(system: Constellation, id: u8) -> Option<Satellite> {
    use System::*;
    Satellite::from_nmea(
        [Gps, Beidou, Glonass, Galileo, Qzss, Sbas, Navic].get(usize::from(system.0)).copied(),
        id.into(),
    )
}

fn signal(id: SignalId) -> Option<Signal> {
    Signal::from_code(match id {
        SignalId::GPS_L1CA | SignalId::SBAS_L1 | SignalId::GLONASS_L1 | SignalId::QZSS_L1CA => "1C",
        SignalId::GPS_L5 | SignalId::SBAS_L5 | SignalId::GALILEO_E5A | SignalId::BEIDOU_B2A | SignalId::QZSS_L5 => "5X",
        SignalId::GALILEO_E1 | SignalId::BEIDOU_B1C => "1X",
        SignalId::BEIDOU_B1I_GEO | SignalId::BEIDOU_B1I => "2I",
        SignalId::NAVIC_L5 => "5A",
        _ => return None,
    })
}

fn sighting(satellite: Option<Satellite>, is_used: bool, parts: [i32; 3]) -> Sighting {
    let [elevation, azimuth, cn0] = parts.map(|part| Some(part * 100));
    Sighting { satellite, is_used, elevation, azimuth, cn0, ..Sighting::default() }
}

fn in_view<const N: usize>(draft: &mut Draft<N>, system: Constellation, satellites: &[SatelliteInfo]) {
    for seen in satellites {
        let (is_used, parts) =
            (seen.flags.contains(SatelliteFlags::USED), [seen.elevation.into(), seen.azimuth.into(), seen.cn0.into()]);
        draft.epoch.sky.add(&sighting(satellite(system, seen.id), is_used, parts));
        draft.list(is_used);
    }
}

fn dops<const N: usize>(draft: &mut Draft<N>, dops: [f32; 3]) {
    [Pdop, Hdop, Vdop].into_iter().zip(dops).for_each(|(quantity, dop)| draft.give(quantity, dop, 4));
}

/// The position and the motion of NAV-PV and NAV2-PVH, whose fields are named alike.
macro_rules! geodetic {
    ($draft:ident, $message:ident, $claim:ident, $errors:expr) => {
        $draft.count(Some($message.satellites_used.into()));
        if $draft.claims($claim($message.position_fix)) {
            let [across, up, speed] = $errors;
            $draft.degrees($message.latitude, $message.longitude, 9);
            $draft.give(Height, $message.height, 4);
            $draft.give(Altitude, f64::from($message.height) - f64::from($message.geoid_separation), 4);
            $draft.give(HorizontalAccuracy, across, 4);
            $draft.give(VerticalAccuracy, up, 4);
            if $claim($message.velocity_fix) != Claim::Invalid {
                $draft.give(Speed, $message.ground_speed, 4);
                $draft.give(Course, $message.course, 4);
                $draft.give(Climb, $message.velocity_up, 4);
                $draft.give(SpeedAccuracy, speed, 4);
            }
        }
    };
}

/// The same for NAV-SOL and NAV2-SOL.
macro_rules! ecef {
    ($draft:ident, $message:ident, $claim:ident) => {
        $draft.count(Some($message.satellites_used.into()));
        $draft.give(Pdop, $message.pdop, 4);
        if $draft.claims($claim($message.position_fix)) {
            $draft.ecef([$message.x, $message.y, $message.z], 4);
            if $claim($message.velocity_fix) != Claim::Invalid {
                $draft.ecef_velocity([$message.velocity_x, $message.velocity_y, $message.velocity_z].map(f64::from));
            }
        }
    };
}

/// A NAV2 solution's week is to be trusted once there is a fix.
fn solved<'a, const N: usize>(
    entry: Entry<'a, '_, N>,
    week: u16,
    time_of_week: i32,
    fix: Solution,
) -> &'a mut Draft<N> {
    let time: Option<Utc> = from_gps(week, time_of_week as u32).filter(|_| of_solution(fix) != Claim::Invalid);
    entry.at(TimeOfWeek(time_of_week as u32), time)
}

sources!(Casic, 1, |message, entry| {
    NavStatus => entry.at(RunTime(message.run_time), None).claims(of_fix(message.position_fix)),
    NavDop => dops(entry.at(RunTime(message.run_time), None), [message.pdop, message.hdop, message.vdop]),
    NavPv => {
        let draft = entry.at(RunTime(message.run_time), None);
        draft.give(Pdop, message.pdop, 4);
        geodetic!(draft, message, of_fix, [message.horizontal_variance, message.vertical_variance, message.speed_variance].map(libm::sqrtf));
    },
    NavSol => {
        let is_gps = message.time_source == TimeSource::GPS && of_fix(message.position_fix) != Claim::Invalid;
        let time = from_gps(message.week, (message.time_of_week * 1000.0 + 0.5) as u32).filter(|_| is_gps);
        let draft = entry.at(RunTime(message.run_time), time);
        ecef!(draft, message, of_fix);
    },
    NavTimeUtc => {
        let date = (message.date_source != DateSource::INVALID).then_some((message.year, message.month, message.day));
        let time = utc(date, [message.hour, message.minute, message.second], message.millisecond.into());
        entry.at(RunTime(message.run_time), time.filter(|_| message.validity.contains(TimeValidity::TIME_OF_WEEK)))
    },
    NavGpsInfo => in_view(entry.at(RunTime(message.run_time), None), Constellation::GPS, &message.satellites),
    NavBdsInfo => in_view(entry.at(RunTime(message.run_time), None), Constellation::BEIDOU, &message.satellites),
    NavGlnInfo => in_view(entry.at(RunTime(message.run_time), None), Constellation::GLONASS, &message.satellites),
    Nav2Dop => dops(entry.of_kind(Kind::Nav2Dop, None, None), [message.pdop, message.hdop, message.vdop]),
    Nav2Pvh => {
        let draft = solved(entry, message.week, message.time_of_week, message.position_fix);
        geodetic!(draft, message, of_solution, [message.horizontal_accuracy, message.vertical_accuracy, message.speed_accuracy]);
    },
    Nav2Sol => {
        let draft = solved(entry, message.week, message.time_of_week, message.position_fix);
        ecef!(draft, message, of_solution);
    },
    Nav2TimeUtc => {
        let date = message.valid.contains(TimeFlags::WEEK).then_some((message.year, message.month, message.day));
        let time = utc(date, [message.hour, message.minute, message.second], 10.0 * f64::from(message.centisecond));
        entry.of_kind(Kind::Binary, None, time.filter(|_| message.valid.contains(TimeFlags::TIME_OF_WEEK)))
    },
    Nav2Sat => {
        let draft = entry.in_week(message.time_of_week, None);
        draft.count(Some(message.satellites_used.into()));
        for seen in &message.satellites {
            let parts = [seen.elevation.into(), seen.azimuth.into(), seen.cn0.into()];
            let sighting = sighting(satellite(seen.system, seen.id), seen.used, parts);
            draft.epoch.sky.add(&Sighting { signal: signal(seen.signal), signal_id: seen.signal.0, ..sighting });
        }
    },
    Nav2Sig => {
        let draft = entry.in_week(message.time_of_week, None);
        for seen in &message.signals {
            let parts = [seen.elevation.into(), seen.azimuth.into(), seen.cn0.into()];
            let sighting = sighting(satellite(seen.system, seen.id), seen.used.contains(SignalUse::PSEUDORANGE), parts);
            draft.epoch.sky.add(&Sighting { signal: signal(seen.signal), signal_id: seen.signal.0, ..sighting });
        }
    },
});
