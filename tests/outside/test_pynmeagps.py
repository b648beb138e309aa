"""The standard, marine, Garmin and PUBX sentences against pynmeagps: the typical vectors, and captures from boats."""

import collections
import datetime
import itertools
import json

import pytest
from conftest import ROOT, command
from pynmeagps import GET, POLL, SET, VALCKSUM, VALMSGID, NMEAParseError, NMEAReader

# Its name for each of our fields, in our order. A sign letter follows a `:`, and `-` is a field that it lacks.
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
    "AAM": "arrce perp crad cUnit wpt",
    "APA": "LCgwarn LCcwarn ctrkerr dirs ctrkUnit aalmcirc aalmperp bearP2D bearP2Du wpt",
    "APB": "LCgwarn LCcwarn ctrkerr dirs ctrkUnit aalmcirc aalmperp bearO2D bearO2Du wpt "
    "bearD bearDu bearS bearSu mode",
    "BOD": "bearT bearM wptD wptO",
    "BWC": "fixutc lat lon bearT bearM dist wpt mode",
    "BWR": "fixutc lat lon bearT bearM dist wpt mode",
    "BWW": "bearT bearM wptto wptfrom",
    "DBT": "depthf depthm depthfath",
    "DPT": "depth offset rangescale",
    "HDG": "headingM deviation:deviationEW variation:variationEW",
    "HDM": "headingM",
    "HSC": "cmdheadingT cmdheadingM status",
    "MSK": "freq fmode beacbps bpsmode MMSfreq channel status",
    "MSS": "strength snr freq beacbps channel",
    "MTW": "temp",
    "MWD": "dirT dirM speedN speedM",
    "MWV": "angle reference speed speedu status",
    "OSD": "hdg hdgstate course courseref speed speedref set drift speedu",
    "RLM": "beacon time code body",
    "RMA": "status lat lon reserved1 reserved2 sog cog var:dirvar -",
    "RMB": "status ctrkerr dirs wptO wptD lat lon range bearing velclos arrstatus valstatus",
    "ROT": "rot valid",
    "RPM": "source engineshaftnum rpm pitch status",
    "RSA": "stbdangle stbdstatus portangle portstatus",
    "RTE": "numMsg msgNum status routeid wpt",
    "SSD": "callsign name posAref posBref posCref posDref DTEind sourceid",
    "STN": "talkerId",
    "TLL": "targetnum targetlat:targetlatNS targetlon:targetlonEW targetname time status reftarget",
    "TTM": "targetnum targetdist targetbearing targetbearingu targetspeed targetcourse targetcourseu "
    "closestapproach timetoCPA speedu targetname targetstatus reftarget time acquisitiontype",
    "VBW": "longwaterspd transwaterspd waterspdstatus longgroundspd transgroundspd groundspdstatus "
    "sterntranswaterspd sternwaterspdstatus sterntransgroundspd sterngroundspdstatus",
    "VDM": "numSen senNum seqid aischan itumsg fillbits",
    "VDO": "numSen senNum seqid aischan itumsg fillbits",
    "VDR": "dirT dirM spd",
    "VHW": "hdgT hdgM spdN spdK",
    "VLW": "twd wd tgd gd",
    "VPW": "spdN spdK",
    "VSD": "type draught pob destination etatime etaday etamonth regappflags1 regappflags2",
    "WCV": "vel wpt mode",
    "WNC": "distN distK wptto wptfrom",
    "WPL": "lat lon wpt",
    "XDR": "tdrtype,data,dataunit,tdrid",
    "XTE": "gwarn LCcwarn ctrkerr dirs disUnit mode",
    "ZFO": "observationtime elapsedtime originwpt",
    "ZTG": "observationtime timetogo destwpt",
    "PGRME": "HPE VPE EPE",
    "PGRMM": "dtm",
    "PGRMZ": "alt fix",
    "PUBX-00": "time lat lon altRef navStat hAcc vAcc SOG COG vVel diffAge HDOP VDOP TDOP numSVs reserved DR",
    "PUBX-03": "numSv svid,status,azi,ele,cno,lck",
    "PUBX-04": "time date utcTow utcWk leapSec clkBias clkDrift tpGran",
    "PUBX-40": "id rddc rus1 rus2 rusb rspi",
    "PUBX-41": "portId inProto outProto baudRate autobauding",
}
UNKNOWN = {"ALM", "DBK", "DBS", "GLC", "MDA", "MMB", "MTA", "TAG", "VWR", "VWT"}
UNKNOWN |= {"PUBX-00-QUERY", "PUBX-03-QUERY", "PUBX-04-QUERY"}


