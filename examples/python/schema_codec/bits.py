"""Bytes as a string of bits, in a framing's orders."""

from .refusal import Json, require


class Bits:
    """Bits that are read from the front, and written at the end."""

    def __init__(self, framing: Json, data: bytes = b"") -> None:
        self.step = {"highest-first": 1, "lowest-first": -1}[framing["bit_order"]]
        self.swaps = (framing["byte_order"] == "big") != (framing["bit_order"] == "highest-first")
        self.text = "".join([f"{byte:08b}"[:: self.step] for byte in data])

    def ordered(self, value: int, width: int, swap: object) -> int:
        is_swapped = self.swaps != bool(swap) and width % 8 == 0
        return int.from_bytes(value.to_bytes(width // 8), "little") if is_swapped else value

    def cut(self, place: Json, swap: object = None) -> int:
        """Takes out the number at a place."""
        start, end = place["offset"], place["offset"] + place["bits"]
        digits, self.text = self.text[start:end], self.text[:start] + self.text[end:]
        return self.ordered(int("0" + digits[:: self.step], 2), place["bits"], swap)

    def insert(self, place: Json, value: int, swap: object = None) -> None:
        digits = f"{self.ordered(value, place['bits'], swap):0{place['bits']}b}"[:: self.step]
        self.text = self.text[: place["offset"]] + digits + self.text[place["offset"] :]

    def need(self, width: int, name: str) -> None:
        require(width <= len(self.text), "too-short", name)

    def take(self, width: int, swap: object = None) -> int:
        return self.cut({"offset": 0, "bits": width}, swap)

    def put(self, width: int, value: int, swap: object = None) -> None:
        self.insert({"offset": len(self.text), "bits": width}, value, swap)

    def to_bytes(self) -> bytes:
        return bytes(int(self.text[at : at + 8].ljust(8, "0")[:: self.step], 2) for at in range(0, len(self.text), 8))


def number_at(framing: Json, data: bytes, place: Json) -> int:
    return Bits(framing, data[: place["offset"] + place["bits"]]).cut(place)
