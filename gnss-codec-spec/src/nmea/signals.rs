//! The system and signal ids of NMEA 4.1 and later, as the vendors' manuals give them.

use super::Gsv;
use crate::Talker;

crate::named::code! {
    /// A satellite system.
    pub struct SystemId(u8) {
        /// GPS.
        GPS = 1,
        /// GLONASS.
        GLONASS = 2,
        /// Galileo.
        GALILEO = 3,
        /// BeiDou.
        BEIDOU = 4,
        /// QZSS.
        QZSS = 5,
        /// NavIC.
        NAVIC = 6,
    }

    /// The signal ids of GPS.
    pub struct GpsSignal(u8) {
        /// Every signal.
        ALL = 0,
        /// L1 C/A.
        L1_CA = 1,
        /// L1 P(Y).
        L1_PY = 2,
        /// L1 M.
        L1_M = 3,
        /// L2 P(Y).
        L2_PY = 4,
        /// L2C-M.
        L2C_M = 5,
        /// L2C-L.
        L2C_L = 6,
        /// L5-I.
        L5_I = 7,
        /// L5-Q.
        L5_Q = 8,
    }

    /// The signal ids of GLONASS.
    pub struct GlonassSignal(u8) {
        /// Every signal.
        ALL = 0,
        /// G1 C/A.
        G1_CA = 1,
        /// G1 P.
        G1_P = 2,
        /// G2 C/A.
        G2_CA = 3,
        /// G2 P.
        G2_P = 4,
    }

    /// The signal ids of Galileo.
    pub struct GalileoSignal(u8) {
        /// Every signal.
        ALL = 0,
        /// E5a.
        E5A = 1,
        /// E5b.
        E5B = 2,
        /// E5a and E5b together.
        E5_AB = 3,
        /// E6-A.
        E6_A = 4,
        /// E6-BC.
        E6_BC = 5,
        /// E1-A.
        E1_A = 6,
        /// E1-BC.
        E1_BC = 7,
    }

    /// The signal ids of BeiDou.
    pub struct BeidouSignal(u8) {
        /// Every signal.
        ALL = 0,
        /// B1I.
        B1I = 1,
        /// B1Q.
        B1Q = 2,
        /// B1C. UCCHIP uses it for B2I too.
        B1C = 3,
        /// B1A.
        B1A = 4,
        /// B2a.
        B2A = 5,
        /// B2b.
        B2B = 6,
        /// B3I.
        B3I = 8,
        /// B2I.
        B2I = 11,
    }

    /// The signal ids of QZSS.
    pub struct QzssSignal(u8) {
        /// Every signal.
        ALL = 0,
        /// L1 C/A.
        L1_CA = 1,
        /// The data of L1C.
        L1C_D = 2,
        /// The pilot of L1C.
        L1C_P = 3,
        /// L1S.
        L1S = 4,
        /// L2C-M.
        L2C_M = 5,
        /// L2C-L.
        L2C_L = 6,
        /// L5-I.
        L5_I = 7,
        /// L5-Q.
        L5_Q = 8,
    }

    /// The signal ids of NavIC.
    pub struct NavicSignal(u8) {
        /// Every signal.
        ALL = 0,
        /// The open signal on L5.
        L5_SPS = 1,
    }
}

impl SystemId {
    /// The system that a talker stands for. `GN` and unknown talkers stand for none.
    pub fn of(talker: Talker) -> Option<Self> {
        Some(match talker {
            Talker::GP => Self::GPS,
            Talker::GL => Self::GLONASS,
            Talker::GA => Self::GALILEO,
            Talker::GB | Talker::BD => Self::BEIDOU,
            Talker::GQ | Talker::QZ => Self::QZSS,
            Talker::GI => Self::NAVIC,
            _ => return None,
        })
    }

    /// The name that a signal id has in this system.
    ///
    /// ```
    /// assert_eq!(gnss_codec::nmea::SystemId::BEIDOU.signal_name(0xB), Some("b2i"));
    /// ```
    pub fn signal_name(self, signal_id: u8) -> Option<&'static str> {
        match self {
            Self::GPS => GpsSignal(signal_id).name(),
            Self::GLONASS => GlonassSignal(signal_id).name(),
            Self::GALILEO => GalileoSignal(signal_id).name(),
            Self::BEIDOU => BeidouSignal(signal_id).name(),
            Self::QZSS => QzssSignal(signal_id).name(),
            Self::NAVIC => NavicSignal(signal_id).name(),
            _ => None,
        }
    }
}

impl Gsv {
    /// The system of the satellites, where the talker says it.
    pub fn system(&self) -> Option<SystemId> {
        SystemId::of(self.talker)
    }
}
