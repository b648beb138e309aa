"""The vectors against their JSON Schema, a codec built from the exported schema, other decoders, and C."""

import json
import re
import subprocess
import sys

import jsonschema
import pytest
from conftest import COMMAND, ROOT, command, load

EXAMPLES = ROOT / "examples/python"
OWN = sorted((ROOT / "target/debug/own-vectors").iterdir())


def check(folder, *program, options=()):
    words = [COMMAND, "check", "--vectors", folder, *options, "--", sys.executable, *program]
    return subprocess.run(words, capture_output=True, text=True, check=False)


def test_the_python_codec_passes_every_case_in_both_directions(folder):
    run = check(folder, EXAMPLES / "check_schema_codec.py", ROOT / "schema.json")
    passed = re.search(r"(\d+) passed, 0 failed, 0 skipped\n$", run.stdout)
    assert run.returncode == 0 and int(passed[1]) > 50_000, run.stdout[:5000] + run.stderr


@pytest.mark.parametrize("own", OWN, ids=lambda path: path.name)
def test_it_knows_a_users_framings_from_their_schema(own):
    run = check(own, EXAMPLES / "check_schema_codec.py", own / "schema.json")
    assert run.returncode == 0, run.stdout[:5000] + run.stderr


def test_other_decoders_pass_the_typical_cases_and_fail_on_rules_that_they_lack(folder):
    run = check(folder, EXAMPLES / "check_peers.py", options=["--all", "--type", "GGA,GLL,HDT,1005,1006,MWV"])
    failed = re.findall(r"FAILED (\S+ \S+ \S+)", run.stdout)
    assert run.returncode == 1 and "nmea HDT rule:text.number:heading:exponent" in failed
    assert not [name for name in failed if "typical" in name]
    assert len(re.findall(r"^(?:nmea|rtcm) \w+ +[1-9]", run.stdout, re.MULTILINE)) == 5


def test_every_rule_of_the_manual_has_cases_on_both_sides(folder):
    stated = set(re.findall(r"^\| `([a-z]+\.[a-z-]+)` \|", (ROOT / "docs/wire.md").read_text(), re.MULTILINE))
    stated.remove("error.code")
    files = [load(path) for root in (folder, *OWN) for path in root.glob("*/*.json")]
    cases = [case for file in files for case in file["cases"]]
    taken, refused = (
        {rule for case in cases if (case["result"] == "valid") == side for rule in case["rules"]}
        for side in (True, False)
    )
    changed = {rule for case in cases if case["id"] != "typical" for rule in case["rules"]}
    assert changed == stated - {"frame.stream"}
    assert stated - taken == {"frame.stream", "error.field", "error.order"}
    # These say how to read or write something, and refuse nothing.
    lenient = "bits.sum-word bits.swap text.closing-comma text.empty-word text.form text.rest"
    lenient += " text.spaces value.flags value.names value.reserved value.scale value.selector frame.stream"
    assert stated - refused == set(lenient.split())


def test_each_message_has_cases_for_each_rule_that_it_uses(folder):
    # The other rules refuse nothing, or only with some attributes: a sentence whose fields are all optional lacks none.
    strict = """address.ids address.keywords address.name address.talker bits.count bits.invalid bits.mask bits.msm
        bits.range bits.short bits.sign-magnitude bits.size bits.text command.applied-by command.must-have
        command.required command.same-as command.unset frame.checksum frame.text frame.truncated text.coordinate
        text.date text.decimal text.hex text.integer text.list text.sign text.suffix text.tags text.text text.then
        text.time text.word"""
    lacking = []
    for file in map(load, folder.glob("*/*.json")):
        typical, *others = file["cases"]
        for rule in typical["rules"]:
            results = {case["result"] for case in others if rule in case["rules"]}
            if not (results - {"valid"} if rule in strict.split() else results):
                lacking.append((file["type"], rule))
    # No length in INSPVASB's header can be too long, and the aiding messages may have no words.
    assert sorted(lacking) == [
        ("AID-ALM", "bits.read-back"),
        ("AID-EPH", "bits.read-back"),
        ("INSPVASB", "frame.binary"),
    ]


