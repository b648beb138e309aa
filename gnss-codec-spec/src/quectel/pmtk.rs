//! The `$PMTK` sentences of MediaTek's chips.

use super::QUECTEL;
use super::templates::without_fields;
use crate::{Codec, Decimal, Replies, Text, TextSpelling};

/// What answers a setting.
const ACKNOWLEDGED: Replies =
    Replies::NONE.accepted_by("PMTK001 result=done").refused_by("PMTK001").naming_number("command");

/// A query gets its report alone, or a PMTK001 from firmware that lacks the query.
const QUERIED: Replies = Replies::NONE.refused_by("PMTK001 result=unsupported").naming_number("command");
const INTERVAL: Replies = QUERIED.answered_by("PMTK500");
const SENTENCES: Replies = QUERIED.answered_by("PMTK514");
const VERSION: Replies = QUERIED.answered_by("PMTK705");

crate::named::code! {
    /// What became of a `$PMTK` command.
    pub struct PmtkResult(u8) {
        /// It is not a valid command.
        INVALID = 0,
        /// The firmware lacks it.
        UNSUPPORTED = 1,
        /// It is valid, but could not be carried out.
        FAILED = 2,
        /// It was carried out.
        DONE = 3,
    }
}

/// PMTK001: what became of a command.
///
/// After some commands, such as PMTK353, the new setting follows. The spelling keeps it.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK001", cold)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk001 {
    /// The number in the command's address.
    #[gnss(typical = 220)]
    pub command: u16,
    /// What became of it.
    pub result: PmtkResult,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

without_fields! {
    (
        command,
        source = "MediaTek's PMTK manual, as gpsd and other drivers read it",
        products = "L70, L76, L80, L86, PA1010D"
    )
    /// PMTK101: restarts the receiver with all that it knows. Nothing answers it.
    Pmtk101(address = "$PMTK101");
    /// PMTK102: restarts the receiver without its ephemerides. Nothing answers it.
    Pmtk102(address = "$PMTK102");
    /// PMTK103: restarts the receiver without its time, position, almanacs and ephemerides. Nothing answers it.
    Pmtk103(address = "$PMTK103");
    /// PMTK104: restarts the receiver as PMTK103 does, and with its factory settings. Nothing answers it.
    Pmtk104(address = "$PMTK104");
    /// PMTK314-DEFAULT: sends each sentence as often as the factory settings do.
    Pmtk314Default(address = "$PMTK314,-1", name = "PMTK314-DEFAULT", replies = ACKNOWLEDGED);
    /// PMTK400: asks for the time between fixes.
    Pmtk400(address = "$PMTK400", replies = INTERVAL);
    /// PMTK414: asks how often each sentence is sent.
    Pmtk414(address = "$PMTK414", replies = SENTENCES);
    /// PMTK605: asks for the firmware's version.
    Pmtk605(address = "$PMTK605", replies = VERSION);
}

/// PMTK220: sets the time between fixes.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK220", command, replies = ACKNOWLEDGED)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk220 {
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms", allow(100..=10000), typical = 1000)]
    pub interval: u16,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PMTK251: sets the speed of the serial port. The speed changes at once, so no reply is waited for.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK251", command)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk251 {
    /// The new speed, in baud.
    #[gnss(allow(4800, 9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800, 921600), typical = 115200)]
    pub baud_rate: u32,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PMTK314: sets how often each sentence is sent.
///
/// Each value is the number of fixes for one sentence, and 0 turns the sentence off. The first six must be given. The
/// others are off unless they are given, as they are in the factory settings.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK314", command, replies = ACKNOWLEDGED)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk314 {
    /// The GLL sentence.
    #[gnss(required, allow(0..=5))]
    pub gll: Option<u8>,
    /// The RMC sentence.
    #[gnss(required, allow(0..=5))]
    pub rmc: Option<u8>,
    /// The VTG sentence.
    #[gnss(required, allow(0..=5))]
    pub vtg: Option<u8>,
    /// The GGA sentence.
    #[gnss(required, allow(0..=5))]
    pub gga: Option<u8>,
    /// The GSA sentences.
    #[gnss(required, allow(0..=5))]
    pub gsa: Option<u8>,
    /// The GSV sentences.
    #[gnss(required, allow(0..=5))]
    pub gsv: Option<u8>,
    /// The GRS sentence.
    #[gnss(required, allow(0..=5), default = 0)]
    pub grs: Option<u8>,
    /// The GST sentence.
    #[gnss(required, allow(0..=5), default = 0)]
    pub gst: Option<u8>,
    #[gnss(reserved)]
    reserved: [u8; 9],
    /// The ZDA sentence.
    #[gnss(required, allow(0..=5), default = 0)]
    pub zda: Option<u8>,
    /// The PMTKCHN sentence, on the state of each channel.
    #[gnss(required, allow(0..=5), default = 0)]
    pub channels: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PMTK353: chooses the satellite systems. Each chip takes only some combinations.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK353", command, replies = ACKNOWLEDGED)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L76, L86, L96, PA1010D")]
#[non_exhaustive]
pub struct Pmtk353 {
    /// Whether GPS is used.
    #[gnss(required)]
    pub gps: Option<bool>,
    /// Whether GLONASS is used.
    #[gnss(required)]
    pub glonass: Option<bool>,
    /// Whether Galileo is used.
    #[gnss(required)]
    pub galileo: Option<bool>,
    /// Whether Galileo's full mode is used.
    #[gnss(required, default = false)]
    pub galileo_full: Option<bool>,
    /// Whether BeiDou is used.
    #[gnss(required)]
    pub beidou: Option<bool>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PMTK500: the time between fixes.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK500", cold)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk500 {
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms", typical = 1000)]
    pub interval: u16,
    #[gnss(reserved)]
    reserved_1: [u32; 2],
    #[gnss(reserved, form = "0.0")]
    reserved_2: [Decimal; 2],
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PMTK514: how often each sentence is sent.
///
/// Each value is the number of fixes for one sentence, or 0 for a sentence that is off.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK514", cold)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk514 {
    /// The GLL sentence.
    pub gll: Option<u8>,
    /// The RMC sentence.
    pub rmc: Option<u8>,
    /// The VTG sentence.
    pub vtg: Option<u8>,
    /// The GGA sentence.
    pub gga: Option<u8>,
    /// The GSA sentences.
    pub gsa: Option<u8>,
    /// The GSV sentences.
    pub gsv: Option<u8>,
    /// The GRS sentence.
    pub grs: Option<u8>,
    /// The GST sentence.
    pub gst: Option<u8>,
    #[gnss(reserved)]
    reserved: [u8; 9],
    /// The ZDA sentence.
    pub zda: Option<u8>,
    /// The PMTKCHN sentence, on the state of each channel.
    pub channels: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PMTK705: the firmware's version.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PMTK705", cold)]
#[gnss(source = "MediaTek's PMTK manual, as gpsd and other drivers read it", products = "L70, L76, L80, L86, PA1010D")]
#[non_exhaustive]
pub struct Pmtk705 {
    /// The firmware's name and version.
    pub release: Option<Text<48>>,
    /// The id of the build.
    pub build: Option<Text<16>>,
    /// The product's model.
    pub model: Option<Text<32>>,
    /// The version of the kit that the firmware was built with.
    #[gnss(trailing)]
    pub sdk_version: Option<Text<16>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
