//! Seeded properties of the stream decoder.

use std::io::{self, Read};

use gnss_codec::__private::sample::{Entropy, Rng};
use gnss_codec::{Codec, Content, Decoder, ErrorCode, Event, Message, Reader, events};
use gnss_codec_tests::typical;

use crate::support::{hex, record, sentence};

fn frames() -> Vec<Vec<u8>> {
    typical(5).iter().map(|sample| sample.to_vec().unwrap()).collect()
}

/// A good frame of each framing, for behind a broken one.
fn followers() -> [Vec<u8>; 4] {
    let (casic, rtcm) = (gnss_codec::casic::CfgRatePoll::new(), gnss_codec::rtcm::Msg1005::new());
    [sentence("$HEHDT,4.0,T"), sentence("#OF,1Hz"), casic.to_vec().unwrap(), rtcm.to_vec().unwrap()]
}

fn is_sound_ubx(frame: &[u8]) -> bool {
    let [0xB5, 0x62, covered @ .., first, second] = frame else { return false };
    let sums = covered
        .iter()
        .fold((0_u8, 0_u8), |(a, b), byte| (a.wrapping_add(*byte), b.wrapping_add(a).wrapping_add(*byte)));
    usize::from(u16::from_le_bytes([frame[4], frame[5]])) + 8 == frame.len() && sums == (*first, *second)
}

#[track_caller]
fn assert_delivered_behind(broken: &[u8], good: &[u8]) {
    let stream = [broken, good].concat();
    let last = events(&stream).last().unwrap();
    assert!(matches!(last, Event::Frame(frame) if frame.bytes() == good), "{}", stream.escape_ascii());
}

#[test]
fn any_chunks_give_the_same_events() {
    let (frames, mut rng) = (frames(), Rng::new(1));
    let mut pick = |max: usize| rng.up_to(max as u64) as usize;
    for _ in 0..60 {
        let mut input = Vec::new();
        for _ in 0..40 {
            let frame = &frames[pick(frames.len() - 1)];
            match pick(5) {
                0 => input.extend((0..pick(300)).map(|_| b"$#\xD3\xBA\xCE\x00\x03\x10,*A\r\n"[pick(12)])),
                1 => input.extend(&frame[..pick(frame.len())]),
                2 => input.extend(std::iter::repeat_n(b'x', pick(1) * pick(5000))),
                _ => input.extend(frame),
            }
        }
        assert!(gnss_codec::fuzzing::check_stream::<Message>(&input).is_some());

        let span = |event: gnss_codec::Event<'_>| (event.offset(), event.bytes().len());
        let (mut decoder, mut by_byte) = (Decoder::new(), Vec::new());
        input.iter().for_each(|byte| decoder.feed(&[*byte], |event| by_byte.push(span(event))));
        decoder.finish(|event| by_byte.push(span(event)));
        assert_eq!(by_byte, Vec::from_iter(events(&input).map(span)));
    }
}

#[test]
fn a_frame_cut_at_any_byte_is_no_message_and_hides_none() {
    for frame in frames() {
        let whole = if frame[0].is_ascii() { frame.trim_ascii_end().len() } else { frame.len() };
        for cut in (1..whole).map(|len| &frame[..len]) {
            assert!(events(cut).all(|event| event.frame().is_none()), "{}", cut.escape_ascii());
            // Once in 256 times, the next frame's first byte is the very one that is missing.
            // Once in 65,536 times, its bytes make a sound frame of UBX with another payload.
            let completes = |good: &[u8]| {
                let both = [cut, good].concat();
                both.starts_with(&frame) || both.get(..frame.len()).is_some_and(is_sound_ubx)
            };
            followers().iter().filter(|good| !completes(good)).for_each(|good| assert_delivered_behind(cut, good));
        }
    }
}

