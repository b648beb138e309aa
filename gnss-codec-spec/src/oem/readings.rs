//! The parts of a reading that the logs of both makers give.
//!
//! Every number is first rounded to the decimals that the ASCII form prints, so that both forms give the same epoch.
//! The two forms, and the like logs of the two makers, name their fields alike, and the macros here rely on that.

use super::{Enumerated, SolutionStatus};
use crate::__private::calendar::time_of;
use crate::__private::reading::Quantity::{self, *};
use crate::__private::reading::{Fix, Reading};
use crate::{Date, Decimal};

/// How many kinds of fix a log counts as telling apart. Where two logs give a value equally finely, the higher count
/// wins, so the main log of the position outranks GGA and the others do not.
pub const KINDS_OF_MAIN_LOG: u8 = 9;
pub const KINDS_OF_OTHER_LOG: u8 = 7;

/// The decimals of a length or a speed in an ASCII log.
pub const DECIMALS: u8 = 4;

/// A code for how a position was found.
pub trait KindOfFix {
    /// The kind of fix, if the code tells it.
    fn fix(self) -> Option<Fix>;
}

/// A number as an ASCII log prints it, with a tie rounded to even.
pub fn printed(value: impl Into<f64>, decimals: u8) -> f64 {
    let unit = 10_u64.pow(decimals.into()) as f64;
    libm::rint(value.into() * unit) / unit
}

pub fn set_printed(reading: &mut Reading, quantity: Quantity, value: impl Into<f64>, decimals: u8) {
    reading.set_rounded(quantity, printed(value, decimals), decimals);
}

pub fn is_computed(status: &impl Enumerated<SolutionStatus>) -> bool {
    status.code() == Some(SolutionStatus::SOL_COMPUTED)
}

/// The kind of fix of a solution. One that was computed in an unknown way is a fix of no stated kind.
pub fn fix_of<C: KindOfFix>(is_computed: bool, position_type: &impl Enumerated<C>) -> Option<Fix> {
    if is_computed { position_type.code().and_then(C::fix) } else { Some(Fix::None) }
}

/// Gives the position to a billionth of a degree, which is as fine as the heights.
pub fn set_place(reading: &mut Reading, latitude: impl Into<f64>, longitude: impl Into<f64>) {
    reading.set_degrees(printed(latitude, 11), printed(longitude, 11), 9);
}

pub fn set_heights(reading: &mut Reading, altitude: impl Into<f64>, geoid_separation: impl Into<f64>) {
    let altitude = printed(altitude, DECIMALS);
    reading.set_rounded(Altitude, altitude, DECIMALS);
    reading.set_rounded(Height, altitude + printed(geoid_separation, DECIMALS), DECIMALS);
}

/// Gives the errors of the position from its standard deviations northwards, eastwards and upwards.
pub fn set_accuracy(reading: &mut Reading, sigmas: [impl Into<f64>; 3]) {
    let [north, east, up] = printed_axes(sigmas);
    reading.set_rounded(HorizontalAccuracy, libm::hypot(north, east), DECIMALS);
    reading.set_rounded(VerticalAccuracy, up, DECIMALS);
}

pub fn printed_axes(vector: [impl Into<f64>; 3]) -> [f64; 3] {
    vector.map(|axis| printed(axis, DECIMALS))
}

/// Gives the age and the station of the corrections, if the fix has any.
pub fn set_corrections(reading: &mut Reading, fix: Option<Fix>, age: impl Into<f64>, station_id: &str) {
    if matches!(fix, Some(Fix::Differential | Fix::RtkFloat | Fix::RtkFixed)) {
        set_printed(reading, CorrectionAge, age, 3);
        // A binary log may have old bytes after the id's NUL.
        let id = station_id.split('\0').next().and_then(|digits| digits.parse::<u16>().ok());
        reading.set(CorrectionStation, id.map(|id| Decimal::from(i32::from(id))));
    }
}

