//! Vectors for the checksums.

use serde::Serialize;

use super::HexBytes;
use super::cases::REAL;
use crate::__private::sample::{Entropy, Rng};
use crate::Framing;
use crate::export::algorithm_name;
use crate::framing::{CASIC, NMEA, RTCM};
use crate::prelude::*;

/// Some bytes and their checksum.
#[derive(Serialize)]
pub struct ChecksumCase {
    pub id: String,
    pub level: &'static str,
    pub algorithm: String,
    pub hex: HexBytes,
    pub value: u32,
}

/// The checksums of NMEA, CASIC and RTCM, and any other of these framings.
pub fn all(framings: &[&'static Framing], seed: u64) -> Vec<ChecksumCase> {
    let mut kinds = vec![NMEA, CASIC, RTCM];
    for framing in framings {
        if kinds.iter().all(|kind| kind.algorithm != framing.algorithm) {
            kinds.push(framing);
        }
    }
    let mut rng = Rng::new(seed);
    let mut inputs = vec![
        ("empty".to_string(), Vec::new()),
        ("digits".into(), b"12345678".to_vec()),
        ("ones".into(), vec![0xFF; 64]),
    ];
    inputs.extend(
        [4, 20, 252, 1024].map(|len| (format!("random:{len}"), (0..len).map(|_| rng.up_to(255) as u8).collect())),
    );
    let cases = inputs.iter().flat_map(|(name, bytes)| {
        kinds.iter().map(move |framing| {
            let (algorithm, value) = (algorithm_name(framing.algorithm), (framing.compute)(bytes));
            ChecksumCase {
                id: format!("{algorithm}:{name}"),
                level: REAL,
                algorithm,
                hex: HexBytes(bytes.clone()),
                value,
            }
        })
    });
    cases.collect()
}
