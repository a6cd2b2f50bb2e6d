"""Many candidate systems for a year, beside the `microgrids` package simulating them one at a time."""

import time
from collections.abc import Sequence
from itertools import product

import microgrids
import numpy as np
from scipy import signal

from benchmarks import documents
from sitegen import catalogue
from sitegen.analysis.numeric import Floats
from sitegen.assessment.project.baseline import Powerhouse
from sitegen.assessment.project.books import Books
from sitegen.assessment.project.overheads import Overheads
from sitegen.assessment.project.simulation import Candidate, Fleet, Grid, Trial, Winds
from sitegen.config.funding import Economics
from sitegen.config.system import Battery, Diesel, Solar
from sitegen.results.system import Option

_TURBINE = catalogue.find("Generic 100 kW class II")
_YEARS, _RATE = 25, 0.08


def made_up_year(seed: int = 1) -> tuple[Floats, Floats, Floats]:
    """By the hour: a load of about 800 kW, and the output of wind and of solar panels for each kW."""
    rng, hours = np.random.default_rng(seed), np.arange(8760)
    weather = signal.lfilter([0.3], [1, -0.95], rng.normal(size=(2, len(hours))))
    load = 800 + 250 * np.sin(2 * np.pi * (hours - 13) / 24) + rng.normal(0, 40, len(hours))
    sun = np.maximum(np.sin(2 * np.pi * (hours - 6) / 24), 0) * np.clip(0.6 + 0.2 * weather[0], 0.1, 0.9)
    return load, np.clip(0.3 + 0.35 * weather[1], 0, 1), sun


def by_sitegen(year: tuple[Floats, Floats, Floats], sizes: Sequence[tuple[int, float, float, float]]) -> list[Option]:
    """Sizes are turbines of 100 kW, solar kW, battery kWh and diesel kW. There is no minimum load or reserve."""
    assert _TURBINE is not None
    load, wind, sun = (values[:, None] for values in year)
    prices = Economics(capital_per_kw=3500, operating_per_kw_year=100, years=_YEARS, discount_rate=_RATE)
    powerhouse = Powerhouse.of(Diesel(kw=[sizes[0][-1]], minimum_load=0, reserve=0), load.max())
    books = Books(Grid(load, sun, np.ones(_YEARS), powerhouse, Solar(), Battery()), prices, Overheads({}, {}))
    candidates = [Candidate(Fleet(_TURBINE, count) if count else None, *rest) for count, *rest in sizes]
    winds = Winds(100 * wind[..., None], [0] * len(sizes), np.array([size[0] for size in sizes], dtype=float))
    totals = books.grid.totals([Trial(candidate) for candidate in candidates], winds)
    return books.options(candidates, totals, books.with_project(candidates, totals))


def by_microgrids(year: tuple[Floats, Floats, Floats], size: tuple[int, float, float, float]) -> dict[str, float]:
    (load, wind, sun), (turbines, solar_kw, battery_kwh, diesel_kw) = year, size
    grid = microgrids.Microgrid(
        microgrids.Project(_YEARS, _RATE, 1),
        load,
        microgrids.DispatchableGenerator(diesel_kw, 0.08145, 0.246, 1, 400, 0.02, 15_000),
        microgrids.Battery(battery_kwh, 350, 10, 15, 3000, 1, 1, 0.05, SoC_min=0.2, SoC_ini=0.2),
        {
            "wind": microgrids.WindPower(100 * turbines, wind, 3500, 100, _YEARS),
            "solar": microgrids.Photovoltaic(solar_kw, sun, 1200, 20, 25, derating_factor=1),
        },
    )
    operation = microgrids.sim_operation(grid)
    return {
        "fuel_litres": operation.gen_fuel,
        "diesel_hours": operation.gen_hours,
        "renewable_share": operation.renew_rate,
        "spilled_mwh": operation.spilled_energy / 1000,
        "unserved_mwh": operation.shed_energy / 1000,
        "cost_per_kwh": microgrids.sim_economics(grid, operation).lcoe,
    }


def main() -> None:
    year = made_up_year()
    sizes = [(2 * n, 250.0 * s, 600.0 * b, 1200.0) for n, s, b in product(range(10), repeat=3)]
    ours, theirs = [], []
    for _ in range(3):
        start = time.perf_counter()
        by_sitegen(year, sizes)
        middle = time.perf_counter()
        for size in sizes[::20]:
            by_microgrids(year, size)
        ours.append(middle - start)
        theirs.append(time.perf_counter() - middle)
    rows = [["sitegen", "1,000", f"{min(ours):.2f}"], ["microgrids 0.3.1", "50", f"{min(theirs):.2f}"]]
    documents.publish("performance.md", "dispatch", documents.table(["Program", "Systems", "Seconds"], rows))


if __name__ == "__main__":
    main()
