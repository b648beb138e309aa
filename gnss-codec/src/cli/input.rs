//! From an input to its events.

use std::io::{self, BufReader, ErrorKind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, SyncSender};
use std::sync::{Arc, LazyLock};
use std::time::{Duration, Instant};

use signal_hook::consts::SIGINT;
use signal_hook::flag;

use super::args::Source;
use super::hex::HexReader;
use super::hint::Hints;
use super::port::SILENCE;
use super::{Outcome, note, open};
use crate::prelude::*;
use crate::{Decoder, Event};

const CHUNK: usize = 64 << 10;
/// How long bytes come with no frame among them before a live input gets a hint.
const HINT_AFTER: Duration = Duration::from_millis(1500);

/// Whether the user has pressed Ctrl-C. From the first look at it, that ends the input, and only a second one the process.
static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| {
    let pressed = Arc::new(AtomicBool::new(false));
    // Without the handlers, Ctrl-C ends the process as it always does.
    let _ = flag::register_conditional_default(SIGINT, pressed.clone())
        .and_then(|_| flag::register(SIGINT, pressed.clone()));
    pressed
});

/// What a command does with the events of its input.
pub trait Consumer {
    /// Whether nothing is written before the input ends.
    const QUIET: bool;

    fn event(&mut self, event: &Event<'_>);

    /// A chunk is done. With `may_wait` it was all that there is for now.
    fn pause(&mut self, may_wait: bool) -> Outcome;
}

/// Opens the input and sends its chunks.
fn pump(source: &Source, quiet_output: bool, chunks: &SyncSender<io::Result<Vec<u8>>>) -> io::Result<()> {
    let (mut bytes, is_utf16) = open::open(source.file.as_deref(), source.reading.baud, quiet_output)?;
    if is_utf16 {
        note(format_args!(
            "{} is UTF-16; offsets and `raw` are those of its text as UTF-8",
            open::name(source.file.as_deref())
        ));
    }
    if source.reading.hex {
        bytes = Box::new(HexReader::new(BufReader::new(bytes)));
    }
    let mut chunk = vec![0; CHUNK];
    loop {
        match bytes.read(&mut chunk) {
            Ok(len) if len == 0 || chunks.send(Ok(chunk[..len].to_vec())).is_err() => return Ok(()),
            Err(error) if error.kind() != ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
    }
}

/// The chunks of an input. A thread reads them, so that a silence shows on any kind of input.
fn chunks(source: &Source, quiet_output: bool) -> Receiver<io::Result<Vec<u8>>> {
    let ((sender, receiver), source) = (mpsc::sync_channel(4), source.clone());
    std::thread::spawn(move || pump(&source, quiet_output, &sender).or_else(|error| sender.send(Err(error))).is_ok());
    receiver
}

/// Gives each event of the input to `consumer`. What came before an error of the input is delivered.
pub fn read<C: Consumer>(source: &Source, consumer: &mut C) -> Outcome {
    let (name, is_hex) = (open::name(source.file.as_deref()), source.reading.hex);
    let is_live = !open::named(source.file.as_deref()).is_some_and(|path| path.is_file());
    let is_interrupted = || is_live && INTERRUPTED.load(Ordering::Relaxed);
    let mut decoder =
        if source.reading.allow_missing_checksum { Decoder::new().allow_missing_checksum() } else { Decoder::new() };
    let (mut hints, mut first_bytes) = (Hints::default(), None::<Instant>);
    let chunks = chunks(source, C::QUIET);
    let result = loop {
        let next = if is_interrupted() { Err(RecvTimeoutError::Disconnected) } else { chunks.recv_timeout(SILENCE) };
        next.iter().flatten().for_each(|chunk| hints.hear(chunk));
        let mut handle = |event: Event<'_>| {
            hints.see(&event);
            consumer.event(&event);
        };
        let may_wait = match next {
            Ok(Ok(chunk)) => {
                first_bytes.get_or_insert_with(Instant::now);
                decoder.feed(&chunk, handle);
                decoder.is_empty() && chunk.len() < CHUNK
            }
            Err(RecvTimeoutError::Timeout) => {
                while let Some(event) = decoder.settle() {
                    handle(event);
                }
                true
            }
            Ok(Err(_)) | Err(RecvTimeoutError::Disconnected) => {
                decoder.finish(handle);
                break next.unwrap_or(Ok(Vec::new()));
            }
        };
        consumer.pause(may_wait && is_live)?;
        if is_live && first_bytes.is_some_and(|first| first.elapsed() > HINT_AFTER) {
            hints.take_cause(is_hex).into_iter().for_each(|cause| note(format_args!("{name}: {cause}")));
        }
    };
    consumer.pause(false)?;
    result.map_err(|error| format!("cannot read {name}: {error}"))?;
    hints.take_cause(is_hex).into_iter().for_each(|cause| note(format_args!("{name}: {cause}")));
    Ok(())
}
