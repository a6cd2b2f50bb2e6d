"""From an input of each troublesome kind to the verdict that a reader is given."""

import math

import numpy as np
import pytest
from pytest import approx

import sitegen
from sitegen import catalogue
from sitegen.words import summary
from sitegen.words.turbines import strength, strength_note
from tests.making import ONE_TURBINE, assess_frame, assess_typed, at, codes, weather, write_site

CLASSES = ["III", "II", "I", "S"]
HAVANA, MOKHA = "latitude = 23.1\nlongitude = -82.4", "latitude = 13.25\nlongitude = 43.28"
REFERENCE = '[reference]\nfile = "long.csv"\nheight = 100\nunit = "m/s"'


def mean_speed_figure(site):
    return next(figure for figure in summary.key_figures(site) if figure.label.startswith("Mean speed"))


def with_storm(frame, peak, day=20):
    """It builds and fades over two days, as no spike does."""
    hours = (frame.index - frame.index[0]).total_seconds() / 3600 - day * 24
    return frame.assign(speed=np.maximum(frame.speed, peak * np.exp(-((hours / 10) ** 2))))


def mast(*heights):
    return "sensors = [" + ", ".join(f'{{ height = {h}, speed = "v{h}" }}' for h in heights) + "]"


def levels(frame, *heights):
    noise = np.random.default_rng(3).normal(1, 0.02, (len(heights), len(frame)))
    return frame[[]].assign(
        **{f"v{h}": frame.speed * (h / 100) ** 0.2 * n for h, n in zip(heights, noise, strict=True)}
    )


@pytest.mark.parametrize(
    ("days", "minutes", "method"),
    [(1095, 60, "independent_storms"), (120, 60, "ewts"), (300, 10, "ewts"), (365, 360, "ewts"), (200, 2, "ewts")],
)
def test_v50_is_never_below_a_recorded_wind_whatever_the_method(tmp_path, days, minutes, method):
    site = assess_frame(tmp_path, with_storm(weather(days, minutes, k=2.5), 45), "height = 100")
    peak = 45 * (1.08 if minutes > 10 else 1)
    assert (site.extremes.method_code, site.iec.v50, site.extremes.low) == (method, *[approx(peak, rel=1e-3)] * 2)
    assert (site.iec.class_, site.energy.turbine.suitable, site.energy.recommended) == ("I", False, False)
    assert "storm of" in summary.main_caveats(site)[0]


def test_a_stronger_storm_never_gives_a_milder_class(tmp_path):
    calm = weather(1095, k=2.5)
    found = [assess_frame(tmp_path, with_storm(calm, peak), "height = 100").iec for peak in (0, 30, 37, 44, 50)]
    assert [iec.v50 for iec in found] == sorted(iec.v50 for iec in found)
    assert [iec.class_ for iec in found] == ["III", *CLASSES]


def test_a_storm_counts_though_the_top_cup_missed_it(tmp_path):
    frame = levels(with_storm(weather(1095, k=2.5), 45), 100, 60)
    frame.loc["2021-01-15":"2021-01-25", "v100"] = np.nan
    assert assess_frame(tmp_path, frame, mast(100, 60)).iec.v50 == approx(45 * 1.08, rel=0.05)


def test_a_recorded_gust_and_a_tables_highest_bin_are_floors_too(tmp_path):
    frame = with_storm(weather(60, 10, k=2.5), 30)
    gusty = assess_frame(
        tmp_path, frame.assign(gust=frame.speed * np.where(frame.speed > 29, 2.1, 1.3)), "height = 100"
    )
    assert (gusty.extremes.gust, gusty.iec.class_) == (approx(63), "I")
    table = "speed,count\n0-4,2000\n4-8,5000\n8-12,1700\n12-44,0\n44-46,1\n"
    assert (
        sitegen.assess(write_site(tmp_path, 'name = "x"\n[data]\nfile = "t.csv"\nheight = 100', t=table)).iec.v50 == 44
    )


