//! Timing several pieces of work in turn, so that all meet the same machine.

use std::time::{Duration, Instant};

const ROUNDS: usize = 31;
/// Each timing repeats its work for about this long.
const SLICE: Duration = Duration::from_millis(8);

/// Does the whole job once, and gives the number of items that it succeeded with.
pub type Work<'a> = (&'a str, &'a mut dyn FnMut() -> usize);

pub enum Target {
    /// The first is at least this many times as fast as the fastest other.
    Faster(f64),
    /// The first takes at most this many times as long as the fastest other.
    Within(f64),
    None,
}

pub fn verdict(ours: f64, best: f64, target: &Target) -> String {
    let met = |is_met| if is_met { "met" } else { "MISSED" };
    match *target {
        Target::Faster(factor) => {
            format!("{:.2} times as fast; target {factor}: {}", best / ours, met(best / ours >= factor))
        }
        Target::Within(factor) => {
            format!("{:.2} times as long; target {factor}: {}", ours / best, met(ours / best <= factor))
        }
        Target::None => String::new(),
    }
}

/// Prints the best time for each of `items`.
pub fn race(title: &str, items: usize, target: &Target, runners: &mut [Work<'_>]) {
    let mut timings: Vec<(usize, u32, Duration)> = (runners.iter_mut())
        .map(|(_, work)| {
            let (start, done) = (Instant::now(), work());
            (done, SLICE.div_duration_f64(start.elapsed()).ceil() as u32, Duration::MAX)
        })
        .collect();
    for _ in 0..ROUNDS {
        for ((_, work), (done, repeats, best)) in runners.iter_mut().zip(&mut timings) {
            let start = Instant::now();
            (0..*repeats).for_each(|_| assert_eq!(work(), *done));
            *best = (*best).min(start.elapsed() / *repeats);
        }
    }
    let each: Vec<f64> = timings.iter().map(|(.., best)| best.as_secs_f64() * 1e9 / items as f64).collect();
    println!("\n{title}: {}", verdict(each[0], each[1..].iter().copied().fold(f64::MAX, f64::min), target));
    for (((name, _), (done, ..)), nanoseconds) in runners.iter().zip(&timings).zip(each) {
        println!("  {name:<22}{nanoseconds:>10.1} ns   {done} of {items} done");
    }
}

/// Counts a result as used, without copying it.
#[inline(always)]
pub fn used<T, E>(result: &Result<T, E>) -> usize {
    std::hint::black_box(result).is_ok().into()
}
