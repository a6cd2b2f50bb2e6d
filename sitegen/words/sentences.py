"""Filling in the words that results hold beside their findings and codes."""

from typing import Any

from sitegen.results.base import Result
from sitegen.results.classes import Check, Doe, Extremes, Iec
from sitegen.results.data import Caveat, Criterion, Data, Detected, Excluded, Grade, Setting
from sitegen.results.funding import BridgeStep, Contribution, Study, Swing, TurbineYield
from sitegen.results.wind import Fit, LongTerm, Patterns, SeasonRose, TransferCheck
from sitegen.words import show, terms
from sitegen.words.assumptions import ASSUMPTIONS, BASES
from sitegen.words.evidence import CLOCKS, CRITERIA, NEXT_STEPS
from sitegen.words.language import _, paragraph
from sitegen.words.notices import notice
from sitegen.words.reading.detections import DETECTIONS
from sitegen.words.reading.flags import flag_reason
from sitegen.words.reading.formats import format_label
from sitegen.words.turbines import CHECK_NOTES, SOURCES, SUITABILITY
from sitegen.words.wording import word


def with_sentences[AnyResult: Result](result: AnyResult) -> AnyResult:
    """A copy with every `Wording`, at any depth, in the language being spoken."""
    parts: dict[str, Any] = {}
    for name, value in vars(result).items():
        if isinstance(value, Result):
            parts[name] = with_sentences(value)
        elif isinstance(value, list) and value and isinstance(value[0], Result):
            parts[name] = [with_sentences(item) for item in value]
    parts |= _words_for(result)
    return result.model_copy(update=parts) if parts else result


def _words_for(result: Result) -> dict[str, Any]:
    match result:
        case Fit():
            return {"method": terms.fit_method(result.method_code)}
        case Caveat():
            statement, advice = notice(result.found)
            return {"statement": statement, "advice": advice, "message": paragraph(statement, advice)}
        case Detected():
            value, basis = word(result.found, DETECTIONS)
            return {"topic": result.key, "value": value, "source": basis}
        case Setting():
            return word(result.found, ASSUMPTIONS)._asdict()
        case Data():
            return {"format_label": format_label(result.format)}
        case Excluded():
            return {"reason": flag_reason(result.code, result.note)}
        case Criterion():
            return {"name": terms.criterion(result.found.kind), "finding": word(result.found, CRITERIA)}
        case Grade():
            reasons = [word(found, CRITERIA) for found in result.reasons_found]
            return {"reasons": reasons, "next_step": word(result.next_step_found, NEXT_STEPS)}
        case Patterns() if result.clock_found:
            return {"clock": word(result.clock_found, CLOCKS)}
        case SeasonRose():
            first, last = show.short_month(result.first_month), show.short_month((result.first_month + 1) % 12 + 1)
            return {"season": _("{first}–{last}", first=first, last=last)}
        case LongTerm() | TransferCheck():
            return {"method": terms.transfer_method(result.method_code)}
        case Doe():
            return {"label": terms.doe_label(result.class_)}
        case Extremes():
            return {"method": terms.extreme_method(result.method_code)}
        case Iec():
            method = terms.extreme_method(result.v50_method_code)
            return {"v50_method": method, "deciding_check": terms.check(result.deciding_check_code)}
        case Check():
            note = word(result.note_found, CHECK_NOTES) if result.note_found else ""
            return {"name": terms.check(result.code), "unit": terms.check_unit(result.code), "note": note}
        case TurbineYield():
            suitability = word(result.suitability_found, SUITABILITY)
            return {"suitability": suitability, "source": word(result.source_found, SOURCES)}
        case Contribution():
            return {"name": terms.uncertainty(result.code), "source": word(result.source_found, BASES)}
        case Swing():
            return {"name": terms.swing(result.code)}
        case Study():
            return {"method": terms.study_method(result.method_code)}
        case BridgeStep():
            return {"cause": terms.bridge_step(result.code)}
    return {}