def test_storms_that_were_not_checked_have_not_passed(tmp_path):
    typed, modelled = (
        assess_typed(tmp_path, more=ONE_TURBINE),
        assess_frame(tmp_path, weather(), 'height = 100\norigin = "modelled"'),
    )
    for site in (typed, modelled):
        assert (site.energy.turbine.suitable, strength(site.energy.turbine)) == (None, "Storms not checked")
        assert "subject to a check of the storms" in summary.recommendation(site)
        assert "Storms are not checked" in summary.design(site)
    seen = assess_frame(tmp_path, weather(), "height = 100").turbines
    assert (strength(seen[0]), strength_note(seen)) == ("Yes *", "* Turbulence is not checked.")


@pytest.mark.parametrize(
    ("keys", "v50", "suitable"),
    [
        ("v50 = 42", 42, True),
        ("v50 = 43", 43, False),
        ("v50 = 30\nv50_height = 10\nshear = 0.14", 30 * 10**0.14, True),
        ("v50 = 29\nv50_height = 10", 29 * 10 ** (0.2 / 1.3), True),
        ('v50 = 34\nv50_height = 10\nterrain = "sea"', 34 * 10**0.11, False),
        ("v50 = 34\nv50_height = 10\nshear = 0.05", 34 * 10**0.11, False),
    ],
)
def test_a_known_v50(tmp_path, keys, v50, suitable):
    site = assess_typed(tmp_path, top=HAVANA, more=f'[analysis]\n{keys}\nv50_source = "Code"\n{ONE_TURBINE}')
    assert (site.iec.v50, site.energy.turbine.suitable, site.energy.recommended) == (approx(v50), suitable, suitable)
    assert ("v50_height_assumed" in codes(site), "storms_unseen" in codes(site)) == ("height" not in keys, False)
    assert {setting.key: setting.source for setting in site.assumptions}["analysis.v50"] == "Code"


def test_a_known_v50_gives_way_to_a_stronger_record(tmp_path):
    site = assess_frame(tmp_path, with_storm(weather(60, 10), 41), "height = 100", more="[analysis]\nv50 = 30")
    assert (site.iec.v50, site.energy.turbine.suitable) == (41, None)


@pytest.mark.parametrize(
    ("place", "key", "in_belt"),
    [(HAVANA, "", True), (MOKHA, "", False), (HAVANA, "cyclones = false", False), ("", "cyclones = true", True)],
)
def test_a_cyclone_belt_is_named_with_class_t(tmp_path, place, key, in_belt):
    site = assess_frame(tmp_path, weather(), "height = 100", top=place, more=f"[analysis]\n{key}")
    assert ("class T" in summary.design(site), "cyclone_belt" in codes(site), "cyclones" in summary.headline(site)) == (
        in_belt,
    ) * 3
    assert (site.energy.recommended, site.energy.turbine.suitable) == ((False, None) if in_belt else (True, True))


def test_a_class_t_turbine_is_preferred_in_a_cyclone_belt(tmp_path):
    tropical = '[[turbines]]\ncatalogue = "E-82/3000"\niec_class = ["IIA", "ia/t"]\n'
    energy = assess_typed(tmp_path, top=HAVANA, more=ONE_TURBINE + tropical).energy
    assert (energy.turbine.iec_class, energy.recommended) == ("IA,T", True)


def test_rough_air_in_a_light_wind_is_class_s(tmp_path):
    frame = weather(60, 10, k=3, c=6)
    site = assess_frame(tmp_path, frame.assign(std=frame.speed * 0.35), "height = 100")
    assert max(row.at for row in site.turbulence.by_speed) < 12
    assert (site.iec.class_, site.energy.turbine.suitable) == ("S", False)


@pytest.mark.parametrize("last_day", ["2021-02-05", "2021-05-31"])
def test_a_short_overlap_neither_replaces_a_measured_year_nor_lifts_the_grade(tmp_path, last_day):
    long = weather(365 * 12, start="2010-01-01")
    winter_gain = 1 + 0.2 * np.cos((long.index.month - 1) * np.pi / 6)
    year = long.assign(speed=long.speed * winter_gain)["2021":]
    alone = assess_frame(tmp_path, year, "height = 100")
    site = assess_frame(tmp_path, year, "height = 100", more=REFERENCE, long=long[:last_day])
    assert (site.long_term.applied, site.energy.net_mwh) == (False, alone.energy.net_mwh)
    assert site.evidence.criteria == alone.evidence.criteria
    assert "long_term_overlap" in codes(site)


