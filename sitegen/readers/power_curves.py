"""Power curves from CSV and from WAsP `.wtg` files."""

import re
from pathlib import Path
from typing import Literal, NamedTuple
from xml.etree.ElementTree import Element, ParseError

import numpy as np
from defusedxml.ElementTree import fromstring

from sitegen.evidence import Floats
from sitegen.problems import InputError
from sitegen.readers.text.documents import Document, Opener
from sitegen.readers.text.grid import grid_of
from sitegen.readers.text.numbers import to_large_numbers, to_number
from sitegen.readers.text.words import folded, is_gap
from sitegen.readers.units import SPEED_UNITS, find_unit

_STANDARD_DENSITY = 1.225
_KILOWATTS = {None: 0.001, "k": 1.0, "kilo": 1.0, "m": 1000.0, "mega": 1000.0}  # by the watt's prefix
# An "m" that stands apart after a number is a height's metres, as in "power_80m_W".
_POWER_UNIT = re.compile(r"(?<![a-z])(?:(k|kilo|mega|m(?=w)|(?<!\d)(?<!\d[ _])m)[ _.-]?)?(?:w|watt)s?(?![a-z/])")
_SPEED = re.compile(r"speed|velocit|^(?:ws|v|u|wind)(?![a-z])|m/s")
_POWER = re.compile(r"power|output|^p(?![a-z])")
_NOT_POWER = re.compile(r"coef|\bcp\b|thrust|sound|density")
_LARGEST_KW = 40_000
_LATEST_RISE = 20  # m/s, by which any turbine is near its full power

PowerUnit = Literal["named", "assumed", "percent"]


class CurveFile(NamedTuple):
    name: str | None
    speeds: Floats
    power_kw: Floats
    air_density: float  # that the curve holds for
    rotor_diameter: float | None
    hub_height: float | None
    cut_in: float | None
    cut_out: float | None
    sha256: str
    power_unit: PowerUnit = "named"  # where it is "percent", `power_kw` holds percentages of the rating


def read_power_curve(path: Path, *, air_density: float = _STANDARD_DENSITY) -> CurveFile:
    """Of a `.wtg` file's tables, the first at the density nearest `air_density`."""
    opener = Opener()
    document = opener.open_one(path)
    (sha256,) = opener.checksums.values()
    if document.data.lstrip().startswith(b"<"):
        return _from_wtg(document, air_density, sha256)
    speeds, power, unit = _from_table(document)
    return CurveFile(None, speeds, power, _STANDARD_DENSITY, None, None, None, None, sha256, unit)


def _from_table(document: Document) -> tuple[Floats, Floats, PowerUnit]:
    rows = grid_of(document).rows
    for header, row in enumerate(rows):
        below = rows[header + 1] if header + 1 < len(rows) else row
        names = [
            folded(f"{cell} {'' if to_number(unit) is not None else unit}")
            for cell, unit in zip(row, below, strict=True)
        ]
        speeds = [index for index, name in enumerate(names) if _SPEED.search(name) and row[index]]
        powers = [
            index
            for index, name in enumerate(names)
            if (_POWER.search(name) or _POWER_UNIT.search(name)) and not _NOT_POWER.search(name) and index not in speeds
        ]
        if speeds and powers and all(row[index] for index in powers):
            break
    else:
        remedy = 'Head two columns like "speed (m/s)" and "power (kW)".'
        raise InputError(document.place, "no columns of speed and power were found", remedy)
    if len(powers) > 1:
        raise InputError(document.place, "it has several columns of power", "Keep the one for 1.225 kg/m³.", header + 1)
    body = [(line, row[speeds[0]], row[powers[0]]) for line, row in enumerate(rows[header + 1 :], start=header + 2)]
    body = [point for point in body if any(to_number(cell) is not None for cell in point[1:]) and not is_gap(point[2])]
    points = []
    for (line, speed, power), kilowatts in zip(body, to_large_numbers([power for _, _, power in body]), strict=True):
        if (number := to_number(speed)) is None or kilowatts is None:
            raise InputError(
                document.place, f'"{speed[:20]}, {power[:20]}" is not a speed and a power', "Correct it.", line
            )
        points.append((number, kilowatts))
    return _in_units(points, names[speeds[0]], names[powers[0]], document)


