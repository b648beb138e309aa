//! Framings and addresses as JSON.

use serde::Serialize;

use crate::__private::checksum::is_crc24q;
use crate::__private::{self as wire, Address, Algorithm, Checksum, FirstField, Id, Layout};
use crate::Schema;
use crate::framing::{CASIC, NMEA, PCAS, RTCM, UCCHIP, UNICORE};
use crate::prelude::*;

/// A framing's name. One that an attribute gave another first character is named with that.
pub fn name(framing: &wire::Framing) -> String {
    let is_moved = [NMEA, PCAS, UCCHIP, UNICORE].iter().any(|own| own.name == framing.name && own.tag != framing.tag);
    if is_moved { format!("{}{}", framing.name, char::from(framing.start())) } else { framing.name.into() }
}

/// A sentence's first character. A bare line has none.
fn start(framing: &wire::Framing) -> String {
    if framing.text().is_bare { String::new() } else { char::from(framing.start()).into() }
}

/// The framings of these messages, each once, by name.
pub fn framings_of(schemas: impl Iterator<Item = &'static Schema>) -> Vec<&'static wire::Framing> {
    let mut framings: Vec<_> = schemas.map(|schema| schema.id.framing).collect();
    framings.sort_by_cached_key(|framing| (name(framing), framing.tag));
    framings.dedup_by_key(|framing| (framing.name, framing.tag));
    framings
}

pub fn algorithm_name(algorithm: Algorithm) -> String {
    match algorithm {
        Algorithm::Xor => "xor".into(),
        Algorithm::Fletcher8 => "fletcher-8".into(),
        Algorithm::WordSum => "word-sum".into(),
        Algorithm::ByteSum { width } => format!("byte-sum-{width}"),
        _ if is_crc24q(algorithm) => "crc-24q".into(),
        Algorithm::Crc { width, poly, init, reflect, xor_out } => {
            format!("crc-{width}-{poly:x}-{init:x}-{xor_out:x}{}", if reflect { "-reflected" } else { "" })
        }
    }
}

/// What the frames of a protocol have in common.
#[derive(Serialize)]
pub struct Framing {
    name: String,
    protocol: &'static str,
    checksum: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    crc: Option<Crc>,
    #[serde(skip_serializing_if = "Option::is_none")]
    sum_bits: Option<u8>,
    max_len: usize,
    #[serde(flatten)]
    layout: Parts,
}

/// The parameters of a CRC.
#[derive(Serialize)]
struct Crc {
    width: u8,
    poly: u32,
    init: u32,
    reflect: bool,
    xor_out: u32,
}

/// Some bits of a header or a payload.
#[derive(Serialize)]
pub struct Bits {
    offset: u16,
    bits: u8,
}

impl From<wire::Bits> for Bits {
    fn from(wire::Bits { offset, bits }: wire::Bits) -> Self {
        Self { offset, bits }
    }
}

/// The parts of a frame.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Parts {
    Text {
        start: String,
        end: Option<char>,
        address: bool,
        #[serde(skip_serializing_if = "<[_]>::is_empty")]
        addresses: &'static [&'static str],
        #[serde(skip_serializing_if = "Option::is_none")]
        first_field: Option<&'static str>,
        #[serde(skip_serializing_if = "core::ops::Not::not")]
        covers_start: bool,
    },
    Binary {
        sync: &'static [u8],
        header_len: usize,
        length: Bits,
        length_counts: &'static str,
        reserved: Option<Bits>,
        #[serde(skip_serializing_if = "Option::is_none")]
        checksum_place: Option<Bits>,
        #[serde(skip_serializing_if = "Vec::is_empty")]
        field_places: Vec<Bits>,
        ids: Vec<Bits>,
        ids_in: &'static str,
        byte_order: &'static str,
        bit_order: &'static str,
        covers_from: usize,
        end: &'static [u8],
        align: usize,
        max_payload: usize,
    },
}

