//! What each UBX message gives to an epoch.

use super::binary::{from_gps, sources, utc};
use super::cycle::{Counter, Kind};
use super::draft::{Claim, Draft};
use super::sky::Sighting;
use super::value::Quantity::*;
use crate::__private::calendar::DAY;
use crate::quantities::{Satellite, Signal, System};
use crate::ubx::{self, *};

fn claim(fix: FixType, is_ok: bool, is_differential: bool, carrier: Carrier) -> Claim {
    match (fix, carrier) {
        _ if !is_ok => Claim::Invalid,
        (FixType::DEAD_RECKONING, _) => Claim::DeadReckoning,
        (FixType::NONE | FixType(6..), _) => Claim::Invalid,
        (_, Carrier::FIXED) => Claim::RtkFixed,
        (_, Carrier::FLOAT) => Claim::RtkFloat,
        _ if is_differential => Claim::Differential,
        (FixType::FIX_2D, _) => Claim::TwoD,
        // A timing receiver gives the position that it was surveyed at.
        _ => Claim::ThreeD,
    }
}

fn of_flags(fix: FixType, flags: SolutionFlags, carrier: Carrier) -> Claim {
    claim(fix, flags.contains(SolutionFlags::FIX_OK), flags.contains(SolutionFlags::DIFFERENTIAL), carrier)
}

/// A system with the RINEX codes of its signal ids from 0.
fn system(system: ubx::System) -> Option<(System, &'static str)> {
    Some(match system {
        ubx::System::GPS => (System::Gps, "1C -- -- 2L 2S -- 5I 5Q"),
        ubx::System::SBAS => (System::Sbas, "1C"),
        ubx::System::GALILEO => (System::Galileo, "1C 1B -- 5I 5Q 7I 7Q -- 6B 6C 6A"),
        ubx::System::BEIDOU => (System::Beidou, "2I 2I 7I 7I 6I 1P 1D 5P 5D -- 6I"),
        ubx::System::QZSS => (System::Qzss, "1C 1Z -- -- 2S 2L -- -- 5I 5Q -- -- 1E"),
        ubx::System::GLONASS => (System::Glonass, "1C -- 2C"),
        ubx::System::NAVIC => (System::Navic, "5A"),
        _ => return None,
    })
}

/// The satellite of a number in NAV-SVINFO, which counts all systems in one row.
fn in_one_row(id: u8) -> Option<Satellite> {
    match id {
        33..=64 => Satellite::new(System::Beidou, id - 27),
        159..=163 => Satellite::new(System::Beidou, id - 158),
        211..=246 => Satellite::new(System::Galileo, id - 210),
        1..=96 | 120..=202 => Satellite::from_nmea(Some(System::Gps), id.into()),
        _ => None,
    }
}

fn in_view<const N: usize>(draft: &mut Draft<N>, satellite: Option<Satellite>, is_used: bool, parts: [i32; 3]) {
    let [elevation, azimuth, cn0] = parts.map(|part| Some(part * 100));
    draft.epoch.sky.add(&Sighting { satellite, is_used, elevation, azimuth, cn0, ..Sighting::default() });
    draft.list(is_used);
}

/// The position of NAV-PVT and NAV-POSLLH, whose fields are named alike.
macro_rules! position {
    ($draft:ident, $message:ident) => {
        $draft.degrees($message.latitude(), $message.longitude(), 7);
        $draft.give(Height, $message.height(), 3);
        $draft.give(Altitude, $message.altitude(), 3);
        $draft.give(HorizontalAccuracy, $message.horizontal_accuracy(), 3);
        $draft.give(VerticalAccuracy, $message.vertical_accuracy(), 3);
    };
}

/// The same for the motion of NAV-PVT and NAV-VELNED.
macro_rules! motion {
    ($draft:ident, $message:ident, $decimals:literal) => {
        $draft.give(Speed, $message.ground_speed(), $decimals);
        $draft.give(Course, $message.course(), 5);
        $draft.give(Climb, -$message.velocity_down(), $decimals);
        $draft.give(SpeedAccuracy, $message.speed_accuracy(), $decimals);
    };
}

/// All that both layouts of NAV-PVT have.
macro_rules! solution {
    ($entry:ident, $message:ident, carrier: $carrier:expr, has_position: $has_position:expr) => {{
        let date = $message.valid.contains(PvtValidity::DATE).then_some(($message.year, $message.month, $message.day));
        let time = utc(date, [$message.hour, $message.minute, $message.second], f64::from($message.nanosecond) / 1e6);
        let draft = $entry.in_week($message.time_of_week, time.filter(|_| $message.valid.contains(PvtValidity::TIME)));
        draft.count(Some($message.satellites_used.into()));
        draft.give(Pdop, $message.pdop(), 2);
        if draft.claims(claim($message.fix_type, $message.fix_ok, $message.differential, $carrier)) && $has_position {
            position!(draft, $message);
            motion!(draft, $message, 3);
        }
    }};
}

