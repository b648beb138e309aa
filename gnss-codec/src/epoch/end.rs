//! Which message ends a receiver's cycle, so that on a live port an epoch need not wait for the next to begin.

use super::Reading;
use super::clock::{SECOND, between};

/// A longer cycle that has not come for this long, or for three of its periods, is no longer waited for.
const PATIENCE: i32 = 15 * SECOND;

/// How a cycle has ended: the kind of its last message, and the number of its messages. A series counts as one.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Shape {
    last: u32,
    count: u16,
}

/// A shape, and the millisecond of the day of the last epoch that had it.
#[derive(Clone, Copy, Debug)]
struct Cycle {
    shape: Shape,
    at: u32,
}

/// What has been learnt of how epochs end.
#[derive(Clone, Debug)]
pub struct Ending {
    open: Shape,
    has_more: bool,
    has_marker: bool,
    trusts_markers: bool,
    previous: Option<Shape>,
    usual: Option<Cycle>,
    /// A cycle with more messages that comes now and then, as one with GSV often does.
    longer: Option<Cycle>,
    /// The milliseconds between those, or 0 while that is not known.
    period: u32,
}

impl Ending {
    pub const fn new() -> Self {
        Self {
            open: Shape { last: 0, count: 0 },
            has_more: false,
            has_marker: false,
            trusts_markers: true,
            previous: None,
            usual: None,
            longer: None,
            period: 0,
        }
    }

    #[inline]
    pub fn add(&mut self, kind: u32, reading: &Reading) {
        // A receiver may mark the end of its binary messages, and then send its sentences.
        self.trusts_markers &= !self.has_marker || reading.ends_epoch;
        (self.has_marker, self.has_more) = (reading.ends_epoch, reading.has_more);
        self.open = Shape { last: kind, count: self.open.count.saturating_add((!reading.has_more).into()) };
    }

    /// Whether the last message of the open epoch has come. `now` is that epoch's millisecond of the day.
    #[inline]
    pub fn is_reached(&self, now: u32) -> bool {
        if self.has_marker && self.trusts_markers {
            return true;
        }
        let expected = match self.longer {
            Some(_) if self.period == 0 => None,
            Some(longer) if between(longer.at, now).unsigned_abs().is_multiple_of(self.period) => Some(longer),
            _ => self.usual,
        };
        !self.has_more && expected.is_some_and(|cycle| cycle.shape == self.open)
    }

    fn note_longer(&mut self, cycle: Cycle) {
        let wait = self.longer.map_or(0, |earlier| between(earlier.at, cycle.at).unsigned_abs());
        if self.period == 0 {
            self.period = wait;
        } else if !wait.is_multiple_of(self.period) {
            self.period = 0;
        }
        self.longer = Some(cycle);
    }

    /// Learns from the open epoch, which is over.
    pub fn learn(&mut self, now: u32) {
        let cycle = Cycle { shape: self.open, at: now };
        let is_repeated = self.previous.replace(cycle.shape) == Some(cycle.shape);
        match self.usual {
            Some(usual) if usual.shape == cycle.shape => self.usual = Some(cycle),
            Some(usual) if !is_repeated && cycle.shape.count > usual.shape.count => self.note_longer(cycle),
            // A single shorter cycle has lost a message.
            Some(_) if !is_repeated => {}
            // The cycle that was usual may only have become rarer.
            earlier => {
                self.longer = earlier.filter(|earlier| earlier.shape.count > cycle.shape.count);
                (self.usual, self.period) = (Some(cycle), 0);
            }
        }
        let patience = PATIENCE.unsigned_abs().max(3 * self.period);
        if self.longer.is_some_and(|longer| between(longer.at, now).unsigned_abs() > patience) {
            (self.longer, self.period) = (None, 0);
        }
    }

    pub fn restart(&mut self) {
        (self.open.count, self.has_marker) = (0, false);
    }
}
