"""Files into wind evidence in standard units. What a file does not settle stops the reading or is reported."""

from sitegen.readers.power_curves import CurveFile, read_power_curve
from sitegen.readers.sources import read, read_frequency_table
from sitegen.readers.units import to_metres_per_second

__all__ = ["CurveFile", "read", "read_frequency_table", "read_power_curve", "to_metres_per_second"]
