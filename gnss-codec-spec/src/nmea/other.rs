//! Text, datum and heading.

use super::{Datum, Mode};
use crate::{Codec, Decimal, Talker, Text, TextSpelling};

/// TXT: a line of text. Some receivers send the text with no numbers before it.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--TXT")]
#[gnss(source = "Quectel L76K manual, section 2.2.7")]
#[gnss(example = "$GPTXT,01,01,02,MA=CASIC*27")]
#[gnss(example = "$GPTXT,01,01,01,ANTENNA OPEN*25")]
#[gnss(example = "$GNTXT,01,01,00,PDTINFO*1F")]
#[gnss(example = "$GNTXT,01,01,03,2*60")]
#[non_exhaustive]
pub struct Txt {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The number of sentences that the text takes.
    #[gnss(form = "00")]
    pub sentences: Option<u8>,
    /// This sentence's place among them, from 1.
    #[gnss(form = "00")]
    pub sentence: Option<u8>,
    /// The kind of text. On CASIC receivers 0 is an error, 1 a warning, 2 a notice and 3 the user's; Unicore has its
    /// own.
    #[gnss(form = "00")]
    pub id: Option<u8>,
    /// The text up to the checksum, commas included.
    #[gnss(rest, alone)]
    pub text: Option<Text<256>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// DTM: the datum of the positions, and its offset from a reference datum.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--DTM")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Dtm {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The local datum.
    pub datum: Option<Datum>,
    /// The local datum's subdivision.
    pub subdivision: Option<Text<8>>,
    /// The offset northwards, in minutes of arc.
    #[gnss(form = "0.0", unit = "arcmin", sign = "NS")]
    pub latitude_offset: Option<Decimal>,
    /// The offset eastwards, in minutes of arc.
    #[gnss(form = "0.0", unit = "arcmin", sign = "EW")]
    pub longitude_offset: Option<Decimal>,
    /// The offset upwards, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub altitude_offset: Option<Decimal>,
    /// The datum that the offsets start from.
    pub reference_datum: Option<Datum>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// HDT: the true heading.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--HDT")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Hdt {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The heading from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg", then = "T")]
    pub heading: Option<Decimal>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// THS: the true heading, and how it was found.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--THS")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Ths {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The heading from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub heading: Option<Decimal>,
    /// How it was found.
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
