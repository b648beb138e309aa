//! The codec's laws, as checks that a fuzz target can run on any set.

use crate::{Codec, Schema};

/// Checks that binrw and deku, where their features are on, give the values and the bytes that `decode` and `encode` give.
///
/// The message's own type is read and written through those libraries' traits, which a set does not implement. This
/// gives the message's schema, or `None` if `frame` is no binary message of `M`.
///
/// # Panics
///
/// If a library disagrees.
///
/// ```
/// use gnss_codec::{Codec, Message, casic::CfgRate, laws};
///
/// let frame = CfgRate::new().with_interval(200).to_vec()?;
/// assert_eq!(laws::libraries::<Message>(&frame).unwrap().name(), "CFG-RATE");
/// # Ok::<(), gnss_codec::Error>(())
/// ```
pub fn libraries<M: Codec>(frame: &[u8]) -> Option<&'static Schema> {
    let message = M::decode(frame).ok().filter(|message| !message.schema().is_text())?;
    assert_eq!(message.other_paths_agree(frame), Ok(()), "{message:?}");
    Some(message.schema())
}
