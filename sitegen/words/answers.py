"""The answer that opens each section, and the steps that close the report."""

from sitegen.results import Assessment
from sitegen.words import evidence, funding, project, returns, show, summary, terms
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.wording import Phrasebook, word


def wind(site: Assessment) -> str:
    hub, direction = site.hub, ""
    mean = _(
        "At the {hub} m hub the wind averages {speed} m/s.",
        hub=show.plain(hub.height_m),
        speed=show.speed(hub.mean_speed),
    )
    if site.rose:
        commonest = max(site.rose.sectors, key=lambda sector: sector.frequency)
        direction = _("It comes most often from the {direction}.", direction=show.compass(commonest.direction))
    return paragraph(mean, direction)


def height(site: Assessment) -> str:
    values = {"hub": show.plain(site.hub.height_m), "height": show.plain(site.nearest_observed.height_m)}
    if site.nearest_observed.height_m == site.hub.height_m:
        return _(
            "The data are from the hub's own height of {hub} m, so no change of height is needed.", hub=values["hub"]
        )
    if site.shear.source == "measured":
        return _(
            "The wind at the {hub} m hub is estimated from {height} m, by a rise with height that was measured.",
            **values,
        )
    if site.shear.source == "modelled":
        return _(
            "The wind at the {hub} m hub is estimated from {height} m, by a rise with height that was modelled.",
            **values,
        )
    return _(
        "The wind at the {hub} m hub is estimated from {height} m, by a rise with height that is assumed, "
        "not measured.",
        **values,
    )


def classes(site: Assessment) -> str:
    rating = _(
        "The wind resource is DOE class {number} of 7 ({rating}).",
        number=site.doe.class_,
        rating=terms.doe_adjective(site.doe.class_),
    )
    return paragraph(rating, summary.design_need(site))


def energy(site: Assessment) -> str:
    if site.energy.recommended:
        return summary.project(site)
    return paragraph(project.for_illustration(site), summary.output(site))


def impact(site: Assessment) -> str:
    caution = project.for_illustration(site) if site.system is None or site.system.turbines else ""
    if site.verdicts.costs_in_doubt:
        return paragraph(caution, returns.in_doubt())
    if site.system:
        return paragraph(caution, funding.two_questions(site))
    if site.economics is None:
        return paragraph(caution, homes(site))
    return paragraph(caution, returns.capital(site), funding.what_it_needs(site) or returns.verdict(site))


def homes(site: Assessment) -> str:
    return ngettext(
        "The net energy equals the use of {homes} home at {use} kWh a day, or {p90} at P90.",
        "The net energy equals the use of {homes} homes at {use} kWh a day each, or {p90} at P90.",
        int(float(f"{site.impact.homes_served:.2g}") + 0.5),
        homes=show.rough(site.impact.homes_served),
        use=show.plain(site.impact.use_kwh_per_home_day),
        p90=show.rough(site.impact.homes_served_p90),
    )


def study(site: Assessment) -> str:
    if site.study is None:
        return ""
    first = site.study.bridge[0]
    values = {"power": show.power(site.doe.power_density_50m)}
    if first.code == "printed":
        return _(
            "The study gives {theirs} W/m² at 50 m, and this assessment {power}.",
            theirs=show.plain(first.power_density),
            **values,
        )
    return _(
        "The study implies {theirs} W/m² at 50 m, and this assessment gives {power}.",
        theirs=show.power(first.power_density),
        **values,
    )


def _grid_shortfall(shortfall: float, has_grant: bool, currency: str) -> str:
    values = {"shortfall": show.money(shortfall), "currency": currency}
    if has_grant:
        return _("Even with the grant, the whole grid would be {shortfall} {currency} a year short.", **values)
    return _("At its tariff, the whole grid would be {shortfall} {currency} a year short of its costs.", **values)


PROSPECTS: Phrasebook[str] = {
    "prospect.not_advised": lambda: _("On this evidence, the turbine that was assessed is not worth building here."),
    "prospect.measure": lambda: _("The evidence can justify a measurement campaign, but not yet building."),
    "prospect.plan": lambda: _("The evidence on the wind is good enough for planning. These steps precede building."),
    "prospect.without_wind": lambda: _(
        "The system has no turbine, so it need not wait for the wind to be measured. These steps precede building."
    ),
    "prospect.survey": lambda: _("The demand is not measured, and must be established before anything is built."),
    "prospect.other_sizes": lambda: _("The system that was assessed is not worth building as it stands."),
    "shortfall.grid": _grid_shortfall,
    "shortfall": lambda: _("With the costs and prices used here, the project would not cover its costs."),
    "shortfall.grant": lambda gap, currency: _(
        "To cover its costs, the project needs a grant of {gap} {currency}.", gap=show.at_least(gap), currency=currency
    ),
}

STEPS: Phrasebook[str] = {
    "step.evidence": lambda step: word(step, evidence.NEXT_STEPS),
    "step.only_if_pursued": lambda step: paragraph(
        _("If this site is still of interest, better evidence could change the verdict."),
        word(step, evidence.NEXT_STEPS),
    ),
    "step.taller_tower": lambda: _("Assess a taller tower: the wind is better higher up."),
    "step.look_elsewhere": lambda: _(
        "Look at windier sites, or at other sources of power, before spending on wind here."
    ),
    "step.cyclones": lambda: _("Have the risk of tropical cyclones studied before a turbine is chosen."),
    "step.storms": lambda: _(
        "Establish the strongest wind to be expected in 50 years, from storm records or a building code."
    ),
    "step.confirm_turbine": lambda: _(
        "Have the turbine's maker confirm that it suits the site, and supply its warranted power curve."
    ),
    "step.find_turbine": lambda: _("Ask makers for a turbine that is built for this site's conditions."),
    "step.quotations": lambda: _("Obtain quotations for supply, transport, installation and upkeep."),
    "step.buyer": lambda: _("Settle who would use or buy the surplus energy, or choose a smaller project."),
    "step.close_gap": lambda: _("Seek more grant funding, lower costs or a higher tariff."),
    "step.cover_shortfall": lambda: _("Settle who would pay the grid's yearly shortfall, or raise the tariff."),
    "step.survey_demand": lambda: _(
        "Establish the demand: log the load, or take the metered use of a like community that has power."
    ),
    "step.record_generators": lambda: _("Record the generators' sizes, the fuel that they burn and its price."),
    "step.other_sizes": lambda: _("Assess other sizes, other generators, or other sources of power."),
    "step.correct_price": lambda: _("Check the price that is in doubt, and assess the grid again."),
    "step.wind_may_help": lambda step: paragraph(
        _("Better evidence on the wind could yet show that a turbine lowers the cost."), word(step, evidence.NEXT_STEPS)
    ),
    "step.other_studies": lambda: _("Study the matters that this report does not assess, which are listed below."),
}
