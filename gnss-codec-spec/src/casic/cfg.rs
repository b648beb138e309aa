//! Settings.

use super::{MessageId, MotionModel, StartMode, Systems, TimeBase};
use crate::{BinarySpelling, Codec};

crate::named::code! {
    /// A serial port.
    pub struct Port(u8) {
        /// The first.
        UART0 = 0,
        /// The second.
        UART1 = 1,
        /// The one that the command arrives on.
        CURRENT = 0xFF,
    }

    /// The length of a character.
    pub struct DataBits(u8) {
        /// 5 bits.
        FIVE = 0,
        /// 6 bits.
        SIX = 1,
        /// 7 bits.
        SEVEN = 2,
        /// 8 bits.
        EIGHT = 3,
    }

    /// The parity bit.
    pub struct Parity(u8) {
        /// Even.
        EVEN = 0,
        /// Odd.
        ODD = 1,
        /// There is none.
        NONE = 4,
        /// There is none, though the bit for odd parity is set.
        NONE_ODD = 5,
    }

    /// The stop bits.
    pub struct StopBits(u8) {
        /// One.
        ONE = 0,
        /// One and a half.
        ONE_AND_A_HALF = 1,
        /// Two.
        TWO = 2,
    }

    /// How to reset.
    pub struct ResetMode(u8) {
        /// At once, through the watchdog.
        HARDWARE = 0,
        /// In an orderly way, by software.
        SOFTWARE = 1,
        /// By software, and only the GPS part.
        GPS_ONLY = 2,
        /// Through the watchdog, after shutting down.
        AFTER_SHUTDOWN = 4,
    }

    /// When the time pulse is sent. URANUS6 firmware numbers these differently.
    pub struct PulseMode(u8) {
        /// Never.
        OFF = 0,
        /// The pulse is on.
        ON = 1,
        /// It is kept up when the fix is lost.
        MAINTAINED = 2,
        /// Only while there is a fix.
        WITH_FIX = 3,
    }

    /// The edge of a pulse that marks the time.
    pub struct Edge(u8) {
        /// The rising edge.
        RISING = 0,
        /// The falling edge.
        FALLING = 1,
    }

    /// The system that times the pulse.
    pub struct PulseSource(u8) {
        /// GPS alone.
        GPS = 0,
        /// BeiDou alone.
        BEIDOU = 1,
        /// GLONASS alone.
        GLONASS = 2,
        /// Galileo alone, on URANUS6.
        GALILEO = 3,
        /// BeiDou where it can.
        PREFER_BEIDOU = 4,
        /// GPS where it can.
        PREFER_GPS = 5,
        /// GLONASS where it can.
        PREFER_GLONASS = 6,
        /// Galileo where it can, on URANUS6.
        PREFER_GALILEO = 7,
        /// NavIC where it can, on URANUS6.
        PREFER_NAVIC = 8,
        /// The receiver chooses, on URANUS6.
        AUTOMATIC = 9,
    }

    /// What to do with stored settings.
    pub struct StoreAction(u8) {
        /// Erase them.
        CLEAR = 0,
        /// Store the current ones.
        SAVE = 1,
        /// Make them current.
        LOAD = 2,
    }

    /// How a timing receiver knows its position.
    pub struct TimingMode(u16) {
        /// It navigates as usual.
        AUTOMATIC = 0,
        /// It averages its fixes first.
        SURVEY = 1,
        /// It is told.
        FIXED = 2,
    }

    /// The dimensions that a fix may have.
    pub struct FixMode(u8) {
        /// Two.
        ONLY_2D = 1,
        /// Three.
        ONLY_3D = 2,
        /// Either.
        AUTOMATIC = 3,
    }

    /// The dimensions that the first fix may have.
    pub struct FirstFix(u8) {
        /// Two or three.
        ANY = 0,
        /// Three.
        ONLY_3D = 1,
    }
}

