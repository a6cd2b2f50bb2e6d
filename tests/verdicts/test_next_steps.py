"""How far a project may go, what it lacks, and what comes next, for each kind of verdict."""

from types import SimpleNamespace as Stub

import pytest

from sitegen.findings import Finding
from sitegen.verdicts.next_steps import next_steps, prospect, shortfall

MEASURE = Finding("next.measure")
UNADVISED = {"recommendation": "not_recommended.no_help"}


def grid(turbines=1, capital=100, cost_with_wind=9, is_illustrative=False):
    options = {"with_wind": Stub(cost_per_kwh=cost_with_wind), "without_wind": Stub(cost_per_kwh=1)}
    return Stub(turbines=turbines, capital=capital, is_illustrative=is_illustrative, **options)


def site(grade="A", system=None, warnings=(), grant=0, economics=True, storms="checked", in_doubt=False, **codes):
    names = ("wind_helps", "whole_grid", "funding", "returns", "market")
    codes = dict.fromkeys(names) | {"headline": "headline.promising", "recommendation": "recommended"} | codes
    return Stub(
        verdicts=Stub(costs_in_doubt=in_doubt, **{name: code and Finding(code) for name, code in codes.items()}),
        system=system,
        economics=Stub(illustrative=economics == "illustrative") if economics else None,
        finance=Stub(shortfall=5, viability_gap=40, grant=grant, currency="EUR"),
        energy=Stub(recommended=codes["recommendation"].startswith("recommended")),
        evidence=Stub(grade=grade, next_step_found=MEASURE),
        hub_extremes=Stub(cyclone_belt=storms == "cyclones"),
        hub_iec=Stub(storms_checked=storms == "checked"),
        warnings=[Stub(code=code) for code in warnings],
    )


def solar(cost_with_wind=9, **keys):
    return site(system=grid(0, cost_with_wind=cost_with_wind), wind_helps="wind.dearer", **UNADVISED | keys)


@pytest.mark.parametrize(
    ("case", "outlook", "steps"),
    [
        (site(), "plan", "evidence confirm_turbine other_studies"),
        (site("C", storms="unchecked"), "measure", "evidence storms confirm_turbine other_studies"),
        (site(recommendation="recommended.at_risk"), "plan", "evidence storms confirm_turbine other_studies"),
        (
            site(storms="cyclones", recommendation="not_recommended.strength"),
            "plan",
            "evidence cyclones find_turbine other_studies",
        ),
        (site(economics=None), "plan", "evidence confirm_turbine quotations other_studies"),
        (site(economics="illustrative"), "plan", "evidence confirm_turbine quotations other_studies"),
        (site(warnings=["small_turbine_cost"]), "plan", "evidence confirm_turbine quotations other_studies"),
        (site(market="needs_a_buyer", returns="does_not_pay"), "plan", "evidence confirm_turbine buyer other_studies"),
        (site(returns="does_not_pay"), "plan", "evidence confirm_turbine close_gap other_studies"),
        (site(warnings=["demand_assumed"]), "survey", "evidence confirm_turbine survey_demand other_studies"),
        (site(recommendation="not_recommended.weak"), "not_advised", "look_elsewhere"),
        (
            site("D", recommendation="not_recommended.weak", headline="headline.better_higher"),
            "not_advised",
            "taller_tower only_if_pursued",
        ),
        (site(system=grid(0, 0), wind_helps="wind.dearer", **UNADVISED), "not_advised", "look_elsewhere"),
        (site(system=grid(), wind_helps="wind.dearer", **UNADVISED), "not_advised", "look_elsewhere"),
        (
            site("D", grid(0, 0, 1.05), wind_helps="wind.dearer", **UNADVISED),
            "measure",
            "evidence other_studies",
        ),
        (solar(grade="D", economics=None), "without_wind", "other_studies"),
        (solar(1.05), "without_wind", "other_studies"),
        (solar(1.05, grade="D"), "without_wind", "wind_may_help other_studies"),
        (solar(warnings=["default_costs", "demand_assumed"]), "survey", "survey_demand quotations other_studies"),
        (solar(warnings=["generators_assumed"]), "without_wind", "record_generators other_studies"),
        (solar(warnings=["fuel_price_assumed"]), "without_wind", "record_generators other_studies"),
        (solar(warnings=["generator_too_large"]), "without_wind", "other_sizes other_studies"),
        (solar(whole_grid="grid.short"), "without_wind", "cover_shortfall other_studies"),
        (solar(headline="headline.dearer", warnings=["demand_assumed"]), "other_sizes", "other_sizes survey_demand"),
        (
            solar(headline="headline.prices_in_doubt", in_doubt=True),
            "without_wind",
            "correct_price quotations other_studies",
        ),
        (site(system=grid(is_illustrative=True)), "plan", "evidence confirm_turbine quotations other_studies"),
    ],
)
def test_the_prospect_and_the_steps(case, outlook, steps):
    found = list(next_steps(case))
    assert prospect(case) == Finding(f"prospect.{outlook}")
    assert [step.code for step in found] == [f"step.{step}" for step in steps.split()]
    for step in found:
        names_the_evidence = step.code in ("step.evidence", "step.only_if_pursued", "step.wind_may_help")
        assert step.values == ({"step": MEASURE} if names_the_evidence else {})


def of_grid(has_grant):
    return Finding.of("shortfall.grid", shortfall=5, has_grant=has_grant, currency="EUR")


@pytest.mark.parametrize(
    ("case", "found"),
    [
        (site(returns="pays.centrally"), None),
        (site(returns="does_not_pay"), Finding("shortfall")),
        (site(returns="does_not_pay", funding="funding.grant_enough"), None),
        (site(returns="does_not_pay", recommendation="not_recommended.weak"), None),
        (site(funding="funding.beyond_grants"), Finding("shortfall")),
        (solar(funding="funding.grant_needed"), Finding.of("shortfall.grant", gap=40, currency="EUR")),
        (solar(whole_grid="grid.covers"), None),
        (solar(whole_grid="grid.short"), of_grid(False)),
        (solar(whole_grid="grid.short", grant=0.5), of_grid(True)),
        (solar(whole_grid="grid.short", funding="funding.grant_needed", headline="headline.unreliable"), None),
    ],
)
def test_what_the_cover_says_is_lacking(case, found):
    assert shortfall(case) == found
