//! Other libraries' traits for messages.
//!
//! A `cfg` in generated code would be evaluated in the user's crate. So the derive calls one macro for each library,
//! and that macro expands to nothing where the feature is off here.

#[cfg(feature = "arbitrary")]
pub mod arbitrary;
#[cfg(feature = "binrw")]
pub mod binrw;
#[cfg(feature = "chrono")]
mod chrono;
#[cfg(feature = "defmt")]
pub mod defmt;
#[cfg(feature = "deku")]
pub mod deku;
#[cfg(any(feature = "binrw", feature = "deku"))]
mod foreign;
#[cfg(feature = "serde")]
pub mod serde;

#[cfg(not(feature = "arbitrary"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __arbitrary {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "binrw"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __binrw {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "deku"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __deku {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "serde"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __serde_value {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __defmt_by_reflection {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __defmt_log {
    ($($ignored:tt)*) => {};
}

#[cfg(not(feature = "defmt"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __defmt_enum {
    ($($ignored:tt)*) => {};
}

/// The `paths_agree` method of a binary message, which asks each library that is switched on.
#[cfg(any(feature = "binrw", feature = "deku"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __paths_agree {
    () => {
        #[inline]
        fn paths_agree(&self, frame: &[u8]) -> ::core::result::Result<(), &'static str> {
            $crate::__binrw!(agrees self, frame);
            $crate::__deku!(agrees self, frame);
            ::core::result::Result::Ok(())
        }
    };
}

#[cfg(not(any(feature = "binrw", feature = "deku")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __paths_agree {
    () => {};
}
