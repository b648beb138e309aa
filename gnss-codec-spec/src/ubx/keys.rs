//! The keys of the settings of generation 9 and later, for [`CfgValSet`](super::CfgValSet) and
//! [`CfgValGetPoll`](super::CfgValGetPoll).
//!
//! Each is named as u-blox names it, without `CFG-`, and in lower case in JSON and on the command line. Values are not
//! scaled: they are in the unit that the key's description gives. No receiver has every key, and one that is sent a key
//! which it lacks refuses the whole message. For a key that is not here, use [`SettingKey::new`].

use super::{DynamicModel, FixMode, PositionKind, TimeGrid, TimeMode, UtcStandard};
use crate::{Setting, SettingKey};

/// Declares each key and the table of all. A message has five keys in a row, for I²C, UART1, UART2, USB and SPI.
macro_rules! keys {
    (
        settings { $($name:ident: $type:ty = $key:expr, $doc:expr;)* }
        output { $($message:literal = $first:literal: $i2c:ident $uart1:ident $uart2:ident $usb:ident $spi:ident;)* }
    ) => {
        keys! {
            $($name: $type = $key, $doc;)*
            $(
                $i2c: u8 = $first, output_doc!($message, "I²C");
                $uart1: u8 = $first + 1, output_doc!($message, "UART1");
                $uart2: u8 = $first + 2, output_doc!($message, "UART2");
                $usb: u8 = $first + 3, output_doc!($message, "USB");
                $spi: u8 = $first + 4, output_doc!($message, "SPI");
            )*
        }
    };
    ($($name:ident: $type:ty = $key:expr, $doc:expr;)*) => {
        $(
            #[doc = $doc]
            pub const $name: SettingKey<$type> = SettingKey::new($key);
        )*

        /// Every key of this module, with its name and its description.
        pub static ALL: &[Setting] = &[$($name.named(crate::__private::lower_case!($name), $doc)),*];
    };
}

macro_rules! output_doc {
    ($message:literal, $port:literal) => {
        concat!($port, " sends ", $message, " at every so many solutions, and never with 0.")
    };
}

