//! Generated decoders against straight-line code, and against the paths through binrw and deku.

use std::hint::black_box;
use std::io::Cursor;

use binrw::{BinRead, BinWrite};
use deku::{DekuReader, DekuWriter};
use gnss_codec::casic::NavPv;
use gnss_codec::rtcm::unicore::{GroupDelay, GroupDelays, ReceiverInfo, System};
use gnss_codec::{Codec, Frame, MAX_FRAME_LEN};

use crate::corpus::{Corpus, frames, generate, only};
use crate::race::{Target, race, used};

/// A struct with a decoder that checks the length once and reads each field at its constant offset.
macro_rules! straight {
    ($name:ident, $len:literal, $order:ident, { $($field:ident: $type:ident = $at:literal),* }, { $($option:ident: $inner:ident = $from:literal / $marker:ident),* }) => {
        #[expect(dead_code, reason = "the values go to `black_box`")]
        struct $name {
            $($field: $type,)*
            $($option: Option<$inner>,)*
        }

        impl $name {
            #[inline(always)]
            fn decode(payload: &[u8]) -> Result<Self, ()> {
                let bytes: &[u8; $len] = payload.first_chunk().ok_or(())?;
                Ok(Self {
                    $($field: $type::$order(*bytes[$at..].first_chunk().ok_or(())?),)*
                    $($option: Some($inner::$order(*bytes[$from..].first_chunk().ok_or(())?)).filter(|value| *value != $inner::$marker),)*
                })
            }
        }
    };
}

straight!(Receiver, 160, from_be_bytes, { version: u8 = 0, quality: u8 = 56 }, {
    week: u16 = 1 / MAX, tow: u32 = 3 / MAX, used: u8 = 7 / MAX, lon: i64 = 8 / MIN, lat: i64 = 16 / MIN, hae: i32 = 24 / MIN,
    msl: i32 = 28 / MIN, x: i64 = 32 / MIN, y: i64 = 40 / MIN, z: i64 = 48 / MIN, ve: i32 = 57 / MIN, vn: i32 = 61 / MIN,
    vu: i32 = 65 / MIN, speed: i32 = 69 / MIN, course: u16 = 73 / MAX, hdop: u16 = 75 / MAX, vdop: u16 = 77 / MAX,
    pdop: u16 = 79 / MAX, gdop: u16 = 81 / MAX, tdop: u16 = 83 / MAX, se: u32 = 85 / MAX, sn: u32 = 89 / MAX,
    su: u32 = 93 / MAX, st: u32 = 97 / MAX, sx: u32 = 101 / MAX, sy: u32 = 105 / MAX, sz: u32 = 109 / MAX,
    sve: u32 = 113 / MAX, svn: u32 = 117 / MAX, svu: u32 = 121 / MAX, bias: i32 = 125 / MIN, drift: i32 = 129 / MIN,
    year: u16 = 133 / MAX, month: u8 = 135 / MAX, day: u8 = 136 / MAX, hour: u8 = 137 / MAX, minute: u8 = 138 / MAX,
    ms: u16 = 139 / MAX, station: u16 = 141 / MAX, age: u8 = 143 / MAX, sc: u16 = 144 / MAX
});

straight!(Pv, 80, from_le_bytes, {
    time: u32 = 0, fix: u8 = 4, velocity_fix: u8 = 5, systems: u8 = 6, used: u8 = 7, gps: u8 = 8, bds: u8 = 9, gln: u8 = 10,
    pdop: f32 = 12, lon: f64 = 16, lat: f64 = 24, height: f32 = 32, geoid: f32 = 36, h: f32 = 40, v: f32 = 44, vn: f32 = 48,
    ve: f32 = 52, vu: f32 = 56, speed: f32 = 60, ground: f32 = 64, course: f32 = 68, s: f32 = 72, c: f32 = 76
}, {});

#[derive(Clone, Copy, Default)]
#[expect(dead_code, reason = "the values go to `black_box`")]
struct Delay(u8, u32, [Option<i16>; 4]);

