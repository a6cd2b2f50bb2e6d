"""Style sheets are turned round for Arabic, and nothing in them changes but their sides."""

import pytest

from sitegen.publish.right_to_left import mirrored

DECLARATIONS = {
    "float: left": "float: right",
    "FLOAT: Left": "FLOAT: right",
    "left: 1rem; right: 2rem": "right: 1rem; left: 2rem",
    "margin-left:calc(1rem + 2px);color:red": "margin-right:calc(1rem + 2px);color:red",
    "border-top-left-radius: 2px": "border-top-right-radius: 2px",
    "margin: 1px 2px 3px 4px": "margin: 1px 4px 3px 2px",
    "margin: 0 calc(1rem + 2px) 0 var(--left, 3px)": "margin: 0 var(--left, 3px) 0 calc(1rem + 2px)",
    "padding: 0 1px 0 2px !important": "padding: 0 2px 0 1px !important",
    "padding : 0 1px 0 2px!important;": "padding : 0 2px 0 1px!important;",
    "padding:\n  0\n  1px /* right */\n  0\n  2px;": "padding:\n  0\n  2px /* right */\n  0\n  1px;",
    "inset: 0 auto 0 -5%": "inset: 0 -5% 0 auto",
    "scroll-padding: 0 1px 0 2px": "scroll-padding: 0 2px 0 1px",
    "border-width: 0 0 0 thin": "border-width: 0 thin 0 0",
    "border-style: none solid none dashed": "border-style: none dashed none solid",
    "border-color: red rgb(0 0 0 / 50%) blue #fff": "border-color: red #fff blue rgb(0 0 0 / 50%)",
    "border-radius: 1px 2px": "border-radius: 2px 1px",
    "border-radius: 1px 2px 3px": "border-radius: 2px 1px 2px 3px",
    "border-radius: 1px 2px 3px 4px !important": "border-radius: 2px 1px 4px 3px !important",
    "border-radius: 1px calc(4px / 2)/5% 6% 7% 8%": "border-radius: calc(4px / 2) 1px / 6% 5% 8% 7%",
    "background: url(left) left top": "background: url(left) right top",
    "background: linear-gradient(to left, red, blue)": "background: linear-gradient(to right, red, blue)",
    "transition: margin-left 1s": "transition: margin-right 1s",
    "--left-side: left; float: var(--left-side, left)": "--left-side: right; float: var(--left-side, right)",
}
SHEETS = {
    "@media print { @supports (color: red) { .left { left: 0 } } }": (
        "@media print { @supports (color: red) { .left { right: 0 } } }"
    ),
    "@page :left { margin: 1mm 2mm 3mm 4mm; @top-left { text-align: left } @right-middle { top: 0 } left: 0 }": (
        "@page :right { margin: 1mm 4mm 3mm 2mm; @top-right { text-align: right } @left-middle { top: 0 } right: 0 }"
    ),
    "a { left: 0; b:hover { left: 0 } float: left }": "a { right: 0; b:hover { right: 0 } float: right }",
    "a { left: 0 } /* unmirrored */\r\nb { left: 0 }": "a { left: 0 } /* unmirrored */\nb { right: 0 }",
    "a {\n  left: 0; /* unmirrored */\n  float: left\n}": "a {\n  left: 0; /* unmirrored */\n  float: right\n}",
    "a { float: left\n/* unmirrored */ }": "a { float: right\n/* unmirrored */ }",
    "a { color; : left; float: ; border-radius: !important } } b { left: 0": (
        "a { color; : left; float: ; border-radius: !important } } b { right: 0}"
    ),
}
UNCHANGED = [
    "a { margin: 0 calc(1rem + 2px) }",
    "a { margin: 0 1px 2px !important; border-radius: 50% }",
    "a { box-shadow: 0 1px 2px 3px; border: 1px solid red }",
    '.left, #right, .pull-left > [data-side="left"], [align=right] { color: red }',
    'a::after { content: "left; margin: 1px 2px 3px 4px" attr(data-left) counter(left) }',
    'a { background: url(img/left), url("arrow-right.png?left") }',
    '@import "left"; /* left: 0; margin: 1px 2px 3px 4px */',
    "a { --left: 1px; --margin: 1px 2px 3px 4px; width: var(--left) }",
    'a { grid-template-areas: "left right"; grid-area: left; animation: slide-left 1s; page: left }',
    "@keyframes slide-left { to { opacity: 0 } }",
    "a { margin: 0 1px\n  0 2px; /* unmirrored */\n}",
    "@page {\n  @top-left { content: none } /* unmirrored */\n}",
    ".unmirrored { text-align: left }",
]


@pytest.mark.parametrize(("given", "expected"), DECLARATIONS.items())
def test_a_declaration_changes_sides(given, expected):
    assert mirrored(f"a {{ {given} }}") == f"a {{ {expected} }}"


@pytest.mark.parametrize(("given", "expected"), SHEETS.items())
def test_rules_are_mirrored_at_any_depth(given, expected):
    assert mirrored(given) == expected


@pytest.mark.parametrize("css", UNCHANGED)
def test_what_is_not_a_side_stays(css):
    assert mirrored(css) == css
