"""Make `sitegen/catalogue/nrel_curves.json` from NREL's turbine-models, which pip will not install beyond Python 3.13.

pip install --no-deps --ignore-requires-python --target SOURCES turbine-models==0.2.2
python -m tools.extract_nrel_curves SOURCES
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import yaml

from sitegen.resources import PACKAGE

_FACTS = ("rated_power", "cut_out_wind_speed", "rotor_diameter", "hub_height", "iec_class", "control")


def _turbines(package: Path) -> Iterator[dict[str, object]]:
    """Yield each turbine's facts and curve. Curves given only as shares of a rating are left out."""
    for path in sorted(package.glob("specs/*/*.yaml")):
        spec = yaml.safe_load(path.read_text("utf-8"))
        table = pd.read_csv(package / "data" / spec["power_curve_file"], index_col=False)
        if "Power [kW]" in table:
            points = table.groupby("Wind Speed [m/s]")["Power [kW]"].last().dropna()  # rising, each speed once
            facts = {name: spec.get(name) for name in _FACTS}
            yield {"name": path.stem, **facts, "speeds": points.index.tolist(), "power": points.tolist()}


def main(sources: str) -> None:
    lines = ",\n".join(json.dumps(turbine) for turbine in _turbines(Path(sources, "turbine_models")))
    (PACKAGE / "catalogue/nrel_curves.json").write_text(f"[\n{lines}\n]\n", "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
