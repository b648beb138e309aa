//! Whether a frame that the scan found counts in a stream of a set.

use core::marker::PhantomData;

use crate::codec::dispatch::{Bare, Build, Declared, Dispatch, Wrap};
use crate::config::FAST;
use crate::error::ErrorCode;
use crate::frame::RawFrame;
use crate::frame::scan::{Scan, readings, scan};
use crate::frame::sentence::{Digits, Ending};
use crate::schema::framing::MAX_FRAME_LEN;
use crate::schema::framings::{Framed, Framings};
use crate::schema::id::IdTree;

/// The framings that a stream of `M` is searched for.
pub struct InStream<M>(PhantomData<M>);

impl<M: Dispatch> Framed for InStream<M> {
    const FRAMINGS: Framings =
        if M::ONLY_OWN_FRAMINGS { M::FRAMINGS } else { M::FRAMINGS.with_all(&[<M::Others as Framed>::FRAMINGS]) };
}

/// Gives a frame that several framings of `F` find to the first for which `M` has a message.
#[inline(always)]
pub fn claim<M: Dispatch, F: Framed>(frame: RawFrame<'_>) -> RawFrame<'_> {
    if const { F::FRAMINGS.has_rivals() } && M::entry_of(&frame).is_none() {
        return readings::<F>(frame.bytes()).find(|other| M::entry_of(other).is_some()).unwrap_or(frame);
    }
    frame
}

/// Gives the frame its place in the stream, or says why it is none. `lenient` takes any missing checksum.
#[inline(always)]
pub fn admit<M: Dispatch>(frame: RawFrame<'_>, offset: u64, lenient: bool) -> Result<RawFrame<'_>, ErrorCode> {
    let frame = claim::<M, InStream<M>>(frame);
    let frame = if lenient { frame.allow_missing_checksum() } else { frame }.at(offset);
    if frame.holds_a_start() || frame.digits().is_flawed() {
        admit_odd::<M>(frame)?;
    }
    Ok(frame)
}

/// Whether a message with the frame's address needs no checksum.
fn has_lenient_address(tree: &IdTree, frame: &RawFrame<'_>) -> bool {
    tree.ids.iter().any(|id| !id.needs_checksum() && id.name_of(frame).is_some())
        || tree.parts.iter().any(|part| has_lenient_address(part, frame))
}

/// Asks whether an entry needs its checksum.
struct NeedsChecksum;

impl Build for NeedsChecksum {
    type Out<M> = bool;

    #[inline(always)]
    fn message<T: Declared, W: Wrap<T>>(self, _: usize, _: W) -> bool {
        !T::LENIENT
    }

    fn none<M>(self) -> bool {
        true
    }
}

/// Whether the frame's message needs no checksum, or with no such message, whether one with its address needs none.
fn may_lack_checksum<M: Dispatch>(frame: &RawFrame<'_>) -> bool {
    match M::entry_of(frame) {
        Some(index) => !M::build_entry(index, NeedsChecksum, Bare),
        // The first test only spares the walk through every id.
        None => (!FAST || M::namesake_of(frame).is_some()) && has_lenient_address(M::TREE, frame),
    }
}

#[cold]
fn admit_odd<M: Dispatch>(frame: RawFrame<'_>) -> Result<(), ErrorCode> {
    // Without a checksum, only the line ending shows that the sentence is whole.
    if frame.digits() == Digits::None && frame.ending() == Ending::None {
        return Err(ErrorCode::Truncated);
    }
    // One time in 128, a cut sentence and a whole one behind it have the whole one's checksum between them.
    let hides_a_message = |start: usize| {
        let rest = &frame.bytes()[start..];
        matches!(rest, [b'#' | b'!', ..])
            && matches!(scan::<M>(rest, MAX_FRAME_LEN, true), Scan::Frame(inner) if M::entry_of(&inner).is_some())
    };
    if const { M::FRAMINGS.has_start(b'#') || M::FRAMINGS.has_start(b'!') }
        && frame.holds_a_start()
        && frame.framing().is_xor()
        && (1..frame.bytes().len()).any(hides_a_message)
    {
        return Err(ErrorCode::Truncated);
    }
    match frame.checksum_fault() {
        Some(ErrorCode::MissingChecksum) if M::LENIENT && may_lack_checksum::<M>(&frame) => Ok(()),
        fault => fault.map_or(Ok(()), Err),
    }
}
