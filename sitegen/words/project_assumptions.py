"""What the load, the isolated grid and the finance rest on."""

from sitegen.words import show, terms
from sitegen.words.language import _, ngettext
from sitegen.words.wording import Entry, Phrasebook


def _shape(shape: str, is_given: bool) -> Entry:
    shapes = {
        "evening": _("Highest in the evening (after OnSSET)"),
        "daytime": _("Highest by day"),
        "level": _("Level through the day"),
        "own": _("As given, hour by hour"),
    }
    return Entry(_("Homes' load"), shapes[shape], terms.source(is_given))


def _load_file(column: str, mean: float, is_unit_stated: bool) -> Entry:
    value = _("“{column}”, with a mean of {power} kW", column=column, power=show.significant(mean))
    return Entry(_("Load"), value, _("From a file") if is_unit_stated else _("From a file, assumed to be in kW"))


def _solar(column: str, kwh: float, is_modelled: bool) -> Entry:
    source = _("From “{column}”", column=column)
    if is_modelled:
        source = _("Modelled with pvlib from the sunlight in “{column}”", column=column)
    return Entry(_("Solar output"), _("{energy} kWh a year for each kW", energy=show.significant(kwh)), source)


def labelled(setting: str, value: float, currency: str) -> tuple[str, str]:
    """Return the name of one of a grid's settings, and its value with its unit."""
    amount, share, money = (
        show.plain(value),
        show.percent(value),
        {"amount": show.formatted(value, ",.10g"), "currency": currency},
    )
    per_kw, years = (
        _("{amount} {currency} a kW", **money),
        ngettext("{count} year", "{count} years", value, count=amount),
    )
    return {
        "diesel.price_per_litre": (_("Diesel: fuel"), _("{amount} {currency} a litre", **money)),
        "diesel.capital_per_kw": (_("Diesel: capital"), per_kw),
        "diesel.operating_per_kw_hour": (_("Diesel: upkeep"), _("{amount} {currency} a kW for each hour run", **money)),
        "diesel.idle_litres_per_kw": (
            _("Diesel: idle fuel"),
            _("{amount} litres an hour for each kW", amount=money["amount"]),
        ),
        "diesel.litres_per_kwh": (_("Diesel: further fuel"), _("{litres} litres a kWh", litres=money["amount"])),
        "diesel.minimum_load": (_("Diesel: minimum load"), share),
        "diesel.reserve": (_("Reserve"), _("{share} of the load", share=share)),
        "diesel.life_hours": (_("Diesel: life"), _("{amount} running hours", amount=money["amount"])),
        "solar.capital_per_kw": (_("Solar: capital"), per_kw),
        "solar.operating_per_kw_year": (_("Solar: upkeep"), _("{amount} {currency} a kW a year", **money)),
        "solar.life_years": (_("Solar: life"), years),
        "battery.capital_per_kwh": (_("Battery: capital"), _("{amount} {currency} a kWh", **money)),
        "battery.operating_per_kwh_year": (_("Battery: upkeep"), _("{amount} {currency} a kWh a year", **money)),
        "battery.round_trip": (_("Battery: round trip"), show.percent(value, 1)),
        "battery.minimum_charge": (_("Battery: lowest charge"), share),
        "battery.kw_per_kwh": (_("Battery: power"), _("{amount} kW for each kWh", amount=amount)),
        "battery.life_years": (_("Battery: life"), years),
        "battery.life_cycles": (_("Battery: cycles"), money["amount"]),
        "solar.existing_kw": (_("Solar: standing today"), _("{power} kW, taken to be new", power=amount)),
        "battery.existing_kwh": (_("Battery: standing today"), _("{energy} kWh, taken to be new", energy=amount)),
        "economics.capital_per_kw": (_("Wind: cost"), per_kw),
        "economics.operating_per_kw_year": (_("Operating cost"), _("{amount} {currency} a kW a year", **money)),
        "economics.fixed_capital": (_("Further capital"), _("{amount} {currency}", **money)),
        "economics.staff_per_year": (_("Staff"), _("{amount} {currency} a year", **money)),
        "network.capital_per_connection": (_("Lines and meters"), _("{amount} {currency} a connection", **money)),
    }[setting]


