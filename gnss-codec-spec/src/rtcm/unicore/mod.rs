//! Message 4074, which Unicore UFirebird II receivers send.
//!
//! These declarations rest on the manual alone: no device output was at hand. A stated size counts from after the
//! message number and the sub id, as the manual's does.

mod fix;
mod forms;
mod fusion;
mod hardware;
mod readings;
mod sky;
mod time;
mod writer;

pub use self::{fix::*, fusion::*, hardware::*, sky::*, time::*, writer::*};
pub use crate::ufirebird::*;
