"""Who pays for the project, what its owner and its lender see, and the figures that climate funds ask for."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from sitegen.analysis.funding import Funding, Loan
from sitegen.analysis.ledger import annuity
from sitegen.analysis.numeric import Floats, root
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.appraisal import Appraisal
from sitegen.assessment.project.risk import LedgerPair, cautious, chance_of_gain
from sitegen.config import system as config
from sitegen.config.load import SiteSetup
from sitegen.config.site import Site
from sitegen.results.funding import Impact
from sitegen.results.ledger import Level
from sitegen.results.system import (
    Cautious,
    CoverCase,
    CoverTest,
    Finance,
    FinanceYear,
    Income,
    Influence,
    Outturn,
    Renewal,
    Workings,
)

# The least cover that lenders commonly ask for, in rich markets.
_COVER: dict[CoverCase, tuple[Level, float]] = {
    "p50": ("p50", 1.35),
    "p90": ("p90_ten_years", 1.2),
    "p99": ("p99_one_year", 1.0),
}
_CAUTIOUS_COVER = 1.0  # assumed: the loan can still just be paid
_PEOPLE_A_HOME = 5


@dataclass(frozen=True)
class Deal:
    """The terms on which a project is paid for, and what it earns."""

    grant: float
    loan: Loan
    terms: config.Finance
    rate: float
    earns: Income

    @classmethod
    def of(cls, setup: SiteSetup, appraisal: Appraisal, notices: Notices) -> Deal:
        site, (without, with_project) = setup.site, appraisal.ledgers["p50"]
        capital = with_project.capital.item()
        terms = site.finance if site.finance and capital else config.Finance()
        grant, loan = _requested(setup, terms, capital, notices)
        has_diesel = without.litres.any()
        earns: Income = "tariff" if site.economics.tariff_per_kwh else "diesel_saved" if has_diesel else "nothing"
        borrowed = Loan(loan, terms.interest, min(terms.loan_years, site.economics.years))
        return cls(grant, borrowed, terms, site.economics.discount_rate, earns)

    def whole_grid(self, pair: LedgerPair) -> Funding:
        return Funding(pair.with_project, self.grant, self.loan, self.terms.inflation, self.terms.tax)

    def savings(self, pair: LedgerPair) -> Funding:
        return replace(self.whole_grid(pair), ledger=pair.with_project - pair.without_project)

    def today(self, pair: LedgerPair) -> Funding:
        return replace(self.whole_grid(pair), ledger=pair.without_project, grant=0)

    def funding(self, pair: LedgerPair) -> Funding:
        """Return what repays the investment: the whole grid's cash, or without a tariff what the project saves."""
        return self.savings(pair) if self.earns == "diesel_saved" else self.whole_grid(pair)

    def owner_gain(self, pair: LedgerPair) -> Floats:
        """Return the present value to the owner of having the project, after the grant and tax."""
        value = self.funding(pair).npv(self.rate)
        return value - self.today(pair).npv(self.rate) if self.earns == "tariff" else value


def _requested(setup: SiteSetup, terms: config.Finance, capital: float, notices: Notices) -> tuple[float, float]:
    """Return the grant and the loan as sums. A grid's cost is not known beforehand, so sums above it are cut to fit."""
    grant, loan = (amount * capital if amount <= 1 else amount for amount in (terms.grant, terms.loan))
    if grant + loan <= capital * (1 + 1e-9):
        return grant, loan
    if not setup.site.has_system or max(terms.grant, terms.loan) <= 1:
        problem = f"the grant and the loan come to {grant + loan:,.0f}, and the project costs only {capital:,.0f}"
        raise setup.error("finance", problem, "Lower them, or give each as a share of the capital, such as 0.3.")
    notices.warn("request_above_cost", asked=grant + loan, capital=capital, currency=setup.site.economics.currency)
    return min(grant, capital), max(capital - grant, 0)


