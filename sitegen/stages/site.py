"""The stages in their order, from the evidence to the verdicts."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import cache

from sitegen.assessment.energy.turbines import common_turbine, site_turbines
from sitegen.assessment.energy.uncertainty import Uncertainty
from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.idle_keys import idle_keys
from sitegen.assessment.notices import Notices
from sitegen.assessment.project.baseline import with_free_parts_standing
from sitegen.assessment.study.bridge import describe_study
from sitegen.assessment.study.claims import compare_claims
from sitegen.assessment.study.reproduction import Reproduction
from sitegen.assessment.wind import directions, fits, patterns, statistics
from sitegen.assessment.wind.conditions import conditions_at
from sitegen.assessment.wind.data_summary import soundings, warn_of_part_year
from sitegen.assessment.wind.extremes import estimate_extremes
from sitegen.assessment.wind.peaks import Peaks
from sitegen.assessment.wind.power_class import rate_doe
from sitegen.assessment.wind.resource import Resource
from sitegen.assessment.wind.shear import warn_of_reach
from sitegen.assessment.wind.turbulence import measure_turbulence
from sitegen.catalogue.model import TurbineModel
from sitegen.config.funding import Losses
from sitegen.config.load import SiteSetup
from sitegen.config.site import Site
from sitegen.evidence import Reading
from sitegen.findings import Finding
from sitegen.quality.typed import unlikely_figures
from sitegen.results import Assessment
from sitegen.results.classes import Doe
from sitegen.results.conditions import Conditions
from sitegen.results.data import Caveat
from sitegen.results.funding import Benchmark, Claim, Study, TurbineYield
from sitegen.results.verdicts import Verdicts
from sitegen.stages.project import Planner, Project
from sitegen.stages.wind import SiteWind, study_wind
from sitegen.verdicts import (
    caveats,
    choice,
    finance,
    funding,
    grade,
    iec,
    long_term,
    outlook,
    storms,
    study,
    suitability,
)
from sitegen.verdicts import system as of_system
from sitegen.words.sentences import with_sentences

COMPARED_HEIGHTS = (10, 30, 50, 100)
_SHARED_UNCERTAINTIES = ("power_curve", "losses")  # with one turbine for all, they move every site alike

ConditionsAt = Callable[[float], Conditions]


def assess_site(setup: SiteSetup, readings: Mapping[str, Reading] | None = None) -> Assessment:
    """`readings` holds `data` or `reference`, where they were read already from a file that sites share."""
    setup, notices = setup.with_fetched_files(), Notices()
    if setup.guessed_encoding:
        notices.warn("toml_encoding", file=setup.file_name, encoding=setup.guessed_encoding)
    notices.relay(unlikely_figures(setup.site))
    wind = study_wind(setup, readings or {}, notices)
    return with_sentences(_assess(with_free_parts_standing(setup, notices), wind, notices))


def _assess(setup: SiteSetup, wind: SiteWind, notices: Notices) -> Assessment:
    site, settings, hub = setup.site, setup.site.analysis, setup.site.analysis.hub_height
    resource, data, correction = wind.resource, wind.data, wind.correction
    observed, record, shear = resource.observed, resource.observed.record, resource.shear
    models = _models(setup, resource, notices)

    # What was observed.
    warn_of_part_year(observed, long_term.is_firm(correction), notices)
    if data.siting is not None and grade.is_elsewhere(data.siting):
        notices.warn("measured_elsewhere", km=data.siting.distance_km)
    years, year_months = statistics.by_year(observed), statistics.by_year_and_month(observed)
    samples = directions.samples_of(observed, settings, notices)
    peaks = Peaks.of(observed, wind.histogram)
    extremes = estimate_extremes(resource, data, years, peaks, wind.long_record, settings, notices)

    # The classes.
    uncertainty = Uncertainty(resource, data, correction, patterns.yearly_scatter(year_months), site.uncertainty)
    conditions = cache(lambda h: conditions_at(h, resource, extremes.at(h, uncertainty.height(h).spread)))
    doe = rate_doe(resource, uncertainty.of_power_density(50))
    has_small_rotors = any(suitability.is_small(model.rotor_diameter) for model in models)

    # The project.
    yields = Yields(resource, uncertainty, site.losses, site.economics.years)
    project = Planner(setup, yields, conditions, wind, notices).plan(models)
    energy = project.energy
    published, claims = _study(setup, resource, project.turbines)

    # What follows the project's own hub.
    own_hub = energy.turbine.hub_height_m
    warn_of_reach(resource, own_hub, notices)
    notices.relay(storms.warnings(conditions(own_hub).extremes, own_hub))
    evidence = grade.grade_evidence(data, soundings(observed, data, own_hub), shear, correction, own_hub)
    to_hub = resource.ratio(observed.height, own_hub)
    lulls = patterns.find_lulls(record, to_hub, own_hub, settings.lull) if record else None
    rhythms = patterns.find_patterns(record, wind.clock, years).but(lulls=lulls)
    notices.relay(idle_keys(setup, observed, data, shear, rhythms))

    # The details. Warnings of equal weight keep their order, so these are told after the project's.
    cubic_means = site.published.cubic_means if site.published else None
    distribution = fits.compare(observed, wind.histogram, cubic_means, notices)
    rose = directions.make_rose(samples, wind.direction_table, observed, notices)
    turbulence = measure_turbulence(record, settings.sectors, notices)

    return Assessment(
        name=site.name,
        slug=setup.slug,
        site=observed.place.but(local_name=site.local_name, region=site.region, notes=site.notes),
        data=data.but(notes=site.data.notes, checksums=dict(sorted(notices.checksums.items()))),
        wind=statistics.overall(observed),
        monthly=statistics.by_month(observed),
        yearly=years,
        year_months=year_months,
        distribution=distribution,
        patterns=rhythms,
        rose=rose,
        sector_table=directions.sector_table(samples, observed),
        shear=shear,
        heights=[resource.describe(height) for height in sorted({*settings.heights, 50})],
        hub=resource.describe(own_hub),
        profile=resource.profile([*settings.heights, 50, own_hub]),
        turbulence=turbulence,
        extremes=conditions(hub).extremes,
        project_extremes=None if own_hub == hub else conditions(own_hub).extremes,
        long_term=correction,
        doe=doe,
        iec=iec.classify(conditions(hub), has_small_rotors),
        project_iec=None if own_hub == hub else iec.classify(conditions(own_hub), has_small_rotors),
        turbines=project.turbines,
        energy=energy,
        economics=project.money.economics,
        impact=project.impact,
        system=project.system,
        finance=project.money.finance if not project.system or project.system.capital else None,
        ledgers=project.money.ledgers,
        evidence=evidence,
        study=published,
        published=claims,
        benchmark=_benchmark(common_turbine(setup, notices), yields, conditions),
        verdicts=_verdicts(site, project, doe, conditions(own_hub), evidence.grade, published),
        assumptions=notices.assumptions,
        warnings=[Caveat(code=found.kind, found=found) for found in caveats.weightiest_first(notices.warnings)],
    )


def _models(
    setup: SiteSetup, resource: Resource, notices: Notices, default_ramp: str = "realistic"
) -> list[TurbineModel]:
    wind = resource.at(setup.site.analysis.hub_height)
    k = statistics.headline_fit(wind, resource.observed)[0].k
    return site_turbines(setup, k, wind.mean_density, notices, default_ramp)


def _headline(site: Site, project: Project, doe: Doe, letter: str) -> Finding:
    """A grid's headline is about its system, unless all that it could add is a turbine that is ruled out."""
    system, helps = project.system, project.wind_helps
    if system is None or helps is None:
        return outlook.headline(project.energy, doe.class_, letter)
    if not choice.is_open(project.energy.turbine) and (system.turbines or not system.capital):
        return outlook.headline(project.energy, doe.class_, letter)
    if project.money.is_in_doubt:
        return Finding.of("headline.prices_in_doubt")
    return of_system.headline(system, helps, site.demand.most_unserved, grade.is_bankable(letter))


