"""Our UM98x values against pyunigps's, field by field by name. It reads only the binary logs."""

import json
import math
from collections import Counter

from conftest import ROOT, command, load
from pynmeagps import NMEAReader
from pyunigps import VALNONE, UNIMessage, UNIReader
from pyunigps.unitypes_decodes import DEVICE, GNSSSAT, POSTYPE, SOLSTATUS

CAPTURE = ROOT / "../shared/captures/unicore-n4/satpulse-um980-bestnav.bin"
LOGS = "BESTNAV BESTNAVXYZ PVTSLN UNIHEADING RECTIME STADOP SATSINFO BESTSAT VERSION"


def table(text):
    return {ours: theirs.split("|") for ours, theirs in (pair.split("=") for pair in text.split())}


# Our name and pyunigps's, where they differ. The first choice that a log has is taken.
NAMES = table("""
    idle=cpuidle time_reference=timeref time_status=timestatus week=wno time_of_week=tow build=version
    leap_seconds=leapsecond status=solstatus|status position_type=postype|bestpostype latitude=lat|bestposlat
    longitude=lon|bestposlon altitude=hmsl|bestposhmsl geoid_separation=undulation datum=datumid
    latitude_sigma=latstd|bestposlatstd longitude_sigma=lonstd|bestposlonstd altitude_sigma=hmslstd|bestposhmslstd
    station_id=stationid correction_age=diffage|bestposdiffage solution_age=solage satellites_tracked=numsvs|bestpossvs
    satellites_used=numsolnsvs|bestpossolnsvs first_band_satellites=numggl1|reserved1 satellites_above_mask=numobs
    multi_band_satellites=numsolnmultisvs|nummulti|reserved2 extended_status=extsolstat galileo_beidou_signals=galmask
    gps_glonass_signals=gpsmask velocity_status=vsolstatus velocity_type=veltype latency=latency|vellatency
    velocity_correction_age=age speed=horspd course=trkgnd velocity_up=vertspd velocity_up_sigma=verspdstd
    speed_accuracy=horspdstd x=px y=py z=pz x_sigma=pxstd y_sigma=pystd z_sigma=pzstd velocity_x=velx velocity_y=vely
    velocity_z=velz velocity_x_sigma=velxstd velocity_y_sigma=velystd velocity_z_sigma=velzstd
    pseudorange_type=psrpostype pseudorange_altitude=psrposhmsl pseudorange_latitude=psrposlat
    pseudorange_longitude=psrposlon pseudorange_tracked=psrpossvs pseudorange_satellites=psrpossolnsvs
    velocity_north=psrvelnorth velocity_east=psrveleast velocity_ground=psrvelground heading_type=headingtype
    length=length|headinglength heading=heading|headingdegree pitch=pitch|headingpitch heading_sigma=hdgstddev
    pitch_sigma=ptchstddev heading_tracked=headingtrackedsvs heading_satellites=headingsolnsvs
    heading_first_band=headingggl1 heading_multi_band=headingggl1l2 elevation_mask=cutoff satellite_count=prnnum|numsat
    clock_status=clockstatus clock_offset=offset clock_offset_sigma=offsetstd utc_offset=utcoffset year=utcyear
    month=utcmonth day=utcday hour=utchour minute=utcmin millisecond=utcms utc_status=utcstatus
    system=gnss signals=sigmask bands=freqflag
    model=device firmware_version=swversion authorization=authtype serial_number=psn
    board_id=efuseid build_date=comptime
""")


def records(data):
    return [json.loads(line) for line in command("decode", stdin=data).splitlines()]


def numbers_of_codes(fields):
    """The number of each name of each code among these fields of the schema."""
    numbers = {}
    for field in fields:
        numbers |= numbers_of_codes(field.get("item", field).get("fields", []))
        numbers |= {(field["name"], name["name"]): name["value"] for name in field.get("names", [])}
    return numbers


class Comparison:
    """One binary log as pyunigps reads it. Each value that is compared is taken out of `theirs`."""

    def __init__(self, message, frame):
        self.numbers = numbers_of_codes(message["fields"])
        if message["type"] == "BESTNAVXYZB":
            # pyunigps takes four bytes for the reserved one before the last three, so it gets three more.
            frame = frame[:-7] + bytes(3) + frame[-7:]
        parsed = UNIReader.parse(frame, validate=VALNONE, parsebitfield=0)
        assert parsed.identity + "B" == message["type"]
        self.theirs = {key: value for key, value in vars(parsed).items() if not key.startswith("_")}

    def value(self, name, ours, suffix=""):
        key = next(key + suffix for key in NAMES.get(name, [name]) if key + suffix in self.theirs)
        theirs = self.theirs.pop(key)
        if isinstance(theirs, bytes):
            theirs = int.from_bytes(theirs, "little")
        if isinstance(theirs, float):
            tolerance = 1e-15 if name.endswith(("latitude", "longitude")) else 2e-7
            assert math.isclose(float(ours), theirs, rel_tol=tolerance, abs_tol=1e-44), name
        elif isinstance(theirs, str):
            assert ours.strip() == theirs.strip("\0").strip(), name
        else:
            assert self.numbers.get((name, ours), ours) == theirs, name

    def satellites(self, satellites):
        for index, satellite in enumerate(satellites, 1):
            suffix = f"_{index:02}"
            if isinstance(satellite, int):
                self.value("prn", satellite, suffix)
                continue
            # pyunigps has the id and the frequency slot as one number.
            self.value("satid", satellite["id"] << 16 | satellite["frequency_slot"], suffix)
            for name in ("system", "status", "signals"):
                self.value(name, satellite[name], suffix)
        for count in {"numprn", "numsat"} & set(self.theirs):
            self.value(count, len(satellites))


