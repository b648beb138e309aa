//! One name for a satellite.

use core::fmt;

/// A satellite system.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum System {
    /// GPS.
    Gps,
    /// GLONASS.
    Glonass,
    /// Galileo.
    Galileo,
    /// BeiDou.
    Beidou,
    /// QZSS.
    Qzss,
    /// NavIC.
    Navic,
    /// Any augmentation system, such as WAAS or EGNOS.
    Sbas,
}

impl System {
    /// Every system.
    pub const ALL: &'static [Self] =
        &[Self::Gps, Self::Glonass, Self::Galileo, Self::Beidou, Self::Qzss, Self::Navic, Self::Sbas];

    /// The name in JSON, such as `gps`.
    pub const fn name(self) -> &'static str {
        ["gps", "glonass", "galileo", "beidou", "qzss", "navic", "sbas"][self as usize]
    }

    /// The letter in RINEX, such as `G`.
    pub const fn letter(self) -> char {
        b"GRECJIS"[self as usize] as char
    }
}

impl fmt::Display for System {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A satellite, by its system's own number. It shows as in RINEX: `G05`, `R12`, or `S23` for SBAS 123.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Satellite {
    system: System,
    prn: u8,
}

impl Satellite {
    /// The number is from 120 to 183 for SBAS, and from 1 to 64 for the others. For GLONASS it is the slot.
    pub const fn new(system: System, prn: u8) -> Option<Self> {
        let first = if matches!(system, System::Sbas) { 120 } else { 1 };
        if prn.wrapping_sub(first) < 64 { Some(Self { system, prn }) } else { None }
    }

    /// Its system.
    pub const fn system(self) -> System {
        self.system
    }

    /// Its number.
    pub const fn prn(self) -> u8 {
        self.prn
    }

    /// The satellite that a sentence means by a number, given the system of its talker or its system id.
    ///
    /// A number in the system's own range is that system's. Beyond it, the ranges that vendors use decide.
    ///
    /// ```
    /// use gnss_codec::quantities::{Satellite, System};
    ///
    /// let name = |system, id| Satellite::from_nmea(system, id).unwrap().to_string();
    /// assert_eq!([name(Some(System::Beidou), 41), name(Some(System::Gps), 41), name(None, 66)], ["C41", "S28", "R02"]);
    /// ```
    #[inline]
    pub fn from_nmea(system: Option<System>, id: u16) -> Option<Self> {
        use System::*;
        let (system, prn) = match (system, id) {
            (None, 1..=32) => (Gps, id),
            (Some(Sbas), 1..=32) => return None,
            (Some(system), 1..=32) | (Some(system @ Galileo), 33..=36) | (Some(system @ Beidou), 33..=64) => {
                (system, id)
            }
            (_, 33..=64) => (Sbas, id + 87),
            (None | Some(Gps | Glonass), 65..=99) => (Glonass, id - 64),
            (Some(system @ Galileo), 101..=136) | (Some(system @ Beidou), 101..=163) => (system, id - 100),
            (None, 101..=119) => (Galileo, id - 100),
            (_, 120..=158) => (Sbas, id),
            (None | Some(Beidou), 164..=192) => (Beidou, id - 160),
            (_, 193..=200) | (Some(Gps | Qzss), 201..=202) => (Qzss, id - 192),
            (Some(Galileo), 211..=246) => (Galileo, id - 210),
            (None | Some(Gps | Beidou | Qzss), 201..=263) => (Beidou, id - 200),
            (_, 301..=336) => (Galileo, id - 300),
            (_, 401..=463) => (Beidou, id - 400),
            _ => return None,
        };
        Self::new(system, prn as u8)
    }
}

impl fmt::Display for Satellite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = [self.system.letter() as u8, b'0' + self.prn / 10 % 10, b'0' + self.prn % 10];
        f.pad(core::str::from_utf8(&name).unwrap_or_default())
    }
}
