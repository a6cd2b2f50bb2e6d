"""A project's money: its ledgers from `assessment/`, and the doubts and cautions of `verdicts/` about them."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from sitegen.assessment.energy.yields import Yields
from sitegen.assessment.notices import Notices
from sitegen.assessment.project import costs
from sitegen.assessment.project.appraisal import Appraisal
from sitegen.assessment.project.finance import appraise, farm_of, surplus_of
from sitegen.assessment.project.funding import Deal, FundingCase, note_terms
from sitegen.assessment.project.impact import Match
from sitegen.assessment.project.load import growth_by_year, home_use
from sitegen.assessment.project.overheads import KEYS, Overheads
from sitegen.assessment.project.risk import CENTRAL
from sitegen.assessment.project.spreads import assumed_share, note_spreads, spreads_of
from sitegen.catalogue.model import TurbineModel
from sitegen.config.load import SiteSetup
from sitegen.findings import Finding
from sitegen.results.funding import Economics, Energy, Impact
from sitegen.results.ledger import Ledgers
from sitegen.results.system import Finance
from sitegen.stages.island import Design
from sitegen.verdicts import cautions, finance, prices


class Money(NamedTuple):
    economics: Economics | None = None  # of the turbines alone
    finance: Finance | None = None
    ledgers: Ledgers | None = None
    is_in_doubt: bool = False


@dataclass(frozen=True)
class Accountant:
    setup: SiteSetup
    overheads: Overheads
    yields: Yields
    model: TurbineModel
    energy: Energy
    impact: Impact
    match: Match | None
    has_choice_of_turbines: bool
    notices: Notices

    def for_wind_farm(self) -> Money:
        site, notices = self.setup.site, self.notices
        if (appraised := self._turbines_alone(self.overheads)) is None:
            return Money()
        economics, appraisal = appraised
        doubts = self._doubts_of_turbines(economics)
        staff = {key: price for key, price in costs.typed_prices(site).items() if key == KEYS["staff"]}
        doubts += prices.unlikely_prices(staff, economics.currency)
        self._note(appraisal, economics, doubts)
        money = None
        if site.finance:
            deal = Deal.of(self.setup, appraisal, notices)
            note_terms(deal, economics.currency, notices)
            money = FundingCase(deal, appraisal).describe(site, self.impact, {}, notices)
        return Money(economics, money, appraisal.published(site, self.overheads), bool(doubts))

    def for_grid(self, design: Design, default_prices: list[str]) -> Money:
        site, notices, system, appraisal = self.setup.site, self.notices, design.system, design.appraisal
        appraised = self._turbines_alone(Overheads({}, {}))
        economics = appraised[0] if appraised else None
        doubts = prices.unlikely_prices(costs.typed_prices(site), system.currency)
        doubts += prices.unlikely_for_grid(system, site.economics.tariff_per_kwh, self.overheads.further)
        if economics and not site.economics.capital_per_kw:  # one total, which only the turbine's size can check
            doubts += self._doubts_of_turbines(economics.but(tariff_per_kwh=None))
        self._note_grid(design, default_prices)
        self._note(appraisal, economics, doubts)
        deal = Deal.of(self.setup, appraisal, notices)
        if system.capital:
            note_terms(deal, system.currency, notices)
            self._question_generators(design, deal)
        renewals = {level: design.project.renewals(own) for level, own in appraisal.simulated.items()}
        money = FundingCase(deal, appraisal).describe(site, self.impact, renewals, notices)
        ledgers = appraisal.published(site, self.overheads)
        if system.capital and not doubts:
            notices.relay(cautions.of_gains(money, ledgers))
        return Money(economics, money, ledgers, bool(doubts))

    def _turbines_alone(self, overheads: Overheads) -> tuple[Economics, Appraisal] | None:
        site, model, yields = self.setup.site, self.model, self.yields
        if (all_sold := farm_of(self.energy.turbine, costs.turbine_prices(site), overheads)) is None:
            return None
        surplus = surplus_of(site.economics, self.impact)
        export_price = (site.economics.export_per_kwh or 0) if surplus == "exported" else 0
        farm = replace(all_sold, match=self.match, export_price=export_price)
        spreads = spreads_of(site, model, yields, has_panels=False, has_default_costs=False)
        spreads.pop("fuel", None)
        sure = Appraisal.of(farm, model, yields, spreads)
        if_sold = Appraisal.of(all_sold, model, yields, spreads) if surplus == "unsettled" else None
        return appraise(farm, surplus, sure, if_sold), sure

    def _doubts_of_turbines(self, economics: Economics) -> list[Finding]:
        is_one_total_for_several = self.has_choice_of_turbines and not self.setup.site.economics.capital_per_kw
        return finance.unlikely_costs(economics, self.energy.turbine, is_one_total_for_several)

    def _note(self, appraisal: Appraisal, economics: Economics | None, doubts: list[Finding]) -> None:
        site, notices, turbine = self.setup.site, self.notices, self.energy.turbine
        notices.relay(doubts)
        costs.note_economics(site, notices)
        self.overheads.note(site.economics.currency, notices)
        if site.has_system or site.economics.tariff_per_kwh:
            note_spreads(site, appraisal.risks.spreads, notices)
        if site.demand.is_given and (site.has_system or finance.may_pay(economics)):
            is_forecast = site.is_new_grid and bool(site.demand.homes) and not site.demand.file
            growth = float(growth_by_year(site.demand, site.economics.years)[-1])
            notices.relay(cautions.of_demand(assumed_share(site), home_use(site.demand), is_forecast, growth))
        if economics and not doubts and costs.is_like_dollars(economics.currency):
            per_kw = economics.capital / (turbine.rated_power_kw * turbine.count)
            notices.relay(finance.too_cheap_for_its_size(per_kw, costs.usual_capital(turbine.rated_power_kw), turbine))

    def _note_grid(self, design: Design, default_prices: list[str]) -> None:
        site, notices, system = self.setup.site, self.notices, design.system
        if system.baseline is None:
            notices.assume("diesel.existing", "no_supply")
        if site.diesel:
            design.project.island.grid.powerhouse.note(notices)
        costs.note_settings(site, design.fleet.turbine.curve.rated_power, notices)
        is_given = "most_unserved" in site.demand.model_fields_set
        notices.assume("demand.most_unserved", "reliability", share=site.demand.most_unserved, is_given=is_given)
        if keys := [*default_prices, *(KEYS[item] for item in self.overheads.usual)]:
            notices.warn("default_costs", keys=keys)
        if site.diesel and "diesel.price_per_litre" in keys:
            notices.warn("fuel_price_assumed", price=site.diesel.price_per_litre, currency=system.currency)
        if left_out := self.overheads.left_out:
            notices.warn("costs_left_out", items=left_out, keys=[KEYS[item] for item in left_out])
        if site.solar is None and site.diesel is None:
            notices.warn("only_wind_tried")
        if system.is_battery_left_out and system.by_turbine:
            notices.warn("battery_left_out")
        elif system.order == "none" and system.by_turbine:
            notices.warn("hours_without_order")

    def _question_generators(self, design: Design, deal: Deal) -> None:
        """Run the project again with thriftier generators, to see whether the verdict rests on what was assumed."""
        island, system = design.project.island, design.system
        powerhouse = island.grid.powerhouse
        if system.litres_saved <= 0:
            return
        thrifty = island.with_grid(replace(island.grid, powerhouse=powerhouse.thriftier()))
        project = replace(design.project, island=thrifty)
        pair = project.ledgers(project.simulate(CENTRAL), CENTRAL)
        litres = float((pair.without_project.litres - pair.with_project.litres).mean())
        gains = deal.owner_gain(design.appraisal.ledgers["p50"]).item(), deal.owner_gain(pair).item()
        self.notices.relay(cautions.of_generators(system, bool(powerhouse.diesel.kw), litres, *gains))
