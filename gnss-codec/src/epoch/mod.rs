//! One fix and one sky for each epoch, from the messages of any protocol. [The manual](crate::manual::epochs) has the
//! rules.
//!
//! ```
//! use gnss_codec::epoch::{Epochs, Fix};
//!
//! let log = b"$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87.0,M,,M,,*48\r\n\
//!             $GPRMC,101530.00,A,4321.5000,N,01234.7500,E,1.5,90.0,140524,,,A*64\r\n";
//! let (mut epochs, mut found) = (Epochs::new(), Vec::new());
//! for event in gnss_codec::events(log) {
//!     epochs.push(&event, |epoch| found.push(epoch.clone()));
//! }
//! epochs.finish(|epoch| found.push(epoch.clone()));
//! assert_eq!((found[0].fix, found[0].altitude(), found[0].course()), (Some(Fix::ThreeD), Some(87.0), Some(90.0)));
//! ```

#![cfg_attr(
    not(all(feature = "nmea", feature = "casic", feature = "ubx", feature = "rtcm")),
    allow(dead_code, unused_imports, unused_variables, reason = "each protocol uses its own part of what they share")
)]

#[cfg(any(feature = "casic", feature = "ubx", feature = "rtcm"))]
mod binary;
#[cfg(feature = "casic")]
mod casic;
mod cycle;
mod draft;
mod ending;
#[cfg(feature = "nmea")]
mod nmea;
mod sky;
#[cfg(feature = "ubx")]
mod ubx;
#[cfg(feature = "rtcm")]
mod unicore;
mod value;

use self::cycle::{Cycle, Stamp};
use self::draft::Draft;
pub use self::sky::{SatelliteInView, Sky, Strength};
pub use self::value::{Epoch, Fix};
use crate::__private::calendar::{DAY, date_of, day_of, time_of};
use crate::{Date, Event, Message};

/// The satellites that a sky holds unless you choose otherwise.
pub const DEFAULT_SKY: usize = 96;

/// The days after which a GPS week number starts again.
const ROLLOVER: i32 = 1024 * 7;

/// The milliseconds by which an epoch may be earlier than the one before it, and not of the next day.
const LATE: u32 = 60_000;

/// What is done with a finished epoch.
type Sink<'a, const N: usize> = &'a mut dyn FnMut(&Epoch<N>);

/// What [`Epochs`] takes: an [`Event`], a [`Message`], a protocol's enum, or one message that has a part of a fix.
///
/// A single type links in only the code for that message.
pub trait Source {
    #[doc(hidden)]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>);
}

impl Source for Message {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        match *self {
            #[cfg(feature = "nmea")]
            Self::Nmea(ref message) => message.feed(epochs, sink),
            #[cfg(feature = "casic")]
            Self::Casic(ref message) => message.feed(epochs, sink),
            #[cfg(feature = "ubx")]
            Self::Ubx(ref message) => message.feed(epochs, sink),
            #[cfg(feature = "rtcm")]
            Self::Rtcm(ref message) => message.feed(epochs, sink),
            _ => {}
        }
    }
}

/// A sentence with a bad field gives its partial values.
impl Source for Event<'_> {
    #[inline]
    fn feed<const N: usize>(&self, epochs: &mut Epochs<N>, sink: Sink<'_, N>) {
        let Some(frame) = self.frame() else { return };
        match &frame.decode::<Message>() {
            Ok(message) => message.feed(epochs, sink),
            Err(error) if error.field().is_none() => {}
            Err(_) => frame.decode_partial::<Message>().iter().for_each(|partial| partial.message.feed(epochs, sink)),
        }
    }
}

/// Joins messages into epochs. `N` is the number of satellites that a sky holds, and may be 0.
#[derive(Clone, Debug)]
pub struct Epochs<const N: usize = DEFAULT_SKY> {
    draft: Draft<N>,
    cycle: Cycle,
    /// The draft has been given out, so what still comes for it is passed over.
    is_given: bool,
    /// The day and the millisecond of the last epoch that had both.
    last_dated: Option<(i32, u32)>,
    first_day: Option<i32>,
}

