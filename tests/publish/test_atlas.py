"""The comparison's downloads, its intervals, and its PDF."""

import csv
import html
import json
import re
import shutil
import subprocess
from collections import defaultdict

from pytest import approx

from sitegen.publish.pdf import obstacle, print_pdf
from sitegen.results.card import Card
from tests.making import assess_typed, require
from tests.publish.atlases import REGIONS, varied, write_home


def results_of(website, slug):
    return json.loads((website / slug / "results.json").read_text("utf-8"))


def intervals(page):
    found = re.findall(r'class="interval"[^>]*><span>([\d,.]+)–([\d,.]+)<', page)
    return [tuple(float(end.replace(",", "")) for end in pair) for pair in found]


def test_the_csv_has_the_regions_and_the_weibull_parameters_of_the_results(website):
    rows = list(csv.DictReader((website / "comparison.csv").read_text("utf-8-sig").splitlines()))
    assert len(rows) == 5
    for row in rows:
        results = results_of(website, row["slug"])
        weibull = next(height["weibull"] for height in results["heights"] if height["height_m"] == 50)
        assert row["region"] == (results["site"]["region"] or "")
        assert (float(row["weibull_k_50m"]), float(row["weibull_c_50m"])) == approx((weibull["k"], weibull["c"]))
        assert float(row["p10_mwh"]) == approx(results["benchmark"]["p10_mwh"])


def test_the_geojson_has_every_site_with_its_longitude_first(website):
    collection = json.loads((website / "sites.geojson").read_bytes())
    assert (collection["type"], "crs" in collection) == ("FeatureCollection", False)
    features = {feature["id"]: feature for feature in collection["features"]}
    assert sorted(features) == ["hodeidah", "mast", "mokha", "socotra", "taiz"]
    assert features["mokha"]["geometry"] == {"type": "Point", "coordinates": [43.283, 13.25]}
    assert features["mast"]["geometry"] is None
    for slug, feature in features.items():
        results, own = results_of(website, slug), feature["properties"]
        assert (feature["type"], own["name"], own["doe_class"]) == ("Feature", results["name"], results["doe"]["class"])
        assert own["p50_mwh"] == results["benchmark"]["turbine"]["p50_mwh"]


def test_the_interval_is_the_one_in_the_sites_own_report(tmp_path):
    site = assess_typed(tmp_path / "site", more='[[turbines]]\ncatalogue = "Generic 3 MW class II"\nhub_height = 100')
    levels = {level.percent: level.lifetime_mwh for level in site.energy.exceedance}
    page = write_home(tmp_path, [Card.of(site, "")]).files["index.html"].decode()
    assert intervals(page) == [approx((levels[90], levels[10]), rel=0.005)]


def test_the_interval_of_power_density_holds_eight_chances_in_ten(shipped, tmp_path):
    card = Card.of(shipped["mokha"], "").but(power_spread=0.3)
    page = write_home(tmp_path, [card], rank_by="power_density").files["index.html"].decode()
    power = shipped["mokha"].doe.power_density_50m
    assert intervals(page) == [approx((0.681 * power, 1.469 * power), rel=0.01)]  # a lognormal's 10% and 90% points


def test_regions_ignore_case_and_sites_without_one_come_last(shipped, tmp_path):
    regions = {"socotra": None, "mokha": "Coast", "taiz": "Hills & <dales>", "hodeidah": "coast "}
    cards = [Card.of(shipped[slug], "").but(region=region) for slug, region in regions.items()]
    page = write_home(tmp_path, cards).documents["comparison.pdf"].html
    found = re.findall(r'"rowgroup"[^>]*><bdi>([^<]+)|class="name">(\w+)', page)
    order = ["Coast", "Mokha", "Hodeidah", "Hills & <dales>", "Taiz", "No region given", "Socotra"]
    assert [html.unescape(region or name) for region, name in found] == order


def test_the_pdf_opens_with_the_map_and_holds_every_site_under_its_region(shipped, tmp_path):
    require(not obstacle() and shutil.which("pdftotext"), "Pango and Poppler")
    cards = [card.but(name=f"Mast{n:03}") for n, card in enumerate(varied(Card.of(shipped["mokha"], ""), 70))]
    pdf = print_pdf(write_home(tmp_path, cards).documents["comparison.pdf"])
    text = subprocess.run(
        ["pdftotext", "-layout", "-", "-"], input=pdf, capture_output=True, check=True
    ).stdout.decode()
    pages = [" ".join(page.split()) for page in text.split("\f")]
    assert "Figure 1 Where the sites are" in pages[0]
    assert "YEMEN" in pages[0]
    assert not any("No." in page for page in pages)

    table = " ".join(pages).partition("Ranking, by region")[2].partition("Sites are ranked by")[0]
    _, *parts = re.split(f"({'|'.join(REGIONS)})", table)
    listed = {region: set() for region in REGIONS}
    for region, rows in zip(parts[::2], parts[1::2], strict=True):  # a page's heading names its region again
        listed[region] |= set(re.findall(r"Mast\d+", rows))
    assert listed == {region: {card.name for card in cards if card.region == region} for region in REGIONS}


def test_many_sites_are_counted_by_class(shipped, tmp_path):
    cards = [card.but(doe_class=2 if n < 11 else 6) for n, card in enumerate(varied(Card.of(shipped["taiz"], ""), 25))]
    chart = write_home(tmp_path, cards).documents["comparison.pdf"].resources["figures/doe.svg"].decode()
    rows = defaultdict(list)
    for y, text in re.findall(r'<text [^>]* y="([\d.]+)"[^>]*>([^<]+)', chart):
        rows[float(y)].append(text)
    names, counts = zip(*(rows[y] for y in sorted(rows)[:7]), strict=True)
    assert (names[0], names[-1], counts) == ("7 Superb", "1 Poor", ("0", "14", "0", "0", "0", "11", "0"))
