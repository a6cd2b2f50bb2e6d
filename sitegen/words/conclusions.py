"""Each verdict as a sentence."""

from sitegen.words import grid_headlines, show
from sitegen.words.language import _, paragraph
from sitegen.words.wording import Phrasebook


def _promising(hub: float, is_confirmed: bool) -> str:
    if is_confirmed:
        return _("The wind at {hub} m is strong enough for a project.", hub=show.plain(hub))
    return _(
        "The wind at {hub} m looks strong enough for a project, on evidence that must be confirmed.",
        hub=show.plain(hub),
    )


def _cyclones(hub: float, is_confirmed: bool) -> str:
    if is_confirmed:
        return _(
            "The wind at {hub} m is strong, but cyclones must be studied before a turbine is chosen.",
            hub=show.plain(hub),
        )
    return _(
        "The wind at {hub} m looks strong enough, but must be confirmed, and cyclones studied, before a turbine is "
        "chosen.",
        hub=show.plain(hub),
    )


def _no_turbine(hub: float, is_confirmed: bool) -> str:
    if is_confirmed:
        return _("The wind at {hub} m is strong, but no turbine considered can be recommended.", hub=show.plain(hub))
    return _(
        "The wind at {hub} m looks strong enough, but must be confirmed, and no turbine considered can be recommended.",
        hub=show.plain(hub),
    )


def _better_higher(hub: float, is_weak: bool) -> str:
    if is_weak:
        return _("The wind at {hub} m is too weak for a project, but is better higher up.", hub=show.plain(hub))
    return _("The wind at {hub} m is marginal for a project, but is better higher up.", hub=show.plain(hub))


HEADLINES: Phrasebook[str] = {
    **grid_headlines.HEADLINES,
    "headline.weak": lambda hub: _("The wind at {hub} m is too weak for a project.", hub=show.plain(hub)),
    "headline.marginal": lambda hub: _("The wind at {hub} m is marginal for a project.", hub=show.plain(hub)),
    "headline.better_higher": _better_higher,
    "headline.severe": lambda hub: _("The wind at {hub} m is too severe for standard turbines.", hub=show.plain(hub)),
    "headline.cyclones": _cyclones,
    "headline.no_turbine": _no_turbine,
    "headline.promising": _promising,
}

POWER_CLASSES: Phrasebook[str] = {
    "doe.too_weak": lambda: _("The wind of a class 1 site is too weak for a grid-scale turbine."),
    "doe.below_usual": lambda: _("Grid-scale projects usually need class 3."),
    "doe.overruled": lambda hub, capacity_factor: _(
        "Grid-scale projects usually need class 3, but the verdict follows the turbine on its {hub} m tower, "
        "which would deliver {share} of its rating.",
        hub=show.plain(hub),
        share=show.percent(capacity_factor),
    ),
    "doe.small_turbine": lambda: "",
    "doe.small_turbine.overruled": lambda hub, capacity_factor: _(
        "The verdict follows the turbine on its {hub} m tower, which would deliver {share} of its rating.",
        hub=show.plain(hub),
        share=show.percent(capacity_factor),
    ),
    "doe.enough": lambda chance: _(
        "The chance that it is class 3 or better, as grid-scale projects need, is {chance}.", chance=show.chance(chance)
    ),
}


def _standard_design(height: float, design: str, storms_checked: bool) -> str:
    need = _(
        "At {height} m the site needs a turbine built to IEC class {design} or stronger.",
        height=show.plain(height),
        design=design,
    )
    return need if storms_checked else paragraph(need, _("Storms are not checked, and may require a stronger class."))


DESIGNS: Phrasebook[str] = {
    "design.standard": _standard_design,
    "design.cyclones": lambda height, design: _(
        "At {height} m the everyday wind requires IEC class {design} or stronger, but the site lies in a tropical "
        "cyclone belt, and may need class T.",
        height=show.plain(height),
        design=design,
    ),
    "design.tropical": lambda height, v50: _(
        "At {height} m, storms of {speed} m/s exceed IEC class I. The site needs class T, which is built for 57 m/s, "
        "or a special design (class S).",
        height=show.plain(height),
        speed=show.fixed(v50),
    ),
    "design.special": lambda height: _(
        "At {height} m the site is IEC class S: standard turbines are not rated for it.", height=show.plain(height)
    ),
}


def _material_risk(chance: float, wind_class: str, safer: str) -> str:
    risk = _(
        "The chance that storms there exceed class {design} is {chance}, so class {safer} is the safer choice.",
        design=wind_class,
        chance=show.chance(chance),
        safer=safer,
    )
    beyond_standard = _(
        "The chance that storms there exceed class {design} is {chance}, and no standard class is safe from them.",
        design=wind_class,
        chance=show.chance(chance),
    )
    return beyond_standard if safer == "S" else risk


STORM_RISKS: Phrasebook[str] = {
    "storm_risk.slight": lambda chance: _(
        "The chance that storms require a stronger class is {chance}.", chance=show.chance(chance)
    ),
    "storm_risk.material": _material_risk,
}


def _study_gap(power_density: float, is_printed: bool) -> str:
    if is_printed:
        return _("A published study gives {power} W/m².", power=show.plain(power_density))
    return _("A published study implies {power} W/m².", power=show.power(power_density))


def _needs_a_buyer(used: float) -> str:
    if used < 0.01:
        return _("The community would use under 1% of the energy; the rest needs a grid or another buyer.")
    return _(
        "The community would use only {share} of the energy; the rest needs a grid or another buyer.",
        share=show.percent(used),
    )


ASIDES: Phrasebook[str] = {
    "study_gap": _study_gap,
    "needs_a_buyer": _needs_a_buyer,
    "mostly_spilled": lambda used: _(
        "Without storage the community could use only {share} of the energy.", share=show.percent(used)
    ),
}
