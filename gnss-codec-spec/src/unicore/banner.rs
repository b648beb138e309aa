//! The lines that a receiver prints when it starts.

/// What a receiver says of itself when it starts (manual section 1.4). The lines have no framing, so a stream gives
/// them as skipped bytes.
///
/// ```
/// use gnss_codec::unicore::Banner;
///
/// let banner = Banner::find(b"\xffUM681A-12 G1B1L1E1 COM1\r\nPN 2310414000034\r\nSN PI10A2235000909\r\n").unwrap();
/// assert_eq!((banner.product, banner.serial_number), (Some("UM681A-12"), Some("PI10A2235000909")));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Banner<'a> {
    /// The model.
    pub product: Option<&'a str>,
    /// The systems that it can use, as in PDTINFO.
    pub systems: Option<&'a str>,
    /// The port that the banner came from.
    pub port: Option<&'a str>,
    /// The part number.
    pub part_number: Option<&'a str>,
    /// The serial number.
    pub serial_number: Option<&'a str>,
    /// The hardware version.
    pub hardware_version: Option<&'a str>,
    /// The firmware version.
    pub firmware_version: Option<&'a str>,
}

impl<'a> Banner<'a> {
    /// Reads the lines of a banner that `bytes` hold, among any others. `None` when there is none.
    pub fn find(bytes: &'a [u8]) -> Option<Self> {
        let mut banner = Self::default();
        let lines = bytes.split(|byte| !matches!(byte, b' '..=b'~' | b'\t'));
        for line in lines.filter_map(|line| core::str::from_utf8(line).ok()) {
            let mut words = line.split_ascii_whitespace();
            match [words.next(), words.next(), words.next(), words.next()] {
                [Some("PN"), value, None, _] => banner.part_number = value,
                [Some("SN"), value, None, _] => banner.serial_number = value,
                [Some("HWVer"), value, None, _] => banner.hardware_version = value,
                [Some("FWVer"), value, None, _] => banner.firmware_version = value,
                [product, systems, Some(port), None] if port.starts_with("COM") || port == "I2C" || port == "SPI" => {
                    (banner.product, banner.systems, banner.port) = (product, systems, Some(port));
                }
                _ => {}
            }
        }
        (banner != Self::default()).then_some(banner)
    }
}
