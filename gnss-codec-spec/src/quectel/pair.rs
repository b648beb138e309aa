//! The `$PAIR` sentences of Airoha's chips.

use super::QUECTEL;
use super::templates::{with_systems, without_fields};
use crate::{Codec, Replies, TextSpelling};

/// What answers every command. A query's report comes as well.
///
/// Not every other result is a refusal, since `processing` comes before the real one.
const ACKNOWLEDGED: Replies = Replies::NONE
    .accepted_by("PAIR001 result=done")
    .refused_by("PAIR001 result=failed|unsupported|bad_parameter|busy")
    .naming_number("command");

crate::named::code! {
    /// What became of a `$PAIR` command.
    pub struct PairResult(u8) {
        /// It was carried out.
        DONE = 0,
        /// It is being carried out, and another result follows.
        PROCESSING = 1,
        /// It could not be carried out.
        FAILED = 2,
        /// The firmware lacks it.
        UNSUPPORTED = 3,
        /// A value is missing or out of range, or the checksum is wrong.
        BAD_PARAMETER = 4,
        /// The receiver is busy, and the command may be sent again.
        BUSY = 5,
    }

    /// A standard sentence, as `$PAIR` commands number it.
    pub struct Sentence(i8) {
        /// All of them.
        ALL = -1,
        /// The GGA sentence.
        GGA = 0,
        /// The GLL sentence.
        GLL = 1,
        /// The GSA sentences.
        GSA = 2,
        /// The GSV sentences.
        GSV = 3,
        /// The RMC sentence.
        RMC = 4,
        /// The VTG sentence.
        VTG = 5,
        /// The ZDA sentence.
        ZDA = 6,
        /// The GRS sentence.
        GRS = 7,
        /// The GST sentence.
        GST = 8,
        /// The GNS sentence.
        GNS = 9,
    }

    /// The RTCM messages that carry a receiver's observations.
    pub struct Observations(i8) {
        /// None are sent.
        OFF = -1,
        /// MSM4.
        MSM4 = 0,
        /// MSM7.
        MSM7 = 1,
    }
}

/// PAIR001: what became of a command.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR001", cold)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair001 {
    /// The number in the command's address.
    #[gnss(form = "000", typical = 50)]
    pub command: u16,
    /// What became of it.
    pub result: PairResult,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

without_fields! {
    (
        replies = ACKNOWLEDGED,
        source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them",
        products = "LC26G, LC29H, LC76G, LC86G"
    )
    /// PAIR004: restarts the receiver with all that it knows.
    Pair004(address = "$PAIR004", command);
    /// PAIR005: restarts the receiver without its ephemerides.
    Pair005(address = "$PAIR005", command);
    /// PAIR006: restarts the receiver without its time, position, almanacs and ephemerides.
    Pair006(address = "$PAIR006", command);
    /// PAIR007: restarts the receiver as PAIR006 does, and with its factory settings.
    Pair007(address = "$PAIR007", command);
    /// PAIR513: saves the settings to flash.
    Pair513(address = "$PAIR513", command);
    /// PAIR051-QUERY: asks for the time between fixes.
    Pair051Query(address = "$PAIR051", query);
    /// PAIR067-QUERY: asks which satellite systems are used.
    Pair067Query(address = "$PAIR067", query);
}

/// PAIR050: sets the time between fixes.
///
/// Under a second, most modules send only RMC, GGA and GNS with each fix.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR050", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair050 {
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms", allow(100..=1000), typical = 1000)]
    pub interval: u16,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR051: the time between fixes.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR051", cold, min_fields = 1)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair051 {
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms", typical = 1000)]
    pub interval: u16,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR062: sets how often a standard sentence is sent.
