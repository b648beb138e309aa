//! From a set to one of its messages. A set has three generated matches, and all that it does is a visit through one.

use core::any::Any;
use core::fmt::Debug;

use crate::codec::command::Effects;
use crate::codec::erased::{Erased, SpellingMut};
use crate::codec::listen::Listener;
use crate::codec::prebuilt::Prebuilt;
use crate::codec::wire::Wire;
use crate::error::{Error, ErrorCode};
use crate::frame::RawFrame;
use crate::schema::Schema;
use crate::schema::framings::{Framed, Framings};
use crate::schema::id::IdTree;
use crate::value::record::Declaration;
use crate::value::reflect::Reflect;

/// One message, with all that the derive says of it.
pub trait Declared: Declaration + Reflect + Clone + Debug + 'static {
    /// The type of its spelling.
    type Wire: Wire<Self>;
    type Others: Framed;

    /// Passes it to the listener, if it implements `ToReading`.
    fn tell(&self, listener: &mut impl Listener);

    /// The same from a frame. A message with no reading is not decoded, and its decoder is not even compiled.
    fn tell_frame(frame: &RawFrame<'_>, variant: usize, listener: &mut impl Listener);

    /// Checks that the paths through other libraries agree with `frame`, which is this message's.
    fn paths_agree(&self, _frame: &[u8]) -> Result<(), &'static str> {
        Ok(())
    }

    // These three lead to a command's own `Command`.
    fn own_effects(&self) -> Effects {
        Effects::NONE
    }

    fn breaks_own_rule(&self) -> bool {
        false
    }

    fn complete_itself(&mut self) {}
}

/// Puts a message into the enums around it. It is built in place, so that no large enum is moved.
pub trait Wrap<T> {
    type Out;

    fn wrap(self, message: T) -> Self::Out;
}

/// No enum is around it.
pub struct Bare;

impl<T> Wrap<T> for Bare {
    type Out = T;

    #[inline(always)]
    fn wrap(self, message: T) -> T {
        message
    }
}

/// One variant, and then the enums around its own.
pub struct Then<F, W>(pub F, pub W);

impl<T, U, F: FnOnce(T) -> U, W: Wrap<U>> Wrap<T> for Then<F, W> {
    type Out = W::Out;

    #[inline(always)]
    fn wrap(self, message: T) -> W::Out {
        self.1.wrap(self.0(message))
    }
}

/// Something to do with the type of an entry.
pub trait Build: Sized {
    type Out<M>;

    fn message<T: Declared, W: Wrap<T>>(self, variant: usize, wrap: W) -> Self::Out<W::Out>;

    /// There is no such entry.
    fn none<M>(self) -> Self::Out<M>;

    /// The same for an entry of a prebuilt set, which may have a plain function for it.
    #[inline(always)]
    fn prebuilt<S: Prebuilt, W: Wrap<S>>(self, index: usize, wrap: W) -> Self::Out<W::Out> {
        S::build_variant(index, self, wrap)
    }
}

/// Something to do with a message.
pub trait Visit<'a>: Sized {
    type Out;

    fn message<T: Declared>(self, message: &'a T) -> Self::Out;

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a S) -> Self::Out {
        set.visit_variant(self)
    }
}

/// Something to do that changes a message.
pub trait VisitMut<'a>: Sized {
    type Out;

    fn message<T: Declared>(self, message: &'a mut T) -> Self::Out;

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a mut S) -> Self::Out {
        set.visit_variant_mut(self)
    }
}

