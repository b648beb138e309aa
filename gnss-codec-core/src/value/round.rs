//! Rounding a message's numbers to the decimals of its manual.

use crate::schema::field::Field;
use crate::schema::shape::{Kind, Shape};
use crate::value::decimal::{Decimal, POWERS_OF_TEN};
use crate::value::reflect::{Reflect, View, len_of};
use crate::value::time::Time;

/// The decimals of a number whose declaration gives no form.
const UNSTATED: u8 = 6;

fn rounded(value: Decimal, decimals: u8) -> Decimal {
    let Some(dropped) = value.decimals().checked_sub(decimals) else { return value };
    let step = POWERS_OF_TEN[usize::from(dropped)] as i64;
    Decimal::checked((value.mantissa() + step / 2 * value.mantissa().signum()) / step, decimals).unwrap_or(value)
}

pub fn group(value: &mut dyn Reflect, fields: &[Field]) {
    for (index, field) in fields.iter().enumerate() {
        value.field_mut(index).into_iter().for_each(|value| shaped(value, field, &field.shape));
    }
}

fn shaped(value: &mut dyn Reflect, field: &Field, shape: &Shape) {
    let decimals = field.form().decimals() as u8;
    let view = match (shape.kind, value.view()) {
        (Kind::Group(fields), _) => return group(value, fields),
        (Kind::List { item, .. } | Kind::Array { item, .. }, _) => {
            return (0..len_of(value))
                .for_each(|index| _ = value.put_item(index, &mut |value| shaped(value, field, item)));
        }
        (_, View::Decimal(number)) if !field.data.spec.form.is_set() => View::Decimal(rounded(number, UNSTATED)),
        (_, View::Decimal(number)) => View::Decimal(rounded(number, decimals)),
        (_, View::Minutes(minutes)) => View::Minutes(rounded(minutes, decimals)),
        (_, View::Time(time)) if time.fraction().1 > decimals => {
            let fraction = rounded(Decimal::new(time.fraction().0.into(), time.fraction().1), decimals).mantissa();
            // The next second may be in another day.
            let fraction = fraction.min(POWERS_OF_TEN[usize::from(decimals)] as i64 - 1) as u32;
            View::Time(Time::checked([time.hour(), time.minute(), time.second()], fraction, decimals).unwrap_or(time))
        }
        _ => return,
    };
    let _ = value.set(view);
}
