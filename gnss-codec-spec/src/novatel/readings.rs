//! What each log says about an epoch.

use super::*;
use crate::__private::reading::Quantity::*;
use crate::__private::reading::{Fix, Measure, Reading, StatedFix};
use crate::Decimal;
use crate::oem::Enumerated;
use crate::oem::readings::*;

/// PSRPOS knows no RTK, and INSPVA only whether satellites take part.
const KINDS_OF_PSRPOS: u8 = 4;
const KINDS_OF_INSPVA: u8 = 2;

/// The decimals of an inertial angle in an ASCII log.
const ANGLE_DECIMALS: u8 = 9;

impl KindOfFix for PositionType {
    fn fix(self) -> Option<Fix> {
        Some(match self {
            Self::NONE => Fix::None,
            Self::FIXEDPOS => Fix::Manual,
            Self::FIXEDHEIGHT => Fix::TwoD,
            Self::SINGLE | Self::INS_PSRSP => Fix::ThreeD,
            Self::PROPAGATED | Self::EXT_CONSTRAINED => Fix::DeadReckoning,
            Self::PSRDIFF | Self::WAAS | Self::INS_SBAS | Self::INS_PSRDIFF => Fix::Differential,
            Self::PPP_CONVERGING | Self::PPP | Self::PPP_BASIC_CONVERGING | Self::PPP_BASIC => Fix::Differential,
            Self::INS_PPP_CONVERGING | Self::INS_PPP => Fix::Differential,
            Self::INS_PPP_BASIC_CONVERGING | Self::INS_PPP_BASIC => Fix::Differential,
            Self::L1_FLOAT | Self::IONOFREE_FLOAT | Self::NARROW_FLOAT | Self::INS_RTKFLOAT => Fix::RtkFloat,
            Self::L1_INT | Self::WIDE_INT | Self::NARROW_INT => Fix::RtkFixed,
            Self::RTK_DIRECT_INS | Self::INS_RTKFIXED => Fix::RtkFixed,
            _ => return None,
        })
    }
}

/// The reading of a header's time. A receiver that does not know the time counts from week 0.
fn at(status: Option<TimeStatus>, week: u16, time_of_week: Option<u32>) -> Reading {
    let is_known = week > 0 && !matches!(status, Some(TimeStatus::UNKNOWN | TimeStatus::APPROXIMATE));
    match time_of_week {
        Some(time_of_week) if is_known => Reading::at_gps_time(Some(week), time_of_week),
        _ => Reading::at(None),
    }
}

fn milliseconds(seconds: Decimal) -> Option<u32> {
    seconds.to_units(3)?.try_into().ok()
}

impl BinaryHeader {
    /// There is none for the second antenna, whose ASCII logs have other names.
    fn reading(&self) -> Option<Reading> {
        let is_of_main_antenna = self.measurement_source & 1 == 0;
        is_of_main_antenna.then(|| at(Some(self.time_status), self.week, Some(self.time_of_week)))
    }
}

impl AsciiHeader {
    fn reading(&self) -> Option<Reading> {
        Some(at(self.time_status.code(), self.week, milliseconds(self.time_of_week)))
    }
}

impl ShortBinaryHeader {
    fn reading(&self) -> Option<Reading> {
        Some(at(None, self.week, Some(self.time_of_week)))
    }
}

impl ShortAsciiHeader {
    fn reading(&self) -> Option<Reading> {
        Some(at(None, self.week, milliseconds(self.time_of_week)))
    }
}

readings!(BestPosB, BestPosA => |log, reading| {
    let fix = fix_of::<PositionType>(is_computed(&log.status), &log.position_type);
    reading.set_fix(fix, KINDS_OF_MAIN_LOG);
    set_position!(reading, log, fix);
});

