//! The frames of UCCHIP receivers.

crate::framings! {
    /// A command, which has no checksum. Spaces may stand for commas.
    pub UCCHIP: text(protocol = "ucchip", start = "$", checksum = xor, spaces_separate, command_checksum = omitted);

    /// A reply, which starts with `#`.
    pub UCCHIP_REPLY: text(
        protocol = "ucchip", start = "#", checksum = xor, spaces_separate, command_checksum = omitted,
    );
}