crate::named::flags! {
    /// What a port takes and sends. Real receivers set other bits too.
    pub struct Protocols(u8) {
        /// It takes binary messages.
        BINARY_IN = 0,
        /// It takes sentences.
        TEXT_IN = 1,
        /// It sends binary messages.
        BINARY_OUT = 4,
        /// It sends sentences.
        TEXT_OUT = 5,
    }

    /// What battery-backed memory holds.
    pub struct BackupData(u16) {
        /// The ephemerides.
        EPHEMERIS = 0,
        /// The almanacs.
        ALMANAC = 1,
        /// The satellites' health.
        HEALTH = 2,
        /// The ionosphere model.
        IONOSPHERE = 3,
        /// The last position.
        POSITION = 4,
        /// The clock's drift.
        CLOCK_DRIFT = 5,
        /// The oscillator's parameters.
        OSCILLATOR = 6,
        /// The UTC parameters.
        UTC = 7,
        /// The real-time clock.
        RTC = 8,
        /// The settings.
        CONFIGURATION = 9,
    }

    /// Groups of settings. URANUS6 firmware reserves these bits.
    pub struct Sections(u16) {
        /// The ports.
        PORT = 0,
        /// The output rates.
        MESSAGES = 1,
        /// The information messages.
        INFORMATION = 2,
        /// The fix rate and the timing mode.
        NAVIGATION = 3,
        /// The time pulse.
        PULSE = 4,
        /// The group delays.
        GROUP_DELAY = 5,
    }

    /// The fields of CFG-NAVX that take effect.
    pub struct NavxFields(u32) {
        /// `model`.
        MODEL = 0,
        /// `fix_mode`.
        FIX_MODE = 1,
        /// `min_satellites` and `max_satellites`.
        SATELLITES = 2,
        /// `min_cn0`.
        CN0 = 3,
        /// `first_fix`.
        FIRST_FIX = 5,
        /// `min_elevation`.
        ELEVATION = 6,
        /// `dead_reckoning_limit`.
        DEAD_RECKONING = 7,
        /// `systems`.
        SYSTEMS = 8,
        /// `week_rollover`.
        WEEK_ROLLOVER = 9,
        /// `fixed_altitude` and its variance.
        ALTITUDE = 10,
        /// `max_pdop`.
        PDOP = 11,
        /// `max_tdop`.
        TDOP = 12,
        /// `static_hold`.
        STATIC_HOLD = 13,
    }
}

/// The placeholder for a speed or a time that was not given.
const UNSET: u32 = 0xFFFF_FFFE;

/// The placeholder for a limit that was not given.
const UNSET_LIMIT: f32 = -9.999_999e29;

/// CFG-PRT: the settings of a serial port. A poll gets one for each port.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x00), name = "CFG-PRT", setting, size = 8)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "Quectel L76K manual, section 3.2.2.1", products = "L76K, L26K")]
#[gnss(example = "bace080006000107c00800c2010009c9c708")]
#[gnss(example = "bace080006000033c008004b0000087ec608")]
#[gnss(example = "bace08000600ff33c008802500008759c608")]
#[non_exhaustive]
pub struct CfgPrt {
    /// The port.
    pub port: Port,
    /// What it takes and sends. The default is both protocols in both directions.
    #[gnss(open, default = Protocols(0x33))]
    pub protocols: Protocols,
    #[gnss(reserved, bits = 6)]
    reserved_1: u8,
    /// The length of a character.
    #[gnss(bits = 2, default = DataBits::EIGHT)]
    pub data_bits: DataBits,
    #[gnss(reserved, bits = 1)]
    reserved_2: u8,
    /// The parity bit.
    #[gnss(bits = 3, default = Parity::NONE)]
    pub parity: Parity,
    /// The stop bits.
    #[gnss(bits = 2, default = StopBits::ONE)]
    pub stop_bits: StopBits,
    #[gnss(reserved, bits = 2)]
    reserved_3: u8,
    /// The speed, in baud. The L76K has those of PCAS01, from 4,800 to 115,200.
    #[gnss(unit = "baud", typical = 9600, unset = UNSET)]
    pub baud_rate: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-MSG: how often a message is sent.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x01), name = "CFG-MSG", setting, size = 4)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "Quectel L76K manual, section 3.2.2.2", products = "L76K, L26K")]
