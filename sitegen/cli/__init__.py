"""The `sitegen` command. Each subcommand imports what it needs, so that `--help` is instant."""

import contextlib
import gc
import io
import os
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import click

import sitegen
from sitegen.cli.console import tell, tell_build
from sitegen.problems import describe_failure
from sitegen.tuning import leave_at_once, tune_process, with_deep_stack

_PATH = click.Path(path_type=Path)
_sites = click.argument("sites", type=_PATH, default="sites", help="The folder of sites, or one site's folder.")
_height = click.option("--height", type=float, metavar="M", help="The measuring height.")
_unit = click.option("--unit", type=click.Choice(["m/s", "kn", "km/h", "mph"]), help="The unit of speed.")


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order of their use, not of the alphabet."""
        return list(self.commands)

    def invoke(self, ctx: click.Context) -> object:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            ctx.exit(130)  # as shells expect; Click's own 1 would pass for a failure


@click.group("sitegen", cls=_Commands)
@click.version_option(package_name="wind-sitegen", message="sitegen %(version)s", help="Show the version.")
def app() -> None:
    """Assess wind sites, and publish a comparison website and PDF reports."""


@app.command()
@_sites
@click.option("--output", "-o", type=_PATH, default="output", show_default=True, help="Where the website goes.")
@click.option("--no-pdf", is_flag=True, help="Build the website alone.")
@click.option("--only", multiple=True, metavar="SLUG", help="Rebuild just this site; repeatable.")
@click.option("--jobs", type=click.IntRange(min=1), metavar="N", help="Processes to use; else one a core.")
@click.option("--force", is_flag=True, help="Rebuild even what is unchanged.")
@click.option("--strict", is_flag=True, help="Exit with status 1 on any warning.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
def build(
    sites: Path,
    output: Path,
    no_pdf: bool,
    only: tuple[str, ...],
    jobs: int | None,
    force: bool,
    strict: bool,
    scheduler: str | None,
) -> None:
    """Build the website and the PDF reports."""
    try:
        with _progress_bar() as progress:
            report = sitegen.build(
                sites,
                output,
                pdf=not no_pdf,
                only=list(only),
                jobs=jobs,
                force=force,
                strict=strict,
                scheduler=scheduler,
                progress=progress,
            )
    except sitegen.BuildError as error:
        tell_build(error.report, every_warning=strict)
        raise
    tell_build(report)


@app.command()
@click.argument("path", type=_PATH, help="A site folder, its site.toml, or a bare data file.")
@click.option("--json", "as_json", is_flag=True, help="Print results.json.")
@_height
@click.option("--speed", metavar="COLUMN", help="The column of speed.")
@click.option("--direction", metavar="COLUMN", help="The column of direction.")
@_unit
@click.option("--station", metavar="NAME", help="The station, in a file of several.")
def assess(path: Path, as_json: bool, height: float | None, **data_keys: str | None) -> None:
    """Assess one site and print the result. Nothing is written."""
    site = sitegen.assess(path, height=height, **data_keys)
    if as_json:
        sys.stdout.write(site.to_json())
    else:
        from sitegen.cli.terminal import print_summary

        print_summary(site)
    for warning in site.warnings:
        tell(f"warning: {warning.message}")


@app.command()
@click.argument("folder", type=_PATH, help="The folder to create.")
@click.option("--from", "data", type=_PATH, metavar="DATAFILE", help="Write a site.toml for this file.")
@click.option("--all", "every", is_flag=True, help="A site for each station, town or sheet in it.")
@click.option("--places", type=_PATH, metavar="TABLE", help="Names, positions, heights and regions of the sites.")
@click.option("--at", metavar="LAT,LON", help="The position of one site.")
@_height
@_unit
def init(
    folder: Path,
    data: Path | None,
    every: bool,
    places: Path | None,
    at: str | None,
    height: float | None,
    unit: str | None,
) -> None:
    """Start an example project, or sites from data files or from positions."""
    from sitegen.cli import starting

    if every and data is None:
        raise click.BadParameter("it needs the file of stations, with --from.", param_hint="--all")
    if at and (every or places):
        raise click.BadParameter("it is for one site. List several in a table, for --places.", param_hint="--at")
    keys = {key: value for key, value in (("height", height), ("unit", unit)) if value is not None}
    if keys and data is None:
        raise click.BadParameter("it describes a file, named with --from.", param_hint=f"--{next(iter(keys))}")
    starting.start(folder, data, every, places, at, dict(keys))


@app.command("fetch")
@_sites
@click.option("--server", metavar="URL", help="Replaces each service's scheme and host.")
def fetch_data(sites: Path, server: str | None) -> None:
    """Download the data that sites name with fetch. It goes on from where it last stopped."""
    from sitegen.cli.fetch import fetch_project

    sys.exit(0 if fetch_project(sites, server) else 1)


@app.command()
@_sites
def check(sites: Path) -> None:
    """List every problem in every site. Nothing is rendered."""
    from sitegen.cli.check import check_project

    sys.exit(0 if check_project(sites) else 1)


@app.command()
@_sites
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="The port on 127.0.0.1.")
@click.option("--pdf", is_flag=True, help="Build the PDFs too, which is slower.")
def serve(sites: Path, port: int, pdf: bool) -> None:
    """Preview the website on this computer, rebuilt on every change."""
    from sitegen.cli.serve import preview

    preview(sites, port, pdf)


@app.command()
@click.argument("text", default="", help="Words of a name, a maker or a rating.")
def turbines(text: str) -> None:
    """List or search the turbine catalogue."""
    from sitegen.cli.terminal import print_catalogue

    print_catalogue(text)


@contextlib.contextmanager
def _progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task("Building", total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console lacks some letters
    tune_process()
    try:
        with_deep_stack(app)
    except SystemExit as ending:
        if not ending.code:
            leave_at_once()
        raise
    except Exception as error:
        if os.environ.get("SITEGEN_DEBUG"):
            raise
        tell(f"error: {describe_failure(error)}")
        sys.exit(1)
    finally:
        gc.freeze()  # or leaving would take a tenth of a second to collect what is about to be freed anyway
