//! `send` with commands that have reports, change the speed, or restart the receiver.
#![cfg(target_os = "linux")]

use std::process::Child;
use std::thread::sleep;
use std::time::Duration;

use gnss_codec::{Codec, Message, casic, ubx};
use serde_json::Value;
use tempfile::NamedTempFile;

use crate::support::*;
use crate::terminal::*;

fn types(sent: &Run) -> Vec<Value> {
    parse_lines(&sent.out).iter().map(|record| record["type"].clone()).collect()
}

/// Sends one command, to which the receiver says these things with a pause before each.
fn exchange(args: &str, replies: &[Vec<u8>]) -> Run {
    let receiver = Receiver::new();
    let child = receiver.start(&format!("send PORT {args}"));
    receiver.next_frame();
    for reply in replies {
        sleep(Duration::from_millis(100));
        receiver.say(reply);
    }
    end(child)
}

#[test]
fn a_report_is_collected_whole_on_either_side_of_its_acknowledgement() {
    // These are the examples of the UFirebird II manual, 3.3.20 and 3.3.21.
    let first = b"$LOGLIST,2,1,11,200,0,1,200,2,1,200,3,5,200,4,1,207,0,1,207,2,1,207,3,5,207,4,1*69\r\n".to_vec();
    let second = b"$LOGLIST,2,2,11,204,0,1,204,1,10,206,0,1*42\r\n".to_vec();
    let (ok, crc) = (sentence("$OK"), b"$CFGFWCHECK,H3E9E7680*72\r\n".to_vec());
    let version = casic::MonVer::new().to_vec().unwrap();
    for (args, replies, expected) in [
        (
            "CFGLOGLIST port=com1",
            vec![ok.clone(), first.clone(), fix(), second.clone()],
            &["OK", "LOGLIST", "LOGLIST"][..],
        ),
        ("CFGLOGLIST port=com1", vec![first, second, ok.clone()], &["LOGLIST", "LOGLIST", "OK"]),
        ("CFGFWCHECK value=AE1206", vec![ok, crc], &["OK", "CFGFWCHECK"]),
        ("CFG-MSG message=mon_ver rate=65535", vec![hex(OTHER_ACK), version], &["ACK-ACK", "MON-VER"]),
        ("CFG-MSG message=nmea_gga rate=65535", vec![hex(OTHER_ACK), fix()], &["ACK-ACK", "GGA"]),
    ] {
        let sent = exchange(&format!("--timeout 20 {args}"), &replies);
        assert!(sent.code == 0 && sent.err.contains("was answered"), "{args}: {}", sent.err);
        assert_eq!(types(&sent), expected);
    }
}

#[test]
fn a_query_with_no_whole_report_has_not_been_answered() {
    let sent = exchange("--timeout 2 CFG-RATE-POLL", &[hex(RATE_ACK)]);
    assert!(sent.code == 1 && sent.err.contains("its report did not come"), "{}", sent.err);
    assert_eq!(types(&sent), ["ACK-ACK"]);

    let sent = exchange("--timeout 2 CFGLOGLIST port=com1", &[sentence("$OK"), sentence("$LOGLIST,2,1,11,200,0,1")]);
    assert!(sent.code == 1 && sent.err.contains("the last part"), "{}", sent.err);
    assert_eq!(types(&sent), ["OK", "LOGLIST"]);
}

#[test]
fn a_report_with_no_acknowledgement_does_not_wait_for_the_timeout() {
    let sent = exchange("--timeout 86400 CFGMSK-QUERY", &[sentence("$CFGMSK,10")]);
    assert!(sent.code == 0 && types(&sent) == ["CFGMSK"], "{}", sent.err);
}

fn send_file(receiver: &Receiver, lines: &str) -> (Child, NamedTempFile) {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, lines).unwrap();
    (receiver.start(&format!("send PORT --baud 9600 --timeout 20 --file {}", file.path().display())), file)
}

