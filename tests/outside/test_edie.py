"""Our NovAtel values against those of EDIE, NovAtel's own decoder, field by field by name and in both forms."""

import json
import math
from collections import Counter
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from conftest import ROOT, command, load
from novatel_edie import oem

CAPTURES = sorted((ROOT / "../shared/captures/novatel").glob("*"))
LOGS = "BESTPOS PSRPOS BESTVEL BESTXYZ BESTUTM HEADING2 INSPVA INSPVAS INSPVAX TIME VERSION"


def table(text):
    return {ours: theirs.split("|") for ours, theirs in (pair.split("=") for pair in text.split())}


# Our name and EDIE's, where they differ. The first choice that a log has is taken.
NAMES = table("""
    status=solution_status|ins_solution_status velocity_status=status velocity_type=type datum=datum_id
    altitude=orthometric_height|height geoid_separation=undulation latitude_sigma=latitude_std_dev
    longitude_sigma=longitude_std_dev altitude_sigma=height_std_dev north_sigma=latitude_std_dev
    east_sigma=longitude_std_dev station_id=base_id correction_age=diff_age satellites_tracked=num_svs
    satellites_used=num_soln_svs first_band_satellites=num_soln_L1_svs|char_as_int satellites_above_mask=num_soln_L1_svs
    multi_band_satellites=num_soln_multi_svs|char_as_int_1
    measurement_status=extended_solution_status2|measurement_source
    solution_source=extended_solution_status2 extended_status=ext_sol_stat|extended_sol_stat
    galileo_beidou_signals=gal_and_bds_mask gps_glonass_signals=gps_and_glo_mask zone=zone_number band=zone_letter
    speed=horizontal_speed course=ground_track x_sigma=x_std_dev y_sigma=y_std_dev z_sigma=z_std_dev
    velocity_x=x_1 velocity_y=y_1 velocity_z=z_1
    velocity_x_sigma=x_std_dev_1 velocity_y_sigma=y_std_dev_1 velocity_z_sigma=z_std_dev_1
    length=b_length heading=heading|azimuth heading_sigma=heading_std_dev|azimuth_std_dev pitch_sigma=pitch_std_dev
    roll_sigma=roll_std_dev time_of_week=seconds velocity_north=north_vel velocity_east=east_vel velocity_up=up_vel|z
    velocity_north_sigma=north_vel_std_dev velocity_east_sigma=east_vel_std_dev velocity_up_sigma=up_vel_std_dev
    clock_status=clock_model_status clock_offset=offset clock_offset_sigma=offset_std year=utc_year month=utc_month
    day=utc_day hour=utc_hour minute=utc_minute millisecond=utc_millisecond utc_status=utc_time_status
    components=versions kind=component_type model=model_name serial_number=psn firmware_version=software_version
    build_date=compile_date build_time=compile_time
""")
# The fields that we keep as reserved.
RESERVED = {"char_as_int", "float_1", "rsvd_field_for_velocity_logs", "versions_length"}
DATABASE = json.loads((Path(oem.__file__).parents[1] / "database.json").read_bytes())
ENUMS = {enum["name"]: {each["name"]: each["value"] for each in enum["enumerators"]} for enum in DATABASE["enums"]}
PORTS = {"COM1": 0x20, "COM2": 0x40, "USB1": 0x5A0, "SPECIAL": 0xA0, "SPECIAL_30": 0xBE}


def records(data):
    return [json.loads(line) for line in command("decode", stdin=data).splitlines()]


