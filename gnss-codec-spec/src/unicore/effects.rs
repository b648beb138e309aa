//! The commands that restart a receiver or change its speed.

use super::{CfgPrt, CfgSys, PdtInfoQuery, Port, Reset, ResetKind};
use crate::command::{Command, Effects, Speed};

const RESTART: Effects = Effects::NONE.restarting().checked_by::<PdtInfoQuery>();

impl Command for Reset {
    fn effects(&self) -> Effects {
        if self.kind == Some(ResetKind::STOP) { Effects::NONE } else { RESTART }
    }
}

impl Command for CfgSys {
    fn effects(&self) -> Effects {
        RESTART
    }
}

impl Command for CfgPrt {
    fn effects(&self) -> Effects {
        let speed = match (self.port, self.baud_rate) {
            (None, Some(baud)) => Speed::of_own_port(baud),
            (Some(port @ (Port::COM1 | Port::COM2)), Some(baud)) => Speed::of_port(port.0, baud),
            _ => return Effects::NONE,
        };
        Effects::NONE.setting(speed).checked_by::<PdtInfoQuery>()
    }
}
