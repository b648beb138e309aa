//! Frames that must be refused. Each is a sample with one kind of damage, kept if the damage is what refuses it.

use super::cases::{Case, frame};
use crate::__private::sample::Plan;
use crate::checksum::repair_for;
use crate::json::Fault;
use crate::prelude::*;
use crate::{Codec, ErrorCode, Framing, Schema};

/// The flag of a kind of damage, the error that it must give, and the frame.
type Damaged = (&'static str, ErrorCode, Vec<u8>);

/// A sentence up to its checksum or its line ending.
pub fn body(sentence: &[u8]) -> &[u8] {
    sentence.split(|byte| b"*\r".contains(byte)).next().unwrap_or_default()
}

/// The sentence with its checksum, changed by `flip`.
pub fn sealed(framing: &Framing, body: &[u8], flip: u32) -> Vec<u8> {
    if framing.text().is_bare {
        return [body, &ending(framing)].concat();
    }
    let (sum, digits) = ((framing.compute)(&body[framing.text().covers_from()..]) ^ flip, 2 * framing.algorithm.size());
    [body, format!("*{sum:0digits$X}").as_bytes(), &ending(framing)].concat()
}

pub fn ending(framing: &Framing) -> Vec<u8> {
    if framing.text().end == 0 { b"\r\n".into() } else { vec![framing.text().end] }
}

pub fn with_bad_checksum(framing: &Framing, frame: &[u8]) -> Vec<u8> {
    if framing.is_text() {
        return sealed(framing, body(frame), 1);
    }
    let mut damaged = frame.to_vec();
    damaged[frame.len() - 1 - framing.binary().end.len()] ^= 1;
    damaged
}

fn sentences(framing: &Framing, typical: &[u8]) -> Vec<Damaged> {
    let body = body(typical);
    let separator = if framing.text().is_bare { b' ' } else { b',' };
    let fields: Vec<&[u8]> = body.split(|byte| *byte == separator).collect();
    let junk = (1..fields.len()).map(|at| {
        let mut fields = fields.clone();
        fields[at] = b"1z";
        ("junk", ErrorCode::Syntax, sealed(framing, &fields.join(&separator), 0))
    });
    let whole = [
        ("truncated", ErrorCode::Truncated, [body, b"*"].concat()),
        ("missing-checksum", ErrorCode::MissingChecksum, [body, &ending(framing)].concat()),
    ];
    whole.into_iter().chain(junk).collect()
}

fn packets<M: Codec>(framing: &Framing, typical: &[u8], empty: &[u8]) -> Vec<Damaged> {
    let resized = |frame: &[u8], len: usize| {
        let mut frame = frame[..len].to_vec();
        repair_for::<M>(&mut frame);
        frame
    };
    let step = framing.binary().align;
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
    let framing = schema.id.framing;
    let damaged = if schema.is_text() { sentences(framing, &typical) } else { packets::<M>(framing, &typical, &empty) };
    let mut cases: Vec<Case> = Vec::new();
    let bad_checksum = ("bad-checksum", ErrorCode::Checksum, with_bad_checksum(framing, &typical));
    for (flag, code, frame) in [bad_checksum].into_iter().chain(damaged) {
        let Err(error) = M::decode(&frame) else { continue };
        let became_another_message = error.message().is_some_and(|name| name != schema.name());
        if error.code() != code || became_another_message {
            continue;
        }
        let id = if code == ErrorCode::Syntax { format!("{flag}:{}", error.path()) } else { flag.into() };
        if cases.iter().all(|case| case.id != id) {
            cases.push(Case { error: Some(Fault::from(&error)), ..Case::new(id, "invalid", schema, Some(&frame)) });
        }
    }
    cases
}
