"""Our UBX values against pyubx2's, field by field by name. A field that only one side has must be listed here."""

import json
import math
import struct
from collections import Counter

from conftest import ROOT, command
from pyubx2 import GET, POLL, SET, UBX_CONFIG_DATABASE, UBX_MSGIDS, UBXMessage, UBXReader, calc_checksum, cfgkey2name


def table(text):
    return {ours: theirs.split("|") for ours, theirs in (pair.split("=") for pair in text.split())}


# Our name and pyubx2's, where they differ. A message must have just one of the choices. `a.b` is the flag b of a.
NAMES = table("""
    time_of_week=iTOW|rcvTow|towMS time_of_week_fraction=fTOW|towSubMS minute=min second=second|sec nanosecond=nano
    time_accuracy=tAcc frequency_accuracy=fAcc bias=clkB drift=clkD leap_seconds=leapS|currLs standard=utcStandard
    source=srcOfCurrLs change_source=srcOfLsChange change=lsChange time_to_event=timeToLsEvent
    event_week=dateOfLsGpsWn event_day=dateOfLsGpsDn quantization_error=qErr quantization_invalid=qErrInvalid
    is_utc=timeBase utc_available=utc unlocked=TpNotLocked time_system=timeRefGnss
    valid.date=validDate valid.time=validTime valid.fully_resolved=fullyResolved valid.magnetic_declination=validMag
    valid.time_of_week=towValid|validTOW valid.week=weekValid|validWKN valid.leap_seconds=leapSValid
    valid.utc=validUTC valid.authenticated=authStatus valid.current=validCurrLs valid.time_to_event=validTimeToLsEvent
    confirmed.available=confirmedAvai confirmed.date=confirmedDate confirmed.time=confirmedTime

    fix_type=fixType|gpsFix fix_ok=gnssFixOk|gnssFixOK differential=diffSoln|diffCorr power_save_state=psmState
    carrier=carrSoln carrier_valid=carrSolnValid satellites_used=numSV heading_valid=headVehValid
    position_invalid=invalidLlh|invalidEcef correction_age=lastCorrectionAge corrections_available=diffCorr
    time_authenticated=authTime fix_authenticated=nmaFixStatus map_matching=mapMatching spoofing=spoofDetState
    time_to_first_fix=ttff uptime=msss flags.fix_ok=gpsFixOk|gpsfixOK flags.week=wknSet flags.time_of_week=towSet
    longitude=lon latitude=lat altitude=hMSL horizontal_accuracy=hAcc vertical_accuracy=vAcc accuracy=pAcc|meanAcc
    x=ecefX|meanX y=ecefY|meanY z=ecefZ|meanZ x_fine=meanXHP y_fine=meanYHP z_fine=meanZHP
    velocity_north=velN velocity_east=velE velocity_down=velD velocity_x=ecefVX velocity_y=ecefVY velocity_z=ecefVZ
    ground_speed=gSpeed speed_accuracy=sAcc course=headMot|heading course_accuracy=headAcc|cAcc
    heading=headVeh|heading|relPosHeading heading_accuracy=accHeading roll_accuracy=accRoll pitch_accuracy=accPitch
    magnetic_declination=magDec declination_accuracy=magAcc
    gdop=gDOP pdop=pDOP tdop=tDOP vdop=vDOP hdop=hDOP ndop=nDOP edop=eDOP
    station_id=refStationID north=relPosN east=relPosE down=relPosD length=relPosLength valid=valid|relPosValid
    north_accuracy=accN east_accuracy=accE down_accuracy=accD length_accuracy=accLength duration=dur observations=obs
    flags.moving_base=isMoving flags.base_position_extrapolated=refPosMiss flags.heading_valid=relPosHeadingValid
    flags.base_observations_extrapolated=refObsMiss flags.normalized=relPosNormalized

    satellites=numSvs signals=numSigs channels=numCh measurements=numMeas chip=chipGen channel=chn
    system=gnssId id=svId|svid signal=sigId frequency_slot=freqId cn0=cno elevation=elev azimuth=azim residual=prRes
    quality=qualityInd used=svUsed|used orbit_source=orbitSource correction_source=corrSource ionosphere_model=ionoModel
    flags.ephemeris=ephAvail|orbitEph flags.almanac=almAvail flags.offline=anoAvail flags.autonomous=aopAvail|orbitAop
    flags.sbas=sbasCorrUsed flags.rtcm=rtcmCorrUsed flags.slas=slasCorrUsed flags.spartn=spartnCorrUsed
    flags.clas=clasCorrUsed flags.lpp=lppCorrUsed flags.has=hasCorrUsed flags.authenticated=authStatus
    flags.pseudorange_corrected=prCorrUsed flags.phase_corrected=crCorrUsed flags.doppler_corrected=doCorrUsed
    flags.pseudorange_used=prUsed flags.phase_used=crUsed flags.doppler_used=doUsed flags.smoothed=prSmoothed|smoothed
    flags.used=svUsed flags.differential=diffSoln|diffCorr flags.orbit=orbitAvail flags.unhealthy=unhealthy
    flags.almanac_plus=orbitAlm status.leap_seconds_valid=leapSec status.clock_reset=clkReset
    pseudorange=prMes phase=cpMes doppler=doMes lock_time=locktime words=dwrd
    pseudorange_deviation=prStd phase_deviation=cpStd doppler_deviation=doStd tracking.pseudorange=prValid
    tracking.phase=cpValid tracking.half_cycle=halfCyc tracking.half_cycle_subtracted=subHalfCyc

    time_tag=timeTag time_mark=timeMarkSent falling_edge=timeMarkEdge has_calibrated_time=calibTtagValid provider=id
    values=numMeas value=dataField kind=dataType|type sensors=numSens wheel_ticks=wtInitStatus alignment=mntAlgStatus
    inertial=insInitStatus imu=imuInitStatus mode=fusionMode calibration=calibStatus time_source=timeStatus
    faults.bad_values=badMeas faults.bad_time_tags=badTTag faults.missing=missingMeas faults.noisy=noisyMeas

    software=swVersion hardware=hwVersion extensions=extension text=message rate=freq|rateDDC
    uart1=rateUART1 uart2=rateUART2 usb=rateUSB spi=rateSPI interval=measRate cycles=navRate reference=timeRef
    port=portID tx_ready=enable tx_ready_low=pol tx_ready_pin=pin tx_ready_threshold=thres data_bits=charLen
    stop_bits=nStopBits baud_rate=baudRate input.ubx=inUBX input.nmea=inNMEA input.rtcm2=inRTCM input.rtcm3=inRTCM3
    output.ubx=outUBX output.nmea=outNMEA output.rtcm3=outRTCM3 flags.extended_timeout=extendedTxTimeout
    reset_mode=resetMode clear.ephemeris=eph clear.almanac=alm clear.health=health clear.ionosphere=klob
    clear.position=pos clear.clock_drift=clkd clear.oscillator=osc clear.utc=utc clear.rtc=rtc clear.autonomous=aop
    clear=clearMask save=saveMask load=loadMask devices.backup=devBBR devices.flash=devFlash devices.eeprom=devEEPROM
    devices.spi_flash=devSpiFlash layers.ram=ram layers.backup=bbr layers.flash=flash transaction=action
""")
# pyubx2 gives numbers for codes. These are our names from 0 up, as its tables and gpsd's describe the numbers.
CODES = table("""
    system=gps|sbas|galileo|beidou|imes|qzss|glonass|navic carrier=none|float|fixed health=unknown|healthy|unhealthy
    fix_type=none|dead_reckoning|fix_2d|fix_3d|combined|time_only spoofing=unknown|none|indicated|multiple
    standard=not_available|crl|nist|usno|bipm|europe|su|ntsc|npli|||||||unknown
    quality=none|searching|acquired|unusable|code_locked|carrier_locked_5|carrier_locked_6|carrier_locked_7
    orbit_source=none|ephemeris|almanac|offline|autonomous mode=initializing|fusion|suspended|disabled
    port=i2c|uart1|uart2|usb|spi data_bits=five|six|seven|eight parity=even|odd|||none|none_odd
    stop_bits=one|one_and_a_half|two|half reference=utc|gps|glonass|beidou|galileo|navic
    reset_mode=hardware|software|gnss_only||after_shutdown||||stop|start layer=ram|backup|flash|||||default
    transaction=none|start|continue|apply
    kind=none|||||gyro_z|front_left_ticks|front_right_ticks|rear_left_ticks|rear_right_ticks|speed_ticks|speed
""")
CODES["kind"] += ["gyro_temperature", "gyro_y", "gyro_x", "", "acceleration_x", "acceleration_y", "acceleration_z"]
# The bits of CFG-CFG's masks, which pyubx2 leaves as bytes.
SECTIONS = "ports|messages|texts|navigation|receiver||||sensors|inventory|antenna|logging|timing"

