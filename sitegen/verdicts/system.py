"""Which system an isolated grid should have, and whether wind helps it."""

from collections.abc import Iterable, Iterator, Sequence

from sitegen.analysis.numeric import root
from sitegen.findings import Finding
from sitegen.results.system import Option, System

_ALIKE = 0.02  # costs this close are neither a gain nor a loss
_WITHIN_DOUBT = 0.1  # a gap in cost that a better measurement of the wind could close
_DEAREST_FUEL = 10  # times its price
_SHARE_STEP = 0.05
_LARGEST_TURBINE, _FAR_TOO_LARGE = 2, 4  # times the peak load
_LARGEST_SET = 2  # likewise
_NEARLY_AS_RELIABLE = 0.01  # of the demand


def is_reliable(option: Option, most_unserved: float) -> bool:
    return option.worst_unserved <= most_unserved


def merit(option: Option, most_unserved: float) -> tuple[bool, float]:
    """Return a key that puts the reliable options first, and the cheaper before the dearer."""
    return not is_reliable(option, most_unserved), option.cost_per_kwh


def contenders(options: Iterable[Option], most_unserved: float) -> list[Option]:
    """Return the options that are reliable enough, or else those that come near to the most reliable.

    The very nearest would be the largest that was tried, however little it gained.
    """
    serving = [option for option in options if option.served_mwh > 0]
    least = min((option.worst_unserved for option in serving), default=0)
    limit = most_unserved if least <= most_unserved else least + _NEARLY_AS_RELIABLE
    return [option for option in serving if is_reliable(option, limit)]


def best(options: Iterable[Option], most_unserved: float) -> Option | None:
    return min(contenders(options, most_unserved), key=lambda option: option.cost_per_kwh, default=None)


def frontier(options: Iterable[Option]) -> list[Option]:
    """The cheapest in each step of renewable share, in rising order."""
    dearest_first = sorted(options, key=lambda option: -option.cost_per_kwh)
    steps = {round(option.renewable_share / _SHARE_STEP): option for option in dearest_first}
    return [steps[step] for step in sorted(steps)]


def switch_price(with_wind: Sequence[Option], without: Sequence[Option], price: float) -> float | None:
    """The price of a litre at which the cheapest with wind and the cheapest without it change places."""

    def cheapest(options: Sequence[Option], at: float) -> float:
        return min(option.cost_per_kwh + (at - price) * option.litres_per_kwh for option in options)

    if not with_wind or not without:
        return None
    return root(lambda at: cheapest(with_wind, at) - cheapest(without, at), 0, _DEAREST_FUEL * price)


def is_far_too_large(rating_kw: float, peak_kw: float) -> bool:
    """Say whether one turbine is so much larger than the peak load that no one would propose it."""
    return rating_kw > _FAR_TOO_LARGE * peak_kw


def wind_helps(system: System, most_unserved: float) -> Finding:
    """Compare the best system with wind to the best without. Wind that must do without the battery can only win."""
    found = _compared(system, most_unserved)
    is_unfair = system.is_battery_left_out and found.code in ("wind.alike", "wind.dearer", "wind.no_use")
    return Finding.of("wind.not_comparable") if is_unfair else found


def _compared(system: System, most_unserved: float) -> Finding:
    """Compare first by reliability, and then by cost."""
    wind, other = system.with_wind, system.without_wind
    if wind is None:
        return Finding.of("wind.no_use")
    if other is None or (not is_reliable(other, most_unserved) and wind.worst_unserved < other.worst_unserved):
        return Finding.of("wind.needed")
    if not is_reliable(wind, most_unserved) and other.worst_unserved < wind.worst_unserved:
        return Finding.of("wind.no_use")
    cost, without = wind.cost_per_kwh, other.cost_per_kwh
    if abs(cost / without - 1) < _ALIKE:
        return Finding.of("wind.alike", cost=cost, without=without)
    if cost < without:
        return Finding.of("wind.cheaper", cost=cost, without=without)
    return Finding.of("wind.dearer", cost=cost, without=without)


def is_worthwhile(helps: Finding) -> bool:
    return helps.code not in ("wind.dearer", "wind.no_use", "wind.ruled_out", "wind.too_large")


def calls_for_wind(system: System, helps: Finding) -> bool:
    """Not where wind makes little difference and the chosen system has none."""
    return system.turbines > 0 and is_worthwhile(helps)


