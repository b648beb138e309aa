//! Reading from `std::io::Read`.

use std::io::{self, ErrorKind, Read, Write};
use std::time::{Duration, Instant};
use std::vec::Vec;

use crate::epoch::{Epoch, Epochs};
use crate::reply::{Exchange, Response};
use crate::{Codec, Content, Decoder, Event, Message};

/// A disk may be slow to start, so one wait shows nothing.
const WAITS_OF_A_LIVE_SOURCE: u8 = 2;

/// An event that owns its bytes, decoded.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record<M = Message> {
    /// Where the bytes start in their stream.
    pub offset: u64,
    /// The bytes as they came.
    pub bytes: Vec<u8>,
    /// What they hold.
    pub content: Content<M>,
}

impl<M> Record<M> {
    /// The message, if the record holds one.
    pub fn message(&self) -> Option<&M> {
        match &self.content {
            Content::Message(message) => Some(message),
            _ => None,
        }
    }
}

impl<M: Codec> From<Event<'_>> for Record<M> {
    fn from(event: Event<'_>) -> Self {
        Self { offset: event.offset(), bytes: event.bytes().to_vec(), content: event.decode() }
    }
}

/// An iterator over the records of a file, a socket or a serial port. It has its own buffer.
///
/// ```
/// use gnss_codec::{Content, ErrorCode, Reader};
///
/// let records = Reader::new(&b"$OK*05\r\n$OK*04\r\n"[..]).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(records[0].content, Content::Skipped(ErrorCode::Checksum));
/// assert!(records[1].message().is_some());
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// An error of the source, such as a timeout, loses nothing: the next call goes on where it stopped. Give a live
/// source a short timeout: that is how the reader notices a silence, and [settles](Decoder::settle) what is pending.
#[derive(Debug)]
pub struct Reader<R, M = Message> {
    source: R,
    decoder: Decoder<M>,
    ended: bool,
}

impl<R: Read> Reader<R> {
    /// A reader of the built-in messages.
    pub fn new(source: R) -> Self {
        Self::with_decoder(source, Decoder::new())
    }
}

impl<R: Read, M: Codec> Reader<R, M> {
    /// A reader with a decoder for your own set of messages, or one that allows missing checksums.
    pub fn with_decoder(source: R, decoder: Decoder<M>) -> Self {
        Self { source, decoder, ended: false }
    }

    /// The source, so that commands can be written to the same port.
    pub fn get_mut(&mut self) -> &mut R {
        &mut self.source
    }

    /// Gives the source back. Bytes that were read and are in no record yet are dropped.
    pub fn into_inner(self) -> R {
        self.source
    }

