import json
import os
import re
import subprocess
import sys
import threading
import urllib.error
import urllib.request
from pathlib import Path

import pytest

import sitegen
from tests.making import COMMAND, SHORT_REPORT, SITES, run, snapshot, typed, weather, write_site


def test_assess_prints_results_and_writes_nothing(tmp_path, shipped):
    as_json, readable = (run("assess", SITES / "mokha", *flags, cwd=tmp_path) for flags in (["--json"], []))
    assert json.loads(as_json.stdout) == shipped["mokha"].to_dict()
    assert "warning: " in as_json.stderr
    assert "580 W/m²" in readable.stdout
    assert not list(tmp_path.iterdir())


def test_exit_status_and_no_traceback(tmp_path):
    bad, usage = run("assess", write_site(tmp_path, "name = ")), run("build", "--jobs", "0")
    assert (bad.returncode, bad.stdout, usage.returncode) == (1, "", 2)
    assert re.fullmatch(r"error: .*site\.toml, line 1: .*\n", bad.stderr)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="it needs a device that is always full")
def test_results_that_cannot_be_written_are_no_success(tmp_path):
    with Path("/dev/full").open("w") as full:
        command = [sys.executable, "-m", "sitegen", "assess", write_site(tmp_path, typed()), "--json"]
        buffered = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
        assert subprocess.run(command, stdout=full, stderr=subprocess.DEVNULL, env=buffered).returncode != 0


def test_help_imports_no_numeric_library():
    imported = run("--help", PYTHONPROFILEIMPORTTIME="1").stderr
    assert "typer" in imported
    assert not re.search(r"\b(numpy|pandas|scipy|matplotlib|weasyprint|pydantic)\b", imported)


def test_a_name_cannot_drive_the_terminal(tmp_path):
    printed = run("assess", write_site(tmp_path, typed(r"a\u001b[2J[red]b"))).stdout
    assert "\x1b" not in printed
    assert "[2J[red]b" in printed


def test_the_example_project_builds_and_is_never_overwritten(tmp_path):
    assert run("init", tmp_path / "new").returncode == 0
    before = snapshot(tmp_path)
    assert (run("init", tmp_path / "new").returncode, snapshot(tmp_path)) == (1, before)
    assert sitegen.build(tmp_path / "new", tmp_path / "out", pdf=False, jobs=1).built == ["example"]


def test_init_from_a_file_shows_what_it_found(tmp_path):
    frame = weather(20)
    frame.set_axis(["Wind speed 40m (km/h)", "Direction"], axis=1).to_csv(tmp_path / "logger.csv", index_label="Time")
    assert run("init", "hill", "--from", "logger.csv", cwd=tmp_path).returncode == 0
    assert "km/h" in (tmp_path / "hill/site.toml").read_text("utf-8")
    data = sitegen.assess(tmp_path / "hill").data
    assert (data.height_m, data.plain_mean_speed) == (40, pytest.approx(frame.speed.mean() / 3.6))


def test_check_lists_every_problem_of_every_site(tmp_path):
    write_site(tmp_path / "good", typed())
    write_site(tmp_path / "keys", typed(top="lattitude = 1\nelevation = 'x'"))
    write_site(tmp_path / "table", 'name = "x"\n[data]\nfile = "t.csv"\nheight = 10', t="nothing,here\n")
    result = run("check", tmp_path)
    assert (result.returncode, result.stderr.count("error: keys:"), result.stderr.count("error: table:")) == (1, 2, 1)
    assert "good: ok" in result.stdout


def test_turbines_searches_the_catalogue():
    found = run("turbines", "vestas 3450").stdout
    assert "V112/3450" in found
    assert "E-82" not in found


def test_jfk_builds_a_report_with_a_rose(tmp_path):
    if not (samples := os.environ.get("SITEGEN_SAMPLES")):
        pytest.skip("SITEGEN_SAMPLES is not set")
    data = Path(samples, "iem_asos/JFK_2019-11_2020-12.txt").resolve().as_posix()
    write_site(
        tmp_path / "jfk",
        f'name = "JFK"\n[data]\nfile = "{data}"\nheight = 10\nspeed = "sknt"\ndirection = "drct"\nunit = "kn"',
    )
    sitegen.build(tmp_path / "jfk", tmp_path / "out", jobs=1)
    files = snapshot(tmp_path / "out")
    assert {"jfk/figures/rose.svg", "jfk/report.pdf"} <= files.keys()
    assert json.loads(files["jfk/results.json"])["data"]["plain_mean_speed"] == pytest.approx(5.187, abs=0.01)
    assert not any(str(Path(data).parent).encode() in content for content in files.values())


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar(tmp_path):
    ours, theirs = os.openpty()
    command = [
        *COMMAND,
        "build",
        write_site(tmp_path / "a", typed(more=SHORT_REPORT)),
        "-o",
        tmp_path / "out",
        "--no-pdf",
        "--jobs",
        "1",
    ]
    with subprocess.Popen(command, stderr=theirs, stdout=subprocess.DEVNULL, env=os.environ | {"TERM": "xterm"}):
        os.close(theirs)
        shown = b""
        while b"100%" not in shown:
            shown += os.read(ours, 65536)
    os.close(ours)
    assert b"Building" in shown


def test_serve_previews_on_loopback_and_rebuilds(tmp_path):
    write_site(tmp_path / "a", typed("First", more=SHORT_REPORT))
    command = [*COMMAND, "serve", tmp_path, "--port", "0"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            assert b"First" in direct.open(f"{address}a/").read()
            write_site(tmp_path / "a", typed("Second", more=SHORT_REPORT))
            server.stdout.readline()
            assert b"Second" in direct.open(address).read()
            with pytest.raises(urllib.error.HTTPError, match="404"):
                direct.open(f"{address}absent")
            with pytest.raises(urllib.error.HTTPError, match="403"):
                direct.open(urllib.request.Request(address, headers={"Host": "elsewhere.invalid"}))
        finally:
            server.terminate()


def test_serve_sees_every_save_to_a_file_outside_the_project(tmp_path):
    data = tmp_path / "data/wind.csv"
    data.parent.mkdir()
    data.write_text("month,mean (m/s)\n1,5\n2,5\n")
    write_site(tmp_path / "sites/a", f'name = "x"\n[data]\nfile = "../../data/wind.csv"\nheight = 10\n{SHORT_REPORT}')
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    command = [*COMMAND, "serve", tmp_path / "sites", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        (deadline := threading.Timer(120, server.kill)).start()  # a missed save would wait for ever
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            for mean in (6, 7, 8):
                data.with_suffix(".new").write_text(f"month,mean (m/s)\n1,{mean}\n2,{mean}\n")
                data.with_suffix(".new").replace(data)  # as editors save
                server.stdout.readline()
                assert json.load(direct.open(f"{address}a/results.json"))["data"]["plain_mean_speed"] == mean
        finally:
            deadline.cancel()
            server.terminate()


def test_a_missing_argument_is_bad_usage():
    result = run("assess")
    assert (result.returncode, "Missing argument" in result.stderr, run("build", "--help").returncode) == (2, True, 0)
