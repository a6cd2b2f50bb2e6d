"""Warnings about what the author typed."""

from sitegen.words import show, terms
from sitegen.words.language import _
from sitegen.words.wording import Notice, Phrasebook

_FOOT = 0.3048

_NEEDS = {
    "no_shear": "is used only where shear is neither set nor measured",
    "no_shear_or_roughness": "is used only where shear is neither set nor measured, and no roughness is set",
    "distance": "goes with `analysis.distance_km`",
    "means_alone": "is used only where mean speeds come without their spread",
    "directions": "needs a time series with directions",
    "month_of_records": "needs a month or more of a time series",
    "long_steps": "needs a time series with steps of over ten minutes",
    "reference": "needs a [reference]",
    "v50": "goes with `analysis.v50`",
    "zone": "needs hours whose own zone is known, from the file or from `data.timezone`",
    "no_height_term": "gives way to `uncertainty.height`",
    "co2_factor": "goes with `demand.co2_kg_per_kwh`",
    "local_time": "needs the site's `utc_offset` or its position",
    "load_file": "goes with `demand.file`",
    "no_load_file": "shapes a load of homes or other uses, and gives way to `demand.file`",
    "no_monthly_totals": "gives way to `demand.monthly_mwh`",
    "other_load": "goes with `demand.other_kwh_per_day`",
    "demand": "needs a load",
    "system": "needs [diesel], [solar] or [battery]",
    "no_home_use": "gives way to `demand.kwh_per_home_day`",
    "tariff": "needs `economics.tariff_per_kwh`",
    "diesel_table": "needs [diesel]",
    "solar_table": "needs [solar]",
    "some_diesel": "is used only off the national grid, and gives way to [diesel]",
    "no_diesel_table": "gives way to [diesel], whose CO₂ follows from its fuel",
    "finance": "needs [finance] or an isolated grid",
    "surplus_sold": "needs a load, and a national grid to take the surplus",
    "solar_file": "goes with `solar.file`",
    "costs": "needs a capital cost",
    "ramp": "is used only where no catalogue, curve or cp gives the power curve",
    "file": "says how to read a file, and these figures are typed in",
    "own_data": "belongs to the site's own wind, under [data]",
    "atlas": "picks a climate from a wind atlas `.lib` file; the roughness that gives shear belongs under [analysis]",
    "workbook": "needs a workbook",
    "plain_table": "is for tables in no provider's format",
    "undated_rows": "is used only where the file gives no dates, or no year",
    "bare_list": "is used only where the file gives no dates",
    "unordered_dates": "is used only where the dates could be read in another order",
    "no_start": "gives way to `start` and `step_minutes`",
    "its_column": "needs a time series with a column of directions",
    "its_values": "needs a time series with such a column, whose values could be in that unit",
    "series": "needs a time series",
    "dated_rows": "needs a time series or a monthly table",
    "monthly_table": "needs a monthly table",
}

