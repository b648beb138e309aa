//! The satellites of one epoch.

use core::fmt;
use core::ops::Deref;

use crate::__private::FAST;
use crate::__private::reading::{SatelliteName, Sighting, SignalName};
use crate::Decimal;
use crate::quantities::{Satellite, Signal, System};

/// The signals that are kept of one satellite.
pub(super) const SIGNALS: usize = 6;

/// How strongly one signal is received.
#[derive(Clone, Copy)]
pub struct Strength {
    name: SignalName,
    /// In hundredths.
    cn0: u16,
}

impl Strength {
    /// The signal, where the receiver says which it is.
    pub const fn signal(&self) -> Option<Signal> {
        match self.name {
            SignalName::Known(signal) => Some(signal),
            _ => None,
        }
    }

    /// The ratio of carrier to noise, in dB-Hz.
    pub fn cn0(&self) -> Decimal {
        hundredths(self.cn0.into())
    }

    /// Whether the two may be one signal of a satellite of this system.
    fn may_be(&self, other: &Self, system: System) -> bool {
        let first_band = if system == System::Beidou { 2 } else { 1 };
        match (self.name, other.name) {
            (SignalName::Any, _) | (_, SignalName::Any) => true,
            (SignalName::FirstBand, SignalName::Known(signal)) | (SignalName::Known(signal), SignalName::FirstBand) => {
                signal.band() == first_band
            }
            (SignalName::Known(a), SignalName::Known(b)) if is_whole_band(a) || is_whole_band(b) => {
                a.band() == b.band()
            }
            (a, b) => a == b,
        }
    }

    /// Of two statements of one signal, the one that names it more exactly is kept, and else the stronger.
    fn rank(&self) -> (u8, u16) {
        let exactness = match self.name {
            SignalName::Any => 0,
            SignalName::Known(signal) if !is_whole_band(signal) => 3,
            SignalName::FirstBand => 1,
            _ => 2,
        };
        (exactness, self.cn0)
    }
}

/// Sentences name the data and the pilot of a band together, as `X`, where binary messages name one of them.
fn is_whole_band(signal: Signal) -> bool {
    signal.code().ends_with('X')
}

impl PartialEq for Strength {
    fn eq(&self, other: &Self) -> bool {
        (self.signal(), self.cn0) == (other.signal(), other.cn0)
    }
}

impl Eq for Strength {}

impl fmt::Debug for Strength {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Strength").field("signal", &self.signal()).field("cn0", &self.cn0()).finish()
    }
}

fn hundredths(value: i32) -> Decimal {
    match value {
        _ if value % 100 == 0 => (value / 100).into(),
        _ if value % 10 == 0 => Decimal::new((value / 10).into(), 1),
        _ => Decimal::new(value.into(), 2),
    }
}

#[inline]
fn in_hundredths(value: Option<Decimal>) -> Option<i32> {
    let value = value?;
    let is_whole = FAST && value.decimals() == 0;
    let units = if is_whole { value.mantissa().checked_mul(100) } else { value.to_units(2) };
    units?.try_into().ok()
}

/// Of two statements of an angle, one with a fraction is kept, and else the greater, so that their order changes nothing.
#[inline]
fn finer<T: Copy + Into<i32>>(old: Option<T>, new: Option<T>) -> Option<T> {
    let rank = |angle: T| (angle.into() % 100 != 0, angle.into());
    match (old, new) {
        (Some(old), Some(new)) => Some(if rank(new) > rank(old) { new } else { old }),
        _ => old.or(new),
    }
}

/// One satellite of a sky.
#[derive(Clone, Copy)]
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
        let signals = [Strength { name: SignalName::Any, cn0: 0 }; SIGNALS];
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

    /// Whether it has a direction or a strength, and so is more than a name in a list of those in use.
    pub fn is_in_view(&self) -> bool {
        self.elevation.is_some() || self.len > 0
    }

    #[inline]
    fn place(&mut self, elevation: Option<i32>, azimuth: Option<i32>) {
        // Receivers give a place that they do not know as zeros, or as an elevation beyond the zenith.
        let is_unknown = (elevation, azimuth) == (Some(0), Some(0))
            || elevation.is_some_and(|angle| !(-9000..=9000).contains(&angle));
        if !is_unknown {
            let azimuth = azimuth.filter(|angle| (-36_000..=36_000).contains(angle));
            self.elevation = finer(self.elevation, elevation.map(|angle| angle as i16));
            self.azimuth = finer(self.azimuth, azimuth.map(|angle| angle.rem_euclid(36_000) as u16));
        }
    }

    /// Says whether there was room.
    #[inline]
    fn hear(&mut self, new: Strength) -> bool {
        let system = self.satellite.system();
        let at = self.signals().iter().position(|old| old.may_be(&new, system)).unwrap_or(self.len.into());
        let Some(old) = self.signals.get_mut(at) else { return false };
        if at == usize::from(self.len) {
            (*old, self.len) = (new, self.len + 1);
        } else if new.rank() > old.rank() {
            *old = new;
        }
        true
    }
}

impl PartialEq for SatelliteInView {
    fn eq(&self, other: &Self) -> bool {
        let parts = |one: &Self| (one.satellite, one.is_used, one.elevation, one.azimuth);
        parts(self) == parts(other) && self.signals() == other.signals()
    }
}

impl Eq for SatelliteInView {}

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

/// A satellite that has no name.
#[derive(Clone, Copy)]
struct Unnamed {
    number: Option<u16>,
    is_used: bool,
    is_in_view: bool,
}

/// For each system, a bit for each satellite.
#[derive(Clone, Copy, Debug)]
struct SatelliteSet([u64; 7]);

impl SatelliteSet {
    const EMPTY: Self = Self([0; 7]);

