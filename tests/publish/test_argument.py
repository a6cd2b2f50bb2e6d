"""The report as an argument about the user's own project."""

import io
import re
import shutil

import pytest
from PIL import Image

import sitegen
from sitegen.cli.starting import start
from sitegen.config.load import load_any
from sitegen.config.proposal import Proposal
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.site import publish_site
from sitegen.verdicts.next_steps import next_steps, prospect
from sitegen.words import answers, summary
from tests.atlas.towns import MONTHLY
from tests.making import SITES, assess_frame, assess_typed, typed, weather, write_site
from tests.system import islands

SMALL = '[[turbines]]\ncatalogue = "Generic 100 kW class II"\nhub_height = 37\n'
COSTS = "[economics]\ncapital_per_kw = 4500\noperating_per_kw_year = 90\ntariff_per_kwh = 0.35\n"


def published(folder):
    """The page, the report and the brief as HTML, and the other files."""
    bundle = publish_site(sitegen.assess(folder), Theme(Project()), True, Proposal.of(load_any(folder, {})))
    texts = bundle.files["index.html"].decode(), *(document.html for document in bundle.documents.values())
    return *(" ".join(text.split()) for text in texts), bundle.files


def village(folder, more=""):
    return published(write_site(folder, typed("Village", mean=6, height=10, more=SMALL + COSTS + more)))


def sections(html):
    return dict(re.findall(r'<section id="(\w+)"[^>]*>(.*?)</section>', html))


@pytest.fixture(scope="module")
def mokha():
    return published(SITES / "mokha")


def test_each_section_opens_with_its_answer_and_the_body_has_few_figures(mokha):
    body = {name: html for name, html in sections(mokha[1]).items() if name not in ("basis", "appendix")}
    assert list(body) == ["summary", "data", "wind", "height", "classes", "energy", "impact", "study", "next"]
    for name, html in body.items():
        assert re.match(r' <h2>.*?</h2> <p class="(answer|headline)">\w', html), name
        assert html.count("<figure") <= 3, name


def test_the_appendix_keeps_what_the_studies_show_and_the_web_folds_it_away(mokha):
    page, report, _brief, _files = mokha
    folded = "".join(re.findall(r'<details class="detail".*?</details> </section>', page))
    for name in ("figure-cumulative-by-month", "figure-cubic-speeds", "table-statistics", "table-power-four-ways"):
        assert f'id="{name}"' in sections(report)["appendix"]
        assert f'id="{name}"' in folded
    exhibits = [re.findall(r'id="((?:figure|table)-[\w-]+)"', html) for html in (page, report)]
    assert sorted(exhibits[0]) == sorted(exhibits[1]) == sorted(set(exhibits[1]))
    assert set(re.findall(r'href="#([\w-]+)"', report)) <= set(re.findall(r'id="([\w-]+)"', report))


def test_a_village_reads_of_its_own_hub_and_cost_and_of_no_key(tmp_path):
    _page, report, brief, _files = village(tmp_path)
    first = sections(report)["summary"]
    assert re.search(r'class="verdict">One turbine \(Generic 100 kW class II, 37 m hub\)', first)
    assert "450,000 USD" in first
    assert "100 m" not in first + brief
    assert "At the 37 m hub" in sections(report)["wind"]
    assert not re.search(r"(?i)grid-scale|published study|`|\.toml|\bset \w+[._]\w+", report + brief)


def test_typed_figures_are_not_traced_to_a_configuration(tmp_path):
    _page, report, _brief, _files = published(write_site(tmp_path, typed()))
    assert re.search(r"<dt>Form</dt><dd>[^<(]+, given for", report)


def test_the_author_chooses_the_sections_and_references_follow(tmp_path):
    toml = (SITES / "mokha/site.toml").read_text("utf-8").replace('"monthly.csv"', f"'{SITES}/mokha/monthly.csv'")
    toml = toml.replace('direction_table = "rose.csv"', "") + "[report]\nsections = "
    _page, report, _brief, _files = published(write_site(tmp_path, toml + '["study", "energy"]'))
    assert list(sections(report)) == ["summary", "study", "energy", "sources"]
    assert "Section 2 traces the difference" in report
    assert "appendix" not in report.lower()
    assert "cannot see storms" in sections(report)["sources"]
    assert "traces the difference" not in published(write_site(tmp_path, toml + '["data"]'))[1]


