"""Made-up national atlases: one assessed site, moved about and rescaled."""

import random

from sitegen.analysis.classes import doe_class
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.home import publish_home
from tests.drawing import with_pictures

# Each region's middle, and the degrees north and east that its sites lie within.
REGIONS = {
    "Red Sea coast": (14.7, 43.2, 1.4, 0.15),
    "Highlands": (15.2, 44.3, 1.7, 0.6),
    "Gulf of Aden coast": (14.1, 46.6, 0.5, 1.2),
    "Hadramawt": (16.3, 49.6, 1.3, 2.2),
}
SYLLABLES = ("ba", "dha", "mar", "zi", "ku", "ra", "han", "su", "ta", "lib", "wa", "jah")


def varied(card, count):
    chance, cards = random.Random(count), []
    for n in range(count):
        region = list(REGIONS)[n % len(REGIONS)]
        latitude, longitude, up, across = REGIONS[region]
        wind = chance.uniform(0.55, 1.25)
        levels = [
            level.but(
                mean_speed=level.mean_speed * wind,
                power_density=level.power_density * wind**3,
                monthly_speeds=[level.monthly_speeds[(month + n) % 12] * wind for month in range(12)],
            )
            for level in card.levels
        ]
        turbine, energy = card.turbine, wind**1.7
        cards.append(
            card.but(
                slug=f"site-{n}",
                name="".join(chance.choices(SYLLABLES, k=chance.choice((2, 3, 4)))).title(),
                local_name=None,
                region=region,
                latitude=latitude + chance.uniform(-up, up),
                longitude=longitude + chance.uniform(-across, across),
                levels=levels,
                doe_class=doe_class(levels[2].power_density),
                weibull_k=chance.uniform(1.5, 3.4),
                weibull_c=card.weibull_c * wind,
                p10_mwh=card.p10_mwh * energy,
                turbine=turbine.but(
                    p50_mwh=turbine.p50_mwh * energy,
                    p90_mwh=turbine.p90_mwh * energy,
                    mean_speed=turbine.mean_speed * wind,
                ),
            )
        )
    return cards


def write_home(folder, cards, overrides=(), **settings):
    """The home page and its files. It gives the bundle."""
    theme = Theme(Project(**settings), overrides=dict(overrides))
    bundle = with_pictures(publish_home(cards, [], theme, pdfs=True), theme)
    for name, content in bundle.files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return bundle
