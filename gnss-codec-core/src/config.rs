//! The choice between small and fast code, which `build.rs` makes from the features and the target.

/// Whether the quick paths and their tables are compiled in. Both ways give the same results.
pub const FAST: bool = cfg!(not(small));

/// Whether each field gets code of its own. With no optimiser that gains nothing, and takes long to compile.
pub const INLINE: bool = FAST && cfg!(not(unoptimized));
