"""Frames and their checksums, by the schema's `framings`."""

import functools
import itertools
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
    if framing["checksum"] == "fletcher-8":
        return sum(data) % 256 + sum(itertools.accumulate(data)) % 256 * 256
    return crc(data, **framing["crc"])


def checksum_len(framing: Json) -> int:
    return int({"xor": 1, "fletcher-8": 2, "word-sum": 4}.get(framing["checksum"]) or framing["crc"]["width"] / 8)


def digits(framing: Json, body: bytes) -> bytes:
    """A sentence's checksum. That of a CRC is written in lower case."""
    return (b"%08x" if "crc" in framing else b"%02X") % checksum(framing, body)


def trailer(framing: Json, covered: bytes) -> bytes:
    """What follows a binary payload."""
    value = checksum(framing, covered[framing["covers_from"] :])
    is_big = framing["byte_order"] == "big" and framing["checksum"] != "fletcher-8"
    return value.to_bytes(checksum_len(framing), "big" if is_big else "little") + bytes(framing["end"])


def overhead(framing: Json) -> int:
    return int(framing["header_len"]) + checksum_len(framing) + len(framing["end"])


ADDRESS = re.compile(rb".[A-Za-z]\w{1,31}(?![^, *\r\n])")
BODY = re.compile(rb"([ -#%-)+-~]*)(?:\*([0-9A-Fa-f]*))?")
ENDING = re.compile(rb"\r\r\n|\r\n|\r|\n")


def marks(framing: Json) -> set[str]:
    """The characters of a framing that its fields cannot hold."""
    return set(framing["start"]) - {"#"} | set(framing["end"] or ())


def sentence_at(data: bytes, framing: Json) -> Frame:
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
    due = digits(framing, head[1:] + payload)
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
    require(data[start + size :].startswith(trailer(framing, data[: start + size])), "checksum")
    return Frame(framing, size + overhead(framing), data[:start], data[start : start + size])


def frame_at(data: bytes, framings: list[Json]) -> Frame:
    """The frame that `data` starts with."""
    for framing in framings:
        if framing["kind"] == "text" and data.startswith(framing["start"].encode()):
            return sentence_at(data, framing)
        if framing["kind"] == "binary" and data.startswith(bytes(framing["sync"])):
            return packet_at(data, framing)
    raise NoiseError


def sentence(framing: Json, body: bytes, has_checksum: bool) -> bytes:
    seal = b"*" + digits(framing, body) if has_checksum else b""
    frame: bytes = framing["start"].encode() + body + seal + (framing["end"] or "\r\n").encode()
    require(len(frame) <= framing["max_len"], "too-long")
    return frame


def packet(framing: Json, ids: list[int], payload: bytes) -> bytes:
    require(len(payload) <= framing["max_payload"], "too-long")
    header = Bits(framing, bytes(framing["sync"]).ljust(framing["header_len"], b"\0"))
    length = len(payload) + (overhead(framing) if framing["length_counts"] == "frame" else 0)
    numbers = list(zip(framing["ids"], ids)) if framing["ids_in"] == "header" else []
    for place, value in [(framing["length"], length), *numbers]:
        header.cut(place)
        header.insert(place, value)
    covered = header.to_bytes() + payload
    return covered + trailer(framing, covered)
