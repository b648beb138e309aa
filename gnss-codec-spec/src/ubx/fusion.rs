//! The solutions and the inertial data of receivers with dead reckoning.

use super::{Carrier, Confirmation, FixType, PvtValidity, SensorKind, SolutionFlags};
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::flags! {
    /// Which inertial values can be used.
    pub struct InertialValidity(u8) {
        /// The rate of turn about X.
        RATE_X = 0,
        /// The rate of turn about Y.
        RATE_Y = 1,
        /// The rate of turn about Z.
        RATE_Z = 2,
        /// The acceleration along X.
        ACCELERATION_X = 3,
        /// The acceleration along Y.
        ACCELERATION_Y = 4,
        /// The acceleration along Z.
        ACCELERATION_Z = 5,
    }
}

/// NAV-PVAT: the time, the position, the velocity and the attitude.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x17), name = "NAV-PVAT", size = 116, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavPvat {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    /// Which parts can be used.
    pub valid: PvtValidity,
    /// The year, in UTC.
    #[gnss(typical = 2024)]
    pub year: u16,
    /// The month, from 1.
    pub month: u8,
    /// The day of the month.
    pub day: u8,
    /// The hour.
    pub hour: u8,
    /// The minute.
    pub minute: u8,
    /// The second, which is 60 in a leap second.
    pub second: u8,
    #[gnss(reserved, bits = 24)]
    reserved_1: u32,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: u32,
    /// Nanoseconds to add to the second, which may be negative.
    #[gnss(unit = "ns")]
    pub nanosecond: i32,
    /// The kind of fix.
    pub fix_type: FixType,
    /// Whether the fix is within the receiver's limits.
    #[gnss(bits = 1)]
    pub fix_ok: bool,
    /// Whether corrections were applied.
    #[gnss(bits = 1)]
    pub differential: bool,
    #[gnss(reserved, bits = 1)]
    reserved_2: u8,
    /// Whether `roll` can be used.
    #[gnss(bits = 1)]
    pub roll_valid: bool,
    /// Whether `pitch` can be used.
    #[gnss(bits = 1)]
    pub pitch_valid: bool,
    /// Whether `heading` can be used.
    #[gnss(bits = 1)]
    pub heading_valid: bool,
    /// How far the carrier phase is resolved.
    #[gnss(bits = 2)]
    pub carrier: Carrier,
    /// What a second source has confirmed.
    pub confirmed: Confirmation,
    /// The satellites in the solution.
    pub satellites_used: u8,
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
    /// The velocity northwards, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub velocity_north: i32,
    /// The velocity eastwards, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub velocity_east: i32,
    /// The velocity downwards, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub velocity_down: i32,
    /// The speed over the ground, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub ground_speed: i32,
    /// The estimated error of the speed, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub speed_accuracy: u32,
    /// The roll, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub roll: i32,
    /// The pitch, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub pitch: i32,
    /// The way that the vehicle points, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading: i32,
    /// The direction of motion from true north, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub course: i32,
    /// The estimated error of the roll, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub roll_accuracy: u16,
    /// The estimated error of the pitch, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub pitch_accuracy: u16,
    /// The estimated error of the heading, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub heading_accuracy: u16,
    /// The magnetic declination, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub magnetic_declination: i16,
    /// Its estimated error, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub declination_accuracy: u16,
    /// The direction of the error ellipse's major axis from true north, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub orientation: u16,
    /// Half of its major axis, in metres.
    #[gnss(scale = 0.001, unit = "m", typical = 1.2)]
    pub semi_major: u32,
    /// Half of its minor axis, in metres.
    #[gnss(scale = 0.001, unit = "m", typical = 0.9)]
    pub semi_minor: u32,
    #[gnss(reserved)]
    reserved_3: u64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// HNR-PVT: the time, the position and the speed, at the high rate of the sensors.
///
/// It is no part of an epoch. It runs ahead of NAV-PVT by several of its own solutions, so the time would step back.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x28, 0x00), name = "HNR-PVT", size = 72, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct HnrPvt {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The year, in UTC.
    #[gnss(typical = 2024)]
    pub year: u16,
    /// The month, from 1.
    pub month: u8,
    /// The day of the month.
    pub day: u8,
    /// The hour.
    pub hour: u8,
    /// The minute.
    pub minute: u8,
    /// The second, which is 60 in a leap second.
    pub second: u8,
    /// Which parts can be used. The flag of the declination is never set.
    pub valid: PvtValidity,
    /// Nanoseconds to add to the second, which may be negative.
    #[gnss(unit = "ns")]
    pub nanosecond: i32,
    /// The kind of fix.
    pub fix_type: FixType,
    /// The state of the solution.
    #[gnss(bits = 4)]
    pub flags: SolutionFlags,
    /// Whether `heading` can be used.
    #[gnss(bits = 1)]
    pub heading_valid: bool,
    #[gnss(reserved, bits = 19)]
    reserved_1: u32,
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
    /// The speed over the ground, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub ground_speed: i32,
    /// The speed in three dimensions, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub speed: i32,
    /// The direction of motion from true north, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub course: i32,
    /// The way that the vehicle points, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading: i32,
    /// The estimated horizontal error, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub horizontal_accuracy: u32,
    /// The estimated vertical error, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub vertical_accuracy: u32,
    /// The estimated error of the speed, in m/s.
    #[gnss(scale = 0.001, unit = "m/s")]
    pub speed_accuracy: u32,
    /// The estimated error of the course and the heading, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub course_accuracy: u32,
    #[gnss(reserved)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// HNR-ATT: the attitude, at the high rate of the sensors.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x28, 0x01), name = "HNR-ATT", size = 32, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct HnrAtt {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved, bits = 24)]
    reserved: u32,
    /// The roll, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub roll: i32,
    /// The pitch, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub pitch: i32,
    /// The way that the vehicle points, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading: i32,
    /// The estimated error of the roll, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub roll_accuracy: u32,
    /// The estimated error of the pitch, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub pitch_accuracy: u32,
    /// The estimated error of the heading, in degrees.
    #[gnss(scale = 0.00001, unit = "deg")]
    pub heading_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Declares the messages that have the layout of ESF-INS.