#[inline(always)]
fn delays(payload: &[u8]) -> Result<(u8, u8, [Delay; 91]), ()> {
    let &[system, count, ref records @ ..] = payload else { return Err(()) };
    if records.len() * 8 < usize::from(count) * 89 {
        return Err(());
    }
    let mut list = [Delay::default(); 91];
    for (index, place) in list.get_mut(..count.into()).ok_or(())?.iter_mut().enumerate() {
        let (at, shift) = (index * 89 / 8, index * 89 % 8);
        let bytes: &[u8; 12] = records[at..].first_chunk().ok_or(())?;
        let head = u32::from_be_bytes(*bytes.first_chunk().ok_or(())?) << shift;
        let tail = (u128::from(bytes[3]) << 64 | u128::from(u64::from_be_bytes(*bytes.last_chunk().ok_or(())?)))
            >> (7 - shift);
        *place = Delay(
            (head >> 24) as u8,
            head >> 7 & 0x1FFFF,
            [48, 32, 16, 0].map(|bits| Some((tail >> bits) as i16).filter(|value| *value != i16::MIN)),
        );
    }
    Ok((system, count, list))
}

fn thirty_two_delays() -> Vec<u8> {
    let record = |satellite| {
        let mut record = GroupDelay::new().with_satellite(satellite);
        (record.toe, record.tgd_l1, record.tgd_l5) = (13_500, Some(-17 * i16::from(satellite)), Some(400));
        record
    };
    let message = GroupDelays::new().with_system(System::GPS).with_satellites((1..=32).map(record));
    message.and_then(|message| message.to_vec()).expect("32 records fit").repeat(32)
}

fn against<T: Codec, S>(name: &str, bytes: &[u8], skip: usize, straight: impl Fn(&[u8]) -> Result<S, ()>) {
    let frames: Vec<Frame<'_>> = frames(bytes).filter(Frame::is::<T>).collect();
    race(
        &format!("{name} payload"),
        frames.len(),
        &Target::Within(1.5),
        &mut [
            ("gnss-codec", &mut || frames.iter().map(|frame| used(&frame.decode::<T>())).sum()),
            ("straight-line", &mut || frames.iter().map(|frame| used(&straight(&frame.payload()[skip..]))).sum()),
        ],
    );
}

pub fn run(corpus: &Corpus) {
    let generated = generate(&[gnss_codec::Protocol::Rtcm]);
    against::<ReceiverInfo, _>("4074 receiver information", &generated, 3, Receiver::decode);
    against::<GroupDelays, _>("4074 TGD/ISC", &thirty_two_delays(), 3, delays);
    against::<NavPv, _>("CASIC NAV-PV", &corpus.mixed, 0, Pv::decode);
}

fn paths<T>(name: &str, bytes: &[u8])
where
    T: Codec + for<'a> BinRead<Args<'a> = ()> + for<'a> BinWrite<Args<'a> = ()> + for<'a> DekuReader<'a> + DekuWriter,
{
    let bytes = only(bytes, |frame| frame.is::<T>());
    let frames: Vec<&[u8]> = frames(&bytes).map(|frame| frame.bytes()).collect();
    race(
        &format!("{name}, whole frames read"),
        frames.len(),
        &Target::None,
        &mut [
            ("default", &mut || frames.iter().map(|frame| used(&T::decode(frame))).sum()),
            ("binrw", &mut || frames.iter().map(|frame| used(&T::read_le(&mut Cursor::new(frame)))).sum()),
            ("deku", &mut || {
                frames
                    .iter()
                    .map(|frame| used(&T::from_reader_with_ctx(&mut deku::reader::Reader::new(Cursor::new(frame)), ())))
                    .sum()
            }),
        ],
    );
    let messages: Vec<T> = frames.iter().filter_map(|frame| T::decode(frame).ok()).collect();
    let [mut a, mut b, mut c] = [[0; MAX_FRAME_LEN]; 3];
    race(
        &format!("{name}, whole frames written"),
        frames.len(),
        &Target::None,
        &mut [
            ("default", &mut || messages.iter().map(|message| used(&message.encode(black_box(&mut a)))).sum()),
            ("binrw", &mut || {
                messages.iter().map(|message| used(&message.write_le(&mut Cursor::new(black_box(&mut b[..]))))).sum()
            }),
            ("deku", &mut || {
                messages
                    .iter()
                    .map(|message| {
                        used(&message.to_writer(&mut deku::writer::Writer::new(Cursor::new(black_box(&mut c[..]))), ()))
                    })
                    .sum()
            }),
        ],
    );
}

pub fn libraries(corpus: &Corpus) {
    let generated = generate(&[gnss_codec::Protocol::Rtcm]);
    paths::<ReceiverInfo>("4074 receiver information", &generated);
    paths::<GroupDelays>("4074 TGD/ISC", &thirty_two_delays());
    paths::<NavPv>("CASIC NAV-PV", &corpus.mixed);
}
