"""A build ends, leaves nothing behind, and removes nothing unsaid."""

import os
import subprocess
import sys

import psutil
import pytest

import sitegen
from sitegen.processes import is_alive, kill_trees
from sitegen.publish.pdf import obstacle
from tests.making import ONE_TURBINE, SHORT_REPORT, require, run, snapshot, typed, write_site

# A builder whose worker has started a program, as it would a browser.
BUSY_WORKER = """
import subprocess, sys
from sitegen.builder.workers import Processes
pool = Processes(2)
command = [sys.executable, "-c", "import time; time.sleep(90)"]
print(pool.submit(lambda: subprocess.Popen(command).pid).result(), flush=True)
input()
"""


def test_workers_and_their_programs_end_with_a_killed_builder_though_getppid_never_changes(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("import os\nos.getppid = lambda first=os.getppid(): first")  # as Windows
    path = os.pathsep.join([str(tmp_path), *filter(None, [os.environ.get("PYTHONPATH")])])
    command, pipes = [sys.executable, "-c", BUSY_WORKER], dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, env=os.environ | {"PYTHONPATH": path}, **pipes) as builder:
        program = psutil.Process(int(builder.stdout.readline()))
        family = psutil.Process(builder.pid).children(recursive=True)
        assert program in family
        builder.kill()
        try:
            builder.communicate(timeout=60)  # the pipes close only when all who share them have gone
            assert not is_alive(program)
        finally:
            kill_trees(family)


@pytest.mark.parametrize("jobs", [1, 2])
def test_printing_leaves_no_traceback_and_no_temporary_files(tmp_path, jobs):
    require(not obstacle("weasyprint"), "Pango")
    (scratch := tmp_path / "scratch").mkdir()
    site = write_site(tmp_path / "a", typed(more=ONE_TURBINE + SHORT_REPORT))
    result = run("build", site, "-o", tmp_path / "out", "--jobs", jobs, TMPDIR=str(scratch), TEMP=str(scratch))
    assert (result.returncode, "Traceback" in result.stderr, list(scratch.iterdir())) == (0, False, [])
    assert (tmp_path / "out/a/report.pdf").is_file()


def build(sites, out):
    return sitegen.build(sites, out, pdf=False, jobs=1)


def test_building_one_site_keeps_the_others_and_their_place_in_the_comparison(sites, out):
    build(sites, out)
    write_site(sites / "east", typed("Renamed", 6))
    write_site(sites / "unpublished", typed())
    report = build(sites / "east", out)
    assert (report.built, report.removed, report.notes) == (["east"], [], [])
    (sites / "unpublished/site.toml").unlink()
    assert snapshot(out) == snapshot(build(sites, out.with_name("whole")).output)


@pytest.mark.usefixtures("no_drawing")
def test_pages_of_sites_from_elsewhere_are_kept_by_one_site_and_removed_aloud_by_a_project(sites, out, tmp_path):
    build(sites, out)
    lone = write_site(tmp_path / "far/away", typed())
    assert "also holds east, west" in build(lone, out).notes[0]
    assert (out / "west/index.html").is_file()
    assert "Removed the pages of away" in run("build", sites, "-o", out, "--no-pdf", "--jobs", 1).stdout
    assert not (out / "away").exists()
