//! One message without its Rust type, for the code that walks the schema.

use crate::binary::spelling::BinarySpelling;
use crate::codec::command::Effects;
use crate::codec::dispatch::Declared;
use crate::codec::wire::Wire;
use crate::schema::Schema;
use crate::text::spelling::TextSpelling;
use crate::value::record::Declaration;
use crate::value::reflect::Reflect;
use crate::value::talker::Talker;

/// The spelling of either kind of message.
pub enum SpellingRef<'a> {
    Text(&'a TextSpelling),
    Binary(&'a BinarySpelling),
}

/// The same, to change.
pub enum SpellingMut<'a> {
    Text(&'a mut TextSpelling),
    Binary(&'a mut BinarySpelling),
}

impl SpellingRef<'_> {
    pub fn is_unchecked(&self) -> bool {
        match self {
            Self::Text(spelling) => spelling.unchecked,
            Self::Binary(spelling) => spelling.unchecked,
        }
    }
}

impl SpellingMut<'_> {
    pub fn set_unchecked(self) {
        match self {
            Self::Text(spelling) => spelling.unchecked = true,
            Self::Binary(spelling) => spelling.unchecked = true,
        }
    }
}

/// One message without its Rust type.
pub trait Erased: Reflect + core::any::Any {
    fn entry(&self) -> &'static Schema;

    fn spelling(&self) -> SpellingRef<'_>;

    fn spelling_mut(&mut self) -> SpellingMut<'_>;

    fn talker(&self) -> Option<Talker>;

    fn set_talker(&mut self, talker: Talker);

    fn effects(&self) -> Effects;

    /// Whether it breaks a rule that its schema does not state.
    fn breaks_a_rule(&self) -> bool;

    fn complete(&mut self);
}

impl<T: Declared> Erased for T {
    fn entry(&self) -> &'static Schema {
        &T::entries()[self.variant().min(T::IDS.len() - 1)]
    }

    fn spelling(&self) -> SpellingRef<'_> {
        T::Wire::spelling(self)
    }

    fn spelling_mut(&mut self) -> SpellingMut<'_> {
        T::Wire::spelling_mut(self)
    }

    fn talker(&self) -> Option<Talker> {
        Declaration::talker(self)
    }

    fn set_talker(&mut self, talker: Talker) {
        Declaration::set_talker(self, talker);
    }

    fn effects(&self) -> Effects {
        self.own_effects()
    }

    fn breaks_a_rule(&self) -> bool {
        self.breaks_own_rule()
    }

    fn complete(&mut self) {
        self.complete_itself();
    }
}