def _system(setting: str, value: float, currency: str, is_given: bool) -> Entry:
    return Entry(*labelled(setting, value, currency), terms.source(is_given))


def _overhead(item: str, value: float, currency: str, is_given: bool) -> Entry:
    prices = {"network": "network.capital_per_connection", "staff": "economics.staff_per_year"}
    text = labelled(prices[item], value, currency)[1] if item in prices else show.percent(value, 1)
    if item in prices and not is_given:
        return Entry(terms.part(item), text, _("Assumption: ESMAP's (2022), from a secondary source"))
    is_onssets = item == "line_losses" and not is_given
    return Entry(terms.part(item), text, _("Assumption: OnSSET's") if is_onssets else terms.source(is_given))


def generators(sets: int, kw: float) -> str:
    """Describe a powerhouse of equal sets."""
    return ngettext("{count} set of {rating}", "{count} sets of {rating}", sets, rating=show.rating(round(kw, 2)))


def _generators(sets: int, kw: float, is_size_given: bool, is_count_given: bool) -> Entry:
    value = _("{generators}, added to as the load grows", generators=generators(sets, kw))
    if not is_size_given:
        return Entry(_("Generators"), value, _("Assumption: enough for today's peak"))
    return Entry(_("Generators"), value, terms.source(True) if is_count_given else _("The number of sets is assumed"))


def _network(count: int, upkeep: float, years: int) -> Entry:
    value = _(
        "{connections}; the lines last {life}, and need {share} of their cost a year",
        connections=show.fixed(count),
        share=show.percent(upkeep),
        life=ngettext("{count} year", "{count} years", years),
    )
    return Entry(_("Connections"), value, _("Assumption: OnSSET's"))


def _spread(driver: str, low: float, high: float, is_given: bool) -> Entry:
    value = _("{low} to {high}, in eight outcomes of ten", **terms.changes(low, high))
    return Entry(_("Range: {driver}", driver=terms.driver(driver)), value, terms.source(is_given))


def _loan(rate: float, years: int, is_given: bool, source: str | None) -> Entry:
    value = ngettext("{rate} over {count} year", "{rate} over {count} years", years, rate=show.percent(rate, 1))
    return Entry(_("Terms of a loan"), value, source if source and is_given else terms.source(is_given))


ASSUMPTIONS: Phrasebook[Entry] = {
    "load.shape": _shape,
    "load.file": _load_file,
    "load.growth": lambda rate: Entry(
        _("Growth of the load"), _("{rate} a year", rate=show.percent(rate, 1)), terms.source(True)
    ),
    "solar": _solar,
    "system": _system,
    "overhead": _overhead,
    "generators": _generators,
    "network": _network,
    "spread": _spread,
    "no_supply": lambda: Entry(_("Supply today"), _("No supply today"), terms.source(False)),
    "tier": lambda tier, kwh: Entry(
        _("A home's use"),
        _("{energy} kWh a day", energy=show.significant(kwh, 2)),
        _("Access tier {tier}, as OnSSET counts it", tier=tier),
    ),
    "wind_cost": lambda capital, upkeep, currency: Entry(
        _("Wind: cost"),
        _(
            "{capital} {currency} a kW, and {upkeep} a year",
            capital=show.fixed(capital),
            upkeep=upkeep,
            currency=currency,
        ),
        _("Assumption: NREL REopt's, for turbines of this size"),
    ),
    "reliability": lambda share, is_given: Entry(
        _("Reliability"),
        _("At most {share} of a year's demand unserved", share=show.percent(share, 1)),
        terms.source(is_given),
    ),
    "co2_of_diesel": lambda kg_a_litre: Entry(
        _("CO₂ displaced"), _("{mass} kg a litre of diesel", mass=show.plain(kg_a_litre)), terms.source(False)
    ),
    "people_a_home": lambda people: Entry(_("People in a home"), show.plain(people), terms.source(False)),
    "loan": _loan,
    "inflation": lambda rate, is_given: Entry(
        _("Inflation"), _("{rate} a year", rate=show.percent(rate, 1)), terms.source(is_given)
    ),
    "tax": lambda rate, is_given: Entry(_("Tax on profit"), show.percent(rate, 1), terms.source(is_given)),
}
