"""The `Assessment`: plain data, and exactly what `results.json` holds."""

import math
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Self

from pydantic import Field, PrivateAttr

from sitegen.results.base import Result
from sitegen.results.classes import Doe, Extremes, Iec, Turbulence
from sitegen.results.data import Caveat, Data, Grade, Place, Setting
from sitegen.results.funding import Benchmark, Claim, Economics, Energy, Impact, Study, TurbineYield
from sitegen.results.ledger import Ledgers
from sitegen.results.system import Finance, System
from sitegen.results.verdicts import Verdicts
from sitegen.results.wind import (
    Distribution,
    Height,
    LongTerm,
    Month,
    Patterns,
    ProfilePoint,
    Rose,
    SectorTable,
    Shear,
    Wind,
    Year,
    YearMonth,
)

if TYPE_CHECKING:
    from sitegen.config.own_words import OwnWords


@dataclass(frozen=True)
class Origin:
    """Where a site was read, so that its figures can take the project's look. It is no part of the results."""

    project_folder: str | None = field(default=None, compare=False)
    own_words: OwnWords | None = field(default=None, compare=False)


class Assessment(Result):
    """Everything known about one site. Shares are fractions, and what cannot be known is None."""

    schema_: int = Field(1, alias="schema")
    name: str
    slug: str
    site: Place
    data: Data
    wind: Wind
    monthly: list[Month]
    yearly: list[Year]
    year_months: list[YearMonth]
    distribution: Distribution
    patterns: Patterns
    rose: Rose | None
    sector_table: SectorTable
    shear: Shear
    heights: list[Height]
    hub: Height  # at the project's own hub
    profile: list[ProfilePoint]
    turbulence: Turbulence | None
    extremes: Extremes
    project_extremes: Extremes | None  # at the chosen turbine's hub, where that is another height
    long_term: LongTerm | None
    doe: Doe
    iec: Iec
    project_iec: Iec | None  # at the chosen turbine's hub, where that is another height
    turbines: list[TurbineYield]
    energy: Energy
    economics: Economics | None
    impact: Impact
    system: System | None
    finance: Finance | None
    ledgers: Ledgers | None
    evidence: Grade
    study: Study | None
    published: list[Claim]
    benchmark: Benchmark
    verdicts: Verdicts
    assumptions: list[Setting]
    warnings: list[Caveat]  # the weightiest first
    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        return self._origin

    def with_origin(self, origin: Origin) -> Self:
        self._origin = origin
        return self

    @property
    def hub_iec(self) -> Iec:
        """At the project's own hub."""
        return self.project_iec or self.iec

    @property
    def hub_extremes(self) -> Extremes:
        return self.project_extremes or self.extremes

    @property
    def nearest_observed(self) -> ProfilePoint:
        """The height of the data from which the wind is carried to the hub."""
        observed = (point for point in self.profile if point.is_observed)
        return min(observed, key=lambda point: abs(math.log(point.height_m / self.hub.height_m)))

    @property
    def typed_sums(self) -> list[float]:
        """The sums of money that the site's author typed, which a report prints unrounded."""
        amounts = (setting.found.values["amount"] for setting in self.assumptions if setting.found.code == "money")
        return [amount for amount in amounts if isinstance(amount, float)]

    def to_dict(self) -> dict[str, Any]:
        """The content of `results.json`."""
        return self.model_dump(mode="json", by_alias=True)

    def to_json(self) -> str:
        return self.model_dump_json(by_alias=True, indent=1, ensure_ascii=True) + "\n"
