//! The meaning that Unicore gives to TXT sentences.

crate::named::code! {
    /// Whether a receiver has enough ephemerides.
    pub struct Shortage(u8) {
        /// It has enough.
        NONE = 0,
        /// It has too few.
        SOME = 1,
        /// It has far too few.
        SEVERE = 2,
    }
}

/// A TXT sentence as a Unicore receiver means it (manual sections 3.5.2, 3.5.4 and 3.5.5). Other receivers use the same
/// ids for other things, so a sentence is read this way only on request.
///
/// ```
/// use gnss_codec::unicore::{Notice, Shortage};
/// use gnss_codec::{Codec, nmea::Txt};
///
/// let txt = Txt::decode(b"$GNTXT,01,01,03,2*60")?;
/// assert_eq!(Notice::of(&txt), Some(Notice::EphemerisShortage(Shortage::SEVERE)));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice<'a> {
    /// The command that the receiver took, without its `$`.
    Echo(&'a str),
    /// The receiver reports on its ephemerides.
    EphemerisShortage(Shortage),
    /// The port is too slow for the output, and some of it was lost.
    DataLoss {
        /// The most bytes that fit between two fixes, where the text says it.
        max_bytes_per_epoch: Option<u32>,
    },
}

impl<'a> Notice<'a> {
    /// The notice that a TXT sentence with this id and text is, if it is one.
    pub fn new(id: u8, text: &'a str) -> Option<Self> {
        match id {
            0 => Some(Self::Echo(text)),
            3 => text.trim().parse().ok().map(|level| Self::EphemerisShortage(Shortage(level))),
            4 => Some(Self::DataLoss {
                max_bytes_per_epoch: text.rsplit_once(':').and_then(|(_, bytes)| bytes.trim().parse().ok()),
            }),
            _ => None,
        }
    }

    /// The notice that a sentence is, if it is one.
    #[cfg(feature = "nmea")]
    pub fn of(sentence: &'a crate::nmea::Txt) -> Option<Self> {
        Self::new(sentence.id?, sentence.text.as_ref()?)
    }
}
