//! Settings of navigation and timing, in the messages that receivers before generation 9 take.

use super::{DynamicModel, FixMode, PositionKind, System, TimeGrid, TimeMode, UtcStandard};
use crate::framing::UBX;
use crate::{BinarySpelling, Codec, Group, List};

crate::named::flags! {
    /// The parts of CFG-NAV5 that take effect.
    pub struct NavigationSettings(u16) {
        /// The dynamic model.
        DYNAMIC_MODEL = 0,
        /// The elevation mask.
        MIN_ELEVATION = 1,
        /// The fix mode, with the altitude of a 2D fix.
        FIX_MODE = 2,
        /// The limit of dead reckoning.
        DEAD_RECKONING = 3,
        /// The limits on the position.
        POSITION_LIMITS = 4,
        /// The limits on the time.
        TIME_LIMITS = 5,
        /// The static hold.
        STATIC_HOLD = 6,
        /// The timeout of corrections.
        CORRECTION_TIMEOUT = 7,
        /// The signals that a fix needs.
        STRONG_SIGNALS = 8,
        /// The standard of UTC.
        STANDARD = 10,
    }

    /// The options of a time pulse.
    pub struct PulseFlags(u8) {
        /// The pulse is on.
        ACTIVE = 0,
        /// It follows the time of the satellites once that is known.
        SYNCHRONIZED = 1,
        /// The fields that start with `locked` count from then on.
        LOCKED_VALUES = 2,
        /// It is given by a frequency, and not by a period.
        IS_FREQUENCY = 3,
        /// It is given by a length, and not by a duty cycle.
        IS_LENGTH = 4,
        /// It is aligned to the start of a second.
        ALIGNED = 5,
        /// Its rising edge marks the time.
        RISING = 6,
    }
}

/// One system of CFG-GNSS.
#[derive(Debug, Clone, Copy, Group)]
#[gnss(binary, serde, size = 8)]
#[non_exhaustive]
pub struct SystemSetup {
    /// The system.
    #[gnss(unset = System(0xFF))]
    pub system: System,
    /// The channels that are kept for it.
    #[gnss(typical = 8)]
    pub min_channels: u8,
    /// The most channels that it may take.
    #[gnss(unset = 0xFE, typical = 16)]
    pub max_channels: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// Whether it is used.
    #[gnss(bits = 1)]
    pub enabled: bool,
    #[gnss(reserved, bits = 15)]
    reserved_2: u16,
    /// A bit for each of its signals to use. Bit 0 is its usual one in the band L1.
    #[gnss(default = 1, typical = 1)]
    pub signal_mask: u8,
    #[gnss(reserved)]
    reserved_3: u8,
}

