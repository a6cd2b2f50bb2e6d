"""Suitability, the choice among turbines, and the outlook."""

import math

import pytest

from sitegen.findings import Finding
from sitegen.verdicts import choice, outlook, suitability
from tests.verdicts.cases import CYCLONES, UNSEEN, doe, energy, intensity, site, turbine


def within(design, load_checks=(), turbulence_checked=False):
    return Finding.of("within", design_class=design, load_checks=load_checks, turbulence_checked=turbulence_checked)


def unchecked(design, load_checks=()):
    return Finding.of("within.storms_unchecked", design_class=design, load_checks=load_checks)


def exceeds(wind_class, check):
    return Finding.of("exceeds", wind_class=wind_class, check=check)


@pytest.mark.parametrize(
    ("classes", "conditions", "suitable", "version", "found"),
    [
        ("II", site(8.5), True, "II", within("II")),
        ("II", site(8.6), False, "II", exceeds("II", "mean_speed")),
        ("II", site(8.6, v50=43), False, "II", exceeds("II", "mean_speed")),
        ("II", site(v50=43, **UNSEEN), False, "II", exceeds("II", "v50")),
        ("II", site(**UNSEEN), None, "II", unchecked("II")),
        ("II", site(shear=0.3, **UNSEEN), None, "II", unchecked("II", ["shear"])),
        ("II", site(shear=0.3), True, "II", within("II", ["shear"])),
        ("IIB", site(turbulence=intensity(0.139)), True, "IIB", within("IIB", turbulence_checked=True)),
        ("IIB", site(turbulence=intensity(0.141)), False, "IIB", Finding.of("exceeds.category", category="B")),
        (
            "IB",
            site(turbulence=intensity(0.15, range(4, 10))),
            False,
            "IB",
            Finding.of("exceeds.category", category="B"),
        ),
        ("IIA IA", site(9.2), True, "IA", within("IA")),
        ("IIIA IIB IIA", site(), True, "IIA", within("IIA")),
        ("II IIB", site(), True, "IIB", within("IIB")),
        ("IB IIA", site(turbulence=intensity(0.15)), True, "IIA", within("IIA", turbulence_checked=True)),
        ("S IIA", site(9), False, "IIA", exceeds("II", "mean_speed")),
        ("I", site(**CYCLONES), None, "I", Finding("cyclones")),
        ("IIA,T", site(**CYCLONES), None, "IIA,T", unchecked("IIA,T")),
        ("II,T", site(v50=57, method_code="given", **CYCLONES), True, "II,T", within("II,T")),
        ("II,T", site(v50=57.1), False, "II,T", exceeds("II,T", "v50")),
        ("", site(8), None, None, Finding.of("class_unknown", needed="II")),
        ("S", site(8), None, "S", Finding.of("class_s", needed="II")),
        ("", site(10.1), None, None, Finding("class_unknown.severe")),
        ("", site(**CYCLONES), None, None, Finding("cyclones")),
    ],
)
def test_whether_a_turbine_is_strong_enough(classes, conditions, suitable, version, found):
    judged = suitability.judged(turbine(iec_classes=classes.split()), conditions)
    assert (judged.suitable, judged.iec_class, judged.suitability_found) == (suitable, version, found)


@pytest.mark.parametrize(
    ("mean", "diameter", "watts_a_square_metre", "code", "needed"),
    [
        (9, 100, 330.1, "class_unknown", "I"),
        (9, 100, 329.9, "class_unknown.unlikely", "I"),
        (8, 100, 270.1, "class_unknown", "II"),
        (8, 100, 269.9, "class_unknown.unlikely", "II"),
        (7, 100, 0.5, "class_unknown", "III"),
        (5, 16, 100, "class_unknown", "III"),
        (5, 15.9, 100, "class_unknown", "IV"),
        (9, 15.9, 100, "class_unknown", "I"),
    ],
)
def test_a_light_wind_rotor_of_unknown_class_is_unlikely_to_suit(mean, diameter, watts_a_square_metre, code, needed):
    rating = watts_a_square_metre * math.pi * diameter**2 / 4000
    judged = suitability.judged(turbine(rotor_diameter_m=diameter, rated_power_kw=rating), site(mean))
    assert (judged.suitability_found, judged.site_class) == (Finding.of(code, needed=needed), needed)


