//! Keeping a bounded number of the points of a long log, and among them its extremes and its gaps.

use super::clock::{Intervals, Moment};
use crate::prelude::*;

/// `N` numbers at one moment.
#[derive(Clone, Copy)]
pub struct Point<const N: usize> {
    pub when: Moment,
    pub values: [f64; N],
    /// Its place among all points.
    index: u64,
    /// The time since the point before it, which is endless across a break.
    step: i64,
}

/// What is kept of the points of a stretch of time.
#[derive(Clone, Copy)]
struct Bucket<const N: usize> {
    ends: [Point<N>; 2],
    /// The least and the greatest of each number.
    extremes: [[Point<N>; 2]; N],
    /// The points around the longest step.
    gap: [Point<N>; 2],
}

impl<const N: usize> Bucket<N> {
    fn absorb(&mut self, later: &Self) {
        self.ends[1] = later.ends[1];
        for (at, ([least, most], [low, high])) in self.extremes.iter_mut().zip(&later.extremes).enumerate() {
            *least = if low.values[at] < least.values[at] { *low } else { *least };
            *most = if high.values[at] > most.values[at] { *high } else { *most };
        }
        if later.gap[1].step > self.gap[1].step {
            self.gap = later.gap;
        }
    }
}

/// Points over time, in at most `MOST` buckets. When those are full, each comes to cover twice the time.
#[derive(Default)]
pub struct Thinned<const N: usize, const MOST: usize> {
    buckets: Vec<Bucket<N>>,
    /// A bucket covers 2 to this power of milliseconds.
    shift: u32,
    intervals: Intervals,
    is_broken: bool,
}

impl<const N: usize, const MOST: usize> Thinned<N, MOST> {
    pub fn is_empty(&self) -> bool {
        self.buckets.is_empty()
    }

    /// No line will lead to the next point.
    pub fn break_off(&mut self) {
        self.is_broken = true;
    }

    pub fn add(&mut self, when: Moment, values: [f64; N]) -> Point<N> {
        let mut point = Point { when, values, index: 0, step: 0 };
        let before = self.buckets.last().map(|bucket| bucket.ends[1]);
        if let Some(before) = before {
            let is_broken = self.is_broken || before.when.jumps != when.jumps;
            (point.index, point.step) = (before.index + 1, if is_broken { i64::MAX } else { when.at - before.when.at });
            if !is_broken && point.step > 0 {
                self.intervals.add(point.step);
            }
        }
        self.is_broken = false;
        self.append(&Bucket { ends: [point; 2], extremes: [[point; 2]; N], gap: [before.unwrap_or(point), point] });
        while self.buckets.len() > MOST {
            self.shift += 1;
            std::mem::take(&mut self.buckets).iter().for_each(|bucket| self.append(bucket));
        }
        point
    }

    fn append(&mut self, bucket: &Bucket<N>) {
        match self.buckets.last_mut() {
            Some(last) if last.ends[0].when.at >> self.shift == bucket.ends[0].when.at >> self.shift => {
                last.absorb(bucket)
            }
            _ => self.buckets.push(*bucket),
        }
    }

    /// The points that were kept, in runs with no gap.
    pub fn lines(&self) -> Vec<Vec<Point<N>>> {
        let (longest, mut points) = (self.intervals.longest_usual(), Vec::new());
        for Bucket { ends, extremes, gap } in &self.buckets {
            points
                .extend(ends.iter().chain(extremes.as_flattened()).chain(gap.iter().filter(|_| gap[1].step > longest)));
        }
        points.sort_by_key(|point: &Point<N>| point.index);
        points.dedup_by_key(|point| point.index);
        points.chunk_by(|_, next| next.step <= longest).map(<[_]>::to_vec).collect()
    }

    /// The least and the greatest point of each bucket by its first number, which are those worth a name.
    pub fn peaks(&self) -> impl Iterator<Item = &Point<N>> {
        let distinct = |[least, most]: &[Point<N>; 2]| 1 + usize::from(least.index != most.index);
        self.buckets.iter().flat_map(move |bucket| &bucket.extremes[0][..distinct(&bucket.extremes[0])])
    }
}
