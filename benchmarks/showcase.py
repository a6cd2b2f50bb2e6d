"""Put the four shipped sites and the real mast together in `showcase/sites`."""

import shutil
from pathlib import Path

from benchmarks import mast

if __name__ == "__main__":
    sites = Path("showcase/sites")
    shutil.copytree("sites", sites, dirs_exist_ok=True)
    (sites / "sitegen.toml").write_text(
        Path("sites/sitegen.toml").read_text(encoding="utf-8").replace("in Yemen", "in Yemen, and a mast"), "utf-8"
    )
    mast.write_site(sites / "mast")
