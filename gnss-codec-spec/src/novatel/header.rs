//! The headers of the logs.

use super::TimeStatus;
use crate::{Decimal, Group, Text};

/// The header of a binary log, less its id and its length.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, size = 20)]
#[non_exhaustive]
pub struct BinaryHeader {
    /// Bit 0 is set in a log from the second antenna.
    #[gnss(bits = 5)]
    pub measurement_source: u8,
    #[gnss(reserved, bits = 3)]
    reserved_1: u8,
    /// The port that the log was sent on: 32 is COM1, 64 is COM2 and 96 is COM3.
    pub port: u8,
    /// How many more logs of the same set follow.
    pub sequence: u16,
    /// The share of the time for which the processor is idle, in percent.
    #[gnss(scale = 0.5, unit = "%", typical = 75)]
    pub idle: u8,
    /// How well the receiver knows the time.
    pub time_status: TimeStatus,
    /// The GPS week.
    pub week: u16,
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: u32,
    /// A bit for each of the receiver's errors, warnings and states.
    pub receiver_status: u32,
    /// A checksum of the log's definition, which the manual calls reserved.
    pub definition: u16,
    /// The build number of the firmware.
    pub build: u16,
}

/// The header of an ASCII log.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct AsciiHeader {
    /// The port that the log was sent on, such as `COM1`.
    pub port: Text<16>,
    /// How many more logs of the same set follow.
    pub sequence: u32,
    /// The share of the time for which the processor is idle, in percent.
    #[gnss(form = "0.0", unit = "%", typical = 75)]
    pub idle: Decimal,
    /// How well the receiver knows the time, as a word of [`TimeStatus`].
    pub time_status: Text<24>,
    /// The GPS week.
    pub week: u16,
    /// The GPS time of week, in seconds.
    #[gnss(form = "0.000", unit = "s")]
    pub time_of_week: Decimal,
    /// A bit for each of the receiver's errors, warnings and states. NovAtel sends 32 bits. A UM980 that imitates these
    /// logs sends another number here, which may have more digits.
    #[gnss(form = "xxxxxxxx")]
    pub receiver_status: u64,
    /// A checksum of the log's definition, which the manual calls reserved.
    #[gnss(form = "xxxx")]
    pub definition: u16,
    /// The build number of the firmware.
    pub build: u16,
}

/// The header of a short binary log, less its id and its length.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, size = 6)]
#[non_exhaustive]
pub struct ShortBinaryHeader {
    /// The GPS week.
    pub week: u16,
    /// The GPS time of week, in milliseconds.
    #[gnss(unit = "ms")]
    pub time_of_week: u32,
}

/// The header of a short ASCII log.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct ShortAsciiHeader {
    /// The GPS week.
    pub week: u16,
    /// The GPS time of week, in seconds.
    #[gnss(form = "0.000", unit = "s")]
    pub time_of_week: Decimal,
}
