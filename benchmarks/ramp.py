"""How near does a curve made from a datasheet's few figures come to the maker's own, in annual energy?

The ramp's constants were fitted to these same curves, so each maker is scored again with constants refitted to the
other makers alone. The ramp's form and its other constants were also chosen with these curves in view.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import least_squares

from sitegen.analysis import climate, energy
from sitegen.analysis.numeric import Floats
from sitegen.analysis.power_curve import PowerCurve, RampFit
from sitegen.analysis.weibull import Weibull
from sitegen.catalogue import packaged
from sitegen.catalogue.model import TurbineModel

HEADERS = ["Curves", "Turbines", "Rotor given", "Not given"]

_WINDS = [climate.from_weibulls([Weibull.rayleigh(mean)]) for mean in (6, 7, 8)]
_PAPER_DESIGNS = re.compile("Reference|COE|Bespoke|BAR_")
_SMALL = 100  # kW
_DEFINITIONS = (1.0, 0.99)  # the rated speed is the first at this share of the rating, or of the peak if that is lower


def _energies(curve: PowerCurve) -> Floats:
    return np.array([energy.gross_mwh(curve, wind) for wind in _WINDS])


@dataclass(frozen=True)
class _Datasheet:
    """What a user would type for a real turbine, and what its own curve makes in each wind."""

    maker: str
    figures: tuple[float, float, float, float]  # rating, cut-in, rated speed, cut-out
    rotor_diameter: float | None
    mwh: Floats

    @classmethod
    def of(cls, model: TurbineModel, share: float, with_rotor: bool) -> _Datasheet:
        curve = model.curve
        full = share * min(curve.rated_power, curve.power.max())
        cut_in, rated_speed = curve.speeds[curve.power > 0][0], curve.speeds[curve.power >= full][0]
        maker = model.maker or re.match("[A-Za-z]+", model.name)[0]  # NREL's names begin with the maker's
        rotor = model.rotor_diameter if with_rotor else None
        return cls(maker, (curve.rated_power, cut_in, rated_speed, curve.cut_out), rotor, _energies(curve))


def _errors(fit: RampFit, sheets: Sequence[_Datasheet]) -> Floats:
    return np.concatenate([_energies(fit.curve(*s.figures, s.rotor_diameter)) / s.mwh - 1 for s in sheets])


def _refitted(sheets: Sequence[_Datasheet], names: Sequence[str]) -> RampFit:
    def with_values(values: Floats) -> RampFit:
        return RampFit(**dict(zip(names, values, strict=True)))

    start = [getattr(RampFit(), name) for name in names]
    return with_values(least_squares(lambda values: _errors(with_values(values), sheets), start, ftol=1e-4).x)


def _groups() -> Iterator[tuple[str, list[TurbineModel], list[TurbineModel], str]]:
    """Each group's name and turbines, the turbines that its Cp was fitted to, and which Cp that is."""
    listed = packaged.windpowerlib_models()
    large = [model for model in listed if model.impossible_cp is None]
    products = [model for model in packaged.nrel_models() if not _PAPER_DESIGNS.search(model.name)]
    small = [model for model in products if model.curve.rated_power <= _SMALL]
    larger = [model for model in products if model.curve.rated_power > _SMALL]
    yield "windpowerlib, within the Betz limit", large, large, "large_cp"
    yield "windpowerlib, all", listed, large, "large_cp"
    if products:
        yield f"NREL, above {_SMALL} kW", larger, large, "large_cp"
        yield f"NREL, up to {_SMALL} kW", small, small, "small_cp"


def _rms(errors: Floats) -> str:
    return f"{np.sqrt(np.mean(errors**2)):.1%}"


def rows() -> list[list[str]]:
    """Bias, rms, and rms with each maker left out."""
    groups, table = list(_groups()), []
    large = groups[0][1]
    fits: dict[tuple[str, ...], RampFit] = {}
    for name, models, peers, cp in groups:
        cells = [name, str(len(models))]
        for with_rotor in (True, False):
            taught_by, constants = (peers, [cp]) if with_rotor else (large, ["knee_slope", "knee_offset"])
            training = [_Datasheet.of(model, share, with_rotor) for model in taught_by for share in _DEFINITIONS]
            sheets, unseen = [_Datasheet.of(model, share, with_rotor) for model in models for share in _DEFINITIONS], []
            for sheet in sheets:
                key = (sheet.maker, *constants)
                if key not in fits:
                    others = [other for other in training if not sheet.maker.startswith(other.maker)]
                    fits[key] = _refitted(others, constants)
                unseen.append(_errors(fits[key], [sheet]))
            errors = _errors(RampFit(), sheets)
            cells.append(f"{errors.mean():+z.1%}, {_rms(errors)} ({_rms(np.concatenate(unseen))})")
        table.append(cells)
    return table
