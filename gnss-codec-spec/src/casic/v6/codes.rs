//! Coded values that several messages share.

crate::named::code! {
    /// Where a position, a velocity, a time or a frequency comes from.
    pub struct Solution(u8) {
        /// There is none.
        INVALID = 0,
        /// It was given to the receiver, or stored.
        EXTERNAL = 1,
        /// A rough estimate.
        ROUGH = 2,
        /// The last one is kept.
        HELD = 3,
        /// Dead reckoning.
        DEAD_RECKONING = 4,
        /// The quick mode.
        QUICK = 5,
        /// A 2D fix.
        FIX_2D = 6,
        /// A 3D fix, or a reliable time.
        FIX_3D = 7,
        /// A fix with corrections to the code.
        DIFFERENTIAL = 8,
        /// RTK with real ambiguities.
        RTK_FLOAT = 9,
        /// RTK with whole ambiguities.
        RTK_FIXED = 10,
        /// A timing receiver's fixed position.
        FIXED_POSITION = 15,
    }

    /// A satellite system.
    pub struct Constellation(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
        /// GLONASS.
        GLONASS = 2,
        /// Galileo.
        GALILEO = 3,
        /// QZSS.
        QZSS = 4,
        /// SBAS.
        SBAS = 5,
        /// NavIC.
        NAVIC = 6,
    }

    /// A signal.
    pub struct SignalId(u8) {
        /// GPS L1 C/A.
        GPS_L1CA = 0,
        /// GPS L5.
        GPS_L5 = 2,
        /// SBAS L1.
        SBAS_L1 = 3,
        /// SBAS L5.
        SBAS_L5 = 4,
        /// GLONASS L1.
        GLONASS_L1 = 5,
        /// Galileo E1.
        GALILEO_E1 = 7,
        /// Galileo E5a.
        GALILEO_E5A = 8,
        /// BeiDou B1I of a geostationary satellite.
        BEIDOU_B1I_GEO = 10,
        /// BeiDou B1I of any other.
        BEIDOU_B1I = 11,
        /// BeiDou B1C.
        BEIDOU_B1C = 14,
        /// BeiDou B2a.
        BEIDOU_B2A = 15,
        /// QZSS L1 C/A.
        QZSS_L1CA = 19,
        /// QZSS L5.
        QZSS_L5 = 21,
        /// NavIC L5.
        NAVIC_L5 = 23,
    }

    /// A system's time.
    pub struct TimeSystem(u8) {
        /// That of GPS.
        GPS = 0,
        /// That of BeiDou.
        BEIDOU = 1,
        /// That of GLONASS.
        GLONASS = 2,
        /// That of Galileo.
        GALILEO = 3,
        /// That of NavIC.
        NAVIC = 4,
    }

    /// Where the week comes from.
    pub struct WeekSource(u8) {
        /// It is not known.
        INVALID = 0,
        /// It was given to the receiver, or stored.
        EXTERNAL = 1,
        /// A satellite.
        BROADCAST = 2,
        /// A satellite, and it is reliable.
        RELIABLE = 3,
    }
}

crate::named::flags! {
    /// A choice of satellite systems.
    pub struct Constellations(u8) {
        /// GPS.
        GPS = 0,
        /// BeiDou.
        BEIDOU = 1,
        /// GLONASS.
        GLONASS = 2,
        /// Galileo.
        GALILEO = 3,
        /// QZSS.
        QZSS = 4,
        /// SBAS.
        SBAS = 5,
        /// NavIC.
        NAVIC = 6,
    }

    /// A choice of signals.
    pub struct SignalMask(u32) {
        /// GPS L1 C/A.
        GPS_L1CA = 0,
        /// GPS L5.
        GPS_L5 = 2,
        /// SBAS L1.
        SBAS_L1 = 3,
        /// SBAS L5.
        SBAS_L5 = 4,
        /// GLONASS L1.
        GLONASS_L1 = 5,
        /// Galileo E1.
        GALILEO_E1 = 7,
        /// Galileo E5a.
        GALILEO_E5A = 8,
        /// BeiDou B1I of a geostationary satellite.
        BEIDOU_B1I_GEO = 10,
        /// BeiDou B1I of any other.
        BEIDOU_B1I = 11,
        /// BeiDou B1C.
        BEIDOU_B1C = 14,
        /// BeiDou B2a.
        BEIDOU_B2A = 15,
        /// QZSS L1 C/A.
        QZSS_L1CA = 19,
        /// QZSS L5.
        QZSS_L5 = 21,
        /// NavIC L5.
        NAVIC_L5 = 23,
    }

    /// Which parts of a time can be used.
    pub struct TimeFlags(u8) {
        /// The time of week.
        TIME_OF_WEEK = 0,
        /// The week.
        WEEK = 1,
        /// The leap seconds.
        LEAP_SECONDS = 2,
        /// The week and the time of week are reliable.
        RELIABLE = 3,
    }
}
