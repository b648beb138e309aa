"""Quectel's, Trimble's, Ashtech's and Garmin's sentences against pynmeagps: the vectors, and the captures."""

import datetime
import json

import pytest
from conftest import ROOT, command, load
from pynmeagps import GET, POLL, SET, VALCKSUM, VALMSGID, NMEAParseError, NMEAReader

SYSTEMS = "gps glonass galileo beidou qzss navic"
PAIR_SYSTEMS = "gpsEnabled glonassEnabled galileoEnabled bdsEnabled qzssEnabled navicEnabled"
UART = "baudrate databit parity stopbit flowctrl"
SURVEY = "svinmode cfgcnt acclimit ecefx ecefy ecefz"

# Its name for each of our fields, in our order.
NAMES = {
    "PQTMPVT": "tow date time fixtype numsv leaps lat lon alt sep veln vele veld spd hdg hdop pdop",
    "PQTMEPE": "epenorth epeeast epedown epe2d epe3d",
    "PQTMDOP": "tow gdop pdop tdop vdop hdop ndop edop",
    "PQTMEOE": "utc Date WN TOW",
    "PQTMCFGFIXRATE": "fixinterval",
    "PQTMCFGFIXRATE-OK": "fixinterval",
    "PQTMCFGUART": UART,
    "PQTMCFGUART-PORT": f"portid {UART}",
    "PQTMCFGUART-QUERY": "portid",
    "PQTMCFGUART-OK": f"portid {UART}",
    "PQTMCFGMSGRATE": "msgname rate msgver",
    "PQTMCFGMSGRATE-QUERY": "msgname msgver",
    "PQTMCFGMSGRATE-OK": "msgname rate msgver",
    "PQTMCFGMSGRATE-PORT": "portid msgname rate msgver",
    "PQTMCFGMSGRATE-PORT-QUERY": "portid msgname msgver",
    "PQTMCFGMSGRATE-PORT-OK": "portid msgname rate msgver",
    "PQTMCFGCNST": SYSTEMS,
    "PQTMCFGCNST-OK": SYSTEMS,
    "PQTMCFGRCVRMODE": "rcvrmode",
    "PQTMCFGRCVRMODE-OK": "rcvrmode",
    "PQTMCFGSVIN": SURVEY,
    "PQTMCFGSVIN-OK": SURVEY,
    "PQTMVERNO": "verstr builddate buildtime",
    # It reads these two refusals as reports, so their code lands in the report's first field.
    "PQTMCFGMSGRATE-ERROR": "msgname",
    "PQTMCFGUART-ERROR": "portid",
    "PAIR001": "commandid result",
    "PAIR050": "time",
    "PAIR051": "time",
    "PAIR062": "type rate",
    "PAIR063-QUERY": "type",
    "PAIR063": "type rate",
    "PAIR066": PAIR_SYSTEMS,
    "PAIR067": PAIR_SYSTEMS,
    "PAIR432": "mode",
    "PAIR433": "mode",
    "PAIR434": "enabled",
    "PAIR435": "enabled",
    "PAIR864": "portType portIndex baudrate",
    "PAIR865-QUERY": "portType portIndex",
    "PAIR865": "baudrate",
    "PTNL-GGK": "utctime utcdate lat lon gpsQual sip DOP height",
    "PASHR": "utctime trueHdg roll pitch reserved rollAcc pitchAcc hdgAcc gnssQual imuAlign",
    "PGRMV": "velE velN velZ",
    "PGRMF": "week secs date time leapsec lat lon mode fix spd course PDOP TDOP",
}
VENDORS = {"PTNL-GGK", "PASHR", "PSTI-030", "PGRMV", "PGRMF"}


def is_ours(message):
    return message["protocol"] == "quectel" or message["type"] in VENDORS


def is_unknown_to_it(kind):
    return kind.startswith(("PMTK", "PSTI"))


@pytest.fixture(scope="module")
def declared():
    return {message["type"]: message for message in json.loads(command("schema"))["messages"] if is_ours(message)}


def parse(message, text):
    """It needs to be told which way a sentence goes."""
    mode = {"output": GET, "input": POLL if message["type"].endswith("-QUERY") else SET}[message["direction"]]
    return NMEAReader.parse(text, msgmode=mode, validate=VALCKSUM | VALMSGID)


def without_names(field, value):
    """The word or the number that a name stands for."""
    named = {entry["name"]: entry.get("word", entry.get("value")) for entry in field.get("names", [])}
    return named.get(value, value)


def read_day_first(digits):
    """What it makes of the date of PTNL-GGK. That is `mmddyy`, as the RMCs beside it in a capture show."""
    try:
        return datetime.datetime.strptime(f"{digits:06}", "%d%m%y").date()
    except ValueError:
        return ""


def agrees(field, ours, found):
    if field["name"] == "month_day_year" and ours is not None:
        return found == read_day_first(ours)
    if field["kind"] == "time" and found == "" and ours is not None:
        # It gives up on a time that is finer than a microsecond.
        return len(ours.partition(".")[2]) > 6
    if ours is None or found == "":
        return ours is None and found == ""
    if field["kind"] == "time" and isinstance(found, float):
        # It reads the time of PQTMEOE as a number.
        return found == pytest.approx(float(ours.replace(":", "")), abs=1e-9)
    if isinstance(found, datetime.date | datetime.time):
        return found == type(found).fromisoformat(ours)
    if field["kind"] in ("text", "word"):
        return str(found) == ours
    return float(found) == pytest.approx(float(ours), rel=1e-15, abs=1e-9)


def compare(message, text, values):
    kind, theirs = message["type"], parse(message, text)
    fields = {field["name"]: field for field in message["fields"]}
    names = NAMES.get(kind, "errcode" if kind.endswith("-ERROR") else "").split()
    for name, (key, value) in zip(names, values.items(), strict=True):
        # It has no attribute for a field that was left off.
        found = getattr(theirs, name, "")
        assert agrees(fields[key], without_names(fields[key], value), found), (text, key, value, found)


def test_vectors(declared, folder):
    compared = set()
    for entry in filter(is_ours, load(folder / "index.json")["messages"]):
        message = declared[entry["type"]]
        cases = [case for case in load(folder / entry["file"])["cases"] if {"typical", "random"} & set(case["flags"])]
        for case in cases:
            if is_unknown_to_it(entry["type"]):
                with pytest.raises(NMEAParseError, match="Unknown msgID"):
                    parse(message, case["text"])
            else:
                compare(message, case["text"], case["fields"])
                compared.add(entry["type"])
    assert compared == {kind for kind in declared if not is_unknown_to_it(kind)}


def test_captures(declared):
    captures = ROOT / "../shared/captures"
    paths = [
        *captures.glob("quectel/*"),
        *captures.glob("vendor-nmea/*"),
        captures / "marine/nmeaparser-trimble-r2.txt",
    ]
    compared = []
    for data in (path.read_bytes() for path in paths):
        for record in map(json.loads, command("decode", stdin=data).splitlines()):
            text = data[record["offset"] :][: record["len"]].decode("latin-1")
            if text.startswith(("$PQTM", "$PAIR", "$PMTK", "$PTNL", "$PASHR", "$PSTI", "$PGRM")):
                assert record["kind"] != "invalid", text
            if record["kind"] == "message" and record["type"] in declared and not is_unknown_to_it(record["type"]):
                compare(declared[record["type"]], text, record["fields"])
                compared.append(record["type"])
    assert len(set(compared)) >= 17 and len(compared) > 200
