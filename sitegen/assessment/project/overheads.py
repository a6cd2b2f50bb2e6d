"""What a whole project costs beyond its turbines, panels, battery and generators."""

from dataclasses import dataclass
from typing import get_args

import numpy as np

from sitegen.analysis.ledger import PartCost
from sitegen.analysis.numeric import Floats
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.costs import further_capital, is_like_dollars
from sitegen.config.load import SiteSetup
from sitegen.config.system import Network
from sitegen.results.ledger import Overhead

# ESMAP, Mini Grids for Half a Billion People (2022), in US dollars: the median for lines and meters, and the wages
# of three people for 500 connections.
_A_CONNECTION = 250
_WAGE, _CONNECTIONS_A_WORKER = 1700, 500 / 3
# OnSSET's, for a mini-grid. Its lines last as long as those of its national grid.
_LINE_LOSSES, _NETWORK_UPKEEP, _NETWORK_LIFE = 0.05, 0.02, 30
_DEVELOPMENT, _CONTINGENCY, _UNPAID = 0.1, 0.1, 0.05  # assumed
_FEWEST_CONNECTIONS = 10  # fewer are a stand-alone system, which needs no network or staff

KEYS: dict[Overhead, str] = {
    "network": "network.capital_per_connection",
    "staff": "economics.staff_per_year",
    "development": "economics.development",
    "contingency": "economics.contingency",
    "line_losses": "network.line_losses",
    "unpaid": "economics.unpaid",
}


@dataclass(frozen=True)
class Overheads:
    """Each is as typed, or else usual for a new grid, or else left out."""

    typed: dict[Overhead, float]
    usual: dict[Overhead, float]
    connections: int = 0
    further: float = 0  # capital that belongs to no part

    @classmethod
    def of(cls, setup: SiteSetup) -> Overheads:
        site, costs = setup.site, setup.site.economics
        network = site.network if site.network and site.has_system else Network()
        connections = network.connections or site.demand.homes or 0
        if network.capital_per_connection and not connections:
            remedy = "Set connections under [network], or homes under [demand]."
            raise setup.error(KEYS["network"], "the number of connections is not known", remedy)
        given: dict[Overhead, float | None] = {
            "network": network.capital_per_connection,
            "staff": costs.staff_per_year,
            "development": costs.development,
            "contingency": costs.contingency,
            "line_losses": network.line_losses,
            "unpaid": costs.unpaid,
        }
        typed = {item: value for item, value in given.items() if value is not None}
        usual: dict[Overhead, float] = {}
        if site.is_new_grid and connections >= _FEWEST_CONNECTIONS:
            usual = {"development": _DEVELOPMENT, "contingency": _CONTINGENCY}
            usual |= {"line_losses": _LINE_LOSSES, "unpaid": _UNPAID}
            if is_like_dollars(costs.currency):
                usual |= {"network": _A_CONNECTION, "staff": round(_WAGE * max(connections / _CONNECTIONS_A_WORKER, 1))}
        usual = {item: value for item, value in usual.items() if item not in typed}
        return cls(typed, usual, connections, further_capital(site))

    def __getitem__(self, item: Overhead) -> float:
        return (self.usual | self.typed).get(item, 0)

    @property
    def left_out(self) -> list[Overhead]:
        return [item for item in get_args(Overhead) if item not in self.usual | self.typed]

    @property
    def network_capital(self) -> float:
        return self["network"] * self.connections

    @property
    def network_upkeep(self) -> float:
        return _NETWORK_UPKEEP * self.network_capital

    def added_to(self, plant: dict[str, PartCost], years: int, overrun: Floats) -> dict[str, PartCost]:
        """Return the plant with the project's other capital. `overrun` multiplies all that is paid in year 0."""
        parts = plant | {
            "network": PartCost.wearing(np.array([self.network_capital]), np.full((1, years), 1 / _NETWORK_LIFE)),
            "further": PartCost.once(np.array([self.further]), years),
        }
        works = sum((part.capital for part in parts.values()), np.zeros(1))
        parts["development"] = PartCost.once(self["development"] * works, years)
        parts["contingency"] = PartCost.once(self["contingency"] * works, years)
        return {name: part._replace(capital=part.capital * overrun) for name, part in parts.items()}

    def note(self, currency: str, notices: Notices) -> None:
        """List each overhead that is counted, with where its figure comes from."""
        for item, key in KEYS.items():
            if item not in self.left_out:
                is_given = item in self.typed
                notices.assume(key, "overhead", item=item, value=self[item], currency=currency, is_given=is_given)
        if self.network_capital:
            notices.assume(
                "network.connections", "network", count=self.connections, upkeep=_NETWORK_UPKEEP, years=_NETWORK_LIFE
            )
