//! Tracked targets.

use super::{DistanceUnit, Reference};
use crate::{Codec, Decimal, Latitude, Longitude, Talker, Text, TextSpelling, Time};

crate::named::words! {
    /// How a target is followed.
    pub struct TargetStatus(u8) {
        /// It was lost.
        LOST = "L",
        /// It is being acquired.
        ACQUIRING = "Q",
        /// It is tracked.
        TRACKING = "T",
    }

    /// A special use of a target.
    pub struct TargetRole(u8) {
        /// The own ship's position or speed is taken from it.
        REFERENCE = "R",
    }

    /// How a target was acquired.
    pub struct Acquisition(u8) {
        /// By the radar.
        AUTOMATIC = "A",
        /// By the operator.
        MANUAL = "M",
        /// From its own report.
        REPORTED = "R",
    }
}

/// TTM: a target's motion.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--TTM", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Ttm {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The target's number.
    #[gnss(form = "00")]
    pub number: Option<u16>,
    /// Its distance, in `unit`.
    #[gnss(form = "0.0")]
    pub distance: Option<Decimal>,
    /// Its bearing, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub bearing: Option<Decimal>,
    /// What that counts from.
    pub bearing_reference: Option<Reference>,
    /// Its speed, in `unit`.
    #[gnss(form = "0.0")]
    pub speed: Option<Decimal>,
    /// Its course, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub course: Option<Decimal>,
    /// What that counts from.
    pub course_reference: Option<Reference>,
    /// The distance at the closest approach, in `unit`.
    #[gnss(form = "0.0")]
    pub closest_distance: Option<Decimal>,
    /// The minutes until then, negative once it is past.
    #[gnss(form = "0.0", unit = "min")]
    pub closest_time: Option<Decimal>,
    /// The unit of the distances and the speed.
    pub unit: Option<DistanceUnit>,
    /// The target's name.
    pub name: Option<Text<32>>,
    /// How it is followed.
    pub status: Option<TargetStatus>,
    /// Any special use.
    pub role: Option<TargetRole>,
    /// The time of the data, in UTC, from version 3.
    #[gnss(trailing)]
    pub time: Option<Time>,
    /// How it was acquired, from version 3.
    #[gnss(trailing)]
    pub acquisition: Option<Acquisition>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// TLL: a target's position.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--TLL", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Tll {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The target's number.
    #[gnss(form = "00")]
    pub number: Option<u16>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The target's name.
    pub name: Option<Text<32>>,
    /// The time of the data, in UTC.
    pub time: Option<Time>,
    /// How it is followed.
    pub status: Option<TargetStatus>,
    /// Any special use.
    pub role: Option<TargetRole>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
