//! What each message says about an epoch. Floats are kept to four decimals, and degrees to nine.

use super::*;
use crate::__private::reading::Quantity::*;
use crate::__private::reading::{self, Reading, SatelliteName, Sighting, SignalName, ToReading};
use crate::epoch::parts::{set_utc, whole};
use crate::quantities::{self, Satellite, Signal};

/// How many kinds of fix the two generations of messages can tell apart.
const KINDS_OF_NAV: u8 = 4;
const KINDS_OF_NAV2: u8 = 7;

/// The systems in the order of their numbers.
pub(super) const SYSTEMS: [quantities::System; 7] = {
    use quantities::System::*;
    [Gps, Beidou, Glonass, Galileo, Qzss, Sbas, Navic]
};

/// A kind of fix, or `None` for one that may be 2D or 3D.
fn of_fix(fix: Fix) -> Option<reading::Fix> {
    Some(match fix {
        Fix::DEAD_RECKONING => reading::Fix::DeadReckoning,
        Fix::QUICK => return None,
        Fix::FIX_2D => reading::Fix::TwoD,
        Fix::FIX_3D | Fix::COMBINED => reading::Fix::ThreeD,
        _ => reading::Fix::None,
    })
}

fn of_solution(solution: Solution) -> Option<reading::Fix> {
    Some(match solution {
        Solution::DIFFERENTIAL => reading::Fix::Differential,
        Solution::RTK_FLOAT => reading::Fix::RtkFloat,
        Solution::RTK_FIXED => reading::Fix::RtkFixed,
        Solution::FIXED_POSITION => reading::Fix::ThreeD,
        Solution(other) => return of_fix(Fix(other)),
    })
}

/// QZSS and SBAS come with their sentences' numbers, also among the GPS satellites.
pub(super) fn satellite(system: Constellation, id: u8) -> Option<Satellite> {
    Satellite::from_nmea(SYSTEMS.get(usize::from(system.0)).copied(), id.into())
}

fn sighting(system: Constellation, id: u8) -> Sighting {
    Sighting::of(SatelliteName::known_or(satellite(system, id), u16::from_be_bytes([system.0, id])))
}

/// The system and the code of each signal.
pub(super) fn signal(id: SignalId) -> Option<(quantities::System, Signal)> {
    use quantities::System::*;
    let (system, code) = match id {
        SignalId::GPS_L1CA => (Gps, "1C"),
        SignalId::GPS_L5 => (Gps, "5X"),
        SignalId::SBAS_L1 => (Sbas, "1C"),
        SignalId::SBAS_L5 => (Sbas, "5X"),
        SignalId::GLONASS_L1 => (Glonass, "1C"),
        SignalId::GALILEO_E1 => (Galileo, "1X"),
        SignalId::GALILEO_E5A => (Galileo, "5X"),
        SignalId::BEIDOU_B1I_GEO | SignalId::BEIDOU_B1I => (Beidou, "2I"),
        SignalId::BEIDOU_B1C => (Beidou, "1X"),
        SignalId::BEIDOU_B2A => (Beidou, "5X"),
        SignalId::QZSS_L1CA => (Qzss, "1C"),
        SignalId::QZSS_L5 => (Qzss, "5X"),
        SignalId::NAVIC_L5 => (Navic, "5A"),
        _ => return None,
    };
    Some((system, Signal::from_code(code)?))
}

fn signal_name(id: SignalId) -> SignalName {
    SignalName::known_or(signal(id).map(|(_, signal)| signal), id.0)
}

fn at_run_time(run_time: u32) -> Reading {
    let mut reading = Reading::at(None);
    reading.run_time = Some(run_time);
    reading
}

/// A NAV2 solution's week is to be trusted once there is a fix.
fn solved_at(week: u16, time_of_week: i32, fix: Solution) -> Reading {
    let is_known = week > 0 && of_solution(fix) != Some(reading::Fix::None);
    Reading::at_gps_time(is_known.then_some(week), time_of_week as u32)
}

/// States the fixes of the position and of the velocity.
fn set_fixes(reading: &mut Reading, [position, velocity]: [Option<reading::Fix>; 2], kinds: u8) {
    reading.set_fix(position, kinds);
    reading.invalid.velocity |= velocity == Some(reading::Fix::None);
}

fn set_all<const N: usize>(reading: &mut Reading, values: [(reading::Quantity, f32); N]) {
    values.into_iter().for_each(|(quantity, value)| reading.set_rounded(quantity, value, 4));
}

/// Gives the position and the motion of NAV-PV or NAV2-PVH, whose fields are named alike.
macro_rules! set_geodetic {
    ($reading:ident, $message:ident) => {
        $reading.satellites_used = Some($message.satellites_used.into());
        $reading.set_degrees($message.latitude, $message.longitude, 9);
        $reading.set_rounded(Altitude, f64::from($message.height) - f64::from($message.geoid_separation), 4);
        let motion = [(Speed, $message.ground_speed), (Course, $message.course), (Climb, $message.velocity_up)];
        set_all(&mut $reading, motion);
        set_all(&mut $reading, [(Height, $message.height)]);
    };
}

