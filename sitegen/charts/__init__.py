"""An `Assessment` into SVG, in one style. A chart is drawn only where its data exist."""

from sitegen.charts.chart import Chart
from sitegen.charts.classes import class_charts
from sitegen.charts.distribution import distribution_charts
from sitegen.charts.energy import energy_charts
from sitegen.charts.funding import funding_charts
from sitegen.charts.heights import height_charts
from sitegen.charts.roses import rose_charts
from sitegen.charts.seasons import season_charts
from sitegen.charts.style import untouched_settings
from sitegen.results import Assessment


def site_charts(site: Assessment) -> list[Chart]:
    subjects = (
        season_charts,
        distribution_charts,
        rose_charts,
        height_charts,
        class_charts,
        energy_charts,
        funding_charts,
    )
    with untouched_settings():
        return [chart for subject in subjects for chart in subject(site)]
