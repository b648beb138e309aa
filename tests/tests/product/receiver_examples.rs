//! The examples that configure a receiver, against scripted ones.

use std::collections::VecDeque;
use std::io::{Read, Result, Write};

use crate::support::{hex, sentence};

#[path = "../../../gnss-codec/examples/l76k_5hz.rs"]
#[expect(dead_code, reason = "its `main` needs a device")]
mod l76k;
#[path = "../../../gnss-codec/examples/um681a_rtcm.rs"]
#[expect(dead_code, reason = "its `main` needs a device")]
mod um681a;

/// Answers each expected command after a sentence of its own, five bytes at a time.
struct Receiver {
    script: VecDeque<(Vec<u8>, Vec<u8>)>,
    output: VecDeque<u8>,
}

impl Write for Receiver {
    fn write(&mut self, command: &[u8]) -> Result<usize> {
        let (expected, answer) = self.script.pop_front().expect("one command too many");
        assert_eq!(command.escape_ascii().to_string(), expected.escape_ascii().to_string());
        self.output.extend([sentence("$GNVTG,,,,,,,,,N"), answer].concat());
        Ok(command.len())
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}

impl Read for Receiver {
    fn read(&mut self, out: &mut [u8]) -> Result<usize> {
        self.output.read(&mut out[..5])
    }
}

fn scripted(script: impl IntoIterator<Item = (Vec<u8>, Vec<u8>)>) -> Receiver {
    Receiver { script: script.into_iter().collect(), output: VecDeque::new() }
}

#[test]
fn the_l76k_is_set_to_5_hz() {
    let (message_ack, rate_ack, rate) =
        ("bace04000501060100000a010501", "bace04000501060400000a040501", "bace04000604c8000000cc000604");
    let off =
        [0, 1, 2, 3, 5, 8].map(|id| (hex(&format!("bace040006014e{id:02x}000052{id:02x}0601")), hex(message_ack)));
    let rest = [(hex(rate), hex(rate_ack)), (hex("bace0000060400000604"), hex(&format!("{rate}{rate_ack}")))];
    let mut receiver = scripted(off.clone().into_iter().chain(rest));
    assert_eq!(l76k::configure(&mut receiver).unwrap(), 200);
    assert!(receiver.script.is_empty());

    let answered = |answer| l76k::configure(scripted([(off[0].0.clone(), hex(answer))])).unwrap_err().to_string();
    assert_eq!(answered("bace04000500060100000a010500"), "the receiver refused CFG-MSG");
    assert_eq!(answered(rate_ack), "no answer to CFG-MSG");
}

#[test]
fn the_um681a_is_set_to_rtcm() {
    let query = (sentence("$CFGPRT,1"), [sentence("$CFGPRT,1,0,115200,1,3"), sentence("$OK")].concat());
    let settings = ["$CFGPRT,1,0,115200,1,7", "$CFGMSM,7,0", "$CFGMSG,202,3,1", "$CFGMSG,202,4,1", "$CFGMSG,202,5,1"];
    let mut receiver =
        scripted([query.clone()].into_iter().chain(settings.map(|setting| (sentence(setting), sentence("$OK")))));
    um681a::configure(&mut receiver).unwrap();
    assert!(receiver.script.is_empty());

    let refusing = scripted([query, (sentence(settings[0]), sentence("$FAIL,0"))]);
    assert_eq!(um681a::configure(refusing).unwrap_err().to_string(), "the receiver refused CFGPRT");
}
