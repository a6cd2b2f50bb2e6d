"""A rebuild while another program has a file of the output open, under Windows' rules."""

import errno
import os
import shutil
import stat
from pathlib import Path

import pytest

import sitegen
from sitegen.builder import jobs, output
from tests.making import snapshot


@pytest.fixture
def opened(monkeypatch):
    """The open files. None can be replaced or deleted, nor a folder above it renamed; nor can Word's `~$` be read."""
    held = set()

    def guard(module, name, is_refused):
        real = getattr(module, name)

        def guarded(*arguments, **options):
            if is_refused(*arguments, **options):
                raise PermissionError(errno.EACCES, "Access is denied", str(arguments[0]))
            return real(*arguments, **options)

        monkeypatch.setattr(module, name, guarded)

    def moves_one(*paths):
        return any(file.is_relative_to(path) for file in held for path in paths)

    def is_kept(path, dir_fd=None):
        return Path(path) in held or not os.stat(path, dir_fd=dir_fd).st_mode & stat.S_IWRITE

    guard(os, "rename", moves_one)
    guard(os, "replace", moves_one)
    guard(os, "unlink", is_kept)
    guard(shutil, "copyfile", lambda source, *_, **__: Path(source) in held and Path(source).name.startswith("~$"))
    monkeypatch.setattr(output, "exchange", lambda *_: False)
    return held


@pytest.fixture(autouse=True)
def _quick_printer(monkeypatch):
    monkeypatch.setattr(jobs, "printing_obstacle", lambda engine: None)
    monkeypatch.setattr(jobs, "print_document", lambda document: document.html.encode())


@pytest.fixture
def built(sites, out):
    shutil.rmtree(sites / "west")
    build(sites, out)
    (out / "east/mine.txt").write_bytes(b"mine")
    return snapshot(out)


def build(sites, out, pdf=True):
    return sitegen.build(sites, out, pdf=pdf, jobs=1)


def wanted(sites, pdf=True):
    return snapshot(build(sites, sites.parent / "clean", pdf).output) | {"east/mine.txt": b"mine"}


def named(report, out):
    return [Path(line.strip()).relative_to(out).as_posix() for note in report.notes for line in note.splitlines()[1:]]


def test_all_else_is_updated_and_the_next_build_finishes(sites, out, built, opened):
    (sites / "sitegen.toml").write_text('title = "Changed"')
    new, stale = wanted(sites), ["comparison.pdf", "east/report.pdf"]
    opened |= {out / name for name in (*stale, "comparison.csv")}  # the last does not change, so it is no matter
    assert named(build(sites, out), out) == stale
    assert snapshot(out) == new | {name: built[name] for name in stale} != new
    opened.clear()
    assert (build(sites, out).notes, snapshot(out)) == ([], new)


def test_an_open_file_that_is_no_longer_made_goes_once_it_is_closed(sites, out, built, opened):
    opened |= {out / "east/brief.pdf", out / "comparison.pdf"}
    assert named(build(sites, out, pdf=False), out) == ["comparison.pdf", "east/brief.pdf"]
    assert not (out / "east/report.pdf").exists()
    opened.clear()
    build(sites, out, pdf=False)
    assert snapshot(out) == wanted(sites, pdf=False)


def test_a_site_that_is_gone_is_removed_once_its_file_is_closed(sites, out, built, opened):
    (sites / "east").rename(sites / "north")
    opened.add(out / "east/report.pdf")
    report = build(sites, out)
    assert (named(report, out), report.removed) == (["east/report.pdf"], [])
    opened.clear()
    assert (build(sites, out).removed, snapshot(out / "east")) == (["east"], {"mine.txt": b"mine"})


@pytest.mark.parametrize("name", ["east/mine.txt", "east/~$mine.docx", ".sitegen-work/new/east/mine.txt"])
def test_the_users_own_open_file_or_a_scanners_hold_on_its_copy_is_no_obstacle(sites, out, built, opened, name):
    (out / "east/~$mine.docx").write_bytes(b"owner")
    (sites / "sitegen.toml").write_text('title = "Changed"')
    opened.add(out / name)
    assert build(sites, out).notes == []
    assert snapshot(out) == wanted(sites) | {"east/~$mine.docx": b"owner"}


def test_a_read_only_file_of_the_users_leaves_nothing_behind(sites, out, built, opened):
    (out / "east/mine.txt").chmod(stat.S_IREAD)
    sitegen.build(sites, out, jobs=1, force=True)
    assert snapshot(out) == built
