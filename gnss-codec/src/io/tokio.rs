//! A codec for `tokio_util::codec::Framed`.

use std::io::{self, ErrorKind};
use std::time::Duration;

use ::tokio::io::{AsyncRead, AsyncWrite};
use ::tokio::time;
use bytes::{Buf, BytesMut};
use futures_util::{SinkExt, StreamExt};
use tokio_util::codec::{self, Framed};

use crate::reply::{Exchange, Response};
use crate::{Codec, Decoder, Message, Record};

/// Reads [`Record`]s, and writes any message. Noise and broken frames are records, so only I/O ends the stream.
///
/// ```
/// use gnss_codec::tokio::GnssCodec;
/// # fn wrap(socket: impl tokio::io::AsyncRead + tokio::io::AsyncWrite) {
/// let receiver = tokio_util::codec::Framed::new(socket, GnssCodec::new());
/// # }
/// ```
#[derive(Debug)]
pub struct GnssCodec<M = Message>(Decoder<M>);

impl GnssCodec {
    /// A codec for the built-in messages.
    pub fn new() -> Self {
        Self::default()
    }
}

impl<M: Codec> GnssCodec<M> {
    /// A codec with a decoder for your own set of messages, or one that allows missing checksums.
    pub fn with_decoder(decoder: Decoder<M>) -> Self {
        Self(decoder)
    }
}

impl<M: Codec> Default for GnssCodec<M> {
    fn default() -> Self {
        Self(Decoder::for_set())
    }
}

impl<M: Codec> codec::Decoder for GnssCodec<M> {
    type Item = Record<M>;
    type Error = io::Error;

    fn decode(&mut self, source: &mut BytesMut) -> io::Result<Option<Record<M>>> {
        loop {
            if let Some(event) = self.0.next_event() {
                return Ok(Some(event.into()));
            }
            if source.is_empty() {
                return Ok(None);
            }
            source.advance(self.0.push(source));
        }
    }

    fn decode_eof(&mut self, source: &mut BytesMut) -> io::Result<Option<Record<M>>> {
        Ok(self.decode(source)?.or_else(|| {
            self.0.close();
            self.0.next_event().map(Record::from)
        }))
    }
}

impl<M, T: Codec> codec::Encoder<T> for GnssCodec<M> {
    type Error = io::Error;

    fn encode(&mut self, message: T, out: &mut BytesMut) -> io::Result<()> {
        Ok(crate::bytes::encode(&message, out).map(drop)?)
    }
}

/// The next record, as the stream's own `next` gives it, but a silence [settles](Decoder::settle) what is pending. It is
/// safe to cancel, and needs a runtime with a timer.
pub async fn next<S: AsyncRead + Unpin, M: Codec>(port: &mut Framed<S, GnssCodec<M>>) -> Option<io::Result<Record<M>>> {
    if let Some(event) = port.codec_mut().0.next_event() {
        return Some(Ok(event.into()));
    }
    loop {
        if let Ok(found) = time::timeout(super::SILENCE, port.next()).await {
            return found;
        }
        if let Some(event) = port.codec_mut().0.settle() {
            return Some(Ok(event.into()));
        }
    }
}

/// Sends a command and waits for [its replies](crate::reply). Every other record goes to `meanwhile`.
///
/// No reply in time is the error `TimedOut`, and none before the end of the stream `UnexpectedEof`. So is a report
/// that is missing or lacks its last part, and then the replies that did come go to `meanwhile` too.
pub async fn send<S: AsyncRead + AsyncWrite + Unpin, M: Codec>(
    port: &mut Framed<S, GnssCodec<M>>,
    command: &impl Codec,
    timeout: Duration,
    mut meanwhile: impl FnMut(Record<M>),
) -> io::Result<Response<M>> {
    let (frame, mut exchange) = (command.to_vec()?, Exchange::new(command));
    // What has been read already cannot answer it.
    let mut earlier = port.read_buffer_mut().split();
    while let Some(record) = codec::Decoder::decode(port.codec_mut(), &mut earlier)?
        .or_else(|| port.codec_mut().0.settle().map(Record::from))
    {
        meanwhile(record);
    }
    port.write_buffer_mut().extend_from_slice(&frame);
    let flush = time::timeout(timeout, SinkExt::<M>::flush(port));
    flush.await.map_err(|_| io::Error::new(ErrorKind::TimedOut, "the port does not take the command"))??;
    let start = time::Instant::now();
    let mut limit = timeout;
    while exchange.is_open() && start.elapsed() < limit {
        match time::timeout(limit.saturating_sub(start.elapsed()), next(port)).await {
            Ok(Some(record)) => {
                if let Some(linger) = exchange.see(record?, &mut meanwhile) {
                    limit = timeout.min(start.elapsed() + linger);
                }
            }
            Ok(None) => return exchange.end(ErrorKind::UnexpectedEof, meanwhile),
            Err(_) => break,
        }
    }
    exchange.end(ErrorKind::TimedOut, meanwhile)
}
