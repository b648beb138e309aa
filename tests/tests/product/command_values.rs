//! The values of commands: those that were not given, and the ways in which people give them.

use std::collections::BTreeSet;

use gnss_codec::__private::Dispatch;
use gnss_codec::{
    BinarySpelling, Codec, Decimal, Direction, Error, ErrorCode, Message, casic, pcas, ubx, ucchip, unicore,
};
use serde_json::{Value, json};

use crate::support::*;

/// One stop bit, the zeros that the L76K manual demands in PCAS03, and those that no bit of CFG-NAVX's mask applies.
const DEFAULT_ZEROS: &str = "CFG-PRT:stop_bits PCAS03:dhv,lps,utc,gst CFG-NAVX:max_position_variance,max_time_variance";

/// The zeros of `new` that are ordinary choices.
const HARMLESS_ZEROS: &str = "CFG-PRT:port CFG-RST:clear,reset_mode,start_mode CFG-TP:edge,time_base,source,delay \
    CFG-CFG:sections CFG-TMODE:mode,x,y,z,position_variance,survey_duration,survey_variance CFG-GROUP:delays \
    CFG-NAVX:apply,model,fix_mode,min_satellites,min_cn0,first_fix,min_elevation,dead_reckoning_limit \
    CFG-NAVX:fixed_altitude,fixed_altitude_variance,static_hold \
    PCAS06:information PCAS10:start_mode PCAS11:model PCAS12:duration \
    CFG-SYS-PSM-STAGE:stage CFG-SYS-PSM-NSV:satellites CFG-MINELE:elevation SETRTC:hour,minute,second";

/// In UBX: what changes nothing, and the choices that a receiver has when it leaves the factory.
const UBX_DEFAULT_ZEROS: &str = "CFG-CFG:clear,save,load \
    CFG-PRT:flags,tx_ready,tx_ready_low,tx_ready_pin,tx_ready_threshold CFG-VALGET-POLL:layer,position \
    CFG-VALSET:version,transaction PUBX-41:autobauding CFG-GNSS:hardware_channels,version CFG-NAV5:fixed_altitude \
    CFG-SBAS:search_from_120,search_from_152,test_mode,use_integrity \
    CFG-TP5:output,radio_delay,sync_mode,time_grid,user_delay";

/// What a base station's other mode needs. A rule of each command refuses the zeros in that mode.
const ZEROS_OF_OTHER_MODE: &str = "PQTMCFGSVIN:accuracy_limit,fixes,x,y,z CFG-TMODE3:version,accuracy,survey_duration \
    CFG-TMODE3:x_or_latitude,x_or_latitude_fine,y_or_longitude,y_or_longitude_fine,z_or_height,z_or_height_fine";

/// The first UART, and sentences or signals that are off when the receiver leaves the factory.
const QUECTEL_DEFAULT_ZEROS: &str =
    "PAIR864:port,port_type PAIR865-QUERY:port,port_type PMTK314:channels,grs,gst,zda PMTK353:galileo_full";

/// More ordinary choices: off, none, or the first of a few.
const LATER_HARMLESS_ZEROS: &str = "CFG-MSG:rate PUBX-40:i2c,uart1,uart2,usb \
    CFG-NAVLIMIT:min_satellites,min_cn0,min_elevation CFG-NAVBAND:automatic \
    CFG-NAV5:apply,dead_reckoning_limit,hold_distance,hold_speed,standard,strong_cn0,strong_satellites \
    CFG-SBAS:enabled CFG-TMODE3:position_kind PAIR063-QUERY:sentence \
    CFG-TMODE2:mode,band,antenna_detection,source,x,y,z,accuracy,survey_duration,survey_accuracy";

fn listed(lists: &[&str]) -> BTreeSet<String> {
    let entries = lists.iter().flat_map(|list| list.split(' ')).map(|entry| entry.split_once(':').unwrap());
    entries.flat_map(|(name, fields)| fields.split(',').map(move |field| format!("{name}:{field}"))).collect()
}

fn encode(record: &Value) -> Option<Vec<u8>> {
    serde_json::from_value::<Message>(record.clone()).ok()?.to_vec().ok()
}

