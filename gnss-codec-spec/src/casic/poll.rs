//! Polls: an empty payload asks for the message with that class and id.

use crate::{BinarySpelling, Codec};

macro_rules! polls {
    ($($poll:ident: $name:tt ($class:tt, $id:tt) $($example:literal)?,)*) => {$(
        #[doc = concat!("Asks for ", $name, ".")]
        #[derive(Debug, Clone, Codec)]
        #[gnss(casic($class, $id), name = $name, query, size = 0, $(example = $example)?)]
        #[gnss(replies = crate::casic::ACKNOWLEDGED)]
        #[gnss(source = "Quectel L76K manual, section 3.1", products = "AT6558 family, L76K")]
        #[non_exhaustive]
        pub struct $poll {
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

polls! {
    NavStatusPoll: "NAV-STATUS" (0x01, 0x00),
    NavDopPoll: "NAV-DOP" (0x01, 0x01),
    NavSolPoll: "NAV-SOL" (0x01, 0x02),
    NavPvPoll: "NAV-PV" (0x01, 0x03),
    NavTimeUtcPoll: "NAV-TIMEUTC" (0x01, 0x10),
    NavClockPoll: "NAV-CLOCK" (0x01, 0x11),
    NavGpsInfoPoll: "NAV-GPSINFO" (0x01, 0x20),
    NavBdsInfoPoll: "NAV-BDSINFO" (0x01, 0x21),
    NavGlnInfoPoll: "NAV-GLNINFO" (0x01, 0x22),
    TimTpPoll: "TIM-TP" (0x02, 0x00),
    RxmMeasxPoll: "RXM-MEASX" (0x03, 0x10),
    RxmSvposPoll: "RXM-SVPOS" (0x03, 0x11),
    CfgPrtPoll: "CFG-PRT" (0x06, 0x00) "bace0000060000000600",
    CfgMsgPoll: "CFG-MSG" (0x06, 0x01) "bace0000060100000601",
    CfgRstPoll: "CFG-RST" (0x06, 0x02),
    CfgTpPoll: "CFG-TP" (0x06, 0x03),
    CfgRatePoll: "CFG-RATE" (0x06, 0x04) "bace0000060400000604",
    CfgCfgPoll: "CFG-CFG" (0x06, 0x05),
    CfgTmodePoll: "CFG-TMODE" (0x06, 0x06),
    CfgNavxPoll: "CFG-NAVX" (0x06, 0x07),
    CfgGroupPoll: "CFG-GROUP" (0x06, 0x08),
    CfgNavLimitPoll: "CFG-NAVLIMIT" (0x06, 0x0A),
    CfgNavBandPoll: "CFG-NAVBAND" (0x06, 0x0F),
    CfgTmode2Poll: "CFG-TMODE2" (0x06, 0x16),
    MsgBdsUtcPoll: "MSG-BDSUTC" (0x08, 0x00),
    MsgBdsIonPoll: "MSG-BDSION" (0x08, 0x01),
    MsgBdsEphPoll: "MSG-BDSEPH" (0x08, 0x02),
    MsgGpsUtcPoll: "MSG-GPSUTC" (0x08, 0x05),
    MsgGpsIonPoll: "MSG-GPSION" (0x08, 0x06),
    MsgGpsEphPoll: "MSG-GPSEPH" (0x08, 0x07),
    MsgGlnEphPoll: "MSG-GLNEPH" (0x08, 0x08),
    MonVerPoll: "MON-VER" (0x0A, 0x04),
    MonHwPoll: "MON-HW" (0x0A, 0x09),
    AidIniPoll: "AID-INI" (0x0B, 0x01),
    AidHuiPoll: "AID-HUI" (0x0B, 0x03),
}
