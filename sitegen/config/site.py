"""`site.toml` and `sitegen.toml`."""

import datetime
import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, PrivateAttr, field_validator, model_validator

from sitegen.config.analysis import Analysis
from sitegen.config.base import Height, OneOrMore, Table, Text
from sitegen.config.data import DataKeys, DataSource
from sitegen.config.funding import Demand, Economics, Losses, Uncertainty
from sitegen.config.own_words import LANGUAGE_CODE, OwnWords
from sitegen.config.position import Latitude, Longitude
from sitegen.config.published import Published
from sitegen.config.report import Report
from sitegen.config.system import Battery, Diesel, Finance, Network, Solar
from sitegen.config.turbines import Turbine


def _language_code(text: str) -> str:
    language, *parts = text.replace("_", "-").split("-")
    code = "-".join([language.lower(), *parts])
    if not re.fullmatch(LANGUAGE_CODE, code):
        raise ValueError(f'"{text}" is not the code of a language. Write "en", "ar", "fr" or the like.')
    return code


LanguageCode = Annotated[str, AfterValidator(_language_code)]


class _Inheritable(Table):
    analysis: Analysis = Field(default_factory=Analysis, description="Heights, shear, air and the rose.")
    turbines: list[Turbine] = Field([], description="Turbines to rank. Else a generic range from 10 kW to 5 MW.")
    losses: Losses = Field(default_factory=Losses, description="From gross to net energy.")
    uncertainty: Uncertainty = Field(default_factory=Uncertainty, description="Overrides for the uncertainty.")
    economics: Economics = Field(default_factory=Economics, description="Costs and prices.")
    demand: Demand = Field(default_factory=Demand, description="The load, and what it would replace.")
    finance: Finance | None = Field(None, description="Grant, loan and tax.")
    report: Report = Field(default_factory=Report, description="Title, author, photographs and sections.")


class Defaults(_Inheritable):
    """What sites inherit, key by key. A site's own `[[turbines]]` replace the inherited list."""

    data: DataKeys | None = Field(None, description="The evidence, or how to read it.")
    reference: DataKeys | None = Field(None, description="The long record.")


class Site(_Inheritable):
    """One site. Only `name` and the evidence under `[data]` are required."""

    name: Text = Field(max_length=200, description="The site's name.")
    local_name: Text | None = Field(None, max_length=200, description="Its name in another script, such as Arabic.")
    region: Text | None = Field(None, max_length=200, description="Where it is, in words.")
    latitude: Latitude | None = Field(
        None, ge=-90, le=90, description="""Degrees north: 13.25, or "13°15'N". Else from the data file."""
    )
    longitude: Longitude | None = Field(
        None, ge=-180, le=180, description="Degrees east, likewise. Else from the data file."
    )
    elevation: float | None = Field(None, ge=-450, le=6000, description="Ground above sea level, m.")
    utc_offset: float | None = Field(
        None, ge=-12, le=14, description="Hours that local time is ahead of UTC. Else from the data or the longitude."
    )
    notes: Text | None = Field(None, description="Markdown for the report. Else `notes.md` in the site's folder.")
    data: DataSource = Field(description="The evidence.")
    reference: DataSource | None = Field(None, description="A long record for long-term correction.")
    diesel: Diesel | None = Field(None, description="The generators of an isolated grid.")
    solar: Solar | None = Field(None, description="Solar panels on it.")
    battery: Battery | None = Field(None, description="A battery on it.")
    network: Network | None = Field(None, description="Its lines and meters.")
    published: Published | None = Field(None, description="A study to set beside the assessment.")

    @model_validator(mode="after")
    def _whole_position(self) -> Self:
        if (self.latitude is None) != (self.longitude is None):
            raise ValueError("the position is incomplete. Set both latitude and longitude.")
        return self

    @property
    def has_system(self) -> bool:
        """Whether it is an isolated grid to be simulated."""
        return any(table is not None for table in (self.diesel, self.solar, self.battery))

    @property
    def is_new_grid(self) -> bool:
        """Whether it is an isolated grid to be simulated, where there is no supply today."""
        has_supply = (self.diesel and self.diesel.existing) or (self.solar and self.solar.existing_kw)
        return self.has_system and not has_supply

    @property
    def grid(self) -> Literal["national", "isolated"] | None:
        if self.has_system:
            return "isolated"
        return self.demand.grid or (None if self.economics.export_per_kwh is None else "national")

    @model_validator(mode="after")
    def _costs_for_a_tariff(self) -> Self:
        """Only a simulated grid has default costs."""
        costs = self.economics
        if costs.tariff_per_kwh and not (costs.has_capital or self.has_system):
            raise ValueError(
                "the costs are incomplete. Under [economics], set capital_per_kw, or the total cost as fixed_capital."
            )
        return self

    @model_validator(mode="after")
    def _whole_system(self) -> Self:
        if self.has_system and not self.demand.is_given:
            raise ValueError("[diesel], [solar] and [battery] need a load to serve. Set file or homes under [demand].")
        if self.has_system and self.demand.grid == "national":
            raise ValueError("[diesel], [solar] and [battery] describe an isolated grid. Remove them, or demand.grid.")
        if not self.has_system and any(len(turbine.counts) != 1 or turbine.counts == [0] for turbine in self.turbines):
            raise ValueError(
                "off an isolated grid, each turbine needs one count, of 1 or more. Give that, or add [diesel]."
            )
        return self


