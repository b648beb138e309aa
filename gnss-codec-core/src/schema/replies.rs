//! What answers a command.

/// How an acknowledgement says which command it is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// It does not: a receiver answers in order.
    Unnamed,
    Ids,
    Keywords,
    /// This field holds the command's number.
    Number(&'static str),
}

/// How many messages a report takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Parts {
    One,
    /// The last is the one in which these two fields are equal.
    Numbered {
        part: &'static str,
        parts: &'static str,
    },
    /// Nothing shows which is the last.
    Unnumbered,
}

/// What answers a command. Its declaration names a constant of this type with `replies = NAME`.
///
/// ```
/// use gnss_codec::Replies;
///
/// const ACKNOWLEDGED: Replies = Replies::NONE.accepted_by("ACK").refused_by("NACK").naming_ids();
/// const VERSION: Replies = Replies::NONE.answered_by("nmea/TXT id=2");
/// const MEDIATEK: Replies = Replies::NONE.accepted_by("PMTK001 flag=3").refused_by("PMTK001").naming_number("command");
/// ```
///
/// A reply is given by its type, after `PROTOCOL/` if that is not the command's protocol. Any number of conditions may
/// follow, each as ` FIELD=VALUE`. A value is a raw integer, the name of a code's value, or a text. An integer field may
/// be given several values, as in `result=failed|busy`.
///
/// The command's derived test fails if a reply names a type, a field or a value that does not exist. The type must be
/// built in, be declared in the same crate, or be in a set that is.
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
    #[doc(hidden)]
    pub parts: Parts,
}

impl Replies {
    /// Nothing answers the command, but a query's own report.
    pub const NONE: Self = Self { acceptance: "", refusal: "", report: "", naming: Naming::Unnamed, parts: Parts::One };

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

    /// The report comes in several messages. Each has its own number in the field `part`, and their count in `parts`.
    #[must_use]
    pub const fn in_numbered_parts(self, part: &'static str, parts: &'static str) -> Self {
        Self { parts: Parts::Numbered { part, parts }, ..self }
    }

    /// The report may come in several messages, and nothing shows which is the last. It ends when no more come.
    #[must_use]
    pub const fn in_unnumbered_parts(self) -> Self {
        Self { parts: Parts::Unnumbered, ..self }
    }

    /// An acceptance or a refusal starts with the command's ids: in a field each, or as the bytes of one from the lowest.
    #[must_use]
    pub const fn naming_ids(self) -> Self {
        Self { naming: Naming::Ids, ..self }
    }

    /// It starts with a text that repeats the command's keywords, after its address if the command is a bare line.
    #[must_use]
    pub const fn naming_keywords(self) -> Self {
        Self { naming: Naming::Keywords, ..self }
    }

    /// It has the command's number in this field: the digits at the end of a sentence's address, as 220 for `$PMTK220`,
    /// or a binary message's id.
    #[must_use]
    pub const fn naming_number(self, field: &'static str) -> Self {
        Self { naming: Naming::Number(field), ..self }
    }
}
