//! What each log says about an epoch.

use super::*;
use crate::__private::calendar::{DAY, date_of, time_of};
use crate::__private::reading::Quantity::{self, *};
use crate::__private::reading::{Fix, Reading, SatelliteName, Sighting, SignalName, ToReading};
use crate::oem::Enumerated;
use crate::oem::readings::*;
use crate::quantities::{self, Satellite, Signal};

/// The dilution of precision that stands for none.
const NO_DOP: f64 = 9999.0;

impl KindOfFix for PositionType {
    fn fix(self) -> Option<Fix> {
        Some(match self {
            Self::NONE => Fix::None,
            Self::FIXEDPOS => Fix::Manual,
            Self::FIXEDHEIGHT => Fix::TwoD,
            Self::SINGLE | Self::INS_PSRSP => Fix::ThreeD,
            Self::INS => Fix::DeadReckoning,
            Self::PSRDIFF | Self::SBAS | Self::INS_PSRDIFF | Self::PPP_CONVERGING | Self::PPP => Fix::Differential,
            Self::L1_FLOAT | Self::IONOFREE_FLOAT | Self::NARROW_FLOAT | Self::INS_RTKFLOAT => Fix::RtkFloat,
            Self::L1_INT | Self::WIDE_INT | Self::NARROW_INT | Self::INS_RTKFIXED => Fix::RtkFixed,
            _ => return None,
        })
    }
}

/// The reading of a GPS time, with the UTC that follows from the receiver's count of leap seconds if it has one.
fn at(week: u16, time_of_week: u32, leap_seconds: u8) -> Reading {
    let mut reading = Reading::at_gps_time(Some(week), time_of_week);
    if leap_seconds > 0 {
        let in_week = i64::from(time_of_week) - 1000 * i64::from(leap_seconds);
        reading.date = date_of(7 * i32::from(week) + in_week.div_euclid(DAY.into()) as i32);
        reading.time = time_of(in_week.rem_euclid(DAY.into()) as u32);
        (reading.resolution, reading.is_clock_set) = (1, reading.date.is_some());
    }
    reading
}

/// Gives each header the reading of its time. Only a known GPS time counts.
macro_rules! headers {
    ($($header:ty),*) => {$(
        impl $header {
            fn reading(&self) -> Option<Reading> {
                let is_known = matches!(self.time_status.code(), Some(TimeStatus::FINE | TimeStatus::COARSE));
                let is_gps_time = self.time_reference.code() == Some(TimeReference::GPS);
                let timed = (is_known && is_gps_time).then(|| at(self.week, self.time_of_week, self.leap_seconds));
                Some(timed.unwrap_or_else(|| Reading::at(None)))
            }
        }
    )*};
}

headers!(BinaryHeader, AsciiHeader);

readings!(BestNavB, BestNavA => |log, reading| {
    let fix = fix_of::<PositionType>(is_computed(&log.status), &log.position_type);
    reading.set_fix(fix, KINDS_OF_MAIN_LOG);
    set_position!(reading, log, fix);
    set_motion!(reading, log);
    set_printed(reading, SpeedAccuracy, log.speed_accuracy, DECIMALS);
});

readings!(BestNavXyzB, BestNavXyzA => |log, reading| {
    set_ecef_solution!(reading, log);
});

fn set_dop(reading: &mut Reading, quantity: Quantity, dop: impl Into<f64>) {
    let dop = dop.into();
    if dop < NO_DOP {
        set_printed(reading, quantity, dop, DECIMALS);
    }
}

/// Gives the speed and the course, and no climb.
fn set_level_velocity(reading: &mut Reading, east: impl Into<f64>, north: impl Into<f64>) {
    let mut level = Reading::untimed();
    level.set_local_velocity([printed(east, DECIMALS), printed(north, DECIMALS), 0.0]);
    for quantity in [Speed, Course] {
        reading.set_measure(quantity, level.get(quantity));
    }
}

readings!(PvtSlnB, PvtSlnA => |log, reading| {
    let fix = fix_of::<PositionType>(true, &log.position_type);
    reading.set_fix(fix, KINDS_OF_OTHER_LOG);
    reading.satellites_used = Some(log.satellites_used.into());
    set_place(reading, log.latitude, log.longitude);
    set_heights(reading, log.altitude, log.geoid_separation);
    set_accuracy(reading, [log.latitude_sigma, log.longitude_sigma, log.altitude_sigma]);
    set_corrections(reading, fix, log.correction_age, "");
    set_dop(reading, Pdop, log.pdop);
    set_dop(reading, Hdop, log.hdop);
    // The velocity belongs to the solution from pseudoranges.
    if log.pseudorange_type.code() != Some(PositionType::NONE) {
        set_level_velocity(reading, log.velocity_east, log.velocity_north);
    }
    if log.heading_type.code() != Some(PositionType::NONE) {
        set_printed(reading, Heading, log.heading, DECIMALS);
        set_printed(reading, Pitch, log.pitch, DECIMALS);
    }
});

readings!(UniHeadingB, UniHeadingA => |log, reading| {
    set_baseline!(reading, log, 4);
});

readings!(RecTimeB, RecTimeA => |log, reading| {
    set_clock!(reading, log);
});

readings!(StaDopB, StaDopA => |log, reading| {
    for (quantity, dop) in [(Pdop, log.pdop), (Hdop, log.hdop), (Vdop, log.vdop)] {
        set_dop(reading, quantity, dop);
    }
});

