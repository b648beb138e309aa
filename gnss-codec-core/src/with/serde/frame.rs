//! A message stored as its frame, which any format can read back.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserializer, Visitor};
use serde::ser::{self, Serialize, Serializer};

use crate::codec::{Codec, read_back};
use crate::schema::ascii::unhex;
use crate::schema::framing::MAX_FRAME_LEN;
use crate::with::serde::ser::Hex;

/// Writes the message's frame: as hex in a human-readable format, and else as bytes.
pub fn serialize<M: Codec, S: Serializer>(message: &M, serializer: S) -> Result<S::Ok, S::Error> {
    let mut buffer = [0; MAX_FRAME_LEN];
    let len = message.encode(&mut buffer).map_err(ser::Error::custom)?;
    if serializer.is_human_readable() {
        Hex(&buffer[..len]).serialize(serializer)
    } else {
        serializer.serialize_bytes(&buffer[..len])
    }
}

/// Reads a message that [`serialize`] wrote.
pub fn deserialize<'de, M: Codec, D: Deserializer<'de>>(deserializer: D) -> Result<M, D::Error> {
    if deserializer.is_human_readable() {
        deserializer.deserialize_str(FromHex(PhantomData))
    } else {
        deserializer.deserialize_bytes(FromBytes(PhantomData))
    }
}

/// Decodes a frame that is given as bytes.
struct FromBytes<M>(PhantomData<M>);

impl<M: Codec> Visitor<'_> for FromBytes<M> {
    type Value = M;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the bytes of a frame, in a binary format")
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<M, E> {
        read_back(bytes).map_err(E::custom)
    }
}

/// Decodes a frame that is given as hex.
struct FromHex<M>(PhantomData<M>);

impl<M: Codec> Visitor<'_> for FromHex<M> {
    type Value = M;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a frame as pairs of hex digits")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<M, E> {
        let mut buffer = [0; MAX_FRAME_LEN];
        let len = unhex(text, &mut buffer).ok_or_else(|| E::custom("expected a frame as pairs of hex digits"))?;
        self.visit_bytes(&buffer[..len])
    }

    fn visit_bytes<E: de::Error>(self, bytes: &[u8]) -> Result<M, E> {
        read_back(bytes).map_err(E::custom)
    }
}
