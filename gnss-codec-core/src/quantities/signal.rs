//! One name for a signal.

use core::fmt;

use super::System;

/// A signal, by its RINEX code: a band and a letter, such as `1C` for GPS L1 C/A. Its meaning goes by the system.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Signal([u8; 2]);

impl Signal {
    /// The signal of a code: a digit from 1 and a capital letter.
    pub const fn from_code(code: &str) -> Option<Self> {
        match *code.as_bytes() {
            [band @ b'1'..=b'9', letter @ b'A'..=b'Z'] => Some(Self([band, letter])),
            _ => None,
        }
    }

    /// The signal that a sentence means by a signal id. The id 0 stands for all of them, and gives none.
    #[inline]
    pub fn from_nmea(system: System, id: u8) -> Option<Self> {
        let codes = match system {
            System::Gps | System::Sbas => "-- 1C 1P 1M 2P 2S 2L 5I 5Q",
            System::Glonass => "-- 1C 1P 2C 2P",
            System::Galileo => "-- 5X 7X 8X 6A 6X 1A 1X",
            System::Beidou => "-- 2I 2Q 1X 1A 5X 7Z 8X 6I 6Q 6A 7I 7Q",
            System::Qzss => "-- 1C 1S 1L 1Z 2S 2L 5I 5Q 6S 6E",
            System::Navic => "-- 5A 9A 5B 9B 1X",
        };
        Self::from_code(codes.get(3 * usize::from(id)..)?.get(..2)?)
    }

    /// The id that a protocol has for this signal, or else for another of its band. `signal_of` gives the signal of an id.
    pub fn id_by(self, signal_of: impl Fn(u8) -> Option<Self>) -> Option<u8> {
        let find = |is_wanted: &dyn Fn(Self) -> bool| (0..=32).find(|id| signal_of(*id).is_some_and(is_wanted));
        find(&|signal| signal == self).or_else(|| find(&|signal| signal.band() == self.band()))
    }

    /// Its code.
    pub fn code(&self) -> &str {
        core::str::from_utf8(&self.0).unwrap_or_default()
    }

    /// The digit of its band.
    pub const fn band(self) -> u8 {
        self.0[0] - b'0'
    }

    /// The frequency of its carrier, in hertz. The bands 1 and 2 of GLONASS need the satellite's `channel`, from -7 to 6.
    pub fn frequency(self, system: System, channel: Option<i8>) -> Option<u32> {
        use System::*;
        let spread = |middle: u32, step: i32| middle.checked_add_signed(i32::from(channel?) * step);
        Some(match (system, self.band()) {
            (Glonass, 1) => spread(1_602_000_000, 562_500)?,
            (Glonass, 2) => spread(1_246_000_000, 437_500)?,
            (Glonass, 3) => 1_202_025_000,
            (Glonass, 4) => 1_600_995_000,
            (Glonass, 6) => 1_248_060_000,
            (Glonass, _) => return None,
            (_, 1) => 1_575_420_000,
            (_, 5) => 1_176_450_000,
            (Gps | Qzss, 2) => 1_227_600_000,
            (Beidou, 2) => 1_561_098_000,
            (Beidou, 6) => 1_268_520_000,
            (Galileo | Qzss, 6) => 1_278_750_000,
            (Galileo | Beidou, 7) => 1_207_140_000,
            (Galileo | Beidou, 8) => 1_191_795_000,
            (Navic, 9) => 2_492_028_000,
            _ => return None,
        })
    }
}

impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.code())
    }
}

impl fmt::Debug for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
