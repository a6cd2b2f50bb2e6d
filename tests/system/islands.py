"""Small isolated grids, with a turbine and losses that are easy to work out by hand."""

import numpy as np

import sitegen
from sitegen.words import summary
from tests.making import weather, write_site

NO_LOSSES = "[losses]\nwakes = 0\n" + "".join(
    f"{key} = 0\n" for key in ("availability", "electrical", "performance", "environmental", "curtailment")
)
CURVE = "speed (m/s),power (kW)\n3,0\n12,100\n25,100\n"
PLAIN_DIESEL = "[diesel]\nkw = 200\nminimum_load = 0\nreserve = 0\n"
LOAD = '[demand]\nfile = "wind.csv"\ncolumn = "load"\n'
SUN = '[solar]\nfile = "wind.csv"\ncolumn = "pv"\nunit = "W/kW"\n'
PRICES = "[economics]\ncapital_per_kw = 3000\noperating_per_kw_year = 60\n"


def output(speeds):
    return np.interp(speeds, [3, 12, 25], [0, 100, 100], left=0, right=0)


def said(site):
    return " ".join(summary.verdict(site))


def year(days=365, **keys):
    """Wind, a load that peaks in the evening, and sun."""
    frame = weather(days, **keys)[["speed"]]
    hour = frame.index.hour.to_numpy()
    return frame.assign(
        load=80 + 40 * np.cos((hour - 19) * np.pi / 12), pv=700 * np.maximum(np.cos((hour - 12) * np.pi / 12), 0)
    ).round(3)


def assess(folder, frame, more, count=1, top="", data='speed = "speed"', **files):
    turbine = f'[[turbines]]\ncurve = "curve.csv"\nhub_height = 50\niec_class = "I"\ncount = {count}\n' if count else ""
    toml = (
        f'name = "Island"\n{top}\n[data]\nfile = "wind.csv"\nunit = "m/s"\nheight = 50\n{data}\n'
        f"[analysis]\nair_density = 1.225\n{NO_LOSSES}{turbine}{more}"
    )
    return sitegen.assess(write_site(folder, toml, wind=frame, curve=CURVE, **files))
