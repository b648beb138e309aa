"""A sentence: its address, and which of its fields hold which value."""

import contextlib
import re
from decimal import Decimal
from typing import Any

from . import tokens
from .frames import Frame, sentence, sentence_at
from .refusal import Json, RefusedError, require

# Each field keeps the separator before it, which `rest` text needs.
FIELD = re.compile(",[^,]*")
QUOTED_FIELD = re.compile(',(?:"[^"]*"?)?[^,]*')
SPACED_FIELD = re.compile(" *, *[^, ]*| +[^, ]+")
SEPARATOR = re.compile("^ *,? *")
TALKER = re.compile("(PQ|[^P].)(.*)")
FRACTION = re.compile(r"[+-]?(\d+\.\d*|\.\d+)")
NO_WORD = re.compile(r"[ ,+\-.\d]*")


def width(spec: Json) -> int:
    """The fields that a value takes, which is no list."""
    if "fields" in spec:
        return sum(map(width, spec["fields"])) + ("then" in spec)
    own = spec["length"] * width(spec["item"]) if "item" in spec else 1 + ("sign_letters" in spec)
    return int(own) + ("then" in spec)


def bare(field: str) -> str:
    return SEPARATOR.sub("", field).rstrip()


def take(fields: list[str]) -> str:
    return fields.pop(0) if fields else ""


def peek(fields: list[str]) -> str:
    return take(fields.copy())


def split(text: str, layout: Json) -> list[str]:
    if "quotes" in layout:
        return QUOTED_FIELD.findall(text)
    return (SPACED_FIELD if layout["spaces_separate"] else FIELD).findall(text)


def is_addressed(frame: Frame, layout: Json) -> bool:
    address, text = frame.head.decode().removeprefix(layout["start"]), frame.payload.decode()
    match = TALKER.fullmatch(address)
    if ((match and match[2]) if layout["talker"] else address) not in layout["addresses"]:
        return False
    fields, keywords = split(text.removesuffix(",") if layout["spare_comma"] else text, layout), layout["keywords"]
    if len(fields) < max(layout["min_fields"], len(keywords)) or layout["max_fields"] in range(len(fields)):
        return False
    return all(bare(field) in words for field, words in zip(fields, keywords))


def has_trailing_integer(fields: list[str], spec: Json, decimals: int) -> bool:
    """Whether a list with `slots` and the decimals after it are followed by their trailing integer, as in GSA."""
    first, *between, last = map(bare, fields[-decimals - 1 :])
    spare, has_points = len(fields) - decimals - spec["slots"], any(map(FRACTION.fullmatch, between))
    is_item = first.isdigit() and len(first) >= len(spec["item"]["form"])
    if FRACTION.fullmatch(last):
        return False
    if not tokens.HEX.fullmatch(last):
        is_shifted = not last and between[-1] and not between[0]
        return spare == 1 and not is_item and not is_shifted
    if not between[-1]:
        return True
    if spare == 1:
        return has_points or len(last) == 1
    return spare != 0 and has_points and not is_item and bool(first)


def count_places(fields: list[str], spec: Json, later: list[Json]) -> int:
    size, slots = width(spec["item"]), spec.get("slots")
    after, trailing = (sum(width(one) for one in later if ("trailing" in one) == wanted) for wanted in (False, True))
    free, points = len(fields) - after, [one["kind"] == "decimal" and "." in one["form"] for one in later]
    if slots and free > 0 and after > 1 and points == [True] * after + [False]:
        return free - has_trailing_integer(fields, spec, after)
    if slots and free - slots * size in range(trailing + 1):
        return int(slots)
    return (free + (size > 2 and not after and trailing < size - 1)) // size


def read_list(fields: list[str], spec: Json, later: list[Json], layout: Json) -> list[Any]:
    if fields and bare(fields[0]) == spec.get("empty_word"):
        take(fields)
        return []
    items: list[Any] = []
    for _ in range(count_places(fields, spec, later)):
        if "slots" in spec and "range" in spec["item"] and FRACTION.fullmatch(bare(fields[0])):
            break
        place = [take(fields) for _ in range(width(spec["item"]))]
        if any(field not in ("", ",") for field in place):
            require(len(items) < spec["capacity"], "too-many", spec["name"])
            items.append(read_value(place, spec["item"], spec["name"], layout))
    return items


def read_value(fields: list[str], spec: Json, name: str, layout: Json) -> Any:
    if "fields" in spec:
        return read_group(fields, spec["fields"], layout)
    if "item" in spec:
        return [read_value(fields, spec["item"], name, layout) for _ in range(spec["length"])]
    own = [take(fields) for _ in range(1 + ("sign_letters" in spec))]
    keeps_spaces = spec["kind"] == "text" and "form" not in spec and not layout["spaces_separate"]
    value = tokens.read(own[0][1:] if keeps_spaces else bare(own[0]), bare(own[-1]), spec, layout, name)
    require(value is not None or "optional" in spec, "missing", name)
    return value


