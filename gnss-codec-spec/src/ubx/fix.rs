//! Positions and velocities.

use super::{Carrier, FixType};
use crate::framing::UBX;
use crate::{BinarySpelling, Codec};

crate::named::flags! {
    /// The state of a solution.
    pub struct SolutionFlags(u8) {
        /// The fix is within the receiver's limits.
        FIX_OK = 0,
        /// Corrections were applied.
        DIFFERENTIAL = 1,
        /// The week is known.
        WEEK = 2,
        /// The time of week is known.
        TIME_OF_WEEK = 3,
    }
}

crate::named::code! {
    /// What the detector of spoofing has found.
    pub struct Spoofing(u8) {
        /// Nothing, or it is off.
        UNKNOWN = 0,
        /// No sign.
        NONE = 1,
        /// One sign.
        INDICATED = 2,
        /// Several signs.
        MULTIPLE = 3,
    }
}

/// NAV-POSLLH: the geodetic position.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x02), name = "NAV-POSLLH", size = 28)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavPosLlh {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The longitude, in degrees.
    #[gnss(scale = 0.0000001, unit = "deg")]
    pub longitude: i32,
    /// The latitude, in degrees.
    #[gnss(scale = 0.0000001, unit = "deg")]
    pub latitude: i32,
    /// The height above the ellipsoid, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub height: i32,
    /// The height above mean sea level, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub altitude: i32,
    /// The estimated horizontal error, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub horizontal_accuracy: u32,
    /// The estimated vertical error, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub vertical_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-POSECEF: the position in ECEF.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x01), name = "NAV-POSECEF", size = 20)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavPosEcef {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// ECEF X, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub x: i32,
    /// ECEF Y, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub y: i32,
    /// ECEF Z, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub z: i32,
    /// The estimated error of the position, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-VELNED: the velocity in the local frame.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x12), name = "NAV-VELNED", size = 36)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavVelNed {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The velocity northwards, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_north: i32,
    /// The velocity eastwards, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_east: i32,
    /// The velocity downwards, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_down: i32,
    /// The speed in three dimensions, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub speed: u32,
    /// The speed over the ground, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub ground_speed: u32,
    /// The direction of motion from true north, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub course: i32,
    /// The estimated error of the speed, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub speed_accuracy: u32,
    /// The estimated error of the course, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub course_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-VELECEF: the velocity in ECEF.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x11), name = "NAV-VELECEF", size = 20)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavVelEcef {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The velocity along ECEF X, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_x: i32,
    /// The velocity along ECEF Y, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_y: i32,
    /// The velocity along ECEF Z, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_z: i32,
    /// The estimated error of the speed, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub speed_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-SOL: the solution in ECEF, from older receivers.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x06), name = "NAV-SOL", size = 52)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavSol {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// Nanoseconds to add to the time of week.
    #[gnss(unit = "ns")]
    pub time_of_week_fraction: i32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: i16,
    /// The kind of fix.
    pub fix_type: FixType,
    /// The state of the solution.
    pub flags: SolutionFlags,
    /// ECEF X, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub x: i32,
    /// ECEF Y, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub y: i32,
    /// ECEF Z, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub z: i32,
    /// The estimated error of the position, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub accuracy: u32,
    /// The velocity along ECEF X, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_x: i32,
    /// The velocity along ECEF Y, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_y: i32,
    /// The velocity along ECEF Z, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub velocity_z: i32,
    /// The estimated error of the speed, in m/s.
    #[gnss(scale = 0.01, unit = "m/s")]
    pub speed_accuracy: u32,
    /// The dilution of the position's precision.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub pdop: u16,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The satellites in the solution.
    pub satellites_used: u8,
    #[gnss(reserved)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-STATUS: the receiver's state.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x03), name = "NAV-STATUS", size = 16)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavStatus {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The kind of fix.
    pub fix_type: FixType,
    /// The state of the solution.
    pub flags: SolutionFlags,
    /// Whether there are corrections.
    #[gnss(bits = 1)]
    pub corrections_available: bool,
    /// Whether `carrier` can be used.
    #[gnss(bits = 1)]
    pub carrier_valid: bool,
    #[gnss(reserved, bits = 4)]
    reserved_1: u8,
    /// The use of map matching: 0 none, 1 too old, 2 used, 3 used for dead reckoning.
    #[gnss(bits = 2)]
    pub map_matching: u8,
    /// The state of power saving: 0 acquiring or off, 1 tracking, 2 tracking at low power, 3 inactive.
    #[gnss(bits = 2)]
    pub power_save_state: u8,
    #[gnss(reserved, bits = 1)]
    reserved_2: u8,
    /// What the detector of spoofing has found.
    #[gnss(bits = 2)]
    pub spoofing: Spoofing,
    #[gnss(reserved, bits = 1)]
    reserved_3: u8,
    /// How far the carrier phase is resolved.
    #[gnss(bits = 2)]
    pub carrier: Carrier,
    /// The milliseconds that the first fix took.
    #[gnss(unit = "ms")]
    pub time_to_first_fix: u32,
    /// The milliseconds since the start or the last reset.
    #[gnss(unit = "ms")]
    pub uptime: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-DOP: the dilutions of precision.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x04), name = "NAV-DOP", size = 18)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavDop {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The geometric one.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub gdop: u16,
    /// That of the position.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub pdop: u16,
    /// That of the time.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub tdop: u16,
    /// The vertical one.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub vdop: u16,
    /// The horizontal one.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub hdop: u16,
    /// The one northwards.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub ndop: u16,
    /// The one eastwards.
    #[gnss(scale = 0.01, typical = 1.5)]
    pub edop: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-ATT: the vehicle's attitude.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x05), name = "NAV-ATT", size = 32)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavAtt {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved, bits = 24)]
    reserved: u32,
    /// The roll, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub roll: i32,
    /// The pitch, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub pitch: i32,
    /// The heading, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading: i32,
    /// The estimated error of the roll, in degrees; 0 where there is no roll.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub roll_accuracy: u32,
    /// The estimated error of the pitch, in degrees; 0 where there is no pitch.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub pitch_accuracy: u32,
    /// The estimated error of the heading, in degrees; 0 where there is no heading.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-EOE: the end of an epoch.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x61), name = "NAV-EOE", size = 4)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavEoe {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
