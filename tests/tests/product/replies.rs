//! What a message means to a command.

use gnss_codec::command::{Effects, Speed};
use gnss_codec::reply::Reply::{self, *};
use gnss_codec::{BinarySpelling, Codec, Direction, Message, Replies, TextSpelling, events, export, ubx};
use gnss_codec_tests::shared;
use serde_json::Value;

use crate::support::*;

fn built(words: &str) -> Message {
    Message::decode(&run(&format!("build {words}"), b"").out).expect(words)
}

#[test]
fn each_protocol_accepts_refuses_and_answers() {
    let text = |body: &str| Message::decode(&sentence(body)).unwrap();
    for (command, message, meaning) in [
        ("CFG-RATE interval=200", built("ACK-NACK message=cfg_rate"), Some(Refuses)),
        ("CFG-RATE interval=200", built("ACK-ACK message=cfg_msg"), None),
        ("CFG-RATE interval=200", built("CFG-RATE interval=200"), None),
        ("CFG-RATE-POLL", built("CFG-RATE interval=200"), Some(Answers)),
        ("CFG-RATE-POLL -p ubx", built("CFG-RATE interval=200"), None),
        ("CFG-RATE-POLL -p ubx", Message::decode(&hex("b562050102000608163f")).unwrap(), Some(Accepts)),
        ("CFG-RATE-POLL -p ubx", Message::decode(&hex("b562050002000608153a")).unwrap(), Some(Refuses)),
        ("NAV-PVT-POLL", Message::from(ubx::NavPvt::new()), Some(Answers)),
        ("NAV-PVT-POLL", Message::from(ubx::NavPvtV14::new()), Some(Answers)),
        ("NAV-PVT-POLL", built("NAV-PVT-POLL"), None),
        ("NAV-RELPOSNED-POLL", Message::from(ubx::NavRelPosNedV0::new()), Some(Answers)),
        ("NAV-RELPOSNED-POLL", Message::from(ubx::NavPvtV14::new()), None),
        ("CFGSAVE", text("$OK"), Some(Accepts)),
        ("CFGSAVE", text("$FAIL,0"), Some(Refuses)),
        ("CFGPRT-QUERY port=com1", text("$CFGPRT,1,0,115200,1,3"), Some(Answers)),
        ("CFGPRT-QUERY port=com2", text("$CFGPRT,1,0,115200,1,3"), None),
        ("CFG-QRY-TIMING-POS", text("#CFG,QRY,TIMING,POS, ok!"), Some(Accepts)),
        ("CFG-QRY-TIMING-POS", text("#CFG,QRY,TIMING,POS, error"), Some(Refuses)),
        ("CFG-QRY-TIMING-POS", text("#CFG,QRY,TIMING,LEAPSEC, ok!"), None),
        ("CFG-QRY-EN-2DFIX", text("#EN,2DFIX,TRUE"), Some(Answers)),
        ("PCAS06 information=0", text("$GPTXT,01,01,02,SW=URANUS5"), Some(Answers)),
        ("PCAS06 information=0", text("$GPTXT,01,01,01,ANTENNA OK"), None),
        ("PCAS02 interval=200", text("$OK"), None),
        ("PMTK220 interval=200", text("$PMTK001,220,3"), Some(Accepts)),
        ("PMTK220 interval=200", text("$PMTK001,220,2"), Some(Refuses)),
        ("PMTK220 interval=200", text("$PMTK001,314,3"), None),
        ("PAIR050 interval=200", text("$PAIR001,050,0"), Some(Accepts)),
        ("PAIR050 interval=200", text("$PAIR001,050,1"), None),
        ("PAIR050 interval=200", text("$PAIR001,050,4"), Some(Refuses)),
        ("PQTMCFGFIXRATE interval=200", text("$PQTMCFGFIXRATE,OK"), Some(Accepts)),
        ("PQTMCFGFIXRATE interval=200", text("$PQTMCFGFIXRATE,ERROR,1"), Some(Refuses)),
        ("PQTMCFGFIXRATE interval=200", text("$PQTMCFGUART,OK"), None),
        ("PQTMCFGFIXRATE-QUERY", text("$PQTMCFGFIXRATE,OK,1000"), Some(Answers)),
    ] {
        assert_eq!(Reply::to(&built(command), &message), meaning, "{command}: {message:?}");
    }
}

