//! Message 4074, which Unicore UFirebird II receivers send.
//!
//! These declarations rest on the manual alone: no device output was at hand. A stated size counts from after the
//! message number and the sub id, as the manual's does.

mod fix;
mod forms;
mod fusion;
mod hardware;
mod sky;
mod time;

pub use self::{fix::*, fusion::*, hardware::*, sky::*, time::*};
pub use crate::ufirebird::*;