def test_a_curve_beyond_the_betz_limit_never_suits():
    judged = suitability.judged(turbine(iec_classes=["I"], impossible_cp=0.7, rotor_diameter_m=None), site(v50=26))
    assert (judged.suitable, judged.suitability_found) == (False, Finding.of("impossible_curve", cp=0.7))


def rival(name, found="within", factor=0.3, **numbers):
    return turbine(found, name=name, capacity_factor=factor, **numbers)


@pytest.mark.parametrize(
    ("turbines", "chosen", "fallback"),
    [
        ([rival("a"), rival("b", factor=0.31)], "b", None),
        ([rival("a", levelised_cost=0.07), rival("b", factor=0.5, levelised_cost=0.08)], "a", None),
        ([rival("a", levelised_cost=9), rival("b", factor=0.5)], "a", None),
        ([rival("a"), rival("b", "exceeds", 0.5)], "a", None),
        ([rival("a", "within.storms_unchecked"), rival("b", "class_unknown", 0.5), rival("c", factor=0.2)], "b", "a"),
        ([rival("a"), rival("b", "class_s", 0.5)], "b", "a"),
        ([rival("b", "class_unknown")], "b", None),
        ([rival("a"), rival("b", "class_unknown.unlikely", 0.5)], "a", None),
        ([rival("a"), rival("b", "impossible_curve", 0.6, impossible_cp=0.7)], "a", None),
        ([rival("a", "exceeds", iec_class="III"), rival("b", "impossible_curve", iec_class="I")], "a", None),
        ([rival("a", "exceeds", 0.5, iec_class="IIA"), rival("b", "exceeds", iec_class="IC")], "b", None),
        ([rival("a", "exceeds", iec_class="IA"), rival("b", "exceeds.category", 0.4, iec_class="IC")], "b", None),
        ([rival("a", "exceeds", iec_class="I"), rival("b", "class_unknown.severe")], "b", None),
        ([rival("a", "cyclones", 0.5), rival("b", "cyclones", iec_class="IV")], "b", None),
        ([rival("a", "cyclones", 0.5), rival("b", "within.storms_unchecked")], "b", None),
    ],
)
def test_the_choice(turbines, chosen, fallback):
    for ordered in (turbines, turbines[::-1]):
        found = choice.choose(ordered)
        assert (found.name, getattr(choice.fallback(found, ordered), "name", None)) == (chosen, fallback)


def test_an_impossible_curve_ranks_last():
    turbines = [rival("a", factor=0.6, levelised_cost=0.01, impossible_cp=0.7), rival("b", levelised_cost=0.2)]
    assert min(turbines, key=choice.merit).name == "b"


@pytest.mark.parametrize(
    ("demand", "smaller", "suggested"),
    [
        (2999, [{"p50_mwh": 2900}], 0),
        (3000, [{"p50_mwh": 2900}], None),
        (0, [{"p50_mwh": 10}], None),
        (0.4, [{"p50_mwh": 0.5}], 0),
        (2000, [{"p50_mwh": 3000}], None),
        (2000, [{"p50_mwh": 1500, "count": 2}], None),
        (2000, [{"p50_mwh": 670}], 0),  # a third of the demand, against three times it
        (2000, [{"p50_mwh": 660}], None),
        (2000, [{"p50_mwh": 335, "count": 2}], 0),
        (100, [{"p50_mwh": 0}, {"p50_mwh": 40}, {"p50_mwh": 220}, {"p50_mwh": 300}], 2),
        (100, [{"p50_mwh": 100, "found": "exceeds"}], None),
    ],
)
def test_a_smaller_turbine_is_suggested_only_if_it_is_nearer_the_demand(demand, smaller, suggested):
    project, others = turbine(p50_mwh=6000), [turbine(**numbers) for numbers in smaller]
    assert choice.sized_to(demand, energy(project), [project, *others]) is (
        None if suggested is None else others[suggested]
    )
    assert choice.sized_to(demand, energy(project, recommended=False), [project, *others]) is None


