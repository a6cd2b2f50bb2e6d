"""The site's `[[turbines]]` as models on towers."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from sitegen import catalogue
from sitegen.analysis import power_curve
from sitegen.assessment.notices import Notices
from sitegen.catalogue import generic
from sitegen.catalogue.model import LOWEST_HUB, TurbineModel, tabulated
from sitegen.config.files import find_files
from sitegen.config.load import PROJECT_FILE, SiteSetup, project_folder
from sitegen.config.turbines import Turbine
from sitegen.findings import Finding
from sitegen.readers import read_power_curve

_TALLEST_SMALL_TOWER = 50  # m
_CATALOGUED = ("curve.windpowerlib", "curve.nrel")


def from_catalogue(name: str, setup: SiteSetup, key: str) -> TurbineModel:
    if (model := catalogue.find(name)) is None:
        close = " or ".join(f'"{other}"' for other in catalogue.nearest_names(name))
        remedy = f"{f'Did you mean {close}? ' if close else ''}List the names with: sitegen turbines"
        raise setup.error(key, f'the catalogue has no turbine "{name}"', remedy)
    return model


def common_turbine(setup: SiteSetup, notices: Notices) -> TurbineModel:
    """The one that every site of the project is compared with."""
    project = replace(setup, folder=project_folder(setup.folder), file_name=PROJECT_FILE)
    model = from_catalogue(setup.comparison_turbine, project, "comparison_turbine")
    if model.impossible_cp:
        _check_curve(model, notices)
    return replace(model, tower=setup.comparison_height)


def site_turbines(
    setup: SiteSetup, k: float, density: float, notices: Notices, default_ramp: str = "realistic"
) -> list[TurbineModel]:
    """`k` shapes a Weibull ramp, and `density` picks among the tables of a curve file."""
    settings, models = setup.site.analysis, []
    site_hub = settings.hub_height if "hub_height" in settings.model_fields_set else None
    for number, turbine in enumerate(setup.site.turbines, 1):
        key = f"turbines[{number}]"
        if turbine.catalogue:
            model = from_catalogue(turbine.catalogue, setup, f"{key}.catalogue")
        elif turbine.curve:
            model = _from_file(turbine, setup, f"{key}.curve", density, notices)
        else:
            model = _parametric(turbine, turbine.ramp or default_ramp, k, setup, key)
        _check_rating(model, turbine, setup, key)
        model = _on_its_tower(_with_settings(model, turbine), turbine.hub_height, site_hub, notices)
        if model.rotor_diameter and model.hub_height <= model.rotor_diameter / 2:
            problem = f"a rotor of {model.rotor_diameter:g} m on a {model.hub_height:g} m tower would hit the ground"
            raise setup.error(f"{key}.hub_height", problem, "Raise hub_height, or correct rotor_diameter.")
        _check_curve(model, notices)
        models.append(model)
    if not models:
        return [_generic_on_tower(model, site_hub) for model in generic.models()]
    if all(
        turbine.catalogue and model.impossible_cp for turbine, model in zip(setup.site.turbines, models, strict=True)
    ):
        return models + _stand_ins(models[0])
    return models


def _on_its_tower(model: TurbineModel, own: float | None, site_hub: float | None, notices: Notices) -> TurbineModel:
    """The site's hub height may have been meant for far larger turbines: no one puts 10 kW on 100 m."""
    if own is not None:
        return replace(model, tower=own, is_tower_given=True)
    if site_hub is None:
        return model
    if site_hub <= max(2 * model.usual_tower, _TALLEST_SMALL_TOWER):
        return replace(model, tower=site_hub, is_tower_given=True)
    notices.warn("hub_height_unsuited", turbine=model.name, site_hub=site_hub, hub=model.hub_height)
    return model


def _stand_ins(impossible: TurbineModel) -> list[TurbineModel]:
    """The generic turbines nearest its rating, so that the project does not rest on a curve that cannot be."""
    ratings = {model.curve.rated_power for model in generic.models()}
    nearest = min(ratings, key=lambda rating: abs(math.log(rating / impossible.curve.rated_power)))
    return [
        replace(_generic_on_tower(model, impossible.hub_height), count=impossible.count)
        for model in generic.models()
        if model.curve.rated_power == nearest
    ]


def _generic_on_tower(model: TurbineModel, wanted: float | None) -> TurbineModel:
    if wanted and LOWEST_HUB * (model.rotor_diameter or 0) <= wanted <= 1.5 * model.hub_height:
        return replace(model, tower=wanted, is_tower_given=True)
    return model


