"""The full account of the chosen turbine's energy."""

from dataclasses import asdict
from typing import get_args

import numpy as np

from sitegen.analysis import classes, energy
from sitegen.analysis.timeline import MONTH_DAYS
from sitegen.assessment.energy.uncertainty import CATEGORIES, GIVEN, Term
from sitegen.assessment.energy.yields import Yields, gross_mwh
from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.shear_clues import CUSTOMARY_EXPONENT
from sitegen.assessment.wind.within_day import looks_daily
from sitegen.catalogue.model import LOWEST_HUB, TurbineModel
from sitegen.results import funding

_PERCENTS = (1, 2, *range(5, 100, 5), 98, 99)
_THIN_AIR = 0.85  # of the density that a curve was made for
_CLEAR_EFFECT = 0.03  # of daily averaging on the energy; the sign of a smaller one is not to be trusted


def account_for(model: TurbineModel, turbine: funding.TurbineYield, yields: Yields, notices: Notices) -> funding.Energy:
    count, curve, wind, p50 = model.count, model.curve, yields.resource.at(model.hub_height), yields.p50(model)
    budget = yields.budget(model)
    _note_assumptions(model, yields, notices)
    _warn_of_averaging(model, yields, notices)
    _warn_of_curve(model, turbine, wind.mean_density, notices)
    monthly = {month + 1: gross_mwh(model, own, MONTH_DAYS[month] * 24) * count for month, own in wind.by_month.items()}
    speeds = np.unique(np.r_[np.arange(0, curve.cut_out + 3, 0.25), curve.cut_out, curve.cut_out + 0.001])
    return funding.Energy(
        turbine=turbine,
        years=yields.years,
        gross_mwh=turbine.gross_mwh * count,
        net_mwh=turbine.p50_mwh * count,
        p90_mwh=turbine.p90_mwh * count,
        losses=_waterfall(yields.losses(model), turbine.gross_mwh * count),
        monthly=[
            funding.MonthEnergy(month=month, gross_mwh=gross, net_mwh=gross * yields.efficiency(model))
            for month, gross in monthly.items()
        ],
        by_hub_height=_hub_options(model, yields),
        hours=funding.Hours(**asdict(energy.duty(curve, wind))),
        curve=[
            funding.CurvePoint(speed=speed, power_kw=power)
            for speed, power in zip(speeds, curve.output(speeds, wind.mean_density), strict=True)
        ],
        sensitivity=budget.sensitivity(yields.years),
        one_year_spread=budget.spread(1),
        ten_year_spread=budget.spread(10),
        lifetime_spread=budget.spread(yields.years),
        contributions=_contributions(model, yields, yields.years),
        categories=[
            funding.CategorySpread(
                category=category,
                one_year=budget.spread(1, category),
                ten_years=budget.spread(10, category),
                lifetime=budget.spread(yields.years, category),
            )
            for category in get_args(funding.Category)
        ],
        exceedance=[
            funding.Exceedance(
                percent=percent,
                one_year_mwh=yields.exceeded(model, p50, percent, 1) * count,
                ten_year_mwh=yields.exceeded(model, p50, percent, 10) * count,
                lifetime_mwh=yields.exceeded(model, p50, percent, yields.years) * count,
            )
            for percent in _PERCENTS
        ],
        by_shear=_shear_cases(model, yields),
    )


def _code_of(term: Term, yields: Yields) -> str:
    """One key covers both what averaging hides and a spread that had to be assumed."""
    return "assumed_spread" if term.key == "averaging" and yields.uncertainty.data.shape_assumed else term.key


def _contributions(model: TurbineModel, yields: Yields, years: int) -> list[funding.Contribution]:
    """Largest first."""
    budget = yields.budget(model)
    contributions = [
        funding.Contribution(
            code=_code_of(term, yields),
            category=CATEGORIES[term.key],
            of=term.of,
            spread=term.spread,
            energy_spread=budget.in_energy(term, years),
            source_found=term.basis,
        )
        for term in budget.terms(years)
        if term.spread > 0
    ]
    return sorted(contributions, key=lambda contribution: -contribution.energy_spread)


