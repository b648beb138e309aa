//! `fixes`.

mod record;
mod track;

use std::io::{self, Write};
use std::marker::PhantomData;

use self::track::{GeoJson, Gpx, Tracked};
use super::args::{FixFormat, Fixes};
use super::input::{self, Consumer};
use super::{Outcome, emit, note};
use crate::epoch::{Epoch, Epochs};
use crate::prelude::*;
use crate::{Codec, Event, MAX_FRAME_LEN, nmea};

/// More satellites than any receiver has in view.
pub const SKY: usize = 255;

/// One way to write epochs.
trait Format {
    fn start(&mut self, _out: &mut Vec<u8>) -> io::Result<()> {
        Ok(())
    }

    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()>;

    /// One input has ended, and another may follow.
    fn interrupt(&mut self, _out: &mut Vec<u8>) -> io::Result<()> {
        Ok(())
    }

    fn end(&mut self, _out: &mut Vec<u8>) -> io::Result<()> {
        Ok(())
    }
}

/// One line for people.
struct Text;

impl Format for Text {
    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()> {
        writeln!(out, "{epoch}")
    }
}

/// Standard sentences.
struct Sentences;

impl Format for Sentences {
    fn epoch(&mut self, epoch: &Epoch<SKY>, out: &mut Vec<u8>) -> io::Result<()> {
        let (mut frame, mut failure) = ([0; MAX_FRAME_LEN], None);
        let written = nmea::write_epoch(epoch, |sentence| match sentence.encode(&mut frame) {
            Ok(len) => out.extend_from_slice(&frame[..len]),
            Err(error) => failure = Some(error),
        });
        if let Some(error) = written.err().or(failure) {
            note(format_args!("a part of the epoch `{epoch}` is left out: {error}"));
        }
        Ok(())
    }
}

/// A format with what it has written since the last pause.
struct Output {
    format: Box<dyn Format>,
    bytes: Vec<u8>,
    epochs: u64,
    has_overflowed: bool,
}

impl Output {
    fn write(&mut self, step: impl FnOnce(&mut dyn Format, &mut Vec<u8>) -> io::Result<()>) {
        step(&mut *self.format, &mut self.bytes).expect("a vector takes any bytes");
    }

    fn epoch(&mut self, epoch: &Epoch<SKY>) {
        (self.epochs, self.has_overflowed) = (self.epochs + 1, self.has_overflowed || epoch.sky.has_overflowed());
        self.write(|format, out| format.epoch(epoch, out));
    }

    fn flush(&mut self) -> Outcome {
        emit(&self.bytes).map(|()| self.bytes.clear())
    }
}

/// Joins the events of one input.
struct Joiner<'a, M> {
    set: PhantomData<M>,
    epochs: Epochs<SKY>,
    output: &'a mut Output,
    doubt: &'a mut HeightDoubt,
}

impl<M: Codec> Consumer for Joiner<'_, M> {
    type Set = M;

    const QUIET: bool = false;

    #[inline]
    fn event(&mut self, event: &Event<'_>) {
        self.epochs.hold(&event.of::<M>(), |epoch| self.output.epoch(epoch));
    }

    fn end_chunk(&mut self) -> Outcome {
        self.doubt.mention(&self.epochs);
        self.output.flush()
    }

    fn pause(&mut self) -> Outcome {
        self.epochs.poll(|epoch| self.output.epoch(epoch));
        self.end_chunk()
    }
}

/// Says once that heights are in doubt.
#[derive(Default)]
pub struct HeightDoubt {
    is_mentioned: bool,
}

impl HeightDoubt {
    pub fn mention(&mut self, epochs: &Epochs<SKY>) {
        if epochs.has_doubted_height() && !std::mem::replace(&mut self.is_mentioned, true) {
            note(
                "the geoid separation is empty, so the altitude may really be above the ellipsoid; \
                 `--heights sea-level` or `--heights ellipsoid` says which",
            );
        }
    }
}

pub fn run<M: Codec>(args: &Fixes) -> Outcome {
    let format: Box<dyn Format> = match args.format {
        FixFormat::Json => Box::new(record::Json),
        FixFormat::Text => Box::new(Text),
        FixFormat::Nmea => Box::new(Sentences),
        FixFormat::Csv => Box::new(record::Csv),
        FixFormat::Gpx => Box::new(Tracked::<Gpx>::default()),
        FixFormat::Geojson => Box::new(Tracked::<GeoJson>::default()),
    };
    let _exact = (args.format == FixFormat::Nmea).then(super::exact_output).transpose()?;
    let mut output = Output { format, bytes: Vec::new(), epochs: 0, has_overflowed: false };
    output.write(|format, out| format.start(out));
    let mut doubt = HeightDoubt::default();
    let read = args.sources.each().try_for_each(|source| {
        let mut joiner =
            Joiner::<M> { set: PhantomData, epochs: args.joining.epochs(), output: &mut output, doubt: &mut doubt };
        let read = input::read(&source, &mut joiner);
        joiner.epochs.finish(|epoch| joiner.output.epoch(epoch));
        joiner.doubt.mention(&joiner.epochs);
        output.write(|format, out| format.interrupt(out));
        read
    });
    // After an error of the input, what came before it is still a whole document.
    output.write(|format, out| format.end(out));
    output.flush().and(read)?;
    if output.has_overflowed {
        note(format_args!(
            "some epochs had more than {SKY} satellites, or more than 6 signals of one; those are left out"
        ));
    }
    if output.epochs == 0 {
        note("no message gives a time, a fix or a sky; `stats` shows what the input holds");
    }
    Ok(())
}
