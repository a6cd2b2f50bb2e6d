"""An isolated grid's project: what it is, what it costs and what it saves."""

from collections.abc import Collection

from sitegen.results import Assessment
from sitegen.results.system import Option, System
from sitegen.words import funding, returns, show
from sitegen.words.grid_headlines import WIND_HELPS
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.wording import word


def parts(option: Option) -> list[str]:
    """Its wind, solar and battery."""
    turbines = ngettext(
        "one turbine ({turbine})",
        "{count} turbines ({turbine})",
        option.turbines,
        turbine=show.shortened(option.turbine or "", 50),
    )
    panels = _("{power} of solar panels", power=show.rating(option.solar_kw))
    battery = _("a battery of {energy} kWh", energy=show.plain(option.battery_kwh))
    return [
        name
        for name, size in ((turbines, option.turbines), (panels, option.solar_kw), (battery, option.battery_kwh))
        if size
    ]


def alternatives(system: System) -> list[tuple[str, Option]]:
    """Name the best system of the other kind, unless it adds nothing or had to do without its battery."""
    if system.turbines:
        name, other = _("Best without wind"), system.without_wind
    else:
        name, other = _("Best with wind"), None if system.is_battery_left_out else system.with_wind
    return [(name, other)] if other and other.has_renewables else []


def own_cases(system: System) -> list[tuple[str, Option]]:
    """Name the project in each wind; not at all where the choice is to build nothing."""
    if not system.capital and system.baseline:
        return []
    return (
        [(_("Project, P50"), system), (_("Project, P90"), system.p90)] if system.turbines else [(_("Project"), system)]
    )


def without_project(system: System) -> list[tuple[str, Option]]:
    """Name the grid as it stands, or for a new grid the choice of generators alone."""
    if system.baseline and system.baseline != system.diesel_alone:
        return [(_("Today's grid"), system.baseline)]
    return [(_("Diesel alone"), system.diesel_alone)] if system.diesel_alone else []


def what_it_is(system: System, typed_sums: Collection[float] = ()) -> str:
    named = parts(system)
    values = {"capital": show.money(system.capital, typed_sums, digits=3), "currency": system.currency}
    if system.baseline and not named:
        works = _("The other works would cost {capital} {currency}.", **values) if system.capital else ""
        return paragraph(_nothing_added(system), works)
    has_new_generators = system.diesel_kw and not (system.baseline and system.baseline.diesel_kw)
    if has_new_generators:
        named.append(_("{power} of diesel generators", power=show.rating(system.diesel_kw)))
    if not named:
        return _("None of the sizes tried serves any of the demand.")
    if system.baseline is None:
        return _("The project is {parts}, for {capital} {currency}.", parts=show.listed(named), **values)
    standing = [
        (_("{power} of diesel generators", power=show.rating(system.diesel_kw)), system.baseline.diesel_kw),
        (_("{power} of solar panels", power=show.rating(system.existing_solar_kw)), system.existing_solar_kw),
        (_("a battery of {energy} kWh", energy=show.plain(system.existing_battery_kwh)), system.existing_battery_kwh),
    ]
    return _(
        "The project adds {parts} to today's {standing}, for {capital} {currency}.",
        parts=show.listed(named),
        standing=show.listed([name for name, size in standing if size]),
        **values,
    )


def _nothing_added(system: System) -> str:
    if system.existing_solar_kw or system.existing_battery_kwh:
        return _("None of the sizes tried does better than the grid as it stands.")
    if system.options_tried == 1:
        return _("The grid runs on diesel alone.")
    if not system.is_reliable:
        return _("Of the sizes tried, none serves more of the demand than diesel alone.")
    return _("Of the sizes tried, diesel alone is the cheapest.")


def what_it_saves(site: Assessment) -> str:
    if (system := site.system) is None or (money := site.finance) is None:
        return ""
    if system.baseline is None or not system.baseline.fuel_litres:
        return paragraph(_whom_it_serves(system, money.people_served), _what_it_displaces(site, system))
    if system.litres_saved <= 0:
        return _("It would save no diesel.")
    return _(
        "Each year it would save {litres} litres of diesel ({p90} in the cautious case) and {tonnes} tonnes of CO₂.",
        litres=show.money(system.litres_saved, digits=3),
        p90=show.money(max(money.cautious.litres_saved, 0), digits=3),
        tonnes=show.amount(site.impact.co2_tonnes),
    )


