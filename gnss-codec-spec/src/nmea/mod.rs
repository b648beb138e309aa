//! Standard NMEA 0183 sentences, versions 2.x to 4.11, from any talker.
//!
//! Any field may be empty, so every one is an `Option`.

mod codes;
mod fix;
mod other;
mod quality;
mod readings;
mod signals;
mod sky;
mod writer;

pub use self::codes::*;
pub use self::fix::*;
pub use self::other::*;
pub use self::quality::*;
pub use self::signals::*;
pub use self::sky::*;
pub use self::writer::write_epoch;

crate::message::protocol! {
    /// Any standard sentence.
    Nmea { Gsv, Gsa, Gga, Rmc, Gll, Vtg, Zda, Txt, Gst, Gbs, Gns, Grs, Dtm, Hdt, Ths }
}

impl Nmea {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::Txt(_))
    }
}
