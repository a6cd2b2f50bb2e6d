"""`sitegen serve`: a preview on loopback, built in a temporary folder."""

import contextlib
import tempfile
import threading
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

import watchfiles

import sitegen
from sitegen.builder.plan import plan_project
from sitegen.cli.console import say, tell, tell_warnings
from sitegen.problems import SitegenError, describe_failure

_Stamp = tuple[int, int, int] | None
_BUILDS = "/.builds"
# Added to each page as it is served, and never written to the output.
_RELOAD = """<script>setInterval(async () => {
  const reply = await fetch("%s").catch(() => null);
  if (reply && await reply.text() !== "%d") location.reload();
}, 1000)</script></body>"""


class _Server(ThreadingHTTPServer):
    builds = 0


class _Handler(SimpleHTTPRequestHandler):
    server: _Server
    # Windows takes these from its registry, where a style sheet or a script may be plain text.
    extensions_map = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}  # noqa: RUF012

    def do_GET(self) -> None:
        # A web page elsewhere could point its own host name at this port.
        if self.headers.get("Host", "").split(":")[0] not in ("127.0.0.1", "localhost"):
            return self.send_error(HTTPStatus.FORBIDDEN)
        if self.path == _BUILDS:
            return self._send(HTTPStatus.OK, str(self.server.builds))
        path, status = Path(self.translate_path(self.path)), HTTPStatus.OK
        if path.is_dir() and self.path.split("?")[0].endswith("/"):
            path /= "index.html"
        if not path.exists():
            path, status = Path(self.directory) / "404.html", HTTPStatus.NOT_FOUND
        if path.suffix != ".html" or not path.is_file():
            return super().do_GET()
        return self._send(status, path.read_text("utf-8").replace("</body>", _RELOAD % (_BUILDS, self.server.builds)))

    def _send(self, status: HTTPStatus, text: str) -> None:
        self.send_response(status)
        self.send_header("Content-Type", "text/html; charset=utf-8")
        self.end_headers()
        self.wfile.write(text.encode())

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_message(self, format: str, *args: Any) -> None:
        pass


def preview(sites: Path, port: int, pdf: bool) -> None:
    inputs = {path.resolve() for path in plan_project(sites).protected if path.is_dir()}
    watched = [path for path in inputs if not inputs.intersection(path.parents)]
    outside: dict[Path, _Stamp] = {}
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as output:
        try:
            server = _Server(("127.0.0.1", port), partial(_Handler, directory=output))
        except OSError as error:
            raise SitegenError(f"port {port} cannot be used ({error.strerror}). Choose another with --port.") from None
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with server, contextlib.suppress(KeyboardInterrupt):
            # The first pass comes from the time-out, so that a change made during the first build is not missed.
            for changes in watchfiles.watch(*watched, rust_timeout=200, yield_on_timeout=True):
                if changes or not server.builds or any(_stamp(path) != stamp for path, stamp in outside.items()):
                    outside = {path: _stamp(path) for path in {*outside, *_files_outside(sites, watched)}}
                    _rebuild(sites, output, pdf)
                    server.builds += 1
                    say(f"Serving http://127.0.0.1:{server.server_port}/ (Ctrl-C stops)")


def _files_outside(sites: Path, watched: list[Path]) -> list[Path]:
    """These are polled: a watch on a file is lost when an editor saves by renaming, and its folder may be vast."""
    try:
        inputs = plan_project(sites).protected
    except SitegenError, OSError:  # the build will say why
        return []
    return [path for path in inputs if not any(path.resolve().is_relative_to(folder) for folder in watched)]


def _stamp(path: Path) -> _Stamp:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


def _rebuild(sites: Path, output: str, pdf: bool) -> None:
    """A mistake in an edit is reported, and the preview goes on."""
    try:
        tell_warnings(sitegen.build(sites, output, pdf=pdf))
    except Exception as error:
        tell(f"error: {describe_failure(error)}")
