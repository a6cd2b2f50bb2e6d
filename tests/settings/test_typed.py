"""What newcomers type: refused where it cannot be right, questioned where it is unlikely, and else left alone."""

import contextlib
import tempfile
import warnings
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import sitegen
from sitegen.config.hints import tables_in
from sitegen.config.site import Project, Site
from sitegen.config.theme import Theme
from sitegen.publish.site import publish_site
from sitegen.words import summary
from tests.drawing import with_pictures
from tests.making import ONE_TURBINE, SITES, assess_frame, assess_typed, codes, typed, weather, write_site


def sheet(**figures):
    keys = {"rated_power": 2300, "cut_in": 3, "rated_speed": 12, "cut_out": 25} | figures
    return '[[turbines]]\nname = "T"\n' + "".join(f"{key} = {value}\n" for key, value in keys.items())


def costs(**figures):
    keys = {"capital_per_kw": 1700, "operating_per_kw_year": 40, "tariff_per_kwh": 0.1} | figures
    return "[economics]\n" + "".join(f"{key} = {value}\n" for key, value in keys.items() if value is not None)


def cases(site):
    return {warning.found.code for warning in site.warnings if warning.code.startswith("unlikely")}


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"more": "[losses]\nelectrical = 0.98"}, r"line 8, key losses.electrical: .*that is lost, 0.02"),
        ({"more": "[losses]\ncurtailment = 0.9"}, "that is lost, 0.1"),
        ({"more": sheet(rated_power=2.3, rotor_diameter=82)}, "no turbine of 2.3 kW .*in kW"),
        ({"more": sheet(rated_power=5000, rotor_diameter=5.5)}, "no turbine of 5000 kW"),
        ({"more": sheet(cut_in=7, rated_speed=27, cut_out=56)}, "mph"),
        ({"more": costs(capital_per_kw=0)}, "or the total cost as fixed_capital"),
        ({"top": """latitude = "43°17'E"\nlongitude = "13°15'N" """}, "key latitude: .*may be swapped"),
        ({"top": """latitude = "13°75'N"\nlongitude = 4"""}, "not an angle"),
        ({"top": "notes = " + "[" * 5000}, "nested too deeply"),
        ({"top": "elevation = " + "9" * 5000}, "line 2: a number is far too long"),
        ({"top": "elevation = 0x" + "f" * 5000}, "key elevation"),
    ],
)
def test_what_cannot_be_right_is_refused(tmp_path, keys, message):
    with pytest.raises(sitegen.SitegenError, match=rf"site\.toml.*{message}"):
        assess_typed(tmp_path, **keys)


@pytest.mark.parametrize(
    ("keys", "case"),
    [
        ({"top": "elevation = 4400"}, None),
        ({"top": "elevation = 5280"}, "elevation"),
        ({"height": 33, "mean": 5}, "feet"),
        ({"more": sheet(hub_height=262)}, "feet"),
        ({"k": 6}, None),
        ({"k": 6.5}, "shape"),
        ({"mean": 11, "height": 10}, "speed"),
        ({"mean": 11, "height": 10, "more": 'unit = "m/s"'}, None),
        ({"mean": 11}, None),
        ({"more": sheet(rotor_diameter=82)}, None),
        ({"more": sheet(rotor_diameter=269)}, "rotor"),
        ({"more": sheet(rotor_diameter=41)}, "rotor"),
        ({"more": sheet(rated_power=10000)}, "rating"),
        ({"more": sheet(rated_power=1500, hub_height=12)}, "rating"),
        ({"more": sheet(rated_power=2.3, hub_height=80)}, "rating"),
        ({"more": sheet(rated_power=2.3, hub_height=12)}, None),
        ({"more": sheet(rated_speed=24, cut_out=45)}, "turbine_speeds"),
        ({"more": "[losses]\navailability = 0.3"}, "loss"),
        ({"more": "[losses]\ncurtailment = 0.4"}, None),
        ({"more": "[uncertainty]\nmeasurement = 0.95"}, "uncertainty"),
        ({"more": "[economics]\ndiscount_rate = 0.8"}, "discount_rate"),
        ({"more": "[demand]\nkwh_per_home_day = 1200"}, "home_use"),
    ],
)
def test_what_is_unlikely_is_questioned(tmp_path, keys, case):
    assert cases(assess_typed(tmp_path, **keys)) == ({f"unlikely_figure.{case}"} if case else set())


@pytest.mark.parametrize(
    ("k", "c", "found"), [(6.9, 2.2, {"unlikely_figure.swapped"}), (5.4, 5, set()), (2.2, 2, set())]
)
def test_k_and_c_swapped(tmp_path, k, c, found):
    assert (
        cases(
            sitegen.assess(write_site(tmp_path, f'name = "x"\n[data]\nweibull_k = {k}\nweibull_c = {c}\nheight = 10'))
        )
        == found
    )


