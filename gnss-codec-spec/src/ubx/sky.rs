//! Satellites, signals and raw measurements.

use super::System;
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// How far a signal is tracked.
    pub struct SignalQuality(u8) {
        /// There is none.
        NONE = 0,
        /// It is searched for.
        SEARCHING = 1,
        /// It is acquired.
        ACQUIRED = 2,
        /// It is found and cannot be used.
        UNUSABLE = 3,
        /// The code is locked.
        CODE_LOCKED = 4,
        /// Code and carrier are locked.
        CARRIER_LOCKED_5 = 5,
        /// The same.
        CARRIER_LOCKED_6 = 6,
        /// The same.
        CARRIER_LOCKED_7 = 7,
    }

    /// A signal's health.
    pub struct Health(u8) {
        /// It is not known.
        UNKNOWN = 0,
        /// It is healthy.
        HEALTHY = 1,
        /// It is not.
        UNHEALTHY = 2,
    }

    /// Where an orbit comes from.
    pub struct OrbitSource(u8) {
        /// There is none.
        NONE = 0,
        /// The ephemeris.
        EPHEMERIS = 1,
        /// The almanac.
        ALMANAC = 2,
        /// AssistNow Offline.
        OFFLINE = 3,
        /// AssistNow Autonomous.
        AUTONOMOUS = 4,
    }
}

crate::named::flags! {
    /// The data that a receiver has of a satellite, and the corrections that it used.
    pub struct SatelliteFlags(u32) {
        /// It has the ephemeris.
        EPHEMERIS = 0,
        /// It has the almanac.
        ALMANAC = 1,
        /// It has data of AssistNow Offline.
        OFFLINE = 2,
        /// It has data of AssistNow Autonomous.
        AUTONOMOUS = 3,
        /// Corrections from SBAS.
        SBAS = 5,
        /// Corrections from RTCM.
        RTCM = 6,
        /// Corrections from QZSS SLAS.
        SLAS = 7,
        /// Corrections from SPARTN.
        SPARTN = 8,
        /// Corrections to the pseudorange.
        PSEUDORANGE_CORRECTED = 9,
        /// Corrections to the carrier phase.
        PHASE_CORRECTED = 10,
        /// Corrections to the Doppler shift.
        DOPPLER_CORRECTED = 11,
        /// Corrections from CLAS.
        CLAS = 12,
        /// Corrections from LPP.
        LPP = 13,
        /// Corrections from Galileo HAS.
        HAS = 14,
    }

    /// How a signal was used.
    pub struct SignalFlags(u16) {
        /// Its pseudorange was smoothed.
        SMOOTHED = 0,
        /// Its pseudorange is in the solution.
        PSEUDORANGE_USED = 1,
        /// Its carrier phase is.
        PHASE_USED = 2,
        /// Its Doppler shift is.
        DOPPLER_USED = 3,
        /// The pseudorange was corrected.
        PSEUDORANGE_CORRECTED = 4,
        /// The carrier phase was.
        PHASE_CORRECTED = 5,
        /// The Doppler shift was.
        DOPPLER_CORRECTED = 6,
        /// Its navigation data are authenticated.
        AUTHENTICATED = 7,
    }

    /// The state of a channel's satellite.
    pub struct ChannelFlags(u8) {
        /// It is in the solution.
        USED = 0,
        /// There are corrections for it.
        DIFFERENTIAL = 1,
        /// Its orbit is known.
        ORBIT = 2,
        /// The orbit is from the ephemeris.
        EPHEMERIS = 3,
        /// It must not be used.
        UNHEALTHY = 4,
        /// The orbit is from an extended almanac.
        ALMANAC_PLUS = 5,
        /// The orbit is from AssistNow Autonomous.
        AUTONOMOUS = 6,
        /// Its pseudorange was smoothed.
        SMOOTHED = 7,
    }

    /// The state of the receiver's time.
    pub struct ReceiverStatus(u8) {
        /// The leap seconds can be used.
        LEAP_SECONDS_VALID = 0,
        /// The clock was stepped.
        CLOCK_RESET = 1,
    }

    /// Which measurements of a signal are sound.
    pub struct Tracking(u8) {
        /// The pseudorange.
        PSEUDORANGE = 0,
        /// The carrier phase.
        PHASE = 1,
        /// The half cycle is resolved.
        HALF_CYCLE = 2,
        /// Half a cycle was taken from the phase.
        HALF_CYCLE_SUBTRACTED = 3,
    }
}

