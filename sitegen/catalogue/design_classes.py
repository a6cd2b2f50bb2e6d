"""IEC classes of real turbines, where the packaged library's entry is missing, incomplete or contradicted."""

from functools import cache
from importlib.resources import files

import pandas as pd


@cache
def _table() -> dict[str, tuple[tuple[str, ...], str]]:
    with files("sitegen.catalogue").joinpath("design_classes.csv").open("rb") as file:
        rows = pd.read_csv(file, dtype=str, na_filter=False).to_dict("records")
    return {row["name"]: (tuple(row["classes"].split()), row["source"]) for row in rows}


def sourced_classes(name: str) -> tuple[tuple[str, ...], str] | None:
    """The classes that a model is known to be sold in, and their source; None if the table does not list it.

    `name` is the catalogue's own, such as "V126/3450". The answer replaces the packaged library's entry.
    Class S is designed to the maker's own limits, so it says nothing of the winds that the model can stand.
    """
    return _table().get(name)
