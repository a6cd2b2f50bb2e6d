"""Turbines alone, as a ledger with an empty baseline."""

from dataclasses import dataclass

import numpy as np

from sitegen.analysis.ledger import Ledger, PartCost
from sitegen.analysis.numeric import Floats
from sitegen.assessment.project.costs import WindCost
from sitegen.assessment.project.impact import Match
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.risk import Factors, LedgerPair
from sitegen.config.funding import Economics


@dataclass(frozen=True)
class WindFarm:
    """The turbines last as long as the project. What a demand does not use earns only if its price is given."""

    cost: WindCost
    kwh: float  # a year, at P50
    economics: Economics
    overheads: Overheads
    match: Match | None = None  # without a demand, all the energy is sold
    export_price: float = 0

    def simulate(self, factors: Factors, is_rough: bool = False) -> Floats:
        """Return the kWh that are used and the kWh that are left over, as cases × those two × years."""
        cases = []
        for demand, wind in zip(*np.broadcast_arrays(factors.demand, factors.wind), strict=True):
            used = self.match.shares(wind, demand)[1] if self.match else np.ones(self.economics.years)
            cases.append(self.kwh * wind * np.array([used, 1 - used]))
        return np.array(cases)

    def ledgers(self, simulated: Floats, factors: Factors) -> LedgerPair:
        used, surplus, years = simulated[:, 0], simulated[:, 1], simulated.shape[-1]
        turbines = {"wind": PartCost.once(np.array([self.cost.capital]), years)}
        tariff = self.economics.tariff_per_kwh or 0
        ledger = Ledger.of(
            years,
            self.overheads.added_to(turbines, years, factors.capital),
            tariff,
            served_kwh=used,
            renewable_kwh=used,
            paid_kwh=used * (1 - self.overheads["unpaid"]),
            exported_kwh=surplus if self.export_price else 0,
            exports=surplus * self.export_price,
            operating=self.cost.operating,
            staff=self.overheads["staff"],
        )
        return LedgerPair(Ledger.of(years, tariff=tariff), ledger)