def test_a_weak_wind_or_another_currency_is_not_taken_for_a_slip(tmp_path, shipped):
    shillings = costs(capital_per_kw=220_000, operating_per_kw_year=5000, tariff_per_kwh=13, currency='"KES"')
    sites = [assess_typed(tmp_path, mean=2.5, more=costs()), assess_typed(tmp_path, more=shillings), *shipped.values()]
    assert [cases(site) for site in sites] == [set()] * 6


@pytest.mark.parametrize(
    ("figures", "case"),
    [
        ({"capital_per_kw": 1.7, "tariff_per_kwh": None}, "running"),
        ({"capital_per_kw": 1_700_000, "tariff_per_kwh": None, "currency": '"KES"'}, "running"),
        ({"capital_per_kw": 1_700_000, "operating_per_kw_year": 40_000, "tariff_per_kwh": 100}, "capital"),
        ({"tariff_per_kwh": 10}, "tariff"),
        ({"tariff_per_kwh": 0.001}, "tariff"),
    ],
)
def test_money_out_by_a_hundred_or_a_thousand_gets_no_verdict(tmp_path, figures, case):
    site = assess_typed(tmp_path, more=costs(**figures) + ONE_TURBINE)
    assert (cases(site), site.verdicts.returns) == ({f"unlikely_cost.{case}"}, None)
    assert summary.cost(site).endswith("is not judged.")


def test_a_total_cost_alone(tmp_path):
    total = "[economics]\nfixed_capital = 5100000\ntariff_per_kwh = 0.1\n"
    site = assess_typed(tmp_path, more=total + ONE_TURBINE)
    by_kw = assess_typed(tmp_path, more=costs(operating_per_kw_year=1700 * 0.025) + ONE_TURBINE)
    assert (site.economics.p50, site.verdicts.returns) == (by_kw.economics.p50, by_kw.verdicts.returns)
    assert "2.5% of the capital a year" in [setting.value for setting in site.assumptions]
    unnamed = assess_typed(tmp_path, more=total)
    assert (cases(unnamed), unnamed.verdicts.returns) == ({"unlikely_cost.whose"}, None)
    assert unnamed.energy.turbine.name == assess_typed(tmp_path).energy.turbine.name


def test_the_summary_shows_the_rating(tmp_path):
    assert "(T, 2.3 MW, " in summary.project(assess_typed(tmp_path, more=sheet()))


@pytest.mark.parametrize(
    ("latitude", "longitude", "expected"),
    [
        ("13°15'N", "43°17'E", (13.25, 43 + 17 / 60)),
        ("S 7° 15′ 36″", "110 30 W", (-7.26, -110.5)),
        ("-0:30", "1°7.5'", (-0.5, 1.125)),
        ("13,25 s", "−43.5", (-13.25, -43.5)),
    ],
)
def test_degrees_and_minutes(tmp_path, latitude, longitude, expected):
    place = assess_typed(tmp_path, top=f'latitude = "{latitude}"\nlongitude = "{longitude}"').site
    assert (place.latitude, place.longitude) == approx(expected)


@pytest.mark.parametrize(
    ("keys", "hint"),
    [
        ({"more": "hub_height = 37"}, r"It belongs under \[analysis\] or \[\[turbines\]\]\.$"),
        ({"more": "hub_heigth = 37"}, r'Did you mean "hub_height"\? It belongs under \[analysis\]'),
        ({"more": ONE_TURBINE + "height = 37"}, r'Did you mean "hub_height"\? "height" belongs under \[data\]'),
        ({"more": ONE_TURBINE + "rated_power_mw = 3"}, r'Did you mean "rated_power"\? kW'),
        ({"top": 'logo = "a.png"'}, "It belongs in sitegen.toml, at the top"),
        ({"more": '[[turbine]]\nname = "a"'}, 'Did you mean "turbines"'),
        ({"more": "[[sensors]]\nheight = 1"}, r"It belongs as \[data.sensors\]"),
        ({"more": "shear = 0.2"}, r"It belongs under \[analysis\]\.$"),
        ({"more": "xyzzy = 1"}, "The keys here are file, height"),
    ],
)
def test_a_misplaced_key_is_told_where_it_belongs(tmp_path, keys, hint):
    with pytest.raises(sitegen.InputError, match=hint):
        assess_typed(tmp_path, **keys)


def test_a_sites_table_in_the_projects_file_belongs_under_defaults(tmp_path):
    (tmp_path / "sitegen.toml").write_text("[economics]\nyears = 20")
    with pytest.raises(sitegen.InputError, match=r"\[defaults.economics\]"):
        assess_typed(tmp_path / "a")


def test_a_toml_in_capitals_is_still_a_toml(tmp_path):
    (tmp_path / "SITE.TOML").write_text(typed("Loud"))
    assert sitegen.assess(tmp_path / "SITE.TOML").name == "Loud"


