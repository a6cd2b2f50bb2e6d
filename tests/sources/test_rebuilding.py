"""A site with fetched files is rebuilt as any other is."""

import pytest

import sitegen
from tests.making import snapshot
from tests.sources.sites import edit, site


def build(folder, out):
    return snapshot(sitegen.build(folder, out, pdf=False, jobs=1).output)


def test_a_new_name_and_new_years_give_the_output_of_a_fresh_build(tmp_path, fetch):
    fetch(folder := site(tmp_path / "village"))
    build(folder, tmp_path / "out")
    edit(folder, "Village", "Town")
    renamed = build(folder, tmp_path / "out")
    assert renamed == build(folder, tmp_path / "fresh")

    edit(folder, "2023", "2022")
    with pytest.raises(sitegen.BuildError, match="a fetch is due"):
        build(folder, tmp_path / "out")
    fetch(folder)
    assert renamed != build(folder, tmp_path / "out") == build(folder, tmp_path / "fresh again")
