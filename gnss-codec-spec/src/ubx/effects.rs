//! The commands that restart a receiver or change its speed, and the rules between their fields.

use super::{
    CfgNav5, CfgPrt, CfgRst, CfgTmode3, CfgValSet, FixMode, KeyValue, Layers, MonVerPoll, NavigationSettings, Port,
    PositionKind, Pubx41, ResetMode, TimeMode, Transaction, keys,
};
use crate::SettingKey;
use crate::command::{Command, Effects, Rule, Speed};

/// Every generation answers a poll of its version.
const CHECKED: Effects = Effects::NONE.checked_by::<MonVerPoll>();

/// The keys of the speeds of the two UARTs.
const SPEED_KEYS: [(Port, SettingKey<u32>); 2] =
    [(Port::UART1, keys::UART1_BAUDRATE), (Port::UART2, keys::UART2_BAUDRATE)];

/// A receiver takes a CFG-VALSET of an earlier version for one that stands alone.
const TRANSACTION_VERSION: u8 = 1;

fn setting_speed(port: Port, baud: u32) -> Effects {
    let is_uart = matches!(port, Port::UART1 | Port::UART2);
    if is_uart { CHECKED.setting(Speed::of_port(port.0, baud)) } else { Effects::NONE }
}

impl Command for CfgPrt {
    fn effects(&self) -> Effects {
        setting_speed(self.port, self.baud_rate)
    }
}

impl Command for Pubx41 {
    fn effects(&self) -> Effects {
        setting_speed(self.port, self.baud_rate)
    }
}

impl Command for CfgRst {
    fn effects(&self) -> Effects {
        let only_stops_or_starts = matches!(self.reset_mode, ResetMode::STOP | ResetMode::START);
        if only_stops_or_starts { Effects::NONE } else { CHECKED.restarting() }
    }
}

impl KeyValue {
    /// A key of one bit has a whole byte in the frame, so the layout alone lets greater values through.
    fn overflows_its_bit(&self) -> bool {
        let is_one_bit = (self.key >> 28) & 0b111 == 1;
        is_one_bit && self.value > 1
    }
}

impl CfgValSet {
    fn lacks_version(&self) -> bool {
        self.transaction != Transaction::NONE && self.version < TRANSACTION_VERSION
    }
}

impl Command for CfgValSet {
    fn effects(&self) -> Effects {
        let mut effects = CHECKED;
        for (port, key) in SPEED_KEYS.into_iter().filter(|_| self.layers.contains(Layers::RAM)) {
            if let Some(baud) = self.setting(key) {
                effects = effects.setting(Speed::of_port(port.0, baud));
            }
        }
        let is_held_back = matches!(self.transaction, Transaction::START | Transaction::CONTINUE);
        if is_held_back { effects.held_back() } else { effects }
    }

    fn broken_rule(&self) -> Option<&'static Rule> {
        static VERSION: Rule = Rule::new("version", "1 in a transaction");
        static ONE_BIT: Rule = Rule::new("items", "0 or 1 for a key of one bit");
        if self.lacks_version() {
            return Some(&VERSION);
        }
        self.items.iter().any(KeyValue::overflows_its_bit).then_some(&ONE_BIT)
    }

    fn complete(&mut self) {
        if self.lacks_version() {
            self.version = TRANSACTION_VERSION;
        }
    }
}

impl Command for CfgNav5 {
    fn broken_rule(&self) -> Option<&'static Rule> {
        static FIX_MODE: Rule = Rule::new("fix_mode", "only_2d, only_3d or automatic where it takes effect");
        let lacks_mode = self.apply.contains(NavigationSettings::FIX_MODE) && self.fix_mode == FixMode(0);
        lacks_mode.then_some(&FIX_MODE)
    }
}

impl Command for CfgTmode3 {
    fn broken_rule(&self) -> Option<&'static Rule> {
        static POSITION: Rule = Rule::new("mode", "fixed only with a position whose three coordinates are not zero");
        static LATITUDE: Rule = Rule::new("x_or_latitude", "-90 to 90 deg in a geodetic position");
        static LONGITUDE: Rule = Rule::new("y_or_longitude", "-180 to 180 deg in a geodetic position");
        static SURVEY: Rule = Rule::new("survey_accuracy", "more than 0 m with the mode survey_in");
        const DEGREE: u32 = 10_000_000;
        let is_geodetic = self.position_kind == PositionKind::GEODETIC;
        let coordinates = [
            (self.x_or_latitude, self.x_or_latitude_fine),
            (self.y_or_longitude, self.y_or_longitude_fine),
            (self.z_or_height, self.z_or_height_fine),
        ];
        match self.mode {
            TimeMode::FIXED if coordinates.contains(&(0, 0)) => Some(&POSITION),
            TimeMode::FIXED if is_geodetic && self.x_or_latitude.unsigned_abs() > 90 * DEGREE => Some(&LATITUDE),
            TimeMode::FIXED if is_geodetic && self.y_or_longitude.unsigned_abs() > 180 * DEGREE => Some(&LONGITUDE),
            TimeMode::SURVEY_IN if self.survey_accuracy == 0 => Some(&SURVEY),
            _ => None,
        }
    }
}
