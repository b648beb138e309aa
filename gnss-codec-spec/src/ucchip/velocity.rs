//! The vendor's own report.

use crate::{Codec, Decimal, TextSpelling};

crate::named::words! {
    /// Whether a sentence's data can be used.
    pub struct Status(u8) {
        /// They can.
        VALID = "A",
        /// They cannot.
        VOID = "V",
    }
}

/// UPRMV: the velocity in three dimensions.
#[derive(Debug, Clone, Codec)]
#[gnss(ucchip = "$UPRMV")]
#[gnss(source = "UCCHIP UC8x88 manual, section 3.2, item 8", products = "UC8088, UC8188")]
#[gnss(example = "$UPRMV,A,5.150,2.551,0.121*23")]
#[non_exhaustive]
pub struct Uprmv {
    /// Whether it can be used.
    pub status: Option<Status>,
    /// The velocity eastwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_east: Option<Decimal>,
    /// The velocity northwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_north: Option<Decimal>,
    /// The velocity upwards, in m/s.
    #[gnss(form = "0.000", unit = "m/s")]
    pub velocity_up: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
