//! Product information, resets, acknowledgements and stored settings.

use crate::{Codec, Group, Text, TextSpelling};

crate::named::code! {
    /// How far a reset goes.
    pub struct ResetKind(u8) {
        /// The software restarts.
        SOFTWARE = 0,
        /// The watchdog resets the chip.
        CHIP = 1,
        /// The board is reset. No product does it yet.
        BOARD = 2,
        /// The receiver stops.
        STOP = 3,
    }

    /// Why a command was refused.
    pub struct FailReason(u8) {
        /// A parameter is wrong.
        PARAMETER = 0,
        /// The checksum is wrong.
        CHECKSUM = 1,
    }
}

crate::named::flags! {
    /// What a reset erases.
    pub struct Clear(u8) {
        /// The ephemerides.
        EPHEMERIS = 0,
        /// The position and the time.
        POSITION_AND_TIME = 2,
        /// The inertial parameters.
        INERTIAL = 3,
        /// The ionosphere and UTC parameters.
        IONOSPHERE_AND_UTC = 4,
        /// The time.
        TIME = 5,
        /// The position.
        POSITION = 6,
        /// The almanacs.
        ALMANAC = 7,
    }
}

impl Clear {
    /// A hot start: nothing.
    pub const HOT: Self = Self(0);
    /// A warm start: the ephemerides.
    pub const WARM: Self = Self::EPHEMERIS;
    /// A cold start: everything, with the reserved bit that the manual sets too.
    pub const COLD: Self = Self(0xFF);
}

/// What a receiver is.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Product {
    /// The model.
    pub model: Option<Text<48>>,
    /// The systems that it can use: G for GPS, B for BeiDou, L for GLONASS, E for Galileo and N for NavIC.
    pub systems: Option<Text<32>>,
    /// The hardware version.
    pub hardware_version: Option<Text<32>>,
    /// The firmware version.
    pub firmware_version: Option<Text<64>>,
    /// The part number. A bare chip has none.
    pub part_number: Option<Text<32>>,
    /// The serial number, or a bare chip's id.
    pub serial_number: Option<Text<48>>,
}

/// PDTINFO: what the receiver is.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$PDTINFO", cold, min_fields = 1)]
#[gnss(source = "Unicore UFirebird II manual, section 3.2.1", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$PDTINFO,UM681A-12,G1B1L1E1,V1.0,R6.0.3.0Build7926-220,2310414000034,PI10A2235000909*22")]
#[non_exhaustive]
pub struct PdtInfo {
    /// The product.
    pub product: Product,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// PRODUCTINFO: what the receiver is, and the version of its protocol.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$PRODUCTINFO", cold, min_fields = 1)]
#[gnss(source = "Unicore UFirebird II manual, section 3.2.2", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(
    example = "$PRODUCTINFO,UM681A-12,G1B1L1E1,V1.0,R6.0.3.0Build7926-220,2310414000034,PI10A2235000909,R1.2,,,,*7A"
)]
#[non_exhaustive]
pub struct ProductInfo {
    /// The product.
    pub product: Product,
    /// The version of the protocol.
    pub protocol_version: Option<Text<16>>,
    #[gnss(reserved)]
    reserved: [Option<Text<16>>; 4],
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RESET: restarts or stops the receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$RESET", command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.2.3", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$RESET,0,h01")]
#[non_exhaustive]
pub struct Reset {
    /// How far the reset goes.
    #[gnss(required)]
    pub kind: Option<ResetKind>,
    /// What it erases. [`Clear::HOT`], [`Clear::WARM`] and [`Clear::COLD`] are the usual choices.
    #[gnss(form = "hXX", required, open, aliases(hot = Clear::HOT, warm = Clear::WARM, cold = Clear::COLD))]
    pub clear: Option<Clear>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// OK: the last command on this port was carried out.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$OK", cold)]
#[gnss(source = "Unicore UFirebird II manual, section 3.2.4", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$OK*04")]
#[non_exhaustive]
pub struct Okay {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// FAIL: the last command on this port was refused. An unknown command gets no answer.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$FAIL", cold)]
#[gnss(source = "Unicore UFirebird II manual, section 3.2.5", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$FAIL,0*1E")]
#[non_exhaustive]
pub struct Fail {
    /// Why.
    pub reason: Option<FailReason>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGSAVE: saves the settings to flash, on products that have it. Keep the power on for a second after it.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGSAVE", command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.9", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGSAVE")]
#[non_exhaustive]
pub struct CfgSave {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGCLR: erases the settings, from the next reset on.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGCLR", command)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.10", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGCLR")]
#[non_exhaustive]
pub struct CfgClr {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// CFGFWCHECK: checks the firmware's integrity. The request and the reply look alike.
#[derive(Debug, Clone, Codec)]
#[gnss(unicore = "$CFGFWCHECK", setting)]
#[gnss(replies = super::ACKNOWLEDGED, answered_by = CfgFwCheck)]
#[gnss(source = "Unicore UFirebird II manual, section 3.3.20", products = "UC6580, UM670A, UM680A, UM681A")]
#[gnss(example = "$CFGFWCHECK,H3E9E7680*72")]
#[gnss(example = "$CFGFWCHECK,HAE1206")]
#[non_exhaustive]
pub struct CfgFwCheck {
    /// Hex digits: up to 32 random bytes in the request, and the CRC in the reply.
    #[gnss(form = "H", required)]
    pub value: Option<Text<64>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
