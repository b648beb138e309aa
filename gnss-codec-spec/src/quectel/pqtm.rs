//! The `$PQTM` commands. Most settings take effect only after PQTMSAVEPAR and a restart.

use super::QUECTEL;
use super::templates::{with_systems, without_fields};
use crate::{Codec, Decimal, Replies, Text, TextSpelling};

/// Defines what answers a setting and what answers its query, from the address that they and their replies share.
macro_rules! replies {
    ($($address:literal: $setting:ident, $query:ident;)*) => {$(
        const $setting: Replies =
            Replies::NONE.accepted_by(concat!($address, "-OK")).refused_by(concat!($address, "-ERROR"));
        const $query: Replies =
            Replies::NONE.answered_by(concat!($address, "-OK")).refused_by(concat!($address, "-ERROR"));
    )*};
}

replies! {
    "PQTMCFGFIXRATE": SET_INTERVAL, GET_INTERVAL;
    "PQTMCFGUART": SET_UART, GET_UART;
    "PQTMCFGMSGRATE": SET_RATE, GET_RATE;
    "PQTMCFGCNST": SET_SYSTEMS, GET_SYSTEMS;
    "PQTMCFGRCVRMODE": SET_MODE, GET_MODE;
    "PQTMCFGSVIN": SET_SURVEY, GET_SURVEY;
}

const GET_PORT_RATE: Replies = GET_RATE.answered_by("PQTMCFGMSGRATE-PORT-OK");
const SAVE: Replies = Replies::NONE.accepted_by("PQTMSAVEPAR-OK").refused_by("PQTMSAVEPAR-ERROR");

crate::named::code! {
    /// The parity of a serial port.
    pub struct Parity(u8) {
        /// There is no parity bit.
        NONE = 0,
        /// Odd.
        ODD = 1,
        /// Even.
        EVEN = 2,
        /// The bit is always 1.
        MARK = 3,
        /// The bit is always 0.
        SPACE = 4,
    }

    /// What a receiver works as.
    pub struct ReceiverMode(u8) {
        /// It finds its position.
        ROVER = 1,
        /// It sends corrections.
        BASE = 2,
    }

    /// Where a base station gets its position from.
    pub struct SurveyMode(u8) {
        /// It has no position of its own.
        OFF = 0,
        /// It takes the mean of its fixes.
        SURVEY_IN = 1,
        /// The position is given.
        FIXED = 2,
    }
}

crate::named::words! {
    /// One of a receiver's serial ports.
    pub struct Uart(u8) {
        /// The first.
        UART1 = "1",
        /// The second.
        UART2 = "2",
        /// The third.
        UART3 = "3",
    }
}

/// PQTMCFGFIXRATE: sets the time between fixes. A base station keeps to one fix a second.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGFIXRATE,W", name = "PQTMCFGFIXRATE", command)]
#[gnss(replies = SET_INTERVAL)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgFixRate {
    /// The time between fixes, in milliseconds.
    #[gnss(unit = "ms", allow(1..=65535), typical = 1000)]
    pub interval: u32,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGUART-PORT: sets the speed of a serial port that it names.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGUART,W,1|2|3", name = "PQTMCFGUART-PORT", command)]
#[gnss(replies = SET_UART)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgUartPort {
    /// The port.
    pub port: Uart,
    /// The new speed, in baud.
    #[gnss(allow(9600, 115200, 230400, 460800, 921600), typical = 460800)]
    pub baud_rate: u32,
    /// The data bits of a character. Give all of the last four fields, or none to leave them as they are.
    #[gnss(trailing, allow(8))]
    pub data_bits: Option<u8>,
    /// The parity.
    #[gnss(trailing)]
    pub parity: Option<Parity>,
    /// The stop bits of a character.
    #[gnss(trailing, allow(1, 2))]
    pub stop_bits: Option<u8>,
    /// The flow control, which is 0 for none.
    #[gnss(trailing, allow(0))]
    pub flow_control: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGUART: sets the speed of the serial port that the command arrives on.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGUART,W", name = "PQTMCFGUART", command)]
