//! What generated code and `gnss-codec` call. None of it is public API.

pub use gnss_codec_core::__private::*;

#[path = "registry.rs"]
#[allow(missing_docs)]
pub mod registry;

#[cfg(feature = "json")]
#[path = "scene.rs"]
pub mod scene;

/// The framings behind the attributes `nmea`, `casic` and their like.
pub mod built_in {
    use super::{Framed, Framing, Framings};
    use crate::framing::{CASIC, NMEA, PCAS, RTCM, UCCHIP, UCCHIP_REPLY, UNICORE};

    /// The frames that are known with any features: to any message's `decode`, and in a stream of any set that does
    /// not opt out.
    pub struct Always;

    impl Framed for Always {
        const FRAMINGS: Framings = Framings::NONE.with(NMEA).with(RTCM).with(CASIC).with(UCCHIP_REPLY);
    }

    macro_rules! by_first_character {
        ($($protocol:ident: $dollar:ident, $hash:expr;)*) => {$(
            pub const fn $protocol(start: u8) -> &'static Framing {
                match start {
                    b'#' => const { $hash },
                    b'!' => &const { $dollar.starting(b'!') },
                    _ => $dollar,
                }
            }
        )*};
    }

    by_first_character! {
        nmea: NMEA, &NMEA.starting(b'#');
        pcas: PCAS, &PCAS.starting(b'#');
        unicore: UNICORE, &UNICORE.starting(b'#');
        ucchip: UCCHIP, UCCHIP_REPLY;
    }

    pub const fn casic() -> &'static Framing {
        CASIC
    }

    pub const fn rtcm() -> &'static Framing {
        RTCM
    }
}

pub use crate::epoch::{DEFAULT_SKY, Epoch, SatelliteInView, Sky, Strength};
