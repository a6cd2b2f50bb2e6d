"""What the results rest on: each setting with its value and its source."""

from sitegen.findings import Finding
from sitegen.words import show, terms
from sitegen.words.language import _, ngettext
from sitegen.words.project_assumptions import ASSUMPTIONS as OF_THE_PROJECT
from sitegen.words.wording import Entry, Phrasebook, word


def _assumed() -> str:
    return _("Assumption")


def _given() -> str:
    return _("Set for this site")


def _shear_basis(spread: float, is_given: bool) -> str:
    if is_given:
        return _("Shear exponent ± {spread} (set for this site)", spread=show.formatted(spread, ".2g"))
    return _("Shear exponent ± {spread} (assumption)", spread=show.formatted(spread, ".2g"))


def _variability_basis(spread: float, origin: str) -> str:
    share = show.percent(spread)
    return {
        "given": _("{share} a year (set for this site)", share=share),
        "own": _("{share} a year (the site's own years)", share=share),
        "custom": _("{share} a year (industry custom)", share=share),
    }[origin]


# Where an uncertainty comes from.
BASES: Phrasebook[str] = {
    "basis.assumed": _assumed,
    "basis.given": _given,
    "basis.sam": lambda: _("NREL SAM default"),
    "basis.windkit": lambda: _("DTU WindKit default"),
    "basis.shear": _shear_basis,
    "basis.variability": _variability_basis,
    "basis.years_on_record": lambda spread: _("{share} a year, over the years on record", share=show.percent(spread)),
    "basis.years_of_reference": lambda spread: _(
        "{share} a year, over the reference's years", share=show.percent(spread)
    ),
    "basis.correction": lambda: _("The months shared, and R²"),
    "basis.step": lambda: _("A possible step in the reference"),
    "basis.distance": lambda km: _("{distance} km (after DTU WindKit)", distance=show.significant(km, 2)),
    "basis.shape": lambda spread: _("Weibull k ± {share} (as real masts differ)", share=show.percent(spread)),
}


def _recorded_air(pressure: str, has_humidity: bool) -> Entry:
    inputs = [
        _("Recorded temperature"),
        {
            "station": _("station pressure"),
            "sea_level": _("sea-level pressure moved to the elevation"),
            "standard": _("standard pressure at the elevation"),
        }[pressure],
        _("recorded humidity") if has_humidity else _("an assumed 50% humidity"),
    ]
    return Entry(_("Air density"), _("Record by record"), show.listed(inputs))


def _power_law(exponent: str, source: str) -> Entry:
    return Entry(_("Wind shear"), _("Power law, exponent {exponent}", exponent=exponent), source)


def _estimated_shear(exponent: float, clues: list[str]) -> Entry:
    names = {"terrain": _("the terrain"), "turbulence": _("the turbulence"), "reference": _("the reference's heights")}
    source = _("Assumption: the usual over land (IEC 61400-1)")
    if clues != ["usual"]:
        source = _("Assumption, from {clues}", clues=show.series([names[clue] for clue in clues]))
    return _power_law(show.exponent(exponent), source)


def _averaging(factor: float, exposure: str) -> Entry:
    ground = {"inland": _("inland"), "off-land": _("off-land"), "off-sea": _("off-sea"), "offshore": _("offshore")}
    how = _("Peaks × {factor}, from hourly to ten-minute means ({exposure})", factor=factor, exposure=ground[exposure])
    return Entry(_("Extreme wind"), how, _("WMO's factor, as the Continuum software uses it"))


def _storm_tail(dispersion: float, spread: float) -> Entry:
    how = _(
        "Rare storms follow the recorded ones with a dispersion K of {dispersion}, give or take {share} in speed",
        dispersion=show.fixed(dispersion, 2),
        share=show.percent(spread),
    )
    return Entry(_("Extreme wind"), how, _("K is the record's, and at least Eurocode's 0.2; the margin is assumed"))


def _known_v50(speed: float, height: float | None, source: str | None) -> Entry:
    value = _("{speed} m/s once in 50 years, at the hub", speed=show.plain(speed))
    if height is not None:
        value = _("{speed} m/s once in 50 years, at {height} m", speed=show.plain(speed), height=show.plain(height))
    return Entry(_("Extreme wind"), value, source or _("Set for this site, with no source"))


def _tower(height: float, is_listed: bool) -> Entry:
    source = _("Assumption: the turbine's listed tower") if is_listed else _("Assumption: a tower that suits the rotor")
    return Entry(_("Hub height"), _("{height} m", height=show.plain(height)), source)


def _loss(loss: str, share: float, is_given: bool) -> Entry:
    default = _assumed() if loss == "wakes" else _("NREL SAM default")
    return Entry(
        _("Loss: {loss}", loss=terms.loss(loss).lower()), show.percent(share, 1), _given() if is_given else default
    )


def _uncertainty(term: str, of: str, spread: float, basis: Finding) -> Entry:
    share = show.percent(spread, 1)
    value = _("{share} of speed", share=share) if of == "speed" else _("{share} of energy", share=share)
    return Entry(_("Uncertainty: {term}", term=terms.uncertainty(term).lower()), value, word(basis, BASES))


