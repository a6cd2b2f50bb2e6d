"""The `sitegen` command. Each subcommand imports what it needs, so that `--help` is instant."""

import contextlib
import io
import os
import sys
from collections.abc import Callable, Iterator
from enum import StrEnum
from importlib.metadata import version
from pathlib import Path
from typing import Annotated

import typer

import sitegen
from sitegen.cli.console import say, tell, tell_build
from sitegen.problems import describe_failure

app = typer.Typer(
    name="sitegen",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Sites = Annotated[Path, typer.Argument(help="The folder of sites, or one site's folder.")]


class Unit(StrEnum):
    METRES_A_SECOND = "m/s"
    KNOTS = "kn"
    KILOMETRES_AN_HOUR = "km/h"
    MILES_AN_HOUR = "mph"


SpeedUnit = Annotated[Unit | None, typer.Option(help="The unit of speed.")]
MeasuringHeight = Annotated[float | None, typer.Option(metavar="M", help="The measuring height.")]


def _show_version(wanted: bool) -> None:
    if wanted:
        say(f"sitegen {version('wind-sitegen')}")
        raise typer.Exit


@app.callback()
def _options(
    show_version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Assess wind sites, and publish a comparison website and PDF reports."""


@app.command()
def build(
    sites: Sites = Path("sites"),
    output: Annotated[Path, typer.Option("--output", "-o", help="Where the website goes.")] = Path("output"),
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Build the website alone.")] = False,
    only: Annotated[list[str] | None, typer.Option(metavar="SLUG", help="Rebuild just this site; repeatable.")] = None,
    jobs: Annotated[int | None, typer.Option(min=1, metavar="N", help="Processes to use; else one a core.")] = None,
    force: Annotated[bool, typer.Option("--force", help="Rebuild even what is unchanged.")] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with status 1 on any warning.")] = False,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="Run on this Dask cluster.")] = None,
) -> None:
    """Build the website and the PDF reports."""
    try:
        with _progress_bar() as progress:
            report = sitegen.build(
                sites,
                output,
                pdf=not no_pdf,
                only=only,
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
def assess(
    path: Annotated[Path, typer.Argument(help="A site folder, its site.toml, or a bare data file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print results.json.")] = False,
    height: MeasuringHeight = None,
    speed: Annotated[str | None, typer.Option(metavar="COLUMN", help="The column of speed.")] = None,
    direction: Annotated[str | None, typer.Option(metavar="COLUMN", help="The column of direction.")] = None,
    unit: SpeedUnit = None,
    station: Annotated[str | None, typer.Option(metavar="NAME", help="The station, in a file of several.")] = None,
) -> None:
    """Assess one site and print the result. Nothing is written."""
    site = sitegen.assess(
        path, height=height, speed=speed, direction=direction, unit=unit and unit.value, station=station
    )
    if as_json:
        sys.stdout.write(site.to_json())
    else:
        from sitegen.cli.terminal import print_summary

        print_summary(site)
    for warning in site.warnings:
        tell(f"warning: {warning.message}")


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(help="The folder to create.")],
    data: Annotated[
        Path | None, typer.Option("--from", metavar="DATAFILE", help="Write a site.toml for this file.")
    ] = None,
    every: Annotated[bool, typer.Option("--all", help="A site for each station, town or sheet in it.")] = False,
    places: Annotated[
        Path | None, typer.Option(metavar="TABLE", help="Names, positions, heights and regions of the sites.")
    ] = None,
    at: Annotated[str | None, typer.Option(metavar="LAT,LON", help="The position of one site.")] = None,
    height: MeasuringHeight = None,
    unit: SpeedUnit = None,
) -> None:
    """Start an example project, or sites from data files or from positions."""
    from sitegen.cli import starting

    if every and data is None:
        raise typer.BadParameter("it needs the file of stations, with --from.", param_hint="--all")
    if at and (every or places):
        raise typer.BadParameter("it is for one site. List several in a table, for --places.", param_hint="--at")
    keys = {key: value for key, value in (("height", height), ("unit", unit and unit.value)) if value is not None}
    if keys and data is None:
        raise typer.BadParameter("it describes a file, named with --from.", param_hint=f"--{next(iter(keys))}")
    starting.start(folder, data, every, places, at, dict(keys))


@app.command("fetch")
def fetch_data(
    sites: Sites = Path("sites"),
    server: Annotated[str | None, typer.Option(metavar="URL", help="Replaces each service's scheme and host.")] = None,
) -> None:
    """Download the data that sites name with fetch. It goes on from where it last stopped."""
    from sitegen.cli.fetch import fetch_project

    raise typer.Exit(0 if fetch_project(sites, server) else 1)


@app.command()
def check(sites: Sites = Path("sites")) -> None:
    """List every problem in every site. Nothing is rendered."""
    from sitegen.cli.check import check_project

    raise typer.Exit(0 if check_project(sites) else 1)


@app.command()
def serve(
    sites: Sites = Path("sites"),
    port: Annotated[int, typer.Option(min=0, max=65535, help="The port on 127.0.0.1.")] = 8000,
    pdf: Annotated[bool, typer.Option("--pdf", help="Build the PDFs too, which is slower.")] = False,
) -> None:
    """Preview the website on this computer, rebuilt on every change."""
    from sitegen.cli.serve import preview

    preview(sites, port, pdf)


@app.command()
def turbines(text: Annotated[str, typer.Argument(help="Words of a name, a maker or a rating.")] = "") -> None:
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
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would spin on the cores that the workers need
    try:
        app()
    except Exception as error:
        if os.environ.get("SITEGEN_DEBUG"):
            raise
        tell(f"error: {describe_failure(error)}")
        sys.exit(1)
