//! The logs of a second antenna and of an inertial unit.

use super::*;
use crate::oem::log;
use crate::{Decimal, Text};

log! {
    /// HEADING2B: the baseline from the base's antenna to the rover's.
    #[gnss(framing = NOVATEL_BINARY, id(1335), name = "HEADING2B", size = 48, cold)]
    pub struct Heading2B(BinaryHeader);

    /// HEADING2A: the baseline from the base's antenna to the rover's.
    #[gnss(framing = NOVATEL_ASCII, address = "#HEADING2A", cold)]
    pub struct Heading2A(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
    both {
        /// Whether there is a solution.
        pub status: SolutionStatus => Text<24> [after_semicolon],
        /// How the baseline was found.
        pub position_type: PositionType => Text<32>,
        /// The length of the baseline, in metres.
        #[gnss(unit = "m")]
        pub length: f32 => Decimal [form = "0.000000000"],
        /// Its direction from true north, in degrees.
        #[gnss(unit = "deg")]
        pub heading: f32 => Decimal [form = "0.000000000"],
        /// Its angle above the horizontal, in degrees.
        #[gnss(unit = "deg")]
        pub pitch: f32 => Decimal [form = "0.000000000"],
        #[gnss(reserved)]
        reserved_1: u32 => Decimal [form = "0.0"],
        /// The standard deviation of the heading, in degrees.
        #[gnss(unit = "deg")]
        pub heading_sigma: f32 => Decimal [form = "0.000000000"],
        /// The standard deviation of the pitch, in degrees.
        #[gnss(unit = "deg")]
        pub pitch_sigma: f32 => Decimal [form = "0.000000000"],
        /// The rover.
        pub rover_id: Text<4> => Text<4> [quoted],
        /// The base.
        pub station_id: Text<4> => Text<4> [quoted],
        /// The satellites that are tracked.
        pub satellites_tracked: u8 => u8,
        /// The satellites in the solution.
        pub satellites_used: u8 => u8,
        /// The satellites above the elevation mask.
        pub satellites_above_mask: u8 => u8,
        /// Those of them with a signal in a second band.
        pub multi_band_satellites: u8 => u8,
        /// Bits 2 and 3 say which of the receiver's antennas was used.
        pub solution_source: u8 => u8 [form = "xx"],
        /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
        pub extended_status: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
        pub galileo_beidou_signals: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
        pub gps_glonass_signals: u8 => u8 [form = "xx"],
    }
}

/// Declares a log with the layout of INSPVA.
macro_rules! inertial_log {
    ($($structs:tt)*) => {
        log! {
            $($structs)*
            #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel SPAN receivers")]
            both {
                /// The GPS week.
                pub week: u32 => u32 [after_semicolon],
                /// The GPS time of week, in seconds.
                #[gnss(unit = "s")]
                pub time_of_week: f64 => Decimal [form = "0.000000000"],
                /// The latitude, in degrees.
                #[gnss(unit = "deg")]
                pub latitude: f64 => Decimal [form = "0.00000000000"],
                /// The longitude, in degrees.
                #[gnss(unit = "deg")]
                pub longitude: f64 => Decimal [form = "0.00000000000"],
                /// The height above the ellipsoid, in metres.
                #[gnss(unit = "m")]
                pub height: f64 => Decimal [form = "0.0000"],
                /// The velocity northwards, in m/s.
                #[gnss(unit = "m/s")]
                pub velocity_north: f64 => Decimal [form = "0.0000"],
                /// The velocity eastwards, in m/s.
                #[gnss(unit = "m/s")]
                pub velocity_east: f64 => Decimal [form = "0.0000"],
                /// The velocity upwards, in m/s.
                #[gnss(unit = "m/s")]
                pub velocity_up: f64 => Decimal [form = "0.0000"],
                /// The roll, in degrees, positive with the right side down.
                #[gnss(unit = "deg")]
                pub roll: f64 => Decimal [form = "0.000000000"],
                /// The pitch, in degrees, positive with the nose up.
                #[gnss(unit = "deg")]
                pub pitch: f64 => Decimal [form = "0.000000000"],
                /// The direction that the vehicle points in, in degrees from true north. NovAtel calls it the azimuth.
                #[gnss(unit = "deg")]
                pub heading: f64 => Decimal [form = "0.000000000"],
                /// The state of the inertial solution.
                pub status: InsStatus => Text<32>,
            }
        }
    };
}

inertial_log! {
    /// INSPVAB: the inertial position, velocity and attitude.
    #[gnss(framing = NOVATEL_BINARY, id(507), name = "INSPVAB", size = 88, cold)]
    pub struct InsPvaB(BinaryHeader);

    /// INSPVAA: the inertial position, velocity and attitude.
    #[gnss(framing = NOVATEL_ASCII, address = "#INSPVAA", cold)]
    pub struct InsPvaA(AsciiHeader);
}

inertial_log! {
    /// INSPVASB: INSPVA behind the short header, for high rates.
    #[gnss(framing = NOVATEL_SHORT_BINARY, id(508), name = "INSPVASB", size = 88)]
    pub struct InsPvaSB(ShortBinaryHeader);

    /// INSPVASA: INSPVA behind the short header, for high rates.
    #[gnss(framing = NOVATEL_SHORT_ASCII, address = "%INSPVASA")]
    pub struct InsPvaSA(ShortAsciiHeader);
}

log! {
    /// INSPVAXB: the inertial position, velocity and attitude, with their errors.
    #[gnss(framing = NOVATEL_BINARY, id(1465), name = "INSPVAXB", size = 126, cold)]
    pub struct InsPvaXB(BinaryHeader);

    /// INSPVAXA: the inertial position, velocity and attitude, with their errors.
    #[gnss(framing = NOVATEL_ASCII, address = "#INSPVAXA", cold)]
    pub struct InsPvaXA(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel SPAN receivers")]
    both {
        /// The state of the inertial solution.
        pub status: InsStatus => Text<32> [after_semicolon],
        /// How the position was found.
        pub position_type: PositionType => Text<32>,
        /// The latitude, in degrees.
        #[gnss(unit = "deg")]
        pub latitude: f64 => Decimal [form = "0.00000000000"],
        /// The longitude, in degrees.
        #[gnss(unit = "deg")]
        pub longitude: f64 => Decimal [form = "0.00000000000"],
        /// The height above mean sea level, in metres.
        #[gnss(unit = "m")]
        pub altitude: f64 => Decimal [form = "0.0000"],
        /// The height of the geoid above the ellipsoid, in metres.
        #[gnss(unit = "m")]
        pub geoid_separation: f32 => Decimal [form = "0.0000"],
        /// The velocity northwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_north: f64 => Decimal [form = "0.0000"],
        /// The velocity eastwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_east: f64 => Decimal [form = "0.0000"],
        /// The velocity upwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_up: f64 => Decimal [form = "0.0000"],
        /// The roll, in degrees, positive with the right side down.
        #[gnss(unit = "deg")]
        pub roll: f64 => Decimal [form = "0.000000000"],
        /// The pitch, in degrees, positive with the nose up.
        #[gnss(unit = "deg")]
        pub pitch: f64 => Decimal [form = "0.000000000"],
        /// The direction that the vehicle points in, in degrees from true north. NovAtel calls it the azimuth.
        #[gnss(unit = "deg")]
        pub heading: f64 => Decimal [form = "0.000000000"],
        /// The standard deviation of the latitude, in metres.
        #[gnss(unit = "m")]
        pub latitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the longitude, in metres.
        #[gnss(unit = "m")]
        pub longitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the height, in metres.
        #[gnss(unit = "m")]
        pub altitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity northwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_north_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity eastwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_east_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity upwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_up_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the roll, in degrees.
        #[gnss(unit = "deg")]
        pub roll_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the pitch, in degrees.
        #[gnss(unit = "deg")]
        pub pitch_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the heading, in degrees.
        #[gnss(unit = "deg")]
        pub heading_sigma: f32 => Decimal [form = "0.0000"],
        /// Bits that say which updates the filter has had, and how it was aligned.
        pub extended_status: u32 => u32 [form = "xxxxxxxx"],
        /// The time since the last update of the position, in seconds.
        #[gnss(unit = "s")]
        pub time_since_update: u16 => u16,
    }
}
