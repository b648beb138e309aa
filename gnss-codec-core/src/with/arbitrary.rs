//! `Arbitrary` for messages and enums of messages.

pub use arbitrary::{Arbitrary, Error, Result, Unstructured};

use crate::codec::Codec;
use crate::sample;
use crate::sample::{Entropy, Plan};

impl Entropy for Unstructured<'_> {
    fn up_to(&mut self, max: u64) -> u64 {
        self.int_in_range(0..=max).unwrap_or(0)
    }
}

/// Most values encode, and those come back through `decode`. Some are beyond their fields on purpose, and some are
/// oddly spelt.
pub fn generate<M: Codec>(input: &mut Unstructured<'_>) -> Result<M> {
    let mut index = input.choose_index(M::COUNT)?;
    loop {
        let message = sample::draft(index, Plan::Wild, 256, input).ok_or(Error::EmptyChoose)?;
        match sample::replacement(&message, index) {
            Some(earlier) => index = earlier,
            None => return Ok(message),
        }
    }
}

#[doc(hidden)]
#[macro_export]
macro_rules! __arbitrary {
    ($type:ty) => {
        impl<'a> $crate::__private::arbitrary::Arbitrary<'a> for $type {
            #[inline]
            fn arbitrary(
                input: &mut $crate::__private::arbitrary::Unstructured<'a>,
            ) -> $crate::__private::arbitrary::Result<Self> {
                $crate::__private::arbitrary::generate(input)
            }
        }
    };
}
