//! The inputs: real captures where they are at hand, and generated frames otherwise.

use gnss_codec::{Codec, Event, Frame, Protocol, events};
use gnss_codec_tests::{captures, typical};

const SENTENCES: [&str; 7] = ["GGA", "RMC", "GSA", "GSV", "VTG", "GLL", "ZDA"];
const MARINE: [&str; 8] = ["MWV", "VHW", "MTW", "DPT", "HDT", "MDA", "BOD", "BWC"];
const NMEA_LOGS: [&str; 3] = ["quectel-l76k-nmea.log", "ublox-neo-m9n-nmea.log", "ublox-zed-f9p-nmea.log"];

pub struct Corpus {
    pub nmea: Vec<u8>,
    /// The sentences of boats that a peer has too.
    pub marine: Vec<u8>,
    pub ubx: Vec<u8>,
    pub msm7: Vec<u8>,
    pub ephemerides: Vec<u8>,
    /// Sentences and CASIC frames, interleaved.
    pub mixed: Vec<u8>,
}

pub fn frames(bytes: &[u8]) -> impl Iterator<Item = Frame<'_>> {
    events(bytes).filter_map(Event::frame)
}

pub fn only(bytes: &[u8], wanted: impl Fn(&Frame<'_>) -> bool) -> Vec<u8> {
    frames(bytes).filter(wanted).flat_map(|frame| frame.bytes()).copied().collect()
}

/// Two of the logs were saved with LF alone, which nmea0183-parser refuses.
fn with_crlf(sentences: &[u8]) -> Vec<u8> {
    frames(sentences).flat_map(|frame| [frame.bytes().trim_ascii_end(), b"\r\n"].concat()).collect()
}

/// Typical frames of every message of these protocols.
pub fn generate(protocols: &[Protocol]) -> Vec<u8> {
    let chosen = (0..32).flat_map(typical).filter(|sample| protocols.contains(&sample.schema().protocol()));
    chosen.flat_map(|sample| sample.to_vec().expect("a sample encodes")).collect()
}

impl Corpus {
    pub fn load() -> Self {
        let is_real = gnss_codec_tests::shared("captures").is_dir();
        let logs = |folder, wanted: &dyn Fn(&str) -> bool| -> Vec<u8> {
            let files = if is_real { captures(folder) } else { Vec::new() };
            files.into_iter().filter(|(name, _)| wanted(name)).flat_map(|(_, bytes)| bytes).collect()
        };
        let real = [
            logs("nmea", &|name| NMEA_LOGS.contains(&name)),
            logs("rtcm", &|_| true),
            logs("casic", &|name| name == "quectel-l76k-dual.log"),
            logs("marine", &|_| true),
            logs("ubx", &|_| true),
        ];
        println!(
            "{}",
            if is_real {
                "Inputs: real captures; 4074 is generated."
            } else {
                "Inputs: generated frames, since ../shared/captures is not there."
            }
        );
        let [nmea, rtcm, mixed, marine, ubx] = if is_real {
            real
        } else {
            use Protocol::{Casic, Nmea, Rtcm, Ubx};
            [&[Nmea][..], &[Rtcm], &[Nmea, Casic], &[Nmea], &[Ubx]].map(generate)
        };
        let sentences = |log: &[u8], names: &[&str]| {
            with_crlf(&only(log, |frame| names.iter().any(|name| frame.address().get(2..) == Some(name.as_bytes()))))
        };
        let is_read_by_peer = |frame: &Frame<'_>| {
            str::from_utf8(frame.bytes()).is_ok_and(|line| ::nmea::parse_str(line.trim_ascii_end()).is_ok())
        };
        Self {
            nmea: sentences(&nmea, &SENTENCES),
            marine: only(&sentences(&marine, &MARINE), is_read_by_peer),
            ubx,
            msm7: only(&rtcm, |frame| frame.is::<gnss_codec::rtcm::Msm7>()),
            ephemerides: only(&rtcm, |frame| matches!(frame.rtcm_number(), Some(1019 | 1020 | 1041..=1046))),
            mixed: only(&mixed, |_| true),
        }
    }
}
