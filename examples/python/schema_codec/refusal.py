"""The errors of this codec."""

from typing import Any

Json = dict[str, Any]


class RefusedError(Exception):
    """A frame that does not decode, or values that do not encode, with the code and the field that the vectors name."""

    def __init__(self, code: str, field: str | None = None) -> None:
        self.code, self.field = code, field


class NoiseError(RefusedError):
    """Bytes that start no frame. No case names it, since only a stream has such bytes."""

    def __init__(self) -> None:
        super().__init__("noise")


def require(holds: object, code: str, field: str | None = None) -> None:
    if not holds:
        raise RefusedError(code, field)
