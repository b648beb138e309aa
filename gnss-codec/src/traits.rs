//! Traits that a user's own field types ask for.

/// Implements `Display` for your own [`code!`](crate::code) types as the built-in codes have it: the name, or else
/// the number.
///
/// ```
/// gnss_codec::code! {
///     #[derive(PartialOrd, Ord)]
///     pub struct Heater(u8) { OFF = 0, ON = 1 }
/// }
/// gnss_codec::impl_display!(Heater);
///
/// assert_eq!(format!("{} {}", Heater::ON, Heater(7)), "on 7");
/// assert!(Heater::OFF < Heater::ON);
/// ```
#[macro_export]
macro_rules! impl_display {
    ($($type:ty),+ $(,)?) => {$($crate::__display!($type);)+};
}