def _from_file(turbine: Turbine, setup: SiteSetup, key: str, density: float, notices: Notices) -> TurbineModel:
    path = find_files([turbine.curve or ""], setup.folder, key)[0]
    table = read_power_curve(path, air_density=density)
    notices.checksums[path.name] = table.sha256
    speeds, power = np.asarray(table.speeds), np.asarray(table.power_kw)
    if table.power_unit == "percent":
        if not turbine.rated_power:
            raise setup.error(key, f"{path.name} gives power as a percentage", "Set rated_power, in kW.")
        power = power * turbine.rated_power / 100
    elif table.power_unit == "assumed" and not turbine.rated_power:
        notices.warn("curve_unit_assumed", file=path.name, peak=power.max())
    curve = replace(tabulated(speeds, power, None, table.cut_out), density=table.air_density)
    source = Finding.of("curve.file", file=path.name)
    return TurbineModel(table.name or path.stem, curve, source, table.rotor_diameter, table.hub_height)


def _parametric(turbine: Turbine, ramp: str, k: float, setup: SiteSetup, key: str) -> TurbineModel:
    rating, cut_in, cut_out = turbine.rated_power or 0, turbine.cut_in or 0, turbine.cut_out or 0
    rated_speed, source = turbine.rated_speed or 0, Finding.of("curve.ramp", ramp=ramp)
    if turbine.cp and turbine.rotor_diameter:
        rated_speed = power_curve.rated_speed_of(rating, turbine.rotor_diameter, turbine.cp)
        ramp, source = "cubic", Finding.of("curve.cp", cp=turbine.cp)
        if not cut_in < rated_speed < cut_out:
            problem = f"this rotor reaches its rating at {rated_speed:.1f} m/s, outside its working speeds"
            raise setup.error(f"{key}.cp", problem, "Check rated_power (kW) and rotor_diameter (m).")
    if ramp == "realistic":
        curve = power_curve.realistic_ramp(rating, cut_in, rated_speed, cut_out, turbine.rotor_diameter)
    elif ramp == "weibull":
        curve = power_curve.weibull_ramp(rating, cut_in, rated_speed, cut_out, k)
    else:
        curve = power_curve.cubic_ramp(rating, cut_in, rated_speed, cut_out)
    return TurbineModel(turbine.name or "", curve, source, generic=True, ramp=None if turbine.cp else ramp)


def _with_settings(model: TurbineModel, turbine: Turbine) -> TurbineModel:
    """What the TOML states overrides what the catalogue or the file does."""

    def stated(*keys: str) -> dict[str, Any]:
        return turbine.model_dump(include=set(keys), exclude_none=True)

    curve = replace(model.curve, **stated("rated_power", "cut_out", "control"))
    if turbine.cut_in and turbine.cut_in > curve.speeds[0]:
        speeds = np.append(turbine.cut_in, curve.speeds[curve.speeds > turbine.cut_in])
        curve = replace(curve, speeds=speeds, power=np.interp(speeds, curve.speeds, curve.power))
    source = Finding.of("curve.cited", citation=turbine.source) if turbine.source else model.source
    count = min(filter(None, turbine.counts), default=1)
    classes = tuple(turbine.iec_class) or model.iec_classes
    return replace(
        model, curve=curve, source=source, iec_classes=classes, count=count, **stated("name", "rotor_diameter")
    )


def _check_rating(model: TurbineModel, turbine: Turbine, setup: SiteSetup, key: str) -> None:
    peak = float(model.curve.power.max())
    if turbine.rated_power and not 0.5 <= peak / turbine.rated_power <= 2:
        problem = f"the curve peaks at {peak:g} kW, but rated_power is {turbine.rated_power:g}"
        if turbine.curve:
            remedy = "Check both, and name the unit in the curve's header, as in: power (kW)"
            raise setup.error(f"{key}.curve", problem, remedy)
        raise setup.error(f"{key}.rated_power", problem, "Give it in kW, or leave it to the catalogue.")


def _check_curve(model: TurbineModel, notices: Notices) -> None:
    curve = model.curve
    if (peak := float(curve.power.max())) > 1.03 * curve.rated_power:
        notices.warn("curve_above_rating", turbine=model.name, peak=peak, rating=curve.rated_power)
    if (cp := model.impossible_cp) is not None:
        notices.warn("curve_above_betz", turbine=model.name, cp=cp, is_catalogued=model.source.code in _CATALOGUED)
