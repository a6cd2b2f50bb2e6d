"""The funding case, as formulas: `analysis.funding.Funding`, in each wind."""

from collections import defaultdict
from dataclasses import dataclass

from sitegen.publish.xlsx.earnings import Earnings
from sitegen.publish.xlsx.formulas import Cells, Term, if_, irr, lowest, max_, min_, npv, pv
from sitegen.publish.xlsx.inputs import Result
from sitegen.publish.xlsx.ledgers import LiveLedger, wind_title
from sitegen.publish.xlsx.loan import Instalment
from sitegen.publish.xlsx.sheets import COUNT, MONEY, PRICE, RATIO, SHARE, Sheet
from sitegen.publish.xlsx.terms import Costs, Financing
from sitegen.results.system import Finance
from sitegen.words.funding import cover_case
from sitegen.words.language import _

WIDTHS = [8, *[14] * 6, *[18] * 4]
_LEVELS = {"p50": "p50", "p90": "p90_ten_years", "p99": "p99_one_year"}  # that each of the lenders' tests is made at


@dataclass(frozen=True)
class Funding:
    costs: Costs
    terms: Financing
    instalments: list[Instalment]
    earnings: dict[str, Earnings]
    is_priced: Term | None  # where that depends on a tariff

    @property
    def equity(self) -> Term:
        return self.costs.capital - self.terms.grant - self.terms.loan

    def write(self, sheet: Sheet, reported: Finance) -> tuple[list[Result], list[Result]]:
        """Write the years, and return the results of the funding case and of the lenders' tests."""
        currency = self.costs.currency
        sheet.title(_("Yearly cash, in {currency} of each year, and the debt cover", currency=currency))
        sheet.note(
            _("Tax is on each year's profit, after interest and straight-line depreciation. Losses earn no relief.")
        )
        columns = {level: self._years(sheet, level) for level in self.earnings}
        return self._returns(columns, reported), self._tests(columns, reported)

    def _years(self, sheet: Sheet, level: str) -> dict[str, list[Term]]:
        costs, terms, earnings = self.costs, self.terms, self.earnings[level]
        required = next((terms.covers[case] for case, own in _LEVELS.items() if own == level), None)
        sheet.heading(wind_title(level))
        titles = [_("Year"), _("Income"), _("Costs"), _("Tax"), _("Debt service"), _("To the owner"), _("Cover")]
        titles += [_("Tax without the loan"), _("Without the loan, with salvage"), _("To the owner, with salvage")]
        sheet.header([*titles, _("Largest loan that the year allows")], ())
        columns: dict[str, list[Term]] = defaultdict(list)
        for column in range(len(WIDTHS)):
            sheet.put(column, None if column else 0, COUNT)
        sheet.put(5, -self.equity, MONEY)
        columns["project"].append(sheet.put(8, terms.grant - costs.capital - earnings.standing_value, MONEY))
        columns["owner"].append(sheet.put(9, -self.equity - earnings.standing_value, MONEY))
        sheet.row += 1
        depreciation = max_(costs.capital - terms.grant, 0) / costs.life
        for number, (earned, due) in enumerate(zip(earnings.years, self.instalments, strict=True), 1):
            year = sheet.put(0, number, COUNT)
            prices = (1 + terms.inflation) ** year
            margin = sheet.put(1, earned.income * prices, MONEY) - sheet.put(2, earned.costs * prices, MONEY)
            tax = sheet.put(3, terms.tax * max_(margin - due.interest - depreciation, 0), MONEY)
            service = sheet.put(4, due.service, MONEY)
            to_owner = sheet.put(5, margin - tax - service, MONEY)
            for_debt = margin + prices * earned.replacements - prices * earnings.set_aside
            columns["cover"].append(sheet.put(6, if_(service > 0, (for_debt - tax) / service), RATIO))
            unlevered = margin - sheet.put(7, terms.tax * max_(margin - depreciation, 0), MONEY)
            if number == len(earnings.years):
                unlevered, to_owner = (each + prices * earnings.salvage for each in (unlevered, to_owner))
            columns["project"].append(sheet.put(8, unlevered, MONEY))
            columns["owner"].append(sheet.put(9, to_owner, MONEY))
            limit = required and self._largest_loan(year, for_debt, margin - depreciation, required)
            columns["loan"].append(sheet.put(10, limit, MONEY))
            sheet.row += 1
        return columns

    def _largest_loan(self, year: Term, cash: Term, profit: Term, required: Term) -> Term:
        """Return the loan at which one year's cover is just met, from its cash and profit before interest and tax."""
        terms = self.terms
        term_years = min_(terms.loan_years, self.costs.life)
        interest_share = terms.interest * pv(terms.interest, max_(term_years - year + 1, 0))
        service = min_(cash / required, (cash - terms.tax * profit) / (required - terms.tax * interest_share))
        return if_(year <= term_years, service * pv(terms.interest, term_years))

    def _if_priced(self, result: Term) -> Term:
        return if_(self.is_priced, result) if self.is_priced else result

    def _returns(self, columns: dict[str, dict[str, list[Term]]], reported: Finance) -> list[Result]:
        currency, nominal_rate = self.costs.currency, (1 + self.costs.rate) * (1 + self.terms.inflation) - 1

        def value(level: str) -> Term:
            outlay, *flows = columns[level]["project"]
            return self._if_priced(outlay + npv(nominal_rate, Cells.of(flows)))

        paid = _("Paid by the owner, {currency}", currency=currency)
        likely = _("Net present value after the grant and tax, at P50, {currency}", currency=currency)
        cautious = _("Net present value after the grant and tax, at P90, {currency}", currency=currency)
        # The grant and the loan are stored to nine digits, which can leave a trace of equity where there is none.
        earned = self._if_priced(if_(self.equity > self.costs.capital * 1e-8, irr(Cells.of(columns["p50"]["owner"]))))
        return [
            Result(paid, self.equity, reported.equity, MONEY, "equity"),
            Result(likely, value("p50"), reported.npv, MONEY, "funded_npv_p50"),
            Result(cautious, value("p90"), reported.npv_p90, MONEY, "funded_npv_p90"),
            Result(_("Return on equity, with inflation"), earned, reported.return_on_equity, SHARE, "return_on_equity"),
        ]

    def _tests(self, columns: dict[str, dict[str, list[Term]]], reported: Finance) -> list[Result]:
        terms, covers, loans = self.terms, [], []
        tested = {str(test.case): test.lowest for test in reported.cover}
        for case, level in _LEVELS.items():
            least = self._if_priced(if_(terms.loan > 0, lowest(Cells.of(columns[level]["cover"]))))
            label = _("Lowest cover, {case}", case=cover_case(case))
            covers.append(Result(label, least, tested.get(case), RATIO, f"lowest_cover_{case}"))
            loans.append(lowest(Cells.of(columns[level]["loan"])))
        largest = self._if_priced(min_(max_(min_(*loans), 0), self.costs.capital - terms.grant))
        label = _("Largest loan, {currency}", currency=self.costs.currency)
        return [*covers, Result(label, largest, reported.largest_loan, MONEY, "largest_loan")]

    def of_a_grid(
        self, ledger: LiveLedger, today: LiveLedger | None, value: Term, reported: Finance, cost_per_kwh: float
    ) -> list[Result]:
        """Return a grid's cost of energy and the answers to its two questions, from its net present `value`."""
        costs, currency, has_tariff = self.costs, self.costs.currency, self.costs.tariff > 0
        present_cost = costs.capital + ledger.plant_used(costs) + ledger.present("costs", costs)
        cost = present_cost / ledger.present("served", costs)
        gain = value
        if today is not None:
            gain = if_(has_tariff, value - (today.present("after_tax", costs) - today.plant_used(costs)), value)
        gain = self._if_priced(gain)
        shortfall = if_(has_tariff, max_(-value, 0) / pv(costs.rate, costs.life))
        cost_label = _("Cost of each kWh served, {currency}", currency=currency)
        return [
            Result(cost_label, cost, cost_per_kwh, PRICE, "levelised_cost_p50"),
            Result(_("The owner's gain over today"), gain, reported.owner_gain, MONEY, "owner_gain"),
            Result(_("Shortfall, each year"), shortfall, reported.shortfall, MONEY, "shortfall"),
        ]
