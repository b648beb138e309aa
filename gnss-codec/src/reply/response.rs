//! One command, from its sending to its last reply.

use std::format;
use std::io::{self, ErrorKind};
use std::vec::Vec;

use super::Reply;
use crate::{Codec, Message, Record};

/// How a command went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Outcome {
    /// It was written, and nothing answers such a command.
    Sent,
    /// The receiver has carried it out.
    Accepted,
    /// The receiver has sent what it asked for.
    Answered,
    /// The receiver has refused it.
    Refused,
}

/// What a receiver said to a command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Response<M = Message> {
    /// How it went.
    pub outcome: Outcome,
    /// The reports and the acknowledgement, as they came.
    pub replies: Vec<Record<M>>,
    name: &'static str,
}

impl<M: Codec> Response<M> {
    /// Turns a refusal into an error.
    pub fn accepted(self) -> io::Result<Self> {
        match self.outcome {
            Outcome::Refused => Err(io::Error::other(format!("the receiver refused {}", self.name))),
            _ => Ok(self),
        }
    }

    /// The first reply of a type.
    pub fn get<T: Codec>(&self) -> Option<&T> {
        self.replies.iter().find_map(|record| record.message()?.get())
    }
}

/// A command that waits for its replies.
pub struct Exchange<'a, C, M> {
    command: &'a C,
    response: Response<M>,
    awaits_acceptance: bool,
    awaits_report: bool,
}

impl<'a, C: Codec, M: Codec> Exchange<'a, C, M> {
    pub fn new(command: &'a C) -> Self {
        let response = Response { outcome: Outcome::Sent, replies: Vec::new(), name: command.schema().name() };
        let [awaits_acceptance, awaits_report] =
            [Reply::Accepts, Reply::Answers].map(|reply| reply.is_declared_for(command));
        Self { command, response, awaits_acceptance, awaits_report }
    }

    pub fn is_open(&self) -> bool {
        self.response.outcome != Outcome::Refused && (self.awaits_acceptance || self.awaits_report)
    }

    /// Keeps a reply, and hands over anything else.
    pub fn see(&mut self, record: Record<M>, meanwhile: &mut impl FnMut(Record<M>)) {
        let outcome = &mut self.response.outcome;
        match record.message().and_then(|message| Reply::to(self.command, message)) {
            None => return meanwhile(record),
            Some(Reply::Refuses) => *outcome = Outcome::Refused,
            Some(Reply::Answers) => (*outcome, self.awaits_report) = (Outcome::Answered, false),
            Some(Reply::Accepts) if *outcome == Outcome::Answered => self.awaits_acceptance = false,
            Some(Reply::Accepts) => (*outcome, self.awaits_acceptance) = (Outcome::Accepted, false),
        }
        self.response.replies.push(record);
    }

    /// What has come so far. If that is nothing of what should have, it is an error of this kind.
    pub fn end(self, kind: ErrorKind) -> io::Result<Response<M>> {
        if self.is_open() && self.response.replies.is_empty() {
            return Err(io::Error::new(kind, format!("no answer to {}", self.response.name)));
        }
        Ok(self.response)
    }
}
