//! The data fields of RTCM 3: the width, sign, scale, unit and invalid marker of each, stated once.
//!
//! A declaration names one with `like` or `scaled`.

mod ephemeris;
mod network;
mod observation;
mod transformation;

pub use self::{ephemeris::*, network::*, observation::*, transformation::*};