def assert_same(ours, theirs, name):
    if isinstance(ours, list):
        for our_item, their_item in zip(ours, theirs, strict=True):
            compare_fields(our_item, their_item)
    elif isinstance(theirs, float):
        # EDIE reads most ASCII numbers into the 32-bit floats of the binary form.
        tolerance = 1e-15 if name in ("latitude", "longitude", "x", "y", "z", "northing", "easting") else 2e-7
        assert math.isclose(float(ours), theirs, rel_tol=tolerance, abs_tol=1e-44), name
    elif getattr(theirs, "name", None) == "EDIE_UNKNOWN":
        # EDIE drops the number of a code that it has no name for.
        assert isinstance(ours, int), name
    elif isinstance(ours, str) and hasattr(theirs, "name"):
        assert ours.upper() == theirs.name, name
    elif name == "station_id":
        # An OEMV leaves old bytes after the NUL, which we keep so that the frame comes back.
        assert ours.split("\0")[0] == theirs
    elif name == "band":
        assert int.from_bytes(ours.encode(), "little") == theirs
    elif name in ("first_band_satellites", "multi_band_satellites"):
        # EDIE has these as signed reserved bytes in PSRPOS.
        assert ours == theirs % 256, name
    else:
        assert ours == getattr(theirs, "value", theirs), name


def compare_fields(ours, theirs):
    theirs = dict(theirs)
    for name, value in ours.items():
        if name == "component_count":
            assert value == len(theirs["versions"])
        else:
            key = next(key for key in NAMES.get(name, [name]) if key in theirs)
            assert_same(value, theirs.pop(key), name)
    assert set(theirs) <= RESERVED


def compare_header(ours, theirs, is_ascii):
    ours = dict(ours)
    assert ours.pop("week") == theirs["week"]
    assert ours.pop("time_of_week") * (1000 if is_ascii else 1) == pytest.approx(theirs["milliseconds"], abs=1e-3)
    is_short = not ours
    if is_short:
        return
    # EDIE gives these two as numbers.
    ours["time_status"] = ENUMS["GPSTimeStatus"].get(str(ours["time_status"]).upper(), ours["time_status"])
    ours["port"] = PORTS.get(ours["port"], ours["port"])
    assert ours == {
        "port": theirs["port_address"],
        "sequence": theirs["sequence"],
        "idle": theirs["idle_time"] / 2,
        "time_status": theirs["time_status"],
        "receiver_status": theirs["receiver_status"],
        "definition": theirs["message_definition_crc"],
        "build": theirs["receiver_sw_version"],
    } | ({} if is_ascii else {"measurement_source": theirs["message_type"] & 0x1F})


def compare(frame, name, fields):
    """Compares one log, and gives EDIE's."""
    log = oem.Decoder().decode(frame)
    assert log.name == name[:-1]
    ours, theirs = dict(fields), log.to_dict()
    compare_header(ours.pop("header"), theirs.pop("header"), is_ascii=name.endswith("A"))
    compare_fields(ours, theirs)
    return log


def compare_as_ascii(log):
    """Compares what EDIE writes for a log in ASCII, and gives that line."""
    # EDIE takes the 2 that an OEMV has in a header's reserved bits for the number of an antenna.
    log.header.message_type = 0
    line = bytes(log.to_ascii().message)
    [record] = records(line)
    compare(line, record["type"], record["fields"])
    assert command("encode", stdin=json.dumps(record).encode()) == line
    return line


def as_log(frame):
    """A binary frame without the header bits, reserved to us, that would make EDIE read it as a reply."""
    has_long_header = frame[2] == 0x12
    return frame[:6] + bytes([frame[6] & 0x1F]) + frame[7:] if has_long_header else frame


def logs_of(path):
    data = path.read_bytes()
    found = [record for record in records(data) if record["kind"] == "message"]
    return [(data[record["offset"] :][: record["len"]], record) for record in found]


def test_generated_frames_of_every_type(folder):
    compared = set()
    for entry in load(folder / "index.json")["messages"]:
        if entry["protocol"] != "novatel":
            continue
        cases = load(folder / entry["file"])["cases"]
        for case in (case for case in cases if case["result"] == "valid"):
            frame = case["text"].encode() if "text" in case else bytes.fromhex(case["hex"])
            is_binary = entry["type"].endswith("B")
            # A random ASCII log has words that EDIE does not know.
            if "typical" in case["flags"]:
                compare_as_ascii(compare(frame, entry["type"], case["fields"]))
                compared.add(entry["type"])
            elif "random" in case["flags"] and is_binary:
                compare(as_log(frame), entry["type"], case["fields"])
    assert compared == {name + form for name in LOGS.split() for form in "AB"}


