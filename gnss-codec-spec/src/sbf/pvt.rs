//! The position and the velocity, their dilution of precision, and the block that follows them.

use super::block::{block, solution_block};
use super::{Alerts, BaseType, Corrections, Datum, MarkerOffset, Raim, SBF, Seed, Signals, TimeSystem};

/// Puts a block's own position and velocity among the fields that both have.
macro_rules! pvt_block {
    ($(#[$meta:meta])* $name:ident, position { $($position:tt)* }, velocity { $($velocity:tt)* }) => {
        solution_block! {
            $(#[$meta])*
            $name, revision = 2, {
                $($position)*
                /// The height of the geoid above the ellipsoid, in metres.
                #[gnss(unit = "m", invalid = -2e10)]
                pub geoid_separation: Option<f32>,
                $($velocity)*
                /// The direction of motion from true north, in degrees. There is none below 0.1 m/s.
                #[gnss(unit = "deg", invalid = -2e10)]
                pub course: Option<f32>,
                /// How far the receiver's clock is ahead of `time_system`, in milliseconds.
                #[gnss(unit = "ms", invalid = -2e10)]
                pub clock_bias: Option<f64>,
                /// How much faster it runs, in parts per million.
                #[gnss(unit = "ppm", invalid = -2e10)]
                pub clock_drift: Option<f32>,
                /// The time that the clock is compared with. The block's time stamp is in GPS time whichever this is.
                #[gnss(invalid = 255)]
                pub time_system: Option<TimeSystem>,
                /// The datum of the position.
                #[gnss(invalid = 255)]
                pub datum: Option<Datum>,
                /// The satellites in the solution.
                #[gnss(invalid = 255)]
                pub satellites_used: Option<u8>,
                /// The wide-area corrections that were applied.
                #[gnss(bits = 5)]
                pub corrections: Corrections,
                /// Where the differential corrections come from.
                #[gnss(bits = 2, invalid = 0)]
                pub base_type: Option<BaseType>,
                #[gnss(reserved, bits = 1)]
                reserved_2: u8,
                /// The id of the base station, or the PRN of the SBAS satellite. It is 65534 if there are several.
                #[gnss(invalid = 0xFFFF)]
                pub station_id: Option<u16>,
                /// The mean age of the corrections, in seconds.
                #[gnss(scale = 0.01, unit = "s", invalid = 0xFFFF)]
                pub correction_age: Option<u16>,
                /// The signals in the solution.
                pub signals: Signals,
                /// The result of the test of integrity, if it is on.
                #[gnss(bits = 2, invalid = 0)]
                pub raim: Option<Raim>,
                /// Other reasons to doubt the solution.
                #[gnss(bits = 6)]
                pub alerts: Alerts,
                /// The base stations in the solution.
                #[gnss(invalid = 0)]
                pub bases_used: Option<u8>,
                /// The age of `seed` in seconds, up to 4091. It means nothing if there is no seed.
                #[gnss(bits = 12, unit = "s")]
                pub seed_age: u16,
                #[gnss(reserved, bits = 1)]
                reserved_3: u8,
                /// The position that precise point positioning was last started from.
                #[gnss(bits = 3, invalid = 0)]
                pub seed: Option<Seed>,
                /// The time from the solution's instant to the making of this block, in seconds.
                #[gnss(scale = 0.0001, unit = "s", invalid = 0xFFFF)]
                pub latency: Option<u16>,
                /// Twice the root mean square of the horizontal error (2DRMS), in metres, up to 655.34.
                #[gnss(scale = 0.01, unit = "m", invalid = 0xFFFF)]
                pub horizontal_accuracy: Option<u16>,
                /// Twice the standard deviation of the vertical error, in metres, up to 655.34.
                #[gnss(scale = 0.01, unit = "m", invalid = 0xFFFF)]
                pub vertical_accuracy: Option<u16>,
                /// Whether the baseline is known to end at the reference point of the base's antenna.
                #[gnss(bits = 1)]
                pub baseline_to_reference_point: bool,
                /// Whether the offset of the rover antenna's phase centre is known to be corrected.
                #[gnss(bits = 1)]
                pub phase_centre_corrected: bool,
                #[gnss(reserved, bits = 4)]
                reserved_4: u8,
                /// Whether the position is that of the antenna's reference point, or of a marker beside it.
                #[gnss(bits = 2, invalid = 0)]
                pub marker_offset: Option<MarkerOffset>,
            }
        }
    };
}

pvt_block! {
    /// PVTCartesian: the position and the velocity in ECEF, and the receiver's clock.
    #[gnss(framing = SBF, id(4006), name = "PVTCartesian", size = 87, lengths(88..=4096))]
    PvtCartesian,
    position {
        /// The position along X, in metres.
        #[gnss(unit = "m", invalid = -2e10)]
        pub x: Option<f64>,
        /// The position along Y, in metres.
        #[gnss(unit = "m", invalid = -2e10)]
        pub y: Option<f64>,
        /// The position along Z, in metres.
        #[gnss(unit = "m", invalid = -2e10)]
        pub z: Option<f64>,
    },
    velocity {
        /// The velocity along X, in m/s.
        #[gnss(unit = "m/s", invalid = -2e10)]
        pub velocity_x: Option<f32>,
        /// The velocity along Y, in m/s.
        #[gnss(unit = "m/s", invalid = -2e10)]
        pub velocity_y: Option<f32>,
        /// The velocity along Z, in m/s.
        #[gnss(unit = "m/s", invalid = -2e10)]
        pub velocity_z: Option<f32>,
    }
}

pvt_block! {
    /// PVTGeodetic: the latitude, the longitude and the height, the velocity, and the receiver's clock.
    #[gnss(framing = SBF, id(4007), name = "PVTGeodetic", size = 87, lengths(88..=4096))]
    PvtGeodetic,
    position {
        /// The latitude, in radians.
        #[gnss(unit = "rad", invalid = -2e10)]
        pub latitude: Option<f64>,
        /// The longitude, in radians.
        #[gnss(unit = "rad", invalid = -2e10)]
        pub longitude: Option<f64>,
        /// The height above the ellipsoid, in metres.
        #[gnss(unit = "m", invalid = -2e10)]
        pub height: Option<f64>,
    },
    velocity {
        /// The velocity northwards, in m/s.
        #[gnss(unit = "m/s", invalid = -2e10)]
        pub velocity_north: Option<f32>,
        /// The velocity eastwards, in m/s.
        #[gnss(unit = "m/s", invalid = -2e10)]
        pub velocity_east: Option<f32>,
        /// The velocity upwards, in m/s.
        #[gnss(unit = "m/s", invalid = -2e10)]
        pub velocity_up: Option<f32>,
    }
}

block! {
    /// DOP: the dilutions of precision, and the protection levels.
    #[gnss(framing = SBF, id(4001), name = "DOP", size = 24, lengths(24..=4096), cold)]
    Dop, revision = 0, {
        /// The satellites that the dilutions are computed from.
        #[gnss(invalid = 0)]
        pub satellites_used: Option<u8>,
        #[gnss(reserved)]
        reserved: u8,
        /// The dilution of the position's precision.
        #[gnss(scale = 0.01, invalid = 0)]
        pub pdop: Option<u16>,
        /// That of the time.
        #[gnss(scale = 0.01, invalid = 0)]
        pub tdop: Option<u16>,
        /// The horizontal one.
        #[gnss(scale = 0.01, invalid = 0)]
        pub hdop: Option<u16>,
        /// The vertical one.
        #[gnss(scale = 0.01, invalid = 0)]
        pub vdop: Option<u16>,
        /// The horizontal protection level of DO-229, in metres.
        #[gnss(unit = "m", invalid = -2e10)]
        pub horizontal_protection: Option<f32>,
        /// The vertical one, in metres.
        #[gnss(unit = "m", invalid = -2e10)]
        pub vertical_protection: Option<f32>,
    }
}

block! {
    /// EndOfPVT: the last of an epoch's blocks about the position and the velocity.
    #[gnss(framing = SBF, id(5921), name = "EndOfPVT", size = 6, lengths(8..=4096), cold)]
    EndOfPvt, revision = 0, {}
}
