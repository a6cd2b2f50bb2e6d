"""Regenerate the tables of docs/validation.md."""

import itertools
import tempfile
from pathlib import Path
from statistics import mean

from benchmarks import documents, intervals
from benchmarks.accuracy import Check, Mast
from benchmarks.mast import write_site

_PAGE = "validation.md"


def _verdict(is_met: bool) -> str:
    return "met" if is_met else "**missed**"


def _row(check: Check) -> list[str]:
    error, tolerance = (f"{check.error:+z.2%}", f"{check.tolerance:.1%}")
    if not check.relative:
        error, tolerance = f"{check.error:+z.4f}", f"{check.tolerance:g}"
    return [check.name, f"{check.reference:,g}", f"{check.found:,.5g}", error, tolerance, _verdict(check.is_met)]


def _intervals(mast: Mast) -> str:
    trials = intervals.run_trials(mast)
    groups = {key: list(own) for key, own in itertools.groupby(trials, lambda t: (t.sensor, t.period, t.form))}
    shares = {key: mean(trial.width for trial in own) for key, own in groups.items()}
    energies = {key: mean(trial.width_mwh for trial in own) for key, own in groups.items()}
    headers = ["Sensor", "Period", "Form", "Trials", "Inside", "Inside, wind only", "Width, MWh", "Width, of P50"]
    rows = [
        [
            *key,
            *map(str, (len(own), sum(t.holds for t in own), sum(t.holds_wind_only for t in own))),
            f"{energies[key]:,.0f}",
            f"{shares[key]:.1%}",
        ]
        for key, own in groups.items()
    ]
    findings = [
        f"- The true energy is inside in {mean(t.holds for t in trials):.0%} of {len(trials)} trials, and in "
        f"{mean(t.holds_wind_only for t in trials):.0%} on the wind's doubts alone."
    ]
    for measure, widths in (("In MWh", energies), ("As a share of P50", shares)):
        pairs, narrower = intervals.narrowings(widths)
        exceptions = f" The exceptions are {'; '.join(narrower)}." if narrower else ""
        findings.append(
            f"- {measure}, one more degradation widens the interval in "
            f"{pairs - len(narrower)} of {pairs} cases.{exceptions}"
        )
    return "\n".join([documents.table(headers, rows), "", *findings])


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        mast = Mast(write_site(Path(folder)))
        headers = ["Quantity", "Reference", "sitegen", "Difference", "Allowed", "Result"]
        documents.publish(_PAGE, "figures", documents.table(headers, [_row(check) for check in mast.figures()]))
        limits = [
            [f.name, f"{f.found:.2%}", f"{f.most:.1%}", _verdict(f.is_met)]
            for f in [*mast.faults(), *mast.six_months()]
        ]
        documents.publish(_PAGE, "limits", documents.table(["Test", "sitegen", "Allowed", "Result"], limits))
        documents.publish(_PAGE, "intervals", _intervals(mast))


if __name__ == "__main__":
    main()
