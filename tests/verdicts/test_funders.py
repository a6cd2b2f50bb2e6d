"""What is said to a funder and a lender, which prices are doubted, and what a verdict is said to rest on."""

import pytest

from sitegen.findings import Finding
from sitegen.results.funding import Economics, Returns
from sitegen.results.ledger import Account, Ledgers, LedgerYear, PartAccount
from sitegen.results.system import Cautious, CoverTest, Finance, Option, System
from sitegen.verdicts import cautions, finance, funding, prices


def money(gap=0, cautious_gap=90, cautious_loan=None, **figures):
    cover = cautious_loan and CoverTest(case="cautious", required=1, lowest=None, largest_loan=cautious_loan)
    cautious = Cautious.model_construct(npv=-1, viability_gap=cautious_gap, cover=cover)
    usual = {"capital": 200, "currency": "EUR", "grant": 0, "loan": 100, "viability_gap_p90": 1, "npv_p90": -1}
    return Finance.model_construct(**usual | {"viability_gap": gap, "cautious": cautious} | figures)


@pytest.mark.parametrize(
    ("gain", "grant", "found"),
    [
        (None, 0, None),
        (0, 0, Finding.of("owner.better", gain=0, chance=0.4, has_grant=False, currency="EUR")),
        (0.5, 0.5, Finding.of("owner.better", gain=0.5, chance=0.4, has_grant=True, currency="EUR")),
        (-0.5, 0, Finding.of("owner.worse", loss=0.5, chance=0.4, has_grant=False, currency="EUR")),
    ],
)
def test_whether_the_owner_is_better_off(gain, grant, found):
    assert funding.owner(money(owner_gain=gain, chance_better_off=0.4, grant=grant)) == found


SHORT = {"tariff": 0.2, "shortfall": 5, "break_even": 0.3, "has_grant": False, "currency": "EUR"}


@pytest.mark.parametrize(
    ("figures", "found"),
    [
        ({"tariff_per_kwh": None}, Finding.of("grid.no_tariff", break_even=0.3, has_grant=False, currency="EUR")),
        (
            {"shortfall": 0, "grant": 0.5},
            Finding.of("grid.covers", tariff=0.2, chance=0.7, has_grant=True, currency="EUR"),
        ),
        ({}, Finding.of("grid.short", today=9, **SHORT)),
        ({"capital": 0}, Finding.of("grid.short", today=None, **SHORT)),
    ],
)
def test_whether_the_whole_grid_covers_its_costs(figures, found):
    usual = {"tariff_per_kwh": 0.2, "break_even_tariff": 0.3, "shortfall": 5, "shortfall_today": 9, "chance_pays": 0.7}
    assert funding.whole_grid(money(**usual | figures)) == found


def none_needed(even_at_p90, grant=0):
    return Finding.of("funding.none_needed", even_at_p90=even_at_p90, cautious_gap=90, grant=grant, currency="EUR")


def enough(grant, even_at_p90):
    values = {"gap": 50, "cautious_gap": 90, "currency": "EUR"}
    return Finding.of("funding.grant_enough", grant=grant, even_at_p90=even_at_p90, **values)


@pytest.mark.parametrize(
    ("case", "found"),
    [
        (money(None, npv_p90=None), None),
        (money(None), Finding("funding.beyond_grants")),
        (money(0), none_needed(False)),
        (money(0, viability_gap_p90=0, grant=7), none_needed(True, 7)),
        (money(50, grant=49), Finding.of("funding.grant_needed", gap=50, share=0.25, grant=49, currency="EUR")),
        (money(50, grant=50), enough(50, False)),
        (money(50, grant=80, npv_p90=0), enough(80, True)),
    ],
)
def test_what_it_must_ask_for(case, found):
    assert funding.funding(case) == found


@pytest.mark.parametrize(
    ("lowest", "cautious_loan", "found"),
    [
        ((None, None), 100, None),
        ((1.35, 1.0), 100, Finding("debt.covered")),
        ((1.34999999, 1.0), 99.9999999, Finding("debt.covered")),
        ((1.35, 1.0), 99, Finding.of("debt.at_risk", largest=99, currency="EUR")),
        ((1.35, 0.99), 100, Finding.of("debt.uncovered", case="p99", cover=0.99, required=1)),
        ((1.34, 0.5), 99, Finding.of("debt.uncovered", case="p50", cover=1.34, required=1.35)),
    ],
)
def test_whether_the_loan_is_covered(lowest, cautious_loan, found):
    cases = zip(("p50", "p99"), (1.35, 1), lowest, strict=True)
    tests = [CoverTest(case=case, required=required, lowest=own, largest_loan=0) for case, required, own in cases]
    assert funding.debt(money(cover=tests, cautious_loan=cautious_loan)) == found


def doubted(key, price, currency="USD"):
    return [Finding.of("unlikely_cost.price", key=key, price=price, currency=currency)]


@pytest.mark.parametrize(
    ("key", "price", "is_doubted"),
    [
        *(("diesel.price_per_litre", *case) for case in [(0.019, True), (0.02, False), (10, False), (10.1, True)]),
        ("solar.capital_per_kw", 1.2, True),
        ("solar.capital_per_kw", 0, True),
        ("solar.operating_per_kw_year", 0, False),
        ("battery.capital_per_kwh", 350_000, True),
    ],
)
def test_a_price_in_dollars_has_its_range(key, price, is_doubted):
    assert prices.unlikely_prices({key: price}, "USD") == doubted(key, price) * is_doubted


