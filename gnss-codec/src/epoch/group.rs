//! Which epoch a reading belongs to. Time decides, and the order of messages does not.

use super::clock::{Basis, Counters, Moment, SECOND, TOLERANCE, between};
use super::{Position, Reading, Timing};
use crate::__private::calendar::DAY;

/// A message that is this much older than the open epoch or less may be late. An older one starts another log.
const LATE: i32 = 10 * SECOND;
/// The same for an instrument's copy, which may be stamped by a clock of its own.
const LATE_COPY: i32 = 600 * SECOND;
/// How long after its solution a receiver may read its clock.
const CLOCK_DELAY: i32 = SECOND / 2;
/// The types of message with a place for a time that are told apart in one epoch.
const KINDS: usize = 24;

/// Where a reading goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Join,
    /// It closes the open epoch, and opens the next.
    Open,
    /// It opens an epoch in place of the open one, which came from a worse source.
    Replace,
    Ignore,
}

/// A reading with what the joiner has worked out about it.
pub struct Arrival<'a> {
    pub reading: &'a Reading,
    /// Stands for the message's type, talker and part.
    pub kind: u32,
    pub moment: Option<Moment>,
    /// Whether its run time or its time of week is that of the open epoch, if both have one.
    has_same_count: Option<bool>,
}

impl<'a> Arrival<'a> {
    /// That of a message which can have no time but one in UTC.
    #[inline]
    pub fn in_utc(reading: &'a Reading, kind: u32) -> Self {
        let kind = kind ^ u32::from(reading.part) << 16;
        Self { reading, kind, moment: Moment::stated(reading), has_same_count: None }
    }

    pub fn is_timed(&self) -> bool {
        self.moment.is_some() || self.reading.run_time.is_some()
    }
}

/// A message with a place for a time that has come in the open epoch.
#[derive(Clone, Copy, Debug)]
struct Seen {
    kind: u32,
    millisecond: Option<u32>,
}

/// What is known of the open epoch.
#[derive(Clone, Debug)]
pub struct Open {
    /// The best of its times.
    pub moment: Option<Moment>,
    time_of_week: Option<u32>,
    run_time: Option<u32>,
    seen: [Seen; KINDS],
    seen_len: usize,
    /// The kinds of its first and its last message, and the same of its positions.
    kinds: Option<[u32; 2]>,
    positions: Option<[Position; 2]>,
    is_copy: bool,
}

impl Open {
    const fn new() -> Self {
        Self {
            moment: None,
            time_of_week: None,
            run_time: None,
            seen: [Seen { kind: 0, millisecond: None }; KINDS],
            seen_len: 0,
            kinds: None,
            positions: None,
            is_copy: false,
        }
    }

    pub fn is_empty(&self) -> bool {
        self.kinds.is_none()
    }

    fn is_timed(&self) -> bool {
        self.moment.is_some() || self.run_time.is_some()
    }

    /// Whether a solution has had a time. A receiver with no fix may stamp only the readings of its clock.
    pub fn has_timed_solution(&self) -> bool {
        self.run_time.is_some() || self.moment.as_ref().is_some_and(|moment| moment.basis != Basis::Clock)
    }

    /// Whether any of its messages had a place for a time.
    pub fn has_solution(&self) -> bool {
        self.seen_len > 0
    }

    fn seen(&self, kind: u32) -> Option<Seen> {
        self.seen.iter().take(self.seen_len).find(|seen| seen.kind == kind).copied()
    }

    /// Whether a position differs from those that the epoch has, by more than rounding explains.
    fn has_moved_to(&self, new: &Position) -> bool {
        let differs = |old: &Position| {
            let north = old.latitude.nanodegrees().abs_diff(new.latitude.nanodegrees());
            let east = old.longitude.nanodegrees().abs_diff(new.longitude.nanodegrees());
            // Both the steps and the nanodegrees are cut to whole numbers.
            north.max(east) + 1 >= old.step.max(new.step).max(2).into()
        };
        self.positions.as_ref().is_some_and(|positions| positions.iter().all(differs))
    }
}

/// Whether a satellite receiver is heard, so that copies are not needed.
#[derive(Clone, Copy, Debug)]
enum Receiver {
    Absent,
    Present,
    /// Only copies have come since one of this kind, at this millisecond.
    QuietSince(u32, u32),
}

/// Sorts readings into epochs.
#[derive(Clone, Debug)]
pub struct Grouper {
    pub open: Open,
    counters: Counters,
    /// Set by the first message with a counter, so that firmware which has no such message does not link it.
    leap_corrector: Option<fn(&mut Self, &mut Moment)>,
    /// The time of the epoch before, and the milliseconds from that to the open one.
    previous: Option<Moment>,
    interval: i32,
    /// For how many more epochs the receiver counts as one that has several in a second.
    fast_for: u8,
    receiver: Receiver,
}

