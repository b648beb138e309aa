//! What the joiner takes, and the way from that to its readings.

use core::marker::PhantomData;

use super::group::Arrival;
use super::{DEFAULT_SKY, Epochs, Sink, ToReading};
use crate::__private::{Listener, tell, tell_frame};
use crate::{Codec, Event, Frame, Message};

/// What [`Epochs`] takes: any message or set of messages, an [`Event`] of the built-in ones, or an [`EventOf`] your own set.
///
/// Only the messages that implement [`ToReading`] count, and only the code for those that you push is linked in.
pub trait Source {
    #[doc(hidden)]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>);
}

/// A joiner, with what is done with its epochs.
struct Feeding<'a, 'b, const N: usize>(&'a mut Epochs<N>, Sink<'b, N>);

impl<const N: usize> Listener for Feeding<'_, '_, N> {
    #[inline]
    fn hear<T: ToReading>(&mut self, message: &T, kind: u32) {
        let Self(epochs, sink) = self;
        let Some(reading) = &message.reading() else { return };
        let mut new = Arrival::in_utc(reading, kind);
        if const { T::HAS_COUNTERS } {
            new = epochs.grouper.with_counters(new);
        }
        if epochs.enter(&mut new, sink) {
            epochs.draft.add_sightings(message.sightings());
        }
    }
}

impl<M: Codec> Source for M {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        tell(self, &mut Feeding(epochs, sink));
    }
}

/// An event of a stream of the set `M`. A sentence with a bad field gives its partial values.
#[derive(Clone, Copy, Debug)]
pub struct EventOf<'a, M>(Event<'a>, PhantomData<fn() -> M>);

impl<'a> Event<'a> {
    /// The event as one of your own set, for [`Epochs`]: `epochs.push(&event.of::<Mine>(), handle)`.
    pub fn of<M: Codec>(self) -> EventOf<'a, M> {
        EventOf(self, PhantomData)
    }
}

type FeedFrame<const N: usize> = fn(&Frame<'_>, &mut Epochs<N>, Sink<'_, N>);

#[inline]
fn feed_any_set<M: Codec, const N: usize>(frame: &Frame<'_>, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
    tell_frame::<M>(&frame.0, &mut Feeding(epochs, sink));
}

/// The usual joiner of the built-in messages, compiled here so that a program need not do that again after each edit.
mod ready {
    use core::any::Any;

    use super::{DEFAULT_SKY, Epochs, Frame, Message, Sink};
    use crate::epoch::Epoch;

    // Firmware would wait for code that it seldom uses.
    #[cfg_attr(feature = "std", inline(never))]
    #[cfg_attr(not(feature = "std"), inline)]
    fn feed_usual(frame: &Frame<'_>, epochs: &mut Epochs, sink: Sink<'_, DEFAULT_SKY>) {
        super::feed_any_set::<Message, DEFAULT_SKY>(frame, epochs, sink);
    }

    /// `N` is the usual size, which the casts tell the compiler.
    #[inline]
    pub fn feed_built_in<const N: usize>(frame: &Frame<'_>, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        if let Some(epochs) = (epochs as &mut dyn Any).downcast_mut() {
            feed_usual(frame, epochs, &mut |epoch: &Epoch| {
                (epoch as &dyn Any).downcast_ref().into_iter().for_each(&mut *sink)
            });
        }
    }
}

impl<M: Codec> Source for EventOf<'_, M> {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        if let Event::Frame(frame) = &self.0 {
            // The compiler does no work on the function that a constant does not choose.
            let feed_frame: FeedFrame<N> = const {
                if M::IS_BUILT_IN && N == DEFAULT_SKY { ready::feed_built_in::<N> } else { feed_any_set::<M, N> }
            };
            feed_frame(frame, epochs, sink);
        }
    }
}

impl Source for Event<'_> {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        self.of::<Message>().feed(epochs, sink);
    }
}
