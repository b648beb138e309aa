//! The class NAV2.

use super::{Constellation, Constellations, SignalId, Solution, TimeFlags, TimeSystem, WeekSource};
use crate::casic::DataState;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// How a satellite's place in the sky is known.
    pub struct Prediction(u8) {
        /// The satellite is switched off.
        DISABLED = 0,
        /// It is not known.
        NONE = 1,
        /// It is too low.
        LOW = 2,
        /// It is out of view.
        HIDDEN = 3,
        /// From the almanac.
        ALMANAC = 4,
        /// From a long-term ephemeris.
        LONG_TERM = 5,
        /// From assistance data.
        ASSISTANCE = 6,
        /// From the ephemeris.
        EPHEMERIS = 7,
    }
}

crate::named::flags! {
    /// Which measurements of a signal are sound.
    ///
    /// Bits 5 and 7 have no name. The manual has bit 7 for a low satellite, but an ATGM332D-6N74 sets both at every
    /// elevation.
    pub struct SignalState(u8) {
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
        POSITION = 6,
    }

    /// How a signal was used.
    pub struct SignalUse(u8) {
        /// Its pseudorange is in the solution.
        PSEUDORANGE = 0,
        /// Its carrier phase is.
        PHASE = 1,
        /// Its Doppler shift is.
        DOPPLER = 2,
        /// Its pseudorange was smoothed.
        SMOOTHED = 3,
    }
}

/// The state of a system's broadcast parameters.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 1)]
#[non_exhaustive]
pub struct BroadcastState {
    /// That of the ionosphere's model.
    #[gnss(bits = 4)]
    pub ionosphere: DataState,
    /// That of the parameters of UTC.
    #[gnss(bits = 4)]
    pub utc: DataState,
}

