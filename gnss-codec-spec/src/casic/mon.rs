//! Versions and the state of the hardware.

use crate::{BinarySpelling, Codec, Latin1};

crate::named::code! {
    /// The state of the antenna.
    pub struct AntennaState(u8) {
        /// It is being checked.
        STARTING = 0,
        /// It is not known.
        UNKNOWN = 1,
        /// It works.
        OK = 2,
        /// It is shorted.
        SHORT = 3,
        /// It is not connected.
        OPEN = 4,
    }
}

/// MON-VER: the versions.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x0A, 0x04), name = "MON-VER", size = 64)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "URANUS6 firmware; URANUS5 refuses the poll")]
#[non_exhaustive]
pub struct MonVer {
    /// The firmware version.
    pub software: Latin1<32>,
    /// The hardware version.
    pub hardware: Latin1<32>,
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}

/// MON-HW: the state of the radio and the antenna.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x0A, 0x09), name = "MON-HW", size = 56)]
#[gnss(source = "CASIC protocol manuals 3.3 and 4.2", products = "AT6558 family")]
#[non_exhaustive]
pub struct MonHw {
    /// The noise power of each radio channel.
    pub noise_power: [u32; 3],
    /// The gain control count of each radio channel.
    pub agc: [u16; 3],
    #[gnss(reserved)]
    reserved_1: u16,
    /// The state of the antenna.
    pub antenna: AntennaState,
    #[gnss(reserved, bits = 24)]
    reserved_2: u32,
    /// The normalised frequencies of interfering signals. Their scale is not settled, so they are raw.
    pub jammers: [u32; 8],
    /// How the frame was spelt.
    pub spelling: BinarySpelling,
}
