//! The headers of the logs.

use super::{TimeReference, TimeStatus};
use crate::{Group, Text};

/// The header of a binary log, less its id and its length.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, size = 17)]
#[non_exhaustive]
pub struct BinaryHeader {
    /// The share of the time for which the processor is idle, in percent.
    #[gnss(unit = "%", typical = 95)]
    pub idle: u8,
    /// The system whose time this is.
    pub time_reference: TimeReference,
    /// How well the receiver knows the time.
    pub time_status: TimeStatus,
    /// The week.
    pub week: u16,
    /// The time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: u32,
    /// The build number of the firmware, or 0.
    pub build: u32,
    #[gnss(reserved)]
    reserved_1: u8,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s")]
    pub leap_seconds: u8,
    /// How long after its time the log was sent, in milliseconds.
    #[gnss(unit = "ms", typical = 20)]
    pub delay: u16,
}

/// The header of an ASCII log.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct AsciiHeader {
    /// The share of the time for which the processor is idle, in percent.
    #[gnss(unit = "%", typical = 95)]
    pub idle: u8,
    /// The system whose time this is.
    pub time_reference: Text<8>,
    /// How well the receiver knows the time.
    pub time_status: Text<16>,
    /// The week.
    pub week: u16,
    /// The time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: u32,
    /// The build number of the firmware, or 0.
    pub build: u32,
    #[gnss(reserved)]
    reserved_1: u8,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s")]
    pub leap_seconds: u8,
    /// How long after its time the log was sent, in milliseconds.
    #[gnss(unit = "ms", typical = 20)]
    pub delay: u16,
}