@dataclass(frozen=True)
class FundingCase:
    """Reads the figures of a funding proposal from a project's ledgers."""

    deal: Deal
    appraisal: Appraisal

    @cached_property
    def _outcomes(self) -> LedgerPair:
        return self.appraisal.risks.outcomes()

    @property
    def _central(self) -> LedgerPair:
        return self.appraisal.ledgers["p50"]

    def _at(self, level: Level) -> Funding:
        return self.deal.funding(self.appraisal.ledgers[level])

    def describe(self, site: Site, impact: Impact, renewals: dict[Level, list[Renewal]], notices: Notices) -> Finance:
        deal, likely, change = self.deal, self._at("p50"), self.deal.savings(self._central).ledger
        capital, tonnes = likely.ledger.capital.item(), _tonnes(impact) * likely.ledger.years
        priced = self._returns() if deal.earns != "nothing" else {}
        asked = deal.grant or priced.get("viability_gap")
        return Finance(
            currency=site.economics.currency,
            capital=capital,
            grant=deal.grant,
            loan=deal.loan.amount,
            equity=max(likely.equity.item(), 0),
            earns=deal.earns,
            tariff_per_kwh=site.economics.tariff_per_kwh,
            discount_rate=deal.rate,
            sold_mwh=change.renewable_kwh.mean() / 1000,
            break_even_tariff=self._break_even_tariff(),
            cautious=self._cautious(),
            influences=self._influences(),
            people_served=_people(site, notices),
            lifetime_co2_tonnes=tonnes if tonnes > 0 else None,
            capital_per_tonne=capital / tonnes if tonnes > 0 else None,
            grant_per_tonne=asked / tonnes if isinstance(asked, float) and asked and tonnes > 0 else None,
            workings=self._workings(site, renewals),
            **priced,
        )

    def _returns(self) -> dict[str, object]:
        """Return the figures that need a price for the energy."""
        deal, likely, weaker = self.deal, self._at("p50"), self._at("p90")
        tests = [self._test(case, self._at(level), required) for case, (level, required) in _COVER.items()]
        figures: dict[str, object] = {
            "npv": likely.npv(deal.rate).item(),
            "npv_p90": weaker.npv(deal.rate).item(),
            "chance_pays": chance_of_gain(deal.funding(self._outcomes).npv(deal.rate)),
            "owner_gain": deal.owner_gain(self._central).item(),
            "chance_better_off": chance_of_gain(deal.owner_gain(self._outcomes)),
            "return_on_equity": likely.return_on_equity(),
            "viability_gap": self._gap(likely),
            "viability_gap_p90": self._gap(weaker),
            "cover": tests,
            "largest_loan": min(test.largest_loan for test in tests),
            "years": self._years(),
        }
        if deal.earns == "tariff":
            figures["shortfall"] = self._shortfall(likely)
            fully_granted = replace(likely, grant=likely.ledger.capital.item())
            figures["shortfall_with_full_grant"] = self._shortfall(fully_granted)
            figures["shortfall_today"] = self._shortfall(deal.today(self._central))
            figures["cover_from_savings"] = self._test("p50", deal.savings(self._central), _COVER["p50"][1]).lowest
        return figures

    def _shortfall(self, funding: Funding) -> float:
        """Return the level yearly sum, in constant prices, that a grid lacks to cover its costs."""
        return max(-funding.npv(self.deal.rate).item(), 0) / annuity(self.deal.rate, funding.ledger.years)

    def _gap(self, funding: Funding) -> float | None:
        """Find the grant that leaves no loss, in the one case or in nine of ten; None if the whole cost would not."""

        def value(grant: float) -> float:
            return cautious(replace(funding, grant=grant).npv(self.deal.rate))

        return _least_to_break_even(value, self._central.with_project.capital.item())

    def _break_even_tariff(self) -> float | None:
        grid = self.deal.whole_grid(self._central)

        def value(tariff: float) -> float:
            return replace(grid, ledger=replace(grid.ledger, tariff=tariff)).npv(self.deal.rate).item()

        return _least_to_break_even(value, 1000 * grid.ledger.cost_per_kwh(self.deal.rate).item())

    def _test(self, case: CoverCase, funding: Funding, required: float) -> CoverTest:
        """Apply a lender's test to one case, or to the outcome that nine in ten reach."""
        unfunded = self._central.with_project.capital.item() - self.deal.grant
        return CoverTest(
            case=case,
            required=required,
            lowest=cautious(funding.cover().min(axis=-1)) if self.deal.loan.amount else None,
            largest_loan=min(cautious(funding.largest_loan(required)), unfunded),
        )

    def _cautious(self) -> Cautious:
        deal, (without, with_project) = self.deal, self._outcomes
        figures = Cautious(
            cost_per_kwh=-cautious(-with_project.cost_per_kwh(deal.rate)),
            litres_saved=cautious((without.litres - with_project.litres).mean(axis=-1)),
        )
        if deal.earns == "nothing":
            return figures
        return figures.but(
            npv=cautious(deal.funding(self._outcomes).npv(deal.rate)),
            owner_gain=cautious(deal.owner_gain(self._outcomes)),
            viability_gap=self._gap(deal.funding(self._outcomes)),
            cover=self._test("cautious", deal.funding(self._outcomes), _CAUTIOUS_COVER),
        )

    def _influences(self) -> list[Influence]:
        """List what each driver does alone, the weightiest first."""
        deal, risks = self.deal, self.appraisal.risks
        cases, count = risks.one_at_a_time(), len(risks.spreads)
        costs = cases.with_project.cost_per_kwh(deal.rate).reshape(2, count)
        values = deal.funding(cases).npv(deal.rate).reshape(2, count)
        is_priced = deal.earns != "nothing"
        central = self._at("p50").npv(deal.rate) if is_priced else self._central.with_project.cost_per_kwh(deal.rate)
        swings = np.ptp([*(values if is_priced else costs), central.repeat(count)], axis=0)
        influences = [
            Influence(
                driver=driver,
                low=spread.low,
                high=spread.high,
                npv=values[:, n].tolist() if is_priced else None,
                cost_per_kwh=costs[:, n].tolist(),
            )
            for n, (driver, spread) in enumerate(risks.spreads.items())
        ]
        return [influences[n] for n in (-swings).argsort(kind="stable").tolist()]

    def _years(self) -> list[FinanceYear]:
        likely = self._at("p50")
        ledger, term = likely.ledger, self.deal.loan.years if self.deal.loan.amount else 0
        income, replacements = ledger.sales, ledger.replacements
        if self.deal.earns == "diesel_saved":  # the ledger is a difference, so what the generators save is negative
            generators = ledger.parts["diesel"].replacements
            income = -(ledger.fuel + ledger.generator_upkeep + generators)
        set_aside = likely.set_aside()[:, None] * (np.arange(ledger.years) < term)
        columns = {
            "income": likely.inflated(income),
            "costs": likely.inflated(income - ledger.net_cash),
            "replacements": likely.inflated(replacements),
            "set_aside": likely.inflated(set_aside),
            "tax": likely.tax(),
            "debt_service": likely.loan.service(ledger.years),
            "to_owner": likely.to_owner(),
        }
        for case, (level, _) in _COVER.items():
            columns[f"cover_{case}"] = np.append(self._at(level).cover(), np.full(ledger.years - term, np.nan))
        rows = zip(*(column.ravel() for column in columns.values()), strict=True)
        return [FinanceYear(year=year, **dict(zip(columns, row, strict=True))) for year, row in enumerate(rows, 1)]

    def _workings(self, site: Site, renewals: dict[Level, list[Renewal]]) -> Workings:
        deal, outturns = self.deal, []
        has_diesel = self._central.without_project.litres.any()
        for level, pair in self.appraisal.ledgers.items():
            change = deal.savings(pair).ledger
            outturns.append(
                Outturn(
                    level=level,
                    sold_kwh=change.renewable_kwh.ravel().tolist(),
                    surplus_kwh=[] if site.has_system else self.appraisal.simulated[level][0, 1].tolist(),
                    litres_saved=(-change.litres).ravel().tolist() if has_diesel else [],
                    diesel_upkeep_saved=(-change.generator_upkeep).ravel().tolist() if has_diesel else [],
                    renewals=renewals.get(level, []),
                )
            )
        added = deal.savings(self._central).ledger
        return Workings(
            operating_a_year=(added.operating + added.staff)[0, 0],
            interest=deal.loan.rate,
            loan_years=deal.loan.years,
            inflation=deal.terms.inflation,
            tax_rate=deal.terms.tax,
            required_cover={case: required for case, (_, required) in _COVER.items()},
            outturns=outturns,
        )


