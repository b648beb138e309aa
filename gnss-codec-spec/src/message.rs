//! The set of every built-in message.

use crate::Codec;
use crate::framing::{CASIC, NMEA, RTCM, UCCHIP_REPLY};

/// Any built-in message, by protocol. Each variant is behind the feature of its name.
///
/// ```
/// use gnss_codec::{Codec, Message, nmea::{Hdt, Nmea}};
///
/// let message = Message::decode(b"$HEHDT,4.0,T*2B\r\n")?;
/// assert!(matches!(message, Message::Nmea(Nmea::Hdt(_))));
/// assert_eq!(message.get::<Hdt>().and_then(Hdt::heading), Some(4.0));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Debug, Clone, Codec)]
#[gnss(also(NMEA, RTCM, CASIC, UCCHIP_REPLY), __built_in)]
#[cfg_attr(feature = "prebuilt", gnss(__prebuilt))]
#[non_exhaustive]
#[allow(clippy::large_enum_variant, reason = "there is no allocator to box a variant with")]
pub enum Message {
    /// A standard sentence.
    #[cfg(feature = "nmea")]
    Nmea(crate::nmea::Nmea),
    /// An RTCM 3 message.
    #[cfg(feature = "rtcm")]
    Rtcm(crate::rtcm::Rtcm),
    /// A binary message of a CASIC receiver.
    #[cfg(feature = "casic")]
    Casic(crate::casic::Casic),
    /// A sentence of a CASIC receiver.
    #[cfg(feature = "pcas")]
    Pcas(crate::pcas::Pcas),
    /// A text message of a Unicore receiver.
    #[cfg(feature = "unicore")]
    Unicore(crate::unicore::Unicore),
    /// A command or a reply of a UCCHIP receiver.
    #[cfg(feature = "ucchip")]
    Ucchip(crate::ucchip::Ucchip),
    /// A sentence of a boat or a ship.
    #[cfg(feature = "marine")]
    Marine(crate::marine::Marine),
    /// A message of a u-blox receiver.
    #[cfg(feature = "ubx")]
    Ubx(crate::ubx::Ubx),
    /// A log of a NovAtel receiver.
    #[cfg(feature = "novatel")]
    Novatel(crate::novatel::Novatel),
    /// A log, a command or a reply of a Unicore UM960, UM980 or UM982.
    #[cfg(feature = "um98x")]
    Um98x(crate::um98x::Um98x),
    /// A `$PMTK`, `$PAIR` or `$PQTM` sentence.
    #[cfg(feature = "quectel")]
    Quectel(crate::quectel::Quectel),
    /// A block of a Septentrio receiver.
    #[cfg(feature = "sbf")]
    Sbf(crate::sbf::Sbf),
    /// A sentence of Trimble, Ashtech, SkyTraq or Garmin.
    #[cfg(feature = "vendor-nmea")]
    VendorNmea(crate::vendor_nmea::VendorNmea),
}

impl Message {
    /// Whether it is there to be read by people, as TXT and a receiver's version are.
    pub fn is_text_for_people(&self) -> bool {
        match *self {
            #[cfg(feature = "nmea")]
            Self::Nmea(ref message) => message.is_text_for_people(),
            #[cfg(feature = "rtcm")]
            Self::Rtcm(ref message) => message.is_text_for_people(),
            #[cfg(feature = "casic")]
            Self::Casic(ref message) => message.is_text_for_people(),
            #[cfg(feature = "unicore")]
            Self::Unicore(ref message) => message.is_text_for_people(),
            #[cfg(feature = "ubx")]
            Self::Ubx(ref message) => message.is_text_for_people(),
            #[cfg(feature = "novatel")]
            Self::Novatel(ref message) => message.is_text_for_people(),
            #[cfg(feature = "um98x")]
            Self::Um98x(ref message) => message.is_text_for_people(),
            #[cfg(feature = "quectel")]
            Self::Quectel(ref message) => message.is_text_for_people(),
            #[allow(unreachable_patterns, reason = "the other protocols may be switched off")]
            _ => false,
        }
    }
}

/// Declares a protocol's enum from one line for each message.
#[allow(unused_macros, reason = "no protocol may be switched on")]
macro_rules! protocol {
    ($(#[$meta:meta])* $set:ident { $($message:ident),* $(,)? }) => {
        $(#[$meta])*
        #[derive(Debug, Clone, crate::Codec)]
        #[gnss(within = crate::Message)]
        // With padding after its tag, a decoded message would be copied twice on its way into `Message`.
        #[repr(usize)]
        #[non_exhaustive]
        #[allow(clippy::large_enum_variant, reason = "there is no allocator to box a variant with")]
        pub enum $set {
            $(#[doc = concat!("See [`", stringify!($message), "`].")] $message($message),)*
        }
    };
}
#[allow(unused_imports, reason = "no protocol may be switched on")]
pub(crate) use protocol;
