"""Our RTCM values against pyrtcm's, field by field in wire order. docs/departures.md explains the differences."""

import json
import math

import pytest
from conftest import ROOT, command, load
from pyrtcm import RTCMMessage, RTCMTypeError
from pyrtcm.rtcmtypes_core import RTCM_DATA_FIELDS
from schema_codec import Codec, frames, packets


def numbers(*spans):
    return {f"DF{number:03}" for span in spans for number in (span if isinstance(span, range) else [span])}


# pyrtcm gives these in another unit: millimetres or nanoseconds.
FACTORS = dict.fromkeys(numbers(69, 70, 237, 238, range(365, 371), range(376, 379), 390), 1e3)
FACTORS |= dict.fromkeys(numbers(513, 514), 1e9)
# It leaves these raw, or has a wrong scale. The comparison with rtcm-rs covers their physical values.
RAW = numbers(14, 40, 44, 62, 63, 64, 110, 121, 124, 125, 133, 135, 162, range(166, 170), 173, 187, 547, 564)
# One declaration serves several data fields of the same form.
ALIKE = {
    "DF004": numbers(248, 427, 428, 546),
    "DF009": numbers(38, 252, 488),
    "DF071": numbers(392),
    "DF380": numbers(381),
    "DF419": {"ExtSatInfo"},
    "DF423": numbers(424, 425, 426),
}
COUNTS = numbers(6, 29, 32, 35, 53, 67, 138, 139, 143, 145, 227, 229, 231, 234, 379, 387, 562, 565, 568, 569, 572, 574)
PASSED_OVER = COUNTS | numbers(1, 2, 394, 395, 396, 422, 526, 544, 545)


def is_published(name):
    """test_state_space.py has the drafts and 1305."""
    return name.isdigit() and not 1240 <= int(name) <= 1270 and name != "1305"


def leaves(spec, raw, value):
    """Each single value with its description, in wire order."""
    if spec["kind"] == "group":
        for field in spec["fields"]:
            if not field.get("reserved") and not field.get("key"):
                yield from leaves(field, raw[field["name"]], value[field["name"]])
    elif "mask_bits" in spec:
        for field in (field for field in spec["item"]["fields"] if not field.get("key")):
            for raws, values in zip(raw, value, strict=True):
                yield field, raws[field["name"]], values[field["name"]]
    elif "item" in spec:
        for pair in zip(raw, value, strict=True):
            yield from leaves(spec["item"], *pair)
    elif spec["kind"] != "text":
        yield spec, raw, value


def texts(value):
    children = value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
    return [value] if isinstance(value, str) else [text for child in children for text in texts(child)]


def compare(message, frame, raw, fields):
    parsed = vars(RTCMMessage(frame[3:-3], labelmsm=1))
    theirs = [(name.split("_")[0], value) for name, value in parsed.items() if name.startswith(("DF", "ExtSatInfo"))]
    letters = "".join(value for _, value in theirs if isinstance(value, str))
    theirs = [(name, value) for name, value in theirs if name not in PASSED_OVER and not isinstance(value, str)]
    ours = list(leaves({"kind": "group", "fields": message["fields"]}, raw, fields))
    assert len(ours) == len(theirs)
    for (spec, raw_value, value), (name, their_value) in zip(ours, theirs, strict=True):
        own = spec["data_field"]
        assert name == own or name in ALIKE.get(own, ()), (own, name)
        if value is None or own in RAW:
            # pyrtcm knows no invalid markers, and gives them as numbers.
            value = (spec["invalid"] if raw_value is None else raw_value) * (RTCM_DATA_FIELDS[name][2] or 1)
        else:
            value *= FACTORS.get(own, 1)
        assert math.isclose(value, their_value, rel_tol=1e-12), (message["type"], own, value, their_value)
    assert "".join(texts(raw)).replace("\0", "") == letters.replace("\0", "")
    if "cells" in raw:
        assert [parsed["NSat"], parsed["NCell"]] == [len(raw["satellites"]), len(raw["cells"])]
        satellites, signals = ({cell[key] for cell in raw["cells"]} for key in ("satellite", "signal"))
        assert all(parsed["DF394"] >> (64 - key) & 1 for key in satellites)
        assert all(parsed["DF395"] >> (32 - key) & 1 for key in signals)


def test_generated_frames_of_every_type(vectors):
    # pyrtcm cannot read MSM2, so rtcm-rs alone checks it.
    compared, msm2 = set(), {str(number) for number in range(1072, 1133, 10)}
    for message, cases in vectors:
        for case in cases:
            if is_published(message["type"]) and message["type"] not in msm2 and case["result"] == "valid":
                compare(message, bytes.fromhex(case["hex"]), case["raw"], case["fields"])
                compared.add(message["type"])
    assert len(compared | msm2) == 108


def test_captures():
    codec, compared, refused = Codec(load(ROOT / "schema.json")), 0, 0
    for path in sorted((ROOT / "../shared/captures/rtcm").iterdir()):
        data = path.read_bytes()
        for record in map(json.loads, command("decode", "--protocol", "rtcm", stdin=data).splitlines()):
            frame = data[record["offset"] :][: record["len"]]
            if record["kind"] == "message" and is_published(record["type"]):
                message = codec.decode(frame).message
                raw = packets.read(frames.frame_at(frame, [codec.framings["rtcm"]]), message)
                compare(message, frame, raw, record["fields"])
                compared += 1
            elif record["kind"] == "invalid":
                with pytest.raises(RTCMTypeError):
                    RTCMMessage(frame[3:-3])
                refused += 1
    assert (compared, refused) == (537, 10)
