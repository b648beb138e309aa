//! From events to records.

use std::borrow::Cow;

use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

use super::compact::Open;
use super::plan::Plan;
use super::values::{Json, digits, group};
use crate::__private::serde::{Hex, PartialFields, serialize_notes};
use crate::__private::{Erased, salvage};
use crate::prelude::*;
use crate::{Codec, Error, ErrorCode, Event, Frame};

/// Decodes an event as a message of `M`, and appends its record and a line feed.
pub fn write_event<M: Codec>(event: &Event<'_>, out: &mut Vec<u8>) {
    match event {
        Event::Frame(frame) => write_decoded(event, frame.decode::<M>().as_ref(), out),
        Event::Skipped(skipped) => write_decoded::<M>(event, Err(&skipped.reason.into()), out),
    }
}

pub(crate) fn write_decoded<M: Codec>(event: &Event<'_>, decoded: Result<&M, &Error>, out: &mut Vec<u8>) {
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

/// The protocol and the type of a frame that did not decode.
pub(crate) fn identify<M: Codec>(frame: &Frame<'_>, error: &Error) -> (&'static str, String) {
    let declared = match error.message() {
        Some(_) => M::entry_of(&frame.0).and_then(M::entry_at),
        None => M::catalogue().find(|schema| schema.id.name_of(&frame.0).is_some()),
    };
    let name = error.message().map_or_else(|| frame.0.type_name().to_string(), String::from);
    (declared.map_or_else(|| frame.apparent_protocol(), |schema| schema.protocol_name()), name)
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
            map.serialize_entry("type", &name)?;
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
    map.serialize_entry("raw", &Hex(event.bytes()))?;
    map.end()
}
