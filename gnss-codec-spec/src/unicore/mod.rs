//! The text messages of Unicore UFirebird II receivers: UC6580, UM670A, UM680A and UM681A.
//!
//! A setting has one type for the command and for the receiver's report of it, and a query type that asks for that
//! report. A command needs every field but those that the manual calls optional, where absence leaves the setting as
//! it is. The receiver answers a command with [`Okay`] or [`Fail`]. The binary messages are in `rtcm::unicore`.

mod aiding;
mod banner;
mod effects;
mod fusion;
mod general;
mod inertial;
mod notice;
mod output;
mod port;
mod query;
mod readings;
mod receiver;
mod status;

pub use self::{
    aiding::*, banner::*, fusion::*, general::*, inertial::*, notice::*, output::*, port::*, query::*, receiver::*,
    status::*,
};
pub use crate::ufirebird::*;

/// What answers a command. Neither says which, so commands go one at a time.
const ACKNOWLEDGED: crate::Replies = crate::Replies::NONE.accepted_by("OK").refused_by("FAIL");

crate::message::protocol! {
    /// Any text message of a Unicore receiver.
    Unicore {
        GyoAcc, SnrStat, NavAtt, ImuRaw, InsPva, ImuVeh, InstallQuery, Install, MapFb, OdoData,
        PdtInfoQuery, PdtInfo, ProductInfoQuery, ProductInfo, Reset, Okay, Fail, CfgSave, CfgClr, CfgFwCheck,
        CfgPrtQuery, CfgPrt, CfgMsgQuery, CfgMsg, CfgLogList, LogList, CfgNmeaQuery, CfgNmea,
        CfgDopQuery, CfgDop, CfgMsmQuery, CfgMsm, CfgNavQuery, CfgNav, CfgSysQuery, CfgSys, CfgGeoidQuery, CfgGeoid,
        CfgTpQuery, CfgTp, CfgRtkQuery, CfgRtk, CfgMskQuery, CfgMsk, CfgKiloWeekQuery, CfgKiloWeek,
        CfgLeapSecQuery, CfgLeapSec, CfgDynQuery, CfgDyn, AidTime, AidPos, AidInfoQuery, AidInfo,
        CfgOdoFwdQuery, CfgOdoFwd, CfgInsQuery, CfgIns, CfgImuMeasQuery, CfgImuMeas, CfgRotatQuery, CfgRotat,
        CfgCogQuery, CfgCog, CfgNmeaModeQuery, CfgNmeaMode, CfgGlArmQuery, CfgGlArm, CfgIlArmQuery, CfgIlArm,
        AntStat, CwOut, LsfQuery, Lsf, PnavMsg, Qzqsm, EnvInfo,
    }
}

impl Unicore {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::PdtInfo(_) | Self::ProductInfo(_))
    }
}
