//! Helpers for the tests.

use gnss_codec::{Codec, Decoder, Message, Schema, json, vectors::Vectors};

/// The JSON Lines of some bytes, fed in chunks of a size.
pub fn records<M: Codec>(bytes: &[u8], chunk: usize) -> String {
    let (mut decoder, mut lines) = (Decoder::<M>::for_set(), Vec::new());
    for chunk in bytes.chunks(chunk) {
        decoder.feed(chunk, |event| json::write_event::<M>(&event, &mut lines));
    }
    decoder.finish(|event| json::write_event::<M>(&event, &mut lines));
    String::from_utf8(lines).unwrap()
}

/// The text of one file of a set's vectors.
pub fn vectors<M: Codec>(path: &str) -> String {
    Vectors::new().files::<M>(|_| true).find(|file| file.path == path).unwrap().text
}

/// Leaves the schema and the vectors of a set's own messages in the build folder, where tests/outside gives them to the Python codec. It gives
/// the number of files.
pub fn leave_vectors<M: Codec>(name: &str) -> usize {
    let folder = std::env::current_exe().unwrap().ancestors().nth(2).unwrap().join("own-vectors").join(name);
    let is_own = |schema: &Schema| Message::catalogue().all(|other| !std::ptr::eq(other, schema));
    let _ = std::fs::remove_dir_all(&folder);
    let count = Vectors::new().write::<M>(&folder, is_own).unwrap();
    let schema = gnss_codec::export::schema(M::catalogue().filter(|schema| is_own(schema)));
    std::fs::write(folder.join("schema.json"), schema).unwrap();
    count
}
