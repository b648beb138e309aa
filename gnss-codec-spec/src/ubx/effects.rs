//! The commands that restart a receiver or change its speed, and the rule of a transaction.

use super::{CfgPrt, CfgRst, CfgValSet, Layers, MonVerPoll, Port, Pubx41, ResetMode, Transaction};
use crate::command::{Command, Effects, Rule, Speed};

/// Every generation answers a poll of its version.
const CHECKED: Effects = Effects::NONE.checked_by::<MonVerPoll>();

/// The keys of the speeds of the two UARTs.
const SPEED_KEYS: [(Port, u32); 2] = [(Port::UART1, 0x4052_0001), (Port::UART2, 0x4053_0001)];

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

impl CfgValSet {
    fn lacks_version(&self) -> bool {
        self.transaction != Transaction::NONE && self.version < TRANSACTION_VERSION
    }
}

impl Command for CfgValSet {
    fn effects(&self) -> Effects {
        let mut effects = CHECKED;
        for (port, key) in SPEED_KEYS.into_iter().filter(|_| self.layers.contains(Layers::RAM)) {
            if let Some(item) = self.items.iter().rfind(|item| item.key == key) {
                effects = effects.setting(Speed::of_port(port.0, item.value as u32));
            }
        }
        let is_held_back = matches!(self.transaction, Transaction::START | Transaction::CONTINUE);
        if is_held_back { effects.held_back() } else { effects }
    }

    fn broken_rule(&self) -> Option<&'static Rule> {
        static VERSION: Rule = Rule::new("version", "1 in a transaction");
        self.lacks_version().then_some(&VERSION)
    }

    fn complete(&mut self) {
        if self.lacks_version() {
            self.version = TRANSACTION_VERSION;
        }
    }
}
