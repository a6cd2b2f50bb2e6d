"""The answer, in plain sentences made from the verdicts."""

from itertools import accumulate

from sitegen.results import Assessment
from sitegen.results.funding import TurbineYield
from sitegen.words import funding, returns, show, terms
from sitegen.words import project as funded
from sitegen.words.conclusions import ASIDES, DESIGNS, HEADLINES, POWER_CLASSES, STORM_RISKS
from sitegen.words.key_figures import key_figures as key_figures  # templates know it by this module
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.project_notices import NOTICES as OF_THE_PROJECT
from sitegen.words.wording import word

_ROOM_ON_THE_PAGE = 1600  # characters of headline, verdict and caveats, on a summary of one page
_SPARE_ROOM, _SAVED_BY_SMALLER_TYPE, _LONGEST_CAVEAT = 60, 250, 260
_FEWEST_WARNINGS, _MOST_WARNINGS, _MOST_CAVEATS = 2, 3, 5
# The first is in the summary's own text, and the second was put right.
_NOT_AMONG_CAVEATS = ("default_costs", "clock_offset")


def headline(site: Assessment) -> str:
    is_part_year = any(found.code == "length.part" for found in site.evidence.reasons_found)
    caution = _("The data cover only part of a year.") if is_part_year else ""
    return paragraph(word(site.verdicts.headline, HEADLINES), caution)


def verdict(site: Assessment, study_section: str | None = None) -> list[str]:
    """The project, then its wind."""
    if site.system:
        needs = design(site) if site.system.turbines or not site.system.capital else ""
        return [*filter(None, funded.in_summary(site)), paragraph(_rating(site), claim(site, study_section), needs)]
    wind = paragraph(resource(site), claim(site, study_section), design(site))
    if site.verdicts.funding:
        request = paragraph(
            returns.capital(site),
            funding.who_pays(site),
            funding.what_it_earns(site),
            funding.what_it_needs(site),
            funding.whether_it_pays(site),
            funding.loan_at_fault(site),
            funding.measure_first(site),
        )
        return [paragraph(project(site), market(site), request), wind]
    may_pay = site.verdicts.returns is not None and site.verdicts.returns.kind == "pays"
    return [paragraph(project(site), market(site), cost(site), funding.whether_it_pays(site) if may_pay else ""), wind]


def resource(site: Assessment) -> str:
    return paragraph(_rating(site), word(site.verdicts.power_class, POWER_CLASSES))


def _rating(site: Assessment) -> str:
    return _(
        "At 50 m the wind carries {power} W/m², which is class {number} of 7 ({rating}) "
        "on the US Department of Energy (DOE) scale.",
        power=show.power(site.doe.power_density_50m),
        number=site.doe.class_,
        rating=terms.doe_adjective(site.doe.class_),
    )


def claim(site: Assessment, section: str | None = None) -> str:
    if site.verdicts.study_gap is None:
        return ""
    pointer = _("Section {number} traces the difference.", number=section) if section else ""
    return paragraph(word(site.verdicts.study_gap, ASIDES), pointer)


def market(site: Assessment) -> str:
    if site.verdicts.market is None:
        return ""
    smaller = site.impact.sized_to_demand
    nearer = (
        _("{turbine} is nearer the size of the demand.", turbine=show.shortened(smaller.name, 40)) if smaller else ""
    )
    return paragraph(word(site.verdicts.market, ASIDES), nearer)


def _described(turbine: TurbineYield) -> dict[str, str]:
    """With its rating, so that one typed in the wrong unit is seen."""
    name, rating = show.shortened(turbine.name, 60), show.rating(turbine.rated_power_kw)
    return {"turbine": name if rating in name else show.series([name, rating]), "hub": show.plain(turbine.hub_height_m)}


