//! `Serialize` and `Deserialize` for messages and the types of their fields. No allocator is needed.

mod de;
pub mod frame;
mod load;
mod names;
mod packed;
mod partial;
mod ser;
mod settings;
mod spelling;
mod suggest;
pub mod value;

pub use serde as library;

pub use self::de::{deserialize, deserialize_into};
pub use self::names::from_text;
pub use self::partial::PartialFields;
pub use self::ser::{Fields, Hex, Item, MAX_EXACT, WholeNumber, serialize, serialize_notes};
pub use self::settings::{NamedSettings, load_setting};
pub use self::spelling::Notes;
pub use self::suggest::{Nearest, Quoted};

#[doc(hidden)]
#[macro_export]
macro_rules! __serde {
    ($type:ty) => {
        const _: () = {
            use $crate::__private::serde::library::{Deserialize, Deserializer, Serialize, Serializer};

            impl Serialize for $type {
                fn serialize<S: Serializer>(&self, serializer: S) -> ::core::result::Result<S::Ok, S::Error> {
                    $crate::__private::serde::serialize($crate::__private::Dispatch::erased(self), serializer)
                }
            }

            impl<'de> Deserialize<'de> for $type {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> ::core::result::Result<Self, D::Error> {
                    $crate::__private::serde::deserialize(deserializer)
                }
            }
        };
    };
}
