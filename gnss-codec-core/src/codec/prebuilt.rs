//! A set whose machine code is made once, in its own crate.
//!
//! Code for a message is generic, and so is usually made in each program that uses it, again after every edit. For a set of
//! hundreds of messages that takes most of a minute. Such a set can have plain functions for the usual visits instead.

use core::any::Any;

use crate::codec::dispatch::{Build, Dispatch, Visit, VisitMut, Wrap};
use crate::codec::erased::Erased;
use crate::error::Error;
use crate::frame::RawFrame;
use crate::schema::Schema;

/// Such a set. Its `Dispatch` lets each visitor choose between a plain function and the three matches.
pub trait Prebuilt: Dispatch {
    fn build_variant<B: Build, W: Wrap<Self>>(index: usize, build: B, wrap: W) -> B::Out<W::Out>;

    fn visit_variant<'a, V: Visit<'a>>(&'a self, visit: V) -> V::Out;

    fn visit_variant_mut<'a, V: VisitMut<'a>>(&'a mut self, visit: V) -> V::Out;

    fn plain_decode(index: usize, frame: &RawFrame<'_>) -> Result<Self, Error>;

    fn plain_entry(index: usize) -> Option<&'static Schema>;

    fn plain_blank(index: usize) -> Option<Self>;

    fn plain_encode(&self, out: &mut [u8]) -> Result<usize, Error>;

    fn plain_equals(&self, other: &dyn Any) -> bool;

    fn plain_erased(&self) -> &dyn Erased;

    fn plain_erased_mut(&mut self) -> &mut dyn Erased;
}

/// The plain functions of `Prebuilt`.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_functions {
    () => {
        #[inline(never)]
        fn plain_decode(index: usize, frame: &__p::RawFrame<'_>) -> ::core::result::Result<Self, __p::Error> {
            Self::build_variant(index, __p::visitors::Decode(frame), __p::visitors::Bare)
        }

        #[inline(never)]
        fn plain_entry(index: usize) -> __p::Option<&'static __p::Schema> {
            Self::build_variant(index, __p::visitors::Entry, __p::visitors::Bare)
        }

        #[inline(never)]
        fn plain_blank(index: usize) -> __p::Option<Self> {
            Self::build_variant(index, __p::visitors::Blank, __p::visitors::Bare)
        }

        #[inline(never)]
        fn plain_encode(&self, out: &mut [u8]) -> ::core::result::Result<usize, __p::Error> {
            self.visit_variant(__p::visitors::Encode(out))
        }

        #[inline(never)]
        fn plain_equals(&self, other: &dyn ::core::any::Any) -> bool {
            self.visit_variant(__p::visitors::Equals(other))
        }

        #[inline(never)]
        fn plain_erased(&self) -> &dyn __p::Erased {
            self.visit_variant(__p::visitors::ToErased)
        }

        #[inline(never)]
        fn plain_erased_mut(&mut self) -> &mut dyn __p::Erased {
            self.visit_variant_mut(__p::visitors::ToErased)
        }
    };
}
