//! Resets, stored settings, the clock and the acknowledgement.

use super::{Switch, UNSET};
use crate::{Codec, Decimal, Text, TextSpelling};

crate::named::words! {
    /// What a receiver remembers when it restarts.
    pub struct RestartKind(u64) {
        /// Everything.
        HOT = "HOT",
        /// A warm start.
        WARM = "WARM",
        /// A cold start.
        COLD = "COLD",
        /// It reads the broadcast data that it has stored.
        INFO = "INFO",
        /// It erases its broadcast data first.
        ERASE_NAVIGATION = "ERASENAV",
    }

    /// A sentence that the receiver can send.
    pub struct Sentence(u32) {
        /// RMC.
        RMC = "RMC",
        /// VTG.
        VTG = "VTG",
        /// GGA.
        GGA = "GGA",
        /// GSV.
        GSV = "GSV",
        /// GSA.
        GSA = "GSA",
        /// GLL.
        GLL = "GLL",
        /// ZDA.
        ZDA = "ZDA",
        /// UPRMV.
        RMV = "RMV",
    }

    /// What to do with the stored position of the fixed-point mode.
    pub struct FixedPointAction(u64) {
        /// Load it from flash.
        READ = "READFIX",
        /// Erase it.
        CLEAR = "CLEARFIX",
    }
}

crate::named::code! {
    /// A preset for power saving.
    pub struct PsmStage(u8) {
        /// GDOP up to 7, at least 8 satellites, and a fix each second.
        FREQUENT = 0,
        /// GDOP up to 10, at least 6 satellites, and a fix each 10 seconds.
        SPARING = 1,
    }
}

/// Puts every setting back to its default.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,RST", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 1", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,RST")]
#[non_exhaustive]
pub struct ResetSettings {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Restarts the receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$RST", command)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 2", products = "UC8088, UC8188")]
#[gnss(example = "$RST,COLD")]
#[gnss(example = "$RST,INFO")]
#[gnss(example = "$RST,ERASENAV")]
#[non_exhaustive]
pub struct Restart {
    /// What it remembers.
    pub kind: RestartKind,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Turns a sentence on or off.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,EN|MASK,RMC|VTG|GGA|GSV|GSA|GLL|ZDA|RMV", name = "CFG-SENTENCE", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 7", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,EN,GGA")]
#[non_exhaustive]
pub struct SetSentence {
    /// On or off.
    pub switch: Switch,
    /// The sentence.
    pub sentence: Sentence,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Loads or erases the position of the fixed-point mode.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,OP", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 8", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,OP,READFIX")]
#[gnss(example = "$CFG,OP,CLEARFIX")]
#[non_exhaustive]
pub struct FixedPointStore {
    /// What to do.
    pub action: FixedPointAction,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Chooses a preset for power saving.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,SYS,PSM,STAGE", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 10", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,SYS,PSM,STAGE,0")]
#[gnss(example = "$CFG,SYS,PSM,STAGE,1")]
#[non_exhaustive]
pub struct SetPsmStage {
    /// The preset.
    pub stage: PsmStage,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Saves the settings.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,SAVE", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 11", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,SAVE")]
#[non_exhaustive]
pub struct SaveSettings {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Loads the saved settings.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,READ", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 11", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,READ")]
#[non_exhaustive]
pub struct LoadSettings {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Sets the position that timing uses. That it is ECEF in metres is inferred from the example.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,TIMING,POS", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 22", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,TIMING,POS,-2144855,4397605,4078049")]
#[non_exhaustive]
pub struct SetPosition {
    /// ECEF X, in metres.
    #[gnss(unit = "m", typical = -2144855, unset = UNSET)]
    pub x: Decimal,
    /// ECEF Y, in metres.
    #[gnss(unit = "m", typical = 4397605, unset = UNSET)]
    pub y: Decimal,
    /// ECEF Z, in metres.
    #[gnss(unit = "m", typical = 4078049, unset = UNSET)]
    pub z: Decimal,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for [`PositionReply`].
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,QRY,TIMING,POS", command)]
#[gnss(replies = super::ECHOED, answered_by = PositionReply)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 22", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,QRY,TIMING,POS")]
#[non_exhaustive]
pub struct PositionQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The position that timing uses.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "#TIMING,POS", cold)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 22", products = "UC8088, UC8188")]
#[gnss(example = "#TIMING,POS,-2144855,4397605,4078049*46")]
#[non_exhaustive]
pub struct PositionReply {
    /// ECEF X, in metres.
    #[gnss(unit = "m", typical = -2144855)]
    pub x: Option<Decimal>,
    /// ECEF Y, in metres.
    #[gnss(unit = "m", typical = 4397605)]
    pub y: Option<Decimal>,
    /// ECEF Z, in metres.
    #[gnss(unit = "m", typical = 4078049)]
    pub z: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Sets the real-time clock to a time in UTC+8, leap seconds included. A receiver that knows the time ignores it.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$SETRTC", command)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 25", products = "UC8088, UC8188")]
#[gnss(example = "$SETRTC,2023,11,29,02,05,01")]
#[non_exhaustive]
pub struct SetRtc {
    /// The year.
    #[gnss(form = "0000", typical = 2024, unset = 0xFFFE)]
    pub year: u16,
    /// The month.
    #[gnss(form = "00", allow(1..=12))]
    pub month: u8,
    /// The day of the month.
    #[gnss(form = "00", allow(1..=31))]
    pub day: u8,
    /// The hour.
    #[gnss(form = "00", allow(0..=23))]
    pub hour: u8,
    /// The minute.
    #[gnss(form = "00", allow(0..=59))]
    pub minute: u8,
    /// The second.
    #[gnss(form = "00", allow(0..=60))]
    pub second: u8,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for [`VersionReply`].
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,QRY,VER", command)]
#[gnss(replies = super::ECHOED, answered_by = VersionReply)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 26", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,QRY,VER")]
#[non_exhaustive]
pub struct VersionQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The firmware's version.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "#VER", cold)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 26", products = "UC8088, UC8188")]
#[gnss(example = "#VER,11301300*6C")]
#[non_exhaustive]
pub struct VersionReply {
    /// The version as sent. `11301300` is 1.13.
    pub version: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The echo of a `$CFG` command, with a status word.
///
/// The manual's checksums show one more space or one change of case than it prints, and no device output settles where.
/// It shows no refusal, so any word is kept.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "#CFG", cold, name = "ACK")]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 22", products = "UC8088, UC8188")]
#[gnss(example = "#CFG,QRY,EN,TIMING,ATPOS, ok!*73")]
#[gnss(example = "#CFG,QRY,TIMING,POS, ok!*41")]
#[gnss(example = "#CFG,QRY,TIMING,INTV,POSSAVE, ok!*69")]
#[gnss(example = "#CFG,QRY,TIMING,LEAPSEC, ok!*40")]
#[non_exhaustive]
pub struct Acknowledgement {
    /// The command after `CFG`.
    #[gnss(rest)]
    pub command: Option<Text<96>>,
    /// `ok!` when the command was carried out.
    pub status: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

impl Acknowledgement {
    /// Whether the status is `ok!`, in any case.
    pub fn is_ok(&self) -> bool {
        self.status.as_ref().is_some_and(|status| status.eq_ignore_ascii_case("ok!"))
    }
}
