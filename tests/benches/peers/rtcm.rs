//! RTCM against rtcm-rs.

use std::hint::black_box;

use gnss_codec::{Codec, MAX_FRAME_LEN, Message};
use rtcm_rs::{MessageBuilder, MsgFrameIter};

use crate::corpus::{Corpus, frames};
use crate::race::{Target, race, used};

pub fn run(corpus: &Corpus) {
    let both = [&corpus.msm7[..], &corpus.ephemerides].concat();
    race(
        "RTCM framing + CRC",
        frames(&both).count(),
        &Target::Faster(6.0),
        &mut [
            ("gnss-codec", &mut || {
                frames(&both).map(|frame| black_box(frame.bytes())).filter(|bytes| !bytes.is_empty()).count()
            }),
            ("rtcm-rs", &mut || {
                MsgFrameIter::new(&both).filter(|frame| !black_box(frame.frame_data()).is_empty()).count()
            }),
        ],
    );
    for (name, bytes, target) in [("MSM7", &corpus.msm7, 8.0), ("Ephemeris", &corpus.ephemerides, 5.0)] {
        let count = frames(bytes).count();
        race(
            &format!("{name} decode"),
            count,
            &Target::Faster(target),
            &mut [
                ("gnss-codec", &mut || frames(bytes).map(|frame| used(&frame.decode::<Message>())).sum()),
                ("rtcm-rs", &mut || {
                    MsgFrameIter::new(bytes).filter(|frame| black_box(&frame.get_message()).number().is_some()).count()
                }),
            ],
        );
        let ours: Vec<Message> = frames(bytes).filter_map(|frame| frame.decode().ok()).collect();
        let theirs: Vec<_> = MsgFrameIter::new(bytes).map(|frame| frame.get_message()).collect();
        let (mut out, mut builder) = ([0; MAX_FRAME_LEN], MessageBuilder::new());
        race(
            &format!("{name} encode"),
            count,
            &Target::Faster(4.0),
            &mut [
                ("gnss-codec", &mut || ours.iter().map(|message| used(&message.encode(black_box(&mut out)))).sum()),
                ("rtcm-rs", &mut || theirs.iter().map(|message| used(&builder.build_message(message))).sum()),
            ],
        );
    }
}
