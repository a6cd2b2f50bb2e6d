"""Write the key tables of configuration.md from the models' own descriptions: python -m docs.reference"""

from pathlib import Path
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from benchmarks import documents
from sitegen.config.analysis import Analysis
from sitegen.config.data import DataSource, Sensor
from sitegen.config.funding import Demand, Economics, Losses, Uncertainty
from sitegen.config.published import PrintedFigure, Published
from sitegen.config.report import Photograph, Report
from sitegen.config.site import Project, Site
from sitegen.config.system import Battery, Diesel, Finance, Network, Solar
from sitegen.config.turbines import Turbine

PAGE = Path(__file__).with_name("configuration.md")
_TABLES: dict[str, type[BaseModel]] = {
    "site.toml": Site,
    "[data] and [reference]": DataSource,
    "[[data.sensors]]": Sensor,
    "[analysis]": Analysis,
    "[[turbines]]": Turbine,
    "[losses]": Losses,
    "[uncertainty]": Uncertainty,
    "[economics]": Economics,
    "[demand]": Demand,
    "[diesel]": Diesel,
    "[solar]": Solar,
    "[battery]": Battery,
    "[network]": Network,
    "[finance]": Finance,
    "[report]": Report,
    "[[report.photographs]]": Photograph,
    "[published]": Published,
    "[[published.figures]]": PrintedFigure,
    "sitegen.toml": Project,
}


def _choices(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return [f"`{choice}`" for choice in get_args(annotation)]
    return [choice for part in get_args(annotation) for choice in _choices(part)]


def _row(key: str, field: FieldInfo) -> list[str]:
    has_default = not field.is_required() and not field.default_factory and field.default not in (None, [])
    default = "required" if field.is_required() else f"`{field.default}`".replace("False", "false") * has_default
    choices = f" One of {', '.join(found)}." if (found := _choices(field.annotation)) else ""
    return [f"`{key}`", default, f"{field.description}{choices}"]


def reference() -> str:
    return "\n\n".join(
        f"## {heading}\n\n{model.__doc__}\n\n"
        + documents.table(["Key", "Default", "Meaning"], [_row(*item) for item in model.model_fields.items()])
        for heading, model in _TABLES.items()
    )


if __name__ == "__main__":
    documents.publish(PAGE.name, "keys", reference())