#[test]
fn every_declared_reply_is_a_message_and_few_commands_have_none() {
    let schema: Value = serde_json::from_str(&export::schema(Message::catalogue())).unwrap();
    let (messages, mut silent) = (schema["messages"].as_array().unwrap(), Vec::new());
    for command in messages.iter().filter(|message| message["direction"] != Direction::Output.name()) {
        let replies = ["accepted_by", "refused_by", "answered_by"].map(|key| &command["replies"][key]);
        let exists = |reply: &Value| {
            messages.iter().any(|message| ["protocol", "type"].iter().all(|key| message[key] == reply[key]))
        };
        assert!(replies.iter().all(|reply| reply.is_null() || exists(reply)), "{}", command["replies"]);
        if replies.iter().all(|reply| reply.is_null()) && command["protocol"] != "pcas" {
            silent.push(command["type"].as_str().unwrap());
        }
    }
    let expected = "PMTK101 PMTK102 PMTK103 PMTK104 PMTK251 PQTMCOLD PQTMHOT PQTMSRR PQTMWARM \
        AID-ALM AID-EPH CFG-RST PUBX-40 PUBX-41 RST SETRTC MAPFB ODODATA";
    assert_eq!(silent.join(" "), expected);
}

#[test]
fn a_users_command_declares_its_replies() {
    const ACKNOWLEDGED: Replies = Replies::NONE.accepted_by("DONE").naming_ids();

    #[derive(Debug, Clone, Codec)]
    #[gnss(casic(0x70, 0x01), name = "HEAT", command, replies = ACKNOWLEDGED, no_test)]
    struct Heat {
        level: u32,
        spelling: BinarySpelling,
    }

    #[derive(Debug, Clone, Codec)]
    #[gnss(casic(0x70, 0x02), name = "DONE", no_test)]
    struct Done {
        class: u8,
        id: u8,
        spelling: BinarySpelling,
    }

    assert_eq!(
        [1, 2].map(|id| Reply::to(&Heat::new(), &Done::new().with_class(0x70).with_id(id))),
        [Some(Accepts), None]
    );
}

/// MediaTek's acknowledgement.
#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PMTK001")]
struct Pmtk001 {
    command: u16,
    flag: u8,
    spelling: TextSpelling,
}

const BY_CONDITIONS: Replies =
    Replies::NONE.accepted_by("PMTK001 command=220 flag=3").refused_by("PMTK001 command=220");
const BY_NUMBER: Replies = Replies::NONE.accepted_by("PMTK001 flag=3").refused_by("PMTK001").naming_number("command");

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PMTK220", command, replies = BY_CONDITIONS)]
struct ByConditions {
    spelling: TextSpelling,
}

#[derive(Debug, Clone, Codec)]
#[gnss(nmea = "$PMTK220", command, replies = BY_NUMBER)]
struct ByNumber {
    spelling: TextSpelling,
}

#[test]
fn an_acknowledgement_can_have_several_conditions_or_name_its_command_by_number() {
    for (body, meaning) in
        [("$PMTK001,220,3", Some(Accepts)), ("$PMTK001,220,2", Some(Refuses)), ("$PMTK001,314,3", None)]
    {
        let acknowledgement = Pmtk001::decode(&sentence(body)).unwrap();
        assert_eq!(Reply::to(&ByConditions::new(), &acknowledgement), meaning, "{body}");
        assert_eq!(Reply::to(&ByNumber::new(), &acknowledgement), meaning, "{body}");
    }
}

