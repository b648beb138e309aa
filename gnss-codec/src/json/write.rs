//! From events to records.

use std::borrow::Cow;

use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

use super::compact::Open;
use super::plan::Plan;
use super::values::{Json, digits, group};
use crate::__private::serde::{PartialFields, serialize_notes};
use crate::__private::{Erased, salvage};
use crate::inspect::identify;
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event};

/// Decodes an event as a message of `M`, and appends its record and a line feed.
pub fn write_event<M: Codec>(event: &Event<'_>, out: &mut Vec<u8>) {
    match event {
        Event::Frame(frame) => write_decoded(event, frame.decode::<M>().as_ref(), out),
        Event::Skipped(skipped) => write_decoded::<M>(event, Err(&skipped.reason.into()), out),
    }
}

/// The same for an event that you have already decoded. For skipped bytes, give their `reason` as the error.
pub fn write_decoded<M: Codec>(event: &Event<'_>, decoded: Result<&M, &Error>, out: &mut Vec<u8>) {
    record(event, decoded, out).expect("every key is a string, and a vector takes any bytes");
    out.push(b'\n');
}

/// An error as records and vectors give it.
pub(crate) struct Fault {
    pub code: &'static str,
    pub field: Option<Cow<'static, str>>,
    /// The way to the field, where that says more than its name.
    pub path: Option<String>,
}

impl Serialize for Fault {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let entries = [("code", Some(self.code)), ("field", self.field.as_deref()), ("path", self.path.as_deref())];
        serializer.collect_map(entries.into_iter().filter_map(|(key, value)| Some((key, value?))))
    }
}

impl From<&Error> for Fault {
    fn from(error: &Error) -> Self {
        let path = Some(error.path().to_string()).filter(|path| path != error.field().unwrap_or_default());
        Self { code: error.code().name(), field: error.field().map(Cow::from), path }
    }
}

/// Appends the key `raw` with these bytes in hex, and closes the record.
fn close_with_raw(bytes: &[u8], out: &mut Vec<u8>) {
    out.extend_from_slice(br#""raw":""#);
    let start = out.len();
    out.resize(start + 2 * bytes.len(), 0);
    for (digits, byte) in out[start..].as_chunks_mut::<2>().0.iter_mut().zip(bytes) {
        *digits = [byte >> 4, byte & 15].map(|digit| b"0123456789abcdef"[usize::from(digit)]);
    }
    out.extend_from_slice(br#""}"#);
}

/// The rest of a message's record, which is what its `Serialize` gives.
#[inline]
fn message(message: &dyn Erased, out: &mut Vec<u8>) -> serde_json::Result<()> {
    let plan = Plan::of::<Json>(message.entry());
    plan.head.write(out);
    if let Some(talker) = message.talker() {
        out.extend_from_slice(br#","talker":"#);
        match talker.0.to_be_bytes() {
            [first @ b'A'..=b'Z', second @ b'A'..=b'Z'] => out.extend_from_slice(&[b'"', first, second, b'"']),
            _ => serde_json::to_writer(&mut *out, &talker)?,
        }
    }
    out.extend_from_slice(br#","fields":"#);
    group::<Json>(message, &plan.steps, None, out);
    out.push(b',');
    let mut map = Open(out);
    serialize_notes(message, &mut map).and_then(|()| map.end())
}

fn record<M: Codec>(event: &Event<'_>, decoded: Result<&M, &Error>, out: &mut Vec<u8>) -> serde_json::Result<()> {
    out.extend_from_slice(br#"{"offset":"#);
    digits(event.offset(), 1, out);
    out.extend_from_slice(br#","len":"#);
    digits(event.bytes().len() as u64, 1, out);
    let error = match decoded {
        Ok(decoded) => return message(decoded.erased(), out),
        Err(error) => error,
    };
    out.push(b',');
    let mut map = Open(out);
    match event {
        Event::Frame(frame) => {
            let ((protocol, name), is_unknown) = (identify::<M>(frame, error), error.code() == ErrorCode::Unknown);
            map.serialize_entry("kind", if is_unknown { "unknown" } else { "invalid" })?;
            map.serialize_entry("protocol", protocol)?;
            map.serialize_entry("type", &*name)?;
            if !is_unknown {
                map.serialize_entry("error", &Fault::from(error))?;
            }
            if let Some(partial) = salvage::<M>(&frame.0, error) {
                map.serialize_entry("partial", &PartialFields(&partial))?;
            }
        }
        Event::Skipped(_) => {
            map.serialize_entry("kind", "skipped")?;
            map.serialize_entry("reason", error.code().name())?;
        }
    }
    close_with_raw(event.bytes(), out);
    Ok(())
}
