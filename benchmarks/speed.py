"""sitegen against brightwind on the real mast: python -m benchmarks.speed PYTHON_WITH_BRIGHTWIND [SCRIPT]"""

import shutil
import sys
import tempfile
from collections import defaultdict
from pathlib import Path
from statistics import median

from benchmarks import documents, mast
from benchmarks.processes import SITEGEN, Run, compile_sitegen, machine, measure

ROUNDS = 5
_BASELINE = "brightwind: ten figures"
TARGETS = {
    "`assess --json`": 0.10,
    "`build --no-pdf`, nothing cached": 0.25,
    "`build` with all PDFs, nothing cached": 0.50,
    "`build`, nothing changed": 0.03,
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
            [*SITEGEN, "build", site, "-o", full],
            [*SITEGEN, "build", site, "-o", full],
        ]
        for _ in range(ROUNDS):
            for name, command in zip([_BASELINE, *TARGETS], commands, strict=True):
                runs[name].append(measure(*command))
            shutil.rmtree(web)
            shutil.rmtree(full)

    seconds = {name: median(run.seconds for run in own) for name, own in runs.items()}
    rows = []
    for name, own in runs.items():
        ratio, target = seconds[name] / seconds[_BASELINE], TARGETS.get(name)
        verdict = "" if target is None else f"{target:.2f}, {'met' if ratio <= target else '**missed**'}"
        spread = f"{min(run.seconds for run in own):.2f}–{max(run.seconds for run in own):.2f}"
        rows.append(
            [name, f"{seconds[name]:.2f}", spread, f"{ratio:.3f}", verdict, f"{max(run.megabytes for run in own):.0f}"]
        )
    table = documents.table(["Work", "Seconds", "Range", "Of brightwind's", "Target", "Peak MB"], rows)
    documents.publish("performance.md", "speed", f"{table}\n\nMedians of {ROUNDS} interleaved rounds on {machine()}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
