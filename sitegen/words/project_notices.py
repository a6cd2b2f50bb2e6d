"""Warnings about the load, the isolated grid and their costs."""

from sitegen.words import show
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.project_assumptions import generators, labelled
from sitegen.words.wording import Notice, Phrasebook

_FOR_AN_ORDER = "A year of hourly wind, or an hourly [reference], would give the hours their order."


def _unlikely_price(key: str, price: float, currency: str) -> Notice:
    name, amount = labelled(key, price, currency)
    return Notice(
        _("“{name}” is given as {amount}, which is far from any usual price.", name=name, amount=amount),
        f"Check `{key}`: its unit, that it is not in cents, and that it has no point between the thousands.",
    )


def _generators_assumed(sets: int, kw: float, is_size_given: bool, litres: float, is_reversed: bool) -> Notice:
    assumed = _("Today's generators are assumed to be {generators}.", generators=generators(sets, kw))
    if is_size_given:
        assumed = _("The fuel that today's generators burn is estimated, not measured.")
    thriftier = _("With more efficient ones, the project would save {litres} litres a year.", litres=show.money(litres))
    if is_reversed:
        thriftier = _(
            "With more efficient ones, the project would save {litres} litres a year and leave the owner worse off.",
            litres=show.money(litres),
        )
    advice = "Set `diesel.kw`, `sets`, `idle_litres_per_kw` and `litres_per_kwh` from the powerhouse's records."
    return Notice(paragraph(assumed, thriftier), advice)


def _costs_left_out(items: list[str], keys: list[str]) -> Notice:
    names = {
        "network": _("lines and meters"),
        "staff": _("staff"),
        "development": _("development"),
        "contingency": _("contingency"),
        "line_losses": _("line losses"),
        "unpaid": _("unpaid bills"),
    }
    return Notice(
        _(
            "The costs have no item for {items}, so the grid may do worse than is shown.",
            items=show.listed([names[item] for item in items]),
        ),
        f"Set {', '.join(keys)}; to 0 where there is no such cost.",
    )


_IF_A_GIFT = "If it is a gift, give its price, and count the gift under `finance.grant`."

