//! Coded values that several messages share.

crate::named::code! {
    /// A satellite system.
    pub struct System(u8) {
        /// GPS.
        GPS = 0,
        /// SBAS.
        SBAS = 1,
        /// Galileo.
        GALILEO = 2,
        /// BeiDou.
        BEIDOU = 3,
        /// IMES.
        IMES = 4,
        /// QZSS.
        QZSS = 5,
        /// GLONASS.
        GLONASS = 6,
        /// NavIC.
        NAVIC = 7,
    }

    /// The kind of fix.
    pub struct FixType(u8) {
        /// There is none.
        NONE = 0,
        /// Dead reckoning alone.
        DEAD_RECKONING = 1,
        /// A 2D fix.
        FIX_2D = 2,
        /// A 3D fix.
        FIX_3D = 3,
        /// Satellites and dead reckoning together.
        COMBINED = 4,
        /// The time alone.
        TIME_ONLY = 5,
    }

    /// How far the ambiguities of the carrier phase are resolved.
    pub struct Carrier(u8) {
        /// The phase is not used.
        NONE = 0,
        /// As real numbers.
        FLOAT = 1,
        /// As whole numbers.
        FIXED = 2,
    }

    /// Whose UTC is meant.
    pub struct UtcStandard(u8) {
        /// It is not stated.
        NOT_AVAILABLE = 0,
        /// That of Japan's CRL.
        CRL = 1,
        /// That of NIST.
        NIST = 2,
        /// That of the US Naval Observatory.
        USNO = 3,
        /// That of the BIPM.
        BIPM = 4,
        /// That of the European laboratories.
        EUROPE = 5,
        /// Russia's.
        SU = 6,
        /// China's.
        NTSC = 7,
        /// India's.
        NPLI = 8,
        /// It is not known.
        UNKNOWN = 15,
    }
}
