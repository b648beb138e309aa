//! Choosing messages by protocol and type.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::__private::serde::{Nearest, Quoted};
use crate::prelude::*;
use crate::{Codec, Message, Protocol};

pub fn protocols() -> impl TypedValueParser<Value = Protocol> {
    let by_name =
        |name: String| Protocol::ALL.iter().copied().find(|protocol| protocol.name() == name).ok_or("unknown protocol");
    PossibleValuesParser::new(Protocol::ALL.iter().map(|protocol| protocol.name())).try_map(by_name)
}

#[derive(Args)]
pub struct Filter {
    /// Only these protocols
    #[arg(long, short, value_delimiter = ',', value_parser = protocols())]
    pub protocol: Vec<Protocol>,
    /// Only these types of message, such as GGA, NAV-PV or 1077
    #[arg(long = "type", short, value_name = "TYPE", value_delimiter = ',')]
    pub types: Vec<String>,
}

impl Filter {
    pub fn is_open(&self) -> bool {
        self.protocol.is_empty() && self.types.is_empty()
    }

    pub fn takes(&self, protocol: Protocol, name: &str) -> bool {
        (self.protocol.is_empty() || self.protocol.contains(&protocol))
            && (self.types.is_empty() || self.types.iter().any(|wanted| wanted.eq_ignore_ascii_case(name)))
    }

    /// What is wrong with each of these types that the chosen protocols do not declare.
    pub fn undeclared(&self, types: &[String]) -> Vec<String> {
        let chosen = Message::catalogue()
            .filter(|schema| self.protocol.is_empty() || self.protocol.contains(&schema.protocol()));
        let names: Vec<&str> = chosen.map(|schema| schema.name()).collect();
        types
            .iter()
            .filter(|wanted| !names.iter().any(|name| wanted.eq_ignore_ascii_case(name)))
            .map(|wanted| format!("unknown type `{}`{}", Quoted(wanted), Nearest(wanted, names.iter().copied())))
            .collect()
    }

    pub fn checked(self) -> Result<Self, String> {
        let problems = self.undeclared(&self.types);
        if problems.is_empty() { Ok(self) } else { Err(problems.join(" ")) }
    }
}
