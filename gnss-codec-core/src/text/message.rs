//! What surrounds a text message's generated code.

use crate::error::{Error, ErrorCode, Site, fail, in_message};
use crate::frame::scan::Scan;
use crate::frame::{RawFrame, sentence};
use crate::schema::ascii::ascii;
use crate::schema::field::Field;
use crate::schema::form::Form;
use crate::schema::framing::{MAX_FRAME_LEN, MAX_SENTENCE};
use crate::schema::framings::is_plain_text;
use crate::schema::layout::{MAX_SLOTS, is_tagged, slot_of};
use crate::schema::shape::Kind;
use crate::text::path::{TextPath, TextSource, usual_count};
use crate::text::reader::EXTRA;
use crate::text::separators::{QUOTED_COMMA, has_only_commas, with_commas};
use crate::text::spelling::{SLOTS, TextSpelling};
use crate::text::tags::tags_of;
use crate::text::writer::{Writer, Written};
use crate::value::decimal::Decimal;
use crate::value::list::List;
use crate::value::record::{Declaration, outcome};
use crate::value::talker::Talker;

/// The generated steps through the fields of a sentence.
pub trait TextMessage: Declaration<Spelling = TextSpelling> {
    type Path: TextPath;

    /// Fills in a default value.
    fn read<P: TextPath>(&mut self, source: TextSource<'_>, fault: &mut Option<Error>) -> bool;

    fn write<P: TextPath>(&self, cursor: &mut Writer<'_>, fault: &mut Option<Error>) -> bool;
}

/// The talker of a frame that has matched a standard sentence.
#[inline(always)]
pub fn talker_of(frame: &RawFrame<'_>) -> Talker {
    Talker((frame.key as u16).swap_bytes())
}

/// Whether a field would be taken for the other one of a pair that may change places.
pub fn is_over(value: Option<Decimal>, limit: u16) -> bool {
    value.is_some_and(|value| Decimal::new(value.mantissa().abs(), value.decimals()) > i32::from(limit).into())
}

/// The places that a sentence's spelling has, keywords included.
const fn slots<T: Declaration>() -> usize {
    slot_of(T::FIELDS, T::FIELDS.len()) + if let Some(text) = T::IDS[0].text() { text.keywords.len() } else { 0 }
}

/// Runs `work` with room for the forms that the message has beyond a spelling's. It has three sizes, to spare the stack.
#[inline(always)]
fn with_overflow<T: Declaration, R>(work: impl FnOnce(&mut [Form]) -> R) -> R {
    if const { slots::<T>() <= SLOTS } {
        work(&mut [])
    } else if const { slots::<T>() <= 256 } {
        work(&mut [Form::UNSET; 256 - SLOTS])
    } else {
        work(&mut [Form::UNSET; MAX_SLOTS - SLOTS][..const { slots::<T>().saturating_sub(SLOTS) }])
    }
}

#[inline(always)]
fn read_fields<T: TextMessage>(message: &mut T, frame: &RawFrame<'_>, fields: &RawFrame<'_>) -> Result<(), Error> {
    with_overflow::<T, _>(
        #[inline(always)]
        |overflow| {
            let source = TextSource { frame, fields, overflow };
            outcome(
                #[inline(always)]
                |fault| message.read::<T::Path>(source, fault),
            )?;
            if const { slots::<T>() > SLOTS } {
                message.spelling_mut().pack(overflow).ok_or_else(|| fail(ErrorCode::TooLong, &EXTRA))?;
            }
            Ok(())
        },
    )
}

/// Fills in a default value. It is compiled once for all the enums that hold the message.
fn read<T: TextMessage>(message: &mut T, frame: &RawFrame<'_>) -> Result<(), Error> {
    message.set_talker(talker_of(frame));
    if const { has_only_commas(&T::IDS[0]) && !is_tagged(T::FIELDS) } {
        return read_fields(message, frame, frame);
    }
    static SEPARATORS: Site = Site::new("separators");
    let (id, tags) = (&T::IDS[0], &const { tags_of(T::FIELDS) });
    // Only a framing of long lines costs the stack a long copy.
    let (mut short, mut long);
    let (order, copy): (_, &[u8]) = if const { T::IDS[0].framing.max_len() > MAX_SENTENCE } {
        long = List::<u8, MAX_FRAME_LEN>::new();
        (with_commas(frame, id, tags, &mut long), &long)
    } else {
        short = List::<u8, MAX_SENTENCE>::new();
        (with_commas(frame, id, tags, &mut short), &short)
    };
    message.spelling_mut().gaps = order.ok_or_else(|| fail(ErrorCode::Syntax, &SEPARATORS))?;
    read_fields(message, frame, &frame.with_fields(copy))?;
    if id.framing.text().has_quotes {
        message.spelling_mut().extra.replace_ascii(QUOTED_COMMA, b',');
    }
    Ok(())
}

/// Tagged fields are first written in their places, which may take more room than the frame.
fn write_aside<T: TextMessage>(message: &T, out: &mut [u8]) -> Result<Written, Error> {
    let mut aside = [0; MAX_SENTENCE];
    let written = write(message, &mut aside)?;
    out.get_mut(..written.len).ok_or(ErrorCode::BufferTooSmall)?.copy_from_slice(&aside[..written.len]);
    Ok(written)
}

fn write<T: TextMessage>(message: &T, out: &mut [u8]) -> Result<Written, Error> {
    let has_list = const { has_list(T::FIELDS) };
    with_overflow::<T, _>(
        #[inline(always)]
        |overflow| {
            let unpacked;
            let spelling = if const { slots::<T>() > SLOTS } {
                unpacked = message.spelling().unpacked(overflow);
                &unpacked
            } else if message.spelling().palette == 0 {
                message.spelling()
            } else {
                // The spelling is that of a longer message.
                return Err(ErrorCode::Ambiguous.into());
            };
            let (talker, usual) = (message.talker().unwrap_or(Talker::GP), const { usual_count::<T>() });
            let mut writer = Writer::new(out, &T::IDS[0], talker, (spelling, overflow), usual, has_list)?;
            outcome(
                #[inline(always)]
                |fault| message.write::<T::Path>(&mut writer, fault),
            )?;
            if const { is_tagged(T::FIELDS) } {
                writer.name_fields(&const { tags_of(T::FIELDS) }).ok_or(ErrorCode::TooLong)?;
            }
            writer.finish()
        },
    )
}

const fn has_list(mut fields: &[Field]) -> bool {
    while let [field, rest @ ..] = fields {
        if matches!(field.shape.kind, Kind::List { .. }) {
            return true;
        }
        fields = rest;
    }
    false
}

/// The longest command that the receiver takes.
const fn max_len<T: TextMessage>() -> u16 {
    if let Some(text) = T::IDS[0].text() { text.max_len } else { u16::MAX }
}

/// A limit in words, with spaces after them.
const fn limit_words(limit: u16) -> [u8; 40] {
    let (mut words, mut left) = (*b"at most                                 ", limit);
    let mut end = 9 + limit.ilog10() as usize;
    words.split_at_mut(end).1.split_at_mut(27).0.copy_from_slice(b" bytes in the whole command");
    while left > 0 {
        end -= 1;
        (words[end], left) = (b'0' + (left % 10) as u8, left / 10);
    }
    words
}

#[inline(always)]
fn check_length<T: TextMessage>(len: usize) -> Result<(), Error> {
    if const { max_len::<T>() == u16::MAX } || len <= const { max_len::<T>() as usize } {
        return Ok(());
    }
    let site = &const {
        Site { allowed: ascii(&const { limit_words(max_len::<T>()) }).trim_ascii_end(), ..Site::new("length") }
    };
    Err(fail(ErrorCode::NotAllowed, site))
}

#[inline(always)]
fn fill<T: TextMessage>(message: &mut T, frame: &RawFrame<'_>) -> Result<(), Error> {
    let needs_checksum = const { T::IDS[0].needs_checksum() };
    if let Some(code) = frame.checksum_fault().filter(|&code| needs_checksum || code != ErrorCode::MissingChecksum) {
        return Err(code.into());
    }
    if const { T::IDS[0].framing }.is_beyond_messages(frame.bytes().len()) {
        return Err(ErrorCode::TooLong.into());
    }
    read(message, frame)?;
    if T::CHECKED {
        message.spelling_mut().unchecked = !message.check(&mut None) || check_length::<T>(frame.bytes().len()).is_err();
    }
    Ok(())
}

#[inline(always)]
pub fn decode<T: TextMessage, M>(frame: &RawFrame<'_>, wrap: impl FnOnce(T) -> M) -> Result<M, Error> {
    let mut message = T::default();
    match fill(&mut message, frame) {
        Ok(()) => Ok(wrap(message)),
        Err(error) => Err(in_message(error, &const { T::IDS[0].name })),
    }
}

pub fn encode<T: TextMessage>(message: &T, out: &mut [u8]) -> Result<usize, Error> {
    let checked = T::CHECKED && !message.spelling().unchecked;
    let mut steps = || {
        if checked {
            outcome(|fault| message.check(fault))?;
        }
        let Written { len, must_read_back } =
            if const { is_tagged(T::FIELDS) } { write_aside(message, out) } else { write(message, out) }?;
        if checked {
            check_length::<T>(len)?;
        }
        if must_read_back && !reads_back(message, out.get(..len).unwrap_or_default()) {
            return Err(ErrorCode::Ambiguous.into());
        }
        Ok(len)
    };
    steps().map_err(|error| in_message(error, &const { T::IDS[0].name }))
}

#[cold]
fn reads_back<T: TextMessage>(message: &T, bytes: &[u8]) -> bool {
    let (id, mut again) = (&T::IDS[0], T::default());
    let verdict = if const { is_plain_text(T::IDS[0].framing) } {
        sentence::scan::<false>(bytes, id.framing, true)
    } else {
        sentence::scan::<true>(bytes, id.framing, true)
    };
    matches!(verdict, Scan::Frame(frame) if frame.bytes().len() == bytes.len() && id.matches(&frame) && read(&mut again, &frame).is_ok())
        && again == *message
}
