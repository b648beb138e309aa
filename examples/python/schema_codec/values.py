"""Raw values as the physical ones of a record, and back."""

import math
import re
import struct
from decimal import Decimal
from fractions import Fraction
from typing import Any

from .refusal import Json, require

FLOATS = {32: ">f", 64: ">d"}
USUAL_NAN = {32: 0x7FC0_0000, 64: 0x7FF8_0000_0000_0000}


def trimmed(time: str) -> str:
    """A time without the zeros at the end of its fraction."""
    return re.sub(r"\.0*$|(\.\d*?)0+$", r"\1", time)


def case_of(spec: Json, selector: Any) -> Json:
    """What the selector's raw value makes of a field."""
    number = int.from_bytes(selector.encode()) if isinstance(selector, str) else selector
    return next((case for case in spec.get("cases", []) if number in map(int, case["when"])), {})


def names_of(spec: Json) -> dict[Any, str]:
    return {name.get("word") or int(name["value"]): name["name"] for name in spec.get("names", [])}


def step_of(scale: Json) -> Fraction:
    return int(scale["mantissa"]) * Fraction(10) ** int(scale["pow10"]) * Fraction(2) ** int(scale["pow2"])


def physical_float(raw: int, width: int) -> float | str:
    value: float = struct.unpack(FLOATS[width], raw.to_bytes(width // 8))[0]
    return value if math.isfinite(value) else str(value)


def physical_integer(raw: Any, spec: Json) -> Any:
    names = names_of(spec)
    if spec["kind"] == "flags":
        unnamed = raw & ~sum(names)
        return [name for bit, name in names.items() if raw & bit] + ([unnamed] if unnamed else [])
    if spec["kind"] == "bool":
        return bool(raw)
    if "scale" in spec:
        return float((raw + int(spec["scale"]["offset"])) * step_of(spec["scale"]))
    if any("scale" in case for case in spec.get("cases", [])) or (raw not in names and raw in names.values()):
        return {"raw": raw}
    return names.get(raw, raw)


def physical(raw: Any, spec: Json, selector: Any = None) -> Any:
    if "fields" in spec:
        values = {}
        for field in spec["fields"]:
            if "reserved" not in field:
                values[field["name"]] = physical(raw[field["name"]], field, selector)
            selector = raw[field["name"]] if "selector" in field else selector
        return values
    if "item" in spec:
        return [physical(item, spec["item"], selector) for item in raw]
    if raw is None:
        return None
    if spec["kind"] == "decimal":
        return f"{raw:f}"
    if spec["kind"] in ("latitude", "longitude"):
        return float(raw / 60)
    if spec["kind"] == "float":
        return physical_float(raw, spec["bits"])
    return physical_integer(raw, spec | case_of(spec, selector))


def minutes_of(degrees: float) -> Decimal:
    """The shortest minutes that give these degrees, or else seven decimals."""
    rounded = [(Decimal(degrees) * 60).quantize(Decimal(10) ** -decimals) for decimals in range(11)]
    return next((minutes for minutes in rounded if float(minutes / 60) == degrees), rounded[7])


def raw_float(value: Any, width: int) -> int:
    if isinstance(value, str) and value.startswith("NaN"):
        return int(value.removeprefix("NaN:"), 16) if ":" in value else USUAL_NAN[width]
    return int.from_bytes(struct.pack(FLOATS[width], float(value)))


def raw_integer(value: Any, spec: Json) -> Any:
    numbers = {name: raw for raw, name in names_of(spec).items()}
    if isinstance(value, list):
        return sum(raw_integer(flag, spec) for flag in value)
    if isinstance(value, dict):
        value = value["raw"]
    elif value in numbers:
        return numbers[value]
    elif "scale" in spec:
        return round(Fraction(value) / step_of(spec["scale"])) - int(spec["scale"]["offset"])
    return value if spec["kind"] == "word" else int(value)


def stated(text: str, spec: Json) -> Any:
    """The raw value that the schema gives as a string."""
    if spec["kind"] == "word":
        return bytes.fromhex(f"{int(text):x}").decode()
    return Decimal(text) if spec["kind"] == "decimal" else int(text, 0)


def zero(spec: Json) -> Any:
    if "fields" in spec:
        return {field["name"]: blank(field) for field in spec["fields"]}
    if "item" in spec:
        return [blank(spec["item"]) for _ in range(spec.get("length", 0))]
    return "" if spec["kind"] == "text" else stated("0", spec)


def blank(spec: Json) -> Any:
    if "usual" in spec:
        return stated(str(spec["usual"]), spec)
    return None if "optional" in spec else zero(spec)


def is_applied(field: Json, raw: Json) -> bool:
    return "applied_by" not in field or bool((raw[field["applied_by"]] or 0) & int(field["applied_flag"]))


def left_out(field: Json, raw: Json) -> Any:
    if "default" in field:
        return stated(field["default"], field)
    if not is_applied(field, raw):
        return zero(field) if "required" in field else blank(field)
    require("optional" in field or "reserved" in field or "has_default" in field, "missing", field["name"])
    return blank(field)


def raw_value(value: Any, spec: Json, selector: Any = None) -> Any:
    if "fields" in spec:
        raw: Json = {}
        for field in spec["fields"]:
            name = field["name"]
            raw[name] = raw_value(value[name], field, selector) if name in value else left_out(field, raw)
            selector = raw[name] if "selector" in field else selector
        return raw
    if "item" in spec:
        return [raw_value(item, spec["item"], selector) for item in value]
    if value is None or spec["kind"] in ("text", "date"):
        return value
    if spec["kind"] == "time":
        return trimmed(value)
    if spec["kind"] == "decimal":
        return Decimal(str(value))
    if spec["kind"] in ("latitude", "longitude"):
        return minutes_of(value)
    if spec["kind"] == "float":
        return raw_float(value, spec["bits"])
    return raw_integer(value, spec | case_of(spec, selector))
