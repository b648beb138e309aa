//! Aiding with a place and a time, and the GPS orbits that older receivers give and take.

use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Date, Error, Latitude, List, Longitude, Replies, Time};

/// A poll that names no satellite gets a report for each.
const FOR_EACH_SATELLITE: Replies = Replies::NONE.in_unnumbered_parts();

/// MGA-INI-POS-XYZ: a rough position in ECEF, for a quick first fix.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x40), name = "MGA-INI-POS-XYZ", sub = 0, size = 19, command)]
#[gnss(replies = super::AIDING_ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaIniPosXyz {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// ECEF X, in metres.
    #[gnss(scale = 0.01, unit = "m", unset = i32::MAX - 1)]
    pub x: i32,
    /// ECEF Y, in metres.
    #[gnss(scale = 0.01, unit = "m", unset = i32::MAX - 1)]
    pub y: i32,
    /// ECEF Z, in metres.
    #[gnss(scale = 0.01, unit = "m", unset = i32::MAX - 1)]
    pub z: i32,
    /// The standard deviation of the position, in metres.
    #[gnss(scale = 0.01, unit = "m", unset = 0xFFFF_FFFE)]
    pub accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MGA-INI-POS-LLH: a rough position, for a quick first fix.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x40), name = "MGA-INI-POS-LLH", sub = 1, size = 19, command)]
#[gnss(replies = super::AIDING_ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaIniPosLlh {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// The latitude, in degrees.
    #[gnss(scale = 0.0000001, unit = "deg", allow(-90..=90), unset = i32::MAX - 1)]
    pub latitude: i32,
    /// The longitude, in degrees.
    #[gnss(scale = 0.0000001, unit = "deg", allow(-180..=180), unset = i32::MAX - 1)]
    pub longitude: i32,
    /// The height above the ellipsoid, in metres.
    #[gnss(scale = 0.01, unit = "m", default = 0)]
    pub height: i32,
    /// The standard deviation of the position, in metres.
    #[gnss(scale = 0.01, unit = "m", unset = 0xFFFF_FFFE)]
    pub accuracy: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

impl MgaIniPosLlh {
    /// Aiding with a place, its height above the ellipsoid where that is known, and how far off it may be. Both are in
    /// metres. An accuracy that is better than the truth can delay the fix.
    ///
    /// ```
    /// use gnss_codec::{Codec, Latitude, Longitude, ubx::MgaIniPosLlh};
    ///
    /// let aid = MgaIniPosLlh::at(Latitude::from_degrees(48.1)?, Longitude::from_degrees(11.5)?, None, 5000.0)?;
    /// assert_eq!((aid.latitude, aid.longitude, aid.accuracy), (481_000_000, 115_000_000, 500_000));
    /// assert!(aid.to_vec().is_ok());
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn at(latitude: Latitude, longitude: Longitude, height: Option<f64>, accuracy: f64) -> Result<Self, Error> {
        let place = Self::new().with_latitude(latitude.degrees())?.with_longitude(longitude.degrees())?;
        place.with_height(height.unwrap_or(0.0))?.with_accuracy(accuracy)
    }
}

/// MGA-INI-TIME-UTC: the time, for a quick first fix. Send it before any orbit.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x40), name = "MGA-INI-TIME-UTC", sub = 16, size = 23, command)]
#[gnss(replies = super::AIDING_ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaIniTimeUtc {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    /// When the time holds: 0 as the message arrives, 1 or 2 at a pulse on the first or the second interrupt pin.
    #[gnss(bits = 4, allow(0..=2), default = 0, typical = 0)]
    pub time_mark: u8,
    /// Whether that is the pulse's falling edge.
    #[gnss(bits = 1, default = false)]
    pub falling_edge: bool,
    /// Whether it is the last pulse, and not the next.
    #[gnss(bits = 1, default = false)]
    pub previous_pulse: bool,
    #[gnss(reserved, bits = 2)]
    reserved_1: u8,
    /// GPS time less UTC in seconds, if that is known.
    #[gnss(unit = "s", invalid = 0x80, typical = 18)]
    pub leap_seconds: Option<i8>,
    /// The year, in UTC.
    #[gnss(allow(1980..=9999), unset = 0, typical = 2024)]
    pub year: u16,
    /// The month, from 1.
    #[gnss(allow(1..=12), unset = 0)]
    pub month: u8,
    /// The day of the month.
    #[gnss(allow(1..=31), unset = 0)]
    pub day: u8,
    /// The hour.
    #[gnss(allow(0..=23), unset = 0xFF)]
    pub hour: u8,
    /// The minute.
    #[gnss(allow(0..=59), unset = 0xFF)]
    pub minute: u8,
    /// The second, which is 60 in a leap second.
    #[gnss(allow(0..=60), unset = 0xFF)]
    pub second: u8,
    #[gnss(reserved)]
    reserved_2: u8,
    /// Nanoseconds to add to the second.
    #[gnss(unit = "ns", allow(0..=999999999), default = 0)]
    pub nanosecond: u32,
    /// How far off the time may be, in seconds.
    #[gnss(unit = "s", unset = 0xFFFE, typical = 2)]
    pub accuracy_seconds: u16,
    #[gnss(reserved)]
    reserved_3: u16,
    /// Nanoseconds to add to that.
    #[gnss(unit = "ns", allow(0..=999999999), default = 0, typical = 0)]
    pub accuracy_nanoseconds: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

