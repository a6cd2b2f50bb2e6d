"""What is skipped, what is redone, and what is left alone."""

import json
import os
import shutil

import pytest

import sitegen
from sitegen.builder import fingerprint, jobs
from tests.making import ONE_TURBINE, SHORT_REPORT, python, run, snapshot, typed, write_site


def build(sites, out, **options):
    return sitegen.build(sites, out, pdf=False, jobs=1, **options)


def clean(sites):
    return snapshot(build(sites, sites.parent / "clean", force=True).output)


def test_only_a_change_of_content_rebuilds(sites, out, monkeypatch):
    build(sites, out)
    os.utime(sites / "west/t.csv", (1, 1))
    assert build(sites, out).unchanged == ["east", "west"]
    (sites / "west/t.csv").write_text((sites / "west/t.csv").read_text().replace("6.25", "7.25"))
    os.utime(sites / "west/t.csv", (1, 1))
    assert build(sites, out).built == ["west"]
    assert snapshot(out) == clean(sites)
    monkeypatch.setattr(fingerprint, "_program_key", lambda: "another version")
    assert build(sites, out).built == ["east", "west"]


def test_another_version_of_a_library_rebuilds_and_that_of_a_developers_tool_does_not(sites, out, tmp_path):
    def built_after_installing(name):
        (record := tmp_path / f"libraries/{name.replace('-', '_')}-999.dist-info").mkdir(parents=True)
        (record / "METADATA").write_text(f"Name: {name}\nVersion: 999\n")
        script = "import sys, sitegen; sys.path.insert(0, sys.argv.pop()); "
        script += "print(*sitegen.build(*sys.argv[1:], pdf=False, jobs=1).built)"
        return python("-c", script, sites / "west", out, record.parent).split()

    build(sites / "west", out)
    assert built_after_installing("pytest") == []
    assert built_after_installing("python-calamine") == ["west"]


@pytest.mark.parametrize("is_installed", [False, True])
def test_the_fingerprint_covers_the_required_libraries_and_the_extras(monkeypatch, is_installed):
    if is_installed:
        monkeypatch.setattr(fingerprint, "TEMPLATES", fingerprint.PACKAGE / "templates")
    monkeypatch.setattr(fingerprint.importlib.metadata, "version", lambda name: "1")
    versions = set(fingerprint._library_versions())
    assert {"pvlib 1", "scipy 1", "python-calamine 1", "tzdata 1", "h5py 1", "dask 1"} <= versions
    assert not {"pytest 1", "ruff 1"} & versions


def test_a_template_edit_does_not_redo_the_analysis(sites, out, monkeypatch):
    build(sites, out)
    (sites / "templates/sections").mkdir(parents=True)
    (sites / "templates/sections/study.html").write_text("Edited")
    with monkeypatch.context() as patch:
        patch.setattr(jobs, "analyse", None)
        assert build(sites, out).built == ["east", "west"]
    assert b"Edited" in snapshot(out)["east/index.html"]
    assert snapshot(out) == clean(sites)


@pytest.mark.usefixtures("no_drawing")
def test_only_leaves_other_sites_but_does_not_show_stale_ones(sites, out):
    build(sites, out)
    assert build(sites, out, only="west", force=True).built == ["west"]
    assert "east/index.html" in (out / "index.html").read_text("utf-8")
    write_site(sites / "east", typed("East", 9))
    build(sites, out, only="west")
    assert "No current results for east" in (out / "index.html").read_text("utf-8")
    with pytest.raises(sitegen.InputError, match="east, west"):
        build(sites, out, only="north")


def test_one_bad_site_does_not_stop_the_rest_or_pass_as_current(sites, out):
    build(sites, out)
    (sites / "west/t.csv").write_text("garbled")
    write_site(sites / "east", typed("Renamed", 6))
    result = run("build", sites, "-o", out, "--no-pdf", "--jobs", 1)
    assert result.returncode == 1
    assert "1 site failed:\n  west: " in result.stderr
    home = (out / "index.html").read_text("utf-8")
    assert ("Renamed" in home, "No current results for west" in home, "west/index.html" in home) == (True, True, False)
    assert "West" not in (out / "comparison.csv").read_text()


