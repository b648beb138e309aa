//! Sentences of Trimble, Ashtech, SkyTraq and Garmin that come among the standard ones. Their protocol is `nmea`.
//!
//! ```
//! use gnss_codec::{Codec, vendor_nmea::PtnlGgk};
//!
//! let fix = PtnlGgk::decode(b"$PTNL,GGK,101530.00,051224,4321.50000000,N,01234.75000000,E,3,09,1.9,EHT87.250,M*47")?;
//! assert_eq!(fix.date(), Some("2024-05-12".parse()?));
//! assert_eq!(fix.height(), Some("87.250".parse()?));
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod attitude;
mod garmin;
mod readings;
mod skytraq;
mod trimble;

pub use self::{attitude::*, garmin::*, skytraq::*, trimble::*};

crate::message::protocol! {
    /// Any sentence of Trimble, Ashtech, SkyTraq or Garmin that this module has.
    VendorNmea { PtnlGgk, Pashr, Psti030, Pgrmv, Pgrmf }
}
