//! Exact scales between raw integers and physical values.

use crate::error::ErrorCode;

/// physical = (raw + offset) × mantissa × 10^pow10 × 2^pow2
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scale {
    pub mantissa: u64,
    pub pow10: i8,
    pub pow2: i8,
    /// In steps.
    pub offset: i64,
}

impl Scale {
    /// The step as a fraction. Dividing last keeps 757 × 0.1 at exactly the double nearest to 75.7.
    #[inline]
    pub fn fraction(&self) -> (f64, f64) {
        let two = f64::from_bits(((1023 + i64::from(self.pow2)) as u64) << 52);
        let ten = (0..self.pow10.unsigned_abs()).fold(1.0, |product, _| product * 10.0);
        let numerator = self.mantissa as f64 * two;
        if self.pow10 < 0 { (numerator, ten) } else { (numerator * ten, 1.0) }
    }

    #[inline]
    pub fn apply(&self, raw: f64) -> f64 {
        let (numerator, denominator) = self.fraction();
        (raw + self.offset as f64) * numerator / denominator
    }

    /// The raw value nearest to `physical`.
    pub fn remove(&self, physical: f64) -> Result<i128, ErrorCode> {
        let (numerator, denominator) = self.fraction();
        Ok(round(physical * denominator / numerator)? - i128::from(self.offset))
    }
}

/// Rounds half away from zero; `f64::round` needs std.
pub fn round(value: f64) -> Result<i128, ErrorCode> {
    if !(-1e30..=1e30).contains(&value) {
        return Err(ErrorCode::OutOfRange);
    }
    // A double this large is whole. Below it, 64 bits convert in one instruction.
    if !(-1e18..=1e18).contains(&value) {
        return Ok(value as i128);
    }
    let whole = value as i64;
    let rest = value - whole as f64;
    Ok(i128::from(whole) + i128::from(rest >= 0.5) - i128::from(rest <= -0.5))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimal_steps_give_the_nearest_double() {
        let tenth = Scale { mantissa: 1, pow10: -1, pow2: 0, offset: 0 };
        assert_eq!(tenth.apply(757.0), 75.7);
        assert_eq!(tenth.remove(-75.66), Ok(-757));
        assert_eq!(tenth.remove(f64::NAN), Err(ErrorCode::OutOfRange));
    }

    #[test]
    fn offsets_count_in_steps() {
        let years = Scale { mantissa: 1, pow10: 0, pow2: 2, offset: 498 };
        assert_eq!(years.apply(8.0), 2024.0);
        assert_eq!(years.remove(2024.0), Ok(8));
    }
}
