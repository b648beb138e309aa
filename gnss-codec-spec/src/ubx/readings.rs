//! What each message says about an epoch.

use super::*;
use crate::__private::reading::Quantity::*;
use crate::__private::reading::{Fix, Reading, SatelliteName, Sighting, SignalName, Timing, ToReading};
use crate::epoch::parts::{set_by_leap_seconds, set_utc, whole};
use crate::epoch::units::{KILOMETRE, speed_per_hour};
use crate::{Decimal, quantities};

/// How many kinds of fix a message can tell apart, with and without the state of the carrier phase.
const KINDS_WITH_RTK: u8 = 7;
const KINDS_WITHOUT_RTK: u8 = 5;

/// In degrees. A NEO-M9V that has not found its attitude marks angles of zero as valid, with errors above this.
const USELESS_ANGLE_ERROR: f64 = 90.0;

/// Each system with the RINEX codes of its signal ids from 0.
pub(super) const SYSTEMS: [(System, quantities::System, &str); 7] = [
    (System::GPS, quantities::System::Gps, "1C -- -- 2L 2S -- 5I 5Q"),
    (System::SBAS, quantities::System::Sbas, "1C"),
    (System::GALILEO, quantities::System::Galileo, "1C 1B -- 5I 5Q 7I 7Q -- 6B 6C 6A"),
    (System::BEIDOU, quantities::System::Beidou, "2I 2I 7I 7I 6I 1P 1D 5P 5D -- 6I"),
    (System::QZSS, quantities::System::Qzss, "1C 1Z -- -- 2S 2L -- -- 5I 5Q -- -- 1E"),
    (System::GLONASS, quantities::System::Glonass, "1C -- 2C"),
    (System::NAVIC, quantities::System::Navic, "5A"),
];

pub(super) fn signal_of(system: System, id: u8) -> Option<quantities::Signal> {
    let (.., codes) = SYSTEMS.iter().find(|(own, ..)| *own == system)?;
    quantities::Signal::from_code(codes.split(' ').nth(id.into())?)
}

fn sighting(system: System, id: u8) -> Sighting {
    let satellite = SYSTEMS
        .iter()
        .find(|(own, ..)| *own == system)
        .and_then(|(_, system, _)| quantities::Satellite::new(*system, id));
    Sighting::of(SatelliteName::known_or(satellite, u16::from_be_bytes([system.0, id])))
}

/// The satellite of a number in NAV-SVINFO and PUBX-03, which count all systems in one row.
fn sighting_in_one_row(id: u16) -> Sighting {
    use quantities::System::{Beidou, Galileo, Gps};
    let satellite = match id {
        33..=64 => quantities::Satellite::new(Beidou, id as u8 - 27),
        159..=163 => quantities::Satellite::new(Beidou, id as u8 - 158),
        211..=246 => quantities::Satellite::new(Galileo, id as u8 - 210),
        1..=96 | 120..=202 => quantities::Satellite::from_nmea(Some(Gps), id),
        _ => None,
    };
    Sighting::of(SatelliteName::known_or(satellite, id))
}

/// `carrier` is `None` for a message that does not say it.
fn set_fix(reading: &mut Reading, fix: FixType, [is_ok, is_differential]: [bool; 2], carrier: Option<Carrier>) {
    let fix = match (fix, carrier) {
        _ if !is_ok => Fix::None,
        (FixType::DEAD_RECKONING, _) => Fix::DeadReckoning,
        (FixType::NONE | FixType(6..), _) => Fix::None,
        (_, Some(Carrier::FIXED)) => Fix::RtkFixed,
        (_, Some(Carrier::FLOAT)) => Fix::RtkFloat,
        _ if is_differential => Fix::Differential,
        (FixType::FIX_2D, _) => Fix::TwoD,
        // A timing receiver gives the position that it was surveyed at.
        _ => Fix::ThreeD,
    };
    reading.set_fix(fix, if carrier.is_some() { KINDS_WITH_RTK } else { KINDS_WITHOUT_RTK });
}

