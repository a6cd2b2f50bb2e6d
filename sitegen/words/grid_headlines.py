"""An isolated grid's headline, and whether wind helps it."""

from sitegen.words import show
from sitegen.words.language import _
from sitegen.words.wording import Phrasebook


def _saves_diesel(
    share: float, has_wind: bool, has_solar: bool, has_battery: bool, cost: float, before: float, currency: str
) -> str:
    values = {"share": show.percent(share), "currency": currency, **_told_apart(cost, before)}
    if has_wind and has_solar:
        return _(
            "Wind and sun could save {share} of this grid's diesel, at {cost} {currency} a kWh against {before} "
            "without them.",
            **values,
        )
    if has_wind:
        return _(
            "Wind could save {share} of this grid's diesel, at {cost} {currency} a kWh against {before} without it.",
            **values,
        )
    if has_solar and has_battery:
        return _(
            "Solar panels and a battery could save {share} of this grid's diesel, at {cost} {currency} a kWh against "
            "{before} without them.",
            **values,
        )
    if has_solar:
        return _(
            "New solar panels could save {share} of this grid's diesel, at {cost} {currency} a kWh against {before} "
            "without them.",
            **values,
        )
    return _(
        "A battery could save {share} of this grid's diesel, at {cost} {currency} a kWh against {before} without it.",
        **values,
    )


def _told_apart(cost: float, before: float) -> dict[str, str]:
    digits = 2 if abs(cost / before - 1) > 0.1 else 3
    return {"cost": show.significant(cost, digits), "before": show.significant(before, digits)}


def _dearer(cost: float, before: float, currency: str, is_diesel_alone: bool) -> str:
    values = {"currency": currency, **_told_apart(cost, before)}
    if is_diesel_alone:
        return _(
            "Diesel alone is cheaper than the system proposed: {before} {currency} a kWh against {cost}.", **values
        )
    return _("Today's grid is cheaper than the system proposed: {before} {currency} a kWh against {cost}.", **values)


def _wind_no_help(has_solar: bool, is_diesel_alone: bool) -> str:
    if is_diesel_alone:
        return _("Wind does not help this grid, on this evidence: diesel alone is the cheapest supply that was tried.")
    if has_solar:
        return _("Wind does not help this grid, on this evidence: it does better with solar panels and no turbines.")
    return _("Wind does not help this grid, on this evidence: it does better without turbines.")


def _without_diesel(has_wind: bool, has_solar: bool, has_battery: bool, cost: float, currency: str) -> str:
    values = {"cost": show.unit_cost(cost), "currency": currency}
    if has_wind and has_solar:
        return _("Wind and sun could meet this demand without diesel, at {cost} {currency} a kWh.", **values)
    if has_wind:
        return _("Wind could meet this demand without diesel, at {cost} {currency} a kWh.", **values)
    if has_battery:
        return _("Solar panels and a battery could meet this demand, at {cost} {currency} a kWh.", **values)
    return _("Solar panels could meet this demand without diesel, at {cost} {currency} a kWh.", **values)


def _with_diesel(share: float, cost: float, currency: str) -> str:
    values = {"cost": show.unit_cost(cost), "currency": currency}
    if not share:
        return _("Diesel alone could meet this demand at {cost} {currency} a kWh.", **values)
    return _(
        "The system proposed could meet this demand at {cost} {currency} a kWh, with {share} from renewables.",
        share=show.percent(share),
        **values,
    )


HEADLINES: Phrasebook[str] = {
    "headline.saves_diesel": _saves_diesel,
    "headline.dearer": _dearer,
    "headline.wind_no_help": _wind_no_help,
    "headline.wind_undecided": lambda: _("This evidence cannot show whether wind helps this grid."),
    "headline.wind_left_out": lambda: _("The sizes given have no wind, but a turbine would lower this grid's cost."),
    "headline.without_diesel": _without_diesel,
    "headline.with_diesel": _with_diesel,
    "headline.unreliable": lambda unserved: _(
        "No system that was tried is reliable enough: the best leaves {share} of the demand unserved.",
        share=show.percent(unserved, 1),
    ),
    "headline.needs_hours": lambda: _(
        "A system of turbines and a battery cannot be judged on this evidence, which holds no year of hourly wind."
    ),
    "headline.prices_in_doubt": lambda: _("A price looks mistyped, so the system for this grid is not judged."),
}

WIND_HELPS: Phrasebook[str] = {
    "wind.cheaper": lambda cost, without: _(
        "With wind, the whole grid costs {cost} a kWh; the best system without wind costs {without}.",
        **_costs(cost, without),
    ),
    "wind.alike": lambda cost, without: _(
        "Wind makes little difference to the cost: {cost} a kWh with it, and {without} without.",
        **_costs(cost, without),
    ),
    "wind.dearer": lambda cost, without: _(
        "The best system with wind costs {cost} a kWh, and the best without wind only {without}.",
        **_costs(cost, without),
    ),
    "wind.needed": lambda: _("Without wind, none of the sizes tried is reliable enough."),
    "wind.ruled_out": lambda: _("Every turbine considered is ruled out for this site, so the system has none."),
    "wind.too_large": lambda: _("Every turbine that may suit the site is too large for this load."),
    "wind.no_use": lambda: _("Wind does not help: the grid is more reliable without it."),
    "wind.not_comparable": lambda: _(
        "Systems with and without turbines cannot be compared fairly: a battery beside turbines needs a year of "
        "hourly wind."
    ),
}


def _costs(cost: float, without: float) -> dict[str, str]:
    return {"cost": show.significant(cost), "without": show.significant(without)}