def _waterfall(losses: dict[str, float], remaining: float) -> list[funding.Share]:
    steps = []
    for name, share in losses.items():
        steps.append(funding.Share(name=name, share=share, mwh=remaining * share))
        remaining *= 1 - share
    return steps


def _hub_options(model: TurbineModel, yields: Yields) -> list[funding.HubOption]:
    hub, lowest = model.hub_height, max(LOWEST_HUB * (model.rotor_diameter or 0), 10)
    step = next(step for step, least_hub in ((20, 70), (10, 30), (5, 0)) if hub >= least_hub)
    heights = [height for n in range(-2, 3) if (height := hub + step * n) >= lowest or n == 0]
    energies = {height: gross_mwh(model, yields.resource.at(height)) * model.count for height in heights}
    return [
        funding.HubOption(hub_height_m=height, gross_mwh=gross, net_mwh=gross * yields.efficiency(model))
        for height, gross in energies.items()
    ]


def _shear_cases(model: TurbineModel, yields: Yields) -> list[funding.ShearCase]:
    used, others = yields.resource.shear.exponent, [0.05, 0.1, CUSTOMARY_EXPONENT, 0.2, 0.25, 0.3, 0.4]
    if yields.resource.shear.source == "measured":
        others = [used + step for step in (-0.06, -0.03, 0.03, 0.06)]
    cases = {e: yields.resource.with_exponent(e) for e in others if abs(e - used) > 0.005} | {used: yields.resource}
    return [
        funding.ShearCase(
            exponent=exponent,
            used=exponent == used,
            is_customary=exponent == CUSTOMARY_EXPONENT,
            power_density_50m=resource.at(50).power_density,
            doe_class=classes.doe_class(resource.at(50).power_density),
            net_mwh=gross_mwh(model, resource.at(model.hub_height)) * yields.efficiency(model) * model.count,
        )
        for exponent, resource in sorted(cases.items())
    ]


def _note_assumptions(model: TurbineModel, yields: Yields, notices: Notices) -> None:
    if not model.is_tower_given:
        notices.assume("turbines.hub_height", "tower", height=model.hub_height, is_listed=model.tower is not None)
    for loss, share in yields.losses(model).items():
        is_given = loss in yields.given_losses.model_fields_set
        notices.assume(f"losses.{loss}", "loss", loss=loss, share=share, is_given=is_given)
    # The future's uncertainty is set, and so listed, for one year.
    lasting = [term for term in yields.budget(model).terms(yields.years) if term.key != "variability"]
    for term in [*lasting, yields.uncertainty.future(1)]:
        if term.spread > 0 or term.basis == GIVEN:
            notices.assume(
                f"uncertainty.{term.key}",
                "uncertainty",
                term=_code_of(term, yields),
                of=term.of,
                spread=term.spread,
                basis=term.basis,
            )


def _warn_of_averaging(model: TurbineModel, yields: Yields, notices: Notices) -> None:
    resource = yields.resource
    if resource.within_day:
        as_averaged, with_spread = resource.with_spread(0).at(model.hub_height), resource.at(model.hub_height)
        change = gross_mwh(model, with_spread) / max(gross_mwh(model, as_averaged), 1e-9) - 1
        notices.assume("data.averaging_minutes", "within_day", share=resource.within_day)
        notices.warn(
            "daily_averaging",
            power_change=with_spread.power_density / as_averaged.power_density - 1,
            energy_change=change if _CLEAR_EFFECT <= abs(change) < 1 else None,
        )
    elif looks_daily(resource.observed, yields.uncertainty.data):
        notices.warn("steady_table")


def _warn_of_curve(model: TurbineModel, turbine: funding.TurbineYield, density: float, notices: Notices) -> None:
    curve = model.curve
    if model.ramp == "cubic":
        notices.warn("cubic_ramp", turbine=model.name)
    if model.ramp == "realistic" and model.rotor_diameter is None:
        notices.warn("ramp_without_rotor", turbine=model.name)
    if density < _THIN_AIR * curve.density and not model.generic:
        notices.warn("thin_air", turbine=model.name, curve_density=curve.density, density=density)
    if (share := turbine.extrapolated_share) > 0.01:
        notices.warn("curve_extended", turbine=model.name, last=curve.speeds[-1], cut_out=curve.cut_out, share=share)
