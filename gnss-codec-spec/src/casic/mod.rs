//! The binary protocol of CASIC receivers, such as the Quectel L76K, the AT6558 and the ATGM336H.
//!
//! A receiver answers a setting with [`AckAck`] or [`AckNack`], and a poll with the message and then [`AckAck`].

mod ack;
mod aid;
mod cfg;
mod codes;
mod effects;
mod ephemeris;
mod mon;
mod nav;
mod poll;
mod readings;
mod rxm;
mod sky;
mod time;
mod v6;
mod writer;

pub use self::{
    ack::*, aid::*, cfg::*, codes::*, ephemeris::*, mon::*, nav::*, poll::*, rxm::*, sky::*, time::*, v6::*, writer::*,
};
pub use crate::at6558::*;

/// What answers every command. A poll gets its report first.
const ACKNOWLEDGED: crate::Replies = crate::Replies::NONE.accepted_by("ACK-ACK").refused_by("ACK-NACK").naming_ids();

crate::message::protocol! {
    /// Any binary CASIC message.
    Casic {
        NavStatus, NavDop, NavSol, NavPv, NavTimeUtc, NavClock, NavGpsInfo, NavBdsInfo, NavGlnInfo, TimTp,
        RxmMeasx, RxmSvpos, AckNack, AckAck,
        CfgPrt, CfgMsg, CfgRst, CfgTp, CfgRate, CfgCfg, CfgTmode, CfgNavx, CfgGroup,
        MsgBdsUtc, MsgBdsIon, MsgBdsEph, MsgGpsUtc, MsgGpsIon, MsgGpsEph, MsgGlnEph, MonVer, MonHw, AidIni, AidHui,
        NavStatusPoll, NavDopPoll, NavSolPoll, NavPvPoll, NavTimeUtcPoll, NavClockPoll, NavGpsInfoPoll,
        NavBdsInfoPoll, NavGlnInfoPoll, TimTpPoll, RxmMeasxPoll, RxmSvposPoll,
        CfgPrtPoll, CfgMsgPoll, CfgRstPoll, CfgTpPoll, CfgRatePoll, CfgCfgPoll, CfgTmodePoll, CfgNavxPoll,
        CfgGroupPoll, MsgBdsUtcPoll, MsgBdsIonPoll, MsgBdsEphPoll, MsgGpsUtcPoll, MsgGpsIonPoll, MsgGpsEphPoll,
        MsgGlnEphPoll, MonVerPoll, MonHwPoll, AidIniPoll, AidHuiPoll,
        Nav2Status, Nav2Dop, Nav2Sol, Nav2Pvh, Nav2Sat, Nav2TimeUtc, Nav2Sig, Nav2Clk, Nav2Rvt, Nav2Rtc, Tim2Tpx,
        Tim2TimeGps, Tim2TimeBds, Tim2TimeGln, Tim2TimeGal, Tim2TimeIrn, Tim2TimePos, Tim2Ls, Tim2Ly, Tim2Tcxo,
        Rxm2Measx, Rxm2Svpos, Rxm2Sfrbx, Rxm2Svp, CfgNavLimit, CfgNavBand, CfgTmode2, CfgNavLimitPoll, CfgNavBandPoll,
        CfgTmode2Poll,
    }
}

impl Casic {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::MonVer(_))
    }
}