/// The same for NAV-SOL or NAV2-SOL.
macro_rules! set_ecef {
    ($reading:ident, $message:ident) => {
        $reading.satellites_used = Some($message.satellites_used.into());
        $reading.set_rounded(Pdop, $message.pdop, 4);
        $reading.set_ecef_position([$message.x, $message.y, $message.z], 4);
        $reading.set_ecef_velocity([$message.velocity_x, $message.velocity_y, $message.velocity_z].map(f64::from));
    };
}

impl ToReading for NavStatus {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_run_time(self.run_time);
        reading.set_fix(of_fix(self.position_fix), KINDS_OF_NAV);
        Some(reading)
    }
}

impl ToReading for NavDop {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_run_time(self.run_time);
        set_all(&mut reading, [(Pdop, self.pdop), (Hdop, self.hdop), (Vdop, self.vdop)]);
        Some(reading)
    }
}

impl ToReading for NavPv {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_run_time(self.run_time);
        set_fixes(&mut reading, [self.position_fix, self.velocity_fix].map(of_fix), KINDS_OF_NAV);
        set_geodetic!(reading, self);
        let [across, up, speed] =
            [self.horizontal_variance, self.vertical_variance, self.speed_variance].map(libm::sqrtf);
        set_all(
            &mut reading,
            [(Pdop, self.pdop), (HorizontalAccuracy, across), (VerticalAccuracy, up), (SpeedAccuracy, speed)],
        );
        Some(reading)
    }
}

impl ToReading for NavSol {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_run_time(self.run_time);
        set_fixes(&mut reading, [self.position_fix, self.velocity_fix].map(of_fix), KINDS_OF_NAV);
        if self.time_source == TimeSource::GPS && !reading.invalid.position {
            reading.week = Some(self.week);
            reading.time_of_week = Some((self.time_of_week * 1000.0 + 0.5) as u32);
        }
        set_ecef!(reading, self);
        Some(reading)
    }
}

impl ToReading for NavTimeUtc {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_run_time(self.run_time);
        if self.validity.contains(TimeValidity::TIME_OF_WEEK) {
            let date = (self.date_source != DateSource::INVALID).then_some((self.year, self.month, self.day));
            set_utc(&mut reading, date, [self.hour, self.minute, self.second], self.millisecond.into());
        }
        Some(reading)
    }
}

macro_rules! lists_of_one_system {
    ($($message:ident: $system:ident),*) => {$(
        impl ToReading for $message {
            fn reading(&self) -> Option<Reading> {
                let mut reading = at_run_time(self.run_time);
                reading.lists_used = true;
                Some(reading)
            }

            fn sightings(&self) -> impl Iterator<Item = Sighting> {
                self.satellites.iter().map(|seen| {
                    sighting(Constellation::$system, seen.id)
                        .used(seen.flags.contains(SatelliteFlags::USED))
                        .at(whole(seen.elevation), whole(seen.azimuth))
                        .heard(SignalName::Any, whole(seen.cn0))
                })
            }
        }
    )*};
}

lists_of_one_system!(NavGpsInfo: GPS, NavBdsInfo: BEIDOU, NavGlnInfo: GLONASS);

impl ToReading for Nav2Dop {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        set_all(&mut reading, [(Pdop, self.pdop), (Hdop, self.hdop), (Vdop, self.vdop)]);
        Some(reading)
    }
}

impl ToReading for Nav2Pvh {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solved_at(self.week, self.time_of_week, self.position_fix);
        set_fixes(&mut reading, [self.position_fix, self.velocity_fix].map(of_solution), KINDS_OF_NAV2);
        set_geodetic!(reading, self);
        let accuracies = [
            (HorizontalAccuracy, self.horizontal_accuracy),
            (VerticalAccuracy, self.vertical_accuracy),
            (SpeedAccuracy, self.speed_accuracy),
        ];
        set_all(&mut reading, accuracies);
        Some(reading)
    }
}

impl ToReading for Nav2Sol {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solved_at(self.week, self.time_of_week, self.position_fix);
        set_fixes(&mut reading, [self.position_fix, self.velocity_fix].map(of_solution), KINDS_OF_NAV2);
        set_ecef!(reading, self);
        Some(reading)
    }
}

impl ToReading for Nav2TimeUtc {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(None);
        if self.valid.contains(TimeFlags::TIME_OF_WEEK) {
            let date = self.valid.contains(TimeFlags::WEEK).then_some((self.year, self.month, self.day));
            set_utc(&mut reading, date, [self.hour, self.minute, self.second], 10.0 * f64::from(self.centisecond));
            reading.resolution = 10;
        }
        Some(reading)
    }
}

impl ToReading for Nav2Sat {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at_gps_time(None, self.time_of_week);
        reading.satellites_used = Some(self.satellites_used.into());
        Some(reading)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.satellites.iter().map(|seen| {
            sighting(seen.system, seen.id)
                .used(seen.used)
                .at(whole(seen.elevation), whole(seen.azimuth))
                .heard(signal_name(seen.signal), whole(seen.cn0))
        })
    }
}

impl ToReading for Nav2Sig {
    fn reading(&self) -> Option<Reading> {
        Some(Reading::at_gps_time(None, self.time_of_week))
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.signals.iter().map(|seen| {
            sighting(seen.system, seen.id)
                .used(seen.used.contains(SignalUse::PSEUDORANGE))
                .at(whole(seen.elevation), whole(seen.azimuth))
                .heard(signal_name(seen.signal), whole(seen.cn0))
        })
    }
}
