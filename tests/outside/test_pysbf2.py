"""Our SBF values against pysbf2's, field by field by name. A field that only one side has must be listed here."""

import json
import math
import struct
from collections import Counter

import pytest
from conftest import ROOT, command, load
from pysbf2 import SIGNAL_TYPE, SBFMessage, SBFReader, crc2bytes

CAPTURES = ROOT / "../shared/captures/sbf"


def table(text):
    return {ours: theirs.split("|") for ours, theirs in (pair.split("=") for pair in text.split())}


# Our name and pysbf2's. A block must have just one of the choices. `a.b` is the flag b of a.
NAMES = table("""
    time_of_week=TOW week=WNc fix_type=Type surveying=AutoSet is_2d=2D error=Error x=X y=Y z=Z latitude=Latitude
    longitude=Longitude height=Height geoid_separation=Undulation velocity_x=Vx velocity_y=Vy velocity_z=Vz
    velocity_north=Vn velocity_east=Ve velocity_up=Vu course=COG clock_bias=RxClkBias clock_drift=RxClkDrift
    time_system=TimeSystem datum=Datum satellites_used=NrSV base_type=Corr_RTKType station_id=ReferenceID
    correction_age=MeanCorrAge signals=SignalInfo raim=RAIMIntegrity bases_used=NrBases seed_age=PPPSeedAge
    seed=PPPSeedType latency=Latency horizontal_accuracy=HAccuracy vertical_accuracy=VAccuracy
    baseline_to_reference_point=BaseARP phase_centre_corrected=PhaseCtrOffset marker_offset=ARPOffset
    corrections.orbit_and_clock=Corr_OrbClkUsed corrections.range=Corr_RngUsed corrections.ionosphere=Corr_IonoUsed
    corrections.orbit_accuracy=Corr_OrbAccUsed corrections.precision_approach=Corr_DO229Active
    alerts.galileo_integrity=GalHPCAFail alerts.ionospheric_storm=GalIonStorm alerts.signal_not_authentic=SigAuth
    alerts.message_not_authentic=NavMsgAuth
    pdop=PDOP tdop=TDOP hdop=HDOP vdop=VDOP horizontal_protection=HPL vertical_protection=VPL

    x_variance=Cov_xx|Cov_VxVx y_variance=Cov_yy|Cov_VyVy z_variance=Cov_zz|Cov_VzVz x_y_covariance=Cov_xy|Cov_VxVy
    x_z_covariance=Cov_xz|Cov_VxVz y_z_covariance=Cov_yz|Cov_VyVz bias_variance=Cov_bb x_bias_covariance=Cov_xb
    y_bias_covariance=Cov_yb z_bias_covariance=Cov_zb drift_variance=Cov_DtDt x_drift_covariance=Cov_VxDt
    y_drift_covariance=Cov_VyDt z_drift_covariance=Cov_VzDt latitude_variance=Cov_latlat longitude_variance=Cov_lonlon
    height_variance=Cov_hgthgt latitude_longitude_covariance=Cov_latlon latitude_height_covariance=Cov_lathgt
    longitude_height_covariance=Cov_lonhgt latitude_bias_covariance=Cov_latb longitude_bias_covariance=Cov_lonb
    height_bias_covariance=Cov_hb north_variance=Cov_VnVn east_variance=Cov_VeVe up_variance=Cov_VuVu
    north_east_covariance=Cov_VnVe north_up_covariance=Cov_VnVu east_up_covariance=Cov_VeVu
    north_drift_covariance=Cov_VnDt east_drift_covariance=Cov_VeDt up_drift_covariance=Cov_VuDt

    mode=Mode heading=Heading pitch=Pitch roll=Roll pitch_rate=PitchDot roll_rate=RollDot heading_rate=HeadingDot
    heading_variance=Cov_HeadHead pitch_variance=Cov_PitchPitch roll_variance=Cov_RollRoll
    heading_pitch_covariance=Cov_HeadPitch heading_roll_covariance=Cov_HeadRoll pitch_roll_covariance=Cov_PitchRoll

    year=UTCYear month=UTCMonth day=UTCDay hour=UTCHour minute=UTCMin second=UTCSec leap_seconds=DeltaLS
    synchronized=SyncLevel synchronization_age=SyncAge time_scale=TimeScale offset=Offset
""")
# pysbf2 gives numbers for codes. These are our names from 0 up, as its tables and the reference guide describe them.
CODES = table("""
    fix_type=none|autonomous|differential|fixed_location|rtk_fixed|rtk_float|sbas|moving_base_fixed|moving_base_float||ppp
    error=none|too_few_measurements|too_few_ephemerides|dop_too_large|residuals_too_large|no_convergence
    time_system=gps|galileo||glonass|beidou|qzss base_type=|physical|virtual|state_space raim=|passed|failed
    seed=|manual|differential|rtk_fixed marker_offset=|zero|nonzero time_scale=|gps|utc|receiver|glonass|galileo|beidou
    mode=none|heading_pitch_float|heading_pitch_fixed|heading_pitch_roll_float|heading_pitch_roll_fixed
""")
CODES["error"] += ["too_many_outliers", "export_limits", "too_few_corrections", "no_base_position"]
CODES["error"] += ["ambiguities_not_fixed"]
CODES = {field: {name: number for number, name in enumerate(names)} for field, names in CODES.items()}
CODES["time_system"]["atomichron"] = CODES["time_scale"]["atomichron"] = 100
CODES["first_baseline"] = CODES["second_baseline"] = {"none": 0, "too_few_measurements": 1}
CODES["datum"] = {"wgs84": 0, "base_station": 19, "etrs89": 30, "nad83": 31, "nad83_pacific": 32, "nad83_mariana": 33}
CODES["datum"] |= {"gda94": 34, "gda2020": 35, "jgd2011": 36, "user_1": 250, "user_2": 251}
# The flags that it leaves as one number.
BITS = {
    "signals": {f"{system}_{name}".lower().replace(" ", "_"): bit for bit, (name, system, *_) in SIGNAL_TYPE.items()},
    "synchronized": {"week": 0, "time_of_week": 1, "fine_time": 2},
}
BITS["signals"]["l_band"] = BITS["signals"]["mss_lband"]

