//! The data fields of ephemerides.

crate::data_fields! {
    /// The GPS week, modulo 1024.
    pub DF076: unsigned(bits = 10);
    /// The index of the range accuracy.
    pub DF077: unsigned(bits = 4);
    /// The code on L2: 1 P, 2 C/A, 3 L2C.
    pub DF078: unsigned(bits = 2);
    /// The rate of inclination.
    pub DF079: signed(bits = 14, scale = 2^-43, unit = "semicircle/s");
    /// The clock's reference time.
    pub DF081: unsigned(bits = 16, scale = 16, unit = "s", typical = 216000);
    /// The clock's drift rate.
    pub DF082: signed(bits = 8, scale = 2^-55, unit = "s/s^2");
    /// The clock's drift.
    pub DF083: signed(bits = 16, scale = 2^-43, unit = "s/s");
    /// The clock's bias.
    pub DF084: signed(bits = 22, scale = 2^-31, unit = "s");
    /// The issue of the clock data.
    pub DF085: unsigned(bits = 10);
    /// The sine correction to the radius.
    pub DF086: signed(bits = 16, scale = 2^-5, unit = "m");
    /// The correction to the mean motion.
    pub DF087: signed(bits = 16, scale = 2^-43, unit = "semicircle/s");
    /// The mean anomaly.
    pub DF088: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The cosine correction to the argument of latitude.
    pub DF089: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The eccentricity.
    pub DF090: unsigned(bits = 32, scale = 2^-33, typical = 0.01);
    /// The sine correction to the argument of latitude.
    pub DF091: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The root of the semi-major axis.
    pub DF092: unsigned(bits = 32, scale = 2^-19, unit = "m^0.5", typical = 5153.6);
    /// The orbit's reference time.
    pub DF093: unsigned(bits = 16, scale = 16, unit = "s", typical = 216000);
    /// The cosine correction to the inclination.
    pub DF094: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The longitude of the ascending node.
    pub DF095: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The sine correction to the inclination.
    pub DF096: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The inclination.
    pub DF097: signed(bits = 32, scale = 2^-31, unit = "semicircle", typical = 0.31);
    /// The cosine correction to the radius.
    pub DF098: signed(bits = 16, scale = 2^-5, unit = "m");
    /// The argument of perigee.
    pub DF099: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The rate of right ascension.
    pub DF100: signed(bits = 24, scale = 2^-43, unit = "semicircle/s");
    /// The group delay.
    pub DF101: signed(bits = 8, scale = 2^-31, unit = "s");
    /// The health bits; 0 is healthy.
    pub DF102: unsigned(bits = 6);
    /// Whether the L2 P code carries no navigation data.
    pub DF103: unsigned(bits = 1);
    /// The almanac's health flag.
    pub DF104: unsigned(bits = 1);
    /// Whether that flag is given.
    pub DF105: unsigned(bits = 1);
    /// The index of the update interval.
    pub DF106: unsigned(bits = 2);
    /// The frame's start in the day: 5 bits of hours, 6 of minutes and 1 of half a minute.
    pub DF107: unsigned(bits = 12);
    /// The highest bit of the health word.
    pub DF108: unsigned(bits = 1);
    /// Whether tb is odd.
    pub DF109: unsigned(bits = 1);
    /// The reference time in the day.
    pub DF110: unsigned(bits = 7, scale = 15, unit = "min", typical = 795);
    /// The velocity along X.
    pub DF111: signed(bits = 24, sign_magnitude, scale = 2^-20, unit = "km/s");
    /// PZ-90 X.
    pub DF112: signed(bits = 27, sign_magnitude, scale = 2^-11, unit = "km");
    /// The acceleration along X.
    pub DF113: signed(bits = 5, sign_magnitude, scale = 2^-30, unit = "km/s^2");
    /// The velocity along Y.
    pub DF114: signed(bits = 24, sign_magnitude, scale = 2^-20, unit = "km/s");
    /// PZ-90 Y.
    pub DF115: signed(bits = 27, sign_magnitude, scale = 2^-11, unit = "km");
    /// The acceleration along Y.
    pub DF116: signed(bits = 5, sign_magnitude, scale = 2^-30, unit = "km/s^2");
    /// The velocity along Z.
    pub DF117: signed(bits = 24, sign_magnitude, scale = 2^-20, unit = "km/s");
    /// PZ-90 Z.
    pub DF118: signed(bits = 27, sign_magnitude, scale = 2^-11, unit = "km");
    /// The acceleration along Z.
    pub DF119: signed(bits = 5, sign_magnitude, scale = 2^-30, unit = "km/s^2");
    /// Whether the frame has five almanacs.
    pub DF120: unsigned(bits = 1);
    /// The relative frequency offset.
    pub DF121: signed(bits = 11, sign_magnitude, scale = 2^-40);
    /// Where the time corrections were computed.
    pub DF122: unsigned(bits = 2);
    /// The health flag of the third string.
    pub DF123: unsigned(bits = 1);
    /// The clock's correction.
    pub DF124: signed(bits = 22, sign_magnitude, scale = 2^-30, unit = "s");
    /// The delay of L2 against L1.
    pub DF125: signed(bits = 5, sign_magnitude, scale = 2^-30, unit = "s");
    /// The age of the data.
    pub DF126: unsigned(bits = 5, unit = "d");
    /// Whether the ephemeris was updated.
    pub DF127: unsigned(bits = 1);
    /// The index of the range accuracy.
    pub DF128: unsigned(bits = 4);
    /// The day in the four-year interval.
    pub DF129: unsigned(bits = 11);
    /// The satellite's type; 1 is GLONASS-M.
    pub DF130: unsigned(bits = 2);
    /// Whether the fields after this one are given.
    pub DF131: unsigned(bits = 1);
    /// The almanac's day in the four-year interval.
    pub DF132: unsigned(bits = 11);
    /// The correction from GLONASS time to UTC(SU).
    pub DF133: signed(bits = 32, sign_magnitude, scale = 2^-31, unit = "s");
    /// The four-year interval; 1 starts in 1996.
    pub DF134: unsigned(bits = 5);
    /// The correction to GPS time.
    pub DF135: signed(bits = 22, sign_magnitude, scale = 2^-30, unit = "s");
    /// The health flag of the fifth string.
    pub DF136: unsigned(bits = 1);
    /// Whether the fit interval is over four hours.
    pub DF137: unsigned(bits = 1);
    /// The Galileo satellite.
    pub DF252: unsigned(bits = 6);
    /// The index of the signal accuracy on E1 and E5b.
    pub DF286: unsigned(bits = 8);
    /// The health of E1-B; 0 is healthy.
    pub DF287: unsigned(bits = 2);
    /// Whether the data on E1-B come without guarantee.
    pub DF288: unsigned(bits = 1);
    /// The Galileo week.
    pub DF289: unsigned(bits = 12);
    /// The issue of the data.
    pub DF290: unsigned(bits = 10);
    /// The index of the signal accuracy on E1 and E5a.
    pub DF291: unsigned(bits = 8);
    /// The rate of inclination.
    pub DF292: signed(bits = 14, scale = 2^-43, unit = "semicircle/s");
    /// The clock's reference time.
    pub DF293: unsigned(bits = 14, scale = 60, unit = "s", typical = 216000);
    /// The clock's drift rate.
    pub DF294: signed(bits = 6, scale = 2^-59, unit = "s/s^2");
    /// The clock's drift.
    pub DF295: signed(bits = 21, scale = 2^-46, unit = "s/s");
    /// The clock's bias.
    pub DF296: signed(bits = 31, scale = 2^-34, unit = "s");
    /// The sine correction to the radius.
    pub DF297: signed(bits = 16, scale = 2^-5, unit = "m");
    /// The correction to the mean motion.
    pub DF298: signed(bits = 16, scale = 2^-43, unit = "semicircle/s");
    /// The mean anomaly.
    pub DF299: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The cosine correction to the argument of latitude.
    pub DF300: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The eccentricity.
    pub DF301: unsigned(bits = 32, scale = 2^-33, typical = 0.01);
    /// The sine correction to the argument of latitude.
    pub DF302: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The root of the semi-major axis.
    pub DF303: unsigned(bits = 32, scale = 2^-19, unit = "m^0.5", typical = 5153.6);
    /// The orbit's reference time.
    pub DF304: unsigned(bits = 14, scale = 60, unit = "s", typical = 216000);
    /// The cosine correction to the inclination.
    pub DF305: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The longitude of the ascending node.
    pub DF306: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The sine correction to the inclination.
    pub DF307: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The inclination.
    pub DF308: signed(bits = 32, scale = 2^-31, unit = "semicircle", typical = 0.31);
    /// The cosine correction to the radius.
    pub DF309: signed(bits = 16, scale = 2^-5, unit = "m");
    /// The argument of perigee.
    pub DF310: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The rate of right ascension.
    pub DF311: signed(bits = 24, scale = 2^-43, unit = "semicircle/s");
    /// The group delay between E1 and E5a.
    pub DF312: signed(bits = 10, scale = 2^-32, unit = "s");
    /// The group delay between E1 and E5b.
    pub DF313: signed(bits = 10, scale = 2^-32, unit = "s");
    /// The health of E5a; 0 is healthy.
    pub DF314: unsigned(bits = 2);
    /// Whether the data on E5a come without guarantee.
    pub DF315: unsigned(bits = 1);
    /// The health of E5b; 0 is healthy.
    pub DF316: unsigned(bits = 2);
    /// Whether the data on E5b come without guarantee.
    pub DF317: unsigned(bits = 1);
    /// The QZSS satellite; 1 is PRN 193.
    pub DF429: unsigned(bits = 4);
    /// The clock's reference time.
    pub DF430: unsigned(bits = 16, scale = 16, unit = "s", typical = 216000);
    /// The clock's drift rate.
    pub DF431: signed(bits = 8, scale = 2^-55, unit = "s/s^2");
    /// The clock's drift.
    pub DF432: signed(bits = 16, scale = 2^-43, unit = "s/s");
    /// The clock's bias.
    pub DF433: signed(bits = 22, scale = 2^-31, unit = "s");
    /// The issue of the orbit data.
    pub DF434: unsigned(bits = 8);
    /// The sine correction to the radius.
    pub DF435: signed(bits = 16, scale = 2^-5, unit = "m");
    /// The correction to the mean motion.
    pub DF436: signed(bits = 16, scale = 2^-43, unit = "semicircle/s");
    /// The mean anomaly.
    pub DF437: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The cosine correction to the argument of latitude.
    pub DF438: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The eccentricity.
    pub DF439: unsigned(bits = 32, scale = 2^-33, typical = 0.01);
    /// The sine correction to the argument of latitude.
    pub DF440: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The root of the semi-major axis.
    pub DF441: unsigned(bits = 32, scale = 2^-19, unit = "m^0.5", typical = 5153.6);
    /// The orbit's reference time.
    pub DF442: unsigned(bits = 16, scale = 16, unit = "s", typical = 216000);
    /// The cosine correction to the inclination.
    pub DF443: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The longitude of the ascending node.
    pub DF444: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The sine correction to the inclination.
    pub DF445: signed(bits = 16, scale = 2^-29, unit = "rad");
    /// The inclination.
    pub DF446: signed(bits = 32, scale = 2^-31, unit = "semicircle", typical = 0.31);
    /// The cosine correction to the radius.
    pub DF447: signed(bits = 16, scale = 2^-5, unit = "m");
    /// The argument of perigee.
    pub DF448: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The rate of right ascension.
    pub DF449: signed(bits = 24, scale = 2^-43, unit = "semicircle/s");
    /// The rate of inclination.
    pub DF450: signed(bits = 14, scale = 2^-43, unit = "semicircle/s");
    /// The code on L2.
    pub DF451: unsigned(bits = 2);
    /// The GPS week, modulo 1024.
    pub DF452: unsigned(bits = 10);
    /// The index of the range accuracy.
    pub DF453: unsigned(bits = 4);
    /// The health bits; 0 is healthy.
    pub DF454: unsigned(bits = 6);
    /// The group delay.
    pub DF455: signed(bits = 8, scale = 2^-31, unit = "s");
    /// The issue of the clock data.
    pub DF456: unsigned(bits = 10);
    /// Whether the fit interval is over two hours.
    pub DF457: unsigned(bits = 1);
    /// The BeiDou satellite.
    pub DF488: unsigned(bits = 6);
    /// The BeiDou week.
    pub DF489: unsigned(bits = 13);
    /// The index of the range accuracy.
    pub DF490: unsigned(bits = 4);
    /// The rate of inclination.
    pub DF491: signed(bits = 14, scale = 2^-43, unit = "semicircle/s");
    /// The age of the orbit data.
    pub DF492: unsigned(bits = 5);
    /// The clock's reference time.
    pub DF493: unsigned(bits = 17, scale = 8, unit = "s", typical = 216000);
    /// The clock's drift rate.
    pub DF494: signed(bits = 11, scale = 2^-66, unit = "s/s^2");
    /// The clock's drift.
    pub DF495: signed(bits = 22, scale = 2^-50, unit = "s/s");
    /// The clock's bias.
    pub DF496: signed(bits = 24, scale = 2^-33, unit = "s");
    /// The age of the clock data.
    pub DF497: unsigned(bits = 5);
    /// The sine correction to the radius.
    pub DF498: signed(bits = 18, scale = 2^-6, unit = "m");
    /// The correction to the mean motion.
    pub DF499: signed(bits = 16, scale = 2^-43, unit = "semicircle/s");
    /// The mean anomaly.
    pub DF500: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The cosine correction to the argument of latitude.
    pub DF501: signed(bits = 18, scale = 2^-31, unit = "rad");
    /// The eccentricity.
    pub DF502: unsigned(bits = 32, scale = 2^-33, typical = 0.01);
    /// The sine correction to the argument of latitude.
    pub DF503: signed(bits = 18, scale = 2^-31, unit = "rad");
    /// The root of the semi-major axis.
    pub DF504: unsigned(bits = 32, scale = 2^-19, unit = "m^0.5", typical = 5153.6);
    /// The orbit's reference time.
    pub DF505: unsigned(bits = 17, scale = 8, unit = "s", typical = 216000);
    /// The cosine correction to the inclination.
    pub DF506: signed(bits = 18, scale = 2^-31, unit = "rad");
    /// The longitude of the ascending node.
    pub DF507: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The sine correction to the inclination.
    pub DF508: signed(bits = 18, scale = 2^-31, unit = "rad");
    /// The inclination.
    pub DF509: signed(bits = 32, scale = 2^-31, unit = "semicircle", typical = 0.31);
    /// The cosine correction to the radius.
    pub DF510: signed(bits = 18, scale = 2^-6, unit = "m");
    /// The argument of perigee.
    pub DF511: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The rate of right ascension.
    pub DF512: signed(bits = 24, scale = 2^-43, unit = "semicircle/s");
    /// The group delay of B1I.
    pub DF513: signed(bits = 10, scale = 1e-10, unit = "s");
    /// The group delay of B2I.
    pub DF514: signed(bits = 10, scale = 1e-10, unit = "s");
    /// Whether the satellite is unhealthy.
    pub DF515: unsigned(bits = 1);
    /// The NavIC satellite.
    pub DF516: unsigned(bits = 6);
    /// The NavIC week.
    pub DF517: unsigned(bits = 10);
    /// The clock's bias.
    pub DF518: signed(bits = 22, scale = 2^-31, unit = "s");
    /// The clock's drift.
    pub DF519: signed(bits = 16, scale = 2^-43, unit = "s/s");
    /// The clock's drift rate.
    pub DF520: signed(bits = 8, scale = 2^-55, unit = "s/s^2");
    /// The index of the range accuracy.
    pub DF521: unsigned(bits = 4);
    /// The clock's reference time.
    pub DF522: unsigned(bits = 16, scale = 16, unit = "s", typical = 216000);
    /// The group delay.
    pub DF523: signed(bits = 8, scale = 2^-31, unit = "s");
    /// The correction to the mean motion.
    pub DF524: signed(bits = 22, scale = 2^-41, unit = "semicircle/s");
    /// The issue of the orbit and clock data.
    pub DF525: unsigned(bits = 8);
    /// Whether the L5 signal is unhealthy.
    pub DF527: unsigned(bits = 1);
    /// Whether the S signal is unhealthy.
    pub DF528: unsigned(bits = 1);
    /// The cosine correction to the argument of latitude.
    pub DF529: signed(bits = 15, scale = 2^-28, unit = "rad");
    /// The sine correction to the argument of latitude.
    pub DF530: signed(bits = 15, scale = 2^-28, unit = "rad");
    /// The cosine correction to the inclination.
    pub DF531: signed(bits = 15, scale = 2^-28, unit = "rad");
    /// The sine correction to the inclination.
    pub DF532: signed(bits = 15, scale = 2^-28, unit = "rad");
    /// The cosine correction to the radius.
    pub DF533: signed(bits = 15, scale = 2^-4, unit = "m");
    /// The sine correction to the radius.
    pub DF534: signed(bits = 15, scale = 2^-4, unit = "m");
    /// The rate of inclination.
    pub DF535: signed(bits = 14, scale = 2^-43, unit = "semicircle/s");
    /// The mean anomaly.
    pub DF536: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The orbit's reference time.
    pub DF537: unsigned(bits = 16, scale = 16, unit = "s", typical = 216000);
    /// The eccentricity.
    pub DF538: unsigned(bits = 32, scale = 2^-33, typical = 0.01);
    /// The root of the semi-major axis.
    pub DF539: unsigned(bits = 32, scale = 2^-19, unit = "m^0.5", typical = 5153.6);
    /// The longitude of the ascending node.
    pub DF540: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The argument of perigee.
    pub DF541: signed(bits = 32, scale = 2^-31, unit = "semicircle");
    /// The rate of right ascension.
    pub DF542: signed(bits = 22, scale = 2^-41, unit = "semicircle/s");
    /// The inclination.
    pub DF543: signed(bits = 32, scale = 2^-31, unit = "semicircle", typical = 0.31);
}
