//! What each sentence says about an epoch.

use super::{FixType, PqtmDop, PqtmEoe, PqtmPvt};
use crate::__private::reading::Quantity::*;
use crate::__private::reading::{Fix, Reading, ToReading};
use crate::Decimal;

/// PQTMPVT tells only no fix, 2D and 3D apart, so the standard sentences know better.
const KINDS_OF_FIX: u8 = 3;

/// A dilution of precision, unless it is the 99.99 that stands for none.
fn dilution(value: Option<Decimal>) -> Option<Decimal> {
    value.filter(|value| value.to_units(2) != Some(9999))
}

impl ToReading for PqtmPvt {
    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.date = self.date();
        // Until the receiver knows the leap seconds, its time of week need not be the instant of its UTC.
        reading.time_of_week = self.time_of_week.filter(|_| self.leap_seconds.is_some());
        match self.fix_type {
            Some(FixType::FIX_2D) => reading.set_fix(Fix::TwoD, KINDS_OF_FIX),
            Some(FixType::FIX_3D) => reading.set_fix(Fix::ThreeD, KINDS_OF_FIX),
            Some(_) => reading.set_fix(Fix::None, KINDS_OF_FIX),
            None => {}
        }
        reading.satellites_used = self.satellites_used.map(u16::from);
        if let Some((latitude, longitude)) = self.latitude.zip(self.longitude) {
            reading.set_degrees(latitude.to_f64(), longitude.to_f64(), latitude.decimals().clamp(1, 11));
        }
        reading.set(Altitude, self.altitude);
        if let Some((altitude, separation)) = self.altitude.zip(self.geoid_separation) {
            let decimals = altitude.decimals().max(separation.decimals());
            reading.set_rounded(Height, altitude.to_f64() + separation.to_f64(), decimals);
        }
        reading.set(Speed, self.ground_speed);
        reading.set(Course, self.course);
        if let Some(down) = self.velocity_down {
            reading.set_rounded(Climb, -down.to_f64(), down.decimals());
        }
        reading.set(Hdop, dilution(self.hdop));
        reading.set(Pdop, dilution(self.pdop));
        Some(reading)
    }
}

impl ToReading for PqtmDop {
    fn reading(&self) -> Option<Reading> {
        // With no solution there is nothing to say, and the time of week may be wrong.
        let pdop = dilution(self.pdop)?;
        let mut reading = Reading::at_gps_time(None, self.time_of_week?);
        reading.set(Pdop, Some(pdop));
        reading.set(Hdop, dilution(self.hdop));
        reading.set(Vdop, dilution(self.vdop));
        Some(reading)
    }
}

impl ToReading for PqtmEoe {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.date = self.date();
        reading.ends_epoch = true;
        Some(reading)
    }
}