# pysbf2 gives a Do-Not-Use value as any other. These are the reference guide's, after scaling. A float's is -2e10.
# Where the value is a set of flags with none set, we give the empty set too.
DO_NOT_USE = {"time_of_week": 2**32 - 1, "week": 65535, "station_id": 65535, "latency": 6.5535}
DO_NOT_USE |= dict.fromkeys(["correction_age", "horizontal_accuracy", "vertical_accuracy"], 655.35)
DO_NOT_USE |= dict.fromkeys(["time_system", "datum", "satellites_used"], 255)
DO_NOT_USE |= dict.fromkeys(["year", "month", "day", "hour", "minute", "second", "leap_seconds"], -128)
DO_NOT_USE |= dict.fromkeys(["base_type", "raim", "bases_used", "seed", "marker_offset"], 0)
DO_NOT_USE |= dict.fromkeys(["pdop", "tdop", "hdop", "vdop"], 0)

# Septentrio's own driver has this byte of AttEuler as reserved, as we do.
ONLY_THEIRS = {"Info"}

BLOCKS = """
    PVTCartesian PVTGeodetic PosCovCartesian PosCovGeodetic VelCovCartesian VelCovGeodetic DOP AttEuler AttCovEuler
    ReceiverTime xPPSOffset EndOfPVT EndOfAtt
"""
TYPES = BLOCKS.split()


def attributes(frame):
    theirs = {name: value for name, value in vars(SBFReader.parse(frame)).items() if not name.startswith("_")}
    if "Offset" in theirs:
        # It rounds the offset as it turns it into seconds, so we take its nanoseconds.
        theirs["Offset"] = SBFReader.parse(frame, scaling=False).Offset
    return theirs


def number(name, value):
    """One of our values as pysbf2 has it."""
    if isinstance(value, list):
        return sum(1 << BITS[name][flag] if isinstance(flag, str) else flag for flag in value)
    if isinstance(value, str):
        return CODES[name][value] if name in CODES else float(value.partition(":")[0])
    return value


def is_same(ours, theirs):
    if math.isnan(theirs):
        return math.isnan(ours)
    # We write a 32-bit float with the fewest digits that tell it from its neighbours.
    is_same_single = abs(ours) < 3.5e38 and struct.unpack("f", struct.pack("f", ours))[0] == theirs
    return ours == theirs or is_same_single


