//! Polls: an empty payload asks for the message with that class and id.

use crate::framing::UBX;
use crate::{BinarySpelling, Codec};

macro_rules! polls {
    ($($poll:ident: $name:tt ($class:tt, $id:tt) $($replies:path)?,)*) => {$(
        #[doc = concat!("Asks for ", $name, ".")]
        #[derive(Debug, Clone, Codec)]
        #[gnss(framing = UBX, id($class, $id), name = $name, query, size = 0, $(replies = $replies)?)]
        #[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
        #[non_exhaustive]
        pub struct $poll {
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

polls! {
    NavPvtPoll: "NAV-PVT" (0x01, 0x07),
    NavPosLlhPoll: "NAV-POSLLH" (0x01, 0x02),
    NavPosEcefPoll: "NAV-POSECEF" (0x01, 0x01),
    NavVelNedPoll: "NAV-VELNED" (0x01, 0x12),
    NavVelEcefPoll: "NAV-VELECEF" (0x01, 0x11),
    NavSolPoll: "NAV-SOL" (0x01, 0x06),
    NavStatusPoll: "NAV-STATUS" (0x01, 0x03),
    NavDopPoll: "NAV-DOP" (0x01, 0x04),
    NavAttPoll: "NAV-ATT" (0x01, 0x05),
    NavHpPosLlhPoll: "NAV-HPPOSLLH" (0x01, 0x14),
    NavHpPosEcefPoll: "NAV-HPPOSECEF" (0x01, 0x13),
    NavRelPosNedPoll: "NAV-RELPOSNED" (0x01, 0x3C),
    NavSvinPoll: "NAV-SVIN" (0x01, 0x3B),
    NavClockPoll: "NAV-CLOCK" (0x01, 0x22),
    NavTimeGpsPoll: "NAV-TIMEGPS" (0x01, 0x20),
    NavTimeUtcPoll: "NAV-TIMEUTC" (0x01, 0x21),
    NavTimeLsPoll: "NAV-TIMELS" (0x01, 0x26),
    TimTpPoll: "TIM-TP" (0x0D, 0x01),
    NavSatPoll: "NAV-SAT" (0x01, 0x35),
    NavSigPoll: "NAV-SIG" (0x01, 0x43),
    NavSvInfoPoll: "NAV-SVINFO" (0x01, 0x30),
    RxmRawxPoll: "RXM-RAWX" (0x02, 0x15),
    EsfStatusPoll: "ESF-STATUS" (0x10, 0x10),
    MonVerPoll: "MON-VER" (0x0A, 0x04),
    CfgRatePoll: "CFG-RATE" (0x06, 0x08) super::ACKNOWLEDGED,
    MonHwPoll: "MON-HW" (0x0A, 0x09),
    MonRfPoll: "MON-RF" (0x0A, 0x38),
    MonCommsPoll: "MON-COMMS" (0x0A, 0x36),
    CfgGnssPoll: "CFG-GNSS" (0x06, 0x3E) super::ACKNOWLEDGED,
    CfgNav5Poll: "CFG-NAV5" (0x06, 0x24) super::ACKNOWLEDGED,
    CfgSbasPoll: "CFG-SBAS" (0x06, 0x16) super::ACKNOWLEDGED,
    CfgTmode3Poll: "CFG-TMODE3" (0x06, 0x71) super::ACKNOWLEDGED,
}