# test_pynmeagps_vendors.py has these.
OF_VENDORS = {"PTNL-GGK", "PASHR", "PSTI-030", "PGRMV", "PGRMF"}


def is_sentence(message):
    if message["type"] in OF_VENDORS:
        return False
    return message["protocol"] == "nmea" or message["type"].startswith("PUBX")


def parse(message, text, validate=VALCKSUM):
    """It reads an AIS sentence only after `$`, and needs to be told which way a sentence goes."""
    mode = {"output": GET, "input": POLL if message["type"].endswith("-QUERY") else SET}[message["direction"]]
    return NMEAReader.parse("$" + text[1:], msgmode=mode, validate=validate)


def leaves(field, name, value, gaps):
    """Each single value with its declaration, under the name that pynmeagps gives it. It numbers empty places too."""
    if "item" not in field:
        return [(field, name, value)]
    parts = field["item"].get("fields", [field["item"]])
    rows = [item.values() if isinstance(item, dict) else [item] for item in value]
    places = (at for at in itertools.count() if at not in gaps)
    return [
        (part, f"{stem}_{at + 1:02}", one)
        for at, row in zip(places, rows, strict=False)
        for part, stem, one in zip(parts, name.split(","), row, strict=True)
    ]


def without_names(field, value):
    """The word or the number that a name stands for."""
    named = {entry["name"]: entry.get("word", entry.get("value")) for entry in field.get("names", [])}
    return sum(named.get(flag, flag) for flag in value) if isinstance(value, list) else named.get(value, value)


def agrees(field, ours, found, sign):
    if ours is None or found == "":
        return ours is None and found == ""
    if isinstance(found, datetime.date | datetime.time):
        if field["kind"] == "decimal":
            return float(found.strftime("%H%M%S.%f")) == pytest.approx(ours, abs=1e-9)
        return found == type(found).fromisoformat(ours)
    if field["kind"] in ("text", "word"):
        return found == ours
    if isinstance(found, str) and "X" in field.get("form", ""):
        found = int(found, 16)
    return sign * float(found) == pytest.approx(float(ours), abs=1e-9)


def compare(message, text, record):
    kind, theirs = message["type"], parse(message, text)
    assert theirs.identity == record.get("talker", "") + kind.replace("-", "")
    fields = {field["name"]: field for field in message["fields"]}
    for names, (key, value) in zip(NAMES[kind].split(), record["fields"].items(), strict=True):
        name, _, letter = names.partition(":")
        if name == "-":
            continue
        sign = -1 if letter and getattr(theirs, letter, "") in ("S", "W") else 1
        for field, part, ours in leaves(fields[key], name, value, record.get("spelling", {}).get("gaps", [])):
            # It has no attribute for a field that was left off.
            assert agrees(field, without_names(field, ours), getattr(theirs, part, ""), sign), (text, part, ours)


def test_typical_sentences(vectors):
    typical = [(message, cases[0]) for message, cases in vectors if is_sentence(message)]
    assert {message["type"] for message, _ in typical} == set(NAMES) | UNKNOWN
    for message, case in typical:
        if message["type"] in UNKNOWN:
            with pytest.raises(NMEAParseError, match=r"Unknown (msgID|talker)"):
                parse(message, case["text"], VALMSGID)
        else:
            compare(message, case["text"], case)


def test_marine_captures(messages):
    known = {message["type"]: message for message in messages if is_sentence(message) and message["type"] in NAMES}
    compared = collections.Counter()
    for path in sorted((ROOT / "../shared/captures/marine").iterdir()):
        data, by_type = path.read_bytes(), collections.defaultdict(list)
        for record in map(json.loads, command("decode", stdin=data).splitlines()):
            if record["kind"] == "message" and record["type"] in known:
                by_type[record["type"]].append(record)
        for kind, records in by_type.items():
            for record in records[:: len(records) // 200 + 1]:
                compare(known[kind], data[record["offset"] :][: record["len"]].decode(), record)
                compared[kind] += 1
    assert len(compared) >= 42 and compared.total() > 10_000