# pyubx2's steps in a metre: for each type, and for the fields that differ from their type.
STEPS = dict.fromkeys(["NAV-PVT", "NAV-PVT-V14", "NAV-POSLLH", "NAV-HPPOSLLH"], 1000)
STEPS |= dict.fromkeys(["NAV-POSECEF", "NAV-VELECEF", "NAV-VELNED", "NAV-SOL", "NAV-SVINFO", "NAV-SVIN"], 100)
STEPS |= dict.fromkeys(["NAV-HPPOSECEF", "NAV-RELPOSNED", "NAV-RELPOSNED-V0"], 100)
STEPS |= {("NAV-SVIN", name): 10_000 for name in ("x_fine", "y_fine", "z_fine", "accuracy")}
STEPS |= {("NAV-HPPOSECEF", "accuracy"): 1000}
STEPS |= {
    (kind, f"{name}_accuracy"): 1000
    for kind in ("NAV-RELPOSNED", "NAV-RELPOSNED-V0")
    for name in ("north", "east", "down", "length")
}

# It has no such flag, since no receiver sends RTCM 2.
ONLY_OURS = {"output.rtcm2"}
# We keep RXM-RAWX's source as flags without a name. The others are counts, and a version that decides our type.
ONLY_THEIRS = {"RXM-RAWX": {"msgSource"}, "RXM-SFRBX": {"numWords"}, "CFG-VALGET": {"version"}}
# It reads the short NAV-PVT as the long one.
LATER = "headVehValid carrSoln confirmedAvai confirmedDate confirmedTime invalidLlh lastCorrectionAge authTime"
ONLY_THEIRS["NAV-PVT-V14"] = {*LATER.split(), "nmaFixStatus", "headVeh", "magDec", "magAcc"}

