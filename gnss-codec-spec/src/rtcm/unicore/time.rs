//! Leap seconds and the time pulse.

use super::forms::*;
use super::{Switch, System};
use crate::{BinarySpelling, Codec};

crate::named::code! {
    /// Where the current leap seconds come from.
    pub struct LeapSource(u8) {
        /// The firmware, so they may be out of date.
        FIRMWARE = 0,
        /// The difference between GPS and GLONASS time.
        GPS_AND_GLONASS = 1,
        /// GPS.
        GPS = 2,
        /// SBAS.
        SBAS = 3,
        /// BeiDou.
        BEIDOU = 4,
        /// Galileo.
        GALILEO = 5,
        /// Aiding.
        AIDING = 6,
        /// A setting.
        CONFIGURED = 7,
        /// NavIC.
        NAVIC = 8,
        /// Not known.
        UNKNOWN = 255,
    }

    /// Who announced a leap second.
    pub struct ChangeSource(u8) {
        /// Nobody.
        NONE = 0,
        /// GPS.
        GPS = 2,
        /// SBAS.
        SBAS = 3,
        /// BeiDou.
        BEIDOU = 4,
        /// Galileo.
        GALILEO = 5,
        /// GLONASS.
        GLONASS = 6,
        /// NavIC.
        NAVIC = 7,
    }

    /// When the time pulse starts.
    pub struct PulseStart(u8) {
        /// Once the fix is stable.
        STABLE_FIX = 0,
        /// At power-on.
        POWER_ON = 1,
    }

    /// How the time pulse was synchronised.
    pub struct PulseSync(u8) {
        /// Within 60 seconds.
        QUICK = 0,
        /// After more than 60 seconds.
        SLOW = 1,
        /// It is not.
        UNSYNCHRONISED = 2,
        /// There is no pulse.
        NO_OUTPUT = 3,
    }

    /// The edge of a pulse that marks the second.
    pub struct Edge(u8) {
        /// The rising edge.
        RISING = 0,
        /// The falling edge.
        FALLING = 1,
    }
}

/// 4074-0EA, Leap Second Message: the leap seconds, and the next or else the last change.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0EA, size = 18)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.7", products = "UC6580, UM670A")]
#[non_exhaustive]
pub struct LeapSeconds {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// Where the current value comes from.
    pub source: LeapSource,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", invalid = 0x80, typical = 18)]
    pub leap_seconds: Option<i8>,
    /// Who announced the change.
    pub change_source: ChangeSource,
    /// The coming change, in seconds. With 0 there is none, or none is known.
    #[gnss(unit = "s", typical = 0)]
    pub change: i8,
    /// The time until the change, in seconds. It is negative for a past one.
    #[gnss(unit = "s", invalid = 0x8000_0000)]
    pub time_to_change: Option<i32>,
    /// The GPS week of the change.
    #[gnss(like = WEEK)]
    pub change_week: Option<u16>,
    /// Its day of the week. Sunday is 1 for GPS and Galileo, and 0 for BeiDou.
    #[gnss(like = BYTE)]
    pub change_day: Option<u8>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-0E4, PPS Status: the settings of the time pulse, and the time of the next one.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0E4, size = 31)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.11")]
#[gnss(products = "UM670A, UM680A and UM681A, with particular firmware")]
#[non_exhaustive]
pub struct PpsStatus {
    /// Whether the pulse is on.
    pub pulse: Switch,
    /// When it starts.
    pub start: PulseStart,
    /// How it was synchronised.
    pub sync: PulseSync,
    /// The time between pulses, in microseconds.
    #[gnss(unit = "us", typical = 1000000)]
    pub period: u32,
    /// The length of a pulse, in microseconds.
    #[gnss(unit = "us", typical = 500000)]
    pub width: u32,
    /// The edge that marks the second.
    pub edge: Edge,
    /// The delays of the radio, the antenna and the user together, in nanoseconds.
    #[gnss(unit = "ns")]
    pub delay: i32,
    /// The system whose time it follows.
    #[gnss(invalid = 0xFF)]
    pub system: Option<System>,
    /// The next pulse's week, or for GLONASS its day.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// Its time of week, or for GLONASS of day, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// The part of that time below a millisecond. The manual gives no unit.
    #[gnss(invalid = 0xFFFF_FFFF)]
    pub sub_millisecond: Option<u32>,
    /// The accuracy of the time, in nanoseconds.
    #[gnss(unit = "ns", invalid = 0x8000_0000)]
    pub accuracy: Option<i32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
