"""Scores the vectors: puts each of mutmut's mutants into the Python codec, and sees whether some case notices.

    [EVERY=N] mutate.py VECTORS...

Each folder also holds its schema.json. With EVERY, one mutant in N is tried.

`check` must pass the codec, so a mutant is killed when its reply to a case is another. To save time it gets a sample of
the cases that reach its function, the earlier killers first, so the score is a lower bound.
"""

import collections
import contextlib
import importlib
import json
import os
import resource
import signal
import sys
import tempfile
from pathlib import Path

from mutmut.mutation.file_mutation import create_mutations

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "examples/python"))
adapter = importlib.import_module("check_schema_codec")
# Cases with the same change and the same outcome are tried on this many messages that use different rules.
ALIKE = 4
# A folder with fewer messages is tried whole.
FEW = 50
EVERY = int(os.environ.get("EVERY", "1"))


def requests(file, case):
    named = {"protocol": file["protocol"], "type": file["type"]}
    if "hex" in case:
        yield {"op": "decode", "hex": case["hex"]} | named
    if case["result"] != "invalid" and "spelling" not in case:
        fields, unchecked = case.get("given", case["fields"]), "unchecked" in case["flags"]
        yield {"op": "encode", "fields": fields, "talker": case.get("talker"), "unchecked": unchecked} | named


def sample(folder):
    files = [json.loads(path.read_bytes()) for path in sorted(folder.glob("*/*.json"))]
    users = collections.Counter(rule for file in files for rule in file["cases"][0]["rules"])
    taken, rare = collections.defaultdict(set), collections.Counter()
    for file in files:
        used = tuple(file["cases"][0]["rules"])
        rarest = min(used, key=users.get)
        rare[rarest] += 1
        for case in file["cases"]:
            parts = case["id"].split(":")
            change = (parts[1], parts[-1]) if parts[0] == "rule" else parts[0]
            seen = taken[change, case["result"], case.get("error", {}).get("code")]
            if (
                len(files) < FEW
                or rare[rarest] <= 2
                or users[rarest] < 6
                or (used not in seen and len(seen) < ALIKE)
                or change == "typical"
            ):
                seen.add(used)
                yield from requests(file, case)
    for case in json.loads((folder / "checksums.json").read_bytes())["checksums"]:
        yield {"op": "checksum"} | case
    for case in json.loads((folder / "streams.json").read_bytes())["streams"]:
        yield {"op": "stream"} | case


def traced(work, *arguments):
    """The result, and the code of each function that ran."""
    called = set()
    sys.modules["schema_codec.frames"].remainder.cache_clear()
    sys.settrace(lambda frame, *_: called.add(frame.f_code))
    result = work(*arguments)
    sys.settrace(None)
    return result, called


def functions(module):
    owners = [module, *(value for value in vars(module).values() if isinstance(value, type))]
    found = (getattr(value, "__wrapped__", value) for owner in owners for value in vars(owner).values())
    return [value for value in found if hasattr(value, "__code__") and value.__module__ == module.__name__]


def mutants():
    """Each mutant's function, its new code and its description."""
    for name, module in sorted(sys.modules.items()):
        if name.startswith("schema_codec"):
            source = Path(module.__file__).read_text()
            tree, mutations, *_ = create_mutations(name, source)
            for mutation in (one for one in mutations[::EVERY] if hasattr(one.contained_by_top_level_function, "name")):
                original = mutation.contained_by_top_level_function
                before = tree.code_for_node(original)
                after = tree.code_for_node(original.deep_replace(mutation.original_node, mutation.mutated_node))
                line = next((b for a, b in zip(before.splitlines(), after.splitlines()) if a != b), "")
                function = next(one for one in functions(module) if one.__name__ == original.name.value)
                yield function, after, f"{name}.{function.__name__}: {line.strip()}"


def first_to_notice(function, source, trials, rebuild):
    """The position of the first trial that a mutant fails, by another reply, an exception or a hang."""
    reader, writer = os.pipe()
    if not (child := os.fork()):
        position = 0
        try:
            resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))
            scope = dict(function.__globals__)
            exec(source, scope)
            mutant = getattr(scope[function.__name__], "__wrapped__", scope[function.__name__])
            function.__code__, function.__defaults__ = mutant.__code__, mutant.__defaults__
            sys.modules["schema_codec.frames"].remainder.cache_clear()
            rebuilt = {folder: codec_of(folder) for folder in rebuild}
            for folder, codec, request, reply in trials:
                signal.setitimer(signal.ITIMER_VIRTUAL, 1)
                if repr(adapter.answer(rebuilt.get(folder, codec), request)) != reply:
                    break
                position += 1
        finally:
            os.write(writer, str(position).encode())
            os._exit(0)
    os.close(writer)
    with os.fdopen(reader) as pipe:
        position = int(pipe.read() or 0)
    os.waitpid(child, 0)
    return position


def codec_of(folder):
    return adapter.Codec(json.loads((folder / "schema.json").read_bytes()))


def main(folders):
    reaching, setup, total, killed = collections.defaultdict(list), set(), 0, 0
    for folder in folders:
        codec, called = traced(codec_of, folder)
        setup |= called
        for request in sample(folder):
            reply, also = traced(adapter.answer, codec, request)
            for code in called | also:
                reaching[code].append((folder, codec, request, repr(reply)))
    for function, source, description in mutants():
        trials = reaching[function.__code__]
        position = first_to_notice(function, source, trials, folders if function.__code__ in setup else [])
        total += 1
        if position < len(trials):
            trials.insert(0, trials.pop(position))
            killed += 1
        else:
            print(description, flush=True)
    print(f"{killed} of {total} mutants killed")


if __name__ == "__main__":
    given = [Path(folder).resolve() for folder in sys.argv[1:]]
    # mutmut wants to start in a project with a folder of source.
    with tempfile.TemporaryDirectory() as project, contextlib.chdir(project):
        Path("src").mkdir()
        main(given)
