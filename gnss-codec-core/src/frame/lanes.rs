//! Sixteen signed bytes at a time.

use core::ops::{Add, BitAnd, BitOr, BitXor, Sub};

#[cfg(target_feature = "sse2")]
mod machine {
    pub use safe_arch::{
        add_i8_m128i as add, cmp_eq_mask_i8_m128i as equal, cmp_lt_mask_i8_m128i as less, m128i as Register,
        move_mask_i8_m128i as signs, sub_i8_m128i as sub,
    };

    #[inline(always)]
    pub fn to_array(register: Register) -> [i8; 16] {
        register.into()
    }

    #[inline(always)]
    pub fn from_number(number: u128) -> Register {
        safe_arch::set_i64_m128i((number >> 64) as i64, number as i64)
    }
}

#[cfg(not(target_feature = "sse2"))]
mod machine {
    pub use wide::i8x16 as Register;

    macro_rules! calls {
        ($($name:ident($($argument:ident),*) -> $out:ty = $body:expr;)*) => {$(
            #[inline(always)]
            pub fn $name($($argument: Register),*) -> $out {
                $body
            }
        )*};
    }

    calls! {
        add(a, b) -> Register = a + b;
        sub(a, b) -> Register = a - b;
        equal(a, b) -> Register = a.simd_eq(b);
        less(a, b) -> Register = a.simd_lt(b);
        signs(a) -> i32 = a.to_bitmask() as i32;
        to_array(a) -> [i8; 16] = a.to_array();
    }

    #[inline(always)]
    pub fn from_number(number: u128) -> Register {
        number.to_le_bytes().map(|byte| byte as i8).into()
    }
}

/// Arithmetic wraps, and a comparison gives -1 where it holds and 0 where it does not.
#[derive(Clone, Copy)]
pub struct Lanes(machine::Register);

impl Lanes {
    #[inline(always)]
    pub fn new(bytes: [u8; 16]) -> Self {
        Self(bytes.map(|byte| byte as i8).into())
    }

    /// The lowest byte is the first lane.
    #[inline(always)]
    pub fn of(number: u128) -> Self {
        Self(machine::from_number(number))
    }

    #[inline(always)]
    pub fn splat(byte: u8) -> Self {
        Self::new([byte; 16])
    }

    #[inline(always)]
    pub fn equal(self, other: Self) -> Self {
        Self(machine::equal(self.0, other.0))
    }

    #[inline(always)]
    pub fn less(self, other: Self) -> Self {
        Self(machine::less(self.0, other.0))
    }

    /// A bit for each negative lane.
    #[inline(always)]
    pub fn signs(self) -> u32 {
        machine::signs(self.0) as u32
    }

    #[inline(always)]
    pub fn halves(self) -> [u64; 2] {
        let all = u128::from_le_bytes(machine::to_array(self.0).map(|byte| byte as u8));
        [all as u64, (all >> 64) as u64]
    }
}

macro_rules! operators {
    ($($trait:ident $method:ident $function:path;)*) => {$(
        impl $trait for Lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self($function(self.0, other.0))
            }
        }
    )*};
}

operators! {
    Add add machine::add;
    Sub sub machine::sub;
    BitAnd bitand BitAnd::bitand;
    BitOr bitor BitOr::bitor;
    BitXor bitxor BitXor::bitxor;
}
