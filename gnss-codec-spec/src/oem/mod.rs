//! What the logs of NovAtel share with those of Unicore's UM98x, which follow their design.

mod codes;
pub(crate) mod readings;
mod time;

pub use self::codes::{ClockStatus, Datum, SolutionStatus, UtcStatus};
pub(crate) use self::codes::{Enumerated, enumerations};
pub(crate) use self::time::time_log;

/// Declares the binary and the ASCII form of a log from one list of fields. It takes, in order:
///
/// - The binary struct and the ASCII struct, each with its own attributes and the type of its header.
/// - `both`, with the attributes and the fields that the two share. A field is written
///   `name: BinaryType => AsciiType [attributes of the ASCII form],` and the first needs `after_semicolon`.
/// - Optionally `binary` and `ascii`, with the last fields of each form as they would stand in its struct. A list goes
///   there, because its count is a field of its own only in a sentence.
macro_rules! log {
    (
        $(#[$binary_meta:meta])* pub struct $binary:ident($binary_header:ty);
        $(#[$ascii_meta:meta])* pub struct $ascii:ident($ascii_header:ty);
        $(#[$meta:meta])*
        both {$(
            $(#[$field_meta:meta])*
            $vis:vis $field:ident: $binary_type:ty => $ascii_type:ty $([$($ascii_attribute:tt)*])?,
        )*}
        $(binary { $($binary_fields:tt)* } ascii { $($ascii_fields:tt)* })?
    ) => {
        #[derive(Debug, Clone, crate::Codec)]
        $(#[$binary_meta])*
        $(#[$meta])*
        #[non_exhaustive]
        pub struct $binary {
            /// The time, and the state of the receiver.
            pub header: $binary_header,
            $($(#[$field_meta])* $vis $field: $binary_type,)*
            $($($binary_fields)*)?
            /// How the frame was spelt.
            pub spelling: crate::BinarySpelling,
        }

        #[derive(Debug, Clone, crate::Codec)]
        $(#[$ascii_meta])*
        $(#[$meta])*
        #[non_exhaustive]
        pub struct $ascii {
            /// The time, and the state of the receiver.
            pub header: $ascii_header,
            $($(#[$field_meta])* $(#[gnss($($ascii_attribute)*)])? $vis $field: $ascii_type,)*
            $($($ascii_fields)*)?
            /// How the frame was spelt.
            pub spelling: crate::TextSpelling,
        }
    };
}

pub(crate) use log;
