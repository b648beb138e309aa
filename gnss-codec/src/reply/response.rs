//! One command, from its sending to its last reply.

use std::format;
use std::io::{self, ErrorKind};
use std::time::Duration;
use std::vec::Vec;

use super::Reply;
use super::matching::integer;
use crate::__private::{Expectations, Parts};
use crate::{Codec, Message, Record};

/// How long a further part or the acknowledgement is waited for, once a command has its report. The manuals do not
/// promise an acknowledgement for every query.
const LINGER: Duration = Duration::from_millis(800);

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

/// How far a command's report has come.
#[derive(Clone, Copy, PartialEq)]
enum Report {
    /// It is whole, or the command has none.
    Done,
    Awaited,
    /// Its last part is still to come.
    Begun,
    /// It may be whole, but nothing shows that.
    MayGoOn,
}

/// A command that waits for its replies.
pub struct Exchange<'a, C, M> {
    command: &'a C,
    response: Response<M>,
    parts: Parts,
    awaits_acceptance: bool,
    report: Report,
}

impl<'a, C: Codec, M: Codec> Exchange<'a, C, M> {
    pub fn new(command: &'a C) -> Self {
        let expected = Expectations::of(command.erased());
        Self {
            command,
            response: Response { outcome: Outcome::Sent, replies: Vec::new(), name: command.schema().name() },
            parts: expected.replies.parts,
            awaits_acceptance: expected.acceptance.is_some(),
            report: if expected.report.is_some() { Report::Awaited } else { Report::Done },
        }
    }

    /// Whether more replies may come.
    pub fn is_open(&self) -> bool {
        self.response.outcome != Outcome::Refused && (self.awaits_acceptance || self.report != Report::Done)
    }

    /// Whether the command has all that it must get.
    fn is_satisfied(&self) -> bool {
        match self.response.outcome {
            Outcome::Refused => true,
            Outcome::Answered => self.report != Report::Begun,
            _ => !self.is_open(),
        }
    }

    /// The state of the report after one of its messages.
    fn report_after(&self, message: &M) -> Report {
        match self.parts {
            Parts::One => Report::Done,
            Parts::Unnumbered => Report::MayGoOn,
            Parts::Numbered { part, parts } => {
                let is_last = integer(message.erased(), part) >= integer(message.erased(), parts);
                if is_last { Report::Done } else { Report::Begun }
            }
        }
    }

    /// Keeps a reply, and hands over anything else. After a reply that satisfies the command, it gives the time that is
    /// still worth waiting.
    pub fn see(&mut self, record: Record<M>, meanwhile: &mut impl FnMut(Record<M>)) -> Option<Duration> {
        let meaning = record.message().and_then(|message| Some((Reply::to(self.command, message)?, message)));
        match meaning {
            None => {
                meanwhile(record);
                return None;
            }
            Some((Reply::Refuses, _)) => self.response.outcome = Outcome::Refused,
            Some((Reply::Answers, message)) => {
                self.response.outcome = Outcome::Answered;
                self.report = self.report_after(message);
            }
            Some((Reply::Accepts, _)) => {
                self.awaits_acceptance = false;
                if self.response.outcome == Outcome::Sent {
                    self.response.outcome = Outcome::Accepted;
                }
            }
        }
        self.response.replies.push(record);
        self.is_satisfied().then_some(LINGER)
    }

    /// The response. If the command lacks a reply, it is an error of this kind, and what did come is handed over.
    pub fn end(self, kind: ErrorKind, meanwhile: impl FnMut(Record<M>)) -> io::Result<Response<M>> {
        if self.is_satisfied() {
            return Ok(self.response);
        }
        let Response { outcome, replies, name } = self.response;
        replies.into_iter().for_each(meanwhile);
        let problem = match outcome {
            Outcome::Accepted => format!("no answer to {name}: it was acknowledged, but its report did not come"),
            Outcome::Answered => format!("no whole answer to {name}: the last part of its report did not come"),
            _ => format!("no answer to {name}"),
        };
        Err(io::Error::new(kind, problem))
    }
}
