"""The fields of a binary payload, as raw values."""

from typing import Any

from .bits import Bits
from .refusal import Json, RefusedError, require

MAX_CELLS = 64


def least_bits(spec: Json) -> int:
    if spec["kind"] == "group":
        return sum(least_bits(field) for field in spec["fields"] if "key" not in field and "size" not in field)
    if spec["kind"] == "array":
        return int(spec["length"]) * least_bits(spec["item"])
    if spec["kind"] == "text" and "count_bits" not in spec and "rest" not in spec:
        return 8 * int(spec["capacity"])
    if "bits" in spec:
        return int(min(spec["bits"], spec.get("other_bits", spec["bits"])))
    return sum(spec.get(key, 0) for key in ("count_bits", "characters_bits", "mask_bits"))


def other_layout(spec: Json) -> Json:
    """The description with each `other_bits` in force."""
    if "other_bits" in spec:
        return spec | {"count_bits" if spec["kind"] == "list" else "bits": spec["other_bits"]} | inner_layout(spec)
    return spec | inner_layout(spec)


def inner_layout(spec: Json) -> Json:
    if "item" in spec:
        return {"item": other_layout(spec["item"])}
    return {"fields": [other_layout(field) for field in spec["fields"]]} if "fields" in spec else {}


def size_of(field: Json, fields: list[Json], values: Json) -> int:
    """The items or the bytes that earlier fields give this one."""
    size, offsets = field["size"], {one["name"]: one["scale"]["offset"] for one in fields if "scale" in one}
    if size["kind"] == "table":
        return int(size["bytes"][(values[size["field"]] >> size["shift"]) % len(size["bytes"])])
    counts = [values[size[key]] + offsets.get(size[key], 0) for key in ("field", "degree", "order") if key in size]
    if size["kind"] == "count-in":
        return int(counts[0])
    degree, order = counts
    return sum(min(n, order) + (size["kind"] == "cosines") for n in range(degree + 1))


def marker_of(spec: Json) -> int | None:
    return int(spec["invalid"]) if "invalid" in spec else None


def columns_of(spec: Json) -> tuple[list[str], list[Json]]:
    """The names of a masked list's keys, and its other fields."""
    fields = spec["item"]["fields"]
    return [field["name"] for field in fields if "key" in field], [field for field in fields if "key" not in field]


def check_count(spec: Json, count: int, name: str) -> None:
    require(count <= spec["capacity" if "capacity" in spec else "length"], "too-many", name)


def check_nested(spec: Json, items: list[Any], name: str) -> None:
    if "inner_capacity" in spec:
        nested = sum(len(value) for item in items for value in item.values() if isinstance(value, list))
        require(nested <= spec["inner_capacity"], "too-many", name)


def take_keys(bits: Bits, width: int, name: str) -> list[int]:
    bits.need(width, name)
    return [key for key, bit in enumerate(f"{bits.take(width):0{width}b}", 1) if bit == "1"]


def read_items(bits: Bits, spec: Json, count: int, name: str) -> list[Any]:
    bits.need(count * least_bits(spec["item"]), name)
    check_count(spec, count, name)
    items = [read_value(bits, spec["item"], name) for _ in range(count)]
    check_nested(spec, items, name)
    return items


def read_text(bits: Bits, spec: Json, name: str) -> str:
    bits.take(spec.get("characters_bits", 0))
    is_padded = "count_bits" not in spec and "rest" not in spec
    count = len(bits.text) // 8 if "rest" in spec else spec["capacity"]
    count = bits.take(spec["count_bits"]) if "count_bits" in spec else count
    bits.need(8 * count, name)
    check_count(spec, count, name)
    data = bytes(bits.take(8) for _ in range(count))
    try:
        return (data.rstrip(b"\0") if is_padded else data).decode(spec["encoding"])
    except UnicodeError:
        raise RefusedError("character", name) from None


def read_number(bits: Bits, spec: Json, name: str) -> int | None:
    bits.need(spec["bits"], name)
    raw, half = bits.take(spec["bits"], spec.get("swap_bytes")), 2 ** (spec["bits"] - 1)
    if "signed" in spec and raw >= half:
        raw = half - raw if "sign_magnitude" in spec else raw - 2 * half
    return None if raw == marker_of(spec) else raw


def read_value(bits: Bits, spec: Json, name: str) -> Any:
    if spec["kind"] == "group":
        return read_group(bits, spec["fields"])
    if spec["kind"] == "text":
        return read_text(bits, spec, name)
    if "rest" in spec:
        items: list[Any] = []
        while least_bits(spec["item"]) <= len(bits.text):
            check_count(spec, len(items) + 1, name)
            items.append(read_value(bits, spec["item"], name))
        return items
    if "item" in spec:
        return read_items(bits, spec, spec.get("length") or bits.take(spec["count_bits"]), name)
    return read_number(bits, spec, name)


def read_columns(bits: Bits, spec: Json, rows: list[tuple[int, ...]]) -> list[Json]:
    bits.need(len(rows) * least_bits(spec["item"]), spec["name"])
    keys, columns = columns_of(spec)
    items: list[Json] = [dict(zip(keys, row)) for row in rows]
    for field in columns:
        for item in items:
            item[field["name"]] = read_field(bits, field)
    return items


def read_field(bits: Bits, field: Json) -> Any:
    bits.need(least_bits(field), field["name"])
    return read_value(bits, field, field["name"])


