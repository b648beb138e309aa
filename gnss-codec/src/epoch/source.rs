//! What the joiner takes, and the way from that to its readings.

use core::marker::PhantomData;

use super::group::Arrival;
use super::{Epochs, Sink, ToReading};
use crate::__private::{Listener, tell, tell_frame};
use crate::{Codec, Event, Message};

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

impl<M: Codec> Source for EventOf<'_, M> {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        if let Event::Frame(frame) = &self.0 {
            tell_frame::<M>(&frame.0, &mut Feeding(epochs, sink));
        }
    }
}

impl Source for Event<'_> {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        self.of::<Message>().feed(epochs, sink);
    }
}
