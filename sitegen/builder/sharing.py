"""Reading the files that several sites share. The parent does it, so that no worker parses one again."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from sitegen.config.files import find_files
from sitegen.config.load import SiteSetup
from sitegen.evidence import Reading
from sitegen.readers import SharedFiles, read_site


class Sharing:
    def __init__(self, setups: Iterable[SiteSetup]) -> None:
        self._files = {setup.slug: _files_by_table(setup) for setup in setups}
        uses = Counter(path for tables in self._files.values() for paths in tables.values() for path in paths)
        self._uses_left = Counter({path: count for path, count in uses.items() if count > 1})
        self.shared = SharedFiles(self._uses_left)

    def readings(self, setup: SiteSetup) -> dict[str, Reading]:
        """Read the site's tables that name a shared file. A file is closed after its last site."""
        tables = {table: paths for table, paths in self._files[setup.slug].items() if paths & self._uses_left.keys()}
        try:
            return {table: read_site(setup, table, self.shared) for table in tables}
        finally:
            for path in (path for paths in tables.values() for path in paths if path in self._uses_left):
                self._uses_left[path] -= 1
                if not self._uses_left[path]:
                    self.shared.close(path)


def _files_by_table(setup: SiteSetup) -> dict[str, set[Path]]:
    sources = {"data": setup.site.data, "reference": setup.site.reference}
    return {
        table: {path.resolve() for path in find_files(source.file, setup.folder, f"{table}.file")}
        for table, source in sources.items()
        if source
    }
