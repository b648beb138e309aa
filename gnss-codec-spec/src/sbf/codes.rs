//! The named values of a position's solution.

crate::named::code! {
    /// How a position was found.
    pub struct FixType(u8) {
        /// There is no solution, and `error` says why.
        NONE = 0,
        /// With no corrections.
        AUTONOMOUS = 1,
        /// With corrections to the code from a base station.
        DIFFERENTIAL = 2,
        /// The receiver holds a position that it was given or has surveyed.
        FIXED_LOCATION = 3,
        /// RTK with whole ambiguities.
        RTK_FIXED = 4,
        /// RTK with real ambiguities.
        RTK_FLOAT = 5,
        /// With the corrections of SBAS.
        SBAS = 6,
        /// RTK from a moving base, with whole ambiguities.
        MOVING_BASE_FIXED = 7,
        /// RTK from a moving base, with real ambiguities.
        MOVING_BASE_FLOAT = 8,
        /// Precise point positioning.
        PPP = 10,
    }

    /// Why there is no solution.
    pub struct PvtError(u8) {
        /// There is no error.
        NONE = 0,
        /// There are too few measurements.
        TOO_FEW_MEASUREMENTS = 1,
        /// There are too few ephemerides.
        TOO_FEW_EPHEMERIDES = 2,
        /// The dilution of precision is over 15.
        DOP_TOO_LARGE = 3,
        /// The residuals are too large.
        RESIDUALS_TOO_LARGE = 4,
        /// The solution does not converge.
        NO_CONVERGENCE = 5,
        /// Too few measurements are left once the outliers are rejected.
        TOO_MANY_OUTLIERS = 6,
        /// Export laws forbid giving the position.
        EXPORT_LIMITS = 7,
        /// There are too few corrections.
        TOO_FEW_CORRECTIONS = 8,
        /// The base station's position is not known.
        NO_BASE_POSITION = 9,
        /// The ambiguities are not fixed, and the receiver is set to give only fixed solutions.
        AMBIGUITIES_NOT_FIXED = 10,
    }

    /// The time that the receiver's clock is compared with.
    pub struct TimeSystem(u8) {
        /// GPS time.
        GPS = 0,
        /// Galileo's time.
        GALILEO = 1,
        /// GLONASS's time.
        GLONASS = 3,
        /// BeiDou's time.
        BEIDOU = 4,
        /// QZSS's time.
        QZSS = 5,
        /// The time of Fugro's AtomiChron service.
        ATOMICHRON = 100,
    }

    /// The datum of a position.
    pub struct Datum(u8) {
        /// WGS 84, or the ITRS.
        WGS84 = 0,
        /// Whichever the base station uses.
        BASE_STATION = 19,
        /// ETRS89, as ETRF2000.
        ETRS89 = 30,
        /// NAD83(2011).
        NAD83 = 31,
        /// NAD83(PA11), for the Pacific plate.
        NAD83_PACIFIC = 32,
        /// NAD83(MA11), for the Mariana plate.
        NAD83_MARIANA = 33,
        /// GDA94(2010).
        GDA94 = 34,
        /// GDA2020.
        GDA2020 = 35,
        /// JGD2011.
        JGD2011 = 36,
        /// The first that the user has defined.
        USER_1 = 250,
        /// The second.
        USER_2 = 251,
    }

    /// Where differential corrections come from.
    pub struct BaseType(u8) {
        /// A real base station.
        PHYSICAL = 1,
        /// A virtual reference station.
        VIRTUAL = 2,
        /// A service of state-space corrections.
        STATE_SPACE = 3,
    }

    /// The result of the receiver's own test of integrity.
    pub struct Raim(u8) {
        /// The solution passed.
        PASSED = 1,
        /// It failed.
        FAILED = 2,
    }

    /// The position that precise point positioning was started from.
    pub struct Seed(u8) {
        /// One that the user gave.
        MANUAL = 1,
        /// A differential fix.
        DIFFERENTIAL = 2,
        /// An RTK fix with whole ambiguities.
        RTK_FIXED = 3,
    }

    /// Where the marker, whose position is given, lies from the antenna's reference point.
    pub struct MarkerOffset(u8) {
        /// They are the same point.
        ZERO = 1,
        /// The user has set an offset.
        NONZERO = 2,
    }
}

crate::named::flags! {
    /// The wide-area corrections that were applied.
    pub struct Corrections(u8) {
        /// Those to the satellites' orbits and clocks.
        ORBIT_AND_CLOCK = 0,
        /// Those to the ranges.
        RANGE = 1,
        /// Those for the ionosphere.
        IONOSPHERE = 2,
        /// The stated accuracy of the orbits.
        ORBIT_ACCURACY = 3,
        /// The receiver is in DO-229's mode for a precision approach.
        PRECISION_APPROACH = 4,
    }

    /// Reasons to doubt a solution.
    pub struct Alerts(u8) {
        /// Galileo's test of integrity, HPCA, failed.
        GALILEO_INTEGRITY = 0,
        /// Galileo warns of an ionospheric storm.
        IONOSPHERIC_STORM = 1,
        /// The signals may not be authentic.
        SIGNAL_NOT_AUTHENTIC = 3,
        /// A navigation message failed its authentication.
        MESSAGE_NOT_AUTHENTIC = 4,
    }

    /// The signals in a solution.
    pub struct Signals(u32) {
        /// GPS L1 C/A.
        GPS_L1CA = 0,
        /// GPS L1 P.
        GPS_L1P = 1,
        /// GPS L2 P.
        GPS_L2P = 2,
        /// GPS L2C.
        GPS_L2C = 3,
        /// GPS L5.
        GPS_L5 = 4,
        /// GPS L1C.
        GPS_L1C = 5,
        /// QZSS L1 C/A.
        QZSS_L1CA = 6,
        /// QZSS L2C.
        QZSS_L2C = 7,
        /// GLONASS L1 C/A.
        GLONASS_L1CA = 8,
        /// GLONASS L1 P.
        GLONASS_L1P = 9,
        /// GLONASS L2 P.
        GLONASS_L2P = 10,
        /// GLONASS L2 C/A.
        GLONASS_L2CA = 11,
        /// GLONASS L3.
        GLONASS_L3 = 12,
        /// BeiDou B1C.
        BEIDOU_B1C = 13,
        /// BeiDou B2a.
        BEIDOU_B2A = 14,
        /// NavIC L5.
        NAVIC_L5 = 15,
        /// Galileo E1.
        GALILEO_E1 = 17,
        /// Galileo E6.
        GALILEO_E6 = 19,
        /// Galileo E5a.
        GALILEO_E5A = 20,
        /// Galileo E5b.
        GALILEO_E5B = 21,
        /// Galileo E5 AltBOC.
        GALILEO_E5_ALTBOC = 22,
        /// The L-band beam of a correction service.
        L_BAND = 23,
        /// SBAS L1 C/A.
        SBAS_L1CA = 24,
        /// SBAS L5.
        SBAS_L5 = 25,
        /// QZSS L5.
        QZSS_L5 = 26,
        /// QZSS L6.
        QZSS_L6 = 27,
        /// BeiDou B1I.
        BEIDOU_B1I = 28,
        /// BeiDou B2I.
        BEIDOU_B2I = 29,
        /// BeiDou B3I.
        BEIDOU_B3I = 30,
    }
}
