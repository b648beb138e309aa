//! Protocols that a user declares, with no dependency but `gnss-codec`.
#![allow(missing_docs, dead_code)]

#[cfg(test)]
mod corners;
#[cfg(test)]
mod long_frames;
#[cfg(test)]
mod positions;
#[cfg(test)]
mod rivals;
#[cfg(test)]
mod shapes;
#[cfg(test)]
mod sirf;
pub mod skytraq;
#[cfg(test)]
mod support;
#[cfg(test)]
mod text_framings;
#[cfg(test)]
mod unicore_logs;
