"""Maps of sites, drawn offline from Natural Earth and GeoNames."""

from sitegen.charts.maps.layout import Map, MapSize, Pin, label_for, lay_out_map
from sitegen.charts.maps.plotting import plot_ground, plot_map
from sitegen.words.language import _, paragraph

__all__ = ["Map", "MapSize", "Pin", "credit", "label_for", "lay_out_map", "plot_ground", "plot_map"]


def credit(borders: bool) -> str:
    """Return the sentences that every map's caption ends with."""
    return paragraph(
        _("Map data: Natural Earth and GeoNames."),
        _("Borders and names imply no judgement on the status of any territory.") if borders else "",
    )
