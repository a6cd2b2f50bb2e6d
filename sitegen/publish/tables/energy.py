"""Tables of the turbines and their energy."""

from collections.abc import Iterator

from sitegen.publish.tables.table import Table, Toned, Wordy
from sitegen.results import Assessment
from sitegen.results.funding import Energy, TurbineYield
from sitegen.words import show, terms
from sitegen.words.language import _, ngettext, paragraph
from sitegen.words.turbines import strength, strength_note

_SHORTLIST = 5


def energy_tables(site: Assessment) -> Iterator[Table]:
    yield _turbines("turbines", site.turbines, site, longest_name=200)
    tried = max(len(site.system.by_turbine), 1) if site.system else _SHORTLIST
    shortlist = site.turbines[: min(tried, _SHORTLIST)]
    if site.energy.turbine not in shortlist:
        shortlist[-1] = site.energy.turbine
    yield _turbines("shortlist", shortlist, site, longest_name=45)
    yield Table(
        "curves",
        _("The turbines' curves and suitability"),
        [_("Turbine"), _("Rotor, m"), Wordy(_("Source of the curve")), Wordy(_("Suitability"))],
        [[t.name, show.plain(t.rotor_diameter_m), _provenance(t), t.suitability] for t in site.turbines],
        long=True,
    )
    yield _exceedance(site.energy)
    yield _categories(site.energy)


def _turbines(name: str, turbines: list[TurbineYield], site: Assessment, longest_name: int) -> Table:
    is_by_cost = site.energy.turbine.levelised_cost is not None
    title = _("Turbines by cost of energy") if is_by_cost else _("Turbines by capacity factor")
    grid_costs = _grid_costs(site)
    if site.system:
        is_by_cost, title = False, _("Turbines by the cost of the whole grid") if grid_costs else _("Turbines")
    if len(turbines) < len(site.turbines):
        title = _("{title}: {some} of {total}", title=title, some=len(turbines), total=len(site.turbines))
    note = paragraph(
        _("Energy is for one turbine, a year. CF is the capacity factor."),
        _("The cost counts every kWh, used or not.") if is_by_cost and site.impact.demand_met is not None else "",
        _("The cost is for each kWh served, in the best system with that turbine.") if grid_costs else "",
        _("In a group, each turbine loses some wind to the others.") if any(t.count > 1 for t in turbines) else "",
        _("Generic turbines are not products.") if any(t.generic for t in turbines) else "",
        strength_note(turbines),
    )
    titles = [
        _("Turbine"),
        _("Rating, kW"),
        _("Hub, m"),
        _("Gross CF, %"),
        _("Gross, MWh"),
        _("P50, MWh"),
        _("P90, MWh"),
        _("{currency}/kWh", currency=site.ledgers.currency if site.ledgers else ""),
        Wordy(_("Class")),
        Wordy(_("Strong enough")),
    ]
    costs = [grid_costs.get(site.turbines.index(t)) if site.system else t.levelised_cost for t in turbines]
    rows = [_turbine_row(turbine, cost, longest_name) for turbine, cost in zip(turbines, costs, strict=True)]
    return Table(name, title, titles, rows, note, marked=turbines.index(site.energy.turbine))


def _grid_costs(site: Assessment) -> dict[int, float]:
    """Return the whole grid's cost with each turbine, by its place in the ranking, where that is a fair figure."""
    if (system := site.system) is None or (system.is_battery_left_out and not system.turbines):
        return {}
    return {place: option.cost_per_kwh for place, option in enumerate(system.by_turbine)}


def _turbine_row(turbine: TurbineYield, cost: float | None, longest_name: int) -> list[str]:
    name = show.shortened(turbine.name, longest_name)
    energies = turbine.gross_mwh, turbine.p50_mwh, turbine.p90_mwh
    figures = [show.hundredths(turbine.capacity_factor), *map(show.energy, energies)]
    figures.append(show.unit_cost(cost))
    return [
        _("{turbine} (one of {total})", turbine=name, total=turbine.count) if turbine.count > 1 else name,
        show.plain(turbine.rated_power_kw),
        show.plain(turbine.hub_height_m),
        *(figures if turbine.impossible_cp is None else [show.NONE] * len(figures)),
        turbine.iec_class or show.NONE,
        _strength(turbine),
    ]


def _strength(turbine: TurbineYield) -> str:
    if turbine.suitable:
        return strength(turbine)
    return Toned(strength(turbine), "unknown" if turbine.suitable is None else "fail")


def _provenance(turbine: TurbineYield) -> str:
    if turbine.extrapolated_share < 0.005:
        return turbine.source
    return _(
        "{source}. {share} of the energy lies past its last point",
        source=turbine.source,
        share=show.percent(turbine.extrapolated_share),
    )


def _exceedance(energy: Energy) -> Table:
    levels = [point for point in energy.exceedance if point.percent in (50, 75, 90, 99)]
    lifetime = [
        ngettext("Mean of {count} year", "Mean of {count} years", energy.years),
        *(show.energy(point.lifetime_mwh) for point in levels),
        show.hundredths(energy.lifetime_spread),
    ]
    ten_years = [
        ngettext("Mean of {count} year", "Mean of {count} years", 10),
        *(show.energy(point.ten_year_mwh) for point in levels),
        show.hundredths(energy.ten_year_spread),
    ]
    one_year = [
        _("Any one year"),
        *(show.energy(point.one_year_mwh) for point in levels),
        show.hundredths(energy.one_year_spread),
    ]
    return Table(
        "exceedance",
        _("Net energy exceeded with each probability, MWh a year"),
        [_("Period"), *(f"P{point.percent}" for point in levels), _("Uncertainty, %")],
        [ten_years, one_year] if energy.years in (1, 10) else [lifetime, ten_years, one_year],
    )


def _categories(energy: Energy) -> Table:
    def row(name: str, *spreads: float) -> list[str]:
        return [name, *(show.hundredths(spread, 1) if spread else show.NONE for spread in spreads)]

    rows = [row(terms.category(c.category), c.one_year, c.ten_years, c.lifetime) for c in energy.categories]
    rows.append(row(_("Together"), energy.one_year_spread, energy.ten_year_spread, energy.lifetime_spread))
    lacks_distance = not any(each.lifetime for each in energy.categories if each.category == "horizontal")
    return Table(
        "uncertainty-categories",
        _("Uncertainty by category, % of energy"),
        [_("Category"), _("One year"), _("Ten years"), _("The project's life")],
        rows,
        paragraph(
            _("Each is one standard deviation, and they add as squares."),
            _("The turbines are taken to stand where the wind is known.") if lacks_distance else "",
        ),
        marked=len(rows) - 1,
    )
