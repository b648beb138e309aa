//! The commands that restart a receiver or change its speed, and the rules between fields.

use super::{ConfigCom, FactoryReset, ModeBase, Port, Reset, VersionQuery};
use crate::command::{Command, Effects, Rule, Speed};

const CHECKED: Effects = Effects::NONE.checked_by::<VersionQuery>();

/// The speed of every port after FRESET.
const FACTORY_BAUD: u32 = 115_200;

/// The largest latitude, longitude and altitude. A receiver takes a larger number for an ECEF coordinate.
const GEODETIC_LIMITS: [f64; 3] = [90.0, 180.0, 30_000.0];

impl Command for ConfigCom {
    fn effects(&self) -> Effects {
        let number = match self.port {
            Port::COM1 => 1,
            Port::COM2 => 2,
            Port::COM3 => 3,
            _ => return Effects::NONE,
        };
        CHECKED.setting(Speed::of_port(number, self.baud_rate))
    }
}

impl Command for Reset {
    fn effects(&self) -> Effects {
        CHECKED.restarting()
    }
}

impl Command for FactoryReset {
    fn effects(&self) -> Effects {
        CHECKED.restarting().setting(Speed::of_own_port(FACTORY_BAUD))
    }
}

impl Command for ModeBase {
    fn broken_rule(&self) -> Option<&'static Rule> {
        static ONE_KIND: Rule = Rule::new("x_or_latitude", "three geodetic coordinates, or three in ECEF");
        let coordinates = [self.x_or_latitude()?, self.y_or_longitude()?, self.z_or_altitude()?];
        let geodetic = coordinates.iter().zip(GEODETIC_LIMITS).filter(|(value, limit)| value.abs() <= *limit).count();
        let is_mixed = geodetic != 0 && geodetic != coordinates.len();
        is_mixed.then_some(&ONE_KIND)
    }
}
