//! The data fields of transformations, projections and reference systems.

crate::data_fields! {
    /// The number that ties the messages of one transformation together.
    pub DF147: unsigned(bits = 8);
    /// One bit for each of the messages 1023 to 1027 that the transformation uses.
    pub DF148: unsigned(bits = 10);
    /// The tectonic plate; 0 is not known.
    pub DF149: unsigned(bits = 5);
    /// The method: 0 linear Helmert, 1 strict Helmert, 2 abridged Molodensky, 3 Molodensky-Badekas.
    pub DF150: unsigned(bits = 4);
    /// The heights: 0 geometric, 1 physical in the target system, 2 physical in the source system.
    pub DF151: unsigned(bits = 2);
    /// The latitude of the valid area's origin.
    pub DF152: signed(bits = 19, scale = 2, unit = "arcsec");
    /// The longitude of the valid area's origin.
    pub DF153: signed(bits = 20, scale = 2, unit = "arcsec");
    /// The valid area's extent north and south.
    pub DF154: unsigned(bits = 14, scale = 2, unit = "arcsec", invalid = 0);
    /// The valid area's extent east and west.
    pub DF155: unsigned(bits = 14, scale = 2, unit = "arcsec", invalid = 0);
    /// The translation along X.
    pub DF156: signed(bits = 23, scale = 0.001, unit = "m");
    /// The translation along Y.
    pub DF157: signed(bits = 23, scale = 0.001, unit = "m");
    /// The translation along Z.
    pub DF158: signed(bits = 23, scale = 0.001, unit = "m");
    /// The rotation about X.
    pub DF159: signed(bits = 32, scale = 0.00002, unit = "arcsec", typical = 1.5);
    /// The rotation about Y.
    pub DF160: signed(bits = 32, scale = 0.00002, unit = "arcsec", typical = 1.5);
    /// The rotation about Z.
    pub DF161: signed(bits = 32, scale = 0.00002, unit = "arcsec", typical = 1.5);
    /// The correction to the scale.
    pub DF162: signed(bits = 25, scale = 0.00001, unit = "ppm");
    /// The rotation point's X.
    pub DF163: signed(bits = 35, scale = 0.001, unit = "m");
    /// The rotation point's Y.
    pub DF164: signed(bits = 35, scale = 0.001, unit = "m");
    /// The rotation point's Z.
    pub DF165: signed(bits = 35, scale = 0.001, unit = "m");
    /// The source ellipsoid's semi-major axis.
    pub DF166: unsigned(bits = 24, scale = 0.001, offset = 6370000, unit = "m", invalid = 0, typical = 6378137);
    /// The source ellipsoid's semi-minor axis.
    pub DF167: unsigned(bits = 25, scale = 0.001, offset = 6350000, unit = "m", invalid = 0, typical = 6356752.314);
    /// The target ellipsoid's semi-major axis.
    pub DF168: unsigned(bits = 24, scale = 0.001, offset = 6370000, unit = "m", invalid = 0, typical = 6377397.155);
    /// The target ellipsoid's semi-minor axis.
    pub DF169: unsigned(bits = 25, scale = 0.001, offset = 6350000, unit = "m", invalid = 0, typical = 6356078.963);
    /// The number of the projection's type; 0 is not known.
    pub DF170: unsigned(bits = 6);
    /// The latitude of the natural origin.
    pub DF171: signed(bits = 34, scale = 0.000000011, unit = "deg");
    /// The longitude of the natural origin.
    pub DF172: signed(bits = 35, scale = 0.000000011, unit = "deg");
    /// The scale at the natural origin.
    pub DF173: unsigned(bits = 30, scale = 0.00001, offset = 993000, unit = "ppm", typical = 999600);
    /// The false easting.
    pub DF174: unsigned(bits = 36, scale = 0.001, unit = "m", typical = 500000);
    /// The false northing.
    pub DF175: signed(bits = 35, scale = 0.001, unit = "m");
    /// The latitude of the false origin.
    pub DF176: signed(bits = 34, scale = 0.000000011, unit = "deg");
    /// The longitude of the false origin.
    pub DF177: signed(bits = 35, scale = 0.000000011, unit = "deg");
    /// The latitude of the first standard parallel.
    pub DF178: signed(bits = 34, scale = 0.000000011, unit = "deg");
    /// The latitude of the second standard parallel.
    pub DF179: signed(bits = 34, scale = 0.000000011, unit = "deg");
    /// The easting of the false origin.
    pub DF180: unsigned(bits = 36, scale = 0.001, unit = "m", typical = 500000);
    /// The northing of the false origin.
    pub DF181: signed(bits = 35, scale = 0.001, unit = "m");
    /// Whether the grid is rectified.
    pub DF182: unsigned(bits = 1);
    /// The latitude of the projection's centre.
    pub DF183: signed(bits = 34, scale = 0.000000011, unit = "deg");
    /// The longitude of the projection's centre.
    pub DF184: signed(bits = 35, scale = 0.000000011, unit = "deg");
    /// The azimuth of the initial line.
    pub DF185: unsigned(bits = 35, scale = 0.000000011, unit = "deg");
    /// The angle from the rectified to the skew grid, as a difference from that azimuth.
    pub DF186: signed(bits = 26, scale = 0.000000011, unit = "deg", typical = 0.1);
    /// The scale on the initial line.
    pub DF187: unsigned(bits = 30, scale = 0.00001, offset = 993000, unit = "ppm", typical = 999600);
    /// The easting of the projection's centre.
    pub DF188: unsigned(bits = 36, scale = 0.001, unit = "m", typical = 500000);
    /// The northing of the projection's centre.
    pub DF189: signed(bits = 35, scale = 0.001, unit = "m");
    /// Whether the horizontal shift applies.
    pub DF190: unsigned(bits = 1);
    /// Whether the vertical shift applies.
    pub DF191: unsigned(bits = 1);
    /// The latitude of the grid's origin.
    pub DF192: signed(bits = 21, scale = 0.5, unit = "arcsec");
    /// The longitude of the grid's origin.
    pub DF193: signed(bits = 22, scale = 0.5, unit = "arcsec");
    /// The grid's spacing north and south.
    pub DF194: unsigned(bits = 12, scale = 0.5, unit = "arcsec", invalid = 0);
    /// The grid's spacing east and west.
    pub DF195: unsigned(bits = 12, scale = 0.5, unit = "arcsec", invalid = 0);
    /// The mean offset in latitude.
    pub DF196: signed(bits = 8, scale = 0.001, unit = "arcsec");
    /// The mean offset in longitude.
    pub DF197: signed(bits = 8, scale = 0.001, unit = "arcsec");
    /// The mean offset in height.
    pub DF198: signed(bits = 15, scale = 0.01, unit = "m");
    /// The residual in latitude.
    pub DF199: signed(bits = 9, scale = 0.00003, unit = "arcsec", typical = 0.003);
    /// The residual in longitude.
    pub DF200: signed(bits = 9, scale = 0.00003, unit = "arcsec", typical = -0.0015);
    /// The residual in height.
    pub DF201: signed(bits = 9, scale = 0.001, unit = "m", typical = 0.02);
    /// The northing of the grid's origin.
    pub DF202: signed(bits = 25, scale = 10, unit = "m", typical = 5400000);
    /// The easting of the grid's origin.
    pub DF203: unsigned(bits = 26, scale = 10, unit = "m", typical = 500000);
    /// The grid's spacing north and south.
    pub DF204: unsigned(bits = 12, scale = 10, unit = "m", invalid = 0, typical = 2000);
    /// The grid's spacing east and west.
    pub DF205: unsigned(bits = 12, scale = 10, unit = "m", invalid = 0, typical = 3000);
    /// The mean offset northwards.
    pub DF206: signed(bits = 10, scale = 0.01, unit = "m", typical = 0.5);
    /// The mean offset eastwards.
    pub DF207: signed(bits = 10, scale = 0.01, unit = "m", typical = -0.25);
    /// The mean offset in height.
    pub DF208: signed(bits = 15, scale = 0.01, unit = "m");
    /// The residual northwards.
    pub DF209: signed(bits = 9, scale = 0.001, unit = "m", typical = 0.01);
    /// The residual eastwards.
    pub DF210: signed(bits = 9, scale = 0.001, unit = "m", typical = -0.03);
    /// The residual in height.
    pub DF211: signed(bits = 9, scale = 0.001, unit = "m", typical = 0.02);
    /// The horizontal interpolation: 0 bilinear, 1 biquadratic, 2 by splines.
    pub DF212: unsigned(bits = 2);
    /// The vertical interpolation, numbered alike.
    pub DF213: unsigned(bits = 2);
    /// The index of the horizontal quality; 0 is not known.
    pub DF214: unsigned(bits = 3);
    /// The index of the vertical quality; 0 is not known.
    pub DF215: unsigned(bits = 3);
    /// The index of the grid's horizontal quality; 0 is not known.
    pub DF216: unsigned(bits = 3);
    /// The index of the grid's vertical quality; 0 is not known.
    pub DF217: unsigned(bits = 3);
    /// The reference epoch, as a modified Julian day.
    pub DF547: unsigned(bits = 16, offset = 44244, unit = "d", typical = 58849);
    /// The translation at the reference epoch along X.
    pub DF548: signed(bits = 23, scale = 0.001, unit = "m");
    /// The translation at the reference epoch along Y.
    pub DF549: signed(bits = 23, scale = 0.001, unit = "m");
    /// The translation at the reference epoch along Z.
    pub DF550: signed(bits = 23, scale = 0.001, unit = "m");
    /// The rotation at the reference epoch about X.
    pub DF551: signed(bits = 32, scale = 0.00002, unit = "arcsec", typical = 1.5);
    /// The rotation at the reference epoch about Y.
    pub DF552: signed(bits = 32, scale = 0.00002, unit = "arcsec", typical = 1.5);
    /// The rotation at the reference epoch about Z.
    pub DF553: signed(bits = 32, scale = 0.00002, unit = "arcsec", typical = 1.5);
    /// The correction to the scale at the reference epoch.
    pub DF554: signed(bits = 25, scale = 0.00001, unit = "ppm");
    /// The rate of the translation along X.
    pub DF555: signed(bits = 17, scale = 0.00002, unit = "m/yr");
    /// The rate of the translation along Y.
    pub DF556: signed(bits = 17, scale = 0.00002, unit = "m/yr");
    /// The rate of the translation along Z.
    pub DF557: signed(bits = 17, scale = 0.00002, unit = "m/yr");
    /// The rate of the rotation about X.
    pub DF558: signed(bits = 17, scale = 0.0000004, unit = "arcsec/yr");
    /// The rate of the rotation about Y.
    pub DF559: signed(bits = 17, scale = 0.0000004, unit = "arcsec/yr");
    /// The rate of the rotation about Z.
    pub DF560: signed(bits = 17, scale = 0.0000004, unit = "arcsec/yr");
    /// The rate of the correction to the scale.
    pub DF561: signed(bits = 14, scale = 0.0000002, unit = "ppm/yr");
    /// The epoch of the coordinates.
    pub DF564: unsigned(bits = 16, scale = 0.01, offset = 1900, unit = "yr", invalid = 0, typical = 2020);
    /// Whether the system is fixed to a plate, not global.
    pub DF567: unsigned(bits = 1);
}
