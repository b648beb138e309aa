//! The laws of frames, streams and values.

use std::vec::Vec;

use crate::__private::arbitrary::{Unstructured, generate};
use crate::checksum::repair_for;
use crate::{Codec, Decoder, Error, ErrorCode, Event, Events, Frame, Schema};

/// A copy with its length and its checksum put right.
pub(super) fn repaired<M: Codec>(input: &[u8]) -> Vec<u8> {
    let mut frame = input.to_vec();
    repair_for::<M>(&mut frame);
    frame
}

/// Decodes as a user does who allows a missing checksum.
pub(super) fn decode_leniently<M: Codec>(frame: &[u8]) -> Result<M, Error> {
    Frame::parse_for::<M>(frame)?.allow_missing_checksum().decode()
}

fn gives_same_bytes(frame: &[u8], message: &impl Codec) -> &'static Schema {
    assert_eq!(message.to_vec().as_deref(), Ok(frame), "{message:?}");
    message.schema()
}

/// A frame that decodes encodes to the same bytes, and one that does not gives a partial value only with a fault.
///
/// The input is one frame, whose length and checksum are put right first.
pub fn check_frame<M: Codec>(input: &[u8]) -> Option<&'static Schema> {
    let frame = repaired::<M>(input);
    match decode_leniently::<M>(&frame) {
        Ok(message) => Some(gives_same_bytes(&frame, &message)),
        Err(error) => {
            let is_faultless = M::decode_partial(&frame).is_ok_and(|partial| partial.faults().is_empty());
            assert!(!is_faultless, "{} has no fault, but gave {error}", frame.escape_ascii());
            None
        }
    }
}

/// A value that encodes comes back through `decode`, and then gives the same bytes.
///
/// The input chooses the value, as it does for `Arbitrary`.
pub fn check_value<M: Codec>(input: &[u8]) -> Option<&'static Schema> {
    let message: M = generate(&mut Unstructured::new(input)).ok()?;
    let frame = message.to_vec().ok()?;
    let decoded =
        M::decode(&frame).unwrap_or_else(|error| panic!("{message:?} gave {}: {error}", frame.escape_ascii()));
    assert_eq!(decoded, message, "{}", frame.escape_ascii());
    Some(gives_same_bytes(&frame, &decoded))
}

/// binrw and deku, where their features are on, give the values and the bytes that `decode` and `encode` give.
///
/// The input is one binary frame, which is repaired first. Its message's own type is read and written through those
/// libraries' traits, which a set does not implement.
pub fn check_libraries<M: Codec>(input: &[u8]) -> Option<&'static Schema> {
    let frame = repaired::<M>(input);
    let message = M::decode(&frame).ok().filter(|message| !message.schema().is_text())?;
    assert_eq!(message.other_paths_agree(&frame), Ok(()), "{message:?}");
    Some(message.schema())
}

/// Where an event lies, and why it was skipped if it was.
#[derive(Debug, PartialEq)]
struct Span {
    offset: u64,
    len: usize,
    reason: Option<ErrorCode>,
}

impl Span {
    fn of(event: Event<'_>, stream: &[u8]) -> Self {
        let (offset, len) = (event.offset(), event.bytes().len());
        assert_eq!(event.bytes(), &stream[offset as usize..][..len]);
        Self { offset, len, reason: if let Event::Skipped(skipped) = event { Some(skipped.reason) } else { None } }
    }
}

/// The events of a stream that comes in chunks of these sizes, over and over. They must cover each byte once.
fn in_chunks<M: Codec, const N: usize>(stream: &[u8], sizes: &[usize], is_lenient: bool) -> Vec<Span> {
    let decoder = Decoder::<M, N>::for_set();
    let mut decoder = if is_lenient { decoder.allow_missing_checksum() } else { decoder };
    let (mut rest, mut spans) = (stream, Vec::new());
    for size in sizes.iter().cycle() {
        let Some(chunk) = rest.split_off(..rest.len().min(*size)).filter(|chunk| !chunk.is_empty()) else { break };
        decoder.feed(chunk, |event| spans.push(Span::of(event, stream)));
    }
    decoder.finish(|event| spans.push(Span::of(event, stream)));
    let end =
        spans.iter().try_fold(0, |end, span| (span.offset == end && span.len > 0).then_some(end + span.len as u64));
    assert_eq!(end, Some(stream.len() as u64), "the events do not cover each byte once");
    spans
}

/// A stream gives the same events however it is cut into chunks, each byte is in one event, and each message encodes to
/// its bytes.
///
/// The input is the stream, and the sum of its bytes chooses the chunks.
pub fn check_stream<M: Codec>(stream: &[u8]) -> Option<&'static Schema> {
    const USUAL: usize = crate::stream::DEFAULT_CAPACITY;
    const SMALL: usize = 96;
    let sum = stream.iter().map(|byte| usize::from(*byte)).sum::<usize>();
    let (sizes, is_lenient) = ([1 + sum / 2 % 16, 1 + (sum / 32 % 64).pow(2)], sum % 2 == 1);
    let events = Events::<M>::for_set(stream);
    let events = if is_lenient { events.allow_missing_checksum() } else { events };
    let whole = Vec::from_iter(events.clone().map(|event| Span::of(event, stream)));
    assert_eq!(in_chunks::<M, USUAL>(stream, &sizes, is_lenient), whole);
    assert_eq!(
        in_chunks::<M, SMALL>(stream, &sizes, is_lenient),
        in_chunks::<M, SMALL>(stream, &[usize::MAX], is_lenient)
    );
    events.filter_map(|event| Some(gives_same_bytes(event.bytes(), &event.frame()?.decode::<M>().ok()?))).last()
}

/// Runs every check of this module on the same input.
pub fn check_all<M: Codec>(input: &[u8]) {
    check_frame::<M>(input);
    check_stream::<M>(input);
    check_value::<M>(input);
    check_libraries::<M>(input);
    #[cfg(feature = "json")]
    super::check_records::<M>(input);
}
