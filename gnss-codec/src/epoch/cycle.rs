//! Which epoch a message belongs to: by its time where it has one, and else by the order that messages have come in.

use super::ending::Ending;
use super::sky::SatelliteSet;
use crate::__private::calendar::DAY;

/// Two times are of one epoch within these milliseconds: a sentence rounds to 10, and a receiver's counter drifts.
const TOLERANCE: u32 = 7;
/// The different messages of a cycle that are told apart. With more, learning starts again.
const SLOTS: usize = 64;

/// Only binary messages have a [`Counter`], so firmware that reads sentences needs no code for one.
pub const HAS_COUNTERS: bool = cfg!(any(feature = "ubx", feature = "casic", feature = "rtcm"));

/// A type of message, as far as the order matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    // These never have a time.
    Gsa,
    Gsv,
    Vtg,
    Nav2Dop,
    // The others are anchors: they have a place for one.
    Gga,
    Rmc,
    Gll,
    Gns,
    Gst,
    Gbs,
    Zda,
    /// A binary message, whose ids are in its stamp's `detail`.
    Binary,
    EndOfEpoch,
}

/// A count of milliseconds that the binary messages of one epoch share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counter {
    /// Since the receiver started.
    RunTime(u32),
    /// Since the start of the GPS week.
    TimeOfWeek(u32),
}

impl Counter {
    fn in_day(self) -> u32 {
        let (Self::RunTime(count) | Self::TimeOfWeek(count)) = self;
        count % DAY
    }

    fn is_like(self, other: Self) -> bool {
        core::mem::discriminant(&self) == core::mem::discriminant(&other)
    }
}

/// What places a message in time and in its cycle.
#[derive(Clone, Copy, Debug)]
pub struct Stamp {
    pub kind: Kind,
    /// Tells messages of one kind apart, such as by their talker.
    pub detail: u32,
    /// The millisecond of the day that it states.
    pub utc: Option<u32>,
    pub counter: Option<Counter>,
    /// It is a further part of the message before it.
    pub is_sequel: bool,
    /// It says that further parts follow.
    pub has_sequel: bool,
}

impl Stamp {
    #[inline]
    pub const fn new(kind: Kind, detail: u32) -> Self {
        Self { kind, detail, utc: None, counter: None, is_sequel: false, has_sequel: false }
    }

    #[inline]
    pub const fn is_anchor(&self) -> bool {
        self.kind as u8 >= Kind::Gga as u8
    }
}

/// A set of slots.
type Set = u64;

/// One of the messages that a receiver sends.
#[derive(Clone, Copy, Debug)]
struct Slot {
    kind: Kind,
    detail: u32,
    /// For an anchor, the messages that have come before it in an epoch that it proved to be its own.
    follows: Set,
}

/// What has come in the open epoch.
#[derive(Clone, Copy, Debug)]
struct Open {
    seen: Set,
    anchors: Set,
    /// The messages whose turn is over, whether they came or not.
    passed: Set,
    /// Those since the last anchor.
    trailing: Set,
    first: Set,
    last: Set,
    awaits_sequel: bool,
    has_ended: bool,
    utc: Option<u32>,
    /// A ZDA's time, which may be a little later than the fix, and so counts only where no other is known.
    zda: Option<u32>,
    counter: Option<Counter>,
}

impl Open {
    const EMPTY: Self = Self {
        seen: 0,
        anchors: 0,
        passed: 0,
        trailing: 0,
        first: 0,
        last: 0,
        awaits_sequel: false,
        has_ended: false,
        utc: None,
        zda: None,
        counter: None,
    };
}

/// What a list of satellites leaves for the next one to go on from.
#[derive(Clone, Copy, Debug)]
pub struct Series {
    pub detail: u32,
    pub number: u8,
}

/// The GSAs that have just come in a row.
#[derive(Clone, Copy, Debug)]
pub struct GsaRun {
    /// The last one, its first satellite, its PDOP, and whether it had no place left.
    pub last: Series,
    pub first: u16,
    pub pdop: i32,
    pub is_full: bool,
    /// The satellites of them all.
    pub used: SatelliteSet,
}

/// A receiver's cycle of messages, as far as it has been learnt.
#[derive(Clone, Debug)]
pub struct Cycle {
    slots: [Slot; SLOTS],
    len: usize,
    /// The slot of the message that is being placed, or `len` for a new one.
    current: usize,
    open: Open,
    /// The messages of the epoch before, and those that the one before that had too.
    previous: Set,
    steady: Set,
    /// The messages that have ended an epoch which nothing was lost after.
    trailers: Set,
    /// The time of the epoch before, and how long after its own predecessor it came.
    pace: Option<(u32, Option<u32>)>,
    /// A counter, and the millisecond of the day that it stood for.
    calibration: Option<(Counter, u32)>,
    /// The seconds by which GPS time is taken to be ahead, until a message shows it.
    pub leap_seconds: u8,
    pub gsv: Option<Series>,
    pub gsa: Option<GsaRun>,
    has_anchors: bool,
    ending: Ending,
}

