//! What each sentence says about an epoch.

use super::{Psti030, PtnlGgk, TrimbleQuality};
use crate::__private::reading::Quantity::*;
use crate::__private::reading::{Fix, Measure, Reading, ToReading};
use crate::Decimal;
use crate::nmea::{Mode, Status};

// How many kinds of fix each field can tell apart. GGA's quality outranks them all.
const KINDS_OF_QUALITY: u8 = 7;
const KINDS_OF_MODE: u8 = 6;
const KINDS_OF_STATUS: u8 = 2;

/// The kind of fix that Trimble's GGA gives for the same solution.
fn fix_of_quality(quality: TrimbleQuality) -> Option<Fix> {
    use TrimbleQuality as Q;
    match quality {
        Q::INVALID => Some(Fix::None),
        Q::DIFFERENTIAL | Q::SBAS | Q::OMNISTAR_VBS | Q::BEACON => Some(Fix::Differential),
        Q::RTK_FLOAT | Q::NETWORK_FLOAT_2D | Q::NETWORK_FLOAT_3D | Q::OMNISTAR_HP | Q::LOCATION_RTK => {
            Some(Fix::RtkFloat)
        }
        Q::RTK_FIXED | Q::NETWORK_FIXED_2D | Q::NETWORK_FIXED_3D => Some(Fix::RtkFixed),
        _ => None,
    }
}

impl ToReading for PtnlGgk {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.date = self.date();
        if let Some(quality) = self.quality {
            reading.set_fix(fix_of_quality(quality), KINDS_OF_QUALITY);
        }
        reading.set_position(self.latitude, self.longitude);
        reading.satellites_used = self.satellites_used.map(u16::from);
        reading.set(Pdop, self.pdop);
        reading.set(Height, self.height());
        Some(reading)
    }
}

/// The kind of fix of PSTI-030, and how many kinds the field that says it can tell apart.
fn fix_of_mode(status: Option<Status>, mode: Option<Mode>) -> Option<(Option<Fix>, u8)> {
    let fix = match (status, mode) {
        (Some(Status::VOID), _) => return Some((Some(Fix::None), KINDS_OF_STATUS)),
        (_, Some(Mode::NO_FIX)) => Some(Fix::None),
        (_, Some(Mode::AUTONOMOUS)) => None,
        (_, Some(Mode::DIFFERENTIAL)) => Some(Fix::Differential),
        (_, Some(Mode::RTK_FLOAT)) => Some(Fix::RtkFloat),
        (_, Some(Mode::RTK_FIXED)) => Some(Fix::RtkFixed),
        (_, Some(Mode::ESTIMATED)) => Some(Fix::DeadReckoning),
        (_, Some(Mode::MANUAL)) => Some(Fix::Manual),
        (_, Some(Mode::SIMULATED)) => Some(Fix::Simulated),
        // A mode with no name must not outrank the mode of an RMC.
        (Some(Status::VALID), _) => return Some((None, KINDS_OF_STATUS)),
        _ => return None,
    };
    Some((fix, KINDS_OF_MODE))
}

/// The speed over the ground, which is as fine as its parts. No floating point is used, since firmware may have none.
fn ground_speed(east: Decimal, north: Decimal) -> Option<Measure> {
    let square = |part: Decimal| part.to_units(3)?.unsigned_abs().checked_pow(2);
    let millimetres_per_second = square(east)?.checked_add(square(north)?)?.isqrt();
    let value = Decimal::try_new(millimetres_per_second as i64, 3).ok()?;
    Some(Measure { value, ..Measure::of(east) })
}

impl ToReading for Psti030 {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.date = self.date;
        if let Some((fix, kinds)) = fix_of_mode(self.status, self.mode) {
            reading.set_fix(fix, kinds);
        }
        reading.set_position(self.latitude, self.longitude);
        reading.set(Altitude, self.altitude);
        let level_velocity = self.velocity_east.zip(self.velocity_north);
        reading.set_measure(Speed, level_velocity.and_then(|(east, north)| ground_speed(east, north)));
        reading.set(Climb, self.velocity_up);
        // The age is zero while there are no corrections.
        reading.set(CorrectionAge, self.correction_age.filter(|age| age.mantissa() > 0));
        Some(reading)
    }
}
