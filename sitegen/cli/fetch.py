"""`sitegen fetch`."""

import contextlib
import sys
from dataclasses import replace
from pathlib import Path

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from sitegen import readers
from sitegen.cli.console import counted, say, tell
from sitegen.config import load
from sitegen.config.fetched import kept_for, no_position, wishes
from sitegen.config.load import SITE_FILE, SiteSetup
from sitegen.config.site import Project
from sitegen.evidence import years_of
from sitegen.problems import SitegenError, describe_failure
from sitegen.sources import SERVICES
from sitegen.sources.download import Clock, Downloader, Failure, Suspended, api_key
from sitegen.sources.fetcher import Fetcher, Unfillable
from sitegen.sources.record import Order, Store, Wish
from sitegen.sources.service import Location, Years
from sitegen.text import as_argument

_RESUMING = "What came is kept, and sitegen fetch goes on from there."


class _Display:
    """A bar on a terminal, and lines anywhere."""

    def __init__(self, tables: int) -> None:
        label, note = (TextColumn(text, markup=False) for text in ("{task.description}", "{task.fields[note]}"))
        columns = label, BarColumn(), TaskProgressColumn(), note
        self.bar = Progress(
            *columns,
            console=Console(stderr=True),
            transient=True,
            disable=not sys.stderr.isatty(),
            redirect_stdout=sys.stdout.isatty(),
        )
        self._task = self.bar.add_task("Fetching", total=tables, note="")
        self.slug, self.tables_done = "", 0

    def begin(self, year: int, years: Years) -> None:
        done = self.tables_done + (year - years[0]) / (years[1] - years[0] + 1)
        self.bar.update(self._task, description=f"{self.slug} {year}", completed=done, note="")

    def receiving(self, size: int) -> None:
        self.bar.update(self._task, note=f"{size / 1000:,.0f} kB")

    def waiting(self, seconds: float, why: str | None) -> None:
        self.bar.update(self._task, note=f"waiting {seconds:.0f} s")
        if why:
            self.tell(f"{why}. Trying again in {seconds:.0f} s.")

    def tell(self, text: str) -> None:
        tell(f"{self.slug}: {text}")


def fetch_project(sites: Path, server: str | None) -> bool:
    """Whether every site now has what it names."""
    sites, clock = load.sites_folder(sites), Clock()
    folders = load.find_sites(sites)
    home = load.project_folder(sites) if folders == [sites] else sites
    wanted, failed = _load(folders, load.load_project(home))
    display, waiting = _Display(sum(len(tables) for _, tables in wanted)), 0
    with contextlib.closing(Downloader(server, display, clock)) as downloader:
        if not wanted and not failed:
            say('Nothing to fetch: no site sets fetch under [data] or [reference], as in fetch = "nasa-power".')
            return True
        _tell_terms({wish.service for _, tables in wanted for wish in tables.values()})
        fetcher = Fetcher(downloader, clock.now().date(), [*folders, *_neighbours(home, folders)], display.tell)
        with display.bar if not display.bar.disable else contextlib.nullcontext():
            for setup, tables in wanted:
                try:
                    _fetch_site(setup, tables, fetcher, display)
                except Suspended:
                    waiting += 1
                except (SitegenError, OSError) as error:
                    _tell_failure(setup.slug, error)
                    failed += 1
                except KeyboardInterrupt:
                    tell(f"Stopped. {_RESUMING}")
                    raise
    for why in downloader.suspended.values():
        tell(why)
    if not failed and not waiting:
        say(f"{counted(len(wanted), 'site')} ready. Next: sitegen build {as_argument(sites)}")
        return True
    say(f"Not finished: {counted(failed + waiting, 'site')}. {_RESUMING}")
    return False


def _load(folders: list[Path], project: Project) -> tuple[list[tuple[SiteSetup, dict[str, Wish]]], int]:
    """The sites that want something, and how many could not be loaded."""
    wanted, failed = [], 0
    for folder in folders:
        try:
            setup = load.load_site(folder / SITE_FILE, project)
            if tables := wishes(setup.site, folder / SITE_FILE):
                wanted.append((setup, tables))
        except (SitegenError, OSError) as error:
            _tell_failure(load.slug_of(folder), error)
            failed += 1
    return wanted, failed


def _neighbours(home: Path, folders: list[Path]) -> list[Path]:
    """The project's other sites. A site that merely lies in some folder has none."""
    is_project = (home / load.PROJECT_FILE).is_file() or home.resolve().name == "sites"
    return sorted(set(load.site_folders_in(home)) - set(folders)) if is_project else []


def _tell_failure(slug: str, error: Exception) -> None:
    for line in describe_failure(error).splitlines():
        tell(f"error: {slug}: {line}")


def _tell_terms(names: set[str]) -> None:
    for name, service in SERVICES.items():
        if name in names and service.subscription and not api_key(service):
            tell(
                f"{service.title} is free only for non-commercial use: see {service.subscription.terms}. For other "
                f'work, subscribe and set {service.subscription.variable}, or use fetch = "nasa-power".'
            )


def _fetch_site(setup: SiteSetup, tables: dict[str, Wish], fetcher: Fetcher, display: _Display) -> None:
    store, before = Store(setup.folder), display.tables_done
    display.slug = setup.slug
    try:
        for table, wish in tables.items():
            location, measured = _grounds(setup, wish) if table == "reference" else (wish.location, None)
            try:
                order = fetcher.settle(wish, location, measured, store.record.orders.get(table))
            except Unfillable as error:
                raise setup.error(f"{table}.{error.key}", error.problem, error.remedy) from None
            except Failure as error:
                raise Failure(f"{SERVICES[wish.service].title}, its list of stations: {error}") from None
            store.place(table, order)
            added = _fetch_years(store, order, fetcher, display)
            kept_for(table, wish, setup.folder / SITE_FILE, verify=False)  # it refuses an order with no wind at all
            say(f"{setup.slug}: {table} {_account(store, order, added)}")
            display.tables_done += 1
    finally:
        display.tables_done = before + len(tables)


def _grounds(setup: SiteSetup, wish: Wish) -> tuple[Location, Years | None]:
    """A reference's position, and the years that it must overlap. The data are read only if they have to say."""
    data = setup.site.data
    if not (data.file or data.fetch) or (wish.years and not wish.location.is_open):
        return wish.location, None
    alone = replace(setup, site=setup.site.model_copy(update={"reference": None}))
    reading = readers.read_site(alone.with_fetched_files())
    location = wish.location.at(reading.latitude, reading.longitude) if wish.location.is_open else wish.location
    if location.is_open:
        raise no_position(setup.folder / SITE_FILE, "reference")
    return location, None if wish.years else years_of(reading.evidence)


def _fetch_years(store: Store, order: Order, fetcher: Fetcher, display: _Display) -> int:
    """How many were added."""
    added = 0
    for year in order.files:
        display.begin(year, order.years)
        try:
            added += fetcher.get_year(store, order, year)
        except Failure as error:
            raise Failure(f"{SERVICES[order.asked.service].title}, {year}: {error}") from None
    return added


def _account(store: Store, order: Order, added: int) -> str:
    first, last = order.years
    span = f"{first} to {last}" if first < last else first
    news = f"{counted(added, 'year')} fetched" if added else "nothing new"
    empty = [str(year) for year, name in order.files.items() if not store.record.files[name].sha256]
    gaps = f" It has no wind for {', '.join(empty)}." if empty else ""
    return f"from {SERVICES[order.asked.service].source(order.location)}, {span}: {news}.{gaps}"
