//! The frames of Septentrio receivers.

crate::framings! {
    /// `$@`, a CRC-16 of all that follows it, a block number, a revision, the length of the whole block, and a payload
    /// that is padded to a multiple of four bytes. The revision is each message's first field, of three bits.
    pub SBF: binary(
        protocol = "sbf", sync(0x24, 0x40), little_endian, header(checksum = 16, id = 13, fields = 3, length = 16),
        checksum = crc(width = 16, poly = 0x1021), covers = header, length_counts = frame, align = 4,
        max_payload = 7000,
    );
}
