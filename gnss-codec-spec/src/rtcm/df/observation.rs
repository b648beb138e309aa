//! The data fields of stations and observations.

crate::data_fields! {
    /// The reference station's id.
    pub DF003: unsigned(bits = 12);
    /// The GPS time of week.
    pub DF004: unsigned(bits = 30, unit = "ms", typical = 209748000);
    /// Whether more observations of this epoch follow.
    pub DF005: unsigned(bits = 1);
    /// Whether the pseudoranges are smoothed free of divergence.
    pub DF007: unsigned(bits = 1);
    /// The index of the smoothing interval; 0 is none.
    pub DF008: unsigned(bits = 3);
    /// The GPS satellite; 40 to 58 are SBAS 120 to 138.
    pub DF009: unsigned(bits = 6);
    /// Whether L1 is tracked on the P code, not on C/A.
    pub DF010: unsigned(bits = 1);
    /// The L1 pseudorange, modulo one light-millisecond.
    pub DF011: unsigned(bits = 24, scale = 0.02, unit = "m", typical = 123456);
    /// The L1 phase range less the L1 pseudorange.
    pub DF012: signed(bits = 20, scale = 0.0005, unit = "m", invalid = 0x80000);
    /// The index of how long L1 has been locked.
    pub DF013: unsigned(bits = 7);
    /// The whole light-milliseconds of the L1 pseudorange.
    pub DF014: unsigned(bits = 8, scale = 299792.458, unit = "m", typical = 21000000);
    /// The strength of L1.
    pub DF015: unsigned(bits = 8, scale = 0.25, unit = "dB-Hz", invalid = 0);
    /// The L2 code: 0 C/A or L2C, 1 P(Y) direct, 2 cross-correlated, 3 correlated P/Y.
    pub DF016: unsigned(bits = 2);
    /// The L2 pseudorange less the L1 pseudorange.
    pub DF017: signed(bits = 14, scale = 0.02, unit = "m", invalid = 0x2000);
    /// The L2 phase range less the L1 pseudorange.
    pub DF018: signed(bits = 20, scale = 0.0005, unit = "m", invalid = 0x80000);
    /// The index of how long L2 has been locked.
    pub DF019: unsigned(bits = 7);
    /// The strength of L2.
    pub DF020: unsigned(bits = 8, scale = 0.25, unit = "dB-Hz", invalid = 0);
    /// The year of the ITRF realization. It is set aside for later use.
    pub DF021: unsigned(bits = 6);
    /// Whether the station serves GPS.
    pub DF022: unsigned(bits = 1);
    /// Whether it serves GLONASS.
    pub DF023: unsigned(bits = 1);
    /// Whether it serves Galileo.
    pub DF024: unsigned(bits = 1);
    /// The antenna reference point's ECEF X.
    pub DF025: signed(bits = 38, scale = 0.0001, unit = "m", typical = 4512345.6789);
    /// The antenna reference point's ECEF Y.
    pub DF026: signed(bits = 38, scale = 0.0001, unit = "m", typical = -1007123.4567);
    /// The antenna reference point's ECEF Z.
    pub DF027: signed(bits = 38, scale = 0.0001, unit = "m", typical = 4356123.789);
    /// The height of the antenna reference point above the marker.
    pub DF028: unsigned(bits = 16, scale = 0.0001, unit = "m", typical = 1.5);
    /// The number of the antenna's setup; 0 is the standard IGS model.
    pub DF031: unsigned(bits = 8);
    /// The GLONASS time of day.
    pub DF034: unsigned(bits = 27, unit = "ms", typical = 47730000);
    /// Whether the pseudoranges are smoothed free of divergence.
    pub DF036: unsigned(bits = 1);
    /// The index of the smoothing interval; 0 is none.
    pub DF037: unsigned(bits = 3);
    /// The GLONASS satellite's slot.
    pub DF038: unsigned(bits = 6);
    /// Whether L1 is tracked on the P code, not on C/A.
    pub DF039: unsigned(bits = 1);
    /// The GLONASS frequency channel.
    pub DF040: unsigned(bits = 5, offset = -7);
    /// The L1 pseudorange, modulo two light-milliseconds.
    pub DF041: unsigned(bits = 25, scale = 0.02, unit = "m", typical = 123456);
    /// The L1 phase range less the L1 pseudorange.
    pub DF042: signed(bits = 20, scale = 0.0005, unit = "m", invalid = 0x80000);
    /// The index of how long L1 has been locked.
    pub DF043: unsigned(bits = 7);
    /// The part of the L1 pseudorange that is whole pairs of light-milliseconds.
    pub DF044: unsigned(bits = 7, scale = 599584.916, unit = "m", typical = 21000000);
    /// The strength of L1.
    pub DF045: unsigned(bits = 8, scale = 0.25, unit = "dB-Hz", invalid = 0);
    /// The L2 code: 0 C/A, 1 P.
    pub DF046: unsigned(bits = 2);
    /// The L2 pseudorange less the L1 pseudorange.
    pub DF047: signed(bits = 14, scale = 0.02, unit = "m", invalid = 0x2000);
    /// The L2 phase range less the L1 pseudorange.
    pub DF048: signed(bits = 20, scale = 0.0005, unit = "m", invalid = 0x80000);
    /// The index of how long L2 has been locked.
    pub DF049: unsigned(bits = 7);
    /// The strength of L2.
    pub DF050: unsigned(bits = 8, scale = 0.25, unit = "dB-Hz", invalid = 0);
    /// The modified Julian day.
    pub DF051: unsigned(bits = 16, typical = 60000);
    /// The UTC time of day.
    pub DF052: unsigned(bits = 17, unit = "s");
    /// GPS time less UTC.
    pub DF054: unsigned(bits = 8, unit = "s", invalid = 255, typical = 18);
    /// The message's number.
    pub DF055: unsigned(bits = 12, typical = 1077);
    /// Whether it is sent on a regular schedule.
    pub DF056: unsigned(bits = 1);
    /// The time between two of them.
    pub DF057: unsigned(bits = 16, scale = 0.1, unit = "s", typical = 1);
    /// Whether the station is computed, not a real one.
    pub DF141: unsigned(bits = 1);
    /// Whether all observations are timed by one oscillator.
    pub DF142: unsigned(bits = 1);
    /// The id of the real station.
    pub DF226: unsigned(bits = 12);
    /// Whether the phases of one band are aligned: 0 not said, 1 aligned, 2 not aligned.
    pub DF364: unsigned(bits = 2);
    /// Whether more MSM messages of this epoch follow.
    pub DF393: unsigned(bits = 1);
    /// The whole part of the rough range.
    pub DF397: unsigned(bits = 8, unit = "ms", invalid = 255, typical = 72);
    /// The rough range, modulo a millisecond.
    pub DF398: unsigned(bits = 10, scale = 2^-10, unit = "ms", typical = 0.25);
    /// The rough phase range rate.
    pub DF399: signed(bits = 14, unit = "m/s", invalid = 0x2000, typical = -420);
    /// The pseudorange less the rough range.
    pub DF400: signed(bits = 15, scale = 2^-24, unit = "ms", invalid = 0x4000, typical = 0.0002);
    /// The phase range less the rough range.
    pub DF401: signed(bits = 22, scale = 2^-29, unit = "ms", invalid = 0x200000, typical = 0.0003);
    /// The index of how long the phase has been locked.
    pub DF402: unsigned(bits = 4);
    /// The signal strength.
    pub DF403: unsigned(bits = 6, scale = 1, unit = "dB-Hz", invalid = 0);
    /// The phase range rate less the rough one.
    pub DF404: signed(bits = 15, scale = 0.0001, unit = "m/s", invalid = 0x4000, typical = 0.25);
    /// The pseudorange less the rough range, in high resolution.
    pub DF405: signed(bits = 20, scale = 2^-29, unit = "ms", invalid = 0x80000, typical = 0.0002);
    /// The phase range less the rough range, in high resolution.
    pub DF406: signed(bits = 24, scale = 2^-31, unit = "ms", invalid = 0x800000, typical = 0.0003);
    /// The index of how long the phase has been locked, in high resolution.
    pub DF407: unsigned(bits = 10);
    /// The signal strength, in high resolution.
    pub DF408: unsigned(bits = 10, scale = 2^-4, unit = "dB-Hz", invalid = 0);
    /// The issue of the station's data; 0 is not used.
    pub DF409: unsigned(bits = 3);
    /// Whether the clock is steered: 0 no, 1 yes, 2 not known.
    pub DF411: unsigned(bits = 2);
    /// The clock: 0 internal, 1 external and locked, 2 external and not locked, 3 not known.
    pub DF412: unsigned(bits = 2);
    /// The GLONASS day of the week, from 0 on Sunday.
    pub DF416: unsigned(bits = 3, invalid = 7, typical = 2);
    /// Whether the pseudoranges are smoothed free of divergence.
    pub DF417: unsigned(bits = 1);
    /// The index of the smoothing interval; 0 is none.
    pub DF418: unsigned(bits = 3);
    /// For GLONASS the frequency channel plus 7, or 15 where it is not known. Other systems reserve it.
    pub DF419: unsigned(bits = 4, typical = 8);
    /// Whether the phase may be half a cycle off.
    pub DF420: unsigned(bits = 1);
    /// Whether pseudoranges and phase ranges are aligned to the same epoch.
    pub DF421: unsigned(bits = 1);
    /// The bias between a GLONASS signal's code and phase. DF424 to DF426 have the same form.
    pub DF423: signed(bits = 16, scale = 0.02, unit = "m", invalid = 0x8000);
}
