"""A build that is stopped, at any moment and in any way, leaves whole sites, and the next one recovers."""

import errno
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

import sitegen
from tests.making import COMMAND, snapshot

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals")

# Counts every step that moves something into place; it can also act as a system that cannot swap folders.
DIE_AT_STEP = """
import os, pathlib, sys, sitegen
from sitegen.builder import output
left = int(sys.argv[3])
def dying(step):
    def counted(*arguments):
        global left
        if (left := left - 1) < 0:
            os.kill(os.getpid(), 9)
        return step(*arguments)
    return counted
pathlib.Path.rename, pathlib.Path.replace = dying(pathlib.Path.rename), dying(pathlib.Path.replace)
output.exchange = dying(output.exchange) if sys.argv[4] == "True" else lambda *_: False
sitegen.build(sys.argv[1], sys.argv[2], pdf=False, jobs=1)
"""


def build(sites, out):
    return snapshot(sitegen.build(sites, out, pdf=False, jobs=1).output)


def within(files, folder):
    return {name: content for name, content in files.items() if name.startswith(folder)}


def published(out):
    return {name: content for name, content in snapshot(out).items() if not name.startswith(".sitegen-work")}


@pytest.fixture
def versions(sites, out):
    """The output before a change to every page, and as it should be after."""
    build(sites, out)
    (out / "east/photo.jpg").write_bytes(b"mine")
    (sites / "sitegen.toml").write_text('title = "Changed"')
    return snapshot(out), build(sites, sites.parent / "clean") | {"east/photo.jpg": b"mine"}


@pytest.mark.parametrize("stop", [signal.SIGINT, getattr(signal, "SIGKILL", None)])
def test_a_signal_midway(sites, out, versions, stop):
    command = [*COMMAND, "build", sites, "-o", out, "--jobs", "2"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True) as process:
        while not list(out.glob(".sitegen-work/new/*/index.html")):
            assert process.poll() is None
            time.sleep(0.01)
        (os.killpg if stop == signal.SIGINT else os.kill)(process.pid, stop)
        # The pipe closes only when every worker has gone too.
        assert b"Traceback" not in process.communicate(timeout=60)[1]
    assert process.returncode != 0
    assert published(out) == versions[0]
    assert build(sites, out) == versions[1]


@pytest.mark.parametrize(("steps", "can_swap"), [(1, True), (5, True), (1, False)])
def test_a_kill_while_the_output_is_put_in_place(sites, out, versions, steps, can_swap):
    command = [sys.executable, "-c", DIE_AT_STEP, sites, out, str(steps), str(can_swap)]
    assert subprocess.run(command).returncode == -signal.SIGKILL
    old, new = versions
    for site in ("east/", "west/"):
        assert within(published(out), site) in (within(old, site), within(new, site), *([] if can_swap else [{}]))
    assert all(content in (old.get(name), new.get(name)) for name, content in published(out).items())
    assert build(sites, out) == new


def test_a_full_disk(sites, out, versions, monkeypatch):
    write, room = Path.write_bytes, iter(range(70))

    def write_until_full(path, content):
        if next(room, None) is None:
            write(path, content[:10])
            raise OSError(errno.ENOSPC, "No space left on device", str(path))
        return write(path, content)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", write_until_full)
        with pytest.raises(OSError, match="No space"):
            build(sites, out)
    assert snapshot(out) == versions[0]
    assert build(sites, out) == versions[1]


def test_two_builds_into_one_folder(sites, out, versions):
    command = [*COMMAND, "build", sites, "-o", out, "--no-pdf", "--force", "--jobs", "1"]
    builds = [subprocess.Popen(command, stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL) for _ in range(2)]
    assert [process.wait(120) for process in builds] == [0, 0]
    assert snapshot(out) == versions[1]
