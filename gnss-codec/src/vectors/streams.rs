//! Vectors for a stream decoder. Each stream is put together from pieces, and its records are those pieces.

use serde::Serialize;

use super::rejections::{body, with_bad_checksum};
use super::{HexBytes, cases};
use crate::__private::sample::Plan;
use crate::checksum::repair_for;
use crate::framing::{CASIC, NMEA, RTCM};
use crate::prelude::*;
use crate::{Codec, Framing, Schema};

/// Some bytes, and what a decoder finds in them.
#[derive(Serialize)]
pub struct Stream {
    pub id: String,
    pub level: &'static str,
    pub doc: &'static str,
    pub hex: HexBytes,
    pub records: Vec<Stretch>,
}

/// One stretch of a stream.
#[derive(Serialize)]
pub struct Stretch {
    pub offset: usize,
    pub len: usize,
    #[serde(flatten)]
    pub kind: StretchKind,
}

/// What a stretch is.
#[derive(Clone, Copy, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum StretchKind {
    Message { protocol: &'static str, r#type: &'static str },
    Skipped { reason: &'static str },
}

/// A stretch before it has its place.
type Piece = (StretchKind, Vec<u8>);

fn skipped(reason: &'static str, bytes: &[u8]) -> Piece {
    (StretchKind::Skipped { reason }, bytes.to_vec())
}

fn stream(id: &str, doc: &'static str, pieces: impl IntoIterator<Item = Piece>) -> Stream {
    let (mut bytes, mut records) = (Vec::new(), Vec::new());
    for (kind, piece) in pieces {
        records.push(Stretch { offset: bytes.len(), len: piece.len(), kind });
        bytes.extend(piece);
    }
    Stream { id: id.into(), level: cases::REAL, doc, hex: HexBytes(bytes), records }
}

/// The header of a frame with a short payload.
fn header<M: Codec>(framing: &Framing) -> Vec<u8> {
    let layout = framing.binary();
    let mut frame = layout.sync.to_vec();
    frame.resize(layout.header_len + layout.align + framing.trailer_len(), 0);
    repair_for::<M>(&mut frame);
    frame[..layout.header_len].to_vec()
}

/// A good frame between the header and the trailer of a broken one that covers it, and then the good one again.
fn inside_broken<M: Codec>(framing: &Framing, good: &Piece) -> Option<[Piece; 4]> {
    let layout = framing.binary();
    // The zeros after the good frame keep the broken one's last piece from being empty.
    let payload_len = (good.1.len() + 1).next_multiple_of(layout.align);
    let mut outer = layout.sync.to_vec();
    outer.resize(layout.header_len + payload_len + framing.trailer_len(), 0);
    outer[layout.header_len..][..good.1.len()].copy_from_slice(&good.1);
    repair_for::<M>(&mut outer);
    let outer = with_bad_checksum(framing, &outer);
    let (header, rest) = outer.split_at(layout.header_len);
    let after = &rest[good.1.len()..];
    let may_start_a_frame = header[1..].iter().chain(after).any(|byte| M::FRAMINGS.has_start(*byte));
    let is_plain = payload_len <= layout.max_payload && !may_start_a_frame;
    is_plain.then(|| [skipped("checksum", header), good.clone(), skipped("noise", after), good.clone()])
}

/// `chosen` is sorted by protocol, and each protocol's first message with fields stands for it.
pub fn all<M: Codec>(chosen: &[(usize, &'static Schema)], framings: &[&Framing], seed: u64) -> Vec<Stream> {
    let frames: Vec<(&Framing, Piece)> = (chosen.chunk_by(|a, b| a.1.protocol_name() == b.1.protocol_name()))
        .filter_map(|protocol| {
            // A bare line has no checksum to break, and counts only at the start of a line.
            let mut framed = protocol.iter().filter(|(_, schema)| !schema.id.framing.text().is_bare);
            let (index, schema) = *framed.clone().find(|(_, schema)| schema.fields().count() > 0).or(framed.next())?;
            let kind = StretchKind::Message { protocol: schema.protocol_name(), r#type: schema.name() };
            Some((schema.id.framing, (kind, cases::frame::<M>(index, schema, Plan::Typical, seed)?)))
        })
        .collect();
    let before_each = |pieces: &[Piece]| -> Vec<Piece> {
        frames.iter().flat_map(|(_, frame)| pieces.iter().chain([frame]).cloned()).collect()
    };
    let is_known = |framing: &Framing| M::FRAMINGS.iter().any(|known| known.tag == framing.tag);

    let mut streams = vec![
        stream("mixed", "Frames of each protocol, back to back.", before_each(&[])),
        stream("noise", "A timestamp before each frame.", before_each(&[skipped("noise", b"[10:15:30.412] ")])),
    ];
    streams.extend(is_known(NMEA).then(|| {
        let pieces = before_each(&[skipped("truncated", b"$GPGGA,1015"), skipped("noise", b"\0")]);
        stream("false-start:sentence", "A sentence that breaks off before each frame.", pieces)
    }));
    let mut headers = vec![
        (RTCM, "An RTCM header whose length covers the good frame behind it.", b"\xD3\x00\x02".to_vec()),
        (CASIC, "A CASIC header whose length covers the good frame behind it.", b"\xBA\xCE\x00\x00".to_vec()),
    ];
    for framing in framings.iter().filter(|framing| !framing.is_text()) {
        if headers.iter().all(|(other, ..)| other.tag != framing.tag) {
            headers.push((framing, "A header whose length covers the good frame behind it.", header::<M>(framing)));
        }
    }
    streams.extend(headers.iter().filter(|(framing, ..)| is_known(framing)).map(|(framing, doc, header)| {
        stream(&format!("false-start:{}", framing.name), doc, before_each(&[skipped("checksum", header)]))
    }));
    let twice = (frames.iter())
        .flat_map(|(framing, frame)| [skipped("checksum", &with_bad_checksum(framing, &frame.1)), frame.clone()]);
    streams.push(stream("bad-checksum", "Each frame with a wrong checksum, and then as it should be.", twice));
    streams.extend(framings.iter().filter(|framing| !framing.is_text() && is_known(framing)).filter_map(|framing| {
        let doc = "A frame with a wrong checksum, whose payload holds a good frame.";
        let pieces = frames.iter().filter_map(|(_, frame)| inside_broken::<M>(framing, frame));
        let pieces = Vec::from_iter(pieces.flatten());
        (!pieces.is_empty()).then(|| stream(&format!("inside-broken:{}", framing.name), doc, pieces))
    }));
    streams.extend(chosen.iter().find(|(_, schema)| schema.id.framing.text().is_bare).and_then(|&(index, schema)| {
        let line = cases::frame::<M>(index, schema, Plan::Typical, seed)?;
        let message = (StretchKind::Message { protocol: schema.protocol_name(), r#type: schema.name() }, line.clone());
        let prose = skipped("noise", &[b"then ", &line[..]].concat());
        Some(stream(
            "bare-lines",
            "A bare line at the start, inside another line, and after that.",
            [message.clone(), prose, message],
        ))
    }));
    let cut = frames.first().map(|(framing, (_, frame))| {
        let rest = if framing.is_text() { [body(frame), b"*4"].concat() } else { frame[..frame.len() - 1].to_vec() };
        skipped("truncated", &rest)
    });
    streams.push(stream("cut-off", "The input ends inside a frame.", before_each(&[]).into_iter().chain(cut)));
    streams
}