impl ToReading for Hpr {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        if self.quality.is_some_and(|quality| quality != HeadingQuality::INVALID) {
            reading.set(Heading, self.heading);
            reading.set(Pitch, self.pitch);
            reading.set(Roll, self.roll.filter(|roll| roll.mantissa() != 0));
        }
        Some(reading)
    }
}

/// How the logs of the satellites name one system, its satellites and its signals.
struct Numbering {
    system: quantities::System,
    in_best_sat: System,
    in_sats_info: SignalSystem,
    /// What the logs add to a satellite's own number.
    offset: u16,
    /// The id and the RINEX code of each signal.
    signals: &'static [(u8, &'static str)],
}

const NUMBERINGS: [Numbering; 7] = [
    Numbering {
        system: quantities::System::Gps,
        in_best_sat: System::GPS,
        in_sats_info: SignalSystem::GPS,
        offset: 0,
        signals: &[(0, "1C"), (3, "1L"), (6, "5I"), (9, "2W"), (11, "1S"), (14, "5Q"), (17, "2L")],
    },
    Numbering {
        system: quantities::System::Glonass,
        in_best_sat: System::GLONASS,
        in_sats_info: SignalSystem::GLONASS,
        offset: 37,
        signals: &[(0, "1C"), (5, "2C"), (6, "3I"), (7, "3Q")],
    },
    Numbering {
        system: quantities::System::Sbas,
        in_best_sat: System::SBAS,
        in_sats_info: SignalSystem::SBAS,
        offset: 0,
        signals: &[(0, "1C"), (6, "5I")],
    },
    Numbering {
        system: quantities::System::Galileo,
        in_best_sat: System::GALILEO,
        in_sats_info: SignalSystem::GALILEO,
        offset: 0,
        signals: &[(1, "1B"), (2, "1C"), (12, "5Q"), (17, "7Q"), (18, "6B"), (22, "6C")],
    },
    Numbering {
        system: quantities::System::Beidou,
        in_best_sat: System::BEIDOU,
        in_sats_info: SignalSystem::BEIDOU,
        offset: 0,
        signals: &[
            (0, "2I"),
            (4, "2Q"),
            (5, "7Q"),
            (6, "6Q"),
            (8, "1P"),
            (12, "5P"),
            (13, "7D"),
            (17, "7I"),
            (21, "6I"),
            (23, "1D"),
            (28, "5D"),
        ],
    },
    Numbering {
        system: quantities::System::Qzss,
        in_best_sat: System::QZSS,
        in_sats_info: SignalSystem::QZSS,
        offset: 192,
        signals: &[
            (0, "1C"),
            (1, "1E"),
            (3, "1L"),
            (4, "1Z"),
            (6, "5I"),
            (11, "1S"),
            (14, "5Q"),
            (17, "2L"),
            (21, "6S"),
            (27, "6E"),
        ],
    },
    Numbering {
        system: quantities::System::Navic,
        in_best_sat: System::NAVIC,
        in_sats_info: SignalSystem::NAVIC,
        offset: 0,
        signals: &[],
    },
];

impl Numbering {
    fn satellite(&self, id: u16) -> Option<Satellite> {
        Satellite::new(self.system, id.checked_sub(self.offset)?.try_into().ok()?)
    }

    fn signal(&self, id: u8) -> Option<Signal> {
        Signal::from_code(self.signals.iter().find(|(own, _)| *own == id)?.1)
    }
}

fn sighting(numbering: Option<&Numbering>, id: u16) -> Sighting {
    Sighting::of(SatelliteName::known_or(numbering.and_then(|numbering| numbering.satellite(id)), id))
}

fn tracked(seen: TrackedSignal) -> Sighting {
    let numbering = NUMBERINGS.iter().find(|numbering| numbering.in_sats_info == seen.system);
    let signal = SignalName::known_or(numbering.and_then(|numbering| numbering.signal(seen.signal)), seen.signal);
    let [elevation, azimuth, cn0] =
        [i32::from(seen.elevation), seen.azimuth.into(), seen.cn0.into()].map(|value| Some(value.into()));
    sighting(numbering, seen.id.into()).at(elevation, azimuth).heard(signal, cn0)
}

fn used(system: Option<System>, id: u16, status: Option<SatelliteStatus>) -> Sighting {
    let numbering = NUMBERINGS.iter().find(|numbering| Some(numbering.in_best_sat) == system);
    sighting(numbering, id).used(status == Some(SatelliteStatus::GOOD))
}

fn listing_used(mut reading: Reading) -> Reading {
    reading.lists_used = true;
    reading
}

impl ToReading for SatsInfoB {
    fn reading(&self) -> Option<Reading> {
        self.header.reading()
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.signals().map(tracked)
    }
}

impl ToReading for SatsInfoA {
    fn reading(&self) -> Option<Reading> {
        self.header.reading()
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.signals().map(tracked)
    }
}

impl ToReading for BestSatB {
    fn reading(&self) -> Option<Reading> {
        self.header.reading().map(listing_used)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.satellites.iter().map(|seen| used(Some(seen.system), seen.id, Some(seen.status)))
    }
}

impl ToReading for BestSatA {
    fn reading(&self) -> Option<Reading> {
        self.header.reading().map(listing_used)
    }

    fn sightings(&self) -> impl Iterator<Item = Sighting> {
        self.satellites.iter().filter_map(|seen| Some(used(seen.system.code(), seen.number()?, seen.status.code())))
    }
}
