//! The raw data of older receivers, measurements for a location server, and the receipt of corrections.

use super::System;
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

/// One satellite of RXM-RAW.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 24)]
#[non_exhaustive]
pub struct L1Measurement {
    /// The carrier phase, in cycles.
    #[gnss(unit = "cycle")]
    pub phase: f64,
    /// The pseudorange, in metres.
    #[gnss(unit = "m", typical = 21000000)]
    pub pseudorange: f64,
    /// The Doppler shift, in Hz, positive for a satellite that comes nearer.
    #[gnss(unit = "Hz")]
    pub doppler: f32,
    /// The satellite's PRN.
    pub id: u8,
    /// From 4 the pseudorange and the Doppler shift are sound, and from 5 the phase too.
    #[gnss(typical = 7)]
    pub quality: i8,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: i8,
    /// The indicator of a loss of lock, as in RINEX.
    #[gnss(typical = 0)]
    pub loss_of_lock: u8,
}

/// RXM-RAW: pseudoranges, phases and Doppler shifts, from receivers before generation 8.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x02, 0x10), name = "RXM-RAW", size = 8, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct RxmRaw {
    /// The receiver's time of week, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: i32,
    /// Its GPS week.
    #[gnss(typical = 2300)]
    pub week: i16,
    #[gnss(reserved)]
    reserved: u8,
    /// One for each satellite.
    #[gnss(count = 8, count_before = reserved)]
    pub measurements: List<L1Measurement, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// RXM-SFRB: one subframe of navigation data, from receivers before generation 8.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x02, 0x11), name = "RXM-SFRB", size = 42, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct RxmSfrb {
    /// The receiver's channel.
    pub channel: u8,
    /// The satellite's PRN.
    #[gnss(typical = 5)]
    pub id: u8,
    /// The subframe's words. Those of GPS have 24 bits, with no parity.
    pub words: [u32; 10],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One satellite of RXM-MEASX.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 24)]
#[non_exhaustive]
pub struct CodeMeasurement {
    /// The satellite's system.
    pub system: System,
    /// Its number within that system.
    pub id: u8,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The multipath: 0 not measured, 1 low, 2 medium, 3 high.
    #[gnss(typical = 1)]
    pub multipath: u8,
    /// The Doppler shift as a speed, in m/s.
    #[gnss(scale = 0.04, unit = "m/s")]
    pub doppler_speed: i32,
    /// The Doppler shift, in Hz.
    #[gnss(scale = 0.2, unit = "Hz")]
    pub doppler: i32,
    /// The whole chips of the code phase.
    pub whole_chips: u16,
    /// The rest of it, in 1/1024 of a chip.
    pub chip_fraction: u16,
    /// The code phase, in milliseconds.
    #[gnss(scale = 2^-21, unit = "ms", typical = 0.5)]
    pub code_phase: u32,
    /// Its whole milliseconds.
    #[gnss(unit = "ms")]
    pub whole_code_phase: u8,
    /// The index of the pseudorange's RMS error, up to 63.
    pub pseudorange_error: u8,
    #[gnss(reserved)]
    reserved: u16,
}

/// RXM-MEASX: code phases and Doppler shifts, as a location server takes them.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x02, 0x14), name = "RXM-MEASX", size = 44, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct RxmMeasx {
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved, bits = 24)]
    reserved_1: u32,
    /// The GPS time of week of the measurements, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The same in GLONASS time.
    #[gnss(unit = "ms")]
    pub glonass_time: u32,
    /// The same in BeiDou time.
    #[gnss(unit = "ms")]
    pub beidou_time: u32,
    #[gnss(reserved)]
    reserved_2: u32,
    /// The same in QZSS time.
    #[gnss(unit = "ms")]
    pub qzss_time: u32,
    /// The estimated error of the GPS time, in milliseconds. The greatest value means over 4 seconds.
    #[gnss(scale = 2^-4, unit = "ms")]
    pub gps_time_accuracy: u16,
    /// The same of the GLONASS time.
    #[gnss(scale = 2^-4, unit = "ms")]
    pub glonass_time_accuracy: u16,
    /// The same of the BeiDou time.
    #[gnss(scale = 2^-4, unit = "ms")]
    pub beidou_time_accuracy: u16,
    #[gnss(reserved)]
    reserved_3: u16,
    /// The same of the QZSS time.
    #[gnss(scale = 2^-4, unit = "ms")]
    pub qzss_time_accuracy: u16,
    /// 0 if the time of week is not known.
    #[gnss(bits = 2, typical = 1)]
    pub time_set: u8,
    #[gnss(reserved, bits = 6)]
    reserved_4: u8,
    #[gnss(reserved)]
    reserved_5: u64,
    /// One for each satellite.
    #[gnss(count = 8, count_before = time_set)]
    pub satellites: List<CodeMeasurement, 128>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// RXM-RTCM: the receiver was sent an RTCM message.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x02, 0x32), name = "RXM-RTCM", size = 8, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct RxmRtcm {
    /// The layout's version.
    #[gnss(default = 2, typical = 2)]
    pub version: u8,
    /// Whether its checksum was wrong, so that the other fields may be too.
    #[gnss(bits = 1)]
    pub checksum_failed: bool,
    /// What became of it: 0 not known, 1 not used, 2 used.
    #[gnss(bits = 2, typical = 2)]
    pub usage: u8,
    #[gnss(reserved, bits = 5)]
    reserved: u8,
    /// Its sub id, if its number is 4072.
    #[gnss(typical = 0)]
    pub sub_id: u16,
    /// Its reference station, or 65,535 if it names none.
    pub station_id: u16,
    /// Its number.
    #[gnss(typical = 1077)]
    pub number: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
