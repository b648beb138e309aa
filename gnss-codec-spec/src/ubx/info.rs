//! Acknowledgements, versions and texts.

use super::MessageId;
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Latin1, List};

/// ACK-NAK: the receiver refused a message.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x05, 0x00), name = "ACK-NAK", size = 2, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct AckNak {
    /// The message that it refused.
    pub message: MessageId,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// ACK-ACK: the receiver took a message.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x05, 0x01), name = "ACK-ACK", size = 2, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct AckAck {
    /// The message that it took.
    pub message: MessageId,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MON-VER: the receiver's versions.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0A, 0x04), name = "MON-VER", size = 40, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MonVer {
    /// The software's version.
    pub software: Latin1<30>,
    /// The hardware's version.
    pub hardware: Latin1<10>,
    /// More lines, such as `PROTVER=27.12`.
    #[gnss(rest)]
    pub extensions: List<Latin1<30>, 32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// INF-ERROR: an error, as text.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x04, 0x00), name = "INF-ERROR", size = 0, lengths(0..=4098), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct InfError {
    /// The text.
    #[gnss(rest)]
    pub text: Latin1<512>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// INF-WARNING: a warning, as text.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x04, 0x01), name = "INF-WARNING", size = 0, lengths(0..=4098), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct InfWarning {
    /// The text.
    #[gnss(rest)]
    pub text: Latin1<512>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// INF-NOTICE: a notice, as text.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x04, 0x02), name = "INF-NOTICE", size = 0, lengths(0..=4098), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct InfNotice {
    /// The text.
    #[gnss(rest)]
    pub text: Latin1<512>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// INF-TEST: a test output, as text.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x04, 0x03), name = "INF-TEST", size = 0, lengths(0..=4098), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct InfTest {
    /// The text.
    #[gnss(rest)]
    pub text: Latin1<512>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// INF-DEBUG: a debugging output, as text.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x04, 0x04), name = "INF-DEBUG", size = 0, lengths(0..=4098), cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct InfDebug {
    /// The text.
    #[gnss(rest)]
    pub text: Latin1<512>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
