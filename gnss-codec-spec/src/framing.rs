//! The built-in framings. They are there with any features, for your own messages' `framing` and your sets' `also`.
//!
//! ```
//! use gnss_codec::{Codec, Events, framing, nmea::Gga};
//!
//! /// Decodes GGA, passes RTCM on in whole frames, and has no code for any other kind of frame.
//! #[derive(Debug, Clone, Codec)]
//! #[gnss(only_own_framings, also(framing::RTCM))]
//! enum Rover {
//!     Gga(Gga),
//! }
//!
//! let (rtcm, casic) = (b"\xD3\x00\x00\x47\xEA\x4B", b"\xBA\xCE\x00\x00\x06\x04\x00\x00\x06\x04");
//! assert!(Events::<Rover>::for_set(rtcm).all(|event| event.frame().is_some()));
//! assert!(Events::<Rover>::for_set(casic).all(|event| event.frame().is_none()));
//! assert!(Events::<Gga>::for_set(casic).all(|event| event.frame().is_some()));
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