def smaller_choice(site: Assessment) -> str:
    if (turbine := site.impact.sized_to_demand) is None:
        return ""
    return ngettext(
        "To serve the community alone, one turbine ({turbine}, {hub} m hub) would be nearest in size: "
        "about {p50} MWh a year, or {p90} at P90.",
        "To serve the community alone, {count} turbines ({turbine}, {hub} m hub) would be nearest in size: "
        "about {p50} MWh a year, or {p90} at P90.",
        turbine.count,
        p50=show.energy(turbine.p50_mwh * turbine.count),
        p90=show.energy(turbine.p90_mwh * turbine.count),
        **_described(turbine),
    )


def design(site: Assessment) -> str:
    return paragraph(design_need(site), storm_risk(site))


def design_need(site: Assessment) -> str:
    return word(site.verdicts.design, DESIGNS)


def storm_risk(site: Assessment) -> str:
    return word(site.verdicts.storm_risk, STORM_RISKS) if site.verdicts.storm_risk else ""


def output(site: Assessment) -> str:
    energy = site.energy
    return ngettext(
        "One turbine ({turbine}, {hub} m hub) would deliver about {p50} MWh a year, "
        "with nine chances in ten of at least {p90} MWh.",
        "{count} turbines ({turbine}, {hub} m hub) would deliver about {p50} MWh a year, "
        "with nine chances in ten of at least {p90} MWh.",
        energy.turbine.count,
        p50=show.energy(energy.net_mwh),
        p90=show.energy(energy.p90_mwh),
        **_described(energy.turbine),
    )


def project(site: Assessment) -> str:
    energy, delivered = site.energy, output(site)
    if site.verdicts.recommendation.code == "recommended.subject_to_class":
        return paragraph(delivered, _("That is subject to a check of the turbine's class."))
    if site.verdicts.recommendation.code == "recommended.at_risk":
        return paragraph(delivered, _("The storms may be too strong for that turbine, and must be studied first."))
    if energy.recommended:
        return delivered
    is_explained = site.verdicts.headline.code in ("headline.cyclones", "headline.severe")
    return paragraph(funded.for_illustration(site), delivered, "" if is_explained else _objection(site))


def _objection(site: Assessment) -> str:
    turbine = site.energy.turbine
    if site.verdicts.recommendation.code == "not_recommended.strength":
        return turbine.suitability
    if site.verdicts.recommendation.code == "not_recommended.no_help":
        return funded.wind_helps(site)
    share = show.percent(turbine.net_capacity_factor)
    return _("On average the turbine would deliver only {share} of its rated power.", share=share)


def cost(site: Assessment) -> str:
    if site.verdicts.costs_in_doubt:
        return returns.in_doubt()
    return paragraph(
        returns.capital(site), returns.each_kwh(site), returns.verdict(site), returns.if_surplus_is_sold(site)
    )


def why_not(site: Assessment) -> str:
    is_weak = site.verdicts.recommendation.code == "not_recommended.weak"
    return paragraph(_("The wind is too weak.") if is_weak else "", _objection(site))


def recommendation(site: Assessment) -> str:
    energy, name, best = site.energy, site.energy.turbine.name, site.turbines[0]
    if not energy.recommended:
        shown = _("No turbine here can be recommended. {turbine} is shown for illustration.", turbine=name)
        return paragraph(shown, why_not(site))
    verdicts = {
        "recommended": _("{turbine} is recommended.", turbine=name),
        "recommended.subject_to_storms": _("{turbine} is recommended, subject to a check of the storms.", turbine=name),
        "recommended.at_risk": _("{turbine} is recommended only if a study of the storms clears it.", turbine=name),
        "recommended.subject_to_class": _("{turbine} is recommended, subject to a check of its class.", turbine=name),
    }
    sentences = [verdicts[site.verdicts.recommendation.code], _merit(site), energy.turbine.suitability]
    if site.verdicts.recommendation.code == "recommended.subject_to_class":
        sentences.append(_risk_to_needed_class(site))
    sentences.append(_fallback(site))
    if best != energy.turbine and energy.chosen_for == "merit":
        sentences += [_("{turbine} ranks higher, but was not chosen.", turbine=best.name), best.suitability]
    return paragraph(*sentences)


