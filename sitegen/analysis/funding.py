"""A project's cash with a grant, a loan, inflation and tax. Arrays are for the years from 1, paid at their ends."""

from dataclasses import dataclass, replace

import numpy as np

from sitegen.analysis.economics import annuity
from sitegen.analysis.numeric import Floats, root


def present_value(rate: float, flows: Floats) -> float:
    """Of the money in each year from 1, at a yearly rate such as 0.08."""
    return float((flows / (1 + rate) ** np.arange(1, len(flows) + 1)).sum())


@dataclass(frozen=True)
class Loan:
    """Repaid in equal yearly sums, in the money of the day."""

    amount: float
    rate: float
    years: int

    def service(self, life: int) -> Floats:
        """Interest and principal in each year of a life."""
        return np.where(np.arange(life) < self.years, self.amount / annuity(self.rate, self.years), 0)

    def interest(self, life: int) -> Floats:
        """In each year of a life, on what was owed at its start."""
        owed = np.array([annuity(self.rate, max(self.years - year, 0)) for year in range(life)])
        return np.asarray(self.rate * owed * self.service(life))


@dataclass(frozen=True)
class Funding:
    """Income and costs are in constant prices. Everything that is worked out is in the money of the day."""

    capital: float
    income: Floats
    costs: Floats
    grant: float
    loan: Loan
    inflation: float = 0
    tax_rate: float = 0

    @property
    def life(self) -> int:
        """Years."""
        return len(self.income)

    @property
    def equity(self) -> float:
        """What the owner puts in."""
        return self.capital - self.grant - self.loan.amount

    def inflated(self, flows: Floats) -> Floats:
        """Constant prices into the money of each year."""
        return np.asarray(flows * (1 + self.inflation) ** np.arange(1, self.life + 1))

    def tax(self) -> Floats:
        """On each year's profit. What a grant paid for is not depreciated, and no loss is carried forward."""
        depreciation = max(self.capital - self.grant, 0) / self.life
        profit = self.inflated(self.income - self.costs) - self.loan.interest(self.life) - depreciation
        return self.tax_rate * np.maximum(profit, 0)

    def cash(self) -> Floats:
        """Available for debt, in each year."""
        return self.inflated(self.income - self.costs) - self.tax()

    def cover(self) -> Floats:
        """The debt service cover ratio in each year of the loan; empty without one."""
        years = self.loan.years if self.loan.amount else 0
        return self.cash()[:years] / self.loan.service(years)

    def to_owner(self) -> Floats:
        """In each year, after the lender."""
        return self.cash() - self.loan.service(self.life)

    def return_on_equity(self) -> float | None:
        """The owner's internal rate of return; None without equity, or if none from −0.9 to 100 fits."""
        flows = self.to_owner()
        return root(lambda rate: present_value(rate, flows) - self.equity, -0.9, 100) if self.equity > 0 else None

    def without_loan(self) -> Funding:
        """The project itself, whoever pays for it."""
        return replace(self, loan=replace(self.loan, amount=0))

    def npv(self, real_rate: float) -> float:
        """Of the project after its grant and tax, without the loan, at a discount rate in constant prices."""
        rate = (1 + real_rate) * (1 + self.inflation) - 1
        return present_value(rate, self.without_loan().cash()) - self.capital + self.grant

    def largest_loan(self, least_cover: float) -> float:
        """The present value of the cash in the loan's years over this cover, as lenders size one."""
        return max(present_value(self.loan.rate, self.without_loan().cash()[: self.loan.years]) / least_cover, 0)

    def viability_gap(self, real_rate: float) -> float | None:
        """The grant that brings the present value to zero. None if even the whole capital would not."""
        if replace(self, grant=0).npv(real_rate) >= 0:
            return 0
        return root(lambda grant: replace(self, grant=grant).npv(real_rate), 0, self.capital)
