//! The covariance matrices of the position and of the velocity.

use super::SBF;
use super::block::solution_block;

/// Declares a block from the elements of its matrix, which all have one unit.
macro_rules! covariance_block {
    ($(#[$meta:meta])* $name:ident, unit = $unit:tt, { $($(#[$doc:meta])* $element:ident,)* }) => {
        solution_block! {
            $(#[$meta])*
            $name, revision = 0, {
                $($(#[$doc])* #[gnss(unit = $unit, invalid = -2e10)] pub $element: Option<f32>,)*
            }
        }
    };
}

covariance_block! {
    /// PosCovCartesian: the covariance of the position in ECEF and of the clock's bias, in m².
    #[gnss(framing = SBF, id(5905), name = "PosCovCartesian", size = 48, lengths(48..=4096), cold)]
    PosCovCartesian, unit = "m^2", {
        /// The variance of X.
        x_variance,
        /// The variance of Y.
        y_variance,
        /// The variance of Z.
        z_variance,
        /// The variance of the clock's bias.
        bias_variance,
        /// The covariance of X and Y.
        x_y_covariance,
        /// The covariance of X and Z.
        x_z_covariance,
        /// The covariance of X and the clock's bias.
        x_bias_covariance,
        /// The covariance of Y and Z.
        y_z_covariance,
        /// The covariance of Y and the clock's bias.
        y_bias_covariance,
        /// The covariance of Z and the clock's bias.
        z_bias_covariance,
    }
}

covariance_block! {
    /// PosCovGeodetic: the covariance of the position in local axes and of the clock's bias, in m².
    #[gnss(framing = SBF, id(5906), name = "PosCovGeodetic", size = 48, lengths(48..=4096), cold)]
    PosCovGeodetic, unit = "m^2", {
        /// The variance of the latitude.
        latitude_variance,
        /// The variance of the longitude.
        longitude_variance,
        /// The variance of the height.
        height_variance,
        /// The variance of the clock's bias.
        bias_variance,
        /// The covariance of the latitude and the longitude.
        latitude_longitude_covariance,
        /// The covariance of the latitude and the height.
        latitude_height_covariance,
        /// The covariance of the latitude and the clock's bias.
        latitude_bias_covariance,
        /// The covariance of the longitude and the height.
        longitude_height_covariance,
        /// The covariance of the longitude and the clock's bias.
        longitude_bias_covariance,
        /// The covariance of the height and the clock's bias.
        height_bias_covariance,
    }
}

covariance_block! {
    /// VelCovCartesian: the covariance of the velocity in ECEF and of the clock's drift, in m²/s².
    #[gnss(framing = SBF, id(5907), name = "VelCovCartesian", size = 48, lengths(48..=4096), cold)]
    VelCovCartesian, unit = "m^2/s^2", {
        /// The variance of the velocity along X.
        x_variance,
        /// The variance of the velocity along Y.
        y_variance,
        /// The variance of the velocity along Z.
        z_variance,
        /// The variance of the clock's drift.
        drift_variance,
        /// The covariance of the velocities along X and Y.
        x_y_covariance,
        /// The covariance of the velocities along X and Z.
        x_z_covariance,
        /// The covariance of the velocity along X and the clock's drift.
        x_drift_covariance,
        /// The covariance of the velocities along Y and Z.
        y_z_covariance,
        /// The covariance of the velocity along Y and the clock's drift.
        y_drift_covariance,
        /// The covariance of the velocity along Z and the clock's drift.
        z_drift_covariance,
    }
}

covariance_block! {
    /// VelCovGeodetic: the covariance of the velocity in local axes and of the clock's drift, in m²/s².
    #[gnss(framing = SBF, id(5908), name = "VelCovGeodetic", size = 48, lengths(48..=4096), cold)]
    VelCovGeodetic, unit = "m^2/s^2", {
        /// The variance of the velocity northwards.
        north_variance,
        /// The variance of the velocity eastwards.
        east_variance,
        /// The variance of the velocity upwards.
        up_variance,
        /// The variance of the clock's drift.
        drift_variance,
        /// The covariance of the velocities northwards and eastwards.
        north_east_covariance,
        /// The covariance of the velocities northwards and upwards.
        north_up_covariance,
        /// The covariance of the velocity northwards and the clock's drift.
        north_drift_covariance,
        /// The covariance of the velocities eastwards and upwards.
        east_up_covariance,
        /// The covariance of the velocity eastwards and the clock's drift.
        east_drift_covariance,
        /// The covariance of the velocity upwards and the clock's drift.
        up_drift_covariance,
    }
}
