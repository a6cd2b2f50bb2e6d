"""Small sites and synthetic wind for the tests."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import signal, stats

import sitegen
from sitegen.analysis.ledger import Ledger, PartCost

ROOT = Path(__file__).parent.parent
SITES = ROOT / "sites"
COMMAND = [sys.executable, "-m", "sitegen"]
ONE_TURBINE = '[[turbines]]\ncatalogue = "Generic 3 MW class II"\n'
SHORT_REPORT = '[report]\nsections = ["data"]\n'  # quick to draw and to print


def require(present, what):
    """Skip on a machine that lacks something; in CI, which installs it, fail."""
    if not present:
        (pytest.fail if os.environ.get("SITEGEN_REQUIRE_ALL") else pytest.skip)(f"needs {what}")


def write_site(folder, toml, **files):
    """Keyword arguments are CSV files: text, or a data frame."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "site.toml").write_text(toml, encoding="utf-8")
    for name, content in files.items():
        text = content if isinstance(content, str) else content.round(3).to_csv(index_label="time")
        (folder / f"{name}.csv").write_text(text, encoding="utf-8")
    return folder


def typed(name="Typed", mean=7.0, k=2, height=100, top="", more=""):
    return f'name = "{name}"\n{top}\n[data]\nmean_speed = {mean}\nweibull_k = {k}\nheight = {height}\n{more}\n'


def assess_typed(folder, **keys):
    return sitegen.assess(write_site(folder, typed(**keys)))


def assess_frame(folder, frame, data="height = 50", top="", more="", **files):
    toml = f'name = "Test"\n{top}\n[data]\nfile = "wind.csv"\nunit = "m/s"\n{data}\n{more}\n{ONE_TURBINE}'
    return sitegen.assess(write_site(folder, toml, wind=frame, **files))


def weather(days=365, minutes=60, k=2.0, c=8.0, seed=1, start="2021-01-01"):
    """Weibull speeds that persist for about half a day, and wandering directions."""
    rng, count, memory = np.random.default_rng(seed), days * 1440 // minutes, np.exp(-minutes / 720)
    drift = signal.lfilter([1], [1, -memory], rng.normal(size=count))
    speed = stats.weibull_min(k, scale=c).ppf((stats.rankdata(drift) - 0.5) / count)
    direction = np.cumsum(rng.normal(0, 25, count)) % 360
    return pd.DataFrame(
        {"speed": speed, "direction": direction}, pd.date_range(start, periods=count, freq=f"{minutes}min")
    )


def level_ledger(capital, operating, kwh, tariff, years=20):
    """Capital in year 0, and then equal years."""
    parts = {"wind": PartCost.once(np.array([float(capital)]), years)}
    return Ledger.of(years, parts, tariff, served_kwh=kwh, paid_kwh=kwh, operating=operating)


def codes(site):
    return {warning.code for warning in site.warnings}


def at(site, height):
    return next(row for row in site.heights if row.height_m == height)


def run(*arguments, cwd=None, **environment):
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(
        command, cwd=cwd, env=os.environ | environment, capture_output=True, encoding="utf-8", timeout=200
    )


def snapshot(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def python(*arguments, cwd=None, **environment):
    """What another interpreter prints. It must succeed."""
    command = [sys.executable, *map(str, arguments)]
    result = subprocess.run(command, cwd=cwd, env=os.environ | environment, capture_output=True, encoding="utf-8")
    assert result.returncode == 0, result.stderr
    return result.stdout