/// One satellite of NAV-SAT.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct Satellite {
    /// The satellite's system.
    pub system: System,
    /// Its number within that system.
    pub id: u8,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The elevation, in degrees. It is not known where it is beyond 90 either way.
    #[gnss(unit = "deg")]
    pub elevation: i8,
    /// The azimuth, in degrees.
    #[gnss(unit = "deg")]
    pub azimuth: i16,
    /// The residual of the pseudorange, in metres.
    #[gnss(scale = 0.1, unit = "m")]
    pub residual: i16,
    /// How far its signal is tracked.
    #[gnss(bits = 3)]
    pub quality: SignalQuality,
    /// Whether it is in the solution.
    #[gnss(bits = 1)]
    pub used: bool,
    /// Its health.
    #[gnss(bits = 2)]
    pub health: Health,
    /// Whether there are corrections for it.
    #[gnss(bits = 1)]
    pub differential: bool,
    /// Whether its pseudorange was smoothed.
    #[gnss(bits = 1)]
    pub smoothed: bool,
    /// Where its orbit comes from.
    #[gnss(bits = 3)]
    pub orbit_source: OrbitSource,
    /// The data and the corrections.
    #[gnss(bits = 21)]
    pub flags: SatelliteFlags,
}

/// NAV-SAT: the satellites in view.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x35), name = "NAV-SAT", size = 8)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavSat {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// One for each satellite.
    #[gnss(count = 8, count_before = reserved)]
    pub satellites: List<Satellite, 192>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One signal of NAV-SIG.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 16)]
#[non_exhaustive]
pub struct Signal {
    /// The satellite's system.
    pub system: System,
    /// Its number within that system.
    pub id: u8,
    /// The signal, as u-blox numbers those of the system.
    pub signal: u8,
    /// For GLONASS, the frequency channel plus 7.
    pub frequency_slot: u8,
    /// The residual of the pseudorange, in metres.
    #[gnss(scale = 0.1, unit = "m")]
    pub residual: i16,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// How far it is tracked.
    pub quality: SignalQuality,
    /// Its corrections: 0 none, 1 SBAS, 2 BeiDou, 3 RTCM 2, 4 RTCM 3 observations, 5 RTCM 3 state space, 6 QZSS SLAS, 7
    /// SPARTN, 8 or 9 CLAS, 10 LPP observations, 11 LPP state space, 12 Galileo HAS.
    pub correction_source: u8,
    /// Its model of the ionosphere: 0 none, 1 GPS's, 2 SBAS's, 3 BeiDou's, 8 from two frequencies.
    pub ionosphere_model: u8,
    /// Its health.
    #[gnss(bits = 2)]
    pub health: Health,
    /// How it was used.
    #[gnss(bits = 14)]
    pub flags: SignalFlags,
    #[gnss(reserved)]
    reserved: u32,
}

/// NAV-SIG: the signals in view.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x43), name = "NAV-SIG", size = 8)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavSig {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The layout's version.
    #[gnss(default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// One for each signal.
    #[gnss(count = 8, count_before = reserved)]
    pub signals: List<Signal, 192>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// One channel of NAV-SVINFO.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 12)]
