"""Our state space drafts, 4076 and 1305 against pyrtcm's values, field by field in wire order."""

import json
import math
from collections import Counter
from unittest.mock import patch

import pytest
from conftest import ROOT, command, load
from pyrtcm import RTCM_DATA_FIELDS, RTCM_PAYLOADS_GET, RTCMMessage
from pyrtcm.rtcmtypes_get_igs import RTCM_PAYLOADS_GET_IGS

IGS = {f"4076-{base + kind:03}" for base in range(20, 121, 20) for kind in range(1, 8)}
IGS_ORBITS = {name for name in IGS if name.endswith("1")}
PHASE_BIASES = set(map(str, range(1265, 1271)))
TYPES = {*map(str, range(1240, 1271)), *IGS, "4076-201", "1305"}
BEIDOU_ORBITS = {"1258", "1261"}
TWO_LAYOUTS = {*BEIDOU_ORBITS, *map(str, range(1246, 1252)), "1268"}

# pyrtcm's data fields for each of our names, so that two fields of one form cannot change places unseen.
NAMES = {
    "version": "IDF001",
    "epoch": "DF385 DF458 DF460 DF462 DF465 DF575 IDF003",
    "update_interval": "DF391 IDF004",
    "more_follow": "DF388 IDF005",
    "regional_datum": "DF375 IDF006",
    "issue": "DF413 IDF007",
    "provider_id": "DF414 IDF008",
    "solution_id": "DF415 IDF009",
    "satellite": "DF252 DF429 DF463 DF488 IDF011",
    "reference_time": "DF468 DF470",
    "iode": "DF434 DF459 DF469 DF471 IDF012",
    "radial": "DF365 IDF013",
    "along_track": "DF366 IDF014",
    "cross_track": "DF367 IDF015",
    "radial_rate": "DF368 IDF016",
    "along_track_rate": "DF369 IDF017",
    "cross_track_rate": "DF370 IDF018",
    "c0": "DF376 IDF019",
    "c1": "DF377 IDF020",
    "c2": "DF378 IDF021",
    "correction": "DF390 IDF022",
    "signal": "DF382 DF461 DF464 DF467 IDF024",
    "bias": "DF383 IDF025 IDF028",
    "yaw": "IDF026",
    "yaw_rate": "IDF027",
    "integer": "IDF029",
    "wide_lane_group": "IDF030",
    "discontinuity": "IDF031",
    "dispersive_consistent": "IDF032",
    "wide_lane_consistent": "IDF033",
    "ura": "DF389 IDF034",
    "layer_count": "DF472 IDF035",
    "height": "DF473 IDF036",
    "degree": "DF474 IDF037",
    "order": "DF475 IDF038",
    "cosines": "DF476 IDF039",
    "sines": "DF477 IDF040",
    "quality": "DF478 IDF041",
    "station_id": "DF003",
    "reference_stations": "DF223",
    "geometric_constant": "DF218",
    "geometric_by_distance": "DF219",
    "geometric_by_height": "DF220",
    "ionospheric_constant": "DF221",
    "ionospheric_by_distance": "DF222",
}
OUR_NAME = {field: name for name, fields in NAMES.items() for field in fields.split()}
# A message's number and the lengths of its lists are not fields of ours.
PASSED_OVER = {"DF002", "DF379", "DF387", "DF576", "IDF002", "IDF010", "IDF023"}
MILLIMETRES = {axis + rate for axis in ("radial", "along_track", "cross_track") for rate in ("", "_rate")}
MILLIMETRES |= {"c0", "c1", "c2", "correction"}
# These are sent less one, and pyrtcm leaves them so.
LESS_ONE = {"layer_count", "degree", "order"}


def leaves(value, name=None):
    """Each single value with its name, in wire order."""
    if isinstance(value, dict):
        return [leaf for key, child in value.items() for leaf in leaves(child, key)]
    if isinstance(value, list):
        return [leaf for child in value for leaf in leaves(child, name)]
    return [(name, value)]