#[gnss(replies = SET_UART)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgUart {
    /// The new speed, in baud.
    #[gnss(allow(9600, 115200, 230400, 460800, 921600), typical = 460800)]
    pub baud_rate: u32,
    /// The data bits of a character. Give all of the last four fields, or none to leave them as they are.
    #[gnss(trailing, allow(8))]
    pub data_bits: Option<u8>,
    /// The parity.
    #[gnss(trailing)]
    pub parity: Option<Parity>,
    /// The stop bits of a character.
    #[gnss(trailing, allow(1, 2))]
    pub stop_bits: Option<u8>,
    /// The flow control, which is 0 for none.
    #[gnss(trailing, allow(0))]
    pub flow_control: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGUART-QUERY: asks for the settings of a serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGUART,R", name = "PQTMCFGUART-QUERY", query)]
#[gnss(replies = GET_UART)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgUartQuery {
    /// The number of the UART. Without it, the port is the one that the query arrives on.
    #[gnss(trailing, allow(1..=3))]
    pub port: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGMSGRATE-PORT: sets how often a message is sent on a serial port that it names.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGMSGRATE,W,1", name = "PQTMCFGMSGRATE-PORT", command)]
#[gnss(replies = SET_RATE)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgMsgRatePort {
    /// The number of the UART.
    #[gnss(allow(1..=3))]
    pub port: u8,
    /// The message, such as `GGA`, `PQTMPVT` or `RTCM3-1005`. `RTCM3-107X` stands for the MSMs.
    #[gnss(required)]
    pub message: Option<Text<24>>,
    /// The number of fixes for one message, or 0 to turn it off.
    #[gnss(required, allow(0..=1200))]
    pub rate: Option<u16>,
    /// The version of a `$PQTM` sentence, or the fixes by which MSMs are delayed. Those need it, and others must lack
    /// it.
    #[gnss(trailing)]
    pub version: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGMSGRATE-PORT-QUERY: asks how often a message is sent on a serial port that it names.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGMSGRATE,R,1", name = "PQTMCFGMSGRATE-PORT-QUERY", query)]
#[gnss(replies = GET_PORT_RATE)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgMsgRatePortQuery {
    /// The number of the UART.
    #[gnss(allow(1..=3))]
    pub port: u8,
    /// The message, such as `GGA`, `PQTMPVT` or `RTCM3-1005`. `RTCM3-107X` stands for the MSMs.
    #[gnss(required)]
    pub message: Option<Text<24>>,
    /// The version of a `$PQTM` sentence.
    #[gnss(trailing)]
    pub version: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGMSGRATE: sets how often a message is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGMSGRATE,W", name = "PQTMCFGMSGRATE", command)]
#[gnss(replies = SET_RATE)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmCfgMsgRate {
    /// The message, such as `GGA`, `PQTMPVT` or `RTCM3-1005`. `RTCM3-107X` stands for the MSMs.
    #[gnss(required)]
    pub message: Option<Text<24>>,
    /// The number of fixes for one message, or 0 to turn it off.
    #[gnss(required, allow(0..=1200))]
    pub rate: Option<u16>,
    /// The version of a `$PQTM` sentence, or the fixes by which MSMs are delayed. Those need it, and others must lack
    /// it.
    #[gnss(trailing)]
    pub version: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGMSGRATE-QUERY: asks how often a message is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGMSGRATE,R", name = "PQTMCFGMSGRATE-QUERY", query)]
#[gnss(replies = GET_RATE)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmCfgMsgRateQuery {
    /// The message, such as `GGA`, `PQTMPVT` or `RTCM3-1005`. `RTCM3-107X` stands for the MSMs.
    #[gnss(required)]
    pub message: Option<Text<24>>,
    /// The version of a `$PQTM` sentence.
    #[gnss(trailing)]
    pub version: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

with_systems! {
    /// PQTMCFGCNST: chooses the satellite systems.
    #[derive(Debug, Clone, Codec)]
    #[gnss(framing = QUECTEL, address = "$PQTMCFGCNST,W", name = "PQTMCFGCNST", command)]
    #[gnss(replies = SET_SYSTEMS)]
    #[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
    PqtmCfgCnst(required)
}

