//! The families of messages.

use crate::schema::ascii::same;

/// The family that a message belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Protocol {
    /// NMEA 0183, proprietary sentences included.
    Nmea,
    /// The PCAS sentences of CASIC receivers.
    Pcas,
    /// The binary protocol of CASIC receivers.
    Casic,
    /// The text messages of Unicore UFirebird II receivers.
    Unicore,
    /// The commands and replies of UCCHIP UC8x88 receivers.
    Ucchip,
    /// RTCM 3, Unicore's 4074 included.
    Rtcm,
    /// The binary protocol and the `$PUBX` sentences of u-blox receivers.
    Ubx,
    /// A protocol of your own. [`Schema::protocol_name`](crate::Schema::protocol_name) gives its name.
    Other,
    /// The logs of NovAtel receivers.
    Novatel,
    /// The logs and commands of Unicore's UM960, UM980 and UM982.
    Um98x,
    /// The `$PMTK`, `$PAIR` and `$PQTM` sentences of Quectel's and MediaTek's receivers.
    Quectel,
    /// The binary format of Septentrio receivers.
    Sbf,
}

impl Protocol {
    /// Every built-in protocol.
    pub const ALL: &'static [Self] = &[
        Self::Nmea,
        Self::Pcas,
        Self::Casic,
        Self::Unicore,
        Self::Ucchip,
        Self::Rtcm,
        Self::Ubx,
        Self::Novatel,
        Self::Um98x,
        Self::Quectel,
        Self::Sbf,
    ];

    /// The protocol's name in JSON. For a built-in one it is also the cargo feature.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Nmea => "nmea",
            Self::Pcas => "pcas",
            Self::Casic => "casic",
            Self::Unicore => "unicore",
            Self::Ucchip => "ucchip",
            Self::Rtcm => "rtcm",
            Self::Ubx => "ubx",
            Self::Other => "other",
            Self::Novatel => "novatel",
            Self::Um98x => "um98x",
            Self::Quectel => "quectel",
            Self::Sbf => "sbf",
        }
    }

    /// Where several protocols have a message of one name, the name alone means those with the lowest rank.
    ///
    /// A protocol that is added gets a higher rank than all before it, so a name never loses its meaning.
    pub const fn rank(self) -> u8 {
        match self {
            Self::Nmea | Self::Pcas | Self::Casic | Self::Unicore | Self::Ucchip | Self::Rtcm | Self::Other => 0,
            Self::Ubx => 1,
            Self::Novatel | Self::Um98x | Self::Quectel | Self::Sbf => 2,
        }
    }

    pub(crate) const fn named(name: &str) -> Self {
        let mut known = Self::ALL;
        while let [protocol, rest @ ..] = known {
            if same(protocol.name(), name) {
                return *protocol;
            }
            known = rest;
        }
        Self::Other
    }
}

impl core::fmt::Display for Protocol {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.pad(self.name())
    }
}
