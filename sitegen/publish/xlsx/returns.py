"""The cash flow of turbines alone, as formulas: their ledger, year by year."""

from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

from sitegen.publish.xlsx.formulas import Cells, Term, if_, irr, npv, payback, pv
from sitegen.publish.xlsx.inputs import FRACTION, Inputs, Result
from sitegen.publish.xlsx.sheets import COUNT, MONEY, PRICE, SHARE, YEARS, Book, Sheet
from sitegen.publish.xlsx.terms import Costs, Wind
from sitegen.results import Assessment
from sitegen.results.funding import Economics, Returns
from sitegen.results.ledger import Account, Ledgers
from sitegen.words.language import _


class Case(NamedTuple):
    title: str
    name: str  # ends the names of its results
    kwh: Term  # that the turbines make
    reported: Returns
    used: list[Term] | None = None  # the share that a demand takes in each year; else all is sold
    export_price: Term | None = None


def cases_of(inputs: Inputs, site: Assessment, money: Economics, ledgers: Ledgers, wind: Wind) -> list[Case]:
    """Return the cases of the report's table of returns, and add the inputs that set them apart."""
    share = inputs.given(
        "p90_share", _("P90 as a share of P50"), site.energy.p90_mwh * 1000 / wind.energy.value, FRACTION
    )
    p50 = Case(_("Central (P50)"), "p50", wind.energy, money.p50)
    p90 = Case(_("Weaker wind (P90)"), "p90", wind.energy * share, money.p90)
    impact = site.impact
    if money.surplus == "none" or not (impact.used_locally and impact.used_locally_p90):
        return [p50, p90]
    used = inputs.given("used_p50", _("Share that the community uses, at P50"), impact.used_locally, FRACTION)
    used_p90 = inputs.given("used_p90", _("Share that the community uses, at P90"), impact.used_locally_p90, FRACTION)
    sure = [
        p50._replace(used=_by_year(used, ledgers.at("p50")), export_price=wind.export_price),
        p90._replace(used=_by_year(used_p90, ledgers.at("p90")), export_price=wind.export_price),
    ]
    if not (money.used_p50 and money.used_p90):
        return sure
    return [
        sure[0]._replace(title=_("P50, surplus unsold"), reported=money.used_p50),
        sure[1]._replace(title=_("P90, surplus unsold"), reported=money.used_p90),
        p50._replace(title=_("P50, if all is sold"), name="p50_all_sold"),
        p90._replace(title=_("P90, if all is sold"), name="p90_all_sold"),
    ]


def _by_year(mean_share: Term, account: Account) -> list[Term]:
    """Spread the mean share that is used over the years, as a growing load takes it."""
    served = [year.served_kwh for year in account.years[1:]]
    return [mean_share * (kwh / fmean(served)) if len(set(served)) > 1 else mean_share for kwh in served]


def _earned(case: Case, year: int, costs: Costs) -> tuple[Term, Term]:
    """Return the energy that earns in a year from 1, and its income."""
    if case.used is None:
        return case.kwh, case.kwh * costs.collected
    used = case.used[year - 1]
    if case.export_price is None:
        return case.kwh * used, case.kwh * used * costs.collected
    mean_price = used * costs.collected + (1 - used) * case.export_price
    return case.kwh * if_(case.export_price > 0, 1, used), case.kwh * mean_price


def cash_flows(book: Book, cases: list[Case], costs: Costs) -> dict[str, list[Result]]:
    """It writes their sheet, and gives each case's results under its title."""
    sheet = book.sheet(_("Cash flow"), [8, *[17] * 6])
    sheet.title(_("Yearly cash flow, {currency}", currency=costs.currency))
    sheet.note(_("In constant prices, before tax and finance."))
    return {case.title: list(_results(case, costs, *_years(sheet, case, costs))) for case in cases}


def _years(sheet: Sheet, case: Case, costs: Costs) -> tuple[list[Term], list[Term], list[Term]]:
    """Write a case's years, and return the net cash, the balance and the energy of each from 0."""
    sheet.heading(case.title)
    titles = [_("Energy that earns, kWh"), _("Income"), _("Cost"), _("Net cash"), _("Balance"), _("Discounted balance")]
    sheet.header([_("Year"), *titles], wordy=())
    flows: list[Term] = []
    balances: list[Term] = []
    energies: list[Term] = []
    discounted: Term | None = None
    for number in range(round(costs.life.value) + 1):
        year = sheet.put(0, number, COUNT)
        kwh, income = _earned(case, number, costs) if number else (None, None)
        energies.append(sheet.put(1, kwh, MONEY))
        earned = sheet.put(2, income, MONEY)
        cost = sheet.put(3, costs.operating if number else costs.capital, MONEY)
        flows.append(net := sheet.put(4, earned - cost, MONEY))
        present = net / (1 + costs.rate) ** year
        balances.append(sheet.put(5, balances[-1] + net if balances else net, MONEY))
        discounted = sheet.put(6, discounted + present if discounted else present, MONEY)
        sheet.row += 1
    return flows, balances, energies


def _results(case: Case, costs: Costs, flows: list[Term], balances: list[Term], kwh: list[Term]) -> Iterator[Result]:
    currency, reported, is_priced = costs.currency, case.reported, costs.tariff > 0
    yield Result(
        _("Cost of energy, {currency}/kWh", currency=currency),
        (costs.capital + costs.operating * pv(costs.rate, costs.life)) / npv(costs.rate, Cells.of(kwh[1:])),
        reported.levelised_cost,
        PRICE,
        f"levelised_cost_{case.name}",
    )
    value = if_(is_priced, flows[0] + npv(costs.rate, Cells.of(flows[1:])))
    yield Result(_("Net present value, {currency}", currency=currency), value, reported.npv, MONEY, f"npv_{case.name}")
    rate = if_(is_priced, irr(Cells.of(flows)))
    yield Result(_("Internal rate of return"), rate, reported.irr, SHARE, f"irr_{case.name}")
    years = if_(is_priced, if_(-balances[-1] <= 0, payback(Cells.of(balances), Cells.of(flows))))
    yield Result(_("Payback, years"), years, reported.payback_years, YEARS, f"payback_{case.name}")