sources!(Ubx, 2, |message, entry| {
    NavPvt => solution!(entry, message, carrier: message.carrier, has_position: !message.position_invalid),
    NavPvtV14 => solution!(entry, message, carrier: Carrier::NONE, has_position: true),
    NavPosLlh => {
        let draft = entry.in_week(message.time_of_week, None);
        position!(draft, message);
    },
    NavVelNed => {
        let draft = entry.in_week(message.time_of_week, None);
        motion!(draft, message, 2);
    },
    NavHpPosLlh => {
        let draft = entry.in_week(message.time_of_week, None);
        if !message.position_invalid {
            draft.degrees(message.latitude() + message.latitude_fine(), message.longitude() + message.longitude_fine(), 9);
            draft.give(Height, message.height() + message.height_fine(), 4);
            draft.give(Altitude, message.altitude() + message.altitude_fine(), 4);
            draft.give(HorizontalAccuracy, message.horizontal_accuracy(), 4);
            draft.give(VerticalAccuracy, message.vertical_accuracy(), 4);
        }
    },
    NavPosEcef => entry.in_week(message.time_of_week, None).ecef([message.x(), message.y(), message.z()], 2),
    NavHpPosEcef => {
        let draft = entry.in_week(message.time_of_week, None);
        if !message.position_invalid {
            draft.ecef([message.x() + message.x_fine(), message.y() + message.y_fine(), message.z() + message.z_fine()], 4);
        }
    },
    NavVelEcef => {
        entry.in_week(message.time_of_week, None).ecef_velocity([message.velocity_x(), message.velocity_y(), message.velocity_z()])
    },
    NavSol => {
        let week = u16::try_from(message.week).ok().filter(|_| message.flags.contains(SolutionFlags::WEEK | SolutionFlags::TIME_OF_WEEK));
        let draft = entry.in_week(message.time_of_week, week.and_then(|week| from_gps(week, message.time_of_week)));
        draft.count(Some(message.satellites_used.into()));
        draft.give(Pdop, message.pdop(), 2);
        if draft.claims(of_flags(message.fix_type, message.flags, Carrier::NONE)) {
            draft.ecef([message.x(), message.y(), message.z()], 2);
            draft.ecef_velocity([message.velocity_x(), message.velocity_y(), message.velocity_z()]);
        }
    },
    NavStatus => {
        let carrier = if message.carrier_valid { message.carrier } else { Carrier::NONE };
        entry.in_week(message.time_of_week, None).claims(of_flags(message.fix_type, message.flags, carrier))
    },
    NavDop => {
        let draft = entry.in_week(message.time_of_week, None);
        draft.give(Pdop, message.pdop(), 2);
        draft.give(Hdop, message.hdop(), 2);
        draft.give(Vdop, message.vdop(), 2);
    },
    NavTimeUtc => {
        let time = utc(Some((message.year, message.month, message.day)), [message.hour, message.minute, message.second], f64::from(message.nanosecond) / 1e6);
        entry.in_week(message.time_of_week, time.filter(|_| message.valid.contains(UtcValidity::UTC)))
    },
    NavTimeGps => {
        let at = i64::from(message.time_of_week) - 1000 * i64::from(message.leap_seconds);
        let day = message.valid.contains(GpsTimeValidity::WEEK).then(|| 7 * i32::from(message.week) + at.div_euclid(DAY.into()) as i32);
        let is_known = message.valid.contains(GpsTimeValidity::TIME_OF_WEEK | GpsTimeValidity::LEAP_SECONDS);
        entry.in_week(message.time_of_week, is_known.then(|| (day, at.rem_euclid(DAY.into()) as u32)))
    },
    NavSat => {
        let draft = entry.in_week(message.time_of_week, None);
        for seen in &message.satellites {
            let satellite = system(seen.system).and_then(|(system, _)| Satellite::new(system, seen.id));
            in_view(draft, satellite, seen.used, [seen.elevation.into(), seen.azimuth.into(), seen.cn0.into()]);
        }
    },
    NavSvInfo => {
        let draft = entry.in_week(message.time_of_week, None);
        for seen in &message.channels {
            let parts = [seen.elevation.into(), seen.azimuth.into(), seen.cn0.into()];
            in_view(draft, in_one_row(seen.id), seen.flags.contains(ChannelFlags::USED), parts);
        }
    },
    NavSig => {
        let draft = entry.in_week(message.time_of_week, None);
        for seen in &message.signals {
            let system = system(seen.system);
            draft.epoch.sky.add(&Sighting {
                satellite: system.and_then(|(system, _)| Satellite::new(system, seen.id)),
                is_used: seen.flags.contains(SignalFlags::PSEUDORANGE_USED),
                signal: system.and_then(|(_, codes)| Signal::from_code(codes.split(' ').nth(seen.signal.into())?)),
                signal_id: seen.signal,
                cn0: Some(i32::from(seen.cn0) * 100),
                ..Sighting::default()
            });
        }
    },
    NavEoe => entry.of_kind(Kind::EndOfEpoch, Some(Counter::TimeOfWeek(message.time_of_week)), None),
});
