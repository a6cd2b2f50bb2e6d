"""The workbook, recalculated by LibreOffice on other terms, against a site that is assessed on those terms."""

import io
import math
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from pytest import approx

from sitegen.publish.exhibits import Exhibits
from sitegen.publish.tables import site_tables
from sitegen.publish.tables.table import Table
from sitegen.publish.xlsx import Issue, results_xlsx
from sitegen.words.language import Language, speaking
from sitegen.words.sentences import with_sentences
from tests.making import assess_typed
from tests.publish.office import converted
from tests.system.islands import assess, year

ISSUE = Issue("Cape", "An author", None, False, "A4", "#0b5c7a")
TERMS = {"tariff": 0.2, "discount_rate": 0.08, "capital": 300_000, "operating_cost": 6000, "export_price": 0.05}
TERMS |= {"grant": 60_000, "loan": 120_000, "interest": 0.07, "loan_years": 10, "inflation": 0.03, "tax_rate": 0.25}
TERMS |= {"diesel_price": 1.1}
CHANGES = {
    "tariff": {"tariff": 0.31},
    "loss": {"tariff": 0.03, "export_price": 0, "discount_rate": 0, "loan": 0},
    "terms": {"discount_rate": 0.12, "loan": 170_000, "interest": 0.1, "loan_years": 30, "grant": 20_000}
    | {"inflation": 0.06, "tax_rate": 0.35, "capital": 380_000, "operating_cost": 9000, "diesel_price": 1.6},
}

COSTS = "[economics]\nfixed_capital = {capital}\noperating_per_kw_year = {per_kw}\ndiscount_rate = {discount_rate}\n"
PRICED, EXPORTED = COSTS + "tariff_per_kwh = {tariff}\n", "export_per_kwh = {export_price}\n"
DEMAND = "[demand]\nhomes = 250\ngrowth = 0.03\n"
FINANCE = (
    "[finance]\ngrant = {grant}\nloan = {loan}\ninterest = {interest}\nloan_years = {loan_years}\n"
    "inflation = {inflation}\ntax = {tax_rate}\n"
)
DIESEL = "[diesel]\nkw = 200\nprice_per_litre = {diesel_price}\n"
SUN = '[solar]\nkw = 40\nfile = "wind.csv"\ncolumn = "pv"\nunit = "W/kW"\nlife_years = 12\n[battery]\nkwh = 100\n'
KINDS = {
    "all-sold": PRICED,
    "unpriced": COSTS + FINANCE,
    "unsold": PRICED + DEMAND,
    "spilled": PRICED + DEMAND + 'grid = "isolated"\n' + FINANCE,
    "exported": PRICED + EXPORTED + DEMAND + FINANCE,
    "diesel-saved": COSTS + DEMAND + DIESEL + FINANCE,
    "hybrid": PRICED + DEMAND + DIESEL + SUN + FINANCE,
    "new-grid": PRICED + DEMAND + DIESEL + "existing = false\n" + FINANCE,
    "overheads": PRICED + "unpaid = 0.1\nstaff_per_year = 4000\n" + DEMAND + FINANCE,
}
CASES = [(kind, change) for kind in KINDS for change in ("tariff", "terms")]
CASES += [(kind, "loss") for kind in ("all-sold", "exported", "hybrid")]


def assessed(folder, kind, changes):
    toml, terms = KINDS[kind], TERMS | changes
    if "tariff" in changes:
        toml = toml.replace(COSTS, PRICED) if PRICED not in toml else toml
    frame = year() if kind == "hybrid" else year(20)
    return with_sentences(assess(folder, frame, toml.format(**terms, per_kw=terms["operating_cost"] / 100)))


def workbook(site, tables=(), issue=ISSUE):
    exhibits = Exhibits({}, {})
    for table in tables:
        exhibits.table_number(table)
    return results_xlsx(site, exhibits, issue)


def named(book):
    return {name: book[sheet][cell] for name, own in book.defined_names.items() for sheet, cell in own.destinations}


def number(cell):
    return math.nan if cell.value == "–" else cell.value


def numbers(book):
    return {name: number(cell) for name, cell in named(book).items()}


def results(site):
    """Under their names in the workbook."""
    money, funding, expected = site.economics, site.finance, {}
    cases = {} if site.system else {"p50": money.used_p50 or money.p50, "p90": money.used_p90 or money.p90}
    if cases and money.used_p50:
        cases |= {"p50_all_sold": money.p50, "p90_all_sold": money.p90}
    for name, case in cases.items():
        expected |= {f"levelised_cost_{name}": case.levelised_cost, f"npv_{name}": case.npv}
        expected |= {f"irr_{name}": case.irr, f"payback_{name}": case.payback_years}
    if funding:
        expected |= {"funded_npv_p50": funding.npv, "funded_npv_p90": funding.npv_p90, "equity": funding.equity}
        expected |= {"return_on_equity": funding.return_on_equity, "largest_loan": funding.largest_loan}
        expected |= {f"lowest_cover_{test.case}": test.lowest for test in funding.cover}
    if site.system:
        expected |= {"owner_gain": funding.owner_gain, "shortfall": funding.shortfall}
        expected |= {"levelised_cost_p50": site.system.cost_per_kwh}
    return {name: math.nan if value is None else value for name, value in expected.items()}


@pytest.fixture(scope="module")
def sites(tmp_path_factory):
    return {kind: assessed(tmp_path_factory.mktemp(kind), kind, {}) for kind in KINDS}


