//! The frames of the UM960, UM980 and UM982.

crate::framings! {
    /// `AA 44 B5`, the rest of a header of 24 bytes, a payload, and a CRC of all of them.
    pub UM98X_BINARY: binary(
        protocol = "um98x", sync(0xAA, 0x44, 0xB5), little_endian,
        header(fields = 8, id = 16, length = 16, fields = 128),
        checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect), covers = frame, max_payload = 7000,
    );

    /// `#`, a name, a header that starts with a number, `;`, fields, `*` and a CRC.
    pub UM98X_ASCII: text(
        protocol = "um98x", start = "#", first_field = number, quotes, max_len = 7000,
        checksum = crc(width = 32, poly = 0x04C1_1DB7, reflect),
    );

    /// The report `#MODE`, which looks like an ASCII log but ends in an XOR that includes the `#`.
    pub UM98X_MODE: text(protocol = "um98x", start = "#", addresses("MODE"), checksum = xor, covers = frame);

    /// The replies, which look like NMEA but whose XOR includes the `$`.
    pub UM98X_REPLY: text(
        protocol = "um98x", start = "$", addresses("command", "CONFIG", "devicename"), checksum = xor, covers = frame,
    );

    /// The commands: words between spaces, with no start and no checksum.
    pub UM98X_COMMAND: text(
        protocol = "um98x", no_start, max_len = 256,
        addresses(
            "MODE", "CONFIG", "MASK", "UNLOG", "SAVECONFIG", "RESET", "FRESET", "VERSIONA", "RTCM1005", "RTCM1006",
            "RTCM1033", "RTCM1074", "RTCM1077", "RTCM1084", "RTCM1087", "RTCM1094", "RTCM1097", "RTCM1124", "RTCM1127",
            "GPGGA", "GPRMC", "GPGSV", "GPHPR", "BESTNAVA", "BESTNAVB", "BESTNAVXYZA", "BESTNAVXYZB", "PVTSLNA",
            "PVTSLNB", "UNIHEADINGA", "UNIHEADINGB", "RECTIMEA", "RECTIMEB", "STADOPA", "STADOPB", "SATSINFOA",
            "SATSINFOB", "BESTSATA", "BESTSATB",
        ),
    );
}
