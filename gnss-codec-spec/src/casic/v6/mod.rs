//! The messages that version 6 of the protocol adds, on the AT372, the AT632 and later ATGM modules.
//!
//! A NAV2 or TIM2 message is polled through CFG-MSG, with the rate 0xFFFF.

mod cfg;
mod codes;
mod nav;
mod raw;
mod time;

pub use self::{cfg::*, codes::*, nav::*, raw::*, time::*};
