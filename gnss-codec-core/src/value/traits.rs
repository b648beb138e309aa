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

/// Implements `Serialize` and `Deserialize` for your own codes, words and flags as the built-in ones have them:
/// spelt as in a record where the format is human-readable, and else compact and exact. A group asks with `serde`.
///
/// ```
/// gnss_codec::code! {
///     pub struct Heater(u8) { OFF = 0, ON = 1 }
/// }
///
/// #[derive(Debug, Clone, gnss_codec::Group)]
/// #[gnss(binary, serde)]
/// struct Oven {
///     heater: Heater,
///     #[gnss(scale = 0.5, unit = "degC")]
///     temperature: u8,
/// }
///
/// gnss_codec::impl_serde!(Heater);
///
/// let oven = Oven { heater: Heater::ON, temperature: 81 };
/// assert_eq!(serde_json::to_string(&oven)?, r#"{"heater":"on","temperature":40.5}"#);
/// assert_eq!(serde_json::from_str::<Heater>(r#""off""#)?, Heater::OFF);
/// # Ok::<(), serde_json::Error>(())
/// ```
#[cfg(feature = "serde")]
#[macro_export]
macro_rules! impl_serde {
    ($($type:ty),+ $(,)?) => {$($crate::__serde_value!($type);)+};
}
