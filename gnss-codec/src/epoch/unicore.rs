//! What Unicore's RTCM 4074 messages give to an epoch.

use super::binary::{sources, utc};
use super::cycle::{Counter, Kind};
use super::draft::Claim;
use super::sky::Sighting;
use super::value::Quantity::*;
use crate::quantities::Satellite;
use crate::rtcm::unicore::{self, Quality, ReceiverInfo, SignalInfo, Usage};
use crate::rtcm::{Rtcm, System};

/// The satellite of a number, and its system as an MSM has it.
fn satellite(system: unicore::System, number: u8) -> Option<(Satellite, System)> {
    let (system, first) = match system {
        unicore::System::GPS => (System::GPS, 1),
        unicore::System::GLONASS => (System::GLONASS, 65),
        unicore::System::GALILEO => (System::GALILEO, 1),
        unicore::System::BEIDOU => (System::BEIDOU, 1),
        unicore::System::QZSS => (System::QZSS, 1),
        unicore::System::SBAS => (System::SBAS, 33),
        _ => return None,
    };
    Some((system.satellite(number.checked_sub(first - 1)?)?, system))
}

sources!(Rtcm, 3, |message, entry| {
    ReceiverInfo => {
        let stated = &message.utc;
        let date = || Some((stated.year?, stated.month?, stated.day?));
        let time = || utc(date(), [stated.hour?, stated.minute?, 0], stated.millisecond?.into());
        let draft = entry.of_kind(Kind::Binary, message.time_of_week.map(Counter::TimeOfWeek), time());
        draft.count(message.satellites_used.map(u16::from));
        let is_valid = draft.claims(match message.quality {
            Quality::INVALID => Claim::Invalid,
            Quality::DIFFERENTIAL => Claim::Differential,
            Quality::RTK_FIXED => Claim::RtkFixed,
            Quality::RTK_FLOAT => Claim::RtkFloat,
            Quality::INERTIAL => Claim::DeadReckoning,
            _ => Claim::Valid,
        });
        if let Some((latitude, longitude)) = message.latitude().zip(message.longitude()).filter(|_| is_valid) {
            draft.degrees(latitude, longitude, 9);
        }
        let across = |east: Option<f64>, north: Option<f64>| Some(libm::hypot(east?, north?));
        let dops = [(Hdop, message.hdop(), 2), (Vdop, message.vdop(), 2), (Pdop, message.pdop(), 2)];
        let solution = [
            (Height, message.height(), 3),
            (Altitude, message.altitude(), 3),
            (Speed, message.ground_speed(), 3),
            (Course, message.course(), 2),
            (Climb, message.velocity_up(), 3),
            (HorizontalAccuracy, across(message.east_sigma(), message.north_sigma()), 3),
            (VerticalAccuracy, message.up_sigma(), 3),
            (SpeedAccuracy, across(message.velocity_east_sigma(), message.velocity_north_sigma()), 3),
        ];
        for (quantity, value, decimals) in solution.into_iter().filter(|_| is_valid).chain(dops) {
            value.into_iter().for_each(|value| draft.give(quantity, value, decimals));
        }
    },
    SignalInfo => {
        let draft = entry.of_kind(Kind::Binary, message.time_of_week.map(Counter::TimeOfWeek), None);
        for seen in message.satellites.iter() {
            let (named, is_used) = (satellite(seen.system, seen.satellite), seen.usage == Usage::USED);
            let [elevation, azimuth] = [seen.elevation, seen.azimuth].map(|angle| Some(i32::from(angle?) * 10));
            let satellite = named.map(|(satellite, _)| satellite);
            draft.epoch.sky.add(&Sighting { satellite, is_used, elevation, azimuth, ..Sighting::default() });
            draft.list(is_used);
            for (heard, (_, system)) in seen.signals.iter().zip(named.into_iter().cycle()) {
                let (signal, cn0) = (system.signal(heard.id), Some(i32::from(heard.cn0) * 100));
                draft.epoch.sky.add(&Sighting { satellite, signal, signal_id: heard.id, cn0, ..Sighting::default() });
            }
        }
    },
});
