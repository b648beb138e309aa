//! The fix, its protection levels and its aiding.

use super::forms::*;
use super::{Utc, Validity};
use crate::{BinarySpelling, Codec};

crate::named::code! {
    /// How a position was found.
    pub struct Quality(u8) {
        /// There is no fix.
        INVALID = 0,
        /// From the satellites alone.
        AUTONOMOUS = 1,
        /// With pseudorange corrections.
        DIFFERENTIAL = 2,
        /// RTK with whole ambiguities.
        RTK_FIXED = 4,
        /// RTK with float ambiguities.
        RTK_FLOAT = 5,
        /// By inertial navigation.
        INERTIAL = 6,
    }

    /// The axes of protection levels.
    pub struct Axes(u8) {
        /// They could not be computed.
        INVALID = 0,
        /// North, east and down.
        NORTH_EAST_DOWN = 1,
    }
}

crate::named::flags! {
    /// Where a receiver's time comes from.
    pub struct TimeOrigin(u8) {
        /// It has none.
        NONE = 0,
        /// Its real-time clock.
        RTC = 1,
        /// Aiding.
        AIDING = 2,
        /// The satellites.
        BROADCAST = 3,
    }

    /// The state of the aiding position.
    pub struct PositionAiding(u8) {
        /// There is none.
        NONE = 0,
        /// It is valid.
        VALID = 1,
    }
}

