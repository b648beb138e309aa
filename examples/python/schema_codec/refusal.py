"""The one error of this codec."""

from typing import Any

Json = dict[str, Any]


class RefusedError(Exception):
    """A frame that does not decode, or values that do not encode, with the code and the field that the vectors name."""

    def __init__(self, code: str, field: str | None = None) -> None:
        self.code, self.field = code, field


def require(holds: object, code: str, field: str | None = None) -> None:
    if not holds:
        raise RefusedError(code, field)
