//! Exact numbers in attributes: scales, offsets and allowed ranges.

use std::fmt;

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream};
use syn::{Lit, Token};

/// `mantissa` × 10^`pow10` × 2^`pow2`
#[derive(Clone)]
pub struct Number {
    pub mantissa: i128,
    pub pow10: i32,
    pub pow2: i32,
    pub span: Span,
    text: String,
}

impl Number {
    pub fn one() -> Self {
        Self { mantissa: 1, pow10: 0, pow2: 0, span: Span::call_site(), text: "1".into() }
    }

    fn literal(input: ParseStream<'_>) -> syn::Result<Self> {
        let minus = if input.parse::<Option<Token![-]>>()?.is_some() { "-" } else { "" };
        let (digits, span) = match input.parse()? {
            Lit::Int(literal) => (literal.base10_digits().to_owned(), literal.span()),
            Lit::Float(literal) => (literal.base10_digits().to_owned(), literal.span()),
            other => return Err(syn::Error::new(other.span(), "expected a number")),
        };
        let text = format!("{minus}{digits}");
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((&text, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let mantissa =
            format!("{whole}{fraction}").parse::<i128>().ok().filter(|value| value.unsigned_abs() <= u64::MAX.into());
        match (mantissa, exponent.parse::<i8>()) {
            (Some(mantissa), Ok(exponent)) => {
                Ok(Self { mantissa, pow10: i32::from(exponent) - fraction.len() as i32, pow2: 0, span, text })
            }
            _ => Err(syn::Error::new(span, "the number has too many digits")),
        }
    }

    /// How many times `step` goes into this number, if that is a whole number.
    pub fn in_steps_of(&self, step: &Self) -> Option<i128> {
        let power = |base: i128, exponent: i32| base.checked_pow(exponent.max(0) as u32);
        let side = |own: &Self, other: &Self| {
            own.mantissa.checked_mul(power(10, own.pow10 - other.pow10)?)?.checked_mul(power(2, own.pow2 - other.pow2)?)
        };
        let (numerator, denominator) = (side(self, step)?, side(step, self)?);
        (numerator.checked_rem(denominator)? == 0).then(|| numerator / denominator)
    }

    pub fn whole(&self) -> Option<i128> {
        self.in_steps_of(&Self::one())
    }

    /// The step of the last decimal that either number has.
    pub fn last_decimal(&self, other: &Self) -> Self {
        Self { pow10: self.pow10.min(other.pow10).min(0), ..Self::one() }
    }

    pub fn to_f64(&self) -> f64 {
        format!("{}e{}", self.mantissa, self.pow10).parse::<f64>().unwrap_or_default() * 2_f64.powi(self.pow2)
    }
}

/// Reads `0.02`, `-7`, `1e-5` or `2^-31`.
impl Parse for Number {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let number = Self::literal(input)?;
        if input.parse::<Option<Token![^]>>()?.is_none() {
            return Ok(number);
        }
        match (number.whole(), Self::literal(input)?.whole()) {
            (Some(2), Some(pow2 @ -127..=127)) => {
                Ok(Self { pow2: pow2 as i32, span: number.span, text: format!("2^{pow2}"), ..Self::one() })
            }
            _ => Err(syn::Error::new(number.span, "expected a power of two, such as `2^-31`")),
        }
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// `a..=b`, or one number.
#[derive(Clone)]
pub struct Range(pub Number, pub Number);

impl Parse for Range {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let min: Number = input.parse()?;
        let max = if input.parse::<Option<Token![..=]>>()?.is_some() { input.parse()? } else { min.clone() };
        if min.to_f64() > max.to_f64() {
            return Err(syn::Error::new(min.span, "the range is empty"));
        }
        Ok(Self(min, max))
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0.text == self.1.text { self.0.fmt(f) } else { write!(f, "{} to {}", self.0, self.1) }
    }
}