fn is_zero(raw: &Value) -> bool {
    match raw {
        Value::Array(items) => !items.is_empty() && items.iter().all(is_zero),
        Value::Object(fields) => fields.values().any(is_zero),
        Value::String(text) => text.trim_start_matches("0x").bytes().all(|digit| digit == b'0'),
        _ => *raw == 0,
    }
}

fn writes_zero(record: &Value, field: &str) -> bool {
    encode(record).is_some_and(|frame| {
        let message = Message::decode(&frame).unwrap();
        is_zero(&json!(gnss_codec::__private::serde::Fields::raw(message.erased()))[field])
    })
}

#[test]
fn no_command_gets_a_harmful_zero_that_was_not_given() {
    let (mut in_json, mut in_rust) = (BTreeSet::new(), BTreeSet::new());
    for (index, sample) in gnss_codec_tests::typical(0).into_iter().enumerate() {
        let (schema, mut whole) = (sample.schema(), json!(sample));
        // Aiding is data with flags of its own for what it holds, and sets nothing.
        if schema.direction() == Direction::Output
            || ["AID-", "MGA-", "MSG-"].iter().any(|kind| schema.name().starts_with(kind))
        {
            continue;
        }
        let mut new = json!(Message::blank_at(index).unwrap());
        match (schema.name(), casic::NavxFields(0x3FEF)) {
            ("CFG-NAVX", all) => {
                whole["fields"]["apply"] = all.0.into();
                new = json!(casic::CfgNavx::new().with_apply(all));
                new["fields"]["apply"] = 0.into();
            }
            ("CFG-NAV5", _) => {
                let all = ubx::NavigationSettings(0x05FF);
                (whole["fields"]["apply"], whole["fields"]["fix_mode"]) = (all.0.into(), 3.into());
                new = json!(ubx::CfgNav5::new().with_apply(all));
                new["fields"]["apply"] = 0.into();
            }
            ("CFGDYN", _) => whole["fields"]["apply"] = 3.into(),
            _ => {}
        }
        assert!(encode(&whole).is_some(), "{whole}");
        for field in schema.field_names() {
            let (mut record, name) = (whole.clone(), format!("{}:{field}", schema.name()));
            record["fields"][field] = new["fields"][field].clone();
            in_rust.extend(writes_zero(&record, field).then(|| name.clone()));
            record["fields"].as_object_mut().unwrap().remove(field);
            in_json.extend(writes_zero(&record, field).then_some(name));
        }
    }
    let defaults = listed(&[DEFAULT_ZEROS, UBX_DEFAULT_ZEROS, ZEROS_OF_OTHER_MODE, QUECTEL_DEFAULT_ZEROS]);
    let with_new = &defaults | &listed(&[HARMLESS_ZEROS, LATER_HARMLESS_ZEROS]);
    assert_eq!((&in_json ^ &defaults, &in_rust ^ &with_new), (BTreeSet::new(), BTreeSet::new()));
}

#[track_caller]
fn assert_missing(command: impl Codec, field: &str) {
    let error = command.to_vec().unwrap_err();
    assert_eq!((error.code(), error.field()), (ErrorCode::Missing, Some(field)));
}

#[test]
fn a_value_that_was_not_given_is_the_default_or_missing() {
    use casic::*;
    let port = CfgPrt::new().with_port(Port::CURRENT);
    assert_eq!(port.clone().with_baud_rate(9600).to_vec(), Ok(hex("bace08000600ff33c008802500008759c608")));
    assert_missing(port, "baud_rate");
    assert_missing(CfgMsg::new().with_message(MessageId::NMEA_GGA), "rate");
    assert_missing(CfgCfg::new().with_sections(Sections::PORT), "action");
    assert_missing(CfgNavx::new().with_apply(NavxFields::SYSTEMS), "systems");
    assert_missing(pcas::Pcas01::new(), "baud_rate");
    assert_missing(ucchip::SetMaxPdop::new(), "pdop");
    assert_missing(unicore::CfgDyn::new().with_apply(unicore::DynamicFields::STATIC_HOLD), "static_hold");
}

