"""The quick way through a plain table gives what pandas gives, to the last bit, or declines."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from sitegen.quality.outliers import _running_medians
from sitegen.readers.text import plain, table
from sitegen.readers.text.documents import Document
from sitegen.readers.text.grid import Grid
from tests.making import python, weather, write_site

NAMES = ("time", "a", "b")
DECIMALS = st.from_regex(r"-?(?:[0-9]{0,6}\.[0-9]{1,7}|[1-9][0-9]{0,12}\.?)", fullmatch=True)
ODD = ["-0", "1e3", "+1", " 1", "1 ", "1.2.3", "-", ".", "--1", "1-", "0x1", "inf", "True", "é", '"1"', "1,2", "9" * 17]


def load(text):
    return table._load(Grid(Document("t.csv", "t.csv", text.encode()), ",", None), NAMES, 0, ["a", "b"], ["time"], 0)


def by_pandas(text):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(table, "parse_plain", lambda *_: None)
        return load(text)


def parsed(text):
    return plain.parse_plain(text.encode(), 0, ",", 3, {0: True, 1: False, 2: False}, table._COMMON_GAPS)


@settings(max_examples=150)
@given(
    st.lists(
        st.tuples(st.from_regex(r"([0-9a-zA-Z#][0-9 :/-]{0,9})?", fullmatch=True), DECIMALS, DECIMALS), min_size=1
    ),
    st.sampled_from(table._COMMON_GAPS),
    st.sampled_from(["\n", ""]),
)
def test_it_agrees_with_pandas(rows, gap, ending):
    text = "".join(",".join(row) + "\n" for row in rows) + f"NA,{gap},-0.0{ending}"
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(plain, "_BLOCK_BYTES", 50)
        patch.setattr(table, "_parse", None)
        ours = load(text)
    theirs = by_pandas(text)
    assert (ours.lines.tolist(), ours.short.tolist()) == (theirs.lines.tolist(), theirs.short.tolist())
    assert {name: repr(ours[name].tolist()) for name in NAMES} == {name: repr(theirs[name].tolist()) for name in NAMES}


@pytest.mark.parametrize("later", ["2021-01-02 00:00", "2021-01-02 0:00"])
def test_stamps_of_one_length_agree_with_pandas_even_if_a_later_block_has_another(later, monkeypatch):
    stamps = [f"2021-01-01 {hour:02}:00" for hour in range(24)] + [later] * 9
    monkeypatch.setattr(plain, "_BLOCK_BYTES", 50)
    rows = load("".join(f"{stamp},1,2\n" for stamp in stamps))
    assert rows["time"].tolist() == rows.text("time") == stamps
    assert rows.where(np.arange(33) % 11 == 0).text("time") == stamps[::11]


@pytest.mark.parametrize("row", [*(f"t,{cell},1" for cell in ODD), "", "t,1", " t,1,1", "t,1\nt,1,1,1"])
def test_it_declines_anything_else(row):
    assert parsed("t,1,1\nt,2,2\n") is not None
    assert parsed(f"t,1,1\n{row}\nt,2,2\n") is None


def test_a_plain_file_is_assessed_without_pandas(tmp_path):
    frame = weather(60).assign(temperature=np.linspace(-10, 30, 1440))
    write_site(tmp_path, 'name = "A"\n[data]\nfile = "wind.csv"\nheight = 50', wind=frame)
    script = "import sys, sitegen; sitegen.assess(sys.argv[1]); print('pandas' in sys.modules)"
    assert python("-c", script, tmp_path).strip() == "False"


@pytest.mark.parametrize("window", [7, 16])
@pytest.mark.parametrize("count", [2, 300])
def test_running_medians_agree_with_pandas(window, count):
    rng = np.random.default_rng(1)
    values = np.where(rng.random(count) < 0.6, np.nan, rng.normal(size=count))
    expected = pd.Series(values).rolling(window, center=True, min_periods=3).median()
    np.testing.assert_array_equal(_running_medians(values, window), expected)
