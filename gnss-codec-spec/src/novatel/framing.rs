//! The frames of NovAtel's logs. All four kinds have the same CRC.

crate::framings! {
    /// `AA 44 12`, the rest of a header of 28 bytes, a payload, and a CRC of all of them. The header starts with its
    /// own length, which is taken as a fourth sync byte.
    pub NOVATEL_BINARY: binary(
        protocol = "novatel", sync(0xAA, 0x44, 0x12, 0x1C), little_endian,
        header(id = 16, fields = 16, length = 16, fields = 144),
        checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect), covers = frame, max_payload = 7000,
    );

    /// The same after `AA 44 13`, with a header of 12 bytes.
    pub NOVATEL_SHORT_BINARY: binary(
        protocol = "novatel", sync(0xAA, 0x44, 0x13), little_endian, header(length = 8, id = 16, fields = 48),
        checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect), covers = frame, max_payload = 255,
    );

    /// `#`, a name, a header that starts with a port, `;`, fields, `*` and a CRC.
    pub NOVATEL_ASCII: text(
        protocol = "novatel", start = "#", first_field = word, quotes, max_len = 7000,
        checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect),
    );

    /// The same after `%`, with only the time in the header.
    pub NOVATEL_SHORT_ASCII: text(
        protocol = "novatel", start = "%", quotes, checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect),
    );
}
