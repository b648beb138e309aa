//! What surrounds a text message's generated code.

use super::spelling::TextSpelling;
use super::writer::Written;
use crate::wire::error::{Error, ErrorCode, Site, fail, in_message};
use crate::wire::frame::Frame;
use crate::wire::id::Id;
use crate::wire::value::decimal::Decimal;
use crate::wire::value::talker::Talker;

pub trait TextMessage: Default + PartialEq {
    const ID: &'static Id;
    /// Whether this is a command, to be checked against the manual.
    const CHECKED: bool;

    /// Fills in a default value.
    fn read(&mut self, frame: &Frame<'_>) -> Result<(), Error>;

    fn write(&self, out: &mut [u8]) -> Result<Written, Error>;

    fn check(&self) -> Result<(), Error>;

    fn spelling(&self) -> &TextSpelling;

    fn spelling_mut(&mut self) -> &mut TextSpelling;
}

/// The talker of a frame that has matched a standard sentence.
#[inline(always)]
pub fn talker_of(frame: &Frame<'_>) -> Talker {
    Talker((frame.key as u16).swap_bytes())
}

/// Whether a field would be taken for the other one of a pair that may change places.
pub fn is_over(value: Option<Decimal>, limit: u16) -> bool {
    value.is_some_and(|value| Decimal::new(value.mantissa().abs(), value.decimals()) > i32::from(limit).into())
}

#[inline(always)]
fn check_length<T: TextMessage>(len: usize) -> Result<(), Error> {
    static LENGTH: Site = Site { allowed: "at most 128 bytes in the whole command", ..Site::new("length") };
    match T::ID.text() {
        Some(text) if len > text.limit.into() => Err(fail(ErrorCode::NotAllowed, &LENGTH)),
        _ => Ok(()),
    }
}

#[inline(always)]
fn fill<T: TextMessage>(message: &mut T, frame: &Frame<'_>) -> Result<(), Error> {
    if let Some(code) = frame.flaw().filter(|&code| T::ID.needs_checksum() || code != ErrorCode::MissingChecksum) {
        return Err(code.into());
    }
    message.read(frame)?;
    if T::CHECKED {
        message.spelling_mut().unchecked = message.check().and(check_length::<T>(frame.bytes().len())).is_err();
    }
    Ok(())
}

#[inline(always)]
pub fn decode<T: TextMessage, M>(frame: &Frame<'_>, wrap: impl FnOnce(T) -> M) -> Result<M, Error> {
    let mut message = T::default();
    match fill(&mut message, frame) {
        Ok(()) => Ok(wrap(message)),
        Err(error) => Err(in_message(error, &T::ID.name)),
    }
}

#[inline(always)]
pub fn encode<T: TextMessage>(message: &T, out: &mut [u8]) -> Result<usize, Error> {
    let checked = T::CHECKED && !message.spelling().unchecked;
    let mut steps = || {
        if checked {
            message.check()?;
        }
        let Written { len, doubtful } = message.write(out)?;
        if checked {
            check_length::<T>(len)?;
        }
        if doubtful && !reads_back(message, out.get(..len).unwrap_or_default()) {
            return Err(ErrorCode::Ambiguous.into());
        }
        Ok(len)
    };
    steps().map_err(|error| in_message(error, &T::ID.name))
}

#[cold]
fn reads_back<T: TextMessage>(message: &T, bytes: &[u8]) -> bool {
    let mut again = T::default();
    Frame::parse(bytes).is_ok_and(|frame| T::ID.matches(&frame) && again.read(&frame).is_ok()) && again == *message
}
