//! The commands that restart a receiver, change its speed, or ask for another message.

use super::{ACKNOWLEDGED, Casic, CfgMsg, CfgPrt, CfgRatePoll, CfgRst, MessageId, Port};
use crate::command::{Command, Effects, Speed};
use crate::{Codec, Direction, Replies};

/// The rate with which CFG-MSG asks for its message once.
const ONCE: u16 = 0xFFFF;

impl Command for CfgPrt {
    fn effects(&self) -> Effects {
        let speed = match self.port {
            Port::CURRENT => Speed::of_own_port(self.baud_rate),
            Port(number) => Speed::of_port(number, self.baud_rate),
        };
        Effects::NONE.setting(speed).checked_by::<CfgRatePoll>()
    }
}

impl Command for CfgRst {
    fn effects(&self) -> Effects {
        Effects::NONE.restarting().checked_by::<CfgRatePoll>()
    }
}

/// The replies to asking for a message once. There are none to wait for if the message is not declared.
fn replies_with(message: MessageId) -> Option<Replies> {
    let report = match message {
        MessageId::NMEA_GSA => return Some(ACKNOWLEDGED.answered_by("nmea/GSA").in_unnumbered_parts()),
        MessageId::NMEA_GSV => return Some(ACKNOWLEDGED.answered_by("nmea/GSV").in_unnumbered_parts()),
        MessageId::NMEA_GGA => "nmea/GGA",
        MessageId::NMEA_GLL => "nmea/GLL",
        MessageId::NMEA_RMC => "nmea/RMC",
        MessageId::NMEA_VTG => "nmea/VTG",
        MessageId::NMEA_GST => "nmea/GST",
        MessageId::NMEA_ZDA => "nmea/ZDA",
        MessageId::NMEA_TXT => "nmea/TXT",
        _ => {
            let ids = u64::from(u16::from_be_bytes([message.class(), message.id()]));
            let mut reports = Casic::catalogue().filter(|schema| schema.direction() != Direction::Input);
            reports.find(|schema| schema.id.key == ids)?.name()
        }
    };
    Some(ACKNOWLEDGED.answered_by(report))
}

impl Command for CfgMsg {
    fn effects(&self) -> Effects {
        let replies = if self.rate == ONCE { replies_with(self.message) } else { None };
        replies.map_or(Effects::NONE, |replies| Effects::NONE.replying(replies))
    }
}
