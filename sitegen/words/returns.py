"""What turbines cost and earn, and whether that covers their costs."""

from sitegen.results import Assessment
from sitegen.results.funding import Economics
from sitegen.words import show
from sitegen.words.language import _


def capital(site: Assessment) -> str:
    if (money := site.economics) is None:
        return ""
    values = {"capital": show.money(money.capital, site.typed_sums), "currency": money.currency}
    if money.illustrative:
        return _("On illustrative prices, the project would cost {capital} {currency} to build.", **values)
    return _("The project would cost {capital} {currency} to build.", **values)


def has_unsold_surplus(money: Economics) -> bool:
    """Not where it is too small to show in the cost of a kWh."""
    used = money.used_p50 or money.p50
    return show.unit_cost(used.levelised_cost) != show.unit_cost(money.p50.levelised_cost)


def each_kwh(site: Assessment) -> str:
    """Its cost beside its price, for the same energy as the verdict."""
    if (money := site.economics) is None or site.verdicts.costs_in_doubt:
        return ""
    case = money.used_p50 or money.p50
    values = {"cost": show.unit_cost(case.levelised_cost), "currency": money.currency}
    is_all_paid_for = money.surplus == "none" or bool(money.export_per_kwh)
    if not money.tariff_per_kwh:
        if is_all_paid_for:
            return _("Each kWh would cost {cost} {currency}.", **values)
        return _("Each kWh that is used would cost {cost} {currency}.", **values)
    if money.export_per_kwh:
        return _(
            "Each kWh would cost {cost} {currency} and earn {price} on average, with the surplus sold at {export}.",
            price=show.unit_cost(case.price),
            export=show.price(money.export_per_kwh),
            **values,
        )
    values["price"] = show.price(money.tariff_per_kwh)
    if is_all_paid_for:
        return _("If all the energy is sold, each kWh would cost {cost} {currency} and earn {price}.", **values)
    return _("Each kWh that is used would cost {cost} {currency} and earn {price}.", **values)


def in_doubt() -> str:
    return _("The costs or the tariff are in doubt, so whether the project pays is not judged.")


def verdict(site: Assessment) -> str:
    if site.verdicts.returns is None:
        return ""
    return {
        "does_not_pay": _("The project would not cover its costs."),
        "breaks_even": _("The project would about break even in the central case."),
        "pays.centrally": _("The project would cover its costs in the central case, but not in the cautious case."),
        "pays.cautiously": _("The project would cover its costs, even in the cautious case."),
    }[site.verdicts.returns.code]


def if_surplus_is_sold(site: Assessment) -> str:
    """It is said only where it is better than on what is used."""
    if site.verdicts.returns_if_sold is None:
        return ""
    return {
        "breaks_even": _("If the surplus were sold at the same price, the project would about break even."),
        "pays.centrally": _(
            "If the surplus were sold at the same price, the project would cover its costs in the central case only."
        ),
        "pays.cautiously": _(
            "If the surplus were sold at the same price, the project would cover its costs in both the central and "
            "the cautious case."
        ),
    }.get(site.verdicts.returns_if_sold.code, "")
