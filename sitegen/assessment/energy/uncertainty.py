"""How uncertain each link is, from this site's evidence to its energy. Every figure is one standard deviation."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np

from sitegen.analysis.climate import Climate
from sitegen.assessment.wind import within_day
from sitegen.assessment.wind.resource import Resource
from sitegen.assessment.wind.shear_clues import INFORMED_SPREAD
from sitegen.catalogue.model import TurbineModel
from sitegen.config import funding as config
from sitegen.findings import Finding
from sitegen.results.data import Data
from sitegen.results.funding import Category
from sitegen.results.wind import LongTerm

_ASSUMED, _SAM = Finding.of("basis.assumed"), Finding.of("basis.sam")
GIVEN = Finding.of("basis.given")
_VARIABILITY = 0.06  # of one year's mean speed
_SEASONAL, _MONSOONAL = 0.14, 0.35  # of the mean speed, if one moment had to stand for the year
_OF_THE_RANGE = 0.7  # of the recorded months, where that is more
_DIURNAL = 0.4  # likewise, if one hour had to stand for the day
_CORRECTION = 0.015  # of a long-term correction made on a year's overlap (DTU WindKit)
_HORIZONTAL, _FARTHEST = 0.0358, 0.25  # at the end of a mast's reach (DTU WindKit), and at any distance
_WITHIN_DAY = 1.2  # the factor by which the spread within a day may be out
_ASSUMED_K = 0.2  # in ln k
_K_ALOFT = 0.05  # in ln k, for each unit of ln height
_TABLE, _DAILY, _HOURLY = 0.02, 0.015, 0.01  # what each form loses besides

CATEGORIES: dict[str, Category] = {
    "measurement": "measurement",
    "modelled": "measurement",
    "record": "historical",
    "seasons": "historical",
    "hours": "historical",
    "long_term": "historical",
    "variability": "variability",
    "height": "vertical",
    "shape": "vertical",
    "horizontal": "horizontal",
    "averaging": "other",
    "power_curve": "plant",
    "losses": "plant",
}


class Term(NamedTuple):
    key: str  # under [uncertainty]
    of: Literal["speed", "energy"]
    spread: float
    basis: Finding


def combined(terms: list[Term], of: str) -> float:
    return math.hypot(*(term.spread for term in terms if term.of == of))


@dataclass(frozen=True)
class Uncertainty:
    resource: Resource
    data: Data
    long_term: LongTerm | None
    measured_variability: float | None
    given: config.Uncertainty

    def _term(self, key: str, of: Literal["speed", "energy"], default: float, basis: Finding = _ASSUMED) -> Term:
        override = getattr(self.given, key)
        return Term(key, of, default, basis) if override is None else Term(key, of, override, GIVEN)

    @property
    def _one_year(self) -> tuple[float, str]:
        """A few years may be alike by chance, so the site's own figure can raise the default but not lower it."""
        if self.given.variability is not None:
            return self.given.variability, "given"
        own = self.measured_variability or 0
        return (own, "own") if own > _VARIABILITY else (_VARIABILITY, "custom")

    def height(self, height: float) -> Term:
        """Shear changes with height, so one measured far below says little more than an assumed one."""
        shear = self.resource.shear
        is_stretched = shear.source == "measured" and not self.resource.reaches(height)
        default = max(shear.spread, INFORMED_SPREAD) if is_stretched else shear.spread
        exponent = self._term("shear", "speed", default)
        basis = Finding.of("basis.shear", spread=exponent.spread, is_given=exponent.basis == GIVEN)
        return self._term("height", "speed", exponent.spread * self.resource.distance(height), basis)

    def of_wind(self, height: float) -> list[Term]:
        """In the long-run mean speed at a height."""
        return [
            self._term("measurement", "speed", *self._measurement),
            self._term("modelled", "speed", 0.15 if self.data.origin == "modelled" else 0),
            *self._historical,
            self.height(height),
            self._horizontal,
        ]

    @property
    def _historical(self) -> list[Term]:
        """How far the period on record may be from the long run. A reference removes the share that it explains."""
        data, year = self.data, self._one_year[0]
        own_years, explained, correction = year / math.sqrt(max(data.years or 1, 1)), 0.0, 0.0
        record = self._term("record", "speed", own_years, Finding.of("basis.years_on_record", spread=year))
        basis = Finding.of("basis.correction")
        if (account := self.long_term) is not None and account.applied:
            explained = account.weight * account.r2
            fit = account.weight * _CORRECTION * math.sqrt(12 / max(account.concurrent_months, 1))
            uncovered, step = account.uncovered_share, account.weight * account.step_doubt
            left = own_years * math.sqrt(uncovered + (1 - uncovered) * (1 - explained) ** 2)
            correction = math.hypot(fit, left, step)
            if step > math.hypot(fit, left):
                basis = Finding.of("basis.step")
            its_years = account.weight * year / math.sqrt(account.reference_years)
            record = self._term("record", "speed", its_years, Finding.of("basis.years_of_reference", spread=year))
        return [
            record,
            self._term("seasons", "speed", self._missing_months * (1 - explained)),
            self._term("hours", "speed", _DIURNAL * (1 - (data.hours_covered or 1)) * self._hours_unexplained),
            self._term("long_term", "speed", correction, basis),
        ]

    @property
    def _hours_unexplained(self) -> float:
        """Daily and monthly means say nothing of the hours that were missed."""
        account = self.long_term
        if account is None or not account.sees_hours:
            return 1
        return math.sqrt(1 - account.weight * account.r2)

    @property
    def _horizontal(self) -> Term:
        """Each stretch of ground adds its own small difference, so the whole grows as the root of the distance."""
        if (siting := self.data.siting) is None:
            return self._term("horizontal", "speed", 0)
        spread = min(_HORIZONTAL * math.sqrt(siting.distance_km / siting.reach_km), _FARTHEST)
        return self._term("horizontal", "speed", spread, Finding.of("basis.distance", km=siting.distance_km))

    @property
    def _measurement(self) -> tuple[float, Finding]:
        record = self.resource.observed.record
        if self.data.origin == "modelled":
            return 0, _ASSUMED
        # Several cups, or turbulence in ten-minute records, mark an instrument put up to measure wind power.
        if record is not None and record.step <= 10 and (len(record.levels) > 1 or record.main.stds is not None):
            return 0.0235, Finding.of("basis.windkit")
        is_typed = self.resource.observed.reading is None
        return 0.10 if is_typed else 0.05, _ASSUMED

    @property
    def _missing_months(self) -> float:
        observed = self.resource.observed
        monthly = [month.mean / observed.climate.mean for month in observed.climate.by_month.values()] or [1]
        usual, own = _SEASONAL, float(np.std(monthly))
        if observed.place.is_tropical:  # a monsoon comes in a few months, and the record may hold only its edge
            usual, own = _MONSOONAL, _OF_THE_RANGE * (max(monthly) - min(monthly))
        months = 12 if self.data.calendar_months is None else self.data.calendar_months
        return max(usual, min(own, 1)) * (1 - months / 12)

    def future(self, years: int) -> Term:
        year, origin = self._one_year
        basis = Finding.of("basis.variability", spread=year, origin=origin)
        return Term("variability", "speed", year / math.sqrt(years), basis)

    def of_shape(self, height: float, value_of: Callable[[Climate], float]) -> list[Term]:
        """In an energy or a power, at a known mean speed."""
        wind = self.resource.at(height).without_months()
        # A figure given for the move to hub height covers all of that move.
        k_spread = _K_ALOFT * self.resource.distance(height) if self.given.height is None else 0
        aloft = _swing(value_of, *_reshaped(wind, k_spread)) if k_spread else 0
        return [
            self._term("averaging", "energy", math.hypot(self._hidden(height, wind, value_of), self._coarseness)),
            self._term("shape", "energy", aloft, Finding.of("basis.shape", spread=k_spread)),
        ]

    def _hidden(self, height: float, wind: Climate, value_of: Callable[[Climate], float]) -> float:
        """The effect of a spread of speeds that had to be assumed, in whole or in part."""
        if self.data.shape_assumed:
            return _swing(value_of, *_reshaped(wind, _ASSUMED_K))
        if self.resource.within_day:
            return _swing(value_of, *(other.at(height) for other in self._other_spreads))
        if within_day.looks_daily(self.resource.observed, self.data):
            return _swing(value_of, wind, wind.widened(within_day.spread_within_a_day(self.resource.observed)))
        return 0

    @cached_property
    def _other_spreads(self) -> list[Resource]:
        spread = self.resource.within_day
        return [self.resource.with_spread(spread * factor) for factor in (_WITHIN_DAY, 1 / _WITHIN_DAY)]

    @property
    def _coarseness(self) -> float:
        if self.data.kind != "series":
            return _TABLE
        if self.resource.within_day:
            return _DAILY
        return _HOURLY if (self.data.averaging_minutes or 0) > 10 else 0

    def of_turbine(self, model: TurbineModel) -> list[Term]:
        # Availability, electrical, environmental and curtailment; and wakes where there are several turbines.
        losses = math.hypot(0.025, 0.01, 0.045, 0.025, 0.0301 if model.count > 1 else 0)
        curve = self._term("power_curve", "energy", 0.045, _SAM)
        if model.generic:
            lacks_rotor = model.ramp == "realistic" and model.rotor_diameter is None
            curve = self._term("power_curve", "energy", 0.10 if lacks_rotor else 0.08)
        return [curve, self._term("losses", "energy", losses, _SAM)]

    def of_power_density(self, height: float) -> float:
        """In its logarithm."""
        of_shape = self.of_shape(height, lambda wind: wind.power_density)
        return math.hypot(3 * combined(self.of_wind(height), "speed"), combined(of_shape, "energy"))


def _reshaped(wind: Climate, log_factor: float) -> tuple[Climate, Climate]:
    return wind.reshaped(math.exp(log_factor)), wind.reshaped(math.exp(-log_factor))


def _swing(value_of: Callable[[Climate], float], one: Climate, other: Climate) -> float:
    """Half the difference that two winds make to the logarithm of an energy or a power."""
    return min(abs(math.log(max(value_of(one), 1e-9) / max(value_of(other), 1e-9))) / 2, 1)