def _whom_it_serves(system: System, people: int | None) -> str:
    share = show.percent(system.served_mwh / system.demand_mwh, 1)
    if people and system.baseline is None:
        return _(
            "It would bring power to {people} people, and meet {share} of their demand.",
            people=show.fixed(people),
            share=share,
        )
    return _("It would meet {share} of the demand.", share=share)


def _what_it_displaces(site: Assessment, system: System) -> str:
    if site.impact.co2_tonnes > 0:
        return _("It would avoid {tonnes} tonnes of CO₂ a year.", tonnes=show.amount(site.impact.co2_tonnes))
    if system.fuel_litres:
        return _("It would burn {litres} litres of diesel a year.", litres=show.money(system.fuel_litres))
    return _("No generator is known to run there today, so no diesel or CO₂ is counted as saved.")


def for_illustration(site: Assessment) -> str:
    return "" if site.energy.recommended else _("No turbine is recommended, so these figures are for illustration.")


def wind_helps(site: Assessment) -> str:
    return word(site.verdicts.wind_helps, WIND_HELPS) if site.verdicts.wind_helps else ""


def switch(system: System) -> str:
    price, now = system.switch_price_per_litre, system.price_per_litre
    if now is None or system.is_battery_left_out or system.with_wind is None or system.without_wind is None:
        return ""
    if price is None:
        return _("No likely price of fuel changes that.")
    values = {"price": show.significant(price), "now": show.price(now), "currency": system.currency}
    if (system.with_wind.cost_per_kwh < system.without_wind.cost_per_kwh) == (price < now):
        return _("Wind is the cheaper choice with fuel above {price} {currency} a litre, against {now} here.", **values)
    return _("Wind is the cheaper choice with fuel below {price} {currency} a litre, against {now} here.", **values)


def how_simulated(system: System) -> str:
    measured = ngettext(
        "The grid is simulated hour by hour through {count} year of the site's own wind, in its real order.",
        "The grid is simulated hour by hour through {count} years of the site's own wind, in their real order.",
        system.years_simulated,
    )
    modelled = ngettext(
        "The hours are modelled: their order is that of {count} year of the reference, and each "
        "month's speeds are the site's.",
        "The hours are modelled: their order is that of {count} years of the reference, and each "
        "month's speeds are the site's.",
        system.years_simulated,
    )
    unordered = _(
        "The evidence gives the hours no order, so each month's distribution of wind is set against "
        "the load, without storage."
    )
    if system.order == "none" and not system.turbines:
        unordered = _("The grid is simulated hour by hour through a year. Without turbines, it needs no hourly wind.")
    search = _("The sizes are those given.")
    tried = show.fixed(system.options_tried)
    if system.options_tried > 1 and not system.is_reliable:
        search = _("None of {tried} combinations of sizes is reliable enough, so the nearest is shown.", tried=tried)
    elif system.options_tried > 1:
        search = _("Of {tried} combinations of sizes, the cheapest that is reliable enough is chosen.", tried=tried)
    return paragraph({"measured": measured, "reference": modelled, "none": unordered}[system.order], search)


def _source_of_costs(site: Assessment, system: System) -> str:
    if system.is_illustrative:
        return _("These costs are illustrative, not quotations.")
    has_defaults = any(warning.code == "default_costs" for warning in site.warnings)
    return _("Some costs are published defaults, not quotations.") if has_defaults else ""


def in_summary(site: Assessment) -> list[str]:
    """Return the summary's paragraphs on a grid: its system, and then its money."""
    if (system := site.system) is None:
        return []
    what = paragraph(what_it_is(system, site.typed_sums), what_it_saves(site))
    if site.verdicts.costs_in_doubt:
        return [paragraph(what, _source_of_costs(site, system), returns.in_doubt())]
    is_in_headline = system.turbines and site.verdicts.wind_helps and site.verdicts.wind_helps.code == "wind.cheaper"
    return [
        paragraph(
            for_illustration(site) if system.turbines else "",
            what,
            "" if is_in_headline else wind_helps(site),
            _source_of_costs(site, system),
        ),
        paragraph(
            funding.two_questions(site),
            funding.who_pays(site),
            funding.what_it_needs(site),
            funding.loan_at_fault(site),
            funding.measure_first(site),
        ),
    ]
