//! Finding a message by a name that others have too.

use crate::support::*;

#[test]
fn a_shared_name_means_casic_unless_ubx_is_named() {
    assert_eq!(run("build CFG-RATE interval=500", b"").out, hex("bace04000604f4010000f8010604"));
    assert_eq!(run("build CFG-RATE -p ubx interval=200", b"").out, hex("b56206080600c80001000100de6a"));
    let protocols = |args| {
        parse_lines(&run(args, b"").out)[0]["messages"]
            .as_array()
            .unwrap()
            .iter()
            .map(|message| message["protocol"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        [protocols("schema NAV-DOP"), protocols("schema NAV-DOP -p ubx"), protocols("schema NAV-PVT")],
        [["casic"], ["ubx"], ["ubx"]]
    );
}

#[test]
fn a_sentence_is_found_with_or_without_its_talker() {
    let log = [sentence("$IIXYZ,1"), sentence("$WIMWV,297.8,R,0.0,N,A"), sentence("$IIMWV")].concat();
    for (types, count) in [("XYZ", 1), ("iixyz", 1), ("MWV", 2), ("WIMWV", 1), ("MWV,IIMWV", 2)] {
        let found = run(&format!("decode --type {types}"), &log);
        assert_eq!((found.text().lines().count(), &*found.err), (count, ""), "{types}");
    }
}
