"""Reading everything that one `[data]` or `[reference]` table names."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from sitegen.config.data import DataSource
from sitegen.config.files import find_files
from sitegen.evidence import Reading, Series
from sitegen.problems import InputError, Notice
from sitegen.readers.errors import NotWindData, OpenQuestion, listed
from sitegen.readers.exclusions import read_exclusions
from sitegen.readers.formats import read_document
from sitegen.readers.frequency import find_frequencies
from sitegen.readers.general import frequency_layout
from sitegen.readers.joining import Part, join
from sitegen.readers.request import Request, Site
from sitegen.readers.speed_unit import speed_factor
from sitegen.readers.text.documents import Document, Opener
from sitegen.readers.text.words import folded


def read(
    source: DataSource,
    folder: Path,
    *,
    table: str = "data",
    latitude: float | None = None,
    longitude: float | None = None,
) -> Reading:
    """The evidence in a source's files. `table` names the TOML table in messages; a position picks a grid point."""
    opener, batch = Opener(), _Batch()
    named = {folder / name for name in source.file}
    others = {folder / name for name in (source.exclusions, source.direction_table, source.histogram) if name}
    paths = find_files(source.file, folder, f"{table}.file")
    for path in (path for path in paths if path in named or path not in others):
        documents = _chosen_sheet(opener.open(path), source, table)
        requests = [Request(document, source, table, Site(latitude, longitude)) for document in documents]
        batch.read_file(requests, optional=path not in named)
    if not batch.parts and not batch.undecided:
        raise batch.failure(folder, table)
    reading = join(batch.finish())
    reading = replace(reading, origin=source.origin or reading.origin, notices=(*reading.notices, *batch.notices()))
    if source.exclusions:
        reading = _with_exclusions(
            reading, opener.open_one(_one_file(source.exclusions, folder, f"{table}.exclusions")), source, table
        )
    return replace(reading, checksums=opener.checksums)


def read_frequency_table(name: str, folder: Path, *, key: str, height: float, unit: str | None) -> Reading:
    """The table that `key` names. `unit` serves where the table names none of its own."""
    opener = Opener()
    document = opener.open_one(_one_file(name, folder, key))
    request = Request(document, DataSource(file=[name]))
    printed = find_frequencies(request)
    if printed is None:
        if document.name.lower().endswith(".tab"):
            return replace(read_document(request), checksums=opener.checksums)
        remedy = 'Head the columns like "direction,frequency" or "speed,frequency", or set sectors against speed bins.'
        raise InputError(document.place, "no frequency table was found", remedy, key=key)
    layout, factor = frequency_layout(printed), 1.0
    if len(printed.counts.bins) > 1:
        if unit and not layout.columns[0].unit:
            request = replace(request, source=request.source.model_copy(update={"unit": unit}))
        factor = speed_factor(layout.columns[0], layout, request)
    reading = request.reading(printed.table(height, factor, request), Site())
    return replace(reading, format="table", format_label="Table", checksums=opener.checksums)


@dataclass
class _Batch:
    """The documents of a source as they are read."""

    parts: list[Part] = field(default_factory=list)
    skipped: list[tuple[str, InputError]] = field(default_factory=list)
    undecided: list[tuple[Request, OpenQuestion]] = field(default_factory=list)

    def read_file(self, requests: list[Request], optional: bool) -> None:
        before, skipped_before = len(self.parts) + len(self.undecided), len(self.skipped)
        sheets = [request for request in requests if self._read(request) and request.document.sheet]
        if len(sheets) > 1 and not sheets[0].document.packed:
            names = [request.document.sheet or "" for request in sheets]
            raise sheets[0].question("sheet", f"several sheets hold wind data: {listed(names)}", "one of them", names)
        if not optional and len(self.parts) + len(self.undecided) == before and len(self.skipped) > skipped_before:
            raise _most_telling([error for _, error in self.skipped[skipped_before:]])

    def _read(self, request: Request) -> bool:
        document = request.document
        try:
            self.parts.append((_lightened(request), read_document(request)))
        except OpenQuestion as question:
            if question.setting == "date_order":  # another file may settle it
                self.undecided.append((request, question))
                return True
            if question.setting != "speed" or question.choices:
                raise
            self.skipped.append((document.sheet or document.name, question))
            return False
        except NotWindData as error:
            self.skipped.append((document.sheet or document.name, error))
            return False
        return True

    def finish(self) -> list[Part]:
        orders = {entry.value for _, reading in self.parts for entry in reading.detected if entry.key == "date_order"}
        for request, question in self.undecided:
            if len(orders) != 1 or not orders <= set(question.choices):
                raise question
            settled = replace(request, source=request.source.model_copy(update={"date_order": min(orders)}))
            self.parts.append((settled, read_document(settled)))
        return self.parts

    def failure(self, folder: Path, table: str) -> InputError:
        if self.skipped:
            return _most_telling([error for _, error in self.skipped])
        return InputError(
            str(folder), "the data file is empty", "Check that the download finished.", key=f"{table}.file"
        )

    def notices(self) -> Iterator[Notice]:
        if self.skipped:
            names = listed(name for name, _ in self.skipped)
            yield Notice("files_skipped", f"Skipped, because no wind data was found in them: {names}.")


def _most_telling(errors: list[InputError]) -> InputError:
    return next((error for error in errors if isinstance(error, OpenQuestion)), errors[0])


def _lightened(request: Request) -> Request:
    """Without the file's text, which is not needed again."""
    return replace(request, document=replace(request.document, data=b""))


def _chosen_sheet(documents: list[Document], source: DataSource, table: str) -> list[Document]:
    sheets = [document.sheet for document in documents if document.sheet]
    if not source.sheet or not sheets:
        return documents
    chosen = [document for document in documents if folded(document.sheet or "") == folded(source.sheet)]
    if not chosen:
        problem = f'there is no sheet "{source.sheet}"'
        raise InputError(documents[0].name, problem, f"Its sheets are {listed(sheets)}.", key=f"{table}.sheet")
    return chosen


def _one_file(name: str, folder: Path, key: str) -> Path:
    first, *more = find_files([name], folder, key)
    if more:
        raise InputError(str(folder / "site.toml"), f'"{name}" matches several files', "Name one.", key=key)
    return first


def _with_exclusions(reading: Reading, log: Document, source: DataSource, table: str) -> Reading:
    request = Request(log, source, table)
    if not isinstance(reading.evidence, Series):
        raise request.error(
            "an exclusion log needs a time series", "Delete the months from the table.", key="exclusions"
        )
    return replace(reading, exclusions=read_exclusions(request, reading.evidence))
