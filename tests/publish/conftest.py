import shutil

import pytest

import sitegen
from tests.making import SITES, weather, write_site


@pytest.fixture(scope="session")
def project(tmp_path_factory):
    """The shipped sites, and a mast with no position that has every kind of chart."""
    sites = shutil.copytree(SITES, tmp_path_factory.mktemp("project") / "sites")
    long = weather(1100)
    frame = long[-9000:].assign(low=lambda f: f.speed * 0.88, std=lambda f: f.speed * 0.1 + 0.2)
    cups = '[[data.sensors]]\nheight = 80\nspeed = "speed"\nstd = "std"\n[[data.sensors]]\nheight = 40\nspeed = "low"\n'
    toml = f'name = "Mast"\nnotes = "A **fine** site."\n[data]\nfile = "wind.csv"\ndirection = "direction"\n{cups}'
    write_site(sites / "mast", toml + '[reference]\nfile = "long.csv"\nheight = 50', wind=frame, long=long)
    return sites


@pytest.fixture(scope="session")
def website(project):
    return sitegen.build(project, project.parent / "output", pdf=False, jobs=1).output
