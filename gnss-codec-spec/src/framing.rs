//! The built-in framings. They are there with any features, for your own messages' `framing` and your sets' `also`.
//!
//! ```
//! use gnss_codec::{Codec, Events, framing, nmea::Gga};
//!
//! /// Decodes GGA, and passes RTCM on in whole frames.
//! #[derive(Debug, Clone, Codec)]
//! #[gnss(also(framing::RTCM))]
//! enum Rover {
//!     Gga(Gga),
//! }
//!
//! let filler = b"\xD3\x00\x00\x47\xEA\x4B";
//! assert!(Events::<Rover>::for_set(filler).all(|event| event.frame().is_some()));
//! assert!(Events::<Gga>::for_set(filler).all(|event| event.frame().is_none()));
//! ```

#[path = "casic/framing.rs"]
mod casic;
#[path = "nmea/framing.rs"]
mod nmea;
#[path = "rtcm/framing.rs"]
mod rtcm;
#[path = "ubx/framing.rs"]
mod ubx;
#[path = "ucchip/framing.rs"]
mod ucchip;
#[path = "unicore/framing.rs"]
mod unicore;

pub use self::{casic::*, nmea::*, rtcm::*, ubx::*, ucchip::*, unicore::*};
