//! The `$PUBX` sentences.

use super::{Port, Protocols};
use crate::framing::PUBX;
use crate::{Codec, Date, Decimal, Group, Latitude, List, Longitude, Text, TextSpelling, Time};

crate::named::words! {
    /// The kind of fix in `$PUBX,00`.
    pub struct NavigationStatus(u16) {
        /// There is none.
        NONE = "NF",
        /// Dead reckoning alone.
        DEAD_RECKONING = "DR",
        /// A 2D fix.
        FIX_2D = "G2",
        /// A 3D fix.
        FIX_3D = "G3",
        /// A 2D fix with corrections.
        DIFFERENTIAL_2D = "D2",
        /// A 3D fix with corrections.
        DIFFERENTIAL_3D = "D3",
        /// Satellites and dead reckoning together.
        COMBINED = "RK",
        /// The time alone.
        TIME_ONLY = "TT",
    }

    /// The use of a satellite in `$PUBX,03`.
    pub struct SatelliteUse(u8) {
        /// It is not in the solution.
        UNUSED = "-",
        /// It is.
        USED = "U",
        /// It is not, though its ephemeris is there.
        EPHEMERIS = "e",
    }
}

/// Asks for `$PUBX,00`.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,00", query)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx00Query {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PUBX-00: the position and the velocity.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,00", min_fields = 2, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx00 {
    /// The time, in UTC.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The height above the ellipsoid, in metres.
    #[gnss(form = "0.000", unit = "m")]
    pub height: Option<Decimal>,
    /// The kind of fix.
    pub status: Option<NavigationStatus>,
    /// The estimated horizontal error, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub horizontal_accuracy: Option<Decimal>,
    /// The estimated vertical error, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub vertical_accuracy: Option<Decimal>,
    /// The speed over the ground, in km/h.
    #[gnss(form = "0.000", unit = "km/h")]
    pub speed_kmh: Option<Decimal>,
    /// The direction of motion from true north, in degrees.
    #[gnss(form = "0.00", unit = "deg")]
    pub course: Option<Decimal>,
    /// The velocity downwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_down: Option<Decimal>,
    /// The age of the corrections, in seconds.
    #[gnss(unit = "s")]
    pub correction_age: Option<Decimal>,
    /// The dilution of the horizontal precision.
    #[gnss(form = "0.00")]
    pub hdop: Option<Decimal>,
    /// That of the vertical precision.
    #[gnss(form = "0.00")]
    pub vdop: Option<Decimal>,
    /// That of the time's precision.
    #[gnss(form = "0.00")]
    pub tdop: Option<Decimal>,
    /// The satellites in the solution.
    pub satellites_used: Option<u8>,
    /// Those of GLONASS on old receivers, and else 0.
    pub glonass_used: Option<u8>,
    /// Whether dead reckoning was used.
    pub dead_reckoning: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for `$PUBX,03`.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,03", query)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx03Query {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// One satellite of `$PUBX,03`.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct TrackedSatellite {
    /// The satellite, in u-blox's one numbering of all systems.
    pub id: Option<u16>,
    /// Its use.
    pub status: Option<SatelliteUse>,
    /// The azimuth, in degrees.
    #[gnss(form = "000", unit = "deg")]
    pub azimuth: Option<i16>,
    /// The elevation, in degrees.
    #[gnss(form = "00", unit = "deg")]
    pub elevation: Option<i8>,
    /// The signal strength, in dB-Hz.
    #[gnss(form = "00", unit = "dB-Hz")]
    pub cn0: Option<u8>,
    /// How long the carrier has been locked, in seconds, up to 64.
    #[gnss(form = "000", unit = "s")]
    pub lock_time: Option<u8>,
}

/// PUBX-03: the satellites in view.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,03", cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx03 {
    /// The number of satellites.
    #[gnss(form = "00", typical = 3)]
    pub satellites_tracked: u8,
    /// One for each satellite.
    pub satellites: List<TrackedSatellite, 72>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for `$PUBX,04`.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,04", query)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx04Query {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PUBX-04: the time and the clock.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,04", min_fields = 2, closing_comma, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx04 {
    /// The time, in UTC.
    #[gnss(form = "000000.00")]
    pub time: Option<Time>,
    /// The date.
    pub date: Option<Date>,
    /// The time of week in UTC, in seconds.
    #[gnss(form = "0.00", unit = "s", typical = 209748)]
    pub time_of_week: Option<Decimal>,
    /// The week in UTC.
    #[gnss(typical = 2300)]
    pub week: Option<u16>,
    /// GPS time less UTC in seconds, with `D` after it while that is the firmware's default. Antaris receivers
    /// have a reserved number here.
    pub leap_seconds: Option<Text<16>>,
    /// The clock's bias, in nanoseconds.
    #[gnss(unit = "ns")]
    pub clock_bias: Option<Decimal>,
    /// Its drift, in nanoseconds a second.
    #[gnss(form = "0.000", unit = "ns/s")]
    pub clock_drift: Option<Decimal>,
    /// The quantization of the time pulse, in nanoseconds.
    #[gnss(unit = "ns")]
    pub pulse_granularity: Option<u32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PUBX-40: how often a sentence is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,40", command)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx40 {
    /// The sentence, such as `GLL`.
    pub sentence: Text<8>,
    /// On I²C it is sent at every so many solutions, and never with 0.
    #[gnss(typical = 1)]
    pub i2c: u8,
    /// On the first UART it is sent at every so many solutions, and never with 0.
    #[gnss(typical = 1)]
    pub uart1: u8,
    /// On the second UART it is sent at every so many solutions, and never with 0.
    #[gnss(typical = 1)]
    pub uart2: u8,
    /// On USB it is sent at every so many solutions, and never with 0.
    #[gnss(typical = 1)]
    pub usb: u8,
    /// On SPI it is sent at every so many solutions, and never with 0. A common short form ends before this.
    #[gnss(required, typical = 1)]
    pub spi: Option<u8>,
    #[gnss(reserved, default = 0)]
    reserved: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PUBX-41: a port's protocols and speed.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = PUBX, address = "$PUBX,41", command)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct Pubx41 {
    /// The port.
    #[gnss(unset = Port(0xFF))]
    pub port: Port,
    /// The protocols that it takes.
    #[gnss(form = "XXXX", open, default = Protocols(0x23))]
    pub input: Protocols,
    /// The protocols that it sends.
    #[gnss(form = "XXXX", open, default = Protocols(0x03))]
    pub output: Protocols,
    /// The speed of a UART.
    #[gnss(unit = "bit/s", typical = 115200, unset = 0xFFFF_FFFE)]
    pub baud_rate: u32,
    /// Whether it finds the speed itself, which few receivers can.
    #[gnss(default = false)]
    pub autobauding: bool,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
