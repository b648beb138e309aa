//! The satellites of one epoch.

use core::fmt;
use core::ops::Deref;

use crate::Decimal;
use crate::quantities::{Satellite, Signal, System};

/// The signals that are kept of one satellite.
const SIGNALS: usize = 6;

/// How strongly one signal is received.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Strength {
    signal: Option<Signal>,
    /// The protocol's id of a signal that has no name, or 0.
    id: u8,
    /// It is on the system's first band: by its name, or since a GSV has no id for it.
    is_first_band: bool,
    /// In hundredths.
    cn0: u16,
}

impl Strength {
    /// The signal, where the receiver says which it is.
    pub const fn signal(&self) -> Option<Signal> {
        self.signal
    }

    /// The ratio of carrier to noise, in dB-Hz.
    pub fn cn0(&self) -> Decimal {
        hundredths(self.cn0.into())
    }

    fn is_unspecified(&self) -> bool {
        self.signal.is_none() && self.id == 0
    }

    /// Sentences name the data and the pilot of a band together, as `X`, where binary messages name one of them.
    fn is_both(&self) -> bool {
        self.signal.is_some_and(|signal| signal.code().ends_with('X'))
    }

    fn is_same(&self, other: &Self) -> bool {
        match self.signal.zip(other.signal) {
            Some((a, b)) => a == b || a.band() == b.band() && (self.is_both() || other.is_both()),
            None => self.may_be(other) || other.may_be(self) || (self.signal, self.id) == (other.signal, other.id),
        }
    }

    fn may_be(&self, other: &Self) -> bool {
        self.is_unspecified() && (!self.is_first_band || other.is_first_band)
    }
}

impl fmt::Debug for Strength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strength").field("signal", &self.signal).field("cn0", &self.cn0()).finish()
    }
}

fn hundredths(value: i32) -> Decimal {
    match value {
        _ if value % 100 == 0 => (value / 100).into(),
        _ if value % 10 == 0 => Decimal::new((value / 10).into(), 1),
        _ => Decimal::new(value.into(), 2),
    }
}

/// One satellite of a sky.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SatelliteInView {
    satellite: Satellite,
    is_used: bool,
    /// In hundredths of a degree.
    elevation: Option<i16>,
    azimuth: Option<u16>,
    signals: [Strength; SIGNALS],
    len: u8,
}

impl SatelliteInView {
    const fn new(satellite: Satellite) -> Self {
        let signals = [Strength { signal: None, id: 0, is_first_band: false, cn0: 0 }; SIGNALS];
        Self { satellite, is_used: false, elevation: None, azimuth: None, signals, len: 0 }
    }

    /// Which one it is.
    pub const fn satellite(&self) -> Satellite {
        self.satellite
    }

    /// Whether the receiver named it as part of the fix.
    pub const fn is_used(&self) -> bool {
        self.is_used
    }

    /// Its angle above the horizon, in degrees.
    pub fn elevation(&self) -> Option<Decimal> {
        self.elevation.map(|elevation| hundredths(elevation.into()))
    }

    /// Its direction from true north, in degrees.
    pub fn azimuth(&self) -> Option<Decimal> {
        self.azimuth.map(|azimuth| hundredths(azimuth.into()))
    }

    /// The signals that are received. A satellite that is not tracked has none.
    pub fn signals(&self) -> &[Strength] {
        self.signals.get(..self.len.into()).unwrap_or_default()
    }

    /// Says whether there was room.
    #[inline]
    fn hear(&mut self, new: Strength) -> bool {
        let at = self.signals().iter().position(|old| old.is_same(&new)).unwrap_or(self.len.into());
        let Some(old) = self.signals.get_mut(at) else { return false };
        if at == usize::from(self.len) {
            (*old, self.len) = (new, self.len + 1);
        } else if !new.is_unspecified() && (old.is_unspecified() || old.is_both()) {
            *old = new;
        }
        true
    }
}

impl fmt::Debug for SatelliteInView {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("SatelliteInView");
        fields
            .field("satellite", &self.satellite)
            .field("is_used", &self.is_used)
            .field("elevation", &self.elevation());
        fields.field("azimuth", &self.azimuth()).field("signals", &self.signals()).finish()
    }
}

/// What one message says of one satellite. Angles and strength are in hundredths.
#[derive(Default)]
pub struct Sighting {
    pub satellite: Option<Satellite>,
    pub is_used: bool,
    pub elevation: Option<i32>,
    pub azimuth: Option<i32>,
    pub signal: Option<Signal>,
    pub signal_id: u8,
    /// The message has no place for a signal's id, and would have one for any band but the first.
    pub is_first_band: bool,
    pub cn0: Option<i32>,
}

