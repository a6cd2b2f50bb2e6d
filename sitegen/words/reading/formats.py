"""The name of each format, for a reader."""

from sitegen.words.language import _


def format_label(format: str) -> str:
    """A bare product's name is the same in every language."""
    return {
        "epw": _("EnergyPlus weather file"),
        "era5": _("ERA5 reanalysis"),
        "era5-netcdf": _("ERA5 reanalysis (NetCDF)"),
        "ghcnh": _("NOAA Global Historical Climatology Network, hourly"),
        "iem": _("Iowa Environmental Mesonet ASOS/METAR"),
        "isd": _("NOAA Integrated Surface Database"),
        "isd-lite": "NOAA ISD-Lite",
        "meteostat": "Meteostat",
        "nasa-power": "NASA POWER",
        "ndbc": _("NOAA National Data Buoy Center"),
        "nrg-sdr": "NRG Symphonie Data Retriever",
        "nrg-symphoniepro": "NRG SymphoniePRO",
        "nsrdb": _("NREL National Solar Radiation Database, or SAM weather file"),
        "open-meteo": "Open-Meteo",
        "pvgis": "PVGIS",
        "srw": _("SAM wind resource file"),
        "table": _("Table"),
        "tmy3": _("NREL Typical Meteorological Year 3"),
        "toa5": "Campbell Scientific TOA5",
        "vortex": _("Vortex modelled series"),
        "wasp-tab": _("WAsP observed wind climate"),
        "gwa-lib": _("Generalised wind climate"),
        "wind-toolkit": "NREL WIND Toolkit",
        "windcube": _("Windcube lidar statistics"),
        "windographer": _("Windographer text export"),
        "windpro": _("windPRO meteo export"),
        "typed": _("Figures typed into the configuration"),
    }[format]
