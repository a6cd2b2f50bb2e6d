import re

import pytest

import sitegen
from docs.reference import PAGE, reference
from tests.making import ROOT, typed, write_site

HEAD = 'name = "x"\n[data]\nmean_speed = 6\nheight = 10\n'


@pytest.mark.parametrize(
    ("toml", "message"),
    [
        ('name = "x"\n[data]\nmean_speed = 6\nhieght = 10', 'line 4, key data.hieght: .*Did you mean "height"'),
        (HEAD + "latitude = 3", "line 5, key data.latitude: .*belongs at the top"),
        (HEAD + "shear = 0.2", r"belongs under \[analysis\]"),
        (HEAD.replace("10", '"10 m"'), "line 4, key data.height: .*Write a number"),
        (HEAD.replace("6", "6,5"), "line 3: it is not valid TOML"),
        (HEAD.replace("6", "nan"), "key data.mean_speed"),
        (HEAD.replace("6", "60"), "not a wind climate"),
        (HEAD + "[losses]\navailability = 5", "line 6, key losses.availability: .*0.05 for 5%"),
        (
            HEAD + '[[turbines]]\ncatalogue = "E-82/2300"\n[[turbines]]\nname = "t"',
            r"line 7, key turbines\[2\]: .*Set rated_power",
        ),
        (HEAD + '[[turbines]]\ncatalogue = "V112/345"', "Did you mean .*V112/3450"),
        (HEAD + '[[turbines]]\ncatalogue = "V112/3450"\nhub_height = 30', "would hit the ground"),
        (HEAD + "[economics]\ncapital_per_kw = 1", "Set both capital_per_kw and operating"),
        (HEAD + "[demand]\nco2_kg_per_kwh = 0.5", "Set co2_source"),
        ('name = "x"\n[data]\nfile = "absent.csv"', 'key data.file: no file matches "absent.csv"'),
        ('name = "x"\n[data]\nheight = 10', "Set file, or weibull_k"),
        ("", "key name: this key is missing.*\n.*key data: this key is missing"),
    ],
)
def test_a_bad_site_names_its_file_place_and_remedy(tmp_path, toml, message):
    with pytest.raises(sitegen.SitegenError, match=rf"site\.toml.*{message}"):
        sitegen.assess(write_site(tmp_path, toml))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_toml_saved_by_notepad(tmp_path, encoding):
    (tmp_path / "site.toml").write_bytes(typed("المخا").replace("\n", "\r\n").encode(encoding))
    assert sitegen.assess(tmp_path).name == "المخا"


def test_a_legacy_code_page_is_read_and_said_to_be_a_guess(tmp_path):
    (tmp_path / "site.toml").write_bytes(typed("Côte d'Azur", top="# 13° N").encode("cp1252"))
    site = sitegen.assess(tmp_path)
    assert site.name == "Côte d'Azur"
    assert "toml_encoding" in {warning.code for warning in site.warnings}


def test_sites_inherit_defaults_key_by_key(tmp_path):
    defaults = '[defaults.analysis]\nshear = 0.2\nhub_height = 60\n[[defaults.turbines]]\ncurve = "small.csv"'
    (tmp_path / "sitegen.toml").write_text(defaults)
    (tmp_path / "small.csv").write_text("speed,power (kW)\n3,0\n12,50\n25,50\n")
    site = sitegen.assess(write_site(tmp_path / "a", typed(more="[analysis]\nhub_height = 40")))
    assert (site.shear.exponent, site.iec.hub_height_m, site.turbines[0].rated_power_kw) == (0.2, 40, 50)


def test_the_reference_page_is_current():
    assert reference() in PAGE.read_text("utf-8"), "Regenerate it: python -m docs.reference"


@pytest.mark.parametrize("page", ["README.md", "docs/configuration.md"])
def test_documented_sites_run(tmp_path, page):
    examples = [
        block for block in re.findall(r"```toml\n(.*?)```", (ROOT / page).read_text("utf-8"), re.S) if "[data]" in block
    ]
    assert examples
    for example in examples:
        folder = write_site(tmp_path, example, monthly=(ROOT / "sites/mokha/monthly.csv").read_text())
        assert sitegen.assess(folder).wind.mean_speed > 1


def test_no_break_spaces_are_spaces_and_a_mixed_encoding_is_refused(tmp_path):
    assert sitegen.assess(write_site(tmp_path, typed().replace(" = ", "\N{NO-BREAK SPACE}= "))).name == "Typed"
    (tmp_path / "site.toml").write_bytes(typed("Côte").encode() + b"# 13\xb0")
    with pytest.raises(sitegen.InputError, match=r"line 8: .*UTF-8"):
        sitegen.assess(tmp_path)
