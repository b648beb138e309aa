//! The frames of NMEA 0183.

crate::framings! {
    /// `$`, an address, fields, `*`, an XOR and a line ending.
    pub NMEA: text(protocol = "nmea", start = "$", checksum = xor);
}
