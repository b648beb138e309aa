//! The frames of u-blox receivers.

crate::framings! {
    /// `B5 62`, a class, an id, a length, a payload, and two Fletcher sums of all after `B5 62`. A `sub` is the
    /// payload's first byte, where that is a version that decides the layout.
    pub UBX: binary(
        protocol = "ubx", sync(0xB5, 0x62), little_endian, header(id = 8, id = 8, length = 16), sub_id = 8,
        checksum = fletcher8, covers = header, max_payload = 4098,
    );

    /// The `$PUBX` sentences.
    pub PUBX: text(protocol = "ubx", start = "$", checksum = xor);
}