def test_a_site_that_fails_in_print_leaves_the_comparison(sites, out, monkeypatch):
    def print_document(document):
        if "West: wind resource brief" in document.html:
            raise MemoryError
        return b"%PDF"

    monkeypatch.setattr(jobs, "printing_obstacle", lambda engine: None)
    monkeypatch.setattr(jobs, "print_document", print_document)
    with pytest.raises(sitegen.BuildError) as raised:
        sitegen.build(sites, out, jobs=1)
    assert (raised.value.report.built, (out / "west").exists()) == (["east"], False)
    assert "No current results for west" in (out / "index.html").read_text("utf-8")


def test_strict_fails_on_warnings_even_when_nothing_changed(sites, out):
    build(sites, out)
    with pytest.raises(sitegen.BuildError, match="strict"):
        build(sites, out, strict=True)


@pytest.mark.parametrize("name", ["west/results.json", "west/.sitegen-site.json", ".sitegen.json", "assets/web.css"])
def test_a_damaged_cache_is_rebuilt(sites, out, name):
    before = snapshot(build(sites, out).output)
    (out / name).write_bytes(before[name][:40])
    assert snapshot(build(sites, out).output) == before


def test_the_cache_is_plain_data_and_cannot_reach_outside(sites, out):
    build(sites, out)
    hidden = [path for path in out.rglob(".*") if path.stat().st_size]
    assert all(isinstance(json.loads(path.read_text()), dict) for path in hidden)
    manifest = json.loads((out / ".sitegen.json").read_text())
    manifest["content"]["files"]["../sites/west/t.csv"] = "0"
    manifest["check"] = fingerprint.digest(json.dumps(manifest["content"], sort_keys=True))
    (out / ".sitegen.json").write_text(json.dumps(manifest))
    build(sites, out, force=True)
    assert (sites / "west/t.csv").exists()


def test_the_build_removes_only_what_it_wrote(sites, out):
    write_site(sites / "north", typed(more=ONE_TURBINE + SHORT_REPORT))
    (sites / "sitegen.toml").write_text('url = "https://example.org"')
    build(sites, out)
    theirs = {
        "CNAME": b"a",
        ".git/HEAD": b"b",
        "west/photo.jpg": b"c",
        "east/figures/own.svg": b"d",
        "other/index.html": b"e",
    }
    for name, content in theirs.items():
        (out / name).parent.mkdir(exist_ok=True)
        (out / name).write_bytes(content)
    shutil.rmtree(sites / "west")
    shutil.rmtree(sites / "north")
    (sites / "sitegen.toml").unlink()
    assert snapshot(build(sites, out).output) == clean(sites) | theirs
    assert not (out / "north").exists()


@pytest.mark.parametrize("target", [".", "sites", "sites/west", "sites/templates"])
def test_an_output_over_the_inputs_is_refused(sites, target):
    before = snapshot(sites.parent)
    with pytest.raises(sitegen.InputError, match="could overwrite"):
        build(sites, sites.parent / target)
    assert snapshot(sites.parent) == before


def test_someone_elses_page_is_not_replaced(sites, out):
    out.mkdir()
    (out / "index.html").write_text("mine")
    with pytest.raises(sitegen.InputError, match="did not write this"):
        build(sites, out)
    assert (out / "index.html").read_text() == "mine"


@pytest.mark.parametrize(
    ("name", "message"), [("West!", 'both be published as "west"'), ("Assets", "cannot be published")]
)
def test_colliding_slugs_are_an_error(sites, out, name, message):
    write_site(sites / name, typed())
    with pytest.raises(sitegen.InputError, match=message):
        build(sites, out)
