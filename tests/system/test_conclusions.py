"""That what is said of a grid follows from its figures, and agrees with itself."""

import pytest
from pytest import approx

import sitegen
from sitegen.problems import InputError
from sitegen.words import project, summary
from tests.making import codes, write_site
from tests.system.islands import LOAD, PLAIN_DIESEL, PRICES, assess, year


def test_no_turbine_is_recommended_for_a_system_that_has_none(tmp_path):
    """With fuel just below the price at which wind wins, the two are alike and diesel alone is chosen."""
    frame, grid = year(), LOAD + PRICES + PLAIN_DIESEL
    price = assess(tmp_path / "first", frame, grid, count=[0, 1]).system.switch_price_per_litre
    site = assess(tmp_path / "near", frame, f"{grid}price_per_litre = {price * 0.98}\n", count=[0, 1])
    assert (site.verdicts.wind_helps.code, site.system.turbines) == ("wind.alike", 0)
    assert not site.energy.recommended
    assert site.verdicts.recommendation.code == "not_recommended.no_help"


def test_a_turbine_that_does_not_help_is_not_put_forward_for_a_grant(tmp_path):
    site = assess(tmp_path, year(), f"{LOAD}{PLAIN_DIESEL}price_per_litre = 0.05\n")
    assert summary.verdict(site)[0].startswith("No turbine is recommended, so these figures are for illustration.")


def test_generators_too_small_for_the_load_are_no_fair_comparison(tmp_path):
    frame = year()
    site = assess(tmp_path, frame, f"{LOAD}[diesel]\nkw = 60\n", count=[1, 2])
    (warning,) = (each.found for each in site.warnings if each.code == "diesel_too_small")
    assert warning.values["unserved"] == approx((frame.load - 60).clip(lower=0).sum() / frame.load.sum(), rel=1e-3)
    assert "None of 2 combinations of sizes is reliable enough" in project.how_simulated(site.system)


@pytest.mark.parametrize(("share", "is_dwarfed"), [(1, False), (0.25, True)])
def test_a_turbine_of_over_twice_the_peak_is_questioned(tmp_path, share, is_dwarfed):
    frame = year()
    site = assess(tmp_path, frame.assign(load=frame.load * share), LOAD + "[diesel]\n")
    assert ("turbine_dwarfs_grid" in codes(site)) == is_dwarfed


def test_a_short_project_salvages_its_turbines_as_it_does_its_panels(tmp_path):
    """Undiscounted, ten years use up half of a turbine's twenty."""
    site = assess(tmp_path, year(), f"{LOAD}{PRICES}years = 10\ndiscount_rate = 0\n[battery]\nkwh = 0\n")
    assert site.system.present_cost == approx(100 * (3000 / 2 + 10 * 60))


@pytest.mark.parametrize("key", ["grant", "loan"])
def test_a_percentage_is_not_taken_for_a_sum_of_money(tmp_path, key):
    with pytest.raises(InputError, match=rf"finance\.{key}: .*write 0\.3"):
        assess(tmp_path, year(), f"{LOAD}[diesel]\n[finance]\n{key} = 30\n")


def test_a_grid_on_default_costs_may_have_a_tariff(tmp_path):
    tariff = "[economics]\ntariff_per_kwh = 0.4\n"
    money = assess(tmp_path / "grid", year(), LOAD + PLAIN_DIESEL + tariff).finance
    assert (money.capital, money.years[0].income) == approx((100 * 5776, 0.4 * year().load.sum()))
    with pytest.raises(InputError, match="the costs are incomplete"):
        assess(tmp_path / "plain", year(), tariff)


@pytest.mark.usefixtures("no_drawing")
def test_where_storms_rule_out_every_turbine_the_wind_is_not_blamed(tmp_path):
    storms = "[analysis]\nv50 = 75\nv50_height = 50\n"
    toml = f'name = "Cape"\n[data]\nmean_speed = 8\nheight = 30\n{storms}[demand]\nhomes = 400\n[diesel]\n'
    site = sitegen.assess(write_site(tmp_path / "sites/cape", toml))
    assert (site.verdicts.headline.code, site.verdicts.wind_helps.code) == ("headline.severe", "wind.ruled_out")
    page = sitegen.build(tmp_path / "sites", tmp_path / "out", pdf=False, jobs=1).output / "cape/index.html"
    assert "does not help" not in page.read_text(encoding="utf-8")


def test_a_trickle_of_wind_on_a_failing_grid_recommends_no_turbine(tmp_path):
    frame = year()
    site = assess(tmp_path, frame.assign(speed=frame.speed * 0.3), LOAD + "[battery]\nkwh = 100\n")
    assert (site.verdicts.headline.code, site.energy.recommended) == ("headline.unreliable", False)


def test_the_offset_that_places_a_load_is_not_called_idle(tmp_path):
    frame, more = year(), '[demand]\nfile = "load.csv"\ntimezone = "UTC"\n'
    site = assess(tmp_path, frame[["speed"]], more, top="utc_offset = 3", load=frame[["load"]])
    assert "key_without_effect" not in codes(site)
