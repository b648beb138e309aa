//! The antenna, interference and the hardware.

use super::Switch;
use super::forms::*;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::code! {
    /// The state of the antenna.
    pub struct AntennaState(u8) {
        /// An active antenna works.
        OK = 0,
        /// It is shorted.
        SHORT = 1,
        /// It is not connected, or it is passive.
        OPEN = 2,
        /// The hardware is at fault.
        FAULT = 3,
    }

    /// What the jamming detector has found.
    pub struct JammingState(i8) {
        /// It cannot say.
        UNKNOWN = 0,
        /// No jamming.
        CLEAR = 1,
        /// Jamming, with a good fix.
        WARNING = 2,
        /// Jamming, and no fix.
        CRITICAL = 3,
    }

    /// What the spoofing detector has found in this epoch.
    pub struct SpoofingState(i8) {
        /// It cannot say.
        UNKNOWN = 0,
        /// No sign of spoofing.
        CLEAR = 1,
        /// Spoofing.
        DETECTED = 2,
    }

    /// What is wrong at the antenna.
    pub struct AntennaFault(u8) {
        /// Nothing.
        NONE = 0,
        /// There is interference.
        INTERFERENCE = 3,
    }

    /// A band of the gain control.
    pub struct GainBand(u8) {
        /// 1575.42 MHz.
        L1 = 0,
        /// 1176.45 MHz.
        L5 = 1,
        /// 1227.60 MHz.
        L2 = 2,
    }

    /// A band whose noise is measured.
    pub struct NoiseBand(u8) {
        /// 1575.42 MHz.
        L1 = 0,
        /// 1561.098 MHz.
        B1 = 1,
        /// 1602 MHz.
        R1 = 2,
        /// 1176.45 MHz.
        L5 = 3,
        /// 1227.60 MHz.
        L2C = 4,
        /// 1207.14 MHz.
        B2B_E5B = 5,
        /// 1246 MHz.
        R2 = 6,
    }

    /// The state of the real-time clock.
    pub struct RtcState(u8) {
        /// It works.
        OK = 0,
        /// It is not synchronised.
        UNSYNCHRONISED = 1,
        /// It does not run.
        STOPPED = 2,
    }

    /// How the time pulse was synchronised.
    pub struct PulseState(u8) {
        /// Within 60 seconds.
        QUICK = 0,
        /// Within 300 seconds.
        SLOW = 1,
        /// After more than 300 seconds.
        VERY_SLOW = 2,
        /// It is not.
        UNSYNCHRONISED = 3,
        /// There is no pulse.
        NO_OUTPUT = 4,
    }

    /// Where the firmware was loaded from.
    pub struct BootSource(u8) {
        /// Flash.
        FLASH = 0,
        /// Outside.
        EXTERNAL = 4,
    }

    /// The state of the IMU.
    pub struct ImuState(u8) {
        /// It does not run.
        STOPPED = 0,
        /// It runs.
        RUNNING = 1,
    }
}

/// 4074-0EB, Antenna Status.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0EB, size = 1)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.6", products = "UM670A, UM680A and UM681A, hardware 1.3")]
#[non_exhaustive]
pub struct AntennaStatus {
    /// The state of the antenna.
    pub state: AntennaState,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-0E9, Jamming and Spoofing Detection.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0E9, size = 15)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.8", products = "UC6580, UM670A")]
#[non_exhaustive]
pub struct JammingStatus {
    /// The version of the layout.
    #[gnss(default = 1)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// Whether jamming is looked for.
    pub jamming_detector: Switch,
    /// What was found.
    pub jamming: JammingState,
    /// Whether spoofing is looked for.
    pub spoofing_detector: Switch,
    /// What was found.
    pub spoofing: SpoofingState,
    #[gnss(reserved)]
    reserved: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// 4074-0E6, Hardware Status: gains, noise and faults.
#[derive(Debug, Clone, Codec)]
#[gnss(rtcm(4074), sub = 0x0E6, size_bits = 96)]
#[gnss(source = "Unicore UFirebird II manual, section 5.2.2.10")]
#[gnss(products = "UC6580, UM670A, UM680A, UM681A, with particular firmware")]
#[non_exhaustive]
pub struct HardwareStatus {
    /// The version of the layout.
    #[gnss(default = 2)]
    pub version: u8,
    /// The GPS week.
    #[gnss(like = WEEK)]
    pub week: Option<u16>,
    /// The GPS time of week, in milliseconds.
    #[gnss(like = TIME_OF_WEEK)]
    pub time_of_week: Option<u32>,
    /// What is wrong at the antenna.
    pub antenna: AntennaFault,
    /// The gain of each band.
    #[gnss(count = 8)]
    pub gains: List<Gain, 255>,
    /// The noise of each band.
    #[gnss(count = 8)]
    pub noise: List<Noise, 255>,
    /// The real-time clock.
    #[gnss(bits = 4)]
    pub rtc: RtcState,
    /// The time pulse.
    #[gnss(bits = 4)]
    pub pulse: PulseState,
    /// Where the firmware was loaded from.
    #[gnss(bits = 4)]
    pub boot: BootSource,
    /// The IMU.
    #[gnss(bits = 4)]
    pub imu: ImuState,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// The gain of one band.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 2)]
#[non_exhaustive]
pub struct Gain {
    /// The band.
    pub band: GainBand,
    /// The gain.
    #[gnss(scale = 0.6, unit = "dB", typical = 30)]
    pub gain: u8,
}

/// The noise of one band.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 3)]
#[non_exhaustive]
pub struct Noise {
    /// The band.
    pub band: NoiseBand,
    /// The power of the noise floor. The manual gives no unit.
    pub power: u16,
}
