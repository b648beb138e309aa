//! The logs of the receiver's clock and of its version.

use super::*;
use crate::oem::{log, time_log};
use crate::{Decimal, Text};

time_log! {
    /// RECTIMEB: UTC, and the offset of the receiver's clock.
    #[gnss(framing = UM98X_BINARY, id(102), name = "RECTIMEB", size = 44, cold)]
    pub struct RecTimeB(BinaryHeader);

    /// RECTIMEA: UTC, and the offset of the receiver's clock.
    #[gnss(framing = UM98X_ASCII, address = "#RECTIMEA", cold)]
    pub struct RecTimeA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
}

log! {
    /// VERSIONB: the receiver's model and firmware.
    #[gnss(framing = UM98X_BINARY, id(37), name = "VERSIONB", size = 308, cold)]
    pub struct VersionB(BinaryHeader);

    /// VERSIONA: the receiver's model and firmware.
    #[gnss(framing = UM98X_ASCII, address = "#VERSIONA", cold)]
    pub struct VersionA(AsciiHeader);

    #[gnss(source = "Unicore N4 manual, as pyunigps and SatPulse read it", products = "UM960, UM980, UM982")]
    both {
        /// The model.
        pub model: Model => Text<16> [quoted, after_semicolon],
        /// The version of the firmware. The binary form has only its build number.
        pub firmware_version: Text<33> => Text<33> [quoted],
        /// What the firmware is licensed for.
        pub authorization: Text<129> => Text<129> [quoted],
        /// The part number and the serial number, with a hyphen between them.
        pub serial_number: Text<66> => Text<66> [quoted],
        /// The id of the board.
        pub board_id: Text<33> => Text<33> [quoted],
        /// The date on which the firmware was built.
        pub build_date: Text<43> => Text<43> [quoted],
    }
}
