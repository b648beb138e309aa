//! The logs of the receiver's clock and of its version.

use super::*;
use crate::oem::{log, time_log};
use crate::{Decimal, Group, List, Text};

time_log! {
    /// TIMEB: UTC, and the offset of the receiver's clock.
    #[gnss(framing = NOVATEL_BINARY, id(101), name = "TIMEB", size = 44, cold)]
    pub struct TimeB(BinaryHeader);

    /// TIMEA: UTC, and the offset of the receiver's clock.
    #[gnss(framing = NOVATEL_ASCII, address = "#TIMEA", cold)]
    pub struct TimeA(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
}

/// One part of a receiver in VERSIONB.
#[derive(Debug, Clone, Group)]
#[gnss(binary, serde, size = 108)]
#[non_exhaustive]
pub struct ComponentB {
    /// What the part is.
    pub kind: ComponentKind,
    /// The model, which says what the firmware is licensed for.
    pub model: Text<16>,
    /// The serial number.
    pub serial_number: Text<16>,
    /// The version of the hardware.
    pub hardware_version: Text<16>,
    /// The version of the firmware.
    pub firmware_version: Text<16>,
    /// The version of the boot code.
    pub boot_version: Text<16>,
    /// The date on which the firmware was built.
    pub build_date: Text<12>,
    /// The time of day at which it was built.
    pub build_time: Text<12>,
}

/// One part of a receiver in VERSIONA.
#[derive(Debug, Clone, Group)]
#[gnss(text, serde)]
#[non_exhaustive]
pub struct ComponentA {
    /// What the part is.
    pub kind: Text<24>,
    /// The model, which says what the firmware is licensed for.
    #[gnss(quoted)]
    pub model: Text<16>,
    /// The serial number.
    #[gnss(quoted)]
    pub serial_number: Text<16>,
    /// The version of the hardware.
    #[gnss(quoted)]
    pub hardware_version: Text<16>,
    /// The version of the firmware.
    #[gnss(quoted)]
    pub firmware_version: Text<16>,
    /// The version of the boot code.
    #[gnss(quoted)]
    pub boot_version: Text<16>,
    /// The date on which the firmware was built.
    #[gnss(quoted)]
    pub build_date: Text<12>,
    /// The time of day at which it was built.
    #[gnss(quoted)]
    pub build_time: Text<12>,
}

log! {
    /// VERSIONB: the versions of the receiver's parts.
    #[gnss(framing = NOVATEL_BINARY, id(37), name = "VERSIONB", size = 4, cold)]
    pub struct VersionB(BinaryHeader);

    /// VERSIONA: the versions of the receiver's parts.
    #[gnss(framing = NOVATEL_ASCII, address = "#VERSIONA", cold)]
    pub struct VersionA(AsciiHeader);

    #[gnss(source = "NovAtel's message database in EDIE 2.10", products = "NovAtel OEM receivers")]
    both {}
    binary {
        /// One for each part.
        #[gnss(count = 32)]
        pub components: List<ComponentB, 20>,
    }
    ascii {
        /// The number of parts.
        #[gnss(after_semicolon)]
        pub component_count: u8,
        /// One for each part.
        pub components: List<ComponentA, 20>,
    }
}