def compare(kind, frame, fields):
    assert SBFReader.parse(frame).identity == kind
    theirs, fields = attributes(frame), dict(fields)
    assert fields.pop("revision") == frame[5] >> 5
    for name in ("corrections", "alerts"):
        if (flags := fields.pop(name, None)) is not None:
            fields |= {flag: flag.partition(".")[2] in flags for flag in NAMES if flag.startswith(f"{name}.")}
    if kind.startswith("Att") and "error" in fields:
        # It leaves the parts of the attitude's error in one byte.
        byte = theirs.pop("Error")
        parts = [number(*part) for part in fields.pop("error").items()]
        assert parts == [byte & 3, byte >> 2 & 3, byte >> 7]
    for name, ours in fields.items():
        (choice,) = (choice for choice in NAMES[name] if choice in theirs)
        value = theirs.pop(choice)
        do_not_use = 0 if (kind, name) == ("DOP", "satellites_used") else DO_NOT_USE.get(name, -2e10)
        if value == do_not_use:
            assert ours is None, (kind, name, frame.hex())
        else:
            assert is_same(number(name, ours), value), (kind, name, frame.hex())
    assert {name for name in theirs if not name.startswith("Reserved")} <= ONLY_THEIRS, kind


def records(data):
    return [json.loads(line) for line in command("decode", stdin=data).splitlines()]


def epochs(data):
    lines = command("fixes", stdin=data).splitlines()
    return [json.loads(line) for line in lines if line.lstrip().startswith(b"{")]


def blocks(name):
    """The frames of a capture, and what pysbf2 makes of them."""
    with (CAPTURES / name).open("rb") as file:
        return list(SBFReader(file))


def framed(block_number, revision, payload):
    body = struct.pack("<HH", block_number | revision << 13, 8 + len(payload)) + payload
    return b"$@" + crc2bytes(body) + body


def made(kind, **values):
    """A block that pysbf2 has written."""
    frame = SBFMessage(kind, **values).serialize()
    return framed(int.from_bytes(frame[4:6], "little") & 0x1FFF, 0, frame[8:] + bytes(-len(frame) % 4))


@pytest.fixture(scope="module")
def cases(folder):
    """Each type with its valid cases, less those for single rules."""
    entries = [entry for entry in load(folder / "index.json")["messages"] if entry["protocol"] == "sbf"]
    assert sorted(entry["type"] for entry in entries) == sorted(TYPES)
    return [
        (entry["type"], case)
        for entry in entries
        for case in load(folder / entry["file"])["cases"]
        if case["result"] == "valid" and "rule" not in case["flags"]
    ]


def test_generated_frames_of_every_type(cases):
    for kind, case in cases:
        compare(kind, bytes.fromhex(case["hex"]), case["fields"])
    assert {kind for kind, _ in cases} == set(TYPES)


def test_captures():
    counts = Counter()
    for path in sorted(CAPTURES.glob("*.sbf")):
        data = path.read_bytes()
        assert command("encode", stdin=command("decode", stdin=data)) == data
        for record, (frame, block) in zip(records(data), blocks(path.name), strict=True):
            assert (record["protocol"], data[record["offset"] :][: record["len"]]) == ("sbf", frame)
            assert record["kind"] == ("message" if block.identity in TYPES else "unknown")
            counts[record["kind"]] += 1
            if record["kind"] == "message":
                compare(record["type"], frame, record["fields"])
    assert counts["message"] == 108


