//! The forms that many fields of 4074 have.

crate::data_fields! {
    /// The GPS week.
    pub WEEK: unsigned(bits = 16, invalid = 0xFFFF, typical = 2300);
    /// The GPS time of week.
    pub TIME_OF_WEEK: unsigned(bits = 32, unit = "ms", invalid = 0xFFFF_FFFF, typical = 127009800);
    /// The UTC year.
    pub YEAR: unsigned(bits = 16, invalid = 0xFFFF, typical = 2024);
    /// A small count.
    pub BYTE: unsigned(bits = 8, invalid = 0xFF);
    /// The UTC time within the minute.
    pub MILLISECOND: unsigned(bits = 16, unit = "ms", invalid = 0xFFFF);
    /// A latitude or a longitude.
    pub ANGLE: signed(bits = 64, scale = 2^-32, unit = "deg", invalid = 0x8000_0000_0000_0000);
    /// A height.
    pub HEIGHT: signed(bits = 32, scale = 0.001, unit = "m", invalid = 0x8000_0000);
    /// An ECEF coordinate.
    pub ECEF: signed(bits = 64, scale = 0.001, unit = "m", invalid = 0x8000_0000_0000_0000, typical = 4356123.789);
    /// A velocity.
    pub SPEED: signed(bits = 32, scale = 0.001, unit = "m/s", invalid = 0x8000_0000);
    /// A dilution of precision.
    pub DOP: unsigned(bits = 16, scale = 0.01, invalid = 0xFFFF, typical = 1.25);
    /// An error of position.
    pub POSITION_ERROR: unsigned(bits = 32, scale = 0.001, unit = "m", invalid = 0xFFFF_FFFF);
    /// An error of velocity.
    pub SPEED_ERROR: unsigned(bits = 32, scale = 0.001, unit = "m/s", invalid = 0xFFFF_FFFF);
    /// An angle of attitude.
    pub ATTITUDE: signed(bits = 32, scale = 0.00001, unit = "deg", invalid = 0x8000_0000);
    /// An error of attitude.
    pub ATTITUDE_ERROR: unsigned(bits = 32, scale = 0.00001, unit = "deg", invalid = 0xFFFF_FFFF, typical = 0.2);
    /// A course or its error.
    pub COURSE: unsigned(bits = 16, scale = 0.01, unit = "deg", invalid = 0xFFFF);
    /// An elevation or an azimuth.
    pub SKY_ANGLE: unsigned(bits = 16, scale = 0.1, unit = "deg", invalid = 0xFFFF);
    /// An angular rate.
    pub ANGULAR_RATE: signed(bits = 32, scale = 2^-16, unit = "rad/s");
    /// An acceleration.
    pub ACCELERATION: signed(bits = 32, scale = 2^-16, unit = "m/s^2");
    /// An angular rate that may be absent.
    pub CALIBRATED_RATE: signed(bits = 32, scale = 2^-16, unit = "rad/s", invalid = 0x8000_0000);
    /// An acceleration that may be absent.
    pub CALIBRATED_ACCELERATION: signed(bits = 32, scale = 2^-16, unit = "m/s^2", invalid = 0x8000_0000);
}
