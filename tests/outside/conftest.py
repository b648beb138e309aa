"""Other implementations against the command's output. GNSS_CODEC names the command."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "examples/python"))


def command(*args, stdin=b""):
    program = os.environ.get("GNSS_CODEC", ROOT / "target/debug/command")
    return subprocess.run([program, *args], input=stdin, stdout=subprocess.PIPE, check=True).stdout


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
    """Each message of the schema with its cases."""
    index = load(folder / "index.json")["messages"]
    assert [(entry["protocol"], entry["type"]) for entry in index] == [(m["protocol"], m["type"]) for m in messages]
    return [(message, load(folder / entry["file"])["cases"]) for message, entry in zip(messages, index, strict=True)]
