"""A decoder for every message of gnss-codec that knows only the exported schema and the rules of docs/wire.md.

Usage: python3 schema_codec.py SCHEMA.json HEX_FRAME
"""

import json
import math
import re
import struct
import sys
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

Json = dict[str, Any]


class RefusedError(Exception):
    """A frame that does not decode, with the code and the field that the vectors name."""

    def __init__(self, code: str, field: str | None = None) -> None:
        super().__init__(code, field)
        self.code, self.field = code, field


# Frames


def xor(data: bytes) -> int:
    total = 0
    for byte in data:
        total ^= byte
    return total


def word_sum(data: bytes) -> int:
    return sum(int.from_bytes(data[at : at + 4], "little") for at in range(0, len(data) - 3, 4)) % 2**32


def crc24q(data: bytes) -> int:
    crc = 0
    for byte in data:
        crc ^= byte << 16
        for _ in range(8):
            crc = (crc << 1) ^ (0x1864CFB if crc & 0x800000 else 0)
    return crc


@dataclass
class Frame:
    kind: str
    length: int
    payload: bytes
    head: bytes
    sealed: bool = True


SENTENCE = re.compile(rb"([$#][A-Za-z]\w{1,31})((?:[, ][ -#%-)+-~]*)?)(\*[0-9A-Fa-f]{0,2})?(\r\r\n|\r\n|\r|\n)?")


def frame_at(data: bytes) -> Frame:
    """The frame that `data` starts with."""
    if match := SENTENCE.match(data):
        head, payload, seal, ending = match.groups()
        if len(seal) < 3 if seal else not ending:
            raise RefusedError("truncated")
        if seal and int(seal[1:], 16) != xor(head[1:] + payload):
            raise RefusedError("checksum")
        return Frame("text", match.end(), payload, head, bool(seal))
    if data[:2] == b"\xba\xce":
        kind, start, end, size = "casic", 6, 6 + int.from_bytes(data[2:4], "little"), 4
        check = word_sum(data[2:end]).to_bytes(size, "little")
    elif data[:1] == b"\xd3":
        kind, start, end, size = "rtcm", 3, 3 + int.from_bytes(data[1:3], "big") % 1024, 3
        check = crc24q(data[:end]).to_bytes(size, "big")
    else:
        raise RefusedError("noise")
    if len(data) < end + size:
        raise RefusedError("truncated")
    if data[end : end + size] != check:
        raise RefusedError("checksum")
    return Frame(kind, end + size, data[start:end], data[:start])


# Binary payloads


class Bits:
    def __init__(self, payload: bytes, big: bool) -> None:
        self.big, self.left = big, 8 * len(payload)
        self.value = int.from_bytes(payload, "big" if big else "little")

    def take(self, bits: int, name: str) -> int:
        if bits > self.left:
            raise RefusedError("too-short", name)
        self.left -= bits
        if self.big:
            value, self.value = divmod(self.value, 1 << self.left)
        else:
            self.value, value = divmod(self.value, 1 << bits)
        return value

    def keys(self, bits: int, name: str) -> list[int]:
        mask = self.take(bits, name)
        return [key for key in range(1, bits + 1) if mask >> (bits - key) & 1]


def least_bits(spec: Json) -> int:
    if spec["kind"] == "group":
        return sum(least_bits(field) for field in spec["fields"] if not field.get("key"))
    if spec["kind"] == "array":
        return int(spec["length"]) * least_bits(spec["item"])
    if spec["kind"] == "text" and "count_bits" not in spec:
        return 8 * int(spec["capacity"])
    return sum(spec.get(key, 0) for key in ("bits", "count_bits", "characters_bits", "mask_bits"))


def need(bits: Bits, spec: Json, count: int, name: str) -> None:
    if count * least_bits(spec["item"]) > bits.left:
        raise RefusedError("too-short", name)
    if count > spec.get("capacity", count):
        raise RefusedError("too-many", name)


