"""Tables of how a project is paid for, and of its two ledgers."""

from collections.abc import Iterator

from sitegen.publish.tables.table import Table
from sitegen.results import Assessment
from sitegen.results.ledger import Account, Ledgers
from sitegen.results.system import Finance
from sitegen.words import funding, show, terms
from sitegen.words.language import _, paragraph


def funding_tables(site: Assessment) -> Iterator[Table]:
    if site.finance and not (site.system and site.verdicts.costs_in_doubt):
        yield _funding(site, site.finance)
        yield _cover(site.finance)
        yield _years(site.finance)
    if site.system and (ledgers := site.ledgers):
        yield _capital(site, ledgers)
        if site.system.baseline:
            title = _("The grid's account without the project, {currency}", currency=ledgers.currency)
            yield _ledger("ledger-without", title, ledgers.without_project)
        if site.system.capital:
            title = _("The grid's account with the project, {currency}", currency=ledgers.currency)
            yield _ledger("ledger-with", title, ledgers.with_project)


def _varies_with_wind(money: Finance) -> bool:
    return any(each.driver == "wind" for each in money.influences)


def _funding(site: Assessment, money: Finance) -> Table:
    is_priced, cautious = money.npv is not None, money.cautious
    is_co2_of_diesel = site.system is None and site.impact.diesel_litres > 0
    at_p90 = _varies_with_wind(money)
    has_two_answers = money.earns == "tariff" and site.system is not None and site.system.baseline is not None

    cautious_loan = strictest = None
    if cautious.cover and money.largest_loan is not None:
        cautious_loan = show.at_most(min(cautious.cover.largest_loan, money.largest_loan))
        strictest = min(money.cover, key=lambda test: test.largest_loan).case

    def amount(value: float | None) -> str | None:
        return None if value is None else show.money(value)

    def paid(value: float) -> str | None:
        return show.money(value, site.typed_sums, digits=3) if value else None

    def gap(value: float | None) -> str | None:
        return show.at_least(value) if value is not None else _("none is enough") if is_priced else None

    def per_tonne(value: float | None) -> str | None:
        return None if value is None else show.significant(value, 2)

    rows = [
        (_("Cost to build"), paid(money.capital)),
        (_("Paid by grant"), paid(money.grant)),
        (_("Paid by loan"), paid(money.loan)),
        (_("Paid by the owner"), (paid(money.equity) or show.fixed(0)) if money.grant or money.loan else None),
        (_("The owner's gain over today"), amount(money.owner_gain) if has_two_answers else None),
        (_("The owner's gain in the cautious case"), amount(cautious.owner_gain) if has_two_answers else None),
        (_("Net present value at P50"), amount(money.npv)),
        (_("Net present value at P90"), amount(money.npv_p90) if at_p90 else None),
        (_("Net present value in the cautious case"), amount(cautious.npv)),
        (_("Chance of no loss"), None if money.chance_pays is None else show.chance(money.chance_pays)),
        (_("Shortfall, each year"), amount(money.shortfall or None)),
        (
            _("Return on equity, %"),
            None if money.return_on_equity is None else show.hundredths(money.return_on_equity, 1),
        ),
        (
            _("Break-even tariff, for each kWh"),
            None if money.break_even_tariff is None else show.significant(money.break_even_tariff),
        ),
        (_("Grant needed at P50"), gap(money.viability_gap)),
        (_("Grant needed at P90"), gap(money.viability_gap_p90) if at_p90 else None),
        (_("Grant needed in the cautious case"), gap(cautious.viability_gap)),
        (
            _("Largest loan that its cash could support"),
            None if money.largest_loan is None else show.at_most(money.largest_loan),
        ),
        (_("Largest loan in the cautious case"), cautious_loan),
        (_("People in the community"), None if money.people_served is None else show.fixed(money.people_served)),
        (_("CO₂ avoided over its life, tonnes"), amount(money.lifetime_co2_tonnes)),
        (_("Cost to build, for each tonne of CO₂"), per_tonne(money.capital_per_tonne)),
        (_("Grant, for each tonne of CO₂"), per_tonne(money.grant_per_tonne)),
    ]
    note = _(
        "Present values and the break-even tariff are after the grant and tax, and before the loan. "
        "The return on equity includes inflation."
    )
    return Table(
        "funding",
        _("The funding case; money in {currency}", currency=money.currency),
        [_("Quantity"), _("Value")],
        [[title, value] for title, value in rows if value is not None],
        paragraph(
            note,
            _("The net present value is that of the whole grid.") if has_two_answers else "",
            _("The strictest test of a loan is at {case}.", case=funding.cover_case(strictest))
            if strictest and at_p90
            else "",
            _("The CO₂ is counted as if the energy replaced diesel.") if is_co2_of_diesel else "",
        ),
    )


