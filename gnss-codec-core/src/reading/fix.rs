//! What a message says of the kind of fix.

use core::fmt;

/// How a position was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Fix {
    /// There is no position.
    None,
    /// With no height of its own, or one that the receiver does not give.
    TwoD,
    /// From satellites alone.
    ThreeD,
    /// With corrections to the code, such as those of SBAS.
    Differential,
    /// RTK with real ambiguities.
    RtkFloat,
    /// RTK with whole ambiguities.
    RtkFixed,
    /// From sensors or from earlier fixes alone.
    DeadReckoning,
    /// Entered by hand.
    Manual,
    /// From a simulator.
    Simulated,
}

impl Fix {
    /// Every kind.
    pub const ALL: &'static [Self] = &[
        Self::None,
        Self::TwoD,
        Self::ThreeD,
        Self::Differential,
        Self::RtkFloat,
        Self::RtkFixed,
        Self::DeadReckoning,
        Self::Manual,
        Self::Simulated,
    ];

    /// The name in JSON, such as `3d` or `rtk_fixed`.
    pub const fn name(self) -> &'static str {
        ["none", "2d", "3d", "differential", "rtk_float", "rtk_fixed", "dead_reckoning", "manual", "simulated"]
            [self as usize]
    }
}

impl fmt::Display for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// One message's statement of the kind of fix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct StatedFix {
    /// The kind. `None` is a fix from satellites alone, of which the message does not say whether it is 2D or 3D.
    pub fix: Option<Fix>,
    /// How many kinds the message can tell apart: 8 for GGA, and 2 for an RMC with no mode. The highest is believed.
    pub kinds: u8,
}

impl StatedFix {
    /// From its two fields. `Reading::set_fix` is the usual way, and also marks what a lack of a fix makes invalid.
    pub const fn new(fix: Option<Fix>, kinds: u8) -> Self {
        Self { fix, kinds }
    }
}
