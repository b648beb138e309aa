"""What a manual allows in a command."""

from decimal import Decimal
from typing import Any

from .refusal import Json, require
from .values import case_of, is_applied, names_of, stated


def is_allowed(raw: Any, spec: Json) -> bool:
    if "allow" in spec:
        return any(Decimal(least) <= raw <= Decimal(most) for least, most in spec["allow"])
    names = names_of(spec)
    if spec.get("kind") == "flags":
        needed = int(spec.get("must_have", 0))
        return bool(raw & needed == needed and ("open" in spec or not raw & ~sum(names)))
    return "open" in spec or not names or raw in names


def check(raw: Any, spec: Json, name: str) -> None:
    if "fields" in spec:
        check_group(raw, spec["fields"])
    elif "item" in spec:
        for item in raw:
            check(item, spec["item"], name)
    elif raw is None:
        require("required" not in spec, "missing", name)
    else:
        require(is_allowed(raw, spec), "not-allowed", name)


def check_group(values: Json, fields: list[Json]) -> None:
    selector = next((values[field["name"]] for field in fields if "selector" in field), None)
    for field in fields:
        name, raw = field["name"], values[field["name"]]
        if "unset" in field and is_applied(field, values):
            require(raw != stated(field["unset"], field), "missing", name)
        check(raw, field, name)
        require("same_as" not in field or raw == values[field["same_as"]], "not-allowed", name)
        require(raw is None or is_allowed(raw, case_of(field, selector)), "not-allowed", name)
