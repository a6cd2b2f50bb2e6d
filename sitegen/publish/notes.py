"""A user's Markdown as HTML."""

from itertools import pairwise

from markdown_it import MarkdownIt
from markupsafe import Markup

from sitegen.publish.direction import starts_right_to_left
from sitegen.text import printable
from sitegen.words.isolates import RIGHT_TO_LEFT_LETTER
from sitegen.words.language import catalogue


def markdown(text: str) -> Markup:
    """Raw HTML stays text, images are not loaded, and headings sit under the section's own."""
    parser = MarkdownIt("js-default").disable("image")
    tokens = parser.parse(printable(text.expandtabs(4)))
    for token, following in pairwise(tokens):
        if following.type == "inline" and token.nesting == 1 and (direction := _other_direction(following.content)):
            token.attrSet("dir", direction)
    for token in tokens:
        if token.type in ("heading_open", "heading_close"):
            token.tag = "h4"
    return Markup(parser.renderer.render(tokens, parser.options, {}))


def _other_direction(text: str) -> str | None:
    """For a paragraph that runs against its page, as an English note does in the Arabic report."""
    is_right_to_left = RIGHT_TO_LEFT_LETTER.search(text) is not None
    if catalogue().is_right_to_left:
        return None if is_right_to_left else "ltr"
    return "rtl" if starts_right_to_left(text) else None