/// Plays a u-blox receiver that sends nothing by itself, and hears only what comes at its speed. That is 9,600 baud,
/// and `later` once it has taken this many commands. It gives the speed at which the closing CFG-RATE came.
fn quiet_ublox(lines: &str, commands: usize, later: u32) -> u32 {
    let receiver = Receiver::new();
    let (child, _file) = send_file(&receiver, &format!("{lines}\nCFG-RATE -p ubx interval=200"));
    let mut taken = 0;
    loop {
        let (frame, rate) = receiver.next_frame();
        let command = Message::decode(&frame).unwrap();
        let is_last = command.get::<ubx::CfgRate>().is_some();
        if rate != if taken < commands { 9600 } else { later } && !is_last {
            continue;
        }
        taken += 1;
        let acknowledgement = ubx::AckAck::new().with_message(ubx::MessageId::of(&command).unwrap());
        let is_poll = command.get::<ubx::MonVerPoll>().is_some();
        receiver.say(&if is_poll { ubx::MonVer::new().to_vec() } else { acknowledgement.to_vec() }.unwrap());
        if is_last {
            let sent = end(child);
            assert_eq!(sent.code, 0, "{}", sent.err);
            return rate;
        }
    }
}

#[test]
fn a_speed_is_followed_only_if_it_is_that_of_this_port() {
    let by_key = r#"CFG-VALSET 'items=[{"key":1079115777,"value":115200}]'"#;
    assert_eq!(quiet_ublox(by_key, 1, 115_200), 115_200);
    assert_eq!(quiet_ublox(&format!("{by_key} layers=flash"), 1, 9600), 9600);
    assert_eq!(
        quiet_ublox(&format!("{by_key} transaction=start\nCFG-VALSET transaction=apply items=[]"), 2, 115_200),
        115_200
    );
    assert_eq!(quiet_ublox("CFG-PRT -p ubx port=uart1 baud_rate=115200", 1, 115_200), 115_200);
    assert_eq!(quiet_ublox("CFG-PRT -p ubx port=uart2 baud_rate=115200", 1, 9600), 9600);
}

#[test]
fn a_file_waits_for_a_restart() {
    for sends_fixes in [true, false] {
        let receiver = Receiver::new();
        let (child, _file) = send_file(&receiver, "CFGSYS signals=h35155\nCFGSAVE");
        receiver.next_frame();
        receiver.say(&[sentence("$OK"), fix()].concat());
        assert!(!receiver.has_input(2), "a command came while the receiver was restarting");
        if sends_fixes {
            receiver.say(&fix());
        }
        // A quiet receiver is asked, and so may one whose fix came late.
        let mut next = receiver.next_frame().0;
        assert!(sends_fixes || next == sentence("$PDTINFO"), "{}", next.escape_ascii());
        while next == sentence("$PDTINFO") {
            receiver.say(&[sentence("$PDTINFO,UM681A,G1,V1.0,R6,1,2"), sentence("$OK")].concat());
            next = receiver.next_frame().0;
        }
        assert_eq!(next, sentence("$CFGSAVE"));
        receiver.say(&sentence("$OK"));
        assert_eq!(end(child).code, 0);
    }
}

#[test]
fn a_setting_is_sent_and_read_back_by_name() {
    let receiver = Receiver::new();
    let child = receiver.start("send PORT --timeout 20 CFG-VALSET rate_meas=200");
    // CFG-RATE-MEAS has the key 0x30210001, and the layer is RAM.
    assert_eq!(receiver.next_frame().0[6..16], hex("0001000001002130c800"));
    receiver.say(&hex("b56205010200068a98c1"));
    assert_eq!(end(child).code, 0);

    let replies = [hex("b562068b0a000100000001002130c800b68f"), hex("b56205010200068b99c2")];
    let sent = exchange("--timeout 20 CFG-VALGET-POLL keys=rate_meas", &replies);
    assert_eq!((sent.code, &parse_lines(&sent.out)[0]["settings"]), (0, &serde_json::json!({"rate_meas": 200})));
}

#[test]
fn a_um980_answers_a_command_with_its_echo() {
    // The checksum of a reply includes its `$`. A real receiver sent the first two.
    let [other, accepted] =
        [&b"$command,RECTIMEA 1,response: OK*4F\r\n"[..], b"$command,BESTNAVA 1,response: OK*57\r\n"];
    let sent = exchange("--timeout 20 LOG-BESTNAVA period=1", &[other.into(), accepted.into()]);
    assert!(sent.code == 0 && sent.text().contains("BESTNAVA 1") && types(&sent) == ["COMMAND"], "{}", sent.err);

    let refusal = "$command,BESTNAVA 1,response: PARSING FAILED NO MATCHING FUNC";
    let sum = refusal.bytes().fold(0, |sum, byte| sum ^ byte);
    let sent = exchange("--timeout 20 LOG-BESTNAVA period=1", &[format!("{refusal}*{sum:02X}\r\n").into()]);
    assert!(sent.code == 1 && sent.err.contains("refused"), "{}", sent.err);
}