fn is_near(a: u32, b: u32) -> bool {
    a.abs_diff(b) <= TOLERANCE || (DAY - TOLERANCE..DAY).contains(&a.abs_diff(b))
}

/// The milliseconds from one time of day to a later one.
pub fn since(then: u32, now: u32) -> u32 {
    (now + 2 * DAY - then) % DAY
}

impl Cycle {
    pub const NEW: Self = Self {
        slots: [Slot { kind: Kind::Gsa, detail: 0, follows: 0 }; SLOTS],
        len: 0,
        current: 0,
        open: Open::EMPTY,
        previous: 0,
        steady: 0,
        trailers: 0,
        pace: None,
        calibration: None,
        leap_seconds: 18,
        gsv: None,
        gsa: None,
        has_anchors: false,
        ending: Ending::NEW,
    };

    fn bit(&self) -> Set {
        1 << (self.current % SLOTS)
    }

    fn follows(&self) -> Set {
        self.slots[self.current % SLOTS].follows
    }

    /// Finds the message's slot, which is mostly the last one or the next.
    #[inline]
    fn locate(&mut self, stamp: &Stamp) {
        let is_own = |at: &usize| {
            *at < self.len
                && self.slots.get(*at).is_some_and(|slot| (slot.kind, slot.detail) == (stamp.kind, stamp.detail))
        };
        if let Some(at) = (self.current..self.len).chain(0..self.current).find(is_own) {
            self.current = at;
            return;
        }
        if self.len == SLOTS {
            (self.len, self.previous, self.steady, self.trailers, self.ending) = (0, 0, 0, 0, Ending::NEW);
            self.open = Open {
                utc: self.open.utc,
                counter: self.open.counter,
                seen: 1 << 63,
                anchors: self.open.anchors.min(1) << 63,
                ..Open::EMPTY
            };
        }
        self.slots[self.len % SLOTS] = Slot { kind: stamp.kind, detail: stamp.detail, follows: 0 };
        (self.current, self.len) = (self.len, self.len + 1);
    }

    fn calibrated(&self, counter: Counter) -> Option<u32> {
        let (known, utc) = self.calibration.filter(|(known, _)| HAS_COUNTERS && known.is_like(counter))?;
        Some((utc + since(known.in_day(), counter.in_day())) % DAY)
    }

    /// The millisecond of the day that a message or an epoch is likely of.
    #[inline]
    fn clock(&self, utc: Option<u32>, counter: Option<Counter>) -> Option<u32> {
        utc.or_else(|| match counter.filter(|_| HAS_COUNTERS)? {
            counter @ Counter::RunTime(_) => self.calibrated(counter),
            counter => self.calibrated(counter).or(Some(since(1000 * u32::from(self.leap_seconds), counter.in_day()))),
        })
    }

    fn fix_clock(&self) -> Option<u32> {
        self.clock(self.open.utc, self.open.counter)
    }

    fn open_clock(&self) -> Option<u32> {
        self.fix_clock().or(self.open.zda)
    }

    /// The millisecond of the day of the open epoch. A run time drifts, so it gives none.
    pub fn utc(&self) -> Option<u32> {
        let in_week =
            || self.calibrated(self.open.counter.filter(|counter| matches!(counter, Counter::TimeOfWeek(_)))?);
        self.open.utc.or_else(in_week).or(self.open.zda)
    }

    /// Whether a ZDA is within half an interval after a fix. Some receivers put in it the time at which they send it.
    fn is_just_after(&self, zda: u32, fix: u32) -> bool {
        let interval = self.pace.map_or(1000, |(then, interval)| since(then, fix).min(interval.unwrap_or(1000)));
        zda.wrapping_sub(fix) < interval.min(1000) / 2
    }

    /// Whether a message's time is that of the open epoch, if both have one.
    #[inline]
    fn agrees(&self, stamp: &Stamp) -> Option<bool> {
        match (stamp.counter, self.open.counter) {
            (Some(own), Some(open)) if HAS_COUNTERS && own.is_like(open) => Some(own == open),
            _ => {
                let (own, open) = (self.clock(stamp.utc, stamp.counter)?, self.open_clock()?);
                // A ZDA may give the whole second alone.
                let is_own_zda =
                    || stamp.kind == Kind::Zda && (own == open - open % 1000 || self.is_just_after(own, open));
                Some(is_near(own, open) || is_own_zda() || self.fix_clock().is_none() && self.is_just_after(open, own))
            }
        }
    }

    /// Whether a message belongs to the open epoch.
    #[inline]
    pub fn continues(&mut self, stamp: &Stamp) -> bool {
        self.locate(stamp);
        let (open, bit) = (&self.open, self.bit());
        match self.agrees(stamp) {
            Some(agrees) => agrees && (stamp.counter.is_some() || open.seen & bit == 0),
            None if stamp.is_anchor() && open.anchors == 0 => open.seen & !self.follows() == 0,
            None if stamp.is_anchor() => open.seen & bit == 0,
            None => stamp.is_sequel && open.passed & bit == 0 || (open.seen | open.passed) & bit == 0,
        }
    }

