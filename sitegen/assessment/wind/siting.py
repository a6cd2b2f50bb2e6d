"""How far the project is from the instrument. An airport or a grid cell is not the site."""

from sitegen.assessment.notices import Notices
from sitegen.assessment.wind.observed import Observed
from sitegen.config.analysis import Relief
from sitegen.config.site import Site
from sitegen.readers import distance_from
from sitegen.results.data import Siting

_REACH_KM: dict[Relief, float] = {"flat": 10, "hills": 2, "mountains": 0.5}  # the first two are MEASNET's
_SAME_PLACE = 3.0  # km: positions are often rounded by this much


def find_siting(site: Site, observed: Observed, notices: Notices) -> Siting | None:
    settings = site.analysis
    distance = _from_positions(site, observed) if settings.distance_km is None else settings.distance_km
    if not distance:
        return None
    relief = settings.relief or ("flat" if settings.terrain == "open water" else "hills")
    notices.assume("analysis.distance_km", "siting.distance", km=distance, is_given=settings.distance_km is not None)
    notices.assume("analysis.relief", "siting.relief", relief=relief, is_given=settings.relief is not None)
    return Siting(distance_km=distance, relief=relief, reach_km=_REACH_KM[relief])


def _from_positions(site: Site, observed: Observed) -> float | None:
    """A model's cell is meant to cover the site, and its own uncertainty allows for that."""
    if observed.reading is None or observed.origin != "measured":
        return None
    km = distance_from(observed.reading, site.latitude, site.longitude)
    return km if km is not None and km > _SAME_PLACE else None
