//! The logs of NovAtel's OEM receivers.
//!
//! A log has a binary form, such as [`BestPosB`], and an ASCII form, such as [`BestPosA`]. An enumeration is a code in
//! the first and a word in the second, and the code's `from_word` turns one into the other.
//!
//! ```
//! use gnss_codec::novatel::PositionType;
//!
//! assert_eq!(PositionType::from_word("NARROW_INT"), Some(PositionType::NARROW_INT));
//! ```

mod attitude;
mod codes;
mod framing;
mod header;
mod position;
mod readings;
mod receiver;

pub use self::{attitude::*, codes::*, framing::*, header::*, position::*, receiver::*};
pub use crate::oem::{ClockStatus, Datum, SolutionStatus, UtcStatus};

crate::message::protocol! {
    /// Any log of a NovAtel receiver.
    Novatel {
        BestPosB, BestPosA, PsrPosB, PsrPosA, BestVelB, BestVelA, BestXyzB, BestXyzA, BestUtmB, BestUtmA, Heading2B,
        Heading2A, InsPvaB, InsPvaA, InsPvaSB, InsPvaSA, InsPvaXB, InsPvaXA, TimeB, TimeA, VersionB, VersionA,
    }
}

impl Novatel {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::VersionB(_) | Self::VersionA(_))
    }
}