impl Grouper {
    pub const fn new() -> Self {
        Self {
            open: Open::new(),
            counters: Counters::new(),
            leap_corrector: None,
            previous: None,
            interval: 0,
            fast_for: 0,
            receiver: Receiver::Absent,
        }
    }

    /// The arrival of a message that may have a time of week or a run time.
    pub fn with_counters<'a>(&mut self, arrival: Arrival<'a>) -> Arrival<'a> {
        let (reading, open) = (arrival.reading, &self.open);
        let counts = reading.run_time.zip(open.run_time).or(reading.time_of_week.zip(open.time_of_week));
        self.leap_corrector = Some(Self::follow_receivers_utc);
        let moment = self.counters.moment_of(reading, arrival.moment);
        Arrival { moment, has_same_count: counts.map(|(own, open)| own == open), ..arrival }
    }

    #[inline]
    pub fn judge(&mut self, new: &mut Arrival<'_>) -> Verdict {
        let reading = new.reading;
        if reading.is_copy && self.has_receiver(new) {
            return Verdict::Ignore;
        }
        if reading.timing == Timing::OfSolution && !reading.is_copy {
            self.receiver = Receiver::Present;
            if self.open.is_copy {
                return Verdict::Replace;
            }
        }
        if new.is_timed() { self.judge_timed(new) } else { self.judge_untimed(new) }
    }

    /// Whether the receiver is still there, as a copy comes. It has gone once it has missed three epochs.
    fn has_receiver(&mut self, copy: &Arrival<'_>) -> bool {
        let patience = 3 * self.interval.clamp(SECOND, LATE);
        self.receiver = match (self.receiver, copy.moment.map(|moment| moment.millisecond)) {
            (Receiver::Present, Some(now)) => Receiver::QuietSince(copy.kind, now),
            (Receiver::QuietSince(kind, then), Some(now))
                if kind == copy.kind && between(then, now).abs() >= patience =>
            {
                Receiver::Absent
            }
            (unchanged, _) => unchanged,
        };
        !matches!(self.receiver, Receiver::Absent)
    }

    /// A message with no time goes to the open epoch. It opens one only while the receiver states no times at all.
    #[inline]
    fn judge_untimed(&self, new: &Arrival<'_>) -> Verdict {
        let open = &self.open;
        let opens = if new.reading.timing != Timing::Untimed {
            // Its time is empty. If it has come in this epoch with a time, the receiver has since lost its time.
            open.seen(new.kind).is_some_and(|earlier| earlier.millisecond.is_some() || !open.has_timed_solution())
        } else if open.has_solution() {
            false
        } else {
            // The cycle starts again, but lists of satellites in use may come several in a row.
            open.kinds.is_some_and(|[first, last]| new.kind == first && !(new.kind == last && new.reading.lists_used))
        };
        if opens { Verdict::Open } else { Verdict::Join }
    }

    fn judge_timed(&mut self, new: &mut Arrival<'_>) -> Verdict {
        if let Some(is_same) = new.has_same_count {
            return if is_same { Verdict::Join } else { Verdict::Open };
        }
        if let Some((correct, own)) = self.leap_corrector.zip(new.moment.as_mut()) {
            correct(self, own);
        }
        let (Some(own), Some(open)) = (&new.moment, &self.open.moment) else {
            // A run time cannot be compared with a time of day until one epoch has had both.
            let joins = self.open.is_timed() && self.open.seen(new.kind).is_none();
            return if joins { Verdict::Join } else { Verdict::Open };
        };
        let earlier = self.open.seen(new.kind);
        let has_new_time = earlier.and_then(|seen| seen.millisecond).is_some_and(|then| then != own.millisecond);
        let ahead = between(open.millisecond, own.millisecond);

        if own.agrees_with(open) && !has_new_time {
            let is_next = self.is_next_in_same_second(new.reading, own, open, earlier.is_some());
            return if is_next { Verdict::Open } else { Verdict::Join };
        }
        // A clock's time may lie beside its epoch's, on either side of it in the cycle.
        let is_beside = match (own.basis, open.basis) {
            (Basis::Clock, _) => ahead.abs() < LATE && !has_new_time,
            (_, Basis::Clock) => (-CLOCK_DELAY..0).contains(&ahead),
            _ => false,
        };
        if is_beside {
            Verdict::Join
        } else if self.is_late(new.reading, -ahead, earlier.is_some()) {
            Verdict::Ignore
        } else {
            Verdict::Open
        }
    }

    /// A fast receiver that prints only whole seconds shows its next epoch by a new position.
    fn is_next_in_same_second(&self, reading: &Reading, own: &Moment, open: &Moment, has_come: bool) -> bool {
        let repeats_whole_second = has_come && own.millisecond.is_multiple_of(SECOND as u32);
        let is_fast_and_coarse = self.fast_for > 0 && (own.has_whole_seconds() || open.has_whole_seconds());
        (repeats_whole_second || is_fast_and_coarse) && reading.position.is_some_and(|new| self.open.has_moved_to(&new))
    }

    /// Whether a message is left over from an earlier epoch. If its own type has had the later time, its clock has gone back.
    fn is_late(&self, reading: &Reading, age: i32, has_come: bool) -> bool {
        let brings_the_position = reading.position.is_some() && self.open.positions.is_none();
        let limit = match (reading.is_copy, has_come) {
            _ if brings_the_position => 0,
            (true, false) => LATE_COPY,
            (true, true) | (false, false) => LATE,
            (false, true) => 0,
        };
        0 < age && age < limit
    }

    /// Time seems to step back when GPS time by a wrong count of leap seconds meets the receiver's own UTC. This corrects
    /// the count, and whichever of the two times rests on it.
    fn follow_receivers_utc(&mut self, own: &mut Moment) {
        let steps_back = |open: &&mut Moment| between(open.millisecond, own.millisecond) < -TOLERANCE;
        let Some(open) = self.open.moment.as_mut().filter(steps_back) else { return };
        // If the epoch before had only the new message's kind of clock, it was the first half of the open one.
        let first_half = self.previous.filter(|previous| previous.is_unconfirmed && own.is_unconfirmed);
        let partner = first_half.unwrap_or(*own).millisecond;
        let (error, wrong) = match (own.basis, open.basis) {
            (_, Basis::Utc) if own.is_unconfirmed => (self.counters.correct(partner, open.millisecond), own),
            (Basis::Utc, _) if open.is_unconfirmed => (self.counters.correct(open.millisecond, partner), open),
            _ => return,
        };
        if let Some(error) = error {
            let corrected = wrong.millisecond as i32 + error;
            wrong.day = wrong.day.filter(|_| (0..DAY as i32).contains(&corrected));
            wrong.move_to((corrected + DAY as i32) as u32 % DAY);
        }
    }

    /// Adds a reading to the open epoch.
    #[inline]
    pub fn add(&mut self, new: &Arrival<'_>) {
        let (open, reading) = (&mut self.open, new.reading);
        open.kinds = Some([open.kinds.map_or(new.kind, |[first, _]| first), new.kind]);
        if reading.timing != Timing::Untimed {
            open.add_solution(new);
        }
    }

    /// Whether the open epoch has only the whole second of the one before, so that its own time is not known.
    pub fn lacks_its_fraction(&self) -> bool {
        let both = self.open.moment.as_ref().zip(self.previous.as_ref());
        both.is_some_and(|(own, previous)| {
            own.has_whole_seconds() && !previous.has_whole_seconds() && own.agrees_with(previous)
        })
    }

    /// Learns from the open epoch, and empties it for a reading at the time `next`.
    pub fn restart(&mut self, next: Option<&Moment>) {
        let open = &mut self.open;
        if let Some(moment) = open.moment {
            if moment.basis == Basis::Utc {
                self.counters.learn(moment.millisecond, open.run_time, open.time_of_week.is_some());
            }
            self.interval = next.map_or(0, |next| between(moment.millisecond, next.millisecond));
            let is_within_second = next.is_some_and(|next| next.millisecond / 1000 == moment.millisecond / 1000);
            self.fast_for =
                if is_within_second && moment.basis != Basis::Clock { 2 } else { self.fast_for.saturating_sub(1) };
        }
        if !self.lacks_its_fraction() {
            self.previous = self.open.moment;
        }
        let open = &mut self.open;
        (open.moment, open.time_of_week, open.run_time) = (None, None, None);
        (open.seen_len, open.kinds, open.positions, open.is_copy) = (0, None, None, false);
    }
}

impl Open {
    fn add_solution(&mut self, new: &Arrival<'_>) {
        let reading = new.reading;
        if self.seen(new.kind).is_none()
            && let Some(place) = self.seen.get_mut(self.seen_len)
        {
            *place = Seen { kind: new.kind, millisecond: new.moment.map(|moment| moment.millisecond) };
            self.seen_len += 1;
        }
        if new.moment.is_some_and(|new| self.moment.is_none_or(|old| new.is_better_than(&old))) {
            self.moment = new.moment;
        }
        if let Some(position) = reading.position {
            self.positions = Some([self.positions.map_or(position, |[first, _]| first), position]);
        }
        self.time_of_week = self.time_of_week.or(reading.time_of_week);
        self.run_time = self.run_time.or(reading.run_time);
        self.is_copy |= reading.is_copy;
    }
}
