"""A ledger's sums, by hand and against numpy-financial."""

from dataclasses import replace

import numpy as np
import numpy_financial as npf
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from sitegen.analysis.funding import Funding, Loan
from sitegen.analysis.ledger import Ledger, PartCost, internal_rate
from tests.making import level_ledger

RATE = st.floats(0, 0.2).map(lambda rate: round(rate, 3))


def wearing(life, years=20, units=None):
    return PartCost.wearing(np.array([100.0]), np.full((1, years), 1 / life), units)


def paid(part):
    return {year: amount for year, amount in enumerate(part.replacements[0], 1) if amount}


@pytest.mark.parametrize(
    ("life", "replaced", "salvage"),
    [
        (20, {}, 0),
        (25, {}, 20),
        (np.inf, {}, 100),
        (8, {8: 100, 16: 100}, 50),
        (12.4, {12: 100}, 100 * (2 - 20 / 12.4)),
        (12.6, {13: 100}, 100 * (2 - 20 / 12.6)),
        (19.8, {20: 100}, 100 * (2 - 20 / 19.8)),
    ],
)
def test_a_part_is_replaced_at_the_nearest_year_and_its_life_left_is_salvaged(life, replaced, salvage):
    part = wearing(life)
    assert (part.capital.item(), paid(part), part.salvage.item()) == (100, replaced, approx(salvage, abs=1e-9))


def test_a_part_that_wears_out_within_a_year_is_bought_more_than_once():
    assert paid(wearing(0.4, years=3)) == {1: 300, 2: 300, 3: 100}


def test_several_sets_fall_due_one_at_a_time_and_more_are_bought_as_they_are_needed():
    """Three sets use up 0.4 of a life a year. The first falls due after two lives, and a fourth is needed in year 8."""
    part = wearing(2.5, years=10, units=np.array([[3.0] * 7 + [4] * 3]))
    assert (part.capital.item(), paid(part), part.salvage.item()) == (300, {5: 100, 8: 100, 9: 100}, approx(200))


def grid(tariff=0.5):
    """Ten years, with a battery that is replaced in the sixth."""
    lines = {"served_kwh": 1000, "paid_kwh": 900, "exported_kwh": 200, "exports": 10, "standing_value": 70}
    costs = {"fuel": 100, "generator_upkeep": 20, "operating": 30, "staff": 40}
    parts = {"battery": wearing(6, years=10), "further": PartCost.once(np.array([500.0]), 10)}
    return Ledger.of(10, parts, tariff, **lines, **costs)


SPENT = np.array([670, 190, 190, 190, 190, 190, 290, 190, 190, 190, 190 - 100 / 3])


def test_present_values_count_what_stands_and_what_is_left_but_the_cash_does_not():
    ledger, sales = grid(), np.array([0] + [460] * 10)
    assert list(ledger.net_cash[0]) == [270] * 5 + [170] + [270] * 4
    assert ledger.present_cost(0.07) == approx(npf.npv(0.07, SPENT))
    assert ledger.npv(0.07) == approx(npf.npv(0.07, sales - SPENT))
    assert ledger.cost_per_kwh(0.07) == approx(npf.npv(0.07, SPENT) / npf.pv(0.07, 10, -1200))
    assert ledger.payback_years() == approx(600 / 270)


def test_the_difference_of_two_ledgers_is_taken_line_by_line():
    today = Ledger.of(10, {"diesel": wearing(4, 10)._replace(capital=np.zeros(1))}, 0.5, paid_kwh=900, fuel=400)
    change = grid() - today
    assert list(change.net_cash[0]) == [220, 220, 220, 320, 220, 120, 220, 320, 220, 220]
    assert (change.capital, change.standing_value, change.salvage) == approx((600, 70, 100 / 3 - 50))
    assert change.tariff == 0.5


def test_a_ledger_that_serves_nothing_has_a_cost_that_is_huge_but_finite():
    assert 1e9 < replace(grid(), served_kwh=np.zeros((1, 10)), exported_kwh=0).cost_per_kwh(0.07) < np.inf


