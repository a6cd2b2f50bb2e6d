"""TOML files as people save them, and validation faults in the user's terms."""

import codecs
import difflib
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from sitegen.problems import InputError, ManyErrors

Model = TypeVar("Model", bound=BaseModel)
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


def validate(model: type[Model], content: dict[str, Any], path: Path) -> Model:
    """Build a model, or raise every fault in it at once."""
    try:
        return model.model_validate(content)
    except ValidationError as invalid:
        text = read_text(path) if path.suffix == ".toml" else ""
        errors: dict[Location, InputError] = {}
        for fault in invalid.errors():
            location = _known_part(model, fault)
            key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
            problem, remedy = _explain(model, fault, location)
            errors.setdefault(location, InputError(str(path), problem, remedy, _line_of(location, text), key or None))
        raise ManyErrors.of(list(errors.values())) from None


def _tables_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for part in get_args(annotation):
        yield from _tables_in(part)


def _table_at(model: type[BaseModel], location: Location) -> type[BaseModel] | None:
    for part in location:
        if isinstance(part, str):
            field = model.model_fields.get(part)
            if field is None or (inner := next(_tables_in(field.annotation), None)) is None:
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
        return "this key is unknown", _suggest(key, table, model)
    description = table.model_fields[key].description if key in table.model_fields else ""
    if kind == "missing":
        return "this key is missing", f"Add it. {description}"
    remedy = _EXPECTED.get(kind, "").format(description=description) or f"{fault['msg'].replace('Input', 'It')}."
    if kind == "less_than" and fault["ctx"]["lt"] == 1:
        remedy += " Shares are fractions: write 0.05 for 5%."
    return f"{repr(value)[:60]} is not allowed", remedy


def _suggest(key: str, table: type[BaseModel], root: type[BaseModel]) -> str:
    if close := difflib.get_close_matches(key.lower(), table.model_fields, n=1, cutoff=0.75):
        return f'Did you mean "{close[0]}"?'
    if key in root.model_fields:
        return "It belongs at the top of the file, above the first [heading]."
    for name, field in root.model_fields.items():
        if any(key in inner.model_fields for inner in _tables_in(field.annotation)):
            return f"It belongs under [{name}]."
    return f"The keys here are {', '.join(table.model_fields)}."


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
