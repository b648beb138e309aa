//! Messages 1240 to 1270, which RTCM has not published and providers send. docs/departures.md says how their drafts
//! differ.

use super::draft_parts::*;
use super::header::with_header;
use super::parts::*;
use crate::rtcm::df::*;
use crate::{BinarySpelling, Codec, List, Ragged};

with_header! {
    all(cold, source = "Drafts of RTCM, as other decoders read them"),
    epoch = "The time of week, or for GLONASS the time of day, in seconds. For BeiDou it is BeiDou time or GPS time, as \
        the provider chooses.";

    /// 1240: Galileo orbit corrections.
    #[gnss(rtcm(1240))]
    Msg1240(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<GalileoOrbit, 63>,
    }

    /// 1243: Galileo orbit and clock corrections.
    #[gnss(rtcm(1243))]
    Msg1243(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<GalileoOrbitAndClock, 63>,
    }

    /// 1246: QZSS orbit corrections.
    #[gnss(rtcm(1246))]
    Msg1246(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: List<QzssOrbit, 63>,
    }

    /// 1249: QZSS orbit and clock corrections.
    #[gnss(rtcm(1249))]
    Msg1249(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: List<QzssOrbitAndClock, 63>,
    }

    /// 1252: SBAS orbit corrections.
    #[gnss(rtcm(1252))]
    Msg1252(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SbasOrbit, 63>,
    }

    /// 1255: SBAS orbit and clock corrections.
    #[gnss(rtcm(1255))]
    Msg1255(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SbasOrbitAndClock, 63>,
    }

    /// 1258: BeiDou orbit corrections.
    #[gnss(rtcm(1258))]
    Msg1258(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<BeidouOrbit, 63>,
    }

    /// 1261: BeiDou orbit and clock corrections.
    #[gnss(rtcm(1261))]
    Msg1261(DF385, DF375) {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<BeidouOrbitAndClock, 63>,
    }

    /// Clock corrections of Galileo, SBAS or BeiDou.
    #[gnss(rtcm(1241, 1253, 1259))]
    DraftClock(DF385) by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrClock, 63>,
    }

    /// 1247: QZSS clock corrections.
    #[gnss(rtcm(1247))]
    Msg1247(DF385) {
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: List<QzssClock, 63>,
    }

    /// Code biases of Galileo, SBAS or BeiDou.
    #[gnss(rtcm(1242, 1254, 1260))]
    DraftCodeBiases(DF385) by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: Ragged<SsrCodeBiases, 63, 430>,
    }

    /// 1248: QZSS code biases.
    #[gnss(rtcm(1248))]
    Msg1248(DF385) {
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: Ragged<QzssCodeBiases, 63, 430>,
    }

    /// Range accuracies of Galileo, SBAS or BeiDou.
    #[gnss(rtcm(1244, 1256, 1262))]
    DraftAccuracy(DF385) by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrAccuracy, 63>,
    }

    /// 1250: QZSS range accuracies.
    #[gnss(rtcm(1250))]
    Msg1250(DF385) {
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: List<QzssAccuracy, 63>,
    }

    /// High-rate clock corrections of Galileo, SBAS or BeiDou.
    #[gnss(rtcm(1245, 1257, 1263))]
    DraftFastClock(DF385) by SsrSystem {
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: List<SsrFastClock, 63>,
    }

    /// 1251: QZSS high-rate clock corrections.
    #[gnss(rtcm(1251))]
    Msg1251(DF385) {
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: List<QzssFastClock, 63>,
    }

    /// 1264: the vertical electron content of the ionosphere.
    #[gnss(rtcm(1264))]
    Msg1264(DF385) {
        /// The estimated error of the model; 0 is not known.
        #[gnss(bits = 9, scale = 0.05, unit = "TECU", typical = 1)]
        quality: u16,
        /// The number of layers; the raw value is one less.
        #[gnss(bits = 2, offset = 1, typical = 1)]
        layer_count: u8,
        /// One for each layer.
        #[gnss(count_in = layer_count)]
        layers: List<IonosphereLayer, 4>,
    }

    /// Phase biases of Galileo, SBAS, BeiDou or GPS.
    #[gnss(rtcm(1267, 1269, 1270, 1265))]
    DraftPhaseBiases(DF385) by SsrSystem {
        /// Whether the phase biases keep geometry-free combinations consistent.
        #[gnss(bits = 1)]
        dispersive_consistent: bool,
        /// Whether they keep the Melbourne-Wübbena combination consistent.
        #[gnss(bits = 1)]
        wide_lane_consistent: bool,
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: Ragged<SsrPhaseBiases, 63, 255>,
    }

    /// 1266: GLONASS phase biases.
    #[gnss(rtcm(1266))]
    Msg1266(DF386) {
        /// Whether the phase biases keep geometry-free combinations consistent.
        #[gnss(bits = 1)]
        dispersive_consistent: bool,
        /// Whether they keep the Melbourne-Wübbena combination consistent.
        #[gnss(bits = 1)]
        wide_lane_consistent: bool,
        /// One for each satellite.
        #[gnss(count = 6)]
        satellites: Ragged<GlonassPhaseBiases, 63, 255>,
    }

    /// 1268: QZSS phase biases.
    #[gnss(rtcm(1268))]
    Msg1268(DF385) {
        /// Whether the phase biases keep geometry-free combinations consistent.
        #[gnss(bits = 1)]
        dispersive_consistent: bool,
        /// Whether they keep the Melbourne-Wübbena combination consistent.
        #[gnss(bits = 1)]
        wide_lane_consistent: bool,
        /// One for each satellite.
        #[gnss(count = 6, other_bits = 4)]
        satellites: Ragged<QzssPhaseBiases, 63, 255>,
    }
}
