//! The header that the standard's messages and the drafts share.

/// Puts it before each message's own fields. `all` has the attributes that they share, and `epoch` that field's docs.
macro_rules! with_header {
    (all $shared:tt, epoch = $epoch_doc:tt; $(
        $(#[$meta:meta])* $name:ident ($epoch:ident $(, $datum:ident)?) $(by $system:ty)? { $($(#[$field_meta:meta])* $field:ident: $type:ty,)* }
    )*) => {$(
        #[derive(Debug, Clone, Codec)]
        $(#[$meta])*
        #[gnss $shared]
        #[non_exhaustive]
        pub struct $name {
            $(
                /// The satellite system, which decides the message's type.
                #[gnss(variant)]
                pub system: $system,
            )?
            #[doc = $epoch_doc]
            #[gnss(like = $epoch)]
            pub epoch: u32,
            /// The index of the time between updates.
            #[gnss(like = DF391)]
            pub update_interval: u8,
            /// Whether more messages of this number and epoch follow.
            #[gnss(like = DF388)]
            pub more_follow: bool,
            $(
                /// Whether the corrections are in a regional datum, not in the ITRF.
                #[gnss(like = $datum)]
                pub regional_datum: bool,
            )?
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
pub(super) use with_header;
