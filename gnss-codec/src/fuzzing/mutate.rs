//! Changing a frame so that it still reaches the code behind its checksum.

use std::vec::Vec;

use super::laws::decode_leniently;
use crate::__private::sample::{self, Entropy, Plan, Rng};
use crate::__private::{Field, Kind, Reflect, Shape, View, find};
use crate::Codec;
use crate::checksum::repair_for;

/// The most items that a new list gets.
const LONGEST_LIST: usize = 64;

/// Gives `target` the value of `source`, which has the same shape.
fn copy(source: &dyn Reflect, target: &mut dyn Reflect, shape: &Shape) {
    match (source.view(), shape.kind) {
        (_, Kind::Group(fields)) => (0..fields.len()).for_each(|index| copy_field(source, target, fields, index)),
        (View::List(len), Kind::List { item, .. } | Kind::Array { item, .. }) => {
            // An array refuses to be cleared, and has each item replaced.
            let _ = target.set(View::List(0));
            for index in 0..len {
                source.item(index, &mut |from| _ = target.put_item(index, &mut |to| copy(from, to, item)));
            }
        }
        (view, _) => _ = target.set(view),
    }
}

fn copy_field(source: &dyn Reflect, target: &mut dyn Reflect, fields: &[Field], index: usize) {
    if let Some((from, to)) = source.field(index).zip(target.field_mut(index)) {
        copy(from, to, &fields[index].shape);
    }
}

/// The frame of any message, with random values and often an odd spelling.
fn new_frame<M: Codec>(rng: &mut Rng) -> Option<Vec<u8>> {
    let index = rng.up_to(M::COUNT.checked_sub(1)? as u64) as usize;
    let plan = [Plan::Typical, Plan::Random(0), Plan::Wild][rng.up_to(2) as usize];
    sample::draft::<M>(index, plan, LONGEST_LIST, rng)?.unchecked().to_vec().ok()
}

/// The same frame with another value in one field.
fn with_other_field<M: Codec>(frame: &[u8], rng: &mut Rng) -> Option<Vec<u8>> {
    let mut message = decode_leniently::<M>(frame).ok()?.unchecked();
    let schema = message.schema();
    let donor =
        sample::draft::<M>(find::<M>(schema.protocol_name(), schema.name())?, Plan::Random(0), LONGEST_LIST, rng)?;
    let fields = schema.about.fields;
    let index = rng.up_to(fields.len().checked_sub(1)? as u64) as usize;
    copy_field(donor.erased(), message.erased_mut(), fields, index);
    message.to_vec().ok()
}

/// A mutator for libFuzzer, whose inputs are frames of `M`.
///
/// The input is the first `size` bytes of `data`. It is replaced by one of at most `max_size` bytes, whose length is
/// returned. The same `seed` makes the same choices. Each call does one of these:
///
/// - It gives one field another value, and encodes the message again.
/// - It lets `mutate_bytes` change the bytes, and then puts the length and the checksum right. Pass
///   `libfuzzer_sys::fuzzer_mutate`.
/// - It does the same and leaves the damage, or starts again with a frame of another message.
///
/// ```
/// use gnss_codec::{Codec, fuzzing, nmea::Nmea};
///
/// let mut data = [0; 200];
/// let size = fuzzing::mutate::<Nmea>(&mut data, 0, 200, 1, |_, size, _| size);
/// assert!(Nmea::decode(&data[..size]).is_ok());
/// ```
pub fn mutate<M: Codec>(
    data: &mut [u8],
    size: usize,
    max_size: usize,
    seed: u32,
    mutate_bytes: impl FnOnce(&mut [u8], usize, usize) -> usize,
) -> usize {
    let (mut rng, max_size) = (Rng::new(seed.into()), max_size.min(data.len()));
    let input = &data[..size.min(data.len())];
    let choice = rng.up_to(15);
    let frame = match choice {
        _ if input.is_empty() => (0..8).find_map(|_| new_frame::<M>(&mut rng).filter(|frame| frame.len() <= max_size)),
        0..2 => new_frame::<M>(&mut rng),
        2..7 => with_other_field::<M>(input, &mut rng),
        _ => None,
    };
    if let Some(frame) = frame.filter(|frame| frame.len() <= max_size) {
        data[..frame.len()].copy_from_slice(&frame);
        return frame.len();
    }
    let size = mutate_bytes(data, input.len(), max_size).min(max_size);
    let leaves_damage = choice == 15;
    if !leaves_damage {
        repair_for::<M>(&mut data[..size]);
    }
    size
}