def _least_to_break_even(value: Callable[[float], float], most: float) -> float | None:
    """Find the least amount, from zero to `most`, at which a rising present value is no loss."""
    return 0.0 if value(0) >= 0 else root(value, 0, most)


def _tonnes(impact: Impact) -> float:
    """Return the tonnes of CO₂ that are avoided in a year. Only a national grid is sure to take the surplus."""
    if impact.grid == "national" or impact.local_co2_tonnes is None:
        return impact.co2_tonnes
    return impact.local_co2_tonnes


def _people(site: Site, notices: Notices) -> int | None:
    if site.demand.people or not site.demand.homes:
        return site.demand.people
    notices.assume("demand.people", "people_a_home", people=_PEOPLE_A_HOME)
    return site.demand.homes * _PEOPLE_A_HOME


def note_terms(deal: Deal, currency: str, notices: Notices) -> None:
    """List the terms of the grant, the loan and the tax among the settings."""
    terms, given = deal.terms, deal.terms.model_fields_set
    for item, amount in (("grant", terms.grant), ("loan", terms.loan)):
        if amount > 1:
            notices.assume(
                f"finance.{item}",
                "money",
                item=item,
                amount=amount,
                currency=currency,
                source=terms.source,
                is_illustrative=False,
            )
    is_loan_given = {"interest", "loan_years"} <= given
    notices.assume(
        "finance.interest",
        "loan",
        rate=terms.interest,
        years=deal.loan.years,
        is_given=is_loan_given,
        source=terms.source,
    )
    notices.assume("finance.inflation", "inflation", rate=terms.inflation, is_given="inflation" in given)
    notices.assume("finance.tax", "tax", rate=terms.tax, is_given="tax" in given)
