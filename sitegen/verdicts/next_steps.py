"""What should be done before money is spent, the most pressing first."""

from collections.abc import Iterator

from sitegen.findings import Finding
from sitegen.results import Assessment
from sitegen.verdicts.grade import is_bankable
from sitegen.verdicts.system import is_wind_undecided

_NOT_WORTH_BUILDING = ("not_recommended.weak", "not_recommended.no_help", "not_recommended.yield")
_LOSES_MONEY = ("does_not_pay", "funding.beyond_grants")
_SUGGEST_OTHER_DESIGNS = {"diesel_too_small", "generator_too_large", "only_wind_tried"}
_FAILING_SYSTEMS = ("headline.dearer", "headline.unreliable")


def shortfall(site: Assessment) -> Finding | None:
    """Say what a project that is put forward lacks, even with the grant that is asked for."""
    grid = site.verdicts.whole_grid
    if grid and grid.code == "grid.short" and site.finance and not _is_failing_system(site):
        money = site.finance
        return Finding.of(
            "shortfall.grid", shortfall=money.shortfall, has_grant=money.grant > 0, currency=money.currency
        )
    if _is_failing_system(site) or not (site.energy.recommended or _is_windless_project(site)):
        return None
    found = site.verdicts.funding or site.verdicts.returns
    if found and found.code == "funding.grant_needed" and site.finance:
        return Finding.of("shortfall.grant", gap=site.finance.viability_gap, currency=site.finance.currency)
    return Finding.of("shortfall") if found and found.code in _LOSES_MONEY else None


def _is_windless_project(site: Assessment) -> bool:
    return site.system is not None and site.system.capital > 0 and not site.system.turbines


def _is_failing_system(site: Assessment) -> bool:
    return site.verdicts.headline.code in _FAILING_SYSTEMS


def _is_wind_undecided(site: Assessment) -> bool:
    system, helps = site.system, site.verdicts.wind_helps
    return bool(system and helps and is_wind_undecided(system, helps, is_bankable(site.evidence.grade)))


def _is_not_worth_building(site: Assessment) -> bool:
    is_turbine_unadvised = site.verdicts.recommendation.code in _NOT_WORTH_BUILDING
    return is_turbine_unadvised and not _is_wind_undecided(site) and not _is_windless_project(site)


def _warnings(site: Assessment) -> set[str]:
    return {warning.code for warning in site.warnings}


def prospect(site: Assessment) -> Finding:
    """Say how far the evidence lets the project go."""
    if _is_failing_system(site):
        return Finding.of("prospect.other_sizes")
    if _is_not_worth_building(site):
        return Finding.of("prospect.not_advised")
    if not _is_windless_project(site) and not is_bankable(site.evidence.grade):
        return Finding.of("prospect.measure")
    if "demand_assumed" in _warnings(site):
        return Finding.of("prospect.survey")
    return Finding.of("prospect.without_wind") if _is_windless_project(site) else Finding.of("prospect.plan")


def next_steps(site: Assessment) -> Iterator[Finding]:
    if site.verdicts.headline.code == "headline.prices_in_doubt":
        yield Finding.of("step.correct_price")
    if _is_failing_system(site) or _warnings(site) & _SUGGEST_OTHER_DESIGNS:
        yield Finding.of("step.other_sizes")
    if _is_failing_system(site):
        yield from _of_the_load(site)
    elif _is_not_worth_building(site):
        yield from _if_not_worth_building(site)
    elif _is_windless_project(site):
        yield from _of_the_load(site)
        yield from _of_the_money(site)
        if _is_wind_undecided(site):
            yield Finding.of("step.wind_may_help", step=site.evidence.next_step_found)
        yield Finding.of("step.other_studies")
    else:
        yield from _of_the_wind(site)
        yield from _of_the_load(site)
        yield from _of_the_money(site)
        yield Finding.of("step.other_studies")


def _if_not_worth_building(site: Assessment) -> Iterator[Finding]:
    if site.verdicts.headline.code == "headline.better_higher":
        yield Finding.of("step.taller_tower")
    else:
        yield Finding.of("step.look_elsewhere")
    if not is_bankable(site.evidence.grade):
        yield Finding.of("step.only_if_pursued", step=site.evidence.next_step_found)


def _of_the_wind(site: Assessment) -> Iterator[Finding]:
    recommendation = site.verdicts.recommendation.code
    yield Finding.of("step.evidence", step=site.evidence.next_step_found)
    if site.hub_extremes.cyclone_belt:
        yield Finding.of("step.cyclones")
    elif not site.hub_iec.storms_checked or recommendation == "recommended.at_risk":
        yield Finding.of("step.storms")
    if site.energy.recommended:
        yield Finding.of("step.confirm_turbine")
    elif recommendation == "not_recommended.strength":
        yield Finding.of("step.find_turbine")


def _of_the_load(site: Assessment) -> Iterator[Finding]:
    if "demand_assumed" in _warnings(site):
        yield Finding.of("step.survey_demand")
    if _warnings(site) & {"generators_assumed", "fuel_price_assumed"}:
        yield Finding.of("step.record_generators")


def _of_the_money(site: Assessment) -> Iterator[Finding]:
    is_priced = site.economics is not None or site.system is not None
    is_illustrative = (site.economics and site.economics.illustrative) or (site.system and site.system.is_illustrative)
    is_unquoted = bool(_warnings(site) & {"default_costs", "small_turbine_cost"})
    if not is_priced or is_illustrative or site.verdicts.costs_in_doubt or is_unquoted:
        yield Finding.of("step.quotations")
    if site.verdicts.market is not None:
        yield Finding.of("step.buyer")
    elif lack := shortfall(site):
        yield Finding.of("step.cover_shortfall") if lack.code == "shortfall.grid" else Finding.of("step.close_gap")