def test_a_proposal_names_its_people_and_carries_their_words_and_pictures(tmp_path):
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Secret camera"  # turned a quarter
    Image.new("RGB", (4000, 3000), "teal").save(tmp_path / "plot.jpg", exif=exif)
    page, report, brief, files = village(
        tmp_path,
        '[report]\ntitle = "Ice for the fishers"\nauthor = "The Co-op"\nprepared_for = "The Fund"\ndate = 2026-03-01\n'
        'version = 2\ntext.energy = "We *own* a crane."\nstudied.land = "It is leased."\nnext_steps = "Sign."\n'
        'photographs = [{ file = "plot.jpg", caption = "The <plot>", section = "wind" }]',
    )
    for html in (page, report, brief):
        assert all(text in html for text in ("Ice for the fishers", "The Co-op", "The Fund", "1 March 2026"))
    own = sections(report)
    assert report.count("<em>own</em>") == own["energy"].count("<em>own</em>") == 1
    assert "Photograph 1</span> The &lt;plot&gt;" in own["wind"]
    assert all(
        text in own["next"] for text in ("It is leased.", "adds:</strong> Sign.</li>", "Birds", "The Co-op (2026). Ice")
    )
    assert Image.open(io.BytesIO(files["photos/1.jpg"])).size == (1200, 1600)
    assert b"Secret" not in files["photos/1.jpg"]


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ('photographs = [{ file = "none.jpg", caption = "x" }]', r"photographs\[1\].file: there is no file none.jpg"),
        ('photographs = [{ file = "site.toml", caption = "x" }]', "site.toml is not a JPEG"),
        ('text.enrgy = "x"', '"enrgy" is unknown here. Use summary'),
        ('sections = ["cost"]', "report.sections"),
    ],
)
def test_a_fault_in_the_report_names_its_key(tmp_path, keys, said):
    write_site(tmp_path / "a", typed(more=f"[report]\n{keys}"))
    with pytest.raises(sitegen.BuildError, match=said):
        sitegen.build(tmp_path / "a", tmp_path / "out", pdf=False, jobs=1)


@pytest.mark.parametrize(
    ("site", "steps"),
    [
        ({"mean": 3}, ["look_elsewhere", "only_if_pursued"]),
        ({"mean": 7}, ["evidence", "storms", "confirm_turbine", "quotations", "other_studies"]),
        (
            {"mean": 7, "more": f"[analysis]\nv50 = 30\nv50_height = 100\n{SMALL}{COSTS}[demand]\nhomes = 5"},
            ["evidence", "confirm_turbine", "buyer", "other_studies"],
        ),
        (
            {"mean": 7.4, "top": "latitude = 18\nlongitude = 121"},
            ["evidence", "cyclones", "find_turbine", "quotations", "other_studies"],
        ),
    ],
)
def test_the_next_steps_follow_the_verdicts(tmp_path, site, steps):
    assert [step.code.removeprefix("step.") for step in next_steps(assess_typed(tmp_path, **site))] == steps


def test_the_answer_on_height_says_whether_the_step_was_measured(tmp_path, project, shipped):
    assert "is assumed, not measured" in answers.height(shipped["mokha"])
    assert "that was measured" in answers.height(sitegen.assess(project / "mast"))
    assert "no change of height" in answers.height(assess_typed(tmp_path, height=37, more=SMALL))


@pytest.mark.parametrize(
    ("tariff", "finance", "said"),
    [
        ("0.35", "", None),
        ("0.12", "", "would not cover its costs"),
        ("0.12", "[finance]\ngrant = 0.05", "needs a grant of"),
        ("0.12", "[finance]\ngrant = 0.9", None),
    ],
)
def test_the_cover_says_when_a_good_wind_would_lose_money(tmp_path, tariff, finance, said):
    toml = typed(mean=6, height=10, more=SMALL + COSTS.replace("0.35", tariff) + finance)
    report = published(write_site(tmp_path, toml))[1]
    after = re.search(r'class="headline">.*?must be confirmed\.(.*?)</p>', report)[1]
    assert said in after if said else after == ""
    assert ("Seek more grant funding" in sections(report)["next"]) == bool(said)
    assert ("is asked for" in sections(report)["summary"]) == bool(finance)


@pytest.mark.parametrize(("mean", "is_weak"), [(3, True), (6, False)])
def test_every_answer_and_the_first_step_agree_on_whether_to_go_on(tmp_path, mean, is_weak):
    own = sections(published(write_site(tmp_path, typed(mean=mean, height=10, more=SMALL + COSTS)))[1])
    said = {name: re.search(r'class="answer">(.*?)</p>', own[name])[1] for name in ("energy", "impact", "next")}
    assert [said[name].startswith("No turbine is recommended") for name in ("energy", "impact")] == [is_weak] * 2
    assert ("not worth building" in said["next"], "justify a measurement" in said["next"]) == (is_weak, not is_weak)
    first = re.search(r'class="steps"><li>(.*?)</li>', own["next"])[1]
    assert first.startswith("Look at windier sites") == is_weak
    assert f"Next step: {first}" in own["summary"]


