"""One value of a sentence, from its text and to it."""

import math
import re
from decimal import Decimal
from typing import Any

from .frames import marks
from .refusal import Json, require
from .values import physical_float, raw_float, trimmed

NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)")
FLOAT = re.compile(r"[+-]?\d+(\.\d+)?([eE][+-]?\d+)?")
QUOTED = re.compile('"([^"]*)"')
HEX = re.compile("[0-9A-Fa-f]+")
PREFIXED_HEX = re.compile("[hH][0-9A-Fa-f]+")
HEX_TEXT = re.compile("[0-9A-Fa-f]*")
TIME = re.compile(r"\+?(\d\d)(\d\d)(\d\d)(?:\.(\d*))?")
DATE = re.compile(r"(\d\d)(\d\d)(\d+)")
PLAIN = re.compile("[ -#%-)+-~]*")
WORD = re.compile("[!-#%-)+\\--~]+")
LIMITS = {"latitude": 90, "longitude": 180}


def decimals_of(number: Decimal) -> int:
    return len(f"{number.normalize():f}".partition(".")[2])


def check_decimal(number: Decimal, name: str) -> None:
    require(decimals_of(number) <= 17 and abs(number.scaleb(decimals_of(number))) < 10**17, "out-of-range", name)


def check_integer(number: int, spec: Json, name: str) -> None:
    require(int(spec["range"][0]) <= number <= int(spec["range"][1]), "out-of-range", name)


def check_time(hour: str, minute: str, second: str, fraction: str, name: str) -> None:
    require(int(hour) < 24 and int(minute) < 60 and int(second) <= 60 and len(fraction) <= 9, "out-of-range", name)


def hex_prefix(spec: Json) -> str:
    return re.sub("[^hH]", "", spec["form"]) if "form" in spec else ""


def read_number(token: str, spec: Json, layout: Json, name: str) -> Decimal:
    token = token.removesuffix(spec["suffix"]) if "suffix" in spec else token
    if spec["form"].startswith(("X", "x")):
        require(HEX.fullmatch(token), "syntax", name)
        return Decimal(int(token, 16))
    is_unsigned = "range" in spec and "signed" not in spec
    if is_unsigned and (layout["hex_prefix"] or hex_prefix(spec)) and PREFIXED_HEX.fullmatch(token):
        return Decimal(int(token[1:], 16))
    require(NUMBER.fullmatch(token), "syntax", name)
    return Decimal(token)


def read_float(token: str, name: str) -> int:
    require(FLOAT.fullmatch(token), "syntax", name)
    require(math.isfinite(float(token)), "out-of-range", name)
    return raw_float(token, 64)


def read_text(token: str, spec: Json, name: str) -> str:
    if "quoted" in spec:
        require(QUOTED.fullmatch(token), "syntax", name)
        token = token[1:-1]
    else:
        require("rest" in spec or "," not in token, "syntax", name)
    if hex_prefix(spec):
        require(token[0].lower() == "h", "syntax", name)
        token = token[1:]
    require("form" not in spec or HEX_TEXT.fullmatch(token), "syntax", name)
    require(len(token) <= spec["capacity"], "too-long", name)
    return token


def read_time(token: str, name: str) -> str:
    match = TIME.fullmatch(token)
    require(match, "syntax", name)
    assert match
    hour, minute, second, fraction = match.groups("")
    check_time(hour, minute, second, fraction, name)
    return trimmed(f"{hour}:{minute}:{second}.{fraction}")


def read_date(token: str, spec: Json, name: str) -> str | None:
    match = DATE.fullmatch(token)
    require(match and len(token) == len(spec["form"]), "syntax", name)
    assert match
    day, month, year = map(int, match.groups())
    if not int(token):
        return None
    require(1 <= day <= 31 and 1 <= month <= 12, "out-of-range", name)
    return f"{year if len(token) == 8 else 1980 + (year - 80) % 100:04}-{month:02}-{day:02}"


def signed(number: Decimal | None, letter: str, spec: Json, name: str) -> Decimal | None:
    """The number with the sign that its letter gives."""
    if number is None:
        require(len(letter) <= 1, "syntax", name)
        return None
    plus, minus = spec["sign_letters"]
    if letter.upper() == minus:
        return -abs(number)
    is_free = not letter and spec["kind"] == "decimal"
    is_plus = letter.upper() == plus or not (letter or number)
    require(is_free or (is_plus and not number.is_signed()), "syntax", name)
    return number


