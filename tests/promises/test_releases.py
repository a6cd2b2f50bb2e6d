"""A program written against a release keeps working, and what users stored with one still opens."""

import json
import re
import shutil
from pathlib import Path

import pytest
from pytest import approx

import sitegen
from sitegen.config.load import load_project
from sitegen.config.theme import load_theme
from sitegen.publish.home import publish_home
from sitegen.publish.site import publish_site
from sitegen.results.card import Card
from tests.making import ROOT, python, run, snapshot
from tests.promises.conftest import FIRST
from tests.sources.services import Server

SURFACE = Path(__file__).with_name("surface.py")
SLUGS = ["hodeidah", "mast", "mokha", "socotra", "taiz", "typed"]


@pytest.fixture(scope="module")
def surfaces(release):
    return json.loads(release.python(SURFACE)), json.loads(python(SURFACE, PYTHONPATH=str(ROOT)))


@pytest.fixture(scope="module")
def rebuilt(village, tmp_path_factory):
    """The village's output folder, once today's code has built over a copy of it."""
    output = shutil.copytree(village / "output", tmp_path_factory.mktemp("rebuilt") / "output")
    assert sitegen.build(village / "sites", output, pdf=False, jobs=1).built == ["village"]
    return output


@pytest.fixture(scope="module")
def assessed(release):
    return {slug: sitegen.assess(release.sites / slug) for slug in SLUGS}


def stored(release, slug):
    return json.loads((release.output / slug / "results.json").read_text("utf-8"))


def kinds(value, path=""):
    """Each key's path with its JSON type. Whole numbers and fractions are one type, and null is none."""
    if isinstance(value, dict):
        return {
            pair for key, item in value.items() for pair in {(f"{path}.{key}", "key"), *kinds(item, f"{path}.{key}")}
        }
    if isinstance(value, list):
        return {(path, "list")} | {pair for item in value for pair in kinds(item, f"{path}[]")}
    return set() if value is None else {(path, "float" if type(value) is int else type(value).__name__)}


def test_the_released_code_is_what_ran(release):
    assert Path(release.python("-c", "import sitegen; print(sitegen.__file__)").strip()).is_relative_to(
        release.checkout
    )


def test_every_call_still_binds(surfaces):
    then, now = surfaces
    for name, parameters in then["parameters"].items():
        by_place = [parameter for parameter in parameters if parameter[1] != "KEYWORD_ONLY"]
        added = [parameter for parameter in now["parameters"][name] if parameter not in parameters]
        assert now["parameters"][name][: len(by_place)] == by_place, name
        assert [parameter for parameter in parameters if parameter not in now["parameters"][name]] == [], name
        assert [parameter for parameter in added if "empty" in parameter[2]] == [], name
    assert all(set(bases) <= set(now["bases"][name]) for name, bases in then["bases"].items())
    assert now["report"][: len(then["report"])] == then["report"]


def test_every_command_and_flag_remains(surfaces):
    then, now = surfaces
    assert "--no-pdf" in then["commands"]["build"]
    for command, options in then["commands"].items():
        today = now["commands"][command]
        assert {name: today.get(name) for name in options} == options
        assert [name for name in today.keys() - options.keys() if today[name]["required"]] == []


def test_every_key_of_the_settings_remains(surfaces):
    then, now = surfaces
    assert "Uncertainty.shape" in then["keys"]
    assert set(then["keys"]) - set(now["keys"]) == set()


def paying(folder, copy):
    """A grid at a tariff that covers all its costs. Some keys come only with that verdict."""
    settings = shutil.copytree(folder, copy) / "site.toml"
    settings.write_text(re.sub(r"tariff_per_kwh = .*", "tariff_per_kwh = 0.9", settings.read_text("utf-8")), "utf-8")
    return sitegen.assess(copy)


def test_results_keep_every_key_with_its_type(release, assessed, tmp_path):
    then = {pair for slug in SLUGS for pair in kinds(stored(release, slug))}
    sites = [*assessed.values(), paying(release.sites / "socotra", tmp_path / "socotra")]
    now = {pair for site in sites for pair in kinds(json.loads(site.to_json()))}
    assert (".long_term.checks[].speed_error", "float") in then
    assert then - now == set()
    assert {site.to_dict()["schema"] for site in assessed.values()} == {1}


@pytest.mark.parametrize("slug", SLUGS)
def test_stored_sites_give_the_same_wind_and_energy(release, assessed, slug, tmp_path):
    then, site = stored(release, slug), assessed[slug]
    assert (site.data.checksums, site.data.valid, site.data.notes) == tuple(
        then["data"][key] for key in ("checksums", "valid", "notes")
    )
    assert (site.wind.mean_speed, site.wind.power_density) == approx(
        (then["wind"]["mean_speed"], then["wind"]["power_density"])
    )
    assert [claim.reproduced for claim in site.published] == approx([c["reproduced"] for c in then["published"]])
    if release.commit == FIRST and site.data.averaging_minutes == 1440:  # it left out the spread within the day
        folder = shutil.copytree(release.sites / slug, tmp_path / slug)
        settings = (folder / "site.toml").read_text("utf-8").replace("averaging_minutes = 1440", "")
        (folder / "site.toml").write_text(settings, "utf-8")
        site = sitegen.assess(folder)
    assert (site.doe.class_, site.doe.power_density_50m) == (
        then["doe"]["class"],
        approx(then["doe"]["power_density_50m"]),
    )
    assert {t.name: t.gross_mwh for t in site.turbines} == approx({t["name"]: t["gross_mwh"] for t in then["turbines"]})


