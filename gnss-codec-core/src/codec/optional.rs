//! Calling a trait that a message may or may not implement.
//!
//! Generated code writes `Optional::<Self>::effects(self)`. Where the message has the trait, that is the inherent
//! function here. Where it does not, the compiler passes over that one and finds the fallback.

use core::marker::PhantomData;

use crate::codec::command::{Command, Effects, Rule};
use crate::codec::dispatch::Declared;
use crate::codec::listen::{Listener, decode_and_tell, kind_of};
use crate::error::{Error, ErrorCode};
use crate::frame::RawFrame;
use crate::reading::ToReading;
use crate::value::record::passes;

/// The optional traits of the message `T`.
pub struct Optional<T>(PhantomData<T>);

impl<T: Command> Optional<T> {
    #[inline(always)]
    pub fn effects(command: &T) -> Effects {
        command.effects()
    }

    #[inline(always)]
    pub fn broken_rule(command: &T) -> Option<&'static Rule> {
        command.broken_rule()
    }

    #[inline(always)]
    pub fn complete(command: &mut T) {
        command.complete();
    }
}

impl<T: ToReading + Declared> Optional<T> {
    #[inline(always)]
    pub fn tell(message: &T, listener: &mut impl Listener) {
        listener.hear(message, kind_of(message));
    }

    #[inline(always)]
    pub fn tell_frame(frame: &RawFrame<'_>, variant: usize, listener: &mut impl Listener) {
        decode_and_tell::<T>(frame, variant, listener);
    }
}

/// What a message does that lacks those traits.
pub trait Fallback<T> {
    #[inline(always)]
    fn tell_frame(_: &RawFrame<'_>, _: usize, _: &mut impl Listener) {}

    #[inline(always)]
    fn tell(_: &T, _: &mut impl Listener) {}

    #[inline(always)]
    fn effects(_: &T) -> Effects {
        Effects::NONE
    }

    #[inline(always)]
    fn broken_rule(_: &T) -> Option<&'static Rule> {
        None
    }

    #[inline(always)]
    fn complete(_: &mut T) {}
}

impl<T> Fallback<T> for Optional<T> {}

/// The last step of checking a command.
#[inline(always)]
pub fn obeys(broken: Option<&'static Rule>, fault: &mut Option<Error>) -> bool {
    broken.is_none_or(|rule| passes(Err(ErrorCode::NotAllowed), rule.site(), fault))
}
