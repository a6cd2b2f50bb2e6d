"""TOML files as people save them, and validation faults in the user's terms."""

import codecs
import re
import tomllib
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from sitegen.config.hints import suggest, tables_in
from sitegen.problems import InputError, ManyErrors

Location = tuple[int | str, ...]

_SYNTAX_REMEDY = (
    'Write key = value, with text in straight "quotes", a point in decimals, and / in paths; give each key once.'
)
_EXPECTED = {
    "float_type": "Write a number, without quotes or a unit.",
    "int_type": "Write a whole number, without quotes.",
    "string_type": 'Write text in "quotes".',
    "string_too_short": "Write some text, or leave the key out if it is optional.",
    "bool_type": "Write true or false.",
    "date_type": "Write a date such as 2026-01-31, without quotes.",
    "list_type": "Write a list in [brackets]; a list of tables takes [[double brackets]].",
    "model_type": "Write it as a table, under a [heading].",
    "string_pattern_mismatch": "It should be: {description}",
}


def decode(path: Path) -> tuple[str, str | None]:
    """A hand-edited file's text, and its code page if that had to be guessed.

    Notepad saves UTF-8, UTF-16 with a byte-order mark, or the computer's own code page, which the file does not name.
    """
    try:
        raw = path.read_bytes()
    except OSError as error:
        raise InputError(str(path), f"it cannot be read ({error.strerror})", "Check the path.") from None
    guess = None
    try:
        text = raw.decode("utf-16" if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig")
    except UnicodeDecodeError as error:
        # Whole words of high bytes are another script, and too short to say which; a wrong name would be published.
        is_mixed = not raw.decode(errors="ignore").isascii()
        if is_mixed or re.search(rb"[\x80-\xff]{3}|[\x00\x81\x8d\x8f\x90\x9d]", raw):
            remedy = 'Save it with the encoding "UTF-8" (in Notepad: File, Save as, Encoding).'
            line = raw.count(b"\n", 0, error.start) + 1
            raise InputError(str(path), "it is in a legacy code page, which it does not name", remedy, line) from None
        text, guess = raw.decode("cp1252"), "Windows-1252"
    return re.sub(r"\r\n?", "\n", text), guess


def is_toml(path: Path) -> bool:
    return path.name.lower().endswith((".toml", ".toml.txt"))


def read_text(path: Path) -> str:
    return decode(path)[0]


def parse(path: Path) -> dict[str, Any]:
    text = read_text(path).replace("\N{NO-BREAK SPACE}", " ")  # as pasted from a web page
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        problem, _, place = str(error).partition(" (at ")
        line = int(found[1]) if (found := re.search(r"line (\d+)", place)) else text.count("\n") + 1
        raise InputError(str(path), f"it is not valid TOML ({problem})", _SYNTAX_REMEDY, line) from None
    except RecursionError:
        raise InputError(str(path), "its brackets are nested too deeply", "Remove the extra brackets.") from None
    except ValueError:  # Python will not read a whole number of thousands of digits
        found = re.search(r"[\d_]{1000}", text)
        line = text.count("\n", 0, found.start() if found else 0) + 1
        raise InputError(str(path), "a number is far too long", "Correct it.", line) from None


def validate[Model: BaseModel](model: type[Model], content: dict[str, Any], path: Path) -> Model:
    """Build a model, or raise every fault in it at once."""
    try:
        return model.model_validate(content)
    except ValidationError as invalid:
        text = read_text(path) if is_toml(path) else ""
        errors: dict[Location, InputError] = {}
        for fault in invalid.errors():
            location = _known_part(model, fault)
            key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
            problem, remedy = _explain(model, fault, location)
            errors.setdefault(location, InputError(str(path), problem, remedy, _line_of(location, text), key or None))
        raise ManyErrors.of(list(errors.values())) from None


def _table_at(model: type[BaseModel], location: Location) -> type[BaseModel] | None:
    for part in location:
        if isinstance(part, str):
            field = model.model_fields.get(part)
            if field is None or (inner := next(tables_in(field.annotation), None)) is None:
                return None
            model = inner
    return model


def _known_part(model: type[BaseModel], fault: ErrorDetails) -> Location:
    """The fault's key, less the type names that pydantic appends for a union."""
    location = fault["loc"]
    while location and _table_at(model, location[:-1]) is None:
        location = location[:-1]
    return location


def _explain(model: type[BaseModel], fault: ErrorDetails, location: Location) -> tuple[str, str]:
    kind, value = fault["type"], fault["input"]
    if kind == "value_error":
        problem, _, remedy = fault["msg"].removeprefix("Value error, ").partition(". ")
        return problem, remedy
    table, key = _table_at(model, location[:-1]) or model, str(location[-1])
    if kind == "extra_forbidden":
        return "this key is unknown", suggest(key, table, model, is_heading=_is_table(value))
    description = table.model_fields[key].description if key in table.model_fields else ""
    if kind == "missing":
        return "this key is missing", f"Add it. {description}"
    remedy = _EXPECTED.get(kind, "").format(description=description) or f"{fault['msg'].replace('Input', 'It')}."
    if kind == "less_than" and fault["ctx"]["lt"] == 1:
        remedy += " Shares are fractions: write 0.05 for 5%."
    return f"{_quoted(value)} is not allowed", remedy


def _quoted(value: object) -> str:
    try:
        return repr(value)[:60]
    except ValueError, RecursionError:  # too many digits or brackets to print
        return "this value"


def _is_table(value: object) -> bool:
    return isinstance(value, dict) or (isinstance(value, list) and any(isinstance(item, dict) for item in value))


def _line_of(location: Location, text: str) -> int | None:
    """The line that sets a key, or else the nearest heading above it."""
    table: Location = ()
    counts: dict[Location, int] = {}
    lines: dict[Location, int] = {}
    for number, line in enumerate(text.split("\n"), 1):
        if heading := re.match(r"\s*(\[\[?)\s*([\w.]+)\s*\]", line):
            table = tuple(heading[2].split("."))
            if heading[1] == "[[":
                counts[table] = counts.get(table, -1) + 1
                table = (*table, counts[table])
            lines[table] = number
        elif assignment := re.match(r"\s*([\w.-]+)\s*=", line):
            lines[(*table, *assignment[1].split("."))] = number
    return next((lines[location[:size]] for size in range(len(location), 0, -1) if location[:size] in lines), None)
