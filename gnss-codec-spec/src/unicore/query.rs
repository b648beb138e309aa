//! Queries that have no fields.

use crate::{Codec, TextSpelling};

macro_rules! queries {
    ($($products:tt { $($query:ident: $address:tt, $source:tt;)* })*) => {$($(
        #[doc = concat!("Asks the receiver for its `", $address, "` sentence.")]
        #[derive(Debug, Clone, Codec)]
        #[gnss(unicore = $address, query, example = $address, source = $source, products = $products)]
        #[gnss(replies = super::ACKNOWLEDGED)]
        #[non_exhaustive]
        pub struct $query {
            /// How the frame was spelt.
            pub spelling: TextSpelling,
        }
    )*)*};
}

queries! {
    "UC6580, UM670A, UM680A, UM681A" {
        PdtInfoQuery: "$PDTINFO", "Unicore UFirebird II manual, section 3.2.1";
        ProductInfoQuery: "$PRODUCTINFO", "Unicore UFirebird II manual, section 3.2.2";
        CfgNmeaQuery: "$CFGNMEA", "Unicore UFirebird II manual, section 3.3.3";
        CfgNavQuery: "$CFGNAV", "Unicore UFirebird II manual, section 3.3.6";
        CfgSysQuery: "$CFGSYS", "Unicore UFirebird II manual, section 3.3.7";
        CfgGeoidQuery: "$CFGGEOID", "Unicore UFirebird II manual, section 3.3.8";
        AidInfoQuery: "$AIDINFO", "Unicore UFirebird II manual, section 3.3.13";
        CfgTpQuery: "$CFGTP", "Unicore UFirebird II manual, section 3.3.14";
        CfgKiloWeekQuery: "$CFGKILOWEEK", "Unicore UFirebird II manual, section 3.3.17";
        CfgLeapSecQuery: "$CFGLEAPSEC", "Unicore UFirebird II manual, section 3.3.18";
        CfgDynQuery: "$CFGDYN", "Unicore UFirebird II manual, section 3.3.19";
    }
    "UM670A, UM680A, UM681A" {
        CfgDopQuery: "$CFGDOP", "Unicore UFirebird II manual, section 3.3.4";
        CfgMsmQuery: "$CFGMSM", "Unicore UFirebird II manual, section 3.3.5";
    }
    "UM680A, UM681A" {
        CfgRtkQuery: "$CFGRTK", "Unicore UFirebird II manual, section 3.3.15";
        CfgMskQuery: "$CFGMSK", "Unicore UFirebird II manual, section 3.3.16";
    }
    "UM681A" {
        CfgOdoFwdQuery: "$CFGODOFWD", "Unicore UFirebird II manual, section 3.3.22";
        CfgInsQuery: "$CFGINS", "Unicore UFirebird II manual, section 3.3.23";
        CfgImuMeasQuery: "$CFGIMUMEAS", "Unicore UFirebird II manual, section 3.3.24";
        CfgRotatQuery: "$CFGROTAT", "Unicore UFirebird II manual, section 3.3.25";
        CfgCogQuery: "$CFGCOG", "Unicore UFirebird II manual, section 3.3.26";
        CfgNmeaModeQuery: "$CFGNMEAMODE", "Unicore UFirebird II manual, section 3.3.27";
        CfgGlArmQuery: "$CFGGLARM", "Unicore UFirebird II manual, section 3.3.28";
        CfgIlArmQuery: "$CFGILARM", "Unicore UFirebird II manual, section 3.3.29";
        InstallQuery: "$INSTALL", "Unicore UFirebird II manual, section 3.4.7";
    }
}
