//! What each block says about an epoch.

use super::{AttEuler, Dop, EndOfPvt, FixType, PvtCartesian, PvtError, PvtGeodetic, ReceiverTime};
use crate::__private::reading::Quantity::{self, *};
use crate::__private::reading::{Fix, Reading, ToReading};
use crate::epoch::parts::set_by_leap_seconds;
use crate::quantities::Geodetic;

/// How many kinds of fix a block can tell apart.
const KINDS: u8 = 7;
/// The `station_id` of a solution from several base stations or SBAS satellites.
const SEVERAL_STATIONS: u16 = 65534;

/// A block has no time stamp until the receiver has found the time.
fn stamped(week: Option<u16>, time_of_week: Option<u32>) -> Reading {
    match time_of_week {
        Some(time_of_week) => Reading::at_gps_time(week, time_of_week),
        None => Reading::at(None),
    }
}

fn set_if_known(reading: &mut Reading, quantity: Quantity, value: Option<impl Into<f64>>, decimals: u8) {
    if let Some(value) = value {
        reading.set_rounded(quantity, value, decimals);
    }
}

fn all_axes([first, second, third]: [Option<impl Into<f64>>; 3]) -> Option<[f64; 3]> {
    Some([first?.into(), second?.into(), third?.into()])
}

/// It is `None` for a type that has no name.
fn kind_of_fix(fix_type: FixType, is_2d: bool, error: PvtError) -> Option<Fix> {
    Some(match fix_type {
        _ if error != PvtError::NONE => Fix::None,
        FixType::NONE => Fix::None,
        FixType::AUTONOMOUS if is_2d => Fix::TwoD,
        FixType::AUTONOMOUS => Fix::ThreeD,
        FixType::DIFFERENTIAL | FixType::SBAS | FixType::PPP => Fix::Differential,
        FixType::FIXED_LOCATION => Fix::Manual,
        FixType::RTK_FIXED | FixType::MOVING_BASE_FIXED => Fix::RtkFixed,
        FixType::RTK_FLOAT | FixType::MOVING_BASE_FLOAT => Fix::RtkFloat,
        _ => return None,
    })
}

fn set_altitude(reading: &mut Reading, height: Option<f64>, geoid_separation: Option<f32>) {
    let altitude = height.zip(geoid_separation).map(|(height, separation)| height - f64::from(separation));
    set_if_known(reading, Altitude, altitude, 4);
}

/// Gives the speed and the climb. The course is left to the receiver, which withholds it while it stands still.
fn set_velocity(reading: &mut Reading, [east, north, up]: [f64; 3]) {
    reading.set_rounded(Speed, libm::hypot(east, north), 3);
    reading.set_rounded(Climb, up, 3);
}

/// The reading of all that PVTGeodetic and PVTCartesian have in common.
macro_rules! solution {
    ($block:ident) => {{
        let mut reading = stamped($block.week, $block.time_of_week);
        if let Some(fix) = kind_of_fix($block.fix_type, $block.is_2d, $block.error) {
            reading.set_fix(fix, KINDS);
        }
        reading.satellites_used = $block.satellites_used.map(u16::from);
        set_if_known(&mut reading, Course, $block.course, 3);
        // The block states twice the errors that other protocols do.
        set_if_known(&mut reading, HorizontalAccuracy, $block.horizontal_accuracy().map(|twice| twice / 2.0), 3);
        set_if_known(&mut reading, VerticalAccuracy, $block.vertical_accuracy().map(|twice| twice / 2.0), 3);
        set_if_known(&mut reading, CorrectionAge, $block.correction_age(), 2);
        let station = $block.station_id.filter(|id| *id != SEVERAL_STATIONS);
        set_if_known(&mut reading, CorrectionStation, station, 0);
        reading
    }};
}

impl ToReading for PvtGeodetic {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solution!(self);
        if let Some((latitude, longitude)) = self.latitude.zip(self.longitude) {
            reading.set_degrees(latitude.to_degrees(), longitude.to_degrees(), 9);
        }
        set_if_known(&mut reading, Height, self.height, 4);
        set_altitude(&mut reading, self.height, self.geoid_separation);
        if let Some(velocity) = all_axes([self.velocity_east, self.velocity_north, self.velocity_up]) {
            set_velocity(&mut reading, velocity);
        }
        Some(reading)
    }
}

impl ToReading for PvtCartesian {
    fn reading(&self) -> Option<Reading> {
        let mut reading = solution!(self);
        let Some(position) = all_axes([self.x, self.y, self.z]) else { return Some(reading) };
        let Some(place) = Geodetic::from_ecef(position) else { return Some(reading) };
        reading.set_ecef_position(position, 4);
        set_altitude(&mut reading, Some(place.height), self.geoid_separation);
        if let Some(velocity) = all_axes([self.velocity_x, self.velocity_y, self.velocity_z]) {
            set_velocity(&mut reading, place.to_local(velocity));
        }
        Some(reading)
    }
}

impl ToReading for Dop {
    fn reading(&self) -> Option<Reading> {
        let mut reading = stamped(self.week, self.time_of_week);
        for (quantity, value) in [(Pdop, self.pdop()), (Hdop, self.hdop()), (Vdop, self.vdop())] {
            set_if_known(&mut reading, quantity, value, 2);
        }
        Some(reading)
    }
}

impl ToReading for AttEuler {
    fn reading(&self) -> Option<Reading> {
        let mut reading = stamped(self.week, self.time_of_week);
        for (quantity, angle) in [(Heading, self.heading), (Pitch, self.pitch), (Roll, self.roll)] {
            set_if_known(&mut reading, quantity, angle, 3);
        }
        Some(reading)
    }
}

impl ToReading for ReceiverTime {
    fn reading(&self) -> Option<Reading> {
        let mut reading = stamped(self.week, self.time_of_week);
        if let Some((time_of_week, leap_seconds)) = self.time_of_week.zip(self.leap_seconds) {
            set_by_leap_seconds(&mut reading, self.week.map(i32::from), time_of_week, leap_seconds);
        }
        Some(reading)
    }
}

impl ToReading for EndOfPvt {
    fn reading(&self) -> Option<Reading> {
        let mut reading = stamped(self.week, self.time_of_week);
        reading.ends_epoch = true;
        Some(reading)
    }
}
