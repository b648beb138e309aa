//! The frames of CASIC receivers.

crate::framings! {
    /// `BA CE`, a length, a class, an id, a payload of whole words, and the sum of the words after `BA CE`.
    pub CASIC: binary(
        protocol = "casic", sync(0xBA, 0xCE), little_endian, header(length = 16, id = 8, id = 8),
        checksum = word_sum, covers = header, align = 4, max_payload = 4096,
    );

    /// The sentences that CASIC receivers take and send.
    pub PCAS: text(protocol = "pcas", start = "$", checksum = xor);
}
