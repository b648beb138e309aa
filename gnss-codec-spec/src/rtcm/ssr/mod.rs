//! State space corrections.

mod drafts;
mod igs;
mod parts;
mod standard;

pub use self::{drafts::*, igs::*, parts::*, standard::*};
