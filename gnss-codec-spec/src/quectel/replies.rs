//! The replies to `$PQTM` commands, which have the address of their command.
//!
//! `OK` alone accepts a setting, and `OK` with values answers a query. Both are one type, whose values may be absent.

use super::templates::{with_systems, without_fields};
use super::{Parity, QUECTEL, ReceiverMode, SurveyMode};
use crate::{Codec, Decimal, Text, TextSpelling};

crate::named::code! {
    /// Why a `$PQTM` command was refused.
    pub struct Refusal(u8) {
        /// A value is wrong.
        BAD_PARAMETER = 1,
        /// It could not be carried out.
        FAILED = 2,
        /// The firmware lacks it.
        UNSUPPORTED = 3,
    }
}

/// Declares the refusal of each command.
macro_rules! refusals {
    ($($(#[$meta:meta])* $message:ident = $address:tt;)*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Codec)]
        #[gnss(framing = QUECTEL, address = $address, cold)]
        #[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
        #[gnss(products = "LG290P, LG580P, LC29H")]
        #[non_exhaustive]
        pub struct $message {
            /// Why it was refused.
            pub reason: Refusal,
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }
    )*};
}

refusals! {
    /// PQTMCFGFIXRATE-ERROR: refuses the command or its query.
    PqtmCfgFixRateError = "$PQTMCFGFIXRATE,ERROR";
    /// PQTMCFGUART-ERROR: refuses the command or its query.
    PqtmCfgUartError = "$PQTMCFGUART,ERROR";
    /// PQTMCFGMSGRATE-ERROR: refuses the command or its query.
    PqtmCfgMsgRateError = "$PQTMCFGMSGRATE,ERROR";
    /// PQTMCFGCNST-ERROR: refuses the command or its query.
    PqtmCfgCnstError = "$PQTMCFGCNST,ERROR";
    /// PQTMCFGRCVRMODE-ERROR: refuses the command or its query.
    PqtmCfgRcvrModeError = "$PQTMCFGRCVRMODE,ERROR";
    /// PQTMCFGSVIN-ERROR: refuses the command or its query.
    PqtmCfgSvinError = "$PQTMCFGSVIN,ERROR";
    /// PQTMSAVEPAR-ERROR: refuses the command.
    PqtmSaveParError = "$PQTMSAVEPAR,ERROR";
}

without_fields! {
    (
        cold,
        source = "Quectel's LG290P protocol specification, as other decoders read it",
        products = "LG290P, LG580P, LC29H"
    )
    /// PQTMSAVEPAR-OK: the settings were saved.
    PqtmSaveParOk(address = "$PQTMSAVEPAR,OK");
}

/// PQTMCFGFIXRATE-OK: accepts the command, or reports the time between fixes.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGFIXRATE,OK", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgFixRateOk {
    /// The time between fixes, in milliseconds.
    #[gnss(trailing, unit = "ms", typical = 1000)]
    pub interval: Option<u32>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGUART-OK: accepts the command, or reports the settings of a serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGUART,OK", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgUartOk {
    /// The number of the UART.
    #[gnss(trailing, typical = 1)]
    pub port: Option<u8>,
    /// The speed, in baud.
    #[gnss(trailing, typical = 460800)]
    pub baud_rate: Option<u32>,
    /// The data bits of a character.
    #[gnss(trailing, typical = 8)]
    pub data_bits: Option<u8>,
    /// The parity.
    #[gnss(trailing)]
    pub parity: Option<Parity>,
    /// The stop bits of a character.
    #[gnss(trailing, typical = 1)]
    pub stop_bits: Option<u8>,
    /// The flow control, which is 0 for none.
    #[gnss(trailing, typical = 0)]
    pub flow_control: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGMSGRATE-PORT-OK: how often a message is sent on a serial port.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGMSGRATE,OK,1", name = "PQTMCFGMSGRATE-PORT-OK", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgMsgRatePortOk {
    /// The number of the UART.
    #[gnss(typical = 1)]
    pub port: u8,
    /// The message's name, or the id of a binary message in hex.
    pub message: Option<Text<24>>,
    /// The number of fixes for one message, or 0 if it is off.
    #[gnss(typical = 1)]
    pub rate: Option<u16>,
    /// The version of a `$PQTM` sentence, or the fixes by which MSMs are delayed.
    #[gnss(trailing)]
    pub version: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGMSGRATE-OK: accepts the command, or reports how often a message is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGMSGRATE,OK", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmCfgMsgRateOk {
    /// The message's name, or the id of a binary message in hex.
    #[gnss(trailing)]
    pub message: Option<Text<24>>,
    /// The number of fixes for one message, or 0 if it is off.
    #[gnss(trailing, typical = 1)]
    pub rate: Option<u16>,
    /// The version of a `$PQTM` sentence, or the fixes by which MSMs are delayed.
    #[gnss(trailing)]
    pub version: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

with_systems! {
    /// PQTMCFGCNST-OK: accepts the command, or reports the satellite systems that are used.
    #[derive(Debug, Clone, Codec)]
    #[gnss(framing = QUECTEL, address = "$PQTMCFGCNST,OK", cold)]
    #[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
    PqtmCfgCnstOk(trailing)
}

/// PQTMCFGRCVRMODE-OK: accepts the command, or reports what the receiver works as.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGRCVRMODE,OK", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it", products = "LG290P, LG580P")]
#[non_exhaustive]
pub struct PqtmCfgRcvrModeOk {
    /// What it works as.
    #[gnss(trailing)]
    pub mode: Option<ReceiverMode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMCFGSVIN-OK: accepts the command, or reports where a base station gets its position from.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMCFGSVIN,OK", cold)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmCfgSvinOk {
    /// Where the position comes from.
    #[gnss(trailing)]
    pub mode: Option<SurveyMode>,
    /// The fewest fixes that a survey takes the mean of.
    #[gnss(trailing)]
    pub fixes: Option<u32>,
    /// The largest error that a survey accepts in three dimensions, in metres, or 0 for no limit.
    #[gnss(trailing, form = "0.0", unit = "m")]
    pub accuracy_limit: Option<Decimal>,
    /// The fixed position's X in ECEF, in metres.
    #[gnss(trailing, form = "0.0000", unit = "m")]
    pub x: Option<Decimal>,
    /// The fixed position's Y in ECEF, in metres.
    #[gnss(trailing, form = "0.0000", unit = "m")]
    pub y: Option<Decimal>,
    /// The fixed position's Z in ECEF, in metres.
    #[gnss(trailing, form = "0.0000", unit = "m")]
    pub z: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PQTMVERNO: the firmware's version.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = QUECTEL, address = "$PQTMVERNO", cold, min_fields = 3)]
#[gnss(source = "Quectel's LG290P protocol specification, as other decoders read it")]
#[gnss(products = "LG290P, LG580P, LC29H")]
#[non_exhaustive]
pub struct PqtmVerNo {
    /// The model and the firmware's version.
    pub version: Option<Text<48>>,
    /// The day on which the firmware was built, as `yyyy/mm/dd`.
    pub build_date: Option<Text<16>>,
    /// The time of that day, as `hh:mm:ss`.
    pub build_time: Option<Text<16>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
