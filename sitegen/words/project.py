"""The project that a funder is asked to pay for: what it is, what it costs, what it saves, and what it needs."""

from sitegen.results import Assessment
from sitegen.results.system import Option, System
from sitegen.words import returns, show
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.wording import Phrasebook, word


def _saves_diesel(share: float, has_solar: bool, cost: float, before: float, currency: str) -> str:
    values = {
        "share": show.percent(share),
        "cost": show.unit_cost(cost),
        "before": show.unit_cost(before),
        "currency": currency,
    }
    if has_solar:
        return _(
            "Wind and sun could save {share} of this grid's diesel, at {cost} {currency} a kWh "
            "against {before} on diesel alone.",
            **values,
        )
    return _(
        "Wind could save {share} of this grid's diesel, at {cost} {currency} a kWh against {before} on diesel alone.",
        **values,
    )


def _wind_no_help(has_solar: bool) -> str:
    if has_solar:
        return _("Wind does not help this grid, on this evidence: it does better with solar panels and no turbines.")
    return _("Wind does not help this grid, on this evidence: it does better without turbines.")


HEADLINES: Phrasebook[str] = {
    "headline.saves_diesel": _saves_diesel,
    "headline.wind_no_help": _wind_no_help,
    "headline.wind_undecided": lambda: _(
        "This evidence cannot show whether wind helps this grid: the costs with and without it are too close."
    ),
    "headline.wind_left_out": lambda: _("The sizes given have no wind, but a turbine would lower this grid's cost."),
    "headline.without_diesel": lambda cost, currency: _(
        "This grid could run without diesel, at {cost} {currency} a kWh.", cost=show.unit_cost(cost), currency=currency
    ),
    "headline.unreliable": lambda unserved: _(
        "No system that was tried is reliable enough: the best leaves {share} of the demand unserved.",
        share=show.percent(unserved, 1),
    ),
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
    "wind.no_use": lambda: _("Wind does not help: the grid is more reliable without it."),
}


def _costs(cost: float, without: float) -> dict[str, str]:
    return {"cost": show.significant(cost), "without": show.significant(without)}


def _grant_needed(gap: float, share: float, grant: float, currency: str) -> str:
    need = _(
        "To cover its costs, the project needs a grant of {gap} {currency}, which is {share} of the cost to build.",
        gap=show.money(gap),
        currency=currency,
        share=show.percent(share),
    )
    return paragraph(need, _("The grant of {grant} is too small.", grant=show.money(grant)) if grant else "")


def _grant_enough(grant: float, gap: float, even_at_p90: bool, currency: str) -> str:
    values = {"grant": show.money(grant), "gap": show.money(gap), "currency": currency}
    if even_at_p90:
        return _(
            "The project needs a grant of {gap} {currency}. With the {grant} asked for, it would cover its costs even "
            "in the cautious case.",
            **values,
        )
    return _(
        "The project needs a grant of {gap} {currency}. With the {grant} asked for, it would cover its costs in the "
        "central case only.",
        **values,
    )


def _none_needed(even_at_p90: bool) -> str:
    if even_at_p90:
        return _("The project would cover its costs without a grant, even in the cautious case.")
    return _("Without a grant, the project would cover its costs in the central case, but not in the cautious case.")


FUNDING: Phrasebook[str] = {
    "funding.none_needed": _none_needed,
    "funding.grant_needed": _grant_needed,
    "funding.grant_enough": _grant_enough,
    "funding.beyond_grants": lambda: _(
        "The project would earn less than its upkeep costs, even if a grant paid for all of the building."
    ),
    "debt.covered": lambda: _("The loan passes the three tests of cover that lenders commonly apply."),
    "debt.uncovered": lambda case, cover, required: _(
        "The loan is too large: at {case} its cover falls to {cover}, where lenders commonly ask for {required}.",
        case=cover_case(case),
        cover=show.fixed(cover, 2),
        required=show.fixed(required, 2),
    ),
    "campaign": lambda grade, mast: _(
        "A campaign that improves on grade {grade} needs a mast of at least {height} m at the site, with calibrated "
        "anemometers at two heights, a vane, a thermometer and a barometer. It logs every ten minutes for twelve "
        "months, and is then compared with ten years of a reference.",
        grade=grade,
        height=show.fixed(mast),
    ),
}


def cover_case(case: str) -> str:
    return {"p50": _("P50"), "p90": _("ten-year P90"), "p99": _("one-year P99")}[case]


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
    """The best of the other kind, where that is not diesel alone."""
    name, other = (
        (_("Best without wind"), system.without_wind) if system.turbines else (_("Best with wind"), system.with_wind)
    )
    return [(name, other)] if other and other.capital else []


def own_cases(system: System) -> list[tuple[str, Option]]:
    """None where the choice is to build nothing."""
    if not system.capital and system.diesel_alone:
        return []
    return [(_("Project, P50"), system), (_("Project, P90"), system.p90)]


