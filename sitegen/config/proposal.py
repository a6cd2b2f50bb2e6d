"""A site's `[report]` with its photographs, as publishing takes them."""

import io
from dataclasses import dataclass, field

from PIL import Image, ImageOps

from sitegen.config.load import SiteSetup
from sitegen.config.own_words import OwnWords
from sitegen.config.report import Report

_LONGEST_SIDE = 1600  # pixels: 240 dpi across a page, and light enough for a slow line


@dataclass(frozen=True)
class Picture:
    jpeg: bytes
    width: int
    height: int


@dataclass(frozen=True)
class Proposal:
    report: Report = field(default_factory=Report)
    pictures: tuple[Picture, ...] = ()  # one for each of `report.photographs`
    own_words: OwnWords = field(default_factory=OwnWords)

    @classmethod
    def of(cls, setup: SiteSetup) -> Proposal:
        pictures = tuple(_picture(setup, number) for number in range(len(setup.site.report.photographs)))
        return cls(setup.site.report, pictures, setup.own_words)


def _picture(setup: SiteSetup, number: int) -> Picture:
    path, jpeg = setup.photographs()[number], io.BytesIO()
    try:
        with Image.open(path, formats=("JPEG", "PNG", "WEBP")) as original:
            original.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
            upright = ImageOps.exif_transpose(original).convert("RGBA")
    except OSError, ValueError, SyntaxError, Image.DecompressionBombError:
        problem = f"{path.name} is not a JPEG, PNG or WebP picture, or is damaged or vast"
        raise setup.error(f"report.photographs[{number + 1}].file", problem, "Save it again as a JPEG.") from None
    upright.thumbnail((_LONGEST_SIDE, _LONGEST_SIDE))
    picture = Image.new("RGB", upright.size, "white")  # a new image has none of the camera's data
    picture.paste(upright, mask=upright)
    picture.save(jpeg, "JPEG", quality=82, optimize=True)
    return Picture(jpeg.getvalue(), *picture.size)
