//! An epoch while its messages come, and which of two values it keeps.

use super::cycle::Kind;
use super::value::Quantity::{self, *};
use super::{Epoch, Fix};
use crate::{Decimal, Latitude, Longitude};

/// What a message says of the fix. The highest of an epoch counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Claim {
    Nothing,
    Invalid,
    /// A fix, in two dimensions or three.
    Valid,
    TwoD,
    ThreeD,
    DeadReckoning,
    Differential,
    RtkFloat,
    RtkFixed,
}

/// How precise a value is: two for each decimal, so that others can rank in between.
pub type Rank = u8;

/// A GGA counts no more satellites than this on many receivers.
const CAPPED_COUNT: u16 = 12;

/// The open epoch.
#[derive(Clone, Debug)]
pub struct Draft<const N: usize> {
    pub epoch: Epoch<N>,
    /// The day that a message stated, counted from the start of GPS time.
    pub day: Option<i32>,
    claim: Claim,
    /// What a GSA says. It counts only where the others leave it open.
    pub dimension: Claim,
    /// The satellites that messages listed as used, if any could have.
    pub listed: Option<u16>,
    position_rank: Rank,
    ranks: [Rank; Quantity::ALL.len()],
}

impl<const N: usize> Draft<N> {
    pub const EMPTY: Self = Self {
        epoch: Epoch::EMPTY,
        day: None,
        claim: Claim::Nothing,
        dimension: Claim::Nothing,
        listed: None,
        position_rank: 0,
        ranks: [0; _],
    };

    fn erase(&mut self, quantities: &[Quantity]) {
        quantities.iter().for_each(|quantity| *self.epoch.place_of(*quantity) = None);
    }

    /// Counts a satellite of a message that says of each whether it is used.
    pub fn list(&mut self, is_used: bool) {
        self.listed = Some(self.listed.unwrap_or(0).saturating_add(is_used.into()));
    }

    /// Empties it, without writing over the whole sky.
    pub fn clear(&mut self) {
        self.erase(Quantity::ALL);
        let epoch = &mut self.epoch;
        (epoch.time, epoch.latitude, epoch.longitude, epoch.satellites_used) = (None, None, None, None);
        epoch.sky.clear();
        (self.day, self.claim, self.dimension, self.listed) = (None, Claim::Nothing, Claim::Nothing, None);
    }

    /// Takes out what a kind of message with no time may have put in.
    pub fn forget(&mut self, kind: Kind) {
        if matches!(kind, Kind::Gsa | Kind::Gsv) {
            self.epoch.sky.clear();
        }
        match kind {
            Kind::Gsa | Kind::Nav2Dop => {
                self.erase(&[Hdop, Vdop, Pdop]);
                (self.dimension, self.listed) = (Claim::Nothing, None);
            }
            Kind::Vtg => self.erase(&[Speed, Course]),
            _ => {}
        }
    }

    /// Notes a claim, and says whether the message's position and motion can be used.
    #[inline]
    pub fn claims(&mut self, claim: Claim) -> bool {
        self.claim = self.claim.max(claim);
        claim != Claim::Invalid
    }

    #[inline]
    pub fn offer_at(&mut self, quantity: Quantity, value: Option<Decimal>, rank: Rank) {
        let (place, best) = (self.epoch.place_of(quantity), &mut self.ranks[quantity as usize]);
        if value.is_some() && (place.is_none() || rank > *best) {
            (*place, *best) = (value, rank);
        }
    }

    /// Keeps a value unless one with as many decimals has come.
    #[inline]
    pub fn offer(&mut self, quantity: Quantity, value: Option<Decimal>) {
        self.offer_at(quantity, value, value.map_or(0, |value| 2 * value.decimals()));
    }

    #[inline]
    pub fn place_at(&mut self, latitude: Option<Latitude>, longitude: Option<Longitude>, rank: Rank) {
        if latitude.is_some() && longitude.is_some() && (self.epoch.latitude.is_none() || rank > self.position_rank) {
            (self.epoch.latitude, self.epoch.longitude, self.position_rank) = (latitude, longitude, rank);
        }
    }

    /// Keeps a position unless one with as many decimals of a minute has come.
    #[inline]
    pub fn place(&mut self, latitude: Option<Latitude>, longitude: Option<Longitude>) {
        self.place_at(latitude, longitude, latitude.map_or(0, |latitude| 2 * latitude.minutes().decimals()));
    }

    #[inline]
    pub fn count(&mut self, used: Option<u16>) {
        self.epoch.satellites_used = self.epoch.satellites_used.max(used);
    }

    fn fix(&self) -> Option<Fix> {
        let has_height = self.epoch.altitude.is_some() || self.epoch.height.is_some();
        let claim = match (self.claim, self.dimension) {
            (Claim::Nothing, dimension) | (Claim::Valid, dimension @ (Claim::TwoD | Claim::ThreeD)) => dimension,
            (claim, _) => claim,
        };
        Some(match claim {
            Claim::Nothing => return None,
            Claim::Invalid => Fix::None,
            Claim::Valid if has_height && !matches!(self.epoch.satellites_used, Some(1..=3)) => Fix::ThreeD,
            Claim::Valid | Claim::TwoD => Fix::TwoD,
            Claim::ThreeD => Fix::ThreeD,
            Claim::DeadReckoning => Fix::DeadReckoning,
            Claim::Differential => Fix::Differential,
            Claim::RtkFloat => Fix::RtkFloat,
            Claim::RtkFixed => Fix::RtkFixed,
        })
    }

    /// The epoch, with what only all of its messages together show.
    pub fn finished(&mut self) -> &mut Epoch<N> {
        let sky = &self.epoch.sky;
        // A list may name a satellite once for each band, which only the sky can tell.
        let in_sky = || sky.iter().filter(|satellite| satellite.is_used()).count() as u16 + sky.unnamed() as u16;
        let listed =
            self.listed.map(|listed| if N == 0 || sky.has_overflowed() { listed } else { listed.min(in_sky()) });
        if self.epoch.satellites_used.is_none_or(|stated| stated == CAPPED_COUNT) {
            self.count(listed);
        }
        self.epoch.fix = self.fix();
        if self.epoch.fix == Some(Fix::None) {
            (self.epoch.latitude, self.epoch.longitude) = (None, None);
            self.erase(&[Altitude, Height, Speed, Course, Climb, HorizontalAccuracy, VerticalAccuracy, SpeedAccuracy]);
        }
        &mut self.epoch
    }
}
