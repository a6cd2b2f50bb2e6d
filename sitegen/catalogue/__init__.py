"""The turbines that can be named in `catalogue = "…"`."""

import difflib
import re
from collections.abc import Iterator

from sitegen.catalogue import generic, packaged
from sitegen.catalogue.machine import Machine


def _all() -> Iterator[Machine]:
    """Cheapest source first, so that a look-up reads no more than it must."""
    yield from generic.machines()
    yield from packaged.windpowerlib_machines()
    yield from packaged.turbine_models_machines()


def _plain(text: str) -> str:
    return re.sub(r"[^\w.]|_", "", text.casefold())


def find(name: str) -> Machine | None:
    return next((machine for machine in _all() if _plain(machine.name) == _plain(name)), None)


def search(text: str = "") -> list[Machine]:
    """Machines whose name, maker or rating holds every word of the text, smallest first."""
    words = [_plain(word) for word in text.split()]
    found = [m for m in _all() if all(w in _plain(f"{m.maker} {m.name} {m.curve.rated_power:g}kW") for w in words)]
    return sorted(found, key=lambda machine: (machine.curve.rated_power, machine.name))


def nearest_names(name: str) -> list[str]:
    holding = [machine.name for machine in search(name)]
    return holding[:3] or difflib.get_close_matches(name, [machine.name for machine in _all()], n=3)