impl Framing {
    pub fn of(framing: &wire::Framing) -> Self {
        let layout = match framing.layout {
            Layout::Text(text) => Parts::Text {
                start: start(framing),
                end: (text.end != 0).then_some(text.end.into()),
                address: text.has_address,
                addresses: text.addresses,
                first_field: match text.first_field {
                    FirstField::Any => None,
                    FirstField::Word => Some("word"),
                    FirstField::Number => Some("number"),
                },
                covers_start: text.covers_start,
            },
            Layout::Binary(layout) => Parts::Binary {
                sync: layout.sync,
                header_len: layout.header_len,
                length: layout.length.into(),
                length_counts: if layout.length_counts_frame { "frame" } else { "payload" },
                reserved: (layout.reserved.bits > 0).then(|| layout.reserved.into()),
                checksum_place: (layout.checksum.bits > 0).then(|| layout.checksum.into()),
                field_places: layout.fields.iter().map(|place| Bits::from(*place)).collect(),
                ids: layout.ids.iter().map(|place| Bits::from(*place)).collect(),
                ids_in: if layout.id_in_payload { "payload" } else { "header" },
                byte_order: if layout.big_endian { "big" } else { "little" },
                bit_order: if layout.highest_bit_first { "highest-first" } else { "lowest-first" },
                covers_from: layout.covers_from,
                end: layout.end,
                align: layout.align,
                max_payload: layout.max_payload,
            },
        };
        let crc = match framing.algorithm {
            Algorithm::Crc { width, poly, init, reflect, xor_out } => Some(Crc { width, poly, init, reflect, xor_out }),
            _ => None,
        };
        let sum_bits = if let Algorithm::ByteSum { width } = framing.algorithm { Some(width) } else { None };
        let checksum = if framing.text().is_bare { "none".into() } else { algorithm_name(framing.algorithm) };
        Self {
            name: name(framing),
            protocol: framing.protocol_name(),
            checksum,
            crc,
            sum_bits,
            max_len: framing.max_len(),
            layout,
        }
    }
}

/// What tells a message's frames from the others of its framing.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Frame {
    Text {
        start: String,
        talker: bool,
        addresses: &'static [&'static str],
        keywords: &'static [&'static [&'static str]],
        checksum: &'static str,
        closing_comma: bool,
        spare_comma: bool,
        spaces_separate: bool,
        hex_prefix: bool,
        min_fields: u16,
        max_fields: Option<u16>,
        max_command_len: Option<u16>,
        #[serde(skip_serializing_if = "Option::is_none")]
        semicolon_after: Option<u16>,
        #[serde(skip_serializing_if = "core::ops::Not::not")]
        quotes: bool,
        #[serde(skip_serializing_if = "core::ops::Not::not")]
        bare: bool,
    },
    Casic {
        class: u32,
        id: u32,
        poll: bool,
        #[serde(flatten)]
        address: BinaryAddress,
    },
    Rtcm {
        number: u32,
        #[serde(flatten)]
        address: BinaryAddress,
    },
    Binary(BinaryAddress),
}

/// The same for any binary framing.
#[derive(Serialize)]
pub struct BinaryAddress {
    ids: &'static [u32],
    sub: Option<u16>,
    sub_place: Option<Bits>,
    min_payload: u16,
    max_payload: Option<u16>,
    sum_word: bool,
}

impl Frame {
    pub fn of(id: &Id) -> Self {
        let bounded = |limit: u16| (limit < u16::MAX).then_some(limit);
        match id.address {
            Address::Text(text) => Self::Text {
                start: start(id.framing),
                talker: text.talker,
                addresses: text.names,
                keywords: text.keywords,
                checksum: match text.checksum {
                    Checksum::Required => "required",
                    Checksum::Optional => "optional",
                    Checksum::Omitted => "omitted",
                },
                closing_comma: text.closing_comma,
                spare_comma: text.spare_comma,
                spaces_separate: id.is_loose(),
                hex_prefix: id.framing.text().hex_prefix,
                min_fields: text.min_fields,
                max_fields: bounded(text.max_fields),
                max_command_len: bounded(text.max_len),
                semicolon_after: (text.semicolon > 0).then_some(text.semicolon),
                quotes: id.framing.text().has_quotes,
                bare: id.framing.text().is_bare,
            },
            Address::Binary(wire::BinaryAddress { ids, sub, lengths: (least, most), sum_word }) => {
                let (sub, sub_place) = sub.map(|sub| (sub.value, sub.place)).unzip();
                let follows_number = sub_place.is_none_or(|place| place == wire::Bits { offset: 12, bits: 12 });
                let (sub_place, max_payload) = (sub_place.map(Bits::from), bounded(most));
                let address = BinaryAddress { ids, sub, sub_place, min_payload: least, max_payload, sum_word };
                match (ids, least, most) {
                    (&[class, number], 0, 0) | (&[class, number], 1, u16::MAX) if id.tag == CASIC.tag => {
                        Self::Casic { class, id: number, poll: most == 0, address }
                    }
                    (&[number], 0, u16::MAX) if id.tag == RTCM.tag && follows_number => Self::Rtcm { number, address },
                    _ => Self::Binary(address),
                }
            }
        }
    }
}
