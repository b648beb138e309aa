"""Frames and their checksums, by the schema's `framings`."""

import functools
import itertools
import math
import operator
import re
from dataclasses import dataclass

from .bits import Bits, number_at
from .refusal import Json, NoiseError, require


@dataclass
class Frame:
    framing: Json
    length: int
    head: bytes
    payload: bytes
    has_checksum: bool = True


def word_sum(data: bytes) -> int:
    return sum(byte << 8 * (at % 4) for at, byte in enumerate(data)) % 2**32


def mirrored(value: int, width: int) -> int:
    return int(f"{value:0{width}b}"[::-1], 2)


@functools.cache
def remainder(value: int, width: int, poly: int) -> int:
    for _ in range(8):
        value = (value * 2 ^ (poly if value >> (width - 1) else 0)) % 2**width
    return value


def crc(data: bytes, width: int, poly: int, init: int, reflect: bool, xor_out: int) -> int:
    value, unit = init, 2 ** (width - 8)
    for byte in data:
        high, low = divmod(value, unit)
        value = remainder((high ^ (mirrored(byte, 8) if reflect else byte)) * unit, width, poly) ^ low * 256
    return (mirrored(value, width) if reflect else value) ^ xor_out


def checksum(framing: Json, data: bytes) -> int:
    if framing["checksum"] == "xor":
        return functools.reduce(operator.xor, data, 0)
    if framing["checksum"] == "word-sum":
        return word_sum(data)
    if "sum_bits" in framing:
        return int(sum(data) % 2 ** framing["sum_bits"])
    if framing["checksum"] == "fletcher-8":
        return sum(data) % 256 + sum(itertools.accumulate(data)) % 256 * 256
    return crc(data, **framing["crc"])


def checksum_len(framing: Json) -> int:
    """The bytes of the checksum that follow a payload."""
    if "checksum_place" in framing:
        return 0
    width = {"xor": 8, "fletcher-8": 16, "word-sum": 32}.get(framing["checksum"]) or framing.get("sum_bits")
    return math.ceil((width or framing["crc"]["width"]) / 8)


def digits(framing: Json, text: bytes) -> bytes:
    """The checksum of a sentence from its start up to `*`. That of a CRC is written in lower case."""
    return (b"%08x" if "crc" in framing else b"%02X") % checksum(framing, text["covers_start" not in framing :])


def sealed(framing: Json, unsealed: bytes) -> bytes:
    """A binary header and payload with their checksum and their end."""
    value = checksum(framing, unsealed[framing["covers_from"] :])
    if "checksum_place" in framing:
        return with_numbers(framing, unsealed, [(framing["checksum_place"], value)]) + bytes(framing["end"])
    is_big = framing["byte_order"] == "big" and framing["checksum"] != "fletcher-8"
    return unsealed + value.to_bytes(checksum_len(framing), "big" if is_big else "little") + bytes(framing["end"])


def with_numbers(framing: Json, data: bytes, numbers: list[tuple[Json, int]]) -> bytes:
    bits = Bits(framing, data)
    for place, value in numbers:
        bits.cut(place)
        bits.insert(place, value)
    return bits.to_bytes()


def overhead(framing: Json) -> int:
    return int(framing["header_len"]) + checksum_len(framing) + len(framing["end"])


ADDRESS = re.compile(rb".[A-Za-z]\w{1,31}(?![^, *\r\n])")
BODY = re.compile(rb"([ -#%-)+-~]*)(?:\*([0-9A-Fa-f]*))?")
ENDING = re.compile(rb"\r\r\n|\r\n|\r|\n")
LINE = re.compile(rb"(\w+)((?: [!-#%-)+\--~]+)*)(?:\r\r\n|\r\n|\r|\n|\Z)")
CRC_DIGITS = re.compile(rb".[^*]*\*[0-9A-Fa-f]{3}")
FIRST_FIELDS = {"word": rb".\w*,[A-Za-z]", "number": rb".\w*,\d"}


