//! The laws of the codec, each as a check on arbitrary bytes. Nothing here names a message.

pub mod epochs;
pub mod partial;
pub mod receivers;
pub mod rtcm_rs;
pub mod written;

use arbitrary::{Arbitrary, Unstructured};
use gnss_codec::checksum::repair;
use gnss_codec::{Codec, Decoder, ErrorCode, Event, Events, Frame, Message, Schema, json};

/// Panics where a law is broken, and gives the type of a message that it decoded.
pub type Law = fn(&[u8]) -> Option<&'static Schema>;

pub const TARGETS: [(&str, Law); 8] = [
    ("epochs", epochs::holds),
    ("stream", stream),
    ("payload", payload),
    ("values", values_of::<Message>),
    ("json", json),
    ("paths", paths),
    ("partial", partial::holds),
    ("rtcm_rs", rtcm_rs::agrees),
];

type Summary = (u64, usize, Option<ErrorCode>);

fn summary(event: Event<'_>, stream: &[u8]) -> Summary {
    assert_eq!(event.bytes(), &stream[event.offset() as usize..][..event.bytes().len()]);
    (event.offset(), event.bytes().len(), if let Event::Skipped(skipped) = event { Some(skipped.reason) } else { None })
}

/// The events of a stream that comes in chunks of these sizes, over and over. They must tile it.
pub fn in_chunks<const N: usize>(stream: &[u8], sizes: &[usize], lenient: bool) -> Vec<Summary> {
    let decoder = Decoder::<Message, N>::for_set();
    let mut decoder = if lenient { decoder.allow_missing_checksum() } else { decoder };
    let (mut rest, mut sizes, mut found) = (stream, sizes.iter().cycle(), Vec::new());
    while let Some(chunk) =
        sizes.next().and_then(|size| rest.split_off(..rest.len().min(*size))).filter(|chunk| !chunk.is_empty())
    {
        decoder.feed(chunk, |event| found.push(summary(event, stream)));
    }
    decoder.finish(|event| found.push(summary(event, stream)));
    let end = found.iter().try_fold(0, |end, &(offset, len, _)| (offset == end && len > 0).then_some(end + len as u64));
    assert_eq!(end, Some(stream.len() as u64), "the events do not tile the stream");
    found
}

/// Two bytes choose the chunks, and the rest is the stream.
pub fn stream(input: &[u8]) -> Option<&'static Schema> {
    let (&[first, second], stream) = input.split_first_chunk()?;
    let (sizes, lenient) = ([1 + usize::from(first / 2), 1 + usize::from(second).pow(2) / 8], first % 2 == 1);
    let events = Events::<Message>::for_set(stream);
    let events = if lenient { events.allow_missing_checksum() } else { events };
    let whole: Vec<Summary> = events.clone().map(|event| summary(event, stream)).collect();
    assert_eq!(in_chunks::<8192>(stream, &sizes, lenient), whole);
    assert_eq!(in_chunks::<96>(stream, &sizes, lenient), in_chunks::<96>(stream, &[usize::MAX], lenient));
    events.filter_map(|event| same_bytes(event.bytes(), event.frame()?.decode::<Message>().ok()?)).last()
}

fn same_bytes(frame: &[u8], message: impl Codec) -> Option<&'static Schema> {
    assert_eq!(message.to_vec().as_deref(), Ok(frame), "{message:?}");
    Some(message.schema())
}

fn repaired(input: &[u8]) -> Vec<u8> {
    let mut frame = input.to_vec();
    repair(&mut frame);
    frame
}

/// Decodes as a user does who allows a missing checksum.
fn decode_leniently(frame: &[u8]) -> Result<Message, gnss_codec::Error> {
    Frame::parse(frame)?.allow_missing_checksum().decode()
}

/// The input is a frame of any protocol, whose length and checksum are put right.
pub fn payload(input: &[u8]) -> Option<&'static Schema> {
    let frame = repaired(input);
    same_bytes(&frame, decode_leniently(&frame).ok()?)
}

/// An arbitrary value that encodes comes back through `decode`, and then gives the same bytes.
pub fn values_of<M: Codec + for<'a> Arbitrary<'a>>(input: &[u8]) -> Option<&'static Schema> {
    let message = M::arbitrary(&mut Unstructured::new(input)).ok()?;
    let frame = message.to_vec().ok()?;
    let decoded =
        M::decode(&frame).unwrap_or_else(|error| panic!("{message:?} gave {}: {error}", frame.escape_ascii()));
    assert_eq!(decoded, message, "{}", frame.escape_ascii());
    same_bytes(&frame, decoded)
}

/// Bytes become records and the same bytes again, also after a tool that sorts keys and holds numbers as doubles.
fn through_json(bytes: &[u8]) -> Option<&'static Schema> {
    let (events, mut lines) = (Events::<Message>::for_set(bytes).allow_missing_checksum(), Vec::new());
    events.clone().for_each(|event| json::write_event::<Message>(&event, &mut lines));
    let records = serde_json::Deserializer::from_slice(&lines).into_iter::<serde_json::Value>();
    let rewritten: String = records.map(|record| as_doubles(record.unwrap()).to_string()).collect();
    for text in [&lines[..], rewritten.as_bytes()] {
        let frames =
            json::Frames::<_, Message>::new(text).collect::<Result<Vec<_>, _>>().map_err(|error| error.to_string());
        assert_eq!(frames.map(|frames| frames.concat()).as_deref(), Ok(bytes), "{}", String::from_utf8_lossy(text));
    }
    events.filter_map(|event| Some(event.frame()?.decode::<Message>().ok()?.schema())).last()
}

fn as_doubles(value: serde_json::Value) -> serde_json::Value {
    use serde_json::Value::{Array, Number, Object};
    match value {
        Number(number) => match number.as_f64().unwrap() {
            whole if whole.fract() == 0.0 && whole.abs() < 1e17 => (whole as i64).into(),
            other => other.into(),
        },
        Array(items) => items.into_iter().map(as_doubles).collect(),
        Object(entries) => Object(entries.into_iter().map(|(key, value)| (key, as_doubles(value))).collect()),
        other => other,
    }
}

/// Input that starts with `{` is records, and anything else is a frame.
pub fn json(input: &[u8]) -> Option<&'static Schema> {
    if !input.starts_with(b"{") {
        return through_json(&repaired(input));
    }
    let bytes = json::Frames::<_, Message>::new(input).next()?.ok()?;
    // A record of an empty setting is written as the query that it was decoded from.
    if let Some(message) = serde_json::from_slice::<Message>(input).ok().filter(|message| message.to_vec().is_ok()) {
        // A record may ask for a spelling with no checksum.
        let decoded = decode_leniently(&bytes)
            .unwrap_or_else(|error| panic!("{} does not decode: {error}", bytes.escape_ascii()));
        assert_eq!(decoded, message, "{}", bytes.escape_ascii());
    }
    through_json(&bytes)
}

/// binrw and deku give the values and the bytes of the default path.
pub fn paths(input: &[u8]) -> Option<&'static Schema> {
    gnss_codec::laws::libraries::<Message>(&repaired(input))
}
