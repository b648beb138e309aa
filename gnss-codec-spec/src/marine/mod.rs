//! The sentences of boats and ships: instruments, routes, radar, AIS and tag blocks, with the rarer standard sentences
//! and Garmin's. Their protocol is `nmea`.
//!
//! Any field may be empty, so every one is an `Option`.
//!
//! ```
//! use gnss_codec::{events, marine::{TagBlock, Vdm}};
//!
//! let line = b"\\s:b:2,c:1364272372*57\\!AIVDM,1,1,,B,402=481uaUcf;OQ55JS9ITi025Jp,0*2B\r\n";
//! let frames: Vec<_> = events(line).filter_map(|event| event.frame()).collect();
//! assert_eq!(frames[0].decode::<TagBlock>()?.time, Some(1_364_272_372));
//! assert_eq!(frames[1].decode::<Vdm>()?.payload.as_deref(), Some("402=481uaUcf;OQ55JS9ITi025Jp"));
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod ais;
mod codes;
mod garmin;
mod radar;
mod radio;
mod route;
mod tags;
mod vessel;
mod weather;

pub use self::{ais::*, codes::*, garmin::*, radar::*, radio::*, route::*, tags::*, vessel::*, weather::*};

crate::message::protocol! {
    /// Any marine sentence.
    Marine {
        Mwv, Mwd, Vwr, Vwt, Mtw, Mta, Mmb, Mda, Xdr, Hdg, Hdm, Hsc, Rot, Rsa, Rpm, Vhw, Vlw, Vbw, Vdr, Vpw, Osd, Dpt,
        Dbt, Dbk, Dbs, Rmb, Xte, Bod, Bww, Wnc, Bwc, Bwr, Wcv, Wpl, Rte, Aam, Apa, Apb, Zfo, Ztg, Ttm, Tll, Mss, Msk,
        Rma, Glc, Alm, Rlm, Stn, Vdm, Vdo, Ssd, Vsd, TagBlock, Pgrme, Pgrmz, Pgrmm,
    }
}