def our_form(parsed):
    """pyrtcm's values under our names and in our units."""
    fields = ((key.split("_")[0], value) for key, value in vars(parsed).items() if not key.startswith("_"))
    named = ((OUR_NAME[field], value) for field, value in fields if field not in PASSED_OVER)
    return [(name, value / 1000 if name in MILLIMETRES else value + (name in LESS_ONE)) for name, value in named]


def without(table, fields):
    """A table of pyrtcm's with some fields left out, at any depth."""
    return {
        key: (entry[0], without(entry[1], fields)) if isinstance(entry, tuple) else entry
        for key, entry in table.items()
        if key not in fields
    }


def parse(name, alternate, payload):
    """pyrtcm's reading. Where it lacks a layout, its nearest table stands in, with the widths that RTKLIB reads."""
    drafts, igs, widths = {}, {}, {}
    if name in PHASE_BIASES:
        drafts[name] = without(RTCM_PAYLOADS_GET_IGS["4076_026"], {"IDF001", "IDF002"})
        widths = {"1266": {"IDF003": 17, "IDF011": 5}, "1268": {"IDF011": 4}}.get(name, {})
    elif name == "1264":
        # Its own table for 1264 stops one layer short.
        drafts[name] = without(RTCM_PAYLOADS_GET_IGS["4076_201"], {"IDF001", "IDF002"})
    elif name in IGS_ORBITS:
        # Its orbit table swaps IDF015 and IDF016, against its own combined table, RTKLIB and cssrlib.
        igs[name.replace("-", "_")] = without(RTCM_PAYLOADS_GET_IGS["4076_023"], {"IDF019", "IDF020", "IDF021"})
    if name in BEIDOU_ORBITS:
        widths = {} if alternate else {"DF471": 24}
    elif alternate:
        widths |= {"DF387": 4, "IDF010": 4}
    fields = {key: (RTCM_DATA_FIELDS[key][0], bits, *RTCM_DATA_FIELDS[key][2:]) for key, bits in widths.items()}
    with (
        patch.dict(RTCM_PAYLOADS_GET, drafts),
        patch.dict(RTCM_PAYLOADS_GET_IGS, igs),
        patch.dict(RTCM_DATA_FIELDS, fields),
    ):
        return RTCMMessage(payload), bool(drafts or igs or widths)


def assert_same(name, ours, theirs):
    assert [key for key, _ in ours] == [key for key, _ in theirs], name
    for (key, value), (_, their_value) in zip(ours, theirs, strict=True):
        assert math.isclose(value, their_value, rel_tol=1e-12), (name, key, value, their_value)


def is_countable(layer):
    """pyrtcm's formula for the number of coefficients fails where the order is two or more above the degree."""
    return layer["order"] <= layer["degree"] + 1


def compare(record, frame):
    """Compare one frame, and say whether pyrtcm's tables had to be changed for it."""
    name, fields, payload = record["type"], record["fields"], frame[3:-3]
    spelling = record.get("spelling", {})
    parsed, changed = parse(name, spelling.get("alternate", False), payload)
    assert parsed.identity == name.replace("-", "_")
    assert_same(name, leaves(fields), our_form(parsed))
    if not spelling.keys() & {"tail", "zeros"}:
        assert math.ceil(parsed._offset / 8) == len(payload), name
    return changed


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    """The valid vectors of these types, each with its frame."""
    path = tmp_path_factory.mktemp("state-space")
    command("vectors", "--out", path, "--protocol", "rtcm", "--type", ",".join(sorted(TYPES)))
    return [
        (case | {"type": entry["type"]}, bytes.fromhex(case["hex"]))
        for entry in load(path / "index.json")["messages"]
        for case in load(path / entry["file"])["cases"]
        if case["result"] == "valid" and "rule" not in case["flags"]
        if all(map(is_countable, case["fields"].get("layers", [])))
    ]


