//! Finding a frame's message in the whole catalogue.

use std::hint::black_box;

use gnss_codec::{Codec, Frame, Message};

use crate::corpus::Corpus;
use crate::race::{Target, race};

/// The first and the last of a protocol's messages that are told apart in the same way.
pub fn run(_: &Corpus) {
    let typical = gnss_codec_tests::typical(0);
    let pairs = [["GSV", "THS"], ["1001", "1304"], ["NAV-STATUS", "AID-HUI"], ["GYOACC", "ENVINFO"]];
    for [first, last] in pairs {
        let bytes = [last, first].map(|name| typical.iter().find(|sample| sample.schema().name() == name));
        let bytes = bytes.map(|sample| sample.unwrap().to_vec().unwrap());
        let [mut late, mut early] = bytes.each_ref().map(|bytes| {
            let frame = Frame::parse(bytes).unwrap();
            move || (0..1000).filter(|_| black_box(&frame).is::<Message>()).count()
        });
        race("Dispatch, last and first", 1000, &Target::None, &mut [(last, &mut late), (first, &mut early)]);
    }
}