def _verdicts(
    site: Site, project: Project, doe: Doe, at_hub: Conditions, letter: str, published: Study | None
) -> Verdicts:
    energy, system, helps = project.energy, project.system, project.wind_helps
    is_in_doubt = project.money.is_in_doubt
    money = None if is_in_doubt or system else project.money.economics
    of_grid = None if is_in_doubt else project.money.finance
    plan = of_grid if of_grid and of_grid.capital else None
    needs_wind = system is None or (system.turbines > 0 and project.helps_its_grid is not False)
    return Verdicts(
        headline=_headline(site, project, doe, letter),
        power_class=outlook.power_class(energy, doe),
        design=iec.design_need(at_hub),
        storm_risk=iec.storm_risk(at_hub),
        recommendation=outlook.recommendation(energy.turbine, project.helps_its_grid),
        returns=finance.returns(money),
        costs_in_doubt=is_in_doubt,
        returns_if_sold=finance.returns_if_sold(money),
        wind_helps=helps,
        owner=funding.owner(plan) if plan and system else None,
        whole_grid=funding.whole_grid(of_grid) if of_grid and system else None,
        funding=plan and funding.funding(plan),
        debt=plan and funding.debt(plan),
        campaign=funding.campaign(letter, at_hub.height) if plan and needs_wind else None,
        market=None if system else finance.market(project.impact.used_locally, site.grid),
        study_gap=study.gap(published, doe.power_density_50m),
    )


def _study(setup: SiteSetup, resource: Resource, turbines: list[TurbineYield]) -> tuple[Study | None, list[Claim]]:
    if setup.site.published is None:
        return None, []
    # Studies draw a datasheet's curve as a cubic, so they are reproduced with one unless the turbine names its ramp.
    method, models = Reproduction(setup.site.published, resource), _models(setup, resource, Notices(), "cubic")
    compared = compare_claims(setup, method, models, turbines)
    claims = [claim.but(reproduces=study.reproduces(claim)) for claim in compared]
    return describe_study(method, claims), claims


def _benchmark(model: TurbineModel, yields: Yields, conditions: ConditionsAt) -> Benchmark:
    """The same losses and life for every site, whatever its own."""
    alike = replace(yields, given_losses=Losses(), years=20)
    budget = alike.budget(model)
    own_terms = [term for term in budget.terms(alike.years) if term.key not in _SHARED_UNCERTAINTIES]
    turbine = alike.of(model)
    return Benchmark(
        levels=[yields.resource.outline(height) for height in COMPARED_HEIGHTS],
        turbine=suitability.judged(turbine, conditions(model.hub_height)),
        p10_mwh=alike.exceeded(model, turbine.p50_mwh, 10, alike.years),
        energy_spread=math.hypot(*(budget.in_energy(term, alike.years) for term in own_terms)),
        power_spread=yields.uncertainty.of_power_density(50),
    )
