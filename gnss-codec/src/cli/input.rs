//! From an input to its events.

use std::io::{self, BufReader, ErrorKind};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use super::args::Source;
use super::hex::HexReader;
use super::hint::Hints;
use super::port::SILENCE;
use super::{Failure, Outcome, interrupt, note, open};
use crate::prelude::*;
use crate::{Codec, Decoder, Error, Event};

const CHUNK: usize = 64 << 10;
/// An input that gives nothing for this long is between two cycles of a receiver, and not between two chunks of a file.
const PAUSE: Duration = Duration::from_millis(20);
/// How long bytes come with no frame among them before a live input gets a hint.
const HINT_AFTER: Duration = Duration::from_millis(1500);

/// What a command does with the events of its input.
pub trait Consumer {
    /// The set whose frames it is given.
    type Set: Codec;

    /// Whether nothing is written before the input ends.
    const QUIET: bool;

    fn event(&mut self, event: &Event<'_>);

    /// A chunk is done.
    fn end_chunk(&mut self) -> Outcome {
        Ok(())
    }

    /// A live input has paused between two frames.
    fn pause(&mut self) -> Outcome {
        Ok(())
    }

    /// The user has been told the likely cause of an input that does not decode.
    fn hint(&mut self, _cause: &'static str) {}

    /// Writes all that is held back, before a wait for live input and at the end.
    fn flush(&mut self) -> Outcome {
        Ok(())
    }
}

/// Gives `take` an event's message, or the reason why it has none.
#[inline]
pub fn decoded<M: Codec>(event: &Event<'_>, take: impl FnOnce(Result<&M, &Error>)) {
    match event {
        Event::Frame(frame) => take(frame.decode().as_ref()),
        Event::Skipped(skipped) => take(Err(&skipped.reason.into())),
    }
}

/// The chunks of an input, up to its end or its first error.
fn chunks(source: &Source, quiet_output: bool) -> impl Iterator<Item = io::Result<Vec<u8>>> + use<> {
    let opened = open::open(source.file.as_deref(), source.reading.baud, quiet_output).map(|(bytes, is_utf16)| {
        if is_utf16 {
            let name = open::name(source.file.as_deref());
            note(format_args!("{name} is UTF-16; offsets and `raw` are those of its text as UTF-8"));
        }
        if source.reading.hex { Box::new(HexReader::new(BufReader::new(bytes))) } else { bytes }
    });
    let (mut state, mut buffer) = (Some(opened), vec![0; CHUNK]);
    std::iter::from_fn(move || {
        let read = state.take()?.and_then(|mut bytes: open::Bytes| {
            loop {
                match bytes.read(&mut buffer) {
                    Err(error) if error.kind() == ErrorKind::Interrupted => {}
                    read => return read.map(|len| (bytes, len)),
                }
            }
        });
        match read {
            Ok((_, 0)) => None,
            Ok((bytes, len)) => {
                state = Some(Ok(bytes));
                Some(Ok(buffer[..len].to_vec()))
            }
            Err(error) => Some(Err(error)),
        }
    })
}

/// Where the chunks come from.
enum Feed {
    File(Box<dyn Iterator<Item = io::Result<Vec<u8>>>>),
    /// A thread reads them, so that a silence shows on any kind of input.
    Live(Receiver<io::Result<Vec<u8>>>),
}

impl Feed {
    fn of(source: &Source, quiet_output: bool) -> Self {
        if open::is_regular(source.file.as_deref()) {
            return Self::File(Box::new(chunks(source, quiet_output)));
        }
        // From here on, a signal waits for the output to be finished.
        interrupt::start_listening();
        let ((sender, receiver), source) = (mpsc::sync_channel(4), source.clone());
        std::thread::spawn(move || chunks(&source, quiet_output).all(|chunk| sender.send(chunk).is_ok()));
        Self::Live(receiver)
    }
}

/// The next chunk of a live input, or that it is silent or over.
type Next = Result<io::Result<Vec<u8>>, RecvTimeoutError>;

/// Waits for a chunk, and tells the consumer if the input has really paused.
fn wait(
    chunks: &Receiver<io::Result<Vec<u8>>>,
    consumer: &mut impl Consumer,
    is_between_frames: bool,
) -> Result<Next, Failure> {
    consumer.flush()?;
    let next = chunks.recv_timeout(PAUSE);
    if !matches!(next, Err(RecvTimeoutError::Timeout)) {
        return Ok(next);
    }
    if is_between_frames {
        consumer.pause()?;
    }
    Ok(chunks.recv_timeout(SILENCE - PAUSE))
}

/// Gives each event of the input to `consumer`. What came before an error of the input is delivered.
pub fn read<C: Consumer>(source: &Source, consumer: &mut C) -> Outcome {
    let (name, is_hex) = (open::name(source.file.as_deref()), source.reading.hex);
    let mut feed = Feed::of(source, C::QUIET);
    let is_live = matches!(feed, Feed::Live(_));
    let decoder = Decoder::<C::Set>::for_set();
    let mut decoder = if source.reading.allow_missing_checksum { decoder.allow_missing_checksum() } else { decoder };
    let (mut hints, mut first_bytes) = (Hints::default(), None::<Instant>);
    let give_hint = |hints: &mut Hints, consumer: &mut C| {
        if let Some(cause) = hints.take_cause(is_hex) {
            note(format_args!("{name}: {cause}"));
            consumer.hint(cause);
        }
    };
    let result = loop {
        let next = match &mut feed {
            Feed::File(chunks) => chunks.next().ok_or(RecvTimeoutError::Disconnected),
            Feed::Live(_) if interrupt::is_requested() => Err(RecvTimeoutError::Disconnected),
            Feed::Live(chunks) => match chunks.try_recv() {
                Ok(chunk) => Ok(chunk),
                Err(_) => wait(chunks, consumer, decoder.is_empty())?,
            },
        };
        next.iter().flatten().for_each(|chunk| hints.hear(chunk));
        let mut handle = |event: Event<'_>| {
            hints.see(&event);
            consumer.event(&event);
        };
        match next {
            Ok(Ok(chunk)) => {
                first_bytes.get_or_insert_with(Instant::now);
                decoder.feed(&chunk, handle);
            }
            Err(RecvTimeoutError::Timeout) => {
                while let Some(event) = decoder.settle() {
                    handle(event);
                }
                consumer.pause()?;
            }
            Ok(Err(_)) | Err(RecvTimeoutError::Disconnected) => {
                decoder.finish(handle);
                break next.unwrap_or(Ok(Vec::new()));
            }
        }
        consumer.end_chunk()?;
        if is_live && first_bytes.is_some_and(|first| first.elapsed() > HINT_AFTER) {
            give_hint(&mut hints, consumer);
        }
    };
    // Ctrl-C also ends the program that feeds a pipe, and that end may be seen first.
    if is_live && open::named(source.file.as_deref()).is_none() && interrupt::is_requested() {
        interrupt::mark_cut_short();
    }
    consumer.end_chunk()?;
    consumer.flush()?;
    result.map_err(|error| format!("cannot read {name}: {error}"))?;
    give_hint(&mut hints, consumer);
    Ok(())
}
