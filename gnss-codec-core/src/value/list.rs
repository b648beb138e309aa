//! Lists of bounded length, and arrays.

use core::fmt;
use core::ops::{Deref, DerefMut};

use crate::error::{Error, ErrorCode, in_item};
use crate::schema::field::Rule;
use crate::schema::shape::{Kind, Shape};
use crate::value::reflect::{Fill, Reflect, Value, View};

/// A list of at most `N` items, stored inline and used as a slice.
///
/// The capacity of a built-in field may grow, so let it be inferred.
///
/// ```
/// let mut ids = gnss_codec::List::<u16, 2>::new();
/// ids.push(5)?;
/// ids.push(13)?;
/// assert!(ids.push(21).is_err());
/// assert_eq!(ids, [5, 13]);
/// # Ok::<(), gnss_codec::Error>(())
/// ```
#[derive(Clone)]
pub struct List<T, const N: usize> {
    len: u16,
    items: [T; N],
}

impl<T: Value, const N: usize> List<T, N> {
    /// An empty list of a field type, as a constant for `default`.
    pub const EMPTY: Self = Self::BLANK;
}

impl<T: Default, const N: usize> List<T, N> {
    /// An empty list.
    #[inline]
    pub fn new() -> Self {
        Self::over(core::array::from_fn(|_| T::default()))
    }

    /// A list of these items, or an error when there are too many.
    pub fn try_from_iter(items: impl IntoIterator<Item = T>) -> Result<Self, Error> {
        let mut list = Self::new();
        items.into_iter().try_for_each(|item| list.push(item))?;
        Ok(list)
    }
}

impl<T, const N: usize> List<T, N> {
    /// An empty list with this storage.
    #[inline(always)]
    pub(crate) const fn over(items: [T; N]) -> Self {
        const { assert!(N <= u16::MAX as usize) };
        Self { len: 0, items }
    }

    /// Appends an item, or fails when the list is full.
    #[inline]
    pub fn push(&mut self, item: T) -> Result<(), Error> {
        self.grow(1).ok_or(ErrorCode::TooMany)?[0] = item;
        Ok(())
    }

    /// Inserts an item before position `index`, or fails when the list is full or shorter than that.
    pub fn insert(&mut self, index: usize, item: T) -> Result<(), Error> {
        if index > self.len() {
            return Err(ErrorCode::OutOfRange.into());
        }
        self.push(item)?;
        self[index..].rotate_right(1);
        Ok(())
    }

    /// Keeps the items that `keep` accepts, in their order.
    pub fn retain(&mut self, mut keep: impl FnMut(&T) -> bool) {
        let mut kept = 0;
        for index in 0..self.len() {
            if keep(&self[index]) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept);
    }

    /// Keeps at most the first `len` items.
    #[inline]
    pub fn truncate(&mut self, len: usize) {
        self.len = len.min(self.len.into()) as u16;
    }

    /// Removes every item.
    #[inline]
    pub fn clear(&mut self) {
        self.len = 0;
    }

    /// Lengthens the list and gives the new places, which hold stale items.
    #[inline(always)]
    pub(crate) fn grow(&mut self, more: usize) -> Option<&mut [T]> {
        let start = usize::from(self.len);
        let added = self.items.get_mut(start..start.checked_add(more)?)?;
        self.len += more as u16;
        Some(added)
    }
}

impl<T: Default, const N: usize> Default for List<T, N> {
    #[inline]
    fn default() -> Self {
        Self::new()
    }
}

impl<T, const N: usize> Deref for List<T, N> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        &self.items[..N.min(self.len.into())]
    }
}

impl<T, const N: usize> DerefMut for List<T, N> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.items[..N.min(self.len.into())]
    }
}

impl<T, const N: usize> IntoIterator for List<T, N> {
    type Item = T;
    type IntoIter = core::iter::Take<core::array::IntoIter<T, N>>;

    fn into_iter(self) -> Self::IntoIter {
        self.items.into_iter().take(self.len.into())
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a List<T, N> {
    type Item = &'a T;
    type IntoIter = core::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a mut List<T, N> {
    type Item = &'a mut T;
    type IntoIter = core::slice::IterMut<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

impl<T: fmt::Debug, const N: usize> fmt::Debug for List<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (**self).fmt(f)
    }
}

impl<T: PartialEq, const N: usize> PartialEq for List<T, N> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: PartialEq, const N: usize, const M: usize> PartialEq<[T; M]> for List<T, N> {
    fn eq(&self, other: &[T; M]) -> bool {
        **self == *other
    }
}

impl<T: Eq, const N: usize> Eq for List<T, N> {}

impl<T: core::hash::Hash, const N: usize> core::hash::Hash for List<T, N> {
    fn hash<H: core::hash::Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

fn same_items<T: Value>(a: &[T], b: &[T]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a.same(b))
}

fn check_items<T: Value>(items: &[T], rule: &Rule) -> Result<(), Error> {
    items.iter().enumerate().try_for_each(|(index, item)| item.check(rule).map_err(|error| in_item(error, index)))
}

impl<T: Value, const N: usize> Reflect for List<T, N> {
    fn view(&self) -> View<'_> {
        View::List(self.len())
    }

    fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
        let View::List(len) = view else { return Err(ErrorCode::Syntax) };
        self.truncate(len);
        Ok(())
    }

    fn item(&self, index: usize, visit: &mut dyn FnMut(&dyn Reflect)) {
        self.get(index).into_iter().for_each(|item| visit(item));
    }

    #[cfg(feature = "defmt")]
    fn log(&self, f: defmt::Formatter<'_>) {
        crate::value::log::log_items::<T>(self.iter(), f);
    }

    fn put_item(&mut self, index: usize, fill: Fill<'_>) -> Result<(), ErrorCode> {
        if index == self.len() {
            self.push(T::BLANK).map_err(|error| error.code())?;
        }
        self.get_mut(index).map(|item| fill(item)).ok_or(ErrorCode::TooMany)
    }
}

impl<T: Value, const N: usize> Value for List<T, N> {
    const SHAPE: Shape = Shape::of(Kind::List { item: &T::SHAPE, capacity: N, nested: 0 });

    const BLANK: Self = Self::over(<[T; N]>::BLANK);

    fn same(&self, other: &Self) -> bool {
        same_items(self, other)
    }

    fn check(&self, rule: &Rule) -> Result<(), Error> {
        check_items(self, rule)
    }
}

impl<T: Value, const N: usize> Reflect for [T; N] {
    fn view(&self) -> View<'_> {
        View::List(N)
    }

    fn item(&self, index: usize, visit: &mut dyn FnMut(&dyn Reflect)) {
        self.get(index).into_iter().for_each(|item| visit(item));
    }

    #[cfg(feature = "defmt")]
    fn log(&self, f: defmt::Formatter<'_>) {
        crate::value::log::log_items::<T>(self.iter(), f);
    }

    fn put_item(&mut self, index: usize, fill: Fill<'_>) -> Result<(), ErrorCode> {
        self.get_mut(index).map(|item| fill(item)).ok_or(ErrorCode::TooMany)
    }
}

impl<T: Value, const N: usize> Value for [T; N] {
    const SHAPE: Shape = Shape::of(Kind::Array { item: &T::SHAPE, len: N });

    const BLANK: Self = [const { T::BLANK }; N];

    fn same(&self, other: &Self) -> bool {
        same_items(self, other)
    }

    fn check(&self, rule: &Rule) -> Result<(), Error> {
        check_items(self, rule)
    }
}
