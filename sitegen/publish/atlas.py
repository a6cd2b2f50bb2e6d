"""The home page's map: a picture for each width of screen, and links laid over it."""

from collections.abc import Sequence
from typing import NamedTuple

from sitegen.charts import atlas, maps
from sitegen.charts.atlas import SitesMap
from sitegen.charts.chart import Chart
from sitegen.publish.bundle import Picture
from sitegen.publish.pictures import picture_of
from sitegen.results.card import Card
from sitegen.words.language import _

_SIZES = {"narrow": atlas.NARROW, "page": atlas.PAGE, "wide": atlas.WIDE}


class Link(NamedTuple):
    card: Card
    label: str  # its name, cut to fit
    style: str  # where its dot and name stand at each width
    classes: str  # the widths at which its name fits


class Atlas:
    def __init__(self, cards: Sequence[Card], borders: bool, folder: str) -> None:
        self.folder = folder
        self.maps = {name: SitesMap(cards, size, borders) for name, size in _SIZES.items()}

    @property
    def caption(self) -> str:
        return self.maps["page"].caption(any(own.layout.is_spread for own in self.maps.values()))

    def charts(self) -> list[Chart]:
        """For print and download, at full and at half width."""
        return [self.maps["page"].chart("atlas"), self.maps["narrow"].chart("map")]

    def grounds(self) -> dict[str, Picture]:
        """Order the map without its sites, at each size."""
        title = _("Where the sites are")
        return {
            f"{self.folder}/ground-{name}.svg": picture_of(own.ground, title, "web") for name, own in self.maps.items()
        }

    @property
    def style(self) -> str:
        """Each size's width and its dots' radius, in the points that the links are placed in."""
        return ";".join(
            f"--{name}-width:{own.ground.width:g};--{name}-radius:{own.layout.radius:g}"
            for name, own in self.maps.items()
        )

    def links(self) -> list[Link]:
        return [self._link(n, card) for n, card in enumerate(self.maps["page"].cards)]

    def _link(self, n: int, card: Card) -> Link:
        places, classes = [], []
        for name, own in self.maps.items():
            mark = own.layout.marks[n]
            places.append(f"--{name[0]}x:{mark.x:.1f};--{name[0]}y:{mark.y:.1f}")
            if mark.label:
                middle = mark.label.y - 0.35 * mark.label.size
                places.append(f"--{name[0]}u:{mark.label.x - mark.x:.1f};--{name[0]}v:{middle - mark.y:.1f}")
                classes.append(f"named-{name}")
        if self.maps["page"].layout.marks[n].x > atlas.PAGE.width / 2:
            classes.append("east")
        return Link(card, maps.label_for(card.name), ";".join(places), " ".join(classes))
