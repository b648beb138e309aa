//! AIS. The payloads stay text, for an AIS decoder to take.

use crate::framing::ENCAPSULATED;
use crate::{Codec, Decimal, Talker, Text, TextSpelling};

/// VDM: a part of an AIS message from another station.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = ENCAPSULATED, address = "!--VDM")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vdm {
    /// Who sent the sentence.
    #[gnss(default = Talker::AI)]
    pub talker: Talker,
    /// The number of sentences that the whole takes.
    pub sentences: Option<u8>,
    /// This sentence's place among them, from 1.
    pub sentence: Option<u8>,
    /// The id that the sentences of one message share, from 0 to 9.
    pub sequence: Option<u8>,
    /// The radio channel: `A` or `B`, and on some devices `1` or `2`.
    pub channel: Option<Text<4>>,
    /// This sentence's part of the message, at six bits a character.
    pub payload: Option<Text<256>>,
    /// The bits at the end of the payload that are padding.
    pub fill_bits: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VDO: a part of an AIS message of the own ship.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = ENCAPSULATED, address = "!--VDO")]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vdo {
    /// Who sent the sentence.
    #[gnss(default = Talker::AI)]
    pub talker: Talker,
    /// The number of sentences that the whole takes.
    pub sentences: Option<u8>,
    /// This sentence's place among them, from 1.
    pub sentence: Option<u8>,
    /// The id that the sentences of one message share, from 0 to 9.
    pub sequence: Option<u8>,
    /// The radio channel: `A` or `B`, and on some devices `1` or `2`.
    pub channel: Option<Text<4>>,
    /// This sentence's part of the message, at six bits a character.
    pub payload: Option<Text<256>>,
    /// The bits at the end of the payload that are padding.
    pub fill_bits: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// SSD: the own ship's static data for AIS.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--SSD", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Ssd {
    /// Who sent the sentence.
    #[gnss(default = Talker::AI)]
    pub talker: Talker,
    /// The call sign. `@` is padding.
    pub call_sign: Option<Text<16>>,
    /// The ship's name. `@` is padding.
    pub name: Option<Text<32>>,
    /// The metres from the reference point to the bow.
    #[gnss(form = "000", unit = "m")]
    pub to_bow: Option<u16>,
    /// To the stern.
    #[gnss(form = "000", unit = "m")]
    pub to_stern: Option<u16>,
    /// To the port side.
    #[gnss(form = "00", unit = "m")]
    pub to_port: Option<u8>,
    /// To the starboard side.
    #[gnss(form = "00", unit = "m")]
    pub to_starboard: Option<u8>,
    /// Whether there is no keyboard and display.
    pub no_display: Option<bool>,
    /// The talker whose antenna is the reference point.
    pub source: Option<Text<4>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// VSD: the own ship's voyage data for AIS.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--VSD", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Vsd {
    /// Who sent the sentence.
    #[gnss(default = Talker::AI)]
    pub talker: Talker,
    /// The kind of ship and cargo, as AIS numbers it.
    pub ship_type: Option<u8>,
    /// The greatest draught, in metres.
    #[gnss(form = "0.0", unit = "m")]
    pub draught: Option<Decimal>,
    /// The people on board.
    pub persons: Option<u16>,
    /// The destination. `@` is padding.
    pub destination: Option<Text<32>>,
    /// The expected time of arrival in UTC. The hour 24 and the minute 60 mean that it is not known.
    #[gnss(form = "000000.00", unit = "hhmmss", typical = 143000)]
    pub arrival_time: Option<Decimal>,
    /// Its day of the month, or 0.
    #[gnss(form = "00")]
    pub arrival_day: Option<u8>,
    /// Its month, or 0.
    #[gnss(form = "00")]
    pub arrival_month: Option<u8>,
    /// The ship's state, as AIS numbers it.
    pub navigational_status: Option<u8>,
    /// Four bits that a region defines.
    pub regional_flags: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
