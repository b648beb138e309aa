//! The logs, commands and replies of Unicore's UM960, UM980 and UM982.
//!
//! A log has a binary form, such as [`BestNavB`], and an ASCII form, such as [`BestNavA`]. An enumeration is a code in
//! the first and a word in the second, and the code's `from_word` turns one into the other.
//!
//! ```
//! use gnss_codec::{Codec, um98x::{LogRtcm1005, Port}};
//!
//! let line = LogRtcm1005::new().with_port([Port::COM2])?.with_period(10.0)?.to_vec()?;
//! assert_eq!(line, b"RTCM1005 COM2 10\r\n");
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod codes;
mod commands;
mod effects;
mod framing;
mod header;
mod output;
mod position;
mod readings;
mod receiver;
mod replies;
mod sky;

pub use self::{codes::*, commands::*, framing::*, header::*, output::*, position::*, receiver::*, replies::*, sky::*};
pub use crate::oem::{ClockStatus, Datum, SolutionStatus, UtcStatus};

/// What answers every command: its echo, with a response.
const ACKNOWLEDGED: crate::Replies =
    crate::Replies::NONE.accepted_by("COMMAND response=response: OK").refused_by("COMMAND").naming_keywords();

crate::message::protocol! {
    /// Any message of a UM960, UM980 or UM982. A command comes before one that has fewer keywords.
    Um98x {
        BestNavB, BestNavA, BestNavXyzB, BestNavXyzA, PvtSlnB, PvtSlnA, UniHeadingB, UniHeadingA, RecTimeB, RecTimeA,
        StaDopB, StaDopA, SatsInfoB, SatsInfoA, BestSatB, BestSatA, VersionB, VersionA, Hpr, CommandReply, Mode, Config,
        DeviceName, ModeRover, ModeBaseTime, ModeBase, ModeQuery, ConfigCom, ConfigQuery, Mask, SaveConfig, Reset,
        FactoryReset, VersionQuery, UnlogCom, Unlog, LogRtcm1005, LogRtcm1006, LogRtcm1033, LogRtcm1074, LogRtcm1077,
        LogRtcm1084, LogRtcm1087, LogRtcm1094, LogRtcm1097, LogRtcm1124, LogRtcm1127, LogGga, LogRmc, LogGsv, LogHpr,
        LogBestNavA, LogBestNavB, LogBestNavXyzA, LogBestNavXyzB, LogPvtSlnA, LogPvtSlnB, LogUniHeadingA,
        LogUniHeadingB, LogRecTimeA, LogRecTimeB, LogStaDopA, LogStaDopB, LogSatsInfoA, LogSatsInfoB, LogBestSatA,
        LogBestSatB,
    }
}

impl Um98x {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::VersionB(_) | Self::VersionA(_))
    }
}