def test_every_named_code():
    logs = {each["type"]: each for each in json.loads(command("schema"))["messages"] if each["protocol"] == "novatel"}
    for log, path, enum in [
        ("BESTPOSB", "header.time_status", "GPSTimeStatus"),
        ("BESTPOSB", "status", "SolStatus"),
        ("BESTPOSB", "position_type", "SolType"),
        ("BESTPOSB", "datum", "Datum"),
        ("INSPVAB", "status", "INSStatus"),
        ("TIMEB", "clock_status", "ClockModelStatus"),
        ("TIMEB", "utc_status", "UTCTimeStatus"),
        ("VERSIONB", "components.kind", "Component"),
    ]:
        field = logs[log]
        for name in path.split("."):
            field = next(inner for inner in field.get("item", field)["fields"] if inner["name"] == name)
        ours = {each["name"].upper(): each["value"] for each in field["names"]}
        assert ours.items() <= ENUMS[enum].items()


def test_captures():
    counts = Counter()
    for path in CAPTURES:
        data = path.read_bytes()
        assert command("encode", stdin=command("decode", stdin=data)) == data
        for frame, record in logs_of(path):
            compare(frame, record["type"], record["fields"])
            counts[record["type"]] += 1
    theirs = (log for path in CAPTURES for log in oem.FileParser(str(path)) if isinstance(log, oem.Message))
    # EDIE's parser passes over these two, whose lines end in a bare LF.
    ascii_logs = ["BESTUTMA", "VERSIONA"]
    assert counts == Counter(log.name + "B" for log in theirs if log.name in LOGS.split()) + Counter(ascii_logs)
    assert counts.total() == 299


@pytest.mark.parametrize("path", CAPTURES, ids=lambda path: path.name)
def test_both_forms_give_the_same_epochs(path):
    frames = [frame for frame, _ in logs_of(path)]
    lines = [compare_as_ascii(oem.Decoder().decode(frame)) for frame in frames]
    epochs = command("fixes", stdin=b"".join(frames))
    assert epochs
    assert epochs == command("fixes", stdin=b"".join(lines))


def test_epochs_have_the_values_of_their_logs():
    checked = Counter()
    for path in CAPTURES:
        lines = command("fixes", stdin=path.read_bytes()).splitlines()
        epochs = [json.loads(line) for line in lines if line.lstrip().startswith(b"{")]
        by_time = {datetime.fromisoformat(f"{each['date']} {each['time']}"): each for each in epochs if each["time"]}
        for frame, record in logs_of(path):
            log = oem.Decoder().decode(frame)
            theirs = log.to_dict()
            if record["type"] == "BESTPOSB" and theirs["solution_status"].name == "SOL_COMPUTED":
                altitude = theirs.get("orthometric_height", theirs.get("height"))
                expected = {"altitude": altitude, "height": altitude + theirs["undulation"]}
            elif path.name == "oem7-ins1.gps":
                expected = {"height": theirs["height"], "heading": theirs["azimuth"], "roll": theirs["roll"]}
            else:
                continue
            gps_time = datetime(1980, 1, 6) + timedelta(weeks=log.header.week, milliseconds=log.header.milliseconds)
            epoch = by_time[gps_time - timedelta(seconds=15 if gps_time.year == 2009 else 18)]
            assert {name: epoch[name] for name in expected} == pytest.approx(expected, abs=1e-4)
            place = (theirs["latitude"], theirs["longitude"])
            assert (epoch["latitude"], epoch["longitude"]) == pytest.approx(place, abs=1e-9)
            checked[record["type"]] += 1
    assert set(checked) == {"BESTPOSB", "INSPVASB"}