keys! {
    settings {
        // UART1
        UART1_ENABLED: bool = 0x1052_0005, "Whether UART1 is on.";
        UART1_BAUDRATE: u32 = 0x4052_0001, "The speed of UART1, in bit/s.";
        UART1_STOPBITS: u8 = 0x2052_0002, "The stop bits of UART1: 0 half, 1 one, 2 one and a half, 3 two.";
        UART1_DATABITS: u8 = 0x2052_0003, "The data bits of UART1: 0 eight, 1 seven.";
        UART1_PARITY: u8 = 0x2052_0004, "The parity of UART1: 0 none, 1 odd, 2 even.";
        UART1INPROT_UBX: bool = 0x1073_0001, "Whether UART1 takes UBX.";
        UART1INPROT_NMEA: bool = 0x1073_0002, "Whether UART1 takes NMEA.";
        UART1INPROT_RTCM3X: bool = 0x1073_0004, "Whether UART1 takes RTCM 3.";
        UART1INPROT_SPARTN: bool = 0x1073_0005, "Whether UART1 takes SPARTN.";
        UART1OUTPROT_UBX: bool = 0x1074_0001, "Whether UART1 sends UBX.";
        UART1OUTPROT_NMEA: bool = 0x1074_0002, "Whether UART1 sends NMEA.";
        UART1OUTPROT_RTCM3X: bool = 0x1074_0004, "Whether UART1 sends RTCM 3.";

        // UART2
        UART2_ENABLED: bool = 0x1053_0005, "Whether UART2 is on.";
        UART2_BAUDRATE: u32 = 0x4053_0001, "The speed of UART2, in bit/s.";
        UART2_STOPBITS: u8 = 0x2053_0002, "The stop bits of UART2: 0 half, 1 one, 2 one and a half, 3 two.";
        UART2_DATABITS: u8 = 0x2053_0003, "The data bits of UART2: 0 eight, 1 seven.";
        UART2_PARITY: u8 = 0x2053_0004, "The parity of UART2: 0 none, 1 odd, 2 even.";
        UART2INPROT_UBX: bool = 0x1075_0001, "Whether UART2 takes UBX.";
        UART2INPROT_NMEA: bool = 0x1075_0002, "Whether UART2 takes NMEA.";
        UART2INPROT_RTCM3X: bool = 0x1075_0004, "Whether UART2 takes RTCM 3.";
        UART2INPROT_SPARTN: bool = 0x1075_0005, "Whether UART2 takes SPARTN.";
        UART2OUTPROT_UBX: bool = 0x1076_0001, "Whether UART2 sends UBX.";
        UART2OUTPROT_NMEA: bool = 0x1076_0002, "Whether UART2 sends NMEA.";
        UART2OUTPROT_RTCM3X: bool = 0x1076_0004, "Whether UART2 sends RTCM 3.";

        // USB
        USB_ENABLED: bool = 0x1065_0001, "Whether USB is on.";
        USBINPROT_UBX: bool = 0x1077_0001, "Whether USB takes UBX.";
        USBINPROT_NMEA: bool = 0x1077_0002, "Whether USB takes NMEA.";
        USBINPROT_RTCM3X: bool = 0x1077_0004, "Whether USB takes RTCM 3.";
        USBINPROT_SPARTN: bool = 0x1077_0005, "Whether USB takes SPARTN.";
        USBOUTPROT_UBX: bool = 0x1078_0001, "Whether USB sends UBX.";
        USBOUTPROT_NMEA: bool = 0x1078_0002, "Whether USB sends NMEA.";
        USBOUTPROT_RTCM3X: bool = 0x1078_0004, "Whether USB sends RTCM 3.";

        // I²C
        I2C_ENABLED: bool = 0x1051_0003, "Whether I²C is on.";
        I2C_ADDRESS: u8 = 0x2051_0001, "The address on I²C, shifted left by one bit.";
        I2C_EXTENDEDTIMEOUT: bool = 0x1051_0002, "Whether I²C keeps output that nobody reads for 1.5 seconds.";
        I2CINPROT_UBX: bool = 0x1071_0001, "Whether I²C takes UBX.";
        I2CINPROT_NMEA: bool = 0x1071_0002, "Whether I²C takes NMEA.";
        I2CINPROT_RTCM3X: bool = 0x1071_0004, "Whether I²C takes RTCM 3.";
        I2CINPROT_SPARTN: bool = 0x1071_0005, "Whether I²C takes SPARTN.";
        I2COUTPROT_UBX: bool = 0x1072_0001, "Whether I²C sends UBX.";
        I2COUTPROT_NMEA: bool = 0x1072_0002, "Whether I²C sends NMEA.";
        I2COUTPROT_RTCM3X: bool = 0x1072_0004, "Whether I²C sends RTCM 3.";

        // SPI
        SPI_ENABLED: bool = 0x1064_0006, "Whether SPI is on.";
        SPI_MAXFF: u8 = 0x2064_0001, "The bytes of 0xFF after which SPI stops reading, or 0 for no limit.";
        SPI_CPOLARITY: bool = 0x1064_0002, "Whether the clock of SPI is high when idle.";
        SPI_CPHASE: bool = 0x1064_0003, "Whether SPI takes data at the second edge of its clock.";
        SPI_EXTENDEDTIMEOUT: bool = 0x1064_0005, "Whether SPI keeps output that nobody reads for 1.5 seconds.";
        SPIINPROT_UBX: bool = 0x1079_0001, "Whether SPI takes UBX.";
        SPIINPROT_NMEA: bool = 0x1079_0002, "Whether SPI takes NMEA.";
        SPIINPROT_RTCM3X: bool = 0x1079_0004, "Whether SPI takes RTCM 3.";
        SPIINPROT_SPARTN: bool = 0x1079_0005, "Whether SPI takes SPARTN.";
        SPIOUTPROT_UBX: bool = 0x107A_0001, "Whether SPI sends UBX.";
        SPIOUTPROT_NMEA: bool = 0x107A_0002, "Whether SPI sends NMEA.";
        SPIOUTPROT_RTCM3X: bool = 0x107A_0004, "Whether SPI sends RTCM 3.";

        // The rate
        RATE_MEAS: u16 = 0x3021_0001, "The time between measurements, in milliseconds.";
        RATE_NAV: u16 = 0x3021_0002, "The measurements for each solution.";
        RATE_TIMEREF: TimeGrid = 0x2021_0003, "The time that measurements are aligned to.";

        // Signals
        SIGNAL_GPS_ENA: bool = 0x1031_001F, "Whether GPS is used.";
        SIGNAL_GPS_L1CA_ENA: bool = 0x1031_0001, "Whether GPS L1 C/A is used.";
        SIGNAL_GPS_L2C_ENA: bool = 0x1031_0003, "Whether GPS L2C is used.";
        SIGNAL_GPS_L5_ENA: bool = 0x1031_0004, "Whether GPS L5 is used.";
        SIGNAL_SBAS_ENA: bool = 0x1031_0020, "Whether SBAS is used.";
        SIGNAL_SBAS_L1CA_ENA: bool = 0x1031_0005, "Whether SBAS L1 C/A is used.";
        SIGNAL_GAL_ENA: bool = 0x1031_0021, "Whether Galileo is used.";
        SIGNAL_GAL_E1_ENA: bool = 0x1031_0007, "Whether Galileo E1 is used.";
        SIGNAL_GAL_E5A_ENA: bool = 0x1031_0009, "Whether Galileo E5a is used.";
        SIGNAL_GAL_E5B_ENA: bool = 0x1031_000A, "Whether Galileo E5b is used.";
        SIGNAL_GAL_E6_ENA: bool = 0x1031_000B, "Whether Galileo E6 is used.";
        SIGNAL_BDS_ENA: bool = 0x1031_0022, "Whether BeiDou is used.";
        SIGNAL_BDS_B1_ENA: bool = 0x1031_000D, "Whether BeiDou B1I is used.";
        SIGNAL_BDS_B1C_ENA: bool = 0x1031_000F, "Whether BeiDou B1C is used.";
        SIGNAL_BDS_B2_ENA: bool = 0x1031_000E, "Whether BeiDou B2I is used.";
        SIGNAL_BDS_B2A_ENA: bool = 0x1031_0028, "Whether BeiDou B2a is used.";
        SIGNAL_BDS_B3_ENA: bool = 0x1031_0010, "Whether BeiDou B3I is used.";
        SIGNAL_QZSS_ENA: bool = 0x1031_0024, "Whether QZSS is used.";
        SIGNAL_QZSS_L1CA_ENA: bool = 0x1031_0012, "Whether QZSS L1 C/A is used.";
        SIGNAL_QZSS_L1S_ENA: bool = 0x1031_0014, "Whether QZSS L1S is used.";
        SIGNAL_QZSS_L2C_ENA: bool = 0x1031_0015, "Whether QZSS L2C is used.";
        SIGNAL_QZSS_L5_ENA: bool = 0x1031_0017, "Whether QZSS L5 is used.";
        SIGNAL_GLO_ENA: bool = 0x1031_0025, "Whether GLONASS is used.";
        SIGNAL_GLO_L1_ENA: bool = 0x1031_0018, "Whether GLONASS L1 is used.";
        SIGNAL_GLO_L2_ENA: bool = 0x1031_001A, "Whether GLONASS L2 is used.";
        SIGNAL_NAVIC_ENA: bool = 0x1031_0026, "Whether NavIC is used.";
        SIGNAL_NAVIC_L5_ENA: bool = 0x1031_001D, "Whether NavIC L5 is used.";

        // Navigation
        NAVSPG_FIXMODE: FixMode = 0x2011_0011, "The kinds of fix to make.";
        NAVSPG_INIFIX3D: bool = 0x1011_0013, "Whether the first fix must be 3D.";
        NAVSPG_WKNROLLOVER: u16 = 0x3011_0017, "The earliest GPS week that it can be.";
        NAVSPG_UTCSTANDARD: UtcStandard = 0x2011_001C, "Whose UTC to give. With 0 the receiver chooses.";
        NAVSPG_DYNMODEL: DynamicModel = 0x2011_0021, "How the receiver is expected to move.";
        NAVSPG_ACKAIDING: bool = 0x1011_0025, "Whether MGA messages are acknowledged.";
        NAVSPG_USE_USRDAT: bool = 0x1011_0061, "Whether positions are in the user's datum.";
        NAVSPG_USRDAT_MAJA: f64 = 0x5011_0062, "The semi-major axis of the user's datum, in metres.";
        NAVSPG_USRDAT_FLAT: f64 = 0x5011_0063, "The inverse flattening of the user's datum.";
        NAVSPG_USRDAT_DX: f32 = 0x4011_0064, "The shift of the user's datum along X, in metres.";
        NAVSPG_USRDAT_DY: f32 = 0x4011_0065, "The shift of the user's datum along Y, in metres.";
        NAVSPG_USRDAT_DZ: f32 = 0x4011_0066, "The shift of the user's datum along Z, in metres.";
        NAVSPG_USRDAT_ROTX: f32 = 0x4011_0067, "The rotation of the user's datum about X, in arcseconds.";
        NAVSPG_USRDAT_ROTY: f32 = 0x4011_0068, "The rotation of the user's datum about Y, in arcseconds.";
        NAVSPG_USRDAT_ROTZ: f32 = 0x4011_0069, "The rotation of the user's datum about Z, in arcseconds.";
        NAVSPG_USRDAT_SCALE: f32 = 0x4011_006A, "The change of scale of the user's datum, in ppm.";
        NAVSPG_INFIL_MINSVS: u8 = 0x2011_00A1, "The fewest satellites to navigate with.";
        NAVSPG_INFIL_MAXSVS: u8 = 0x2011_00A2, "The most satellites to navigate with.";
        NAVSPG_INFIL_MINCNO: u8 = 0x2011_00A3, "The weakest signal to use, in dB-Hz.";
        NAVSPG_INFIL_MINELEV: i8 = 0x2011_00A4, "The least elevation of a satellite to use, in degrees.";
        NAVSPG_INFIL_NCNOTHRS: u8 = 0x2011_00AA, "The strong signals that are needed before a fix is tried.";
        NAVSPG_INFIL_CNOTHRS: u8 = 0x2011_00AB, "The strength that counts as strong for that, in dB-Hz.";
        NAVSPG_OUTFIL_PDOP: u16 = 0x3011_00B1, "The greatest PDOP of a valid fix, in tenths.";
        NAVSPG_OUTFIL_TDOP: u16 = 0x3011_00B2, "The greatest TDOP of a valid fix, in tenths.";
        NAVSPG_OUTFIL_PACC: u16 = 0x3011_00B3, "The greatest position error of a valid fix, in metres.";
        NAVSPG_OUTFIL_TACC: u16 = 0x3011_00B4, "The greatest time error of a valid fix, in metres.";
        NAVSPG_OUTFIL_FACC: u16 = 0x3011_00B5, "The greatest frequency error of a valid fix, in cm/s.";
        NAVSPG_CONSTR_ALT: i32 = 0x4011_00C1, "The height above mean sea level of a 2D fix, in cm.";
        NAVSPG_CONSTR_ALTVAR: u32 = 0x4011_00C2, "The variance of that height, in cm².";
        NAVSPG_CONSTR_DGNSSTO: u8 = 0x2011_00C4, "How long corrections are used for, in seconds.";
        NAVHPG_DGNSSMODE: u8 = 0x2014_0011, "How far RTK resolves ambiguities: 2 float, 3 fixed.";

        // The time mode
        TMODE_MODE: TimeMode = 0x2003_0001, "Where a base station takes its position from.";
        TMODE_POS_TYPE: PositionKind = 0x2003_0002, "The coordinates that the position is given in.";
        TMODE_ECEF_X: i32 = 0x4003_0003, "The given ECEF X, in cm.";
        TMODE_ECEF_Y: i32 = 0x4003_0004, "The given ECEF Y, in cm.";
        TMODE_ECEF_Z: i32 = 0x4003_0005, "The given ECEF Z, in cm.";
        TMODE_ECEF_X_HP: i8 = 0x2003_0006, "What to add to that X, in 0.1 mm.";
        TMODE_ECEF_Y_HP: i8 = 0x2003_0007, "What to add to that Y, in 0.1 mm.";
        TMODE_ECEF_Z_HP: i8 = 0x2003_0008, "What to add to that Z, in 0.1 mm.";
        TMODE_LAT: i32 = 0x4003_0009, "The given latitude, in 1e-7 degrees.";
        TMODE_LON: i32 = 0x4003_000A, "The given longitude, in 1e-7 degrees.";
        TMODE_HEIGHT: i32 = 0x4003_000B, "The given height above the ellipsoid, in cm.";
        TMODE_LAT_HP: i8 = 0x2003_000C, "What to add to that latitude, in 1e-9 degrees.";
        TMODE_LON_HP: i8 = 0x2003_000D, "What to add to that longitude, in 1e-9 degrees.";
        TMODE_HEIGHT_HP: i8 = 0x2003_000E, "What to add to that height, in 0.1 mm.";
        TMODE_FIXED_POS_ACC: u32 = 0x4003_000F, "The error of the given position, in 0.1 mm.";
        TMODE_SVIN_MIN_DUR: u32 = 0x4003_0010, "The least time that a survey takes, in seconds.";
        TMODE_SVIN_ACC_LIMIT: u32 = 0x4003_0011, "The estimated error at which a survey may end, in 0.1 mm.";

        // The time pulses
        TP_PULSE_DEF: u8 = 0x2005_0023, "What the pulses are given by: 0 a period, 1 a frequency.";
        TP_PULSE_LENGTH_DEF: u8 = 0x2005_0030, "What their width is given by: 0 a duty cycle, 1 a length.";
        TP_ANT_CABLEDELAY: i16 = 0x3005_0001, "The delay of the antenna's cable, in nanoseconds.";
        TP_TP1_ENA: bool = 0x1005_0007, "Whether pulse 1 is on.";
        TP_PERIOD_TP1: u32 = 0x4005_0002, "The period of pulse 1, in microseconds.";
        TP_PERIOD_LOCK_TP1: u32 = 0x4005_0003, "The period of pulse 1 when locked, in microseconds.";
        TP_FREQ_TP1: u32 = 0x4005_0024, "The frequency of pulse 1, in Hz.";
        TP_FREQ_LOCK_TP1: u32 = 0x4005_0025, "The frequency of pulse 1 when locked, in Hz.";
        TP_LEN_TP1: u32 = 0x4005_0004, "The length of pulse 1, in microseconds.";
        TP_LEN_LOCK_TP1: u32 = 0x4005_0005, "The length of pulse 1 when locked, in microseconds.";
        TP_DUTY_TP1: f64 = 0x5005_002A, "The duty cycle of pulse 1, in percent.";
        TP_DUTY_LOCK_TP1: f64 = 0x5005_002B, "The duty cycle of pulse 1 when locked, in percent.";
        TP_USER_DELAY_TP1: i32 = 0x4005_0006, "A further delay of pulse 1, in nanoseconds.";
        TP_SYNC_GNSS_TP1: bool = 0x1005_0008, "Whether pulse 1 locks to the time of the satellites.";
        TP_USE_LOCKED_TP1: bool = 0x1005_0009, "Whether pulse 1 takes its other values when locked.";
        TP_ALIGN_TO_TOW_TP1: bool = 0x1005_000A, "Whether pulse 1 is aligned to the start of a second.";
        TP_POL_TP1: bool = 0x1005_000B, "Whether the rising edge of pulse 1 marks the time.";
        TP_TIMEGRID_TP1: TimeGrid = 0x2005_000C, "The time that pulse 1 is aligned to.";
        TP_TP2_ENA: bool = 0x1005_0012, "Whether pulse 2 is on.";
        TP_PERIOD_TP2: u32 = 0x4005_000D, "The period of pulse 2, in microseconds.";
        TP_PERIOD_LOCK_TP2: u32 = 0x4005_000E, "The period of pulse 2 when locked, in microseconds.";
        TP_FREQ_TP2: u32 = 0x4005_0026, "The frequency of pulse 2, in Hz.";
        TP_FREQ_LOCK_TP2: u32 = 0x4005_0027, "The frequency of pulse 2 when locked, in Hz.";
        TP_LEN_TP2: u32 = 0x4005_000F, "The length of pulse 2, in microseconds.";
        TP_LEN_LOCK_TP2: u32 = 0x4005_0010, "The length of pulse 2 when locked, in microseconds.";
        TP_DUTY_TP2: f64 = 0x5005_002C, "The duty cycle of pulse 2, in percent.";
        TP_DUTY_LOCK_TP2: f64 = 0x5005_002D, "The duty cycle of pulse 2 when locked, in percent.";
        TP_USER_DELAY_TP2: i32 = 0x4005_0011, "A further delay of pulse 2, in nanoseconds.";
        TP_SYNC_GNSS_TP2: bool = 0x1005_0013, "Whether pulse 2 locks to the time of the satellites.";
        TP_USE_LOCKED_TP2: bool = 0x1005_0014, "Whether pulse 2 takes its other values when locked.";
        TP_ALIGN_TO_TOW_TP2: bool = 0x1005_0015, "Whether pulse 2 is aligned to the start of a second.";
        TP_POL_TP2: bool = 0x1005_0016, "Whether the rising edge of pulse 2 marks the time.";
        TP_TIMEGRID_TP2: TimeGrid = 0x2005_0017, "The time that pulse 2 is aligned to.";
    }
    output {
        "DTM" = 0x2091_00A6: MSGOUT_NMEA_ID_DTM_I2C MSGOUT_NMEA_ID_DTM_UART1 MSGOUT_NMEA_ID_DTM_UART2
            MSGOUT_NMEA_ID_DTM_USB MSGOUT_NMEA_ID_DTM_SPI;
        "GBS" = 0x2091_00DD: MSGOUT_NMEA_ID_GBS_I2C MSGOUT_NMEA_ID_GBS_UART1 MSGOUT_NMEA_ID_GBS_UART2
            MSGOUT_NMEA_ID_GBS_USB MSGOUT_NMEA_ID_GBS_SPI;
        "GGA" = 0x2091_00BA: MSGOUT_NMEA_ID_GGA_I2C MSGOUT_NMEA_ID_GGA_UART1 MSGOUT_NMEA_ID_GGA_UART2
            MSGOUT_NMEA_ID_GGA_USB MSGOUT_NMEA_ID_GGA_SPI;
        "GLL" = 0x2091_00C9: MSGOUT_NMEA_ID_GLL_I2C MSGOUT_NMEA_ID_GLL_UART1 MSGOUT_NMEA_ID_GLL_UART2
            MSGOUT_NMEA_ID_GLL_USB MSGOUT_NMEA_ID_GLL_SPI;
        "GNS" = 0x2091_00B5: MSGOUT_NMEA_ID_GNS_I2C MSGOUT_NMEA_ID_GNS_UART1 MSGOUT_NMEA_ID_GNS_UART2
            MSGOUT_NMEA_ID_GNS_USB MSGOUT_NMEA_ID_GNS_SPI;
        "GRS" = 0x2091_00CE: MSGOUT_NMEA_ID_GRS_I2C MSGOUT_NMEA_ID_GRS_UART1 MSGOUT_NMEA_ID_GRS_UART2
            MSGOUT_NMEA_ID_GRS_USB MSGOUT_NMEA_ID_GRS_SPI;
        "GSA" = 0x2091_00BF: MSGOUT_NMEA_ID_GSA_I2C MSGOUT_NMEA_ID_GSA_UART1 MSGOUT_NMEA_ID_GSA_UART2
            MSGOUT_NMEA_ID_GSA_USB MSGOUT_NMEA_ID_GSA_SPI;
        "GST" = 0x2091_00D3: MSGOUT_NMEA_ID_GST_I2C MSGOUT_NMEA_ID_GST_UART1 MSGOUT_NMEA_ID_GST_UART2
            MSGOUT_NMEA_ID_GST_USB MSGOUT_NMEA_ID_GST_SPI;
        "GSV" = 0x2091_00C4: MSGOUT_NMEA_ID_GSV_I2C MSGOUT_NMEA_ID_GSV_UART1 MSGOUT_NMEA_ID_GSV_UART2
            MSGOUT_NMEA_ID_GSV_USB MSGOUT_NMEA_ID_GSV_SPI;
        "RMC" = 0x2091_00AB: MSGOUT_NMEA_ID_RMC_I2C MSGOUT_NMEA_ID_RMC_UART1 MSGOUT_NMEA_ID_RMC_UART2
            MSGOUT_NMEA_ID_RMC_USB MSGOUT_NMEA_ID_RMC_SPI;
        "VTG" = 0x2091_00B0: MSGOUT_NMEA_ID_VTG_I2C MSGOUT_NMEA_ID_VTG_UART1 MSGOUT_NMEA_ID_VTG_UART2
            MSGOUT_NMEA_ID_VTG_USB MSGOUT_NMEA_ID_VTG_SPI;
        "ZDA" = 0x2091_00D8: MSGOUT_NMEA_ID_ZDA_I2C MSGOUT_NMEA_ID_ZDA_UART1 MSGOUT_NMEA_ID_ZDA_UART2
            MSGOUT_NMEA_ID_ZDA_USB MSGOUT_NMEA_ID_ZDA_SPI;
        "RTCM 1005" = 0x2091_02BD: MSGOUT_RTCM_3X_TYPE1005_I2C MSGOUT_RTCM_3X_TYPE1005_UART1
            MSGOUT_RTCM_3X_TYPE1005_UART2 MSGOUT_RTCM_3X_TYPE1005_USB MSGOUT_RTCM_3X_TYPE1005_SPI;
        "RTCM 1074" = 0x2091_035E: MSGOUT_RTCM_3X_TYPE1074_I2C MSGOUT_RTCM_3X_TYPE1074_UART1
            MSGOUT_RTCM_3X_TYPE1074_UART2 MSGOUT_RTCM_3X_TYPE1074_USB MSGOUT_RTCM_3X_TYPE1074_SPI;
        "RTCM 1077" = 0x2091_02CC: MSGOUT_RTCM_3X_TYPE1077_I2C MSGOUT_RTCM_3X_TYPE1077_UART1
            MSGOUT_RTCM_3X_TYPE1077_UART2 MSGOUT_RTCM_3X_TYPE1077_USB MSGOUT_RTCM_3X_TYPE1077_SPI;
        "RTCM 1084" = 0x2091_0363: MSGOUT_RTCM_3X_TYPE1084_I2C MSGOUT_RTCM_3X_TYPE1084_UART1
            MSGOUT_RTCM_3X_TYPE1084_UART2 MSGOUT_RTCM_3X_TYPE1084_USB MSGOUT_RTCM_3X_TYPE1084_SPI;
        "RTCM 1087" = 0x2091_02D1: MSGOUT_RTCM_3X_TYPE1087_I2C MSGOUT_RTCM_3X_TYPE1087_UART1
            MSGOUT_RTCM_3X_TYPE1087_UART2 MSGOUT_RTCM_3X_TYPE1087_USB MSGOUT_RTCM_3X_TYPE1087_SPI;
        "RTCM 1094" = 0x2091_0368: MSGOUT_RTCM_3X_TYPE1094_I2C MSGOUT_RTCM_3X_TYPE1094_UART1
            MSGOUT_RTCM_3X_TYPE1094_UART2 MSGOUT_RTCM_3X_TYPE1094_USB MSGOUT_RTCM_3X_TYPE1094_SPI;
        "RTCM 1097" = 0x2091_0318: MSGOUT_RTCM_3X_TYPE1097_I2C MSGOUT_RTCM_3X_TYPE1097_UART1
            MSGOUT_RTCM_3X_TYPE1097_UART2 MSGOUT_RTCM_3X_TYPE1097_USB MSGOUT_RTCM_3X_TYPE1097_SPI;
        "RTCM 1124" = 0x2091_036D: MSGOUT_RTCM_3X_TYPE1124_I2C MSGOUT_RTCM_3X_TYPE1124_UART1
            MSGOUT_RTCM_3X_TYPE1124_UART2 MSGOUT_RTCM_3X_TYPE1124_USB MSGOUT_RTCM_3X_TYPE1124_SPI;
        "RTCM 1127" = 0x2091_02D6: MSGOUT_RTCM_3X_TYPE1127_I2C MSGOUT_RTCM_3X_TYPE1127_UART1
            MSGOUT_RTCM_3X_TYPE1127_UART2 MSGOUT_RTCM_3X_TYPE1127_USB MSGOUT_RTCM_3X_TYPE1127_SPI;
        "RTCM 1230" = 0x2091_0303: MSGOUT_RTCM_3X_TYPE1230_I2C MSGOUT_RTCM_3X_TYPE1230_UART1
            MSGOUT_RTCM_3X_TYPE1230_UART2 MSGOUT_RTCM_3X_TYPE1230_USB MSGOUT_RTCM_3X_TYPE1230_SPI;
        "RTCM 4072.0" = 0x2091_02FE: MSGOUT_RTCM_3X_TYPE4072_0_I2C MSGOUT_RTCM_3X_TYPE4072_0_UART1
            MSGOUT_RTCM_3X_TYPE4072_0_UART2 MSGOUT_RTCM_3X_TYPE4072_0_USB MSGOUT_RTCM_3X_TYPE4072_0_SPI;
        "NAV-ATT" = 0x2091_001F: MSGOUT_UBX_NAV_ATT_I2C MSGOUT_UBX_NAV_ATT_UART1 MSGOUT_UBX_NAV_ATT_UART2
            MSGOUT_UBX_NAV_ATT_USB MSGOUT_UBX_NAV_ATT_SPI;
        "NAV-CLOCK" = 0x2091_0065: MSGOUT_UBX_NAV_CLOCK_I2C MSGOUT_UBX_NAV_CLOCK_UART1 MSGOUT_UBX_NAV_CLOCK_UART2
            MSGOUT_UBX_NAV_CLOCK_USB MSGOUT_UBX_NAV_CLOCK_SPI;
        "NAV-COV" = 0x2091_0083: MSGOUT_UBX_NAV_COV_I2C MSGOUT_UBX_NAV_COV_UART1 MSGOUT_UBX_NAV_COV_UART2
            MSGOUT_UBX_NAV_COV_USB MSGOUT_UBX_NAV_COV_SPI;
        "NAV-DOP" = 0x2091_0038: MSGOUT_UBX_NAV_DOP_I2C MSGOUT_UBX_NAV_DOP_UART1 MSGOUT_UBX_NAV_DOP_UART2
            MSGOUT_UBX_NAV_DOP_USB MSGOUT_UBX_NAV_DOP_SPI;
        "NAV-EOE" = 0x2091_015F: MSGOUT_UBX_NAV_EOE_I2C MSGOUT_UBX_NAV_EOE_UART1 MSGOUT_UBX_NAV_EOE_UART2
            MSGOUT_UBX_NAV_EOE_USB MSGOUT_UBX_NAV_EOE_SPI;
        "NAV-HPPOSECEF" = 0x2091_002E: MSGOUT_UBX_NAV_HPPOSECEF_I2C MSGOUT_UBX_NAV_HPPOSECEF_UART1
            MSGOUT_UBX_NAV_HPPOSECEF_UART2 MSGOUT_UBX_NAV_HPPOSECEF_USB MSGOUT_UBX_NAV_HPPOSECEF_SPI;
        "NAV-HPPOSLLH" = 0x2091_0033: MSGOUT_UBX_NAV_HPPOSLLH_I2C MSGOUT_UBX_NAV_HPPOSLLH_UART1
            MSGOUT_UBX_NAV_HPPOSLLH_UART2 MSGOUT_UBX_NAV_HPPOSLLH_USB MSGOUT_UBX_NAV_HPPOSLLH_SPI;
        "NAV-POSECEF" = 0x2091_0024: MSGOUT_UBX_NAV_POSECEF_I2C MSGOUT_UBX_NAV_POSECEF_UART1
            MSGOUT_UBX_NAV_POSECEF_UART2 MSGOUT_UBX_NAV_POSECEF_USB MSGOUT_UBX_NAV_POSECEF_SPI;
        "NAV-POSLLH" = 0x2091_0029: MSGOUT_UBX_NAV_POSLLH_I2C MSGOUT_UBX_NAV_POSLLH_UART1 MSGOUT_UBX_NAV_POSLLH_UART2
            MSGOUT_UBX_NAV_POSLLH_USB MSGOUT_UBX_NAV_POSLLH_SPI;
        "NAV-PVAT" = 0x2091_062A: MSGOUT_UBX_NAV_PVAT_I2C MSGOUT_UBX_NAV_PVAT_UART1 MSGOUT_UBX_NAV_PVAT_UART2
            MSGOUT_UBX_NAV_PVAT_USB MSGOUT_UBX_NAV_PVAT_SPI;
        "NAV-PVT" = 0x2091_0006: MSGOUT_UBX_NAV_PVT_I2C MSGOUT_UBX_NAV_PVT_UART1 MSGOUT_UBX_NAV_PVT_UART2
            MSGOUT_UBX_NAV_PVT_USB MSGOUT_UBX_NAV_PVT_SPI;
        "NAV-RELPOSNED" = 0x2091_008D: MSGOUT_UBX_NAV_RELPOSNED_I2C MSGOUT_UBX_NAV_RELPOSNED_UART1
            MSGOUT_UBX_NAV_RELPOSNED_UART2 MSGOUT_UBX_NAV_RELPOSNED_USB MSGOUT_UBX_NAV_RELPOSNED_SPI;
        "NAV-SAT" = 0x2091_0015: MSGOUT_UBX_NAV_SAT_I2C MSGOUT_UBX_NAV_SAT_UART1 MSGOUT_UBX_NAV_SAT_UART2
            MSGOUT_UBX_NAV_SAT_USB MSGOUT_UBX_NAV_SAT_SPI;
        "NAV-SIG" = 0x2091_0345: MSGOUT_UBX_NAV_SIG_I2C MSGOUT_UBX_NAV_SIG_UART1 MSGOUT_UBX_NAV_SIG_UART2
            MSGOUT_UBX_NAV_SIG_USB MSGOUT_UBX_NAV_SIG_SPI;
        "NAV-STATUS" = 0x2091_001A: MSGOUT_UBX_NAV_STATUS_I2C MSGOUT_UBX_NAV_STATUS_UART1 MSGOUT_UBX_NAV_STATUS_UART2
            MSGOUT_UBX_NAV_STATUS_USB MSGOUT_UBX_NAV_STATUS_SPI;
        "NAV-SVIN" = 0x2091_0088: MSGOUT_UBX_NAV_SVIN_I2C MSGOUT_UBX_NAV_SVIN_UART1 MSGOUT_UBX_NAV_SVIN_UART2
            MSGOUT_UBX_NAV_SVIN_USB MSGOUT_UBX_NAV_SVIN_SPI;
        "NAV-TIMEGPS" = 0x2091_0047: MSGOUT_UBX_NAV_TIMEGPS_I2C MSGOUT_UBX_NAV_TIMEGPS_UART1
            MSGOUT_UBX_NAV_TIMEGPS_UART2 MSGOUT_UBX_NAV_TIMEGPS_USB MSGOUT_UBX_NAV_TIMEGPS_SPI;
        "NAV-TIMEUTC" = 0x2091_005B: MSGOUT_UBX_NAV_TIMEUTC_I2C MSGOUT_UBX_NAV_TIMEUTC_UART1
            MSGOUT_UBX_NAV_TIMEUTC_UART2 MSGOUT_UBX_NAV_TIMEUTC_USB MSGOUT_UBX_NAV_TIMEUTC_SPI;
        "NAV-VELNED" = 0x2091_0042: MSGOUT_UBX_NAV_VELNED_I2C MSGOUT_UBX_NAV_VELNED_UART1 MSGOUT_UBX_NAV_VELNED_UART2
            MSGOUT_UBX_NAV_VELNED_USB MSGOUT_UBX_NAV_VELNED_SPI;
        "ESF-STATUS" = 0x2091_0105: MSGOUT_UBX_ESF_STATUS_I2C MSGOUT_UBX_ESF_STATUS_UART1 MSGOUT_UBX_ESF_STATUS_UART2
            MSGOUT_UBX_ESF_STATUS_USB MSGOUT_UBX_ESF_STATUS_SPI;
        "MON-RF" = 0x2091_0359: MSGOUT_UBX_MON_RF_I2C MSGOUT_UBX_MON_RF_UART1 MSGOUT_UBX_MON_RF_UART2
            MSGOUT_UBX_MON_RF_USB MSGOUT_UBX_MON_RF_SPI;
        "RXM-RAWX" = 0x2091_02A4: MSGOUT_UBX_RXM_RAWX_I2C MSGOUT_UBX_RXM_RAWX_UART1 MSGOUT_UBX_RXM_RAWX_UART2
            MSGOUT_UBX_RXM_RAWX_USB MSGOUT_UBX_RXM_RAWX_SPI;
        "RXM-RTCM" = 0x2091_0268: MSGOUT_UBX_RXM_RTCM_I2C MSGOUT_UBX_RXM_RTCM_UART1 MSGOUT_UBX_RXM_RTCM_UART2
            MSGOUT_UBX_RXM_RTCM_USB MSGOUT_UBX_RXM_RTCM_SPI;
        "RXM-SFRBX" = 0x2091_0231: MSGOUT_UBX_RXM_SFRBX_I2C MSGOUT_UBX_RXM_SFRBX_UART1 MSGOUT_UBX_RXM_SFRBX_UART2
            MSGOUT_UBX_RXM_SFRBX_USB MSGOUT_UBX_RXM_SFRBX_SPI;
        "TIM-TP" = 0x2091_017D: MSGOUT_UBX_TIM_TP_I2C MSGOUT_UBX_TIM_TP_UART1 MSGOUT_UBX_TIM_TP_UART2
            MSGOUT_UBX_TIM_TP_USB MSGOUT_UBX_TIM_TP_SPI;
    }
}
