//! The talker of a standard sentence.

use crate::schema::ascii::{is_address_byte, is_talker};

crate::words! {
    /// The two letters that say which system a standard sentence comes from. Any other pair is kept.
    #[derive(PartialOrd, Ord)]
    pub struct Talker(u16) {
        /// GPS, and on some receivers QZSS and SBAS with it.
        GP = "GP",
        /// GLONASS.
        GL = "GL",
        /// Galileo.
        GA = "GA",
        /// BeiDou.
        GB = "GB",
        /// BeiDou, as CASIC and older receivers write it.
        BD = "BD",
        /// QZSS.
        GQ = "GQ",
        /// QZSS, as older receivers write it.
        QZ = "QZ",
        /// NavIC.
        GI = "GI",
        /// Several systems together.
        GN = "GN",
        /// An AIS station.
        AI = "AI",
    }
}

impl Talker {
    /// The letters, if a sentence can start with them.
    #[inline]
    pub(crate) fn letters(self) -> Option<[u8; 2]> {
        let letters @ [first, second] = self.0.to_be_bytes();
        let sound = first.is_ascii_alphabetic() && is_address_byte(second);
        (sound && is_talker(letters)).then_some(letters)
    }
}
