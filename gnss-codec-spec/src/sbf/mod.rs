//! SBF, the binary format of Septentrio receivers, whose messages are called blocks.
//!
//! A field that holds its Do-Not-Use value is `None`, or has no flag set if it is a set of flags. A later revision of a
//! block only adds fields at the end, so it decodes, and the spelling keeps up to 64 bytes after the last field that is
//! declared. An earlier revision that lacks some of the fields is unknown.
//!
//! ```
//! use gnss_codec::{Codec, sbf::EndOfPvt};
//!
//! let frame = EndOfPvt::new().with_time_of_week(209_748_000).with_week(2314).to_vec()?;
//! assert!(frame.starts_with(b"$@"));
//! assert_eq!(EndOfPvt::decode(&frame)?.week, Some(2314));
//! # Ok::<(), gnss_codec::Error>(())
//! ```

mod attitude;
mod block;
mod codes;
mod covariance;
mod framing;
mod pvt;
mod readings;
mod time;

pub use self::{attitude::*, codes::*, covariance::*, framing::*, pvt::*, time::*};

crate::message::protocol! {
    /// Any block of a Septentrio receiver.
    Sbf {
        PvtCartesian, PvtGeodetic, PosCovCartesian, PosCovGeodetic, VelCovCartesian, VelCovGeodetic, Dop, EndOfPvt,
        AttEuler, AttCovEuler, EndOfAtt, ReceiverTime, XppsOffset,
    }
}
