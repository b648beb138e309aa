//! The class TIM2, which timing receivers send.

use super::{Constellation, SignalId, Solution, TimeFlags, TimeSystem, WeekSource};
use crate::{BinarySpelling, Codec};

crate::named::code! {
    /// The time scale of a pulse.
    pub struct PulseBase(u8) {
        /// The time of a satellite system.
        SATELLITE = 0,
        /// UTC.
        UTC = 1,
    }

    /// The state of the parameters of UTC.
    pub struct UtcState(u8) {
        /// There are none.
        MISSING = 0,
        /// They come from a satellite.
        BROADCAST = 1,
        /// They are too old.
        EXPIRED = 2,
        /// They were given to the receiver.
        ASSISTANCE = 3,
    }

    /// What is known of a coming leap second.
    pub struct LeapState(u8) {
        /// Nothing.
        UNKNOWN = 0,
        /// There is none.
        NONE = 1,
        /// One is announced.
        ANNOUNCED = 2,
        /// One is announced, with a value that cannot be right.
        IMPLAUSIBLE = 3,
    }

    /// Where the position for timing comes from.
    pub struct TimingSource(u8) {
        /// The receiver averaged it.
        SURVEYED = 1,
        /// It was given to the receiver.
        GIVEN = 2,
        /// The current fix.
        NAVIGATION = 3,
    }

    /// What the check of broadcast time has found.
    pub struct TimeAlarm(u8) {
        /// Nothing.
        NONE = 0,
        /// There are no data on a coming leap second. TIM2-LS may then give the date of the last one.
        NO_LEAP_DATA = 1,
        /// They are sound.
        LEAP_DATA_SOUND = 2,
        /// They are wrong.
        LEAP_DATA_WRONG = 3,
        /// The week is sound.
        WEEK_SOUND = 4,
        /// The week is wrong.
        WEEK_WRONG = 5,
    }
}

crate::named::flags! {
    /// Which parts of a pulse's time can be used.
    pub struct PulseFlags(u8) {
        /// The time of week.
        TIME_OF_WEEK = 0,
        /// The week.
        WEEK = 1,
        /// The leap seconds.
        LEAP_SECONDS = 2,
        /// The whole time.
        TIME = 3,
        /// The pulse itself.
        PULSE = 6,
    }
}

/// TIM2-TPX: the time of the pulse.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x12, 0x00), name = "TIM2-TPX", size = 24)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Tim2Tpx {
    /// The time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// Milliseconds to add to that.
    #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
    pub time_of_week_fraction: i32,
    /// The week.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// Which parts can be used.
    pub valid: PulseFlags,
    /// The pulse's time scale.
    pub base: PulseBase,
    /// The system that the time comes from.
    pub source: TimeSystem,
    #[gnss(reserved, bits = 40)]
    reserved: u64,
    /// The leap seconds of that system.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// How early the pulse is, in nanoseconds.
    #[gnss(scale = 0.1, unit = "ns", typical = 1.5)]
    pub quantization_error: i8,
    /// The estimated error of the time, in nanoseconds.
    #[gnss(scale = 0.1, unit = "ns", typical = 12)]
    pub time_accuracy: i16,
    /// The system's offset from UTC beyond the leap seconds, in nanoseconds.
    #[gnss(scale = 0.1, unit = "ns", typical = 2.5)]
    pub utc_offset: i16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