def what_it_is(system: System) -> str:
    if not (named := parts(system)):
        if system.options_tried == 1:
            return _("The grid runs on diesel alone.")
        if not system.is_reliable:
            return _("Of the sizes tried, none serves more of the demand than diesel alone.")
        return _("Of the sizes tried, diesel alone is the cheapest.")
    values = {"parts": show.listed(named), "capital": show.money(system.capital), "currency": system.currency}
    if system.diesel_kw:
        return _(
            "The project adds {parts} to {diesel} of diesel generators, for {capital} {currency}.",
            diesel=show.rating(system.diesel_kw),
            **values,
        )
    return _("The project is {parts}, for {capital} {currency}.", **values)


def what_it_saves(site: Assessment) -> str:
    if (system := site.system) is None or not system.capital:
        return ""
    if (alone := system.diesel_alone) is None:
        return _(
            "It would meet {share} of the demand, or {p90} in the cautious case.",
            share=show.percent(system.served_mwh / system.demand_mwh, 1),
            p90=show.percent(system.p90.served_mwh / system.demand_mwh, 1),
        )
    if system.litres_saved <= 0:
        return _("It would save no diesel.")
    return _(
        "Each year it would save {litres} litres of diesel ({p90} in the cautious case) and {tonnes} tonnes of CO₂.",
        litres=show.money(system.litres_saved),
        p90=show.money(max(alone.fuel_litres - system.p90.fuel_litres, 0)),
        tonnes=show.amount(site.impact.co2_tonnes),
    )


def what_it_earns(site: Assessment) -> str:
    if (money := site.finance) is None or money.earns == "nothing":
        return ""
    if money.tariff_per_kwh is None:
        return _("The project's income is taken to be the diesel costs that it avoids.")
    values = {"tariff": show.price(money.tariff_per_kwh), "currency": money.currency}
    if site.impact.demand_met is None:
        return _("The project earns {tariff} {currency} for each kWh.", **values)
    if site.economics and site.economics.export_per_kwh and not site.system:
        export = show.price(site.economics.export_per_kwh)
        return _(
            "The project earns {tariff} {currency} for each kWh that is used, and {export} for the rest.",
            export=export,
            **values,
        )
    return _("The project earns {tariff} {currency} for each of its kWh that is used.", **values)


def who_pays(site: Assessment) -> str:
    if (money := site.finance) is None or not (money.grant or money.loan):
        return ""
    grant, loan, currency = show.money(money.grant), show.money(money.loan), money.currency
    if money.grant and money.loan:
        return _(
            "A grant of {grant} {currency} and a loan of {loan} {currency} are asked for.",
            grant=grant,
            loan=loan,
            currency=currency,
        )
    if money.grant:
        return _("A grant of {grant} {currency} is asked for.", grant=grant, currency=currency)
    return _("A loan of {loan} {currency} is asked for.", loan=loan, currency=currency)


def for_illustration(site: Assessment) -> str:
    return "" if site.energy.recommended else _("No turbine is recommended, so these figures are for illustration.")


def what_it_needs(site: Assessment) -> str:
    return word(site.verdicts.funding, FUNDING) if site.verdicts.funding else ""


def loan_at_fault(site: Assessment) -> str:
    """The verdict on the debt, in short, and only if it is against."""
    is_uncovered = site.verdicts.debt is not None and site.verdicts.debt.code == "debt.uncovered"
    return _("The project's cash would not cover the loan as lenders require.") if is_uncovered else ""


def debt(site: Assessment) -> str:
    return word(site.verdicts.debt, FUNDING) if site.verdicts.debt else ""


def campaign(site: Assessment) -> str:
    return word(site.verdicts.campaign, FUNDING) if site.verdicts.campaign else ""


def measure_first(site: Assessment) -> str:
    """The campaign, in short."""
    return _("The evidence can justify a measurement campaign, but not yet building.") if site.verdicts.campaign else ""


def wind_helps(site: Assessment) -> str:
    return word(site.verdicts.wind_helps, WIND_HELPS) if site.verdicts.wind_helps else ""


def switch(system: System) -> str:
    price, now = system.switch_price_per_litre, system.price_per_litre
    if now is None or system.with_wind is None or system.without_wind is None:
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


def in_summary(site: Assessment) -> str:
    if (system := site.system) is None:
        return ""
    if site.verdicts.costs_in_doubt:
        return paragraph(what_it_is(system), what_it_saves(site), _source_of_costs(site, system), returns.in_doubt())
    return paragraph(
        for_illustration(site) if system.turbines else "",
        what_it_is(system),
        what_it_saves(site),
        "" if site.verdicts.wind_helps and site.verdicts.wind_helps.code == "wind.cheaper" else wind_helps(site),
        _source_of_costs(site, system),
        who_pays(site),
        what_it_earns(site),
        what_it_needs(site),
        loan_at_fault(site),
        measure_first(site),
    )
