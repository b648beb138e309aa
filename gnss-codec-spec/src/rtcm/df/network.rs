//! The data fields of network RTK and of state space corrections.

crate::data_fields! {
    /// The number of auxiliary stations.
    pub DF058: unsigned(bits = 5);
    /// The network.
    pub DF059: unsigned(bits = 8);
    /// The master station.
    pub DF060: unsigned(bits = 12);
    /// The auxiliary station.
    pub DF061: unsigned(bits = 12);
    /// The auxiliary station's latitude less the master's.
    pub DF062: signed(bits = 20, scale = 0.000025, unit = "deg", typical = 0.25);
    /// The auxiliary station's longitude less the master's.
    pub DF063: signed(bits = 21, scale = 0.000025, unit = "deg", typical = -0.5);
    /// The auxiliary station's height less the master's.
    pub DF064: signed(bits = 23, scale = 0.001, unit = "m");
    /// The GPS time of week.
    pub DF065: unsigned(bits = 23, scale = 0.1, unit = "s", typical = 209748);
    /// Whether more messages of this number and epoch follow.
    pub DF066: unsigned(bits = 1);
    /// The GPS satellite.
    pub DF068: unsigned(bits = 6);
    /// The difference of the ionospheric phase corrections.
    pub DF069: signed(bits = 17, scale = 0.0005, unit = "m");
    /// The difference of the geometric phase corrections.
    pub DF070: signed(bits = 17, scale = 0.0005, unit = "m");
    /// The issue of the ephemeris.
    pub DF071: unsigned(bits = 8);
    /// The subnetwork.
    pub DF072: unsigned(bits = 4);
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    pub DF074: unsigned(bits = 2);
    /// The count of cycle slips that were not repaired.
    pub DF075: unsigned(bits = 3);
    /// The constant part of the non-dispersive residual's standard deviation.
    pub DF218: unsigned(bits = 8, scale = 0.5, unit = "mm");
    /// Its part that grows with distance.
    pub DF219: unsigned(bits = 9, scale = 0.01, unit = "ppm");
    /// Its part that grows with height.
    pub DF220: unsigned(bits = 6, scale = 0.1, unit = "ppm");
    /// The constant part of the dispersive residual's standard deviation.
    pub DF221: unsigned(bits = 10, scale = 0.5, unit = "mm");
    /// Its part that grows with distance.
    pub DF222: unsigned(bits = 10, scale = 0.01, unit = "ppm");
    /// The number of stations behind the estimate; 0 is not known.
    pub DF223: unsigned(bits = 7);
    /// The GPS time of week.
    pub DF224: unsigned(bits = 20, unit = "s");
    /// The GLONASS time of day.
    pub DF225: unsigned(bits = 17, unit = "s");
    /// The GLONASS time of day.
    pub DF233: unsigned(bits = 20, scale = 0.1, unit = "s", typical = 47730);
    /// The ambiguities: 1 whole on L1 and L2, 2 whole in the wide lane, 3 uncertain.
    pub DF235: unsigned(bits = 2);
    /// The count of cycle slips that were not repaired.
    pub DF236: unsigned(bits = 3);
    /// The difference of the ionospheric phase corrections.
    pub DF237: signed(bits = 17, scale = 0.0005, unit = "m");
    /// The difference of the geometric phase corrections.
    pub DF238: signed(bits = 17, scale = 0.0005, unit = "m");
    /// The issue of the GLONASS ephemeris.
    pub DF239: unsigned(bits = 8);
    /// The GPS time of week.
    pub DF240: unsigned(bits = 20, unit = "s");
    /// The GLONASS time of day.
    pub DF241: unsigned(bits = 17, unit = "s");
    /// The geometric gradient northwards.
    pub DF242: signed(bits = 12, scale = 0.01, unit = "ppm", invalid = 0x800);
    /// The geometric gradient eastwards.
    pub DF243: signed(bits = 12, scale = 0.01, unit = "ppm", invalid = 0x800);
    /// The ionospheric gradient northwards.
    pub DF244: signed(bits = 14, scale = 0.01, unit = "ppm", invalid = 0x2000);
    /// The ionospheric gradient eastwards.
    pub DF245: signed(bits = 14, scale = 0.01, unit = "ppm", invalid = 0x2000);
    /// The radial correction.
    pub DF365: signed(bits = 22, scale = 0.0001, unit = "m");
    /// The correction along the track.
    pub DF366: signed(bits = 20, scale = 0.0004, unit = "m");
    /// The correction across the track.
    pub DF367: signed(bits = 20, scale = 0.0004, unit = "m");
    /// The rate of the radial correction.
    pub DF368: signed(bits = 21, scale = 0.000001, unit = "m/s", typical = 0.0002);
    /// The rate of the correction along the track.
    pub DF369: signed(bits = 19, scale = 0.000004, unit = "m/s", typical = -0.0004);
    /// The rate of the correction across the track.
    pub DF370: signed(bits = 19, scale = 0.000004, unit = "m/s", typical = 0.0008);
    /// Whether the corrections are in a regional datum, not in the ITRF.
    pub DF375: unsigned(bits = 1);
    /// The clock correction's constant term.
    pub DF376: signed(bits = 22, scale = 0.0001, unit = "m");
    /// Its linear term.
    pub DF377: signed(bits = 21, scale = 0.000001, unit = "m/s", typical = 0.0001);
    /// Its quadratic term.
    pub DF378: signed(bits = 27, scale = 0.00000002, unit = "m/s^2", typical = 0.000001);
    /// The signal and its tracking mode. DF381, for GLONASS, has the same form.
    pub DF380: unsigned(bits = 5);
    /// The code bias.
    pub DF383: signed(bits = 14, scale = 0.01, unit = "m");
    /// The GLONASS satellite's slot.
    pub DF384: unsigned(bits = 5);
    /// The GPS time of week.
    pub DF385: unsigned(bits = 20, unit = "s");
    /// The GLONASS time of day.
    pub DF386: unsigned(bits = 17, unit = "s");
    /// Whether more messages of this number and epoch follow.
    pub DF388: unsigned(bits = 1);
    /// The range accuracy: a class in the upper three bits and a value in the lower three.
    pub DF389: unsigned(bits = 6);
    /// The high-rate clock correction.
    pub DF390: signed(bits = 22, scale = 0.0001, unit = "m");
    /// The index of the time between updates.
    pub DF391: unsigned(bits = 4);
    /// The issue of the GLONASS ephemeris.
    pub DF392: unsigned(bits = 8);
    /// The issue of the corrections' configuration.
    pub DF413: unsigned(bits = 4);
    /// The provider.
    pub DF414: unsigned(bits = 16);
    /// The provider's solution.
    pub DF415: unsigned(bits = 4);
    /// The BeiDou time of week.
    pub DF571: unsigned(bits = 20, unit = "s");
    /// The Galileo time of week.
    pub DF573: unsigned(bits = 20, unit = "s");
    /// The QZSS time of week of network residuals.
    pub DF575: unsigned(bits = 20, unit = "s");
}
