"""How a project's ledgers turn out if the demand, the fuel price, the cost to build, the sun and the wind differ."""

from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple, Protocol

import numpy as np
from scipy.interpolate import RegularGridInterpolator
from scipy.special import ndtri

from sitegen.analysis.ledger import Ledger
from sitegen.analysis.numeric import Floats
from sitegen.results.system import Driver

Z90 = float(ndtri(0.9))
# A Korobov lattice spreads the outcomes more evenly than random draws would, and is the same on every run.
_OUTCOMES, _MULTIPLIER = 1021, 306
# Where the hours are simulated: −1 is a driver's low value and 1 its high one. Outcomes are interpolated between.
_NODES: dict[Driver, tuple[float, ...]] = {
    "demand": (-2.6, -1.6, -1, -0.5, 0, 0.5, 1, 2.6),
    "sun": (-2.6, 0, 2.6),
    "wind": (-2.6, -1, 0, 1, 2.6),
}


class Spread(NamedTuple):
    """The factors on a driver that have one chance in ten of being passed, below and above."""

    low: float
    high: float

    def at(self, places: Floats) -> Floats:
        """Return the factor at each place, from `low` at −1 to `high` at 1. Each side is log-normal."""
        ends: Floats = np.where(places < 0, self.low, self.high)
        return ends ** abs(places)


class Factors(NamedTuple):
    """What multiplies each driver, for every case or as one value for all."""

    demand: Floats = np.ones(1)
    fuel: Floats = np.ones(1)
    capital: Floats = np.ones(1)
    sun: Floats = np.ones(1)
    wind: Floats = np.ones(1)


CENTRAL = Factors()


class LedgerPair(NamedTuple):
    without_project: Ledger
    with_project: Ledger


class Venture(Protocol):
    """A project whose years can be simulated, and then entered in its ledgers: a wind farm, or an isolated grid."""

    def simulate(self, factors: Factors, is_rough: bool = False) -> Floats:
        """Return the energies that the ledgers need, as cases × quantities × years."""
        ...

    def ledgers(self, simulated: Floats, factors: Factors) -> LedgerPair: ...


@dataclass(frozen=True)
class Risks:
    """A venture, with the spread of each driver that bears on it. The drivers are taken to be independent."""

    venture: Venture
    central: Floats  # as the venture simulates it in full
    spreads: dict[Driver, Spread]

    @cached_property
    def _simulated(self) -> RegularGridInterpolator[np.float64] | None:
        axes = {driver: self.spreads[driver].at(np.array(_NODES[driver])) for driver in self._physical}
        if not axes:
            return None
        nodes = np.array(list(product(*axes.values())))
        table = self.venture.simulate(Factors(**dict(zip(axes, nodes.T, strict=True))), is_rough=True)
        table += self.central - table[(nodes == 1).all(axis=1)]  # so that the rough runs agree with the full one
        shape = [len(axis) for axis in axes.values()]
        return RegularGridInterpolator(tuple(axes.values()), table.clip(min=0).reshape(*shape, *table.shape[1:]))

    @property
    def _physical(self) -> list[Driver]:
        return [driver for driver in _NODES if driver in self.spreads and min(self.spreads[driver]) < 1]

    def _at(self, places: Floats) -> LedgerPair:
        """Return the ledgers at places that are given as cases × drivers."""
        factors = {driver: spread.at(places[:, n]) for n, (driver, spread) in enumerate(self.spreads.items())}
        simulated = np.broadcast_to(self.central, (len(places), *self.central.shape[1:]))
        if self._simulated is not None:
            simulated = self._simulated(np.column_stack([factors[driver] for driver in self._physical]))
        return self.venture.ledgers(simulated, Factors(**factors))

    def outcomes(self) -> LedgerPair:
        """Return equally likely outcomes, in which all the drivers vary at once."""
        strides = [pow(_MULTIPLIER, power, _OUTCOMES) for power in range(len(self.spreads))]
        ranks = np.outer(np.arange(_OUTCOMES), strides) % _OUTCOMES
        return self._at(ndtri((ranks + 0.5) / _OUTCOMES) / Z90)

    def one_at_a_time(self) -> LedgerPair:
        """Return the cases with each driver in turn at its low value, and then with each at its high one."""
        each = np.eye(len(self.spreads))
        return self._at(np.concatenate([-each, each]))


def cautious(outcomes: Floats) -> float:
    """Return the value that nine outcomes in ten reach."""
    return float(np.quantile(outcomes, 0.1, method="lower"))


def chance_of_gain(values: Floats) -> float:
    """Return the share of the outcomes that are no loss."""
    return float((values >= 0).mean())