@pytest.mark.parametrize(
    ("power", "factor", "expected"),
    [
        (199, 0.249, "weak"),
        (200, 0.05, "marginal"),
        (100, 0.25, "marginal"),
        (299, 0.299, "marginal"),
        (300, 0.05, "promising"),
        (100, 0.30, "promising"),
    ],
)
def test_the_outlook_follows_the_hub(power, factor, expected):
    assert outlook.outlook(turbine(power_density=power, net_capacity_factor=factor)) == expected


def test_an_impossible_curve_earns_no_outlook():
    assert outlook.outlook(turbine(power_density=150, impossible_cp=0.7)) == "weak"


@pytest.mark.parametrize(
    ("chosen", "code"),
    [
        (turbine(), "recommended"),
        (turbine(net_capacity_factor=0.15), "recommended"),
        (turbine(net_capacity_factor=0.149), "not_recommended.yield"),
        (turbine(power_density=150, net_capacity_factor=0.2), "not_recommended.weak"),
        (turbine("within.storms_unchecked"), "recommended.subject_to_storms"),
        (turbine("class_unknown"), "recommended.subject_to_class"),
        (turbine("class_s"), "recommended.subject_to_class"),
        *(
            (turbine(found), "not_recommended.strength")
            for found in ("exceeds", "cyclones", "class_unknown.unlikely", "class_unknown.severe", "impossible_curve")
        ),
    ],
)
def test_the_recommendation(chosen, code):
    assert (outlook.recommendation(chosen).code, outlook.is_recommended(chosen)) == (code, not code.startswith("not"))


LOW = turbine(hub_height_m=49)


@pytest.mark.parametrize(
    ("project", "doe_class", "grade", "code", "values"),
    [
        (energy(turbine()), 1, "B", "promising", {"is_confirmed": True}),
        (energy(LOW), 5, "A", "promising", {"is_confirmed": True}),
        (energy(turbine()), 5, "C", "promising", {"is_confirmed": False}),
        (energy(turbine(site_class="S")), 5, "D", "promising", {"is_confirmed": False}),  # a class T turbine
        (energy(turbine(), "marginal"), 2, "A", "marginal", {}),
        (energy(turbine("exceeds", site_class="S"), "weak", False), 1, "A", "weak", {}),
        (energy(turbine("exceeds", site_class="S"), "marginal", False), 2, "A", "severe", {}),
        (energy(turbine("exceeds", site_class="I"), recommended=False), 6, "B", "no_turbine", {"is_confirmed": True}),
        (energy(turbine("exceeds", site_class="I"), recommended=False), 6, "C", "no_turbine", {"is_confirmed": False}),
        (energy(turbine("cyclones"), recommended=False), 6, "B", "cyclones", {"is_confirmed": True}),
        (energy(turbine("cyclones"), recommended=False), 6, "C", "cyclones", {"is_confirmed": False}),
        (energy(LOW, "weak", False), 3, "A", "better_higher", {"is_weak": True}),
        (energy(LOW, "marginal"), 3, "A", "better_higher", {"is_weak": False}),
        (energy(LOW, "weak", False), 2, "A", "weak", {}),
        (energy(turbine(hub_height_m=50), "marginal"), 3, "A", "marginal", {}),
    ],
)
def test_the_headline(project, doe_class, grade, code, values):
    expected = Finding.of(f"headline.{code}", hub=project.turbine.hub_height_m, **values)
    assert outlook.headline(project, doe_class, grade) == expected


OVERRULED = Finding.of("doe.overruled", hub=80, capacity_factor=0.35)


@pytest.mark.parametrize(
    ("number", "prospect", "hub", "found"),
    [
        (3, "weak", 80, Finding.of("doe.enough", chance=0.97)),
        (2, "promising", 80, OVERRULED),
        (1, "marginal", 80, OVERRULED),
        (2, "marginal", 80, Finding("doe.below_usual")),
        (2, "weak", 80, Finding("doe.below_usual")),
        (1, "weak", 80, Finding("doe.too_weak")),
        (1, "weak", 79, Finding("doe.below_usual")),  # no grid-scale hub was tried
    ],
)
def test_what_the_doe_class_means(number, prospect, hub, found):
    assert outlook.power_class(energy(turbine(hub_height_m=hub), prospect), doe(number)) == found