impl Epochs {
    /// With a sky of [`DEFAULT_SKY`] satellites.
    pub const fn new() -> Self {
        Self::with_sky()
    }
}

impl<const N: usize> Default for Epochs<N> {
    fn default() -> Self {
        Self::with_sky()
    }
}

impl<const N: usize> Epochs<N> {
    /// With a sky of your choice, as in `Epochs::<0>::with_sky()`.
    pub const fn with_sky() -> Self {
        Self { draft: Draft::EMPTY, cycle: Cycle::NEW, is_given: false, last_dated: None, first_day: None }
    }

    /// Moves a date that is before this one on by 1,024 weeks at a time, for a receiver that has missed a rollover.
    #[must_use]
    pub fn not_before(mut self, date: Date) -> Self {
        self.first_day = Some(day_of(date));
        self
    }

    /// Takes a message, and calls `handle` with each epoch that is now complete.
    #[inline]
    pub fn push(&mut self, message: &impl Source, mut handle: impl FnMut(&Epoch<N>)) {
        message.feed(self, &mut handle);
        self.poll(handle);
    }

    /// Takes a message, and gives an epoch only once the next has begun. That needs no guess about where a cycle ends, so
    /// it suits a log. Call [`poll`](Self::poll) when the input pauses.
    #[inline]
    pub fn hold(&mut self, message: &impl Source, mut handle: impl FnMut(&Epoch<N>)) {
        message.feed(self, &mut handle);
    }

    /// Gives the open epoch if its last message has come.
    #[inline]
    pub fn poll(&mut self, mut handle: impl FnMut(&Epoch<N>)) {
        if self.cycle.is_complete() {
            self.give(&mut handle);
        }
    }

    /// Gives the open epoch, at the end of the input.
    pub fn finish(&mut self, mut handle: impl FnMut(&Epoch<N>)) {
        if self.cycle.is_worth_giving(false) {
            self.give(&mut handle);
        }
    }

    /// The draft that a message with this stamp belongs to.
    #[inline]
    fn enter(&mut self, stamp: &Stamp, sink: Sink<'_, N>) -> &mut Draft<N> {
        self.enter_unless(|_| false, stamp, sink);
        &mut self.draft
    }

    /// The same, unless the message only repeats the open epoch's values and would open another.
    #[inline]
    fn enter_unless(
        &mut self,
        is_repeated: impl FnOnce(&Draft<N>) -> bool,
        stamp: &Stamp,
        sink: Sink<'_, N>,
    ) -> Option<&mut Draft<N>> {
        if !self.cycle.continues(stamp) {
            if self.cycle.can_spare(stamp) && is_repeated(&self.draft) {
                return None;
            }
            self.begin(stamp, sink);
        }
        self.cycle.add(stamp);
        Some(&mut self.draft)
    }

    #[inline(never)]
    fn begin(&mut self, stamp: &Stamp, sink: Sink<'_, N>) {
        if self.cycle.is_worth_giving(stamp.is_anchor()) {
            self.cycle.doubts(stamp).for_each(|kind| self.draft.forget(kind));
            self.give(sink);
        }
        self.cycle.restart(stamp);
        self.draft.clear();
        self.is_given = false;
    }

    /// The day of an epoch at this millisecond that does not state it.
    fn carried_day(&self, now: u32) -> Option<i32> {
        let (day, then) = self.last_dated?;
        // Time runs forwards, but a sentence may come a little after a later one.
        Some(day + i32::from(now + LATE < then) - i32::from(now > then + DAY - LATE))
    }

    fn give(&mut self, sink: Sink<'_, N>) {
        if core::mem::replace(&mut self.is_given, true) {
            return;
        }
        let now = self.cycle.utc();
        let stated = self.draft.day.map(|day| {
            let early = self.first_day.map_or(0, |first| (first - day).max(0));
            day + (early + ROLLOVER - 1) / ROLLOVER * ROLLOVER
        });
        let day = stated.or_else(|| self.carried_day(now?));
        self.last_dated = day.zip(now).or(self.last_dated);
        let epoch = self.draft.finished();
        (epoch.date, epoch.time) = (day.and_then(date_of), epoch.time.or_else(|| time_of(now?)));
        sink(epoch);
    }
}