NOTICES: Phrasebook[Notice] = {
    "unlikely_cost.price": _unlikely_price,
    "generators_assumed": _generators_assumed,
    "costs_left_out": _costs_left_out,
    "demand_assumed": lambda kwh: Notice(
        _(
            "The demand is assumed: {energy} kWh a day for each home. Customers of new mini-grids in Kenya used about "
            "0.1, so the true figure may be far lower.",
            energy=show.plain(kwh),
        ),
        "Give a load as `demand.file`, or set `demand.kwh_per_home_day` or `demand.tier`.",
    ),
    "demand_assumed.forecast": lambda: Notice(
        _(
            "There is no supply today, so the demand is a forecast. For new mini-grids in Kenya, surveys foretold four "
            "times what was used."
        ),
        "If a like community has power, give its metered load as `demand.file`.",
    ),
    "demand_changes": lambda factor: Notice(
        _("The demand is assumed to end the project's life at {share} of today's.", share=show.percent(factor)),
        "It follows from `demand.growth`.",
    ),
    "rests_on_salvage": lambda salvage, currency: Notice(
        _(
            "The verdict rests on {salvage} {currency} of life left in the plant at the end, which may not be worth "
            "that to anyone.",
            salvage=show.money(salvage),
            currency=currency,
        ),
        "If the grid will run for longer, raise `economics.years`.",
    ),
    "rests_on_wear": lambda: Notice(
        _("The fuel saved does not repay the project by itself: the gain rests on less wear of the generators."),
        "Check `diesel.operating_per_kw_hour`, `capital_per_kw` and `life_hours` against the powerhouse's records.",
    ),
    "generator_too_large": lambda kw, peak: Notice(
        _(
            "A generator of {rating} is far larger than the peak load of {peak} kW. A smaller one might save much "
            "fuel at little cost, and was not assessed.",
            rating=show.rating(round(kw, 2)),
            peak=show.significant(peak, 2),
        ),
        "If `diesel.kw` is for several sets, give `diesel.sets`.",
    ),
    "only_wind_tried": lambda: Notice(
        _("Neither solar panels nor a generator was tried, and either might lower the cost."),
        "Add [solar], or [diesel] with `existing = false`.",
    ),
    "fuel_price_assumed": lambda price, currency: Notice(
        _("The price of fuel is assumed: {price} {currency} a litre.", price=show.price(price), currency=currency),
        "Set `diesel.price_per_litre`, with delivery.",
    ),
    "free_part.solar": lambda kw: Notice(
        _("The {power} of solar panels cost nothing, so they are taken to stand already.", power=show.rating(kw)),
        f"Write `solar.existing_kw` for that. {_IF_A_GIFT}",
    ),
    "free_part.battery": lambda kwh: Notice(
        _("The battery of {energy} kWh costs nothing, so it is taken to stand already.", energy=show.plain(kwh)),
        f"Write `battery.existing_kwh` for that. {_IF_A_GIFT}",
    ),
    "request_above_cost": lambda asked, capital, currency: Notice(
        _(
            "The grant and the loan come to {asked} {currency}, and are cut to the cost to build of {capital}.",
            asked=show.money(asked, [asked]),
            capital=show.money(capital, digits=3),
            currency=currency,
        ),
        "Lower them under [finance], or give each as a share of the capital, such as 0.3.",
    ),
    "hours_without_order": lambda: Notice(
        _(
            "The evidence holds no year of hours, so the wind is matched to the load by its "
            "distribution, without storage."
        ),
        _FOR_AN_ORDER,
    ),
    "battery_left_out": lambda: Notice(
        _("The evidence holds no year of hours, so systems with turbines are assessed without a battery."),
        _FOR_AN_ORDER,
    ),
    "load_spikes": lambda count, highest: Notice(
        ngettext(
            "{count} reading of the load, of {power} kW, is far above all others and was left out.",
            "{count} readings of the load, up to {power} kW, are far above all others and were left out.",
            count,
            power=show.significant(highest),
        ),
        "Check them in the file.",
    ),
    "load_gaps": lambda share: Notice(
        _(
            "The load is missing for {share} of the hours, which are filled from those nearby.",
            share=show.percent(share),
        ),
        "Codes such as 999 and 9999, and negative values, count as missing.",
    ),
    "load_outages": lambda share: Notice(
        _(
            "The load is zero for {share} of the hours. If the supply was off or the meter failed, the true demand is "
            "higher.",
            share=show.percent(share),
        ),
        "Leave such cells empty to have them filled.",
    ),
    "load_levelled": lambda mean: Notice(
        _(
            "The load differs from year to year, so each year is scaled to the last, with its mean of {power} kW.",
            power=show.significant(mean),
        ),
        "Set `demand.growth` if it will go on changing.",
    ),
    "diesel_too_small": lambda unserved: Notice(
        _(
            "Today's grid leaves up to {share} of the demand unserved, so its fuel and cost are for a poorer supply. "
            "Larger generators were not assessed.",
            share=show.percent(unserved, 1),
        ),
        "Leave out `diesel.kw` to compare with generators that meet the load.",
    ),
    "turbine_dwarfs_grid": lambda rating, peak: Notice(
        _(
            "A turbine of {rating} is far larger than the peak load of {peak} kW. "
            "Whether so small a grid can hold it steady is not checked.",
            rating=show.rating(rating),
            peak=show.significant(peak, 2),
        ),
        "List smaller ones under [[turbines]] to compare.",
    ),
    "default_costs": lambda keys: Notice(
        _("Some costs are published defaults and not quotations; the table of assumptions marks them."),
        f"Set {', '.join(keys)}.",
    ),
    "small_turbine_cost": lambda turbine, per_kw, usual: Notice(
        _(
            "{turbine} is costed at {cost} a kW, but turbines of its size usually cost about {usual} US dollars a kW.",
            turbine=turbine,
            cost=show.significant(per_kw, 2),
            usual=show.significant(usual, 2),
        ),
        "Check `economics.capital_per_kw`: a wind farm's price does not hold for small turbines.",
    ),
    "no_grid_factor": lambda: Notice(
        "", "No CO₂ is counted on a national grid without its factor. Set `demand.co2_kg_per_kwh` and `co2_source`."
    ),
}
