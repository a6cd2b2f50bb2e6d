"""Charts that set a published study beside the assessment."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np
from matplotlib.figure import Figure

from sitegen.charts import style
from sitegen.charts.chart import Chart, Drawing, columns_of
from sitegen.charts.layout import frame
from sitegen.charts.rows import Bar, ranked_bars
from sitegen.charts.scales import name_axis, number_axis
from sitegen.results import Assessment
from sitegen.results.funding import Claim, Study
from sitegen.words import show
from sitegen.words import study as study_words
from sitegen.words.language import _


def study_charts(site: Assessment) -> Iterator[Chart]:
    if site.study:
        yield _bridge(site.study)
    if printed := [claim for claim in site.published if claim.quantity == "power_density"]:
        yield _claims_by_height(printed)


def _bridge(study: Study) -> Chart:
    colours, first, last = style.palette(), study.bridge[0], study.bridge[-1]
    rounded = show.plain if first.code == "printed" else show.significant
    bars = [Bar(first.cause, 0, first.power_density, style.GREY, rounded(first.power_density))]
    for before, step in pairwise(study.bridge):
        change = step.power_density - before.power_density
        colour = colours.pale if change > 0 else colours.contrast
        label = show.fixed(change) if abs(change) < 1000 else show.energy(change)
        bars.append(Bar(step.cause, before.power_density, step.power_density, colour, show.signed(label)))
    # The steps add up to the first; the rest of the report gives the second.
    total = " ≈ ".join(dict.fromkeys([show.significant(last.power_density), show.power(last.power_density)]))
    bars.append(Bar(_("As assessed"), 0, last.power_density, colours.main, total))
    drawing = ranked_bars(bars, _("Power density at 50 m, W/m²"))
    numbers = columns_of(study.bridge, "cause", "power_density")
    return Chart("bridge", _("From the study to this assessment"), study_words.bridge(study), drawing, numbers)


def _claims_by_height(claims: list[Claim]) -> Chart:
    shares = [
        _(
            "{share} at {height} m",
            share=show.percent(claim.printed / (claim.assessed or 1)),
            height=show.plain(claim.height_m),
        )
        for claim in claims
    ]
    finding = _("As a share of the assessed figure, the printed one is {shares}.", shares=show.listed(shares))
    numbers = columns_of(claims, "height_m", "printed", "reproduced", "assessed")
    drawing = Drawing(partial(_plot_claims, claims))
    return Chart("claims", _("Printed and assessed, by height"), finding, drawing, numbers)


def _plot_claims(claims: list[Claim], figure: Figure) -> None:
    axes, places = figure.add_subplot(), np.arange(len(claims))
    printed, assessed = [claim.printed for claim in claims], [claim.assessed or 0 for claim in claims]
    legend = [
        axes.bar(places - 0.16, printed, 0.3, color=style.GREY, label=_("As printed")),
        axes.bar(places + 0.16, assessed, 0.3, color=style.palette().main, label=_("As assessed")),
    ]
    name_axis(axes, [show.plain(claim.height_m) for claim in claims])
    number_axis(axes.yaxis)
    frame(axes, _("Power density, W/m²"), _("Height, m"), legend)
