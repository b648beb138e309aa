//! Settings.

use super::SignalMask;
use crate::casic::PulseSource;
use crate::{BinarySpelling, Codec};

crate::named::code! {
    /// How a timing receiver knows its position.
    pub struct SurveyMode(u8) {
        /// It navigates as usual.
        AUTOMATIC = 0,
        /// It averages its fixes first.
        SURVEY = 1,
        /// It is told.
        FIXED = 2,
    }

    /// The signals that timing uses.
    pub struct TimingBand(u8) {
        /// L1 and B1I.
        L1_AND_B1I = 0,
        /// L1.
        L1 = 1,
        /// L2.
        L2 = 2,
        /// L5.
        L5 = 3,
        /// Several bands.
        SEVERAL = 4,
    }

    /// What watches the antenna.
    pub struct AntennaDetection(u8) {
        /// The receiver.
        INTERNAL = 0,
        /// A circuit on a pin.
        PIN = 1,
    }
}

/// CFG-NAVLIMIT: which satellites a fix may use.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x0A), name = "CFG-NAVLIMIT", size = 8, setting)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct CfgNavLimit {
    /// The fewest satellites for a fix.
    #[gnss(typical = 4)]
    pub min_satellites: u8,
    /// The most.
    #[gnss(typical = 40, unset = 0xFE)]
    pub max_satellites: u8,
    /// The weakest signal, in dB-Hz.
    #[gnss(unit = "dB-Hz", typical = 8)]
    pub min_cn0: u8,
    /// The lowest elevation, in degrees.
    #[gnss(unit = "deg", allow(-90..=90), typical = 5)]
    pub min_elevation: i8,
    #[gnss(reserved)]
    reserved: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-NAVBAND: the signals to receive and to use.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x0F), name = "CFG-NAVBAND", size = 12, setting)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct CfgNavBand {
    /// Whether the receiver chooses the signals of the fix.
    #[gnss(bits = 1)]
    pub automatic: bool,
    #[gnss(reserved, bits = 31)]
    reserved: u32,
    /// The signals of the fix, where it does not choose.
    #[gnss(open, unset = SignalMask(0xFEFE_FEFE))]
    pub used: SignalMask,
    /// The signals to receive.
    #[gnss(open, unset = SignalMask(0xFEFE_FEFE))]
    pub received: SignalMask,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-TMODE2: how a timing receiver knows its position.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x16), name = "CFG-TMODE2", size = 28, setting)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(
    source = "CASBIN protocol manual of ZKW, in James Clark's translation",
    products = "AT372, AT632, later ATGM modules"
)]
#[non_exhaustive]
pub struct CfgTmode2 {
    /// How it knows it.
    pub mode: SurveyMode,
    /// The signals that timing uses.
    pub band: TimingBand,
    /// What watches the antenna.
    pub antenna_detection: AntennaDetection,
    /// The system that times the receiver.
    pub source: PulseSource,
    /// ECEF X of a fixed position, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub x: i32,
    /// ECEF Y of a fixed position, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub y: i32,
    /// ECEF Z of a fixed position, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub z: i32,
    /// The estimated error of that position, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub accuracy: u32,
    /// The least seconds of a survey.
    #[gnss(unit = "s", typical = 600)]
    pub survey_duration: u32,
    /// The error that ends a survey, in metres.
    #[gnss(scale = 0.001, unit = "m")]
    pub survey_accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
