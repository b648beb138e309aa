//! Lists of satellites in use that do not say their system, matched against the satellites in view.

use super::{SatelliteName, Sighting, Sky};
use crate::quantities::{Satellite, System};

/// A bit for each of the numbers from 1 to 64.
type Numbers = u64;

/// The systems that may number their satellites from 1. SBAS satellites have 33 to 64 in the list of any of them.
const SYSTEMS: [System; 6] =
    [System::Gps, System::Glonass, System::Galileo, System::Beidou, System::Qzss, System::Navic];
/// The PRN of an SBAS satellite less its number in a list.
const SBAS_OFFSET: u8 = 87;

fn bit(number: u8) -> Numbers {
    Numbers::from(1_u8).checked_shl(u32::from(number).wrapping_sub(1)).unwrap_or(0)
}

fn each(numbers: Numbers) -> impl Iterator<Item = u8> {
    (1..=64).filter(move |number| numbers & bit(*number) != 0)
}

/// The only item, if there is exactly one.
fn only<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}

/// The numbers that a sky has.
#[derive(Default)]
struct View {
    by_system: [Numbers; SYSTEMS.len()],
    sbas: Numbers,
    /// The systems whose list is accounted for.
    is_taken: [bool; SYSTEMS.len()],
}

impl View {
    fn of<const N: usize>(sky: &Sky<N>) -> Self {
        let mut view = Self::default();
        for seen in sky {
            let prn = seen.satellite().prn();
            match SYSTEMS.iter().position(|system| *system == seen.satellite().system()) {
                Some(at) => {
                    view.by_system[at] |= bit(prn);
                    view.is_taken[at] |= seen.is_used();
                }
                None => view.sbas |= bit(prn - SBAS_OFFSET),
            }
        }
        view
    }

    /// The one system that has a whole list in view. Where several have, those that have another list are ruled out.
    fn system_of(&self, list: Numbers) -> Option<usize> {
        let fitting = (0..SYSTEMS.len())
            .filter(|at| list & self.by_system[*at] != 0 && list & !(self.by_system[*at] | self.sbas) == 0);
        only(fitting.clone()).or_else(|| only(fitting.filter(|at| !self.is_taken[*at])))
    }

    /// The satellites in view that have a number.
    fn with_number(&self, number: u8, system: Option<usize>) -> impl Iterator<Item = Satellite> {
        let has = move |at: &usize| system.is_none_or(|own| own == *at) && self.by_system[*at] & bit(number) != 0;
        let own = (0..SYSTEMS.len()).filter(has).filter_map(move |at| Satellite::new(SYSTEMS[at], number));
        own.chain(Satellite::new(System::Sbas, number + SBAS_OFFSET).filter(|_| self.sbas & bit(number) != 0))
    }
}

/// The different lists of one epoch. A receiver has at most two for each system.
#[derive(Clone, Debug)]
pub struct UnplacedLists {
    lists: [Numbers; 2 * SYSTEMS.len()],
    len: usize,
    /// The numbers in all of them.
    count: usize,
}

impl UnplacedLists {
    pub const EMPTY: Self = Self { lists: [0; _], len: 0, count: 0 };

    pub fn clear(&mut self) {
        (self.len, self.count) = (0, 0);
    }

    fn lists(&self) -> &[Numbers] {
        self.lists.get(..self.len).unwrap_or_default()
    }

    /// A list that comes again adds nothing.
    pub fn add(&mut self, list: Numbers) {
        if !self.lists().contains(&list)
            && let Some(place) = self.lists.get_mut(self.len)
        {
            (*place, self.len) = (list, self.len + 1);
            self.count += list.count_ones() as usize;
        }
    }

    /// Marks the satellites as used, or counts them as unnamed. It gives the number of those that no sky has room for.
    #[inline]
    pub fn place<const N: usize>(&self, sky: &mut Sky<N>) -> usize {
        if N == 0 || self.len == 0 {
            return self.count;
        }
        let mut view = View::of(sky);
        let mut systems = [None; 2 * SYSTEMS.len()];
        // Placing one list can rule out a system for another.
        for _ in self.lists() {
            for (list, system) in self.lists().iter().zip(&mut systems).filter(|(_, system)| system.is_none()) {
                *system = view.system_of(*list);
                system.iter().for_each(|at| view.is_taken[*at] = true);
            }
        }
        for (list, system) in self.lists().iter().zip(systems) {
            for number in each(*list) {
                let mut candidates = view.with_number(number, system).peekable();
                let satellite = match candidates.peek() {
                    // A receiver with one list has the standard's numbering.
                    None if self.len == 1 => Satellite::from_nmea(None, number.into()),
                    _ if system.is_some() => candidates.next(),
                    _ => only(candidates),
                };
                sky.add(&Sighting::of(satellite.map_or(SatelliteName::Unknown(None), SatelliteName::Known)).used(true));
            }
        }
        0
    }
}
