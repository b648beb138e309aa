//! What can be read of a sentence that has a bad field.

use crate::codec::Codec;
use crate::error::{Error, ErrorCode};
use crate::frame::RawFrame;
use crate::schema::shape::{Kind, Shape};
use crate::text::message::talker_of;
use crate::text::partial::{Findings, MAX_FAULTS, Unread};
use crate::value::list::List;

/// A message in which every value is right or absent, with the faults that it was read in spite of.
///
/// ```
/// use gnss_codec::{Codec, ErrorCode, nmea::Gga};
///
/// let sentence = b"$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,nan,M,,M,,*38\r\n";
/// assert!(Gga::decode(sentence).is_err());
///
/// let fix = Gga::decode_partial(sentence)?;
/// assert_eq!((fix.message.satellites_used, fix.message.altitude), (Some(10), None));
/// assert_eq!((fix.faults()[0].field(), fix.faults()[0].code()), (Some("altitude"), ErrorCode::Syntax));
/// # Ok::<(), gnss_codec::Error>(())
/// ```
///
/// - A field that is junk is `None`, and an item of a list that is junk is left out.
/// - A number with more digits than its type holds is rounded.
/// - Where a hemisphere, a sign or a unit is not in its place, the fields may have shifted. That field and all after
///   it are `None`, and so are the numbers before it that the shift may have started in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Partial<M> {
    /// The values. Where there are faults it has the manual's spelling, and does not encode to the frame's bytes.
    pub message: M,
    faults: List<Error, MAX_FAULTS>,
    pub(crate) unread: Unread,
}

impl<M> Partial<M> {
    /// The first eight faults, in the order of the sentence. A sound frame has none.
    pub fn faults(&self) -> &[Error] {
        &self.faults
    }
}

/// Reads a sentence that `error` was given for. A field that is lost and is no `Option` keeps its default.
pub fn salvage<M: Codec>(frame: &RawFrame<'_>, error: &Error) -> Option<Partial<M>> {
    error.field()?;
    let mut message = M::blank_at(M::entry_of(frame).filter(|_| frame.framing().is_text())?)?;
    let schema = message.schema();
    message.erased_mut().set_talker(talker_of(frame));
    let Findings { unread, mut faults, .. } = crate::text::partial::read(message.erased_mut(), schema, frame);
    // Every value can be sound in a sentence whose spelling is more than we keep.
    if faults.is_empty() {
        faults.push(*error).ok()?;
    }
    Some(Partial { message, faults, unread })
}

/// Decodes as much of the frame as can be trusted.
pub fn decode_partial<M: Codec>(frame: &RawFrame<'_>) -> Result<Partial<M>, Error> {
    let error = match M::decode_frame(frame) {
        Ok(message) => {
            return Ok(Partial { message, faults: List::over([ErrorCode::Syntax.into(); _]), unread: Unread::NONE });
        }
        Err(error) => error,
    };
    partial_after(frame, &error).ok_or(error)
}

/// The same for a frame that has given this error. There is none if a field is lost that cannot be absent.
#[cold]
pub fn partial_after<M: Codec>(frame: &RawFrame<'_>, error: &Error) -> Option<Partial<M>> {
    let is_whole = |partial: &Partial<M>| {
        !partial.unread.spoils(&Shape::of(Kind::Group(partial.message.schema().about.fields)), 0)
    };
    salvage(frame, error).filter(is_whole)
}
