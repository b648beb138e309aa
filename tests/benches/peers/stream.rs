//! What the stream decoder adds, and what false starts cost it.

use std::time::Instant;

use gnss_codec::{Codec, Decoder, Message};

use crate::corpus::{Corpus, frames};
use crate::race::{Target, race, used};

fn in_chunks(bytes: &[u8], size: usize) -> usize {
    let (mut decoder, mut count) = (Decoder::new(), 0);
    for chunk in bytes.chunks(size) {
        decoder.feed(chunk, |event| count += event.frame().map_or(0, |frame| used(&frame.decode::<Message>())));
    }
    count
}

pub fn run(corpus: &Corpus) {
    let split: Vec<&[u8]> = frames(&corpus.mixed).map(|frame| frame.bytes()).collect();
    race(
        "Stream decoder, 4 KiB chunks",
        split.len(),
        &Target::Within(1.3),
        &mut [
            ("chunks", &mut || in_chunks(&corpus.mixed, 4096)),
            ("frames already split", &mut || split.iter().map(|frame| used(&Message::decode(frame))).sum()),
        ],
    );
    race(
        "Stream decoder, one byte at a time",
        split.len(),
        &Target::Within(5.0),
        &mut [
            ("single bytes", &mut || in_chunks(&corpus.mixed, 1)),
            ("chunks", &mut || in_chunks(&corpus.mixed, 4096)),
        ],
    );
    let [short, long] = [100, 1000].map(|len| {
        let mut sentence = format!("$PXYZ,{}*00\r\n", "7".repeat(len - 11)).into_bytes();
        gnss_codec::checksum::repair(&mut sentence);
        sentence.repeat(100_000 / len)
    });
    race(
        "Single bytes, for each byte of a sentence",
        100_000,
        &Target::None,
        &mut [
            ("of 1,000 bytes", &mut || 100_000 + in_chunks(&long, 1)),
            ("of 100 bytes", &mut || 100_000 + in_chunks(&short, 1)),
        ],
    );
}

pub fn false_starts(_: &Corpus) {
    println!("\nFalse starts, in a decoder of {} bytes", size_of::<Decoder>());
    let patterns: [(&str, &[u8], &[u8]); 6] = [
        ("D3 03", b"", b"\xD3\x03"),
        ("BA CE 00 10", b"", b"\xBA\xCE\x00\x10"),
        ("$", b"", b"$"),
        ("#", b"", b"#"),
        ("an endless line", b"$GPTXT,", b"a"),
        ("#AB,", b"", b"#AB,"),
    ];
    for (name, start, pattern) in patterns {
        let [short, long] = [1_000_000, 10_000_000].map(|len| {
            let bytes = [start, &pattern.repeat(len / pattern.len())].concat();
            let mut time = 0.0;
            let heap = allocation_counter::measure(|| {
                let start = Instant::now();
                assert_eq!(in_chunks(&bytes, 4096), 0);
                time = start.elapsed().as_secs_f64() * 1e3;
            });
            (time, heap.bytes_max)
        });
        println!(
            "  {name:<16} 1 MB {:>7.1} ms   10 MB {:>7.1} ms   {:>4.1} times   heap {} and {} bytes",
            short.0,
            long.0,
            long.0 / short.0,
            short.1,
            long.1
        );
    }
}