impl MgaIniTimeUtc {
    /// Aiding with the time in UTC at which the message arrives, and how many seconds off that may be.
    ///
    /// ```
    /// use gnss_codec::{Codec, ubx::MgaIniTimeUtc};
    ///
    /// let aid = MgaIniTimeUtc::at("2024-05-14".parse()?, "10:15:30".parse()?, 2);
    /// assert_eq!(aid.to_vec()?[6..17], [0x10, 0, 0, 0x80, 0xE8, 0x07, 5, 14, 10, 15, 30]);
    /// # Ok::<(), gnss_codec::Error>(())
    /// ```
    pub fn at(date: Date, time: Time, accuracy_seconds: u16) -> Self {
        Self {
            year: date.year(),
            month: date.month(),
            day: date.day(),
            hour: time.hour(),
            minute: time.minute(),
            second: time.second(),
            nanosecond: time.nanosecond(),
            accuracy_seconds,
            ..Self::new()
        }
    }
}

/// MGA-ACK-DATA0: whether the receiver took an MGA message. It is sent only once the setting `navspg_ackaiding`, or the
/// same in CFG-NAVX5, is on.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x13, 0x60), name = "MGA-ACK-DATA0", size = 8, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct MgaAckData0 {
    /// Whether the data were taken.
    #[gnss(bits = 1)]
    pub accepted: bool,
    #[gnss(reserved, bits = 7)]
    reserved: u8,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    /// Why not: 1 the time is not known, 2 a wrong version, 3 a wrong size, 4 they could not be stored, 5 the receiver
    /// is not ready, 6 an unknown type.
    #[gnss(typical = 0)]
    pub reason: u8,
    /// The message's id within the class MGA.
    #[gnss(typical = 64)]
    pub message_id: u8,
    /// The first bytes of its payload.
    pub payload_start: [u8; 4],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Asks for GPS ephemerides.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0B, 0x31), name = "AID-EPH", size = 0, lengths(0..=1), query)]
#[gnss(replies = FOR_EACH_SATELLITE)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct AidEphPoll {
    /// The satellite, or none for all 32.
    #[gnss(rest, default = List::EMPTY, typical = 5)]
    pub satellite: List<u8, 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// AID-EPH: the ephemeris of a GPS satellite, as it was broadcast. A receiver does not acknowledge it.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0B, 0x31), name = "AID-EPH", size = 8, lengths(2..=4098), setting)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct AidEph {
    /// The satellite.
    #[gnss(allow(1..=32), unset = 0, typical = 5)]
    pub satellite: u32,
    /// The handover word of the first subframe, or 0 if there is no ephemeris.
    pub handover_word: u32,
    /// None, or the words 3 to 10 of the subframes 1 to 3. Each has 24 bits, with no parity.
    #[gnss(rest, default = List::EMPTY)]
    pub words: List<[u32; 24], 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Asks for GPS almanacs.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0B, 0x30), name = "AID-ALM", size = 0, lengths(0..=1), query)]
#[gnss(replies = FOR_EACH_SATELLITE)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct AidAlmPoll {
    /// The satellite, or none for all 32.
    #[gnss(rest, default = List::EMPTY, typical = 5)]
    pub satellite: List<u8, 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// AID-ALM: the almanac of a GPS satellite, as it was broadcast. A receiver does not acknowledge it.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x0B, 0x30), name = "AID-ALM", size = 8, lengths(2..=4098), setting)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct AidAlm {
    /// The satellite, or 51, 56 or 63 for the pages of health, the ionosphere and UTC.
    #[gnss(allow(1..=32, 51, 56, 63), unset = 0, typical = 5)]
    pub satellite: u32,
    /// The GPS week of the almanac, or 0 if there is none.
    #[gnss(typical = 2300)]
    pub week: u32,
    /// None, or the words 3 to 10 of its page. Each has 24 bits, with no parity.
    #[gnss(rest, default = List::EMPTY)]
    pub words: List<[u32; 8], 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
