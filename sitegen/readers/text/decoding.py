"""Text in any encoding into UTF-8 with plain digits, plain spaces and one kind of line end."""

import codecs
import re
import unicodedata
from functools import lru_cache

from charset_normalizer import from_bytes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1256", "cp1251", "cp1253", "gb18030", "cp932"]
_WIND_SPEED = {"gb18030": "风速", "cp932": "風速", "cp949": "풍속", "cp950": "風速"}
_PUNCTUATION = str.maketrans("٫،؛٪−‐‑º˚，．：／·", ".,;%---°°,.:/.", "٬")
_NON_ASCII = re.compile(rb"[\x80-\xff]+")
_CONTROL = re.compile(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_PROBE = 4096


def to_utf8(raw: bytes) -> bytes | None:
    """None where the bytes are not text."""
    if wide := _wide_encoding(raw):
        raw = raw.decode(wide, errors="replace").encode()
    data = raw.removeprefix(codecs.BOM_UTF8).rstrip(b"\x00\x1a")
    if len(_CONTROL.findall(data[:_PROBE])) > len(data[:_PROBE]) / 50:
        return None
    if not data.isascii():
        data = _NON_ASCII.sub(lambda run: _plain(run[0]), _from_code_page(data))
    data = data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    return data.replace(b"\x00", b"~")  # a NUL would end its cell early and leave a believable number


def _wide_encoding(raw: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return encoding
    probe = raw[:_PROBE]
    even, odd = probe[::2].count(0), probe[1::2].count(0)
    if max(even, odd) > len(probe) / 5 and min(even, odd) < len(probe) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _from_code_page(data: bytes) -> bytes:
    try:
        data.decode()
    except UnicodeDecodeError:
        return data.decode(_code_page(data), errors="replace").encode()
    return data


def _code_page(data: bytes) -> str:
    """Only labels depend on this guess: digits are the same in every one of these code pages."""
    head = data[:200_000]
    if not re.search(rb"[\x80-\xff]{3}", head):  # a stray ° or é, too little for statistics
        return "cp1252"
    words = b" ".join(_NON_ASCII.findall(head)[:500])
    if re.search("سرع|رياح|تاريخ|شهر|يناير|كانون", words.decode("cp1256")):
        return "cp1256"
    for page, wind_speed in _WIND_SPEED.items():  # these pages share their bytes, and statistics mix them up
        if wind_speed.encode(page) in head:
            return page
    match = from_bytes(words, cp_isolation=_CODE_PAGES).best()
    return match.encoding if match else "cp1252"


@lru_cache(maxsize=4096)
def _plain(run: bytes) -> bytes:
    return "".join(map(_plain_character, run.decode().translate(_PUNCTUATION))).encode()


def _plain_character(character: str) -> str:
    match unicodedata.category(character):
        case "Nd":
            return str(unicodedata.decimal(character))
        case "Zs":
            return " "
        case "Zl" | "Zp":
            return "\n"
        case "Cf":  # direction marks and other invisible characters
            return ""
    return character