#[test]
#[allow(unnameable_test_items)]
fn a_reply_that_names_nothing_fails_the_derived_test() {
    macro_rules! failure {
        ($replies:expr) => {{
            const REPLIES: Replies = $replies;

            #[derive(Debug, Clone, Codec)]
            #[gnss(nmea = "$PMTK220", command, replies = REPLIES)]
            struct Wrong {
                spelling: TextSpelling,
            }

            *std::panic::catch_unwind(round_trip_Wrong).unwrap_err().downcast::<String>().unwrap()
        }};
    }
    assert_eq!(
        [
            failure!(Replies::NONE.accepted_by("PMTK01")),
            failure!(Replies::NONE.refused_by("PMTK001 command=220 flg=3")),
            failure!(Replies::NONE.answered_by("PMTK001 flag=three")),
            failure!(Replies::NONE.accepted_by("PMTK001").naming_number("id")),
        ],
        [
            "PMTK220: its reply `nmea/PMTK01` is no declared message",
            "PMTK220: its reply `nmea/PMTK001` has no field `flg` that holds an integer or a text",
            "PMTK220: its reply `nmea/PMTK001` cannot hold `three` in its field `flag`",
            "PMTK220: its reply `nmea/PMTK001` has no field `id` that holds an integer",
        ]
    );
}

#[test]
fn commands_say_whether_they_restart_and_which_speed_they_set() {
    let restarts = |words| Effects::of(&built(words)).restarts();
    for words in [
        "PCAS10 start_mode=hot",
        "CFG-RST -p casic clear=none reset_mode=software start_mode=hot",
        "RESET kind=software clear=cold",
        "CFGSYS signals=h35155",
        "RST kind=cold",
        "CFG-RST -p ubx clear=hot reset_mode=hardware",
    ] {
        assert!(restarts(words), "{words}");
    }
    for words in ["RESET kind=stop clear=hot", "CFGSYS-QUERY", "CFGCLR", "CFG-RST -p ubx clear=hot reset_mode=stop"] {
        assert!(!restarts(words), "{words}");
    }
    for (words, speed) in [
        ("PCAS01 baud_rate=38400", Speed::of_own_port(38_400)),
        ("CFG-PRT port=current baud_rate=9600", Speed::of_own_port(9600)),
        ("CFG-PRT port=uart1 baud_rate=9600", Speed::of_port(1, 9600)),
        ("CFGPRT baud_rate=460800 input=unicore output=nmea", Speed::of_own_port(460_800)),
        ("CFGPRT port=com2 baud_rate=9600 input=unicore output=nmea", Speed::of_port(2, 9600)),
        ("CFG-BAUDRATE baud_rate=19200", Speed::of_own_port(19_200)),
        ("PUBX-41 port=uart1 baud_rate=19200", Speed::of_port(1, 19_200)),
    ] {
        assert_eq!(Vec::from_iter(Effects::of(&built(words)).speeds()), [speed], "{words}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn real_exchanges_are_matched() {
    let meanings = |stem: &str| {
        let [commands, replies] = [".host", ""].map(|side| {
            let bytes = std::fs::read(shared(&format!("captures/casic/satpulse-at6558d-{stem}{side}.bin"))).unwrap();
            events(&bytes).filter_map(|event| event.frame()?.decode().ok()).collect::<Vec<Message>>()
        });
        let of = |command| replies.iter().filter_map(|reply| Reply::to(command, reply)).collect::<Vec<_>>();
        commands.iter().map(of).collect::<Vec<_>>()
    };
    // The host asks for MON-VER by CFG-MSG, for two texts, and for four settings, the last of which there is for two ports.
    let (texts, polled) = (vec![Answers, Answers], vec![Answers, Accepts]);
    assert_eq!(
        meanings("show-port"),
        [vec![Refuses], texts.clone(), texts, polled.clone(), polled.clone(), polled, vec![Answers, Answers, Accepts]]
    );
    // This excerpt has the acknowledgements of CFG-TMODE alone.
    assert_eq!(meanings("tmode"), [vec![Accepts; 2], vec![], vec![], vec![Accepts; 2]]);
}
