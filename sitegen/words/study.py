"""A published study beside the assessment, in a neutral voice."""

from collections.abc import Callable
from itertools import pairwise

from sitegen.results.funding import Claim, Study
from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph


def _quantity(code: str) -> tuple[str, str, Callable[[float | None], str]]:
    """Its name, its unit and its rounding."""
    quantities: dict[str, tuple[str, str, Callable[[float | None], str]]] = {
        "mean_speed": (_("Mean speed"), _("m/s"), show.speed),
        "std": (_("Standard deviation"), _("m/s"), show.speed),
        "cubic_mean_speed": (_("Cubic mean speed"), _("m/s"), show.speed),
        "weibull_k": (_("Weibull k"), "", show.exponent),
        "weibull_c": (_("Weibull c"), _("m/s"), show.speed),
        "power_density": (_("Power density"), _("W/m²"), show.power),
        "energy_density": (_("Energy density"), _("kWh/m² a year"), show.energy),
        "doe_class": (_("DOE class"), "", show.plain),
        "capacity_factor": (_("Gross capacity factor"), "", show.exponent),
        "annual_energy": (_("Energy"), _("MWh a year"), show.energy),
        "kwh_per_home_day": (_("Energy for each home"), _("kWh a day"), show.amount),
    }
    return quantities[code]


def claim_row(claim: Claim) -> list[str]:
    name, unit, rounded = _quantity(claim.quantity)
    if claim.turbine is None:
        subject = _("{quantity} at {height} m", quantity=name, height=show.plain(claim.height_m))
    elif claim.quantity == "capacity_factor":
        subject = show.series([name, claim.turbine])
    else:
        subject = show.series([name, f"{claim.count} × {claim.turbine}"])
    return [
        f"{subject} ({unit})" if unit else subject,
        show.fixed(claim.printed, claim.decimals),
        show.fixed(claim.reproduced, claim.decimals),
        rounded(claim.assessed),
        _("Yes") if claim.reproduces else _("No"),
    ]


def method(study: Study) -> str:
    power = _(
        "The study takes power density from {method}, in air of {density} kg/m³.",
        method=study.method,
        density=show.plain(study.air_density),
    )
    by_speed = _("It reads the DOE class from the mean speed, where this assessment reads it from power density.")
    return paragraph(power, by_speed if study.class_by == "speed" else "", _shear(study))


def _shear(study: Study) -> str:
    used = show.exponent(study.shear)
    if study.stated_shear == study.shear:
        return _("It uses a shear exponent of {used}.", used=used)
    if study.implied_shear is None:
        return _("It gives no shear exponent, so this assessment's is used to carry its method to 50 m.")
    if study.stated_shear is None:
        return _("Its figures at different heights follow a shear exponent of {used}, which is used here.", used=used)
    return _(
        "Its figures at different heights follow a shear exponent of {used}, although its text names {stated}; "
        "the reproduction uses {used}.",
        used=used,
        stated=show.exponent(study.stated_shear),
    )


def outcome(claims: list[Claim]) -> str:
    failed = list(dict.fromkeys(_quantity(claim.quantity)[0] for claim in claims if not claim.reproduces))
    if not failed:
        return _("The study's own method reproduces every figure checked.")
    tally = ngettext(
        "The study's own method reproduces {reproduced} of {count} figure checked.",
        "The study's own method reproduces {reproduced} of {count} figures checked.",
        len(claims),
        reproduced=sum(claim.reproduces for claim in claims),
    )
    return paragraph(tally, _("Not reproduced: {quantities}.", quantities=show.listed(failed)))


def bridge(study: Study) -> str:
    first, last = study.bridge[0], study.bridge[-1]
    start, end = show.significant(first.power_density), show.power(last.power_density)
    if first.code == "printed":
        span = _(
            "From {start} W/m² as printed to {end} W/m² as assessed here.",
            start=show.plain(first.power_density),
            end=end,
        )
    elif first.code == "by_its_method":
        span = _("From {start} W/m² by the study's method to {end} W/m² as assessed here.", start=start, end=end)
    else:
        span = _(
            "From {start} W/m², its printed figure moved to 50 m, to {end} W/m² as assessed here.",
            start=start,
            end=end,
        )
    steps = [(abs(b.power_density - a.power_density), b.cause) for a, b in pairwise(study.bridge)]
    return paragraph(span, _("The largest step is “{cause}”.", cause=max(steps)[1]) if steps else "")
