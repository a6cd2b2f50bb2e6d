"""Words that stand for values: months, compass points and signs for a gap."""

import re
import unicodedata
from functools import lru_cache

# English, French, Spanish, Portuguese, German and Arabic, as `folded` writes them.
_MONTHS = (
    "january janvier enero janeiro januar يناير كانون_الثاني",
    "february fevrier febrero fevereiro februar فبراير شباط",
    "march mars marzo marco marz mrz مارس اذار",
    "april avril abril ابريل نيسان",
    "may mai mayo maio مايو ايار",
    "june juin junio junho juni يونيو يونيه حزيران",
    "july juillet julio julho juli يوليو يوليه تموز",
    "august aout agosto اغسطس اب",
    "september septembre septiembre setembro سبتمبر ايلول",
    "october octobre octubre outubro oktober اكتوبر تشرين_الاول",
    "november novembre noviembre novembro نوفمبر تشرين_الثاني",
    "december decembre diciembre dezembro dezember ديسمبر كانون_الاول",
)
_MONTH_OF = {
    name.replace("_", " ")[:length]: number
    for number, names in enumerate(_MONTHS, start=1)
    for name in names.split()
    for length in ((3, 4, None) if name.isascii() else (None,))
    if name[:length] != "jui"  # juin or juillet
}
_POINTS = "n nne ne ene e ese se sse s ssw sw wsw w wnw nw nnw"
_COMPASS = {point: index * 22.5 for index, point in enumerate(_POINTS.split())}
_GAP = re.compile(
    r"[-–—_.*/?x ]*|m|mm|n[./]?[ad]\.?|-?nan|[-+]?inf|nat|null|none|missing|no ?data|<na>|#n/a|#[a-z/0]+[!?]|\\n"
)


@lru_cache(maxsize=8192)
def folded(text: str) -> str:
    """Lower case, without accents or extra spaces."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return " ".join("".join(letter for letter in letters if not unicodedata.combining(letter)).split())


def month_named(text: str) -> int | None:
    return _MONTH_OF.get(folded(text).rstrip(".*"))


def compass_degrees(text: str) -> float | None:
    letters = re.sub(r"(n)orth|(s)outh|(e)ast|(w)est|[-. ]", lambda word: word[word.lastindex or 0], folded(text))
    return _COMPASS.get(re.sub(r"[-. ]", "", letters))


def is_gap(text: str) -> bool:
    return _GAP.fullmatch(text.strip().lower()) is not None
