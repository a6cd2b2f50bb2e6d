"""One request at a time over a slow, failing line, within each service's quota."""

import json
import os
import re
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from email.utils import parsedate_to_datetime
from http import HTTPStatus
from typing import Protocol
from urllib.parse import quote_plus, urlencode, urlsplit

import requests
from urllib3.exceptions import HTTPError, ReadTimeoutError

from sitegen.problems import SitegenError
from sitegen.sources.service import BadReply, Contents, Service

TIMEOUTS = 30.0, 120.0  # seconds to connect, and of silence; a slow reply may take as long as it needs
_PAUSES = 2, 4, 8, 16  # seconds before each further attempt
_QUOTA_PAUSE = 61  # seconds, where a service says "too many" and no more
_LONGEST_WAIT = 300  # seconds; for longer, the user is told when to come back
_MOST_UNANSWERED = 3  # downloads in a row, before the line is taken to be down
_LARGEST = 50_000_000  # bytes; a year is under a million
_THIS_COMPUTER = ("127.0.0.1", "::1", "localhost")


class Failure(SitegenError):
    """This download failed. Others may not."""


class Suspended(SitegenError):
    """Nothing more can be had from this service for now."""


class Listener(Protocol):
    def receiving(self, size: int) -> None: ...

    def waiting(self, seconds: float, why: str | None) -> None: ...


class Clock:
    def now(self) -> datetime:
        return datetime.now(UTC)

    def sleep(self, seconds: float) -> None:
        time.sleep(seconds)


@dataclass
class _Setback(Exception):
    """A failure that another attempt may mend."""

    why: str
    wait: float = 0
    is_quota: bool = False
    is_unanswered: bool = False


class Downloader:
    def __init__(self, server: str | None, listener: Listener, clock: Clock) -> None:
        self._server, self._listener, self._clock = server and _origin(server), listener, clock
        self._session = requests.Session()  # it takes proxies from the environment, and from Windows' settings
        self._session.headers["User-Agent"] = "wind-sitegen"
        self._ended: dict[str, list[datetime]] = defaultdict(list)
        self._unanswered: Counter[str] = Counter()
        self.suspended: dict[str, str] = {}  # why, by service

    def close(self) -> None:
        self._session.close()

    def address(self, service: Service, request: str) -> str:
        """Without the key."""
        own = service.subscription.server if service.subscription and api_key(service) else service.server
        return (self._server or own) + request

    def get(self, service: Service, request: str, examine: Callable[[str], Contents]) -> tuple[bytes, Contents]:
        """A reply that `examine` has passed."""
        if service.name in self.suspended:
            raise Suspended(self.suspended[service.name])
        pauses, doubted = list(_PAUSES), None
        while True:
            try:
                body, is_framed = self._attempt(service, request)
                contents = self._examined(service, body, examine)
                if is_framed or contents.shows_its_end or body == doubted:
                    return body, contents
                doubted = body  # a cut between two rows leaves no trace, but will hardly come twice at one place
                setback = _Setback("the reply may have been cut off")
            except _Setback as met:
                setback = met
            if not pauses or setback.wait > _LONGEST_WAIT:
                raise self._giving_up(service, setback)
            self._wait(max(pauses.pop(0), setback.wait), f"{service.title}: {setback.why}")

    def _giving_up(self, service: Service, setback: _Setback) -> SitegenError:
        self._unanswered[service.name] += setback.is_unanswered
        if setback.is_quota or setback.wait > _LONGEST_WAIT:
            back = self._clock.now() + timedelta(seconds=setback.wait)
            self.suspended[service.name] = (
                f"{service.title} takes no more requests for now: {setback.why}. "
                f"Run this again after {back:%H:%M} UTC on {back:%Y-%m-%d}{_in_local_time(back)}."
            )
        elif self._unanswered[service.name] >= _MOST_UNANSWERED:
            self.suspended[service.name] = (
                f"{service.title} cannot be reached: {setback.why}. Run this again when the line is back."
            )
        else:
            remedy = "Check the connection, and HTTPS_PROXY if there is a proxy." if setback.is_unanswered else ""
            return Failure(f"{setback.why}, in {len(_PAUSES) + 1} attempts. {remedy or 'Try again later.'}")
        return Suspended(self.suspended[service.name])

    def _attempt(self, service: Service, request: str) -> tuple[bytes, bool]:
        """The body, and whether HTTP itself would have shown a cut in it."""
        address, key = self.address(service, request), api_key(service)
        if key and service.subscription:
            if not address.startswith("https:") and urlsplit(address).hostname not in _THIS_COMPUTER:
                raise Failure(f"the key would travel unencrypted. Use https, or unset {service.subscription.variable}.")
            address += f"&{urlencode({service.subscription.parameter: key})}"
        else:
            self._keep_pace(service)
        try:
            with self._session.get(address, timeout=TIMEOUTS, stream=True, allow_redirects=not key) as reply:
                self._unanswered[service.name] = 0
                body = self._read(reply)
        except (OSError, HTTPError, ValueError) as error:
            trouble = _trouble(error)
        else:
            if reply.status_code != HTTPStatus.OK:
                raise self._refusal(service, reply, _reason(body, key))
            is_chunked = "chunked" in reply.headers.get("Transfer-Encoding", "").lower()
            return body, is_chunked or "Content-Length" in reply.headers
        finally:
            self._ended[service.name].append(self._clock.now())
        raise trouble  # out here, so that no traceback holds the library's error, which quotes the key

    def _read(self, reply: requests.Response) -> bytes:
        body = bytearray()
        for chunk in reply.iter_content(8192):
            body += chunk
            self._listener.receiving(len(body))
            if len(body) > _LARGEST:
                raise Failure("the reply is far larger than a year of data. Check --server and the proxy.")
        return bytes(body)

    def _examined(self, service: Service, body: bytes, examine: Callable[[str], Contents]) -> Contents:
        try:
            return examine(body.decode("utf-8-sig", errors="replace"))
        except BadReply as bad:
            said = _reason(body, api_key(service)) if len(body) < 1000 or _is_page(body) else ""
            raise _Setback(f"{bad} ({said})" if said else str(bad)) from None

    def _refusal(self, service: Service, reply: requests.Response, reason: str) -> Exception:
        status, now = reply.status_code, self._clock.now()
        why = f"status {status} ({reason})" if reason else f"status {status}"
        wait = _retry_after(reply.headers.get("Retry-After", ""), now)
        if status == HTTPStatus.TOO_MANY_REQUESTS:
            if back := service.quota_returns(reason, now):
                wait = max(wait, (back - now).total_seconds())
            return _Setback(why, wait or _QUOTA_PAUSE, is_quota=True)
        if status >= HTTPStatus.INTERNAL_SERVER_ERROR or status == HTTPStatus.REQUEST_TIMEOUT:
            return _Setback(why, wait)
        if status == HTTPStatus.PROXY_AUTHENTICATION_REQUIRED:
            return Failure(_PROXY_PASSWORD)
        if service.subscription and api_key(service):
            if reply.is_redirect:
                return Failure(
                    "it pointed to another address, where the key is not sent. Check --server and the proxy."
                )
            return Failure(f"it refused, with {why}. Check {service.subscription.variable}, the position and years.")
        return Failure(f"it refused, with {why}. Check the position, station and years.")

    def _keep_pace(self, service: Service) -> None:
        ended, pace = self._ended[service.name], service.pace
        if pace and len(ended) >= pace.requests:
            passed = (self._clock.now() - ended[-pace.requests]).total_seconds()
            if 0 <= passed < pace.seconds:
                self._wait(pace.seconds - passed, None)

    def _wait(self, seconds: float, why: str | None) -> None:
        self._listener.waiting(seconds, why)
        self._clock.sleep(seconds)


