//! The time, the clock and the time pulse.

use super::UtcStandard;
use crate::framing::UBX;
use crate::{BinarySpelling, Codec};

crate::named::flags! {
    /// Which parts of a GPS time can be used.
    pub struct GpsTimeValidity(u8) {
        /// The time of week.
        TIME_OF_WEEK = 0,
        /// The week.
        WEEK = 1,
        /// The leap seconds.
        LEAP_SECONDS = 2,
    }

    /// What a UTC time rests on.
    pub struct UtcValidity(u8) {
        /// The time of week is known.
        TIME_OF_WEEK = 0,
        /// The week is known.
        WEEK = 1,
        /// The leap seconds are known, so the time can be used.
        UTC = 2,
        /// The parameters of UTC are authenticated.
        AUTHENTICATED = 3,
    }

    /// Which parts of NAV-TIMELS can be used.
    pub struct LeapValidity(u8) {
        /// The current leap seconds.
        CURRENT = 0,
        /// The time to the event.
        TIME_TO_EVENT = 1,
    }
}

/// NAV-CLOCK: the receiver's clock.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x22), name = "NAV-CLOCK", size = 20)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavClock {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The clock's bias, in nanoseconds.
    #[gnss(unit = "ns")]
    pub bias: i32,
    /// Its drift, in nanoseconds a second.
    #[gnss(unit = "ns/s")]
    pub drift: i32,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: u32,
    /// The estimated error of the drift, in picoseconds a second.
    #[gnss(unit = "ps/s")]
    pub frequency_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-TIMEGPS: the GPS time.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x20), name = "NAV-TIMEGPS", size = 16)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavTimeGps {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// Nanoseconds to add to the time of week.
    #[gnss(unit = "ns")]
    pub time_of_week_fraction: i32,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: i16,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// Which parts can be used.
    pub valid: GpsTimeValidity,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-TIMEUTC: the time in UTC.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x21), name = "NAV-TIMEUTC", size = 20)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavTimeUtc {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: u32,
    /// Nanoseconds to add to the second, which may be negative.
    #[gnss(unit = "ns")]
    pub nanosecond: i32,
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
    /// What the time rests on.
    #[gnss(bits = 4)]
    pub valid: UtcValidity,
    /// Whose UTC it is.
    #[gnss(bits = 4)]
    pub standard: UtcStandard,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// NAV-TIMELS: the leap seconds.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x26), name = "NAV-TIMELS", size = 24, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavTimeLs {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved, bits = 24)]
    reserved_1: u32,
    /// Where `leap_seconds` comes from: 0 the firmware, 1 GPS less GLONASS time, 2 GPS, 3 SBAS, 4 BeiDou, 5 Galileo, 6
    /// aiding, 7 a setting, 8 NavIC, 255 not known.
    pub source: u8,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// Where `change` comes from: 0 nowhere, 2 GPS, 3 SBAS, 4 BeiDou, 5 Galileo, 6 GLONASS, 7 NavIC.
    pub change_source: u8,
    /// The coming change, in seconds; 0 where none is announced.
    #[gnss(unit = "s", typical = 1)]
    pub change: i8,
    /// The seconds to the next change, or if negative since the last.
    #[gnss(unit = "s")]
    pub time_to_event: i32,
    /// The GPS week of that change.
    #[gnss(typical = 1929)]
    pub event_week: u16,
    /// Its day of the week, from 1 on Sunday; for BeiDou from 0.
    #[gnss(typical = 7)]
    pub event_day: u16,
    #[gnss(reserved, bits = 24)]
    reserved_2: u32,
    /// Which parts can be used.
    pub valid: LeapValidity,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// TIM-TP: the time of the next pulse.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0D, 0x01), name = "TIM-TP", size = 16)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct TimTp {
    /// The pulse's time of week in its time base, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-32, unit = "ms", typical = 0.25)]
    pub time_of_week_fraction: u32,
    /// The pulse's quantization error, in picoseconds.
    #[gnss(unit = "ps")]
    pub quantization_error: i32,
    /// The pulse's week in its time base.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// Whether the time base is UTC, and not a system's time.
    #[gnss(bits = 1)]
    pub is_utc: bool,
    /// Whether UTC is known.
    #[gnss(bits = 1)]
    pub utc_available: bool,
    /// The check of the time's integrity: 0 not known, 1 off, 2 on.
    #[gnss(bits = 2)]
    pub raim: u8,
    /// Whether `quantization_error` must not be used.
    #[gnss(bits = 1)]
    pub quantization_invalid: bool,
    /// Whether the pulse runs on the local clock alone.
    #[gnss(bits = 1)]
    pub unlocked: bool,
    #[gnss(reserved, bits = 2)]
    reserved: u8,
    /// The system of a time base that is not UTC: 0 GPS, 1 GLONASS, 2 BeiDou, 3 Galileo, 4 NavIC, 15 not known.
    #[gnss(bits = 4)]
    pub time_system: u8,
    /// Whose UTC the time base is.
    #[gnss(bits = 4)]
    pub standard: UtcStandard,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Declares the times of the systems that count weeks as GPS does.
macro_rules! system_times {
    ($($(#[$meta:meta])* $type:ident: $name:tt ($class:tt, $id:tt),)*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Codec)]
        #[gnss(framing = UBX, id($class, $id), name = $name, size = 20, cold)]
        #[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
        #[non_exhaustive]
        pub struct $type {
            /// The GPS time of week of the solution, in milliseconds.
            #[gnss(unit = "ms", typical = 209748000)]
            pub time_of_week: u32,
            /// The system's own time of week, in seconds.
            #[gnss(unit = "s")]
            pub second_of_week: u32,
            /// Nanoseconds to add to the second, which may be negative.
            #[gnss(unit = "ns")]
            pub nanosecond: i32,
            /// The system's own week.
            pub week: i16,
            /// The system's time less UTC, in seconds.
            #[gnss(unit = "s")]
            pub leap_seconds: i8,
            /// Which parts can be used.
            pub valid: GpsTimeValidity,
            /// The estimated error of the time, in nanoseconds.
            #[gnss(unit = "ns")]
            pub time_accuracy: u32,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

system_times! {
    /// NAV-TIMEBDS: the BeiDou time.
    NavTimeBds: "NAV-TIMEBDS" (0x01, 0x24),
    /// NAV-TIMEGAL: the Galileo time.
    NavTimeGal: "NAV-TIMEGAL" (0x01, 0x25),
    /// NAV-TIMEQZSS: the QZSS time.
    NavTimeQzss: "NAV-TIMEQZSS" (0x01, 0x27),
    /// NAV-TIMENAVIC: the NavIC time.
    NavTimeNavic: "NAV-TIMENAVIC" (0x01, 0x63),
}

/// NAV-TIMEGLO: the GLONASS time.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x23), name = "NAV-TIMEGLO", size = 20, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavTimeGlo {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The GLONASS time of day, in seconds.
    #[gnss(unit = "s")]
    pub second_of_day: u32,
    /// Nanoseconds to add to the second, which may be negative.
    #[gnss(unit = "ns")]
    pub nanosecond: i32,
    /// The day within the four years, from 1.
    pub nt: u16,
    /// The number of those four years, from 1 for 1996 to 1999.
    pub n4: u8,
    /// Whether the time of day can be used.
    #[gnss(bits = 1)]
    pub time_valid: bool,
    /// Whether `nt` and `n4` can be used.
    #[gnss(bits = 1)]
    pub date_valid: bool,
    #[gnss(reserved, bits = 6)]
    reserved: u8,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(unit = "ns")]
    pub time_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// TIM-SVIN: the progress of a timing receiver's survey of its position.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0D, 0x04), name = "TIM-SVIN", size = 28, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct TimSvin {
    /// The seconds surveyed so far.
    #[gnss(unit = "s")]
    pub duration: u32,
    /// ECEF X, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub x: i32,
    /// ECEF Y, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub y: i32,
    /// ECEF Z, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub z: i32,
    /// The variance of the mean position, in m².
    #[gnss(scale = 0.000001, unit = "m^2")]
    pub position_variance: u32,
    /// The positions that were averaged.
    pub observations: u32,
    /// Whether the survey has met its limits.
    #[gnss(bits = 1)]
    pub valid: bool,
    #[gnss(reserved, bits = 7)]
    reserved_1: u8,
    /// Whether it is under way.
    #[gnss(bits = 1)]
    pub active: bool,
    #[gnss(reserved, bits = 23)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
