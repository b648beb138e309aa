//! The laws of epochs, as one target.

use arbitrary::Unstructured;
use gnss_codec::epoch::Epochs;
use gnss_codec::{Codec, Message, Schema, events, nmea};

/// The input is a frame, for which nothing may panic. If it is no message, it chooses an epoch and a receiver.
pub fn holds(input: &[u8]) -> Option<&'static Schema> {
    let frame = super::repaired(input);
    let mut epochs = Epochs::<2>::with_sky().not_before("2020-01-01".parse().unwrap());
    let check = |epoch: &gnss_codec::epoch::Epoch<2>| {
        assert!(epoch.sky.len() <= 2, "{epoch}");
        // A value may be too long for a sentence.
        let _ = nmea::write_epoch(epoch, drop);
    };
    events(&[input, &frame, &frame].concat()).for_each(|event| epochs.push(&event, check));
    epochs.finish(check);
    if let Ok(message) = Message::decode(&frame) {
        return Some(message.schema());
    }
    super::written::comes_back(&mut Unstructured::new(input)).ok();
    super::receivers::gives_its_epochs(&mut Unstructured::new(input)).ok();
    None
}
