//! Raw measurements. No receiver is known to send them.

use super::{System, Tracking};
use crate::{BinarySpelling, Codec, Group, List};

crate::named::flags! {
    /// The state of the receiver's time.
    pub struct ReceiverStatus(u8) {
        /// The leap seconds can be used.
        LEAP_SECONDS_VALID = 0,
        /// The clock was stepped.
        CLOCK_RESET = 1,
    }
}

/// RXM-MEASX: pseudoranges, phases and Doppler shifts.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x03, 0x10), name = "RXM-MEASX", size = 16)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct RxmMeasx {
    /// The receiver's time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: f64,
    /// Its week.
    #[gnss(typical = 2300)]
    pub week: i16,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s")]
    pub leap_seconds: i8,
    /// The state of that time.
    pub status: ReceiverStatus,
    #[gnss(reserved, bits = 24)]
    reserved: u32,
    /// One for each signal.
    #[gnss(count = 8, count_before = status)]
    pub measurements: List<Measurement, 120>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The measurements of one signal.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 32)]
#[non_exhaustive]
pub struct Measurement {
    /// The pseudorange, in metres.
    #[gnss(unit = "m", typical = 21000000)]
    pub pseudorange: f64,
    /// The carrier phase, in cycles.
    #[gnss(unit = "cycle")]
    pub phase: f64,
    /// The Doppler shift, in Hz.
    #[gnss(unit = "Hz")]
    pub doppler: f32,
    /// The satellite's system.
    pub system: System,
    /// Its number.
    pub id: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The GLONASS frequency channel.
    #[gnss(offset = -8)]
    pub channel: i8,
    /// How long the phase has been locked, in milliseconds.
    #[gnss(unit = "ms")]
    pub lock_time: u16,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    #[gnss(reserved)]
    reserved_2: [u8; 3],
    /// Which measurements are sound.
    pub tracking: Tracking,
    #[gnss(reserved)]
    reserved_3: u8,
}

/// RXM-SVPOS: the satellites' positions and corrections.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x03, 0x11), name = "RXM-SVPOS", size = 16)]
#[gnss(source = "CASIC protocol manual 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct RxmSvpos {
    /// The receiver's time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: f64,
    /// Its week.
    #[gnss(typical = 2300)]
    pub week: i16,
    #[gnss(reserved)]
    reserved: [u8; 5],
    /// One for each satellite.
    #[gnss(count = 8, count_before = reserved)]
    pub satellites: List<SatellitePosition, 80>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The position and corrections of one satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 48)]
#[non_exhaustive]
pub struct SatellitePosition {
    /// ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// Its clock's bias, in metres.
    #[gnss(unit = "m")]
    pub clock_bias: f32,
    /// Its clock's drift, in m/s.
    #[gnss(unit = "m/s")]
    pub clock_drift: f32,
    /// The tropospheric delay, in metres.
    #[gnss(unit = "m")]
    pub troposphere: f32,
    /// The ionospheric delay, in metres.
    #[gnss(unit = "m")]
    pub ionosphere: f32,
    /// Its number.
    pub id: u8,
    /// The GLONASS frequency channel.
    pub channel: i8,
    /// Its system.
    pub system: System,
    #[gnss(reserved)]
    reserved: [u8; 5],
}
