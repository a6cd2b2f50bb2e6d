"""Whether a project's owner gains and its grid pays, what it must ask for, and whether its evidence can carry that."""

from sitegen.findings import Finding
from sitegen.results.system import Finance
from sitegen.verdicts.grade import is_bankable

_LOWEST_MAST = 20  # m
_ROUNDING = 1e-6  # of a cover, so that the largest loan passes when it is typed back in


def owner(money: Finance) -> Finding | None:
    """Say whether the owner is better off with the project; None where nothing has a price."""
    if money.owner_gain is None:
        return None
    chance, has_grant, currency = money.chance_better_off, money.grant > 0, money.currency
    if money.owner_gain >= 0:
        return Finding.of("owner.better", gain=money.owner_gain, chance=chance, has_grant=has_grant, currency=currency)
    return Finding.of("owner.worse", loss=-money.owner_gain, chance=chance, has_grant=has_grant, currency=currency)


def whole_grid(money: Finance) -> Finding:
    """Say whether the grid as a whole covers its costs at its tariff, or else what tariff it needs."""
    tariff, break_even, currency = money.tariff_per_kwh, money.break_even_tariff, money.currency
    has_grant = money.grant > 0
    if tariff is None:
        return Finding.of("grid.no_tariff", break_even=break_even, has_grant=has_grant, currency=currency)
    if not money.shortfall:
        chance = money.chance_pays
        return Finding.of("grid.covers", tariff=tariff, chance=chance, has_grant=has_grant, currency=currency)
    return Finding.of(
        "grid.short",
        tariff=tariff,
        shortfall=money.shortfall,
        today=money.shortfall_today if money.capital else None,
        break_even=break_even,
        has_grant=has_grant,
        currency=currency,
    )


def funding(money: Finance) -> Finding | None:
    """Set the grant that is asked for against the one that is needed; None where the energy has no price."""
    if money.npv_p90 is None or money.cautious.npv is None:
        return None
    if (gap := money.viability_gap) is None:
        return Finding.of("funding.beyond_grants")
    grant, currency = money.grant, money.currency
    if gap == 0:
        return Finding.of(
            "funding.none_needed",
            even_at_p90=money.viability_gap_p90 == 0,
            cautious_gap=money.cautious.viability_gap,
            grant=grant,
            currency=currency,
        )
    if grant >= gap:
        return Finding.of(
            "funding.grant_enough",
            grant=grant,
            gap=gap,
            even_at_p90=money.npv_p90 >= 0,
            cautious_gap=money.cautious.viability_gap,
            currency=currency,
        )
    return Finding.of("funding.grant_needed", gap=gap, share=gap / money.capital, grant=grant, currency=currency)


def debt(money: Finance) -> Finding | None:
    """Name the first of the lenders' tests that the loan fails; None without a loan."""
    tested = [(test, test.lowest) for test in money.cover if test.lowest is not None]
    if not tested:
        return None
    for test, lowest in tested:
        if lowest < test.required - _ROUNDING:
            return Finding.of("debt.uncovered", case=test.case, cover=lowest, required=test.required)
    cautious = money.cautious.cover
    if cautious and cautious.largest_loan < money.loan * (1 - _ROUNDING):
        return Finding.of("debt.at_risk", largest=cautious.largest_loan, currency=money.currency)
    return Finding.of("debt.covered")


def campaign(grade: str, hub_height: float) -> Finding | None:
    """Weak evidence can justify measuring, but not building."""
    if is_bankable(grade):
        return None
    return Finding.of("campaign", grade=grade, mast=max(hub_height * 2 / 3, min(_LOWEST_MAST, hub_height)))