def test_payback_within_the_life_and_just_after():
    assert level_ledger(1000, 50, 150, 1, 10).payback_years() == 10
    assert level_ledger(1001, 50, 150, 1, 10).payback_years() is None


@given(st.floats(0.03, 0.4), st.floats(0, 0.15), st.integers(5, 30))
def test_npv_and_irr_agree_with_numpy_financial(tariff, rate, years):
    ledger, flows = level_ledger(1e6, 3e4, 2e6, tariff, years), [-1e6] + [2e6 * tariff - 3e4] * years
    assert ledger.npv(rate) == approx(npf.npv(rate, flows), abs=1e-3)
    assert internal_rate(1e6, ledger.net_cash) == approx(npf.irr(flows), abs=1e-6)
    assert replace(ledger, tariff=ledger.cost_per_kwh(rate).item()).npv(rate) == approx(0, abs=1e-3)


def test_a_project_that_loses_money_every_year_has_no_return():
    assert internal_rate(1e6, level_ledger(1e6, 3e4, 1e5, 0.1).net_cash) is None


@given(st.floats(120, 400), st.floats(0, 300), st.floats(10, 600), RATE, st.integers(1, 20), RATE, st.floats(0, 0.4))
def test_the_loan_and_the_equity_agree_with_numpy_financial(income, grant, loan, rate, term, inflation, tax):
    case = Funding(level_ledger(1000, 30, income, 1), grant, Loan(loan, rate, term), inflation, tax)
    years = np.arange(1, 21)
    with np.errstate(all="ignore"):
        service = np.where(years <= term, -npf.pmt(rate, term, loan), 0)
        interest = np.where(years <= term, -npf.ipmt(rate, years, term, loan), 0)
    margin = (income - 30) * npf.fv(inflation, years, 0, -1)
    cash = margin - tax * np.maximum(margin - interest - (1000 - grant) / 20, 0)
    assert case.cover()[0] == approx(cash[:term] / service[:term])
    assert case.return_on_equity() == approx(npf.irr([grant + loan - 1000, *(cash - service)]), abs=1e-6)
    unlevered = margin - tax * np.maximum(margin - (1000 - grant) / 20, 0)
    assert case.npv(0.08) == approx(npf.npv(1.08 * (1 + inflation) - 1, [grant - 1000, *unlevered]), abs=1e-6)


@given(st.floats(0.35, 2), st.floats(0, 700), RATE, st.integers(1, 10), RATE, st.floats(0, 0.6), st.floats(1, 1.5))
def test_the_largest_loan_just_meets_its_cover(tariff, grant, rate, term, inflation, tax, required):
    case = Funding(grid(tariff), grant, Loan(0, rate, term), inflation, tax)
    largest = case.largest_loan(required).item()
    assert replace(case, loan=Loan(largest, rate, term)).cover().min() == approx(required)


def test_a_grid_that_cannot_pay_its_running_costs_can_borrow_nothing():
    assert Funding(grid(0.1), 0, Loan(0, 0.08, 5)).largest_loan(1) == 0


@pytest.mark.parametrize(("term", "set_aside"), [(5, 0), (6, 100 / 6), (10, 100 / 6)])
def test_a_lender_sees_replacements_saved_for_and_never_salvage(term, set_aside):
    case = Funding(grid(), 0, Loan(400, 0, term), inflation=0.1)
    prices = 1.1 ** np.arange(1, term + 1)
    assert case.cover()[0] == approx((270 - set_aside) * prices / (400 / term))


def test_replacements_that_are_avoided_are_no_cash_for_a_lender():
    assert Funding(Ledger.of(10) - Ledger.of(10, {"diesel": wearing(0.5, 10)}), 0, Loan(1, 0, 5)).set_aside() == 0


def test_the_owners_return_counts_the_generators_put_in_and_the_salvage_taken_out():
    case, prices = Funding(grid(), 100, Loan(0, 0.05, 5), inflation=0.1), 1.1 ** np.arange(11)
    flows = (np.array([100] + [460] * 10) - SPENT) * prices
    assert case.return_on_equity() == approx(npf.irr(flows))
    assert (case.cover().size, replace(case, grant=600).return_on_equity()) == (0, None)
