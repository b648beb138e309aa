//! The coded values of standard sentences.

crate::named::code! {
    /// How a position was found.
    pub struct Quality(u8) {
        /// There is no fix.
        INVALID = 0,
        /// From the satellites alone.
        AUTONOMOUS = 1,
        /// With differential or SBAS corrections.
        DIFFERENTIAL = 2,
        /// With the precise positioning service.
        PRECISE = 3,
        /// RTK with whole ambiguities.
        RTK_FIXED = 4,
        /// RTK with float ambiguities.
        RTK_FLOAT = 5,
        /// By dead reckoning.
        ESTIMATED = 6,
        /// Entered by hand.
        MANUAL = 7,
        /// From a simulator.
        SIMULATED = 8,
    }

    /// The dimensions of a fix.
    pub struct FixType(u8) {
        /// There is no fix.
        NONE = 1,
        /// The height is assumed.
        FIX_2D = 2,
        /// The height is solved too.
        FIX_3D = 3,
    }

    /// When range residuals were computed.
    pub struct ResidualMode(u8) {
        /// They went into the position.
        USED = 0,
        /// After the position.
        RECOMPUTED = 1,
    }
}

crate::named::words! {
    /// Whether a sentence's data can be used.
    pub struct Status(u8) {
        /// They can.
        VALID = "A",
        /// They cannot.
        VOID = "V",
        /// They can, and have differential corrections. The L76K manual gives this for RMC.
        DIFFERENTIAL = "D",
    }

    /// How a position or a heading was found.
    pub struct Mode(u8) {
        /// From the satellites alone.
        AUTONOMOUS = "A",
        /// With differential corrections.
        DIFFERENTIAL = "D",
        /// By dead reckoning.
        ESTIMATED = "E",
        /// RTK with float ambiguities.
        RTK_FLOAT = "F",
        /// Entered by hand.
        MANUAL = "M",
        /// There is no fix.
        NO_FIX = "N",
        /// With no deliberate degradation.
        PRECISE = "P",
        /// RTK with whole ambiguities.
        RTK_FIXED = "R",
        /// From a simulator.
        SIMULATED = "S",
        /// The heading is not valid.
        VOID = "V",
    }

    /// The verdict of integrity monitoring. It says nothing on whether there is a fix.
    pub struct NavigationalStatus(u8) {
        /// The accuracy is as required.
        SAFE = "S",
        /// Integrity is not known.
        CAUTION = "C",
        /// The accuracy is worse than required.
        UNSAFE = "U",
        /// The receiver gives no verdict.
        NOT_GIVEN = "V",
    }

    /// Who chooses between a 2D and a 3D fix.
    pub struct Selection(u8) {
        /// The receiver.
        AUTOMATIC = "A",
        /// The user.
        MANUAL = "M",
    }

    /// A geodetic datum. Other codes are those of the IHO.
    pub struct Datum(u64) {
        /// WGS 84.
        WGS84 = "W84",
        /// WGS 72.
        WGS72 = "W72",
        /// SGS 85.
        SGS85 = "S85",
        /// PZ-90.
        PZ90 = "P90",
        /// Defined by the user.
        USER = "999",
    }
}
