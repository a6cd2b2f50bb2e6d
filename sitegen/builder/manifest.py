"""The record, kept in each folder of the output, of what the build wrote there and from what."""

import hashlib
import json
from dataclasses import asdict, dataclass, field
from pathlib import Path

from sitegen.builder.fingerprint import digest, file_digest

SITE_MANIFEST, HOME_MANIFEST = ".sitegen-site.json", ".sitegen.json"


@dataclass
class Manifest:
    analysis: str = ""
    look: str = ""
    pdfs: bool = False
    warnings: list[str] = field(default_factory=list)
    warning_codes: list[str] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)  # SHA-256 by path

    @classmethod
    def read(cls, path: Path) -> Manifest:
        """A missing or damaged manifest is an empty one, which matches nothing."""
        try:
            stored = json.loads(path.read_bytes())
            content = {**stored["content"]}
            content.pop("wind", None)  # earlier releases wrote it
            manifest = cls(**content)
            if stored["check"] == _check(stored["content"]) and all(map(_stays_inside, manifest.files)):
                return manifest
        except OSError, ValueError, TypeError, KeyError, RecursionError:
            pass
        return cls()

    def to_bytes(self) -> bytes:
        return json.dumps({"content": asdict(self), "check": _check(asdict(self))}, indent=1, sort_keys=True).encode()

    def record(self, name: str, content: bytes) -> None:
        self.files[name] = hashlib.sha256(content).hexdigest()

    def holds(self, folder: Path, *names: str) -> bool:
        """Whether these files, or else all of them, are still as they were written."""
        try:
            return bool(self.files) and all(
                file_digest(folder / name) == self.files.get(name) for name in names or self.files
            )
        except OSError:
            return False


def _check(content: object) -> str:
    return digest(json.dumps(content, sort_keys=True))


def _stays_inside(name: str) -> bool:
    return not (name.startswith("/") or ".." in name.split("/") or set(name) & set("\\:"))
