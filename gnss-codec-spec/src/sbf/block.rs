//! The fields that blocks have in common.

/// Declares a block from the fields that follow its time stamp. `revision` is the one that has just these fields.
macro_rules! block {
    ($(#[$meta:meta])* $name:ident, revision = $revision:tt, { $($fields:tt)* }) => {
        #[derive(Debug, Clone, crate::Codec)]
        $(#[$meta])*
        #[gnss(source = "Septentrio's reference guides, as other decoders read them")]
        #[gnss(products = "Septentrio receivers")]
        #[non_exhaustive]
        pub struct $name {
            /// The revision of the block's layout.
            #[gnss(bits = 3, default = $revision, typical = $revision)]
            pub revision: u8,
            /// The GPS time of week, in milliseconds.
            #[gnss(unit = "ms", invalid = 0xFFFF_FFFF, typical = 209748000)]
            pub time_of_week: Option<u32>,
            /// The GPS week, which does not roll over.
            #[gnss(invalid = 0xFFFF, typical = 2314)]
            pub week: Option<u16>,
            $($fields)*
            /// How the frame was spelt.
            pub spelling: crate::BinarySpelling,
        }
    };
}

/// The same for a block whose time stamp is followed by the state of the position's solution.
macro_rules! solution_block {
    ($(#[$meta:meta])* $name:ident, revision = $revision:tt, { $($fields:tt)* }) => {
        super::block::block! {
            $(#[$meta])*
            $name, revision = $revision, {
                /// The kind of fix.
                #[gnss(bits = 4)]
                pub fix_type: super::FixType,
                #[gnss(reserved, bits = 2)]
                reserved_1: u8,
                /// Whether the receiver is set to find its own fixed position, and is still doing so.
                #[gnss(bits = 1)]
                pub surveying: bool,
                /// Whether the height is held, and not computed.
                #[gnss(bits = 1)]
                pub is_2d: bool,
                /// Why there is no solution.
                pub error: super::PvtError,
                $($fields)*
            }
        }
    };
}

pub(super) use {block, solution_block};