    /// Lends the next event to `handle`, with nothing decoded or allocated. `None` is the end of the stream.
    pub fn next_event<T>(&mut self, handle: impl FnOnce(Event<'_>) -> T) -> io::Result<Option<T>> {
        self.next_event_until(None, handle)
    }

    fn next_event_until<T>(
        &mut self,
        deadline: Option<Instant>,
        handle: impl FnOnce(Event<'_>) -> T,
    ) -> io::Result<Option<T>> {
        loop {
            if let Some(event) = self.decoder.next_event() {
                return Ok(Some(handle(event)));
            }
            if std::mem::take(&mut self.ended) {
                return Ok(None);
            }
            let is_late = deadline.is_some_and(|deadline| Instant::now() >= deadline);
            match if is_late { Err(ErrorKind::TimedOut.into()) } else { self.source.read(self.decoder.spare()) } {
                Ok(0) => {
                    self.decoder.close();
                    self.ended = true;
                }
                Ok(len) => self.decoder.filled(len),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) if is_silence(&error) => return self.decoder.settle().map(handle).map(Some).ok_or(error),
                Err(error) => return Err(error),
            }
        }
    }

    /// The next message, passing over everything else. `None` is the end of the stream.
    pub fn next_message(&mut self) -> io::Result<Option<M>> {
        while let Some(found) = self.next_event(|event| event.frame()?.decode().ok())? {
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// One fix and one sky for each epoch.
    ///
    /// From a file or a slice, an epoch comes once the next has begun. A source that makes the reader wait is taken to be
    /// live, and then each comes as soon as its last message has.
    pub fn epochs(self) -> impl Iterator<Item = io::Result<Epoch>> {
        self.epochs_with(Epochs::new())
    }

    /// The same through a joiner that you have set up, as in `Epochs::new().starting_on(date)`.
    pub fn epochs_with<const N: usize>(mut self, mut epochs: Epochs<N>) -> impl Iterator<Item = io::Result<Epoch<N>>> {
        let mut waits = 0_u8;
        std::iter::from_fn(move || {
            let mut found = None;
            while found.is_none() {
                let must_read = self.decoder.is_empty();
                if must_read && waits >= WAITS_OF_A_LIVE_SOURCE {
                    epochs.poll(|epoch| found = Some(epoch.clone()));
                    if found.is_some() {
                        break;
                    }
                }
                // WebAssembly may have no clock.
                let start = (must_read && !cfg!(target_family = "wasm")).then(Instant::now);
                let next = self.next_event(|event| epochs.hold(&event.of::<M>(), |epoch| found = Some(epoch.clone())));
                let has_waited =
                    start.is_some_and(|start| start.elapsed() >= super::PAUSE) || next.as_ref().is_err_and(is_silence);
                waits = waits.saturating_add(has_waited.into());
                match next {
                    Ok(Some(())) => {}
                    Ok(None) => {
                        epochs.finish(|epoch| found = Some(epoch.clone()));
                        break;
                    }
                    Err(error) => return Some(Err(error)),
                }
            }
            found.map(Ok)
        })
    }

    /// The messages alone.
    pub fn messages(mut self) -> impl Iterator<Item = io::Result<M>> {
        std::iter::from_fn(move || self.next_message().transpose())
    }
}

fn is_silence(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::TimedOut | ErrorKind::WouldBlock)
}

impl<R: Read + Write, M: Codec> Reader<R, M> {
    /// Sends a command and waits for [its replies](crate::reply). Every other record goes to `meanwhile`.
    ///
    /// The source needs a read timeout of its own, by which `timeout` may be overrun. No reply in time is the error
    /// `TimedOut`, and none before the end of the stream `UnexpectedEof`. So is a report that is missing or lacks its last
    /// part, and then the replies that did come go to `meanwhile` too.
    pub fn send(
        &mut self,
        command: &impl Codec,
        timeout: Duration,
        mut meanwhile: impl FnMut(Record<M>),
    ) -> io::Result<Response<M>> {
        self.write_command(command, &mut meanwhile)?;
        self.wait_for(command, timeout, meanwhile)
    }

    /// The writing of [`send`](Self::send) alone. What has been read already cannot answer the command, and goes to
    /// `earlier`.
    pub fn write_command(&mut self, command: &impl Codec, mut earlier: impl FnMut(Record<M>)) -> io::Result<()> {
        let frame = command.to_vec()?;
        while let Some(event) = self.decoder.settle() {
            earlier(event.into());
        }
        self.source.write_all(&frame)?;
        self.source.flush()
    }

    /// The waiting of [`send`](Self::send) alone, for example after the port has followed a change of speed.
    pub fn wait_for(
        &mut self,
        command: &impl Codec,
        timeout: Duration,
        mut meanwhile: impl FnMut(Record<M>),
    ) -> io::Result<Response<M>> {
        let (mut exchange, limit) = (Exchange::new(command), Instant::now().checked_add(timeout));
        let mut deadline = limit;
        while exchange.is_open() {
            match self.next_event_until(deadline, |event| event.into()) {
                Ok(Some(record)) => {
                    if let Some(linger) = exchange.see(record, &mut meanwhile) {
                        deadline = limit.into_iter().chain([Instant::now() + linger]).min();
                    }
                }
                Ok(None) => return exchange.end(ErrorKind::UnexpectedEof, meanwhile),
                Err(error) if !is_silence(&error) => return Err(error),
                Err(_) if deadline.is_some_and(|deadline| Instant::now() >= deadline) => break,
                Err(_) => {}
            }
        }
        exchange.end(ErrorKind::TimedOut, meanwhile)
    }
}

impl<R: Read, M: Codec> Iterator for Reader<R, M> {
    type Item = io::Result<Record<M>>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_event(|event| event.into()).transpose()
    }
}
