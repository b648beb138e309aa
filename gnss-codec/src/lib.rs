//! Decodes and encodes the messages of GNSS receivers, exactly, with no allocation and no `std`.
//!
//! An *epoch* joins everything that a receiver reports for one instant, whichever protocols it uses:
//!
//! ```
//! let log = b"$GPGGA,101530.00,4321.5000,N,01234.7500,E,1,10,1.4,87.0,M,,M,,*48\r\n";
//! for epoch in gnss_codec::Reader::new(&log[..]).epochs() {
//!     assert_eq!(epoch?.altitude(), Some(87.0));
//! }
//! # Ok::<(), std::io::Error>(())
//! ```
//!
//! You can also read the messages themselves, and build commands:
//!
//! ```
//! use gnss_codec::{Codec, Reader, nmea::Gga, pcas::Pcas02};
//!
//! let log = b"noise$GNGGA,071556.000,3149.29103,N,11706.92916,E,1,21,0.7,75.7,M,-5.0,M,,*69\r\n";
//! for message in Reader::new(&log[..]).messages() {
//!     if let Some(fix) = message?.get::<Gga>() {
//!         assert_eq!((fix.satellites_used, fix.altitude()), (Some(21), Some(75.7)));
//!     }
//! }
//! assert_eq!(Pcas02::new().with_interval(200).to_vec()?, b"$PCAS02,200*1D\r\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Know where the receiver is | [`epoch`] |
//! | Decode or encode one frame | [`Codec`](trait@Codec), on a message type or on [`Message`] |
//! | Read a file, a socket or a serial port | `Reader`, with the feature `std` |
//! | Send a command and get its answer | [`reply`], [`command`] |
//! | Take bytes as they come, in firmware | [`Decoder`] |
//! | Go through bytes in memory | [`events`] |
//! | Add a message or a protocol | [`manual::declaring`], [`manual::attributes`] |
//!
//! Each message has public fields, `new`, and a `with_` method for each field. A field that holds an exact or a raw
//! number has a method of the same name that gives the physical value as a float.
//!
//! # Features
//!
//! | Feature | Adds |
//! |---|---|
//! | `nmea`, `pcas`, `casic`, `unicore`, `ucchip`, `rtcm`, `ubx` (all default) | That protocol's messages |
//! | `marine` (default) | The other standard sentences, AIS, tag blocks, and Garmin's PGRME, PGRMM and PGRMZ |
//! | `novatel`, `sbf` | The logs of NovAtel's receivers, and the blocks of Septentrio's |
//! | `um98x` | The logs, commands and replies of Unicore's UM960, UM980 and UM982 |
//! | `quectel` | The PMTK, PAIR and PQTM sentences of Quectel's modules and MediaTek's chips |
//! | `vendor-nmea` | PTNL,GGK, PASHR's attitude, PSTI,030, PGRMV and PGRMF |
//! | `all-protocols` | Every protocol above |
//! | `std` (default) | `Reader` and `Codec::to_vec` |
//! | `fast-crc` (default) | CRC-24Q by carry-less multiplication where the CPU has it |
//! | `small`, `fast` | The smallest code, or the fastest. The default is `small` on a target with no operating system, and `fast` elsewhere. If both are on, `fast` wins |
//! | `serde` | `Serialize` and `Deserialize` for messages and their fields' types, with no `std`; `as_frame` and `impl_serde!` |
//! | `prebuilt` | Compiles the code of [`Message`] once, in the library. The first build takes longer, and every later one is far quicker if your program decodes or encodes a `Message` |
//! | `json` | The modules `json`, `inspect`, `export` and `vectors`. It turns on `prebuilt` |
//! | `arbitrary` | `Arbitrary` for messages, and the module `fuzzing` |
//! | `binrw`, `deku` | Those libraries' traits for binary messages |
//! | `bytes`, `tokio`, `embedded-io`, `embedded-io-async` | The modules of those names |
//! | `defmt` | `Format` for messages and errors |
//! | `chrono` | Conversions for [`Date`] and [`Time`] |
//! | `cli` | The `gnss-codec` command, and the module `cli`, which gives it to your own set. It turns on every protocol |
//! | `cli-module` | That module with only `nmea` and `rtcm`, for a quicker build |
//!
//! A feature that adds a trait adds it to the messages that you declare too. The exception is serde's traits for your
//! own codes, words, flags and groups. Ask for those with `impl_serde!`, or derive them yourself.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "std")]
extern crate std;

#[cfg(feature = "serde")]
pub mod as_frame;
#[cfg(feature = "cli-module")]
pub mod cli;
pub mod epoch;
#[cfg(feature = "json")]
pub mod export;
#[cfg(feature = "arbitrary")]
pub mod fuzzing;
#[cfg(feature = "json")]
pub mod inspect;
mod io;
#[cfg(feature = "json")]
pub mod json;
pub mod reply;
mod stream;
#[cfg(feature = "json")]
pub mod vectors;

#[doc(inline)]
pub use gnss_codec_spec::*;

#[allow(unused_imports, reason = "each item is behind a feature")]
pub use self::io::*;
pub use self::stream::{Content, Decoder, Event, Events, Skipped, events};

/// The parts of the manual that are about Rust.
pub mod manual {
    // Each page ends with links to `.md` files, which rustdoc cannot follow. The first definition of a link wins, so
    // the ones here replace them.

    #[doc = "[own-framing]: crate::manual::declaring#your-own-framing"]
    #[doc = "[tutorial]: crate::manual::declaring"]
    #[doc = ""]
    #[doc = include_str!("../docs/attributes.md")]
    pub mod attributes {}

    #[doc = "[attributes]: crate::manual::attributes"]
    #[doc = "[framings]: crate::manual::attributes#framings"]
    #[doc = "[sending]: crate::manual::receivers#the-same-in-rust"]
    #[doc = ""]
    #[doc = include_str!("../docs/declaring.md")]
    pub mod declaring {}

    #[doc = "[declaring]: crate::manual::declaring"]
    #[doc = "[partial]: crate::manual::streams#sentences-with-a-bad-field"]
    #[doc = ""]
    #[doc = include_str!("../docs/epochs.md")]
    pub mod epochs {}

    #[doc = include_str!("../docs/receivers.md")]
    pub mod receivers {}

    #[doc = "[receivers]: crate::manual::receivers"]
    #[doc = "[sets]: crate::manual::declaring#sets"]
    #[doc = ""]
    #[doc = include_str!("../docs/streams.md")]
    pub mod streams {}
}

/// The collections and strings that `std`'s prelude would bring.
#[cfg(feature = "json")]
mod prelude {
    pub use std::boxed::Box;
    pub use std::string::{String, ToString};
    pub use std::vec::Vec;
    pub use std::{format, vec};
}

#[cfg(test)]
#[test]
fn a_message_stays_small() {
    let has_more = Message::catalogue().any(|schema| schema.protocol() != Protocol::Nmea || schema.name() == "XDR");
    assert!(size_of::<Message>() <= if has_more { 4096 } else { 512 }, "{} bytes", size_of::<Message>());
}