fn is_ok_and_differential(flags: SolutionFlags) -> [bool; 2] {
    [SolutionFlags::FIX_OK, SolutionFlags::DIFFERENTIAL].map(|flag| flags.contains(flag))
}

fn in_week(time_of_week: u32) -> Reading {
    Reading::at_gps_time(None, time_of_week)
}

fn list_in_week(time_of_week: u32) -> Option<Reading> {
    let mut reading = in_week(time_of_week);
    reading.lists_used = true;
    Some(reading)
}

/// Gives the position of NAV-PVT or NAV-POSLLH, whose fields are named alike.
macro_rules! set_position {
    ($reading:ident, $message:ident) => {
        $reading.set_degrees($message.latitude(), $message.longitude(), 7);
        $reading.set_rounded(Height, $message.height(), 3);
        $reading.set_rounded(Altitude, $message.altitude(), 3);
        $reading.set_rounded(HorizontalAccuracy, $message.horizontal_accuracy(), 3);
        $reading.set_rounded(VerticalAccuracy, $message.vertical_accuracy(), 3);
    };
}

/// The same for the motion of NAV-PVT or NAV-VELNED.
macro_rules! set_motion {
    ($reading:ident, $message:ident, $decimals:literal) => {
        $reading.set_rounded(Speed, $message.ground_speed(), $decimals);
        $reading.set_rounded(Course, $message.course(), 5);
        $reading.set_rounded(Climb, -$message.velocity_down(), $decimals);
        $reading.set_rounded(SpeedAccuracy, $message.speed_accuracy(), $decimals);
    };
}

/// The reading of all that NAV-PVAT and both layouts of NAV-PVT have.
macro_rules! solution {
    ($message:ident, $carrier:expr) => {{
        let mut reading = in_week($message.time_of_week);
        if $message.valid.contains(PvtValidity::TIME) {
            let date =
                $message.valid.contains(PvtValidity::DATE).then_some(($message.year, $message.month, $message.day));
            set_utc(
                &mut reading,
                date,
                [$message.hour, $message.minute, $message.second],
                f64::from($message.nanosecond) / 1e6,
            );
        }
        set_fix(&mut reading, $message.fix_type, [$message.fix_ok, $message.differential], $carrier);
        reading.satellites_used = Some($message.satellites_used.into());
        set_position!(reading, $message);
        set_motion!(reading, $message, 3);
        reading
    }};
}

impl ToReading for NavPvt {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solution!(self, Some(self.carrier));
        reading.set_rounded(Pdop, self.pdop(), 2);
        reading.invalid.position |= self.position_invalid;
        if self.heading_valid {
            reading.set_rounded(Heading, self.heading(), 5);
        }
        Some(reading)
    }
}

impl ToReading for NavPvtV14 {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solution!(self, None);
        reading.set_rounded(Pdop, self.pdop(), 2);
        Some(reading)
    }
}

impl ToReading for NavPvat {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solution!(self, Some(self.carrier));
        let angles = [
            (Roll, self.roll(), self.roll_valid, self.roll_accuracy()),
            (Pitch, self.pitch(), self.pitch_valid, self.pitch_accuracy()),
            (Heading, self.heading(), self.heading_valid, self.heading_accuracy()),
        ];
        for (quantity, angle, is_valid, error) in angles {
            if is_valid && error < USELESS_ANGLE_ERROR {
                reading.set_rounded(quantity, angle, 5);
            }
        }
        Some(reading)
    }
}

impl ToReading for NavPosLlh {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        set_position!(reading, self);
        Some(reading)
    }
}

impl ToReading for NavVelNed {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        set_motion!(reading, self, 2);
        Some(reading)
    }
}

