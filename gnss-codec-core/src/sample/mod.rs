//! Sample values, made from the schema alone.

pub mod check;
mod fill;
mod number;
mod odd;
mod plan;
pub mod replies;

pub use self::fill::{leaf_count, leaf_path};
pub use self::plan::Plan;
use crate::codec::Codec;
use crate::codec::admit::claim;
use crate::codec::dispatch::Dispatch;
use crate::error::{Error, ErrorCode};
use crate::frame::RawFrame;
use crate::schema::Schema;
use crate::schema::framing::MAX_FRAME_LEN;

/// Where a sample's choices come from: a seed, or a fuzzer.
pub trait Entropy {
    /// A number from 0 to `max`.
    fn up_to(&mut self, max: u64) -> u64;
}

/// SplitMix64. Vectors depend on its exact output, so no library's choice of generator may stand in for it.
pub struct Rng(u64);

impl Rng {
    pub const fn new(seed: u64) -> Self {
        Self(seed)
    }

    /// A generator that depends on nothing but the seed, the message's name and the case's name.
    pub fn for_case(seed: u64, schema: &'static Schema, plan: Plan) -> Self {
        use core::fmt::Write;
        let mut rng = Self(seed);
        // Writing to a generator cannot fail.
        let _ = write!(rng, "{} {} {}", schema.protocol_name(), schema.name(), plan.name(schema));
        rng
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        mixed ^ mixed >> 31
    }
}

impl core::fmt::Write for Rng {
    fn write_str(&mut self, text: &str) -> core::fmt::Result {
        text.bytes().for_each(|byte| self.0 = self.next() ^ u64::from(byte));
        Ok(())
    }
}

impl Entropy for Rng {
    fn up_to(&mut self, max: u64) -> u64 {
        ((u128::from(self.next()) * (u128::from(max) + 1)) >> 64) as u64
    }
}

/// The value of `M`'s entry at `index` that `plan` describes, with lists of at most `budget` items. It may not encode.
pub fn draft<M: Codec>(index: usize, plan: Plan, budget: usize, entropy: &mut dyn Entropy) -> Option<M> {
    let mut message = M::blank_at(index)?;
    fill::message(message.erased_mut(), plan, budget, entropy);
    if matches!(plan, Plan::Odd | Plan::Wild) {
        odd::respell(message.erased_mut(), plan == Plan::Wild, entropy);
    }
    if plan == Plan::Unknown || plan == Plan::Wild && entropy.up_to(1) == 1 {
        message.set_unchecked();
    }
    Some(message)
}

/// The value that `plan` describes, with its lists shortened until it encodes.
pub fn make<M: Codec>(index: usize, plan: Plan, entropy: &mut dyn Entropy) -> Result<M, Error> {
    let (mut budget, mut buffer) = (256, [0; MAX_FRAME_LEN]);
    loop {
        let mut message = draft::<M>(index, plan, budget, entropy).ok_or(ErrorCode::Unknown)?;
        // The values come from the schema, which does not know the rules that a command has in Rust.
        if message.erased().breaks_a_rule() {
            message.set_unchecked();
        }
        let is_too_long = |error: &Error| {
            matches!(error.code(), ErrorCode::TooLong | ErrorCode::Ambiguous)
                || (error.code(), error.field()) == (ErrorCode::NotAllowed, Some("length"))
        };
        match message.encode(&mut buffer) {
            Err(error) if budget > 0 && is_too_long(&error) => budget -= budget.div_ceil(32),
            result => return result.map(|_| message),
        }
    }
}

/// The earlier entry of the set that takes the frame of `message`, which is of the entry at `index`. A set can put a
/// message of its own before a nested set's, and then never decodes to the one that it replaces.
pub fn replacement<M: Codec>(message: &M, index: usize) -> Option<usize> {
    let mut buffer = [0; MAX_FRAME_LEN];
    let len = message.encode(&mut buffer).ok()?;
    let frame = claim::<M, M>(RawFrame::parse::<M>(&buffer[..len]).ok()?);
    M::entry_of(&frame).filter(|taker| *taker < index)
}

impl<M: Dispatch> Codec for M {
    fn samples(seed: u64, random: usize) -> impl Iterator<Item = Self> {
        Self::catalogue().enumerate().flat_map(move |(index, schema)| {
            Plan::all(schema, random)
                .filter_map(move |plan| make(index, plan, &mut Rng::for_case(seed, schema, plan)).ok())
                .filter(move |sample| replacement(sample, index).is_none())
        })
    }
}
