//! Choosing systems and satellites.

use super::Switch;
use crate::{Codec, Group, List, TextSpelling};

crate::named::words! {
    /// A satellite system.
    pub struct System(u32) {
        /// GPS.
        GPS = "GPS",
        /// BeiDou.
        BEIDOU = "BDS",
        /// QZSS.
        QZSS = "QZS",
    }
}

/// Turns a system or one of its satellites on or off.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,EN|MASK,GPS|BDS|QZS", name = "CFG-SATELLITES", command)]
#[gnss(replies = super::ECHOED)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 3", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,MASK,GPS")]
#[gnss(example = "$CFG,MASK,BDS,22")]
#[gnss(example = "$CFG,EN,GPS")]
#[non_exhaustive]
pub struct SetSatellites {
    /// On or off.
    pub switch: Switch,
    /// The system.
    #[gnss(selector)]
    pub system: System,
    /// The satellite. Absent, the command is for the whole system.
    #[gnss(trailing, by(System, GPS => allow(1..=32), BEIDOU => allow(19..=46), QZSS => allow(193..=195, 199)))]
    pub prn: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for [`MaskedSatellitesReply`].
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,QRY,MASK,PRN", command)]
#[gnss(replies = super::ECHOED, answered_by = MaskedSatellitesReply)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 3", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,QRY,MASK,PRN")]
#[non_exhaustive]
pub struct MaskedSatellitesQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The satellites that are turned off.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "#MASK,PRN", cold, closing_comma)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 3", products = "UC8088, UC8188")]
#[gnss(example = "#MASK,PRN,QZS,193,BDS,22,*6E")]
#[non_exhaustive]
pub struct MaskedSatellitesReply {
    /// The satellites.
    #[gnss(empty = "NONE")]
    pub satellites: List<Satellite, 19>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for [`SystemsReply`].
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,QRY,EN,GNSS", command)]
#[gnss(replies = super::ECHOED, answered_by = SystemsReply)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 3", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,QRY,EN,GNSS")]
#[non_exhaustive]
pub struct SystemsQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The systems that are on.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "#EN,GNSS", cold)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 3", products = "UC8088, UC8188")]
#[gnss(example = "#EN,GNSS,BDS*57")]
#[non_exhaustive]
pub struct SystemsReply {
    /// The systems.
    pub systems: List<System, 8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// Asks for [`UnhealthyReply`].
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$CFG,QRY,unhealthsv", command)]
#[gnss(replies = super::ECHOED, answered_by = UnhealthyReply)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 4", products = "UC8088, UC8188")]
#[gnss(example = "$CFG,QRY,unhealthsv")]
#[non_exhaustive]
pub struct UnhealthyQuery {
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// The satellites that are unhealthy.
///
/// The manual shows only the empty list. That a longer one has the form of the masked satellites is a decision, and no
/// device output settles it.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "#unhealthsv", cold)]
#[gnss(source = "UCCHIP UC8x88 manual, section 2.3, item 4", products = "UC8088, UC8188")]
#[gnss(example = "#unhealthsv,NONE*24")]
#[non_exhaustive]
pub struct UnhealthyReply {
    /// The satellites.
    #[gnss(empty = "NONE")]
    pub satellites: List<Satellite, 19>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// One satellite.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct Satellite {
    /// Its system.
    pub system: Option<System>,
    /// Its number.
    pub prn: Option<u8>,
}
