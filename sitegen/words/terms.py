"""The names of what the results hold as codes."""

from sitegen.words import show
from sitegen.words.language import _, pgettext


def doe_label(number: int) -> str:
    return (_("Poor"), _("Marginal"), _("Fair"), _("Good"), _("Excellent"), _("Outstanding"), _("Superb"))[number - 1]


def doe_adjective(number: int) -> str:
    """As it stands inside a sentence."""
    return (_("poor"), _("marginal"), _("fair"), _("good"), _("excellent"), _("outstanding"), _("superb"))[number - 1]


def grade_meaning(grade: str) -> str:
    return {
        "A": _("a full measurement campaign"),
        "B": _("good enough for a feasibility study"),
        "C": _("good enough to screen sites"),
        "D": _("a first indication only"),
    }[grade]


def source(is_given: bool) -> str:
    """Of a setting."""
    return _("Set for this site") if is_given else _("Assumption")


def criterion(kind: str) -> str:
    return {
        "origin": _("Origin"),
        "height": _("Height"),
        "length": _("Length"),
        "time_step": _("Time step"),
        "recovery": _("Recovery"),
        "shear": _("Shear"),
        "long_term": _("Long term"),
    }[kind]


def check(code: str) -> str:
    return {
        "mean_speed": _("Mean speed"),
        "v50": _("50-year wind"),
        "gust": _("50-year gust"),
        "turbulence": _("Turbulence"),
        "distribution": _("Speed distribution"),
        "shear": _("Shear"),
        "air_density": _("Air density"),
    }[code]


def check_noun(code: str) -> str:
    """As it stands inside a sentence."""
    return {
        "mean_speed": _("mean speed"),
        "v50": pgettext("inside a sentence", "50-year wind"),
        "gust": pgettext("inside a sentence", "50-year gust"),
        "turbulence": _("turbulence"),
        "distribution": _("speed distribution"),
        "shear": _("shear"),
        "air_density": _("air density"),
    }[code]


def check_unit(code: str) -> str:
    units = {"turbulence": _("× A+"), "distribution": _("× design"), "shear": _("exponent"), "air_density": _("kg/m³")}
    return units.get(code, _("m/s"))


def extreme_method(code: str) -> str:
    return {
        "annual_maxima": _("Gumbel on annual maxima"),
        "independent_storms": _("Gumbel on independent storms"),
        "ewts": _("EWTS II"),
        "given": _("as given"),
    }[code]


def fit_method(code: str) -> str:
    return {
        "maximum_likelihood": _("maximum likelihood"),
        "justus": _("Justus"),
        "moments": _("moments"),
        "energy_pattern_factor": _("energy pattern factor"),
        "lysen": _("Lysen"),
        "least_squares": _("least squares"),
        "wasp": _("WAsP energy fit"),
        "rayleigh": _("Rayleigh"),
        "assumed_shape": _("assumed shape"),
        "given": _("as given"),
    }[code]


def transfer_method(code: str) -> str:
    return {
        "least_squares": _("least squares"),
        "variance_ratio": _("variance ratio"),
        "with_residuals": _("least squares with residuals"),
        "monthly": _("least squares on monthly means"),
    }[code]


def uncertainty(code: str) -> str:
    return {
        "measurement": _("Measurement"),
        "modelled": _("Modelled data"),
        "record": _("Length of record"),
        "seasons": _("Missing months"),
        "hours": _("Missing hours"),
        "long_term": _("Long-term correction"),
        "height": _("Change of height"),
        "horizontal": _("Distance to the project"),
        "variability": _("Future years"),
        "averaging": _("Averaging and tables"),
        "assumed_spread": _("Assumed spread of speeds"),
        "shape": _("Spread of speeds aloft"),
        "power_curve": _("Power curve"),
        "losses": _("Losses"),
    }[code]


def category(code: str) -> str:
    """Of uncertainty, as lenders name them."""
    return {
        "measurement": _("Measurement"),
        "historical": _("Historical resource"),
        "variability": _("Future variability"),
        "vertical": _("Vertical extrapolation"),
        "horizontal": _("Horizontal extrapolation"),
        "other": _("Other: distribution of speeds"),
        "plant": _("Turbine performance and losses"),
    }[code]


def terrain(word: str) -> str:
    return {
        "open water": _("open water"),
        "coast": _("coast"),
        "desert": _("desert"),
        "grassland": _("grassland"),
        "farmland": _("farmland"),
        "scrub": _("scrub"),
        "woodland": _("woodland"),
        "forest": _("forest"),
        "town": _("town"),
        "city": _("city"),
    }[word]


def relief(word: str) -> str:
    return {"flat": _("flat land"), "hills": _("hills"), "mountains": _("mountains")}[word]


def loss(key: str) -> str:
    return {
        "wakes": _("Wakes"),
        "availability": _("Availability"),
        "electrical": _("Electrical"),
        "performance": _("Performance"),
        "environmental": _("Environmental"),
        "curtailment": _("Curtailment"),
    }[key]


def swing(code: str) -> str:
    return {
        "energy": _("Energy"),
        "capital": _("Capital"),
        "operating": _("Operating cost"),
        "rate": _("Discount rate"),
        "life": _("Life"),
    }[code]


def driver(code: str) -> str:
    """Name something that the cautious case varies."""
    return {
        "demand": _("Demand"),
        "fuel": _("Fuel price"),
        "capital": _("Cost to build"),
        "sun": _("Sun"),
        "wind": _("Wind"),
    }[code]


def changes(low: float, high: float) -> dict[str, str]:
    """Word two factors as changes in per cent, under the names `low` and `high`."""
    return {"low": show.percent(low - 1), "high": show.signed(show.percent(high - 1))}


def part(code: str) -> str:
    """Name a part of a project that has a cost, or an overhead."""
    return {
        "wind": _("Turbines"),
        "solar": _("Solar panels"),
        "battery": _("Battery"),
        "diesel": _("Generators"),
        "network": _("Lines and meters"),
        "further": _("Further capital"),
        "development": _("Development"),
        "contingency": _("Contingency"),
        "staff": _("Staff"),
        "line_losses": _("Line losses"),
        "unpaid": _("Unpaid bills"),
    }[code]


def study_method(code: str) -> str:
    return {
        "cube_of_mean": _("the cube of each month's mean speed"),
        "cubic_mean": _("the cubic mean speed"),
        "weibull": _("one Weibull fit for the year"),
        "rayleigh": _("a Rayleigh distribution"),
    }[code]


def bridge_step(code: str) -> str:
    return {
        "printed": _("As printed"),
        "printed_and_moved": _("Printed, moved to 50 m"),
        "by_its_method": _("By its method"),
        "small_differences": _("Small differences"),
        "unexplained": _("Unexplained"),
        "cube_of_mean": _("Cube of the mean"),
        "cubic_mean": _("Weighting of months"),
        "weibull": _("One yearly Weibull"),
        "rayleigh": _("Rayleigh shape"),
        "long_term": _("Long-term wind"),
        "within_day": _("Spread within the day"),
        "shear": _("Shear"),
        "air_density": _("Air density"),
    }[code]


def basis(code: str) -> str:
    """Of the wind at a height."""
    return {
        "measured": _("measured"),
        "modelled": _("modelled"),
        "given": _("given"),
        "filled": _("partly filled"),
        "long-term": _("long-term"),
        "widened": _("from daily means"),
        "interpolated": _("interpolated"),
        "extrapolated": _("extrapolated"),
    }[code]
