"""What a file says of itself, and what the user must still decide."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from sitegen.config.data import DataSource
from sitegen.evidence import Reading
from sitegen.problems import InputError
from sitegen.readers.errors import OpenQuestion, SeveralCups
from sitegen.readers.files.shared import SharedFiles
from sitegen.readers.sources import read

_MOST_QUESTIONS = 8
# Only to read on, and find the next question.
_STAND_INS: dict[str, str | float] = {
    "height": 10.0,
    "start": "2001-01-01",
    "step_minutes": 60.0,
}


class Suggestion(NamedTuple):
    reading: Reading | None  # with a stand-in answer to each question; None where there was none to try
    questions: tuple[OpenQuestion, ...]
    sensors: list[dict[str, str | float]]  # of a mast, as `[[data.sensors]]` would list them
    name: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    elevation: float | None = None

    @property
    def open_questions(self) -> tuple[str, ...]:
        return tuple(each.in_words for each in self.questions)


def suggest(path: Path, keys: Mapping[str, object] | None = None, shared: SharedFiles | None = None) -> Suggestion:
    """`keys` are those of `[data]` that are settled. Raises only for a file that no key could make readable."""
    reading, questions, sensors = _read_on(path, {"file": [path.name], **(keys or {})}, shared or SharedFiles([path]))
    if reading is None or any(question.setting in ("station", "sheet") for question in questions):
        return Suggestion(reading, tuple(questions), sensors)
    name = None if (reading.station or "").isdigit() else reading.station  # a bare number names no site
    return Suggestion(reading, tuple(questions), sensors, name, reading.latitude, reading.longitude, reading.elevation)


def _is_mended_by_a_key(error: InputError) -> bool:
    """Where the first advice is to download other data, the key is only a last resort."""
    return "under [data]" in error.remedy and not error.remedy.startswith("Download")


def _read_on(
    path: Path, answers: dict[str, object], shared: SharedFiles
) -> tuple[Reading | None, list[OpenQuestion], list[dict[str, str | float]]]:
    """Read again and again, with a stand-in answer to each question, so that all are asked at once."""
    questions: list[OpenQuestion] = []
    sensors: list[dict[str, str | float]] = []
    for _ in range(_MOST_QUESTIONS):
        try:
            return read(DataSource.model_validate(answers), path.parent, shared=shared), questions, sensors
        except OpenQuestion as question:
            if isinstance(question, SeveralCups) and "height" not in answers:
                answers["sensors"] = sensors = question.sensors
                continue
            if question.setting in answers:
                break
            questions.append(question)
            stand_in = next(iter(question.choices), _STAND_INS.get(question.setting))
            if stand_in in (None, ""):
                break
            answers[question.setting] = stand_in
        except InputError as error:
            # Advice to set a key needs a site.toml to set it in. After a stand-in, the stand-in may be at fault.
            if _is_mended_by_a_key(error):
                questions.append(OpenQuestion(error.file, error.problem, error.remedy, error.line, error.key))
            if not questions:
                raise
            break
    return None, questions, sensors