/// NAV2-STATUS: the broadcast data that the receiver has.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x00), name = "NAV2-STATUS", size = 48, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Status {
    /// The valid ephemerides of GPS.
    pub gps_ephemerides: u8,
    /// The valid ephemerides of GLONASS.
    pub glonass_ephemerides: u8,
    /// The valid ephemerides of Galileo.
    pub galileo_ephemerides: u8,
    /// The valid ephemerides of BeiDou.
    pub beidou_ephemerides: u8,
    /// The valid ephemerides of QZSS.
    pub qzss_ephemerides: u8,
    /// The valid ephemerides of NavIC.
    pub navic_ephemerides: u8,
    #[gnss(reserved)]
    reserved_1: u16,
    /// The GPS satellites that have one, with satellite 1 in the lowest bit.
    pub gps_mask: u32,
    /// The GLONASS satellites that have one, with satellite 1 in the lowest bit.
    pub glonass_mask: u32,
    /// The Galileo satellites that have one, with satellite 1 in the lowest bit.
    pub galileo_mask: u64,
    /// The BeiDou satellites that have one, with satellite 1 in the lowest bit.
    pub beidou_mask: u64,
    /// The QZSS satellites that have one, with satellite 1 in the lowest bit.
    pub qzss_mask: u32,
    /// The NavIC satellites that have one, with satellite 1 in the lowest bit.
    pub navic_mask: u32,
    /// The parameters of GPS.
    pub gps: BroadcastState,
    /// The parameters of Galileo.
    pub galileo: BroadcastState,
    /// The parameters of BeiDou.
    pub beidou: BroadcastState,
    /// The parameters of QZSS.
    pub qzss: BroadcastState,
    #[gnss(reserved)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-DOP: the dilutions of precision.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x01), name = "NAV2-DOP", size = 24)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Dop {
    /// That of the position.
    pub pdop: f32,
    /// The horizontal one.
    pub hdop: f32,
    /// The vertical one.
    pub vdop: f32,
    /// The one northwards.
    pub ndop: f32,
    /// The one eastwards.
    pub edop: f32,
    /// That of the time.
    pub tdop: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-SOL: the solution in ECEF.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x02), name = "NAV2-SOL", size = 72)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Sol {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: i32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: u16,
    #[gnss(reserved)]
    reserved_1: u16,
    /// Where the position comes from.
    pub position_fix: Solution,
    /// Where the velocity comes from.
    pub velocity_fix: Solution,
    #[gnss(reserved)]
    reserved_2: u8,
    /// The systems in the solution.
    pub systems: Constellations,
    /// The satellites in the solution.
    pub satellites_used: u8,
    /// Those of GPS.
    pub gps_used: u8,
    /// Those of BeiDou.
    pub beidou_used: u8,
    /// Those of GLONASS.
    pub glonass_used: u8,
    /// Those of Galileo.
    pub galileo_used: u8,
    /// Those of QZSS.
    pub qzss_used: u8,
    /// Those of SBAS.
    pub sbas_used: u8,
    /// Those of NavIC.
    pub navic_used: u8,
    #[gnss(reserved)]
    reserved_3: u32,
    /// ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// The estimated error of the position, in metres.
    #[gnss(unit = "m")]
    pub accuracy: f32,
    /// The velocity along ECEF X, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_x: f32,
    /// The velocity along ECEF Y, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_y: f32,
    /// The velocity along ECEF Z, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_z: f32,
    /// The estimated error of the speed, in m/s.
    #[gnss(unit = "m/s")]
    pub speed_accuracy: f32,
    /// The dilution of the position's precision.
    pub pdop: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-PVH: the geodetic position and the velocity.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x03), name = "NAV2-PVH", size = 88)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Pvh {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: i32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: u16,
    #[gnss(reserved)]
    reserved_1: u16,
    /// Where the position comes from.
    pub position_fix: Solution,
    /// Where the velocity comes from.
    pub velocity_fix: Solution,
    #[gnss(reserved)]
    reserved_2: u8,
    /// The systems in the solution.
    pub systems: Constellations,
    /// The satellites in the solution.
    pub satellites_used: u8,
    /// Those of GPS.
    pub gps_used: u8,
    /// Those of BeiDou.
    pub beidou_used: u8,
    /// Those of GLONASS.
    pub glonass_used: u8,
    /// Those of Galileo.
    pub galileo_used: u8,
    /// Those of QZSS.
    pub qzss_used: u8,
    /// Those of SBAS.
    pub sbas_used: u8,
    /// Those of NavIC.
    pub navic_used: u8,
    #[gnss(reserved)]
    reserved_3: u32,
    /// The longitude, in degrees.
    #[gnss(unit = "deg")]
    pub longitude: f64,
    /// The latitude, in degrees.
    #[gnss(unit = "deg")]
    pub latitude: f64,
    /// The height above the ellipsoid, in metres.
    #[gnss(unit = "m")]
    pub height: f32,
    /// The height of the geoid above the ellipsoid, in metres.
    #[gnss(unit = "m")]
    pub geoid_separation: f32,
    /// The velocity eastwards, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_east: f32,
    /// The velocity northwards, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_north: f32,
    /// The velocity upwards, in m/s.
    #[gnss(unit = "m/s")]
    pub velocity_up: f32,
    /// The speed in three dimensions, in m/s.
    #[gnss(unit = "m/s")]
    pub speed: f32,
    /// The speed over the ground, in m/s.
    #[gnss(unit = "m/s")]
    pub ground_speed: f32,
    /// The direction of motion from true north, in degrees.
    #[gnss(unit = "deg")]
    pub course: f32,
    /// The estimated horizontal error, in metres.
    #[gnss(unit = "m")]
    pub horizontal_accuracy: f32,
    /// The estimated vertical error, in metres.
    #[gnss(unit = "m")]
    pub vertical_accuracy: f32,
    /// The estimated error of the speed, in m/s.
    #[gnss(unit = "m/s")]
    pub speed_accuracy: f32,
    /// The estimated error of the course, in degrees.
    #[gnss(unit = "deg")]
    pub course_accuracy: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One satellite of NAV2-SAT.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct Nav2Satellite {
    /// The receiver's channel.
    pub channel: u8,
    /// The satellite's number.
    pub id: u8,
    /// Its system.
    pub system: Constellation,
    /// Whether it is in the solution.
    #[gnss(bits = 1)]
    pub used: bool,
    #[gnss(reserved, bits = 3)]
    reserved: u8,
    /// How its place in the sky is known.
    #[gnss(bits = 4)]
    pub prediction: Prediction,
    /// Which measurements are sound.
    pub state: SignalState,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The signal.
    pub signal: SignalId,
    /// The elevation, in degrees.
    #[gnss(unit = "deg")]
    pub elevation: u8,
    /// The azimuth, in degrees.
    #[gnss(unit = "deg")]
    pub azimuth: u16,
    /// The residual of the pseudorange, in metres.
    #[gnss(scale = 0.1, unit = "m")]
    pub residual: i16,
}

/// NAV2-SAT: the satellites in view.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x04), name = "NAV2-SAT", size = 12)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Sat {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The satellites in the solution.
    pub satellites_used: u8,
    #[gnss(reserved, bits = 48)]
    reserved: u64,
    /// One for each satellite.
    #[gnss(count = 8, count_before = satellites_used)]
    pub satellites: List<Nav2Satellite, 192>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-TIMEUTC: the time in UTC.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x05), name = "NAV2-TIMEUTC", size = 20)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2TimeUtc {
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: f32,
    /// Milliseconds to add to the time, up to a half either way.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub fraction: i32,
    /// Whole milliseconds to add to it, up to 5 either way.
    #[gnss(unit = "ms", typical = 2)]
    pub millisecond_offset: i8,
    /// The hundredths of the second.
    pub centisecond: u8,
    /// The year.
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
    /// The second.
    pub second: u8,
    /// Which parts can be used.
    pub valid: TimeFlags,
    /// The system that the time comes from.
    pub source: TimeSystem,
    /// The leap seconds of that system.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One signal of NAV2-SIG.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 16)]
#[non_exhaustive]
pub struct Nav2Signal {
    /// The satellite's system.
    pub system: Constellation,
    /// Its number.
    pub id: u8,
    /// The signal.
    pub signal: SignalId,
    /// For GLONASS, the frequency channel plus 8.
    pub frequency_slot: u8,
    /// The residual of the pseudorange, in metres.
    #[gnss(scale = 0.1, unit = "m")]
    pub residual: i16,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// Which measurements are sound.
    pub state: SignalState,
    /// Its corrections: 0 none, 1 SBAS, 2 BeiDou, 3 RTCM 2, 4 observations, 5 state space.
    #[gnss(bits = 3)]
    pub correction_source: u8,
    #[gnss(reserved, bits = 1)]
    reserved_1: u8,
    /// Its model of the ionosphere: 0 none, 1 GPS's, 2 SBAS's, 3 BeiDou 2's, 4 Galileo's, 5 BeiDou 3's, 7 from two
    /// frequencies.
    #[gnss(bits = 3)]
    pub ionosphere_model: u8,
    #[gnss(reserved, bits = 1)]
    reserved_2: u8,
    /// How it was used.
    #[gnss(bits = 4)]
    pub used: SignalUse,
    /// How its place in the sky is known.
    #[gnss(bits = 4)]
    pub prediction: Prediction,
    /// The receiver's channel.
    pub channel: u8,
    /// The elevation, in degrees.
    #[gnss(unit = "deg")]
    pub elevation: u8,
    /// The azimuth, in degrees.
    #[gnss(unit = "deg")]
    pub azimuth: u16,
    /// The ionospheric delay, in metres.
    #[gnss(scale = 0.1, unit = "m")]
    pub ionosphere: i16,
}

/// NAV2-SIG: the signals that are tracked.
///
/// An ATGM332D-6N74 sends four more bytes than the manual has. They are kept in the spelling.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x06), name = "NAV2-SIG", size = 8)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Sig {
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    #[gnss(reserved)]
    reserved_1: u8,
    /// The signals in the solution.
    pub signals_used: u8,
    #[gnss(reserved)]
    reserved_2: u8,
    /// One for each signal.
    #[gnss(count = 8, count_before = signals_used)]
    pub signals: List<Nav2Signal, 176>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-CLK: the receiver's clock.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x07), name = "NAV2-CLK", size = 20, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Clk {
    /// The system that the time comes from.
    pub source: TimeSystem,
    #[gnss(reserved)]
    reserved: u8,
    /// Where the time comes from.
    pub time_fix: Solution,
    /// Where the frequency comes from.
    pub frequency_fix: Solution,
    /// The clock's bias, in nanoseconds.
    #[gnss(unit = "ns")]
    pub bias: i32,
    /// The oscillator's relative error.
    #[gnss(unit = "s/s")]
    pub drift: f32,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: f32,
    /// The estimated error of the frequency, in parts per billion.
    #[gnss(unit = "ppb")]
    pub frequency_accuracy: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-RVT: the receiver's raw time.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x08), name = "NAV2-RVT", size = 52, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Rvt {
    /// The raw GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: i32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub time_of_week_fraction: i32,
    /// The raw time's error, in milliseconds.
    #[gnss(unit = "ms")]
    pub error: i32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub error_fraction: i32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: i16,
    /// Where the time comes from.
    pub time_fix: Solution,
    /// Where the week comes from.
    pub week_source: WeekSource,
    #[gnss(reserved)]
    reserved_1: u8,
    /// 0 where the whole milliseconds are certain.
    pub ambiguity: u8,
    /// Whether `error` can be used.
    pub error_validity: u8,
    /// How often the clock was stepped.
    pub resets: u8,
    /// The last step, in milliseconds.
    #[gnss(unit = "ms")]
    pub step: i32,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: f32,
    #[gnss(reserved)]
    reserved_2: u64,
    /// The seconds since the last measurement.
    #[gnss(unit = "s")]
    pub interval: f32,
    #[gnss(reserved)]
    reserved_3: u8,
    /// The whole seconds between BeiDou time and GPS time.
    #[gnss(unit = "s")]
    pub beidou_offset: i8,
    /// The whole seconds between GLONASS time and GPS time.
    #[gnss(unit = "s")]
    pub glonass_offset: i8,
    /// The whole seconds between Galileo time and GPS time.
    #[gnss(unit = "s")]
    pub galileo_offset: i8,
    /// The whole seconds between NavIC time and GPS time.
    #[gnss(unit = "s")]
    pub navic_offset: i8,
    #[gnss(reserved, bits = 24)]
    reserved_4: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV2-RTC: the real-time clock.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x11, 0x09), name = "NAV2-RTC", size = 32, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Nav2Rtc {
    /// The clock's error, in milliseconds.
    #[gnss(unit = "ms")]
    pub error: i32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub error_fraction: i32,
    /// Its GPS time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: i32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub time_of_week_fraction: i32,
    /// Its GPS week.
    #[gnss(typical = 2300)]
    pub week: i16,
    #[gnss(reserved)]
    reserved_1: u8,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// Its crystal's error, in Hz.
    #[gnss(scale = 2^-16, unit = "Hz", typical = 0.5)]
    pub frequency_offset: i32,
    /// Whether that can be used.
    pub frequency_validity: u8,
    /// What the clock was set from.
    pub source: u8,
    #[gnss(reserved, bits = 48)]
    reserved_2: u64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
