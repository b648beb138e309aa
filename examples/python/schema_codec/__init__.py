"""A codec for every message of gnss-codec that knows only the exported schema and the rules of docs/wire.md."""

import decimal
from dataclasses import dataclass

from . import binary, commands, packets, sentences, values
from .frames import Frame, checksum, frame_at
from .refusal import Json, RefusedError, require

__all__ = ["Codec", "Decoded", "Json", "RefusedError"]

decimal.getcontext().prec = 80


@dataclass
class Decoded:
    """One frame's entry in the schema, and what it holds."""

    message: Json
    length: int
    talker: str | None
    fields: Json


def rank(message: Json) -> tuple[int, ...]:
    """Of several messages that match a frame, the one that ranks highest is meant."""
    layout = message["frame"]
    return (len(layout.get("keywords", [])), layout.get("max_fields") is not None)


def wire_form(framing: Json) -> Json:
    """Framings that differ only in their names find the same frames."""
    return {key: value for key, value in framing.items() if key not in ("name", "protocol")}


class Codec:
    """The decoder and the encoder of one schema."""

    def __init__(self, schema: Json) -> None:
        self.framings = {framing["name"]: framing for framing in schema["framings"]}
        self.messages = {(message["protocol"], message["type"]): message for message in schema["messages"]}
        self.by_address: dict[str, list[Json]] = {}
        for message in schema["messages"]:
            other = binary.other_layout(message)
            message["layouts"] = [message, other] if other != message else []
            layout = message["frame"]
            layout["framing"] = self.framings[message["framing"]]
            for address in layout.get("addresses") or [f"{message['framing']}{layout['ids']}"]:
                self.by_address.setdefault(address, []).append(message)

    def identify(self, frame: Frame) -> Json:
        if frame.framing["kind"] == "text":
            start = frame.framing["start"]
            address = frame.head.decode().removeprefix(start)
            near = self.by_address.get(address, []) + self.by_address.get(address[2:], [])
            near = [message for message in near if wire_form(message["frame"]["framing"]) == wire_form(frame.framing)]
            found = [message for message in near if sentences.is_addressed(frame, message["frame"])]
        else:
            near = self.by_address.get(f"{frame.framing['name']}{packets.ids_of(frame)}", [])
            found = [message for message in near if packets.fits(frame.payload, frame.framing, message["frame"])]
        require(found, "unknown")
        return max(found, key=rank)

    def decode(self, data: bytes) -> Decoded:
        """The frame that `data` starts with."""
        frame = frame_at(data, list(self.framings.values()))
        message = self.identify(frame)
        read = sentences.read if frame.framing["kind"] == "text" else packets.read
        raw = read(frame, message)
        talker = frame.head[1:3].decode() if message["frame"].get("talker") else None
        return Decoded(message, frame.length, talker, values.physical(raw, message))

    def encode(self, message: Json, fields: Json, talker: str | None, checked: bool) -> bytes:
        """The frame of a record's values. With `checked`, a command must hold what its manual allows."""
        raw, framing = values.raw_value(fields, message), self.framings[message["framing"]]
        checked = checked and message["direction"] != "output"
        if checked:
            commands.check_group(raw, message["fields"])
        if framing["kind"] == "text":
            return sentences.write(raw, talker, framing, message, checked)
        return packets.write(raw, framing, message)

    def messages_in(self, data: bytes) -> list[tuple[int, int]]:
        """The offset and the length of each message of a stream."""
        found, offset, end_of_last = [], 0, 0
        while data[offset:]:
            try:
                decoded = self.decode(data[offset:])
                starts_line = offset == end_of_last or data[offset - 1] in b"\r\n"
                require(starts_line or "bare" not in decoded.message["frame"], "noise")
                found.append((offset, decoded.length))
                offset = end_of_last = offset + decoded.length
            except RefusedError:
                offset += 1
        return found

    def checksum(self, algorithm: str, data: bytes) -> int | None:
        """`None` where no framing of the schema has the algorithm."""
        return next((checksum(one, data) for one in self.framings.values() if one["checksum"] == algorithm), None)
