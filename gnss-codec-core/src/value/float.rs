//! IEEE 754 fields.

use crate::error::ErrorCode;
use crate::schema::shape::{Kind, Shape};
use crate::value::reflect::{Reflect, Value, View};

macro_rules! floats {
    ($($type:ty: $raw:ty),*) => {$(
        impl Reflect for $type {
            fn view(&self) -> View<'_> {
                View::Float(self.to_bits().into())
            }

            fn set(&mut self, view: View<'_>) -> Result<(), ErrorCode> {
                let View::Float(bits) = view else { return Err(ErrorCode::Syntax) };
                *self = Self::from_bits(<$raw>::try_from(bits).map_err(|_| ErrorCode::OutOfRange)?);
                Ok(())
            }

            #[cfg(feature = "defmt")]
            fn log(&self, f: defmt::Formatter<'_>) {
                defmt::Format::format(self, f);
            }
        }

        impl Value for $type {
            const SHAPE: Shape = Shape::of(Kind::Float { bits: <$raw>::BITS as u8 });

            const BLANK: Self = 0.0;

            #[inline]
            fn same(&self, other: &Self) -> bool {
                self.to_bits() == other.to_bits()
            }
        }
    )*};
}

floats!(f32: u32, f64: u64);
