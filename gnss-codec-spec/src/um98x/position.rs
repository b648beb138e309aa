//! The logs of the position, the velocity and the heading.

use super::*;
use crate::oem::log;
use crate::{Codec, Decimal, List, Talker, Text, TextSpelling, Time};

log! {
    /// BESTNAVB: the best position and velocity that the receiver has.
    #[gnss(framing = UM98X_BINARY, id(2118), name = "BESTNAVB", size = 120)]
    pub struct BestNavB(BinaryHeader);

    /// BESTNAVA: the best position and velocity that the receiver has.
    #[gnss(framing = UM98X_ASCII, address = "#BESTNAVA")]
    pub struct BestNavA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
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
        #[gnss(reserved)]
        reserved_1: u8 => u16 [form = "x"],
        /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
        pub extended_status: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
        pub galileo_beidou_signals: u8 => u8 [form = "x"],
        /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
        pub gps_glonass_signals: u8 => u8 [form = "x"],
        /// Whether there is a velocity.
        pub velocity_status: SolutionStatus => Text<24>,
        /// How the velocity was found.
        pub velocity_type: PositionType => Text<32>,
        /// How long before the time of the header the velocity was valid, in seconds.
        #[gnss(unit = "s")]
        pub latency: f32 => Decimal [form = "0.000"],
        /// The age of the velocity's corrections, in seconds.
        #[gnss(unit = "s")]
        pub velocity_correction_age: f32 => Decimal [form = "0.000"],
        /// The speed over the ground, in m/s.
        #[gnss(unit = "m/s")]
        pub speed: f64 => Decimal [form = "0.0000"],
        /// The direction of motion from true north, in degrees.
        #[gnss(unit = "deg")]
        pub course: f64 => Decimal [form = "0.000000"],
        /// The velocity upwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_up: f64 => Decimal [form = "0.0000"],
        /// The standard deviation of the velocity upwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_up_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the speed, in m/s.
        #[gnss(unit = "m/s")]
        pub speed_accuracy: f32 => Decimal [form = "0.0000"],
    }
}

log! {
    /// BESTNAVXYZB: the best position and velocity, in ECEF.
    #[gnss(framing = UM98X_BINARY, id(240), name = "BESTNAVXYZB", size = 112, cold)]
    pub struct BestNavXyzB(BinaryHeader);

    /// BESTNAVXYZA: the best position and velocity, in ECEF.
    #[gnss(framing = UM98X_ASCII, address = "#BESTNAVXYZA", cold)]
    pub struct BestNavXyzA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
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
        reserved_1: u8 => u16 [form = "x"],
        /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
        pub extended_status: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
        pub galileo_beidou_signals: u8 => u8 [form = "x"],
        /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
        pub gps_glonass_signals: u8 => u8 [form = "x"],
    }
}