def test_mokhas_summary_and_charts_agree_with_its_verdicts(mokha):
    own = sections(mokha[1])
    for text in ("would cost 0.71 USD and earn 0.10", "three classes lower", "Class I at 100", "Local demand met"):
        assert text in own["summary"]
    assert "Other classes have larger chances only because" in own["classes"]
    assert "a return on the investment of 8% a year" in own["summary"]
    assert "Energy is reproduced from the printed capacity factor" in mokha[1]


def mokha_with(folder, old, new):
    settings = shutil.copytree(SITES / "mokha", folder / "mokha") / "site.toml"
    settings.write_text(settings.read_text("utf-8").replace(old, new, 1), "utf-8")
    return sitegen.assess(settings)


def test_mokhas_note_on_its_doubtful_height_gives_the_class_that_would_follow(tmp_path, shipped):
    at_ten = mokha_with(tmp_path, "\nheight = 3\n", "\nheight = 10\n").doe.class_
    assert f"DOE class {at_ten}, three classes lower" in shipped["mokha"].data.notes[0]
    assert shipped["mokha"].doe.class_ - at_ten == 3


def test_the_reader_is_told_how_much_power_is_owed_to_the_spread_within_the_day(tmp_path, mokha, shipped):
    as_averaged, assessed = mokha_with(tmp_path, "averaging_minutes = 1440", "").hub, shipped["mokha"].hub
    share = assessed.power_density / as_averaged.power_density - 1
    assert f"raises the power density by {share:.0%}." in sections(mokha[1])["summary"]
    assert "before the corrections to the data, which give 120 " in mokha[1]  # 576 W/m² × (3/50)^(3 × 0.19) is 116


def test_a_long_caution_is_cut_between_its_sentences(shipped):
    sentence = "The mast stood beside a grain silo for most of the first winter."
    site = shipped["mokha"].but(data=shipped["mokha"].data.but(notes=[" ".join([sentence] * 5)]))
    assert " ".join([sentence] * 4) in summary.main_caveats(site)


def test_no_surplus_is_spoken_of_where_all_is_used(tmp_path):
    assert "surplus" not in village(tmp_path, "[demand]\nhomes = 5000")[1]


@pytest.mark.parametrize(("days", "is_part"), [(5, True), (365, False)])
def test_the_headline_says_when_it_rests_on_part_of_a_year(tmp_path, days, is_part):
    assert ("only part of a year" in summary.headline(assess_frame(tmp_path, weather(days)))) == is_part


def test_a_narrow_loss_on_poor_evidence_calls_for_measuring(tmp_path):
    def grid(price):
        more = f"{SMALL}count = [0, 1]\n{islands.PRICES}[demand]\nhomes = 800\n[diesel]\nprice_per_litre = {price}"
        return assess_typed(tmp_path, mean=3.5, height=10, more=more)

    site = grid(0.8 * grid(1).system.switch_price_per_litre)
    assert summary.headline(site).startswith("This evidence cannot show whether wind helps")
    assert (prospect(site).code, next(next_steps(site)).code) == ("prospect.measure", "step.evidence")
    assert "published defaults, not quotations" in summary.verdict(site)[0]


def without_comment_marks(path):
    path.write_text(re.sub(r"(?m)^# (?=\[|[\w.]+ = )", "", path.read_text("utf-8")), "utf-8")


@pytest.mark.usefixtures("no_drawing")
def test_the_examples_that_init_writes_work(tmp_path):
    (MONTHLY["Aden"] + 1).rename("mean").to_csv(tmp_path / "wind.csv")
    start(site := tmp_path / "hill", tmp_path / "wind.csv", False, None, None, {"height": 10, "unit": "m/s"})
    assert sitegen.build(tmp_path, tmp_path.with_suffix(".out"), pdf=False, jobs=1).notes == []
    for name in ("site.toml", "sitegen.toml"):
        without_comment_marks(site / name)
    page = (sitegen.build(site, tmp_path / "out", pdf=False, jobs=1).output / "hill/index.html").read_text("utf-8")
    assert all(text in page for text in ("Wind power for our village", "450,000", "300 homes", "Your organisation"))


def test_the_examples_for_many_sites_work(tmp_path):
    MONTHLY.to_csv(tmp_path / "wind.csv")
    start(tmp_path / "atlas", tmp_path / "wind.csv", True, None, None, {"height": 10, "unit": "m/s"})
    path = tmp_path / "atlas/sitegen.toml"
    path.write_text(re.sub(r"# \[defaults.reference]\n.*", "", path.read_text("utf-8")), "utf-8")
    without_comment_marks(path)
    assert sitegen.assess(tmp_path / "atlas/aden").economics.capital == 450_000
