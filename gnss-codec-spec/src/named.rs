//! `code!`, `words!` and `flags!` with the traits that every built-in type has.

/// One of the public macros, and serde's traits for each of its types.
macro_rules! with_serde {
    ($macro:ident $derives:tt $($(#[$meta:meta])* $vis:vis struct $type:ident($raw:ty) $names:tt)*) => {$(
        $crate::$macro! { $(#[$meta])* #[derive $derives] $vis struct $type($raw) $names }
        $crate::__serde_value!($type);
    )*};
}

macro_rules! code {
    ($($(#[$meta:meta])* $vis:vis struct $type:ident($raw:ty) $names:tt)*) => {$(
        $crate::named::with_serde! { code (PartialOrd, Ord) $(#[$meta])* $vis struct $type($raw) $names }
        $crate::impl_display!($type);
    )*};
}

macro_rules! words {
    ($($types:tt)*) => { $crate::named::with_serde! { words (PartialOrd, Ord) $($types)* } };
}

macro_rules! flags {
    ($($types:tt)*) => { $crate::named::with_serde! { flags () $($types)* } };
}

pub(crate) use {code, flags, with_serde, words};
