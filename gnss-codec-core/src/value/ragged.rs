//! Lists of lists that share their storage.

use core::fmt;

use crate::error::{Error, ErrorCode, in_item};
use crate::schema::field::Rule;
use crate::schema::shape::{Kind, Shape};
use crate::value::list::List;
use crate::value::reflect::{Fill, Reflect, Value, View};

/// A group that ends in a list. `#[gnss(ragged)]` implements it.
#[diagnostic::on_unimplemented(message = "`{Self}` needs `#[gnss(ragged)]` to be an item of `Ragged`")]
pub trait Row: Value {
    /// The fields before the list.
    type Head: Clone;
    type Item: Clone + Value;

    const HEAD: Self::Head;

    fn split(&self) -> (Self::Head, &[Self::Item]);

    fn join(head: &Self::Head, items: &[Self::Item]) -> Self;
}

/// A list of at most `N` groups that each end in a list, with at most `M` items in those lists together.
///
/// A frame can hold many short inner lists or a few long ones, never both. Sharing the storage keeps such a message
/// small. Groups go in and come out by value.
///
/// ```
/// use gnss_codec::rtcm::{CodeBias, GpsCodeBiases, Msg1059};
///
/// let biases = [CodeBias::new().with_signal(0).with_bias(-1.25)?];
/// let message = Msg1059::new().with_satellites([GpsCodeBiases::new().with_satellite(7).with_biases(biases)?])?;
/// for satellite in message.satellites.iter() {
///     assert_eq!((satellite.satellite, satellite.biases[0].bias()), (7, -1.25));
/// }
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone)]
pub struct Ragged<T: Row, const N: usize, const M: usize> {
    /// Each head with the end of its items.
    heads: List<(T::Head, u16), N>,
    items: List<T::Item, M>,
}

impl<T: Row, const N: usize, const M: usize> Ragged<T, N, M> {
    /// An empty list.
    pub const fn new() -> Self {
        Self { heads: List::over([const { (T::HEAD, 0) }; N]), items: List::BLANK }
    }

    /// A list of these groups, or an error when there are too many.
    pub fn try_from_iter(groups: impl IntoIterator<Item = T>) -> Result<Self, Error> {
        let mut list = Self::new();
        groups.into_iter().try_for_each(|group| list.push(group))?;
        Ok(list)
    }

    /// The number of groups.
    pub fn len(&self) -> usize {
        self.heads.len()
    }

    /// Whether there is no group.
    pub fn is_empty(&self) -> bool {
        self.heads.is_empty()
    }

    /// A copy of the group at `index`.
    pub fn get(&self, index: usize) -> Option<T> {
        let (head, end) = self.heads.get(index)?;
        Some(T::join(head, self.items.get(self.start_of(index)..usize::from(*end))?))
    }

    /// Copies of the groups, in order.
    pub fn iter(&self) -> impl Iterator<Item = T> {
        (0..self.len()).filter_map(|index| self.get(index))
    }

    /// Appends a group, or fails and changes nothing when it does not fit.
    pub fn push(&mut self, group: T) -> Result<(), Error> {
        Ok(self.put(self.len(), &group)?)
    }

    /// Replaces the group at `index`, or fails and changes nothing when there is none or the new one does not fit.
    pub fn replace(&mut self, index: usize, group: T) -> Result<(), Error> {
        if index >= self.len() {
            return Err(ErrorCode::OutOfRange.into());
        }
        Ok(self.put(index, &group)?)
    }

    /// Keeps at most the first `len` groups.
    pub fn truncate(&mut self, len: usize) {
        self.heads.truncate(len);
        self.items.truncate(self.start_of(self.len()));
    }

    fn start_of(&self, index: usize) -> usize {
        self.heads.get(index.wrapping_sub(1)).map_or(0, |(_, end)| usize::from(*end))
    }

    /// Replaces the group at `index`, or appends one when `index` is the length.
    pub(crate) fn put(&mut self, index: usize, group: &T) -> Result<(), ErrorCode> {
        let (head, items) = group.split();
        let start = self.start_of(index);
        let old = self.heads.get(index).map_or(0, |(_, end)| usize::from(*end) - start);
        let others = self.items.len() - old;
        if index >= N || index > self.len() || others + items.len() > M {
            return Err(ErrorCode::TooMany);
        }
        self.items[start..].rotate_left(old);
        self.items.truncate(others);
        self.items.grow(items.len()).ok_or(ErrorCode::TooMany)?.clone_from_slice(items);
        self.items[start..].rotate_right(items.len());
        if index == self.len() {
            self.heads.grow(1);
        }
        self.heads[index] = (head, (start + old) as u16);
        for (_, end) in &mut self.heads[index..] {
            *end = (usize::from(*end) + items.len() - old) as u16;
        }
        Ok(())
    }
}

impl<T: Row, const N: usize, const M: usize> Default for Ragged<T, N, M> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Row + fmt::Debug, const N: usize, const M: usize> fmt::Debug for Ragged<T, N, M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.iter()).finish()
    }
}

impl<T: Row, const N: usize, const M: usize> PartialEq for Ragged<T, N, M> {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.iter().zip(other.iter()).all(|(a, b)| a.same(&b))
    }
}

impl<T: Row, const N: usize, const M: usize> Eq for Ragged<T, N, M> {}

impl<T: Row, const N: usize, const M: usize> Reflect for Ragged<T, N, M> {
    fn view(&self) -> View<'_> {
        View::List(self.len())
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        let View::List(len) = view else { return Err(ErrorCode::Syntax) };
        self.truncate(len);
        Ok(())
    }

    fn item(&self, index: usize, visit: &mut dyn FnMut(&dyn Reflect)) {
        self.get(index).into_iter().for_each(|group| visit(&group));
    }

    #[cfg(feature = "defmt")]
    fn log(&self, f: defmt::Formatter<'_>) {
        crate::value::log::log_items::<T>(self.iter(), f);
    }

    fn put_item(&mut self, index: usize, fill: Fill<'_>) -> Result<(), ErrorCode> {
        let mut group = self.get(index).unwrap_or(T::BLANK);
        fill(&mut group);
        self.put(index, &group)
    }
}

impl<T: Row, const N: usize, const M: usize> Value for Ragged<T, N, M> {
    const SHAPE: Shape = Shape::of(Kind::List { item: &T::SHAPE, capacity: N, nested: M });

    const BLANK: Self = Self::new();

    fn same(&self, other: &Self) -> bool {
        self == other
    }

    fn check(&self, rule: &Rule) -> Result<(), Error> {
        self.iter().enumerate().try_for_each(|(index, group)| group.check(rule).map_err(|error| in_item(error, index)))
    }
}
