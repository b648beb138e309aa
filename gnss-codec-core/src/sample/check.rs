//! The round-trip test that every declaration gets.

use core::fmt;

use crate::codec::{Codec, read_back};
use crate::error::{Error, ErrorCode};
use crate::frame::scan::repair;
use crate::sample;
use crate::sample::Rng;
use crate::sample::plan::Plan;
use crate::schema::Schema;
use crate::schema::ascii::unhex;
use crate::schema::framing::MAX_FRAME_LEN;

const RANDOM_SAMPLES: usize = 16;

/// What each byte of a typical frame is changed to. For a sentence these reach most odd spellings.
const MUTATIONS: &[u8] = b"0,. +-h\x80\xff";

/// A frame that broke a law, and the law.
#[derive(thiserror::Error)]
#[error("{}, case {}: {law}{}", .schema.name(), .plan.name(.schema), InBrackets(*.cause))]
pub struct RoundTripError {
    schema: &'static Schema,
    plan: Plan,
    law: &'static str,
    cause: Option<Error>,
}

/// Shows the error behind a broken law, if there is one.
struct InBrackets(Option<Error>);

impl fmt::Display for InBrackets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.map_or(Ok(()), |error| write!(f, " ({error})"))
    }
}

impl fmt::Debug for RoundTripError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The law that was broken, and the error that showed it.
type BrokenLaw = (&'static str, Option<Error>);

fn ensure(holds: bool, law: &'static str) -> Result<(), BrokenLaw> {
    if holds { Ok(()) } else { Err((law, None)) }
}

/// Checks both round trips for every message that `M` can be. The derived `#[test]` calls this.
///
/// Each [sample](Codec::samples) must encode, decode to an equal value, and encode to the same bytes again. Each of
/// the declaration's examples, and each one-byte change to a typical frame that still decodes, must encode to its own
/// bytes.
///
/// ```
/// gnss_codec::check_round_trip::<gnss_codec::nmea::Gga>().unwrap();
/// ```
pub fn check_round_trip<M: Codec>() -> Result<(), RoundTripError> {
    for (index, schema) in M::catalogue().enumerate() {
        for plan in Plan::all(schema, RANDOM_SAMPLES) {
            case::<M>(index, schema, plan).map_err(|(law, cause)| RoundTripError { schema, plan, law, cause })?;
        }
    }
    Ok(())
}

fn case<M: Codec>(index: usize, schema: &'static Schema, plan: Plan) -> Result<(), BrokenLaw> {
    let because = |law| move |error| (law, Some(error));
    let message = sample::make::<M>(index, plan, &mut Rng::for_case(0, schema, plan))
        .map_err(because("the sample does not encode"))?;
    let mut buffer = [0; MAX_FRAME_LEN];
    let len = message.encode(&mut buffer).map_err(because("the sample does not encode"))?;
    let decoded = M::decode(&buffer[..len]).map_err(because("the sample's frame does not decode"))?;
    ensure(decoded == message, "the sample decodes to another value")?;
    same_bytes(&decoded, &buffer[..len])?;
    decoded.other_paths_agree(&buffer[..len]).map_err(|law| (law, None))?;
    if plan != Plan::Typical {
        return Ok(());
    }

    let mut changed = [0; MAX_FRAME_LEN];
    let cramped = message.encode(&mut changed[..len - 1]).map_err(|error| error.code());
    ensure(cramped == Err(ErrorCode::BufferTooSmall), "a buffer that is too small is not refused")?;
    for (at, &byte) in (1..len).flat_map(|at| MUTATIONS.iter().map(move |byte| (at, byte))) {
        changed[..len].copy_from_slice(&buffer[..len]);
        changed[at] = byte;
        repair(&M::FRAMINGS, &mut changed[..len]);
        if let Ok(decoded) = read_back::<M>(&changed[..len]) {
            same_bytes(&decoded, &changed[..len])?;
        }
    }
    schema.about.examples.iter().try_for_each(|example| {
        let frame = example_frame(schema, example, &mut changed).ok_or(("an example is no frame", None))?;
        same_bytes(&M::decode(frame).map_err(because("an example does not decode"))?, frame)
    })
}

fn same_bytes<M: Codec>(message: &M, frame: &[u8]) -> Result<(), BrokenLaw> {
    let mut buffer = [0; MAX_FRAME_LEN];
    let len =
        message.encode(&mut buffer[..frame.len()]).map_err(|error| ("a decoded frame does not encode", Some(error)))?;
    ensure(buffer[..len] == *frame, "a decoded frame encodes to other bytes")
}

/// The bytes of one of a declaration's examples.
pub fn example_frame<'a>(schema: &Schema, example: &str, buffer: &'a mut [u8; MAX_FRAME_LEN]) -> Option<&'a [u8]> {
    let ending = if schema.id.framing.text().end == 0 { "\r\n" } else { "" };
    let len = if schema.is_text() {
        buffer.iter_mut().zip(example.bytes().chain(ending.bytes())).map(|(place, byte)| *place = byte).count()
    } else {
        unhex(example, buffer)?
    };
    Some(&buffer[..len])
}
