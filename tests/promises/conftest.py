"""Each release, taken from the history and run beside today's code."""

import io
import re
import shutil
import subprocess
import tarfile
from dataclasses import dataclass
from pathlib import Path

import pytest

from tests.making import ROOT, python, require, typed, weather, write_site
from tests.sources.services import Server

FIRST = "156e155"  # it had no languages, downloads, grids or fetching
RELEASES = [FIRST, "57b1371"]

# Every table of site.toml that the shipped sites leave out, so that every part of results.json is filled.
MAST = """\
name = "Mast"
latitude = 52.1
longitude = 4.3
elevation = 20
[data]
file = "wind.csv"
direction = "direction"
exclusions = "log.csv"
sensors = [{ height = 80, speed = "speed", std = "std" }, { height = 40, speed = "low" }]
[reference]
file = "long.csv"
height = 50
[analysis]
hub_height = 90
[losses]
wakes = 0.04
[uncertainty]
shape = 0.02
[economics]
fixed_capital = 250000
[demand]
homes = 60
[[turbines]]
catalogue = "Generic 2 MW class II"
hub_height = 80
count = 2
[[turbines]]
catalogue = "Generic 10 kW class II"
hub_height = 18
"""
VILLAGE = """\
name = { en = "Village", ar = "القرية" }
latitude = 12.8
longitude = 45
[data]
fetch = "nasa-power"
years = 2023
[demand]
homes = 400
[diesel]
kw = 200
price_per_litre = 1.2
[solar]
kw = 50
capital_per_kw = 1000
[battery]
kwh = 100
capital_per_kwh = 400
[economics]
capital_per_kw = 3000
operating_per_kw_year = 60
tariff_per_kwh = 0.3
[finance]
[[turbines]]
catalogue = "Generic 100 kW class II"
count = 1
"""


@dataclass(frozen=True)
class Release:
    commit: str
    checkout: Path

    @property
    def sites(self):
        return self.checkout / "sites"

    @property
    def output(self):
        return self.checkout / "output"

    def python(self, *arguments):
        return python(*arguments, cwd=self.checkout, PYTHONPATH=str(self.checkout), no_proxy="127.0.0.1")


def checked_out(commit, folder):
    require(shutil.which("git") and (ROOT / ".git").exists(), "git, and the project's history")
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, capture_output=True)
    require(archive.returncode == 0, f"commit {commit}: git fetch --unshallow")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return Release(commit, folder)


@pytest.fixture(scope="session", params=RELEASES)
def release(request, tmp_path_factory):
    """Its source, its shipped sites with two more, and the website that it built from them."""
    release = checked_out(request.param, tmp_path_factory.mktemp(request.param))
    long = weather(1100)
    frame = long[-9000:].assign(low=lambda f: f.speed * 0.88, std=lambda f: f.speed * 0.1 + 0.2)
    log = "sensor,start,stop,reason\nlow,2023-03-01,2023-03-03,Repairs\n"
    write_site(release.sites / "mast", MAST, wind=frame, long=long, log=log)
    write_site(release.sites / "typed", typed(height=30, more="[analysis]\nroughness = 0.03"))
    # These multiply the time that six sites take, so `village` holds them instead.
    settings = release.sites / "sitegen.toml"
    settings.write_text(re.sub(r"(?m)^(languages|downloads) =.*", "", settings.read_text("utf-8")), "utf-8")
    release.python("-m", "sitegen", "build", "--no-pdf", "--jobs", "1")
    return release


@pytest.fixture(scope="session", params=RELEASES[1:])
def village(request, tmp_path_factory):
    """A user's project as the release left it: fetched data, a catalogue, copied templates and their output."""
    release = checked_out(request.param, tmp_path_factory.mktemp(request.param))
    folder = release.checkout / "village"
    sites = write_site(folder / "sites/village", VILLAGE).parent
    (sites / "sitegen.toml").write_text('languages = ["en", "ar"]\ndownloads = ["xlsx"]')
    shutil.copytree(release.checkout / "templates", sites / "templates", ignore=shutil.ignore_patterns("fonts"))
    catalogue = (release.checkout / "sitegen/locales/ar.po").read_text("utf-8")
    (sites / "locales").mkdir()
    (sites / "locales/ar.po").write_text(
        re.sub(r'(?<=msgid "Summary"\nmsgstr ).*', '"خلاصة القول"', catalogue), "utf-8"
    )
    with Server() as server:
        release.python("-m", "sitegen", "fetch", sites, "--server", server.url)
    release.python("-m", "sitegen", "build", sites, "-o", folder / "output", "--no-pdf", "--jobs", "1")
    return folder