/// What is behind [`Codec`](crate::Codec).
#[diagnostic::on_unimplemented(message = "`{Self}` is not a message", note = "add `#[derive(Codec)]` to it")]
pub trait Dispatch: Framed + Sized + Clone + Debug + PartialEq + 'static {
    /// The framings whose frames are named as other messages, and not called noise.
    type Others: Framed;

    /// Whether its streams do without `Others`.
    const ONLY_OWN_FRAMINGS: bool = false;
    /// Whether it is `Message`, for which the library has some code ready.
    const IS_BUILT_IN: bool = false;
    const TREE: &'static IdTree;
    /// The number of catalogue entries.
    const COUNT: usize;
    /// Whether any of its messages needs no checksum.
    const LENIENT: bool;

    /// The first entry that the frame is addressed as.
    fn entry_of(frame: &RawFrame<'_>) -> Option<usize>;

    /// The first entry that has a sentence's address, whatever follows that.
    fn namesake_of(frame: &RawFrame<'_>) -> Option<usize>;

    fn build_entry<B: Build, W: Wrap<Self>>(index: usize, build: B, wrap: W) -> B::Out<W::Out>;

    fn visit_message<'a, V: Visit<'a>>(&'a self, visit: V) -> V::Out;

    fn visit_message_mut<'a, V: VisitMut<'a>>(&'a mut self, visit: V) -> V::Out;

    fn decode_frame(frame: &RawFrame<'_>) -> Result<Self, Error> {
        match Self::entry_of(frame) {
            Some(index) => Self::build_entry(index, Decode(frame), Bare),
            None => Err(frame.another_message()),
        }
    }

    fn encode_frame(&self, out: &mut [u8]) -> Result<usize, Error> {
        self.visit_message(Encode(out))
    }

    fn set_unchecked(&mut self) {
        self.visit_message_mut(ToSpelling).set_unchecked();
    }

    fn as_any(&self) -> &dyn Any {
        self.visit_message(ToAny)
    }

    fn entry_at(index: usize) -> Option<&'static Schema> {
        Self::build_entry(index, Entry, Bare)
    }

    /// The default value of the entry at `index`.
    fn blank_at(index: usize) -> Option<Self> {
        Self::build_entry(index, Blank, Bare)
    }

    fn erased(&self) -> &dyn Erased {
        self.visit_message(ToErased)
    }

    fn erased_mut(&mut self) -> &mut dyn Erased {
        self.visit_message_mut(ToErased)
    }

    fn other_paths_agree(&self, frame: &[u8]) -> Result<(), &'static str> {
        self.visit_message(PathsAgree(frame))
    }
}

impl<T: Declared> Framed for T {
    const FRAMINGS: Framings = Framings::NONE.with(T::IDS[0].framing);
}

impl<T: Declared> Dispatch for T {
    type Others = <T as Declared>::Others;

    const TREE: &'static IdTree = &IdTree { ids: T::IDS, parts: &[] };
    const COUNT: usize = T::IDS.len();
    const LENIENT: bool = !T::IDS[0].needs_checksum();

    #[inline(always)]
    fn entry_of(frame: &RawFrame<'_>) -> Option<usize> {
        if const { T::IDS.len() == 1 } {
            T::IDS[0].matches(frame).then_some(0)
        } else {
            T::IDS.iter().position(|id| id.matches(frame))
        }
    }

    #[inline]
    fn namesake_of(frame: &RawFrame<'_>) -> Option<usize> {
        T::IDS[0].name_of(frame).map(|_| 0)
    }

    #[inline]
    fn build_entry<B: Build, W: Wrap<Self>>(index: usize, build: B, wrap: W) -> B::Out<W::Out> {
        if index < Self::COUNT { build.message::<T, W>(index, wrap) } else { build.none() }
    }

    #[inline(always)]
    fn visit_message<'a, V: Visit<'a>>(&'a self, visit: V) -> V::Out {
        visit.message(self)
    }

    #[inline(always)]
    fn visit_message_mut<'a, V: VisitMut<'a>>(&'a mut self, visit: V) -> V::Out {
        visit.message(self)
    }

    #[inline(always)]
    fn decode_frame(frame: &RawFrame<'_>) -> Result<Self, Error> {
        match Self::entry_of(frame) {
            Some(variant) => T::Wire::decode_alone(frame, variant),
            None => Err(frame.another_message()),
        }
    }
}

/// Whether two values of a set are the same message.
pub fn same_message<M: Dispatch>(a: &M, b: &M) -> bool {
    core::mem::discriminant(a) == core::mem::discriminant(b) && a.visit_message(Equals(b.as_any()))
}

/// Decodes this frame.
pub struct Decode<'a, 'b>(pub &'a RawFrame<'b>);

impl Build for Decode<'_, '_> {
    type Out<M> = Result<M, Error>;

    /// Inlined, every message of a set would have its own room in one large stack frame.
    #[cfg_attr(not(small), inline(never))]
    #[cfg_attr(small, inline(always))]
    fn message<T: Declared, W: Wrap<T>>(self, variant: usize, wrap: W) -> Result<W::Out, Error> {
        T::Wire::decode(self.0, variant, wrap)
    }

    #[inline(always)]
    fn none<M>(self) -> Result<M, Error> {
        Err(ErrorCode::Unknown.into())
    }

    #[inline(never)]
    fn prebuilt<S: Prebuilt, W: Wrap<S>>(self, index: usize, wrap: W) -> Result<W::Out, Error> {
        S::plain_decode(index, self.0).map(|set| wrap.wrap(set))
    }
}

/// Gives the catalogue's entry.
pub struct Entry;

impl Build for Entry {
    type Out<M> = Option<&'static Schema>;

    fn message<T: Declared, W: Wrap<T>>(self, variant: usize, _: W) -> Option<&'static Schema> {
        T::entries().get(variant)
    }

    fn none<M>(self) -> Option<&'static Schema> {
        None
    }

    fn prebuilt<S: Prebuilt, W: Wrap<S>>(self, index: usize, _: W) -> Option<&'static Schema> {
        S::plain_entry(index)
    }
}

