"""The product against independent figures for the real mast."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from benchmarks.mast import settings_in
from sitegen import quality, readers
from sitegen.analysis import climate, extremes, fitting, long_term
from sitegen.assessment.wind.long_term import METHOD, Pairing
from sitegen.assessment.wind.record import Record
from sitegen.config.load import SiteSetup
from sitegen.config.site import Project, Site
from sitegen.evidence import Series
from sitegen.results import Assessment
from sitegen.stages import assess_site

SPEED, POWER, SHEAR, TURBULENCE = 0.005, 0.015, 0.01, 0.003


@dataclass(frozen=True)
class Check:
    name: str
    reference: float
    found: float
    tolerance: float
    relative: bool = True

    @property
    def error(self) -> float:
        return self.found / self.reference - 1 if self.relative else self.found - self.reference

    @property
    def is_met(self) -> bool:
        return abs(self.error) <= self.tolerance


@dataclass(frozen=True)
class Limit:
    name: str
    found: float
    most: float

    @property
    def is_met(self) -> bool:
        return self.found <= self.most


def setup_of(folder: Path, content: dict[str, Any]) -> SiteSetup:
    project = Project()
    return SiteSetup(
        "mast", folder, Site.model_validate(content), project.comparison_turbine, project.comparison_height
    )


@dataclass(frozen=True)
class Mast:
    folder: Path

    def settings(self, booms: str = "NS", lowest: int = 40, highest: int = 80) -> dict[str, Any]:
        """The mast at standard air density, with the V112 and some of its cups."""
        content = settings_in(self.folder / "site.toml")
        cups = content["data"]["sensors"]
        content["data"]["sensors"] = [c for c in cups if c["speed"][-1] in booms and lowest <= c["height"] <= highest]
        content["analysis"]["air_density"] = 1.225
        return {key: content[key] for key in ("name", "data", "analysis")} | {"turbines": content["turbines"][:1]}

    @cached_property
    def reference(self) -> dict[str, Any]:
        return {"reference": settings_in(self.folder / "site.toml")["reference"]}

    def assess(self, content: dict[str, Any]) -> Assessment:
        return assess_site(setup_of(self.folder, content))

    def series(self, content: dict[str, Any], table: str = "data") -> Series:
        source = getattr(setup_of(self.folder, content).site, table)
        evidence = quality.screen(readers.read(source, self.folder, table=table)).evidence
        assert isinstance(evidence, Series)
        return evidence

    def figures(self) -> list[Check]:
        north, paired = self.assess(self.settings("N")), self.assess(self.settings())
        corrected = self.assess(self.settings("N") | self.reference).long_term
        in_real_air = self.assess(self.settings("N") | {"analysis": {"heights": [2], "hub_height": 80}})
        hidden = self.assess(self.settings(highest=60))
        speeds = Record.of(self.series(self.settings("N"))).main.speeds
        fit = fitting.maximum_likelihood(climate.from_records(speeds[np.isfinite(speeds)]))
        assert fit
        assert corrected
        assert north.turbulence
        return [
            Check("Valid records", 95_180, north.data.valid or 0, SPEED),
            Check("Plain mean, m/s", 7.519, north.data.plain_mean_speed or 0, SPEED),
            Check("Mean with months weighted, m/s", 7.57, north.wind.mean_speed, SPEED),
            Check("The same from the paired cups", 7.57, paired.wind.mean_speed, SPEED),
            Check("Power density at 1.225 kg/m³, W/m²", 513, north.wind.power_density, POWER),
            Check("Maximum-likelihood k, unweighted", 1.939, fit.k, SPEED),
            Check("Maximum-likelihood c, unweighted, m/s", 8.458, fit.c, SPEED),
            Check("Shear over the north cups", 0.143, north.shear.exponent, SHEAR, relative=False),
            Check("Mean turbulence at 15 m/s", 0.122, north.turbulence.mean_15 or 0, TURBULENCE, relative=False),
            Check(
                "Representative turbulence at 15 m/s", 0.162, north.turbulence.representative_15 or 0, TURBULENCE, False
            ),
            Check("Air density at 2 m, kg/m³", 1.186, in_real_air.heights[0].air_density, SPEED),
            Check("Long-term mean, m/s", 7.59, corrected.mean_speed or 0, SPEED),
            Check("80 m predicted from 40 and 60 m, m/s", 7.57, _at(hidden, 80), 0.015),
            Check("Gross energy of a V112/3450, MWh", 12_450, north.turbines[0].gross_mwh, 0.01),
            Check("EWTS II for 8.588 m/s and k 2.156, m/s", 32.918, extremes.ewts(8.588, 2.156), 0.001),
            Check("EWTS II for 9.924 m/s and k 2.051, m/s", 40.493, extremes.ewts(9.924, 2.051), 0.001),
        ]

    def faults(self) -> list[Limit]:
        """Screening without the analyst's log, against the log."""
        content = self.settings()
        logged = {channel.name: channel for channel in self.series(content).channels}
        del content["data"]["exclusions"]
        limits, rejected = [], []
        for channel in self.series(content).channels:
            reasons = {flag.note: hit for flag, hit in logged[channel.name].flags.items() if flag.code == "logged"}
            unflagged = np.isfinite(channel.valid)
            if (failed := reasons.get("Invalid")) is not None:
                limits.append(Limit(f"Failed records of {channel.name} not found", unflagged[failed].mean(), 0.01))
            kept = ~np.any([np.zeros_like(unflagged), *reasons.values()], axis=0)
            rejected.append((~unflagged[kept]).mean())
        return [*limits, Limit("Good records rejected, in the worst sensor", max(rejected), 0.01)]

    def six_months(self) -> list[Limit]:
        """Each window of six months, from February 2016 to January 2017, predicts the rest of the overlap."""
        content = self.settings("N") | self.reference
        record = Record.of(self.series(content))
        paired, speeds = Pairing.of(record, Record.of(self.series(content, "reference"))).overlap(record.main.speeds)
        months = paired.times.astype("datetime64[M]")
        errors = [
            long_term.prediction_errors(paired, speeds, record.step, np.isin(months, half_year))[METHOD]
            for half_year in sliding_window_view(np.arange("2016-02", "2017-07", dtype="datetime64[M]"), 6)
        ]
        speed, power = np.abs(errors).mean(axis=0)
        return [
            Limit("Six months predict the rest: mean absolute error in speed", speed, 0.015),
            Limit("The same in power density", power, 0.04),
        ]


def _at(site: Assessment, height: float) -> float:
    return next(row.mean_speed for row in site.heights if row.height_m == height)
