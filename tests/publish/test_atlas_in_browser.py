"""The home page's map, filters and overlay, by mouse and by keyboard."""

import json
import subprocess
from itertools import combinations

import pytest
from playwright.sync_api import expect

import sitegen
from sitegen.results.card import Card
from tests.making import ROOT, require, write_site
from tests.publish.atlases import varied, write_home
from tests.publish.browsing import column, violations

RELEASE = "156e155"
OLD = ["home.html", "comparison.html", "parts/ranking.html", "assets/ranking.js", "assets/web.css", "assets/base.css"]


@pytest.fixture
def page(browser):
    with browser.new_context(viewport={"width": 1280, "height": 900}) as context:
        page, errors = context.new_page(), []
        page.set_default_timeout(10_000)
        page.on("pageerror", lambda error: errors.append(error.message))
        yield page
        assert errors == []


@pytest.fixture(scope="module")
def cards(shipped, tmp_path_factory):
    """Eighty sites. The first three stand on one spot, and the first has only a mean speed."""
    toml = 'name = "Ébène"\n[data]\nmean_speed = 6\nheight = 50'
    bare = Card.of(sitegen.assess(write_site(tmp_path_factory.mktemp("sites") / "bare", toml)), "")
    cards = [bare.but(region="Highlands"), *varied(Card.of(shipped["mokha"], ""), 79)]
    return [card.but(latitude=17.5, longitude=46.5) if n < 3 else card for n, card in enumerate(cards)]


@pytest.fixture(scope="module")
def crowded(cards, tmp_path_factory):
    folder = tmp_path_factory.mktemp("crowded")
    write_home(folder, cards)
    return (folder / "index.html").as_uri()


def pin(page, slug):
    return page.locator(f'#map a[href="{slug}/index.html"]')


def slugs(page, selector):
    return page.locator(selector).evaluate_all("links => links.map(a => a.getAttribute('href').split('/')[0])")


def overlaid(page, chart):
    return page.locator(f"#overlay-{chart} [data-site]").evaluate_all("lines => lines.map(line => line.dataset.site)")


def numbers(page, table, name):
    return page.locator(f"#overlay-{table} tr", has_text=name).locator("td").all_inner_texts()


def test_the_map_leads_to_a_site_by_mouse_and_by_keyboard(page, website):
    page.goto((website / "index.html").as_uri())
    pin(page, "taiz").get_by_text("Taiz").click()
    expect(page.locator("h1")).to_have_text("Taiz")
    page.go_back()
    page.get_by_role("link", name="GeoJSON").focus()
    for key in ("Tab", "Tab", "Tab", "Enter"):  # the skip link, and then the sites by rank
        page.keyboard.press(key)
    expect(page.locator("h1")).to_have_text("Mokha")


@pytest.mark.parametrize("width", [390, 768, 1280])
def test_at_any_width_dots_stand_on_their_places_and_names_are_legible_and_apart(page, crowded, website, width):
    page.set_viewport_size({"width": width, "height": 900})
    page.goto(crowded)
    rooms = page.locator("#map bdi").evaluate_all("names => names.map(name => name.getBoundingClientRect().toJSON())")
    named = [room for room in rooms if room["width"] > 1]
    assert len(named) >= 3
    assert min(room["height"] for room in named) >= 12
    for a, b in combinations(named, 2):
        assert a["right"] <= b["left"] or b["right"] <= a["left"] or a["bottom"] <= b["top"] or b["bottom"] <= a["top"]
    assert page.evaluate("document.documentElement.scrollWidth") <= width

    page.goto((website / "index.html").as_uri())
    frame = page.locator("#map img").bounding_box()
    west, east = (pin(page, slug).bounding_box() for slug in ("hodeidah", "socotra"))
    assert frame["width"] > min(width, 1152) - 40
    assert abs((west["x"] + east["x"] + east["width"]) / 2 - frame["x"] - frame["width"] / 2) < 1.5
    assert abs((west["y"] + east["y"] + east["height"]) / 2 - frame["y"] - frame["height"] / 2) < 1.5


def test_a_crowded_map_can_be_skipped_and_gives_up_each_name(page, crowded, cards):
    page.goto(crowded)
    page.get_by_role("link", name="GeoJSON").focus()
    for key in ("Tab", "Enter", "Tab"):
        page.keyboard.press(key)
    expect(page.get_by_label("Find a site")).to_be_focused()

    first, second = slugs(page, "#map a:not(.named-wide)")[:2]
    for slug, reach in ((first, lambda own: own.locator("i").hover()), (second, lambda own: own.focus())):
        assert pin(page, slug).locator("bdi").bounding_box()["width"] <= 1
        reach(pin(page, slug))
        assert pin(page, slug).locator("bdi").bounding_box()["width"] > 15
    for card in cards[:3]:
        pin(page, card.slug).locator("i").click(trial=True)  # fails if another dot lies over it


def test_the_map_follows_the_filters_and_the_table_groups_by_region(page, crowded, cards):
    def shown():
        assert slugs(page, "#map a:visible") == slugs(page, "#ranking a.name:visible")
        return set(slugs(page, "#map a:visible"))

    page.goto(crowded)
    page.locator("#region").focus()
    page.keyboard.type("Hi")
    highlands = [card for card in cards if card.region == "Highlands"]
    assert shown() == {card.slug for card in highlands}
    expect(page.locator("#shown")).to_have_text("21 of 80 sites")
    page.locator("#lowest-class").select_option("5")
    assert shown() == {card.slug for card in highlands if card.doe_class >= 5} != set()
    page.locator("#lowest-class").select_option("1")
    page.get_by_label("Find a site").fill("EBENE")
    assert shown() == {"bare"}
    assert pin(page, "bare").locator("bdi").bounding_box()["width"] > 15

    page.get_by_label("Group by region").press("Space")
    assert page.locator("#ranking .region:visible").all_inner_texts() == ["Highlands"]
    page.get_by_label("Find a site").fill("")
    page.locator("#region").select_option(label="All")
    group = page.locator("#ranking tbody", has_text="Hadramawt").locator("a.name").all_inner_texts()
    by_energy = sorted(cards, key=lambda card: -card.turbine.p50_mwh)
    assert group == [card.name for card in by_energy if card.region == "Hadramawt"]
    page.get_by_label("Group by region").click()
    assert column(page, 1) == [str(rank) for rank in range(1, 81)]