POLLED = """
    CFG-MSG CFG-PRT CFG-RATE CFG-VALGET ESF-STATUS MON-VER NAV-ATT NAV-CLOCK NAV-DOP NAV-HPPOSECEF NAV-HPPOSLLH
    NAV-POSECEF NAV-POSLLH NAV-PVT NAV-RELPOSNED NAV-SAT NAV-SIG NAV-SOL NAV-STATUS NAV-SVIN NAV-SVINFO NAV-TIMEGPS
    NAV-TIMELS NAV-TIMEUTC NAV-VELECEF NAV-VELNED RXM-RAWX TIM-TP
"""
UNPOLLED = """
    ACK-ACK ACK-NAK CFG-CFG CFG-RST CFG-VALSET ESF-MEAS INF-DEBUG INF-ERROR INF-NOTICE INF-TEST INF-WARNING NAV-EOE
    NAV-PVT-V14 NAV-RELPOSNED-V0 RXM-SFRBX
"""


class Comparison:
    """One frame. Each of pyubx2's attributes is taken as it is compared, so that those left over show."""

    def __init__(self, message, frame):
        self.type, self.frame = message["type"], frame
        mode = POLL if self.type.endswith("-POLL") else SET if message["direction"] == "input" else GET
        parsed = UBXReader.parse(frame, msgmode=mode)
        self.identity = parsed.identity
        self.theirs = {name: value for name, value in vars(parsed).items() if not name.startswith("_")}

    def take(self, name, suffix):
        choices = ["diffSoln"] if (self.type, name) == ("NAV-STATUS", "flags.differential") else NAMES.get(name, [name])
        found = [choice + suffix for choice in choices if choice + suffix in self.theirs]
        assert len(found) == 1, (self.type, name, suffix, found)
        return self.theirs.pop(found[0])

    def same(self, name, ours, theirs):
        assert ours == theirs, (self.type, name, self.frame.hex())

    def group(self, specs, values, suffix=""):
        specs = [spec for spec in specs if not spec.get("reserved")]
        assert [spec["name"] for spec in specs] == list(values)
        values = dict(values)
        if self.type != "NAV-SVIN":
            # pyubx2 gives only the sum of a value and its finer part.
            for name in [name for name in values if name.endswith("_fine")]:
                values[name.removesuffix("_fine")] += values.pop(name)
        for spec in specs:
            if spec["name"] in values:
                self.field(spec["name"], spec, values[spec["name"]], suffix)

    def field(self, name, spec, value, suffix):
        if spec["kind"] == "list":
            self.items(name, spec["item"], value)
        elif spec["kind"] == "group":
            self.group(spec["fields"], value, suffix)
        elif name == "message":
            pair = bytes([self.theirs.pop("clsID" if "ACK" in self.type else "msgClass"), self.theirs.pop("msgID")])
            if isinstance(value, int):
                self.same(name, value.to_bytes(2, "little"), pair)
            else:
                label = value.upper().replace("_", "-").removeprefix("NMEA-")
                self.same(name, label.replace("PUBX", "UBX").replace("RTCM", "RTCM3"), UBX_MSGIDS[pair])
        elif self.type == "CFG-CFG" and name != "devices":
            mask = sum(1 << SECTIONS.split("|").index(flag) if isinstance(flag, str) else flag for flag in value)
            self.same(name, mask.to_bytes(4, "little"), self.take(name, suffix))
        elif spec["kind"] == "flags":
            for flag in (entry["name"] for entry in spec["names"]):
                if f"{name}.{flag}" not in ONLY_OURS:
                    self.same(f"{name}.{flag}", flag in value, self.take(f"{name}.{flag}", suffix))
        elif spec["kind"] == "code":
            codes, theirs = dict(enumerate(CODES[name])), self.take(name, suffix)
            self.same(name, value, codes.get(theirs) or theirs)
        elif spec["kind"] == "text":
            # It reads an INF text as UTF-8, and leaves the others as bytes with their padding.
            # An empty payload gives it no attribute.
            ours, theirs = value.encode("latin-1"), self.take(name, suffix) if self.frame[6:-2] else ""
            if isinstance(theirs, str):
                self.same(name, ours.decode("utf-8", "backslashreplace"), theirs)
            else:
                self.same(name, ours, theirs.rstrip(b"\0"))
        else:
            self.number(name, spec, value, suffix)

    def number(self, name, spec, value, suffix):
        if (self.type, name) == ("RXM-RAWX", "version"):
            # It takes this byte for a reserved one.
            return self.same(name, value, self.theirs["reserved1"] & 0xFF)
        theirs = self.take(name, suffix)
        if spec["kind"] == "float":
            value = float(value.split(":")[0] if isinstance(value, str) else value)
            value = struct.unpack("f", struct.pack("f", value))[0] if spec["bits"] == 32 else value
            return self.same(name, repr(value), repr(theirs))
        if name.endswith("_deviation"):
            value &= 0xF  # It drops the reserved half of the byte.
        elif name == "tx_ready_threshold":
            theirs *= 8  # It leaves this in units of eight bytes.
        elif (self.type, name) == ("ESF-MEAS", "value"):
            theirs -= theirs >> 23 << 24  # It reads this without a sign.
        elif self.type == "NAV-SVIN" and name in ("valid", "active"):
            theirs &= 1  # It reads the whole byte, which is 0 or 1 from a receiver.
        elif spec.get("unit") in ("m", "m/s"):
            value *= STEPS.get((self.type, name), STEPS.get(self.type, 1))
        # It rounds to twelve decimals.
        assert math.isclose(value, theirs, rel_tol=1e-14, abs_tol=1e-12), (self.type, name, value, theirs)

    def items(self, name, item, values):
        if name in ("other_ports", "port", "devices"):
            # It knows the long form alone, and gives zeros for what a frame leaves off.
            for value in values:
                self.field(name, item, value, "")
            if not values:
                absent = [key for key in self.theirs if key.startswith(("rate", "port", "dev"))]
                assert not any([self.theirs.pop(key) for key in absent])
        elif name == "items":
            self.settings(values)
        elif name == "calibrated_time":
            # It reads each word after the measurements as one more of them, and drops the two highest bits.
            first = self.frame[11] >> 3
            for place, value in enumerate(values, first + 1):
                theirs = self.take("value", f"_{place:02}") | self.take("kind", f"_{place:02}") << 24
                self.same(name, value & 0x3FFF_FFFF, theirs)
        else:
            if item["kind"] == "group":
                self.same(name, len(values), self.take(name, ""))
            for place, value in enumerate(values, 1):
                self.field(name, item, value, f"_{place:02}")

    def settings(self, items):
        # It names each setting by its key, so a repeated key keeps its last value. It also knows the value's type.
        for key, value in {item["key"]: int(item["value"]) for item in items}.items():
            name, form = cfgkey2name(key)
            theirs, size = self.theirs.pop(name), int(form[1:])
            if isinstance(theirs, float):
                theirs = struct.pack("<f" if size == 4 else "<d", theirs)
            self.same(
                name, value, int.from_bytes(theirs, "little") if isinstance(theirs, bytes) else theirs % 256**size
            )