def _cover(money: Finance) -> Table:
    tests = [*money.cover[: None if _varies_with_wind(money) else 1], money.cautious.cover]
    return Table(
        "debt-tests",
        _("Lenders' tests"),
        [_("Case"), _("Cover asked for"), _("Lowest cover"), _("Largest loan, {currency}", currency=money.currency)],
        [
            [
                funding.cover_case(test.case),
                show.fixed(test.required, 2),
                show.NONE if test.lowest is None else show.at_most(test.lowest),
                show.at_most(test.largest_loan),
            ]
            for test in tests
            if test
        ],
        paragraph(
            _("Cover is a year's cash over its interest and repayment. The limits are those of rich markets."),
            _("Replacements within the loan's term are saved for in equal yearly sums."),
        ),
    )


def _years(money: Finance) -> Table:
    titles = [_("Year"), _("Income"), _("Costs"), _("Tax"), _("Debt service"), _("To the owner"), _("Set aside")]
    cover_titles = [_("Cover, P50"), _("Ten-year P90"), _("One-year P99")][: None if _varies_with_wind(money) else 1]
    return Table(
        "finance-years",
        _("Yearly cash at P50, in {currency} of each year, and the debt cover", currency=money.currency),
        [*titles, *cover_titles],
        [
            [
                show.ordinal(y.year),
                *(show.energy(a or None) for a in (y.income, y.costs, y.tax, y.debt_service, y.to_owner, y.set_aside)),
                *(show.fixed(cover, 2) for cover in (y.cover_p50, y.cover_p90, y.cover_p99)[: len(cover_titles)]),
            ]
            for y in money.years
        ],
        _("Costs are as paid. The cover counts what is set aside for replacements in place of their cost.")
        if any(year.replacements for year in money.years)
        else "",
        long=True,
    )


def _capital(site: Assessment, ledgers: Ledgers) -> Table:
    parts = [(terms.part(each.part), each.capital) for each in ledgers.with_project.parts if each.capital]
    total = [(_("Cost to build"), ledgers.with_project.years[0].capital)]
    typed = site.typed_sums
    rows = [
        [name, show.money(cost, typed) if cost in typed else show.significant(cost)] for name, cost in parts + total
    ]
    rows = rows if len(parts) > 1 else []
    titles = [_("Part"), _("Cost")]
    return Table("capital", _("Cost to build, {currency}", currency=ledgers.currency), titles, rows, marked=len(parts))


def _ledger(name: str, title: str, account: Account) -> Table:
    titles = [_("Year"), _("Served, MWh"), _("Fuel, litres"), _("Sales"), _("Building"), _("Replacements")]
    rows = [
        [
            show.ordinal(y.year),
            *(
                show.energy(amount or None)
                for amount in (
                    y.served_kwh / 1000,
                    y.litres,
                    y.sales,
                    y.capital,
                    y.replacements,
                    y.fuel,
                    y.generator_upkeep + y.operating,
                    y.staff,
                )
            ),
        ]
        for y in account.years
    ]
    note = _(
        "In constant prices, before grant and tax. Present values also count {standing} for the generators that "
        "stand today, less {salvage} for the life that is left in all parts at the end. Neither is cash.",
        standing=show.energy(account.standing_value) if account.standing_value else show.fixed(0),
        salvage=show.energy(account.salvage) if account.salvage else show.fixed(0),
    )
    return Table(name, title, [*titles, _("Fuel"), _("Upkeep"), _("Staff")], rows, note, long=True)
