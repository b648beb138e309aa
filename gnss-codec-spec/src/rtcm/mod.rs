//! RTCM 3. Standard messages are named by their numbers, MSM by its level, and Unicore's 4074 is in [`unicore`].
//!
//! A field with a scale holds the raw integer, and the method of the same name gives the physical value.
//!
//! ```
//! use gnss_codec::{Codec, rtcm::Msg1005};
//!
//! let frame = Msg1005::new().with_station_id(77).with_x(4_512_345.678_9)?.to_vec()?;
//! let station = Msg1005::decode(&frame)?;
//! assert_eq!((station.x, station.x()), (45_123_456_789, 4_512_345.678_9));
//! # Ok::<(), gnss_codec::Error>(())
//! ```

pub mod df;
mod ephemeris;
mod legacy;
mod msm;
mod network;
mod observation;
mod quantities;
mod signals;
mod ssr;
mod station;
mod transformation;
pub mod unicore;

use self::unicore::{
    AidInfo, AntennaStatus, DrProtectionLevel, GroupDelays, GyoAcc, HardwareStatus, ImuRaw, ImuVeh, InsPva, Ionosphere,
    JammingStatus, LeapSeconds, NavAtt, PpsStatus, ProtectionLevel, ReceiverInfo, SatelliteInfo, SbasInfo, SignalInfo,
    SnrStat,
};
pub use self::{
    ephemeris::*, legacy::*, msm::*, network::*, observation::Observation, quantities::MsmLevel, ssr::*, station::*,
    transformation::*,
};
use crate::__private::{Dispatch, View, selector_of};
use crate::Codec;

crate::message::protocol! {
    /// Any RTCM 3 message.
    Rtcm {
        Msm7, Msm6, Msm5, Msm4, Msm3, Msm2, Msm1,
        Msg1001, Msg1002, Msg1003, Msg1004, Msg1005, Msg1006, Msg1007, Msg1008, Msg1009, Msg1010, Msg1011, Msg1012,
        Msg1013, Msg1014, Msg1015, Msg1016, Msg1017, Msg1019, Msg1020, Msg1021, Msg1022, Msg1023, Msg1024, Msg1025,
        Msg1026, Msg1027, Msg1029, Msg1030, Msg1031, Msg1032, Msg1033, Msg1034, Msg1035, Msg1037, Msg1038, Msg1039,
        Msg1041, Msg1042, Msg1044, Msg1045, Msg1046, Msg1057, Msg1058, Msg1059, Msg1060, Msg1061, Msg1062, Msg1063,
        Msg1064, Msg1065, Msg1066, Msg1067, Msg1068, Msg1230, Msg1300, Msg1301, Msg1302, Msg1303, Msg1304,
        GyoAcc, SnrStat, NavAtt, ImuRaw, InsPva, ImuVeh, DrProtectionLevel, ReceiverInfo, SignalInfo, GroupDelays,
        Ionosphere, ProtectionLevel, AntennaStatus, LeapSeconds, JammingStatus, SbasInfo, HardwareStatus, PpsStatus,
        SatelliteInfo, AidInfo,
        Msg1305, Msg1240, Msg1243, Msg1246, Msg1249, Msg1252, Msg1255, Msg1258, Msg1261, DraftClock, Msg1247,
        DraftCodeBiases, Msg1248, DraftAccuracy, Msg1250, DraftFastClock, Msg1251, Msg1264, DraftPhaseBiases, Msg1266,
        Msg1268, IgsOrbit, IgsClock, IgsOrbitAndClock, IgsFastClock, IgsCodeBiases, IgsPhaseBiases, IgsAccuracy,
        IgsIonosphere,
    }
}

impl Rtcm {
    fn station_field(&self) -> Option<usize> {
        self.schema()
            .fields()
            .find(|(_, field)| field.name == "station_id" && field.data.name == df::DF003.name)
            .map(|(index, _)| index)
    }

    /// The id of the station that the message comes from, if the message has one.
    pub fn station_id(&self) -> Option<u16> {
        selector_of(self.erased().field(self.station_field()?)?).map(|id| id as u16)
    }

    /// Sets the station's id, and gives whether the message has one. An id over 4095 fails when it is encoded.
    ///
    /// ```
    /// use gnss_codec::rtcm::{Msg1019, Msm7, Rtcm};
    ///
    /// let mut message = Rtcm::from(Msm7::new());
    /// assert!(message.set_station_id(77));
    /// assert_eq!(message.station_id(), Some(77));
    /// assert!(!Rtcm::from(Msg1019::new()).set_station_id(77));
    /// ```
    pub fn set_station_id(&mut self, id: u16) -> bool {
        let field = self.station_field().and_then(|index| self.erased_mut().field_mut(index));
        field.is_some_and(|field| field.set(View::Integer(id.into())).is_ok())
    }
}

impl Rtcm {
    pub(crate) fn is_text_for_people(&self) -> bool {
        matches!(self, Self::Msg1029(_))
    }
}