def compare(message, frame, fields):
    comparison = Comparison(message, frame)
    fields = dict(fields)
    for name, value in (fields.pop("header") | fields).items():
        if name == "satellites":
            comparison.satellites(value)
        else:
            comparison.value(name, value)
    assert all(key.startswith("reserved") for key in comparison.theirs), comparison.theirs


def generated(folder, name):
    """The typical and the random cases of one type."""
    index = load(folder / "index.json")["messages"]
    entry = next(entry for entry in index if (entry["protocol"], entry["type"]) == ("um98x", name))
    cases = load(folder / entry["file"])["cases"]
    return [case for case in cases if case["result"] == "valid" and {"typical", "random"} & set(case["flags"])]


def declared():
    return {each["type"]: each for each in json.loads(command("schema"))["messages"] if each["protocol"] == "um98x"}


def test_generated_frames_of_every_type(folder):
    messages = declared()
    assert {name for name in messages if messages[name]["frame"]["kind"] == "binary"} == {f"{n}B" for n in LOGS.split()}
    # The bytes of a random SATSINFO are no satellites, so that log has a test of its own.
    for name in set(LOGS.split()) - {"SATSINFO"}:
        cases = generated(folder, name + "B")
        assert len(cases) > 1
        for case in cases:
            compare(messages[name + "B"], bytes.fromhex(case["hex"]), case["fields"])


def test_every_code_that_pyunigps_names():
    messages = declared()
    # It shortens three names of systems, and has a word too many in the name of L1_FLOAT.
    systems = GNSSSAT | {5: "GALILEO", 6: "BEIDOU", 9: "NAVIC"}
    for log, field, theirs in [
        ("BESTNAVB", "status", SOLSTATUS),
        ("BESTNAVB", "position_type", POSTYPE | {32: "L1_FLOAT"}),
        ("BESTSATB", "system", systems),
        ("VERSIONB", "model", DEVICE),
    ]:
        numbers = numbers_of_codes(messages[log]["fields"])
        ours = {number: name.upper() for (owner, name), number in numbers.items() if owner == field}
        # We have more states of a solution, which we share with NovAtel, and fewer models.
        assert ours.items() <= theirs.items() if field == "model" else theirs.items() <= ours.items()
        assert len(ours) > 1


def epochs(data):
    return [json.loads(line) for line in command("fixes", stdin=data).splitlines() if line.lstrip().startswith(b"{")]


def test_satellites_that_pyunigps_writes():
    # Our system and number, and pyunigps's system, number, azimuth, elevation and signals with their strengths.
    sky = {
        ("gps", 7): (0, 7, 301, 55, {0: 46, 14: 41}),
        ("glonass", 7): (1, 44, 87, 23, {0: 39}),
        ("qzss", 2): (5, 194, 115, 51, {17: 42}),
    }
    values = {"numsat": len(sky), "version": 2}
    for index, (system, number, azimuth, elevation, signals) in enumerate(sky.values(), 1):
        values |= {f"prn_{index:02}": number, f"azi_{index:02}": azimuth, f"elev_{index:02}": elevation}
        for inner, (signal, cn0) in enumerate(signals.items(), 1):
            own = {"sysstatus": system, "cno": cn0, "freqstatus": signal, "freqno": len(signals)}
            values |= {f"{key}_{index:02}_{inner:02}": value for key, value in own.items()}
    frame = UNIMessage("SATSINFO", timestatus=160, wno=2301, tow=345618000, leapsecond=18, **values).serialize()
    [epoch] = epochs(frame)
    ours = {
        (seen["system"], seen["prn"]): (
            seen["azimuth"],
            seen["elevation"],
            [signal["cn0"] for signal in seen["signals"]],
        )
        for seen in epoch["satellites"]
    }
    assert ours == {name: (*place, list(signals.values())) for name, (_, _, *place, signals) in sky.items()}


def test_heading_sentence(folder):
    [case] = [case for case in generated(folder, "HPR") if "typical" in case["flags"]]
    theirs, ours = NMEAReader.parse(case["text"]), case["fields"]
    assert ours == {
        "time": f"{theirs.time:%H:%M:%S.%f}"[:-4],
        "heading": theirs.heading,
        "pitch": theirs.pitch,
        "roll": theirs.roll,
        "quality": {4: "rtk_fixed"}[theirs.quality],
        "satellites_used": theirs.svid,
        "correction_age": theirs.diffAge,
        "station_id": theirs.stationID or None,
    }


def test_capture():
    data, messages = CAPTURE.read_bytes(), declared()
    assert command("encode", stdin=command("decode", stdin=data)) == data
    forms, counts = {"A": b"", "B": b""}, Counter()
    for record in records(data):
        frame, name = data[record["offset"] :][: record["len"]], record["type"]
        counts[name] += 1
        if name[-1] in forms:
            forms[name[-1]] += frame
        if name.endswith("B"):
            compare(messages[name], frame, record["fields"])
    assert counts == dict.fromkeys(["COMMAND", "BESTNAVA", "BESTNAVB", "RECTIMEA", "RECTIMEB"], 2)
    # The receiver sent each epoch in both forms.
    assert len(epochs(data)) == 2
    assert epochs(forms["A"]) == epochs(forms["B"]) == epochs(data)