_PROXY_PASSWORD = "the proxy wants a password. Set HTTPS_PROXY to http://NAME:PASSWORD@HOST:PORT."


def api_key(service: Service) -> str:
    return os.environ.get(service.subscription.variable, "").strip() if service.subscription else ""


def _origin(server: str) -> str:
    try:
        parts = urlsplit(server)
        is_plain = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0 and "@" not in parts.netloc
    except ValueError:
        is_plain = False
    if not is_plain or parts.path.strip("/") or parts.query or parts.fragment:
        raise SitegenError("--server takes a scheme and a host alone. Write it like http://localhost:8080")
    return f"{parts.scheme}://{parts.netloc}"


def _trouble(error: Exception) -> Exception:
    """In our own words, since the library's quote the address and the proxy's password."""
    errors = requests.exceptions
    if isinstance(error, errors.SSLError) and "CERTIFICATE_VERIFY_FAILED" in str(error):
        return Failure(
            "its certificate is not trusted. Check this computer's date; "
            "if your network inspects traffic, set REQUESTS_CA_BUNDLE to the file of its certificate."
        )
    if isinstance(error, errors.ProxyError):
        if "Tunnel connection failed: 407" in str(error):
            return Failure(_PROXY_PASSWORD)
        return _Setback("the proxy did not connect", is_unanswered=True)
    if isinstance(error, errors.TooManyRedirects):
        return Failure("it redirects without end. Check whether the network wants you to sign in.")
    if isinstance(error, errors.Timeout) or any(isinstance(cause, ReadTimeoutError) for cause in error.args):
        return _Setback("no answer came in time", is_unanswered=True)
    if isinstance(error, errors.ChunkedEncodingError | errors.ContentDecodingError):
        return _Setback("the reply was cut off")
    if isinstance(error, errors.ConnectionError):
        return _Setback("the connection failed", is_unanswered=True)
    return Failure(f"no request could be made ({type(error).__name__}). Check HTTPS_PROXY and REQUESTS_CA_BUNDLE.")


def _is_page(body: bytes) -> bool:
    return body.lstrip().startswith(b"<")


def _reason(body: bytes, key: str) -> str:
    """What a service says is wrong, briefly. It may quote the request, and so the key."""
    if _is_page(body):
        return "a web page, perhaps from a proxy or a sign-in page"
    text = body.decode(errors="replace")
    try:
        said = json.loads(text)
        text = str(said.get("reason") or " ".join(said.get("messages", ())) or text)
    except ValueError, AttributeError, TypeError:
        pass  # plain text
    for secret in (key, quote_plus(key)) if key else ():
        text = text.replace(secret, "…")
    return " ".join(text.split())[:200].rstrip(".")


def _retry_after(header: str, now: datetime) -> float:
    """In seconds. The header gives those, or a date."""
    if re.fullmatch(r"[0-9]{1,8}", header.strip()):
        return int(header)
    try:
        return max((parsedate_to_datetime(header) - now).total_seconds(), 0)
    except ValueError, TypeError:
        return 0


def _in_local_time(moment: datetime) -> str:
    local = moment.astimezone()
    return f" ({local:%H:%M} on this computer)" if local.utcoffset() else ""