def _risk_to_needed_class(site: Assessment) -> str:
    """A turbine of unknown class is to be checked against the site's, which may itself be too weak."""
    risk = site.verdicts.storm_risk
    return storm_risk(site) if risk and risk.code == "storm_risk.material" else ""


def _fallback(site: Assessment) -> str:
    is_at_risk = site.verdicts.recommendation.code == "recommended.at_risk"
    if (turbine := site.energy.fallback) is None:
        return _("No turbine considered is known to be free of that risk.") if is_at_risk else ""
    values = {"turbine": turbine.name, "energy": show.energy(turbine.p50_mwh * turbine.count)}
    if is_at_risk:
        return _("The safer choice is {turbine}, with {energy} MWh a year.", **values)
    return _("If it fails that check, the best of known class is {turbine}, with {energy} MWh a year.", **values)


def _merit(site: Assessment) -> str:
    if len(site.turbines) == 1:
        return _("It is the only turbine considered.")
    if site.energy.chosen_for == "system":
        return _("Of the turbines that may suit the site, it gives the grid its lowest cost.")
    if site.energy.chosen_for == "demand":
        return _("Of the turbines that may suit the site, it best suits the size of the demand.")
    if site.energy.turbine.levelised_cost is not None:
        return _("Of the turbines that may suit the site, it has the lowest cost of energy.")
    return _("Of the turbines that may suit the site, it has the highest capacity factor.")


def caveats(site: Assessment) -> list[str]:
    """What the reader must know of every warning, weightiest first."""
    return [warning.statement for warning in site.warnings if warning.statement]


def main_caveats(site: Assessment) -> list[str]:
    """Two warnings and the author's first note; then, as room allows, a third and what holds for any site."""
    standing = [
        _("The figures are for one point. Terrain, obstacles and a turbine's own position are not modelled."),
        _("The IEC class is indicative: only a maker's load calculation settles it."),
        _("Losses are typical values."),
    ]
    warnings = [each for each in site.warnings if each.statement and each.code not in _NOT_AMONG_CAVEATS]
    if site.system and site.system.capital and not site.system.turbines:  # its figures do not rest on the wind
        warnings = [each for each in warnings if each.found.code in OF_THE_PROJECT or each.code.startswith("unlikely")]
        standing = [
            _("The evidence grade is for the wind, on which this system does not depend."),
            _("Whether the grid stays stable within each hour is not checked."),
        ]
    warned = [each.statement for each in warnings]
    essential = [*warned[:_FEWEST_WARNINGS], *site.data.notes[:1]]
    wanted = [*essential, *warned[_FEWEST_WARNINGS:_MOST_WARNINGS], *standing]
    texts = [_in_whole_sentences(text, _LONGEST_CAVEAT) for text in wanted[:_MOST_CAVEATS]]
    room = _room_for_caveats(site)
    fitting = sum(length <= room for length in accumulate(map(len, texts)))
    return texts[: max(fitting, len(essential), 1)]


def is_crowded(site: Assessment) -> bool:
    """Whether the cautions that cannot be left out need the verdict set smaller, to keep to one page."""
    return _overflow(site) > 0


def is_very_crowded(site: Assessment) -> bool:
    """Say whether the cautions must be set smaller too, and the verdict smaller still."""
    return _overflow(site) > _SAVED_BY_SMALLER_TYPE


def _overflow(site: Assessment) -> int:
    return sum(map(len, main_caveats(site))) - _room_for_caveats(site) - _SPARE_ROOM


def _room_for_caveats(site: Assessment) -> int:
    texts = [*verdict(site), funding.what_varies(site)]
    return _ROOM_ON_THE_PAGE - 2 * len(headline(site)) - sum(map(len, texts))  # the headline is set larger


def _in_whole_sentences(text: str, most: int) -> str:
    """Unless that would lose most of it. The section on the data has the rest."""
    end = text.rfind(". ", most // 2, most + 1)
    return text[: end + 1] if len(text) > most and end > 0 else show.shortened(text, most)
