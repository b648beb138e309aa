//! The choice between small and fast code, which `build.rs` makes from the features and the target.

/// Whether the quick paths and their tables are compiled in. Both ways give the same results.
pub const FAST: bool = cfg!(not(small));
