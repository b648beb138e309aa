//! The frames of RTCM 3.

crate::framings! {
    /// `D3`, a length, a payload that starts with the message number, and a CRC-24Q.
    pub RTCM: binary(
        protocol = "rtcm", sync(0xD3), big_endian, header(reserved = 6, length = 10), payload_id = 12,
        sub_id = 12, subs_named(4074), checksum = crc(width = 24, poly = 0x86_4CFB), covers = frame, max_payload = 1023,
    );
}
