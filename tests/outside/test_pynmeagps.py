"""The typical vectors of the standard sentences against pynmeagps."""

import datetime

import pytest
from pynmeagps import NMEAReader

# Its name for each of our fields, in our order. A sign letter follows a `:`.
NAMES = {
    "DTM": "datum subDatum latOfset:NS lonOfset:EW alt refDatum",
    "GBS": "time errLat errLon errAlt svid prob bias stddev systemId signalId",
    "GGA": "time lat lon quality numSV HDOP alt sep diffAge diffStation",
    "GLL": "lat lon time status posMode",
    "GNS": "time lat lon posMode numSV HDOP alt sep diffAge diffStation navStatus",
    "GRS": "time mode residual systemId signalId",
    "GSA": "opMode navMode svid PDOP HDOP VDOP systemId",
    "GST": "time rangeRms stdMajor stdMinor orient stdLat stdLong stdAlt",
    "GSV": "numMsg msgNum numSV svid,elv,az,cno signalID",
    "HDT": "headingT",
    "RMC": "time status lat lon spd cog date mv:mvEW posMode navStatus",
    "THS": "headt mi",
    "TXT": "numMsg msgNum msgType text",
    "VTG": "cogt cogm sogn sogk posMode",
    "ZDA": "time day month year ltzh ltzn",
}


def pairs(name, raw, value):
    if not isinstance(raw, list):
        return [(name, value if name in ("lat", "lon") else raw)]
    rows = [item.values() if isinstance(item, dict) else [item] for item in raw]
    return [
        (f"{part}_{at:02}", one)
        for at, row in enumerate(rows, 1)
        for part, one in zip(name.split(","), row, strict=True)
    ]


def test_typical_sentences(vectors):
    standard = [(message["type"], cases[0]) for message, cases in vectors if message["protocol"] == "nmea"]
    assert {name for name, _ in standard} == set(NAMES)
    for kind, case in standard:
        theirs = NMEAReader.parse(case["text"])
        assert (theirs.talker, theirs.msgID) == (case["talker"], kind)
        for names, raw, value in zip(NAMES[kind].split(), case["raw"].values(), case["fields"].values(), strict=True):
            name, _, letter = names.partition(":")
            for part, ours in pairs(name, raw, value):
                found = getattr(theirs, part)
                if isinstance(found, datetime.date | datetime.time):
                    assert found.isoformat() == ours
                elif isinstance(found, str) and isinstance(ours, str):
                    assert found == ours
                else:
                    sign = -1 if letter and getattr(theirs, letter) in "SW" else 1
                    assert sign * float(found) == pytest.approx(float(ours), abs=1e-9), (kind, part)
