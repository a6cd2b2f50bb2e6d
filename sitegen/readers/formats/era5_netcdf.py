"""ERA5 as NetCDF: the grid point nearest the site. NetCDF4 needs the `netcdf` extra."""

import io
import re
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd
from scipy.io import netcdf_file

from sitegen.evidence import Floats, Reading
from sitegen.readers.formats.era5 import VARIABLES, era5_layout, read_era5
from sitegen.readers.layout import Layout
from sitegen.readers.limits import check_limit
from sitegen.readers.request import Request, Site
from sitegen.readers.text.table import Cells, Rows, table_of

NAME = "era5-netcdf"
_SECONDS = {"second": 1, "minute": 60, "hour": 3600, "day": 86_400}
_FARTHEST = 0.5  # degrees from the site: two grid cells
_AGAIN = "Download ERA5 single levels again as NetCDF4, or its time series as CSV."


def recognises(request: Request) -> bool:
    return request.document.binary and request.document.data.startswith((b"\x89HDF", b"CDF"))


def read(request: Request) -> Reading:
    return read_era5(layout(request), request)


def layout(request: Request) -> Layout:
    try:
        with _opened(request) as file:
            cells, site = _point_series(file.variables, request)
            left_out = tuple(name for name, each in file.variables.items() if len(each.shape) > 2 and name not in cells)
    except (OSError, KeyError, ValueError, TypeError, IndexError, RuntimeError, OverflowError) as error:
        raise request.error("it is damaged, or not laid out as ERA5", _AGAIN) from error
    rows = Rows(np.arange(len(cells["valid_time"])) + 1, cells)
    return era5_layout(replace(table_of(rows), left_out=left_out), site)


def _opened(request: Request) -> Any:
    stream = io.BytesIO(request.document.data)
    if request.document.data.startswith(b"CDF"):  # the classic kind, as in older downloads
        return netcdf_file(stream, mmap=False)
    try:
        import h5netcdf  # noqa: PLC0415 (an extra)
        import h5py  # noqa: F401, PLC0415 (h5netcdf imports it only on opening)
    except ModuleNotFoundError as error:
        raise request.error("reading NetCDF4 needs an extra", 'Run: pip install "wind-sitegen[netcdf]"') from error
    except Exception as error:  # one built for another NumPy fails in many ways
        problem = "h5py, which reads NetCDF4, is installed but does not load"
        raise request.error(problem, "Run: pip install --upgrade h5py h5netcdf") from error
    return h5netcdf.File(stream, "r")


def _attributes(variable: Any) -> Any:
    """SciPy keeps them on the variable itself."""
    return getattr(variable, "attrs", vars(variable))


def _point_series(variables: Any, request: Request) -> tuple[dict[str, Cells], Site]:
    clock = variables["valid_time" if "valid_time" in variables else "time"]
    for axis in (clock, variables["latitude"], variables["longitude"]):
        check_limit(request.document.place, "rows", int(np.prod(axis.shape)))
    point, site = _nearest_point(variables, request)
    cells: dict[str, Cells] = {"valid_time": _stamps(clock)}
    for name in (column.name for column in VARIABLES if column.name in variables):
        variable = variables[name]
        sizes = zip(variable.dimensions, variable.shape, strict=True)
        extra = {axis: size for axis, size in sizes if axis not in (*point, *clock.dimensions)}
        if any(size > (2 if axis == "expver" else 1) for axis, size in extra.items()):
            raise request.error(f'"{name}" has several levels or ensemble members', _AGAIN)
        values = _unpacked(variable, tuple(point.get(axis, slice(None)) for axis in variable.dimensions))
        values = np.moveaxis(values, [a for a in variable.dimensions if a not in point].index(clock.dimensions[0]), 0)
        cells[name] = np.fmax.reduce(values.reshape(len(values), -1), axis=1)  # final and preliminary never overlap
    if len(cells) == 1:
        raise request.not_wind("it has none of ERA5's wind variables, such as u100 and v100", _AGAIN)
    return cells, site


def _nearest_point(variables: Any, request: Request) -> tuple[dict[str, int], Site]:
    axes = [variables[name] for name in ("latitude", "longitude")]
    latitudes, longitudes = (np.atleast_1d(np.asarray(axis[...], dtype=float)) for axis in axes)
    near, row, column = request.near, 0, 0
    if near.latitude is not None and near.longitude is not None:
        north, east = np.abs(latitudes - near.latitude), np.abs((longitudes - near.longitude + 180) % 360 - 180)
        row, column = int(north.argmin()), int(east.argmin())
        if max(north[row], east[column]) > _FARTHEST:
            problem = f"its nearest grid point, {latitudes[row]:g}, {longitudes[column]:g}, is far from the site"
            raise request.error(problem, "Check latitude and longitude in site.toml, or download the right area.")
    elif latitudes.size * longitudes.size > 1:
        if max(np.ptp(latitudes), np.ptp(longitudes)) > _FARTHEST:
            problem = f"it has {latitudes.size * longitudes.size} grid points and the site has no position"
            raise request.error(problem, "Set latitude and longitude in site.toml.")
        request.warn("grid_point_assumed", latitude=latitudes[0], longitude=longitudes[0])
    request.detect("file", "file.grid_point", value=[latitudes[row], longitudes[column]])
    point = {axis.dimensions[0]: index for axis, index in zip(axes, (row, column), strict=True) if axis.dimensions}
    return point, Site(round(float(latitudes[row]), 4), round(float(longitudes[column]), 4))


def _unpacked(variable: Any, index: tuple[int | slice, ...]) -> Floats:
    stored, attributes = np.asarray(variable[index], dtype=float), _attributes(variable)
    fills = [float(np.ravel(attributes[name])[0]) for name in ("_FillValue", "missing_value") if name in attributes]
    values: Floats = stored * attributes.get("scale_factor", 1) + attributes.get("add_offset", 0)
    return np.where(np.isin(stored, fills), np.nan, values)


def _stamps(clock: Any) -> Cells:
    units = _attributes(clock)["units"]
    match = re.fullmatch(
        r"(second|minute|hour|day)s? since (.+)", units.decode() if isinstance(units, bytes) else units
    )
    if not match:
        raise ValueError(units)
    zero = np.datetime64(pd.Timestamp(match[2]).tz_localize(None).to_pydatetime(), "s")
    seconds = np.round(np.asarray(clock[...], dtype=float).ravel() * _SECONDS[match[1]])
    return np.asarray(np.datetime_as_string(zero + seconds.astype("timedelta64[s]")), dtype=object)