/// CFG-GNSS: the satellite systems to use. Those that it does not list stay as they are.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x3E), name = "CFG-GNSS", size = 4, setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgGnss {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    /// The channels that the receiver has. It ignores this in a command.
    #[gnss(default = 0, typical = 32)]
    pub hardware_channels: u8,
    /// The channels to use, or 255 for all.
    #[gnss(allow(1..=255), default = 255, typical = 32)]
    pub channels_used: u8,
    /// One for each system.
    #[gnss(count = 8)]
    pub systems: List<SystemSetup, 16>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-NAV5: the settings of navigation. Only those that `apply` names take effect.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x24), name = "CFG-NAV5", size = 36, setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgNav5 {
    /// The parts that take effect.
    #[gnss(open)]
    pub apply: NavigationSettings,
    /// How the receiver is expected to move.
    #[gnss(applied_by(apply, NavigationSettings::DYNAMIC_MODEL), unset = DynamicModel(0xFF))]
    pub dynamic_model: DynamicModel,
    /// The kinds of fix to make. It may be 0 only where it does not take effect.
    #[gnss(applied_by(apply, NavigationSettings::FIX_MODE), allow(0..=3), unset = FixMode(0xFF))]
    pub fix_mode: FixMode,
    /// The height above mean sea level of a 2D fix, in metres.
    #[gnss(scale = 0.01, unit = "m", applied_by(apply, NavigationSettings::FIX_MODE), default = 0)]
    pub fixed_altitude: i32,
    /// Its variance, in m².
    #[gnss(
        scale = 0.0001,
        unit = "m^2",
        applied_by(apply, NavigationSettings::FIX_MODE),
        default = 10_000,
        typical = 1
    )]
    pub fixed_altitude_variance: u32,
    /// The least elevation of a satellite that is used, in degrees.
    #[gnss(unit = "deg", applied_by(apply, NavigationSettings::MIN_ELEVATION))]
    #[gnss(allow(-90..=90), unset = 127, typical = 5)]
    pub min_elevation: i8,
    /// The seconds to go on for with no signals. Later receivers ignore it.
    #[gnss(unit = "s", applied_by(apply, NavigationSettings::DEAD_RECKONING), typical = 0)]
    pub dead_reckoning_limit: u8,
    /// The greatest PDOP of a valid fix.
    #[gnss(scale = 0.1, applied_by(apply, NavigationSettings::POSITION_LIMITS), unset = 0xFFFE, typical = 25)]
    pub max_pdop: u16,
    /// The greatest TDOP of a valid fix.
    #[gnss(scale = 0.1, applied_by(apply, NavigationSettings::TIME_LIMITS), unset = 0xFFFE, typical = 25)]
    pub max_tdop: u16,
    /// The greatest estimated error of its position, in metres.
    #[gnss(unit = "m", applied_by(apply, NavigationSettings::POSITION_LIMITS), unset = 0xFFFE, typical = 100)]
    pub max_position_error: u16,
    /// The greatest estimated error of its time, in metres.
    #[gnss(unit = "m", applied_by(apply, NavigationSettings::TIME_LIMITS), unset = 0xFFFE, typical = 350)]
    pub max_time_error: u16,
    /// The position is held below this speed, in m/s, and never with 0.
    #[gnss(scale = 0.01, unit = "m/s", applied_by(apply, NavigationSettings::STATIC_HOLD), typical = 0)]
    pub hold_speed: u8,
    /// The seconds for which corrections are used.
    #[gnss(unit = "s", applied_by(apply, NavigationSettings::CORRECTION_TIMEOUT), unset = 0xFE, typical = 60)]
    pub correction_timeout: u8,
    /// The satellites that must be above `strong_cn0` before a fix is tried.
    #[gnss(applied_by(apply, NavigationSettings::STRONG_SIGNALS), typical = 0)]
    pub strong_satellites: u8,
    /// That signal strength, in dB-Hz.
    #[gnss(unit = "dB-Hz", applied_by(apply, NavigationSettings::STRONG_SIGNALS), typical = 0)]
    pub strong_cn0: u8,
    #[gnss(reserved)]
    reserved_1: u16,
    /// A held position is let go beyond this distance, in metres.
    #[gnss(unit = "m", applied_by(apply, NavigationSettings::STATIC_HOLD), typical = 0)]
    pub hold_distance: u16,
    /// Whose UTC to give. With `not_available` the receiver chooses.
    #[gnss(applied_by(apply, NavigationSettings::STANDARD))]
    pub standard: UtcStandard,
    #[gnss(reserved, bits = 40)]
    reserved_2: u64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-SBAS: the use of SBAS.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x16), name = "CFG-SBAS", size = 8, setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgSbas {
    /// Whether SBAS is used. From generation 8, CFG-GNSS decides that.
    #[gnss(bits = 1)]
    pub enabled: bool,
    /// Whether data under test are used.
    #[gnss(bits = 1, default = false)]
    pub test_mode: bool,
    #[gnss(reserved, bits = 6)]
    reserved_1: u8,
    /// Whether its satellites give ranges.
    #[gnss(bits = 1, default = true)]
    pub use_ranging: bool,
    /// Whether its corrections are applied.
    #[gnss(bits = 1, default = true)]
    pub use_corrections: bool,
    /// Whether only the satellites that its data on integrity cover are used.
    #[gnss(bits = 1, default = false)]
    pub use_integrity: bool,
    #[gnss(reserved, bits = 5)]
    reserved_2: u8,
    /// The most channels that it may take.
    #[gnss(allow(0..=3), default = 3, typical = 3)]
    pub max_channels: u8,
    /// A bit for each PRN to search for, from 152.
    #[gnss(bits = 7, default = 0, typical = 0)]
    pub search_from_152: u8,
    #[gnss(reserved, bits = 1)]
    reserved_3: u8,
    /// The same from 120. With no bit in either field, all are searched for.
    #[gnss(default = 0, typical = 0)]
    pub search_from_120: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// Asks for the settings of a time pulse.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x31), name = "CFG-TP5", size = 0, lengths(0..=1), query)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgTp5Poll {
    /// The pulse, from 0, or none for the first.
    #[gnss(rest, default = List::EMPTY)]
    pub output: List<u8, 1>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-TP5: the settings of a time pulse.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x31), name = "CFG-TP5", size = 32, lengths(2..=4098), setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgTp5 {
    /// The pulse, from 0.
    #[gnss(allow(0..=1), default = 0, typical = 0)]
    pub output: u8,
    /// The layout's version, which is 0 before protocol version 16.
    #[gnss(allow(0..=1), default = 1, typical = 1)]
    pub version: u8,
    #[gnss(reserved)]
    reserved_1: u16,
    /// The delay of the antenna's cable, in nanoseconds. Receivers start with 50.
    #[gnss(unit = "ns", default = 50, typical = 50)]
    pub cable_delay: i16,
    /// The delay of the radio path, in nanoseconds.
    #[gnss(unit = "ns", default = 0, typical = 0)]
    pub radio_delay: i16,
    /// The period in microseconds, or with the flag `is_frequency` the frequency in Hz.
    #[gnss(unset = 0xFFFF_FFFE, typical = 1000000)]
    pub period_or_frequency: u32,
    /// The same once the time is known.
    #[gnss(unset = 0xFFFF_FFFE, typical = 1000000)]
    pub locked_period_or_frequency: u32,
    /// The duty cycle in steps of 2^-32, or with the flag `is_length` the length in microseconds.
    #[gnss(unset = 0xFFFF_FFFE, typical = 0)]
    pub length_or_duty: u32,
    /// The same once the time is known.
    #[gnss(unset = 0xFFFF_FFFE, typical = 100000)]
    pub locked_length_or_duty: u32,
    /// A further delay of the pulse, in nanoseconds.
    #[gnss(unit = "ns", default = 0, typical = 0)]
    pub user_delay: i32,
    /// Its options. Receivers start with all but `is_frequency`.
    #[gnss(bits = 7, default = PulseFlags(0x77))]
    pub flags: PulseFlags,
    /// The time that it is aligned to.
    #[gnss(bits = 4, default = TimeGrid::UTC)]
    pub time_grid: TimeGrid,
    /// With 1, a receiver with a disciplined oscillator leaves the locked values when its time gets inaccurate.
    #[gnss(bits = 3, allow(0..=1), default = 0, typical = 0)]
    pub sync_mode: u8,
    #[gnss(reserved, bits = 18)]
    reserved_2: u32,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// CFG-TMODE3: the position of a base station, given or surveyed.
///
/// In a given position, a coordinate of exactly zero is taken to have been forgotten, and needs `unchecked`.
#[derive(Debug, Clone, Codec)]
#[gnss(framing = UBX, id(0x06, 0x71), name = "CFG-TMODE3", size = 40, setting)]
#[gnss(replies = super::ACKNOWLEDGED)]
#[gnss(source = "u-blox interface descriptions, as other decoders read them", products = "u-blox receivers")]
#[non_exhaustive]
pub struct CfgTmode3 {
    /// The layout's version.
    #[gnss(allow(0), default = 0, typical = 0)]
    pub version: u8,
    #[gnss(reserved)]
    reserved_1: u8,
    /// Where the position comes from.
    #[gnss(unset = TimeMode(0xFF))]
    pub mode: TimeMode,
    /// The coordinates that it is given in.
    #[gnss(bits = 1, selector, default = PositionKind::ECEF)]
    pub position_kind: PositionKind,
    #[gnss(reserved, bits = 7)]
    reserved_2: u8,
    /// ECEF X in metres, or the latitude in degrees.
    #[gnss(by(PositionKind, ECEF => scale(0.01), GEODETIC => scale(0.0000001)), default = 0)]
    pub x_or_latitude: i32,
    /// ECEF Y in metres, or the longitude in degrees.
    #[gnss(by(PositionKind, ECEF => scale(0.01), GEODETIC => scale(0.0000001)), default = 0)]
    pub y_or_longitude: i32,
    /// ECEF Z or the height above the ellipsoid, in metres.
    #[gnss(scale = 0.01, unit = "m", default = 0)]
    pub z_or_height: i32,
    /// Metres or degrees to add to `x_or_latitude`.
    #[gnss(by(PositionKind, ECEF => scale(0.0001), GEODETIC => scale(0.000000001)), default = 0)]
    pub x_or_latitude_fine: i8,
    /// Metres or degrees to add to `y_or_longitude`.
    #[gnss(by(PositionKind, ECEF => scale(0.0001), GEODETIC => scale(0.000000001)), default = 0)]
    pub y_or_longitude_fine: i8,
    /// Metres to add to `z_or_height`.
    #[gnss(scale = 0.0001, unit = "m", default = 0, typical = 0.0025)]
    pub z_or_height_fine: i8,
    #[gnss(reserved)]
    reserved_3: u8,
    /// The error of a given position, in metres.
    #[gnss(scale = 0.0001, unit = "m", default = 0)]
    pub accuracy: u32,
    /// The least seconds that a survey takes.
    #[gnss(unit = "s", default = 0, typical = 300)]
    pub survey_duration: u32,
    /// The estimated error at which a survey may end, in metres.
    #[gnss(scale = 0.0001, unit = "m", default = 0, typical = 2)]
    pub survey_accuracy: u32,
    #[gnss(reserved)]
    reserved_4: u64,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