/// PQTMCFGRCVRMODE: makes the receiver a rover or a base station.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGRCVRMODE,W", name = "PQTMCFGRCVRMODE", command)]
#[gnss(replies = SET_MODE)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgRcvrMode {
    /// What it works as.
    pub mode: ReceiverMode,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// What PQTMCFGSVIN has in a field that its mode does not use.
const ZERO: Decimal = Decimal::new(0, 0);

/// PQTMCFGSVIN: gives a base station its position, or has it survey one.
///
/// A survey needs its `fixes`, and a fixed position its coordinates.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGSVIN,W", name = "PQTMCFGSVIN", command)]
#[gnss(replies = SET_SURVEY)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmCfgSvin {
    /// Where the position comes from.
    #[gnss(unset = SurveyMode(0xFE))]
    pub mode: SurveyMode,
    /// The fewest fixes that a survey takes the mean of.
    #[gnss(allow(0..=86400), default = 0)]
    pub fixes: u32,
    /// The largest error that a survey accepts in three dimensions, in metres, or 0 for no limit.
    #[gnss(form = "0.0", unit = "m", default = ZERO)]
    pub accuracy_limit: Decimal,
    /// The fixed position's X in ECEF, in metres.
    #[gnss(form = "0.0000", unit = "m", default = ZERO)]
    pub x: Decimal,
    /// The fixed position's Y in ECEF, in metres.
    #[gnss(form = "0.0000", unit = "m", default = ZERO)]
    pub y: Decimal,
    /// The fixed position's Z in ECEF, in metres.
    #[gnss(form = "0.0000", unit = "m", default = ZERO)]
    pub z: Decimal,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

without_fields! {
    (
        query,
        source = "Quectel's LG290P protocol specification, as other decoders read it",
        products = "LG290P, LG580P"
    )
    /// PQTMCFGFIXRATE-QUERY: asks for the time between fixes.
    PqtmCfgFixRateQuery(address = "$PQTMCFGFIXRATE,R", name = "PQTMCFGFIXRATE-QUERY", replies = GET_INTERVAL);
    /// PQTMCFGCNST-QUERY: asks which satellite systems are used.
    PqtmCfgCnstQuery(address = "$PQTMCFGCNST,R", name = "PQTMCFGCNST-QUERY", replies = GET_SYSTEMS);
    /// PQTMCFGRCVRMODE-QUERY: asks whether the receiver is a rover or a base station.
    PqtmCfgRcvrModeQuery(address = "$PQTMCFGRCVRMODE,R", name = "PQTMCFGRCVRMODE-QUERY", replies = GET_MODE);
    /// PQTMCFGSVIN-QUERY: asks where a base station gets its position from.
    PqtmCfgSvinQuery(address = "$PQTMCFGSVIN,R", name = "PQTMCFGSVIN-QUERY", replies = GET_SURVEY);
    /// PQTMVERNO-QUERY: asks for the firmware's version.
    PqtmVerNoQuery(address = "$PQTMVERNO");
}

without_fields! {
    (
        command,
        source = "Quectel's LG290P protocol specification, as other decoders read it",
        products = "LG290P, LG580P, LC29H"
    )
    /// PQTMSAVEPAR: saves the settings to flash.
    PqtmSavePar(address = "$PQTMSAVEPAR", replies = SAVE);
}

without_fields! {
    (
        command,
        source = "Quectel's LG290P protocol specification, as other decoders read it",
        products = "LG290P, LG580P"
    )
    /// PQTMHOT: restarts the receiver with all that it knows. Nothing answers it.
    PqtmHot(address = "$PQTMHOT");
    /// PQTMWARM: restarts the receiver without its ephemerides. Nothing answers it.
    PqtmWarm(address = "$PQTMWARM");
    /// PQTMCOLD: restarts the receiver without its time, position, almanacs and ephemerides. Nothing answers it.
    PqtmCold(address = "$PQTMCOLD");
    /// PQTMSRR: reboots the module, so that its saved settings take effect. Nothing answers it.
    PqtmSrr(address = "$PQTMSRR");
}