def test_a_price_in_another_currency_is_judged_by_the_others():
    rupees = {"diesel.price_per_litre": 95, "battery.capital_per_kwh": 25_000, "solar.capital_per_kw": 70_000}
    assert prices.unlikely_prices(rupees, "INR") == prices.unlikely_prices({}, "INR") == []
    assert prices.unlikely_prices(rupees | {"solar.capital_per_kw": 70}, "INR") == doubted(
        "solar.capital_per_kw", 70, "INR"
    )


@pytest.mark.parametrize(
    ("tariff", "cost", "currency", "is_doubted"),
    [
        (None, 0.2, "USD", False),
        (4, 0.2, "USD", False),
        (4.1, 0.2, "USD", True),
        (5, 1, "USD", False),
        (5.1, 1, "USD", True),
        (5.1, 1, "INR", False),
        (1, 300, "YER", False),
        (0.99, 300, "YER", True),
    ],
)
def test_a_tariff_is_set_against_the_grids_cost(tariff, cost, currency, is_doubted):
    grid = System.model_construct(cost_per_kwh=cost, currency=currency, served_mwh=1, capital=1e6)
    doubt = Finding.of("unlikely_cost.tariff", tariff=tariff, cost=cost, currency=currency)
    assert prices.unlikely_for_grid(grid, tariff, 0) == [doubt] * is_doubted


@pytest.mark.parametrize(("further", "is_doubted"), [(0.5, True), (999, True), (1000, False)])
def test_further_capital_that_has_lost_its_thousands(further, is_doubted):
    grid = System.model_construct(cost_per_kwh=1, currency="USD", served_mwh=1, capital=1e6)
    assert prices.unlikely_for_grid(grid, None, further) == doubted("economics.fixed_capital", further) * is_doubted


@pytest.mark.parametrize(
    ("share", "is_forecast", "growth", "found"),
    [
        (0.19, False, 1.19, []),
        (0.2, True, 0.81, [Finding.of("demand_assumed", kwh=3)]),
        (0, True, 1, [Finding("demand_assumed.forecast")]),
        (0, False, 1.21, [Finding.of("demand_changes", factor=1.21)]),
        (0, False, 0.79, [Finding.of("demand_changes", factor=0.79)]),
    ],
)
def test_what_is_said_of_the_demand(share, is_forecast, growth, found):
    assert list(cautions.of_demand(share, 3, is_forecast, growth)) == found


@pytest.mark.parametrize(
    ("is_size_given", "litres", "gains", "said"),
    [
        (True, 81, (5, 0), None),
        (True, 81, (-1, -5), None),
        (True, 80, (5, 1), (80, False)),
        (True, 99, (0, -0.5), (99, True)),
        (False, -5, (5, 1), (0, False)),
        (False, 99, (5, 1), (99, False)),
    ],
)
def test_what_is_said_of_the_generators(is_size_given, litres, gains, said):
    today = Option.model_construct(fuel_litres=150)
    grid = System.model_construct(baseline=today, fuel_litres=50, diesel_sets=3, diesel_kw=120)
    values = {"sets": 3, "kw": 40, "is_size_given": is_size_given}
    found = [Finding.of("generators_assumed", litres=said[0], is_reversed=said[1], **values)] if said else []
    assert list(cautions.of_generators(grid, is_size_given, litres, *gains)) == found


def account(salvage, upkeep, new_sets):
    """Two years. At a rate of 100%, all that is given here is worth a quarter today."""
    years = [LedgerYear(year=0), LedgerYear(year=1), LedgerYear(year=2, generator_upkeep=upkeep)]
    parts = [PartAccount(part=name, capital=0, replacements=[0, new_sets], salvage=0) for name in ("diesel", "solar")]
    return Account(years=years, parts=parts, standing_value=0, salvage=salvage)


SALVAGE, WEAR = Finding.of("rests_on_salvage", salvage=400, currency="EUR"), Finding("rests_on_wear")


@pytest.mark.parametrize(
    ("figures", "found"),
    [
        ({"npv": None}, []),
        ({"owner_gain": None, "npv": 5}, []),
        ({"npv": 100}, []),
        ({"npv": -1, "owner_gain": -1}, []),
        ({"npv": 0}, [SALVAGE]),
        ({"npv": 99}, [SALVAGE]),
        ({"npv": 500, "grant": 401}, [SALVAGE]),
        ({"npv": 89, "earns": "diesel_saved"}, [Finding.of("rests_on_salvage", salvage=360, currency="EUR")]),
        ({"npv": 90, "earns": "diesel_saved"}, []),
        ({"owner_gain": 0}, [WEAR]),
        ({"owner_gain": 29}, [WEAR]),
    ],
)
def test_what_a_gain_rests_on(figures, found):
    before, after = account(40, 100, 60), account(400, 20, 20)
    ledgers = Ledgers.model_construct(without_project=before, with_project=after, discount_rate=1)
    case = money(**{"npv": 900, "owner_gain": 30, "earns": "tariff"} | figures)
    assert list(cautions.of_gains(case, ledgers)) == found


@pytest.mark.parametrize(("chance", "may_pay"), [(None, True), (0.11, True), (0.09, False)])
def test_a_verdict_turns_on_the_demand_only_if_the_turbines_may_pay(chance, may_pay):
    assert (finance.may_pay(Economics.model_construct(chance_pays=chance)), finance.may_pay(None)) == (may_pay, False)


@pytest.mark.parametrize(("chance", "code"), [(0.9, "pays.cautiously"), (0.89, "pays.centrally")])
def test_turbines_pay_in_the_cautious_case_only_with_nine_chances_in_ten(chance, code):
    gain = Returns(levelised_cost=1, price=2)
    assert finance.returns(Economics.model_construct(p50=gain, p90=gain, chance_pays=chance)) == Finding(code)
