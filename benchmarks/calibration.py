"""Is P50 without bias, and its interval as wide as its errors? The trials of every real mast, scored."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from statistics import fmean
from types import ModuleType
from unittest.mock import patch

from benchmarks import documents
from benchmarks.records import RealMast
from benchmarks.trials import Bench, Trial
from sitegen.assessment.wind import shear_clues, within_day


@dataclass(frozen=True)
class Score:
    bias: float
    rms: float
    rms_z: float

    @classmethod
    def of(cls, trials: Sequence[Trial]) -> Score:
        errors = [trial.error for trial in trials]
        return cls(fmean(errors), _rms(errors), _rms([trial.error / trial.spread for trial in trials]))

    def cells(self) -> list[str]:
        return [f"{self.bias:+z.1%}", f"{self.rms:.1%}", f"{self.rms_z:.2f}"]


@dataclass(frozen=True)
class Target:
    z: tuple[float, float]
    bias: float = math.inf
    rms: float = math.inf

    def is_met(self, score: Score) -> bool:
        return abs(score.bias) <= self.bias and score.rms <= self.rms and self.z[0] <= score.rms_z <= self.z[1]

    def __str__(self) -> str:
        limits = [f"{name} {100 * limit:g}%" for name, limit in (("bias", self.bias), ("rms", self.rms)) if limit < 1]
        return ", ".join([*limits, f"z {self.z[0]} to {self.z[1]}"])


@dataclass(frozen=True)
class Constant:
    """One that moves P50, with the values among which the other masts choose."""

    module: ModuleType
    name: str
    values: Sequence[float]


@dataclass(frozen=True)
class Row:
    evidence: str
    run: Callable[[Bench], Iterator[Trial]]
    target: Target | None = None
    constant: Constant | None = None

    def trials(self, benches: Sequence[Bench]) -> list[Trial]:
        return [trial for bench in benches for trial in self.run(bench)]


_USUAL = Constant(shear_clues, "USUAL_EXPONENT", (0.16, 0.18, 0.2, 0.22, 0.24))
_OVER_NEUTRAL = Constant(shear_clues, "OVER_NEUTRAL", (0.9, 1.1, 1.3, 1.5, 1.7))
_WITHIN_DAY = Constant(within_day, "OF_DAY_TO_DAY", (0.75, 0.85, 0.95, 1.05, 1.15))
ROWS = [
    Row("Measured shear", Bench.measured_shear, Target((0.7, 1.3), rms=0.055)),
    Row("One low sensor", Bench.one_low_sensor, Target((0.7, 1.4), bias=0.08), _USUAL),
    Row("The same, with its turbulence", Bench.low_sensor_with_turbulence, None, _OVER_NEUTRAL),
    Row("Daily means", Bench.daily_means, Target((0.7, 1.3), bias=0.03, rms=0.05), _WITHIN_DAY),
    Row("Monthly table", Bench.monthly_table, Target((0.5, 1.3), rms=0.025)),
    Row("Monthly means alone", Bench.monthly_means),
    *(Row(f"{n} months", partial(Bench.part_years, months=n), Target((0.7, 1.3), bias=0.04)) for n in (3, 6)),
    *(
        Row(f"{n} months and a reference", partial(Bench.corrected, months=n), Target((0.6, 1.3), rms=rms))
        for n, rms in ((3, 0.08), (6, 0.05), (12, 0.04))
    ),
    *(
        Row(f"A table of {n} months and a reference", partial(Bench.corrected, months=n, as_table=True))
        for n in (6, 12)
    ),
]


def _rms(values: Sequence[float]) -> float:
    return math.sqrt(fmean(value**2 for value in values))


def left_out(candidates: Sequence[Sequence[Trial]]) -> list[Trial]:
    """Each mast's trials, with the candidate constant and the width of interval that suit the other masts best."""
    held = []
    for mast in dict.fromkeys(trial.mast for trial in candidates[0]):
        others = [Score.of([trial for trial in trials if trial.mast != mast]) for trials in candidates]
        score, best = min(zip(others, candidates, strict=True), key=lambda pair: pair[0].rms)
        held += [replace(trial, spread=trial.spread * score.rms_z) for trial in best if trial.mast == mast]
    return held


def _candidates(row: Row, benches: Sequence[Bench]) -> Iterator[list[Trial]]:
    if (constant := row.constant) is not None:
        for value in constant.values:
            with patch.object(constant.module, constant.name, value):
                yield row.trials(benches)


def _cells(row: Row, benches: Sequence[Bench]) -> list[str]:
    trials = row.trials(benches)
    scores = Score.of(trials), Score.of(left_out(list(_candidates(row, benches)) or [trials]))
    verdict = documents.verdict(all(map(row.target.is_met, scores))) if row.target else ""
    count = f"{len(trials)} ({len({trial.mast for trial in trials})})"
    return [row.evidence, count, *scores[0].cells(), ", ".join(scores[1].cells()), str(row.target or ""), verdict]


def table(masts: Sequence[RealMast], scratch: Path) -> str:
    benches = [Bench(mast, scratch) for mast in masts]
    headers = ["Evidence", "Trials (masts)", "Bias", "rms", "rms of z", "Each mast left out", "Target", ""]
    return documents.table(headers, [_cells(row, benches) for row in ROWS])
