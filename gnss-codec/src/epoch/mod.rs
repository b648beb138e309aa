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
//!     epochs.hold(&event, |epoch| found.push(epoch.clone()));
//! }
//! epochs.finish(|epoch| found.push(epoch.clone()));
//! assert_eq!((found[0].fix, found[0].altitude(), found[0].course()), (Some(Fix::ThreeD), Some(87.0), Some(90.0)));
//! ```
//!
//! A message takes part through [`ToReading`], which your own can implement too. The other way, each protocol's module has
//! a `write_epoch`.

mod clock;
mod end;
mod group;
mod merge;
mod source;
mod used;

use self::clock::{Basis, day_near};
use self::end::Ending;
use self::group::{Arrival, Grouper, Verdict};
use self::merge::Draft;
pub use self::source::{EventOf, Source};
use crate::__private::calendar::{date_of, day_of, real_day_of};
#[doc(inline)]
pub use crate::__private::reading::{
    Fix, HeightReference, Invalid, Measure, Position, Quantity, Reading, SatelliteName, Sighting, SignalName,
    StatedFix, Timing, ToReading,
};
#[doc(inline)]
pub use crate::__private::{DEFAULT_SKY, Epoch, SatelliteInView, Sky, Strength};
use crate::Date;

/// The days after which a GPS week number starts again.
const ROLLOVER: i32 = 1024 * 7;
/// The days of 1980, counted from the start of GPS time, end here. A clock that shows one of them has not been set.
const END_OF_1980: i32 = 361;

/// What is done with a finished epoch.
type Sink<'a, const N: usize> = &'a mut dyn FnMut(&Epoch<N>);

/// The date that a message of the open epoch has stated.
#[derive(Clone, Copy, Debug)]
struct StatedDay {
    /// The best basis is believed.
    basis: Basis,
    day: i32,
    /// The message's own time, which may be on the other side of midnight from its epoch's.
    millisecond: Option<u32>,
    is_vouched_for: bool,
}

