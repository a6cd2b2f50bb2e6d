"""Giving sitegen less than a real mast knows, and setting its energy against the truth."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.accuracy import setup_of
from benchmarks.records import RealMast
from sitegen import catalogue
from sitegen.stages import assess_site

TURBINE = "V112/3450"
_SHARED = ("measurement", "power_curve", "losses")  # with the truth, so they would flatter the test
_WEATHER = ("record", "seasons", "hours")  # shared too, where the evidence covers the truth's period
_NEARLY_WHOLE = 0.7
_RECORDS_A_DAY = 144


@dataclass(frozen=True)
class Trial:
    mast: str
    error: float  # predicted over true, less one
    spread: float  # the standard deviation that was stated


def true_energy(speeds: pd.Series[float]) -> float:
    """Gross MWh a year, with each calendar month counting by its length, and without any of sitegen's statistics."""
    curve, stamps = catalogue.find(TURBINE).curve, pd.DatetimeIndex(speeds.index)
    kw = pd.Series(np.interp(speeds, curve.speeds, curve.power, left=0, right=0)).groupby(stamps.month.to_numpy())
    days = pd.Series(stamps.days_in_month).groupby(stamps.month.to_numpy()).min()
    # As in the product, a few stray records do not stand for a month.
    return float(np.average(kw.mean(), weights=days * np.minimum(kw.size() / (7 * _RECORDS_A_DAY), 1))) * 8.76


@dataclass(frozen=True)
class Bench:
    mast: RealMast
    folder: Path

    def __post_init__(self) -> None:
        """The curve goes in a file, since the catalogue's rotor would not clear the ground on the lower masts."""
        curve = catalogue.find(TURBINE).curve
        pd.DataFrame({"speed (m/s)": curve.speeds, "power (kW)": curve.power}).to_csv(
            self.folder / "curve.csv", index=False
        )

    @property
    def _top(self) -> pd.Series[float]:
        return self.mast.speeds[self.mast.top].rename("speed")

    def _trial(
        self,
        evidence: pd.DataFrame,
        truth: pd.Series[float],
        unshared: tuple[str, ...] = (),
        **tables: dict[str, Any],
    ) -> Trial:
        """`unshared` names the uncertainties of the weather by which this evidence can differ from the truth."""
        evidence.round(3).to_csv(self.folder / "wind.csv")
        content = tables | {
            "name": self.mast.name,
            "data": {"file": "wind.csv", "unit": "m/s"} | tables.get("data", {"height": self.mast.top}),
            "analysis": {"air_density": 1.225, "hub_height": self.mast.top},
            "turbines": [{"curve": "curve.csv", "hub_height": self.mast.top}],
            "uncertainty": {key: 0 for key in (*_SHARED, *_WEATHER) if key not in unshared},
        }
        energy = assess_site(setup_of(self.folder, content)).energy
        spread = np.hypot.reduce([each.energy_spread for each in energy.contributions if each.code != "variability"])
        return Trial(self.mast.name, energy.gross_mwh / true_energy(truth) - 1, float(spread))

    def _from_levels(self, heights: list[float], with_stds: bool = False) -> Trial:
        frame = self.mast.speeds[heights].add_prefix("speed ")
        sensors = [{"height": height, "speed": f"speed {height}"} for height in heights]
        if with_stds:
            frame["std"], sensors[0]["std"] = self.mast.stds[heights[0]], "std"
        return self._trial(frame.rename_axis("time"), self._top, data={"sensors": sensors})

    def measured_shear(self) -> Iterator[Trial]:
        """The lowest two levels, then three, and so on, predict the top."""
        heights = [float(height) for height in self.mast.speeds]
        return (self._from_levels(heights[:count]) for count in range(2, len(heights)))

    def one_low_sensor(self) -> Iterator[Trial]:
        if len(self.mast.speeds.columns) > 1:
            yield self._from_levels([float(self.mast.speeds.columns[0])])

    def low_sensor_with_turbulence(self) -> Iterator[Trial]:
        if len(self.mast.stds.columns) > 1:
            yield self._from_levels([float(self.mast.speeds.columns[0])], with_stds=True)

    def daily_means(self) -> Iterator[Trial]:
        days = self._top.resample("D")
        whole = days.mean()[days.count() >= _NEARLY_WHOLE * _RECORDS_A_DAY]
        if len(whole) >= 90:
            truth = self._top[pd.DatetimeIndex(self._top.index).floor("D").isin(whole.index)]
            yield self._trial(whole.rename_axis("time").to_frame(), truth)

    def monthly_table(self, columns: tuple[str, ...] = ("mean", "std", "count")) -> Iterator[Trial]:
        months = self._top.groupby(pd.DatetimeIndex(self._top.index).to_period("M"))
        kept = self._top[months.transform("size") >= 7 * _RECORDS_A_DAY]
        yield self._trial(_table(kept, columns), kept)

    def monthly_means(self) -> Iterator[Trial]:
        return self.monthly_table(("mean", "count"))

    def part_years(self, months: int) -> Iterator[Trial]:
        if pd.DatetimeIndex(self._top.index).month.nunique() == 12:
            for window in _windows(self._top, months):
                yield self._trial(window.rename_axis("time").to_frame(), self._top, _WEATHER)

    def corrected(self, months: int, *, as_table: bool = False) -> Iterator[Trial]:
        """The reference is cut to the mast's own period, so that the truth is measured and not predicted."""
        for height, reference in self.mast.references:
            shared = reference[self._top.index[0] : self._top.index[-1]]
            shared.rename_axis("time").to_csv(self.folder / "long.csv")
            truth = self._top[shared.index[0] : shared.index[-1]]
            settings = {"file": "long.csv", "height": height, "unit": "m/s"}
            for window in _windows(truth, months):
                evidence = _table(window, ("mean", "std")) if as_table else window.rename_axis("time").to_frame()
                trial = self._trial(evidence, truth, ("seasons",), reference=settings)
                # The window is itself part of the truth, and that part of the variance cannot show.
                yield replace(trial, spread=trial.spread * math.sqrt(1 - len(window) / len(truth)))


def _table(speeds: pd.Series[float], columns: tuple[str, ...]) -> pd.DataFrame:
    stamps = pd.DatetimeIndex(speeds.index)
    return speeds.groupby([stamps.year, stamps.month]).agg(list(columns)).rename_axis(["year", "month"])


def _windows(speeds: pd.Series[float], months: int) -> list[pd.Series[float]]:
    """Runs of whole calendar months with most of their records, one from each calendar month, in varying years."""
    length, starts = (
        pd.DateOffset(months=months, seconds=-1),
        pd.date_range(*speeds.index[[0, -1]], freq="MS", normalize=True),
    )
    runs = [
        speeds[start : start + length] for start in starts if start + length <= speeds.index[-1] + pd.Timedelta(days=1)
    ]
    whole = [run for run in runs if len(run) >= _NEARLY_WHOLE * months * 30.4 * _RECORDS_A_DAY]
    by_start = [[run for run in whole if run.index[0].month == month] for month in range(1, 13)]
    return [own[month % len(own)] for month, own in enumerate(by_start) if own]
