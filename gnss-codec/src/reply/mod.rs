//! What a message means to a command that was sent.
//!
//! ```
//! use gnss_codec::reply::Reply;
//! use gnss_codec::{Codec, Message, casic::CfgRate};
//!
//! let command = CfgRate::new().with_interval(200);
//! let message = Message::decode(b"\xBA\xCE\x04\x00\x05\x01\x06\x04\x00\x00\x0A\x04\x05\x01")?;
//! assert_eq!(Reply::to(&command, &message), Some(Reply::Accepts));
//! # Ok::<(), gnss_codec::Error>(())
//! ```
//!
//! With `std`, `Reader::send` sends a command and waits. So does `tokio::send`. [`command`](crate::command) says
//! whether a command restarts the receiver or changes its speed.

mod matching;
#[cfg(feature = "std")]
mod response;

use self::matching::{agrees, has_ids_of, names};
#[cfg(feature = "std")]
pub(crate) use self::response::Exchange;
#[cfg(feature = "std")]
pub use self::response::{Outcome, Response};
use crate::__private::{Expectations, Expected};
use crate::Codec;

/// What a message means to a command.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Reply {
    /// The receiver has carried it out.
    Accepts,
    /// The receiver has not.
    Refuses,
    /// It has what the command asked for.
    Answers,
}

impl Reply {
    /// What `message` means to `command`, by the command's declaration. `None` if it has nothing to do with it.
    pub fn to(command: &impl Codec, message: &impl Codec) -> Option<Self> {
        let (command, message) = (command.erased(), message.erased());
        let expected = Expectations::of(command);
        let is = |reply: Option<Expected>| reply.is_some_and(|reply| reply.matches(message));
        let is_acceptance = is(expected.acceptance);
        if is_acceptance || is(expected.refusal) {
            let is_for_command = names(message, command.entry(), expected.replies.naming);
            return is_for_command.then_some(if is_acceptance { Self::Accepts } else { Self::Refuses });
        }
        let is_report = is(expected.report) || has_ids_of(message.entry(), command.entry());
        let is_about_the_same =
            || agrees((command, command.entry().about.fields), (message, message.entry().about.fields));
        (is_report && is_about_the_same()).then_some(Self::Answers)
    }

    /// Whether a receiver gives this reply to `command`, where all goes well or, for a refusal, where it does not.
    pub fn is_declared_for(self, command: &impl Codec) -> bool {
        let expected = Expectations::of(command.erased());
        match self {
            Self::Accepts => expected.acceptance.is_some(),
            Self::Refuses => expected.refusal.is_some(),
            Self::Answers => expected.report.is_some(),
        }
    }
}
