//! What each protocol gives to the scene that the typical cases of the vectors show.

use crate::epoch::Epoch;
use crate::{Error, Message};

/// The `scene.json` of each protocol. `vectors/scene/notes.rs` in `gnss-codec` explains them.
pub const NOTES: &[&str] = &[
    #[cfg(feature = "nmea")]
    include_str!("nmea/scene.json"),
    #[cfg(feature = "marine")]
    include_str!("marine/scene.json"),
    #[cfg(feature = "rtcm")]
    include_str!("rtcm/scene.json"),
    #[cfg(feature = "casic")]
    include_str!("casic/scene.json"),
    #[cfg(feature = "ubx")]
    include_str!("ubx/scene.json"),
    #[cfg(feature = "unicore")]
    include_str!("unicore/scene.json"),
    #[cfg(feature = "ucchip")]
    include_str!("ucchip/scene.json"),
    #[cfg(feature = "novatel")]
    include_str!("novatel/scene.json"),
    #[cfg(feature = "um98x")]
    include_str!("um98x/scene.json"),
    #[cfg(feature = "quectel")]
    include_str!("quectel/scene.json"),
    #[cfg(feature = "sbf")]
    include_str!("sbf/scene.json"),
    #[cfg(feature = "vendor-nmea")]
    include_str!("vendor_nmea/scene.json"),
];

/// Writes an epoch in every protocol that has a writer.
#[allow(unused_variables, unused_mut, reason = "no such protocol may be switched on")]
pub fn write_epoch(epoch: &Epoch, mut write: impl FnMut(Message)) -> Result<(), Error> {
    #[cfg(feature = "nmea")]
    crate::nmea::write_epoch(epoch, |message| write(message.into()))?;
    #[cfg(feature = "casic")]
    crate::casic::write_epoch(epoch, |message| write(message.into()))?;
    #[cfg(feature = "casic")]
    crate::casic::write_epoch_v6(epoch, |message| write(message.into()))?;
    #[cfg(feature = "ubx")]
    crate::ubx::write_epoch(epoch, |message| write(message.into()))?;
    #[cfg(feature = "rtcm")]
    crate::rtcm::unicore::write_epoch(epoch, |message| write(message.into()))?;
    Ok(())
}