def read_msm(bits: Bits, satellites: Json, cells: Json) -> Json:
    rows, columns = (take_keys(bits, spec["mask_bits"], spec["name"]) for spec in (satellites, cells))
    grid = [(row, column) for row in rows for column in columns]
    require(len(grid) <= MAX_CELLS, "too-many", cells["name"])
    taken: list[tuple[int, ...]] = [grid[key - 1] for key in take_keys(bits, len(grid), cells["name"])]
    return {
        satellites["name"]: read_columns(bits, satellites, [(row,) for row in rows]),
        cells["name"]: read_columns(bits, cells, taken),
    }


def read_group(bits: Bits, fields: list[Json]) -> Json:
    values: Json = {}
    counts: dict[str, int] = {}
    for index, field in enumerate(fields):
        name = field["name"]
        for later in fields:
            if later.get("count_before") == name:
                bits.need(later["count_bits"], later["name"])
                counts[later["name"]] = bits.take(later["count_bits"])
        if "role" in field:
            values |= read_msm(bits, field, fields[index + 1]) if field["role"] == "satellites" else {}
        elif "mask_bits" in field:
            values[name] = read_columns(bits, field, [(key,) for key in take_keys(bits, field["mask_bits"], name)])
        elif "count_before" in field:
            values[name] = read_items(bits, field, counts[name], name)
        elif "size" not in field:
            values[name] = read_field(bits, field)
        elif "item" in field:
            values[name] = read_items(bits, field, size_of(field, fields, values), name)
        else:
            values[name] = read_field(bits, field | {"bits": 8 * size_of(field, fields, values)})
    return values


def put_count(bits: Bits, width: int, count: int, code: str, name: str) -> None:
    require(count < 2**width, code, name)
    bits.put(width, count)


def write_text(bits: Bits, text: str, spec: Json, name: str) -> None:
    try:
        data = text.encode(spec["encoding"])
    except UnicodeError:
        raise RefusedError("character", name) from None
    require(len(data) <= spec["capacity"], "too-long", name)
    for key, count in (("characters_bits", len(text)), ("count_bits", len(data))):
        if key in spec:
            put_count(bits, spec[key], count, "too-long", name)
    if "count_bits" not in spec and "rest" not in spec:
        require(not data.endswith(b"\0"), "character", name)
        data = data.ljust(spec["capacity"], b"\0")
    for byte in data:
        bits.put(8, byte)


def write_value(bits: Bits, raw: Any, spec: Json, name: str) -> None:
    require(raw is not None or "invalid" in spec, "missing", name)
    if spec["kind"] == "group":
        write_group(bits, raw, spec["fields"])
    elif spec["kind"] == "text":
        write_text(bits, raw, spec, name)
    elif "item" in spec:
        check_count(spec, len(raw), name)
        check_nested(spec, raw, name)
        if "count_bits" in spec and "count_before" not in spec:
            put_count(bits, spec["count_bits"], len(raw), "too-many", name)
        for item in raw:
            write_value(bits, item, spec["item"], name)
    else:
        require(raw != marker_of(spec), "out-of-range", name)
        raw, half = int(spec["invalid"]) if raw is None else raw, 2 ** (spec["bits"] - 1)
        lowest = ("sign_magnitude" in spec) - half if "signed" in spec else 0
        require(lowest <= raw < (half if "signed" in spec else 2 * half), "out-of-range", name)
        wire = half - raw if "sign_magnitude" in spec and raw < 0 else raw % (2 * half)
        bits.put(spec["bits"], wire, spec.get("swap_bytes"))


def put_mask(bits: Bits, flags: list[bool]) -> None:
    if flags:
        bits.put(len(flags), int("".join("01"[flag] for flag in flags), 2))


def put_keys(bits: Bits, keys: list[int], spec: Json) -> None:
    require(all(1 <= key <= spec["mask_bits"] for key in keys), "out-of-range", spec["name"])
    require(keys == sorted(set(keys)), "order", spec["name"])
    put_mask(bits, [key in keys for key in range(1, spec["mask_bits"] + 1)])


def rows_of(values: Json, spec: Json) -> list[tuple[int, ...]]:
    return [tuple(item[key] for key in columns_of(spec)[0]) for item in values[spec["name"]]]


def put_cell_masks(bits: Bits, values: Json, satellites: Json, cells: Json) -> None:
    taken = rows_of(values, cells)
    columns = sorted({column for _, column in taken})
    put_keys(bits, columns, cells)
    grid = [(row, column) for (row,) in rows_of(values, satellites) for column in columns]
    require(taken == [cell for cell in grid if cell in taken], "order", cells["name"])
    put_mask(bits, [cell in taken for cell in grid])


def write_group(bits: Bits, values: Json, fields: list[Json]) -> None:
    for index, field in enumerate(fields):
        name, raw = field["name"], values[field["name"]]
        for later in fields:
            if later.get("count_before") == name:
                put_count(bits, later["count_bits"], len(values[later["name"]]), "too-many", later["name"])
        if "mask_bits" in field:
            if field.get("role") != "cells":
                put_keys(bits, [key for (key,) in rows_of(values, field)], field)
            if field.get("role") == "satellites":
                put_cell_masks(bits, values, field, fields[index + 1])
            for column in columns_of(field)[1]:
                for item in raw:
                    write_value(bits, item[column["name"]], column, column["name"])
        elif "size" not in field:
            write_value(bits, raw, field, name)
        elif "item" in field:
            require(len(raw) <= size_of(field, fields, values), "too-many", name)
            require(len(raw) >= size_of(field, fields, values), "missing", name)
            write_value(bits, raw, field, name)
        else:
            write_value(bits, raw, field | {"bits": 8 * size_of(field, fields, values)}, name)
