//! The catalogue as JSON, complete enough to build a codec from. docs/wire.md explains each key.
//!
//! ```
//! use gnss_codec::{Codec, export, nmea::Hdt};
//!
//! assert!(export::schema(Hdt::catalogue()).contains(r#""name":"heading""#));
//! ```

mod field;
mod frame;
mod replies;

use serde::Serialize;

use self::field::Field;
use self::frame::{Frame, Framing};
pub(crate) use self::frame::{algorithm_name, framings_of};
use self::replies::Replies;
use crate::__private::About;
use crate::Schema;
use crate::prelude::*;

/// The version of the schema's format. Keys may be added without changing it.
pub const VERSION: u32 = 1;

/// The JSON text that describes these messages.
pub fn schema(messages: impl IntoIterator<Item = &'static Schema>) -> String {
    let mut schemas: Vec<&Schema> = messages.into_iter().collect();
    schemas.sort_by_key(|schema| (schema.protocol_name(), schema.name()));
    let framings = framings_of(schemas.iter().copied()).into_iter().map(Framing::of).collect();
    let messages = schemas.into_iter().map(Message::of).collect();
    crate::json::layout::outline(&Export { format: "gnss-codec-schema", version: VERSION, framings, messages }, 4)
}

/// One message's entry of that text.
pub(crate) fn entry(schema: &'static Schema) -> serde_json::Value {
    serde_json::to_value(Message::of(schema)).expect("every key is a string")
}

/// The whole document.
#[derive(Serialize)]
struct Export {
    format: &'static str,
    version: u32,
    framings: Vec<Framing>,
    messages: Vec<Message>,
}

/// One entry of the catalogue.
#[derive(Serialize)]
struct Message {
    protocol: &'static str,
    r#type: &'static str,
    direction: &'static str,
    doc: &'static str,
    source: &'static str,
    products: &'static str,
    examples: &'static [&'static str],
    #[serde(skip_serializing_if = "Option::is_none")]
    replies: Option<Replies>,
    framing: String,
    frame: Frame,
    fields: Vec<Field>,
}

impl Message {
    fn of(schema: &'static Schema) -> Self {
        let About { direction, doc, source, products, examples, .. } = *schema.about;
        Self {
            protocol: schema.protocol_name(),
            r#type: schema.name(),
            direction: direction.name(),
            doc,
            source,
            products,
            examples,
            replies: Replies::of(schema),
            framing: frame::name(schema.id.framing),
            frame: Frame::of(schema.id),
            fields: schema.fields().map(|(_, field)| Field::of(field, schema)).collect(),
        }
    }
}
