"""The conclusions that a reader is given first, as findings."""

from sitegen.findings import Finding
from sitegen.results.base import Result


class Verdicts(Result):
    headline: Finding
    power_class: Finding  # what the DOE class means for a project
    design: Finding  # what the site asks of a turbine at the project's hub
    storm_risk: Finding | None  # the chance that storms call for more than that
    recommendation: Finding
    returns: Finding | None  # whether it pays, on what it is sure to earn; None without credible costs and a tariff
    costs_in_doubt: bool
    returns_if_sold: Finding | None  # the same if a grid took the surplus, where that is unsettled and differs
    wind_helps: Finding | None  # on an isolated grid
    owner: Finding | None  # whether that grid's owner is better off with the project
    whole_grid: Finding | None  # whether it covers its costs at its tariff
    funding: Finding | None  # the grant that it needs
    debt: Finding | None  # whether the loan is covered
    campaign: Finding | None  # the measurements that weak evidence calls for, before any funding
    market: Finding | None  # where the community cannot use most of the energy
    study_gap: Finding | None  # where a published figure is far from the assessed one