def compare(message, frame, fields):
    if message["type"] in ("NAV-RELPOSNED", "NAV-RELPOSNED-V0"):
        # The length decides our layout, and the version decides pyubx2's, so it gets the version that fits.
        assert fields["version"] == frame[6]
        version = int(message["type"] == "NAV-RELPOSNED")
        body = frame[2:6] + bytes([version]) + frame[7:-2]
        frame, fields = frame[:2] + body + calc_checksum(body), fields | {"version": version}
    comparison = Comparison(message, frame)
    name = message["type"].removesuffix("-POLL").removesuffix("-V0").removesuffix("-V14")
    assert comparison.identity == name
    comparison.group(message["fields"], fields)
    left = {key for key in comparison.theirs if not key.startswith("reserved")}
    assert left <= ONLY_THEIRS.get(message["type"].removesuffix("-POLL"), set()), message["type"]


def test_generated_frames_of_every_type(vectors):
    compared = set()
    for message, cases in vectors:
        for case in cases:
            if message["framing"] != "ubx" or case["result"] != "valid":
                continue
            # u-blox defines five sizes of setting. pyubx2 cannot read a key whose highest digit is another.
            if all(1 <= item["key"] >> 28 <= 5 for item in case["fields"].get("items", [])):
                compare(message, bytes.fromhex(case["hex"]), case["fields"])
                compared.add(message["type"])
    assert compared == {*UNPOLLED.split(), *(name + end for name in POLLED.split() for end in ("", "-POLL"))}


