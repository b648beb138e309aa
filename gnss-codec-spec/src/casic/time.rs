//! Time, the clock and the time pulse. The receiver gives clock errors as ranges: times multiplied by the speed of
//! light.

use super::{DataState, System, TimeBase, TimeSource};
use crate::{BinarySpelling, Codec, Group};

crate::named::flags! {
    /// The parts of a time that can be used, as manual 4.2 has them.
    pub struct TimeValidity(u8) {
        /// The time of week.
        TIME_OF_WEEK = 0,
        /// The week.
        WEEK = 1,
        /// The leap seconds.
        LEAP_SECONDS = 2,
    }
}

crate::named::code! {
    /// Where a date comes from.
    pub struct DateSource(u8) {
        /// There is none.
        INVALID = 0,
        /// It was given to the receiver.
        EXTERNAL = 1,
        /// One satellite.
        ONE_SATELLITE = 2,
        /// Several satellites agree on it.
        SEVERAL_SATELLITES = 3,
    }
}

/// NAV-TIMEUTC: the UTC time.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x01, 0x10), name = "NAV-TIMEUTC", size = 24)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family, L76K")]
#[non_exhaustive]
pub struct NavTimeUtc {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// The variance of the time as a range, in m².
    #[gnss(unit = "m^2")]
    pub time_variance: f32,
    /// What rounding to the millisecond left, in milliseconds.
    #[gnss(unit = "ms", typical = 0)]
    pub millisecond_error: f32,
    /// The millisecond of the second.
    pub millisecond: u16,
    /// The year.
    #[gnss(typical = 2024)]
    pub year: u16,
    /// The month.
    pub month: u8,
    /// The day of the month.
    pub day: u8,
    /// The hour.
    pub hour: u8,
    /// The minute.
    pub minute: u8,
    /// The second.
    pub second: u8,
    /// The parts that can be used.
    pub validity: TimeValidity,
    /// Where the time comes from.
    pub time_source: TimeSource,
    /// Where the date comes from.
    pub date_source: DateSource,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-CLOCK: the receiver's clock, and the time of each system.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x01, 0x11), name = "NAV-CLOCK", size = 64)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct NavClock {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// The clock's drift as a speed, in m/s.
    #[gnss(unit = "m/s")]
    pub drift: f32,
    /// The variance of the time as a range, in m².
    #[gnss(unit = "m^2")]
    pub time_variance: f32,
    /// The variance of the drift, in m²/s².
    #[gnss(unit = "m^2/s^2")]
    pub drift_variance: f32,
    /// GPS time.
    pub gps: SystemTime,
    /// BeiDou time.
    pub beidou: SystemTime,
    /// GLONASS time.
    pub glonass: SystemTime,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The time of one system. That of a system not in use is zero, whatever its validity says.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 16)]
#[non_exhaustive]
pub struct SystemTime {
    /// The time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: f64,
    /// The offset from UTC within the second, in seconds.
    #[gnss(unit = "s", typical = 0)]
    pub utc_offset: f32,
    /// The week.
    pub week: u16,
    /// The whole offset from UTC, in seconds.
    #[gnss(unit = "s")]
    pub leap_seconds: i8,
    /// The parts that can be used. That the bits are those of NAV-TIMEUTC is an inference.
    pub validity: TimeValidity,
}

/// TIM-TP: the time of the next pulse. Real receivers now and then repeat or skip a second.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x02, 0x00), name = "TIM-TP", size = 24)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct TimTp {
    /// The time since reset, in milliseconds.
    #[gnss(unit = "ms")]
    pub run_time: u32,
    /// The pulse's quantization error, in seconds.
    #[gnss(unit = "s", typical = 0)]
    pub quantization_error: f32,
    /// The pulse's time of week, in seconds.
    #[gnss(unit = "s")]
    pub time_of_week: f64,
    /// Its week.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// The system that times it.
    #[gnss(bits = 4)]
    pub system: System,
    /// Its time scale.
    #[gnss(bits = 4)]
    pub time_base: TimeBase,
    /// The state of the UTC parameters.
    pub utc: DataState,
    #[gnss(reserved)]
    reserved: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
