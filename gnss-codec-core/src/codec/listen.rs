//! From a message of any set to its reading.

use crate::codec::dispatch::{Bare, Build, Declared, Dispatch, Visit, Wrap};
use crate::codec::partial::partial_after;
use crate::codec::wire::Wire;
use crate::frame::RawFrame;
use crate::reading::ToReading;
use crate::value::record::Declaration;

/// Whoever wants the readings.
pub trait Listener {
    /// `kind` stands for the message's type and talker.
    fn hear<T: ToReading>(&mut self, message: &T, kind: u32);
}

/// FNV-1a of a message's protocol and name.
const fn hash(texts: [&str; 2]) -> u32 {
    let (mut hash, mut index) = (0x811C_9DC5_u32, 0);
    while index < texts.len() {
        let mut bytes = texts[index].as_bytes();
        while let [byte, rest @ ..] = bytes {
            (hash, bytes) = ((hash ^ *byte as u32).wrapping_mul(0x0100_0193), rest);
        }
        index += 1;
    }
    hash
}

#[inline(always)]
pub fn kind_of<T: Declaration>(message: &T) -> u32 {
    let talker = message.talker().map_or(0, |talker| talker.0);
    (const { hash([T::IDS[0].protocol, T::IDS[0].name]) }) ^ u32::from(talker)
}

/// Passes a message on.
struct Tell<'a, L>(&'a mut L);

impl<'a, L: Listener> Visit<'a> for Tell<'_, L> {
    type Out = ();

    #[inline(always)]
    fn message<T: Declared>(self, message: &'a T) {
        message.tell(self.0);
    }
}

/// Tells the listener of a message, if it has a reading.
#[inline]
pub fn tell<M: Dispatch>(message: &M, listener: &mut impl Listener) {
    message.visit_message(Tell(listener));
}

/// Decodes a frame and passes it on.
struct Decode<'a, 'b, L>(&'a RawFrame<'b>, &'a mut L);

#[inline(never)]
pub fn decode_and_tell<T: Declared>(frame: &RawFrame<'_>, variant: usize, listener: &mut impl Listener) {
    match &T::Wire::decode(frame, variant, Bare) {
        Ok(message) => message.tell(listener),
        Err(error) if const { T::IDS[0].text().is_some() } => {
            partial_after::<T>(frame, error).iter().for_each(|partial| partial.message.tell(listener));
        }
        Err(_) => {}
    }
}

impl<L: Listener> Build for Decode<'_, '_, L> {
    type Out<M> = ();

    #[inline(always)]
    fn message<T: Declared, W: Wrap<T>>(self, variant: usize, _: W) {
        T::tell_frame(self.0, variant, self.1);
    }

    fn none<M>(self) {}
}

/// The same for the message of `M` that a frame holds. Of a sentence with a bad field, what can be trusted counts.
#[inline]
pub fn tell_frame<M: Dispatch>(frame: &RawFrame<'_>, listener: &mut impl Listener) {
    if let Some(index) = M::entry_of(frame) {
        M::build_entry(index, Decode(frame, listener), Bare);
    }
}