log! {
    /// PVTSLNB: the position, the velocity, the heading and the dilutions of precision.
    #[gnss(framing = UM98X_BINARY, id(1021), name = "PVTSLNB", size = 142, cold)]
    pub struct PvtSlnB(BinaryHeader);

    /// PVTSLNA: the position, the velocity, the heading and the dilutions of precision.
    #[gnss(framing = UM98X_ASCII, address = "#PVTSLNA", cold)]
    pub struct PvtSlnA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps reads it", products = "UM960, UM980, UM982")]
    both {
        /// How the best position was found.
        pub position_type: PositionType => Text<32> [after_semicolon],
        /// The height above mean sea level, in metres.
        #[gnss(unit = "m")]
        pub altitude: f32 => Decimal [form = "0.0000"],
        /// The latitude, in degrees.
        #[gnss(unit = "deg")]
        pub latitude: f64 => Decimal [form = "0.00000000000"],
        /// The longitude, in degrees.
        #[gnss(unit = "deg")]
        pub longitude: f64 => Decimal [form = "0.00000000000"],
        /// The standard deviation of the height, in metres.
        #[gnss(unit = "m")]
        pub altitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the latitude, in metres.
        #[gnss(unit = "m")]
        pub latitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the longitude, in metres.
        #[gnss(unit = "m")]
        pub longitude_sigma: f32 => Decimal [form = "0.0000"],
        /// The age of the corrections, in seconds.
        #[gnss(unit = "s")]
        pub correction_age: f32 => Decimal [form = "0.000"],
        /// How the position from pseudoranges alone was found.
        pub pseudorange_type: PositionType => Text<32>,
        /// Its height above mean sea level, in metres.
        #[gnss(unit = "m")]
        pub pseudorange_altitude: f32 => Decimal [form = "0.0000"],
        /// Its latitude, in degrees.
        #[gnss(unit = "deg")]
        pub pseudorange_latitude: f64 => Decimal [form = "0.00000000000"],
        /// Its longitude, in degrees.
        #[gnss(unit = "deg")]
        pub pseudorange_longitude: f64 => Decimal [form = "0.00000000000"],
        /// The height of the geoid above the ellipsoid, in metres.
        #[gnss(unit = "m")]
        pub geoid_separation: f32 => Decimal [form = "0.0000"],
        /// The satellites that are tracked.
        pub satellites_tracked: u8 => u8,
        /// The satellites in the solution.
        pub satellites_used: u8 => u8,
        /// The satellites that are tracked for the position from pseudoranges.
        pub pseudorange_tracked: u8 => u8,
        /// The satellites in that position.
        pub pseudorange_satellites: u8 => u8,
        /// The velocity northwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_north: f64 => Decimal [form = "0.0000"],
        /// The velocity eastwards, in m/s.
        #[gnss(unit = "m/s")]
        pub velocity_east: f64 => Decimal [form = "0.0000"],
        /// What the manual calls the ground velocity, in m/s. Receivers send negative values too, so it is no speed.
        #[gnss(unit = "m/s")]
        pub velocity_ground: f64 => Decimal [form = "0.0000"],
        /// How the baseline between the two antennas was found.
        pub heading_type: PositionType => Text<32>,
        /// The length of the baseline, in metres.
        #[gnss(unit = "m")]
        pub length: f32 => Decimal [form = "0.0000"],
        /// Its direction from true north, in degrees.
        #[gnss(unit = "deg")]
        pub heading: f32 => Decimal [form = "0.0000"],
        /// Its angle above the horizontal, in degrees.
        #[gnss(unit = "deg")]
        pub pitch: f32 => Decimal [form = "0.0000"],
        /// The satellites that are tracked for the baseline.
        pub heading_tracked: u8 => u8,
        /// The satellites in its solution.
        pub heading_satellites: u8 => u8,
        /// Those of them with a signal in the first band.
        pub heading_first_band: u8 => u8,
        /// Those of them with signals in two bands.
        pub heading_multi_band: u8 => u8,
        /// The geometric dilution of precision.
        pub gdop: f32 => Decimal [form = "0.0000"],
        /// That of the position.
        pub pdop: f32 => Decimal [form = "0.0000"],
        /// The horizontal one.
        pub hdop: f32 => Decimal [form = "0.0000"],
        /// That of the horizontal position and the time.
        pub htdop: f32 => Decimal [form = "0.0000"],
        /// That of the time.
        pub tdop: f32 => Decimal [form = "0.0000"],
        /// The elevation below which satellites are not used, in degrees.
        #[gnss(unit = "deg")]
        pub elevation_mask: f32 => Decimal [form = "0.0"],
    }
    binary {
        /// The number of satellites in the list.
        pub satellite_count: u16,
        /// The satellites, in one row of numbers for all systems. The list may have unused places after them.
        #[gnss(rest)]
        pub satellites: List<u16, 128>,
    }
    ascii {
        /// The number of satellites that follow.
        pub satellite_count: u16,
        /// The satellites, in one row of numbers for all systems.
        pub satellites: List<u16, 128>,
    }
}

