//! A codec for `tokio_util::codec::Framed`.

use std::io;

use bytes::{Buf, BytesMut};
use tokio_util::codec;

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
