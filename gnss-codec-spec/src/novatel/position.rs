//! The logs of the position and the velocity.

use super::*;
use crate::oem::log;
use crate::{Decimal, Text};

/// Declares a log with the layout of BESTPOS.
macro_rules! position_log {
    ($($structs:tt)*) => {
        log! {
            $($structs)*
            #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
            both {
                /// Whether there is a solution.
                pub status: SolutionStatus => Text<24> [after_semicolon],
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
                /// The datum of the position.
                pub datum: Datum => Text<24>,
                /// The standard deviation of the latitude, in metres.
                #[gnss(unit = "m")]
                pub latitude_sigma: f32 => Decimal [form = "0.0000"],
                /// The standard deviation of the longitude, in metres.
                #[gnss(unit = "m")]
                pub longitude_sigma: f32 => Decimal [form = "0.0000"],
                /// The standard deviation of the height, in metres.
                #[gnss(unit = "m")]
                pub altitude_sigma: f32 => Decimal [form = "0.0000"],
                /// The base station that the corrections come from.
                pub station_id: Text<4> => Text<4> [quoted],
                /// The age of the corrections, in seconds.
                #[gnss(unit = "s")]
                pub correction_age: f32 => Decimal [form = "0.000"],
                /// The age of the solution, in seconds.
                #[gnss(unit = "s")]
                pub solution_age: f32 => Decimal [form = "0.000"],
                /// The satellites that are tracked.
                pub satellites_tracked: u8 => u8,
                /// The satellites in the solution.
                pub satellites_used: u8 => u8,
                /// Those of them whose L1, E1 or B1 signal is used.
                pub first_band_satellites: u8 => u8,
                /// Those of them with signals of several bands in use.
                pub multi_band_satellites: u8 => u8,
                /// More bits of status, which the manual calls reserved.
                pub measurement_status: u8 => u8 [form = "xx"],
                /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
                pub extended_status: u8 => u8 [form = "xx"],
                /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
                pub galileo_beidou_signals: u8 => u8 [form = "xx"],
                /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
                pub gps_glonass_signals: u8 => u8 [form = "xx"],
            }
        }
    };
}

position_log! {
    /// BESTPOSB: the best position that the receiver has.
    #[gnss(framing = NOVATEL_BINARY, id(42), name = "BESTPOSB", size = 72)]
    pub struct BestPosB(BinaryHeader);

    /// BESTPOSA: the best position that the receiver has.
    #[gnss(framing = NOVATEL_ASCII, address = "#BESTPOSA")]
    pub struct BestPosA(AsciiHeader);
}

position_log! {
    /// PSRPOSB: the position from pseudoranges alone. Its counts by band are reserved.
    #[gnss(framing = NOVATEL_BINARY, id(47), name = "PSRPOSB", size = 72, cold)]
    pub struct PsrPosB(BinaryHeader);

    /// PSRPOSA: the position from pseudoranges alone. Its counts by band are reserved.
    #[gnss(framing = NOVATEL_ASCII, address = "#PSRPOSA", cold)]
    pub struct PsrPosA(AsciiHeader);
}