/// 4074-0FF, Receiver Information: the position, velocity and time, with their errors.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0FF, size = 160)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.1", products = "UC6580, UM670A, UM680A, UM681A")]
#[non_exhaustive]
pub struct ReceiverInfo {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// The satellites in the fix.
    #[gnss(like = BYTE)]
    pub satellites_used: Option<u8>,
    /// The longitude.
    #[gnss(scaled = ANGLE)]
    pub longitude: Option<i64>,
    /// The latitude.
    #[gnss(scaled = ANGLE)]
    pub latitude: Option<i64>,
    /// The height above the ellipsoid.
    #[gnss(scaled = HEIGHT)]
    pub height: Option<i32>,
    /// The height above mean sea level.
    #[gnss(scaled = HEIGHT)]
    pub altitude: Option<i32>,
    /// ECEF X.
    #[gnss(scaled = ECEF)]
    pub x: Option<i64>,
    /// ECEF Y.
    #[gnss(scaled = ECEF)]
    pub y: Option<i64>,
    /// ECEF Z.
    #[gnss(scaled = ECEF)]
    pub z: Option<i64>,
    /// How the position was found.
    pub quality: Quality,
    /// The velocity eastwards.
    #[gnss(scaled = SPEED)]
    pub velocity_east: Option<i32>,
    /// The velocity northwards.
    #[gnss(scaled = SPEED)]
    pub velocity_north: Option<i32>,
    /// The velocity upwards.
    #[gnss(scaled = SPEED)]
    pub velocity_up: Option<i32>,
    /// The speed over ground.
    #[gnss(scaled = SPEED)]
    pub ground_speed: Option<i32>,
    /// The course.
    #[gnss(scaled = COURSE)]
    pub course: Option<u16>,
    /// The horizontal dilution of precision.
    #[gnss(scaled = DOP)]
    pub hdop: Option<u16>,
    /// The vertical one.
    #[gnss(scaled = DOP)]
    pub vdop: Option<u16>,
    /// That of the position.
    #[gnss(scaled = DOP)]
    pub pdop: Option<u16>,
    /// The geometric one.
    #[gnss(scaled = DOP)]
    pub gdop: Option<u16>,
    /// That of the time.
    #[gnss(scaled = DOP)]
    pub tdop: Option<u16>,
    /// The standard deviation eastwards.
    #[gnss(scaled = POSITION_ERROR)]
    pub east_sigma: Option<u32>,
    /// The standard deviation northwards.
    #[gnss(scaled = POSITION_ERROR)]
    pub north_sigma: Option<u32>,
    /// The standard deviation upwards.
    #[gnss(scaled = POSITION_ERROR)]
    pub up_sigma: Option<u32>,
    /// The standard deviation of the time, in nanoseconds.
    #[gnss(unit = "ns", invalid = 0xFFFF_FFFF)]
    pub time_sigma: Option<u32>,
    /// The standard deviation along X.
    #[gnss(scaled = POSITION_ERROR)]
    pub x_sigma: Option<u32>,
    /// The standard deviation along Y.
    #[gnss(scaled = POSITION_ERROR)]
    pub y_sigma: Option<u32>,
    /// The standard deviation along Z.
    #[gnss(scaled = POSITION_ERROR)]
    pub z_sigma: Option<u32>,
    /// The standard deviation of the velocity eastwards.
    #[gnss(scaled = SPEED_ERROR)]
    pub velocity_east_sigma: Option<u32>,
    /// The same northwards.
    #[gnss(scaled = SPEED_ERROR)]
    pub velocity_north_sigma: Option<u32>,
    /// The same upwards.
    #[gnss(scaled = SPEED_ERROR)]
    pub velocity_up_sigma: Option<u32>,
    /// The receiver clock's bias, in nanoseconds.
    #[gnss(unit = "ns", invalid = 0x8000_0000)]
    pub clock_bias: Option<i32>,
    /// The oscillator's drift.
    #[gnss(scale = 0.1, unit = "Hz", invalid = 0x8000_0000, typical = -465.1)]
    pub clock_drift: Option<i32>,
    /// The time of the fix.
    pub utc: Utc,
    /// The station that the corrections come from.
    #[gnss(invalid = 0xFFFF)]
    pub station_id: Option<u16>,
    /// The age of the corrections, in seconds.
    #[gnss(unit = "s", invalid = 0xFF)]
    pub correction_age: Option<u8>,
    /// The standard deviation of the course.
    #[gnss(scaled = COURSE)]
    pub course_sigma: Option<u16>,
    #[gnss(reserved)]
    reserved: [u16; 7],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

macro_rules! protection_levels {
    ($($(#[$meta:meta])* $name:ident;)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(size = 54)]
        #[non_exhaustive]
        pub struct $name {
            /// The version of the layout.
            #[gnss(default = 1)]
            pub version: u8,
            /// The risk that an error exceeds its level, in per cent for each epoch, is this times ten to the exponent.
            pub risk_coefficient: u8,
            /// That exponent. The manual calls it unsigned; reading it as signed is a decision that no device output
            /// settles.
            #[gnss(typical = 0)]
            pub risk_exponent: i8,
            /// Whether the position's levels can be used.
            pub position_validity: Validity,
            /// Their axes.
            pub position_axes: Axes,
            /// Whether the velocity's levels can be used.
            pub velocity_validity: Validity,
            /// Their axes.
            pub velocity_axes: Axes,
            #[gnss(reserved)]
            reserved_1: [u8; 5],
            /// The GPS week.
            #[gnss(like = WEEK)]
            pub week: Option<u16>,
            /// The GPS time of week, in milliseconds.
            #[gnss(like = TIME_OF_WEEK)]
            pub time_of_week: Option<u32>,
            /// The position's level on the first axis.
            #[gnss(scaled = POSITION_ERROR)]
            pub position_1: Option<u32>,
            /// On the second.
            #[gnss(scaled = POSITION_ERROR)]
            pub position_2: Option<u32>,
            /// On the third.
            #[gnss(scaled = POSITION_ERROR)]
            pub position_3: Option<u32>,
            /// The velocity's level on the first axis.
            #[gnss(scaled = SPEED_ERROR)]
            pub velocity_1: Option<u32>,
            /// On the second.
            #[gnss(scaled = SPEED_ERROR)]
            pub velocity_2: Option<u32>,
            /// On the third.
            #[gnss(scaled = SPEED_ERROR)]
            pub velocity_3: Option<u32>,
            #[gnss(reserved)]
            reserved_2: [u32; 3],
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

protection_levels! {
    /// 4074-014, DR Protection Level: bounds on the errors of the fused fix.
    #[gnss(rtcm(4074), sub = 0x014, source = "Unicore UFirebird II manual, section 5.2.1.7", products = "UM681A")]
    DrProtectionLevel;
    /// 4074-0F9, Protection Level: bounds on the errors of the satellite fix.
    #[gnss(rtcm(4074), sub = 0x0F9)]
    #[gnss(source = "Unicore UFirebird II manual, section 5.2.2.5", products = "UC6580, UM670A")]
    ProtectionLevel;
}

/// 4074-0E0, AidInfo: the time and position that the receiver was given. It stops changing once the receiver has its
/// own.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0E0, size = 37)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.13", products = "UM670A-03, hardware 1.3")]
#[non_exhaustive]
pub struct AidInfo {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// Where the receiver's time comes from.
    pub time_origin: TimeOrigin,
    /// The GPS week that it was given.
    #[gnss(like = WEEK)]
    pub aid_week: Option<u16>,
    /// The GPS time of week that it was given, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub aid_time_of_week: Option<u32>,
    /// How far that was from the time now, in milliseconds. It stops at 60,000.
    #[gnss(unit = "ms", invalid = 0xFFFF)]
    pub time_difference: Option<u16>,
    /// The state of the position that it was given.
    pub position: PositionAiding,
    /// That position's longitude.
    #[gnss(scaled = ANGLE)]
    pub longitude: Option<i64>,
    /// Its latitude.
    #[gnss(scaled = ANGLE)]
    pub latitude: Option<i64>,
    /// Its height above the ellipsoid.
    #[gnss(scaled = HEIGHT)]
    pub height: Option<i32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