/// Gives the date and the time in UTC, unless they are out of range.
pub fn set_utc(reading: &mut Reading, (year, month, day): (u32, u8, u8), [hour, minute]: [u8; 2], millisecond: u32) {
    let is_clock = hour < 24 && minute < 60 && millisecond < 61_000;
    let date = year.try_into().ok().and_then(|year| Date::new(year, month, day).ok());
    if is_clock && date.is_some() {
        reading.time = time_of((u32::from(hour) * 60 + u32::from(minute)) * 60_000 + millisecond);
        (reading.date, reading.resolution, reading.is_clock_set) = (date, 1, true);
    }
}

/// Implements `ToReading` for logs whose fields are named alike. The block adds to the reading of the log's header,
/// which the header's method `reading` gives.
macro_rules! readings {
    ($($type:ty),+ => |$log:ident, $reading:ident| $body:block) => {$(
        impl crate::__private::reading::ToReading for $type {
            fn reading(&self) -> Option<Reading> {
                let $log = self;
                let mut reading = $log.header.reading()?;
                let $reading = &mut reading;
                $body
                Some(reading)
            }
        }
    )+};
}

/// Gives the position of a log that starts as BESTPOS does, with the kind of fix that it has.
macro_rules! set_position {
    ($reading:ident, $log:ident, $fix:ident) => {
        $reading.satellites_used = Some($log.satellites_used.into());
        if $fix != Some(Fix::None) {
            set_place($reading, $log.latitude, $log.longitude);
            set_heights($reading, $log.altitude, $log.geoid_separation);
            set_accuracy($reading, [$log.latitude_sigma, $log.longitude_sigma, $log.altitude_sigma]);
            set_corrections($reading, $fix, $log.correction_age, &$log.station_id);
        }
    };
}

/// Whether a log's velocity can be used.
macro_rules! has_velocity {
    ($log:ident) => {
        fix_of::<PositionType>(is_computed(&$log.velocity_status), &$log.velocity_type) != Some(Fix::None)
    };
}

/// Gives the motion of BESTVEL or BESTNAV.
macro_rules! set_motion {
    ($reading:ident, $log:ident) => {
        if has_velocity!($log) {
            set_printed($reading, Speed, $log.speed, DECIMALS);
            set_printed($reading, Course, $log.course, 6);
            set_printed($reading, Climb, $log.velocity_up, DECIMALS);
        } else {
            $reading.invalid.velocity = true;
        }
    };
}

/// Gives all of BESTXYZ or BESTNAVXYZ.
macro_rules! set_ecef_solution {
    ($reading:ident, $log:ident) => {
        let fix = fix_of::<PositionType>(is_computed(&$log.status), &$log.position_type);
        $reading.set_fix(fix, KINDS_OF_OTHER_LOG);
        $reading.satellites_used = Some($log.satellites_used.into());
        $reading.set_ecef_position(printed_axes([$log.x, $log.y, $log.z]), DECIMALS);
        set_corrections($reading, fix, $log.correction_age, &$log.station_id);
        if has_velocity!($log) {
            $reading.set_ecef_velocity(printed_axes([$log.velocity_x, $log.velocity_y, $log.velocity_z]));
        }
    };
}

/// Gives the heading and the pitch of HEADING2 or UNIHEADING, which print these decimals.
macro_rules! set_baseline {
    ($reading:ident, $log:ident, $decimals:literal) => {
        if fix_of::<PositionType>(is_computed(&$log.status), &$log.position_type) != Some(Fix::None) {
            set_printed($reading, Heading, $log.heading, $decimals);
            set_printed($reading, Pitch, $log.pitch, $decimals);
        }
    };
}

/// Gives the UTC of TIME or RECTIME, if the receiver vouches for it.
macro_rules! set_clock {
    ($reading:ident, $log:ident) => {
        if $log.utc_status.code() == Some(UtcStatus::VALID) {
            set_utc($reading, ($log.year, $log.month, $log.day), [$log.hour, $log.minute], $log.millisecond);
        }
    };
}

pub(crate) use {has_velocity, readings, set_baseline, set_clock, set_ecef_solution, set_motion, set_position};