    #[inline]
    fn contains(&self, satellite: Satellite) -> bool {
        self.0.get(satellite.system() as usize).is_some_and(|bits| bits >> (satellite.prn() % 64) & 1 == 1)
    }

    #[inline]
    fn insert(&mut self, satellite: Satellite) {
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
    /// Those in use, also where there was no room for them.
    used: SatelliteSet,
    used_len: usize,
    unnamed: [Unnamed; N],
    unnamed_len: usize,
    has_overflowed: bool,
}

impl<const N: usize> Sky<N> {
    /// A sky with no satellite.
    pub const EMPTY: Self = {
        let filler = SatelliteInView::new(Satellite::new(System::Gps, 1).expect("GPS has that number"));
        Self {
            satellites: [filler; N],
            len: 0,
            listed: SatelliteSet::EMPTY,
            used: SatelliteSet::EMPTY,
            used_len: 0,
            unnamed: [Unnamed { number: None, is_used: false, is_in_view: false }; N],
            unnamed_len: 0,
            has_overflowed: false,
        }
    };

    /// Whether a satellite was left out for want of room, or a signal beyond the six of one satellite.
    pub const fn has_overflowed(&self) -> bool {
        self.has_overflowed
    }

    /// The number of satellites in view, with those that cannot be named. It is `None` for an epoch that has no direction
    /// and no strength of any, as one with GSA and no GSV, whose sky holds only those in use.
    pub fn in_view(&self) -> Option<usize> {
        let unnamed = self.without_name().filter(|one| one.is_in_view).count();
        (unnamed > 0 || self.iter().any(SatelliteInView::is_in_view)).then(|| self.len() + unnamed)
    }

    /// The number of satellites that were listed as used, with those that cannot be named.
    pub fn used(&self) -> usize {
        self.used_len + self.without_name().filter(|one| one.is_used).count()
    }

    /// How many satellites are not in the list because their numbers name none, such as GLONASS with no slot.
    pub const fn unnamed(&self) -> usize {
        self.unnamed_len
    }

    fn without_name(&self) -> impl Iterator<Item = &Unnamed> {
        self.unnamed.iter().take(self.unnamed_len)
    }

    /// Takes every satellite out.
    pub fn clear(&mut self) {
        (self.len, self.used_len, self.unnamed_len, self.has_overflowed) = (0, 0, 0, false);
        (self.listed, self.used) = (SatelliteSet::EMPTY, SatelliteSet::EMPTY);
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

    /// Says whether there was room.
    #[inline(always)]
    fn add_named(&mut self, satellite: Satellite, seen: &Sighting) -> bool {
        if seen.is_used && !self.used.contains(satellite) {
            self.used_len += 1;
            self.used.insert(satellite);
        }
        let Some(entry) = self.entry(satellite) else { return false };
        entry.is_used |= seen.is_used;
        entry.place(in_hundredths(seen.elevation), in_hundredths(seen.azimuth));
        let cn0 = in_hundredths(seen.cn0).and_then(|cn0| u16::try_from(cn0).ok()).filter(|cn0| *cn0 > 0);
        cn0.is_none_or(|cn0| entry.hear(Strength { name: seen.signal, cn0 }))
    }

    /// Says whether there was room.
    fn add_unnamed(&mut self, number: Option<u16>, seen: &Sighting) -> bool {
        let earlier = self.without_name().position(|other| number.is_some() && other.number == number);
        let Some(entry) = self.unnamed.get_mut(earlier.unwrap_or(self.unnamed_len)) else { return false };
        if earlier.is_none() {
            *entry = Unnamed { number, is_used: false, is_in_view: false };
            self.unnamed_len += 1;
        }
        entry.is_used |= seen.is_used;
        entry.is_in_view |= seen.elevation.is_some() || seen.cn0.is_some();
        true
    }

    /// Adds a satellite, or adds to what is known of it. Angles and strengths are kept to two decimals.
    // Inlined, it does no work for what a message never says.
    #[inline(always)]
    pub fn add(&mut self, seen: &Sighting) {
        let has_room = match seen.satellite {
            SatelliteName::Known(satellite) => self.add_named(satellite, seen),
            SatelliteName::Unknown(number) => self.add_unnamed(number, seen),
            _ => self.add_unnamed(None, seen),
        };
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
        (&**self, self.has_overflowed, self.in_view()) == (&**other, other.has_overflowed, other.in_view())
    }
}

impl<const N: usize> fmt::Debug for Sky<N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}

/// What reading a record needs. A record's values are taken as they are, and not merged again.
#[cfg(feature = "serde")]
mod stored {
    use super::*;

    impl Strength {
        pub(in crate::epoch) fn new(signal: Option<Signal>, cn0: Decimal) -> Option<Self> {
            let name = signal.map_or(SignalName::Any, SignalName::Known);
            Some(Self { name, cn0: in_hundredths(Some(cn0))?.try_into().ok()? })
        }
    }

    impl SatelliteInView {
        pub(in crate::epoch) fn from_parts(
            satellite: Satellite,
            is_used: bool,
            [elevation, azimuth]: [Option<Decimal>; 2],
            signals: impl Iterator<Item = Strength>,
        ) -> Self {
            let mut seen = Self { is_used, ..Self::new(satellite) };
            seen.place(in_hundredths(elevation), in_hundredths(azimuth));
            for (place, strength) in seen.signals.iter_mut().zip(signals) {
                *place = strength;
                seen.len += 1;
            }
            seen
        }
    }

    impl<const N: usize> Sky<N> {
        pub(in crate::epoch) fn insert(&mut self, seen: SatelliteInView) {
            self.add(&Sighting::of(seen.satellite).used(seen.is_used));
            if let Some(entry) = self.entry(seen.satellite) {
                *entry = seen;
            }
        }
    }
}
