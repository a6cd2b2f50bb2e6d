"""The little of an assessment that the comparison needs, so that hundreds of sites fit in memory."""

from sitegen.results import Assessment
from sitegen.results.base import Result
from sitegen.results.funding import Level, TurbineYield


class Card(Result):
    slug: str
    name: str
    local_name: str | None
    region: str | None
    latitude: float | None
    longitude: float | None
    measured_height_m: float
    levels: list[Level]
    turbine: TurbineYield
    p10_mwh: float
    weibull_k: float  # at 50 m, as in the site's report
    weibull_c: float
    is_shape_assumed: bool
    energy_spread: float
    power_spread: float
    doe_class: int
    doe_label: str
    grade: str
    rose: dict[float, float]
    headline: str
    services: list[str] = []  # whose data it rests on

    @classmethod
    def of(cls, site: Assessment, headline: str) -> Card:
        weibull = next(height.weibull for height in site.heights if height.height_m == 50)
        return cls(
            slug=site.slug,
            name=site.name,
            local_name=site.site.local_name,
            region=site.site.region,
            latitude=site.site.latitude,
            longitude=site.site.longitude,
            measured_height_m=site.data.height_m,
            levels=site.benchmark.levels,
            turbine=site.benchmark.turbine,
            p10_mwh=site.benchmark.p10_mwh,
            weibull_k=weibull.k,
            weibull_c=weibull.c,
            is_shape_assumed=weibull.method_code == "assumed_shape",
            energy_spread=site.benchmark.energy_spread,
            power_spread=site.benchmark.power_spread,
            doe_class=site.doe.class_,
            doe_label=site.doe.label,
            grade=site.evidence.grade,
            rose={sector.direction: sector.frequency for sector in site.rose.sectors} if site.rose else {},
            headline=headline,
            services=[credit.service for credit in site.data.credits],
        )

    def at(self, height: float) -> Level:
        return next(level for level in self.levels if level.height_m == height)

    @property
    def has_seasons(self) -> bool:
        return sum(speed is not None for speed in self.at(50).monthly_speeds) > 1
