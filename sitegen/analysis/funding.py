"""A ledger's cash with a grant, a loan, inflation and tax. Arrays are shaped as in `analysis.ledger`."""

from dataclasses import dataclass, replace

import numpy as np

from sitegen.analysis.ledger import Ledger, annuity, internal_rate, present_value
from sitegen.analysis.numeric import Floats


@dataclass(frozen=True)
class Loan:
    """A loan that is repaid in equal yearly sums, in the money of the day."""

    amount: float
    rate: float
    years: int

    def service(self, life: int) -> Floats:
        """Return the interest and principal that are paid in each year of a project's life."""
        return np.where(np.arange(life) < self.years, self.amount / annuity(self.rate, self.years), 0)

    def interest(self, life: int) -> Floats:
        """Return each year's interest, on what was owed at its start."""
        owed = np.array([annuity(self.rate, max(self.years - year, 0)) for year in range(life)])
        return np.asarray(self.rate * owed * self.service(life))


@dataclass(frozen=True)
class Funding:
    """A ledger on the terms that pay for it. Yearly results are in the money of each year."""

    ledger: Ledger
    grant: float
    loan: Loan
    inflation: float = 0
    tax_rate: float = 0

    @property
    def equity(self) -> Floats:
        """What the owner pays of the cost to build."""
        return self.ledger.capital - self.grant - self.loan.amount

    def inflated(self, yearly: Floats) -> Floats:
        """Turn constant prices into the money of each year."""
        return np.asarray(yearly * (1 + self.inflation) ** np.arange(1, self.ledger.years + 1))

    def _profit_before_interest(self) -> Floats:
        depreciation = (self.ledger.capital - self.grant).clip(min=0) / self.ledger.years
        return self.inflated(self.ledger.net_cash) - depreciation[:, None]

    def tax(self) -> Floats:
        """Return the tax on each year's profit. A grant is not depreciated, and no loss is carried forward."""
        profit = self._profit_before_interest() - self.loan.interest(self.ledger.years)
        return self.tax_rate * profit.clip(min=0)

    def to_owner(self) -> Floats:
        """Return what is left in each year after the tax and the lender."""
        return self.inflated(self.ledger.net_cash) - self.tax() - self.loan.service(self.ledger.years)

    def set_aside(self) -> Floats:
        """Return the least level sum, in constant prices, that saves up for every replacement within the loan's term.

        Lenders ask for such a reserve account. Without one, a single year's battery would fail any loan.
        """
        due = self.ledger.replacements[:, : self.loan.years].cumsum(axis=-1)
        per_year: Floats = due / np.arange(1, self.loan.years + 1)
        return np.asarray(per_year.max(axis=-1).clip(min=0))

    def _cash_for_debt_before_tax(self) -> Floats:
        return self.inflated(self.ledger.sales - self.ledger.running_costs - self.set_aside()[:, None])

    def cover(self) -> Floats:
        """Return the debt service cover ratio in each year of the loan. Without a loan there are no such years."""
        years = self.loan.years if self.loan.amount else 0
        return (self._cash_for_debt_before_tax() - self.tax())[:, :years] / self.loan.service(years)

    def largest_loan(self, least_cover: float) -> Floats:
        """Return the largest loan on these terms whose cover, of 1 or more, is met in every year.

        Interest lowers the tax, so there is one limit for a year that pays tax and another for a year that does not.
        """
        term, unit_loan = self.loan.years, replace(self.loan, amount=1)
        cash, profit = self._cash_for_debt_before_tax()[:, :term], self._profit_before_interest()[:, :term]
        needed = least_cover * unit_loan.service(term)
        if_taxed = (cash - self.tax_rate * profit) / (needed - self.tax_rate * unit_loan.interest(term))
        limits = np.minimum(cash / needed, if_taxed)
        return np.asarray(limits.min(axis=-1).clip(min=0))

    def return_on_equity(self) -> float | None:
        """Return the owner's internal rate of return in one case, with inflation, or None if there is none."""
        if (equity := self.equity.item()) <= 0:
            return None
        returns = self.to_owner()
        returns[:, -1] += self.ledger.salvage * (1 + self.inflation) ** self.ledger.years
        return internal_rate(equity + self.ledger.standing_value.item(), returns)

    def npv(self, real_rate: float) -> Floats:
        """Return the net present value after the grant and tax, without the loan, at a real discount rate."""
        tax = replace(self, loan=replace(self.loan, amount=0)).tax()
        nominal_rate = (1 + real_rate) * (1 + self.inflation) - 1
        return self.ledger.npv(real_rate) + self.grant - present_value(nominal_rate, tax)
