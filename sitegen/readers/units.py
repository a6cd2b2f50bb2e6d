"""Units as files spell them, and conversion to the ones in `sitegen.evidence`."""

import re

import numpy as np

from sitegen.evidence import Floats

SPEED_UNITS = {"m/s": 1.0, "kn": 1852 / 3600, "km/h": 1 / 3.6, "mph": 0.44704, "ft/s": 0.3048, "cm/s": 0.01}
SETTABLE_UNITS = ("m/s", "kn", "km/h", "mph")
BEAUFORT = "Beaufort"
FOOT = 0.3048
_HECTOPASCALS = {"hPa": 1.0, "Pa": 0.01, "kPa": 10.0, "atm": 1013.25, "inHg": 33.8639, "mmHg": 1.33322, "0.1 hPa": 0.1}

_PER = r"(?: ?/ ?| per |_per_|_)"
_INVERSE = r"(?:\^|\*\*)?\(?[-−]1\)?"
_HOUR = rf"(?:{_PER}| an )h(?:r|our)?"
_ARABIC_PER = r"(?: ?/ ?| في | لكل | ب)(?:ال)?"
_SPELLINGS = {
    "km/h": rf"km(?:{_PER}|[ .])?h(?:r|our)?(?:{_INVERSE})?|km?\.?p\.?h|kilomet(?:er|re)s?{_HOUR}"
    rf"|(?:بال)?(?:كم|كلم|كيلو ?متر){_ARABIC_PER}س\w*|км/ч",
    "mph": rf"m\.?p[./]?h|mi(?:les?)?{_HOUR}|(?:بال)?ميل{_ARABIC_PER}س\w*",
    "cm/s": rf"cm{_PER}s(?:ec)?|cm[ .]?s{_INVERSE}",
    "ft/s": rf"f(?:ee)?t{_PER}s(?:ec(?:ond)?)?|fps",
    "m/s": rf"(?!(?<=\d)m_)m(?:et(?:er|re)s?)?{_PER}s(?:ec(?:ond)?|eg)?|m[ .]?s{_INVERSE}|mps"
    rf"|(?<!\d)ms|(?:بال)?(?:م|متر){_ARABIC_PER}ث\w*|м/с",
    "kn": rf"kn|kts?|knts?|knots?|knoten|knopen|n(?:oe|œ)uds?|nudos?|nodi|(?<=[(\[])nos(?=[)\]])|(?:بال|ال)?عقد[ةه]?"
    rf"|nautical miles?{_HOUR}",
    BEAUFORT: r"beaufort|bft",
    "°C": r"° ?c|deg(?:rees?)?[ _]?c|(?:degrees? )?cel[sc]ius|(?<=[(\[_ ])c(?=[)\]]|$)",
    "°F": r"° ?f|deg(?:rees?)?[ _]?f|(?:degrees? )?fahrenheit|(?<=[(\[_ ])f(?=[)\]]|$)",
    "K": r"kelvin|deg[ _]?k|(?<=[(\[])k(?=[)\]])",
    "hPa": r"hpa|mb|mbar|millibars?",
    "kPa": r"kpa",
    "Pa": r"pa",
    "atm": r"(?<=[(\[ ])atm(?=[)\]]|$)",
    "inHg": r"in ?hg",
    "mmHg": r"mm ?hg",
    "rad": r"rad|radians?",
    "°": r"°|deg(?:rees?|t)?",
    "%": r"%(?:rh)?|percent|pct",
}
_TIMES_TEN = re.compile(r"(?<![a-z])(?:[x×*] ?10(?![\d.]| ?m)|tenths)")
_UNITS = list(_SPELLINGS)
_LETTER = r"[^\W\d_]"
_UNIT = re.compile(
    rf"(?P<tenths>(?<![\d.])0[.,]1 ?|1/10 ?|tenths? (?:of )?(?:an? )?)?(?:(?<!{_LETTER})|(?=[°%]))"
    rf"(?:{'|'.join(f'({spelling})' for spelling in _SPELLINGS.values())})(?!{_LETTER})"
)


def to_metres_per_second(value: float, unit: str | None) -> float:
    return value * SPEED_UNITS[unit or "m/s"]


def find_unit(text: str) -> tuple[str | None, float, str]:
    """The unit in a folded label, its scale (0.1 for tenths), and the label without it."""
    matches = list(_UNIT.finditer(text))
    if not matches:
        return None, 1.0, text
    match = min(matches, key=lambda found: found.lastindex or 0)  # "80 m S (kt)": the surer spelling wins
    rest, times_ten = _TIMES_TEN.subn(" ", f"{text[: match.start()]} {text[match.end() :]}")
    return _unit_of(match), 0.1 if match["tenths"] or times_ten else 1.0, rest


def speed_units_in(text: str) -> set[tuple[str, float]]:
    """Every unit of speed that a folded text mentions, with its scale."""
    found = {(_unit_of(match), 0.1 if match["tenths"] else 1.0) for match in _UNIT.finditer(text)}
    return {(unit, scale) for unit, scale in found if is_speed_unit(unit)}


def is_speed_unit(unit: str | None) -> bool:
    return unit in SPEED_UNITS or unit == BEAUFORT


def _unit_of(match: re.Match[str]) -> str:
    return _UNITS[(match.lastindex or 0) - 2]


def to_celsius(values: Floats, unit: str | None) -> tuple[Floats, str] | None:
    """With the unit that was used; None where the values are too high for °C and could be °F or tenths."""
    typical = float(np.nanmedian(values))
    if unit == "°F":
        return (values - 32) / 1.8, unit
    if unit == "K" or (unit != "°C" and 230 < typical < 320 and np.nanpercentile(values, 5) > 220):
        return values - 273.15, "K"
    return (values, "°C") if np.nanpercentile(values, 90) < (60 if unit == "°C" else 48) else None


def to_hectopascals(values: Floats, unit: str | None) -> tuple[Floats, str] | None:
    """The labelled unit if it gives a pressure found on Earth, else the one that does."""
    typical = float(np.nanmedian(values))
    for candidate in (unit, *_HECTOPASCALS):
        if candidate in _HECTOPASCALS and 500 < typical * _HECTOPASCALS[candidate] < 1085:
            return values * _HECTOPASCALS[candidate], candidate
    return None


def to_fraction(values: Floats, unit: str | None) -> tuple[Floats, str] | None:
    if unit != "%" and np.nanmax(values) <= 1.1:
        return (values, "fraction") if np.nanmedian(values) > 0.05 else None  # else specific humidity, or no sensor
    return (values / 100, "%") if np.nanmedian(values) > 1 else None


def relative_humidity(temperature: Floats, dew_point: Floats) -> Floats:
    """From °C, by the Magnus formula with Alduchov and Eskridge's constants."""
    with np.errstate(all="ignore"):
        return np.exp(17.625 * (dew_point / (243.04 + dew_point) - temperature / (243.04 + temperature)))
