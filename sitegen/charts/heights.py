"""Charts of the wind by height, and of measured shear."""

from collections.abc import Iterator

from sitegen.charts import style
from sitegen.charts.chart import Chart, columns_of
from sitegen.charts.plot import MONTH_NUMBERS, Axis, Plot, by_month
from sitegen.results import Assessment
from sitegen.results.wind import GroupShear, MeasuredShear
from sitegen.words import show

_QUANTITIES = (
    ("mean_speed", "speed", "Mean speed", "m/s", show.speed),
    ("power_density", "power", "Power density", "W/m²", show.power),
)


def height_charts(site: Assessment) -> Iterator[Chart]:
    low, high = site.heights[0], site.heights[-1]
    for field, name, title, unit, rounded in _QUANTITIES:
        values = [getattr(height, field) for height in site.profile]
        heights = [height.height_m for height in site.profile]
        key = [("Height of the data", style.RULE), ("Calculated", style.BLUE)]
        plot = Plot.new(Axis.over(values, f"{title}, {unit}"), Axis.over(heights, "Height, m"), key)
        plot.line(values, heights)
        measured = [height for height in site.profile if height.is_observed]
        plot.dots(
            [getattr(height, field) for height in measured], [height.height_m for height in measured], style.RULE, 2.8
        )
        finding = f"It is {rounded(getattr(high, field))} {unit} at {show.plain(high.height_m)} m"
        finding += (
            f", against {rounded(getattr(low, field))} at {show.plain(low.height_m)} m." if low is not high else "."
        )
        yield Chart.of(
            plot.canvas, f"{name}-profile", f"{title} by height", finding, columns_of(site.profile, "height_m", field)
        )

        if len(high.monthly) < 2:
            continue
        lines = {
            f"{show.plain(h.height_m)} m": by_month({m.month: getattr(m, field) for m in h.monthly})
            for h in site.heights
        }
        plot = Plot.new(
            Axis.months(), Axis.over([v for line in lines.values() for v in line], f"{title}, {unit}"), right=26
        )
        ends = []
        for (label, line), colour in zip(lines.items(), style.ramp(len(lines), lightest=2), strict=True):
            plot.line(MONTH_NUMBERS, line, colour)
            ends += [(value, label, colour) for value in line if value is not None][-1:]
        plot.name_lines(ends)
        weakest, *_, strongest = sorted(high.monthly, key=lambda month: getattr(month, field))
        finding = (
            f"At {show.plain(high.height_m)} m it runs from {rounded(getattr(weakest, field))} {unit} in "
            f"{show.month(weakest.month)} to {rounded(getattr(strongest, field))} in {show.month(strongest.month)}."
        )
        yield Chart.of(
            plot.canvas, f"monthly-{name}", f"{title} by month and height", finding, {"month": MONTH_NUMBERS, **lines}
        )
    if site.shear.measured:
        yield from _shear(site.shear.measured)


def _shear(shear: MeasuredShear) -> Iterator[Chart]:
    cases: tuple[tuple[str, list[GroupShear], Axis, float, float], ...] = (
        ("sector", shear.by_sector, Axis.compass(len(shear.by_sector) or 1), 0, 360 / (len(shear.by_sector) or 1)),
        ("month", shear.by_month, Axis.months(), 0, 1),
        ("hour", shear.by_hour, Axis.hours(), 0.5, 1),
    )
    for name, groups, x, offset, step in cases:
        known = {group.group: group.exponent for group in groups if group.exponent is not None}
        if len(known) < 2:
            continue
        plot = Plot.new(x, Axis.over([*known.values(), shear.exponent], "Shear exponent"), [("Overall", style.ORANGE)])
        plot.bars([group + offset for group in known], list(known.values()), width=0.7 * step)
        plot.level(shear.exponent, style.ORANGE)
        low, *_, high = (
            f"{show.exponent(known[group])} {_when(name, group)}" for group in sorted(known, key=known.__getitem__)
        )
        gaps = " A gap means no data." * (len(known) < len(groups))
        numbers = {name: [group.group for group in groups]} | columns_of(groups, "exponent", "records")
        yield Chart.of(
            plot.canvas,
            f"shear-by-{name}",
            f"Shear by {name}",
            f"The exponent runs from {low} to {high}.{gaps}",
            numbers,
        )


def _when(kind: str, group: float) -> str:
    if kind == "sector":
        return f"in wind from the {show.compass(group)}"
    return f"in {show.month(int(group))}" if kind == "month" else f"at {int(group):02}:00"
