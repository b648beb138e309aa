//! Orbits that put each satellite where the scene sees it.

use std::f64::consts::{PI, TAU};

use super::facts::{GPS_SECOND_OF_WEEK, LATITUDE, LONGITUDE, SECOND_OF_DAY, SceneSatellite, ecef};

/// The Earth's gravitational constant, in m³/s², and its rotation, in rad/s.
const GRAVITY: f64 = 3.986_005e14;
const ROTATION: f64 = 7.292_115_146_7e-5;

/// A circular orbit at the scene's instant, with its angles in radians.
pub struct CircularOrbit {
    radius: f64,
    inclination: f64,
    /// The satellite's angle from the ascending node, and that node's longitude.
    argument: f64,
    node: f64,
    position: [f64; 3],
}

impl CircularOrbit {
    pub fn of(satellite: &SceneSatellite) -> Self {
        let [(sin, cos), (across, along), (up, level), (east, north)] =
            [LATITUDE, LONGITUDE, satellite.elevation, satellite.azimuth].map(|angle| angle.to_radians().sin_cos());
        let (east, north) = (east * level, north * level);
        let outwards = up * cos - north * sin;
        let way = [outwards * along - east * across, outwards * across + east * along, up * sin + north * cos];
        let position @ [x, y, z] = std::array::from_fn(|axis| ecef()[0][axis] + satellite.range() * way[axis]);
        let radius = x.hypot(y).hypot(z);
        let inclination = match satellite.system {
            "glonass" => 64.8_f64,
            "qzss" => 41.0,
            "navic" => 29.0,
            _ => 55.0,
        };
        let inclination = inclination.to_radians();
        let argument = (z / radius / inclination.sin()).asin();
        let node = y.atan2(x) - (argument.sin() * inclination.cos()).atan2(argument.cos());
        Self { radius, inclination, argument, node, position }
    }

    fn motion(&self) -> f64 {
        (GRAVITY / self.radius.powi(3)).sqrt()
    }

    /// In ECEF, in m/s.
    fn velocity(&self) -> [f64; 3] {
        let [(sin, cos), (across, along), (up, level)] = [self.argument, self.node, self.inclination].map(f64::sin_cos);
        let (speed, [x, y, _]) = (self.motion() * self.radius, self.position);
        [
            speed * (-sin * along - cos * level * across) + ROTATION * y,
            speed * (-sin * across + cos * level * along) - ROTATION * x,
            speed * cos * up,
        ]
    }

    /// The value of a field of an ephemeris or of a satellite's position. `lag` is how far its time is behind GPS's.
    pub fn quantity(&self, name: &str, unit: &str, lag: f64) -> Option<f64> {
        let of_week = GPS_SECOND_OF_WEEK - lag;
        let semicircles = |angle: f64| ((angle + PI).rem_euclid(TAU) - PI) / PI;
        let axis = || name.bytes().next_back()?.checked_sub(b'x').map(usize::from);
        let value = match (name, unit) {
            ("sqrt_a", "m^0.5") => self.radius.sqrt(),
            ("i0", "semicircle") => semicircles(self.inclination),
            ("m0", "semicircle") => semicircles(self.argument - self.motion() * (of_week % 7200.0)),
            ("omega0", "semicircle") => semicircles(self.node + ROTATION * of_week),
            ("x" | "y" | "z", "m") => self.position[axis()?].round(),
            // GLONASS gives its place at the last quarter of an hour.
            ("x" | "y" | "z", "km") => {
                (self.position[axis()?] - self.velocity()[axis()?] * (SECOND_OF_DAY % 900.0)) / 1e3
            }
            ("velocity_x" | "velocity_y" | "velocity_z", "m/s") => self.velocity()[axis()?].round(),
            ("velocity_x" | "velocity_y" | "velocity_z", "km/s") => self.velocity()[axis()?] / 1e3,
            _ => return None,
        };
        // No value may hang on the last bit of a machine's sine.
        Some((value * 1e6).round() / 1e6)
    }
}
