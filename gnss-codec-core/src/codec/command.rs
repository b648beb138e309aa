//! What a command does to a receiver, and the rules between its fields.
//!
//! These depend on a command's values, so they are plain Rust beside its declaration. Implement [`Command`] for a
//! message that is declared as a `command`, a `setting` or a `query`, and the derive finds it.
//!
//! ```
//! use gnss_codec::command::{Command, Effects, Speed};
//! use gnss_codec::{Codec, TextSpelling};
//!
//! #[derive(Debug, Clone, Codec)]
//! #[gnss(nmea = "$PMTK251", command)]
//! struct SetSpeed {
//!     baud: u32,
//!     spelling: TextSpelling,
//! }
//!
//! impl Command for SetSpeed {
//!     fn effects(&self) -> Effects {
//!         Effects::NONE.setting(Speed::of_own_port(self.baud))
//!     }
//! }
//!
//! let effects = Effects::of(&SetSpeed::new().with_baud(115_200));
//! assert!(effects.speeds().eq([Speed::of_own_port(115_200)]));
//! ```

use crate::codec::Codec;
use crate::error::{Error, Site};
use crate::schema::replies::Replies;

/// What a command's declaration cannot say. Every method has a default that says nothing.
pub trait Command {
    /// What the receiver does when it gets this command.
    fn effects(&self) -> Effects {
        Effects::NONE
    }

    /// The rule between fields that these values break, if any. `encode` then refuses the command unless it is
    /// `unchecked`.
    fn broken_rule(&self) -> Option<&'static Rule> {
        None
    }

    /// Sets the fields that follow from others. Each `with_` method calls it, and so does the command line's `build`.
    fn complete(&mut self) {}
}

/// A rule that a command can break, as its error shows it.
#[derive(Debug)]
pub struct Rule(Site);

impl Rule {
    /// Takes the name of the field at fault, and words for what is allowed in it.
    pub const fn new(field: &'static str, allowed: &'static str) -> Self {
        Self(Site { allowed, ..Site::new(field) })
    }

    pub(crate) const fn site(&self) -> &Site {
        &self.0
    }
}

/// A new speed for one of a receiver's serial ports.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Speed {
    /// The speed, in baud.
    pub baud: u32,
    /// The receiver's number for the port, or `None` for the port that the command arrives on.
    pub port: Option<u8>,
}

impl Speed {
    /// For the port that the command arrives on.
    pub const fn of_own_port(baud: u32) -> Self {
        Self { baud, port: None }
    }

    /// For the port with this number, which may or may not be the one that the command arrives on.
    pub const fn of_port(port: u8, baud: u32) -> Self {
        Self { baud, port: Some(port) }
    }
}

/// Writes the frame of a query.
type WriteQuery = fn(&mut [u8]) -> Result<usize, Error>;

/// What a receiver does when it gets a command, as far as the sender must follow it.
#[derive(Clone, Copy, Debug)]
pub struct Effects {
    restarts: bool,
    is_held_back: bool,
    speeds: [Option<Speed>; 4],
    replies: Option<Replies>,
    query: Option<WriteQuery>,
}

impl Effects {
    /// Nothing but its declared replies.
    pub const NONE: Self = Self { restarts: false, is_held_back: false, speeds: [None; _], replies: None, query: None };

    /// Those of any message. They are [`NONE`](Self::NONE) unless it implements [`Command`].
    pub fn of(command: &impl Codec) -> Self {
        command.erased().effects()
    }

    /// The receiver restarts, and takes no command until it is back.
    #[must_use]
    pub const fn restarting(self) -> Self {
        Self { restarts: true, ..self }
    }

    /// A serial port takes a new speed. Call it once for each port.
    ///
    /// # Panics
    ///
    /// If four speeds are set already.
    #[must_use]
    pub fn setting(mut self, speed: Speed) -> Self {
        let free = self.speeds.iter_mut().find(|place| place.is_none());
        *free.expect("a command sets the speeds of at most four ports") = Some(speed);
        self
    }

    /// The speeds take effect only with a later command, as in a transaction.
    #[must_use]
    pub const fn held_back(self) -> Self {
        Self { is_held_back: true, ..self }
    }

    /// These replies come in place of the declared ones.
    #[must_use]
    pub const fn replying(self, replies: Replies) -> Self {
        Self { replies: Some(replies), ..self }
    }

    /// `Q::default()` is a harmless query that the receiver always answers. It shows whether a receiver that sends
    /// nothing by itself is back from a restart, and at which speed it listens.
    #[must_use]
    pub const fn checked_by<Q: Codec + Default>(self) -> Self {
        Self { query: Some(|out| Q::default().encode(out)), ..self }
    }

    /// Whether the receiver restarts.
    pub const fn restarts(&self) -> bool {
        self.restarts
    }

    /// Whether the speeds wait for a later command.
    pub const fn is_held_back(&self) -> bool {
        self.is_held_back
    }

    /// The speeds that are set.
    pub fn speeds(&self) -> impl Iterator<Item = Speed> + use<> {
        self.speeds.into_iter().flatten()
    }

    /// Writes the frame of the query that [`checked_by`](Self::checked_by) named, and gives its length.
    pub fn encode_query(&self, out: &mut [u8]) -> Option<Result<usize, Error>> {
        self.query.map(|write| write(out))
    }

    #[doc(hidden)]
    pub const fn replies(&self) -> Option<Replies> {
        self.replies
    }
}
