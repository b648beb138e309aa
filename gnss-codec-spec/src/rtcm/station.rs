//! Stations, their equipment, and what they send.

use super::df::*;
use crate::{BinarySpelling, Codec, Group, Latin1, List, Text};

/// 1005: the position of a station.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1005), size = 19)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1005 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The year of the ITRF realization. It is set aside for later use.
    #[gnss(like = DF021)]
    pub itrf_year: u8,
    /// Whether the station serves GPS.
    #[gnss(like = DF022)]
    pub gps: bool,
    /// Whether it serves GLONASS.
    #[gnss(like = DF023)]
    pub glonass: bool,
    /// Whether it serves Galileo.
    #[gnss(like = DF024)]
    pub galileo: bool,
    /// Whether the station is computed, not a real one.
    #[gnss(like = DF141)]
    pub non_physical: bool,
    /// The antenna reference point's ECEF X.
    #[gnss(scaled = DF025)]
    pub x: i64,
    /// Whether all observations are timed by one oscillator.
    #[gnss(like = DF142)]
    pub single_oscillator: bool,
    #[gnss(reserved, bits = 1)]
    reserved: u8,
    /// The antenna reference point's ECEF Y.
    #[gnss(scaled = DF026)]
    pub y: i64,
    /// Whether the phases of one band are aligned: 0 not said, 1 aligned, 2 not aligned.
    #[gnss(like = DF364)]
    pub quarter_cycle: u8,
    /// The antenna reference point's ECEF Z.
    #[gnss(scaled = DF027)]
    pub z: i64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1006: the position of a station, and the height of its antenna.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1006), size = 21)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1006 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The year of the ITRF realization. It is set aside for later use.
    #[gnss(like = DF021)]
    pub itrf_year: u8,
    /// Whether the station serves GPS.
    #[gnss(like = DF022)]
    pub gps: bool,
    /// Whether it serves GLONASS.
    #[gnss(like = DF023)]
    pub glonass: bool,
    /// Whether it serves Galileo.
    #[gnss(like = DF024)]
    pub galileo: bool,
    /// Whether the station is computed, not a real one.
    #[gnss(like = DF141)]
    pub non_physical: bool,
    /// The antenna reference point's ECEF X.
    #[gnss(scaled = DF025)]
    pub x: i64,
    /// Whether all observations are timed by one oscillator.
    #[gnss(like = DF142)]
    pub single_oscillator: bool,
    #[gnss(reserved, bits = 1)]
    reserved: u8,
    /// The antenna reference point's ECEF Y.
    #[gnss(scaled = DF026)]
    pub y: i64,
    /// Whether the phases of one band are aligned: 0 not said, 1 aligned, 2 not aligned.
    #[gnss(like = DF364)]
    pub quarter_cycle: u8,
    /// The antenna reference point's ECEF Z.
    #[gnss(scaled = DF027)]
    pub z: i64,
    /// The height of the antenna reference point above the marker.
    #[gnss(scaled = DF028)]
    pub antenna_height: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1007: a station's antenna.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1007), size = 5)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1007 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The antenna's IGS name.
    #[gnss(count = 8)]
    pub antenna: Latin1<255>,
    /// The number of the antenna's setup; 0 is the standard IGS model.
    #[gnss(like = DF031)]
    pub setup_id: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1008: a station's antenna, with its serial number.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1008), size = 6)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1008 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The antenna's IGS name.
    #[gnss(count = 8)]
    pub antenna: Latin1<255>,
    /// The number of the antenna's setup; 0 is the standard IGS model.
    #[gnss(like = DF031)]
    pub setup_id: u8,
    /// The antenna's serial number.
    #[gnss(count = 8)]
    pub antenna_serial: Latin1<255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1033: a station's antenna and receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1033), size = 9)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1033 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The antenna's IGS name.
    #[gnss(count = 8)]
    pub antenna: Latin1<255>,
    /// The number of the antenna's setup; 0 is the standard IGS model.
    #[gnss(like = DF031)]
    pub setup_id: u8,
    /// The antenna's serial number.
    #[gnss(count = 8)]
    pub antenna_serial: Latin1<255>,
    /// The receiver's IGS name.
    #[gnss(count = 8)]
    pub receiver: Latin1<255>,
    /// The receiver's firmware version.
    #[gnss(count = 8)]
    pub firmware: Latin1<255>,
    /// The receiver's serial number.
    #[gnss(count = 8)]
    pub receiver_serial: Latin1<255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1013: the time, and the messages that a station sends.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1013), size_bits = 70)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1013 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The modified Julian day.
    #[gnss(like = DF051)]
    pub day: u16,
    /// The UTC time of day, in seconds.
    #[gnss(like = DF052)]
    pub second: u32,
    /// GPS time less UTC, in seconds.
    #[gnss(like = DF054)]
    pub leap_seconds: Option<u8>,
    /// The messages.
    #[gnss(count = 5, count_before = leap_seconds)]
    pub messages: List<Announcement, 31>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// A message that a station sends.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size_bits = 29)]
#[non_exhaustive]
pub struct Announcement {
    /// The message's number.
    #[gnss(like = DF055)]
    pub number: u16,
    /// Whether it is sent on a regular schedule.
    #[gnss(like = DF056)]
    pub synchronous: bool,
    /// The time between two of them.
    #[gnss(scaled = DF057)]
    pub interval: u16,
}

/// 1029: text for people.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1029), size = 9)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1029 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The modified Julian day.
    #[gnss(like = DF051)]
    pub day: u16,
    /// The UTC time of day, in seconds.
    #[gnss(like = DF052)]
    pub second: u32,
    /// The text, of at most 127 characters.
    #[gnss(characters = 7, count = 8)]
    pub text: Text<255>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1032: the real station behind a computed one.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1032), size_bits = 156)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1032 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// The id of the real station.
    #[gnss(like = DF226)]
    pub physical_station_id: u16,
    /// The year of the ITRF realization. It is set aside for later use.
    #[gnss(like = DF021)]
    pub itrf_year: u8,
    /// The antenna reference point's ECEF X.
    #[gnss(scaled = DF025)]
    pub x: i64,
    /// The antenna reference point's ECEF Y.
    #[gnss(scaled = DF026)]
    pub y: i64,
    /// The antenna reference point's ECEF Z.
    #[gnss(scaled = DF027)]
    pub z: i64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 1230: the biases between a station's GLONASS codes and phases.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(1230), size = 4)]
#[gnss(source = "RTCM 10403.3, as other decoders read it")]
#[non_exhaustive]
pub struct Msg1230 {
    /// The reference station's id.
    #[gnss(like = DF003)]
    pub station_id: u16,
    /// Whether pseudoranges and phase ranges are aligned to the same epoch.
    #[gnss(like = DF421)]
    pub aligned: bool,
    #[gnss(reserved, bits = 3)]
    reserved: u8,
    /// One for each signal that has one, in the order of the signals.
    #[gnss(mask = 4)]
    pub biases: List<CodePhaseBias, 4>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

crate::named::code! {
    /// A GLONASS signal of message 1230.
    pub struct BiasSignal(u8) {
        /// L1 C/A.
        L1_CA = 1,
        /// L1 P.
        L1_P = 2,
        /// L2 C/A.
        L2_CA = 3,
        /// L2 P.
        L2_P = 4,
    }
}

/// The bias of one GLONASS signal.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 2)]
#[non_exhaustive]
pub struct CodePhaseBias {
    /// The signal.
    #[gnss(key)]
    pub signal: BiasSignal,
    /// The bias.
    #[gnss(scaled = DF423)]
    pub bias: Option<i16>,
}