def read(token: str, letter: str, spec: Json, layout: Json, name: str) -> Any:
    """The raw value of a field, and of the letter after it where it has `sign_letters`."""
    kind = spec["kind"]
    if token and kind == "text":
        return read_text(token, spec, name)
    if token and kind == "float":
        return read_float(token, name)
    if token and kind == "word":
        require(WORD.fullmatch(token) and len(token) <= spec["capacity"], "syntax", name)
        return token
    if token and kind in ("time", "date"):
        return read_time(token, name) if kind == "time" else read_date(token, spec, name)
    number = read_number(token, spec, layout, name) if token else None
    number = signed(number, letter, spec, name) if "sign_letters" in spec else number
    if number is None:
        return None
    if kind in LIMITS:
        degrees, minutes = divmod(number, 100)
        is_within = abs(minutes) < 60 and abs(number) <= 100 * LIMITS[kind]
        require(is_within and len(token.partition(".")[2]) <= 10, "out-of-range", name)
        return degrees * 60 + minutes
    if kind == "decimal":
        check_decimal(number, name)
        return number
    require(number % 1 == 0, "syntax", name)
    check_integer(int(number), spec, name)
    return int(number)


def write_number(number: Decimal, spec: Json) -> str:
    form = spec["form"]
    if (case := form[-1]) in "Xx":
        return f"{hex_prefix(spec)}{int(number):0{form.count(case)}{case}}"
    (least_whole, _, least_fraction), plus = form.removeprefix("+").partition("."), "+" * form.count("+")
    whole, _, fraction = f"{abs(number).normalize():f}".partition(".")
    digits = f"{whole.zfill(len(least_whole))}.{fraction.ljust(len(least_fraction), '0')}".removesuffix(".")
    return ("-" if number < 0 else plus) + digits


def write_float(raw: int, spec: Json, name: str) -> str:
    value = physical_float(raw, 64)
    require(isinstance(value, float), "out-of-range", name)
    shortest = Decimal(repr(value)).normalize()
    mantissa_form, letter, power_form = re.split("([eE])", spec["form"])
    decimals = max(len(mantissa_form.partition(".")[2]), len(shortest.as_tuple().digits) - 1)
    power = shortest.adjusted()
    mantissa = f"{shortest.scaleb(-power):{'+' * mantissa_form.count('+')}.{decimals}f}"
    power_sign = "-" if power < 0 else "+" * power_form.count("+")
    return f"{mantissa}{letter}{power_sign}{abs(power):0{power_form.count('0')}}"


def write_text(text: str, spec: Json, layout: Json, name: str) -> str:
    require(len(text) <= spec["capacity"], "too-long", name)
    separators = "" if "rest" in spec else ", " if layout["spaces_separate"] else ","
    separators = '"' if "quoted" in spec else ", " if "bare" in layout else separators
    is_plain = (HEX_TEXT if "form" in spec else PLAIN).fullmatch(text) and not set(text) & set(separators)
    require(is_plain, "character", name)
    if "quoted" in spec:
        return f'"{text}"'
    require(hex_prefix(spec) + text, "missing", name)
    return hex_prefix(spec) + text


def write(raw: Any, spec: Json, layout: Json, name: str) -> list[str]:
    """The field of a raw value, and that of its sign."""
    kind = spec["kind"]
    require(not isinstance(raw, str) or marks(layout["framing"]).isdisjoint(raw), "character", name)
    if kind == "text":
        return [write_text(raw, spec, layout, name)]
    if kind == "float":
        return [write_float(raw, spec, name)]
    if kind == "word":
        require(len(raw) <= spec["capacity"], "too-long", name)
        require(WORD.fullmatch(raw), "character" if raw else "missing", name)
        return [raw]
    if kind == "date":
        year, month, day = raw.split("-")
        require(len(spec["form"]) == 8 or 1980 <= int(year) <= 2079, "out-of-range", name)
        return [day + month + (year if len(spec["form"]) == 8 else year[2:])]
    if kind == "time":
        check_time(raw[:2], raw[3:5], raw[6:8], raw[9:], name)
        raw = Decimal(raw.replace(":", ""))
    elif kind in LIMITS:
        require(abs(raw) <= 60 * LIMITS[kind], "out-of-range", name)
        raw += raw // 60 * 40
    elif kind == "decimal":
        check_decimal(raw, name)
    else:
        check_integer(raw, spec, name)
    if "sign_letters" in spec:
        return [write_number(abs(raw), spec), spec["sign_letters"][raw < 0]]
    return [write_number(Decimal(raw), spec) + spec.get("suffix", "")]
