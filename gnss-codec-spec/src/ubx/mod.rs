//! The binary protocol of u-blox receivers, and their `$PUBX` sentences.
//!
//! ```
//! use gnss_codec::{Codec, ubx::CfgRate};
//!
//! let frame = CfgRate::new().with_interval(200).to_vec()?;
//! assert_eq!(frame, b"\xB5\x62\x06\x08\x06\x00\xC8\x00\x01\x00\x01\x00\xDE\x6A");
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod aid;
mod cfg;
mod codes;
mod effects;
mod ephemeris;
mod fix;
mod fusion;
mod id;
mod info;
pub mod keys;
mod monitor;
mod poll;
mod precise;
mod pubx;
mod pvt;
mod quality;
mod raw;
mod readings;
mod sensors;
mod settings;
mod setup;
mod sky;
mod time;
mod writer;

pub use self::{
    aid::*, cfg::*, codes::*, ephemeris::*, fix::*, fusion::*, id::*, info::*, monitor::*, poll::*, precise::*,
    pubx::*, pvt::*, quality::*, raw::*, sensors::*, setup::*, sky::*, time::*, writer::*,
};

/// What answers the class CFG. Other polls get their report alone.
const ACKNOWLEDGED: crate::Replies = crate::Replies::NONE.accepted_by("ACK-ACK").refused_by("ACK-NAK").naming_ids();

/// What answers the class MGA, once the receiver is set to acknowledge aiding. It names no class, so it
/// is matched by its order.
const AIDING_ACKNOWLEDGED: crate::Replies =
    crate::Replies::NONE.accepted_by("MGA-ACK-DATA0 accepted=1").refused_by("MGA-ACK-DATA0");

crate::message::protocol! {
    /// Any message of a u-blox receiver. A query comes before the sentence that it asks for.
    Ubx {
        NavPvt, NavPvtV14, NavPosLlh, NavPosEcef, NavVelNed, NavVelEcef, NavSol, NavStatus, NavDop, NavAtt, NavEoe,
        NavHpPosLlh, NavHpPosEcef, NavRelPosNedV0, NavRelPosNed, NavSvin, NavClock, NavTimeGps, NavTimeUtc, NavTimeLs,
        TimTp, NavSat, NavSig, NavSvInfo, RxmRawx, RxmSfrbx, EsfMeas, EsfStatus, AckNak, AckAck, MonVer, InfError,
        InfWarning, InfNotice, InfTest, InfDebug, CfgMsgPoll, CfgMsg, CfgRate, CfgPrtPoll, CfgPrt, CfgRst, CfgCfg,
        CfgValSet, CfgValGetPoll, CfgValGet, NavPvtPoll, NavPosLlhPoll, NavPosEcefPoll, NavVelNedPoll, NavVelEcefPoll,
        NavSolPoll, NavStatusPoll, NavDopPoll, NavAttPoll, NavHpPosLlhPoll, NavHpPosEcefPoll, NavRelPosNedPoll,
        NavSvinPoll, NavClockPoll, NavTimeGpsPoll, NavTimeUtcPoll, NavTimeLsPoll, TimTpPoll, NavSatPoll, NavSigPoll,
        NavSvInfoPoll, RxmRawxPoll, EsfStatusPoll, MonVerPoll, CfgRatePoll, Pubx00Query, Pubx00, Pubx03Query, Pubx03,
        Pubx04Query, Pubx04, Pubx40, Pubx41, NavPvat, NavCov, NavEell, NavSbas, NavOrb, NavTimeBds, NavTimeGal,
        NavTimeGlo, NavTimeQzss, NavTimeNavic, TimSvin, HnrPvt, HnrAtt, HnrIns, EsfRaw, EsfIns, EsfAlg, RxmRaw, RxmSfrb,
        RxmMeasx, RxmRtcm, MonHw, MonRf, MonComms, AidEphPoll, AidEph, AidAlmPoll, AidAlm, MgaGpsEph, MgaGalEph,
        MgaBdsEph, MgaGloEph, MgaQzssEph, MgaIniPosXyz, MgaIniPosLlh, MgaIniTimeUtc, MgaAckData0, CfgGnss, CfgNav5,
        CfgSbas, CfgTp5Poll, CfgTp5, CfgTmode3, MonHwPoll, MonRfPoll, MonCommsPoll, CfgGnssPoll, CfgNav5Poll,
        CfgSbasPoll, CfgTmode3Poll,
    }
}

impl Ubx {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(
            self,
            Self::MonVer(_)
                | Self::InfError(_)
                | Self::InfWarning(_)
                | Self::InfNotice(_)
                | Self::InfTest(_)
                | Self::InfDebug(_)
        )
    }
}
