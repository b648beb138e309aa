//! Which of an epoch's values count. Each is ranked, so the order of the messages changes nothing.

use super::used::UnplacedLists;
use super::{
    Epoch, Fix, HeightReference, Invalid, Measure, Position, Quantity, Reading, SatelliteName, Sighting, StatedFix,
};
use crate::__private::reading::EcefVelocity;
use crate::Decimal;

/// A GGA counts no more satellites than this on many receivers.
const CAPPED_COUNT: u16 = 12;

/// How far a value is believed. A finer step comes first, then a message with a time, and then one that can tell more
/// kinds of fix apart. Zero is no value.
type Rank = u32;

/// The part of a rank that all the values of a reading share.
fn standing(reading: &Reading, is_timed: bool) -> Rank {
    Rank::from(is_timed) << 7 | reading.fix.map_or(0, |stated| Rank::from(stated.kinds.min(127)))
}

fn rank(step: u32, standing: Rank) -> Rank {
    const COARSEST: u32 = (1 << 24) - 2;
    (COARSEST + 1 - step.min(COARSEST)) << 8 | standing
}

/// Whether some messages have said 2D, and whether some have said 3D.
#[derive(Clone, Copy, Debug)]
struct Dimensions {
    two: bool,
    three: bool,
}

impl Dimensions {
    const UNSAID: Self = Self { two: false, three: false };

    /// Messages that disagree say nothing.
    fn agreed(self) -> Option<Fix> {
        (self.two != self.three).then_some(if self.two { Fix::TwoD } else { Fix::ThreeD })
    }
}

/// The open epoch, while its messages come.
#[derive(Clone, Debug)]
pub struct Draft<const N: usize> {
    /// Its sky fills as they come, and the rest when it is finished.
    pub epoch: Epoch<N>,
    values: [Option<Decimal>; Quantity::COUNT],
    ranks: [Rank; Quantity::COUNT],
    position: Option<(Position, Rank)>,
    fix: Option<(StatedFix, Rank)>,
    /// By messages with no time, and by those with one.
    dimensions: [Dimensions; 2],
    invalid: Invalid,
    ecef_velocity: Option<EcefVelocity>,
    lists_used: bool,
    unplaced: UnplacedLists,
    /// What its reported height counts from, if that was known when the height came.
    reference: Option<HeightReference>,
    /// Its altitude may really be above the ellipsoid: nothing says which it is, and it has no separation.
    pub has_doubtful_height: bool,
}

/// The sum of two decimals, or with a `sign` of -1 their difference.
fn sum(a: Decimal, sign: i64, b: Decimal) -> Option<Decimal> {
    let decimals = a.decimals().max(b.decimals());
    Decimal::try_new(a.to_units(decimals)?.checked_add(sign * b.to_units(decimals)?)?, decimals).ok()
}

impl<const N: usize> Draft<N> {
    pub const fn new() -> Self {
        Self {
            epoch: Epoch::empty(),
            values: [None; _],
            ranks: [0; _],
            position: None,
            fix: None,
            dimensions: [Dimensions::UNSAID; 2],
            invalid: Invalid::NOTHING,
            ecef_velocity: None,
            lists_used: false,
            unplaced: UnplacedLists::EMPTY,
            reference: None,
            has_doubtful_height: false,
        }
    }

    /// Empties it, without writing over the whole sky.
    pub fn clear(&mut self) {
        self.epoch.sky.clear();
        self.epoch.satellites_used = None;
        (self.values, self.ranks) = ([None; _], [0; _]);
        (self.position, self.fix, self.ecef_velocity) = (None, None, None);
        (self.dimensions, self.invalid, self.lists_used) = ([Dimensions::UNSAID; 2], Invalid::NOTHING, false);
        self.unplaced.clear();
    }

    fn offer(&mut self, index: usize, value: Decimal, rank: Rank) {
        let (Some(kept), Some(best)) = (self.values.get_mut(index), self.ranks.get_mut(index)) else { return };
        // Between equals, any rule will do that does not go by their order.
        let wins_tie = rank == *best && kept.is_some_and(|kept| value.mantissa() < kept.mantissa());
        if rank > *best || wins_tie {
            (*kept, *best) = (Some(value), rank);
        }
    }

    fn offer_all(&mut self, reading: &Reading, left_out: Invalid, standing: Rank) {
        for (index, Measure { value, step }) in reading.measures().filter(|(index, _)| !left_out.covers(*index)) {
            self.offer(index, value, rank(step, standing));
        }
    }

    fn offer_position(&mut self, position: &Position, rank: Rank) {
        // Between equals, any rule will do that does not go by their order.
        let key = |one: &Position| (one.latitude.minutes().mantissa(), one.longitude.minutes().mantissa());
        if self.position.as_ref().is_none_or(|(kept, best)| rank > *best || rank == *best && key(position) > key(kept))
        {
            self.position = Some((*position, rank));
        }
    }

    fn offer_fix(&mut self, stated: StatedFix, standing: Rank, is_timed: bool) {
        let rank = standing << 8 | stated.fix.map_or(1, |fix| fix as Rank * 2);
        if self.fix.is_none_or(|(_, best)| rank > best) {
            self.fix = Some((stated, rank));
        }
        let dimensions = &mut self.dimensions[usize::from(is_timed)];
        dimensions.two |= stated.fix == Some(Fix::TwoD);
        dimensions.three |= stated.fix == Some(Fix::ThreeD);
    }