def read_group(fields: list[str], specs: list[Json], layout: Json) -> Json:
    values: Json = {}
    for index, spec in enumerate(specs):
        name, later = spec["name"], specs[index + 1 :]
        if "rest" in spec:
            has_spare_comma = layout["spaces_separate"] and later and fields[-1:] == [","]
            end = max(len(fields) - len(later) - bool(has_spare_comma), 1)
            fields[:end] = ["".join(fields[:end])]
        if "trailing" in spec and "range" in spec and "." in peek(fields):
            fields.clear()
        first = bare(peek(fields))
        if "swap_over" in spec and tokens.NUMBER.fullmatch(first) and spec["swap_over"] < abs(Decimal(first)) < 10**17:
            fields[:0] = reversed([take(fields), take(fields)])
        is_list = spec["kind"] == "list"
        values[name] = read_list(fields, spec, later, layout) if is_list else read_value(fields, spec, name, layout)
        if "then" in spec:
            require(bare(take(fields)).upper() in ("", spec["then"].upper()), "syntax", name)
    return values


def untagged(text: str, specs: list[Json]) -> str:
    """Tagged fields in their declared order, and then the others."""
    pending, ordered = text.split(",") if text else [], []
    require(all(pending), "syntax", "separators")
    for spec in specs[:-1]:
        value = r".+" if width(spec) == 1 else r"(?=.*[^-])" + "-".join(["[^-]*"] * width(spec))
        found = next((field for field in pending if re.fullmatch(f"{spec['tag']}:{value}", field)), None)
        if found:
            pending.remove(found)
            ordered += [found[2:]] if width(spec) == 1 else found[2:].split("-")
        else:
            ordered += [""] * width(spec)
    return "," + ",".join([*ordered, ",".join(pending)])


def is_tagged(specs: list[Json]) -> bool:
    return any("tag" in spec for spec in specs)


def read(frame: Frame, message: Json) -> Json:
    layout, specs, text = message["frame"], message["fields"], frame.payload.decode()
    require(frame.has_checksum or layout["checksum"] != "required", "missing-checksum")
    text = text if frame.framing["address"] else "," + text
    if is_tagged(specs):
        text = untagged(text[1:], specs)
    if "semicolon_after" in layout:
        before, semicolon, after = text.partition(";")
        count = before.count(",") - layout["semicolon_after"]
        require(count == 0 if semicolon else count <= 0, "syntax", "separators")
        text = before + semicolon.replace(";", ",") + after
    fields = split(text.removesuffix(",") if layout["closing_comma"] else text, layout)
    chosen = [field for field, words in zip(fields, layout["keywords"]) if len(words) > 1]
    fields = fields[len(layout["keywords"]) :]
    if specs and "alone" in specs[-1] and len(fields) == 1 and not NO_WORD.fullmatch(fields[0]):
        fields[:0] = [""] * sum(map(width, specs[len(chosen) : -1]))
    is_closed = layout["closing_comma"] and text.endswith(",")
    if is_closed and specs and "item" in specs[-1]:
        fields.append(",")
    return read_group(chosen + fields, specs, layout)


def write_list(items: list[Any], spec: Json, name: str, layout: Json) -> list[str]:
    require(len(items) <= spec["capacity" if "capacity" in spec else "length"], "too-many", name)
    fields = []
    for item in items:
        place = write_value(item, spec["item"], name, layout)
        require(any(place) or spec["kind"] == "array", "missing", name)
        fields += place
    fields += [""] * ((spec.get("slots", 0) - len(items)) * width(spec["item"]))
    return fields or ([spec["empty_word"]] if "empty_word" in spec else [])


def write_value(raw: Any, spec: Json, name: str, layout: Json) -> list[str]:
    if "fields" in spec:
        fields = [field for one in spec["fields"] for field in write_value(raw[one["name"]], one, one["name"], layout)]
    elif "item" in spec:
        fields = write_list(raw, spec, name, layout)
    elif raw is None:
        require("optional" in spec, "missing", name)
        fields = [""] * (1 + ("sign_letters" in spec))
    else:
        fields = tokens.write(raw, spec, layout, name)
    return [*fields, spec["then"]] if "then" in spec else fields


def write_fields(values: Json, specs: list[Json], layout: Json) -> list[str]:
    written = [(spec, write_value(values[spec["name"]], spec, spec["name"], layout)) for spec in specs]
    if is_tagged(specs):
        filled = [(spec, fields) for spec, fields in written if any(fields)]
        return [(f"{spec['tag']}:" if "tag" in spec else "") + "-".join(fields) for spec, fields in filled]
    fields = [words[0] if len(words) == 1 else written.pop(0)[1][0] for words in layout["keywords"]]
    kept = len(fields)
    for spec, own in written:
        fields += own
        kept = kept if "trailing" in spec and not any(own) else len(fields)
    return (fields + [""] * layout["min_fields"])[: max(kept, layout["min_fields"])]


def write(values: Json, talker: str | None, framing: Json, message: Json, checked: bool) -> bytes:
    layout = message["frame"]
    fields = write_fields(values, message["fields"], layout) + [""] * layout["closing_comma"]
    text = "".join(",;"[at == layout.get("semicolon_after")] + field for at, field in enumerate(fields))
    address = (talker or "") + layout["addresses"][0]
    data = sentence(framing, (address + text if address else text[1:]).encode(), layout["checksum"] != "omitted")
    require(not checked or layout["max_command_len"] not in range(len(data)), "not-allowed", "length")
    with contextlib.suppress(RefusedError):
        frame = sentence_at(data, framing)
        if is_addressed(frame, layout) and read(frame, message) == values:
            return data
    raise RefusedError("ambiguous")
