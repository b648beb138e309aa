//! The messages with their counts and intervals, and the receiver's own texts.

use maud::{Markup, html};

use super::chart::{counted, grouped};
use super::clock::{Intervals, Moment, duration};
use crate::cli::stats::{ByType, TITLES, Tally};
use crate::inspect::{Value, printable, walk};
use crate::prelude::*;
use crate::{Codec, Error, Event, Message};

/// The different texts that are shown, and the rows of each table of faults.
const MAX_TEXTS: usize = 100;
const MAX_FAULTS: usize = 40;

/// When one type of message came. Several in one epoch count as one time.
#[derive(Default)]
struct Rhythm {
    last: Option<Moment>,
    intervals: Intervals,
    messages: u64,
    times: u64,
}

impl Rhythm {
    fn add(&mut self, now: Moment) {
        let last = self.last.replace(now);
        let interval = last.filter(|last| last.jumps == now.jumps).map(|last| now.at - last.at);
        interval.into_iter().filter(|interval| *interval > 0).for_each(|interval| self.intervals.add(interval));
        (self.messages, self.times) = (self.messages + 1, self.times + u64::from(interval != Some(0)));
    }

    /// As in `1 s`, or `3 in 1 s`.
    fn name(&self) -> Option<String> {
        let (interval, each) = (duration(self.intervals.usual()?), (self.messages + self.times / 2) / self.times);
        Some(if each > 1 { format!("{each} in {interval}") } else { interval })
    }
}

/// What a receiver has said in words.
struct Text {
    name: &'static str,
    words: String,
    count: u64,
}

/// What the tables hold.
#[derive(Default)]
pub struct Messages {
    pub tally: Tally,
    rhythms: ByType<Rhythm>,
    texts: Vec<Text>,
    other_texts: u64,
}

impl Messages {
    pub fn add<M: Codec>(&mut self, event: &Event<'_>, decoded: Result<&M, &Error>, now: Option<Moment>) {
        self.tally.add(event, decoded);
        if let Some((message, now)) = decoded.ok().zip(now) {
            self.rhythms.of(message.schema()).add(now);
        }
    }

    pub fn add_text(&mut self, message: &Message) {
        let (name, mut parts) = (message.schema().name(), Vec::<String>::new());
        walk(message, |field| match field.value() {
            Value::Text(text) => parts.push(text.into()),
            Value::Latin1(bytes) => parts.push(bytes.iter().copied().map(char::from).collect()),
            _ => {}
        });
        // A padded text ends at its first NUL.
        let parts =
            parts.iter().filter_map(|part| part.split('\0').next()).map(str::trim).filter(|part| !part.is_empty());
        let (words, has_room) = (parts.collect::<Vec<_>>().join(" · "), self.texts.len() < MAX_TEXTS);
        match self.texts.iter_mut().find(|text| text.name == name && text.words == words) {
            Some(text) => text.count += 1,
            None if words.is_empty() => {}
            None if has_room => self.texts.push(Text { name, words, count: 1 }),
            None => self.other_texts += 1,
        }
    }

    fn table(&self, table: usize) -> Markup {
        let mut rows = self.tally.rows(table);
        if table > 0 {
            rows.sort_by_key(|(.., [count, _])| std::cmp::Reverse(*count));
        }
        let others = rows.split_off(if table > 0 { rows.len().min(MAX_FAULTS) } else { rows.len() });
        let interval = |protocol, name| self.rhythms.iter().find(|(key, _)| *key == (protocol, name))?.1.name();
        let has_intervals = table == 0 && rows.iter().any(|(protocol, name, _)| interval(*protocol, *name).is_some());
        html! {
            @if !rows.is_empty() {
                div {
                    h2 { (TITLES[table]) }
                    table.counts {
                        tr {
                            th { @if table == 3 { "Reason" } @else { "Type" } }
                            th { @if table == 3 { "Runs" } @else { "Count" } }
                            th { "Bytes" }
                            @if has_intervals { th { "Interval" } }
                        }
                        @for (protocol, name, [count, bytes]) in rows {
                            tr {
                                td { span.protocol { (protocol) } " " (name) }
                                td { (grouped(count)) }
                                td { (grouped(bytes)) }
                                @if has_intervals { td { (interval(protocol, name).unwrap_or_default()) } }
                            }
                        }
                    }
                    @if !others.is_empty() { p { "And " (counted(others.len() as u64, "rarer kind")) ", which " code { "gnss-codec stats" } " lists." } }
                }
            }
        }
    }

    pub fn draw(&self) -> Markup {
        html! {
            section #messages .columns {
                (self.table(0))
                div {
                    @if !self.texts.is_empty() {
                        div #texts {
                            h2 { "The receiver's texts" }
                            table.facts {
                                @for Text { name, words, count } in &self.texts {
                                    tr { th { (name) @if *count > 1 { " × " (grouped(*count)) } } td.text { (printable(words, 600)) } }
                                }
                            }
                            @if self.other_texts > 0 { p { "And " (counted(self.other_texts, "more text")) "." } }
                        }
                    }
                    @for table in 1..TITLES.len() { (self.table(table)) }
                }
            }
        }
    }
}