def _money(item: str, amount: float, currency: str, source: str | None, is_illustrative: bool) -> Entry:
    values = {"amount": show.formatted(amount, ",.10g"), "currency": currency}
    topic, value = {
        "capital_per_kw": (_("Capital cost"), _("{amount} {currency} a kW", **values)),
        "fixed_capital": (_("Further capital"), _("{amount} {currency}", **values)),
        "total": (_("Capital cost"), _("{amount} {currency}", **values)),
        "operating_per_kw_year": (_("Operating cost"), _("{amount} {currency} a kW a year", **values)),
        "grant": (_("Paid by grant"), _("{amount} {currency}", **values)),
        "loan": (_("Paid by loan"), _("{amount} {currency}", **values)),
        "export_per_kwh": (_("Export price"), _("{amount} {currency} a kWh", **values)),
        "tariff_per_kwh": (_("Tariff"), _("{amount} {currency} a kWh", **values)),
    }[item]
    return Entry(topic, value, source or (_("Illustrative, not a quotation") if is_illustrative else _given()))


ASSUMPTIONS: Phrasebook[Entry] = {
    **OF_THE_PROJECT,
    "air.given": lambda density: Entry(
        _("Air density"), _("{density} kg/m³ at every height", density=show.plain(density)), _given()
    ),
    "air.recorded": _recorded_air,
    "air.from_cell": lambda cell, site: Entry(
        _("The model's air"),
        _("Moved from an elevation of {cell} m to {site} m", cell=show.fixed(cell), site=show.fixed(site)),
        _("Standard fall of temperature with height"),
    ),
    "air.from_elevation": lambda density, height: Entry(
        _("Air density"),
        _("{density} kg/m³ at {height} m", density=show.fixed(density, 3), height=show.plain(height)),
        _("Standard atmosphere at the site's elevation"),
    ),
    "air.from_pressure": lambda density, height: Entry(
        _("Air density"),
        _("{density} kg/m³ at {height} m", density=show.fixed(density, 3), height=show.plain(height)),
        _("Standard atmosphere at the recorded pressure"),
    ),
    "air.standard": lambda: Entry(_("Air density"), _("1.225 kg/m³: sea level and 15 °C"), _assumed()),
    "weibull_shape": lambda k: Entry(
        _("Weibull shape"), _("k = {k} where only a mean is known", k=show.plain(k)), _assumed()
    ),
    "paired_cups": lambda heights: Entry(
        _("Paired cups at {heights} m", heights=show.series([show.plain(height) for height in heights])),
        _("Averaged, except in sectors where one is sheltered, and when one has failed"),
        _("Method"),
    ),
    "gaps_filled": lambda: Entry(
        _("Gaps at one height"), _("Filled from the nearest other, for the figures by height"), _("Method")
    ),
    "rounded_directions": lambda step: Entry(
        _("Directions"),
        _(
            "Rounded to {step}° in the data; each is spread evenly over its arc, so that no sector gains",
            step=show.plain(step),
        ),
        _("Method"),
    ),
    "shear.given": lambda exponent: _power_law(show.plain(exponent), _given()),
    "shear.fitted": lambda exponent, origin: _power_law(
        show.fixed(exponent, 3), _("Modelled") if origin == "modelled" else _("Measured")
    ),
    "shear.log_law": lambda roughness: Entry(
        _("Wind shear"), _("Log law, roughness length {length} m", length=show.plain(roughness)), _given()
    ),
    "shear.estimated": _estimated_shear,
    "within_day": lambda share: Entry(
        _("Spread within a day"), _("{share} of the mean speed", share=show.percent(share)), _assumed()
    ),
    "siting.distance": lambda km, is_given: Entry(
        _("Distance to the project"),
        _("{distance} km", distance=show.significant(km, 2)),
        _given() if is_given else _("From the position in the data"),
    ),
    "siting.relief": lambda relief, is_given: Entry(_("Land between"), terms.relief(relief), terms.source(is_given)),
    "extremes.given": _known_v50,
    "extremes.averaging": _averaging,
    "extremes.storms": _storm_tail,
    "extremes.ewts": lambda k, spread: Entry(
        _("Extreme wind"),
        _("EWTS II with k = {k}; its interval lets k vary by {share}", k=show.fixed(k, 2), share=show.percent(spread)),
        _assumed(),
    ),
    "tower": _tower,
    "loss": _loss,
    "uncertainty": _uncertainty,
    "life": lambda years, is_given: Entry(
        _("Project life"), ngettext("{count} year", "{count} years", years), terms.source(is_given)
    ),
    "money": _money,
    "operating_share": lambda share: Entry(
        _("Operating cost"), _("{share} of the capital a year", share=show.percent(share, 1)), _assumed()
    ),
    "discount_rate": lambda rate, is_given: Entry(
        _("Discount rate"), _("{rate}, real", rate=show.percent(rate, 1)), terms.source(is_given)
    ),
    "home_use": lambda kwh, is_given: Entry(
        _("A home's use"), _("{energy} kWh a day", energy=show.plain(kwh)), terms.source(is_given)
    ),
    "diesel": lambda litres, is_given: Entry(
        _("Diesel displaced"), _("{litres} litres a kWh", litres=show.plain(litres)), terms.source(is_given)
    ),
    "co2": lambda kg, source, kg_a_litre: Entry(
        _("CO₂ displaced"),
        _("{mass} kg a kWh", mass=show.fixed(kg, 2)),
        source or _("Assumption: diesel at {mass} kg a litre", mass=show.plain(kg_a_litre)),
    ),
}
