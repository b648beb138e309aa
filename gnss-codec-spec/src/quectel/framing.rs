//! The frames of Quectel and MediaTek receivers.

crate::framings! {
    /// The `$PMTK`, `$PAIR` and `$PQTM` sentences, which are framed as NMEA's are.
    pub QUECTEL: text(protocol = "quectel", start = "$", checksum = xor);
}
