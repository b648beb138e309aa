//! Beacon and Loran-C receivers, almanacs and return links.

use super::Intent;
use crate::nmea::{Mode, Status};
use crate::{Codec, Decimal, Group, Latitude, Longitude, Talker, Text, TextSpelling, Time};

crate::named::words! {
    /// Who chooses a setting of a beacon receiver.
    pub struct Tuning(u8) {
        /// The receiver.
        AUTOMATIC = "A",
        /// The user.
        MANUAL = "M",
    }

    /// The state of a Loran-C signal.
    pub struct LoranStatus(u8) {
        /// It can be used.
        VALID = "A",
        /// The station warns against it.
        BLINK = "B",
        /// The cycle is in doubt.
        CYCLE = "C",
        /// It is too weak.
        WEAK = "S",
    }
}

/// MSS: a beacon receiver's signal.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MSS", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Mss {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The field strength, in dB over 1 µV/m.
    #[gnss(unit = "dBuV/m")]
    pub strength: Option<Decimal>,
    /// The ratio of signal to noise, in dB.
    #[gnss(unit = "dB")]
    pub snr: Option<Decimal>,
    /// The beacon's frequency, in kHz.
    #[gnss(form = "0.0", unit = "kHz", typical = 318)]
    pub frequency: Option<Decimal>,
    /// Its bits in a second.
    #[gnss(unit = "bit/s", typical = 100)]
    pub bit_rate: Option<u16>,
    /// The receiver's channel.
    #[gnss(trailing)]
    pub channel: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// MSK: a beacon receiver's tuning.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--MSK", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Msk {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The beacon's frequency, in kHz.
    #[gnss(form = "0.0", unit = "kHz", typical = 318)]
    pub frequency: Option<Decimal>,
    /// Who chooses it.
    pub frequency_tuning: Option<Tuning>,
    /// Its bits in a second.
    #[gnss(unit = "bit/s", typical = 100)]
    pub bit_rate: Option<u16>,
    /// Who chooses that.
    pub bit_rate_tuning: Option<Tuning>,
    /// The seconds between MSS sentences.
    #[gnss(unit = "s")]
    pub interval: Option<Decimal>,
    /// The receiver's channel.
    #[gnss(trailing)]
    pub channel: Option<u8>,
    /// Whether it is an order, from version 4.
    #[gnss(trailing)]
    pub intent: Option<Intent>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RMA: a Loran-C receiver's fix.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RMA", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rma {
    /// Who sent the sentence.
    pub talker: Talker,
    /// Whether the values can be used.
    pub status: Option<Status>,
    /// The latitude.
    pub latitude: Option<Latitude>,
    /// The longitude.
    pub longitude: Option<Longitude>,
    /// The first time difference, in microseconds.
    #[gnss(form = "0.0", unit = "us")]
    pub time_difference_a: Option<Decimal>,
    /// The second.
    #[gnss(form = "0.0", unit = "us")]
    pub time_difference_b: Option<Decimal>,
    /// The speed over the ground, in knots.
    #[gnss(form = "0.0", unit = "kn")]
    pub speed: Option<Decimal>,
    /// The course from true north, in degrees.
    #[gnss(form = "0.0", unit = "deg")]
    pub course: Option<Decimal>,
    /// The variation eastwards, in degrees.
    #[gnss(form = "0.0", unit = "deg", sign = "EW")]
    pub magnetic_variation: Option<Decimal>,
    /// How the position was found, from version 2.3.
    #[gnss(trailing)]
    pub mode: Option<Mode>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// One time of a Loran-C chain.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct LoranTime {
    /// The time, in microseconds.
    #[gnss(form = "0.0", unit = "us")]
    pub time: Option<Decimal>,
    /// The state of its signal.
    pub status: Option<LoranStatus>,
}

/// GLC: a Loran-C receiver's time differences.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--GLC", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Glc {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The chain's group repetition interval, in tens of microseconds.
    #[gnss(form = "0000", unit = "10us", typical = 9960)]
    pub interval: Option<u16>,
    /// When the master's signal arrived.
    pub master: LoranTime,
    /// The time differences of the secondary stations.
    pub differences: [LoranTime; 5],
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// ALM: one satellite's GPS almanac, as raw bits of the broadcast.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--ALM", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Alm {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The number of sentences that the whole takes.
    pub sentences: Option<u8>,
    /// This sentence's place among them, from 1.
    pub sentence: Option<u8>,
    /// The satellite's number.
    #[gnss(form = "00")]
    pub satellite: Option<u8>,
    /// The GPS week.
    #[gnss(typical = 2300)]
    pub week: Option<u16>,
    /// The health bits.
    #[gnss(form = "XX")]
    pub health: Option<u8>,
    /// The eccentricity, in steps of 2^-21.
    #[gnss(form = "XXXX")]
    pub eccentricity: Option<u16>,
    /// The almanac's time of week, in steps of 4,096 s.
    #[gnss(form = "XX")]
    pub reference_time: Option<u8>,
    /// The inclination less 0.3 semicircles: 16 signed bits, in steps of 2^-19 semicircles.
    #[gnss(form = "XXXX")]
    pub inclination: Option<u16>,
    /// The rate of right ascension: 16 signed bits, in steps of 2^-38 semicircles a second.
    #[gnss(form = "XXXX")]
    pub right_ascension_rate: Option<u16>,
    /// The root of the semi-major axis, in steps of 2^-11 m^0.5.
    #[gnss(form = "XXXXXX")]
    pub sqrt_a: Option<u32>,
    /// The argument of perigee: 24 signed bits, in steps of 2^-23 semicircles.
    #[gnss(form = "XXXXXX")]
    pub perigee: Option<u32>,
    /// The longitude of the ascending node, in the same form.
    #[gnss(form = "XXXXXX")]
    pub ascending_node: Option<u32>,
    /// The mean anomaly, in the same form.
    #[gnss(form = "XXXXXX")]
    pub mean_anomaly: Option<u32>,
    /// The clock's bias: 11 signed bits, in steps of 2^-20 s.
    #[gnss(form = "XXX")]
    pub af0: Option<u16>,
    /// The clock's drift: 11 signed bits, in steps of 2^-38 s/s.
    #[gnss(form = "XXX")]
    pub af1: Option<u16>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// RLM: a reply to a distress beacon, over Galileo's return link.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--RLM", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Rlm {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The beacon's id, as 15 hex digits.
    #[gnss(form = "X")]
    pub beacon: Option<Text<16>>,
    /// When the reply came, in UTC.
    pub time: Option<Time>,
    /// The service: 1 acknowledgement, 2 command, 3 message, 15 test.
    #[gnss(form = "X")]
    pub code: Option<u8>,
    /// The reply's data, as hex digits.
    #[gnss(form = "X")]
    pub body: Option<Text<32>>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}

/// STN: which of several talkers of one kind sends the sentences that follow.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$--STN", cold)]
#[gnss(source = "NMEA 0183, as other decoders read it")]
#[non_exhaustive]
pub struct Stn {
    /// Who sent the sentence.
    pub talker: Talker,
    /// The talker's number.
    #[gnss(form = "00")]
    pub number: Option<u8>,
    /// How the frame was spelt.
    pub spelling: TextSpelling,
}
