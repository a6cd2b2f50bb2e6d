"""The map of all the sites, coloured by DOE class."""

from collections.abc import Sequence
from functools import partial

from matplotlib.figure import Figure
from matplotlib.patches import Patch

from sitegen.charts import maps, style
from sitegen.charts.chart import HALF_WIDTH, PAGE_WIDTH, Chart, Drawing, columns_of
from sitegen.charts.classes import DOE_NAMES
from sitegen.charts.fonts import as_label
from sitegen.results.card import Card
from sitegen.words.language import _, catalogue, ngettext, paragraph

# A map is drawn afresh for each width, since lettering that suits one is too small or too sparse at another.
NARROW = maps.MapSize(HALF_WIDTH, 190, tallest=300)
PAGE = maps.MapSize(PAGE_WIDTH, 250, tallest=370)
WIDE = maps.MapSize(744, 330, tallest=470)
_KEY_HEIGHT = 15


class SitesMap:
    def __init__(self, cards: Sequence[Card], size: maps.MapSize, borders: bool) -> None:
        """The cards come best first, and at least one has a position."""
        self.cards = [card for card in cards if card.latitude is not None]
        self._lacking, self._borders = len(cards) - len(self.cards), borders
        self._pins = [
            maps.Pin(card.name, card.latitude or 0, card.longitude or 0, style.RAMP[card.doe_class - 1])
            for card in self.cards
        ]
        self.layout = maps.lay_out_map(self._pins, size)
        self.ground = Drawing(
            partial(maps.plot_ground, self.layout, borders), self.layout.view.height, None, size.width
        )

    def caption(self, is_spread: bool) -> str:
        lacking = self._lacking
        return paragraph(
            _("The darker the dot, the stronger the wind."),
            _("Dots that would hide each other are drawn a little apart.") if is_spread else "",
            ngettext("One site has no position.", "{count} sites have no position.", lacking) if lacking else "",
            maps.credit(self._borders),
        )

    def chart(self, name: str) -> Chart:
        numbers = {"site": [pin.name for pin in self._pins]} | columns_of(self._pins, "latitude", "longitude")
        plot = partial(_plot_with_key, self.layout, self._borders)
        drawing = Drawing(plot, self.ground.height + _KEY_HEIGHT, None, self.ground.width)
        return Chart(name, _("Where the sites are"), self.caption(self.layout.is_spread), drawing, numbers)


def _plot_with_key(layout: maps.Map, borders: bool, figure: Figure) -> None:
    maps.plot_map(layout, borders, figure)
    is_mirrored = catalogue().is_right_to_left
    order = -1 if is_mirrored else 1
    figure.legend(
        [Patch(color=colour) for colour in ("none", *style.RAMP)][::order],  # the first entry is the key's title
        [as_label(_("DOE class at 50 m")), *DOE_NAMES][::order],
        ncols=1 + len(DOE_NAMES),
        loc="lower left" if is_mirrored else "lower right",
        markerfirst=not is_mirrored,
        handlelength=0.72,
        columnspacing=0.7,
        borderaxespad=0.15,
        fontsize=7.2,  # as with all of a map's type, its room is fixed
    )