@pytest.fixture(scope="module")
def three_levels():
    return levels(weather(365, 10), 100, 70, 40)


@pytest.mark.parametrize("failing", [100, 70, 40])
@pytest.mark.parametrize("last", ["2021-01-01 02:00", "2021-01-03", "2021-02-28", "2021-10-31"])
def test_a_failed_sensor_costs_only_the_information_lost(tmp_path, three_levels, failing, last):
    others, frame = [height for height in (100, 70, 40) if height != failing], three_levels.copy()
    frame.loc[frame.index > last, f"v{failing}"] = np.nan
    site, without = (assess_frame(tmp_path, frame, mast(*heights)) for heights in ((100, 70, 40), others))
    assert (site.evidence.grade, without.evidence.grade) == ("B", "B")
    assert (site.data.height_m, site.data.calendar_months, "part_year" in codes(site)) == (others[0], 12, False)
    assert at(site, 100).mean_speed == approx(three_levels.v100.mean(), rel=0.005)
    assert site.energy.p90_mwh / site.energy.net_mwh >= without.energy.p90_mwh / without.energy.net_mwh - 1e-4
    assert codes(site) & {"height_filled", "height_lost"}
    assert (at(site, 100).basis == "measured") == (failing != 100)


def test_sensors_that_fail_in_turn_still_make_a_year(tmp_path, three_levels):
    frame = three_levels.copy()
    frame.loc["2021-08":, "v100"], frame.loc[:"2021-05", "v70"] = np.nan, np.nan
    site = assess_frame(tmp_path, frame, mast(100, 70))
    assert (site.evidence.grade, site.data.calendar_months) == ("B", 12)
    assert site.wind.mean_speed == approx(three_levels.v100.mean(), rel=0.005)


def small_turbine(keys=""):
    return f'[[turbines]]\nname = "S"\nrated_power = 10\ncut_in = 3\nrated_speed = 11\ncut_out = 25\n{keys}\n'


@pytest.mark.parametrize(
    ("data", "hub", "grade", "warned"), [(10, 12, "A", False), (100, 18, "C", True), (10, 30, "C", True)]
)
def test_the_grade_the_warnings_and_the_headline_follow_the_projects_hub(tmp_path, data, hub, grade, warned):
    site = assess_typed(tmp_path, height=data, more=small_turbine(f"hub_height = {hub}"))
    assert ({c.name: c.grade for c in site.evidence.criteria}["Height"], "shear_assumed" in codes(site)) == (
        grade,
        warned,
    )
    assert f"at {hub} m" in summary.headline(site)
    assert mean_speed_figure(site).value == f"{7 * (hub / data) ** 0.2:.1f}"
    assert (site.iec.hub_height_m, site.project_iec.hub_height_m) == (100, hub)


def test_a_good_yield_measured_at_the_hub_is_recommended_whatever_the_class_at_50_m(tmp_path):
    frame = weather(k=3, c=7.6)
    site = assess_frame(tmp_path, frame.assign(v100=frame.speed, v50=frame.speed * 0.72), mast(100, 50))
    assert (site.doe.class_, site.energy.outlook, site.energy.recommended) == (1, "promising", True)
    assert summary.headline(site) == "The wind at 100 m is strong enough for a project."
    assert "measur" not in site.evidence.next_step.lower()


@pytest.mark.parametrize(
    ("site_keys", "keys", "hub", "assumed"),
    [
        ("", "rotor_diameter = 7.5", 18, True),
        ("", "", 17, True),
        ("hub_height = 100", "rotor_diameter = 7.5", 18, True),
        ("hub_height = 30", "rotor_diameter = 7.5", 30, False),
        ("hub_height = 30", "hub_height = 100", 100, False),
    ],
)
def test_a_turbine_gets_a_tower_that_suits_its_rotor(tmp_path, site_keys, keys, hub, assumed):
    site = assess_typed(tmp_path, more=f"[analysis]\n{site_keys}\n{small_turbine(keys)}")
    assert (site.energy.turbine.hub_height_m, "Hub height" in [each.topic for each in site.assumptions]) == (
        hub,
        assumed,
    )
    assert ("hub_height_unsuited" in codes(site)) == (site_keys == "hub_height = 100")


