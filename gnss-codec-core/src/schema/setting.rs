//! The description of a receiver's setting that is addressed by a key.

use crate::schema::field::Field;

/// One setting that a list of keys and values may hold. A field names a table of them with `settings = TABLE`.
///
/// [`SettingKey::named`](crate::SettingKey::named) makes one.
#[derive(Clone, Copy, Debug)]
pub struct Setting {
    #[doc(hidden)]
    pub key: u32,
    /// Its value, described as a field of its name would be.
    #[doc(hidden)]
    pub field: Field,
}

impl Setting {
    /// Its name in JSON and on the command line.
    pub const fn name(&self) -> &'static str {
        self.field.name
    }

    /// Its key in a frame.
    pub const fn key(&self) -> u32 {
        self.key
    }

    /// What it sets, with its unit.
    pub const fn doc(&self) -> &'static str {
        self.field.doc.trim_ascii()
    }
}
