//! Our messages inside your own `#[binrw]` log format.

use std::io::Cursor;

use binrw::{BinRead, BinWrite, binrw};
use gnss_codec::{casic::CfgRate, rtcm::Msg1005};

#[binrw]
#[derive(Debug, PartialEq)]
enum Entry {
    Station(Msg1005),
    Rate(CfgRate),
}

#[binrw]
#[brw(little, magic = b"GLOG")]
#[derive(Debug, PartialEq)]
struct Log {
    #[bw(try_calc = entries.len().try_into())]
    len: u16,
    #[br(count = len)]
    entries: Vec<Entry>,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let log = Log {
        entries: vec![
            Entry::Rate(CfgRate::new().with_interval(500)),
            Entry::Station(Msg1005::new().with_station_id(77)),
        ],
    };
    let mut file = Cursor::new(Vec::new());
    log.write(&mut file)?;
    assert!(file.get_ref().starts_with(b"GLOG\x02\x00\xBA\xCE\x04\x00\x06\x04\xF4\x01\x00\x00\xF8\x01\x06\x04\xD3"));
    assert_eq!(Log::read(&mut Cursor::new(file.get_ref()))?, log);
    println!("{log:?}");
    Ok(())
}

#[test]
fn runs() {
    main().unwrap();
}
