//! State space corrections.

mod draft_parts;
mod drafts;
mod header;
mod igs;
mod parts;
mod standard;

pub use self::{draft_parts::*, drafts::*, igs::*, parts::*, standard::*};
