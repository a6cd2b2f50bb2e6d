"""What publishing hands to the builder: finished files, and the pictures and documents that workers are yet to make."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, Self

# SVG with its letters as outlines; SVG for a PDF; PNG at 300 dpi; PNG with a pixel for each point.
Form = Literal["web", "print", "png", "preview"]


@dataclass(frozen=True)
class Picture:
    """A chart that is wanted in one form."""

    drawing: bytes = field(repr=False)  # pickled, so that the process which hands out jobs need not load Matplotlib
    drawing_key: str  # changes with its data, size, title or language
    title: str
    language: str
    form: Form

    @property
    def key(self) -> str:
        return f"{self.drawing_key}.{self.form}"


@dataclass(frozen=True)
class Document:
    """A PDF waiting to be printed: its HTML, and every file that it may load besides the fonts."""

    html: str
    resources: dict[str, bytes]
    most_pages: int | None = None
    engine: str = "auto"  # as `pdf_engine` names it
    pictures: dict[str, Picture] = field(default_factory=dict)  # resources that are yet to be drawn

    def with_pictures(self, drawn: Mapping[str, bytes]) -> Self:
        """Return it with its pictures among its resources. `drawn` holds them by their keys."""
        charts = {address: drawn[picture.key] for address, picture in self.pictures.items()}
        return replace(self, resources=self.resources | charts)


@dataclass(frozen=True, kw_only=True)
class WordDocument(Document):
    """The same, waiting to be converted for Word."""

    language: str
    paper: str
    accent: str


@dataclass(frozen=True)
class Bundle:
    """Each of the three holds its items by their paths within the folder."""

    files: dict[str, bytes]
    documents: dict[str, Document] = field(default_factory=dict)
    pictures: dict[str, Picture] = field(default_factory=dict)

    def all_pictures(self) -> list[Picture]:
        """List its own pictures and those of its documents."""
        in_documents = (picture for document in self.documents.values() for picture in document.pictures.values())
        return [*self.pictures.values(), *in_documents]

    def with_pictures(self, drawn: Mapping[str, bytes]) -> Bundle:
        """Return it with its pictures among its files, and in its documents. `drawn` holds them by their keys."""
        charts = {name: drawn[picture.key] for name, picture in self.pictures.items()}
        documents = {name: document.with_pictures(drawn) for name, document in self.documents.items()}
        return Bundle(self.files | charts, documents)
