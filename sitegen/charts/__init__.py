"""An `Assessment` into Matplotlib figures, in one style sheet. A chart is offered only where its data exist."""

from sitegen.charts.chart import Chart
from sitegen.charts.classes import class_charts
from sitegen.charts.distribution import distribution_charts
from sitegen.charts.energy import energy_charts
from sitegen.charts.evidence import evidence_charts
from sitegen.charts.extremes import extreme_charts
from sitegen.charts.fits import fit_charts
from sitegen.charts.funding import funding_charts
from sitegen.charts.heights import height_charts
from sitegen.charts.long_term import long_term_charts
from sitegen.charts.risks import risk_charts
from sitegen.charts.roses import rose_charts
from sitegen.charts.seasons import season_charts
from sitegen.charts.shear import shear_charts
from sitegen.charts.study import study_charts
from sitegen.charts.system import system_charts
from sitegen.charts.turbulence import turbulence_charts
from sitegen.charts.uncertainty import uncertainty_charts
from sitegen.results import Assessment

_SUBJECTS = (
    season_charts,
    long_term_charts,
    distribution_charts,
    fit_charts,
    rose_charts,
    height_charts,
    shear_charts,
    class_charts,
    turbulence_charts,
    extreme_charts,
    energy_charts,
    uncertainty_charts,
    system_charts,
    risk_charts,
    funding_charts,
    study_charts,
)


def site_charts(site: Assessment, borders: bool = False) -> list[Chart]:
    """List every chart that a site's data allow. Call it inside `style.chart_style`, as for drawing them."""
    return [*evidence_charts(site, borders), *(chart for subject in _SUBJECTS for chart in subject(site))]
