"""`check` as the maintainer of a parser uses it: on pynmea2, on nmea-simple, and on a codec with a bug put in."""

import re
import shutil
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from conftest import COMMAND, ROOT, command

REAL = ["--level", "real", "--type", "GGA,RMC,GSA,GSV,VTG"]
PROGRAMS = {
    "pynmea2": [sys.executable, ROOT / "examples/python/check_pynmea2.py"],
    "nmea-simple": ["node", ROOT / "examples/node/check_nmea_simple.mjs"],
}
SIGNAL_AS_SATELLITE = "GSV: `satellites` has too many items [text.list]"
# Each was confirmed in the parser's source. The others are leap seconds, which a datetime and a Date cannot hold.
BUGS = {
    "pynmea2": [SIGNAL_AS_SATELLITE, "GGA, RMC: an empty field is given a value [text.absent]"],
    "nmea-simple": [SIGNAL_AS_SATELLITE, "RMC: `time` has a wrong fraction of a second [text.time]"],
}


def check(*words):
    return subprocess.run([COMMAND, "check", *words], capture_output=True, text=True, check=False)


@pytest.mark.parametrize("parser", PROGRAMS)
def test_the_real_level_shows_a_parsers_bugs_first(parser):
    run = check(*REAL, "--", *PROGRAMS[parser])
    passed, failed = map(int, re.search(r"(\d+) passed, (\d+) failed", run.stdout).groups())
    assert run.returncode == 1 and passed >= 100 and failed <= 40
    assert SIGNAL_AS_SATELLITE in "".join(run.stdout.splitlines()[:24])
    causes = re.findall(r"^ +\d+\. +\d+  (.*)", run.stdout, re.MULTILINE)
    assert set(BUGS[parser]) <= set(causes) and len(causes) <= 2 * len(BUGS[parser])


@pytest.mark.parametrize("parser", PROGRAMS)
def test_known_failures_pass_and_a_new_one_does_not(parser, tmp_path):
    known, junit = tmp_path / "known.txt", tmp_path / "junit.xml"

    def exit_code(*options):
        return check(*REAL, "--known", known, "--junit", junit, *options, "--", *PROGRAMS[parser]).returncode

    assert (exit_code("--update-known"), exit_code()) == (0, 0)
    *others, last = known.read_text().splitlines()
    known.write_text("\n".join(others))
    assert exit_code() == 1
    failed = [case.attrib for case in ElementTree.parse(junit).iter("testcase") if case.find("failure") is not None]
    assert [f"{case['classname']} {case['name']}" for case in failed] == [last]


CLAIMED = "6 + int.from_bytes(data[offset + 1 : offset + 3]) % 1024"


@pytest.mark.parametrize(
    ("file", "right", "wrong", "case"),
    [
        (
            "binary.py",
            'require(len(data) <= spec["capacity"], "too-long", name)\n'
            '    for key, count in (("characters_bits", len(text)), ("count_bits", len(data))):',
            'require(len(text.encode("utf-16-le")) // 2 <= spec["capacity"], "too-long", name)\n'
            '    for key, count in (("characters_bits", len(text)), ("count_bits", len(data) % 256)):',
            "rtcm 1029 rule:bits.text:text:too-long-in-bytes (encode)",
        ),
        (
            "binary.py",
            '    require(len(grid) <= MAX_CELLS, "too-many", cells["name"])\n    taken',
            "    taken",
            "rtcm 1074 rule:bits.msm:mask-of-65-cells (decode)",
        ),
        (
            "__init__.py",
            "except RefusedError:\n                offset += 1",
            "except RefusedError as error:\n"
            f'                offset += {CLAIMED} if error.code == "checksum" and data[offset] == 0xD3 else 1',
            "streams inside-broken:rtcm (stream)",
        ),
    ],
    ids=["utf-16", "cell-mask", "claimed-frame"],
)
def test_a_case_catches_each_of_three_subtle_bugs(tmp_path, file, right, wrong, case):
    shutil.copytree(ROOT / "examples/python", tmp_path, dirs_exist_ok=True)
    source = tmp_path / "schema_codec" / file
    assert source.read_text().count(right) == 1
    source.write_text(source.read_text().replace(right, wrong))
    program = [sys.executable, tmp_path / "check_schema_codec.py", ROOT / "schema.json"]
    assert f"FAILED {case}" in check("--all", "--type", "1029,1074", "--", *program).stdout


def test_a_corpus_has_sound_seeds_and_a_dictionary_that_libfuzzer_reads(tmp_path):
    command("vectors", "--format", "corpus", "--type", "GGA,1005", "--out", tmp_path)
    seeds = b"".join(path.read_bytes() for path in (tmp_path / "seeds").iterdir())
    assert command("decode", "--strict", "--allow-missing-checksum", stdin=seeds).count(b'"kind":"message"') > 20
    words = (tmp_path / "dictionary").read_text().splitlines()
    assert r'"\xD3"' in words and all(re.fullmatch(r'"(\w|\\x[0-9A-F]{2})+"', word) for word in words)
