//! The names of MSM signal ids.

use super::System;

impl System {
    /// The RINEX codes of the signal ids from 1, two letters each.
    const fn signal_codes(self) -> &'static str {
        match self {
            Self::GPS => {
                "-- 1C 1P 1W -- -- -- 2C 2P 2W -- -- -- -- 2S 2L 2X -- -- -- -- 5I 5Q 5X -- -- -- -- -- 1S 1L 1X"
            }
            Self::GLONASS => "-- 1C 1P -- -- -- -- 2C 2P",
            Self::GALILEO => "-- 1C 1A 1B 1X 1Z -- 6C 6A 6B 6X 6Z -- 7I 7Q 7X -- 8I 8Q 8X -- 5I 5Q 5X",
            Self::SBAS => "-- 1C -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- -- 5I 5Q 5X",
            Self::QZSS => {
                "-- 1C -- -- -- -- -- -- 6S 6L 6X -- -- -- 2S 2L 2X -- -- -- -- 5I 5Q 5X -- -- -- -- -- 1S 1L 1X"
            }
            Self::BEIDOU => {
                "-- 2I 2Q 2X -- -- -- 6I 6Q 6X -- -- -- 7I 7Q 7X -- -- -- -- -- 5D 5P 5X 7D -- -- -- -- 1D 1P 1X"
            }
            Self::NAVIC => "-- -- -- -- -- -- -- 9A -- -- -- -- -- -- -- -- -- -- -- -- -- 5A",
            _ => "",
        }
    }

    /// The RINEX code of an MSM signal id in this system. An id that the standard leaves unassigned has none.
    ///
    /// ```
    /// use gnss_codec::rtcm::System;
    ///
    /// assert_eq!(System::GPS.signal_code(10), Some("2W"));
    /// assert_eq!(System::GPS.signal_id("2W"), Some(10));
    /// ```
    pub fn signal_code(self, id: u8) -> Option<&'static str> {
        self.signal_codes().split_ascii_whitespace().nth(id.checked_sub(1)?.into()).filter(|code| *code != "--")
    }

    /// The MSM signal id of a RINEX code in this system.
    pub fn signal_id(self, code: &str) -> Option<u8> {
        (1..=32).find(|id| self.signal_code(*id) == Some(code))
    }
}
