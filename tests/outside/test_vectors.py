"""The vectors against their JSON Schema, a decoder built from the exported schema, and C."""

import math
import struct
import subprocess
from decimal import Decimal

import jsonschema
import pytest
import schema_codec
from conftest import ROOT, command, load


def agrees(ours, stated, spec):
    """Whether a value of the Python decoder is the one that JSON states."""
    if spec["kind"] == "group":
        specs = {field["name"]: field for field in spec["fields"]}
        return list(ours) == list(stated) and all(agrees(ours[name], stated[name], specs[name]) for name in ours)
    if isinstance(ours, list):
        item = spec.get("item", spec)
        return len(ours) == len(stated) and all(agrees(a, b, item) for a, b in zip(ours, stated, strict=True))
    if isinstance(ours, dict):
        return agrees(ours["raw"], stated["raw"], spec)
    if ours is None or stated is None or isinstance(ours, bool):
        return ours is stated
    if isinstance(ours, Decimal):
        return ours == Decimal(str(stated))
    if isinstance(ours, int):
        return ours == int(str(stated), 0)
    if spec["kind"] == "time":
        return ours[:6] == stated[:6] and Decimal(ours[6:]) == Decimal(stated[6:])
    if spec["kind"] == "float":
        form, stated = "f" if spec["bits"] == 32 else "d", float(str(stated).split(":")[0])
        return math.isnan(ours) == math.isnan(stated) and (
            ours != ours or struct.pack(form, ours) == struct.pack(form, stated)
        )
    return math.isclose(ours, stated, rel_tol=1e-15) if isinstance(ours, float) else ours == stated


def test_the_python_decoder_gives_the_stated_values(vectors, messages):
    for message, cases in vectors:
        valid = [case for case in cases if case["result"] == "valid"]
        assert valid[0]["id"] == "typical"
        for case in valid:
            found, raw, fields = schema_codec.decode(bytes.fromhex(case["hex"]), messages)
            spec = {"kind": "group", "fields": message["fields"]}
            assert found is message
            assert agrees(raw, case["raw"], spec), (message["type"], case, raw)
            assert agrees(fields, case["fields"], spec), (message["type"], case, fields)


def test_the_python_decoder_refuses_what_must_be_refused(vectors, messages):
    for message, cases in vectors:
        invalid = [case for case in cases if case["result"] == "invalid"]
        assert len(invalid) >= 2
        for case in invalid:
            with pytest.raises(schema_codec.RefusedError) as refusal:
                schema_codec.decode(bytes.fromhex(case["hex"]), messages)
            found = {"code": refusal.value.code, "field": refusal.value.field}
            assert found == {key: case["error"].get(key) for key in found}, (message["type"], case)


def test_checksums(folder):
    algorithms = {"xor": schema_codec.xor, "word-sum": schema_codec.word_sum, "crc-24q": schema_codec.crc24q}
    cases = load(folder / "checksums.json")["checksums"]
    assert {case["algorithm"] for case in cases} == set(algorithms)
    assert all(algorithms[case["algorithm"]](bytes.fromhex(case["hex"])) == case["value"] for case in cases)


def test_streams(folder, messages):
    for stream in load(folder / "streams.json")["streams"]:
        data, offset, found = bytes.fromhex(stream["hex"]), 0, []
        while offset < len(data):
            try:
                frame = schema_codec.frame_at(data[offset:])
            except schema_codec.RefusedError:
                offset += 1
                continue
            found.append((offset, frame.length, schema_codec.identify(frame, messages)["type"]))
            offset += frame.length
        stated = [(one["offset"], one["len"], one["type"]) for one in stream["records"] if one["kind"] == "message"]
        assert (len(found), found) == (6, stated), stream["id"]


def test_every_file_fits_the_closed_json_schema(folder):
    validator = jsonschema.Draft202012Validator(load(folder / "vectors.schema.json"))
    for path in folder.rglob("*.json"):
        assert path.name == "vectors.schema.json" or validator.is_valid(load(path)), path
    document = load(folder / "nmea/HDT.json")
    document["cases"][0]["other"] = 1
    assert not validator.is_valid(document)


def test_c_compiles_the_headers_and_checks_every_frame(tmp_path, vectors):
    command("vectors", "--format", "c", "--out", tmp_path)
    flags = ["-std=c99", "-Wall", "-Wextra", "-Werror", "-I", tmp_path, "-o", tmp_path / "check"]
    subprocess.run(["cc", *flags, ROOT / "examples/c/check_vectors.c"], check=True)
    frames = sum("hex" in case for _, cases in vectors for case in cases)
    report = subprocess.run([tmp_path / "check"], stdout=subprocess.PIPE, text=True, check=False).stdout
    assert report == f"C: {frames} frames of {len(vectors)} messages, 0 failures\n"
