"""One way to round each kind of number. Precision follows the evidence."""

import math
import re
from collections.abc import Callable, Collection, Sequence
from typing import Literal

from sitegen.analysis.classes import DOE_POWER
from sitegen.words.language import _, catalogue, ngettext, pgettext

NONE = "–"

Form = Literal["number", "signed", "label", "percent", "degrees", "words"]


class Shown(str):
    """A number as text that remembers its value, so that no export has to read it back."""

    value: float  # unrounded
    rounded: float
    decimals: int
    form: Form


def _shown(text: str, value: float, rounded: float, decimals: int, form: Form = "number") -> Shown:
    shown = Shown(text)
    shown.value, shown.rounded, shown.decimals, shown.form = value, rounded + 0.0, decimals, form
    return shown


def formatted(value: float, form: str = "g") -> str:
    """By one of Python's format codes, with the language's own marks."""
    return catalogue().number(format(value, f"z{form}")).replace("-", "−")


def with_percent_sign(number: str) -> str:
    return catalogue().percent_form.format(number)


def _rounded_to(rounded: float, value: float, decimals: int) -> Shown:
    return _shown(formatted(rounded, f",.{decimals}f"), value, round(float(rounded), decimals), decimals)


def fixed(value: float | None, decimals: int = 0) -> str:
    return NONE if value is None else _rounded_to(value, value, decimals)


def significant(value: float | None, digits: int = 3) -> str:
    if not value:
        return fixed(value)
    rounded = float(f"{value:.{digits}g}")
    return _rounded_to(rounded, value, min(max(digits - 1 - math.floor(math.log10(abs(rounded))), 0), 4))


def plain(value: float | None) -> str:
    """A number that the user gave, or a count."""
    if value is None:
        return NONE
    digits = f"{value:.7g}"
    return _shown(formatted(value, ",.7g"), value, float(digits), len(digits.partition(".")[2]))


def ordinal(number: int) -> str:
    """A year or a class, which has no mark between its thousands."""
    return _shown(str(number), number, number, 0, "label")


def degrees(direction: float) -> str:
    digits = f"{direction:.4g}"
    return _shown(f"{formatted(float(digits))}°", direction, float(digits), len(digits.partition(".")[2]), "degrees")


def speed(value: float | None) -> str:
    return fixed(value, 1)


def power(value: float | None) -> str:
    """W/m². It is never rounded up into the next DOE class."""
    if value is None or value < 10:
        return fixed(value, 1)
    digits = 2 if value < 1000 else 3
    if any(value < limit <= float(f"{value:.{digits}g}") for limit in DOE_POWER[50]):
        return _rounded_to(math.floor(value), value, 0)
    return significant(value, digits)


def energy(value: float | None) -> str:
    if value is None or abs(value) < 1:
        return fixed(value, 2)
    return significant(value, 3 if abs(value) >= 100 else 2)


def rough(value: float | None) -> str:
    return significant(value, 2) if value is None or abs(value) >= 10 else fixed(value)


def amount(value: float | None) -> str:
    """Like `rough`, for what comes in fractions."""
    return significant(value, 2)


def percent(share: float | None, decimals: int = 0) -> str:
    if share is None:
        return NONE
    return _shown(
        with_percent_sign(fixed(share * 100, decimals)), share, round(share, decimals + 2), decimals, "percent"
    )


def hundredths(share: float | None, decimals: int = 0) -> str:
    """A share as a percentage, for a column whose header has the sign."""
    return NONE if share is None else fixed(share * 100, decimals)


def chance(probability: float) -> str:
    if probability > 0.99:
        return _("over 99%")
    return _("under 1%") if probability < 0.01 else percent(probability)


def signed(text: str) -> str:
    if not (text[0].isdigit() and any(digit in text for digit in "123456789")):
        return text
    if isinstance(text, Shown) and text.form == "number":
        return _shown(f"+{text}", text.value, text.rounded, text.decimals, "signed")
    return f"+{text}"


def exponent(value: float | None) -> str:
    return fixed(value, 2)


def money(value: float | None, typed: Collection[float] = (), digits: int = 2) -> str:
    """Round a sum of money, unless it is one of those that the site's author `typed`."""
    if value is not None and (exact := next((own for own in typed if math.isclose(own, value, rel_tol=1e-8)), None)):
        return fixed(exact, 0 if exact == round(exact) else 2)
    if value is None or abs(value) < 10:
        return fixed(value)
    rounded = float(f"{value:.{digits}g}")
    if abs(rounded) < 1e6:
        return _rounded_to(rounded, value, 0)
    many = rounded / (1e9 if abs(rounded) >= 1e9 else 1e6)
    if abs(rounded) >= 1e9:
        text = ngettext("{number} billion", "{number} billion", abs(many), number=significant(many, digits))
    else:
        text = ngettext("{number} million", "{number} million", abs(many), number=significant(many, digits))
    return _shown(text, value, rounded, 0, "words")


