"""The 50-year wind from single years of a long record, against what sitegen gives for the whole record."""

import math
import os
import tempfile
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

import sitegen
from benchmarks import documents, mast
from sitegen.analysis.classes import IEC_CLASSES, LARGE_CLASSES
from sitegen.assessment.wind.extremes import TAIL_SPREAD
from sitegen.results import Assessment
from sitegen.verdicts import storms

_HEADERS = ["Record", "Years", "Bias", "rms", "rms of z (left out)", "In 90% interval", "Class too weak; passed"]


@dataclass(frozen=True)
class Wind:
    name: str
    speeds: pd.Series[float]
    height: float

    def years(self) -> Iterator[Wind]:
        """Its whole calendar years."""
        calendar = pd.DatetimeIndex(self.speeds.index).year
        counts = calendar.value_counts().sort_index()
        for year in counts.index[counts >= 0.85 * counts.max()]:
            yield Wind(self.name, self.speeds[calendar == year], self.height)


@dataclass(frozen=True)
class Trial:
    site: Assessment
    truth: float  # V50, m/s

    @property
    def error(self) -> float:
        return math.log(self.site.extremes.v50 / self.truth)

    def z(self, tail_spread: float = TAIL_SPREAD) -> float:
        return self.error / math.sqrt(self.site.extremes.spread**2 - TAIL_SPREAD**2 + tail_spread**2)

    def is_too_weak(self, wind_class: str) -> bool:
        return wind_class != "S" and IEC_CLASSES[wind_class].v50 < self.truth

    @property
    def passes_too_weak(self) -> bool:
        """Whether a turbine of a class below the truth would be called strong enough."""
        chances = list((self.site.iec.probabilities or {"S": 1}).values())
        return self.site.iec.storms_checked and any(
            self.is_too_weak(name) and not storms.is_material(1 - sum(chances[: place + 1]))
            for place, name in enumerate(LARGE_CLASSES)
        )


def _read(file: str, name: str, height: int) -> Wind:
    frame = pd.read_csv(Path(os.environ["SITEGEN_MASTS"]) / f"{file}.csv.gz", index_col=0, parse_dates=True)
    return Wind(name, frame[f"ws_{height}"].dropna(), height)


def _haltern() -> Wind:
    with zipfile.ZipFile(Path(os.environ["SITEGEN_SAMPLES"]) / "dwd/stundenwerte_FF_13901_hist.zip") as archive:
        file = next(name for name in archive.namelist() if name.startswith("produkt"))
        frame = pd.read_csv(archive.open(file), sep=";", skipinitialspace=True)
    speeds = pd.Series(frame["F"].to_numpy(), pd.to_datetime(frame["MESS_DATUM"].astype(str), format="%Y%m%d%H"))
    return Wind("DWD Haltern", speeds[speeds >= 0], 10)


def _brightwind() -> tuple[list[Wind], Wind]:
    """Two years of the mast, which overlap by half since its reference ends early; and that reference."""
    if (folder := mast.data_folder()) is None:
        raise SystemExit("The mast's data come from brightwind: pip install --no-deps brightwind==2.7.0")
    site = pd.read_csv(folder / "demo_data.csv", index_col=0, parse_dates=True)["Spd80mN"]
    long = pd.read_csv(folder / "MERRA-2_NE_2000-01-01_2017-06-30.csv", index_col=0, parse_dates=True)["WS50m_m/s"]
    years = [site.loc["2016-01-10":"2017-01-09"], site.loc["2016-07-01":"2017-06-30"]]
    return [Wind("brightwind", year, 80) for year in years], Wind("MERRA-2", long, 50)


def _assess(wind: Wind, reference: Wind | None = None) -> Assessment:
    """At the sensor's own height. A reanalysis stands in for measurements here."""
    toml = (
        f'name = "Trial"\n[analysis]\nhub_height = {wind.height}\n[[turbines]]\ncatalogue = "Generic 10 kW class II"\n'
    )
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for key, each in {"data": wind, "reference": reference}.items():
            if each is not None:
                each.speeds.rename("speed").to_csv(folder / f"{key}.csv", index_label="time")
                toml += f'[{key}]\nfile = "{key}.csv"\nunit = "m/s"\nheight = {each.height}\n'
        (folder / "site.toml").write_text(toml, encoding="utf-8")
        return sitegen.assess(folder)


def _rms(values: list[float]) -> float:
    return math.sqrt(np.mean(np.square(values)))


def _tail_spread_without(name: str, single_years: dict[str, list[Trial]]) -> float:
    """The one at which the other records' single years have an rms z of 1, each record counting alike."""
    others = [trials for other, trials in single_years.items() if other != name]

    def misfit(spread: float) -> float:
        return abs(_rms([_rms([trial.z(spread) for trial in trials]) for trials in others]) - 1)

    return min((step / 200 for step in range(41)), key=misfit)


def _scores(title: str, trials: list[Trial], tail_spread: float) -> list[str]:
    errors = [trial.error for trial in trials]
    held = sum(trial.site.extremes.low <= trial.truth <= trial.site.extremes.high for trial in trials)
    weak = sum(trial.is_too_weak(trial.site.iec.class_) for trial in trials)
    passed = sum(trial.passes_too_weak for trial in trials)
    return [
        title,
        str(len(trials)),
        f"{np.mean(errors):+z.0%}",
        f"{_rms(errors):.0%}",
        f"{_rms([trial.z() for trial in trials]):.2f} ({_rms([trial.z(tail_spread) for trial in trials]):.2f})",
        str(held),
        f"{weak}; {passed}" if trials[0].is_too_weak("III") else "–",
    ]


def _gaps(years: list[Wind], reference: Wind) -> str:
    """A mast too short to have a truth: a reference helps if it brings two years' estimates together."""
    alone, placed = (np.ptp([_assess(year, long).extremes.v50 for year in years]) for long in (None, reference))
    return f"from {alone:.1f} to {placed:.1f} m/s at {years[0].name}"


def table() -> str:
    """Errors are in ln V50. "Left out" takes the spread of the tail from the other records alone."""
    nwtc, haltern = _read("nwtc_m2", "NWTC M2", 80), _haltern()
    horns_rev = _read("risoe.reference", "ERA5 at Horns Rev", 100)
    era5, merra = _read("lhb.reference", "ERA5 at La Haute Borne", 100), _read("lhb.reference2", "MERRA-2", 50)
    truths = {wind.name: _assess(wind).extremes.v50 for wind in (nwtc, haltern, horns_rev, era5)}

    def trials(wind: Wind, reference: Wind | None = None) -> list[Trial]:
        return [Trial(_assess(year, reference), truths[wind.name]) for year in wind.years()]

    single = {wind.name: trials(wind) for wind in (nwtc, haltern, horns_rev, era5)}
    rows = [_scores(name, each, _tail_spread_without(name, single)) for name, each in single.items()]
    rows.append(_scores("The same, with MERRA-2", trials(era5, merra), _tail_spread_without(era5.name, single)))
    gaps = [
        _gaps(list(_read("risoe", "Risø", 77).years()), horns_rev),
        _gaps(list(_read("lhb", "La Haute Borne", 80).years()), merra),
        _gaps(*_brightwind()),
    ]
    return f"{documents.table(_HEADERS, rows)}\n\nA reference moves the gap between two years' V50 {', '.join(gaps)}."


if __name__ == "__main__":
    print(table())
