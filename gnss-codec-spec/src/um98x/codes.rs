//! The enumerations of the logs, and the words of the commands.

use crate::named::{code, words};
use crate::oem::enumerations;

enumerations! {
    /// How a position, a velocity or a baseline was found.
    pub struct PositionType(u32) {
        /// There is no solution.
        NONE = 0,
        /// The position was entered, or averaged for a base.
        FIXEDPOS = 1,
        /// The height was entered.
        FIXEDHEIGHT = 2,
        /// A velocity from Doppler shifts.
        DOPPLER_VELOCITY = 8,
        /// From satellites alone.
        SINGLE = 16,
        /// With corrections to the pseudoranges.
        PSRDIFF = 17,
        /// With the corrections of an SBAS.
        SBAS = 18,
        /// RTK on one band, with real ambiguities.
        L1_FLOAT = 32,
        /// RTK on the ionosphere-free combination, with real ambiguities.
        IONOFREE_FLOAT = 33,
        /// RTK on the narrow lane, with real ambiguities.
        NARROW_FLOAT = 34,
        /// RTK on one band, with whole ambiguities.
        L1_INT = 48,
        /// RTK on the wide lane, with whole ambiguities.
        WIDE_INT = 49,
        /// RTK on the narrow lane, with whole ambiguities.
        NARROW_INT = 50,
        /// From inertial sensors alone.
        INS = 52,
        /// Inertial, with a position from satellites alone.
        INS_PSRSP = 53,
        /// Inertial, with corrected pseudoranges.
        INS_PSRDIFF = 54,
        /// Inertial, with RTK that has real ambiguities.
        INS_RTKFLOAT = 55,
        /// Inertial, with RTK that has whole ambiguities.
        INS_RTKFIXED = 56,
        /// Precise point positioning that is still converging.
        PPP_CONVERGING = 68,
        /// Precise point positioning.
        PPP = 69,
    }

    /// The system whose time a log's header has.
    pub struct TimeReference(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BDS = 1,
    }

    /// How well the receiver knows the time.
    pub struct TimeStatus(u8) {
        /// To coarse precision.
        COARSE = 100,
        /// To fine precision.
        FINE = 160,
        /// Not at all.
        UNKNOWN = 201,
    }

    /// A satellite system in BESTSAT.
    pub struct System(u32) {
        /// GPS.
        GPS = 0,
        /// GLONASS.
        GLONASS = 1,
        /// An augmentation system.
        SBAS = 2,
        /// Galileo.
        GALILEO = 5,
        /// BeiDou.
        BEIDOU = 6,
        /// QZSS.
        QZSS = 7,
        /// NavIC.
        NAVIC = 9,
    }

    /// The state of a satellite in BESTSAT.
    pub struct SatelliteStatus(u32) {
        /// It is used.
        GOOD = 0,
    }

    /// The model of a receiver.
    pub struct Model(u32) {
        /// An unknown model.
        UNKNOWN = 0,
        /// The UM982.
        UM982 = 17,
        /// The UM980.
        UM980 = 18,
        /// The UM960.
        UM960 = 19,
        /// The UM960L.
        UM960L = 24,
        /// The UM981.
        UM981 = 26,
        /// The UB9A0.
        UB9A0 = 52,
    }
}

code! {
    /// A satellite system in SATSINFO.
    pub struct SignalSystem(u8) {
        /// GPS.
        GPS = 0,
        /// GLONASS.
        GLONASS = 1,
        /// An augmentation system.
        SBAS = 2,
        /// Galileo.
        GALILEO = 3,
        /// BeiDou.
        BEIDOU = 4,
        /// QZSS.
        QZSS = 5,
        /// NavIC.
        NAVIC = 6,
    }

    /// How the baseline of HPR was found. The values are those of GGA.
    pub struct HeadingQuality(u8) {
        /// There is no solution.
        INVALID = 0,
        /// From satellites alone.
        SINGLE = 1,
        /// With corrections to the pseudoranges.
        DIFFERENTIAL = 2,
        /// With whole ambiguities.
        RTK_FIXED = 4,
        /// With real ambiguities.
        RTK_FLOAT = 5,
        /// From sensors or from earlier solutions.
        DEAD_RECKONING = 6,
    }
}

words! {
    /// A serial port.
    pub struct Port(u32) {
        /// The first.
        COM1 = "COM1",
        /// The second.
        COM2 = "COM2",
        /// The third.
        COM3 = "COM3",
    }

    /// What a restart makes the receiver forget.
    pub struct StoredData(u64) {
        /// The ephemerides.
        EPHEMERIS = "EPHEM",
        /// The almanacs.
        ALMANAC = "ALMANAC",
        /// The parameters of the ionosphere and of UTC.
        IONOSPHERE_AND_UTC = "IONUTC",
        /// Its position.
        POSITION = "POSITION",
        /// The parameters of its oscillator.
        OSCILLATOR = "XOPARAM",
        /// All of these but the oscillator's parameters.
        ALL = "ALL",
    }
}