///
/// With `all` and no rate, it restores the factory rates. That form must be `unchecked`.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR062", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair062 {
    /// The sentence.
    #[gnss(allow(0..=9), unset = Sentence(127))]
    pub sentence: Sentence,
    /// The number of fixes for one sentence, or 0 to turn it off.
    #[gnss(required, trailing, allow(0..=20))]
    pub rate: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR063-QUERY: asks how often a standard sentence is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR063", query, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair063Query {
    /// The sentence.
    #[gnss(allow(0..=9))]
    pub sentence: Sentence,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR063: how often a standard sentence is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR063", cold, min_fields = 2)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair063 {
    /// The sentence.
    pub sentence: Sentence,
    /// The number of fixes for one sentence, or 0 if it is off.
    #[gnss(typical = 1)]
    pub rate: u8,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

with_systems! {
    /// PAIR066: chooses the satellite systems, and restarts the receiver. Each module takes only some combinations.
    #[derive(Debug, Clone, Codec)]
    #[gnss(framing = QUECTEL, address = "$PAIR066", command, replies = ACKNOWLEDGED)]
    #[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
    #[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
    Pair066(required)
}

with_systems! {
    /// PAIR067: the satellite systems that are used.
    #[derive(Debug, Clone, Codec)]
    #[gnss(framing = QUECTEL, address = "$PAIR067", cold, min_fields = 1)]
    #[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
    #[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
    Pair067
}

without_fields! {
    (
        query, replies = ACKNOWLEDGED,
        source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them",
        products = "LC29H"
    )
    /// PAIR433-QUERY: asks which RTCM observations are sent.
    Pair433Query(address = "$PAIR433");
    /// PAIR435-QUERY: asks whether RTCM 1005 is sent.
    Pair435Query(address = "$PAIR435");
}

/// PAIR432: chooses the RTCM observations that a base station sends.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR432", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them", products = "LC29H")]
#[non_exhaustive]
pub struct Pair432 {
    /// The messages.
    #[gnss(unset = Observations(127))]
    pub observations: Observations,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR433: the RTCM observations that are sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR433", cold, min_fields = 1)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them", products = "LC29H")]
#[non_exhaustive]
pub struct Pair433 {
    /// The messages.
    pub observations: Observations,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR434: turns RTCM 1005, the position of a base station's antenna, on or off.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR434", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them", products = "LC29H")]
#[non_exhaustive]
pub struct Pair434 {
    /// Whether it is sent.
    #[gnss(required)]
    pub enabled: Option<bool>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR435: whether RTCM 1005 is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR435", cold, min_fields = 1)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them", products = "LC29H")]
#[non_exhaustive]
pub struct Pair435 {
    /// Whether it is sent.
    pub enabled: bool,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR864: sets the speed of a serial port. The speed changes when the module next boots.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR864", command, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair864 {
    /// The kind of port, which is 0 for a UART.
    #[gnss(allow(0), default = 0)]
    pub port_type: u8,
    /// The number of the UART. A module's main port is 0.
    #[gnss(allow(0..=2), default = 0)]
    pub port: u8,
    /// The new speed, in baud.
    #[gnss(allow(4800, 9600, 19200, 38400, 57600, 115200, 230400, 460800, 921600, 3000000), typical = 115200)]
    pub baud_rate: u32,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR865-QUERY: asks for the speed of a serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR865", query, min_fields = 2, replies = ACKNOWLEDGED)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair865Query {
    /// The kind of port, which is 0 for a UART.
    #[gnss(allow(0), default = 0)]
    pub port_type: u8,
    /// The number of the UART. A module's main port is 0.
    #[gnss(allow(0..=2), default = 0)]
    pub port: u8,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PAIR865: the speed of a serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PAIR865", cold, min_fields = 1)]
#[gnss(source = "Quectel's LC76G and LC29H protocol specifications, as other decoders read them")]
#[gnss(products = "LC26G, LC29H, LC76G, LC86G")]
#[non_exhaustive]
pub struct Pair865 {
    /// The speed, in baud.
    #[gnss(typical = 115200)]
    pub baud_rate: u32,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
