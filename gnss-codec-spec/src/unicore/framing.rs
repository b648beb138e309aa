//! The frames of Unicore UFirebird II receivers.

crate::framings! {
    /// A sentence whose integers may be hex after `h`. A command may lack its checksum.
    pub UNICORE: text(
        protocol = "unicore", start = "$", checksum = xor, hex_prefix, spare_comma,
        command_checksum = optional, max_command_len = 128,
    );
}
