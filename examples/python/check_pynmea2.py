"""Answers `gnss-codec check` with pynmea2:

gnss-codec check --level real --type GGA,RMC,GSA,GSV,VTG -- python3 check_pynmea2.py
"""

import json
import sys
from typing import Any

import pynmea2  # type: ignore[import-untyped]

# Our name of each field, and theirs. A field that is not listed is not compared.
NAMES = {
    "GGA": """time:timestamp latitude:latitude longitude:longitude quality:gps_qual satellites_used:num_sats
        hdop:horizontal_dil altitude:altitude geoid_separation:geo_sep correction_age:age_gps_data
        station_id:ref_station_id""",
    "RMC": """time:timestamp status:status latitude:latitude longitude:longitude speed:spd_over_grnd
        course:true_course date:datestamp mode:mode_indicator navigational_status:nav_status""",
    "GSA": "selection:mode fix_type:mode_fix_type pdop:pdop hdop:hdop vdop:vdop",
    "GSV": "sentences:num_messages sentence:msg_num satellites_in_view:num_sv_in_view",
    "VTG": """course:true_track magnetic_course:mag_track speed:spd_over_grnd_kts speed_kmh:spd_over_grnd_kmph
        mode:faa_mode""",
}
SATELLITE = {"id": "sv_prn_num", "elevation": "elevation_deg", "azimuth": "azimuth", "cn0": "snr"}


def value(sentence: Any, name: str) -> str | None:
    """Any single value may be given as a string, and a code as it stands in the frame."""
    found = getattr(sentence, name)
    return None if found in ("", None) else str(found).removesuffix("+00:00")


def fields_of(sentence: Any) -> dict[str, Any]:
    pairs = (pair.split(":") for pair in NAMES[sentence.sentence_type].split())
    fields: dict[str, Any] = {ours: value(sentence, theirs) for ours, theirs in pairs}
    if sentence.sentence_type == "GSA":
        fields["satellites"] = [found for place in range(1, 13) if (found := value(sentence, f"sv_id{place:02}"))]
    if sentence.sentence_type == "GSV":
        places = (place for place in range(1, 5) if value(sentence, f"sv_prn_num_{place}"))
        fields["satellites"] = [
            {ours: value(sentence, f"{theirs}_{place}") for ours, theirs in SATELLITE.items()} for place in places
        ]
    return fields


def answer(request: dict[str, Any]) -> dict[str, Any]:
    if request["op"] != "decode" or request["type"] not in NAMES:
        return {"unsupported": True}
    try:
        return {"fields": fields_of(pynmea2.parse(bytes.fromhex(request["hex"]).decode("latin-1"), check=True))}
    except ValueError:
        return {"error": {}}


for line in sys.stdin:
    print(json.dumps(answer(json.loads(line))), flush=True)
