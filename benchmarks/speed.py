"""sitegen against brightwind on the real mast: python -m benchmarks.speed PYTHON_WITH_BRIGHTWIND [SCRIPT]"""

import os
import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import median

from benchmarks import documents, mast
from benchmarks.processes import SITEGEN, Run, compile_sitegen, machine, measure

ROUNDS = 15  # a shared machine has slow spells that outlast several
_BASELINE = "brightwind: ten figures"
_TARIFF = "`build --no-pdf`, a tariff changed"
AIMS = {
    "`assess --json`": 0.15,
    "`build --no-pdf`, nothing cached": 0.50,
    _TARIFF: 0.20,
    "`build` with all PDFs, nothing cached": 0.75,
    "`build`, nothing changed": 0.04,
}


def main(python: str, script: str = "benchmarks/baseline.py") -> None:
    compile_sitegen()
    runs: dict[str, list[Run]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        site, web, full = mast.write_site(Path(folder, "mast")), Path(folder, "web"), Path(folder, "full")
        commands: list[list[str | Path]] = [
            [python, script, folder],
            [*SITEGEN, "assess", site, "--json"],
            [*SITEGEN, "build", site, "-o", web, "--no-pdf"],
            [*SITEGEN, "build", site, "-o", web, "--no-pdf"],
            [*SITEGEN, "build", site, "-o", full],
            [*SITEGEN, "build", site, "-o", full],
        ]
        os.environ["SITEGEN_CACHE"] = str(cache := Path(folder, "cache"))
        settings = (site / "site.toml").read_text("utf-8")
        repriced = settings.replace("tariff_per_kwh = 0.10", "tariff_per_kwh = 0.12")
        assert repriced != settings
        for _ in range(ROUNDS):
            for name, command in zip([_BASELINE, *AIMS], commands, strict=True):
                (site / "site.toml").write_text(repriced if name == _TARIFF else settings, "utf-8")
                runs[name].append(measure(*command))
            for made in (web, full, cache):
                shutil.rmtree(made)

    documents.publish("performance.md", "speed", f"{_table(runs)}\n\n{ROUNDS} interleaved rounds on {machine()}.")


def _table(runs: dict[str, list[Run]]) -> str:
    """Other work on a machine only ever adds time, so the aims are for the fastest runs."""
    times = {name: [run.seconds for run in own] for name, own in runs.items()}
    rows = []
    for name, own in times.items():
        ratios, aim = [pick(own) / pick(times[_BASELINE]) for pick in (min, median)], AIMS.get(name)
        verdict = "" if aim is None else f"{aim:.2f}, {'met' if ratios[0] <= aim else '**missed**'}"
        figures = [f"{min(own):.2f}", f"{median(own):.2f}", *(f"{ratio:.3f}" for ratio in ratios)]
        rows.append([name, *figures, verdict, f"{max(run.megabytes for run in runs[name]):.0f}"])
    headers = ["Work", "Fastest, s", "Median, s", "Ratio of fastest", "Ratio of medians", "Aim", "Peak MB"]
    return documents.table(headers, rows)


if __name__ == "__main__":
    main(*sys.argv[1:])
