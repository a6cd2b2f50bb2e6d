"""Serial, parallel and cluster builds give the same bytes, PDFs included, wherever they run."""

import shutil
import subprocess
import sys
from importlib.util import find_spec

import pytest

import sitegen
from tests.making import ONE_TURBINE, SHORT_REPORT, require, run, snapshot, weather, write_site

# Workers that cannot open anything in the client's folder, as on another machine.
DISKLESS_WORKER = """
import sys
def refuse(event, arguments):
    if event in ("open", "os.scandir", "os.listdir") and str(arguments[0]).startswith(CLIENT):
        raise PermissionError(arguments[0])
CLIENT = sys.argv.pop()
sys.addaudithook(refuse)
from distributed.cli.dask_worker import main
main()
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    sites = tmp_path_factory.mktemp("client") / "sites"
    write_site(sites / "a", f'name = "المخا"\n[data]\nfile = "w*.csv"\nheight = 50\n{ONE_TURBINE}', wind=weather(40))
    write_site(sites / "b", f'name = "B"\n[data]\nfile = "../a/wind.csv"\nheight = 30\n{ONE_TURBINE}{SHORT_REPORT}')
    (sites / "sitegen.toml").write_text('url = "https://example.org"')
    return sites


@pytest.fixture(scope="module")
def serial(project):
    assert (
        run("build", project, "-o", project.parent / "serial", "--jobs", "1", SOURCE_DATE_EPOCH="1700000000").returncode
        == 0
    )
    return snapshot(project.parent / "serial")


def differences(files, other):
    return [name for name in files.keys() | other.keys() if files.get(name) != other.get(name)]


def test_parallel_in_another_folder_locale_and_zone(project, serial, tmp_path):
    shutil.copytree(project, tmp_path / "elsewhere/sites")
    (tmp_path / "elsewhere/matplotlibrc").write_text(
        "path.sketch: 1, 100, 2\nfigure.autolayout: True\nlines.scale_dashes: False"
    )
    settings = {"LC_ALL": "C", "PYTHONUTF8": "0", "TZ": "Pacific/Kiritimati", "SOURCE_DATE_EPOCH": "1700000000"}
    assert run("build", "--jobs", "2", cwd=tmp_path / "elsewhere", **settings).returncode == 0
    assert b"14 November 2023" in serial["index.html"]
    assert differences(snapshot(tmp_path / "elsewhere/output"), serial) == []


def test_a_dask_cluster_that_loses_a_worker(project, serial, tmp_path, monkeypatch):
    require(find_spec("distributed"), "the dask extra")
    from distributed import Client, LocalCluster

    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    with LocalCluster(n_workers=0, host="127.0.0.1", protocol="tcp", dashboard_address="127.0.0.1:0") as cluster:
        address = cluster.scheduler_address
        options = ["--no-nanny", "--no-dashboard", "--host", "127.0.0.1", "--nthreads", "1"]
        command = [sys.executable, "-c", DISKLESS_WORKER, address, *options, str(project.parent)]
        workers = [subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) for _ in range(2)]
        try:
            with Client(address) as client:
                client.wait_for_workers(2, timeout=60)
            sitegen.build(
                project, tmp_path / "out", scheduler=address, progress=lambda done, _: done == 4 and workers[0].kill()
            )
            assert workers[0].poll() is not None
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
    assert differences(snapshot(tmp_path / "out"), serial) == []