@pytest.mark.parametrize("slug", SLUGS)
def test_names_that_a_program_may_match_on_remain(release, assessed, slug):
    def names(results):
        return (
            results["wind"]["weibull"]["method"],
            results["extremes"]["method"],
            results["iec"]["v50_method"],
            results["data"]["format"],
            results["data"]["format_label"],
            results["patterns"]["clock"],
            [check["name"] for check in results["iec"]["checks"]],
            [criterion["name"] for criterion in results["evidence"]["criteria"]],
            [loss["name"] for loss in results["energy"]["losses"]],
            [fit["method"] for fit in results["distribution"]["fits"]],
            [excluded["reason"] for excluded in results["data"]["excluded"]],
            [step["cause"] for step in (results["study"] or {}).get("bridge", []) if step.get("code") != "within_day"],
            sorted(swing["name"] for swing in results["economics"]["sensitivity"]),
        )

    now = assessed[slug].to_dict()
    labels = ("Poor", "Marginal", "Fair", "Good", "Excellent", "Outstanding", "Superb")
    assert all(each["doe"]["label"] == labels[each["doe"]["class"] - 1] for each in (now, stored(release, slug)))
    assert names(now) == names(stored(release, slug))
    assert all(warning["message"] for warning in now["warnings"])
    assert all(now["evidence"]["reasons"])
    assert now["evidence"]["next_step"]
    assert all(turbine["suitability"] and turbine["source"] for turbine in now["turbines"])
    assert all(setting["topic"] and setting["value"] and setting["source"] for setting in now["assumptions"])


@pytest.mark.usefixtures("no_drawing")
def test_an_old_output_folder_is_rebuilt_and_keeps_the_users_files(release, tmp_path):
    output = shutil.copytree(release.output, tmp_path / "output")
    own = {"CNAME": b"wind.example.org", "mokha/photo.jpg": b"\xff\xd8"}
    for name, content in own.items():
        (output / name).write_bytes(content)
    shutil.copytree(output / "typed", output / "gone")  # only its manifest tells that these files are ours to remove
    report = sitegen.build(release.sites, output, pdf=False, jobs=1)
    assert (report.removed, (output / "gone").exists()) == (["gone"], False)
    assert sorted(report.built + report.unchanged) == SLUGS
    files, before = snapshot(output), snapshot(release.output)
    assert {name: files[name] for name in own} == own
    promised = ("index.html", "results.json", "climate.tab", "comparison.csv", "methods.html")
    assert [name for name in before if name.endswith(promised) and name not in files] == []
    old_columns, columns = (own["comparison.csv"].splitlines()[0].split(b",") for own in (before, files))
    assert columns[: len(old_columns)] == old_columns


@pytest.mark.parametrize("kept", ["*", "sections/*", "parts/*", "*.html"])
def test_a_releases_templates_still_work_as_overrides(release, assessed, tmp_path, kept):
    """An override usually starts as a copy of a packaged template, so every name that those use must stay."""
    for path in (release.checkout / "templates").glob(kept):
        copy = tmp_path / "templates" / path.relative_to(release.checkout / "templates")
        copy.parent.mkdir(parents=True, exist_ok=True)
        (shutil.copytree if path.is_dir() else shutil.copyfile)(path, copy)
    theme = load_theme(tmp_path, load_project(release.sites))
    assert len(theme.overrides) >= 9
    for slug in ("mast", "socotra"):
        bundle = publish_site(assessed[slug], theme, pdfs=True)
        assert assessed[slug].evidence.next_step.encode() in bundle.files["index.html"].replace(b"\xc2\xa0", b" ")
    home = publish_home([Card.of(site, "") for site in assessed.values()], ["lost"], theme, pdfs=True)
    assert b"Socotra" in home.files["index.html"]


def test_fetched_data_are_not_fetched_again(village, tmp_path):
    sites = shutil.copytree(village / "sites", tmp_path / "sites")
    assert (sites / "village/fetched/record.json").is_file()
    with Server() as server:
        result = run("fetch", sites, "--server", server.url, no_proxy="127.0.0.1")
    assert (result.returncode, server.asked) == (0, [])
    assert snapshot(sites) == snapshot(village / "sites")


def test_a_fetched_site_on_a_grid_keeps_its_wind_and_every_key(village, rebuilt, tmp_path):
    then, now = (json.loads((each / "village/results.json").read_bytes()) for each in (village / "output", rebuilt))
    assert then["system"]
    assert then["finance"]
    if_it_paid = paying(village / "sites/village", tmp_path / "village").to_dict()
    assert kinds(then) - kinds(now) - kinds(if_it_paid) == set()
    assert now["data"]["checksums"] == then["data"]["checksums"]
    assert now["wind"]["mean_speed"] == approx(then["wind"]["mean_speed"])


def test_a_projects_catalogue_still_words_its_pages(rebuilt):
    assert "خلاصة القول" in (rebuilt / "ar/village/index.html").read_text("utf-8")


def test_every_download_and_figure_keeps_its_address_in_each_language(village, rebuilt):
    before = {name for name in snapshot(village / "output") if "village/" in name}
    assert {name.rpartition(".")[2] for name in before if name.startswith("ar/")} >= {"xlsx", "svg", "csv"}
    assert before - snapshot(rebuilt).keys() == set()
