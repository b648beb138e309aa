//! The enumerations of NovAtel's logs.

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
        /// With the corrections of any SBAS.
        WAAS = 18,
        /// Carried forward with no new observations.
        PROPAGATED = 19,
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
        /// RTK that was started from the inertial solution.
        RTK_DIRECT_INS = 51,
        /// Inertial, with the corrections of an SBAS.
        INS_SBAS = 52,
        /// Inertial, with a position from satellites alone.
        INS_PSRSP = 53,
        /// Inertial, with corrected pseudoranges.
        INS_PSRDIFF = 54,
        /// Inertial, with RTK that has real ambiguities.
        INS_RTKFLOAT = 55,
        /// Inertial, with RTK that has whole ambiguities.
        INS_RTKFIXED = 56,
        /// Inertial, held to a position from outside.
        EXT_CONSTRAINED = 67,
        /// Precise point positioning that is still converging.
        PPP_CONVERGING = 68,
        /// Precise point positioning.
        PPP = 69,
        /// Within the accuracy that the user has set.
        OPERATIONAL = 70,
        /// Outside that accuracy, but within the user's limit for a warning.
        WARNING = 71,
        /// Outside both.
        OUT_OF_BOUNDS = 72,
        /// Inertial, with precise point positioning that is still converging.
        INS_PPP_CONVERGING = 73,
        /// Inertial, with precise point positioning.
        INS_PPP = 74,
        /// The basic service of precise point positioning, still converging.
        PPP_BASIC_CONVERGING = 77,
        /// That service, converged.
        PPP_BASIC = 78,
        /// Inertial, with that service still converging.
        INS_PPP_BASIC_CONVERGING = 79,
        /// Inertial, with that service.
        INS_PPP_BASIC = 80,
    }

    /// How well the receiver knows GPS time.
    pub struct TimeStatus(u8) {
        /// Not at all. The time counts from the receiver's start.
        UNKNOWN = 20,
        /// Roughly, as from a command.
        APPROXIMATE = 60,
        /// It is being adjusted to coarse precision.
        COARSEADJUSTING = 80,
        /// To coarse precision.
        COARSE = 100,
        /// To coarse precision, and the clock is steered.
        COARSESTEERING = 120,
        /// It was known, and the position has been lost since.
        FREEWHEELING = 130,
        /// It is being adjusted to fine precision.
        FINEADJUSTING = 140,
        /// To fine precision.
        FINE = 160,
        /// To fine precision, and the clock is steered by a backup system.
        FINEBACKUPSTEERING = 170,
        /// To fine precision, and the clock is steered.
        FINESTEERING = 180,
        /// The time is that of a satellite's data.
        SATTIME = 200,
    }

    /// The state of an inertial solution.
    pub struct InsStatus(u32) {
        /// The alignment has not started.
        INS_INACTIVE = 0,
        /// The unit is being aligned.
        INS_ALIGNING = 1,
        /// It navigates, with a large uncertainty.
        INS_HIGH_VARIANCE = 2,
        /// It navigates well.
        INS_SOLUTION_GOOD = 3,
        /// It navigates without updates from satellites.
        INS_SOLUTION_FREE = 6,
        /// It navigates, but has not yet moved enough to reach its accuracy.
        INS_ALIGNMENT_COMPLETE = 7,
        /// It is finding which axis points up.
        DETERMINING_ORIENTATION = 8,
        /// It waits for a position.
        WAITING_INITIALPOS = 9,
        /// It waits for a heading.
        WAITING_AZIMUTH = 10,
        /// It is estimating the sensors' biases.
        INITIALIZING_BIASES = 11,
        /// It has moved before it was aligned.
        MOTION_DETECT = 12,
        /// It waits to be told how it is mounted.
        WAITING_ALIGNMENTORIENTATION = 14,
    }

    /// A part of a receiver.
    pub struct ComponentKind(u32) {
        /// An unknown part.
        UNKNOWN = 0,
        /// The receiver's board.
        GPSCARD = 1,
        /// A controller.
        CONTROLLER = 2,
        /// The enclosure.
        ENCLOSURE = 3,
        /// An inertial unit.
        IMUCARD = 7,
        /// Information of the user's application.
        USERINFO = 8,
        /// A Wi-Fi module.
        WIFI = 15,
        /// A radio.
        RADIO = 18,
        /// The web interface.
        WWW_CONTENT = 19,
        /// The regulatory settings.
        REGULATORY = 20,
        /// The FPGA of an OEM7.
        OEM7FPGA = 21,
        /// An application.
        APPLICATION = 22,
        /// A package.
        PACKAGE = 23,
        /// The default settings.
        DEFAULT_CONFIG = 25,
        /// A wheel sensor.
        WHEELSENSOR = 26,
        /// An embedded licence.
        EMBEDDED_AUTH = 27,
        /// A model of heights.
        DB_HEIGHTMODEL = 981_073_920,
        /// The image of the web interface.
        DB_WWWISO = 981_073_928,
        /// Lua scripts.
        DB_LUA_SCRIPTS = 981_073_930,
    }
}