#[test]
fn an_explicit_zero_is_sent() -> Result<(), Error> {
    let mut off = casic::CfgMsg::new().with_message(casic::MessageId::new(0x03, 0x11));
    off.rate = 0;
    assert_eq!(off.to_vec()?, hex("bace040006010311000007110601"));
    assert_eq!(pcas::Pcas01::new().with_baud_rate(pcas::BaudRate::B4800).to_vec()?, sentence("$PCAS01,0"));
    assert_eq!(ucchip::SetMinHeight::new().with_height(Decimal::new(0, 0))?.to_vec()?, b"$CFG,MINALT,0\r\n");
    for empty in ["none", "0"] {
        assert_eq!(built(&format!("CFGSYS signals={empty}")), sentence("$CFGSYS,h0"));
    }
    Ok(())
}

#[track_caller]
fn built(args: &str) -> Vec<u8> {
    let run = run(&format!("build {args}"), b"");
    assert_eq!(run.code, 0, "{}", run.err);
    run.out
}

/// The first line of a refusal.
#[track_caller]
fn refusal(args: &str, input: &str) -> String {
    let run = run(args, input.as_bytes());
    assert!(run.code == 1 && run.out.is_empty(), "{}", run.text());
    run.err.lines().next().unwrap().into()
}

#[test]
fn nothing_after_the_equals_sign_is_absent() {
    assert!(refusal("build CFGSYS signals=", "").ends_with("signals: a value is needed"));
    assert!(refusal("build PCAS04 systems=", "").ends_with("missing field `systems`"));
    assert!(refusal("build PCAS04 sytems=", "").contains("unknown field `sytems`"));
    assert_eq!(built("CFG-PRT port=current protocols= baud_rate=9600"), hex("bace08000600ff33c008802500008759c608"));
    assert_eq!(built("PCAS03 gga=1 dhv="), sentence("$PCAS03,1,,,,,,,,,0,,,0,0"));
}

#[test]
fn values_are_read_as_people_write_them() {
    for (code, speed) in [4800, 9600, 19200, 38400, 57600, 115_200].into_iter().enumerate() {
        for value in [json!(speed), json!(speed.to_string()), json!(format!("b{speed}")), json!(code)] {
            let record = json!({"protocol": "pcas", "type": "PCAS01", "fields": {"baud_rate": value}});
            assert_eq!(encode(&record), Some(sentence(&format!("$PCAS01,{code}"))));
        }
    }
    assert_eq!(built("PCAS01 baud_rate=9600"), b"$PCAS01,1*1D\r\n");
    assert_eq!(record(b"$PCAS01,1*1D\r\n")["fields"]["baud_rate"], "b9600");
    assert_eq!(built("CFG-baudrate baud_rate=9600"), b"$CFG,baudrate,9600\r\n");
    for (start, mask) in [("hot", "h00"), ("warm", "h01"), ("cold", "hFF"), ("H85", "h85")] {
        assert_eq!(built(&format!("RESET kind=software clear={start}")), sentence(&format!("$RESET,0,{mask}")));
    }
    assert_eq!(built("CFGSYS signals=h35155"), sentence("$CFGSYS,h35155"));
    for all in ["0xFFFF", "all"] {
        assert_eq!(built(&format!("CFG-CFG sections={all} action=save")), hex("bace04000605ffff010003000805"));
    }
}

#[test]
fn a_mask_decides_which_fields_are_needed() {
    // Bit 8 of the mask applies the systems, which are byte 13 of the payload.
    let mut payload = [0; 44];
    (payload[1], payload[13]) = (1, 3);
    assert_eq!(built("CFG-NAVX apply=systems systems=gps,beidou")[6..50], payload);
    let both = casic::Systems::GPS | casic::Systems::BEIDOU;
    let narrowed = casic::CfgNavx::new().with_apply(casic::NavxFields::PDOP).with_apply(casic::NavxFields::SYSTEMS);
    assert_eq!(narrowed.with_systems(both).to_vec().unwrap()[6..50], payload);
    assert!(refusal("build CFG-NAVX apply=satellites min_satellites=4", "").ends_with("field `max_satellites`"));

    let portable = unicore::CfgDyn::new().with_model(unicore::DynamicModel::PORTABLE);
    assert_eq!(portable.with_apply(unicore::DynamicFields::MODEL).to_vec().unwrap(), sentence("$CFGDYN,1,0,0"));
    assert_eq!(built("CFGDYN apply=model model=portable"), sentence("$CFGDYN,1,0,0"));
    assert_eq!(built("CFGDYN apply=static_hold model= static_hold=0.5"), sentence("$CFGDYN,2,0,50"));
    assert!(refusal("build CFGDYN apply=static_hold", "").ends_with("static_hold: a value is needed"));
    assert_eq!(record(&sentence("$CFGDYN,1,0,"))["fields"]["static_hold"], Value::Null);
}

