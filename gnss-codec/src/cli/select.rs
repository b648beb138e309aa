//! Choosing messages by protocol and type.

use clap::Args;

use super::set;
use crate::Schema;
use crate::inspect::unknown_name;
use crate::prelude::*;

/// The messages that the user asked for.
#[derive(Args, Clone)]
pub struct Filter {
    /// Only these protocols
    #[arg(long, short, value_delimiter = ',')]
    pub protocol: Vec<String>,
    /// Only these types of message, such as GGA, NAV-PV or 1077
    #[arg(long = "type", short, value_name = "TYPE", value_delimiter = ',')]
    pub types: Vec<String>,
}

impl Filter {
    pub fn is_open(&self) -> bool {
        self.protocol.is_empty() && self.types.is_empty()
    }

    fn has_protocol(&self, protocol: &str) -> bool {
        self.protocol.is_empty() || self.protocol.iter().any(|wanted| wanted == protocol)
    }

    /// Whether a message of the catalogue is meant. A name that several protocols have means those of the lowest rank,
    /// unless a protocol is given.
    pub fn chooses(&self, schema: &Schema) -> bool {
        let outranks =
            |other: &Schema| other.name() == schema.name() && other.protocol().rank() < schema.protocol().rank();
        let is_by_name_alone = self.protocol.is_empty() && !self.types.is_empty();
        self.takes(schema.protocol_name(), schema.name()) && !(is_by_name_alone && set::catalogue().any(outranks))
    }

    pub fn takes(&self, protocol: &str, name: &str) -> bool {
        self.has_protocol(protocol)
            && (self.types.is_empty() || self.types.iter().any(|wanted| wanted.eq_ignore_ascii_case(name)))
    }

    /// What is wrong with each of these types that the chosen protocols do not declare.
    pub fn undeclared(&self, types: &[String]) -> Vec<String> {
        let chosen = set::catalogue().filter(|schema| self.has_protocol(schema.protocol_name()));
        let names: Vec<&str> = chosen.map(|schema| schema.name()).collect();
        types
            .iter()
            .filter(|wanted| !names.iter().any(|name| wanted.eq_ignore_ascii_case(name)))
            .map(|wanted| unknown_name("type", wanted, &names))
            .collect()
    }

    pub fn checked(self) -> Result<Self, String> {
        let problems = self.undeclared(&self.types);
        if problems.is_empty() { Ok(self) } else { Err(problems.join(" ")) }
    }
}
