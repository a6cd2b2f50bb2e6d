"""Making every line one row, so that a stray quotation mark cannot swallow the rows after it."""

import re

_CELL_OVER_LINES = re.compile(
    rb'(?:^|(?<=[,;\t]))"(?:[^"\n]|"")*+(?:\n(?:[^"\n]|"")*+){1,5}"(?=[,;\t]|$)', re.MULTILINE
)
_UNPAIRED_LINE = re.compile(rb'^(?:[^"\n]*+"[^"\n]*+")*+[^"\n]*+"[^"\n]*+$', re.MULTILINE)
_RECORD = re.compile(rb"\n\d+[-/.,;\t]\d")
_ALL_BUT_QUOTES_AND_ENDS = bytes(set(range(256)) - set(b'"\n'))


def one_row_a_line(data: bytes) -> bytes:
    if b'"' not in data or b'"' not in data.translate(None, _ALL_BUT_QUOTES_AND_ENDS).replace(b'""', b""):
        return data
    joined = _CELL_OVER_LINES.sub(
        lambda cell: cell[0] if _RECORD.search(cell[0]) else cell[0].replace(b"\n", b" "), data
    )
    return _UNPAIRED_LINE.sub(lambda line: line[0].replace(b'"', b""), joined)