def at_least(value: float) -> str:
    """Round a sum that is needed up to three digits, so that the sum shown is enough."""
    return _to_three_digits(value, math.ceil)


def at_most(value: float) -> str:
    """Round a limit or a cover down to three digits, so that the figure shown is never too kind."""
    return _to_three_digits(value, math.floor)


def _to_three_digits(value: float, rounding: Callable[[float], int]) -> str:
    if not value:
        return fixed(0)
    power = max(math.floor(math.log10(abs(value))) - 2, -2)
    return _rounded_to(rounding(round(value / 10**power, 4)) * 10**power, value, max(-power, 0))


def unit_cost(value: float | None) -> str:
    return significant(value, 2)


def price(value: float) -> str:
    """As the user gave it, since the returns rest on it."""
    return fixed(value, 2) if value < 100 and round(value, 2) == value else plain(value)


def rating(kw: float) -> str:
    return _("{power} MW", power=plain(kw / 1000)) if kw >= 1000 else _("{power} kW", power=plain(kw))


def duration(minutes: float) -> str:
    days, hours = minutes / 1440, minutes / 60
    if days >= 1:
        return ngettext("{count} day", "{count} days", float(f"{days:.3g}"), count=formatted(days, ".3g"))
    if hours >= 1:
        return ngettext("{count} hour", "{count} hours", float(f"{hours:.3g}"), count=formatted(hours, ".3g"))
    return ngettext("{count} minute", "{count} minutes", float(f"{minutes:.3g}"), count=formatted(minutes, ".3g"))


def month(number: int) -> str:
    return (
        _("January"), _("February"), _("March"), _("April"), _("May"), _("June"),
        _("July"), _("August"), _("September"), _("October"), _("November"), _("December"),
    )[number - 1]  # fmt: skip


def short_month(number: int) -> str:
    return (
        pgettext("short month", "Jan"), pgettext("short month", "Feb"), pgettext("short month", "Mar"),
        pgettext("short month", "Apr"), pgettext("short month", "May"), pgettext("short month", "Jun"),
        pgettext("short month", "Jul"), pgettext("short month", "Aug"), pgettext("short month", "Sep"),
        pgettext("short month", "Oct"), pgettext("short month", "Nov"), pgettext("short month", "Dec"),
    )[number - 1]  # fmt: skip


def day(stamp: str) -> str:
    """An ISO date or year and month, in words."""
    year, number, *rest = map(int, stamp[:10].split("-"))
    if not rest:
        return _("{month} {year}", month=month(number), year=year)
    if rest[0] == 1:
        return pgettext("the first of a month", "1 {month} {year}", month=month(number), year=year)
    return _("{day} {month} {year}", day=rest[0], month=month(number), year=year)


def compass(direction: float) -> str:
    return (
        _("north"), _("north-north-east"), _("north-east"), _("east-north-east"),
        _("east"), _("east-south-east"), _("south-east"), _("south-south-east"),
        _("south"), _("south-south-west"), _("south-west"), _("west-south-west"),
        _("west"), _("west-north-west"), _("north-west"), _("north-north-west"),
    )[round(direction / 22.5) % 16]  # fmt: skip


def position(latitude: float, longitude: float) -> str:
    across, along = fixed(abs(latitude), 2), fixed(abs(longitude), 2)
    parallel = _("{degrees}° S", degrees=across) if latitude < 0 else _("{degrees}° N", degrees=across)
    meridian = _("{degrees}° W", degrees=along) if longitude < 0 else _("{degrees}° E", degrees=along)
    return series([parallel, meridian])


def series(items: Sequence[str]) -> str:
    """With commas alone; or with semicolons, where a comma makes decimals."""
    if catalogue().decimal_mark == "," and any(re.search(r"\d,\d", item) for item in items):
        return pgettext("between the long items of a list", "; ").join(items)
    return pgettext("between the items of a list", ", ").join(items)


def listed(items: Sequence[str]) -> str:
    return items[0] if len(items) == 1 else _("{first} and {last}", first=series(items[:-1]), last=items[-1])


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"
