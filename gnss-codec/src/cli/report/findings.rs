//! The few plain findings that open the page.

use maud::{Markup, html};

use super::chart::{
    BLACK, BLUE, BROWN, GREEN, GREY, OLIVE, ORANGE, PURPLE, SKY_BLUE, VERMILION, counted, grouped, legend, percent,
    short,
};
use super::clock::{Clock, Stated, duration, time_of_day};
use super::{Log, SKY};
use crate::epoch::{Epoch, Fix};
use crate::prelude::*;

/// Each kind of fix with its name and its colour, from the best to none.
pub const KINDS: [(Option<Fix>, &str, &str); 10] = [
    (Some(Fix::RtkFixed), "RTK fixed", GREEN),
    (Some(Fix::RtkFloat), "RTK float", PURPLE),
    (Some(Fix::Differential), "Differential", SKY_BLUE),
    (Some(Fix::ThreeD), "3D", BLUE),
    (Some(Fix::TwoD), "2D", ORANGE),
    (Some(Fix::DeadReckoning), "Dead reckoning", VERMILION),
    (Some(Fix::Manual), "Entered by hand", BROWN),
    (Some(Fix::Simulated), "Simulated", OLIVE),
    (None, "Not stated", BLACK),
    (Some(Fix::None), "No fix", GREY),
];

/// The place of an epoch's kind of fix in [`KINDS`].
pub fn kind_of(epoch: &Epoch<SKY>) -> usize {
    KINDS.iter().position(|(fix, ..)| *fix == epoch.fix).unwrap_or(KINDS.len() - 2)
}

/// How often each kind of fix was had, and when the first.
#[derive(Default)]
pub struct Kinds {
    counts: [u64; KINDS.len()],
    /// Where the first position lies, and the epochs before it.
    first: Option<(i64, u64)>,
    has_fix: bool,
    losses: u64,
}

impl Kinds {
    pub fn has_had_fix(&self) -> bool {
        self.first.is_some()
    }

    pub fn add(&mut self, epoch: &Epoch<SKY>, clock: &Clock) {
        // A second source of time on a boat's network makes epochs that say nothing of the fix.
        self.counts[kind_of(epoch)] += u64::from(epoch.fix.is_some() || epoch.latitude.is_some());
        if epoch.latitude.is_some() {
            self.first.get_or_insert((clock.now.at, clock.ticks - 1));
            self.has_fix = true;
        } else if epoch.fix == Some(Fix::None) {
            self.losses += u64::from(std::mem::take(&mut self.has_fix));
        }
    }

    /// Whether any epoch speaks of the fix. In a log of skies and times alone, none does.
    fn is_stated(&self) -> bool {
        self.counts.iter().any(|count| *count > 0)
    }

    fn first_fix(&self, clock: &Clock) -> Markup {
        let headline = match self.first {
            None if !self.is_stated() => "Not stated".into(),
            None => "Never".into(),
            Some((_, 0)) => "At once".into(),
            Some((at, before)) => {
                format!("After {}", clock.real_time(at, before).map_or_else(|| counted(before, "epoch"), duration))
            }
        };
        let detail = match (self.first, self.losses) {
            (None, _) => "No epoch has a position".into(),
            (_, 0) => "Never lost after that".into(),
            (_, 1) => "Lost once after that".into(),
            (_, losses) => format!("Lost {} times after that", grouped(losses)),
        };
        finding("First fix", &headline, &detail)
    }

    fn shares(&self) -> Markup {
        let all = self.counts.iter().sum::<u64>() as f64;
        let had = KINDS.iter().zip(self.counts).filter(|(_, count)| *count > 0);
        let shares = had.map(|((_, name, colour), count)| (*name, *colour, count, 100.0 * count as f64 / all));
        let in_words = |share: f64| match share {
            ..0.1 => "under 0.1%".into(),
            99.9..100.0 => "over 99.9%".into(),
            _ => short(share, 1) + "%",
        };
        html! {
            div.wide {
                dt { "Kind of fix" }
                dd.shares {
                    @for (name, colour, count, share) in shares.clone() {
                        i style={ "background:" (colour) ";width:" (percent(share)) } title={ (name) ": " (counted(count, "epoch")) } {}
                    }
                }
                dd { (legend(shares.map(|(name, colour, _, share)| (format!("{name} {}", in_words(share)), colour)))) }
            }
        }
    }
}

fn finding(name: &str, headline: &str, detail: &str) -> Markup {
    html! { div { dt { (name) } dd.headline { (headline) } dd { (detail) } } }
}

fn span((first, last): (Stated, Stated), zone: &str) -> String {
    let name = |(date, time): Stated| date.map(|date| format!("{date} ")).unwrap_or_default() + &time_of_day(time);
    let to = name((last.0.filter(|_| last.0 != first.0), last.1));
    if first == last { format!("{} {zone}", name(first)) } else { format!("{} to {to} {zone}", name(first)) }
}

/// How long, at what rate, and with what gaps.
fn timing(clock: &Clock, zone: &str) -> Markup {
    let (epochs, detail) = (counted(clock.ticks, "epoch"), clock.span.map(|ends| span(ends, zone)));
    let detail = detail.unwrap_or_else(|| "No epoch has a time".into());
    let Some((length, usual)) = clock.real_time(clock.now.at, clock.ticks).zip(clock.intervals.usual()) else {
        return finding("Length", &epochs, &detail);
    };
    let rate =
        if usual <= 1000 { short(1000.0 / usual as f64, 1) + " Hz" } else { format!("Every {}", duration(usual)) };
    let (gaps, (longest, start)) = (clock.intervals.gaps(), clock.longest);
    let mut about_gaps = match gaps {
        0 => format!("The longest interval is {}", duration(longest)),
        1 => format!("{} long, from {}", duration(longest), start.name()),
        _ => format!("The longest is {}, from {}", duration(longest), start.name()),
    };
    if clock.now.jumps > 0 {
        about_gaps += &format!(". The clock jumps at {}", counted(clock.now.jumps.into(), "place"));
    }
    html! {
        (finding("Length", &duration(length), &detail))
        (finding("Rate", &rate, &epochs))
        (finding("Gaps", &if gaps == 0 { "None".into() } else { grouped(gaps) }, &about_gaps))
    }
}

pub fn draw(log: &Log) -> Markup {
    let (clock, kinds) = (&log.fixes.clock, &log.fixes.kinds);
    let [messages, unknown, invalid, skipped] = log.messages.tally.totals();
    let faults = [(invalid[0], "invalid frame"), (unknown[0], "unknown frame"), (skipped[1], "skipped byte")];
    let faults: Vec<String> =
        faults.into_iter().filter(|(count, _)| *count > 0).map(|(count, what)| counted(count, what)).collect();
    let faults =
        if faults.is_empty() { "Nothing invalid or skipped".into() } else { format!("And {}", faults.join(", ")) };
    html! {
        @if let Some(hint) = log.hint { p.hint { (hint[..1].to_uppercase()) (hint[1..]) "." } }
        dl.findings {
            @if clock.ticks > 0 {
                (timing(clock, "UTC"))
                (kinds.first_fix(clock))
            } @else if log.station.clock.ticks > 0 {
                (timing(&log.station.clock, log.station.zone()))
            }
            (finding("Messages", &grouped(messages[0]), &faults))
            @if kinds.is_stated() { (kinds.shares()) }
        }
    }
}
