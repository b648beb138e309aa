//! The frames of NMEA 0183.

crate::framings! {
    /// `$`, an address, fields, `*`, an XOR and a line ending.
    pub NMEA: text(protocol = "nmea", start = "$", checksum = xor);

    /// The same after `!`, for sentences that carry another protocol's data, such as AIS.
    pub ENCAPSULATED: text(protocol = "nmea", start = "!", checksum = xor);

    /// Tags and their XOR between two backslashes, before a sentence.
    pub TAG_BLOCK: text(protocol = "nmea", start = "\\", end = "\\", no_address, checksum = xor);
}