def test_the_overlay_shows_the_numbers_of_the_results_and_passes_axe(page, website):
    page.goto((website / "index.html").as_uri())
    page.get_by_label("Overlay Mokha").click()
    page.get_by_label("Overlay Taiz").press("Space")
    page.get_by_label("Site to add").select_option(label="Hodeidah")
    page.get_by_role("button", name="Add", exact=True).press("Enter")
    page.get_by_role("button", name="Remove Mast").press("Enter")
    expect(page.get_by_label("Site to add")).to_be_focused()
    for chart in ("seasons", "distribution", "profile", "weibull"):
        assert overlaid(page, chart) == ["socotra", "taiz", "hodeidah"]

    results = json.loads((website / "taiz/results.json").read_text("utf-8"))
    at_50 = next(height for height in results["heights"] if height["height_m"] == 50)
    own = numbers(page, "numbers", "Taiz")
    assert own[:3] == ["10", f"{at_50['weibull']['k']:.2f}", f"{at_50['weibull']['c']:.1f}"]
    assert own[5] == f"{at_50['mean_speed']:.1f}"
    assert numbers(page, "months", "Taiz") == [f"{month['mean_speed']:.1f}" for month in at_50["monthly"]]
    page.get_by_label("Group by region").check()
    page.get_by_label("Find a site").fill("coast")
    assert violations(page) == []


def test_the_overlay_stops_at_five_and_invents_no_seasons(page, crowded):
    page.goto(crowded)
    for name in ("Ébène", column(page, 2)[5], column(page, 2)[6]):
        page.get_by_label("Site to add").select_option(label=name)
        page.get_by_role("button", name="Add", exact=True).click(force=True)
    assert (len(overlaid(page, "profile")), len(overlaid(page, "seasons"))) == (5, 4)
    assert page.locator("#ranking input:enabled").count() == 5
    dashes = page.locator("#overlay-profile [stroke-dasharray]")
    assert len(set(dashes.evaluate_all("lines => lines.map(line => line.getAttribute('stroke-dasharray'))"))) == 5
    expect(page.locator("#overlay-seasons")).to_contain_text("No seasons are known for Ébène.")
    assert (numbers(page, "months", "Ébène"), numbers(page, "numbers", "Ébène")[1]) == (["–"] * 12, "2.00 (assumed)")


def test_the_overlay_draws_no_axes_for_seasons_that_no_site_has(page, cards, tmp_path):
    write_home(tmp_path, [cards[0], cards[0].but(slug="twin", name="Twin")])
    page.goto((tmp_path / "index.html").as_uri())
    expect(page.locator("#overlay-seasons")).to_contain_text("No seasons are known for")
    expect(page.locator("#overlay-seasons svg")).to_be_hidden()
    expect(page.locator("#overlay-profile svg")).to_be_visible()


@pytest.mark.parametrize(
    ("exceeding", "said"),
    [((), None), ((2,), "The wind at Site 2 exceeds"), ((1, 2), "at 2 of the 3 sites, including Site 1.")],
)
def test_the_overview_counts_every_site_that_exceeds_the_turbines_class(page, cards, tmp_path, exceeding, said):
    def site(n):
        turbine = cards[1].turbine.but(suitable=n not in exceeding, p50_mwh=9000 - 1000 * n)
        return cards[1].but(slug=f"site-{n}", name=f"Site {n}", turbine=turbine)

    write_home(tmp_path, [site(n) for n in range(3)])
    page.goto((tmp_path / "index.html").as_uri())
    verdict = page.locator(".verdict").first.inner_text()
    assert said in verdict if said else "exceeds" not in verdict


def test_without_javascript_the_map_is_a_picture_and_no_control_is_dead(browser, crowded):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(crowded)
        assert page.locator("#map a:visible").count() == 80
        assert page.locator("#map img").bounding_box()["height"] > 400
        assert page.locator("select:visible, button:visible, [type=checkbox]:visible, #overlay:visible").count() == 0


@pytest.mark.parametrize("kept", [*([name] for name in OLD), OLD], ids=lambda kept: "+".join(kept))
def test_copies_of_the_first_releases_templates_still_sort_and_filter(page, shipped, tmp_path, kept):
    shown = [subprocess.run(["git", "show", f"{RELEASE}:templates/{n}"], cwd=ROOT, capture_output=True) for n in kept]
    require(all(own.returncode == 0 for own in shown), "the git history")
    overrides = {name: own.stdout.decode() for name, own in zip(kept, shown, strict=True)}
    bundle = write_home(tmp_path, [Card.of(site, "") for site in shipped.values()], overrides)
    assert all(site.name in bundle.documents["comparison.pdf"].html for site in shipped.values())
    page.goto((tmp_path / "index.html").as_uri())
    page.locator("#ranking").get_by_role("button", name="Site").click()
    page.get_by_label("Find a site").fill("coast")
    assert column(page, 2) == ["Hodeidah", "Mokha"]
    assert slugs(page, "#map a:visible") == ([] if "home.html" in kept else ["mokha", "hodeidah"])
    assert page.locator("#figure-map, #figure-atlas").count() == 1
