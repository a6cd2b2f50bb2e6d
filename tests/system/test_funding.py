"""Loans, equity and grants against numpy-financial, and what a surplus earns."""

import re

import numpy as np
import numpy_financial as npf
import pytest
from pytest import approx

from sitegen.words import summary
from tests.making import codes
from tests.system.islands import LOAD, PLAIN_DIESEL, PRICES, assess, output, said, year


def funded(folder, terms="", tariff=0.1, more=PLAIN_DIESEL):
    price = f"tariff_per_kwh = {tariff}\n" if tariff else ""
    return assess(folder, year(), f"{LOAD}people = 900\n{more}{PRICES}{price}[finance]\n{terms}\n")


def test_the_gap_and_the_break_even_tariff_each_bring_the_present_value_to_zero(tmp_path):
    terms = "inflation = 0.04\ntax = 0.3\n"
    site = funded(tmp_path, terms, 0.44)
    money = site.finance
    assert (site.verdicts.funding.code, money.npv < 0) == ("funding.grant_needed", True)
    assert money.viability_gap < money.viability_gap_p90
    assert re.search(r"Removing the grid's shortfall needs a grant of [\d,]+ USD", said(site))
    assert funded(tmp_path, f"{terms}grant = {money.viability_gap}", 0.44).finance.npv == approx(0, abs=0.1)
    assert funded(tmp_path, terms, money.break_even_tariff).finance.npv == approx(0, abs=0.1)


def test_a_diesel_grids_project_is_credited_with_what_it_saves(tmp_path):
    site, frame = funded(tmp_path, "grant = 0.25", tariff=None), year()
    system, money = site.system, site.finance
    assert money.npv == approx(system.diesel_alone.present_cost - system.present_cost + 0.25 * 300_000)
    assert money.sold_mwh == approx(np.minimum(output(frame.speed), frame.load).sum() / 1000, rel=0.002)
    tonnes = 20 * 2.68e-3 * (system.diesel_alone.fuel_litres - system.fuel_litres)
    figures = money.people_served, money.lifetime_co2_tonnes, money.capital_per_tonne, money.grant_per_tonne
    assert figures == approx((900, tonnes, 300_000 / tonnes, 75_000 / tonnes))
    assert site.verdicts.campaign is None


def test_the_cover_follows_the_lenders_three_levels_of_energy(tmp_path):
    more = f"{PRICES}tariff_per_kwh = 0.12\n[finance]\nloan = 0.7\ninterest = 0.06\nloan_years = 10\n"
    site = assess(tmp_path, year(), more)
    levels = {point.percent: point for point in site.energy.exceedance}
    cash = np.array([site.energy.net_mwh, levels[90].ten_year_mwh, levels[99].one_year_mwh]) * 120 - 6000
    assert [test.lowest for test in site.finance.cover] == approx(cash / -npf.pmt(0.06, 10, 210_000))
    assert site.finance.largest_loan == approx(min(npf.pv(0.06, 10, -cash / [1.35, 1.2, 1])))
    assert site.finance.years[10].cover_p50 is None


def test_weak_evidence_can_justify_only_a_campaign(tmp_path):
    site = assess(tmp_path, "month,mean\n1,7\n2,8\n", "[demand]\nhomes = 600\n[diesel]\n", data="")
    assert site.verdicts.campaign.values == {"grade": "D", "mast": approx(100 / 3)}
    assert "a measurement campaign, but not yet building" in said(site)


@pytest.mark.parametrize(
    ("grid", "export", "verdict", "if_sold"),
    [
        ("", "", "does_not_pay", "pays.cautiously"),
        ('grid = "isolated"', "", "does_not_pay", None),
        ("", "export_per_kwh = 0.01", "does_not_pay", None),
        ("", "export_per_kwh = 0.15", "pays.cautiously", None),
    ],
)
def test_only_what_is_used_or_exported_earns(tmp_path, grid, export, verdict, if_sold):
    frame = year()
    site = assess(tmp_path, frame, f"{LOAD}{grid}\n{PRICES}tariff_per_kwh = 0.16\n{export}\n", count=5)
    made = 5 * output(frame.speed)
    used, price = np.minimum(made, frame.load).sum(), float(export.partition("=")[2] or 0)
    npv = npf.pv(0.08, 20, -(0.16 * used + price * (made.sum() - used) - 30_000)) - 1.5e6
    money, verdicts = site.economics, site.verdicts
    assert ((money.used_p50 or money.p50).npv, money.cash_flow[-1].discounted) == approx((npv, npv), rel=0.003)
    assert (verdicts.returns.code, verdicts.returns_if_sold and verdicts.returns_if_sold.code) == (verdict, if_sold)
    assert ("would not cover its costs" in summary.cost(site)) == (verdict == "does_not_pay")
    assert ("even in the cautious case" in summary.cost(site)) == (verdict == "pays.cautiously")


def test_a_national_grid_saves_no_diesel_and_counts_co2_by_its_own_factor(tmp_path):
    demand = f'{LOAD}grid = "national"\n'
    site = assess(tmp_path, year(), f'{demand}co2_kg_per_kwh = 0.735\nco2_source = "IFI"\n', count=5)
    assert (site.impact.diesel_litres, site.impact.co2_tonnes) == approx((0, 0.735 * site.energy.net_mwh))
    unknown = assess(tmp_path, year(), demand)
    assert (unknown.impact.co2_tonnes, "no_grid_factor" in codes(unknown)) == (0, True)
    assert "CO₂" not in " ".join(figure.label for figure in summary.key_figures(unknown))


@pytest.mark.parametrize(("loan", "is_said"), [(0.1, False), (1, True)])
def test_the_summary_owns_up_to_a_loan_that_is_too_large(tmp_path, loan, is_said):
    assert ("would not cover the loan" in said(funded(tmp_path, f"loan = {loan}", 0.49))) == is_said
