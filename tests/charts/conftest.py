import pytest

import sitegen
from tests.making import weather, write_site
from tests.system import islands


@pytest.fixture(scope="package")
def mast(tmp_path_factory):
    """Two heights, a vane, a reference and a price: nearly every kind of chart."""
    long = weather(1500)
    frame = long[-19000:].assign(low=lambda f: f.speed * 0.88, std=lambda f: f.speed * 0.1 + 0.2)
    toml = (
        'name = "Mast"\nlatitude = 13.3\nlongitude = 43.3\n[data]\nfile = "wind.csv"\ndirection = "direction"\n'
        '[[data.sensors]]\nheight = 80\nspeed = "speed"\nstd = "std"\n[[data.sensors]]\nheight = 40\nspeed = "low"\n'
        '[reference]\nfile = "long.csv"\nheight = 50\n[demand]\nhomes = 4000\n'
        "[economics]\ncapital_per_kw = 1700\noperating_per_kw_year = 40\ntariff_per_kwh = 0.1\n"
    )
    return sitegen.assess(write_site(tmp_path_factory.mktemp("charts") / "mast", toml, wind=frame, long=long))


@pytest.fixture(scope="package")
def island(tmp_path_factory):
    """A diesel grid with panels, a battery and a loan."""
    more = (
        '[demand]\nfile = "wind.csv"\ncolumn = "load"\n[diesel]\n[battery]\nkwh = [0, 200]\n[finance]\nloan = 0.5\n'
        '[solar]\nkw = [0, 80]\nfile = "wind.csv"\ncolumn = "pv"\nunit = "W/kW"\n'
        f"{islands.PRICES}tariff_per_kwh = 0.4\n"
    )
    return islands.assess(tmp_path_factory.mktemp("charts") / "island", islands.year(), more, count=[0, 1, 2])
