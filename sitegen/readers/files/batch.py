"""Reading the documents of a source one by one, where some may hold no wind and some need the others."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sitegen.evidence import Series
from sitegen.findings import Finding
from sitegen.problems import InputError
from sitegen.readers.errors import NotWindData, OpenQuestion, listed
from sitegen.readers.files.companions import with_companions
from sitegen.readers.files.joining import Part
from sitegen.readers.files.shared import SharedFiles
from sitegen.readers.formats import read_document
from sitegen.readers.request import Request
from sitegen.readers.text.documents import Document


class _Skipped(NamedTuple):
    name: str
    size: int
    error: InputError
    request: Request


@dataclass
class Batch:
    _shared: SharedFiles
    _parts: list[Part] = field(default_factory=list)
    _skipped: list[_Skipped] = field(default_factory=list)
    _undecided: list[tuple[Request, OpenQuestion]] = field(default_factory=list)
    _unjoined: list[str] = field(default_factory=list)
    _summaries: list[Finding] = field(default_factory=list)
    _windless: list[list[_Skipped]] = field(default_factory=list)  # of each named file that held no speed
    _unread: list[str] = field(default_factory=list)

    def pass_over(self, documents: Iterable[Document]) -> None:
        self._unread += [document.sheet or document.name for document in documents]

    def read_file(self, requests: list[Request], *, optional: bool) -> None:
        """The documents of one file. Unless it is `optional`, one of them must hold wind data."""
        skipped_before = len(self._skipped)
        if len(requests) > 1 and requests[0].document.sheet and not requests[0].document.packed:
            found = self._read_workbook(requests)
        else:
            found = sum(map(self._read, requests)) > 0
        if not found and not optional:
            self._windless.append(self._skipped[skipped_before:])

    def _read_workbook(self, sheets: list[Request]) -> bool:
        """The sheet with wind data. Beside a series, much shorter sheets are its pivots and summaries."""
        read: list[Request] = []
        for sheet in sorted(sheets, key=_length, reverse=True):
            if read and self._is_summary(sheet, read[0]):
                self.pass_over([sheet.document])
                continue
            try:
                read += [sheet] if self._read(sheet) else []
            except InputError as error:
                if isinstance(error, OpenQuestion):
                    raise
                others = listed(other.document.sheet or "" for other in sheets if other is not sheet)
                remedy = f"{error.remedy} To read another sheet ({others}), set {sheet.setting('sheet')}."
                raise InputError(error.file, error.problem, remedy, error.line, error.key) from error
        if len(read) > 1:
            names = [sheet.document.sheet or "" for sheet in sheets if any(sheet is each for each in read)]
            raise read[0].question("sheet", f"several sheets hold wind data: {listed(names)}", "one of them", names)
        return bool(read)

    def _is_summary(self, sheet: Request, longest: Request) -> bool:
        """A sheet that holds a series of its own, or asks for a key to read one, may be another station's."""
        is_series = any(
            request.document.place == longest.document.place and isinstance(reading.evidence, Series)
            for request, reading in self._parts
        )
        if not is_series or _length(sheet) * 2 > _length(longest):
            return False
        try:
            if isinstance(read_document(replace(sheet)).evidence, Series):
                return False
        except InputError as error:
            if _holds_no_wind(error) or (sheet.grid.typical or (0, ""))[1] == "date":
                return False
        self._summaries.append(Finding.of("sheet_passed_over", sheet=sheet.document.sheet, read=longest.document.sheet))
        return True

    def _read(self, request: Request) -> bool:
        document = request.document
        try:
            reading = self._shared.read(request)
        except (OpenQuestion, NotWindData) as error:
            if isinstance(error, OpenQuestion) and error.setting == "date_order":
                self._undecided.append((request, error))
                return True
            if not _holds_no_wind(error):
                raise
            self._skipped.append(_Skipped(document.sheet or document.name, len(document.data), error, request))
            return False
        self._parts.append(
            (replace(request, document=replace(document, data=b"", parsed=None)), reading)
        )  # frees the text
        return True

    def finish(self) -> list[Part]:
        """A daily file from the 3rd takes its order of day and month from the file of the 13th."""
        detected = [entry for _, reading in self._parts for entry in reading.detected]
        orders = {str(entry.value) for entry in detected if entry.key == "date_order"}
        for request, question in self._undecided:
            if len(orders) != 1 or not orders <= set(question.choices):
                raise question
            settled = replace(request, source=request.source.model_copy(update={"date_order": min(orders)}))
            self._parts.append((settled, self._shared.read(settled)))
        if stated := [part for part in self._parts if not _dated_by_guess(part)]:
            guessed = [request.document for request, reading in self._parts if _dated_by_guess((request, reading))]
            self._unjoined, self._parts = [document.sheet or document.name for document in guessed], stated
        self._join_companions()
        if not self._parts:
            raise _most_telling(self._skipped)
        return self._parts

    def _join_companions(self) -> None:
        self._parts, joined = with_companions(self._parts, [each.request for each in self._skipped])
        documents = {request.document for request in joined}
        self._skipped = [each for each in self._skipped if each.request.document not in documents]
        for skipped in self._windless:
            if not any(each.request.document in documents for each in skipped):
                raise _most_telling(skipped)

    def unused(self) -> tuple[str, ...]:
        """The sheets and files from which nothing was read."""
        return tuple(dict.fromkeys([*self._unread, *(skipped.name for skipped in self._skipped), *self._unjoined]))

    def notices(self) -> list[Finding]:
        names = [skipped.name for skipped in self._skipped] + self._unjoined
        return ([Finding.of("files_skipped", files=names)] if names else []) + self._summaries


def _holds_no_wind(error: InputError) -> bool:
    """Numbers with no dates, or dates with no speeds, are wind data only if no other document has any."""
    if isinstance(error, OpenQuestion):
        return error.setting == "start" or (error.setting == "speed" and not error.choices)
    return isinstance(error, NotWindData)


def _dated_by_guess(part: Part) -> bool:
    """Beside dated files, a bare list is more likely a load or a price than more of the wind."""
    return any(notice.code in ("hours_assumed", "months_assumed") for notice in part[1].notices)


def _length(sheet: Request) -> int:
    return sheet.document.data.count(b"\n")


def _most_telling(skipped: list[_Skipped]) -> InputError:
    """The largest document is most likely the one that was meant."""
    return max(skipped, key=lambda each: each.size).error
