//! The layout that NovAtel's TIME and Unicore's RECTIME share.

/// Declares such a log. It takes what comes before `both` in [`log!`](super::log).
macro_rules! time_log {
    ($($structs:tt)*) => {
        crate::oem::log! {
            $($structs)*
            both {
                /// Whether the model of the receiver's clock can be used.
                pub clock_status: ClockStatus => Text<24> [after_semicolon],
                /// How far the receiver's clock is ahead of GPS time, in seconds.
                #[gnss(unit = "s")]
                pub clock_offset: f64 => f64 [form = "0.000000000e+00"],
                /// The standard deviation of that offset, in seconds.
                #[gnss(unit = "s")]
                pub clock_offset_sigma: f64 => f64 [form = "0.000000000e+00"],
                /// UTC less GPS time, in seconds.
                #[gnss(unit = "s")]
                pub utc_offset: f64 => Decimal [form = "0.00000000000"],
                /// The year, in UTC.
                pub year: u32 => u32,
                /// The month from 1, or 0 if it is unknown.
                pub month: u8 => u8,
                /// The day of the month, or 0 if it is unknown.
                pub day: u8 => u8,
                /// The hour.
                pub hour: u8 => u8,
                /// The minute.
                pub minute: u8 => u8,
                /// The milliseconds of the minute, which reach 60,999 in a leap second.
                #[gnss(unit = "ms")]
                pub millisecond: u32 => u32,
                /// Whether the date and the time can be used.
                pub utc_status: UtcStatus => Text<24>,
            }
        }
    };
}

pub(crate) use time_log;