def marks(framing: Json) -> set[str]:
    """The characters of a framing that its fields cannot hold."""
    return set(framing["start"]) - {"#"} | set(framing["end"] or ())


def line_at(data: bytes, framing: Json) -> Frame:
    line = LINE.match(data)
    if not line or line.end() > framing["max_len"]:
        raise NoiseError
    return Frame(framing, line.end(), line[1], line[2].replace(b" ", b","), has_checksum=False)


def sentence_at(data: bytes, framing: Json) -> Frame:
    if not framing["start"]:
        return line_at(data, framing)
    address = ADDRESS.match(data)
    head = address[0] if address and framing["address"] else data[:1]
    if framing["address"] and not address:
        raise NoiseError
    body = BODY.match(data, len(head))
    assert body
    ending = (re.compile(re.escape(framing["end"].encode())) if framing["end"] else ENDING).match(data, body.end())
    (payload, stated), length = body.groups(), (ending or body).end()
    require(length <= framing["max_len"], "too-long")
    require(marks(framing).isdisjoint(payload.decode()), "truncated")
    due = digits(framing, head + payload)
    require(ending or (len(stated or b"") == len(due) and not framing["end"]), "truncated")
    require(stated is None or stated.lower() == due.lower(), "checksum")
    return Frame(framing, length, head, payload, stated is not None)


def packet_at(data: bytes, framing: Json) -> Frame:
    start, size = framing["header_len"], number_at(framing, data, framing["length"])
    size -= overhead(framing) if framing["length_counts"] == "frame" else 0
    if size % framing["align"]:
        raise NoiseError
    require(size <= framing["max_payload"], "too-long")
    require(size + overhead(framing) <= len(data), "truncated")
    require(data.startswith(sealed(framing, data[: start + size])), "checksum")
    return Frame(framing, size + overhead(framing), data[:start], data[start : start + size])


def opens(data: bytes, framing: Json) -> bool:
    """Whether `data` starts as a frame of this framing does."""
    if framing["kind"] == "binary":
        return data.startswith(bytes(framing["sync"]))
    address = "(" + "|".join(framing["addresses"]) + r")\b" if "addresses" in framing else ""
    has_first_field = "first_field" not in framing or re.match(FIRST_FIELDS[framing["first_field"]], data)
    return bool(has_first_field and re.match((re.escape(framing["start"]) + address).encode(), data))


def frame_at(data: bytes, framings: list[Json]) -> Frame:
    """The frame that `data` starts with."""

    def fitness(framing: Json) -> tuple[bool, ...]:
        has_its_digits = ("crc" in framing) == bool(CRC_DIGITS.match(data))
        return (framing["kind"] == "binary", "addresses" in framing, has_its_digits)

    candidates = [framing for framing in framings if opens(data, framing)]
    if not candidates:
        raise NoiseError
    framing = max(candidates, key=fitness)
    return packet_at(data, framing) if framing["kind"] == "binary" else sentence_at(data, framing)


def sentence(framing: Json, body: bytes, has_checksum: bool) -> bytes:
    text = framing["start"].encode() + body if framing["start"] else body.replace(b",", b" ")
    seal = b"*" + digits(framing, text) if has_checksum else b""
    frame: bytes = text + seal + (framing["end"] or "\r\n").encode()
    require(len(frame) <= framing["max_len"], "too-long")
    require(opens(frame, framing), "ambiguous")
    return frame


def packet(framing: Json, numbers: list[tuple[Json, int]], payload: bytes) -> bytes:
    """`numbers` are the header's ids and fields, each with its place."""
    require(len(payload) <= framing["max_payload"], "too-long")
    header = bytes(framing["sync"]).ljust(framing["header_len"], b"\0")
    length = len(payload) + (overhead(framing) if framing["length_counts"] == "frame" else 0)
    return sealed(framing, with_numbers(framing, header, [(framing["length"], length), *numbers]) + payload)