macro_rules! system_times {
    ($($(#[$meta:meta])* $name:ident;)*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(size = 36, cold)]
        #[gnss(source = "CASBIN protocol manual of ZKW, in James Clark's translation", products = "AT372, AT632, later ATGM modules")]
        #[non_exhaustive]
        pub struct $name {
            /// The time of week, in milliseconds.
            #[gnss(unit = "ms", typical = 209748000)]
            pub time_of_week: u32,
            /// Milliseconds to add to that.
            #[gnss(scale = 2^-30, unit = "ms", typical = 0.25)]
            pub time_of_week_fraction: i32,
            /// The week.
            #[gnss(typical = 2300)]
            pub week: u16,
            /// Where the time of week comes from.
            pub time_fix: Solution,
            /// Where the week comes from.
            pub week_source: WeekSource,
            /// The seconds since the system's time began.
            #[gnss(unit = "s", typical = 1391249748)]
            pub total_seconds: u32,
            /// The estimated error of the time, in nanoseconds.
            #[gnss(unit = "ns")]
            pub time_accuracy: f32,
            /// The system's offset from UTC beyond the leap seconds, in nanoseconds.
            #[gnss(unit = "ns")]
            pub utc_offset: f32,
            /// The seconds until an announced leap second. It need not be zero where none is announced.
            #[gnss(unit = "s")]
            pub time_to_leap: i32,
            /// The leap seconds now.
            #[gnss(unit = "s", typical = 18)]
            pub leap_seconds: i8,
            /// Those after the next change.
            #[gnss(unit = "s", typical = 18)]
            pub future_leap_seconds: i8,
            /// Which parts can be used.
            pub valid: TimeFlags,
            /// The time's system. Receivers give the message's own, whichever one times the pulse.
            pub source: TimeSystem,
            /// The state of the parameters of UTC.
            pub utc_state: UtcState,
            /// What is known of a coming leap second.
            pub leap_state: LeapState,
            /// Whether it ends December, and not June.
            #[gnss(bits = 1)]
            pub leap_in_december: bool,
            /// Its year, or 0 where none is announced.
            #[gnss(bits = 15, typical = 2016)]
            pub leap_year: u16,
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

system_times! {
    /// TIM2-TIMEGPS: the time of GPS.
    #[gnss(casic(0x12, 0x01), name = "TIM2-TIMEGPS")]
    Tim2TimeGps;
    /// TIM2-TIMEBDS: the time of BeiDou.
    #[gnss(casic(0x12, 0x02), name = "TIM2-TIMEBDS")]
    Tim2TimeBds;
    /// TIM2-TIMEGLN: the time of GLONASS.
    #[gnss(casic(0x12, 0x03), name = "TIM2-TIMEGLN")]
    Tim2TimeGln;
    /// TIM2-TIMEGAL: the time of Galileo.
    #[gnss(casic(0x12, 0x04), name = "TIM2-TIMEGAL")]
    Tim2TimeGal;
    /// TIM2-TIMEIRN: the time of NavIC.
    #[gnss(casic(0x12, 0x05), name = "TIM2-TIMEIRN")]
    Tim2TimeIrn;
}

/// TIM2-TIMEPOS: the position that timing rests on.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x12, 0x06), name = "TIM2-TIMEPOS", size = 64, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Tim2TimePos {
    /// ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// ECEF X of the current fix, in metres.
    #[gnss(unit = "m")]
    pub current_x: f64,
    /// ECEF Y of the current fix, in metres.
    #[gnss(unit = "m")]
    pub current_y: f64,
    /// ECEF Z of the current fix, in metres.
    #[gnss(unit = "m")]
    pub current_z: f64,
    /// The seconds surveyed so far.
    #[gnss(unit = "s")]
    pub survey_duration: u32,
    /// The estimated error of the surveyed position, in metres.
    #[gnss(unit = "m")]
    pub survey_accuracy: f32,
    /// The kind of fix.
    pub position_fix: Solution,
    /// Where the position for timing comes from.
    pub source: TimingSource,
    /// The root mean square of the pseudoranges' residuals, in metres.
    #[gnss(unit = "m")]
    pub residual: u16,
    /// The metres between the two positions.
    #[gnss(unit = "m")]
    pub distance: u16,
    /// The dilution of the position's precision.
    #[gnss(scale = 0.1, typical = 1.5)]
    pub pdop: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// TIM2-LS: an alarm about broadcast leap seconds.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x12, 0x07), name = "TIM2-LS", size = 16, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Tim2Ls {
    /// The satellites with wrong data, with satellite 1 in the lowest bit.
    pub satellites: u64,
    /// The system of the satellite that raised the alarm.
    pub system: Constellation,
    /// Its signal.
    pub signal: SignalId,
    /// Its number.
    pub id: u8,
    /// What was found.
    pub alarm: TimeAlarm,
    /// The week of the leap second, modulo 256.
    pub leap_week: u8,
    /// Its day of the week.
    pub leap_day: u8,
    /// The leap seconds before it, or the current ones where it is past.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// Those after it.
    #[gnss(unit = "s", typical = 18)]
    pub future_leap_seconds: i8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// TIM2-LY: an alarm about the broadcast week.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x12, 0x08), name = "TIM2-LY", size = 16, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Tim2Ly {
    /// The satellites with a wrong week, with satellite 1 in the lowest bit.
    pub satellites: u64,
    /// The system of the satellite that raised the alarm.
    pub system: Constellation,
    /// Its signal.
    pub signal: SignalId,
    /// Its number.
    pub id: u8,
    /// What was found.
    pub alarm: TimeAlarm,
    /// How many weeks it is wrong by.
    pub week_error: i16,
    #[gnss(reserved)]
    reserved: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// TIM2-TCXO: the oscillator's error.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x12, 0x09), name = "TIM2-TCXO", size = 20, cold)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct Tim2Tcxo {
    /// The sampling clock's relative error.
    #[gnss(unit = "s/s")]
    pub sampling_drift: f32,
    /// The oscillator's error less that.
    #[gnss(unit = "s/s")]
    pub difference: f32,
    /// The oscillator's relative error.
    #[gnss(unit = "s/s")]
    pub drift: f32,
    /// The offset of its control voltage.
    #[gnss(scale = 2^-28, typical = 0.25)]
    pub control: i32,
    /// Where the frequency comes from.
    pub frequency_fix: Solution,
    /// A count of its steering's convergence, in no stated unit.
    pub settled: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
