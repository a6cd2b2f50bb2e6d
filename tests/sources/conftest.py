import os

import pytest
from typer.testing import CliRunner

from sitegen.cli import app
from tests.sources.services import Server, StillClock


@pytest.fixture
def server():
    with Server() as server:
        yield server


@pytest.fixture
def clock(monkeypatch):
    clock = StillClock()
    monkeypatch.setattr("sitegen.cli.fetch.Clock", lambda: clock)
    return clock


@pytest.fixture
def fetch(server, clock, monkeypatch):
    """Runs the command, and only ever against the server on loopback."""
    for name in [*os.environ]:
        if name.lower().endswith("_proxy") or name == "OPEN_METEO_API_KEY":
            monkeypatch.delenv(name)
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def fetch(sites, status=0):
        result = CliRunner().invoke(app, ["fetch", str(sites), "--server", server.url], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output

    return fetch