impl ToReading for NavHpPosLlh {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        reading.invalid.position = self.position_invalid;
        reading.set_degrees(self.latitude() + self.latitude_fine(), self.longitude() + self.longitude_fine(), 9);
        reading.set_rounded(Height, self.height() + self.height_fine(), 4);
        reading.set_rounded(Altitude, self.altitude() + self.altitude_fine(), 4);
        reading.set_rounded(HorizontalAccuracy, self.horizontal_accuracy(), 4);
        reading.set_rounded(VerticalAccuracy, self.vertical_accuracy(), 4);
        Some(reading)
    }
}

impl ToReading for NavPosEcef {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        reading.set_ecef_position([self.x(), self.y(), self.z()], 2);
        Some(reading)
    }
}

impl ToReading for NavHpPosEcef {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        reading.invalid.position = self.position_invalid;
        reading.set_ecef_position([self.x() + self.x_fine(), self.y() + self.y_fine(), self.z() + self.z_fine()], 4);
        Some(reading)
    }
}

impl ToReading for NavVelEcef {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        reading.set_ecef_velocity([self.velocity_x(), self.velocity_y(), self.velocity_z()]);
        Some(reading)
    }
}

impl ToReading for NavSol {
    fn reading(&self) -> Option<Reading> {
        let is_time_known = self.flags.contains(SolutionFlags::WEEK | SolutionFlags::TIME_OF_WEEK);
        let mut reading = Reading::at_gps_time(self.week.try_into().ok().filter(|_| is_time_known), self.time_of_week);
        set_fix(&mut reading, self.fix_type, is_ok_and_differential(self.flags), None);
        reading.satellites_used = Some(self.satellites_used.into());
        reading.set_rounded(Pdop, self.pdop(), 2);
        reading.set_ecef_position([self.x(), self.y(), self.z()], 2);
        reading.set_ecef_velocity([self.velocity_x(), self.velocity_y(), self.velocity_z()]);
        Some(reading)
    }
}

impl ToReading for NavStatus {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        set_fix(
            &mut reading,
            self.fix_type,
            is_ok_and_differential(self.flags),
            self.carrier_valid.then_some(self.carrier),
        );
        Some(reading)
    }
}

impl ToReading for NavDop {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        for (quantity, value) in [(Pdop, self.pdop()), (Hdop, self.hdop()), (Vdop, self.vdop())] {
            reading.set_rounded(quantity, value, 2);
        }
        Some(reading)
    }
}

impl ToReading for NavAtt {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        let angles = [
            (Roll, self.roll(), self.roll_accuracy),
            (Pitch, self.pitch(), self.pitch_accuracy),
            (Heading, self.heading(), self.heading_accuracy),
        ];
        for (quantity, angle, _) in angles.into_iter().filter(|(.., accuracy)| *accuracy > 0) {
            reading.set_rounded(quantity, angle, 5);
        }
        Some(reading)
    }
}

impl ToReading for NavRelPosNed {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        reading.set(CorrectionStation, whole(self.station_id).filter(|_| self.valid));
        // With a base that stands still, the angle is the bearing from it, and no heading.
        if self.flags.contains(BaselineFlags::MOVING_BASE | BaselineFlags::HEADING_VALID) {
            reading.set_rounded(Heading, self.heading(), 5);
        }
        Some(reading)
    }
}

impl ToReading for NavTimeUtc {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        if self.valid.contains(UtcValidity::UTC) {
            let date = Some((self.year, self.month, self.day));
            set_utc(&mut reading, date, [self.hour, self.minute, self.second], f64::from(self.nanosecond) / 1e6);
        }
        Some(reading)
    }
}

impl ToReading for NavTimeGps {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        if self.valid.contains(GpsTimeValidity::TIME_OF_WEEK | GpsTimeValidity::WEEK) {
            reading.week = self.week.try_into().ok();
        }
        if self.valid.contains(GpsTimeValidity::TIME_OF_WEEK | GpsTimeValidity::LEAP_SECONDS) {
            let week = self.valid.contains(GpsTimeValidity::WEEK).then_some(self.week.into());
            set_by_leap_seconds(&mut reading, week, self.time_of_week, self.leap_seconds);
        }
        Some(reading)
    }
}

