//! Vectors for a stream decoder. Each stream is put together from pieces, and its records are those pieces.

use serde::Serialize;

use super::rejections::{body, with_bad_checksum};
use super::{Bytes, cases};
use crate::__private::sample::Plan;
use crate::prelude::*;
use crate::{Codec, Schema};

#[derive(Serialize)]
pub struct Stream {
    pub id: &'static str,
    pub doc: &'static str,
    pub hex: Bytes,
    pub records: Vec<Record>,
}

#[derive(Serialize)]
pub struct Record {
    pub offset: usize,
    pub len: usize,
    #[serde(flatten)]
    pub kind: Kind,
}

#[derive(Clone, Copy, Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
pub enum Kind {
    Message { protocol: &'static str, r#type: &'static str },
    Skipped { reason: &'static str },
}

type Piece = (Kind, Vec<u8>);

fn skipped(reason: &'static str, bytes: &[u8]) -> Piece {
    (Kind::Skipped { reason }, bytes.to_vec())
}

fn stream(id: &'static str, doc: &'static str, pieces: impl IntoIterator<Item = Piece>) -> Stream {
    let (mut bytes, mut records) = (Vec::new(), Vec::new());
    for (kind, piece) in pieces {
        records.push(Record { offset: bytes.len(), len: piece.len(), kind });
        bytes.extend(piece);
    }
    Stream { id, doc, hex: Bytes(bytes), records }
}

/// `chosen` is sorted by protocol, and each protocol's first message with fields stands for it.
pub fn all<M: Codec>(chosen: &[(usize, &'static Schema)], seed: u64) -> Vec<Stream> {
    let frames: Vec<Piece> = (chosen.chunk_by(|a, b| a.1.protocol() == b.1.protocol()))
        .filter_map(|protocol| {
            let (index, schema) =
                *protocol.iter().find(|(_, schema)| schema.fields().count() > 0).or(protocol.first())?;
            let kind = Kind::Message { protocol: schema.protocol().name(), r#type: schema.name() };
            Some((kind, cases::frame::<M>(index, schema, Plan::Typical, seed)?))
        })
        .collect();
    let before_each = |piece: &dyn Fn(&[u8]) -> Piece| {
        frames.iter().flat_map(|frame| [piece(&frame.1), frame.clone()]).collect::<Vec<_>>()
    };
    let cut = |frame: &[u8]| {
        skipped(
            "truncated",
            if matches!(frame, [b'$' | b'#', ..]) {
                [body(frame), b"*4"].concat()
            } else {
                frame[..frame.len() - 1].to_vec()
            }
            .as_slice(),
        )
    };
    vec![
        stream("mixed", "Frames of each protocol, back to back.", frames.clone()),
        stream("noise", "A timestamp before each frame.", before_each(&|_| skipped("noise", b"[10:15:30.412] "))),
        stream(
            "false-start:sentence",
            "A sentence that breaks off before each frame.",
            frames
                .iter()
                .flat_map(|frame| [skipped("truncated", b"$GPGGA,1015"), skipped("noise", b"\0"), frame.clone()]),
        ),
        stream(
            "false-start:rtcm",
            "An RTCM header whose length covers the good frame behind it.",
            before_each(&|_| skipped("checksum", b"\xD3\x00\x02")),
        ),
        stream(
            "false-start:casic",
            "A CASIC header whose length covers the good frame behind it.",
            before_each(&|_| skipped("checksum", b"\xBA\xCE\x00\x00")),
        ),
        stream(
            "bad-checksum",
            "Each frame with a wrong checksum, and then as it should be.",
            before_each(&|frame| skipped("checksum", &with_bad_checksum(frame))),
        ),
        stream(
            "cut-off",
            "The input ends inside a frame.",
            frames.iter().cloned().chain(frames.first().map(|frame| cut(&frame.1))),
        ),
    ]
}
