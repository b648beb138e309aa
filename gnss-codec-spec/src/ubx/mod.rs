//! The binary protocol of u-blox receivers, and their `$PUBX` sentences.
//!
//! ```
//! use gnss_codec::{Codec, ubx::CfgRate};
//!
//! let frame = CfgRate::new().with_interval(200).to_vec()?;
//! assert_eq!(frame, b"\xB5\x62\x06\x08\x06\x00\xC8\x00\x01\x00\x01\x00\xDE\x6A");
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod cfg;
mod codes;
mod effects;
mod fix;
mod id;
mod info;
mod poll;
mod precise;
mod pubx;
mod pvt;
mod readings;
mod sensors;
mod sky;
mod time;
mod writer;

pub use self::{
    cfg::*, codes::*, fix::*, id::*, info::*, poll::*, precise::*, pubx::*, pvt::*, sensors::*, sky::*, time::*,
    writer::*,
};

/// What answers the class CFG. Other polls get their report alone.
const ACKNOWLEDGED: crate::Replies = crate::Replies::NONE.accepted_by("ACK-ACK").refused_by("ACK-NAK").naming_ids();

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
        Pubx04Query, Pubx04, Pubx40, Pubx41,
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