gnss_codec::flags! {
    /// The fields of [`Fan`] that take effect.
    struct FanFields(u8) {
        /// `speed`.
        SPEED = 0,
    }
}

/// A user's command. Its derived test needs samples that avoid the placeholder.
#[derive(Debug, Clone, Codec)]
#[gnss(casic(0x70, 0x01), command)]
struct Fan {
    apply: FanFields,
    #[gnss(applied_by(apply, FanFields::SPEED), unset = 255, aliases(full = 200))]
    speed: u8,
    #[gnss(scale = 0.5, unset = 0, aliases(reverse = -2))]
    gain: i16,
    spelling: BinarySpelling,
}

#[test]
fn a_users_declaration_gets_the_same_attributes() {
    assert_missing(Fan::new(), "gain");
    assert_missing(Fan::new().with_apply(FanFields::SPEED), "speed");
    let fields = json!({"apply": "speed", "speed": "full", "gain": "reverse"});
    let record = json!({"protocol": "casic", "type": Fan::new().schema().name(), "fields": fields});
    assert_eq!(serde_json::from_value::<Fan>(record).unwrap().to_vec().unwrap()[6..10], [1, 200, 0xFE, 0xFF]);
    let schema: Value = serde_json::from_str(&gnss_codec::export::schema(Fan::catalogue())).unwrap();
    assert_holds(
        &schema["messages"][0]["fields"][1],
        &json!({"unset": "255", "applied_by": "apply", "applied_flag": 1, "aliases": [{"name": "full", "value": 200}]}),
    );
}

#[test]
fn ranges_are_given_in_physical_units() {
    for (name, line) in [
        ("CFGDYN", "static_hold: 0 to 515 (m/s); needed when apply has static_hold\n"),
        ("PCAS12", "duration: 0 to 65535 (s)\n"),
        ("PCAS01", "b115200; or 4800, 9600,"),
        ("1006", "antenna_height: 0 to 6.5535 (m)\n"),
    ] {
        let fields = String::from_utf8(built(&format!("{name} --fields"))).unwrap();
        assert!(fields.contains(line), "{fields}");
    }
    assert!(refusal("build CFGDYN apply=static_hold static_hold=700", "").ends_with("range: 0 to 515 (m/s)"));
    assert!(refusal("build AIDPOS latitude=91", "").ends_with("range: -90 to 90 (deg)"));
    assert!(refusal("build PCAS01 baud_rate=9601", "").contains("4800, 9600, 19200"));
    // The first fits the field's type and not its twelve bits, and the second fits neither.
    for station in [4096, 70_000] {
        let mut record = json!(gnss_codec::rtcm::Msg1005::new());
        record["fields"]["station_id"] = station.into();
        assert!(refusal("encode", &record.to_string()).contains("range: 0 to 4095"));
    }
}

/// Turns each number into the map that serde_json makes of it with `arbitrary_precision`.
fn as_digits(value: &mut Value) {
    match value {
        Value::Number(number) => *value = json!({"$serde_json::private::Number": number.to_string()}),
        Value::Array(items) => items.iter_mut().for_each(as_digits),
        Value::Object(fields) => fields.values_mut().for_each(as_digits),
        _ => {}
    }
}