class Project(Table):
    """The website. Every key is optional, and so is the file."""

    title: Text = Field("Wind resource assessment", max_length=200, description="The website's title.")
    description: Text | None = Field(None, description="A sentence under the title.")
    organisation: Text | None = Field(None, max_length=200, description="Who publishes it.")
    languages: Annotated[list[LanguageCode], OneOrMore] = Field(
        ["en"], min_length=1, description="The first is at the top of the website, and each other in a folder."
    )
    translation_checked: Annotated[list[LanguageCode], OneOrMore] = Field(
        [],
        description="The languages that a native speaker has checked. Their reports drop the line that says otherwise.",
    )
    logo: Text | None = Field(None, pattern=r"(?i)\.(svg|png|jpe?g)$", description="An SVG, PNG or JPEG file.")
    fonts: Annotated[list[Text], OneOrMore] = Field(
        [], description="TrueType or OpenType files, for charts and PDFs in scripts that the packaged fonts lack."
    )
    figure_style: Text | None = Field(
        None, description="A Matplotlib style sheet, which is laid over the packaged one in every chart."
    )
    colour: str = Field("#0b5c7a", pattern=r"^#[0-9a-fA-F]{6}$", description='The accent colour, as "#rrggbb".')
    paper: Literal["A4", "Letter"] = Field("A4", description="Paper size of the PDFs.")
    pdf_engine: Literal["auto", "weasyprint", "browser"] = Field(
        "auto", description="What prints them. `auto` is WeasyPrint if Pango loads, else Edge, Chrome or Chromium."
    )
    downloads: Annotated[list[Literal["docx", "xlsx", "png"]], OneOrMore] = Field(
        [], description="Further files for each site: the report for Word, a workbook, and the figures as PNG."
    )
    url: Text | None = Field(
        None, pattern=r"^https?://\S+$", description="Where it will be hosted; gives a sitemap and link previews."
    )
    date: datetime.date | None = Field(None, description="The date of issue. Else `SOURCE_DATE_EPOCH`, else none.")
    comparison_height: Height = Field(100, description="Hub height at which sites are compared, m.")
    comparison_turbine: Text = Field("Generic 3 MW class II", description="The catalogue turbine that compares them.")
    rank_by: Literal["energy", "power_density"] = Field(
        "energy", description="What sites are ranked by: that turbine's P50, or power density at 50 m."
    )
    borders: bool = Field(False, description="Draw national borders on maps, with a line that they imply no judgement.")
    defaults: Defaults = Field(default_factory=Defaults, description="Tables that sites inherit.")
    _own_words: OwnWords = PrivateAttr(default_factory=OwnWords)

    @property
    def own_words(self) -> OwnWords:
        return self._own_words

    def with_own_words(self, own_words: OwnWords) -> Self:
        self._own_words = own_words
        return self

    def folder_of(self, language: str) -> str:
        """From the top of the website, with its slash."""
        return f"{language}/" if language in self.languages[1:] else ""

    @field_validator("languages")
    @classmethod
    def _once_each(cls, languages: list[str]) -> list[str]:
        return list(dict.fromkeys(languages))
