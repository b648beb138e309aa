//! What a receiver answers to commands.

use super::{AsciiHeader, UM98X_MODE, UM98X_REPLY};
use crate::{Codec, Text, TextSpelling};

/// COMMAND: says whether a command was carried out.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_REPLY, address = "$command", cold)]
#[gnss(source = "The output of receivers", products = "UM960, UM980, UM982")]
#[non_exhaustive]
pub struct CommandReply {
    /// The command as it was received, up to its first comma if it had one.
    pub command: Text<256>,
    /// `response: OK`, or else the reason for a refusal, such as `response: PARSING FAILED MISSING FIELD,`.
    #[gnss(rest)]
    pub response: Text<320>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MODE: whether the receiver is a rover or a base.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_MODE, address = "#MODE", cold)]
#[gnss(source = "Unicore N4 manual", products = "UM960, UM980, UM982")]
#[non_exhaustive]
pub struct Mode {
    /// The time, and the state of the receiver.
    pub header: AsciiHeader,
    /// The mode, in the words of the command that sets it, such as `MODE ROVER SURVEY`.
    #[gnss(after_semicolon)]
    pub mode: Text<96>,
    /// The mode for a heading between two receivers, such as `HEADINGMODE FIXLENGTH`, if that is on.
    pub heading_mode: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CONFIG: one of the receiver's settings.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_REPLY, address = "$CONFIG", cold)]
#[gnss(source = "Unicore N4 manual", products = "UM960, UM980, UM982")]
#[gnss(example = "$CONFIG,COM2,CONFIG COM2 115200*23")]
#[non_exhaustive]
pub struct Config {
    /// The name of the setting.
    pub setting: Text<32>,
    /// The command that gives it its present value.
    #[gnss(rest)]
    pub command: Text<256>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// DEVICENAME: says that the receiver has started.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UM98X_REPLY, address = "$devicename", cold)]
#[gnss(source = "The output of receivers", products = "UM960, UM980, UM982")]
#[non_exhaustive]
pub struct DeviceName {
    /// The port that it was sent on, such as `COM1`.
    pub port: Text<8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
