import os
import re
import shutil

import pytest
from playwright.sync_api import sync_playwright

import sitegen
from tests.making import SITES, require, weather, write_site

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def write_project(folder):
    sites = shutil.copytree(SITES, folder / "sites")
    settings = sites / "sitegen.toml"
    settings.write_text(re.sub(r"(?m)^(languages|downloads) = .*\n", "", settings.read_text("utf-8")), "utf-8")
    long = weather(1100)
    frame = long[-9000:].assign(low=lambda f: f.speed * 0.88, std=lambda f: f.speed * 0.1 + 0.2)
    cups = '[[data.sensors]]\nheight = 80\nspeed = "speed"\nstd = "std"\n[[data.sensors]]\nheight = 40\nspeed = "low"\n'
    toml = f'name = "Mast"\nnotes = "A **fine** site."\n[data]\nfile = "wind.csv"\ndirection = "direction"\n{cups}'
    write_site(sites / "mast", toml + '[reference]\nfile = "long.csv"\nheight = 50', wind=frame, long=long)


@pytest.fixture(scope="session")
def project(shared_folder):
    """The shipped sites, and a mast with no position that has every kind of chart. In English, with no downloads."""
    return shared_folder("project", write_project) / "sites"


@pytest.fixture(scope="session")
def websites(project, shared_folder):
    """The project built in English, and then with Arabic too over a copy of that, which reuses the English charts."""

    def build(folder):
        english = sitegen.build(project, folder / "english", pdf=False, jobs=1).output
        sites = shutil.copytree(project, folder / "sites")
        settings = sites / "sitegen.toml"
        settings.write_text('languages = ["en", "ar"]\n' + settings.read_text("utf-8"), "utf-8")
        sitegen.build(sites, shutil.copytree(english, folder / "bilingual"), pdf=False, jobs=1)

    return shared_folder("websites", build)


@pytest.fixture(scope="session")
def website(websites):
    return websites / "english"


@pytest.fixture(scope="session")
def arabic_website(websites):
    return websites / "bilingual/ar"


@pytest.fixture(scope="module")
def browser():
    found = os.environ.get("SITEGEN_BROWSER") or next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    require(found, "Chromium on the PATH, or named in SITEGEN_BROWSER")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found, args=QUIET)