/// Gives the default value.
pub struct Blank;

impl Build for Blank {
    type Out<M> = Option<M>;

    fn message<T: Declared, W: Wrap<T>>(self, variant: usize, wrap: W) -> Option<W::Out> {
        let mut message = T::default();
        message.set_variant(variant);
        Some(wrap.wrap(message))
    }

    fn none<M>(self) -> Option<M> {
        None
    }

    fn prebuilt<S: Prebuilt, W: Wrap<S>>(self, index: usize, wrap: W) -> Option<W::Out> {
        S::plain_blank(index).map(|set| wrap.wrap(set))
    }
}

/// Writes the frame to these bytes.
pub struct Encode<'b>(pub &'b mut [u8]);

impl<'a> Visit<'a> for Encode<'_> {
    type Out = Result<usize, Error>;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a T) -> Self::Out {
        T::Wire::encode(message, self.0)
    }

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a S) -> Self::Out {
        set.plain_encode(self.0)
    }
}

/// Compares with another message.
pub struct Equals<'b>(pub &'b dyn Any);

impl<'a> Visit<'a> for Equals<'_> {
    type Out = bool;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a T) -> bool {
        self.0.downcast_ref() == Some(message)
    }

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a S) -> bool {
        set.plain_equals(self.0)
    }
}

/// Checks the other libraries' paths against this frame.
struct PathsAgree<'b>(&'b [u8]);

impl<'a> Visit<'a> for PathsAgree<'_> {
    type Out = Result<(), &'static str>;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a T) -> Self::Out {
        message.paths_agree(self.0)
    }
}

/// Gives the message for a downcast.
struct ToAny;

impl<'a> Visit<'a> for ToAny {
    type Out = &'a dyn Any;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a T) -> &'a dyn Any {
        message
    }

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a S) -> &'a dyn Any {
        set.plain_erased()
    }
}

/// Gives the message without its type.
pub struct ToErased;

impl<'a> Visit<'a> for ToErased {
    type Out = &'a dyn Erased;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a T) -> &'a dyn Erased {
        message
    }

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a S) -> &'a dyn Erased {
        set.plain_erased()
    }
}

impl<'a> VisitMut<'a> for ToErased {
    type Out = &'a mut dyn Erased;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a mut T) -> &'a mut dyn Erased {
        message
    }

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a mut S) -> &'a mut dyn Erased {
        set.plain_erased_mut()
    }
}

/// Gives the spelling, and links no schema.
struct ToSpelling;

impl<'a> VisitMut<'a> for ToSpelling {
    type Out = SpellingMut<'a>;

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a mut T) -> SpellingMut<'a> {
        T::Wire::spelling_mut(message)
    }

    #[inline(always)]
    fn prebuilt<S: Prebuilt>(self, set: &'a mut S) -> SpellingMut<'a> {
        set.plain_erased_mut().spelling_mut()
    }
}
