//! Vectors for the three checksums.

use serde::Serialize;

use super::Bytes;
use crate::__private::sample::{Entropy, Rng};
use crate::checksum::{crc24q, word_sum, xor};
use crate::prelude::*;

#[derive(Serialize)]
pub struct Checksum {
    pub id: String,
    pub algorithm: &'static str,
    pub hex: Bytes,
    pub value: u32,
}

pub fn all(seed: u64) -> Vec<Checksum> {
    let mut rng = Rng::new(seed);
    let mut inputs = vec![
        ("empty".to_string(), Vec::new()),
        ("digits".into(), b"12345678".to_vec()),
        ("ones".into(), vec![0xFF; 64]),
    ];
    inputs.extend(
        [4, 20, 252, 1024].map(|len| (format!("random:{len}"), (0..len).map(|_| rng.up_to(255) as u8).collect())),
    );
    let cases = inputs.into_iter().flat_map(|(name, bytes)| {
        [("xor", xor(&bytes).into()), ("word-sum", word_sum(&bytes)), ("crc-24q", crc24q(&bytes))].map(
            |(algorithm, value)| Checksum {
                id: format!("{algorithm}:{name}"),
                algorithm,
                hex: Bytes(bytes.clone()),
                value,
            },
        )
    });
    cases.collect()
}