ANALYSIS = {
    "heights": "[20]",
    "hub_height": 70,
    "shear": 0.25,
    "roughness": 0.3,
    "terrain": '"forest"',
    "distance_km": 12,
    "relief": '"flat"',
    "air_density": 1.1,
    "assumed_shape": 3,
    "sectors": 16,
    "calm": 2,
    "lull": 5,
    "exposure": '"offshore"',
    "v50": 45,
    "v50_height": 10,
    "v50_source": '"Code"',
    "cyclones": "true",
    "minimum_r2": 0.99,
}
MAST = 'sensors = [{ height = 50, speed = "speed" }, { height = 25, speed = "low" }]'
EVIDENCE = {
    "typed": lambda folder, more: assess_typed(folder, height=40, more=more + ONE_TURBINE),
    "means": lambda folder, more: sitegen.assess(
        write_site(folder, f'name = "x"\n[data]\nmean_speed = 6\nheight = 40\n{more}{ONE_TURBINE}')
    ),
    "monthly": lambda folder, more: assess_frame(folder, (SITES / "taiz/monthly.csv").read_text(), more=more),
    "frequency": lambda folder, more: assess_frame(
        folder, "speed,count\n0-4,20\n4-8,50\n8-12,25\n12-16,5\n", more=more
    ),
    "hourly": lambda folder, more: assess_frame(folder, weather(40), more=more),
    "mast": lambda folder, more: assess_frame(
        folder, weather(10, 10)[["speed"]].assign(low=lambda frame: frame.speed * 0.9), MAST, more=more
    ),
}


@pytest.mark.parametrize("kind", EVIDENCE)
def test_each_key_of_the_analysis_acts_or_is_reported(tmp_path, kind):
    assert ANALYSIS.keys() == Site.model_fields["analysis"].annotation.model_fields.keys()
    plain = EVIDENCE[kind](tmp_path, "")
    assert "key_without_effect" not in codes(plain)
    for key, value in ANALYSIS.items():
        site = EVIDENCE[kind](tmp_path, f"[analysis]\n{key} = {value}\n")
        acts = site.but(warnings=[]) != plain.but(warnings=[])
        is_reported = any(f"`analysis.{key}` has no effect" in warning.advice for warning in site.warnings)
        assert acts != is_reported, key


def test_an_idle_key_is_for_the_author_alone_and_a_shared_default_is_not_idle(tmp_path):
    site = assess_typed(tmp_path / "a", more=f"[analysis]\ncalm = 1\n{ONE_TURBINE}rated_speed = 11")
    idle = [warning for warning in site.warnings if warning.code == "key_without_effect"]
    assert [warning.found.values["key"] for warning in idle] == ["analysis.calm", "turbines[1].rated_speed"]
    assert not any("no effect" in caveat or not caveat for caveat in summary.caveats(site))
    (tmp_path / "sitegen.toml").write_text("[defaults.analysis]\ncalm = 1")
    assert "key_without_effect" not in codes(assess_typed(tmp_path / "a"))


USUAL = {
    "": {"name": '"x"'},
    "data": {"mean_speed": 6, "height": 10},
    "analysis": {},
    "losses": {},
    "uncertainty": {},
    "economics": {"capital_per_kw": 1700, "operating_per_kw_year": 40, "tariff_per_kwh": 0.1},
    "demand": {"homes": 100},
    "turbines": {"name": '"T"', "rated_power": 100, "cut_in": 3, "rated_speed": 12, "cut_out": 25},
}
KEYS = [
    (table, key)
    for table in USUAL
    for key in (next(tables_in(Site.model_fields[table].annotation)) if table else Site).model_fields
]
ODD = ["0", "1", "0.5", "0.999", "2.9", "12", "69", "499", "1e-300", "1e-9", "1e15", "1e308", "true", '"\\u0000"', "[]"]


def toml_with(changes):
    tables = {table: dict(keys) for table, keys in USUAL.items()}
    for (table, key), value in changes:
        tables[table][key] = value
    headings = {"": "", "turbines": "[[turbines]]"}
    return "\n".join(
        "\n".join([headings.get(table, f"[{table}]"), *(f"{key} = {value}" for key, value in keys.items())])
        for table, keys in tables.items()
    )


def page_or_clear_error(toml):
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(sitegen.SitegenError):
        with warnings.catch_warnings(action="error", category=RuntimeWarning):
            site, theme = sitegen.assess(write_site(Path(folder), toml)), Theme(Project())
            files = with_pictures(publish_site(site, theme, pdfs=False), theme).files
        assert not any(word in files["index.html"] for word in (b" nan", b" inf "))


@settings(max_examples=100)
@given(st.lists(st.tuples(st.sampled_from(KEYS), st.sampled_from(ODD)), min_size=1, max_size=2))
def test_odd_settings_give_a_page_or_a_clear_error(changes):
    page_or_clear_error(toml_with(changes))
