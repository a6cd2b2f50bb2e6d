"""Whatever valid evidence is given, the result is a page or a clear error."""

import contextlib
import tempfile
import warnings
from pathlib import Path

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

import sitegen
from sitegen.config.site import Project
from sitegen.config.theme import Theme
from sitegen.publish.home import publish_home
from sitegen.publish.site import publish_site
from sitegen.results.card import Card
from tests.drawing import with_pictures
from tests.making import ONE_TURBINE, assess_frame, weather, write_site

THEME = Theme(Project())
EXTRAS = st.sampled_from(
    [
        "",
        "[analysis]\nheights = [50]\nhub_height = 60\nsectors = 36\nshear = 0",
        "[analysis]\nroughness = 0.03\nsectors = 4\ncalm = 0",
        "[economics]\ncapital_per_kw = 900\noperating_per_kw_year = 0\ntariff_per_kwh = 2\nyears = 1\n"
        "[demand]\nhomes = 1",
        '[published]\ncitation = "x"\nmethod = "rayleigh"\nfigures = [{ quantity = "power_density", value = 9 }]',
    ]
)


@st.composite
def series(draw):
    minutes = draw(st.sampled_from([1, 10, 60, 180, 360, 1440]))
    count = draw(st.sampled_from([2, 5, 40, 400, 3000]))
    frame = weather(
        -(-count * minutes // 1440), minutes, draw(st.sampled_from([1, 2, 9])), draw(st.sampled_from([0.5, 6, 16]))
    )[:count]
    frame = frame.assign(std=frame.speed / 8, **{"speed 20m": frame.speed * 0.8}).rename(columns={"speed": "speed 50m"})
    if draw(st.booleans()):
        frame = frame.round(-1 if draw(st.booleans()) else 0)
    if draw(st.booleans()):
        frame = frame[np.random.default_rng(count).random(len(frame)) < 0.5]
    return frame[["speed 50m", *draw(st.sets(st.sampled_from(["direction", "std", "speed 20m"])).map(sorted))]]


@st.composite
def tables(draw):
    if draw(st.booleans()):
        shares = draw(st.lists(st.sampled_from([0, 1, 50]), min_size=2, max_size=20))
        return "speed at 50m,count\n" + "".join(f"{n}-{n + 1},{share}\n" for n, share in enumerate(shares))
    cells = draw(
        st.dictionaries(
            st.integers(0, 35), st.tuples(st.sampled_from([0.3, 6, 14]), st.sampled_from([0.02, 0.3, ""])), min_size=1
        )
    )
    return "year,month,mean 50m,std\n" + "".join(
        f"{2000 + n // 12},{n % 12 + 1},{m},{s}\n" for n, (m, s) in cells.items()
    )


@settings(max_examples=25)
@given(series() | tables(), EXTRAS)
def test_odd_evidence_gives_a_page_or_a_clear_error(data, extras):
    height = "height = 50" if isinstance(data, str) else ""
    toml = f'name = "x"\n[data]\nfile = "d.csv"\nunit = "m/s"\n{height}\n{extras}\n{ONE_TURBINE}'
    with tempfile.TemporaryDirectory() as folder, contextlib.suppress(sitegen.InputError):
        with warnings.catch_warnings(action="error", category=RuntimeWarning):
            site = sitegen.assess(write_site(Path(folder), toml, d=data))
            files = with_pictures(publish_site(site, THEME, pdfs=False), THEME).files
            with_pictures(publish_home([Card.of(site, "")], [], THEME, pdfs=False), THEME)
        assert not any(b" nan" in content or b" inf " in content for content in files.values())


def test_daily_means_claim_no_check_of_the_clock_and_one_year_is_listed_once(tmp_path):
    hours = weather(365 * 3)[["speed"]]
    more = '[reference]\nfile = "long.csv"\nheight = 50\nunit = "m/s"\n[economics]\nyears = 1'
    site = assess_frame(tmp_path, hours["2023":].resample("D").mean(), more=more, long=hours)
    pages = b"".join(publish_site(site, THEME, pdfs=False).files.values())
    assert (site.long_term.applied, b"Any one year" in pages) == (True, True)
    assert (b"No clock offset" in pages, b"Mean of 1 year" in pages) == (False, False)
