//! What a message says of one satellite.

use crate::quantities::{Satellite, Signal};
use crate::value::decimal::Decimal;

/// How a message names a satellite.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SatelliteName {
    /// By its system and its number.
    Known(Satellite),
    /// As used, by a number from 1 to 64 with no system. It is matched against the satellites in view.
    Number(u8),
    /// By a number that stands for no known satellite, or by none. It is only counted, and equal numbers count once.
    Unknown(Option<u16>),
}

impl SatelliteName {
    /// The satellite if it is known, and else the number that tells it from other unknown ones.
    #[inline]
    pub fn known_or(satellite: Option<Satellite>, number: u16) -> Self {
        satellite.map_or(Self::Unknown(Some(number)), Self::Known)
    }
}

impl From<Satellite> for SatelliteName {
    fn from(satellite: Satellite) -> Self {
        Self::Known(satellite)
    }
}

/// How a message names the signal that a strength is of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SignalName {
    /// It does not, so this may be any of the satellite's signals.
    Any,
    /// It does not, but would for any signal outside the system's first band.
    FirstBand,
    /// By a name that has a RINEX code.
    Known(Signal),
    /// By an id of its protocol that has none.
    Unknown(u8),
}

impl SignalName {
    /// The signal if it is known, and else its id.
    #[inline]
    pub fn known_or(signal: Option<Signal>, id: u8) -> Self {
        signal.map_or(Self::Unknown(id), Self::Known)
    }
}

/// What one message says of one satellite, and of at most one of its signals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sighting {
    /// The satellite.
    pub satellite: SatelliteName,
    /// Whether it is in the fix.
    pub is_used: bool,
    /// Its angle above the horizon, in degrees.
    pub elevation: Option<Decimal>,
    /// Its direction from true north, in degrees.
    pub azimuth: Option<Decimal>,
    /// The signal.
    pub signal: SignalName,
    /// The signal's strength, in dB-Hz.
    pub cn0: Option<Decimal>,
}

impl Sighting {
    /// A satellite of which nothing more is said yet.
    #[inline]
    pub fn of(satellite: impl Into<SatelliteName>) -> Self {
        let satellite = satellite.into();
        Self { satellite, is_used: false, elevation: None, azimuth: None, signal: SignalName::Any, cn0: None }
    }

    /// Sets whether it is in the fix.
    #[inline]
    #[must_use]
    pub fn used(self, is_used: bool) -> Self {
        Self { is_used, ..self }
    }

    /// Sets its elevation and its azimuth, in degrees.
    #[inline]
    #[must_use]
    pub fn at(self, elevation: Option<Decimal>, azimuth: Option<Decimal>) -> Self {
        Self { elevation, azimuth, ..self }
    }

    /// Sets a signal and its strength, in dB-Hz.
    #[inline]
    #[must_use]
    pub fn heard(self, signal: SignalName, cn0: Option<Decimal>) -> Self {
        Self { signal, cn0, ..self }
    }
}