def test_a_shorter_revision_is_unknown_and_a_longer_one_decodes(cases):
    typical = [(kind, case) for kind, case in cases if case["id"] == "typical"]
    assert len(typical) == len(TYPES)
    for kind, case in typical:
        frame = bytes.fromhex(case["hex"])
        block_number, payload = int.from_bytes(frame[4:6], "little") & 0x1FFF, frame[8:]
        shorter = b"".join(framed(block_number, 0, payload[:length]) for length in range(0, len(payload), 4))
        data = shorter + framed(block_number, 7, payload + bytes(range(1, 41)))
        *earlier, later = records(data)
        assert [record["kind"] for record in earlier] == ["unknown"] * (len(payload) // 4), kind
        assert later["fields"] == case["fields"] | {"revision": 7}
        assert command("encode", stdin=command("decode", stdin=data)) == data


def test_epochs_of_a_capture():
    frames, parsed = zip(*blocks("sbfparser-log.sbf"), strict=True)
    solutions, dops = ([block for block in parsed if block.identity == kind] for kind in ("PVTGeodetic", "DOP"))
    found = epochs(b"".join(frames))
    assert (len(found), found[0]["date"], found[0]["time"]) == (12, "2025-04-01", "11:02:03.000")
    for epoch, pvt, dop in zip(found, solutions, dops, strict=True):
        assert (epoch["fix"], epoch["course"], epoch["satellites_used"]) == ("differential", None, pvt.NrSV)
        place = [math.degrees(pvt.Latitude), math.degrees(pvt.Longitude)]
        assert [epoch["latitude"], epoch["longitude"]] == pytest.approx(place, abs=1e-9)
        expected = {
            "height": pvt.Height,
            "altitude": pvt.Height - pvt.Undulation,
            "speed": math.hypot(pvt.Vn, pvt.Ve),
            "climb": pvt.Vu,
            "horizontal_accuracy": pvt.HAccuracy / 2,
            "vertical_accuracy": pvt.VAccuracy / 2,
            "correction_age": pvt.MeanCorrAge,
            "correction_station": pvt.ReferenceID,
            "pdop": dop.PDOP,
            "hdop": dop.HDOP,
            "vdop": dop.VDOP,
        }
        assert {name: epoch[name] for name in expected} == pytest.approx(expected, abs=0.0005)


def solution_in_both_forms(**state):
    """One solution as PVTGeodetic and as PVTCartesian, by the formulas of WGS 84."""
    latitude, longitude, height, north, east, up = -0.6, 2.5, 310.25, 3.0, -4.0, 0.5
    sin, cos, across, along = math.sin(latitude), math.cos(latitude), math.sin(longitude), math.cos(longitude)
    eccentricity_squared = 6.69437999014e-3
    radius = 6378137 / math.sqrt(1 - eccentricity_squared * sin**2)
    outwards = up * cos - north * sin
    both = {"TOW": 209748000, "WNc": 2314, "Undulation": 20.5, "COG": 306.875, "NrSV": 9} | state
    geodetic = {"Latitude": latitude, "Longitude": longitude, "Height": height, "Vn": north, "Ve": east, "Vu": up}
    cartesian = {
        "X": (radius + height) * cos * along,
        "Y": (radius + height) * cos * across,
        "Z": (radius * (1 - eccentricity_squared) + height) * sin,
        "Vx": outwards * along - east * across,
        "Vy": outwards * across + east * along,
        "Vz": up * sin + north * cos,
    }
    return made("PVTGeodetic", **geodetic, **both), made("PVTCartesian", **cartesian, **both)


# The kind of fix for each of SBF's types from 0. The type 9 is reserved.
FIXES = ["none", "3d", "differential", "manual", "rtk_fixed", "rtk_float", "differential", "rtk_fixed", "rtk_float"]
FIXES += [None, "differential"]
STATES = [({"Type": number}, fix) for number, fix in enumerate(FIXES)]
STATES += [({"Type": 1, "2D": 1}, "2d"), ({"Type": 1, "Error": 4}, "none")]


@pytest.mark.parametrize(("state", "fix"), STATES)
def test_both_forms_of_a_solution_give_one_epoch(state, fix):
    (geodetic,), (cartesian,) = map(epochs, solution_in_both_forms(**state))
    assert geodetic == cartesian
    assert geodetic["fix"] == fix
    values = [geodetic[name] for name in ("latitude", "altitude", "speed", "course", "climb")]
    assert values == ([None] * 5 if fix == "none" else pytest.approx([math.degrees(-0.6), 289.75, 5, 306.875, 0.5]))


@pytest.mark.parametrize(("leap_seconds", "time"), [(19, "10:15:29.000"), (-128, "10:15:30.000")])
def test_the_receivers_leap_seconds_count_if_it_knows_them(leap_seconds, time):
    solution, _ = solution_in_both_forms(Type=1)
    (epoch,) = epochs(solution + made("ReceiverTime", TOW=209748000, WNc=2314, DeltaLS=leap_seconds))
    assert (epoch["date"], epoch["time"], epoch["fix"]) == ("2024-05-14", time, "3d")
