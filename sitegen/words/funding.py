"""What a project earns, whether its owner gains and its grid pays, and what it asks of a funder and a lender."""

from sitegen.results import Assessment
from sitegen.words import show
from sitegen.words.language import _, paragraph
from sitegen.words.wording import Phrasebook, word


def _better_off(gain: float, chance: float, has_grant: bool, currency: str) -> str:
    values = {"gain": show.money(gain), "currency": currency, "chance": show.chance(chance)}
    if has_grant:
        return _(
            "With the grant, the owner would be better off by {gain} {currency} in present value; the chance of a "
            "gain is {chance}.",
            **values,
        )
    return _(
        "The owner would be better off by {gain} {currency} in present value; the chance of a gain is {chance}.",
        **values,
    )


def _worse_off(loss: float, chance: float, has_grant: bool, currency: str) -> str:
    values = {"loss": show.money(loss), "currency": currency, "chance": show.chance(chance)}
    if has_grant:
        return _(
            "Even with the grant, the owner would be worse off by {loss} {currency} in present value; the chance of a "
            "gain is {chance}.",
            **values,
        )
    return _(
        "The owner would be worse off by {loss} {currency} in present value; the chance of a gain is {chance}.",
        **values,
    )


def _no_tariff(break_even: float, has_grant: bool, currency: str) -> str:
    values = {"needed": show.significant(break_even), "currency": currency}
    if has_grant:
        return _(
            "No tariff is given; with the grant, the whole grid needs {needed} {currency} a kWh to cover its costs.",
            **values,
        )
    return _("No tariff is given; the whole grid needs {needed} {currency} a kWh to cover its costs.", **values)


def _covers(tariff: float, chance: float, has_grant: bool, currency: str) -> str:
    values = {"tariff": show.price(tariff), "currency": currency, "chance": show.chance(chance)}
    if has_grant:
        return _(
            "At {tariff} {currency} a kWh and with the grant, the whole grid would cover its costs in the "
            "central case; the chance that it does is {chance}.",
            **values,
        )
    return _(
        "At {tariff} {currency} a kWh, the whole grid would cover its costs in the central case; the chance that it "
        "does is {chance}.",
        **values,
    )


def _short(
    tariff: float, shortfall: float, today: float | None, break_even: float, has_grant: bool, currency: str
) -> str:
    values = {
        "tariff": show.price(tariff),
        "currency": currency,
        "shortfall": show.money(shortfall),
        "needed": show.significant(break_even),
    }
    short = _(
        "At {tariff} {currency} a kWh, the whole grid would be {shortfall} {currency} a year short of its costs, and "
        "needs a tariff of {needed}.",
        **values,
    )
    if has_grant:
        short = _(
            "At {tariff} {currency} a kWh and with the grant, the whole grid would be {shortfall} {currency} a year "
            "short of its costs, and needs a tariff of {needed}.",
            **values,
        )
    before = _("Without the project it is {shortfall} a year short.", shortfall=show.money(today)) if today else ""
    return paragraph(short, before)


QUESTIONS: Phrasebook[str] = {
    "owner.better": _better_off,
    "owner.worse": _worse_off,
    "grid.no_tariff": _no_tariff,
    "grid.covers": _covers,
    "grid.short": _short,
}


def _grant_needed(gap: float, share: float, grant: float, currency: str) -> str:
    need = _(
        "To cover its costs, the project needs a grant of {gap} {currency}, which is {share} of the cost to build.",
        gap=show.at_least(gap),
        currency=currency,
        share=show.percent(share),
    )
    return paragraph(need, _("The grant that is asked for is too small.") if grant else "")


def _grant_for_shortfall(gap: float, share: float, grant: float, currency: str) -> str:
    need = _(
        "Removing the grid's shortfall needs a grant of {gap} {currency}, which is {share} of the cost to build.",
        gap=show.at_least(gap),
        currency=currency,
        share=show.percent(share),
    )
    return paragraph(need, _("The grant that is asked for is too small.") if grant else "")


def _grant_enough(grant: float, gap: float, even_at_p90: bool, cautious_gap: float | None, currency: str) -> str:
    values = {"gap": show.at_least(gap), "currency": currency}
    if even_at_p90 and cautious_gap is not None and cautious_gap <= grant:
        return _("That grant is enough, even in the cautious case; the central case needs {gap} {currency}.", **values)
    if cautious_gap is None or cautious_gap <= grant:
        return _("That grant is enough only in the central case, which needs {gap} {currency}.", **values)
    return _(
        "That grant is enough for the central case, which needs {gap} {currency}, but the cautious case needs {more}.",
        more=show.at_least(cautious_gap),
        **values,
    )


def _none_needed(even_at_p90: bool, cautious_gap: float | None, grant: float, currency: str) -> str:
    if cautious_gap is None:
        return _("The central case needs no grant, but in the cautious case no grant would be enough.")
    if cautious_gap:
        return _(
            "The central case needs no grant, but the cautious case needs {gap} {currency}.",
            gap=show.at_least(cautious_gap),
            currency=currency,
        )
    if not even_at_p90:
        return _("The central case needs no grant, but a weaker wind (P90) would need one.")
    if grant:
        return _("That grant is not needed to cover the costs, even in the cautious case.")
    return _("No grant is needed, even in the cautious case.")