#[non_exhaustive]
pub struct Channel {
    /// The channel's number, or 255 for a satellite that has none.
    pub channel: u8,
    /// The satellite, in u-blox's one numbering of all systems.
    pub id: u8,
    /// Its state.
    pub flags: ChannelFlags,
    /// How far its signal is tracked.
    #[gnss(bits = 4)]
    pub quality: SignalQuality,
    #[gnss(reserved, bits = 4)]
    reserved: u8,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The elevation, in degrees. It is not known where it is beyond 90 either way.
    #[gnss(unit = "deg")]
    pub elevation: i8,
    /// The azimuth, in degrees.
    #[gnss(unit = "deg")]
    pub azimuth: i16,
    /// The residual of the pseudorange, in metres.
    #[gnss(scale = 0.01, unit = "m")]
    pub residual: i32,
}

/// NAV-SVINFO: the satellites in view, from older receivers.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x01, 0x30), name = "NAV-SVINFO", size = 8, cold)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct NavSvInfo {
    /// The GPS time of week of the solution, in milliseconds.
    #[gnss(unit = "ms", typical = 209748000)]
    pub time_of_week: u32,
    /// The receiver's generation: 0 Antaris, and from 1 u-blox 5 and those after it.
    #[gnss(bits = 3)]
    pub chip: u8,
    #[gnss(reserved, bits = 21)]
    reserved: u32,
    /// One for each satellite.
    #[gnss(count = 8, count_before = chip)]
    pub channels: List<Channel, 192>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The measurements of one signal.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 32)]
#[non_exhaustive]
pub struct Measurement {
    /// The pseudorange, in metres.
    #[gnss(unit = "m", typical = 21000000)]
    pub pseudorange: f64,
    /// The carrier phase, in cycles.
    #[gnss(unit = "cycle")]
    pub phase: f64,
    /// The Doppler shift, in Hz, positive for a satellite that comes nearer.
    #[gnss(unit = "Hz")]
    pub doppler: f32,
    /// The satellite's system.
    pub system: System,
    /// Its number within that system.
    pub id: u8,
    /// The signal, as u-blox numbers those of the system.
    pub signal: u8,
    /// For GLONASS, the frequency channel plus 7.
    pub frequency_slot: u8,
    /// How long the phase has been locked, in milliseconds, up to 64,500.
    #[gnss(unit = "ms")]
    pub lock_time: u16,
    /// The signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz")]
    pub cn0: u8,
    /// The lowest four bits are n, and the standard deviation is 0.01 m × 2^n.
    pub pseudorange_deviation: u8,
    /// The lowest four bits are n, and the standard deviation is 0.004 cycles × n; 15 is not valid.
    pub phase_deviation: u8,
    /// The lowest four bits are n, and the standard deviation is 0.002 Hz × 2^n.
    pub doppler_deviation: u8,
    /// Which measurements are sound.
    pub tracking: Tracking,
    #[gnss(reserved)]
    reserved: u8,
}

/// RXM-RAWX: pseudoranges, phases and Doppler shifts.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x02, 0x15), name = "RXM-RAWX", size = 16)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct RxmRawx {
    /// The receiver's time of week, in seconds.
    #[gnss(unit = "s", typical = 209748)]
    pub time_of_week: f64,
    /// Its GPS week.
    #[gnss(typical = 2300)]
    pub week: u16,
    /// GPS time less UTC, in seconds.
    #[gnss(unit = "s", typical = 18)]
    pub leap_seconds: i8,
    /// The state of that time.
    pub status: ReceiverStatus,
    /// The layout's version.
    #[gnss(default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u16,
    /// One for each signal.
    #[gnss(count = 8, count_before = status)]
    pub measurements: List<Measurement, 123>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// RXM-SFRBX: one frame of broadcast navigation data.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x02, 0x13), name = "RXM-SFRBX", size = 8)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct RxmSfrbx {
    /// The satellite's system.
    pub system: System,
    /// Its number within that system.
    pub id: u8,
    /// The signal, as u-blox numbers those of the system.
    pub signal: u8,
    /// For GLONASS, the frequency channel plus 7.
    pub frequency_slot: u8,
    /// The receiver's channel.
    pub channel: u8,
    /// The layout's version.
    #[gnss(default = 2, typical = 2)]
    pub version: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// The frame's words.
    #[gnss(count = 8, count_before = channel)]
    pub words: List<u32, 64>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
