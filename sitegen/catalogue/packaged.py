"""Real curves from the data files of other packages, read without importing them."""

import re
from dataclasses import replace
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pandas as pd

from sitegen.catalogue.design_classes import sourced_classes
from sitegen.catalogue.model import TurbineModel, iec_classes_in, tabulated
from sitegen.findings import Finding


def _folder_of(package: str) -> Path | None:
    spec = find_spec(package)
    return Path(spec.origin).parent if spec and spec.origin else None


def _lowest_tower(text: str) -> float | None:
    found = re.search(r"\d+(?:\.\d+)?", text)
    return float(found[0]) if found else None


@cache
def windpowerlib_models() -> list[TurbineModel]:
    if (folder := _folder_of("windpowerlib")) is None:
        return []
    table = pd.read_csv(folder / "oedb" / "turbine_data.csv", dtype=str, na_filter=False)
    facts = {row["turbine_type"]: row for row in table.to_dict("records")}
    curves = pd.read_csv(folder / "oedb" / "power_curves.csv", index_col="turbine_type")
    models = []
    for name, curve in curves.T.items():
        fact, points = facts[name], curve.dropna()
        sourced = sourced_classes(fact["turbine_type"])
        speeds, watts = points.index.to_numpy(float), points.to_numpy(float)
        models.append(
            TurbineModel(
                name=fact["turbine_type"],
                curve=tabulated(speeds, watts / 1000, float(fact["nominal_power"]) / 1000, None),
                source=Finding.of("curve.windpowerlib", class_source=sourced[1] if sourced else None),
                rotor_diameter=float(fact["rotor_diameter"]),
                tower=_lowest_tower(fact["hub_height"]),
                iec_classes=sourced[0] if sourced else iec_classes_in(fact["wind_class_iec"]),
                maker=fact["manufacturer"],
            )
        )
    return models


@cache
def nrel_models() -> list[TurbineModel]:
    """None unless the `turbines` extra is installed. Curves given only as shares of a rating are left out."""
    if (folder := _folder_of("turbine_models")) is None:
        return []
    import yaml  # noqa: PLC0415 (it comes with the extra)

    models = []
    for path in sorted(folder.glob("specs/*/*.yaml")):
        spec = yaml.safe_load(path.read_text(encoding="utf-8"))
        table = pd.read_csv(folder / "data" / spec["power_curve_file"], index_col=False)
        if "Power [kW]" not in table:
            continue
        points = table.groupby("Wind Speed [m/s]")["Power [kW]"].last().dropna()  # in rising order, each speed once
        speeds, power = points.index.to_numpy(float), points.to_numpy(float)
        curve = tabulated(speeds, power, spec["rated_power"], spec.get("cut_out_wind_speed"))
        models.append(
            TurbineModel(
                name=path.stem,
                curve=replace(curve, control="stall") if "stall" in str(spec.get("control")).lower() else curve,
                source=Finding.of("curve.nrel"),
                rotor_diameter=spec.get("rotor_diameter"),
                tower=_lowest_tower(str(spec.get("hub_height"))),
                iec_classes=iec_classes_in(str(spec.get("iec_class"))),
            )
        )
    return models
