"""What a run of values behaves like. Each test takes a sample in the file's order, without its gaps."""

from collections.abc import Sequence

import numpy as np

from sitegen.evidence import Floats
from sitegen.readers.columns.air_units import fits_elevation, pressure_units
from sitegen.readers.columns.sample import ENOUGH
from sitegen.readers.text.compass import Compass
from sitegen.readers.text.words import is_gap

_RECORDS_A_DAY = (1, 2, 3, 4, 8, 24, 48, 144)


def _span(values: Floats) -> tuple[float, float, float]:
    """Low, typical and high, leaving out the odd fault."""
    low, typical, high = np.percentile(values, [3, 50, 97])
    return float(low), float(typical), float(high)


def is_weather(values: Floats) -> bool:
    """As against a constant, a code, a counter, or rain and sunshine, which are mostly zero."""
    if len(values) < ENOUGH or len(np.unique(values)) < 5 or np.mean(values == 0) > 0.35:
        return False
    steps = np.diff(values)
    return bool(min(np.mean(steps > 0), np.mean(steps < 0)) > 0.08)


def correlation(one: Floats, other: Floats) -> float:
    return float(np.corrcoef(one, other)[0, 1]) if len(one) >= ENOUGH and one.std() and other.std() else 0.0


def ratio(values: Floats, speeds: Floats) -> float:
    return float(values.sum() / speeds.sum()) if speeds.sum() > 0 else 0.0


def is_maximum(values: Floats, speeds: Floats) -> bool:
    """Never below the speed, and well above it on the whole."""
    return len(values) >= ENOUGH and bool(np.mean(values >= speeds) > 0.97) and 1.15 < ratio(values, speeds) < 4


def is_higher_cup(values: Floats, speeds: Floats) -> bool:
    """It follows the speed closely and is faster, by more than two cups at one height differ."""
    return correlation(values, speeds) > 0.85 and 1.03 < ratio(values, speeds) < 1.7


def is_speed(values: Floats, speeds: Floats) -> bool:
    """It follows the speed, perhaps in another unit; or is as large, and skewed as a Weibull is."""
    if len(values) < ENOUGH or values.min() < 0:
        return False
    if correlation(values, speeds) > 0.7:
        return 0.25 < ratio(values, speeds) < 6
    low, typical, high = _span(values)
    is_skewed = low < 0.4 * typical and 1.2 * (typical - low) < high - typical < 3 * typical
    return is_skewed and 0.5 < ratio(values, speeds) < 2


def is_spread(values: Floats, speeds: Floats, *, monthly: bool) -> bool:
    """σ is about a tenth of the speed within ten minutes, and half of it within a month."""
    if len(values) < ENOUGH or values.min() < 0:
        return False
    if monthly:
        shares = values[speeds > 0] / speeds[speeds > 0]
        return len(shares) > 0 and 0.15 < ratio(values, speeds) < 0.9 and bool(shares.std() < 0.35 * shares.mean())
    return 0.03 < ratio(values, speeds) < 0.3 and correlation(values, speeds) > 0.3


def is_direction(values: Floats, speeds: Floats) -> bool:
    """Up to 100 it could as well be a humidity. A turbine's power follows the speed."""
    low, _, high = _span(values)
    in_range = np.mean((values >= 0) & (values <= 360)) > 0.95 or (-180 <= values.min() < -90 and values.max() <= 180)
    is_kelvin = 230 < low < high < 320 and high - low < 45
    return bool(in_range) and high > 105 and high - low > 20 and not is_kelvin and correlation(values, speeds) < 0.8


def is_compass(cells: Sequence[str]) -> bool:
    """Known points, or abbreviations that are all made of four letters, as those of any language are."""
    words = [cell for cell in cells if not is_gap(cell)]
    distinct = set(words)
    if len(words) < ENOUGH or len(distinct) < 3:
        return False
    compass = Compass()
    if sum(compass.degrees(word) is not None for word in words) > 0.7 * len(words):
        return True
    short = [word for word in words if word.isalpha() and len(word) <= 3]
    return len(short) > 0.8 * len(words) and len(set(short)) >= 6 and len(set("".join(short))) <= 5


def is_pressure(values: Floats, elevation: float | None) -> bool:
    """Weather moves it by a few per cent at most. Small numbers could be volts, so they must suit the elevation."""
    low, typical, high = _span(values)
    if not 0 < high - low < 0.08 * typical or values.max() == 100:
        return False
    units = pressure_units(typical)
    return any(typical > 300 or fits_elevation(typical, unit, elevation or 0) for unit in units)


def is_temperature(values: Floats) -> bool:
    """In °C or K. A 12 V battery stays between 10.5 and 15."""
    low, _, high = _span(values)
    in_range = -55 < low < high < 50 or 220 < low < high < 325
    is_code = low >= 0 and high <= 10 and _whole(values)  # such as eighths of cloud
    return in_range and high - low > 2 and not is_code and not 10.5 < low < high < 15.2


def is_humidity(values: Floats) -> bool:
    low, typical, high = _span(values)
    return low > 1 and high <= 104 and typical > 25 and high > 50 and high - low > 8


def is_station_code(values: Floats) -> bool:
    """A few large whole numbers, each for one long run of rows, that are no years or dates."""
    codes = np.unique(values)
    if not 1 < len(codes) <= len(values) / ENOUGH or np.count_nonzero(np.diff(values)) >= len(codes):
        return False
    is_date = all(len(text := f"{code:.0f}") in (4, 6, 8) and text[:2] in ("19", "20") for code in codes)
    return bool(_whole(codes) and codes.min() > 366 and not is_date)


def is_monthly_count(values: Floats) -> bool:
    """Some month is complete, and none is more than that."""
    if len(values) < ENOUGH or not _whole(values):
        return False
    return any(np.sum(np.isin(values, (30 * each, 31 * each))) >= len(values) / 3 for each in _RECORDS_A_DAY)


def _whole(values: Floats) -> bool:
    return not (values % 1).any()
