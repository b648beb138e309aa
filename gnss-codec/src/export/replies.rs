//! What answers a command, as JSON.

use serde::Serialize;

use crate::__private::Naming;
use crate::reply::expected::Expected;
use crate::{Direction, Schema};

/// One reply, and what one of its fields must hold.
#[derive(Serialize)]
struct Reply {
    protocol: &'static str,
    r#type: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<&'static str>,
}

/// All that may answer one command.
#[derive(Serialize)]
pub struct Replies {
    accepted_by: Option<Reply>,
    refused_by: Option<Reply>,
    answered_by: Option<Reply>,
    naming: Option<&'static str>,
}

impl Replies {
    pub fn of(schema: &Schema) -> Option<Self> {
        let [accepted_by, refused_by, answered_by] = Expected::of(schema).map(|expected| {
            let Expected { protocol, name, condition } = expected?;
            let (field, value) = condition.unzip();
            Some(Reply { protocol, r#type: name, field, value })
        });
        let naming = match schema.about.replies.naming {
            Naming::Unnamed => None,
            Naming::Ids => Some("ids"),
            Naming::Keywords => Some("keywords"),
        };
        (schema.direction() != Direction::Output).then_some(Self { accepted_by, refused_by, answered_by, naming })
    }
}