#[test]
fn numbers_with_arbitrary_precision_give_the_same_values() {
    for sample in Message::samples(5, 1) {
        let mut record: Value = serde_json::from_str(&serde_json::to_string(&sample).unwrap()).unwrap();
        as_digits(&mut record["fields"]);
        record.pointer_mut("/spelling/reserved").map(as_digits);
        // The keys are now sorted, so `fields` is held until `type` has come.
        assert_eq!(serde_json::from_str::<Message>(&record.to_string()).unwrap(), sample);
    }
    let heading = |digits| {
        let fields = format!(r#"{{"heading":{{"$serde_json::private::Number":"{digits}"}}}}"#);
        serde_json::from_str::<Message>(&format!(r#"{{"protocol":"nmea","type":"HDT","fields":{fields}}}"#))
    };
    assert_eq!(heading("1.2345e2").unwrap(), Message::decode(&sentence("$GPHDT,123.45,T")).unwrap());
    assert!(heading("1e999").is_err());
}

#[test]
fn errors_escape_and_shorten_values_and_names() {
    let (escape, long) = ("\u{1b}[2J", "x".repeat(900_000));
    for fields in [json!({"systems": escape}), json!({"systems": long}), json!({escape: 1})] {
        let record = json!({"protocol": "pcas", "type": "PCAS04", "fields": fields});
        let error = serde_json::from_value::<Message>(record).unwrap_err().to_string();
        assert!(error.len() < 200 && !error.contains('\u{1b}'), "{error:.300}");
    }
    for pairs in [escape.into(), long[..5000].into(), format!("{escape}=1 {escape}=2")] {
        let error = refusal(&format!("build PCAS04 {pairs}"), "");
        assert!(error.len() < 200 && !error.contains('\u{1b}'), "{error:.300}");
    }
}

#[test]
fn a_stored_value_that_is_also_a_placeholder_still_encodes() {
    let stored = br#"{"protocol":"pcas","type":"PCAS15","fields":{"range":"sbas","mask":2781043260}}"#;
    assert_eq!(run("encode", stored).out, sentence("$PCAS15,4,A5C35A3C"));
}

#[test]
fn an_empty_text_is_written() {
    let frame = built("1008 station_id=1 antenna= setup_id=0 antenna_serial=");
    assert_eq!(frame, rtcm_frame(&[0x3F, 0x00, 0x01, 0, 0, 0]));
}

#[test]
fn a_message_is_named_by_its_class_and_id() {
    assert_eq!(built("CFG-MSG -p ubx message=0A-09 rate=1")[6..9], [0x0A, 0x09, 1]);
    assert_eq!(built("CFG-MSG -p casic message=4e-00 rate=1"), hex("bace040006014e00010052000701"));
    assert_eq!(run("build CFG-MSG -p ubx message=0A-9 rate=1", b"").code, 1);
}

#[test]
fn a_transaction_has_version_1() {
    use gnss_codec::ubx::{CfgValSet, Transaction};

    assert_eq!(built("CFG-VALSET transaction=start items=[]")[6..10], [1, 1, 1, 0]);
    assert_eq!(built("CFG-VALSET items=[]")[6..10], [0, 1, 0, 0]);
    assert_eq!(CfgValSet::new().with_transaction(Transaction::APPLY).to_vec().unwrap()[6..10], [1, 1, 3, 0]);
    let refused = run("build CFG-VALSET version=0 transaction=start items=[]", b"");
    assert!(refused.code == 1 && refused.err.contains("version: not allowed"), "{}", refused.err);
    // A record that an earlier release decoded keeps its bytes.
    let stored = br#"{"offset":0,"len":12,"kind":"message","protocol":"ubx","type":"CFG-VALSET","fields":{"version":0,"layers":["ram"],"transaction":"start","items":[]}}"#;
    assert_eq!(run("encode", stored).out[6..10], [0, 1, 1, 0]);
}

#[test]
fn aiding_takes_no_latitude_beyond_the_pole() {
    let aid = casic::AidIni::new().with_x_or_latitude(481.0);
    assert!(aid.to_vec().is_ok(), "that is a sound X in ECEF");
    let error = aid.with_flags(casic::AidFlags::POSITION | casic::AidFlags::GEODETIC).to_vec().unwrap_err();
    assert_eq!((error.code(), error.field()), (ErrorCode::NotAllowed, Some("x_or_latitude")));
}
