//! Our speed beside other codecs', in one process. An argument runs only the groups whose name contains it.

mod command;
mod corpus;
mod dispatch;
mod nmea;
mod payloads;
mod race;
mod rtcm;
mod stream;
mod ubx;

fn main() {
    let wanted = std::env::args().skip(1).find(|argument| !argument.starts_with('-')).unwrap_or_default();
    let corpus = corpus::Corpus::load();
    type Group = fn(&corpus::Corpus);
    let groups: [(&str, Group); 10] = [
        ("nmea", nmea::run),
        ("marine", nmea::marine),
        ("ubx", ubx::run),
        ("rtcm", rtcm::run),
        ("payloads", payloads::run),
        ("libraries", payloads::libraries),
        ("dispatch", dispatch::run),
        ("stream", stream::run),
        ("false-starts", stream::false_starts),
        ("command", command::run),
    ];
    groups.iter().filter(|(name, _)| name.contains(&wanted)).for_each(|(_, run)| run(&corpus));
}
