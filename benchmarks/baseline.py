"""The yardstick for speed: ten figures of the same mast from brightwind, with no report and no energy.

It runs in an environment that has brightwind: python benchmarks/baseline.py FOLDER
"""

import sys
import warnings
from collections.abc import Iterator
from typing import Any

import matplotlib


def figures() -> Iterator[Any]:
    import brightwind

    files = brightwind.demo_datasets
    data = brightwind.apply_cleaning(brightwind.load_csv(files.demo_data), files.demo_cleaning_file)
    heights = [80, 60, 40]
    cups, vane = data[[f"Spd{height}mN" for height in heights]], data["Dir38mS"]
    top, top_std = data["Spd80mN"], data["Spd80mNStd"]

    brightwind.coverage(data)
    brightwind.momm(top)
    brightwind.calc_air_density(data["T2m"], data["P2m"])
    reference = brightwind.load_csv(files.demo_merra2_NE)["WS50m_m/s"]
    regression = brightwind.Correl.OrdinaryLeastSquares(reference, top, averaging_prd="1D")
    regression.run()

    yield regression.plot()
    yield brightwind.monthly_means(cups)
    yield from (plot(top) for plot in (brightwind.freq_distribution, brightwind.dist_12x24))
    yield brightwind.freq_table(top, vane)
    yield from (shear(cups, heights).plot for shear in (brightwind.Shear.Average, brightwind.Shear.TimeOfDay))
    yield brightwind.Shear.BySector(cups, heights, vane).plot
    yield brightwind.TI.by_speed(top, top_std)
    yield brightwind.TI.by_sector(top, top_std, vane)


if __name__ == "__main__":
    matplotlib.use("agg")
    warnings.simplefilter("ignore")
    for number, figure in enumerate(figures()):
        figure.savefig(f"{sys.argv[1]}/{number}.svg")
