"""What stands on an isolated grid today: its generators, panels and battery."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sitegen.analysis.numeric import Floats
from sitegen.assessment.notices import Notices
from sitegen.config.load import SiteSetup
from sitegen.config.system import Diesel

_SETS_BY_KW = ((20, 1), (100, 2), (1000, 3), (math.inf, 4))  # assumed, for a powerhouse of up to this rating
_THRIFTY_CURVE = {"idle_litres_per_kw": 0.033, "litres_per_kwh": 0.273}  # the example in HOMER's manual


@dataclass(frozen=True)
class Powerhouse:
    """The generators, in equal sets. More sets of the same size are added as the load grows."""

    diesel: Diesel
    sizes: list[float]  # kW of all the sets together today; the site may list several to choose from
    sets: int
    peak_kw: float  # today

    @classmethod
    def of(cls, diesel: Diesel | None, peak_kw: float) -> Powerhouse:
        """Take the generators as given, or else size them for today's peak and its reserve."""
        if diesel is None:
            return cls(Diesel(), [0], 1, peak_kw)
        if diesel.kw:
            return cls(diesel, list(dict.fromkeys(diesel.kw)), diesel.sets or 1, peak_kw)
        needed = peak_kw * (1 + diesel.reserve)
        sets = diesel.sets or next(count for largest, count in _SETS_BY_KW if needed <= largest)
        step = 10.0 ** (math.floor(math.log10(needed / sets)) - 1)
        return cls(diesel, [sets * math.ceil(needed / sets / step) * step], sets, peak_kw)

    @property
    def can_meet_peak(self) -> bool:
        return max(self.sizes) >= self.peak_kw

    def fleet(self, kw: Floats, demand: Floats, growth: Floats) -> tuple[Floats, Floats]:
        """Return the kW of one set in each case, and the number of sets as cases × years.

        `demand` is each case's factor on the load. Generators that only stand in for the unknown real ones follow it.
        A powerhouse that is too small today stays as far short.
        """
        needed = self.peak_kw * (1 + self.diesel.reserve)
        is_stand_in = self.diesel.existing and not self.diesel.kw
        scale, load = (demand, np.ones(1)) if is_stand_in else (np.ones(1), demand)
        times_today: Floats = (needed * load / kw.clip(min=needed))[:, None] * growth
        sets = np.ceil(self.sets * times_today.clip(min=1) - 1e-9)
        return kw * scale / self.sets, np.maximum.accumulate(sets, axis=-1)

    def thriftier(self) -> Powerhouse:
        """Return the most frugal powerhouse that the site's own figures leave open."""
        is_curve_given = bool(self.diesel.model_fields_set & _THRIFTY_CURVE.keys())
        diesel = self.diesel if is_curve_given else self.diesel.model_copy(update=_THRIFTY_CURVE)
        return replace(self, diesel=diesel, sets=self.diesel.sets or max(self.sets, 4))

    def note(self, notices: Notices) -> None:
        """List the generators among the settings."""
        notices.assume(
            "diesel.kw",
            "generators",
            sets=self.sets,
            kw=max(self.sizes) / self.sets,
            is_size_given=bool(self.diesel.kw),
            is_count_given=self.diesel.sets is not None,
        )


def with_free_parts_standing(setup: SiteSetup, notices: Notices) -> SiteSetup:
    """Count panels or a battery of one size that cost nothing as standing already, so that no saving is claimed."""
    site = setup.site
    if site.solar and site.solar.capital_per_kw == 0 and len(site.solar.kw) == 1 and site.solar.kw[0]:
        notices.warn("free_part.solar", kw=site.solar.kw[0])
        solar = site.solar.model_copy(update={"existing_kw": site.solar.existing_kw + site.solar.kw[0], "kw": [0]})
        site = site.model_copy(update={"solar": solar})
    if site.battery and site.battery.capital_per_kwh == 0 and len(site.battery.kwh) == 1 and site.battery.kwh[0]:
        notices.warn("free_part.battery", kwh=site.battery.kwh[0])
        standing = {"existing_kwh": site.battery.existing_kwh + site.battery.kwh[0], "kwh": [0]}
        site = site.model_copy(update={"battery": site.battery.model_copy(update=standing)})
    return replace(setup, site=site)
