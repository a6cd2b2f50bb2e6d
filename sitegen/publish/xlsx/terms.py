"""Which inputs a project has. Their names are English in every language, so that formulas can be shared."""

from dataclasses import dataclass

from sitegen.publish.xlsx.formulas import Term
from sitegen.publish.xlsx.inputs import AMOUNT, COVER, FRACTION, TERM, UNIT_PRICE, Inputs, Result
from sitegen.publish.xlsx.sheets import MONEY
from sitegen.results import Assessment
from sitegen.results.funding import Economics
from sitegen.results.ledger import Ledgers
from sitegen.results.system import Finance, System, Workings
from sitegen.words import show, terms
from sitegen.words.funding import cover_case
from sitegen.words.language import _


@dataclass(frozen=True)
class Costs:
    currency: str
    tariff: Term  # 0 while its cell is empty
    collected: Term  # the tariff, less the unpaid bills
    capital: Term
    operating: Term
    rate: Term
    life: Term


@dataclass(frozen=True)
class Wind:
    """Turbines alone."""

    energy: Term  # kWh a year, at P50
    export_price: Term | None  # where a grid takes the surplus


@dataclass(frozen=True)
class Grid:
    parts: dict[str, Term]  # what each costs to build
    fuel_price: Term | None  # where any is burnt


@dataclass(frozen=True)
class Financing:
    grant: Term
    loan: Term
    interest: Term
    loan_years: Term
    inflation: Term
    tax: Term
    covers: dict[str, Term]  # that lenders ask for


def _tariff(inputs: Inputs, ledgers: Ledgers) -> tuple[Term, Term]:
    """Return the tariff, and what is collected of it."""
    label = _("Tariff, {currency}/kWh", currency=ledgers.currency)
    tariff = inputs.given("tariff", label, ledgers.tariff_per_kwh, UNIT_PRICE)
    if not ledgers.unpaid:
        return tariff, tariff
    return tariff, tariff * (1 - inputs.given("unpaid", _("Unpaid bills"), ledgers.unpaid, FRACTION))


def _capital_label(currency: str) -> str:
    return _("Cost to build, {currency}", currency=currency)


def _running(inputs: Inputs, operating: float, rate: float, years: int, currency: str) -> tuple[Term, Term, Term]:
    return (
        inputs.given("operating_cost", _("Operating cost, {currency} a year", currency=currency), operating, AMOUNT),
        inputs.given("discount_rate", _("Real discount rate"), rate, FRACTION),
        inputs.settled("life", _("The project's life, years"), years),
    )


def wind_terms(inputs: Inputs, site: Assessment, money: Economics, ledgers: Ledgers) -> tuple[Costs, Wind]:
    currency, turbine, export_price = money.currency, site.energy.turbine, None
    tariffs = _tariff(inputs, ledgers)
    if money.surplus == "exported":
        label = _("Price of the surplus, {currency}/kWh", currency=currency)
        export_price = inputs.given("export_price", label, money.export_per_kwh, UNIT_PRICE)
    capital = inputs.given("capital", _capital_label(currency), money.capital, AMOUNT)
    running = _running(inputs, money.operating_a_year, money.discount_rate, site.energy.years, currency)
    energy = inputs.given("energy", _("Net energy at P50, kWh a year"), turbine.p50_mwh * turbine.count * 1000, AMOUNT)
    return Costs(currency, *tariffs, capital, *running), Wind(energy, export_price)


def grid_terms(inputs: Inputs, system: System, ledgers: Ledgers, workings: Workings) -> tuple[Costs, Grid]:
    currency, account, fuel_price = ledgers.currency, ledgers.with_project, None
    tariffs = _tariff(inputs, ledgers)
    if system.price_per_litre is not None:
        label = _("Price of diesel, {currency} a litre", currency=currency)
        fuel_price = inputs.given("diesel_price", label, system.price_per_litre, UNIT_PRICE)
    built = {each.part: each.capital for each in account.parts if each.capital}
    markups = {part: built.pop(part) for part in ("development", "contingency") if part in built}
    parts = {
        part: inputs.given(f"{part}_capital", show.series([terms.part(part), currency]), cost, AMOUNT)
        for part, cost in built.items()
    }
    first, *others = parts.values()
    total = sum(others, first)
    if shares := [inputs.given(part, terms.part(part), cost / total.value, FRACTION) for part, cost in markups.items()]:
        total *= 1 + sum(shares[1:], shares[0])
    capital = inputs.worked_out(Result(_capital_label(currency), total, system.capital, MONEY, "capital"))
    running = _running(inputs, workings.operating_a_year, ledgers.discount_rate, len(account.years) - 1, currency)
    return Costs(currency, *tariffs, capital, *running), Grid(parts, fuel_price)


def financing_terms(inputs: Inputs, money: Finance, workings: Workings) -> Financing:
    return Financing(
        inputs.given("grant", _("Grant, {currency}", currency=money.currency), money.grant, AMOUNT),
        inputs.given("loan", _("Loan, {currency}", currency=money.currency), money.loan, AMOUNT),
        inputs.given("interest", _("Interest on the loan, a year"), workings.interest, FRACTION),
        inputs.given("loan_years", _("Years to repay the loan"), workings.loan_years, TERM),
        inputs.given("inflation", _("Inflation, a year"), workings.inflation, FRACTION),
        inputs.given("tax_rate", _("Tax on profit"), workings.tax_rate, FRACTION),
        {
            case: inputs.given(f"cover_asked_{case}", _("Cover asked for, {case}", case=cover_case(case)), cover, COVER)
            for case, cover in workings.required_cover.items()
        },
    )