#[gnss(example = "bace040006010311000007110601")]
#[gnss(example = "bace040006014e00010052000701")]
#[non_exhaustive]
pub struct CfgMsg {
    /// The message.
    #[gnss(open, unset = MessageId(0xFEFE))]
    pub message: MessageId,
    /// The number of fixes for one message. 0 turns it off, and 0xFFFF asks for one now.
    #[gnss(allow(0..=9, 0xFFFF), unset = 0xFFFE)]
    pub rate: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-RST: restarts the receiver.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x02), name = "CFG-RST", command, size = 4)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "Quectel L76K manual, section 3.2.2.3", products = "L76K, L26K")]
#[gnss(example = "bace04000602ff01000003020602")]
#[non_exhaustive]
pub struct CfgRst {
    /// What to erase.
    pub clear: BackupData,
    /// How to reset.
    pub reset_mode: ResetMode,
    /// How to start.
    pub start_mode: StartMode,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-RATE: the time between fixes.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x04), name = "CFG-RATE", setting, size = 4)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "Quectel L76K manual, section 3.2.2.4", products = "L76K, L26K")]
#[gnss(example = "bace04000604e8030000ec030604")]
#[gnss(example = "bace04000604f4010000f8010604")]
#[non_exhaustive]
pub struct CfgRate {
    /// The time between fixes, in milliseconds. The manual shows 200, 500 and 1000.
    #[gnss(unit = "ms", allow(1..=65535), typical = 1000)]
    pub interval: u16,
    #[gnss(reserved)]
    reserved: u16,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-TP: the settings of the time pulse.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x03), name = "CFG-TP", setting, size = 16)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct CfgTp {
    /// The time between pulses, in microseconds.
    #[gnss(unit = "us", typical = 1000000, unset = UNSET)]
    pub period: u32,
    /// The length of a pulse, in microseconds.
    #[gnss(unit = "us", typical = 100000, unset = UNSET)]
    pub width: u32,
    /// When it is sent.
    #[gnss(open, unset = PulseMode(0xFE))]
    pub mode: PulseMode,
    /// The edge that marks the time.
    pub edge: Edge,
    /// Its time scale.
    pub time_base: TimeBase,
    /// The system that times it.
    pub source: PulseSource,
    /// The user's delay, in seconds.
    #[gnss(unit = "s", typical = 0)]
    pub delay: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-CFG: saves, loads or erases stored settings.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x05), name = "CFG-CFG", command, size = 4)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct CfgCfg {
    /// The settings. 0xFFFF stands for all of them.
    #[gnss(allow(0..=0x3F, 0xFFFF), aliases(all = 0xFFFF))]
    pub sections: Sections,
    /// What to do with them.
    #[gnss(unset = StoreAction(0xFE))]
    pub action: StoreAction,
    #[gnss(reserved)]
    reserved: u8,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-TMODE: how a timing receiver knows its position.
///
/// The manuals give the mode four bytes, but real receivers put other data in the upper two.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x06), name = "CFG-TMODE", setting, size = 40)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct CfgTmode {
    /// The mode.
    pub mode: TimingMode,
    #[gnss(reserved)]
    reserved: u16,
    /// The fixed ECEF X, in metres.
    #[gnss(unit = "m")]
    pub x: f64,
    /// The fixed ECEF Y, in metres.
    #[gnss(unit = "m")]
    pub y: f64,
    /// The fixed ECEF Z, in metres.
    #[gnss(unit = "m")]
    pub z: f64,
    /// The variance of the fixed position, in m².
    #[gnss(unit = "m^2")]
    pub position_variance: f32,
    /// The shortest survey, in seconds.
    #[gnss(unit = "s")]
    pub survey_duration: u32,
    /// The variance at which a survey may end, in m².
    #[gnss(unit = "m^2")]
    pub survey_variance: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-NAVX: the settings of the navigation engine.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x07), name = "CFG-NAVX", setting, size = 44)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct CfgNavx {
    /// The fields that take effect. The others need no value.
    pub apply: NavxFields,
    /// The motion to expect.
    #[gnss(allow(0..=8), applied_by(apply, NavxFields::MODEL))]
    pub model: MotionModel,
    /// The dimensions that a fix may have. Real receivers report other values.
    #[gnss(open, applied_by(apply, NavxFields::FIX_MODE))]
    pub fix_mode: FixMode,
    /// The fewest satellites in a fix.
    #[gnss(applied_by(apply, NavxFields::SATELLITES))]
    pub min_satellites: u8,
    /// The most satellites in a fix.
    #[gnss(applied_by(apply, NavxFields::SATELLITES), unset = 0xFE)]
    pub max_satellites: u8,
    /// The weakest signal to use, in dB-Hz.
    #[gnss(unit = "dB-Hz", applied_by(apply, NavxFields::CN0))]
    pub min_cn0: u8,
    #[gnss(reserved)]
    reserved: u8,
    /// The dimensions that the first fix may have.
    #[gnss(applied_by(apply, NavxFields::FIRST_FIX))]
    pub first_fix: FirstFix,
    /// The lowest satellite to use, in degrees.
    #[gnss(unit = "deg", allow(-90..=90), typical = 5, applied_by(apply, NavxFields::ELEVATION))]
    pub min_elevation: i8,
    /// How long to go on without satellites, in seconds.
    #[gnss(unit = "s", applied_by(apply, NavxFields::DEAD_RECKONING))]
    pub dead_reckoning_limit: u8,
    /// The systems to use.
    #[gnss(applied_by(apply, NavxFields::SYSTEMS), unset = Systems(0xFE))]
    pub systems: Systems,
    /// The GPS week from which week numbers count.
    #[gnss(typical = 2048, applied_by(apply, NavxFields::WEEK_ROLLOVER), unset = 0xFFFE)]
    pub week_rollover: u16,
    /// The height of a 2D fix, in metres.
    #[gnss(unit = "m", applied_by(apply, NavxFields::ALTITUDE))]
    pub fixed_altitude: f32,
    /// The variance of that height, in m².
    #[gnss(unit = "m^2", applied_by(apply, NavxFields::ALTITUDE))]
    pub fixed_altitude_variance: f32,
    /// The largest PDOP of a fix.
    #[gnss(applied_by(apply, NavxFields::PDOP), unset = UNSET_LIMIT)]
    pub max_pdop: f32,
    /// The largest TDOP of a fix.
    #[gnss(applied_by(apply, NavxFields::TDOP), unset = UNSET_LIMIT)]
    pub max_tdop: f32,
    /// The largest position variance of a fix, in m².
    #[gnss(unit = "m^2", default = 0.0)]
    pub max_position_variance: f32,
    /// The largest time variance of a fix as a range, in m².
    #[gnss(unit = "m^2", default = 0.0)]
    pub max_time_variance: f32,
    /// The speed below which the position is held, in m/s.
    #[gnss(unit = "m/s", applied_by(apply, NavxFields::STATIC_HOLD))]
    pub static_hold: f32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-GROUP: the receiver's GLONASS group delays.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x06, 0x08), name = "CFG-GROUP", setting, size = 56)]
#[gnss(replies = crate::casic::ACKNOWLEDGED)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct CfgGroup {
    /// The delay of each frequency channel, in metres.
    #[gnss(unit = "m")]
    pub delays: [f32; 14],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
