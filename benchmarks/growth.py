"""How time and memory grow with the number of sites and the length of a record."""

import shutil
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
from scipy import signal

from benchmarks import documents
from benchmarks.processes import SITEGEN, compile_sitegen, machine, measure


def many_sites(folder: Path, count: int) -> None:
    """The shipped sites over and over, each with a name and a position of its own."""
    originals, rng = sorted(Path("sites").glob("*/site.toml")), np.random.default_rng(1)
    for number in range(count):
        original = originals[number % len(originals)]
        lines = [line for line in original.read_text("utf-8").splitlines()[1:] if "itude =" not in line]
        top = [
            f'name = "Station {number + 1}"',
            f"latitude = {rng.uniform(13.5, 17)}",
            f"longitude = {rng.uniform(43.5, 49)}",
        ]
        shutil.copytree(original.parent, folder / f"station-{number + 1}")
        (folder / f"station-{number + 1}/site.toml").write_text("\n".join(top + lines), "utf-8")
    shutil.copy("sites/sitegen.toml", folder)


def long_record(folder: Path, years: int) -> None:
    """Ten-minute speed, spread and direction, from two wind components that persist for half a day."""
    count, memory = years * 52_560, np.exp(-1 / 72)
    u, v = signal.lfilter([np.sqrt(1 - memory**2)], [1, -memory], np.random.default_rng(1).normal(0, 5.5, (2, count)))
    columns = {
        "speed": np.hypot(u, v),
        "std": 0.3 + 0.1 * np.hypot(u, v),
        "direction": np.degrees(np.arctan2(u, v)) % 360,
    }
    folder.mkdir()
    pd.DataFrame(columns, pd.date_range("1990", periods=count, freq="10min")).round(2).to_csv(
        folder / "wind.csv", index_label="time"
    )
    (folder / "site.toml").write_text('name = "Long"\n[data]\nfile = "wind.csv"\nheight = 80\nunit = "m/s"\n')


def main() -> None:
    compile_sitegen()
    rows = []
    for make, sizes, unit in ((many_sites, (20, 200), "sites"), (long_record, (3, 30), "years of ten-minute data")):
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
