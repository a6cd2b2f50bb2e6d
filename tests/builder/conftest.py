import pytest

from tests.making import ONE_TURBINE, typed, write_site


@pytest.fixture
def sites(tmp_path):
    write_site(tmp_path / "sites/east", typed("East", 6, more=ONE_TURBINE))
    table = "month,mean,std\n" + "".join(f"{month},{6 + month / 4},3\n" for month in range(1, 13))
    west = f'name = "West"\n[data]\nfile = "t.csv"\nheight = 50\n{ONE_TURBINE}[report]\nsections = ["energy"]'
    write_site(tmp_path / "sites/west", west, t=table)
    return tmp_path / "sites"


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"
