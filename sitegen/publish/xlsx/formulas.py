"""Spreadsheet formulas that work out their own values, since a preview shows what is stored and calculates nothing.

NaN stands for any result that is not a number.
"""

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sitegen.analysis.ledger import annuity
from sitegen.analysis.numeric import root
from sitegen.words import show

_COMPARED, _SUM, _PRODUCT, _POWER, _WHOLE = range(5)  # how tightly a formula holds together


@dataclass(frozen=True)
class Term:
    formula: str
    value: float
    binding: int = _WHOLE

    def _with(self, sign: str, other: Operand, binding: int, work: Callable[[float, float], float]) -> Term:
        right = term(other)
        try:
            value = float(work(self.value, right.value))
        except ArithmeticError, ValueError:
            value = math.nan
        return Term(f"{self._within(binding)}{sign}{right._within(binding + 1)}", value, binding)

    def _within(self, binding: int) -> str:
        return self.formula if self.binding >= binding else f"({self.formula})"

    def __add__(self, other: Operand) -> Term:
        return self._with("+", other, _SUM, operator.add)

    def __radd__(self, other: float) -> Term:
        return term(other) + self

    def __sub__(self, other: Operand) -> Term:
        return self._with("-", other, _SUM, operator.sub)

    def __rsub__(self, other: float) -> Term:
        return term(other) - self

    def __mul__(self, other: Operand) -> Term:
        return self._with("*", other, _PRODUCT, operator.mul)

    def __truediv__(self, other: Operand) -> Term:
        return self._with("/", other, _PRODUCT, operator.truediv)

    def __pow__(self, other: Operand) -> Term:
        return self._with("^", other, _POWER, math.pow)

    def __neg__(self) -> Term:
        return Term(f"-{self._within(_WHOLE)}", -self.value, _SUM)

    def __gt__(self, other: Operand) -> Term:
        return self._with(">", other, _COMPARED, operator.gt)

    def __le__(self, other: Operand) -> Term:
        return self._with("<=", other, _COMPARED, operator.le)


Operand = Term | float
NOTHING = Term(f'"{show.NONE}"', math.nan)


def term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Term(f"{operand:.12g}".upper(), operand)


@dataclass(frozen=True)
class Cells:
    """A range."""

    formula: str
    values: list[float]

    @classmethod
    def of(cls, cells: Sequence[Term]) -> Cells:
        return cls(f"{cells[0].formula}:{cells[-1].formula.rpartition('!')[2]}", [cell.value for cell in cells])


def _call(name: str, value: float, *arguments: Operand | Cells) -> Term:
    formulas = (each.formula if isinstance(each, Cells) else term(each).formula for each in arguments)
    return Term(f"{name}({','.join(formulas)})", value)


def if_(condition: Term, then: Operand, otherwise: Operand = NOTHING) -> Term:
    return _call("IF", term(then if condition.value else otherwise).value, condition, then, otherwise)


def max_(*operands: Operand) -> Term:
    return _call("MAX", max(term(each).value for each in operands), *operands)


def min_(*operands: Operand) -> Term:
    return _call("MIN", min(term(each).value for each in operands), *operands)


def lowest(cells: Cells) -> Term:
    """Of those that hold numbers."""
    return _call("MIN", min((value for value in cells.values if not math.isnan(value)), default=0), cells)


def highest(cells: Cells) -> Term:
    return _call("MAX", max(cells.values), cells)


def payback(balances: Cells, flows: Cells) -> Term:
    """Return the years until a balance from year 0 stops being negative. The last must not be."""
    owing = sum(balance < 0 for balance in balances.values)
    count = f'COUNTIF({balances.formula},"<0")'
    formula = f"{count}-1-INDEX({balances.formula},{count})/INDEX({flows.formula},{count}+1)"
    is_repaid = owing < len(flows.values)
    return Term(formula, owing - 1 - balances.values[owing - 1] / flows.values[owing] if is_repaid else math.nan, _SUM)


def npv(rate: Term, flows: Cells) -> Term:
    """Of money at the end of each year from 1."""
    return _call("NPV", _present(rate.value, [0, *flows.values]), rate, flows)


def pv(rate: Term, years: Term) -> Term:
    """Of 1 at the end of each year."""
    return _call("PV", annuity(rate.value, round(years.value)), rate, years, -1)


def irr(flows: Cells) -> Term:
    """From year 0. A spreadsheet's search can fail from its own 10%, so it starts from an estimate."""
    found = root(lambda rate: _present(rate, flows.values), -0.9, 100)
    cells = flows.formula
    estimate = f'(-SUMIF({cells},">0")/SUMIF({cells},"<0"))^(2/ROWS({cells}))-1'
    return Term(f"IFERROR(IRR({cells},{estimate}),{NOTHING.formula})", math.nan if found is None else found)


def _present(rate: float, flows: Sequence[float]) -> float:
    return sum(flow / (1 + rate) ** year for year, flow in enumerate(flows))