/// For each system, a bit for each satellite.
#[derive(Clone, Copy, Debug)]
pub struct SatelliteSet([u64; 7]);

impl SatelliteSet {
    pub const EMPTY: Self = Self([0; 7]);

    #[inline]
    pub fn contains(&self, satellite: Satellite) -> bool {
        self.0.get(satellite.system() as usize).is_some_and(|bits| bits >> (satellite.prn() % 64) & 1 == 1)
    }

    #[inline]
    pub fn insert(&mut self, satellite: Satellite) {
        if let Some(bits) = self.0.get_mut(satellite.system() as usize) {
            *bits |= 1 << (satellite.prn() % 64);
        }
    }
}

/// The satellites of one epoch, each once, in the order that the receiver named them. It is a slice of them.
#[derive(Clone)]
pub struct Sky<const N: usize> {
    satellites: [SatelliteInView; N],
    len: usize,
    listed: SatelliteSet,
    has_overflowed: bool,
    unnamed: u16,
}

impl<const N: usize> Sky<N> {
    pub(super) const EMPTY: Self = {
        let filler = SatelliteInView::new(Satellite::new(System::Gps, 1).expect("GPS has that number"));
        Self { satellites: [filler; N], len: 0, listed: SatelliteSet::EMPTY, has_overflowed: false, unnamed: 0 }
    };

    /// Whether a satellite was left out for want of room, or a signal beyond the six of one satellite.
    pub const fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    /// The number of satellites in view. It is `None` for an epoch that has no direction and no strength of any, as one
    /// with GSA and no GSV, whose sky holds only those in use.
    pub fn in_view(&self) -> Option<usize> {
        self.iter().any(|seen| seen.elevation.is_some() || seen.len > 0).then(|| self.len())
    }

    /// How many entries were left out because their numbers name no satellite, such as GLONASS with no slot.
    pub const fn unnamed(&self) -> usize {
        self.unnamed as usize
    }

    pub(super) fn clear(&mut self) {
        (self.len, self.listed, self.has_overflowed, self.unnamed) = (0, SatelliteSet::EMPTY, false, 0);
    }

    #[inline]
    fn entry(&mut self, satellite: Satellite) -> Option<&mut SatelliteInView> {
        if self.listed.contains(satellite) {
            return self.satellites.iter_mut().find(|entry| entry.satellite == satellite);
        }
        let entry = self.satellites.get_mut(self.len)?;
        (*entry, self.len) = (SatelliteInView::new(satellite), self.len + 1);
        self.listed.insert(satellite);
        Some(entry)
    }

    #[inline]
    pub(super) fn add(&mut self, seen: &Sighting) {
        let Some(satellite) = seen.satellite else {
            self.unnamed = self.unnamed.saturating_add(1);
            return;
        };
        let has_room = self.entry(satellite).is_some_and(|entry| {
            entry.is_used |= seen.is_used;
            // Receivers give a place that they do not know as zeros, or as an elevation beyond the zenith.
            if seen.elevation.is_none_or(|angle| angle.abs() <= 9000)
                && (seen.elevation, seen.azimuth) != (Some(0), Some(0))
            {
                let azimuth = seen.azimuth.filter(|angle| (-36_000..=36_000).contains(angle));
                entry.elevation = entry.elevation.or(seen.elevation.map(|angle| angle as i16));
                entry.azimuth = entry.azimuth.or(azimuth.map(|angle| angle.rem_euclid(36_000) as u16));
            }
            let cn0 = seen.cn0.and_then(|cn0| u16::try_from(cn0).ok()).filter(|cn0| *cn0 > 0);
            let id = if seen.signal.is_some() { 0 } else { seen.signal_id };
            let is_first = |signal: Signal| signal.band() == 1 + u8::from(satellite.system() == System::Beidou);
            let is_first_band = seen.is_first_band || seen.signal.is_some_and(is_first);
            cn0.is_none_or(|cn0| entry.hear(Strength { signal: seen.signal, id, is_first_band, cn0 }))
        });
        self.has_overflowed |= !has_room;
    }
}

impl<const N: usize> Deref for Sky<N> {
    type Target = [SatelliteInView];

    fn deref(&self) -> &Self::Target {
        self.satellites.get(..self.len).unwrap_or_default()
    }
}

impl<'a, const N: usize> IntoIterator for &'a Sky<N> {
    type Item = &'a SatelliteInView;
    type IntoIter = core::slice::Iter<'a, SatelliteInView>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<const N: usize> PartialEq for Sky<N> {
    fn eq(&self, other: &Self) -> bool {
        (&**self, self.has_overflowed, self.unnamed) == (&**other, other.has_overflowed, other.unnamed)
    }
}

impl<const N: usize> fmt::Debug for Sky<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
