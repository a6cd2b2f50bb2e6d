"""The curves of real turbines, from windpowerlib's data files and from NREL."""

import json
import re
from dataclasses import replace
from functools import cache
from importlib.metadata import distribution
from importlib.resources import files
from pathlib import Path

import numpy as np
import pandas as pd

from sitegen.catalogue.design_classes import sourced_classes
from sitegen.catalogue.model import TurbineModel, iec_classes_in, tabulated
from sitegen.findings import Finding


def _lowest_tower(text: str) -> float | None:
    found = re.search(r"\d+(?:\.\d+)?", text)
    return float(found[0]) if found else None


@cache
def windpowerlib_models() -> list[TurbineModel]:
    folder = Path(str(distribution("windpowerlib").locate_file("windpowerlib")))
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
    """Return the turbines of NREL's turbine-models, from the copy of its curves that sitegen ships."""
    models = []
    for spec in json.loads(files("sitegen.catalogue").joinpath("nrel_curves.json").read_bytes()):
        speeds, power = np.array(spec["speeds"], dtype=float), np.array(spec["power"], dtype=float)
        curve = tabulated(speeds, power, spec["rated_power"], spec["cut_out_wind_speed"])
        models.append(
            TurbineModel(
                name=spec["name"],
                curve=replace(curve, control="stall") if "stall" in str(spec["control"]).lower() else curve,
                source=Finding.of("curve.nrel"),
                rotor_diameter=spec["rotor_diameter"],
                tower=_lowest_tower(str(spec["hub_height"])),
                iec_classes=iec_classes_in(str(spec["iec_class"])),
            )
        )
    return models
