"""A project's two ledgers in each wind that is planned for, with the risks about them."""

from dataclasses import dataclass

import numpy as np

from sitegen.analysis.ledger import Ledger
from sitegen.analysis.numeric import Floats
from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.project.levels import LEVELS, energy_at
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.risk import CENTRAL, Factors, LedgerPair, Risks, Spread, Venture
from sitegen.catalogue.model import TurbineModel
from sitegen.config.site import Site
from sitegen.results.ledger import Account, Ledgers, LedgerYear, Level, PartAccount
from sitegen.results.system import Driver

_YEARLY = [name for name in LedgerYear.model_fields if name not in ("year", "capital")]


@dataclass(frozen=True)
class Appraisal:
    simulated: dict[Level, Floats]
    ledgers: dict[Level, LedgerPair]
    risks: Risks

    @classmethod
    def of(
        cls, venture: Venture, model: TurbineModel | None, yields: Yields, spreads: dict[Driver, Spread]
    ) -> Appraisal:
        """`model` is the project's turbine, if it has one."""
        winds = np.array([energy_at(level, model, yields) if model else 1.0 for level in LEVELS])
        simulated = dict(zip(LEVELS, venture.simulate(Factors(wind=winds))[:, None], strict=True))
        ledgers = {level: venture.ledgers(own, CENTRAL) for level, own in simulated.items()}
        return cls(simulated, ledgers, Risks(venture, simulated["p50"], spreads))

    def published(self, site: Site, overheads: Overheads) -> Ledgers:
        """Return the ledgers as `results.json` holds them."""
        central, weaker = self.ledgers["p50"], LEVELS[1:] if "wind" in self.risks.spreads else ()
        return Ledgers(
            currency=site.economics.currency,
            tariff_per_kwh=site.economics.tariff_per_kwh,
            discount_rate=site.economics.discount_rate,
            unpaid=overheads["unpaid"],
            left_out=overheads.left_out,
            without_project=_account(central.without_project),
            with_project=_account(central.with_project),
            in_weaker_winds={level: _account(self.ledgers[level].with_project) for level in weaker},
        )


def _account(ledger: Ledger) -> Account:
    lines = {name: getattr(ledger, name).ravel() for name in _YEARLY}
    later = [LedgerYear(year=n + 1, **{name: own[n] for name, own in lines.items()}) for n in range(ledger.years)]
    return Account(
        years=[LedgerYear(year=0, capital=ledger.capital.item()), *later],
        parts=[
            PartAccount(
                part=name,
                capital=part.capital.item(),
                replacements=part.replacements.ravel().tolist(),
                salvage=part.salvage.item(),
            )
            for name, part in ledger.parts.items()
            if any(amounts.any() for amounts in part)
        ],
        standing_value=ledger.standing_value.item(),
        salvage=ledger.salvage.item(),
    )
