//! What answers a command.

/// How an acknowledgement says which command it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// It does not: a receiver answers in order.
    Unnamed,
    Ids,
    Keywords,
}

/// What answers a command. Its declaration names a constant of this type with `replies = NAME`.
///
/// ```
/// use gnss_codec::Replies;
///
/// const ACKNOWLEDGED: Replies = Replies::NONE.accepted_by("ACK").refused_by("NACK").naming_ids();
/// const VERSION: Replies = Replies::NONE.answered_by("nmea/TXT id=2");
/// ```
///
/// A reply is given by its type. `PROTOCOL/` leads one of another protocol than the command's, and ` FIELD=VALUE`
/// narrows it to a raw integer or a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Replies {
    #[doc(hidden)]
    pub acceptance: &'static str,
    #[doc(hidden)]
    pub refusal: &'static str,
    #[doc(hidden)]
    pub report: &'static str,
    #[doc(hidden)]
    pub naming: Naming,
}

impl Replies {
    /// Nothing answers the command, but a query's own report.
    pub const NONE: Self = Self { acceptance: "", refusal: "", report: "", naming: Naming::Unnamed };

    /// This message says that the command was carried out.
    #[must_use]
    pub const fn accepted_by(self, acceptance: &'static str) -> Self {
        Self { acceptance, ..self }
    }

    /// This message says that it was not, unless it is also the one that accepts.
    #[must_use]
    pub const fn refused_by(self, refusal: &'static str) -> Self {
        Self { refusal, ..self }
    }

    /// This message has what the command asked for. For a query it is otherwise the one of its name less `-POLL` or
    /// `-QUERY`. Integer fields that both have must be equal.
    #[must_use]
    pub const fn answered_by(self, report: &'static str) -> Self {
        Self { report, ..self }
    }

    /// An acceptance or a refusal starts with the command's ids: in a field each, or as the bytes of one from the lowest.
    #[must_use]
    pub const fn naming_ids(self) -> Self {
        Self { naming: Naming::Ids, ..self }
    }

    /// It starts with a text that repeats the command's keywords.
    #[must_use]
    pub const fn naming_keywords(self) -> Self {
        Self { naming: Naming::Keywords, ..self }
    }
}
