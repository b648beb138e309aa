"""Answers `gnss-codec check` with pyrtcm and pynmeagps, for a few messages and for decoding alone:

gnss-codec check --type GGA,GLL,HDT,1005,1006 -- python3 check_peers.py

The typical cases pass. Many others fail, since these decoders take more spellings and round coordinates.
"""

import json
import math
import sys
from typing import Any

from pynmeagps import NMEAReader  # type: ignore[import-untyped]
from pyrtcm import RTCMReader  # type: ignore[import-untyped]

# Our name of each field, and theirs.
PLACE = "time:time latitude:lat longitude:lon"
STATION = """station_id:DF003 itrf_year:DF021 gps:DF022 glonass:DF023 galileo:DF024 non_physical:DF141 x:DF025
    single_oscillator:DF142 y:DF026 quarter_cycle:DF364 z:DF027"""
NAMES = {
    "GGA": f"""{PLACE} quality:quality satellites_used:numSV hdop:HDOP altitude:alt geoid_separation:sep
        correction_age:diffAge station_id:diffStation""",
    "GLL": f"{PLACE} status:status mode:posMode",
    "HDT": "heading:headingT",
    "1005": STATION,
    "1006": f"{STATION} antenna_height:DF028",
}
FLAGS = {"gps", "glonass", "galileo", "non_physical", "single_oscillator"}
CODES: dict[str, dict[Any, str]] = {
    "quality": {0: "invalid", 1: "autonomous", 2: "differential"},
    "status": {"A": "valid", "V": "invalid"},
    "mode": {"A": "autonomous", "D": "differential"},
}


def value(name: str, theirs: Any) -> Any:
    if theirs == "":
        return None
    if isinstance(theirs, float) and not math.isfinite(theirs):
        return str(theirs)
    return bool(theirs) if name in FLAGS else str(theirs) if name == "time" else CODES.get(name, {}).get(theirs, theirs)


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] != "decode" or request["type"] not in NAMES:
        return {"unsupported": True}
    try:
        parsed = (RTCMReader if request["protocol"] == "rtcm" else NMEAReader).parse(bytes.fromhex(request["hex"]))
        pairs = (pair.split(":") for pair in NAMES[request["type"]].split())
        fields = {ours: value(ours, getattr(parsed, theirs, "")) for ours, theirs in pairs}
        return {"type": parsed.identity if request["protocol"] == "rtcm" else parsed.msgID, "fields": fields}
    except Exception:  # They have no error codes, so any exception is a refusal.
        return {"error": {}}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
