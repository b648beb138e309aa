//! Features that are turned on and off. Each has a command, a query and a reply.

use crate::{Codec, TextSpelling};

crate::named::words! {
    /// What a command does to a feature.
    pub struct Switch(u32) {
        /// It turns it on.
        ON = "EN",
        /// It turns it off.
        OFF = "MASK",
    }

    /// Whether a feature is on.
    pub struct State(u64) {
        /// It is.
        ON = "TRUE",
        /// It is not.
        OFF = "FALSE",
    }
}

crate::named::code! {
    /// Whether a feature is on, in the replies that say it with a digit.
    pub struct NumericState(u8) {
        /// It is not.
        OFF = 0,
        /// It is.
        ON = 1,
    }
}

macro_rules! switches {
    ($(
        $(#[$meta:meta])*
        $set:ident = $command:tt [$sent:tt], $query:ident = $question:tt,
        $reply:ident($state:ident) = $answer:tt [$answered:tt] $($comma:ident)?, $source:tt;
    )*) => {$(
        $(#[$meta])*
        #[derive(Debug, Clone, Codec)]
        #[gnss(ucchip = $command, command, example = $sent)]
        #[gnss(replies = super::ECHOED)]
        #[gnss(source = $source, products = "UC8088, UC8188")]
        #[non_exhaustive]
        pub struct $set {
            /// On or off.
            pub switch: Switch,
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }

        super::query!($query = $question, $reply, $source);

        #[doc = concat!("The state of the feature that [`", stringify!($set), "`] switches.")]
        #[derive(Debug, Clone, Codec)]
        #[gnss(ucchip = $answer, cold, $($comma,)? example = $answered)]
        #[gnss(source = $source, products = "UC8088, UC8188")]
        #[non_exhaustive]
        pub struct $reply {
            /// Whether the feature is on.
            pub state: Option<$state>,
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }
    )*};
}

switches! {
    /// Allows or forbids fixes in two dimensions.
    SetFix2d = "$CFG,EN|MASK,2DFIX" ["$CFG,MASK,2DFIX"],
    Fix2dQuery = "$CFG,QRY,EN,2DFIX",
    Fix2dReply(State) = "#EN,2DFIX" ["#EN,2DFIX,TRUE*3C"],
    "UCCHIP UC8x88 manual, section 2.3, item 5";
    /// Turns the Kalman filter on or off.
    SetFilter = "$CFG,EN|MASK,FILTER" ["$CFG,EN,FILTER"],
    FilterQuery = "$CFG,QRY,EN,FILTER",
    FilterReply(State) = "#EN,FILTER" ["#EN,FILTER,TRUE,*31"] closing_comma,
    "UCCHIP UC8x88 manual, section 2.3, item 6";
    /// Turns the mode for a receiver that does not move on or off.
    SetFixedPoint = "$CFG,EN|MASK,FIX" ["$CFG,EN,FIX"],
    FixedPointQuery = "$CFG,QRY,EN,FIX",
    FixedPointReply(State) = "#EN,FIX" ["#EN,FIX,TRUE*4A"],
    "UCCHIP UC8x88 manual, section 2.3, item 8";
    /// Has new data written to flash at once, not only when the task ends. Firmware before 1.14 always does, and lacks
    /// the command.
    SetFlashWrites = "$CFG,EN|MASK,FLASHRT" ["$CFG,EN,FLASHRT"],
    FlashWritesQuery = "$CFG,QRY,EN,FLASHRT",
    FlashWritesReply(State) = "#EN,FLASHRT" ["#EN,FLASHRT,FALSE*00"],
    "UCCHIP UC8x88 manual, section 2.3, item 9";
    /// Limits writes to flash to one in each interval. Writing at once must be on first.
    SetFlashCycle = "$CFG,EN|MASK,SYS,FLASHCYC" ["$CFG,EN,SYS,FLASHCYC"],
    FlashCycleQuery = "$CFG,QRY,SYS,FLASHCYC",
    FlashCycleReply(NumericState) = "#SYS,FLASHCYC" ["#SYS,FLASHCYC,1*61"],
    "UCCHIP UC8x88 manual, section 2.3, item 9";
    /// Turns power saving on or off. Turning it on turns timing off.
    SetPowerSaving = "$CFG,EN|MASK,SYS,PSM" ["$CFG,EN,SYS,PSM"],
    PowerSavingQuery = "$CFG,QRY,SYS,PSM",
    PowerSavingReply(NumericState) = "#SYS,PSM" ["#SYS,PSM,1*26"],
    "UCCHIP UC8x88 manual, section 2.3, item 10";
    /// Has timing use the position that was set by command.
    SetTimingPosition = "$CFG,EN|MASK,TIMING,ATPOS" ["$CFG,EN,TIMING,ATPOS"],
    TimingPositionQuery = "$CFG,QRY,EN,TIMING,ATPOS",
    TimingPositionReply(State) = "#EN,TIMING,ATPOS" ["#EN,TIMING,ATPOS,FALSE*33"],
    "UCCHIP UC8x88 manual, section 2.3, item 22";
    /// Turns timing on or off. It cannot be on while the receiver saves power.
    SetTiming = "$CFG,EN|MASK,TIMING" ["$CFG,EN,TIMING"],
    TimingQuery = "$CFG,QRY,EN,TIMING",
    TimingReply(State) = "#EN,TIMING" ["#EN,TIMING,TRUE*0D"],
    "UCCHIP UC8x88 manual, section 2.3, item 22";
    /// Turns the time pulse on or off. It cannot be on while the receiver saves power.
    SetPps = "$CFG,EN|MASK,PPS" ["$CFG,EN,PPS"],
    PpsQuery = "$CFG,QRY,EN,PPS",
    PpsReply(State) = "#EN,PPS" ["#EN,PPS,TRUE*4E"],
    "UCCHIP UC8x88 manual, section 2.3, item 23";
}
