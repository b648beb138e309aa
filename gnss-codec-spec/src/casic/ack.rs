//! Acknowledgements, and the ids that they name.

use crate::framing::CASIC;
use crate::{BinarySpelling, Codec};

const fn id(class: u8, id: u8) -> u16 {
    u16::from_le_bytes([class, id])
}

crate::named::code! {
    /// A message's class in the low byte, and its id in the high byte.
    pub struct MessageId(u16) {
        /// NAV-STATUS.
        NAV_STATUS = id(0x01, 0x00),
        /// NAV-DOP.
        NAV_DOP = id(0x01, 0x01),
        /// NAV-SOL.
        NAV_SOL = id(0x01, 0x02),
        /// NAV-PV.
        NAV_PV = id(0x01, 0x03),
        /// NAV-TIMEUTC.
        NAV_TIMEUTC = id(0x01, 0x10),
        /// NAV-CLOCK.
        NAV_CLOCK = id(0x01, 0x11),
        /// NAV-GPSINFO.
        NAV_GPSINFO = id(0x01, 0x20),
        /// NAV-BDSINFO.
        NAV_BDSINFO = id(0x01, 0x21),
        /// NAV-GLNINFO.
        NAV_GLNINFO = id(0x01, 0x22),
        /// TIM-TP.
        TIM_TP = id(0x02, 0x00),
        /// RXM-MEASX.
        RXM_MEASX = id(0x03, 0x10),
        /// RXM-SVPOS.
        RXM_SVPOS = id(0x03, 0x11),
        /// CFG-PRT.
        CFG_PRT = id(0x06, 0x00),
        /// CFG-MSG.
        CFG_MSG = id(0x06, 0x01),
        /// CFG-RST.
        CFG_RST = id(0x06, 0x02),
        /// CFG-TP.
        CFG_TP = id(0x06, 0x03),
        /// CFG-RATE.
        CFG_RATE = id(0x06, 0x04),
        /// CFG-CFG.
        CFG_CFG = id(0x06, 0x05),
        /// CFG-TMODE.
        CFG_TMODE = id(0x06, 0x06),
        /// CFG-NAVX.
        CFG_NAVX = id(0x06, 0x07),
        /// CFG-GROUP.
        CFG_GROUP = id(0x06, 0x08),
        /// MSG-BDSUTC.
        MSG_BDSUTC = id(0x08, 0x00),
        /// MSG-BDSION.
        MSG_BDSION = id(0x08, 0x01),
        /// MSG-BDSEPH.
        MSG_BDSEPH = id(0x08, 0x02),
        /// MSG-GPSUTC.
        MSG_GPSUTC = id(0x08, 0x05),
        /// MSG-GPSION.
        MSG_GPSION = id(0x08, 0x06),
        /// MSG-GPSEPH.
        MSG_GPSEPH = id(0x08, 0x07),
        /// MSG-GLNEPH.
        MSG_GLNEPH = id(0x08, 0x08),
        /// MON-VER.
        MON_VER = id(0x0A, 0x04),
        /// MON-HW.
        MON_HW = id(0x0A, 0x09),
        /// AID-INI.
        AID_INI = id(0x0B, 0x01),
        /// AID-HUI.
        AID_HUI = id(0x0B, 0x03),
        /// CFG-NAVLIMIT.
        CFG_NAVLIMIT = id(0x06, 0x0A),
        /// CFG-NAVBAND.
        CFG_NAVBAND = id(0x06, 0x0F),
        /// CFG-TMODE2.
        CFG_TMODE2 = id(0x06, 0x16),
        /// NAV2-STATUS.
        NAV2_STATUS = id(0x11, 0x00),
        /// NAV2-DOP.
        NAV2_DOP = id(0x11, 0x01),
        /// NAV2-SOL.
        NAV2_SOL = id(0x11, 0x02),
        /// NAV2-PVH.
        NAV2_PVH = id(0x11, 0x03),
        /// NAV2-SAT.
        NAV2_SAT = id(0x11, 0x04),
        /// NAV2-TIMEUTC.
        NAV2_TIMEUTC = id(0x11, 0x05),
        /// NAV2-SIG.
        NAV2_SIG = id(0x11, 0x06),
        /// NAV2-CLK.
        NAV2_CLK = id(0x11, 0x07),
        /// NAV2-RVT.
        NAV2_RVT = id(0x11, 0x08),
        /// NAV2-RTC.
        NAV2_RTC = id(0x11, 0x09),
        /// TIM2-TPX.
        TIM2_TPX = id(0x12, 0x00),
        /// TIM2-TIMEGPS.
        TIM2_TIMEGPS = id(0x12, 0x01),
        /// TIM2-TIMEBDS.
        TIM2_TIMEBDS = id(0x12, 0x02),
        /// TIM2-TIMEGLN.
        TIM2_TIMEGLN = id(0x12, 0x03),
        /// TIM2-TIMEGAL.
        TIM2_TIMEGAL = id(0x12, 0x04),
        /// TIM2-TIMEIRN.
        TIM2_TIMEIRN = id(0x12, 0x05),
        /// TIM2-TIMEPOS.
        TIM2_TIMEPOS = id(0x12, 0x06),
        /// TIM2-LS.
        TIM2_LS = id(0x12, 0x07),
        /// TIM2-LY.
        TIM2_LY = id(0x12, 0x08),
        /// TIM2-TCXO.
        TIM2_TCXO = id(0x12, 0x09),
        /// RXM2-MEASX.
        RXM2_MEASX = id(0x13, 0x00),
        /// RXM2-SVPOS.
        RXM2_SVPOS = id(0x13, 0x01),
        /// RXM2-SFRBX.
        RXM2_SFRBX = id(0x13, 0x06),
        /// RXM2-SVP.
        RXM2_SVP = id(0x13, 0x0A),
        /// The GGA sentence.
        NMEA_GGA = id(0x4E, 0x00),
        /// The GLL sentence.
        NMEA_GLL = id(0x4E, 0x01),
        /// The GSA sentence.
        NMEA_GSA = id(0x4E, 0x02),
        /// The GSV sentence.
        NMEA_GSV = id(0x4E, 0x03),
        /// The RMC sentence.
        NMEA_RMC = id(0x4E, 0x04),
        /// The VTG sentence.
        NMEA_VTG = id(0x4E, 0x05),
        /// The GST sentence.
        NMEA_GST = id(0x4E, 0x07),
        /// The ZDA sentence.
        NMEA_ZDA = id(0x4E, 0x08),
        /// The DHV sentence.
        NMEA_DHV = id(0x4E, 0x0D),
        /// The TXT sentence.
        NMEA_TXT = id(0x4E, 0x11),
    }
}