def _is_left_out(system: System, helps: Finding) -> bool:
    """By the sizes that were given, and not by its cost."""
    return not system.turbines and helps.code == "wind.cheaper"


def helps_its_grid(system: System, helps: Finding) -> bool | None:
    """None leaves it to the wind's outlook: any trickle of energy brings a failing system nearer to reliable."""
    if _is_left_out(system, helps):
        return True
    is_called_for = calls_for_wind(system, helps)
    is_proven = system.is_reliable and helps.code != "wind.not_comparable"
    return None if is_called_for and not is_proven else is_called_for


def warnings(system: System, most_unserved: float) -> Iterator[Finding]:
    """Where the comparison with diesel is not of like with like, or an hourly balance is too kind."""
    if (today := system.baseline) and today.diesel_kw and system.capital and not is_reliable(today, most_unserved):
        yield Finding.of("diesel_too_small", unserved=today.worst_unserved)
    if system.diesel_sets and (set_kw := system.diesel_kw / system.diesel_sets) > _LARGEST_SET * system.peak_today_kw:
        yield Finding.of("generator_too_large", kw=set_kw, peak=system.peak_today_kw)
    if system.turbines and (rating := system.wind_kw / system.turbines) > _LARGEST_TURBINE * system.peak_kw:
        yield Finding.of("turbine_dwarfs_grid", rating=rating, peak=system.peak_kw)


def is_wind_undecided(system: System, helps: Finding, is_wind_confirmed: bool) -> bool:
    """Say whether better evidence could yet show that wind helps, where this evidence does not."""
    wind, other = system.with_wind, system.without_wind
    if calls_for_wind(system, helps) or wind is None or other is None:
        return False
    if helps.code == "wind.not_comparable":
        return True
    is_narrow = wind.cost_per_kwh < (1 + _WITHIN_DOUBT) * other.cost_per_kwh
    return is_narrow and not is_wind_confirmed and helps.code in ("wind.alike", "wind.dearer")


def headline(system: System, helps: Finding, most_unserved: float, is_wind_confirmed: bool = True) -> Finding:
    """Judge the system that is proposed, against the grid as it stands."""
    today, cost, currency = system.baseline, system.cost_per_kwh, system.currency
    if not is_reliable(system, most_unserved):
        if system.turbines and system.is_battery_left_out:
            return Finding.of("headline.needs_hours")
        return Finding.of("headline.unreliable", unserved=system.worst_unserved)
    if today and not system.has_renewables and system.diesel_kw == today.diesel_kw:
        return _with_nothing_added(system, helps, is_wind_confirmed)
    if today and is_reliable(today, most_unserved) and cost > today.cost_per_kwh:
        before, is_diesel_alone = today.cost_per_kwh, _is_diesel_alone(system)
        return Finding.of(
            "headline.dearer", cost=cost, before=before, currency=currency, is_diesel_alone=is_diesel_alone
        )
    if system.turbines and not is_worthwhile(helps) and not is_wind_undecided(system, helps, is_wind_confirmed):
        has_solar = bool(system.without_wind and system.without_wind.solar_kw)
        return Finding.of("headline.wind_no_help", has_solar=has_solar, is_diesel_alone=False)
    if today and system.litres_saved > 0:
        return Finding.of(
            "headline.saves_diesel",
            share=system.litres_saved / today.fuel_litres,
            has_wind=system.turbines > 0,
            has_solar=system.solar_kw > 0,
            has_battery=system.battery_kwh > 0,
            cost=cost,
            before=today.cost_per_kwh,
            currency=currency,
        )
    if system.fuel_litres:
        return Finding.of("headline.with_diesel", share=system.renewable_share, cost=cost, currency=currency)
    return Finding.of(
        "headline.without_diesel",
        has_wind=system.turbines > 0,
        has_solar=system.solar_kw + system.existing_solar_kw > 0,
        has_battery=system.battery_kwh > 0,
        cost=cost,
        currency=currency,
    )


def _with_nothing_added(system: System, helps: Finding, is_wind_confirmed: bool) -> Finding:
    if _is_left_out(system, helps):
        return Finding.of("headline.wind_left_out")
    if is_wind_undecided(system, helps, is_wind_confirmed):
        return Finding.of("headline.wind_undecided")
    return Finding.of("headline.wind_no_help", has_solar=False, is_diesel_alone=_is_diesel_alone(system))


def _is_diesel_alone(system: System) -> bool:
    """Say whether the grid has nothing but generators today."""
    return not (system.existing_solar_kw or system.existing_battery_kwh)
