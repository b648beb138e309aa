//! The one scene that typical cases show: a boat in the Gulf of Thailand, where every system is in view.

pub const LATITUDE: f64 = 13.2563;
pub const LONGITUDE: f64 = 100.5018;
/// The antenna above mean sea level, in metres.
pub const ALTITUDE: f64 = 12.4;
pub const GEOID_SEPARATION: f64 = -31.2;
pub const HEIGHT: f64 = -18.8;

/// 2024-05-14 at 10:15:30 UTC, a Tuesday.
pub const DATE: [u16; 3] = [2024, 5, 14];
pub const CLOCK: [u16; 3] = [10, 15, 30];
pub const MODIFIED_JULIAN_DAY: f64 = 60_444.0;
pub const DAY_OF_WEEK: f64 = 2.0;
pub const SECOND_OF_DAY: f64 = 36_930.0;
pub const GPS_WEEK: f64 = 2314.0;
pub const LEAP_SECONDS: f64 = 18.0;
pub const GPS_SECOND_OF_WEEK: f64 = DAY_OF_WEEK * 86_400.0 + SECOND_OF_DAY + LEAP_SECONDS;
/// The seconds by which BeiDou's time is behind GPS's.
pub const BEIDOU_LAG: f64 = 14.0;

/// Over the ground, in m/s and degrees. The boat points where it goes, and there is no current.
pub const SPEED: f64 = 5.0;
pub const COURSE: f64 = 71.5;
pub const VARIATION: f64 = -0.5;
/// The true wind is on the starboard beam, in m/s.
pub const WIND: f64 = 6.0;
/// Below the transducer, in metres.
pub const DEPTH: f64 = 18.0;
/// To the next waypoint, which lies dead ahead, in metres.
pub const LEG: f64 = 3704.0;

/// The errors northwards, eastwards and upwards, in metres. Each dilution of precision is 0.6 of its error.
pub const ERRORS: [f64; 3] = [1.2, 0.9, 2.0];
pub const TDOP: f64 = 0.8;

pub const LIGHT_MILLISECOND: f64 = 299_792.458;

/// One satellite in view.
pub struct SceneSatellite {
    pub system: &'static str,
    /// Its number in its system, from 1.
    pub number: u8,
    pub elevation: f64,
    pub azimuth: f64,
}

const fn at(system: &'static str, number: u8, elevation: u8, azimuth: u16) -> SceneSatellite {
    SceneSatellite { system, number, elevation: elevation as f64, azimuth: azimuth as f64 }
}

pub const SKY: [SceneSatellite; 15] = [
    at("gps", 5, 62, 48),
    at("gps", 12, 24, 131),
    at("gps", 18, 41, 225),
    at("gps", 29, 17, 318),
    at("glonass", 3, 55, 172),
    at("glonass", 14, 33, 12),
    at("glonass", 22, 21, 274),
    at("beidou", 19, 71, 301),
    at("beidou", 27, 28, 95),
    at("beidou", 33, 38, 198),
    at("galileo", 7, 47, 110),
    at("galileo", 21, 30, 342),
    at("qzss", 3, 44, 66),
    at("sbas", 9, 64, 233),
    at("navic", 2, 39, 289),
];

impl SceneSatellite {
    /// The fix rests on the three systems that every protocol can count.
    pub fn is_used(&self) -> bool {
        matches!(self.system, "gps" | "glonass" | "beidou")
    }

    pub fn cn0(&self) -> f64 {
        (32.0 + self.elevation / 5.0).round()
    }

    /// The distance to its orbit at that elevation, in metres.
    pub fn range(&self) -> f64 {
        const EARTH: f64 = 6_378_137.0;
        let orbit: f64 = match self.system {
            "gps" => 26_560e3,
            "glonass" => 25_510e3,
            "beidou" => 27_906e3,
            "galileo" => 29_600e3,
            _ => 42_164e3,
        };
        let (sin, cos) = self.elevation.to_radians().sin_cos();
        // Whole centimetres, so that no value hangs on the last bit of a machine's sine.
        (((orbit * orbit - (EARTH * cos).powi(2)).sqrt() - EARTH * sin) * 100.0).round() / 100.0
    }

    /// How fast that grows, in m/s. Those in the west rise.
    pub fn rate(&self) -> f64 {
        let speed = if matches!(self.system, "sbas" | "qzss" | "navic") { 50.0 } else { 700.0 };
        (speed * self.elevation.to_radians().cos() * self.azimuth.to_radians().sin() * 100.0).round() / 100.0
    }

    /// The frequency channel of a GLONASS slot.
    pub fn channel(&self) -> f64 {
        match (self.system, self.number) {
            ("glonass", 3) => 5.0,
            ("glonass", 14) => -7.0,
            ("glonass", _) => -3.0,
            _ => 0.0,
        }
    }

    /// That of its first signal, in metres.
    pub fn wavelength(&self) -> f64 {
        let megahertz = match self.system {
            "glonass" => 1602.0 + 0.5625 * self.channel(),
            "beidou" => 1561.098,
            "navic" => 1176.45,
            _ => 1575.42,
        };
        LIGHT_MILLISECOND / 1e3 / megahertz
    }

    /// The MSM ids of its signals.
    pub fn signals(&self) -> &'static [u8] {
        match self.system {
            "gps" | "qzss" => &[2, 16],
            "glonass" => &[2, 8],
            "beidou" => &[2, 14],
            "galileo" => &[2, 15],
            "sbas" => &[2, 23],
            _ => &[22],
        }
    }
}

/// The velocity northwards and eastwards.
pub fn velocity() -> [f64; 2] {
    [SPEED * COURSE.to_radians().cos(), SPEED * COURSE.to_radians().sin()]
}

/// The position and the velocity in ECEF, on WGS 84.
pub fn ecef() -> [[f64; 3]; 2] {
    const ECCENTRICITY_SQUARED: f64 = 6.694_379_990_14e-3;
    let ((sin, cos), (across, along)) = (LATITUDE.to_radians().sin_cos(), LONGITUDE.to_radians().sin_cos());
    let (radius, [north, east]) = (6_378_137.0 / (1.0 - ECCENTRICITY_SQUARED * sin * sin).sqrt(), velocity());
    [
        [
            (radius + HEIGHT) * cos * along,
            (radius + HEIGHT) * cos * across,
            (radius * (1.0 - ECCENTRICITY_SQUARED) + HEIGHT) * sin,
        ],
        [-north * sin * along - east * across, -north * sin * across + east * along, north * cos],
    ]
}
