//! What each 4074 message says about an epoch.

use super::{AttitudeQuality, InsPva, NavAtt, Quality, ReceiverInfo, SignalInfo, System, Usage, Utc};
use crate::__private::reading::Quantity::{self, *};
use crate::__private::reading::{Fix, Reading, SatelliteName, Sighting, SignalName, ToReading};
use crate::epoch::parts::{set_utc, whole};
use crate::quantities::Satellite;
use crate::{Decimal, rtcm};

/// How many kinds of fix its quality can tell apart.
const KINDS: u8 = 6;

/// Each system as 4074 and as an MSM number it, and the number of its first satellite.
pub(super) const SYSTEMS: [(System, rtcm::System, u8); 6] = [
    (System::GPS, rtcm::System::GPS, 1),
    (System::GLONASS, rtcm::System::GLONASS, 65),
    (System::GALILEO, rtcm::System::GALILEO, 1),
    (System::BEIDOU, rtcm::System::BEIDOU, 1),
    (System::QZSS, rtcm::System::QZSS, 1),
    (System::SBAS, rtcm::System::SBAS, 33),
];

/// The satellite of a number, and its system as an MSM has it.
pub(super) fn satellite(system: System, number: u8) -> Option<(Satellite, rtcm::System)> {
    let &(_, system, first) = SYSTEMS.iter().find(|(own, ..)| *own == system)?;
    Some((system.satellite(number.checked_sub(first - 1)?)?, system))
}

fn set_clock(reading: &mut Reading, date: Option<(u16, u8, u8)>, clock: (Option<u8>, Option<u8>, Option<u16>)) {
    if let (Some(hour), Some(minute), Some(millisecond)) = clock {
        set_utc(reading, date, [hour, minute, 0], millisecond.into());
    }
}

fn at_utc(utc: &Utc) -> Reading {
    let mut reading = Reading::at(None);
    let date = || Some((utc.year?, utc.month?, utc.day?));
    set_clock(&mut reading, date(), (utc.hour, utc.minute, utc.millisecond));
    reading
}

/// Gives those of some values that are there, each with its decimals.
fn set_each<const N: usize>(reading: &mut Reading, values: [(Quantity, Option<f64>, u8); N]) {
    for (quantity, value, decimals) in values {
        value.into_iter().for_each(|value| reading.set_rounded(quantity, value, decimals));
    }
}

impl ToReading for ReceiverInfo {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_utc(&self.utc);
        reading.time_of_week = self.time_of_week;
        let fix = match self.quality {
            Quality::INVALID => Some(Fix::None),
            Quality::DIFFERENTIAL => Some(Fix::Differential),
            Quality::RTK_FIXED => Some(Fix::RtkFixed),
            Quality::RTK_FLOAT => Some(Fix::RtkFloat),
            Quality::INERTIAL => Some(Fix::DeadReckoning),
            _ => None,
        };
        reading.set_fix(fix, KINDS);
        reading.satellites_used = self.satellites_used.map(u16::from);
        if let Some((latitude, longitude)) = self.latitude().zip(self.longitude()) {
            reading.set_degrees(latitude, longitude, 9);
        }
        let across = |east: Option<f64>, north: Option<f64>| Some(libm::hypot(east?, north?));
        set_each(
            &mut reading,
            [
                (Height, self.height(), 3),
                (Altitude, self.altitude(), 3),
                (Speed, self.ground_speed(), 3),
                (Course, self.course(), 2),
                (Climb, self.velocity_up(), 3),
                (HorizontalAccuracy, across(self.east_sigma(), self.north_sigma()), 3),
                (VerticalAccuracy, self.up_sigma(), 3),
                (SpeedAccuracy, across(self.velocity_east_sigma(), self.velocity_north_sigma()), 3),
                (Hdop, self.hdop(), 2),
                (Vdop, self.vdop(), 2),
                (Pdop, self.pdop(), 2),
            ],
        );
        reading.set(CorrectionAge, self.correction_age.and_then(whole));
        reading.set(CorrectionStation, self.station_id.and_then(whole));
        Some(reading)
    }
}

impl ToReading for SignalInfo {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(None);
        (reading.time_of_week, reading.lists_used) = (self.time_of_week, true);
        Some(reading)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.satellites.iter().flat_map(|seen| {
            let (satellite, system) = satellite(seen.system, seen.satellite).unzip();
            let name = SatelliteName::known_or(satellite, u16::from_be_bytes([seen.system.0, seen.satellite]));
            let [elevation, azimuth] =
                [seen.elevation, seen.azimuth].map(|tenths| Some(Decimal::new(tenths?.into(), 1)));
            let placed = Sighting::of(name).used(seen.usage == Usage::USED).at(elevation, azimuth);
            let heard = seen.signals.into_iter().map(move |heard| {
                let signal = system.and_then(|system| system.signal(heard.id));
                Sighting::of(name).heard(SignalName::known_or(signal, heard.id), whole(heard.cn0))
            });
            [placed].into_iter().chain(heard)
        })
    }
}

impl ToReading for NavAtt {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(None);
        set_clock(&mut reading, None, (self.hour, self.minute, self.millisecond));
        reading.invalid.attitude = self.quality == AttitudeQuality::INVALID;
        set_each(&mut reading, [(Roll, self.roll(), 5), (Pitch, self.pitch(), 5), (Heading, self.heading(), 5)]);
        Some(reading)
    }
}

/// Only its attitude counts, since it does not say whether its position is valid.
impl ToReading for InsPva {
    fn reading(&self) -> Option<Reading> {
        let mut reading = at_utc(&self.utc);
        set_each(&mut reading, [(Roll, self.roll(), 5), (Pitch, self.pitch(), 5), (Heading, self.heading(), 5)]);
        Some(reading)
    }
}
