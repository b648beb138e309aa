//! Frames that must be refused. Each is a sample with one kind of damage, kept if the damage is what refuses it.

use super::cases::{Case, frame};
use crate::__private::sample::Plan;
use crate::checksum::{repair, xor};
use crate::json::Fault;
use crate::prelude::*;
use crate::{Codec, ErrorCode, Protocol, Schema};

type Damaged = (&'static str, ErrorCode, Vec<u8>);

/// A sentence up to its checksum or its line ending.
pub fn body(sentence: &[u8]) -> &[u8] {
    sentence.split(|byte| b"*\r".contains(byte)).next().unwrap_or_default()
}

/// The sentence with its checksum, changed by `flip`.
fn sealed(body: &[u8], flip: u8) -> Vec<u8> {
    [body, format!("*{:02X}\r\n", xor(&body[1..]) ^ flip).as_bytes()].concat()
}

pub fn with_bad_checksum(frame: &[u8]) -> Vec<u8> {
    match frame {
        [b'$' | b'#', ..] => sealed(body(frame), 1),
        [head @ .., last] => [head, &[last ^ 1]].concat(),
        [] => Vec::new(),
    }
}

fn sentences(typical: &[u8]) -> Vec<Damaged> {
    let body = body(typical);
    let fields: Vec<&[u8]> = body.split(|byte| *byte == b',').collect();
    let junk = (1..fields.len()).map(|at| {
        let mut fields = fields.clone();
        fields[at] = b"1z";
        ("junk", ErrorCode::Syntax, sealed(&fields.join(&b','), 0))
    });
    let whole = [
        ("truncated", ErrorCode::Truncated, [body, b"*"].concat()),
        ("missing-checksum", ErrorCode::MissingChecksum, [body, b"\r\n"].concat()),
    ];
    whole.into_iter().chain(junk).collect()
}

fn packets(typical: &[u8], empty: &[u8], protocol: Protocol) -> Vec<Damaged> {
    let resized = |frame: &[u8], len: usize| {
        let mut frame = frame[..len].to_vec();
        repair(&mut frame);
        frame
    };
    let step = if protocol == Protocol::Casic { 4 } else { 1 };
    let mut damaged = vec![("truncated", ErrorCode::Truncated, typical[..typical.len() - 1].to_vec())];
    damaged.push(("short-payload", ErrorCode::TooShort, resized(empty, empty.len() - step)));
    if typical.len() > empty.len() {
        damaged.push(("count-overrun", ErrorCode::TooShort, resized(typical, typical.len() - step)));
    }
    damaged
}

pub fn all<M: Codec>(index: usize, schema: &'static Schema, seed: u64) -> Vec<Case> {
    let [Some(typical), Some(empty)] = [Plan::Typical, Plan::Empty].map(|plan| frame::<M>(index, schema, plan, seed))
    else {
        return Vec::new();
    };
    let damaged = if schema.is_text() { sentences(&typical) } else { packets(&typical, &empty, schema.protocol()) };
    let mut cases: Vec<Case> = Vec::new();
    for (flag, code, frame) in
        [("bad-checksum", ErrorCode::Checksum, with_bad_checksum(&typical))].into_iter().chain(damaged)
    {
        let Some(error) = M::decode(&frame)
            .err()
            .filter(|error| error.code() == code && error.message().is_none_or(|name| name == schema.name()))
        else {
            continue;
        };
        let id = if code == ErrorCode::Syntax { format!("{flag}:{}", error.path()) } else { flag.into() };
        if cases.iter().all(|case| case.id != id) {
            cases.push(Case { error: Some(Fault::from(&error)), ..Case::new(id, "invalid", Some(&frame)) });
        }
    }
    cases
}
