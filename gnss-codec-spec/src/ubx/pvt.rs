//! NAV-PVT, in its two lengths.

use super::{Carrier, FixType};
use crate::framing::UBX;
use crate::{BinarySpelling, Codec};

crate::named::flags! {
    /// Which parts of NAV-PVT can be used.
    pub struct PvtValidity(u8) {
        /// The date.
        DATE = 0,
        /// The time of day.
        TIME = 1,
        /// The time has no doubt about its second.
        FULLY_RESOLVED = 2,
        /// The magnetic declination.
        MAGNETIC_DECLINATION = 3,
    }

    /// What a second source has confirmed.
    pub struct Confirmation(u8) {
        /// The receiver reports the other two.
        AVAILABLE = 5,
        /// The date.
        DATE = 6,
        /// The time of day.
        TIME = 7,
    }
}

/// Puts a layout's own fields among those that both have: `state` after the flags, and `end` last.
macro_rules! layout {
    ($(#[$meta:meta])* $name:ident, state { $($state:tt)* }, end { $($end:tt)* }) => {
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
        #[non_exhaustive]
        pub struct $name {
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
            /// Which parts can be used.
            pub valid: PvtValidity,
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
            /// The state of power saving; 0 is off.
            #[gnss(bits = 3)]
            pub power_save_state: u8,
            $($state)*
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
            /// The direction of motion from true north, in degrees.
            #[gnss(scale = 0.00001, unit = "deg")]
            pub course: i32,
            /// The estimated error of the speed, in m/s.
            #[gnss(scale = 0.001, unit = "m/s")]
            pub speed_accuracy: u32,
            /// The estimated error of the course and the heading, in degrees.
            #[gnss(scale = 0.00001, unit = "deg")]
            pub course_accuracy: u32,
            /// The dilution of the position's precision.
            #[gnss(scale = 0.01, typical = 1.5)]
            pub pdop: u16,
            $($end)*
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    };
}

layout! {
    /// NAV-PVT: the time, the position and the velocity.
    #[gnss(framing = UBX, id(0x01, 0x07), name = "NAV-PVT", size = 92, lengths(92..=4098))]
    NavPvt,
    state {
        /// Whether `heading` can be used.
        #[gnss(bits = 1)]
        pub heading_valid: bool,
        /// How far the carrier phase is resolved.
        #[gnss(bits = 2)]
        pub carrier: Carrier,
        /// What a second source has confirmed.
        pub confirmed: Confirmation,
    },
    end {
        /// Whether the position and the heights must not be used.
        #[gnss(bits = 1)]
        pub position_invalid: bool,
        /// The class of the corrections' age: 0 is not known, 1 is under a second, and 12 is two minutes or more.
        #[gnss(bits = 4)]
        pub correction_age: u8,
        #[gnss(reserved)]
        reserved_1: u8,
        /// Whether the time agrees with a trusted source.
        #[gnss(bits = 1)]
        pub time_authenticated: bool,
        /// Whether the fix was checked against authenticated navigation data.
        #[gnss(bits = 1)]
        pub fix_authenticated: bool,
        #[gnss(reserved, bits = 1)]
        reserved_2: u8,
        #[gnss(reserved)]
        reserved_3: u32,
        /// The way that the vehicle points, in degrees.
        #[gnss(scale = 0.00001, unit = "deg")]
        pub heading: i32,
        /// The magnetic declination, in degrees.
        #[gnss(scale = 0.01, unit = "deg")]
        pub magnetic_declination: i16,
        /// Its estimated error, in degrees.
        #[gnss(scale = 0.01, unit = "deg")]
        pub declination_accuracy: u16,
    }
}

layout! {
    /// NAV-PVT: the time, the position and the velocity, from u-blox 7 with its protocol version 14.
    #[gnss(framing = UBX, id(0x01, 0x07), name = "NAV-PVT-V14", size = 84, lengths(1..=91), cold)]
    NavPvtV14,
    state {
        #[gnss(reserved, bits = 11)]
        reserved_1: u16,
    },
    end {
        #[gnss(reserved, bits = 48)]
        reserved_2: u64,
    }
}
