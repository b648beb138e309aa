//! Every message that a crate declares, for its derived tests.
//!
//! A reply is named by a string, and a derive sees one declaration at a time. So in a test build each declaration enters
//! itself here, and the test of a command looks its replies up.

use crate::__private::{Dispatch, Schema};
use crate::Message;

/// Gives the entries of a message or a set, by their index.
pub struct Declarations(pub fn(usize) -> Option<&'static Schema>);

#[cfg(any(unix, windows))]
pub use inventory;

#[cfg(any(unix, windows))]
inventory::collect!(Declarations);

#[cfg(any(unix, windows))]
#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($type:ty) => {
        $crate::__private::registry::inventory::submit! {
            $crate::__private::registry::Declarations(<$type as $crate::__private::Dispatch>::entry_at)
        }
    };
}

/// Other systems cannot gather them.
#[cfg(not(any(unix, windows)))]
#[doc(hidden)]
#[macro_export]
macro_rules! __register {
    ($type:ty) => {};
}

/// Panics if a reply of this command names what is not declared.
#[cfg_attr(not(any(unix, windows)), allow(unused_variables))]
pub fn assert_replies_exist(command: &'static [Schema]) {
    #[cfg(any(unix, windows))]
    for schema in command {
        let sources = inventory::iter::<Declarations>().chain([&Declarations(built_in)]);
        let declared = sources.flat_map(|Declarations(entry_at)| (0..).map_while(entry_at));
        if let Err(error) = crate::__private::check_replies(schema, declared) {
            panic!("{error}");
        }
    }
}

#[cfg_attr(not(any(unix, windows)), allow(dead_code))]
fn built_in(index: usize) -> Option<&'static Schema> {
    Message::entry_at(index)
}
