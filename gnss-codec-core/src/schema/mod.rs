//! The static description of a message. The codec, JSON, samples and vectors all read it.

pub mod ascii;
pub mod field;
pub mod form;
pub mod framing;
pub mod framings;
pub mod id;
pub mod layout;
pub mod protocol;
pub mod replies;
pub mod scale;
pub mod setting;
pub mod shape;
pub mod size;
pub mod validate;

use crate::schema::field::Field;
use crate::schema::id::{Address, Id};
use crate::schema::protocol::Protocol;

/// Which way a message travels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Direction {
    /// From the receiver.
    Output,
    /// To the receiver.
    Input,
    /// Both ways, like a setting that the receiver also reports.
    Both,
}

impl Direction {
    /// The direction's name in the exported schema.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Output => "output",
            Self::Input => "input",
            Self::Both => "both",
        }
    }
}

/// One entry of the catalogue.
///
/// The whole layout is in the JSON export; see `gnss_codec::export`.
///
/// ```
/// use gnss_codec::{Codec, Message, Protocol};
///
/// let gga = Message::catalogue().find(|schema| schema.name() == "GGA").unwrap();
/// assert_eq!(gga.protocol(), Protocol::Nmea);
/// assert_eq!(gga.field_names().next(), Some("time"));
/// ```
#[derive(Debug)]
pub struct Schema {
    #[doc(hidden)]
    pub id: &'static Id,
    #[doc(hidden)]
    pub about: &'static About,
}

impl Schema {
    /// The message's type, such as `GGA` or `4074-0FF`. It is unique within its protocol.
    pub const fn name(&self) -> &'static str {
        self.id.name
    }

    /// The message's protocol.
    pub const fn protocol(&self) -> Protocol {
        Protocol::named(self.id.protocol)
    }

    /// The name of the message's protocol, as JSON has it. That may be a protocol of your own.
    pub const fn protocol_name(&self) -> &'static str {
        self.id.protocol
    }

    /// Which way the message travels.
    pub const fn direction(&self) -> Direction {
        self.about.direction
    }

    /// The doc comment of the declaration.
    pub const fn doc(&self) -> &'static str {
        self.about.doc
    }

    /// The names of the fields in wire order, without the reserved ones.
    pub fn field_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        self.fields().filter(|(_, field)| !field.reserved).map(|(_, field)| field.name)
    }

    /// The fields that this entry has on the wire, with their positions in the declaration.
    #[doc(hidden)]
    pub fn fields(&self) -> impl Iterator<Item = (usize, &'static Field)> + use<> {
        let number = self.id.number();
        self.about.fields.iter().enumerate().filter(move |(_, field)| field.is_in(number))
    }

    /// The field with this name, and its position in the declaration.
    #[doc(hidden)]
    pub fn field(&self, name: &str) -> Option<(usize, &'static Field)> {
        self.fields().find(|(_, field)| field.name == name)
    }

    /// Whether two binary messages have the same ids, as the layouts of one report do, and as its poll does.
    pub fn has_same_ids(&self, other: &Self) -> bool {
        let Some((own, others)) = self.id.binary().zip(other.id.binary()) else { return false };
        let has_same_sub = own.sub.map(|sub| sub.value) == others.sub.map(|sub| sub.value);
        self.id.tag == other.id.tag && own.ids == others.ids && has_same_sub
    }

    /// The name of the report that it asks for, if it is a query.
    #[doc(hidden)]
    pub fn asks_for(&self) -> Option<&'static str> {
        let suffix = usize::from(self.about.query_suffix_len);
        (suffix > 0).then(|| &self.name()[..self.name().len() - suffix])
    }

    /// Whether the message is a sentence, and not binary.
    pub const fn is_text(&self) -> bool {
        matches!(self.id.address, Address::Text(_))
    }
}

/// What the entries of one declaration share.
#[derive(Debug)]
pub struct About {
    pub direction: Direction,
    pub doc: &'static str,
    pub source: &'static str,
    pub products: &'static str,
    /// Frames from the manual: text without a line ending, or hex.
    pub examples: &'static [&'static str],
    pub fields: &'static [Field],
    pub replies: replies::Replies,
    /// The bytes that the name of a query has after that of its report.
    pub query_suffix_len: u8,
}
