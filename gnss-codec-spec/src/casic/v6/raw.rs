//! The class RXM2.

use super::{Constellation, SignalId, TimeSystem};
use crate::{BinarySpelling, Codec, Group, List};

crate::named::flags! {
    /// The state of the receiver's raw time.
    pub struct RawTimeFlags(u8) {
        /// The time of week can be used.
        TIME_OF_WEEK = 0,
        /// The week can.
        WEEK = 1,
        /// The leap seconds can.
        LEAP_SECONDS = 2,
        /// The time is reliable.
        RELIABLE = 3,
        /// The clock was stepped.
        CLOCK_RESET = 4,
    }

    /// Which measurements of a signal are sound.
    pub struct RawTracking(u8) {
        /// The pseudorange.
        PSEUDORANGE = 0,
        /// The carrier phase.
        PHASE = 1,
        /// The half cycle is resolved.
        HALF_CYCLE = 2,
        /// Half a cycle was taken from the phase.
        HALF_CYCLE_SUBTRACTED = 3,
        /// The pseudorange's whole milliseconds.
        MILLISECOND = 4,
        /// The satellite's position.
        POSITION = 5,
        /// The satellite is low.
        LOW = 6,
    }

    /// The state of a satellite's position.
    pub struct OrbitFlags(u8) {
        /// It can be used.
        VALID = 6,
        /// It can be used, and has state space corrections.
        CORRECTED = 7,
    }
}

/// The measurements of one signal.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 32)]
#[non_exhaustive]
pub struct Rxm2Measurement {
    /// The pseudorange, in metres.
    #[gnss(unit = "m", typical = 21000000)]
    pub pseudorange: f64,
    /// The carrier phase, in metres.
    #[gnss(unit = "m", typical = 21000000)]
    pub phase: f64,
    /// Its rate, in m/s.
    #[gnss(unit = "m/s")]
    pub rate: f32,
    /// The satellite's system.
    pub system: Constellation,
    /// Its number.
    pub id: u8,
    /// The signal.
    pub signal: SignalId,
    /// For GLONASS, the frequency channel plus 8.
    pub frequency_slot: u8,
    /// How long the phase has been locked, in milliseconds.
    #[gnss(unit = "ms")]
    pub lock_time: u16,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The pseudorange's tracking error, in metres.
    #[gnss(unit = "m")]
    pub pseudorange_error: u8,
    /// The rate's tracking error, in m/s.
    #[gnss(scale = 0.1, unit = "m/s")]
    pub rate_error: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// Which measurements are sound.
    pub tracking: RawTracking,
    /// The receiver's channel.
    pub channel: u8,
}

/// RXM2-MEASX: pseudoranges, phases and their rates.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x13, 0x00), name = "RXM2-MEASX", size = 16)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Rxm2Measx {
    /// The receiver's raw GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub time_of_week_fraction: i32,
    /// Its week.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// The state of that time.
    pub status: RawTimeFlags,
    /// The system that the time comes from.
    pub source: TimeSystem,
    #[gnss(reserved)]
    reserved: u16,
    /// One for each signal.
    #[gnss(count = 8, count_before = status)]
    pub measurements: List<Rxm2Measurement, 123>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The position and the clock of one satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 56)]
#[non_exhaustive]
pub struct Rxm2Position {
    /// ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// The velocity along ECEF X, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_x: f32,
    /// The velocity along ECEF Y, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_y: f32,
    /// The velocity along ECEF Z, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_z: f32,
    /// Its clock's drift, in m/s.
    #[gnss(unit = "m/s")]
    pub clock_drift: f32,
    /// Its clock's bias, in metres.
    #[gnss(unit = "m")]
    pub clock_bias: f64,
    /// The satellite's system.
    pub system: Constellation,
    /// Its number.
    pub id: u8,
    /// The signal.
    pub signal: SignalId,
    /// For GLONASS, the id of its frequency.
    pub frequency_slot: u8,
    /// The issue of the ephemeris.
    pub iode: u16,
    #[gnss(reserved)]
    reserved: u8,
    /// The state of the position.
    pub flags: OrbitFlags,
}

/// RXM2-SVPOS: the satellites' positions.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x13, 0x01), name = "RXM2-SVPOS", size = 16, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Rxm2Svpos {
    /// The receiver's raw GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub time_of_week_fraction: i32,
    /// Its week.
    #[gnss(typical = 2300)]
    pub week: u16,
    #[gnss(reserved, bits = 40)]
    reserved: u64,
    /// One for each satellite.
    #[gnss(count = 8, count_before = reserved)]
    pub satellites: List<Rxm2Position, 70>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// RXM2-SFRBX: one frame of broadcast navigation data.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x13, 0x06), name = "RXM2-SFRBX", size = 8)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Rxm2Sfrbx {
    /// The satellite's system.
    pub system: Constellation,
    /// Its number.
    pub id: u8,
    /// The signal.
    pub signal: SignalId,
    /// For GLONASS, the id of its frequency.
    pub frequency_slot: u8,
    /// The receiver's channel.
    pub channel: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// The subframe's id.
    pub subframe: u8,
    /// The frame's words. An AT632 sends 5 for Galileo E1, where the manual has 8.
    #[gnss(count = 8, count_before = channel)]
    pub words: List<u32, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// RXM2-SVP: one satellite's position.
///
/// The manual has no field at offset 44. Those four bytes are taken as reserved, which no capture confirms.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x13, 0x0A), name = "RXM2-SVP", size = 60, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Rxm2Svp {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: i16,
    /// The satellite's system.
    pub system: Constellation,
    /// Its number.
    pub id: u8,
    /// ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// The velocity along ECEF X, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_x: f32,
    /// The velocity along ECEF Y, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_y: f32,
    /// The velocity along ECEF Z, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_z: f32,
    #[gnss(reserved)]
    reserved: u32,
    /// Its clock's drift, in m/s.
    #[gnss(unit = "m/s")]
    pub clock_drift: f32,
    /// Its clock's bias, in metres.
    #[gnss(unit = "m")]
    pub clock_bias: f64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