def _in_units(
    points: list[tuple[float, float]], speed_name: str, power_name: str, document: Document
) -> tuple[Floats, Floats, PowerUnit]:
    speed_unit, power_unit = find_unit(speed_name)[0], _POWER_UNIT.search(power_name)
    speed_factor = SPEED_UNITS.get(speed_unit or "", 1.0)
    power_factor = _KILOWATTS[power_unit[1]] if power_unit else 1.0
    speeds, power = _checked([(speed * speed_factor, power * power_factor) for speed, power in points], document)
    if speed_unit is None and (rise := speeds[power >= 0.8 * power.max()][0]) > _LATEST_RISE:
        problem = f"it nears full power only at a speed of {rise:g}, which is unlikely to be in m/s"
        raise InputError(document.place, problem, 'Put the unit in the header, as in "speed (mph)".')
    if power_unit:
        return speeds, power, "named"
    return speeds, power, "percent" if re.search("%|per ?cent", power_name) else "assumed"


def _from_wtg(document: Document, air_density: float, sha256: str) -> CurveFile:
    try:
        root = fromstring(document.data.decode().lstrip(), forbid_dtd=True)
    except (ParseError, ValueError) as error:
        problem = "it is not plain, well-formed XML"
        raise InputError(document.place, problem, "Export the .wtg file again, or give the curve as CSV.") from error
    tables = root.findall("PerformanceTable")
    if not tables:
        raise InputError(document.place, "it has no PerformanceTable", "Give a WAsP .wtg file, or the curve as CSV.")
    table = min(tables, key=lambda each: abs((_positive(each, "AirDensity") or _STANDARD_DENSITY) - air_density))
    points = []
    for point in table.iter("DataPoint"):
        speed, watts = (to_number(point.get(name, "")) for name in ("WindSpeed", "PowerOutput"))
        if speed is None or watts is None:
            raise InputError(document.place, "a DataPoint lacks its WindSpeed or PowerOutput", "Correct it.")
        points.append((speed, watts / 1000))
    density = _positive(table, "AirDensity") or _STANDARD_DENSITY
    if not 0.6 <= density <= 1.6:
        raise InputError(document.place, f"an air density of {density:g} kg/m³ is not possible", "Correct it.")
    strategy, height = table.find("StartStopStrategy"), to_number(root.findtext("SuggestedHeights/Height") or "")
    return CurveFile(
        root.get("Description") or None,
        *_checked(points, document),
        air_density=density,
        rotor_diameter=_positive(root, "RotorDiameter"),
        hub_height=height if height and height > 0 else None,
        cut_in=_positive(strategy, "LowSpeedCutIn"),
        cut_out=_positive(strategy, "HighSpeedCutOut"),
        sha256=sha256,
    )


def _positive(element: Element | None, attribute: str) -> float | None:
    """WAsP writes -99999 for an unknown."""
    number = None if element is None else to_number(element.get(attribute, ""))
    return number if number and number > 0 else None


def _checked(points: list[tuple[float, float]], document: Document) -> tuple[Floats, Floats]:
    if len(points) < 3:
        raise InputError(document.place, "the curve has fewer than three points", "List speeds from cut-in to cut-out.")
    speeds, power = np.array(sorted(dict.fromkeys(points), key=lambda point: point[0])).T
    for index in np.flatnonzero(np.diff(speeds) == 0):
        if power[index] * power[index + 1] != 0:
            raise InputError(document.place, f"it gives two powers at {speeds[index]:g} m/s", "Keep one curve a file.")
        speeds[index + 1] += 1e-6  # a vertical edge at cut-in or cut-out
    if speeds[0] < 0 or speeds[-1] > 60 or (np.diff(speeds) <= 0).any():
        raise InputError(document.place, "its speeds do not rise within 0 to 60 m/s", "Check the columns and the unit.")
    if not 0 < power.max() <= _LARGEST_KW or power.min() < -0.5 * power.max():
        problem = f"a power from {power.min():g} to {power.max():g} kW is no turbine's"
        raise InputError(document.place, problem, 'Put the unit in the header, as in "power (W)".')
    return speeds, power