impl ToReading for NavTimeLs {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        if self.valid.contains(LeapValidity::CURRENT) {
            set_by_leap_seconds(&mut reading, None, self.time_of_week, self.leap_seconds);
        }
        Some(reading)
    }
}

impl ToReading for NavSat {
    fn reading(&self) -> Option<Reading> {
        list_in_week(self.time_of_week)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.satellites.iter().map(|seen| {
            sighting(seen.system, seen.id)
                .used(seen.used)
                .at(whole(seen.elevation), whole(seen.azimuth))
                .heard(SignalName::Any, whole(seen.cn0))
        })
    }
}

impl ToReading for NavSvInfo {
    fn reading(&self) -> Option<Reading> {
        list_in_week(self.time_of_week)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.channels.iter().filter(|seen| seen.id != 0).map(|seen| {
            sighting_in_one_row(seen.id.into())
                .used(seen.flags.contains(ChannelFlags::USED))
                .at(whole(seen.elevation), whole(seen.azimuth))
                .heard(SignalName::Any, whole(seen.cn0))
        })
    }
}

impl ToReading for NavSig {
    fn reading(&self) -> Option<Reading> {
        Some(in_week(self.time_of_week))
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.signals.iter().map(|seen| {
            sighting(seen.system, seen.id)
                .used(seen.flags.contains(SignalFlags::PSEUDORANGE_USED))
                .heard(SignalName::known_or(signal_of(seen.system, seen.signal), seen.signal), whole(seen.cn0))
        })
    }
}

impl ToReading for NavEoe {
    fn reading(&self) -> Option<Reading> {
        let mut reading = in_week(self.time_of_week);
        reading.ends_epoch = true;
        Some(reading)
    }
}

impl ToReading for Pubx00 {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        let fix = self.status.and_then(|status| match status {
            NavigationStatus::NONE => Some(Fix::None),
            NavigationStatus::DEAD_RECKONING => Some(Fix::DeadReckoning),
            NavigationStatus::FIX_2D => Some(Fix::TwoD),
            NavigationStatus::FIX_3D | NavigationStatus::COMBINED | NavigationStatus::TIME_ONLY => Some(Fix::ThreeD),
            NavigationStatus::DIFFERENTIAL_2D | NavigationStatus::DIFFERENTIAL_3D => Some(Fix::Differential),
            _ => None,
        });
        if let Some(fix) = fix {
            reading.set_fix(fix, KINDS_WITHOUT_RTK);
        }
        reading.set_position(self.latitude, self.longitude);
        reading.satellites_used = self.satellites_used.map(u16::from);
        reading.set_measure(Speed, speed_per_hour(self.speed_kmh, KILOMETRE));
        reading.set(Climb, self.velocity_down.map(|down| Decimal::new(-down.mantissa(), down.decimals())));
        reading.set(CorrectionAge, self.correction_age.filter(|_| fix == Some(Fix::Differential)));
        for (quantity, value) in [
            (Height, self.height),
            (HorizontalAccuracy, self.horizontal_accuracy),
            (VerticalAccuracy, self.vertical_accuracy),
            (Course, self.course),
            (Hdop, self.hdop),
            (Vdop, self.vdop),
        ] {
            reading.set(quantity, value);
        }
        Some(reading)
    }
}

impl ToReading for Pubx03 {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        reading.lists_used = true;
        Some(reading)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.satellites.iter().filter_map(|seen| {
            let sighting = sighting_in_one_row(seen.id?).used(seen.status == Some(SatelliteUse::USED));
            let placed = sighting.at(seen.elevation.and_then(whole), seen.azimuth.and_then(whole));
            Some(placed.heard(SignalName::Any, seen.cn0.and_then(whole)))
        })
    }
}

impl ToReading for Pubx04 {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        (reading.timing, reading.date) = (Timing::OfClock, self.date);
        Some(reading)
    }
}
