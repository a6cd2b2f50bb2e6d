"""Tables of returns and cash flow."""

from collections.abc import Iterator
from dataclasses import replace

from sitegen.publish.tables.table import Table
from sitegen.results import Assessment
from sitegen.results.funding import Economics, Returns
from sitegen.words import show
from sitegen.words.language import _, paragraph
from sitegen.words.returns import has_unsold_surplus


def money_tables(site: Assessment) -> Iterator[Table]:
    if site.economics and not site.system:
        returns = _returns(site.economics)
        yield (
            replace(returns, title=_("Returns on costs that are in doubt")) if site.verdicts.costs_in_doubt else returns
        )
        yield _cash_flow(site.economics)


def _returns(money: Economics) -> Table:
    titles = [_("Case"), _("Cost of energy, {currency}/kWh", currency=money.currency)]
    if money.p50.npv is not None:
        titles += [
            _("Net present value, {currency}", currency=money.currency),
            _("Internal rate of return, %"),
            _("Payback, years"),
        ]
    payback = _("Payback is not discounted; “never” means not within the project's life.")
    rows = [
        _case(_("Central (P50)"), money.used_p50 or money.p50),
        _case(_("Weaker wind (P90)"), money.used_p90 or money.p90),
    ]
    if money.used_p50 and money.used_p90 and has_unsold_surplus(money):
        rows = [
            _case(_("P50, surplus unsold"), money.used_p50),
            _case(_("P90, surplus unsold"), money.used_p90),
            _case(_("P50, if all is sold"), money.p50),
            _case(_("P90, if all is sold"), money.p90),
        ]
    return Table(
        "returns",
        _("Returns on illustrative costs") if money.illustrative else _("Returns"),
        titles,
        rows,
        paragraph(_("In constant prices, before tax and finance."), payback if money.tariff_per_kwh else ""),
    )


def _case(name: str, case: Returns) -> list[str]:
    cells = [name, show.unit_cost(case.levelised_cost)]
    if case.npv is None:
        return cells
    return [*cells, show.money(case.npv), show.hundredths(case.irr, 1), _payback(case.payback_years)]


def _payback(years: float | None) -> str:
    if years is None:
        return _("never")
    return show.fixed(years, 0 if years >= 10 else 1)


def _cash_flow(money: Economics) -> Table:
    return Table(
        "cash-flow",
        _("Yearly cash flow at P50, {currency}", currency=money.currency),
        [_("Year"), _("Income"), _("Cost"), _("Balance"), _("Discounted balance")],
        [
            [show.ordinal(y.year), *map(show.energy, (y.income or None, y.cost or None, y.cumulative, y.discounted))]
            for y in money.cash_flow
        ],
        long=True,
    )
