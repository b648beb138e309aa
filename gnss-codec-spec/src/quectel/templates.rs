//! The layouts that several sentences share.

/// Declares sentences that have no fields. They all get the attributes in the first parentheses.
macro_rules! without_fields {
    ($shared:tt $($(#[$meta:meta])* $message:ident($($own:tt)*);)*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, crate::Codec)]
        #[gnss(framing = super::QUECTEL, $($own)*)]
        #[gnss $shared]
        #[non_exhaustive]
        pub struct $message {
            /// How the frame was spelt.
            pub spelling: crate::TextSpelling,
        }
    )*};
}

/// Declares a sentence with a switch for each satellite system. Each switch gets the attributes in the parentheses.
macro_rules! with_systems {
    ($(#[$($meta:tt)*])* $message:ident $(($($each:tt)*))?) => {
        $(#[$($meta)*])*
        #[non_exhaustive]
        pub struct $message {
            /// Whether GPS is used.
            $(#[gnss($($each)*)])?
            pub gps: Option<bool>,
            /// Whether GLONASS is used.
            $(#[gnss($($each)*)])?
            pub glonass: Option<bool>,
            /// Whether Galileo is used.
            $(#[gnss($($each)*)])?
            pub galileo: Option<bool>,
            /// Whether BeiDou is used.
            $(#[gnss($($each)*)])?
            pub beidou: Option<bool>,
            /// Whether QZSS is used.
            $(#[gnss($($each)*)])?
            pub qzss: Option<bool>,
            /// Whether NavIC is used. It must be off in a module that lacks NavIC.
            $(#[gnss($($each)*)])?
            pub navic: Option<bool>,
            /// How the frame was spelt.
            pub spelling: crate::TextSpelling,
        }
    };
}

pub(super) use {with_systems, without_fields};
