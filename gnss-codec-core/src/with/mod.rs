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

#[cfg(any(feature = "binrw", feature = "deku"))]
use crate::binary::message::BinaryMessage;
#[cfg(any(feature = "binrw", feature = "deku"))]
use crate::codec::dispatch::Dispatch;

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

/// Checks that each library that is switched on reads `frame` as `message` and writes `message` as `frame`.
#[cfg(any(feature = "binrw", feature = "deku"))]
pub fn paths_agree<T: BinaryMessage + Dispatch>(message: &T, frame: &[u8]) -> Result<(), &'static str> {
    #[cfg(feature = "binrw")]
    if !binrw::agrees(message, frame) {
        return Err("the binrw path gives other values or bytes");
    }
    #[cfg(feature = "deku")]
    if !deku::agrees(message, frame) {
        return Err("the deku path gives other values or bytes");
    }
    Ok(())
}

/// The `paths_agree` method of a binary message.
#[cfg(any(feature = "binrw", feature = "deku"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __paths_agree {
    () => {
        #[inline]
        fn paths_agree(&self, frame: &[u8]) -> ::core::result::Result<(), &'static str> {
            $crate::__private::paths_agree(self, frame)
        }
    };
}

#[cfg(not(any(feature = "binrw", feature = "deku")))]
#[doc(hidden)]
#[macro_export]
macro_rules! __paths_agree {
    () => {};
}
