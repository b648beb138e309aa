//! From ECEF to latitude, longitude and height.

/// The equator's radius in metres, and the square of the eccentricity, of WGS 84.
const RADIUS: f64 = 6_378_137.0;
const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_141_317e-3;

/// A place on or above the ellipsoid of WGS 84. It needs the feature `rtcm`, `casic` or `ubx`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Geodetic {
    /// Degrees north.
    pub latitude: f64,
    /// Degrees east.
    pub longitude: f64,
    /// Metres above the ellipsoid.
    pub height: f64,
}

impl Geodetic {
    /// From ECEF X, Y and Z in metres. A point within 1,000 km of the Earth's centre, such as the zeros of a station
    /// that is not yet surveyed, gives none.
    pub fn from_ecef([x, y, z]: [f64; 3]) -> Option<Self> {
        let across = libm::hypot(x, y);
        if !(1e6..1e10).contains(&libm::hypot(across, z)) {
            return None;
        }
        // `lifted` is the height above the point where the normal meets the axis. Each round gains two digits.
        let (mut lifted, mut normal) = (z, RADIUS);
        for _ in 0..8 {
            let sine = lifted / libm::hypot(across, lifted);
            normal = RADIUS / libm::sqrt(1.0 - ECCENTRICITY_SQUARED * sine * sine);
            lifted = z + normal * ECCENTRICITY_SQUARED * sine;
        }
        let [latitude, longitude] = [libm::atan2(lifted, across), libm::atan2(y, x)].map(f64::to_degrees);
        Some(Self { latitude, longitude, height: libm::hypot(across, lifted) - normal })
    }

    /// From degrees north and east, and metres above the ellipsoid.
    pub const fn new(latitude: f64, longitude: f64, height: f64) -> Self {
        Self { latitude, longitude, height }
    }

    /// Its ECEF X, Y and Z, in metres.
    pub fn to_ecef(&self) -> [f64; 3] {
        let [(sin, cos), (across, along)] =
            [self.latitude, self.longitude].map(|angle| libm::sincos(angle.to_radians()));
        let normal = RADIUS / libm::sqrt(1.0 - ECCENTRICITY_SQUARED * sin * sin);
        let outwards = (normal + self.height) * cos;
        [outwards * along, outwards * across, (normal * (1.0 - ECCENTRICITY_SQUARED) + self.height) * sin]
    }

    /// A vector in ECEF, such as a velocity, as its parts eastwards, northwards and upwards at this place.
    pub fn to_local(&self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        let [(sin, cos), (across, along)] =
            [self.latitude, self.longitude].map(|angle| libm::sincos(angle.to_radians()));
        let outwards = x * along + y * across;
        [y * along - x * across, z * cos - outwards * sin, z * sin + outwards * cos]
    }
}
