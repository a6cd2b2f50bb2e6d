"""What repays the investment in each wind, in constant prices, as formulas over the ledgers."""

from dataclasses import dataclass, field

from sitegen.publish.xlsx.formulas import Cells, Operand, Term, highest, if_, max_, term
from sitegen.publish.xlsx.ledgers import LiveLedger, wind_title
from sitegen.publish.xlsx.sheets import COUNT, MONEY, SHARE, Book, Sheet
from sitegen.publish.xlsx.terms import Costs, Financing, Wind
from sitegen.results.system import Outturn
from sitegen.words.language import _


@dataclass(frozen=True)
class Earned:
    """One year's income and costs. The costs include the replacements."""

    income: Term
    costs: Term
    replacements: Operand = 0


@dataclass(frozen=True)
class Earnings:
    years: list[Earned] = field(default_factory=list)
    set_aside: Operand = 0  # each year, for the replacements within the loan's term
    standing_value: Operand = 0
    salvage: Operand = 0


def _sheet(book: Book, costs: Costs, columns: int) -> Sheet:
    sheet = book.sheet(_("Earnings"), [8, *[17] * columns])
    sheet.title(_("Income and costs, in {currency} at constant prices", currency=costs.currency))
    return sheet


def wind_earnings(book: Book, outturns: list[Outturn], costs: Costs, wind: Wind) -> dict[str, Earnings]:
    sheet, earnings = _sheet(book, costs, 5), {}
    sheet.note(_("The shares come from the assessment, and do not follow the inputs."))
    for outturn in outturns:
        sheet.heading(wind_title(outturn.level))
        titles = [_("Sold, as a share of P50"), _("Surplus, as a share of P50"), _("Energy sold, kWh")]
        sheet.header([_("Year"), *titles, _("Income"), _("Costs")], wordy=())
        years = []
        for number, amounts in enumerate(zip(outturn.sold_kwh, outturn.surplus_kwh, strict=True), 1):
            sheet.put(0, number, COUNT)
            sold, surplus = (sheet.put(n, kwh / wind.energy.value, SHARE) for n, kwh in enumerate(amounts, 1))
            income = sheet.put(3, wind.energy * sold, MONEY) * costs.collected
            if wind.export_price:
                income += wind.energy * surplus * wind.export_price
            years.append(Earned(sheet.put(4, income, MONEY), sheet.put(5, costs.operating, MONEY)))
            sheet.row += 1
        earnings[str(outturn.level)] = Earnings(years)
    return earnings


def grid_earnings(
    book: Book, ledgers: dict[str, LiveLedger], today: LiveLedger | None, costs: Costs, terms: Financing
) -> dict[str, Earnings]:
    """Take the whole grid's cash; or where there is no tariff, what it saves against the diesel grid of `today`."""
    sheet, earnings = _sheet(book, costs, 4), {}

    def chosen(whole: Operand, saved: Operand) -> Term:
        return term(whole) if today is None else if_(costs.tariff > 0, whole, saved)

    for level, ledger in ledgers.items():
        before = today or ledger
        sheet.heading(wind_title(level))
        titles = [_("Year"), _("Income"), _("Costs"), _("Replacements"), _("Their mean so far, within the loan's term")]
        sheet.header(titles, wordy=())
        years, means = [], []
        replaced = term(0)
        for number, (own, old) in enumerate(zip(ledger.years, before.years, strict=True), 1):
            year = sheet.put(0, number, COUNT)
            income = sheet.put(1, chosen(own.sales, old.diesel_costs - own.diesel_costs), MONEY)
            spent = sheet.put(2, chosen(own.costs, own.other_costs - old.other_costs), MONEY)
            renewed = sheet.put(3, chosen(own.replacements, own.replacements - old.replacements), MONEY)
            replaced = renewed if number == 1 else replaced + renewed
            means.append(sheet.put(4, if_(year <= terms.loan_years, replaced / year, 0), MONEY))
            years.append(Earned(income, spent, renewed))
            sheet.row += 1
        earnings[level] = Earnings(
            years,
            set_aside=sheet.total(_("Set aside"), max_(highest(Cells.of(means)), 0), 4),
            standing_value=chosen(ledger.standing_value, ledger.standing_value - before.standing_value),
            salvage=chosen(ledger.salvage, ledger.salvage - before.salvage),
        )
    return earnings
