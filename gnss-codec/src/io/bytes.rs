//! Decoding from [`Buf`] and encoding to [`BufMut`].
//!
//! ```
//! use gnss_codec::pcas::Pcas02;
//!
//! let mut buffer = Vec::new();
//! gnss_codec::bytes::encode(&Pcas02::new().with_interval(200), &mut buffer)?;
//! assert_eq!(gnss_codec::bytes::decode::<Pcas02>(&buffer[..])?.interval, 200);
//! # Ok::<(), gnss_codec::Error>(())
//! ```

use bytes::{Buf, BufMut};

use crate::{Codec, Decoder, Error, ErrorCode, Event, MAX_FRAME_LEN};

/// Decodes a buffer that holds exactly one frame, in any number of pieces. After an error its position is unspecified.
pub fn decode<M: Codec>(mut buffer: impl Buf) -> Result<M, Error> {
    let mut copy = [0; MAX_FRAME_LEN];
    let frame = copy.get_mut(..buffer.remaining()).ok_or(ErrorCode::TooLong)?;
    buffer.copy_to_slice(frame);
    M::decode(frame)
}

/// Appends a message's frame, and gives its length. After an error the buffer is as it was.
pub fn encode(message: &impl Codec, buffer: &mut impl BufMut) -> Result<usize, Error> {
    let mut frame = [0; MAX_FRAME_LEN];
    let len = message.encode(&mut frame[..MAX_FRAME_LEN.min(buffer.remaining_mut())])?;
    buffer.put_slice(&frame[..len]);
    Ok(len)
}

impl<M: Codec, const N: usize> Decoder<M, N> {
    /// [`feed`](Self::feed) for all that is in a [`Buf`].
    pub fn feed_buf(&mut self, mut buffer: impl Buf, mut handle: impl FnMut(Event<'_>)) {
        while buffer.has_remaining() {
            self.feed(buffer.chunk(), &mut handle);
            buffer.advance(buffer.chunk().len());
        }
    }
}