/// Makes a position count as no finer than a metre, so that the receiver's best one wins in any other message.
fn coarsen(reading: &mut Reading) {
    const METRE_IN_NANODEGREES: u32 = 9000;
    const METRE_IN_MICROMETRES: u32 = 1_000_000;
    if let Some(position) = &mut reading.position {
        position.step = METRE_IN_NANODEGREES;
    }
    for quantity in [Altitude, Height, HorizontalAccuracy, VerticalAccuracy] {
        let coarse = reading.get(quantity).map(|measure| Measure { step: METRE_IN_MICROMETRES, ..measure });
        reading.set_measure(quantity, coarse);
    }
}

readings!(PsrPosB, PsrPosA => |log, reading| {
    let fix = fix_of::<PositionType>(is_computed(&log.status), &log.position_type);
    // Unlike `set_fix`, this leaves the position of another log valid where the pseudoranges give none.
    reading.fix = Some(StatedFix::new(fix, KINDS_OF_PSRPOS));
    set_position!(reading, log, fix);
    coarsen(reading);
});

readings!(BestVelB, BestVelA => |log, reading| {
    set_motion!(reading, log);
});

readings!(BestXyzB, BestXyzA => |log, reading| {
    set_ecef_solution!(reading, log);
});

// An epoch has no place for grid coordinates, so BESTUTM gives all but the latitude and the longitude.
readings!(BestUtmB, BestUtmA => |log, reading| {
    let fix = fix_of::<PositionType>(is_computed(&log.status), &log.position_type);
    reading.set_fix(fix, KINDS_OF_OTHER_LOG);
    reading.satellites_used = Some(log.satellites_used.into());
    set_heights(reading, log.altitude, log.geoid_separation);
    set_accuracy(reading, [log.north_sigma, log.east_sigma, log.altitude_sigma]);
    set_corrections(reading, fix, log.correction_age, &log.station_id);
});

readings!(Heading2B, Heading2A => |log, reading| {
    set_baseline!(reading, log, 9);
});

readings!(TimeB, TimeA => |log, reading| {
    set_clock!(reading, log);
});

/// The kind of fix of an inertial solution. One that is not aligned yet has none, and one that satellites take part in
/// has that of `aided`.
fn inertial_fix(status: &impl Enumerated<InsStatus>, aided: Option<Fix>) -> Option<Fix> {
    match status.code() {
        Some(InsStatus::INS_SOLUTION_GOOD | InsStatus::INS_ALIGNMENT_COMPLETE | InsStatus::INS_HIGH_VARIANCE) => aided,
        Some(InsStatus::INS_SOLUTION_FREE) => Some(Fix::DeadReckoning),
        _ => Some(Fix::None),
    }
}

/// Gives what INSPVA and INSPVAX both have.
macro_rules! set_inertial_solution {
    ($reading:ident, $log:ident) => {
        set_place($reading, $log.latitude, $log.longitude);
        $reading.set_local_velocity(printed_axes([$log.velocity_east, $log.velocity_north, $log.velocity_up]));
        for (quantity, angle) in [(Roll, $log.roll), (Pitch, $log.pitch), (Heading, $log.heading)] {
            set_printed($reading, quantity, angle, ANGLE_DECIMALS);
        }
    };
}

// A log of a unit that is not aligned is passed over. As an epoch with no fix, it would look like an outage between
// the slower fixes of BESTPOS.
readings!(InsPvaB, InsPvaA, InsPvaSB, InsPvaSA => |log, reading| {
    let fix = inertial_fix(&log.status, None);
    if fix == Some(Fix::None) {
        return None;
    }
    reading.set_fix(fix, KINDS_OF_INSPVA);
    set_inertial_solution!(reading, log);
    set_printed(reading, Height, log.height, DECIMALS);
});

readings!(InsPvaXB, InsPvaXA => |log, reading| {
    let fix = inertial_fix(&log.status, fix_of::<PositionType>(true, &log.position_type));
    if fix == Some(Fix::None) {
        return None;
    }
    reading.set_fix(fix, KINDS_OF_OTHER_LOG);
    set_inertial_solution!(reading, log);
    set_heights(reading, log.altitude, log.geoid_separation);
    set_accuracy(reading, [log.latitude_sigma, log.longitude_sigma, log.altitude_sigma]);
});
