//! Building commands: the manuals' bytes, and refusals that say what is allowed.

use gnss_codec::{Codec, Error, ErrorCode, casic, nmea, pcas, ucchip, unicore};

use crate::support::{hex, sentence};

#[test]
fn each_l76k_command_is_one_expression() {
    use casic::*;
    use pcas::*;
    let every_fix = Pcas03::new()
        .with_gga(1)
        .with_gll(1)
        .with_gsa(1)
        .with_gsv(1)
        .with_rmc(1)
        .with_vtg(1)
        .with_zda(1)
        .with_antenna(1);
    let protocols = Protocols::BINARY_IN | Protocols::TEXT_IN | Protocols::BINARY_OUT | Protocols::TEXT_OUT;
    for (frame, expected) in [
        (Pcas01::new().with_baud_rate(BaudRate::B9600).to_vec(), b"$PCAS01,1*1D\r\n".to_vec()),
        (Pcas02::new().with_interval(1000).to_vec(), b"$PCAS02,1000*2E\r\n".to_vec()),
        (every_fix.to_vec(), b"$PCAS03,1,1,1,1,1,1,1,1,0,0,,,0,0*02\r\n".to_vec()),
        (Pcas04::new().with_systems(Systems::GPS | Systems::BEIDOU).to_vec(), b"$PCAS04,3*1A\r\n".to_vec()),
        (Pcas10::new().with_start_mode(StartMode::HOT).to_vec(), b"$PCAS10,0*1C\r\n".to_vec()),
        (CfgPrtPoll::new().to_vec(), hex("bace0000060000000600")),
        (
            CfgPrt::new().with_port(Port::CURRENT).with_protocols(protocols).with_baud_rate(9600).to_vec(),
            hex("bace08000600ff33c008802500008759c608"),
        ),
        (CfgMsgPoll::new().to_vec(), hex("bace0000060100000601")),
        (CfgMsg::new().with_message(MessageId::NMEA_GGA).with_rate(1).to_vec(), hex("bace040006014e00010052000701")),
        (CfgRst::new().with_clear(BackupData(0x1FF)).to_vec(), hex("bace04000602ff01000003020602")),
        (CfgRatePoll::new().to_vec(), hex("bace0000060400000604")),
        (CfgRate::new().with_interval(500).to_vec(), hex("bace04000604f4010000f8010604")),
    ] {
        assert_eq!(frame, Ok(expected));
    }
}

fn mask(system: ucchip::System, prn: u8) -> ucchip::SetSatellites {
    ucchip::SetSatellites::new().with_switch(ucchip::Switch::OFF).with_system(system).with_prn(prn)
}

fn port(baud_rate: u32) -> unicore::CfgPrt {
    use unicore::*;
    CfgPrt::new()
        .with_port(Port::COM1)
        .with_baud_rate(baud_rate)
        .with_input(InputProtocols::UNICORE)
        .with_output(OutputProtocols::NMEA)
}

#[test]
fn unicore_gets_a_checksum_and_ucchip_none() {
    assert_eq!(mask(ucchip::System::BEIDOU, 22).to_vec().unwrap(), b"$CFG,MASK,BDS,22\r\n");
    assert_eq!(port(115_200).to_vec().unwrap(), sentence("$CFGPRT,1,,115200,1,2"));
    let reset = unicore::Reset::new().with_kind(unicore::ResetKind::SOFTWARE).with_clear(unicore::Clear::WARM);
    assert_eq!(reset.to_vec().unwrap(), sentence("$RESET,0,h01"));
}

