"""What a project must ask for, and whether its evidence can carry the request."""

from sitegen.findings import Finding
from sitegen.results.system import Finance
from sitegen.verdicts.grade import is_bankable

_LOWEST_MAST = 20  # m


def funding(money: Finance) -> Finding | None:
    """None where it has no price for its energy."""
    if money.npv is None or money.npv_p90 is None:
        return None
    if (gap := money.viability_gap) is None:
        return Finding.of("funding.beyond_grants")
    if gap == 0:
        return Finding.of("funding.none_needed", even_at_p90=money.viability_gap_p90 == 0)
    grant, currency = money.grant, money.currency
    if grant >= gap:
        even_at_p90 = money.npv_p90 >= 0
        return Finding.of("funding.grant_enough", grant=grant, gap=gap, even_at_p90=even_at_p90, currency=currency)
    return Finding.of("funding.grant_needed", gap=gap, share=gap / money.capital, grant=grant, currency=currency)


def debt(money: Finance) -> Finding | None:
    """None without a loan. The first of the lenders' cases to fail is named."""
    tested = [(test, test.lowest) for test in money.cover if test.lowest is not None]
    if not tested:
        return None
    for test, lowest in tested:
        if lowest < test.required:
            return Finding.of("debt.uncovered", case=test.case, cover=lowest, required=test.required)
    return Finding.of("debt.covered")


def campaign(grade: str, hub_height: float) -> Finding | None:
    """Weak evidence can justify measuring, but not building."""
    if is_bankable(grade):
        return None
    return Finding.of("campaign", grade=grade, mast=max(hub_height * 2 / 3, min(_LOWEST_MAST, hub_height)))
