"""Tables and typed figures, classes, turbines and money."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import integrate, stats

import sitegen
from sitegen.words import summary
from tests.making import ONE_TURBINE, assess_typed, at, codes, write_site

COSTS = "[economics]\ncurrency = 'EUR'\ncapital_per_kw = 1500\noperating_per_kw_year = 40\ndiscount_rate = 0.06\n"


def turbine(name, iec_class, rated_speed=12, hub=100, more=""):
    return (
        f'[[turbines]]\nname = "{name}"\nrated_power = 2000\ncut_in = 3\nrated_speed = {rated_speed}\ncut_out = 25\n'
        f'iec_class = "{iec_class}"\nhub_height = {hub}\n{more}\n'
    )


def test_four_kinds_of_evidence_give_one_climate(tmp_path):
    scale = 14 / math.sqrt(math.pi)
    bins = "".join(
        f"{v}-{v + 1},{math.exp(-((v / scale) ** 2)) - math.exp(-(((v + 1) / scale) ** 2)):.6f}\n" for v in range(30)
    )
    tables = {
        "monthly": "month,mean,std\n" + "".join(f"{month},7,3.7\n" for month in range(1, 13)),
        "frequency": f"speed,frequency\n{bins}",
    }
    sites = [
        sitegen.assess(write_site(tmp_path / kind, 'name = "x"\n[data]\nfile = "t.csv"\nheight = 100', t=text))
        for kind, text in tables.items()
    ]
    sites.append(
        sitegen.assess(write_site(tmp_path, f'name = "x"\n[data]\nweibull_k = 2\nweibull_c = {scale}\nheight = 100'))
    )
    assert [site.data.kind for site in sites] == ["monthly", "frequency", "weibull"]
    assert [site.wind.power_density for site in sites] == approx([3 / math.pi * 1.225 * 7**3] * 3, rel=0.01)


def test_means_alone_get_an_assumed_shape_and_say_so(tmp_path):
    site = sitegen.assess(write_site(tmp_path, 'name = "x"\n[data]\nmean_speed = 36\nunit = "km/h"\nheight = 10'))
    assert (site.wind.mean_speed, site.wind.weibull.k) == approx((10, 2), rel=1e-4)
    assert "assumed_shape" in codes(site)
    assert site.evidence.grade == "D"


def test_counts_weight_the_years_of_a_month(tmp_path):
    table = "year,month,mean,std,count\n2020,1,4,2,30\n2021,1,8,2,10\n2021,2,6,2,28\n"
    site = sitegen.assess(write_site(tmp_path, 'name = "x"\n[data]\nfile = "t.csv"\nheight = 10', t=table))
    assert site.monthly[0].mean_speed == approx(5, rel=1e-4)
    assert "part_year" in codes(site)


def test_roughness_selects_the_log_law_and_is_refused_near_the_ground(tmp_path):
    site = assess_typed(tmp_path, height=10, more="[analysis]\nroughness = 0.1")
    assert (site.shear.source, at(site, 100).mean_speed) == ("roughness", approx(10.5, rel=1e-4))
    with pytest.raises(sitegen.InputError, match="log law fails at 2 m"):
        assess_typed(tmp_path, height=2, more="[analysis]\nroughness = 1.5")


@pytest.mark.parametrize(
    ("mean", "k", "site_class", "deciding"),
    [
        (7.5, 2, "III", "Mean speed"),
        (8, 2, "II", "Mean speed"),
        (9.9, 2.6, "I", "Mean speed"),
        (10.2, 2, "S", "Mean speed"),
        (7, 1.5, "I", "50-year wind"),
    ],
)  # with k = 1.5, EWTS II gives 6.42 times the mean
def test_the_iec_class_and_the_check_that_decides(tmp_path, mean, k, site_class, deciding):
    iec = assess_typed(tmp_path, mean=mean, k=k).iec
    assert (iec.class_, iec.deciding_check, iec.indicative) == (site_class, deciding, True)
    assert {check.name: check.classes["I"].status for check in iec.checks}["50-year wind"] == "not assessable"


def test_an_unsuitable_turbine_is_not_recommended_however_well_it_yields(tmp_path):
    site = assess_typed(tmp_path, mean=8, more=turbine("light", "III", 10) + turbine("sturdy", "I", 13))
    assert [(t.name, t.suitable) for t in site.turbines] == [("light", False), ("sturdy", None)]
    assert (site.energy.turbine.name, site.energy.recommended) == ("sturdy", True)
    assert "light ranks higher, but was not chosen. The site exceeds class III in mean speed" in summary.recommendation(
        site
    )


def test_class_iv_is_for_small_rotors(tmp_path):
    small = '[[turbines]]\ncatalogue = "Generic 10 kW class II"\nhub_height = 100\n'
    assert [t.site_class for t in assess_typed(tmp_path, mean=5.5, more=ONE_TURBINE + small).turbines] == ["III", "IV"]


def test_the_summary_is_right_at_both_ends(tmp_path):
    weak, severe = assess_typed(tmp_path, mean=4), assess_typed(tmp_path, mean=13)
    assert "is too weak for a grid-scale turbine" in summary.verdict(weak)[1]
    assert "too weak" in summary.headline(weak)
    assert "standard turbines are not rated for it" in summary.verdict(severe)[1]
    assert not weak.energy.recommended


def test_losses_multiply_and_several_turbines_shelter_each_other(tmp_path):
    losses = "[losses]\navailability = 0.1\nelectrical = 0.2\nperformance = 0\nenvironmental = 0\ncurtailment = 0\n"
    energy = assess_typed(tmp_path, more=losses + turbine("t", "I", more="count = 3")).energy
    assert energy.gross_mwh == approx(3 * energy.turbine.capacity_factor * 2 * 8760)
    assert energy.net_mwh == approx(energy.gross_mwh * 0.9 * 0.8 * (1 - 0.025 * math.log(3)))
    assert energy.gross_mwh - sum(loss.mwh for loss in energy.losses) == approx(energy.net_mwh)


def test_the_months_add_up_to_the_year(shipped):
    energy = shipped["mokha"].energy
    assert sum(month.net_mwh for month in energy.monthly) == approx(energy.net_mwh)
    assert shipped["mokha"].impact.kwh_per_home_day == approx(energy.net_mwh * 1000 / 365 / 1447)


def test_money_is_left_out_without_costs(tmp_path):
    assert assess_typed(tmp_path).economics is None
    site = assess_typed(tmp_path, more=COSTS + turbine("t", "I"))
    charge_rate = 0.06 / (1 - 1.06**-20)
    assert site.economics.p50.levelised_cost == approx((charge_rate * 3e6 + 8e4) / (site.energy.net_mwh * 1000))
    assert (site.economics.currency, site.economics.p50.npv) == ("EUR", None)
    assert site.impact.co2_tonnes == approx(site.energy.net_mwh * 0.804)


def test_a_curve_file_that_overshoots_and_ends_early_is_used_with_warnings(tmp_path):
    write_site(tmp_path, "", curve="speed (m/s),power (W)\n1,-20\n3,0\n12,11000\n15,12000\n")
    site = assess_typed(tmp_path, mean=9, more='[[turbines]]\ncurve = "curve.csv"\nrated_power = 10\n')
    assert {"curve_above_rating", "curve_extended"} <= codes(site)
    assert max(point.power_kw for point in site.energy.curve) == 12
    assert "curve.csv" in site.data.checksums


def test_results_have_the_documented_keys(shipped):
    keys = {
        "data": "kind format height_m records valid recovery start end step_minutes plain_mean_speed",
        "wind": "mean_speed std cubic_mean_speed air_density power_density weibull",
        "monthly": "month mean_speed std power_density weibull",
        "shear": "exponent source",
        "heights": "height_m mean_speed power_density energy_density",
        "rose": "calm variable sectors",
        "doe": "class label power_density_50m class_by_speed",
        "iec": "hub_height_m class turbulence_category mean_speed v50 v50_method",
        "turbines": "name hub_height_m capacity_factor gross_mwh p50_mwh p90_mwh suitable",
        "evidence": "grade reasons",
        "published": "quantity printed reproduced assessed",
        "warnings": "code message",
    }
    results = shipped["mokha"].to_dict()
    assert (results["schema"], results["slug"], results["turbulence"], results["long_term"]) == (1, "mokha", None, None)
    for section, names in keys.items():
        entry = results[section][0] if isinstance(results[section], list) else results[section]
        assert set(names.split()) <= entry.keys(), section


def test_a_poor_turbine_is_not_blamed_on_the_wind(tmp_path):
    site = assess_typed(tmp_path, mean=6.5, height=10, more=turbine("squat", "I", 20, hub=10))
    assert (site.energy.outlook, site.energy.recommended) == ("promising", False)
    assert "the turbine would deliver only" in summary.project(site)


def test_a_gale_fails_the_distribution_check_in_every_class(tmp_path):
    check = next(c for c in assess_typed(tmp_path, mean=22, k=6).iec.checks if c.name == "Speed distribution")
    assert {check.classes[name].status for name in ("I", "II", "III", "IV")} == {"fail"}


def test_the_summary_says_what_a_funder_would_ask_first(shipped):
    assert "the rest needs a grid or another buyer" in summary.verdict(shipped["mokha"])[0]
    assert "A published study gives 3,689.7" in summary.verdict(shipped["socotra"])[-1]
    assert "lowers the energy" in " ".join(summary.caveats(shipped["socotra"]))  # its monsoon is already above rated
    assert "raises the energy" in " ".join(summary.caveats(shipped["hodeidah"]))


def test_a_wtg_file_gives_the_energy_of_its_curve(tmp_path):
    speeds, kilowatts = [4, 8, 12, 20], [0, 400, 900, 900]
    points = "".join(
        f'<DataPoint WindSpeed="{v}" PowerOutput="{p * 1000}"/>' for v, p in zip(speeds, kilowatts, strict=True)
    )
    (tmp_path / "t.wtg").write_text(
        '<WindTurbineGenerator Description="Nine hundred" RotorDiameter="55">'
        '<SuggestedHeights><Height>60</Height></SuggestedHeights><PerformanceTable AirDensity="1.225">'
        f'<StartStopStrategy LowSpeedCutIn="4" HighSpeedCutOut="20"/>{points}</PerformanceTable></WindTurbineGenerator>'
    )
    more = '[analysis]\nair_density = 1.225\n[[turbines]]\ncurve = "t.wtg"\ncount = 3'
    energy, wind = assess_typed(tmp_path, height=60, more=more).energy, stats.rayleigh(scale=7 / math.sqrt(math.pi / 2))
    mean_kw = integrate.quad(lambda v: np.interp(v, speeds, kilowatts) * wind.pdf(v), 4, 20, points=[8, 12])[0]
    assert (energy.turbine.name, energy.turbine.hub_height_m) == ("Nine hundred", 60)
    assert energy.gross_mwh == approx(3 * mean_kw * 8.76, rel=1e-3)


def test_a_rating_in_megawatts_is_refused(tmp_path):
    with pytest.raises(sitegen.InputError, match="in kW") as refusal:
        assess_typed(tmp_path, more='[[turbines]]\ncatalogue = "V112/3450"\nrated_power = 3.45')
    assert refusal.value.key == "turbines[1].rated_power"


def test_a_curves_unit_is_never_guessed_in_silence(tmp_path):
    def assess(header, points="4,0\n8,40\n12,100\n25,100", more=""):
        (tmp_path / "c.csv").write_text(f"{header}\n{points}")
        return assess_typed(tmp_path, more=f'[[turbines]]\ncurve = "c.csv"\nhub_height = 50\n{more}')

    assert "curve_unit_assumed" in codes(assess("speed,power"))
    confirmed = assess("speed,power", more="rated_power = 100")
    assert "curve_unit_assumed" not in codes(confirmed)
    assert assess("speed,power (%)", more="rated_power = 500").energy.net_mwh == approx(5 * confirmed.energy.net_mwh)
    with pytest.raises(sitegen.InputError, match="Set rated_power"):
        assess("speed,power (%)")
    with pytest.raises(sitegen.InputError, match="mph"):
        assess("speed,power (kW)", "9,0\n18,40\n27,100\n56,100")


def test_a_village_is_shown_a_turbine_of_its_size(tmp_path):
    sized = assess_typed(tmp_path, mean=6, height=30, more="[demand]\nhomes = 60").energy
    assert (sized.turbine.name, sized.net_mwh) == ("Generic 25 kW class III", approx(60 * 3 * 0.365, rel=0.3))
    both = f'{ONE_TURBINE}[[turbines]]\ncatalogue = "Generic 25 kW class III"'
    site = assess_typed(tmp_path, mean=6, height=30, more=f"[demand]\nhomes = 60\n{both}")
    assert site.impact.sized_to_demand.p50_mwh == approx(60 * 3 * 0.365, rel=0.3)
    assert "Generic 25 kW class III is nearer the size of the demand" in summary.market(site)
    assert assess_typed(tmp_path, more="[demand]\nhomes = 60000").impact.sized_to_demand is None


@pytest.mark.parametrize(
    ("hub", "ending"), [(40, "class II or stronger."), (100, "class I or stronger."), (200, "are not rated for it.")]
)
def test_the_summary_gives_the_class_at_the_turbines_own_hub(tmp_path, hub, ending):
    site = assess_typed(tmp_path, mean=9.3, k=2.5, more=turbine("T", "I", hub=hub))
    assert summary.design(site).startswith(f"At {hub} m ")
    assert ending in summary.design(site)


@pytest.mark.parametrize(("tariff", "shown"), [(0.125, "0.125"), (0.1, "0.10"), (1450, "1,450"), (0.0185, "0.0185")])
def test_the_tariff_is_quoted_as_given(tmp_path, tariff, shown):
    costs = f"currency = 'XYZ'\ncapital_per_kw = {tariff * 15000}\noperating_per_kw_year = 0\ntariff_per_kwh = {tariff}"
    assert f"and earn {shown}. " in summary.cost(assess_typed(tmp_path, more=f"[economics]\n{costs}"))


def test_a_wind_that_is_good_aloft_is_not_called_too_weak(tmp_path):
    site = assess_typed(tmp_path, mean=5, k=2.6, height=30, more="[analysis]\nshear = 0.25\nhub_height = 120")
    assert (site.doe.class_, site.energy.recommended) == (1, True)
    assert "too weak" not in " ".join([summary.headline(site), *summary.verdict(site), summary.recommendation(site)])
    hubs = {turbine.rated_power_kw: turbine.hub_height_m for turbine in site.turbines}
    assert (hubs[3000], hubs[10]) == (120, 18)


def test_thin_air_and_a_severe_site_are_named(tmp_path):
    real = '[[turbines]]\ncatalogue = "V112/3450"'
    high, low = (assess_typed(tmp_path, mean=11, top=f"elevation = {metres}", more=real) for metres in (3000, 500))
    assert ("thin_air" in codes(high), "thin_air" in codes(low)) == (True, False)
    assert "exceeds every standard class" in low.energy.turbine.suitability
