//! `report`. Each part of the page gathers what it needs in one pass and in fixed memory, and then draws itself.

mod chart;
mod clock;
mod findings;
mod history;
mod messages;
mod output;
mod sky;
mod station;
mod strength;
mod thin;
mod track;

use std::marker::PhantomData;
use std::path::Path;

use maud::{DOCTYPE, Markup, PreEscaped, html};

use self::output::PageFile;
use super::args::Report;
use super::fixes::{HeightDoubt, SKY};
use super::input::{self, Consumer};
use super::set::as_built_in;
use super::{Outcome, emit, open};
use crate::epoch::{Epoch, Epochs};
use crate::prelude::*;
use crate::{Codec, Error, Event, Message};

/// The browser is told to load nothing and to run nothing, whatever the page holds.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/// The parts that are made of epochs.
#[derive(Default)]
struct Fixes {
    clock: clock::Clock,
    kinds: findings::Kinds,
    track: track::Track,
    history: history::History,
    sky: sky::Trails,
    strengths: strength::Strengths,
}

impl Fixes {
    fn add(&mut self, epoch: &Epoch<SKY>) {
        let now = self.clock.tick_utc(epoch.date, epoch.time, self.kinds.has_had_fix());
        self.kinds.add(epoch, &self.clock);
        self.track.add(epoch, now);
        self.history.add(epoch, now);
        for seen in &epoch.sky {
            self.sky.add(seen);
            self.strengths.add(seen);
        }
    }
}

/// All that the page says of a log.
#[derive(Default)]
struct Log {
    epochs: Epochs<SKY>,
    fixes: Fixes,
    station: station::Station,
    messages: messages::Messages,
    hint: Option<&'static str>,
}

impl Log {
    fn add<M: Codec>(&mut self, event: &Event<'_>, decoded: Result<&M, &Error>) {
        match decoded {
            Ok(message) => {
                self.epochs.hold(message, |epoch| self.fixes.add(epoch));
                as_built_in(message, event, |message| self.add_built_in(message, event));
            }
            Err(_) => self.epochs.hold(&event.of::<M>(), |epoch| self.fixes.add(epoch)),
        }
        self.messages.add(event, decoded, self.fixes.clock.timed().or(self.station.clock.timed()));
    }

    fn add_built_in(&mut self, message: &Message, event: &Event<'_>) {
        if let (Message::Rtcm(message), Event::Frame(frame)) = (message, event) {
            self.station.add(message, frame);
        }
        if message.is_text_for_people() {
            self.messages.add_text(message);
        }
    }

    fn page(&self, name: &str) -> Markup {
        let Fixes { clock, track, history, sky, strengths, .. } = &self.fixes;
        html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content=(POLICY);
                    link rel="icon" href="data:,";
                    title { (name) " at a glance" }
                    style { (PreEscaped(include_str!("style.css"))) }
                }
                body {
                    h1 { (name) }
                    (findings::draw(self))
                    div.columns { (track.draw()) (sky.draw()) }
                    (self.station.draw())
                    (strengths.draw())
                    (history.draw(clock))
                    @if !self.messages.tally.is_empty() { (self.messages.draw()) }
                    footer { "Made by gnss-codec " (env!("CARGO_PKG_VERSION")) ". Point at a mark to have it named." }
                }
            }
        }
    }
}

/// Decodes events for a log.
struct Gatherer<'a, M>(&'a mut Log, PhantomData<M>);

impl<M: Codec> Consumer for Gatherer<'_, M> {
    type Set = M;

    const QUIET: bool = true;

    fn event(&mut self, event: &Event<'_>) {
        input::decoded::<M>(event, |decoded| self.0.add(event, decoded));
    }

    fn hint(&mut self, cause: &'static str) {
        self.0.hint = Some(cause);
    }
}

pub fn run<M: Codec>(args: &Report) -> Outcome {
    let (file, out) = (args.source.file.as_deref(), open::named(Some(&args.out)));
    let out_name = open::name(out);
    if out.is_some_and(|out| open::is_same_file(file, out)) {
        return Err(format!("{out_name} is the log itself; give the page another name").into());
    }
    let cannot_write = |error| format!("cannot write {out_name}: {error}");
    let page_file = out.map(PageFile::prepare).transpose().map_err(cannot_write)?;
    let epochs = args.joining.epochs();
    let mut log = Box::new(Log { epochs, ..Log::default() });
    let read = input::read(&args.source, &mut Gatherer::<M>(&mut log, PhantomData));
    if read.is_err() && log.messages.tally.is_empty() {
        return read;
    }
    log.epochs.finish(|epoch| log.fixes.add(epoch));
    HeightDoubt::default().mention(&log.epochs);
    log.station.finish();
    // A page is passed on, so it does not say where the log was kept.
    let page = log.page(&open::name(file.map(|file| file.file_name().map_or(file, Path::new)))).into_string();
    let is_recording = !open::is_regular(file);
    match page_file {
        Some(page_file) => page_file.write(page.as_bytes()).map_err(|error| {
            let rescued = is_recording.then(|| output::rescue(page.as_bytes())).flatten();
            let instead = rescued.map(|path| format!("; the page is in {}", path.display()));
            cannot_write(error) + &instead.unwrap_or_default()
        })?,
        None => emit(page.as_bytes())?,
    }
    read
}
