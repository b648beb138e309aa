//! The sentences of Quectel modules, and of other receivers with a chip of MediaTek or Airoha.
//!
//! | Sentences | Receivers |
//! |---|---|
//! | `$PMTK` | Those with a MediaTek chip, such as the L70, L76, L80, L86 and PA1010D |
//! | `$PAIR` | Those with an Airoha chip, such as the LC26G, LC29H, LC76G and LC86G |
//! | `$PQTM` | The LG290P and LG580P. The LC29H has some of them |
//!
//! ```
//! use gnss_codec::{Codec, quectel::Pair050};
//!
//! assert_eq!(Pair050::new().with_interval(1000).to_vec()?, b"$PAIR050,1000*12\r\n");
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod effects;
mod framing;
mod pair;
mod pmtk;
mod pqtm;
mod readings;
mod replies;
mod solution;
mod templates;

pub use self::{framing::*, pair::*, pmtk::*, pqtm::*, replies::*, solution::*};

crate::message::protocol! {
    /// Any `$PMTK`, `$PAIR` or `$PQTM` sentence. A query comes before the report of its address, and a sentence with
    /// more keywords before one with fewer.
    Quectel {
        PqtmPvt, PqtmEpe, PqtmDop, PqtmEoe,
        PqtmCfgFixRate, PqtmCfgFixRateQuery, PqtmCfgFixRateOk, PqtmCfgFixRateError,
        PqtmCfgUartPort, PqtmCfgUart, PqtmCfgUartQuery, PqtmCfgUartOk, PqtmCfgUartError,
        PqtmCfgMsgRatePort, PqtmCfgMsgRatePortQuery, PqtmCfgMsgRatePortOk,
        PqtmCfgMsgRate, PqtmCfgMsgRateQuery, PqtmCfgMsgRateOk, PqtmCfgMsgRateError,
        PqtmCfgCnst, PqtmCfgCnstQuery, PqtmCfgCnstOk, PqtmCfgCnstError,
        PqtmCfgRcvrMode, PqtmCfgRcvrModeQuery, PqtmCfgRcvrModeOk, PqtmCfgRcvrModeError,
        PqtmCfgSvin, PqtmCfgSvinQuery, PqtmCfgSvinOk, PqtmCfgSvinError,
        PqtmSaveParOk, PqtmSaveParError, PqtmSavePar, PqtmHot, PqtmWarm, PqtmCold, PqtmSrr, PqtmVerNoQuery, PqtmVerNo,
        Pair001, Pair004, Pair005, Pair006, Pair007, Pair050, Pair051Query, Pair051, Pair062, Pair063Query, Pair063,
        Pair066, Pair067Query, Pair067, Pair432, Pair433Query, Pair433, Pair434, Pair435Query, Pair435, Pair513,
        Pair864, Pair865Query, Pair865,
        Pmtk001, Pmtk101, Pmtk102, Pmtk103, Pmtk104, Pmtk220, Pmtk251, Pmtk314Default, Pmtk314, Pmtk353, Pmtk400,
        Pmtk414, Pmtk500, Pmtk514, Pmtk605, Pmtk705,
    }
}

impl Quectel {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::PqtmVerNo(_) | Self::Pmtk705(_))
    }
}
