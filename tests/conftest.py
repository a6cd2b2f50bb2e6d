import os
import shutil

import pytest
from filelock import FileLock
from hypothesis import settings

import sitegen
from sitegen.publish import pictures
from tests import drawing
from tests.making import ROOT, SITES

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

# `make quick` leaves out these folders and files, which build websites, start programs or simulate many years.
SLOW = (
    "assessment/test_calibration.py",
    "assessment/test_conclusions.py",
    "assessment/test_masts.py",
    "atlas",
    "builder",
    "charts/test_legibility.py",
    "languages/test_editions.py",
    "languages/test_own_languages.py",
    "promises",
    "publish/test_atlas.py",
    "publish/test_catalogue.py",
    "publish/test_downloads.py",
    "publish/test_engines.py",
    "publish/test_odd_sites.py",
    "publish/test_pdfs.py",
    "publish/test_workbook.py",
    "readers/test_never_silent.py",
    "settings/test_files.py",
    "settings/test_typed.py",
    "sources",
    "system/test_accounts.py",
    "system/test_conclusions.py",
    "system/test_islands.py",
    "test_cli.py",
    "test_pages_workflow.py",
)
SLOW_FIXTURES = {"browser", "websites"}  # and any other test that needs one of these


def pytest_itemcollected(item):
    if SLOW_FIXTURES & set(item.fixturenames) or any(item.path.is_relative_to(ROOT / "tests" / name) for name in SLOW):
        item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def shipped():
    return {slug: sitegen.assess(SITES / slug) for slug in ("hodeidah", "socotra", "mokha", "taiz")}


@pytest.fixture(scope="session")
def shared_folder(tmp_path_factory):
    """A function that returns a named folder, which is filled only once for all of xdist's workers."""
    own = tmp_path_factory.getbasetemp()
    common = own.parent if "PYTEST_XDIST_WORKER" in os.environ else own

    def filled(name, fill):
        folder, done = common / name, common / f"{name}.done"
        with FileLock(common / f"{name}.lock"):
            if not done.exists():
                shutil.rmtree(folder, ignore_errors=True)  # another worker failed to fill it
                folder.mkdir()
                fill(folder)
                done.touch()
        return folder

    return filled


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SITEGEN_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session", autouse=True)
def _each_picture_once():
    """This holds for builds with `jobs=1`. Workers and commands are other processes, and draw everything."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(pictures, "draw_pictures", drawing.draw_once)
        yield


@pytest.fixture
def real_drawing(monkeypatch):
    """Builds draw every picture that they ask for, even if an earlier one drew it."""
    monkeypatch.setattr(pictures, "draw_pictures", drawing.draw_pictures)


@pytest.fixture
def no_drawing(monkeypatch, tmp_path_factory):
    """Builds leave their charts blank, for a test that looks at none. The blanks go to a cache of their own."""
    monkeypatch.setattr(pictures, "draw_pictures", drawing.draw_blanks)
    monkeypatch.setenv("SITEGEN_CACHE", str(tmp_path_factory.mktemp("blanks")))


@pytest.fixture(autouse=True)
def _undated(monkeypatch):
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)
