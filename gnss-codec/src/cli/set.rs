//! The set of messages that the command was started with, for the code that needs no value of its type.

use std::any::Any;
use std::sync::OnceLock;

use crate::prelude::*;
use crate::{Codec, Event, Events, Message, Protocol, Schema};

/// What is kept of the set.
struct Set {
    catalogue: Vec<&'static Schema>,
    has_frame: fn(&[u8]) -> bool,
}

static SET: OnceLock<Set> = OnceLock::new();

/// Chooses the set for the rest of the process.
pub fn choose<M: Codec>() {
    SET.get_or_init(|| Set {
        catalogue: M::catalogue().collect(),
        has_frame: |bytes| Events::<M>::for_set(bytes).any(|event| event.frame().is_some()),
    });
}

fn chosen() -> &'static Set {
    SET.get().expect("the set is chosen before the arguments are read")
}

pub fn catalogue() -> impl Iterator<Item = &'static Schema> + Clone {
    chosen().catalogue.iter().copied()
}

/// The built-in protocols, whose frames any set finds, and then the set's own.
pub fn protocols() -> Vec<&'static str> {
    let mut names = Vec::from_iter(Protocol::ALL.iter().map(|protocol| protocol.name()));
    for schema in catalogue() {
        if !names.contains(&schema.protocol_name()) {
            names.push(schema.protocol_name());
        }
    }
    names
}

pub fn has_frame(bytes: &[u8]) -> bool {
    (chosen().has_frame)(bytes)
}

/// Gives `take` the built-in message that an event's message is, if it is one. In a user's set it is decoded again.
#[inline]
pub fn as_built_in<M: Codec, T>(message: &M, event: &Event<'_>, take: impl FnOnce(&Message) -> T) -> Option<T> {
    if let Some(message) = (message as &dyn Any).downcast_ref() {
        return Some(take(message));
    }
    let built_in = event.frame()?.decode::<Message>().ok()?;
    std::ptr::eq(built_in.schema(), message.schema()).then(|| take(&built_in))
}
