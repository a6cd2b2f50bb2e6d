"""The table of a published study's figures."""

from collections.abc import Iterator

from sitegen.publish.tables.table import Table
from sitegen.results import Assessment
from sitegen.words import study
from sitegen.words.language import _, paragraph


def study_tables(site: Assessment) -> Iterator[Table]:
    factors = {claim.turbine for claim in site.published if claim.quantity == "capacity_factor"}
    rests_on_a_factor = any(c.turbine in factors and c.quantity != "capacity_factor" for c in site.published)
    yield Table(
        "published",
        _("The study's figures, three ways"),
        [_("Quantity"), _("As printed"), _("By its method"), _("As assessed here"), _("Reproduced")],
        [study.claim_row(claim) for claim in site.published],
        paragraph(
            _("A figure counts as reproduced within 2%, or if it rounds to the printed one."),
            _("Energy is reproduced from the printed capacity factor, even where that factor is not reproduced.")
            if rests_on_a_factor
            else "",
        ),
    )
