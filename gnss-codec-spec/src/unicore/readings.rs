//! What each text message says about an epoch.

use super::{AttitudeQuality, CfgGeoid, HeightReference, InsPva, NavAtt};
use crate::__private::reading::Quantity::{Heading, Pitch, Roll};
use crate::__private::reading::{self, Reading, ToReading};
use crate::Decimal;

impl ToReading for CfgGeoid {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::untimed();
        reading.height_reference = Some(match self.reference? {
            HeightReference::ELLIPSOID => reading::HeightReference::Ellipsoid,
            HeightReference::SEA_LEVEL => reading::HeightReference::SeaLevel,
            _ => return None,
        });
        Some(reading)
    }
}

impl ToReading for NavAtt {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.invalid.attitude = self.quality == Some(AttitudeQuality::INVALID);
        for (quantity, angle) in [(Roll, self.roll), (Pitch, self.pitch), (Heading, self.heading)] {
            reading.set(quantity, angle.map(|raw| Decimal::new(raw.into(), 5)));
        }
        Some(reading)
    }
}

/// Only its attitude counts, since it does not say whether its position is valid.
impl ToReading for InsPva {
    const HAS_COUNTERS: bool = false;

    fn reading(&self) -> Option<Reading> {
        let mut reading = Reading::at(self.time);
        reading.date = self.date;
        for (quantity, angle) in [(Roll, self.roll), (Pitch, self.pitch), (Heading, self.heading)] {
            reading.set(quantity, angle);
        }
        Some(reading)
    }
}
