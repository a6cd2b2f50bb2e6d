"""Are the intervals honest? Degrade the mast's evidence, and see whether its true energy stays inside them."""

import itertools
from dataclasses import dataclass
from typing import Any

import pandas as pd

from benchmarks.accuracy import Mast

SENSORS = {"80 m": ["Spd80mN"], "40 m": ["Spd40mN", "Spd40mS"]}
PERIODS: dict[str, list[tuple[str, int]]] = {
    "all": [("2016-01", 23)],
    "6 months": [(f"2016-{month:02}", 6) for month in (2, 4, 6, 8, 10, 12)],
    "3 months": [(f"2016-{month:02}", 3) for month in (2, 4, 6, 8, 10, 12)],
}
FORMS = ("ten-minute", "daily means", "monthly table")
# The turbine and its losses are the same in the truth, so their doubts would flatter the test.
_WIND_ONLY = {"uncertainty": {"power_curve": 0, "losses": 0}}


@dataclass(frozen=True)
class Trial:
    sensor: str
    period: str
    form: str
    holds: bool  # the truth is between P90 and P10
    holds_wind_only: bool
    width: float  # P10 − P90, as a share of P50
    width_mwh: float


def run_trials(mast: Mast) -> list[Trial]:
    truth = mast.assess(mast.settings() | mast.reference).energy.net_mwh
    series = mast.series(mast.settings())
    cups = {
        cup.name: pd.DataFrame({"speed": cup.valid, "std": cup.std}, series.times).dropna()
        for cup in series.of("speed")
    }
    trials = []
    for (sensor, names), (period, windows), form in itertools.product(SENSORS.items(), PERIODS.items(), FORMS):
        for name, (start, months) in itertools.product(names, windows):
            first = pd.Timestamp(start)
            records = cups[name][first : first + pd.DateOffset(months=months, seconds=-1)]
            _degraded(records, form).to_csv(mast.folder / "degraded.csv")
            content = mast.settings() | {"data": {"file": "degraded.csv", "height": int(sensor[:2]), "unit": "m/s"}}
            (low, middle, high), (wind_low, _, wind_high) = (
                _interval(mast, content | more) for more in ({}, _WIND_ONLY)
            )
            trials.append(
                Trial(
                    sensor,
                    period,
                    form,
                    low <= truth <= high,
                    wind_low <= truth <= wind_high,
                    (high - low) / middle,
                    high - low,
                )
            )
    return trials


def _degraded(records: pd.DataFrame, form: str) -> pd.DataFrame:
    if form == "ten-minute":
        return records.rename_axis("time")
    if form == "daily means":
        return records[["speed"]].resample("D").mean().dropna().rename_axis("time")
    stamps = pd.DatetimeIndex(records.index)
    return (
        records["speed"]
        .groupby([stamps.year, stamps.month])
        .agg(["mean", "std", "count"])
        .rename_axis(["year", "month"])
    )


def _interval(mast: Mast, content: dict[str, Any]) -> tuple[float, float, float]:
    exceeded = {point.percent: point.lifetime_mwh for point in mast.assess(content).energy.exceedance}
    return exceeded[90], exceeded[50], exceeded[10]


def narrowings(widths: dict[tuple[str, str, str], float]) -> tuple[int, list[str]]:
    """How many pairs differ by one degradation, and those in which the poorer has the narrower interval."""
    steps = {("80 m", "40 m"), ("all", "6 months"), ("6 months", "3 months"), *((FORMS[0], form) for form in FORMS[1:])}
    pairs = [
        (better, poorer)
        for better, poorer in itertools.permutations(widths, 2)
        if len(changes := [(a, b) for a, b in zip(better, poorer, strict=True) if a != b]) == 1 and changes[0] in steps
    ]
    return len(pairs), [", ".join(poorer) for better, poorer in pairs if widths[poorer] <= widths[better]]
