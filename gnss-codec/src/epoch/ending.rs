//! Which message ends an epoch, so that it need not wait for the next to begin.

use super::cycle::since;

/// A slower message that has not come for this many milliseconds, or for three of its periods, is not waited for.
const PATIENCE: u32 = 15_000;

/// One message of the cycle, as a set of one.
type Member = u64;

/// A message that comes after the usual last one in some epochs, as GSV often does.
#[derive(Clone, Copy, Debug)]
struct Slower {
    member: Member,
    /// When it last came, and how long after the time before; 0 until it has come twice.
    at: Option<u32>,
    period: u32,
    is_regular: bool,
}

/// What has been learnt of how epochs end.
#[derive(Clone, Copy, Debug)]
pub struct Ending {
    usual: Member,
    slower: Option<Slower>,
    /// The last message, all the messages and the time of the epoch before.
    previous: (Member, u64, Option<u32>),
    trusts_markers: bool,
}

impl Ending {
    pub const NEW: Self = Self { usual: 0, slower: None, previous: (0, 0, None), trusts_markers: true };

    /// Something came after an end-of-epoch message.
    pub fn distrust_markers(&mut self) {
        self.trusts_markers = false;
    }

    /// Whether an epoch ends with this message.
    #[inline]
    pub fn is_at(&self, member: Member, is_marker: bool, clock: impl FnOnce() -> Option<u32>) -> bool {
        match self.slower {
            _ if is_marker && self.trusts_markers => true,
            None => member == self.usual,
            Some(slower) if member != self.usual || !slower.is_regular => member == slower.member && slower.is_regular,
            Some(slower) => {
                slower.at.zip(clock()).is_some_and(|(then, now)| since(then, now).checked_rem(slower.period) != Some(0))
            }
        }
    }

    /// Notes how an epoch ended.
    pub fn learn(&mut self, last: Member, seen: u64, clock: Option<u32>) {
        let (before, seen_before, then) = core::mem::replace(&mut self.previous, (last, seen, clock));
        let waited = |slower: &Slower| slower.at.zip(clock).map(|(then, now)| since(then, now));
        let first = |member, at| Slower { member, at, period: 0, is_regular: false };
        if last == self.usual {
            self.slower =
                self.slower.filter(|slower| waited(slower).is_none_or(|wait| wait <= PATIENCE.max(3 * slower.period)));
        } else if last == before {
            // If the old one no longer comes, it may only have become slower.
            self.slower = (self.usual != 0 && seen & self.usual == 0).then(|| first(self.usual, then));
            self.usual = last;
        } else if seen & self.usual != 0 {
            let again = self.slower.and_then(|slower| {
                let wait = waited(&slower).filter(|wait| *wait > 0)?;
                let is_on_time = wait.checked_rem(slower.period) == Some(0);
                let period = if is_on_time { slower.period } else { wait };
                Some(Slower { member: last, at: clock, period, is_regular: is_on_time || slower.period == 0 })
            });
            self.slower = again.or(Some(first(last, clock)));
        } else if self.usual == 0 && seen_before & last != 0 {
            (self.usual, self.slower) = (last, Some(first(before, then)));
        }
    }
}