log! {
    /// UNIHEADINGB: the baseline from the main antenna to the second.
    #[gnss(framing = UM98X_BINARY, id(972), name = "UNIHEADINGB", size = 44, cold)]
    pub struct UniHeadingB(BinaryHeader);

    /// UNIHEADINGA: the baseline from the main antenna to the second.
    #[gnss(framing = UM98X_ASCII, address = "#UNIHEADINGA", cold)]
    pub struct UniHeadingA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps reads it", products = "UM982")]
    both {
        /// Whether there is a solution.
        pub status: SolutionStatus => Text<24> [after_semicolon],
        /// How the baseline was found.
        pub position_type: PositionType => Text<32>,
        /// The length of the baseline, in metres.
        #[gnss(unit = "m")]
        pub length: f32 => Decimal [form = "0.0000"],
        /// Its direction from true north, in degrees.
        #[gnss(unit = "deg")]
        pub heading: f32 => Decimal [form = "0.0000"],
        /// Its angle above the horizontal, in degrees.
        #[gnss(unit = "deg")]
        pub pitch: f32 => Decimal [form = "0.0000"],
        #[gnss(reserved)]
        reserved_1: u32 => Decimal [form = "0.0000"],
        /// The standard deviation of the heading, in degrees.
        #[gnss(unit = "deg")]
        pub heading_sigma: f32 => Decimal [form = "0.0000"],
        /// The standard deviation of the pitch, in degrees.
        #[gnss(unit = "deg")]
        pub pitch_sigma: f32 => Decimal [form = "0.0000"],
        /// The base station.
        pub station_id: Text<4> => Text<4> [quoted],
        /// The satellites that are tracked.
        pub satellites_tracked: u8 => u8,
        /// The satellites in the solution.
        pub satellites_used: u8 => u8,
        /// The satellites above the elevation mask.
        pub satellites_above_mask: u8 => u8,
        /// Those of them with a signal in a second band.
        pub multi_band_satellites: u8 => u8,
        #[gnss(reserved)]
        reserved_2: u8 => u16 [form = "x"],
        /// Bit 0 marks a verified RTK solution, and bits 1 to 3 give the source of the ionospheric correction.
        pub extended_status: u8 => u8 [form = "xx"],
        /// A bit for each signal in use: Galileo's from bit 0, and BeiDou's from bit 4.
        pub galileo_beidou_signals: u8 => u8 [form = "x"],
        /// A bit for each signal in use: those of GPS from bit 0, and of GLONASS from bit 4.
        pub gps_glonass_signals: u8 => u8 [form = "x"],
    }
}

/// HPR: the heading, the pitch and the roll.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--HPR", protocol = "um98x", cold)]
#[gnss(source = "Unicore N4 manual, as pynmeagps reads it", products = "UM982")]
#[non_exhaustive]
pub struct Hpr {
    /// The talker.
    #[gnss(default = Talker::GN)]
    pub talker: Talker,
    /// The UTC time.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// The direction from the main antenna to the second, in degrees from true north.
    #[gnss(form = "000.00", unit = "deg")]
    pub heading: Option<Decimal>,
    /// The pitch, in degrees.
    #[gnss(form = "000.00", unit = "deg")]
    pub pitch: Option<Decimal>,
    /// The roll, in degrees. Two antennas cannot measure it, so a UM982 sends zero.
    #[gnss(form = "000.00", unit = "deg")]
    pub roll: Option<Decimal>,
    /// How the baseline was found.
    pub quality: Option<HeadingQuality>,
    /// The satellites in the solution.
    #[gnss(form = "00")]
    pub satellites_used: Option<u8>,
    /// The age of the corrections, in seconds.
    #[gnss(form = "0.00", unit = "s")]
    pub correction_age: Option<Decimal>,
    /// The base station.
    #[gnss(form = "0000")]
    pub station_id: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
