//! The ids that settings and acknowledgements name.

use crate::Codec;
use crate::framing::UBX;

const fn id(class: u8, id: u8) -> u16 {
    u16::from_le_bytes([class, id])
}

crate::named::code! {
    /// A message's class, in the low byte, and its id.
    pub struct MessageId(u16) {
        /// NAV-POSECEF.
        NAV_POSECEF = id(0x01, 0x01),
        /// NAV-POSLLH.
        NAV_POSLLH = id(0x01, 0x02),
        /// NAV-STATUS.
        NAV_STATUS = id(0x01, 0x03),
        /// NAV-DOP.
        NAV_DOP = id(0x01, 0x04),
        /// NAV-ATT.
        NAV_ATT = id(0x01, 0x05),
        /// NAV-SOL.
        NAV_SOL = id(0x01, 0x06),
        /// NAV-PVT.
        NAV_PVT = id(0x01, 0x07),
        /// NAV-VELECEF.
        NAV_VELECEF = id(0x01, 0x11),
        /// NAV-VELNED.
        NAV_VELNED = id(0x01, 0x12),
        /// NAV-HPPOSECEF.
        NAV_HPPOSECEF = id(0x01, 0x13),
        /// NAV-HPPOSLLH.
        NAV_HPPOSLLH = id(0x01, 0x14),
        /// NAV-PVAT.
        NAV_PVAT = id(0x01, 0x17),
        /// NAV-TIMEGPS.
        NAV_TIMEGPS = id(0x01, 0x20),
        /// NAV-TIMEUTC.
        NAV_TIMEUTC = id(0x01, 0x21),
        /// NAV-CLOCK.
        NAV_CLOCK = id(0x01, 0x22),
        /// NAV-TIMEGLO.
        NAV_TIMEGLO = id(0x01, 0x23),
        /// NAV-TIMEBDS.
        NAV_TIMEBDS = id(0x01, 0x24),
        /// NAV-TIMEGAL.
        NAV_TIMEGAL = id(0x01, 0x25),
        /// NAV-TIMELS.
        NAV_TIMELS = id(0x01, 0x26),
        /// NAV-TIMEQZSS.
        NAV_TIMEQZSS = id(0x01, 0x27),
        /// NAV-SVINFO.
        NAV_SVINFO = id(0x01, 0x30),
        /// NAV-SBAS.
        NAV_SBAS = id(0x01, 0x32),
        /// NAV-ORB.
        NAV_ORB = id(0x01, 0x34),
        /// NAV-SAT.
        NAV_SAT = id(0x01, 0x35),
        /// NAV-COV.
        NAV_COV = id(0x01, 0x36),
        /// NAV-SVIN.
        NAV_SVIN = id(0x01, 0x3B),
        /// NAV-RELPOSNED.
        NAV_RELPOSNED = id(0x01, 0x3C),
        /// NAV-EELL.
        NAV_EELL = id(0x01, 0x3D),
        /// NAV-SIG.
        NAV_SIG = id(0x01, 0x43),
        /// NAV-EOE.
        NAV_EOE = id(0x01, 0x61),
        /// NAV-TIMENAVIC.
        NAV_TIMENAVIC = id(0x01, 0x63),
        /// RXM-RAW.
        RXM_RAW = id(0x02, 0x10),
        /// RXM-SFRB.
        RXM_SFRB = id(0x02, 0x11),
        /// RXM-SFRBX.
        RXM_SFRBX = id(0x02, 0x13),
        /// RXM-MEASX.
        RXM_MEASX = id(0x02, 0x14),
        /// RXM-RAWX.
        RXM_RAWX = id(0x02, 0x15),
        /// RXM-RTCM.
        RXM_RTCM = id(0x02, 0x32),
        /// INF-ERROR.
        INF_ERROR = id(0x04, 0x00),
        /// INF-WARNING.
        INF_WARNING = id(0x04, 0x01),
        /// INF-NOTICE.
        INF_NOTICE = id(0x04, 0x02),
        /// INF-TEST.
        INF_TEST = id(0x04, 0x03),
        /// INF-DEBUG.
        INF_DEBUG = id(0x04, 0x04),
        /// ACK-NAK.
        ACK_NAK = id(0x05, 0x00),
        /// ACK-ACK.
        ACK_ACK = id(0x05, 0x01),
        /// CFG-PRT.
        CFG_PRT = id(0x06, 0x00),
        /// CFG-MSG.
        CFG_MSG = id(0x06, 0x01),
        /// CFG-RST.
        CFG_RST = id(0x06, 0x04),
        /// CFG-RATE.
        CFG_RATE = id(0x06, 0x08),
        /// CFG-CFG.
        CFG_CFG = id(0x06, 0x09),
        /// CFG-SBAS.
        CFG_SBAS = id(0x06, 0x16),
        /// CFG-NAV5.
        CFG_NAV5 = id(0x06, 0x24),
        /// CFG-TP5.
        CFG_TP5 = id(0x06, 0x31),
        /// CFG-GNSS.
        CFG_GNSS = id(0x06, 0x3E),
        /// CFG-TMODE3.
        CFG_TMODE3 = id(0x06, 0x71),
        /// CFG-VALSET.
        CFG_VALSET = id(0x06, 0x8A),
        /// CFG-VALGET.
        CFG_VALGET = id(0x06, 0x8B),
        /// MON-VER.
        MON_VER = id(0x0A, 0x04),
        /// MON-HW.
        MON_HW = id(0x0A, 0x09),
        /// MON-COMMS.
        MON_COMMS = id(0x0A, 0x36),
        /// MON-RF.
        MON_RF = id(0x0A, 0x38),
        /// AID-ALM.
        AID_ALM = id(0x0B, 0x30),
        /// AID-EPH.
        AID_EPH = id(0x0B, 0x31),
        /// TIM-TP.
        TIM_TP = id(0x0D, 0x01),
        /// TIM-SVIN.
        TIM_SVIN = id(0x0D, 0x04),
        /// ESF-MEAS.
        ESF_MEAS = id(0x10, 0x02),
        /// ESF-RAW.
        ESF_RAW = id(0x10, 0x03),
        /// ESF-STATUS.
        ESF_STATUS = id(0x10, 0x10),
        /// ESF-ALG.
        ESF_ALG = id(0x10, 0x14),
        /// ESF-INS.
        ESF_INS = id(0x10, 0x15),
        /// The messages of MGA-GPS.
        MGA_GPS = id(0x13, 0x00),
        /// The messages of MGA-GAL.
        MGA_GAL = id(0x13, 0x02),
        /// The messages of MGA-BDS.
        MGA_BDS = id(0x13, 0x03),
        /// The messages of MGA-QZSS.
        MGA_QZSS = id(0x13, 0x05),
        /// The messages of MGA-GLO.
        MGA_GLO = id(0x13, 0x06),
        /// The messages of MGA-INI.
        MGA_INI = id(0x13, 0x40),
        /// The messages of MGA-ACK.
        MGA_ACK = id(0x13, 0x60),
        /// HNR-PVT.
        HNR_PVT = id(0x28, 0x00),
        /// HNR-ATT.
        HNR_ATT = id(0x28, 0x01),
        /// HNR-INS.
        HNR_INS = id(0x28, 0x02),
        /// The GGA sentence.
        NMEA_GGA = id(0xF0, 0x00),
        /// The GLL sentence.
        NMEA_GLL = id(0xF0, 0x01),
        /// The GSA sentence.
        NMEA_GSA = id(0xF0, 0x02),
        /// The GSV sentence.
        NMEA_GSV = id(0xF0, 0x03),
        /// The RMC sentence.
        NMEA_RMC = id(0xF0, 0x04),
        /// The VTG sentence.
        NMEA_VTG = id(0xF0, 0x05),
        /// The GRS sentence.
        NMEA_GRS = id(0xF0, 0x06),
        /// The GST sentence.
        NMEA_GST = id(0xF0, 0x07),
        /// The ZDA sentence.
        NMEA_ZDA = id(0xF0, 0x08),
        /// The GBS sentence.
        NMEA_GBS = id(0xF0, 0x09),
        /// The DTM sentence.
        NMEA_DTM = id(0xF0, 0x0A),
        /// The GNS sentence.
        NMEA_GNS = id(0xF0, 0x0D),
        /// The THS sentence.
        NMEA_THS = id(0xF0, 0x0E),
        /// The VLW sentence.
        NMEA_VLW = id(0xF0, 0x0F),
        /// The `$PUBX,00` sentence.
        PUBX_00 = id(0xF1, 0x00),
        /// The `$PUBX,03` sentence.
        PUBX_03 = id(0xF1, 0x03),
        /// The `$PUBX,04` sentence.
        PUBX_04 = id(0xF1, 0x04),
        /// RTCM 1005.
        RTCM_1005 = id(0xF5, 0x05),
        /// RTCM 1074.
        RTCM_1074 = id(0xF5, 0x4A),
        /// RTCM 1077.
        RTCM_1077 = id(0xF5, 0x4D),
        /// RTCM 1084.
        RTCM_1084 = id(0xF5, 0x54),
        /// RTCM 1087.
        RTCM_1087 = id(0xF5, 0x57),
        /// RTCM 1094.
        RTCM_1094 = id(0xF5, 0x5E),
        /// RTCM 1097.
        RTCM_1097 = id(0xF5, 0x61),
        /// RTCM 1124.
        RTCM_1124 = id(0xF5, 0x7C),
        /// RTCM 1127.
        RTCM_1127 = id(0xF5, 0x7F),
        /// RTCM 1230.
        RTCM_1230 = id(0xF5, 0xE6),
    }
}

impl MessageId {
    /// Any class and id.
    pub const fn new(class: u8, number: u8) -> Self {
        Self(id(class, number))
    }

    /// The class and id of a UBX message.
    ///
    /// ```
    /// use gnss_codec::ubx::{MessageId, NavPvt};
    ///
    /// assert_eq!(MessageId::of(&NavPvt::new()), Some(MessageId::new(0x01, 0x07)));
    /// ```
    pub fn of(message: &impl Codec) -> Option<Self> {
        let id = message.schema().id;
        (id.tag == UBX.tag).then(|| Self((id.key as u16).swap_bytes()))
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