NOTICES: Phrasebook[Notice] = {
    # The reader is told nothing, since the report is as it would be without the key.
    "key_without_effect": lambda key, need: Notice("", f"`{key}` has no effect here: it {_NEEDS[need]}."),
    "unlikely_figure.elevation": lambda elevation: Notice(
        _("The elevation of {elevation} m is higher than almost any town.", elevation=show.fixed(elevation)),
        f"If it is in feet, set `elevation = {elevation * _FOOT:.0f}`.",
    ),
    "unlikely_figure.feet": lambda key, height: Notice(
        _("A height of {height} m is unusual, and may be a figure in feet.", height=show.plain(height)),
        f"If so, set `{key}` to {height * _FOOT:.0f}.",
    ),
    "unlikely_figure.swapped": lambda k, c: Notice(
        _(
            "A Weibull k of {k} with a c of {c} is hardly a real wind: the two may be swapped.",
            k=show.plain(k),
            c=show.plain(c),
        ),
        "`weibull_k` is the shape, usually 1.5 to 3; `weibull_c` is the scale, a little above the mean speed.",
    ),
    "unlikely_figure.shape": lambda k: Notice(
        _("A Weibull k of {k} is steadier than almost any wind, hour by hour.", k=show.plain(k)),
        "Check that `weibull_k` is not the scale, nor fitted to monthly or daily means.",
    ),
    "unlikely_figure.speed": lambda mean, height: Notice(
        _("A mean of {speed} m/s at {height} m is rare.", speed=show.speed(mean), height=show.plain(height)),
        "If it is in mph, knots or km/h, set `data.unit`; or set it to m/s to confirm.",
    ),
    "unlikely_figure.rotor": lambda turbine, rating, rotor: Notice(
        _(
            "{turbine} has a rating of {rating} and a rotor of {rotor} m, which is unlike any real turbine.",
            turbine=turbine,
            rating=show.rating(rating),
            rotor=show.plain(rotor),
        ),
        "`rated_power` is in kW, and `rotor_diameter` is the whole diameter in metres.",
    ),
    "unlikely_figure.rating": lambda turbine, rating: Notice(
        _(
            "{turbine} is taken to have a rating of {rating}, which is unlikely.",
            turbine=turbine,
            rating=show.rating(rating),
        ),
        "`rated_power` is in kW, not W or MW. Set `rotor_diameter` to confirm it.",
    ),
    "unlikely_figure.turbine_speeds": lambda turbine: Notice(
        _("{turbine} starts, or reaches its rating, in an unusually strong wind.", turbine=turbine),
        "Its speeds are in m/s; multiply mph by 0.447.",
    ),
    "unlikely_figure.loss": lambda loss, share: Notice(
        _("A loss of {share} is unusually large (“{loss}”).", share=show.percent(share), loss=terms.loss(loss)),
        f"`losses.{loss}` is the share that is lost: 0.03 for 3%.",
    ),
    "unlikely_figure.uncertainty": lambda key, spread: Notice(
        _("An uncertainty of {share} is unusually large.", share=show.percent(spread)),
        f"`uncertainty.{key}` is a standard deviation, not a confidence: 0.05 for 5%.",
    ),
    "unlikely_figure.discount_rate": lambda rate: Notice(
        _("A real discount rate of {rate} is unusually high.", rate=show.percent(rate)),
        "`economics.discount_rate` is a fraction: 0.08 for 8%.",
    ),
    "unlikely_figure.home_use": lambda kwh: Notice(
        _("A home that uses {energy} kWh a day is unusual anywhere.", energy=show.plain(kwh)),
        "`demand.kwh_per_home_day` is in kWh, not Wh, and for a day, not a month.",
    ),
    "unlikely_cost.running": lambda capital, operating, currency: Notice(
        _(
            "The project would cost {capital} {currency} to build and {operating} a year to run, "
            "which are out of all proportion.",
            capital=show.money(capital),
            operating=show.money(operating),
            currency=currency,
        ),
        "Write costs for each kW, with no point between the thousands: 4500, not 4.500.",
    ),
    "unlikely_cost.capital": lambda per_kw, currency: Notice(
        _(
            "A capital cost of {cost} {currency} a kW is unlike that of any wind project.",
            cost=show.significant(per_kw),
            currency=currency,
        ),
        "Check `economics.capital_per_kw` (for each kW, not MW; a total goes in `fixed_capital`) and `currency`.",
    ),
    "unlikely_cost.tariff": lambda tariff, cost, currency: Notice(
        _(
            "The tariff of {tariff} {currency} a kWh is out of all proportion to a cost of energy of {cost}.",
            tariff=show.price(tariff),
            cost=show.unit_cost(cost),
            currency=currency,
        ),
        "`economics.tariff_per_kwh` is in whole units of the currency, not cents, and for each kWh, not MWh.",
    ),
    "unlikely_cost.whose": lambda turbine: Notice(
        _("The total cost is set against {turbine}, but was not given for that turbine.", turbine=turbine),
        "Name the one turbine that it is for under [[turbines]], or set `economics.capital_per_kw`.",
    ),
}