macro_rules! dynamics {
    ($($(#[$meta:meta])* $type:ident: $name:tt ($class:tt, $id:tt) version $version:tt,)*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Codec)]
        #[gnss(framing = UBX, id($class, $id), name = $name, size = 36, cold)]
        #[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
        #[non_exhaustive]
        pub struct $type {
            /// The layout's version.
            #[gnss(default = $version, typical = $version)]
            pub version: u8,
            /// Which values can be used.
            pub valid: InertialValidity,
            #[gnss(reserved, bits = 48)]
            reserved: u64,
            /// The GPS time of week of the solution, in milliseconds.
            #[gnss(unit = "ms", typical = 209748000)]
            pub time_of_week: u32,
            /// The rate of turn about X, in degrees a second.
            #[gnss(scale = 0.001, unit = "deg/s")]
            pub rate_x: i32,
            /// The rate of turn about Y, in degrees a second.
            #[gnss(scale = 0.001, unit = "deg/s")]
            pub rate_y: i32,
            /// The rate of turn about Z, in degrees a second.
            #[gnss(scale = 0.001, unit = "deg/s")]
            pub rate_z: i32,
            /// The acceleration along X, in m/s².
            #[gnss(scale = 0.01, unit = "m/s^2")]
            pub acceleration_x: i32,
            /// The acceleration along Y, in m/s².
            #[gnss(scale = 0.01, unit = "m/s^2")]
            pub acceleration_y: i32,
            /// The acceleration along Z, in m/s².
            #[gnss(scale = 0.01, unit = "m/s^2")]
            pub acceleration_z: i32,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

dynamics! {
    /// ESF-INS: the vehicle's rates of turn and accelerations, without gravity.
    EsfIns: "ESF-INS" (0x10, 0x15) version 1,
    /// HNR-INS: the vehicle's rates of turn and accelerations, at the high rate of the sensors. A NEO-M8L
    /// leaves gravity in them.
    HnrIns: "HNR-INS" (0x28, 0x02) version 0,
}

/// One measurement of ESF-RAW.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 8)]
#[non_exhaustive]
pub struct SensorSample {
    /// The value, in the steps of its kind.
    #[gnss(bits = 24)]
    pub value: i32,
    /// What was measured.
    pub kind: SensorKind,
    /// When, on the sensor's clock.
    pub time_tag: u32,
}

/// ESF-RAW: the measurements of the receiver's own inertial sensors.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x10, 0x03), name = "ESF-RAW", size = 4, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct EsfRaw {
    #[gnss(reserved)]
    reserved: u32,
    /// One for each measurement.
    #[gnss(rest)]
    pub samples: List<SensorSample, 255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// ESF-ALG: how the inertial sensors are mounted in the vehicle.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x10, 0x14), name = "ESF-ALG", size = 16, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct EsfAlg {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    /// Whether the receiver finds the angles by itself.
    #[gnss(bits = 1)]
    pub automatic: bool,
    /// The angles in use: 0 the given ones, 1 finding roll and pitch, 2 finding all three, 3 coarse, 4 fine.
    #[gnss(bits = 3)]
    pub status: u8,
    #[gnss(reserved, bits = 4)]
    reserved_1: u8,
    /// Whether the roll and the pitch could not be found.
    #[gnss(bits = 1)]
    pub tilt_failed: bool,
    /// Whether the yaw could not be found.
    #[gnss(bits = 1)]
    pub yaw_failed: bool,
    /// Whether the pitch is so near 90 degrees that roll and yaw cannot be told apart.
    #[gnss(bits = 1)]
    pub singular: bool,
    #[gnss(reserved, bits = 13)]
    reserved_2: u16,
    /// The yaw of the mounting, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub yaw: u32,
    /// Its pitch, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub pitch: i16,
    /// Its roll, in degrees.
    #[gnss(scale = 0.01, unit = "deg")]
    pub roll: i16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