def test_a_datasheet_gives_the_real_curves_energy_unless_a_cubic_is_asked_for(tmp_path):
    sheet = "rated_power = 3450\ncut_in = 3\nrated_speed = 13\ncut_out = 25\nrotor_diameter = 112"
    entries = ['catalogue = "V112/3450"', f'name = "Sheet"\n{sheet}', f'name = "Cubic"\nramp = "cubic"\n{sheet}']
    site = assess_typed(tmp_path, more="".join(f"[[turbines]]\nhub_height = 100\n{entry}\n" for entry in entries))
    gross = {turbine.name: turbine.gross_mwh for turbine in site.turbines}
    assert (gross["Sheet"], gross["Cubic"]) == approx((gross["V112/3450"], 7696), rel=0.02)


def test_three_catalogue_curves_break_the_betz_limit_and_are_never_chosen(tmp_path):
    impossible = {model.name for model in catalogue.search() if model.impossible_cp}
    assert impossible == {"V164/8000", "S152/6330", "E-101/3050"}
    for name in impossible:
        site = assess_typed(tmp_path, more=f'[[turbines]]\ncatalogue = "{name}"')
        assert (site.energy.turbine.generic, site.turbines[-1].name, site.turbines[-1].suitable) == (True, name, False)
        assert any(name in caveat and "Betz" in caveat for caveat in summary.main_caveats(site))


def test_every_class_that_a_model_is_sold_in_is_kept(tmp_path):
    energy = assess_typed(tmp_path, mean=9.2, k=2.2, height=78, more='[[turbines]]\ncatalogue = "E-82/3000"').energy
    assert (energy.turbine.iec_classes, energy.turbine.iec_class, energy.recommended) == (["IA", "IIA"], "IA", True)


def test_the_best_turbine_of_unknown_class_is_costed_subject_to_a_check(tmp_path):
    site = assess_typed(tmp_path, more='[[turbines]]\ncatalogue = "E-82/3000"\n[[turbines]]\ncatalogue = "V112/3450"')
    assert (site.energy.turbine.name, site.energy.turbine.suitable, site.energy.fallback.name) == (
        "V112/3450",
        None,
        "E-82/3000",
    )
    assert "subject to a check of the turbine's class" in summary.project(site)
    assert "the best of known class is E-82/3000" in summary.recommendation(site)


@pytest.mark.parametrize(
    ("key", "origin"), [("", "given"), ('origin = "measured"', "measured"), ('origin = "modelled"', "modelled")]
)
def test_typed_figures_are_not_called_measured_unless_their_author_says_so(tmp_path, key, origin):
    site = assess_typed(tmp_path, more=key)
    assert (site.data.origin, at(site, 100).basis) == (origin, origin)
    assert origin in mean_speed_figure(site).note


@pytest.mark.parametrize("count", [1, 2, 10, 100])
def test_wakes_grow_with_the_number_of_turbines(tmp_path, count):
    wakes = assess_typed(tmp_path, more=f"{ONE_TURBINE}count = {count}").energy.losses[0]
    assert (wakes.name, wakes.share) == ("wakes", approx(0.025 * math.log(count)))


@pytest.mark.parametrize(
    ("more", "code"),
    [
        ("[analysis]\ncyclones = true", "headline.cyclones"),
        ('[[turbines]]\nname = "Frail"\ncatalogue = "Generic 3 MW class III"', "headline.no_turbine"),
    ],
)
def test_one_typed_figure_never_makes_the_wind_strong_for_certain(tmp_path, more, code):
    site = sitegen.assess(write_site(tmp_path, f'name = "Typed"\n[data]\nmean_speed = 8.2\nheight = 100\n{more}'))
    assert site.verdicts.headline.code == code
    assert "looks strong enough, but must be confirmed" in summary.headline(site)
