//! The attitude that a receiver finds from two or three antennas.

use super::SBF;
use super::block::block;

crate::named::code! {
    /// Which angles were found, and how.
    pub struct AttitudeMode(u16) {
        /// There is no attitude.
        NONE = 0,
        /// The heading and the pitch, with real ambiguities.
        HEADING_PITCH_FLOAT = 1,
        /// The heading and the pitch, with whole ambiguities.
        HEADING_PITCH_FIXED = 2,
        /// All three angles, with real ambiguities.
        HEADING_PITCH_ROLL_FLOAT = 3,
        /// All three angles, with whole ambiguities.
        HEADING_PITCH_ROLL_FIXED = 4,
    }

    /// Why the baseline between two antennas was not found.
    pub struct BaselineError(u8) {
        /// There is no error.
        NONE = 0,
        /// There are too few measurements.
        TOO_FEW_MEASUREMENTS = 1,
    }
}

/// Why there is no attitude.
#[derive(Debug, Clone, crate::Group)]
#[gnss(binary, size = 1, serde)]
#[non_exhaustive]
pub struct AttitudeError {
    /// The error of the baseline from the main antenna to the first auxiliary one.
    #[gnss(bits = 2)]
    pub first_baseline: BaselineError,
    /// That of the baseline to the second.
    #[gnss(bits = 2)]
    pub second_baseline: BaselineError,
    #[gnss(reserved, bits = 3)]
    reserved: u8,
    /// Whether the receiver is set to find no attitude.
    #[gnss(bits = 1)]
    pub not_requested: bool,
}

block! {
    /// AttEuler: the heading, the pitch and the roll, and how fast they change.
    #[gnss(framing = SBF, id(5938), name = "AttEuler", size = 36, lengths(36..=4096), cold)]
    AttEuler, revision = 0, {
        /// The satellites in the solution, as a mean over the antennas.
        #[gnss(invalid = 255)]
        pub satellites_used: Option<u8>,
        /// Why there is no attitude.
        pub error: AttitudeError,
        /// Which angles were found, and how.
        pub mode: AttitudeMode,
        #[gnss(reserved)]
        reserved: u16,
        /// The way that the vehicle points from true north, in degrees.
        #[gnss(unit = "deg", invalid = -2e10)]
        pub heading: Option<f32>,
        /// The pitch, in degrees.
        #[gnss(unit = "deg", invalid = -2e10)]
        pub pitch: Option<f32>,
        /// The roll, in degrees.
        #[gnss(unit = "deg", invalid = -2e10)]
        pub roll: Option<f32>,
        /// How fast the pitch changes, in degrees a second.
        #[gnss(unit = "deg/s", invalid = -2e10)]
        pub pitch_rate: Option<f32>,
        /// How fast the roll changes, in degrees a second.
        #[gnss(unit = "deg/s", invalid = -2e10)]
        pub roll_rate: Option<f32>,
        /// How fast the heading changes, in degrees a second.
        #[gnss(unit = "deg/s", invalid = -2e10)]
        pub heading_rate: Option<f32>,
    }
}

block! {
    /// AttCovEuler: the covariance of the heading, the pitch and the roll, in square degrees.
    #[gnss(framing = SBF, id(5939), name = "AttCovEuler", size = 32, lengths(32..=4096), cold)]
    AttCovEuler, revision = 0, {
        #[gnss(reserved)]
        reserved: u8,
        /// Why there is no attitude.
        pub error: AttitudeError,
        /// The variance of the heading.
        #[gnss(unit = "deg^2", invalid = -2e10)]
        pub heading_variance: Option<f32>,
        /// The variance of the pitch.
        #[gnss(unit = "deg^2", invalid = -2e10)]
        pub pitch_variance: Option<f32>,
        /// The variance of the roll.
        #[gnss(unit = "deg^2", invalid = -2e10)]
        pub roll_variance: Option<f32>,
        /// The covariance of the heading and the pitch.
        #[gnss(unit = "deg^2", invalid = -2e10)]
        pub heading_pitch_covariance: Option<f32>,
        /// The covariance of the heading and the roll.
        #[gnss(unit = "deg^2", invalid = -2e10)]
        pub heading_roll_covariance: Option<f32>,
        /// The covariance of the pitch and the roll.
        #[gnss(unit = "deg^2", invalid = -2e10)]
        pub pitch_roll_covariance: Option<f32>,
    }
}

block! {
    /// EndOfAtt: the last of an epoch's blocks about the attitude.
    #[gnss(framing = SBF, id(5943), name = "EndOfAtt", size = 6, lengths(8..=4096), cold)]
    EndOfAtt, revision = 0, {}
}