    /// Takes a reading. `is_timed` says that its own time has put it here.
    pub fn add(&mut self, reading: &Reading, is_timed: bool, reference: Option<HeightReference>) {
        let standing = standing(reading, is_timed);
        // A placeholder's heights are placeholders too.
        let mut placeholders = Invalid::NOTHING;
        match &reading.position {
            Some(position) if position.is_placeholder() => placeholders.position = true,
            Some(position) => self.offer_position(position, rank(position.step, standing)),
            None => {}
        }
        self.offer_all(reading, placeholders, standing);
        if let Some(stated) = reading.fix {
            self.offer_fix(stated, standing, is_timed);
        }
        if reading.get(Quantity::ReportedHeight).is_some() {
            self.reference = reference;
        }
        self.invalid.position |= reading.invalid.position;
        self.invalid.velocity |= reading.invalid.velocity;
        self.invalid.attitude |= reading.invalid.attitude;
        if reading.ecef_velocity.is_some() {
            self.ecef_velocity = reading.ecef_velocity;
        }
        self.epoch.satellites_used = self.epoch.satellites_used.max(reading.satellites_used);
        self.lists_used |= reading.lists_used;
    }

    /// Takes the satellites of one message.
    #[inline]
    pub fn add_sightings(&mut self, sightings: impl Iterator<Item = Sighting>) {
        let mut numbers = 0;
        sightings.for_each(|seen| match seen.satellite {
            SatelliteName::Number(number @ 1..=64) => numbers |= 1 << (number - 1),
            _ => self.epoch.sky.add(&seen),
        });
        if numbers != 0 {
            self.unplaced.add(numbers);
        }
    }

    fn value(&self, quantity: Quantity) -> Option<Decimal> {
        self.values[quantity as usize]
    }

    /// Turns the reported height into the altitude and the height.
    fn resolve_heights(&mut self) {
        let Some(reported) = self.value(Quantity::ReportedHeight) else { return };
        let separation = self.value(Quantity::GeoidSeparation);
        let (own, other, sign, separation) = match self.reference {
            // A receiver that has no model of the geoid gives a separation of zero.
            Some(HeightReference::Ellipsoid) => {
                (Quantity::Height, Quantity::Altitude, -1, separation.filter(|separation| separation.mantissa() != 0))
            }
            _ => (Quantity::Altitude, Quantity::Height, 1, separation),
        };
        let [rank, rank_of_separation] =
            [Quantity::ReportedHeight, Quantity::GeoidSeparation].map(|one| self.ranks[one as usize]);
        self.offer(own as usize, reported, rank);
        if let Some(value) = separation.and_then(|separation| sum(reported, sign, separation)) {
            self.offer(other as usize, value, rank.min(rank_of_separation));
        }
    }

    fn kind_of_fix(&self) -> Option<Fix> {
        let (stated, _) = self.fix?;
        let [untimed, timed] = self.dimensions;
        let has_height = self.value(Quantity::Altitude).or(self.value(Quantity::Height)).is_some();
        let is_from_too_few = matches!(self.epoch.satellites_used, Some(1..=3));
        let apparent = if has_height && !is_from_too_few { Fix::ThreeD } else { Fix::TwoD };
        stated.fix.or(timed.agreed()).or(untimed.agreed()).or(Some(apparent))
    }

    /// Works out what only all of the messages together show, and fills in the epoch but for its date and time.
    pub fn finish(&mut self) {
        let listed = self.unplaced.place(&mut self.epoch.sky) + self.epoch.sky.used();
        if self.lists_used && self.epoch.satellites_used.is_none_or(|stated| stated == CAPPED_COUNT) {
            self.epoch.satellites_used = self.epoch.satellites_used.max(Some(listed as u16));
        }
        if let (Some(EcefVelocity(velocity, localize)), Some((position, _))) = (&self.ecef_velocity, &self.position) {
            self.offer_all(&localize(velocity, position), Invalid::NOTHING, 0);
        }
        self.resolve_heights();
        let fix = self.kind_of_fix();
        self.invalid.position |= fix == Some(Fix::None);
        self.invalid.velocity |= fix == Some(Fix::None);
        for (index, value) in self.values.iter_mut().enumerate() {
            if self.invalid.covers(index) {
                *value = None;
            }
        }

        use Quantity::*;
        let is_only_reported = self.value(ReportedHeight).is_some() && self.value(Height).is_none();
        self.has_doubtful_height = is_only_reported && self.reference.is_none();
        let position = self.position.as_ref().filter(|_| !self.invalid.position).map(|(position, _)| position);
        let (epoch, value) = (&mut self.epoch, |quantity: Quantity| self.values[quantity as usize]);
        epoch.fix = fix;
        (epoch.latitude, epoch.longitude) = position.map(|position| (position.latitude, position.longitude)).unzip();
        [epoch.altitude, epoch.height] = [value(Altitude), value(Height)];
        [epoch.horizontal_accuracy, epoch.vertical_accuracy] = [value(HorizontalAccuracy), value(VerticalAccuracy)];
        [epoch.speed, epoch.course, epoch.climb, epoch.speed_accuracy] =
            [value(Speed), value(Course), value(Climb), value(SpeedAccuracy)];
        [epoch.heading, epoch.roll, epoch.pitch] = [value(Heading), value(Roll), value(Pitch)];
        [epoch.hdop, epoch.vdop, epoch.pdop] = [value(Hdop), value(Vdop), value(Pdop)];
        epoch.correction_age = value(CorrectionAge);
        epoch.correction_station = value(CorrectionStation).and_then(|id| id.mantissa().try_into().ok());
    }
}