def read_binary(bits: Bits, spec: Json, name: str, count: int | None = None) -> Any:
    kind = spec["kind"]
    if kind == "group":
        if least_bits(spec) > bits.left:
            raise RefusedError("too-short", name)
        return read_binary_group(bits, spec["fields"])
    if kind in ("list", "array"):
        if count is None:
            count = spec["length"] if kind == "array" else bits.take(spec["count_bits"], name)
        need(bits, spec, count, name)
        return [read_binary(bits, spec["item"], name) for _ in range(count)]
    if kind == "text":
        bits.take(spec.get("characters_bits", 0), name)
        count = bits.take(spec["count_bits"], name) if "count_bits" in spec else spec["capacity"]
        text = bytes(bits.take(8, name) for _ in range(count)).decode(spec["encoding"])
        return text if "count_bits" in spec else text.rstrip("\0")
    width = spec["bits"]
    raw = bits.take(width, name)
    if spec.get("swap_bytes"):
        raw = int.from_bytes(raw.to_bytes(width // 8, "big"), "little")
    if spec.get("signed") and raw >> (width - 1):
        raw = 2 ** (width - 1) - raw if spec.get("sign_magnitude") else raw - 2**width
    return None if "invalid" in spec and raw == int(spec["invalid"]) else raw


def read_columns(bits: Bits, spec: Json, keys: list[tuple[int, ...]]) -> list[Json]:
    need(bits, spec, len(keys), spec["name"])
    fields = spec["item"]["fields"]
    items = [{field["name"]: key for field, key in zip(fields, row, strict=False)} for row in keys]
    for field in (field for field in fields if not field.get("key")):
        for item in items:
            item[field["name"]] = read_binary(bits, field, field["name"])
    return items


def read_msm(bits: Bits, satellites: Json, cells: Json) -> Json:
    rows, columns = (bits.keys(spec["mask_bits"], spec["name"]) for spec in (satellites, cells))
    grid = [(row, column) for row in rows for column in columns]
    if len(grid) > 64:
        raise RefusedError("too-many", cells["name"])
    places = bits.keys(len(grid), cells["name"])
    return {
        satellites["name"]: read_columns(bits, satellites, [(row,) for row in rows]),
        cells["name"]: read_columns(bits, cells, [grid[place - 1] for place in places]),
    }


def read_binary_group(bits: Bits, fields: list[Json]) -> Json:
    values: Json = {}
    counts: dict[str, int] = {}
    for index, field in enumerate(fields):
        name = field["name"]
        for later in (later for later in fields if later.get("count_before") == name):
            counts[later["name"]] = bits.take(later["count_bits"], later["name"])
        if field.get("role") == "satellites":
            values |= read_msm(bits, field, fields[index + 1])
        elif "mask_bits" not in field:
            values[name] = read_binary(bits, field, name, counts.get(name))
        elif "role" not in field:
            values[name] = read_columns(bits, field, [(key,) for key in bits.keys(field["mask_bits"], name)])
    return values


# Sentences


def tokens_of(frame: Frame, layout: Json) -> list[str]:
    text = frame.payload.decode()
    return (re.split(r" *, *| +", text.rstrip()) if layout["spaces_separate"] else text.split(","))[1:]


def width(spec: Json) -> int:
    """The comma-separated fields that a value takes. A list counts none."""
    if spec["kind"] == "group":
        return sum(map(width, spec["fields"]))
    if spec["kind"] in ("list", "array"):
        return int(spec.get("length", 0)) * width(spec["item"])
    return 1 + ("sign_letters" in spec) + ("then" in spec)


def read_number(token: str, spec: Json, layout: Json) -> Decimal:
    form, token = spec.get("form", ""), token.removesuffix(spec.get("suffix", ""))
    takes_prefix = form[:1] in ("h", "H") or (layout["hex_prefix"] and "bits" in spec and not spec.get("signed"))
    if form[:1] == "X" and re.fullmatch("[0-9A-Fa-f]+", token):
        return Decimal(int(token, 16))
    if takes_prefix and re.fullmatch("[hH][0-9A-Fa-f]+", token):
        return Decimal(int(token[1:], 16))
    if form[:1] == "X" or not re.fullmatch(r"[+-]?(\d+\.?\d*|\.\d+)", token):
        raise RefusedError("syntax")
    return Decimal(token)


def read_token(token: str, spec: Json, layout: Json) -> Any:
    kind, form = spec["kind"], spec.get("form", "")
    if kind == "text":
        if form and not re.fullmatch(("" if form[0] == "X" else "[hH]") + "[0-9A-Fa-f]*", token):
            raise RefusedError("syntax")
        return token[1:] if form[:1] in ("h", "H") else token
    if kind == "word":
        if len(token) > spec["capacity"]:
            raise RefusedError("syntax")
        return token
    number = read_number(token, spec, layout)
    if kind == "time":
        return f"{token[:2]}:{token[2:4]}:{token[4:]}"
    if kind == "date":
        year = int(token[4:]) if len(form) == 8 else 1980 + (int(token[4:]) - 80) % 100
        return f"{year:04}-{token[2:4]}-{token[:2]}" if number else None
    if kind in ("latitude", "longitude"):
        return number // 100 * 60 + number % 100
    if kind != "decimal" and number % 1:
        raise RefusedError("syntax")
    return number if kind == "decimal" else int(number)


def read_leaf(tokens: list[str], spec: Json, layout: Json) -> Any:
    token, *others = [tokens.pop(0) if tokens else "" for _ in range(width(spec))]
    token = token if spec["kind"] == "text" and "form" not in spec else token.strip()
    value = read_token(token, spec, layout) if token else None
    if "sign_letters" in spec:
        letter = others.pop(0).strip().upper()
        if len(letter) > 1 or (value is not None and letter not in spec["sign_letters"]):
            raise RefusedError("syntax")
        value = -value if value and letter == spec["sign_letters"][1] else value
    if others and others[0].strip().upper() not in ("", spec["then"]):
        raise RefusedError("syntax")
    if value is None and not spec.get("optional"):
        raise RefusedError("missing")
    return value


def read_text_list(tokens: list[str], spec: Json, later: list[Json], layout: Json) -> list[Any]:
    if tokens[:1] == [spec.get("empty_word")]:
        tokens.pop(0)
        return []
    size, slots = width(spec["item"]), spec.get("slots", 0)
    trailing = sum(width(field) for field in later if field.get("trailing"))
    free = max(len(tokens) - sum(map(width, later)) + trailing, 0)
    places = slots if slots and 0 <= free - slots * size <= trailing else free // size
    if slots and trailing and "." in tokens[-1] and "." not in tokens[max(free - 1, 0)]:
        places = free
    items = []
    for _ in range(places):
        if slots and spec["item"]["kind"] == "integer" and "." in tokens[0]:
            break
        place = [tokens.pop(0) for _ in range(size)]
        if any(place):
            items.append(read_text(place, spec["item"], spec["name"], layout))
    return items


def read_text(tokens: list[str], spec: Json, name: str, layout: Json) -> Any:
    if spec["kind"] == "group":
        return read_text_group(tokens, spec["fields"], layout)
    if spec["kind"] == "array":
        return [read_text(tokens, spec["item"], name, layout) for _ in range(spec["length"])]
    try:
        return read_leaf(tokens, spec, layout)
    except RefusedError as error:
        raise RefusedError(error.code, name) from None


def read_text_group(tokens: list[str], fields: list[Json], layout: Json) -> Json:
    values: Json = {}
    if fields and fields[-1].get("alone") and len(tokens) == 1 and not re.fullmatch(r"[ +\-.\d]*", tokens[0]):
        tokens[:0] = [""] * sum(map(width, fields[:-1]))
    for index, field in enumerate(fields):
        name, later = field["name"], fields[index + 1 :]
        if field.get("rest"):
            end = max(len(tokens) - len(later), 1)
            tokens[:end] = [",".join(tokens[:end])]
        if "swap_over" in field and abs(read_text(tokens[:1], field, name, layout) or 0) > field["swap_over"]:
            tokens[:2] = [*tokens[1:2], tokens[0]]
        is_list = field["kind"] == "list"
        values[name] = (
            read_text_list(tokens, field, later, layout) if is_list else read_text(tokens, field, name, layout)
        )
    return values


# Physical values


def physical(raw: Any, spec: Json, selector: int | None = None) -> Any:
    kind = spec["kind"]
    if kind == "group":
        values = {}
        for field in (field for field in spec["fields"] if not field.get("reserved")):
            values[field["name"]] = physical(raw[field["name"]], field, selector)
            if field.get("selector"):
                chosen = raw[field["name"]]
                selector = int.from_bytes(chosen.encode(), "big") if isinstance(chosen, str) else chosen
        return values
    if kind in ("list", "array"):
        return [physical(item, spec["item"], selector) for item in raw]
    if raw is None or kind in ("text", "time", "date", "decimal"):
        return raw
    if kind in ("latitude", "longitude"):
        return float(Fraction(raw) / 60)
    if kind == "float":
        return struct.unpack(">f" if spec["bits"] == 32 else ">d", raw.to_bytes(spec["bits"] // 8, "big"))[0]
    return physical_integer(raw, spec, selector)


def physical_integer(raw: Any, spec: Json, selector: int | None) -> Any:
    cases = spec.get("cases", [])
    spec = spec | next((case for case in cases if selector in [int(when) for when in case["when"]]), {})
    names = {name.get("word") or int(name["value"]): name["name"] for name in spec.get("names", [])}
    if spec["kind"] == "flags":
        unnamed = raw & ~sum(names)
        return [name for bit, name in names.items() if raw & bit] + ([unnamed] if unnamed else [])
    if spec["kind"] == "bool":
        return raw == 1
    if scale := spec.get("scale"):
        step = int(scale["mantissa"]) * Fraction(10) ** scale["pow10"] * Fraction(2) ** scale["pow2"]
        value = float((raw + int(scale["offset"])) * step)
        return value if abs(raw) < 2**48 and math.fabs(value) < 2**53 else {"raw": raw}
    if any("scale" in case for case in cases):
        return {"raw": raw}
    return names.get(raw, {"raw": raw} if raw in names.values() else raw)


# Messages


def is_for(frame: Frame, layout: Json) -> bool:
    if layout["kind"] != frame.kind:
        return False
    if frame.kind == "casic":
        return [*frame.head[4:], not frame.payload] == [layout["class"], layout["id"], layout["poll"]]
    if frame.kind == "rtcm":
        number, sub = divmod(int.from_bytes(frame.payload[:3].ljust(3, b"\0"), "big"), 4096)
        return number == layout["number"] and layout["sub"] in (None, sub)
    talker = "(?:PQ|[^P].)" if layout["talker"] else ""
    if not re.fullmatch(f"[{layout['start']}]{talker}(?:{'|'.join(layout['addresses'])})", frame.head.decode()):
        return False
    tokens, keywords, most = tokens_of(frame, layout), layout["keywords"], layout["max_fields"]
    if layout["spare_comma"] and frame.payload.endswith(b","):
        tokens.pop()
    fits = max(layout["min_fields"], len(keywords)) <= len(tokens) and (most is None or len(tokens) <= most)
    return fits and all(token.strip() in words for token, words in zip(tokens, keywords, strict=False))


def identify(frame: Frame, messages: list[Json]) -> Json:
    """Of several sentences that match, the one with the most keywords is meant."""
    matching = [message for message in messages if is_for(frame, message["frame"])]
    if not matching:
        raise RefusedError("unknown")
    return max(matching, key=lambda message: len(message["frame"].get("keywords", [])))


def raw_values(frame: Frame, message: Json) -> Json:
    layout = message["frame"]
    if frame.kind != "text":
        bits = Bits(frame.payload, big=frame.kind == "rtcm")
        before = 32 * layout["sum_word"] if frame.kind == "casic" else 12 if layout["sub"] is None else 24
        bits.take(before, "")
        return read_binary_group(bits, message["fields"])
    if not frame.sealed and layout["checksum"] == "required":
        raise RefusedError("missing-checksum")
    tokens, keywords = tokens_of(frame, layout), layout["keywords"]
    if layout["closing_comma"] and frame.payload.endswith(b","):
        tokens.pop()
    chosen = [token for token, words in zip(tokens, keywords, strict=False) if len(words) > 1]
    return read_text_group(chosen + tokens[len(keywords) :], message["fields"], layout)


def decode(data: bytes, messages: list[Json]) -> tuple[Json, Json, Json]:
    """The message that a frame is, its raw values and its physical values."""
    frame = frame_at(data)
    message = identify(frame, messages)
    raw = raw_values(frame, message)
    return message, raw, physical(raw, {"kind": "group", "fields": message["fields"]})


if __name__ == "__main__":
    found, _, values = decode(bytes.fromhex(sys.argv[2]), json.loads(Path(sys.argv[1]).read_bytes())["messages"])
    print(found["type"], json.dumps(values, default=float))