FUNDING: Phrasebook[str] = {
    "funding.none_needed": _none_needed,
    "funding.grant_needed": _grant_needed,
    "funding.grant_enough": _grant_enough,
    "funding.beyond_grants": lambda: _(
        "The project would earn less than its upkeep costs, even if a grant paid for all of the building."
    ),
    "debt.covered": lambda: _(
        "The loan passes the tests of cover that lenders commonly apply, and could be repaid in the cautious case."
    ),
    "debt.at_risk": lambda largest, currency: _(
        "The loan passes the tests of cover that lenders commonly apply, but the cautious case could repay a loan of "
        "only {largest} {currency}.",
        largest=show.at_most(largest),
        currency=currency,
    ),
    "debt.uncovered": lambda case, cover, required: _(
        "The loan is too large: at {case} its cover falls to {cover}, where lenders commonly ask for {required}.",
        case=cover_case(case),
        cover=show.at_most(cover),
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
    names = {"p50": _("P50"), "p90": _("ten-year P90"), "p99": _("one-year P99"), "cautious": _("cautious case")}
    return names[case]


def two_questions(site: Assessment) -> str:
    """Say whether a grid's owner is better off with the project, and whether the whole grid covers its costs."""
    owner, grid = site.verdicts.owner, site.verdicts.whole_grid
    is_unpriced = grid is not None and site.finance is not None and owner is None
    unjudged = _("Whether the owner gains depends on that.") if is_unpriced else ""
    return paragraph(*(word(found, QUESTIONS) for found in (owner, grid) if found), unjudged)


def what_it_earns(site: Assessment) -> str:
    if (money := site.finance) is None or money.earns == "nothing":
        return ""
    if money.tariff_per_kwh is None:
        return _("The project's income is taken to be the diesel costs that it avoids.")
    if site.system:
        return _("The grant and the loan are judged on the whole grid's sales, less all its costs.")
    values = {"tariff": show.price(money.tariff_per_kwh), "currency": money.currency}
    if site.impact.demand_met is None:
        return _("The project earns {tariff} {currency} for each kWh.", **values)
    if site.economics and site.economics.export_per_kwh:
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
    grant, loan = (show.money(amount, site.typed_sums, digits=3) for amount in (money.grant, money.loan))
    if money.grant and money.loan:
        return _(
            "A grant of {grant} {currency} and a loan of {loan} {currency} are asked for.",
            grant=grant,
            loan=loan,
            currency=money.currency,
        )
    if money.grant:
        return _("A grant of {grant} {currency} is asked for.", grant=grant, currency=money.currency)
    return _("A loan of {loan} {currency} is asked for.", loan=loan, currency=money.currency)


def what_it_needs(site: Assessment) -> str:
    """Set the grant against the need. A grid with a tariff may be short however well the project pays its owner."""
    if (found := site.verdicts.funding) is None or (money := site.finance) is None:
        return ""
    if site.system is None or money.earns != "tariff":
        return word(found, FUNDING)
    if found.code == "funding.beyond_grants":
        return _(
            "Even a grant for all of the building would leave the grid {shortfall} {currency} a year short.",
            shortfall=show.money(money.shortfall_with_full_grant),
            currency=money.currency,
        )
    return word(found, {**FUNDING, "funding.grant_needed": _grant_for_shortfall})


def whether_it_pays(site: Assessment) -> str:
    """Give the chance that turbines alone cover their costs, after any grant."""
    money = site.finance or site.economics
    if site.verdicts.costs_in_doubt or money is None or money.chance_pays is None:
        return ""
    return _("The chance that the project covers its costs is {chance}.", chance=show.chance(money.chance_pays))


def loan_at_fault(site: Assessment) -> str:
    """Give the verdict on the debt in short, and only if it is against."""
    if (found := site.verdicts.debt) is None or found.code == "debt.covered":
        return ""
    if found.code == "debt.at_risk":
        return _("The loan could not be repaid in the cautious case.")
    return _("The project's cash would not cover the loan as lenders require.")


def debt(site: Assessment) -> str:
    if (found := site.verdicts.debt) is None or (money := site.finance) is None:
        return ""
    central, from_savings = money.cover[0], money.cover_from_savings or 0
    is_saving_enough = found.values.get("case") == "p50" and from_savings >= central.required
    savings = _(
        "The diesel costs saved would cover it {cover} times, but only if someone goes on paying the grid's losses as "
        "they do today.",
        cover=show.at_most(from_savings),
    )
    if found.code == "debt.uncovered":
        largest = _(
            "The largest that passes every test is {loan} {currency}.",
            loan=show.at_most(money.largest_loan or 0),
            currency=money.currency,
        )
        return paragraph(word(found, FUNDING), largest, savings if is_saving_enough else "")
    lacks_staff = site.system and money.earns == "tariff" and site.ledgers and "staff" in site.ledgers.left_out
    return paragraph(word(found, FUNDING), _("That is before any wages for the grid's staff.") if lacks_staff else "")


def what_varies(site: Assessment) -> str:
    """Say what the cautious case of the money is."""
    drivers = [each.driver for each in site.finance.influences] if site.finance else []
    if not drivers and site.verdicts.returns and site.verdicts.returns.kind == "pays":
        drivers = ["wind", "capital", "demand"] if site.impact.demand_met is not None else ["wind", "capital"]
    if not drivers:
        return ""
    return _(
        "For the money, the cautious case is reached in nine outcomes of ten, with these varied: {drivers}.",
        drivers=show.listed([driver(code) for code in drivers]),
    )


def driver(code: str) -> str:
    """Name something that the cautious case varies, as it stands within a sentence."""
    return {
        "demand": _("the demand"),
        "fuel": _("the price of fuel"),
        "capital": _("the cost to build"),
        "sun": _("the sunshine"),
        "wind": _("the wind's energy"),
    }[code]


def campaign(site: Assessment) -> str:
    return word(site.verdicts.campaign, FUNDING) if site.verdicts.campaign else ""


def measure_first(site: Assessment) -> str:
    """Give the verdict on the campaign in short."""
    return _("The evidence can justify a measurement campaign, but not yet building.") if site.verdicts.campaign else ""