/// Joins messages into epochs. `N` is the number of satellites that a sky holds, and may be 0.
#[derive(Clone, Debug)]
pub struct Epochs<const N: usize = DEFAULT_SKY> {
    grouper: Grouper,
    draft: Draft<N>,
    ending: Ending,
    /// The draft has been given out, so what still comes for it is passed over.
    is_given: bool,
    stated_day: Option<StatedDay>,
    /// The day that later epochs have unless they state one, and the millisecond of it that was last seen.
    carried_day: Option<(i32, Option<u32>)>,
    first_day: Option<i32>,
    /// What reported heights count from, by the user's word and by the receiver's.
    given_reference: Option<HeightReference>,
    stated_reference: Option<HeightReference>,
    has_doubted_height: bool,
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
        Self {
            grouper: Grouper::new(),
            draft: Draft::new(),
            ending: Ending::new(),
            is_given: false,
            stated_day: None,
            carried_day: None,
            first_day: None,
            given_reference: None,
            stated_reference: None,
            has_doubted_height: false,
        }
    }

    /// Moves a date that is before this one on by 1,024 weeks at a time, for a receiver that has missed a rollover.
    #[must_use]
    pub fn not_before(mut self, date: Date) -> Self {
        self.first_day = Some(day_of(date));
        self
    }

    /// Gives the first epoch this date, for a log that states none. A date that the receiver states still wins. A day
    /// that its month does not have changes nothing.
    #[must_use]
    pub fn starting_on(mut self, date: Date) -> Self {
        self.carried_day = real_day_of(date).map(|day| (day, None));
        self
    }

    /// Says what the heights of GGA and GNS count from, whatever the receiver says.
    #[must_use]
    pub const fn with_heights(mut self, reference: HeightReference) -> Self {
        self.given_reference = Some(reference);
        self
    }

    /// Whether an epoch has had an altitude that may really be above the ellipsoid: its sentence had no geoid separation,
    /// and neither you nor the receiver had said what it counts from.
    pub const fn has_doubted_height(&self) -> bool {
        self.has_doubted_height
    }

    /// Takes a message, and calls `handle` with each epoch as soon as its last message has come. That suits a live port.
    /// What a receiver sends after the message that has always been its last is lost, until that has been learnt.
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
        if self.ending.is_reached(self.now()) && self.grouper.open.has_solution() {
            self.give(&mut handle);
        }
    }

    /// Gives the open epoch, at the end of the input.
    pub fn finish(&mut self, mut handle: impl FnMut(&Epoch<N>)) {
        if !self.grouper.open.is_empty() {
            self.give(&mut handle);
        }
    }

    /// The open epoch's millisecond of the day, or 0.
    #[inline]
    fn now(&self) -> u32 {
        self.grouper.open.moment.map_or(0, |moment| moment.millisecond)
    }

    /// Puts a reading into its epoch, and says whether its satellites should follow.
    fn enter(&mut self, new: &mut Arrival<'_>, sink: Sink<'_, N>) -> bool {
        let reading = new.reading;
        if reading.height_reference.is_some() {
            self.stated_reference = reading.height_reference;
        }
        match self.grouper.judge(new) {
            Verdict::Ignore => return false,
            Verdict::Join => {}
            verdict => self.begin(new, verdict == Verdict::Open, sink),
        }
        let is_timed = new.is_timed();
        // A solution that lacks the time which the others have may be of another epoch.
        let is_stray = !is_timed && reading.timing != Timing::Untimed && self.grouper.open.has_timed_solution();
        self.grouper.add(new);
        self.ending.add(new.kind, reading);
        if !is_stray {
            self.draft.add(reading, is_timed, self.given_reference.or(self.stated_reference));
            self.note_day(new);
        }
        !is_stray
    }

    #[inline]
    fn note_day(&mut self, new: &Arrival<'_>) {
        let (day, basis) = match new.moment {
            Some(moment) => (moment.day, moment.basis),
            None => (new.reading.date.and_then(real_day_of), Basis::Estimate),
        };
        let Some(day) = day else { return };
        if self.stated_day.is_none_or(|old| (basis, day) > (old.basis, old.day)) {
            let is_vouched_for = new.reading.is_clock_set || basis == Basis::GpsTime;
            self.stated_day = Some(StatedDay {
                basis,
                day,
                millisecond: new.moment.map(|moment| moment.millisecond),
                is_vouched_for,
            });
        }
    }

    /// Closes the open epoch, and opens one for a new reading.
    #[inline(never)]
    fn begin(&mut self, new: &Arrival<'_>, gives_open: bool, sink: Sink<'_, N>) {
        let has_solution = self.grouper.open.has_solution();
        // Messages with no time before the first solution are the end of a cycle whose start is not in the log.
        if gives_open && (has_solution || new.reading.timing == Timing::Untimed) {
            self.give(sink);
        }
        if gives_open && has_solution {
            self.ending.learn(self.now());
        }
        self.grouper.restart(new.moment.as_ref());
        self.ending.restart();
        self.draft.clear();
        (self.is_given, self.stated_day) = (false, None);
    }

    /// The day of the open epoch, which is at this millisecond and has this kind of fix.
    fn day(&mut self, now: Option<u32>, fix: Option<Fix>) -> Option<i32> {
        let at_now = |day, then: Option<u32>| then.zip(now).map_or(day, |(then, now)| day_near((day, then), now));
        let Some(stated) = self.stated_day else {
            let (day, then) = self.carried_day.filter(|_| now.is_some())?;
            self.carried_day = Some((at_now(day, then), now));
            return Some(at_now(day, then));
        };
        let days_early = self.first_day.map_or(0, |first| (first - stated.day).max(0));
        let day = at_now(stated.day + (days_early + ROLLOVER - 1) / ROLLOVER * ROLLOVER, stated.millisecond);
        let is_sure = match fix {
            Some(fix) => fix != Fix::None,
            None => stated.day >= END_OF_1980,
        };
        if (is_sure || stated.is_vouched_for) && now.is_some() {
            self.carried_day = Some((day, now));
        }
        Some(day)
    }

    fn give(&mut self, sink: Sink<'_, N>) {
        if core::mem::replace(&mut self.is_given, true) || self.grouper.lacks_its_fraction() {
            return;
        }
        self.draft.finish();
        let moment = self.grouper.open.moment.filter(|moment| moment.basis != Basis::Estimate);
        let day = self.day(moment.map(|moment| moment.millisecond), self.draft.epoch.fix);
        self.has_doubted_height |= self.draft.has_doubtful_height;
        let epoch = &mut self.draft.epoch;
        epoch.date = day.and_then(date_of);
        epoch.time = moment.and_then(|moment| moment.time);
        // A heading or a setting alone is no epoch.
        let has_numbers = epoch.speed.is_some() || epoch.course.is_some() || epoch.pdop.is_some();
        let says_more = epoch.fix.is_some() || has_numbers || !epoch.sky.is_empty();
        if self.grouper.open.has_solution() || says_more {
            sink(epoch);
        }
    }
}
