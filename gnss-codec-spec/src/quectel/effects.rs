//! The commands that restart a receiver or change its speed, and the rules between a command's fields.

use super::*;
use crate::command::{Command, Effects, Rule, Speed};

// Each family of receivers has a query that all of its members answer.
const PMTK: Effects = Effects::NONE.checked_by::<Pmtk605>();
const PAIR: Effects = Effects::NONE.checked_by::<Pair067Query>();
const PQTM: Effects = Effects::NONE.checked_by::<PqtmVerNoQuery>();

/// Says that each of these commands restarts a receiver of the family.
macro_rules! restarting {
    ($($family:ident: $($command:ident),*;)*) => {$($(
        impl Command for $command {
            fn effects(&self) -> Effects {
                $family.restarting()
            }
        }
    )*)*};
}

restarting! {
    PMTK: Pmtk101, Pmtk102, Pmtk103, Pmtk104;
    PAIR: Pair004, Pair005, Pair006, Pair007, Pair066;
    PQTM: PqtmHot, PqtmWarm, PqtmCold, PqtmSrr;
}

impl Command for Pmtk251 {
    fn effects(&self) -> Effects {
        PMTK.setting(Speed::of_own_port(self.baud_rate))
    }
}

impl Command for Pair864 {
    fn effects(&self) -> Effects {
        PAIR.setting(Speed::of_port(self.port, self.baud_rate))
    }
}

/// PQTMCFGUART has all of the four fields that follow its speed, or none of them.
fn broken_format(given: [bool; 4]) -> Option<&'static Rule> {
    static RULES: [Rule; 4] = [
        Rule::new("data_bits", "a value, if there is a parity, stop bits or flow control"),
        Rule::new("parity", "a value, if there are data bits"),
        Rule::new("stop_bits", "a value, if there are data bits"),
        Rule::new("flow_control", "a value, if there are data bits"),
    ];
    let first_missing = given.iter().position(|is_given| !is_given)?;
    RULES.get(first_missing).filter(|_| given.contains(&true))
}

impl Command for PqtmCfgUart {
    fn effects(&self) -> Effects {
        PQTM.setting(Speed::of_own_port(self.baud_rate))
    }

    fn broken_rule(&self) -> Option<&'static Rule> {
        broken_format([
            self.data_bits.is_some(),
            self.parity.is_some(),
            self.stop_bits.is_some(),
            self.flow_control.is_some(),
        ])
    }
}

impl Command for PqtmCfgUartPort {
    fn effects(&self) -> Effects {
        let ports = [(Uart::UART1, 1), (Uart::UART2, 2), (Uart::UART3, 3)];
        let port = ports.into_iter().find(|(port, _)| *port == self.port);
        port.map_or(Effects::NONE, |(_, number)| PQTM.setting(Speed::of_port(number, self.baud_rate)))
    }

    fn broken_rule(&self) -> Option<&'static Rule> {
        broken_format([
            self.data_bits.is_some(),
            self.parity.is_some(),
            self.stop_bits.is_some(),
            self.flow_control.is_some(),
        ])
    }
}

impl Command for PqtmCfgSvin {
    fn broken_rule(&self) -> Option<&'static Rule> {
        static FIXES: Rule = Rule::new("fixes", "at least 1 in a survey");
        static AXES: [Rule; 3] = [Rule::new("x", NOT_ZERO), Rule::new("y", NOT_ZERO), Rule::new("z", NOT_ZERO)];
        const NOT_ZERO: &str = "any value but 0 in a fixed position";
        // A coordinate of exactly zero is one that was left out.
        let missing_axis = [self.x, self.y, self.z].iter().position(|axis| axis.mantissa() == 0);
        match self.mode {
            SurveyMode::SURVEY_IN if self.fixes == 0 => Some(&FIXES),
            SurveyMode::FIXED => AXES.get(missing_axis?),
            _ => None,
        }
    }
}
