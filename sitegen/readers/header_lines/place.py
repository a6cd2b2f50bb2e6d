"""Latitude, longitude and elevation, as header lines in many languages give them."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sitegen.readers.header_lines.statements import IS, Statement, statements
from sitegen.readers.text.numbers import to_number
from sitegen.readers.units import FOOT


class Stated(NamedTuple):
    value: float
    lines: tuple[str, ...]


class _Axis(NamedTuple):
    label: str
    positive: str
    negative: str


# As `folded` writes them.
_LATITUDE = _Axis(
    r"lat(?:itud[eo]?|itudine)?|lintang|(?:geo\w*\.? ?)?breite(?:ngrad)?|breedte(?:graad)?|breddegrad|enlem"
    r"|szerokosc(?: geograficzna)?|широта|(?:خط|دايرة) العرض|纬度|緯度|vi đo",
    r"n|north|norte?|nord|lu|с\.? ?ш|شمالا?",
    r"s|south|su[rld]|ls|ю\.? ?ш|جنوبا?",
)
_LONGITUDE = _Axis(
    r"lon(?:g|gitud[eo]?|gitudine)?|lng|bujur|(?:geo\w*\.? ?)?lae?nge(?:ngrad)?|lengte(?:graad)?|lengdegrad|boylam"
    r"|długosc(?: geograficzna)?|долгота|خط الطول|经度|経度|kinh đo",
    r"e|east|este?|leste|o?ost|bt|в\.? ?д|شرقا?",
    r"w|west|o|oeste|ouest|ovest|bb|з\.? ?д|غربا?",
)
_O_IS_EAST = re.compile(r"lae?nge|lengte")  # Ost and oost, against oeste and ouest
_START = r"(?<![^\W\d_])"
_DECIMAL = r"\d{1,3}(?:[.,]\d+)?"
_SIXTIETHS = r"[0-5]?\d(?:[.,]\d+)?(?![\d.])"
_DEGREE_SIGN = r" ?(?:°|deg(?:rees?)?\b|d(?=\d))"
_PACKED = r"(?P<packed>\d{6,7})(?= ?[nsew]\b)"  # 131500N
_ANOTHER_VALUE = re.compile(r" ?[-+]?\d+[.,]\d|\"? ?[,;|][,;| \"]*[-+]?[\d.]+(?:$|[,;|\"])")
_PLACE_NAME = re.compile(r" (?!l[aoe]|el|al|and|he)[a-z]{3}")  # after "West" or "South"
_ONE_PLACE = 0.5  # degrees between the positions in one header

_ELEVATION = (
    r"elev(?:ation|acion|acao|asi)?|alt(?:itud[eo]?|itudine)?|station height|stations?hoe?he|seehoe?he|ketinggian"
    r"|rak[ıi]m|海拔(?:高度)?|標高"
)
_HEIGHT = r"height|altura|hoe?he|hoogte|hojd|høyde|hauteur|cota|quota|высота|الارتفاع"  # of the ground, or of a sensor
_ABOVE_THE_SEA = (
    r"a\.?m?\.?s\.?l\b\.?|msl\b|(?:above|over) (?:mean )?sea(?: level)?|m?\.?s\.?n\.?m\b\.?|s\.?l\.?m\b|m?dpl\b"
    r"|u(?:e?ber|\.)? ?nh?n\b|over havet|над уровнем моря|(?:عن|فوق) (?:مستوى )?سطح البحر"
)
_LENGTH = re.compile(
    rf"{_START}(?:(?P<sure>{_ELEVATION})|{_HEIGHT})(?:[ _](?:{_ABOVE_THE_SEA}|m\b|ft\b))?{IS}"
    r"(?P<number>[-+]?(?:[1-9][, ]\d{3}(?![\d,])|1\d,\d{3}(?= ?f)|\d{1,5})(?:[.,]\d+)?)(?![\d°])"
    rf" ?(?:m(?:et(?:er|re|ro)s?)?\b\.?|ft\b|feet|')? ?\(?(?:{_ABOVE_THE_SEA})?"
)
_OF_SOMETHING_ELSE = re.compile(
    r"(?:sun|solar|sensor|anemometer|vane|hub|measurement|instrument|barometer|pressure|density|cloud|beam|scan"
    r"|max|min|maximum|minimum)[ _-]$"
)
_ABOVE_THE_GROUND = re.compile(r"\ba\.?g\.?l\b|above (?:the )?ground|\bdeg|°")


def _angle(axis: _Axis) -> str:
    side = rf"(?:{axis.positive}|{axis.negative})(?![^\W\d_])"
    return (
        rf"(?:(?P<before>{side})\.? ?)?(?P<sign>[-+])? ?(?:{_PACKED}|(?P<degrees>{_DECIMAL})(?!\d)"
        rf"(?:(?<![.,]\d)(?:{_DEGREE_SIGN} ?|[-: ])(?P<minutes>{_SIXTIETHS})(?: ?(?:'|min\b|m(?=\d)))?"
        rf"(?:[-: ]?(?P<seconds>{_SIXTIETHS})(?: ?(?:[\"']+|sec\b))?)?|{_DEGREE_SIGN})?)"
        rf"(?:[ ,;]?(?P<after>{side}))?"
    )


_LABELLED = {
    axis: re.compile(rf"{_START}(?P<label>{axis.label}){IS}{_angle(axis)}") for axis in (_LATITUDE, _LONGITUDE)
}
_BARE = {axis: re.compile(rf"(?P<label>)(?P<aside>){_angle(axis)}") for axis in (_LATITUDE, _LONGITUDE)}
_BOTH_LABELS = re.compile(rf"{_START}(?:{_LATITUDE.label})\.? ?[/,&-]? ?(?:{_LONGITUDE.label}){IS}\(?")
_BETWEEN = re.compile(r"[\s,;/\"]*")


def position_in(notes: Sequence[str]) -> tuple[Stated, Stated] | None:
    """Latitude and longitude, unless the lines name several places."""
    said = statements(notes)
    if pair := next((pair for each in said if (pair := _after_both_labels(each))), None):
        return pair
    latitudes, longitudes = (list(_labelled(said, axis)) for axis in (_LATITUDE, _LONGITUDE))
    if not latitudes or not longitudes:
        return next((pair for each in said if (pair := _by_hemispheres(each))), None)
    return None if _scattered(latitudes) or _scattered(longitudes) else (latitudes[0], longitudes[0])


def names_several_places(notes: Sequence[str]) -> bool:
    said = statements(notes)
    return any(_scattered(list(_labelled(said, axis))) for axis in (_LATITUDE, _LONGITUDE))


def _scattered(found: list[Stated]) -> bool:
    return any(each.value and abs(each.value - found[0].value) > _ONE_PLACE for each in found)


def _labelled(said: Sequence[Statement], axis: _Axis) -> Iterator[Stated]:
    for text, lines in said:
        for match in _LABELLED[axis].finditer(text):
            if not _is_one_of_several(match, "degrees"):
                yield Stated(_degrees(match, axis), lines)


def _is_one_of_several(match: re.Match[str], number: str) -> bool:
    """A line may hold a value for each of several towns. Between commas, 3,220 is two of them."""
    two_cells = "," in (match[number] or "") and match.string[: match.start(number)].rstrip("+-").endswith(",")
    return two_cells or _ANOTHER_VALUE.match(match.string, match.end()) is not None


def _after_both_labels(said: Statement) -> tuple[Stated, Stated] | None:
    """As in "Lat/Lon: 13.5, 43.5"."""
    labels = _BOTH_LABELS.search(said.text)
    return _pair_at(said, labels.end(), sides_needed=False) if labels else None


def _by_hemispheres(said: Statement) -> tuple[Stated, Stated] | None:
    """As in "Mokha (13°15'N, 43°17'E)"."""
    if "°" not in said.text:
        return None
    starts = (match.start() for match in re.finditer(r"(?<![\w.°'])(?:[ns] ?)?\d", said.text))
    pairs = [pair for start in starts if (pair := _pair_at(said, start, sides_needed=True))]
    return pairs[0] if pairs and not _scattered([longitude for _, longitude in pairs]) else None


def _pair_at(said: Statement, start: int, *, sides_needed: bool) -> tuple[Stated, Stated] | None:
    found = []
    for axis in (_LATITUDE, _LONGITUDE):
        match = _BARE[axis].match(said.text, start)
        if not match or (sides_needed and (match["before"] or match["after"]) in (None, "o")):
            return None
        found.append(Stated(_degrees(match, axis), said.lines))
        start = (_BETWEEN.match(said.text, match.end()) or match).end()
    return found[0], found[1]


def _degrees(match: re.Match[str], axis: _Axis) -> float:
    parts = match["degrees"], match["minutes"], match["seconds"]
    if packed := match["packed"]:
        parts = packed[:-4], packed[-4:-2], packed[-2:]
    degrees, minutes, seconds = (to_number(part or "0") or 0 for part in parts)
    after = match["after"] or ""
    if len(after) > 3 and _PLACE_NAME.match(match.string, match.end()):
        after = ""
    side = match["before"] or after or re.sub(r"°|deg(?:rees?)?|\W", "", match["aside"] or "")
    is_negative = re.fullmatch(axis.negative, side) and not (side == "o" and _O_IS_EAST.search(match["label"]))
    return round(
        (degrees + minutes / 60 + seconds / 3600) * (-1 if is_negative or match["sign"] == "-" else 1),
        6 if minutes or seconds else 12,
    )


def elevation_in(notes: Sequence[str]) -> Stated | None:
    """Of the ground, in metres. A mere "height" must say that it is above the sea."""
    if names_several_places(notes):
        return None
    for text, lines in statements(notes):
        for match in _LENGTH.finditer(text):
            if _is_of_the_ground(match, text) and (number := _number(match["number"])) is not None:
                in_feet = re.search(r"(?<![a-z])(?:ft|feet)|\d ?'", match[0])
                return Stated(round(number * (FOOT if in_feet else 1), 2), lines)
    return None


def _is_of_the_ground(match: re.Match[str], text: str) -> bool:
    if _OF_SOMETHING_ELSE.search(text[: match.start()]) or _is_one_of_several(match, "number"):
        return False
    if _ABOVE_THE_GROUND.search(match["aside"] or "") or _ABOVE_THE_GROUND.match(text[match.end() :].lstrip()):
        return False
    return bool(match["sure"] or re.search(_ABOVE_THE_SEA, match[0]))


def _number(text: str) -> float | None:
    """A comma before three digits marks thousands. With a point, 1.250 may be either, so it is not taken."""
    if re.fullmatch(r"[1-5]\.(?!000)\d{3}", text):
        return None
    return to_number(re.sub(r"^(1?\d)[, ](?=\d{3}(?!\d))", r"\1", text))
