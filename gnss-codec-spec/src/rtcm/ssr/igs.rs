//! Message 4076, the state space format of the IGS. A type's name has its subtype in decimal.

use super::parts::*;
use crate::rtcm::df::*;
use crate::{BinarySpelling, Codec, List, Ragged};

/// Puts the IGS header before each subtype's own fields.
macro_rules! subtypes {
    ($(
        $(#[$meta:meta])* $name:ident $(by $system:ty)? { $($(#[$field_meta:meta])* $field:ident: $type:ty,)* }
    )*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss(cold, source = "IGS State Space Representation Format 1.00, as other decoders read it")]
        #[gnss(products = "IGS real-time service")]
        #[non_exhaustive]
        pub struct $name {
            $(
                /// The satellite system, which decides the message's type.
                #[gnss(variant)]
                pub system: $system,
            )?
            /// The version of the IGS format.
            #[gnss(bits = 3, then_sub = 8, default = 1, typical = 1)]
            pub version: u8,
            /// The GPS time of week, in seconds.
            #[gnss(like = DF385)]
            pub epoch: u32,
            /// The index of the time between updates.
            #[gnss(like = DF391)]
            pub update_interval: u8,
            /// Whether more messages of this type and epoch follow.
            #[gnss(like = DF388)]
            pub more_follow: bool,
            /// The issue of the corrections' configuration.
            #[gnss(like = DF413)]
            pub issue: u8,
            /// The provider.
            #[gnss(like = DF414)]
            pub provider_id: u16,
            /// The provider's solution.
            #[gnss(like = DF415)]
            pub solution_id: u8,
            $($(#[$field_meta])* pub $field: $type,)*
            /// How the frame was spelt.
            pub spelling: BinarySpelling,
        }
    )*};
}

subtypes! {
    /// Orbit corrections of the IGS.
    #[gnss(rtcm(4076), subs(61, 121, 101, 21, 81, 41))]
    IgsOrbit by SsrSystem {
        /// Whether the corrections are in a regional datum, not in the ITRF.
        #[gnss(like = DF375)]
        regional_datum: bool,
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrOrbit, 63>,
    }

    /// Clock corrections of the IGS.
    #[gnss(rtcm(4076), subs(62, 122, 102, 22, 82, 42))]
    IgsClock by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrClock, 63>,
    }

    /// Orbit and clock corrections of the IGS.
    #[gnss(rtcm(4076), subs(63, 123, 103, 23, 83, 43))]
    IgsOrbitAndClock by SsrSystem {
        /// Whether the corrections are in a regional datum, not in the ITRF.
        #[gnss(like = DF375)]
        regional_datum: bool,
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrOrbitAndClock, 63>,
    }

    /// High-rate clock corrections of the IGS.
    #[gnss(rtcm(4076), subs(64, 124, 104, 24, 84, 44))]
    IgsFastClock by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrFastClock, 63>,
    }

    /// Code biases of the IGS.
    #[gnss(rtcm(4076), subs(65, 125, 105, 25, 85, 45))]
    IgsCodeBiases by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: Ragged<SsrCodeBiases, 63, 430>,
    }

    /// Phase biases of the IGS.
    #[gnss(rtcm(4076), subs(66, 126, 106, 26, 86, 46))]
    IgsPhaseBiases by SsrSystem {
        /// Whether the phase biases keep geometry-free combinations consistent.
        #[gnss(bits = 1)]
        dispersive_consistent: bool,
        /// Whether they keep the Melbourne-Wübbena combination consistent.
        #[gnss(bits = 1)]
        wide_lane_consistent: bool,
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: Ragged<SsrPhaseBiases, 63, 255>,
    }

    /// Range accuracies of the IGS.
    #[gnss(rtcm(4076), subs(67, 127, 107, 27, 87, 47))]
    IgsAccuracy by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrAccuracy, 63>,
    }

    /// The vertical electron content of the ionosphere, from the IGS.
    #[gnss(rtcm(4076), sub = 201)]
    IgsIonosphere {
        /// The estimated error of the model; 0 is not known.
        #[gnss(bits = 9, scale = 0.05, unit = "TECU", typical = 1)]
        quality: u16,
        /// The number of layers; the raw value is one less.
        #[gnss(bits = 2, offset = 1, typical = 1)]
        layer_count: u8,
        /// One for each layer.
        #[gnss(count_in = layer_count)]
        layers: List<IonosphereLayer, 4>,
    }
}
