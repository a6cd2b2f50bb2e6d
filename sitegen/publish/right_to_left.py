"""Turning a rendered page and its style sheets round, a project's own included."""

import html
import re
from collections.abc import Iterator
from itertools import groupby, takewhile
from typing import Any

import tinycss2

from sitegen.words.isolates import isolated

_TAG = re.compile(r"(<[^<>]*>)")
_NOT_PROSE = ("script", "style", "math", "svg")
_WITH_SUBSCRIPT = re.compile(r"<var>[^<>]*</var><sub>[^<>]*</sub>")

Token = Any  # one of tinycss2's component values
_OPPOSITES = {"left": "right", "right": "left"}
_FOUR_SIDES = re.compile(r"(scroll-)?(margin|padding)|inset|border-(width|style|color)")
# In the values of these properties, "left" can only be a name that the author has given to something.
_TAKES_NAMES = re.compile(r"(animation|bookmark|container|content|counter|font|grid|list-style|string-set)(-.+)?|page")
# For two, three and four corners' radii: which of them each corner takes in the mirror, clockwise from the top left.
_MIRRORED_CORNERS = {2: (1, 0), 3: (1, 0, 1, 2), 4: (1, 0, 3, 2)}


def with_isolates(page: str) -> str:
    """Text inside an element that is marked as left to right is left alone."""
    page = _WITH_SUBSCRIPT.sub(r'<bdi dir="ltr">\g<0></bdi>', page)
    parts, skipped, depth = _TAG.split(page), "", 0
    for place, part in enumerate(parts):
        if place % 2 == 0:
            if not depth and part.strip():
                parts[place] = html.escape(isolated(" ".join(re.split(r"[ \n]+", html.unescape(part)))), quote=False)
            continue
        name = re.split(r"[\s>]", part.lstrip("</"))[0]
        if depth and name == skipped:
            depth += -1 if part.startswith("</") else 1
        elif not depth and not part.startswith("</") and (name in _NOT_PROSE or 'dir="ltr"' in part):
            skipped, depth = name, 1
    return "".join(parts)


def mirrored(css: str) -> str:
    """Swap left and right in a style sheet, except in what is written on a line that holds the word `unmirrored`."""
    lines = re.split(r"\r\n|[\n\r\f]", css)
    kept_lines = {number for number, line in enumerate(lines, 1) if "unmirrored" in line}
    return str(tinycss2.serialize(_mirror_block(tinycss2.parse_component_value_list(css), kept_lines)))


def _mirror_block(tokens: list[Token], kept_lines: set[int]) -> Iterator[Token]:
    """Yield the tokens of a sheet, or of a block in braces, with its rules and declarations mirrored."""
    statement: list[Token] = []
    for token in tokens:
        if token.type == "{} block":
            token.content = list(_mirror_block(token.content, kept_lines))
            _mirror_page_rule(statement, kept_lines)
        elif token == ";":
            _mirror_declaration(statement, kept_lines)
        else:
            statement.append(token)
            continue
        yield from (*statement, token)
        statement = []
    _mirror_declaration(statement, kept_lines)
    yield from statement


def _mirror_page_rule(prelude: list[Token], kept_lines: set[int]) -> None:
    """Turn a margin box such as `@top-left`, and `@page :left`. Any other selector is the author's, and stays."""
    for place, token in enumerate(prelude):
        is_side_of_spread = token.type == "ident" and prelude[place - 1] == ":" and token.lower_value in _OPPOSITES
        if (token.type == "at-keyword" or is_side_of_spread) and token.source_line not in kept_lines:
            token.value = _opposite(token.value)


def _mirror_declaration(tokens: list[Token], kept_lines: set[int]) -> None:
    """Mirror one `name: value` in place. One that runs over several lines is kept if any of them is."""
    places = [place for place, token in enumerate(tokens) if token.type not in ("whitespace", "comment")]
    if len(places) < 3 or tokens[places[0]].type != "ident" or tokens[places[1]] != ":":
        return
    name = tokens[places[0]]
    line_breaks = tinycss2.serialize(tokens[places[0] : places[-1] + 1]).count("\n")
    if kept_lines.intersection(range(name.source_line, name.source_line + line_breaks + 1)):
        return
    values = list(takewhile(lambda place: tokens[place] != "!", places[2:]))
    name.value = _opposite(name.value)
    if not _TAKES_NAMES.fullmatch(name.lower_value):
        _mirror_keywords([tokens[place] for place in values])
    if _FOUR_SIDES.fullmatch(name.lower_value) and len(values) == 4:
        _, right, _, left = values
        tokens[right], tokens[left] = tokens[left], tokens[right]
    elif name.lower_value == "border-radius" and values:
        tokens[values[0] : values[-1] + 1] = _mirror_corners([tokens[place] for place in values])


def _mirror_keywords(tokens: list[Token]) -> None:
    for token in tokens:
        if token.type == "ident":
            token.value = _opposite(token.value)
        elif token.type == "function" and token.lower_name != "attr":
            _mirror_keywords(token.arguments)


def _mirror_corners(values: list[Token]) -> list[Token]:
    """Mirror the value of `border-radius`, in which a slash parts the horizontal radii from the vertical."""
    words: list[str] = []
    for _, group in groupby(values, lambda token: token == "/"):
        radii = [token.serialize() for token in group]
        words += [radii[corner] for corner in _MIRRORED_CORNERS.get(len(radii), range(len(radii)))]
    return list(tinycss2.parse_component_value_list(" ".join(words)))


def _opposite(name: str) -> str:
    """Swap the sides in a name such as `border-top-left-radius`. A custom property's name is the author's."""
    if name.startswith("--"):
        return name
    return "-".join(_OPPOSITES.get(word.lower(), word) for word in name.split("-"))