#[test]
fn a_forbidden_command_names_the_field_and_what_is_allowed() {
    use unicore::*;
    let rates = CfgNav::new().with_measurement_interval(200).with_fix_interval(1000).with_inertial_interval(100);
    let output = CfgMsg::new().with_output(Output::of(MessageClass::RTCM, 9)).with_rate(1);
    for (result, words) in [
        (
            port(4800).to_vec(),
            "CFGPRT: baud_rate: not allowed by the manual; allowed: 9600, 14400, 19200, 38400, 57600, 115200, 230400, 460800 or 921600 baud",
        ),
        (
            port(9600).with_input(InputProtocols::RTCM).to_vec(),
            "input: not allowed by the manual; allowed: named flags that include unicore",
        ),
        (
            port(9600).with_port(Port::I2C).to_vec(),
            "baud_rate: not allowed by the manual; allowed: no value with this port",
        ),
        (
            mask(ucchip::System::BEIDOU, 5).to_vec(),
            "prn: not allowed by the manual; allowed: 19 to 46 with this system",
        ),
        (rates.to_vec(), "CFGNAV: fix_interval: not allowed by the manual; allowed: the same as measurement_interval"),
        (output.to_vec(), "output.id: not allowed by the manual; allowed: msm, ephemeris, station, system_parameters"),
        (CfgSys::new().to_vec(), "CFGSYS: signals: a value is needed"),
    ] {
        let error = result.unwrap_err().to_string();
        assert!(error.ends_with(words), "{error}");
    }
}

#[test]
fn a_command_over_128_bytes_is_refused() {
    let long = sentence(&format!("$CFGLEAPSEC,0,1,{0}18,{0}4,{0}18,{0}18", "0".repeat(26)));
    let mut record = crate::support::record(&long);
    assert_eq!(record.as_object_mut().unwrap().remove("unchecked"), Some(true.into()));
    let error = serde_json::from_value::<unicore::CfgLeapSec>(record).unwrap().to_vec().unwrap_err();
    assert!(
        error
            .to_string()
            .ends_with("length: not allowed by the manual; allowed: at most 128 bytes in the whole command")
    );
}

#[test]
fn forbidden_values_decode_and_can_be_sent_on_request() {
    let frame = sentence("$PCAS02,50");
    assert_eq!(pcas::Pcas02::new().with_interval(50).unchecked().to_vec().unwrap(), frame);
    assert_eq!(pcas::Pcas02::decode(&frame).unwrap().to_vec().unwrap(), frame);
    assert_eq!(crate::support::record(&frame)["unchecked"], true);
}

#[test]
fn text_cannot_become_a_second_command() -> Result<(), Error> {
    for text in ["a*00", "$RESET", "a\rb", "a\nb", "é"] {
        assert_eq!(nmea::Txt::new().with_text(text)?.to_vec().unwrap_err().code(), ErrorCode::Character);
    }
    assert_eq!(nmea::Dtm::new().with_subdivision("a,b")?.to_vec().unwrap_err().field(), Some("subdivision"));
    assert_eq!(nmea::Hdt::new().with_talker(gnss_codec::Talker(0x2A24)).to_vec().unwrap_err().field(), Some("talker"));
    Ok(())
}

#[test]
fn notices_and_the_banner_are_read_on_request() {
    use unicore::{Banner, Notice};
    let loss =
        nmea::Txt::decode(b"$GNTXT,01,01,04,The output data is INCOMPLETE. MAX Bytes Per Epoch:1732*1F").unwrap();
    assert_eq!(Notice::of(&loss), Some(Notice::DataLoss { max_bytes_per_epoch: Some(1732) }));
    assert_eq!(Notice::of(&nmea::Txt::decode(b"$GNTXT,01,01,00,PDTINFO*1F").unwrap()), Some(Notice::Echo("PDTINFO")));
    let lines = b"UM681A-12 G1B1L1E1 COM1\r\nPN 2310414000034\r\nSN PI10A2235000909\r\nHWVer 1.0\r\nFWVer R6.0.3.0Build7926-220\r\n";
    let banner = gnss_codec::events(lines).find_map(|event| Banner::find(event.bytes())).unwrap();
    assert_eq!(
        [banner.port, banner.part_number, banner.hardware_version, banner.firmware_version].map(Option::unwrap),
        ["COM1", "2310414000034", "1.0", "R6.0.3.0Build7926-220"]
    );
    assert_eq!(Banner::find(b"ICY 200 OK\r\n"), None);
}
