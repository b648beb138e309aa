"""Other implementations against the command's output. GNSS_CODEC names the command."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "examples/python"))


COMMAND = os.environ.get("GNSS_CODEC", ROOT / "target/debug/command")


def command(*args, stdin=b""):
    return subprocess.run([COMMAND, *args], input=stdin, stdout=subprocess.PIPE, check=True).stdout


def load(path):
    def exact(text):
        assert abs(int(text)) < 2**53, f"{path}: a double would corrupt {text}"
        return int(text)

    return json.loads(path.read_bytes(), parse_int=exact)


@pytest.fixture(scope="session")
def messages():
    return load(ROOT / "schema.json")["messages"]


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    path = tmp_path_factory.mktemp("vectors")
    command("vectors", "--out", path)
    return path


@pytest.fixture(scope="session")
def vectors(folder, messages):
    """Each message of the schema with its cases, less those for single rules, where other decoders are more lenient."""
    index = load(folder / "index.json")["messages"]
    assert [(entry["protocol"], entry["type"]) for entry in index] == [(m["protocol"], m["type"]) for m in messages]
    cases = ([case for case in load(folder / entry["file"])["cases"] if "rule" not in case["flags"]] for entry in index)
    return list(zip(messages, cases, strict=True))