def test_every_setting_that_pyubx2_knows(messages):
    message = next(message for message in messages if message["type"] == "CFG-VALSET")
    settings = []
    for name, (_, form) in UBX_CONFIG_DATABASE.items():
        pattern = bytes(range(0x81, 0x81 + int(form[1:])))
        values = {"L": 1, "I": -2, "R": -1.5, "X": pattern}
        settings.append((name, values.get(form[0], int.from_bytes(pattern, "little"))))
    frames = [UBXMessage.config_set(1, 0, settings[at : at + 64]).serialize() for at in range(0, len(settings), 64)]
    for frame, line in zip(frames, command("decode", stdin=b"".join(frames)).splitlines(), strict=True):
        compare(message, frame, json.loads(line)["fields"])


def test_captures(messages):
    declared = {message["type"]: message for message in messages if message["framing"] == "ubx"}
    counts = Counter()
    for path in sorted(path for name in ("ubx", "nmea") for path in (ROOT / "../shared/captures" / name).iterdir()):
        data = path.read_bytes()
        for record in map(json.loads, command("decode", stdin=data).splitlines()):
            frame = data[record["offset"] :][: record["len"]]
            if record.get("protocol") == "ubx" and frame.startswith(b"\xb5\x62"):
                counts[record["kind"]] += 1
                if record["kind"] == "message":
                    compare(declared[record["type"]], frame, record["fields"])
    assert counts == {"message": 2686, "unknown": 202}
