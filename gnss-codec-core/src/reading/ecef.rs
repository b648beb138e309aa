//! Positions and velocities in ECEF. They count as a little coarser than those which a message gives directly.

use crate::quantities::Geodetic;
use crate::reading::{EcefVelocity, Measure, Position, Quantity, Reading, rounded, step_of};

/// A metre on the ground, in billionths of a degree.
const METRE: u32 = 9000;

fn derived(value: f64, decimals: u8) -> Option<Measure> {
    rounded(value, decimals).map(|value| Measure { value, step: 2 * step_of(1_000_000, decimals) })
}

fn localize(velocity: &[f64; 3], position: &Position) -> Reading {
    let place = Geodetic::new(position.latitude.degrees(), position.longitude.degrees(), 0.0);
    let mut reading = Reading::at(None);
    reading.set_local_velocity(place.to_local(*velocity));
    reading
}

/// These need the feature `rtcm`, `casic` or `ubx`.
impl Reading {
    /// Gives the position and its height from X, Y and Z in metres, which have these decimals.
    pub fn set_ecef_position(&mut self, position: [f64; 3], decimals: u8) {
        let Some(place) = Geodetic::from_ecef(position) else { return };
        self.set_degrees(place.latitude, place.longitude, 9);
        if let Some(position) = &mut self.position {
            position.step = 2 * step_of(METRE, decimals);
        }
        self.set_measure(Quantity::Height, derived(place.height, decimals));
    }

    /// Gives the velocity along X, Y and Z in m/s. It counts if the epoch has a position.
    pub fn set_ecef_velocity(&mut self, velocity: [f64; 3]) {
        self.ecef_velocity = Some(EcefVelocity(velocity, localize));
    }

    /// Gives the speed, the course and the climb from the velocity eastwards, northwards and upwards in m/s.
    pub fn set_local_velocity(&mut self, [east, north, up]: [f64; 3]) {
        let speed = libm::hypot(east, north);
        let course = (libm::atan2(-east, -north).to_degrees() + 180.0) % 360.0;
        // A receiver's own speed and course are filtered, and better than these at any precision.
        let last_resort = |measure| Measure { step: 1_000_001, ..measure };
        self.set_measure(Quantity::Speed, derived(speed, 3).map(last_resort));
        self.set_measure(Quantity::Course, derived(course, 2).map(last_resort).filter(|_| speed > 0.0));
        self.set_measure(Quantity::Climb, derived(up, 3).map(last_resort));
    }
}
