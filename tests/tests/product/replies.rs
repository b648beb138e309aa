//! What a message means to a command.

use gnss_codec::reply::Reply::{self, *};
use gnss_codec::{BinarySpelling, Codec, Direction, Message, Replies, events, export, ubx};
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
    assert_eq!(silent, ["CFG-RST", "PUBX-40", "PUBX-41", "RST", "SETRTC", "MAPFB", "ODODATA"]);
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