@pytest.fixture(scope="module")
def captured():
    """The captures' records of these types, each with its frame."""
    found = []
    for folder in ("rtcm", "rtcm-more"):
        for path in sorted((ROOT / "../shared/captures" / folder).iterdir()):
            data = path.read_bytes()
            for record in map(json.loads, command("decode", "--protocol", "rtcm", stdin=data).splitlines()):
                if record.get("type") in TYPES:
                    assert record["kind"] == "message", (path.name, record["offset"])
                    found.append((record, data[record["offset"] :][: record["len"]]))
    return found


def test_generated_frames_of_every_type(generated):
    results = {(case["type"], compare(case, frame)) for case, frame in generated}
    assert {name for name, _ in results} == TYPES
    unchanged = {name for name, changed in results if not changed}
    assert unchanged - BEIDOU_ORBITS == TYPES - {*PHASE_BIASES, *BEIDOU_ORBITS, *IGS_ORBITS, "1264"}


def test_generated_frames_in_the_other_layout(generated):
    records = []
    for case, _ in generated:
        if case["type"] in TWO_LAYOUTS and case["fields"]["satellites"]:
            # What the narrower count and issue can hold.
            satellites = [
                s | {"iode": s["iode"] % 256} if "iode" in s else s for s in case["fields"]["satellites"][:15]
            ]
            fields = case["fields"] | {"satellites": satellites}
            records.append(
                {"protocol": "rtcm", "type": case["type"], "fields": fields, "spelling": {"alternate": True}}
            )
    lines = command("encode", "--hex", stdin="\n".join(map(json.dumps, records)).encode()).decode().splitlines()
    results = {(r["type"], compare(r, bytes.fromhex(line))) for r, line in zip(records, lines, strict=True)}
    assert results == {(name, name not in BEIDOU_ORBITS) for name in TWO_LAYOUTS}


def test_pyrtcm_reads_all_but_the_last_layer_of_1264(generated):
    cases = [(case["fields"], frame) for case, frame in generated if case["type"] == "1264"]
    assert any(len(fields["layers"]) > 1 for fields, _ in cases)
    for fields, frame in cases:
        assert_same("1264", leaves(fields | {"layers": fields["layers"][:-1]}), our_form(RTCMMessage(frame[3:-3])))


def test_captures(captured):
    counts = {False: Counter(), True: Counter()}
    for record, frame in captured:
        counts[compare(record, frame)][record["type"]] += 1
    drafts = {1240: 39, 1241: 171, 1242: 172, 1243: 132, 1244: 33, 1245: 31, 1246: 33, 1247: 165, 1248: 33, 1250: 33}
    drafts |= {1259: 329, 1260: 66, 1262: 66, 1263: 31}
    igs = {23: 1, 25: 2, 43: 1, 45: 2, 63: 1, 65: 2, 103: 1, 201: 1}
    assert counts[False] == {str(k): n for k, n in drafts.items()} | {f"4076-{k:03}": n for k, n in igs.items()}
    others = {1246: 32, 1247: 31, 1250: 31, 1251: 31, 1258: 66, 1265: 33, 1266: 33, 1267: 33, 1268: 33, 1270: 66}
    assert counts[True] == {str(k): n for k, n in others.items()}


def test_captured_values_are_plausible(captured):
    """A width that is wrong in both decoders would shift the values after it."""
    # Each is a small part of its field's range. Clocks and code biases reach tens of metres, so they have no limit.
    limits = {"radial": 10, "along_track": 30, "cross_track": 30, "radial_rate": 0.01}
    for record, _ in captured:
        assert record.get("spelling", {}).keys() <= {"alternate"}, "the fields fill the payload, up to bits of zero"
        numbers = [satellite["satellite"] for satellite in record["fields"].get("satellites", [])]
        assert numbers == sorted(set(numbers)), record["type"]
        assert record["fields"]["epoch"] < (86_400 if record["type"] == "1266" else 604_800)
        bounds = limits | {"bias": 5} if record["type"] in PHASE_BIASES else limits
        for name, value in leaves(record["fields"]):
            assert abs(value) < bounds.get(name, math.inf), (record["type"], name, value)