    /// Whether a message that repeats the open epoch's values can be passed over, where it would else open another.
    #[inline]
    pub fn can_spare(&self, stamp: &Stamp) -> bool {
        // Messages with no time would come again after an anchor, and have no epoch to go to.
        let is_again = || self.open.seen == self.open.anchors && self.agrees(stamp) == Some(true);
        self.open.anchors != 0 && (!stamp.is_anchor() || is_again())
    }

    /// Adds the message that `continues` was last asked about.
    #[inline]
    pub fn add(&mut self, stamp: &Stamp) {
        let bit = self.bit();
        if stamp.is_anchor() {
            let is_zda = stamp.kind == Kind::Zda;
            // Until the interval is known, a ZDA that seems late may be of the next epoch.
            if self.agrees(stamp) == Some(true) && !(is_zda && self.pace.is_none()) {
                self.slots[self.current % SLOTS].follows |= self.open.seen;
            }
            // A series may go on across an anchor, so what has come is not passed.
            self.open.passed |= self.follows() & !self.open.seen;
            let open = &mut self.open;
            (open.anchors, open.trailing) = (open.anchors | bit, 0);
            let time = if is_zda { &mut open.zda } else { &mut open.utc };
            *time = time.or(stamp.utc);
            self.has_anchors = true;
            if HAS_COUNTERS {
                open.counter = open.counter.or(stamp.counter);
                self.calibration = stamp.counter.zip(stamp.utc).or(open.counter.zip(open.utc)).or(self.calibration);
            }
        } else {
            self.open.trailing |= bit;
        }
        let open = &mut self.open;
        open.first = if open.seen == 0 { bit } else { open.first };
        (open.seen, open.last, open.awaits_sequel) = (open.seen | bit, bit, stamp.has_sequel);
        if open.has_ended && stamp.kind != Kind::EndOfEpoch {
            self.ending.distrust_markers();
        }
        open.has_ended = stamp.kind == Kind::EndOfEpoch;
        self.gsa = None;
    }

    /// Whether the open epoch's last message has come.
    #[inline]
    pub fn is_complete(&self) -> bool {
        let open = &self.open;
        !open.awaits_sequel && open.anchors != 0 && self.ending.is_at(open.last, open.has_ended, || self.open_clock())
    }

    /// Messages with no time are an epoch by themselves only where the receiver sends no anchors.
    pub fn is_worth_giving(&self, anchor_follows: bool) -> bool {
        self.open.anchors != 0 || self.open.seen != 0 && !self.has_anchors && !anchor_follows
    }

    /// The messages at the open epoch's end that may be of a later one, since something was lost before `next`.
    fn doubtful(&self, next: &Stamp) -> Set {
        let (open, bit) = (&self.open, self.bit());
        let clock = self.open_clock();
        let gap = clock.zip(self.clock(next.utc, next.counter)).map(|(then, now)| since(then, now));
        let interval = self.pace.and_then(|(then, interval)| interval.or(Some(since(then, clock?))));
        let lacks_epochs = gap.zip(interval).is_some_and(|(gap, interval)| gap > interval + interval / 2);
        let lacks_start = open.seen & bit != 0 && open.first != bit;
        let unusual = open.trailing & !self.steady;
        // With no time in `next`, nothing shows how much of its epoch has come already.
        if lacks_epochs || lacks_start && !next.is_anchor() {
            unusual
        } else if lacks_start {
            unusual & !self.trailers
        } else {
            0
        }
    }

    /// The kinds of the doubtful messages.
    pub fn doubts(&self, next: &Stamp) -> impl Iterator<Item = Kind> {
        let doubtful = self.doubtful(next);
        let slots = self.slots.iter().take(if doubtful == 0 { 0 } else { SLOTS }).enumerate();
        slots.filter(move |(at, _)| doubtful >> at & 1 == 1).map(|(_, slot)| slot.kind)
    }

    /// Learns from the open epoch, and opens one for `next`.
    pub fn restart(&mut self, next: &Stamp) {
        let (open, clock) = (self.open, self.open_clock());
        if open.anchors == 0 {
            // They led to no anchor, so the order that set them apart may have changed.
            self.slots.iter_mut().for_each(|slot| slot.follows &= !open.first);
        } else if self.doubtful(next) == 0 {
            self.ending.learn(open.last, open.seen, clock);
            self.trailers |= open.trailing;
        }
        if open.anchors != 0 {
            self.steady = open.seen & self.previous;
            self.previous = open.seen;
        }
        if open.anchors != 0 && (open.zda.is_none() || self.fix_clock().is_some()) {
            self.pace = clock.map(|now| (now, self.pace.map(|(then, _)| since(then, now))));
        }
        if let (Some(Counter::RunTime(now)), Some((Counter::RunTime(then), _))) = (next.counter, self.calibration)
            && now < then
        {
            self.calibration = None;
        }
        (self.open, self.gsv) = (Open::EMPTY, None);
    }
}