impl MessageId {
    /// Any class and id.
    pub const fn new(class: u8, number: u8) -> Self {
        Self(id(class, number))
    }

    /// The class and id of a CASIC message, so that its acknowledgement can be recognised.
    ///
    /// ```
    /// use gnss_codec::casic::{CfgRate, MessageId};
    ///
    /// assert_eq!(MessageId::of(&CfgRate::new()), Some(MessageId::CFG_RATE));
    /// ```
    pub fn of(message: &impl Codec) -> Option<Self> {
        let id = message.schema().id;
        (id.tag == CASIC.tag).then(|| Self::new((id.key >> 8) as u8, id.key as u8))
    }

    /// The class.
    pub const fn class(self) -> u8 {
        self.0.to_le_bytes()[0]
    }

    /// The id within the class.
    pub const fn id(self) -> u8 {
        self.0.to_le_bytes()[1]
    }
}

/// ACK-NACK: the receiver refused a message.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x05, 0x00), name = "ACK-NACK", size = 4)]
#[gnss(source = "Quectel L76K manual, section 3.2.1.1", products = "L76K, L26K")]
#[non_exhaustive]
pub struct AckNack {
    /// The message that it refused.
    pub message: MessageId,
    #[gnss(reserved)]
    reserved: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// ACK-ACK: the receiver took a message.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x05, 0x01), name = "ACK-ACK", size = 4)]
#[gnss(source = "Quectel L76K manual, section 3.2.1.2", products = "L76K, L26K")]
#[gnss(example = "bace04000501060000000a000501")]
#[gnss(example = "bace04000501060100000a010501")]
#[gnss(example = "bace04000501060200000a020501")]
#[gnss(example = "bace04000501060400000a040501")]
#[non_exhaustive]
pub struct AckAck {
    /// The message that it took.
    pub message: MessageId,
    #[gnss(reserved)]
    reserved: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
