//! Values that version 1 read from a frame, where that frame has since been found to mean another.

use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Events, MAX_FRAME_LEN};

/// The frame of a message. One that would read back as another value is refused, unless version 1 read it as this one.
/// `len` is the length of the frame that the message's record came from, where it says so.
pub fn to_vec<M: Codec>(message: &M, len: Option<u64>) -> Result<Vec<u8>, Error> {
    // The frame is written before it is read back and refused.
    let mut buffer = [0; MAX_FRAME_LEN];
    let error = match message.encode(&mut buffer) {
        Ok(written) => return Ok(buffer[..written].to_vec()),
        Err(error) if error.code() == ErrorCode::Ambiguous => error,
        // A release that did not know the rule decoded the frame, and so did not mark its record as unchecked.
        Err(_) if len.is_some() && message.erased().breaks_a_rule() => return message.clone().unchecked().to_vec(),
        Err(error) => return Err(error),
    };
    let mut events = Events::<M>::for_set(&buffer).allow_missing_checksum();
    let (frame, schema) = (events.next().and_then(|event| event.frame()).ok_or(error)?, message.schema());
    // It took a query with a closing comma for a setting or a reply with no value.
    let is_query = schema.id.needs_value(frame.fields().count()) && frame.payload().ends_with(b",");
    // It ended a list like GSA's by the number of fields alone.
    let is_shifted =
        schema.about.fields.iter().any(|field| field.data.spec.slots > 0) && len == Some(frame.bytes().len() as u64);
    (is_query || is_shifted).then(|| frame.bytes().to_vec()).ok_or(error)
}