def values_of(name, tree):
    """Each value of a field of this name, at any depth."""
    children = tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else []
    return [found for key, child in children for found in ([child] if key == name else values_of(name, child))]


def test_no_message_falls_back_from_the_scene_to_a_sample(vectors):
    typical = {(message["protocol"], message["type"]): cases[0]["fields"] for message, cases in vectors}
    times = {time[:8] for fields in typical.values() for time in values_of("time", fields) if isinstance(time, str)}
    assert len(times) == 1
    usual = load(ROOT / "gnss-codec/src/vectors/scene/usual.json")
    assert [name for name in usual if not values_of(name, list(typical.values()))] == []
    files = [load(path) for path in ROOT.glob("gnss-codec-spec/src/*/scene.json")]
    assert len(files) >= 7
    for notes in files:
        protocol = notes["protocol"]
        listed = " ".join(notes.get("roles", {}).values()).replace("..", " ").split()
        assert [name for name in listed if (protocol, name) not in typical] == []
        for names, values in notes["values"].items():
            fields = [field for field in values if not field.startswith("+")]
            for field in fields:
                # A note for several types may name a field that only some of them have.
                types = names.replace("..", " ").split()
                found = [held for name in types if (held := values_of(field, typical[protocol, name]))]
                assert found and all(values[field] in held for held in found), (names, field)


def test_each_stream_decodes_to_its_records(folder):
    for stream in load(folder / "streams.json")["streams"]:
        found = map(json.loads, command("decode", stdin=bytes.fromhex(stream["hex"])).splitlines())
        assert [(one["offset"], one["kind"]) for one in found] == [
            (one["offset"], one["kind"]) for one in stream["records"]
        ], stream["id"]


def test_every_file_fits_the_closed_json_schema(folder):
    validator = jsonschema.Draft202012Validator(load(folder / "vectors.schema.json"))
    seen = set()
    for path in [*folder.glob("*/*.json"), folder / "index.json", folder / "checksums.json", folder / "streams.json"]:
        # The validator is slow, so it gets one case of each shape.
        document, shapes = load(path), {}
        for case in document.get("cases", []):
            shapes.setdefault(json.dumps([list(case), case["flags"], case["rules"], case.get("error")]), case)
        if shapes:
            document["cases"] = [document["cases"][0], *(shapes[shape] for shape in shapes.keys() - seen)]
        seen |= shapes.keys()
        assert validator.is_valid(document), path
    document = load(folder / "nmea/HDT.json")
    document["cases"][0]["other"] = 1
    assert not validator.is_valid(document)


def test_released_vectors_still_validate_and_keep_their_ids(folder):
    validator = jsonschema.Draft202012Validator(load(folder / "vectors.schema.json"))
    stored = ROOT / "tests/data/vectors-v1"
    for path in (path for path in stored.rglob("*.json") if path.name != "vectors.schema.json"):
        released = load(path)
        validator.validate(released)
        today = {case["id"]: case["result"] for case in load(folder / path.relative_to(stored)).get("cases", [])}
        assert {case["id"]: case["result"] for case in released.get("cases", [])}.items() <= today.items(), path
    assert check(stored, EXAMPLES / "check_schema_codec.py", ROOT / "schema.json").returncode == 0


def test_c_compiles_the_headers_and_checks_every_frame(tmp_path, folder):
    command("vectors", "--format", "c", "--out", tmp_path)
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-I", tmp_path, "-o", tmp_path / "check"]
    subprocess.run(["cc", *flags, ROOT / "examples/c/check_vectors.c"], check=True)
    files = [load(path)["cases"] for path in folder.glob("*/*.json")]
    cases = [case for cases in files for case in cases if "hex" in case]
    spelt = sum("spelling" in case for case in cases)
    report = subprocess.run([tmp_path / "check"], stdout=subprocess.PIPE, text=True, check=False).stdout
    assert report == f"C: {len(cases)} frames of {len(files)} messages, {spelt} only to decode, 0 failures\n"
