"""How time and memory grow with the number of sites and the length of a record."""

import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import signal

from benchmarks import documents
from benchmarks.processes import SITEGEN, compile_sitegen, machine, measure


def many_stations(folder: Path, count: int) -> None:
    """A year of hours at each, in one file, and a table of their places; `init` makes the sites."""
    rng, hours = np.random.default_rng(1), pd.date_range("2021", periods=8760, freq="h", name="time")
    names = [f"Station {number + 1}" for number in range(count)]
    records = {name: _wind(hours, 12, rng.uniform(3, 6.5), rng).drop(columns="std") for name in names}
    pd.concat(records, names=["station"]).round(1).to_csv(folder.with_name("wind.csv"))
    places = {"latitude": rng.uniform(13.5, 17, count), "longitude": rng.uniform(43.5, 49, count)}
    pd.DataFrame({"name": names, **places, "region": rng.choice(["North", "South", "East"], count)}).to_csv(
        folder.with_name("places.csv"), index=False
    )
    options = ["--all", "--places", folder.with_name("places.csv"), "--height", "10", "--unit", "m/s"]
    measure(*SITEGEN, "init", folder, "--from", folder.with_name("wind.csv"), *options)


def _wind(times: pd.DatetimeIndex, persistence: int, spread: float, rng: np.random.Generator) -> pd.DataFrame:
    """Speed, its spread and direction, from two components that persist for so many records."""
    memory = np.exp(-1 / persistence)
    u, v = signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], rng.normal(0, spread, (2, len(times))))
    speed = np.hypot(u, v)
    return pd.DataFrame(
        {"speed": speed, "std": 0.3 + 0.1 * speed, "direction": np.degrees(np.arctan2(u, v)) % 360}, times
    )


def long_record(folder: Path, years: int) -> None:
    times = pd.date_range("1990", periods=years * 52_560, freq="10min", name="time")
    folder.mkdir()
    _wind(times, 72, 5.5, np.random.default_rng(1)).round(2).to_csv(folder / "wind.csv")
    (folder / "site.toml").write_text('name = "Long"\n[data]\nfile = "wind.csv"\nheight = 80\nunit = "m/s"\n')


def main() -> None:
    compile_sitegen()
    rows = []
    for make, sizes, unit in (
        (many_stations, (20, 200), "stations from one file"),
        (long_record, (3, 30), "years of ten-minute data"),
    ):
        runs = []
        for size in sizes:
            with tempfile.TemporaryDirectory() as folder:
                make(Path(folder, "sites"), size)
                runs.append(measure(*SITEGEN, "build", Path(folder, "sites"), "-o", Path(folder, "output")))
            rows.append(
                [
                    f"{size} {unit}",
                    f"{runs[-1].seconds:.1f}",
                    f"{runs[-1].seconds / runs[0].seconds:.1f}",
                    f"{runs[-1].megabytes:.0f}",
                ]
            )
    table = documents.table(["Build, with all PDFs", "Seconds", "Times the smaller", "Peak MB"], rows)
    documents.publish("performance.md", "growth", f"{table}\n\nOne run each, on {machine()}.")


if __name__ == "__main__":
    main()