@pytest.fixture(scope="module")
def recalculated(sites, tmp_path_factory):
    """Saving with openpyxl drops the stored values, which LibreOffice would otherwise hand back as they are."""
    folder, files = tmp_path_factory.mktemp("workbooks"), {}
    for kind, site in sites.items():
        content = workbook(site)
        for change in ("nothing", *(change for own, change in CASES if own == kind)):
            values = CHANGES.get(change, {})
            book = openpyxl.load_workbook(io.BytesIO(content))
            cells = named(book)
            cells["capital"] = cells.get("wind_capital", cells["capital"])
            for name in values.keys() & cells.keys():
                of_other_parts = cells[name].value - TERMS[name] if name == "operating_cost" else 0
                cells[name].value = values[name] + of_other_parts
            files[kind, change] = folder / f"{kind}-{change}.xlsx"
            book.save(files[kind, change])
    saved = converted(list(files.values()), "xlsx", folder / "again")
    return {case: openpyxl.load_workbook(path, data_only=True) for case, path in zip(files, saved, strict=True)}


@pytest.mark.parametrize(("kind", "change"), CASES)
def test_a_changed_workbook_agrees_with_a_build_on_those_terms(sites, recalculated, kind, change, tmp_path):
    site, book = assessed(tmp_path, kind, CHANGES[change]), recalculated[kind, change]
    expected, found = results(site), numbers(book)
    assert expected != results(sites[kind])
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-6, nan_ok=True)
    if site.finance and site.finance.years:
        years = [(y.year, y.income, y.costs, y.tax, y.debt_service, y.to_owner) for y in site.finance.years]
        rows = book["Funding"].iter_rows(min_row=7, max_row=26, max_col=6, values_only=True)
        assert list(rows) == [approx(row, rel=1e-6, abs=0.01) for row in years]
    if not site.system and site.economics.cash_flow:
        rows = book["Cash flow"].iter_rows(min_row=6, max_row=26, min_col=6, values_only=True)
        assert list(rows) == [
            approx((y.cumulative, y.discounted), rel=1e-6, abs=0.01) for y in site.economics.cash_flow
        ]
    assert not [cell for sheet in book for row in sheet for cell in row if cell.data_type == "e"]


@pytest.mark.parametrize("kind", KINDS)
def test_the_stored_values_are_the_reports_and_what_the_formulas_give(sites, recalculated, kind):
    stored = openpyxl.load_workbook(io.BytesIO(workbook(sites[kind])), data_only=True)
    for name, value in results(sites[kind]).items():
        live = named(stored)[name]
        assert [number(live), number(live.offset(0, 1))] == approx([value, value], rel=1e-6, nan_ok=True)
    for sheet in stored:
        for cell in (cell for row in sheet for cell in row if isinstance(cell.value, int | float)):
            again = recalculated[kind, "nothing"][sheet.title][cell.coordinate].value
            assert again == approx(cell.value, rel=1e-7, abs=1e-6), (sheet.title, cell.coordinate)


def test_tables_are_unrounded_behind_the_reports_decimals(sites):
    site = sites["all-sold"]
    tables = site_tables(site)
    book = openpyxl.load_workbook(io.BytesIO(workbook(site, [tables["heights"], tables["returns"]])))
    hub = next(row for row in book["Table 1"].iter_rows(min_row=3) if row[0].value == 50)
    assert [(cell.value, cell.number_format) for cell in (hub[2], hub[7])] == [
        (site.hub.mean_speed, "#,##0.0"),
        (site.hub.power_density, "#,##0"),
    ]
    assert book["Table 2"]["C3"].value == site.economics.p50.npv


def test_a_users_text_stays_text_and_a_site_without_costs_has_only_tables(tmp_path):
    names = ["=1+1", "http://example.org/a", "007", "{=A1}", "-5", "@x", "1,5"]
    table = Table("names", "=2+2", ["=3+3"], [[name] for name in names])
    content = workbook(assess_typed(tmp_path), [table], replace(ISSUE, title="=4+4"))
    book = openpyxl.load_workbook(io.BytesIO(content))
    cells = [book["Tables"]["A1"], *book["Table 1"]["A"]]
    assert book.sheetnames == ["Tables", "Table 1"]
    assert [(c.value, c.data_type, c.hyperlink) for c in cells] == [
        (n, "s", None) for n in ["=4+4", "=2+2", "=3+3", *names]
    ]


class Awkward(Language):
    def gettext(self, message):
        return "التدفق النقدي: l'année [1]/" + "x" * 30 if message in ("Cash flow", "Loan", "Funding") else message


def test_another_language_changes_the_sheets_but_not_the_sums(sites, tmp_path):
    with speaking(Awkward()):
        content = workbook(sites["exported"], issue=replace(ISSUE, right_to_left=True))
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert all(sheet.sheet_view.rightToLeft for sheet in book)
    book.save(tmp_path / "arabic.xlsx")
    (again,) = converted([tmp_path / "arabic.xlsx"], "xlsx", tmp_path / "again")
    found, expected = numbers(openpyxl.load_workbook(again, data_only=True)), results(sites["exported"])
    assert {name: found[name] for name in expected} == approx(expected, rel=1e-6, nan_ok=True)
    assert b"1980-01-01" in zipfile.ZipFile(io.BytesIO(content)).read("docProps/core.xml")
