"""Names that would be printed as empty boxes."""

from sitegen.charts.fonts import missing_letters
from sitegen.config.theme import Theme
from sitegen.results import Assessment
from sitegen.words import show


def unprintable_names(site: Assessment, theme: Theme) -> list[str]:
    """A warning for the author, if the site's report has any. A browser has fonts of its own."""
    project, place = theme.project, site.site
    names = [site.name, place.local_name, place.region, project.title, project.organisation, place.notes]
    names += [*(turbine.name for turbine in site.turbines), *(sensor.name for sensor in site.data.sensors)]
    letters = missing_letters("".join(filter(None, names)), theme.fonts)
    if not letters:
        return []
    return [
        f"No font here has {show.shortened(letters, 12)} (U+{ord(letters[0]):04X}), so charts, and perhaps PDFs, will "
        'show boxes. Put a font that does beside sitegen.toml, and name it there, as in: fonts = ["MyFont.ttf"]'
    ]
