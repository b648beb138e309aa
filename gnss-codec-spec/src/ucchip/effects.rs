//! The commands that restart a receiver or change its speed.

use super::{Restart, SetBaudRate, VersionQuery};
use crate::command::{Command, Effects, Speed};

impl Command for Restart {
    fn effects(&self) -> Effects {
        Effects::NONE.restarting().checked_by::<VersionQuery>()
    }
}

impl Command for SetBaudRate {
    fn effects(&self) -> Effects {
        Effects::NONE.setting(Speed::of_own_port(self.baud_rate)).checked_by::<VersionQuery>()
    }
}
