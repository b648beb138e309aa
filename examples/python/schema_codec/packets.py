"""A binary message: its ids, its choice of layout and its frame."""

import contextlib

from . import binary
from .bits import Bits, number_at
from .frames import Frame, packet, packet_at, word_sum
from .refusal import Json, RefusedError, require


def ids_of(frame: Frame) -> list[int]:
    data = frame.payload if frame.framing["ids_in"] == "payload" else frame.head
    return [number_at(frame.framing, data, place) for place in frame.framing["ids"]]


def fits(payload: bytes, framing: Json, layout: Json) -> bool:
    """Whether a payload has the message's length and its sub id."""
    if len(payload) < layout["min_payload"] or layout["max_payload"] in range(len(payload)):
        return False
    place = layout["sub_place"]
    if not place:
        return True
    is_whole = place["offset"] + place["bits"] <= len(Bits(framing, payload).text)
    return bool(is_whole and number_at(framing, payload, place) == layout["sub"])


def numbers_within(framing: Json, layout: Json) -> list[tuple[Json, int]]:
    """What a payload has beside its fields, in order. The sum word is zero here."""
    ids = list(zip(framing["ids"], layout["ids"])) if framing["ids_in"] == "payload" else []
    sub = [(layout["sub_place"], layout["sub"])] if layout["sub_place"] else []
    return ids + sub + [({"offset": 0, "bits": 32}, 0)] * layout["sum_word"]


def read_layout(frame: Frame, message: Json) -> tuple[Json, bool]:
    """The values, and whether they fill the payload."""
    framing = frame.framing
    bits = Bits(framing, frame.payload)
    for place, _ in reversed(numbers_within(framing, message["frame"])):
        bits.cut(place)
    for place in reversed(framing.get("field_places", [])):
        bits.insert(place | {"offset": 0}, number_at(framing, frame.head, place))
    return binary.read_group(bits, message["fields"]), len(bits.text) < 8


def read(frame: Frame, message: Json) -> Json:
    for layout in message["layouts"]:
        with contextlib.suppress(RefusedError):
            values, is_exact = read_layout(frame, layout)
            if is_exact:
                return values
    return read_layout(frame, message)[0]


def write(values: Json, framing: Json, message: Json) -> bytes:
    bits, layout = Bits(framing), message["frame"]
    binary.write_group(bits, values, message["fields"])
    in_header = [(place, bits.take(place["bits"])) for place in framing.get("field_places", [])]
    if framing["ids_in"] == "header":
        in_header += zip(framing["ids"], layout["ids"])
    for place, number in numbers_within(framing, layout):
        bits.insert(place, number)
    payload = bits.to_bytes()
    payload += bytes(-len(payload) % framing["align"])
    if layout["sum_word"]:
        payload = word_sum(payload).to_bytes(4, "little") + payload[4:]
    frame = packet(framing, in_header, payload)
    require(fits(payload, framing, layout) and read(packet_at(frame, framing), message) == values, "ambiguous")
    return frame
