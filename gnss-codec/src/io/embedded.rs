//! Readers and writers over `embedded-io` and `embedded-io-async`, which differ only in `async`.

/// Why a message was not written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum WriteError<E> {
    /// The message does not encode, and nothing was written.
    #[error(transparent)]
    Encode(crate::Error),
    /// The port failed.
    #[error("the port failed: {0:?}")]
    Io(E),
}

macro_rules! adapters {
    ($io:ident $(, $async:ident, $await:ident)?) => {
        use ::$io::{Error as _, ErrorKind, Read, Write};

        use crate::{Codec, Decoder, Event, Message, WriteError};

        /// Reads messages from a port, through a buffer of `N` bytes. An error of the port loses nothing.
        #[derive(Debug)]
        pub struct Reader<R, M = Message, const N: usize = { crate::stream::DEFAULT_CAPACITY }> {
            port: R,
            decoder: Decoder<M, N>,
            ended: bool,
        }

        impl<R: Read, M: Codec, const N: usize> Reader<R, M, N> {
            /// A reader whose decoder sets the messages and the size of the buffer.
            pub const fn with_decoder(port: R, decoder: Decoder<M, N>) -> Self {
                Self { port, decoder, ended: false }
            }

            /// The port, so that commands can be written to it.
            pub fn get_mut(&mut self) -> &mut R {
                &mut self.port
            }

            /// Gives the port back. Bytes that were read and are in no event yet are dropped.
            pub fn into_inner(self) -> R {
                self.port
            }

            /// Lends the next event to `handle`. `None` is the end of the stream.
            pub $($async)? fn next_event<T>(&mut self, handle: impl FnOnce(Event<'_>) -> T) -> Result<Option<T>, R::Error> {
                loop {
                    if let Some(event) = self.decoder.next_event() {
                        return Ok(Some(handle(event)));
                    }
                    if core::mem::take(&mut self.ended) {
                        return Ok(None);
                    }
                    let len = match self.port.read(self.decoder.spare())$(.$await)? {
                        Err(error) if error.kind() == ErrorKind::TimedOut => return self.settle(handle).map(Some).ok_or(error),
                        read => read?,
                    };
                    self.decoder.filled(len);
                    if len == 0 {
                        self.decoder.close();
                        self.ended = true;
                    }
                }
            }

            /// Lends the next event that a [silence settles](Decoder::settle). A port's own `TimedOut` does that by itself,
            /// so call it where you time a read out yourself.
            pub fn settle<T>(&mut self, handle: impl FnOnce(Event<'_>) -> T) -> Option<T> {
                self.decoder.settle().map(handle)
            }

            /// The next message, passing over everything else. `None` is the end of the stream.
            pub $($async)? fn next_message(&mut self) -> Result<Option<M>, R::Error> {
                while let Some(found) = self.next_event(|event| event.frame()?.decode().ok())$(.$await)?? {
                    if found.is_some() {
                        return Ok(found);
                    }
                }
                Ok(None)
            }
        }

        /// Encodes a message into `buffer`, and writes its frame to a port. It does not flush the port, so do that before
        /// you wait for a reply.
        pub $($async)? fn write<W: Write>(port: &mut W, message: &impl Codec, buffer: &mut [u8]) -> Result<(), WriteError<W::Error>> {
            let len = message.encode(buffer).map_err(WriteError::Encode)?;
            port.write_all(buffer.get(..len).unwrap_or_default())$(.$await)?.map_err(WriteError::Io)
        }
    };
}

/// Reading and writing messages over `embedded-io`.
#[cfg(feature = "embedded-io")]
pub mod embedded_io {
    adapters!(embedded_io);
}

/// Reading and writing messages over `embedded-io-async`. A read is as safe to cancel as the port's own.
#[cfg(feature = "embedded-io-async")]
pub mod embedded_io_async {
    adapters!(embedded_io_async, async, await);
}
