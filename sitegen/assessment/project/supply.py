"""What meets the load of one system, month by month and in two of its weeks."""

from collections.abc import Iterable

import numpy as np

from sitegen.analysis.dispatch import Flows
from sitegen.analysis.numeric import Floats, Ints
from sitegen.results.system import Supply, Week

_WEEK = 168  # hours


def sources(stretches: Iterable[Flows], wind: Floats) -> dict[str, Floats]:
    """kW, as hours × years, from the flows of one candidate. All but the load add up to it."""
    flows = list(stretches)
    load, renewable, diesel, battery, unserved = (
        np.concatenate([getattr(each, name)[..., 0, 0] for each in flows])
        for name in ("load", "renewable", "diesel", "battery", "unserved")
    )
    diesel, battery = np.minimum(diesel, load), np.maximum(battery, 0)
    direct = np.maximum(load - diesel - battery - unserved, 0)
    of_wind = direct * np.divide(wind, renewable, out=np.zeros_like(wind), where=renewable > 0)
    solar = np.maximum(direct - of_wind, 0)
    return {"load": load, "wind": of_wind, "solar": solar, "battery": battery, "diesel": diesel, "unserved": unserved}


def by_month(kw: dict[str, Floats], months: Ints) -> list[Supply]:
    years = months.shape[1]
    return [
        Supply(at=month + 1, **{name: round(own[months == month].sum() / years) / 1000 for name, own in kw.items()})
        for month in range(12)
    ]


def weeks(kw: dict[str, Floats], months: Ints, hours_of_day: Ints) -> tuple[Week, Week]:
    """The one of median renewable share, and the one of least. They start at midnight."""
    spans = [
        (slice(start, start + _WEEK), year)
        for year in range(months.shape[1])
        for start in range(-int(hours_of_day[0, year]) % 24, len(months) - _WEEK + 1, _WEEK)
    ]
    shares = [
        1 - (kw["diesel"][span] + kw["unserved"][span]).sum() / max(kw["load"][span].sum(), 1e-9) for span in spans
    ]
    rising = np.argsort(shares, kind="stable").tolist()

    def week(place: int) -> Week:
        span = spans[place]
        hours = [
            Supply(at=hour, **{name: round(own[span][hour], 3) for name, own in kw.items()}) for hour in range(_WEEK)
        ]
        return Week(month=int(months[span][_WEEK // 2]) + 1, renewable_share=max(shares[place], 0), hours=hours)

    return week(rising[len(rising) // 2]), week(rising[0])