#[test]
fn a_flipped_bit_is_noticed_and_hides_no_frame() {
    let followers = followers();
    for frame in frames() {
        let (original, is_sealed) = (Message::decode(&frame).unwrap(), !frame[0].is_ascii() || frame.contains(&b'*'));
        // Past the header of a long frame, one bit of each byte is enough.
        for bit in (0..frame.len() * 8).filter(|bit| *bit < 8 * 40 || bit % 9 == 0) {
            let mut broken = frame.clone();
            broken[bit / 8] ^= 1 << (bit % 8);
            assert_delivered_behind(&broken, &followers[bit % 4]);
            // A flip that moves the end of a sentence leaves it with no checksum, or with two other digits as one.
            if is_sealed && frame[bit / 8] != b'*' && !b"*\r\n".contains(&broken[bit / 8]) {
                assert!(
                    events(&broken).all(
                        |event| !matches!(event.decode::<Message>(), Content::Message(message) if message != original)
                    ),
                    "{}",
                    broken.escape_ascii()
                );
            }
        }
    }
}

#[test]
fn each_limit_is_refused_with_its_reason() {
    let reason = |bytes: &[u8]| events(bytes).next().unwrap().decode::<Message>();
    let of_length = |len: usize| sentence(&format!("$PXYZ,{}", "1".repeat(len - 11)));
    assert_eq!(reason(&of_length(1024)), Content::Unknown);
    assert_eq!(reason(&of_length(1025)), Content::Skipped(ErrorCode::TooLong));
    assert_eq!(reason(b"\xBA\xCE\x04\x10\x01\x01"), Content::Skipped(ErrorCode::TooLong));

    let mut found = Vec::new();
    Decoder::<Message, 32>::for_set()
        .feed(&[of_length(33), of_length(32)].concat(), |event| found.push(event.decode::<Message>()));
    assert_eq!(found, [Content::Skipped(ErrorCode::TooLong), Content::Skipped(ErrorCode::Noise), Content::Unknown]);
}

#[test]
fn a_timeout_of_the_source_loses_nothing() {
    struct Port(Vec<Option<&'static [u8]>>);
    impl Read for Port {
        fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
            self.0.pop().unwrap_or(Some(b"")).ok_or(io::ErrorKind::TimedOut)?.read(out)
        }
    }
    let mut reader = Reader::new(Port(vec![Some(b"04\r\n"), None, Some(b"$OK*")]));
    assert_eq!(reader.next().unwrap().unwrap_err().kind(), io::ErrorKind::TimedOut);
    assert_eq!(reader.next().unwrap().unwrap().bytes, b"$OK*04\r\n");
    assert!(reader.next().is_none());
}

#[test]
fn a_silence_keeps_a_frame_whose_payload_looks_like_a_line() {
    let frame = crate::support::rtcm_frame(b"\xFF\xF0$tI\n....");
    let (head, tail) = frame.split_at(frame.len() - 1);
    let (mut decoder, mut found) = (Decoder::new().allow_missing_checksum(), Vec::new());
    decoder.feed(head, |event| found.push(event.bytes().to_vec()));
    assert!(decoder.settle().is_none());
    decoder.feed(tail, |event| found.push(event.bytes().to_vec()));
    assert_eq!(found, [frame]);
}

#[test]
fn any_set_finds_the_frames_of_the_first_release() {
    use gnss_codec::{Codec, Content, Events, nmea::Hdt};

    #[derive(Debug, Clone, Codec)]
    enum Usual {
        Hdt(Hdt),
    }

    #[derive(Debug, Clone, Codec)]
    #[gnss(only_own_framings)]
    enum Least {
        Hdt(Hdt),
    }

    fn is_unknown<M: Codec>(frame: &[u8]) -> bool {
        Events::<M>::for_set(frame).map(|event| event.decode::<M>()).eq([Content::Unknown])
    }

    for frame in [hex("bace0000060400000604"), hex("d3000047ea4b"), sentence("#OF,1Hz")] {
        assert!(is_unknown::<Hdt>(&frame) && is_unknown::<Usual>(&frame) && !is_unknown::<Least>(&frame));
    }
}

#[test]
fn an_unknown_sentence_has_the_protocol_that_declares_its_address() {
    let protocol = |body| record(&sentence(body))["protocol"].clone();
    assert_eq!(
        ["$PUBX,77", "$CFG,NONSENSE", "$PMTK010,001", "$PCAS99"].map(protocol),
        ["ubx", "ucchip", "nmea", "pcas"]
    );
}
