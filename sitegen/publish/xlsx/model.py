"""The sheet that a funder works on: inputs, and the results that follow them."""

from sitegen.publish.xlsx import earnings, funding, returns
from sitegen.publish.xlsx.formulas import Term
from sitegen.publish.xlsx.inputs import Inputs, Result
from sitegen.publish.xlsx.ledgers import write_ledgers
from sitegen.publish.xlsx.loan import Instalment, loan_schedule
from sitegen.publish.xlsx.sheets import Book, Sheet
from sitegen.publish.xlsx.terms import Costs, Financing, Wind, financing_terms, grid_terms, wind_terms
from sitegen.results import Assessment
from sitegen.results.ledger import Ledgers
from sitegen.results.system import Finance, System, Workings
from sitegen.words.language import _


def write_model(book: Book, site: Assessment) -> None:
    """Nothing, for a site without costs, or a grid on which nothing is to be built."""
    money, ledgers = site.finance, site.ledgers
    if site.system and ledgers and money and money.workings:
        inputs = _opened(book, site)
        results = _of_a_grid(inputs, site.system, ledgers, money, money.workings)
    elif site.economics and ledgers and not site.system:
        inputs = _opened(book, site)
        costs, wind = wind_terms(inputs, site, site.economics, ledgers)
        results = returns.cash_flows(book, returns.cases_of(inputs, site, site.economics, ledgers, wind), costs)
        if money and money.workings:
            results |= _of_a_wind_farm(inputs, costs, wind, money, money.workings)
    else:
        return
    for title, own in results.items():
        _part(inputs.sheet, title)
        for result in own:
            inputs.worked_out(result)
    inputs.sheet.heading(_("What does not follow the inputs"))
    for limit in filter(None, _limits(site)):
        inputs.sheet.note(limit)


def _part(sheet: Sheet, title: str) -> None:
    sheet.row += 1
    sheet.header([title, _("Value"), _("In the report"), _("Name in formulas")], wordy=(0, 3))


def _opened(book: Book, site: Assessment) -> Inputs:
    sheet = book.sheet(_("Inputs and results"), [62, 17, 17, 30])
    sheet.title(book.issue.title)
    sheet.note(_("Change a shaded cell, and the results follow. A dash is a figure that these inputs do not give."))
    for caveat in filter(None, _caveats(site)):
        sheet.prose(caveat, bold=True)
    _part(sheet, _("Inputs"))
    return Inputs(sheet)


def _financing(
    inputs: Inputs, costs: Costs, money: Finance, workings: Workings
) -> tuple[Financing, Sheet, list[Instalment]]:
    """Add the terms of the funding, and return them with its empty sheet and the loan's schedule."""
    book, terms = inputs.sheet.book, financing_terms(inputs, money, workings)
    is_too_much = terms.grant + terms.loan > costs.capital * 1.000001
    inputs.sheet.alarm(is_too_much, _("The grant and the loan exceed the cost to build, so the results mean nothing."))
    return terms, book.sheet(_("Funding"), funding.WIDTHS), loan_schedule(book, costs, terms)


def _of_a_wind_farm(
    inputs: Inputs, costs: Costs, wind: Wind, money: Finance, workings: Workings
) -> dict[str, list[Result]]:
    terms, sheet, instalments = _financing(inputs, costs, money, workings)
    earned = earnings.wind_earnings(sheet.book, workings.outturns, costs, wind)
    values, tests = funding.Funding(costs, terms, instalments, earned, costs.tariff > 0).write(sheet, money)
    return {_("The funding case"): values, _("Lenders' tests"): tests}


def _of_a_grid(
    inputs: Inputs, system: System, ledgers: Ledgers, money: Finance, workings: Workings
) -> dict[str, list[Result]]:
    costs, grid = grid_terms(inputs, system, ledgers, workings)
    terms, sheet, instalments = _financing(inputs, costs, money, workings)
    today, with_project = write_ledgers(sheet.book, ledgers, costs, grid, terms)
    saves_diesel = ledgers.without_project.years[1].litres > 0
    earned = earnings.grid_earnings(sheet.book, with_project, today if saves_diesel else None, costs, terms)
    case = funding.Funding(costs, terms, instalments, earned, None if saves_diesel else costs.tariff > 0)
    values, tests = case.write(sheet, money)
    value = next(Term(result.name, result.live.value) for result in values if result.name == "funded_npv_p50")
    values += case.of_a_grid(with_project["p50"], today, value, money, system.cost_per_kwh)
    return {_("The funding case"): values, _("Lenders' tests"): tests}


def _caveats(site: Assessment) -> list[str]:
    """The workbook may be passed on without its report."""
    system, money = site.system, site.economics
    is_illustrative = system.is_illustrative if system else money and money.illustrative
    is_in_doubt = site.verdicts.costs_in_doubt
    is_unadvised = not site.energy.recommended and (not system or system.turbines > 0)
    return [
        _("No turbine is recommended for this site, so these figures are for illustration.") if is_unadvised else "",
        _("These costs are illustrative, not quotations.") if is_illustrative else "",
        _("These figures are in doubt; the report's notes and warnings say why.") if is_in_doubt else "",
    ]


def _limits(site: Assessment) -> list[str]:
    has_demand = site.impact.used_locally is not None
    if site.system:
        own = [
            _("The grid's sizes, and how it runs, stay as simulated. At other prices, other sizes may be cheaper."),
            _("The operating cost is what the project adds, without its replacements."),
            _("With no tariff, the income is the diesel costs saved. With one, it is the whole grid's sales.")
            if site.system.baseline and site.system.baseline.fuel_litres
            else "",
        ]
    else:
        own = [
            _("The turbine, its size and its number stay as in the report. At other costs, another may be cheaper."),
            _("The shares that the community uses stay as they are when the energy is changed.") if has_demand else "",
            _("The funding case takes its shares of energy from the sheet of earnings, not from the inputs.")
            if site.finance
            else "",
        ]
    return [
        *own,
        _("The project's life is fixed. The operating cost, and any grant or loan, do not follow the cost to build."),
        _("For a break-even tariff, or the grant that closes the gap, use Goal Seek on the net present value.")
        if site.finance
        else "",
        _("The chances and the cautious case are in the report only.") if site.finance else "",
        _("The report's tables, on the later sheets, stay as they were published."),
    ]
