"""Drawing charts takes most of a build's time, so the tests draw the same picture only once."""

import hashlib
import pickle

from sitegen.publish.pictures import draw_pictures

_DRAWN = {}


def draw_once(pictures, theme):
    """Do as `draw_pictures` does, but remember each picture by all that it is drawn from.

    sitegen's own key for a picture plays no part in that, so a fault in its cache still shows.
    """
    look = hashlib.sha256(pickle.dumps(theme)).digest()
    wanted = {(each.drawing, each.title, each.form, each.language, look): each for each in pictures}
    missing = {source: picture for source, picture in wanted.items() if source not in _DRAWN}
    if missing:
        drawn = draw_pictures(missing.values(), theme)
        _DRAWN.update({source: drawn[picture.key] for source, picture in missing.items()})
    return {picture.key: _DRAWN[source] for source, picture in wanted.items()}


def draw_blanks(pictures, theme):
    return {picture.key: b'<svg xmlns="http://www.w3.org/2000/svg"/>' for picture in pictures}


def with_pictures(bundle, theme):
    """Return a bundle with its pictures drawn, as a build would write it."""
    return bundle.with_pictures(draw_once(bundle.all_pictures(), theme))
