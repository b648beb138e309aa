//! Sentences: from one buffer to typed values, checksums included.

use gnss_codec::{Codec, Message};
use nmea0183_parser::nmea_content::NmeaSentence;
use nmea0183_parser::{IResult, Nmea0183ParserBuilder, NmeaParse};

use crate::corpus::{Corpus, frames};
use crate::race::{Target, race, used};

/// The peers take one line at a time. `str::split` finds the line ends with memchr, as a user of theirs would.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive('\n')
}

/// nmeasis finds line ends itself, and moves the rest of its buffer after each. It is quickest given single lines.
fn nmeasis(lines: &[&str], mut consume: impl FnMut(&nmeasis::sentence::Sentence<'_>) -> usize) -> usize {
    let (mut parser, mut done) = (nmeasis::parser::NmeaParser::<256>::default(), 0);
    for line in lines {
        parser.buffer()[..line.len()].copy_from_slice(line.as_bytes());
        parser.commit(line.len(), |sentence| done += sentence.as_ref().map_or(0, &mut consume));
    }
    done
}

pub fn run(corpus: &Corpus) {
    let (bytes, count) = (&corpus.nmea[..], frames(&corpus.nmea).count());
    let text = str::from_utf8(bytes).expect("sentences are ASCII");
    let split: Vec<&str> = lines(text).collect();
    let mut parser = Nmea0183ParserBuilder::new().build(NmeaSentence::parse);
    race(
        "NMEA decode",
        count,
        &Target::Faster(3.6),
        &mut [
            ("gnss-codec", &mut || frames(bytes).map(|frame| used(&frame.decode::<Message>())).sum()),
            ("nmeasis", &mut || nmeasis(&split, |sentence| used::<_, ()>(&Ok(sentence)))),
            ("nmea0183-parser", &mut || {
                lines(text)
                    .map(|line| {
                        used::<_, _>(&{
                            let result: IResult<&str, NmeaSentence> = parser(line);
                            result
                        })
                    })
                    .sum()
            }),
            ("nmea", &mut || lines(text).map(|line| used(&::nmea::parse_str(line.trim_ascii_end()))).sum()),
        ],
    );
    let (mut epochs, mut state) = (gnss_codec::epoch::Epochs::new(), ::nmea::Nmea::default());
    race(
        "NMEA epochs",
        count,
        &Target::Faster(3.0),
        &mut [
            ("gnss-codec", &mut || {
                gnss_codec::events(bytes)
                    .map(|event| epochs.push(&event, |epoch| _ = std::hint::black_box(epoch)))
                    .count()
            }),
            ("nmea", &mut || lines(text).map(|line| used(&state.parse(line.trim_ascii_end()))).sum()),
        ],
    );
    let (mut ours, mut theirs) = ([0; 256], [0; 256]);
    race(
        "NMEA decode + encode",
        count,
        &Target::Faster(2.0),
        &mut [
            ("gnss-codec", &mut || {
                frames(bytes)
                    .map(|frame| {
                        frame
                            .decode::<Message>()
                            .as_ref()
                            .map_or(0, |message| used(&message.encode(std::hint::black_box(&mut ours))))
                    })
                    .sum()
            }),
            ("nmeasis", &mut || nmeasis(&split, |sentence| used(&sentence.encode(std::hint::black_box(&mut theirs))))),
        ],
    );
}

/// Of the peers, only `nmea` has more than one or two of these.
pub fn marine(corpus: &Corpus) {
    let (bytes, text) = (&corpus.marine[..], str::from_utf8(&corpus.marine).expect("sentences are ASCII"));
    race(
        "Marine decode",
        frames(bytes).count(),
        &Target::Faster(3.0),
        &mut [
            ("gnss-codec", &mut || frames(bytes).map(|frame| used(&frame.decode::<Message>())).sum()),
            ("nmea", &mut || lines(text).map(|line| used(&::nmea::parse_str(line.trim_ascii_end()))).sum()),
        ],
    );
}