log! {
    /// BESTVELB: the best velocity that the receiver has.
    #[gnss(framing = NOVATEL_BINARY, id(99), name = "BESTVELB", size = 44)]
    pub struct BestVelB(BinaryHeader);

    /// BESTVELA: the best velocity that the receiver has.
    #[gnss(framing = NOVATEL_ASCII, address = "#BESTVELA")]
    pub struct BestVelA(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
    both {
        /// Whether there is a velocity.
        pub velocity_status: SolutionStatus => Text<24> [after_semicolon],
        /// How the velocity was found.
        pub velocity_type: PositionType => Text<32>,
        /// How long before the time of the header the velocity was valid, in seconds.
        #[gnss(unit = "s")]
        pub latency: f32 => Decimal [form = "0.000"],
        /// The age of the corrections, in seconds.
        #[gnss(unit = "s")]
        pub correction_age: f32 => Decimal [form = "0.000"],
        /// The speed over the ground, in m/s.
        #[gnss(unit = "m/s")]
        pub speed: f64 => Decimal [form = "0.0000"],
        /// The direction of motion from true north, in degrees.
        #[gnss(unit = "deg")]
        pub course: f64 => Decimal [form = "0.000000"],
        /// The velocity upwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_up: f64 => Decimal [form = "0.0000"],
        #[gnss(reserved)]
        reserved_1: u32 => Decimal,
    }
}

log! {
    /// BESTXYZB: the best position and velocity, in ECEF.
    #[gnss(framing = NOVATEL_BINARY, id(241), name = "BESTXYZB", size = 112, cold)]
    pub struct BestXyzB(BinaryHeader);

    /// BESTXYZA: the best position and velocity, in ECEF.
    #[gnss(framing = NOVATEL_ASCII, address = "#BESTXYZA", cold)]
    pub struct BestXyzA(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
    both {
        /// Whether there is a solution.
        pub status: SolutionStatus => Text<24> [after_semicolon],
        /// How the position was found.
        pub position_type: PositionType => Text<32>,
        /// The ECEF X coordinate, in metres.
        #[gnss(unit = "m")]
        pub x: f64 => Decimal [form = "0.0000"],
        /// The ECEF Y coordinate, in metres.
        #[gnss(unit = "m")]
        pub y: f64 => Decimal [form = "0.0000"],
        /// The ECEF Z coordinate, in metres.
        #[gnss(unit = "m")]
        pub z: f64 => Decimal [form = "0.0000"],
        /// The standard deviation of X, in metres.
        #[gnss(unit = "m")]
        pub x_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of Y, in metres.
        #[gnss(unit = "m")]
        pub y_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of Z, in metres.
        #[gnss(unit = "m")]
        pub z_sigma: f32 => Decimal [form = "0.0000"],
        /// Whether there is a velocity.
        pub velocity_status: SolutionStatus => Text<24>,
        /// How the velocity was found.
        pub velocity_type: PositionType => Text<32>,
        /// The velocity along X, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_x: f64 => Decimal [form = "0.0000"],
        /// The velocity along Y, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_y: f64 => Decimal [form = "0.0000"],
        /// The velocity along Z, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_z: f64 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity along X, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_x_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity along Y, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_y_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity along Z, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_z_sigma: f32 => Decimal [form = "0.0000"],
        /// The base station that the corrections come from.
        pub station_id: Text<4> => Text<4> [quoted],
        /// How long before the time of the header the velocity was valid, in seconds.
        #[gnss(unit = "s")]
        pub latency: f32 => Decimal [form = "0.000"],
        /// The age of the corrections, in seconds.
        #[gnss(unit = "s")]
        pub correction_age: f32 => Decimal [form = "0.000"],
        /// The age of the solution, in seconds.
        #[gnss(unit = "s")]
        pub solution_age: f32 => Decimal [form = "0.000"],
        /// The satellites that are tracked.
        pub satellites_tracked: u8 => u8,
        /// The satellites in the solution.
        pub satellites_used: u8 => u8,
        /// Those of them whose L1, E1 or B1 signal is used.
        pub first_band_satellites: u8 => u8,
        /// Those of them with signals of several bands in use.
        pub multi_band_satellites: u8 => u8,
        #[gnss(reserved)]
        reserved_1: u8 => u8,
        /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
        pub extended_status: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
        pub galileo_beidou_signals: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
        pub gps_glonass_signals: u8 => u8 [form = "xx"],
    }
}

log! {
    /// BESTUTMB: the best position, in UTM coordinates.
    #[gnss(framing = NOVATEL_BINARY, id(726), name = "BESTUTMB", size = 80, cold)]
    pub struct BestUtmB(BinaryHeader);

    /// BESTUTMA: the best position, in UTM coordinates.
    #[gnss(framing = NOVATEL_ASCII, address = "#BESTUTMA", cold)]
    pub struct BestUtmA(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
    both {
        /// Whether there is a solution.
        pub status: SolutionStatus => Text<24> [after_semicolon],
        /// How the position was found.
        pub position_type: PositionType => Text<32>,
        /// The number of the zone of longitude.
        pub zone: u32 => u32,
        /// The letter of the band of latitude.
        pub band: Text<4> => Text<1>,
        /// The northing, in metres. South of the equator it counts from 10,000 km.
        #[gnss(unit = "m")]
        pub northing: f64 => Decimal [form = "0.0000"],
        /// The easting, in metres. It is 500 km on the zone's central meridian.
        #[gnss(unit = "m")]
        pub easting: f64 => Decimal [form = "0.0000"],
        /// The height above mean sea level, in metres.
        #[gnss(unit = "m")]
        pub altitude: f64 => Decimal [form = "0.0000"],
        /// The height of the geoid above the ellipsoid, in metres.
        #[gnss(unit = "m")]
        pub geoid_separation: f32 => Decimal [form = "0.0000"],
        /// The datum of the position.
        pub datum: Datum => Text<24>,
        /// The standard deviation of the northing, in metres.
        #[gnss(unit = "m")]
        pub north_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the easting, in metres.
        #[gnss(unit = "m")]
        pub east_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the height, in metres.
        #[gnss(unit = "m")]
        pub altitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The base station that the corrections come from.
        pub station_id: Text<4> => Text<4> [quoted],
        /// The age of the corrections, in seconds.
        #[gnss(unit = "s")]
        pub correction_age: f32 => Decimal [form = "0.000"],
        /// The age of the solution, in seconds.
        #[gnss(unit = "s")]
        pub solution_age: f32 => Decimal [form = "0.000"],
        /// The satellites that are tracked.
        pub satellites_tracked: u8 => u8,
        /// The satellites in the solution.
        pub satellites_used: u8 => u8,
        /// Those of them whose L1, E1 or B1 signal is used.
        pub first_band_satellites: u8 => u8,
        /// Those of them with signals of several bands in use.
        pub multi_band_satellites: u8 => u8,
        #[gnss(reserved)]
        reserved_1: u8 => u8,
        /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
        pub extended_status: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
        pub galileo_beidou_signals: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
        pub gps_glonass_signals: u8 => u8 [form = "xx"],
    }
}
