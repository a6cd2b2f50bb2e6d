"""An isolated grid's two ledgers, as formulas that put the inputs' prices on what was simulated."""

from collections.abc import Iterable
from dataclasses import dataclass

from sitegen.publish.xlsx.formulas import Cells, Term, max_, npv, term
from sitegen.publish.xlsx.sheets import COUNT, MONEY, Book, Sheet
from sitegen.publish.xlsx.terms import Costs, Financing, Grid
from sitegen.results.ledger import Account, Ledgers, Level, PartAccount
from sitegen.words.language import _

_LEVELS: tuple[Level, ...] = ("p50", "p90", "p90_ten_years", "p99_one_year")


@dataclass(frozen=True)
class LiveYear:
    served: Term
    sales: Term
    diesel_costs: Term  # fuel, upkeep and new sets
    other_costs: Term
    replacements: Term  # among those two
    costs: Term
    after_tax: Term  # as if nothing were built or borrowed


@dataclass(frozen=True)
class LiveLedger:
    years: list[LiveYear]
    standing_value: Term
    salvage: Term

    def present(self, line: str, costs: Costs) -> Term:
        """Discount one line of the years."""
        return npv(costs.rate, Cells.of([getattr(year, line) for year in self.years]))

    def plant_used(self, costs: Costs) -> Term:
        """Return the value of what stands at the start, less the present value of what is left at the end."""
        return self.standing_value - self.salvage / (1 + costs.rate) ** costs.life


def wind_title(level: str) -> str:
    return {
        "p50": _("Central (P50)"),
        "p90": _("Weaker wind (P90)"),
        "p90_ten_years": _("Ten-year P90"),
        "p99_one_year": _("One-year P99"),
    }[level]


def write_ledgers(
    book: Book, ledgers: Ledgers, costs: Costs, grid: Grid, terms: Financing
) -> tuple[LiveLedger | None, dict[str, LiveLedger]]:
    """Write the ledger without the project, where there is a supply today, and the one with it in each wind."""
    sheet, today = book.sheet(_("Accounts"), [8, *[14] * 10]), ledgers.without_project
    sheet.title(_("Income and costs, in {currency} at constant prices", currency=costs.currency))
    sheet.note(_("The energy, the fuel and the years of the replacements come from the simulation."))
    upkeep_today = term(today.years[1].operating + today.years[1].staff)
    without = None
    if today.years[1].served_kwh:
        sheet.heading(_("Without the project"))
        without = _write(sheet, today, costs, Grid({}, grid.fuel_price), terms, upkeep_today)
    with_project: dict[str, LiveLedger] = {}
    for level in _LEVELS:
        if level == "p50" or level in ledgers.in_weaker_winds:
            sheet.heading(wind_title(level))
            with_project[level] = _write(sheet, ledgers.at(level), costs, grid, terms, upkeep_today + costs.operating)
    return without, {level: with_project.get(level, with_project["p50"]) for level in _LEVELS}


def _write(sheet: Sheet, account: Account, costs: Costs, grid: Grid, terms: Financing, upkeep: Term) -> LiveLedger:
    def priced(amounts: Iterable[tuple[PartAccount, float]]) -> Term:
        """Add up what is spent on some parts, in proportion to the cost of each that is an input."""
        live = [
            grid.parts[part.part] * (amount / part.capital) if part.part in grid.parts else term(amount)
            for part, amount in amounts
            if amount
        ]
        return sum(live[1:], live[0]) if live else term(0)

    titles = [_("Year"), _("Served, kWh"), _("Fuel, litres"), _("Sales"), _("Fuel"), _("Generators' upkeep")]
    titles += [_("New generators"), _("Other upkeep, and staff"), _("Other replacements"), _("Costs")]
    sheet.header([*titles, _("Net cash, less any tax")], wordy=())
    generators = [part for part in account.parts if part.part == "diesel"]
    others = [part for part in account.parts if part.part != "diesel"]
    years = []
    for place, row in enumerate(account.years[1:]):
        sheet.put(0, row.year, COUNT)
        served, litres = sheet.put(1, row.served_kwh, MONEY), sheet.put(2, row.litres, MONEY)
        sales = sheet.put(3, served * costs.collected, MONEY)
        running = sheet.put(4, litres * (grid.fuel_price or 0), MONEY) + sheet.put(5, row.generator_upkeep, MONEY)
        new_sets = sheet.put(6, priced((part, part.replacements[place]) for part in generators), MONEY)
        kept_up = sheet.put(7, upkeep, MONEY)
        renewed = sheet.put(8, priced((part, part.replacements[place]) for part in others), MONEY)
        spent = sheet.put(9, running + new_sets + kept_up + renewed, MONEY)
        after_tax = sheet.put(10, sales - spent - terms.tax * max_(sales - spent, 0), MONEY)
        years.append(
            LiveYear(served, sales, running + new_sets, kept_up + renewed, new_sets + renewed, spent, after_tax)
        )
        sheet.row += 1
    standing_value = sheet.total(_("Generators that stand today (not cash)"), term(account.standing_value), 9)
    salvage = sheet.total(_("Life left at the end (not cash)"), priced((p, p.salvage) for p in account.parts), 9)
    return LiveLedger(years, standing_value, salvage)
